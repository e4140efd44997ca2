-- The APDU (EN 300 392-3-9 7.4), in either edition. Wireshark offers Lua no BER reader.

---@class Ber
---@field tag integer the identifier octet
---@field first integer the offset of its contents
---@field after integer the offset after the whole value
---@field octets string its contents; of a constructed value, those of its parts
---@field [integer] Ber its parts

---@class Apdu
---@field kind string
---@field name string
---@field invoke_id Ber?
---@field anf string?
---@field start integer the octet from which the fields' offsets count
---@field fields Field[]
---@field fault string?

local INTEGER, OBJECT_IDENTIFIER, SEQUENCE = 0x02, 0x06, 0x30
local KINDS = { [0xa1] = "invoke", [0xa2] = "result", [0xa3] = "return_error", [0xa4] = "reject" }
local DEEPEST_NESTING = 16

---@param octets string
---@return integer
local function to_number(octets)
  local number = 0
  for index = 1, math.min(#octets, 6) do number = number * 256 + octets:byte(index) end
  return number
end

---@param octets string
---@param at integer from 0
---@param depth integer?
---@return Ber
local function read_ber(octets, at, depth)
  local tag, length = octets:byte(at + 1, at + 2)
  depth = depth or 0
  if not length or depth > DEEPEST_NESTING then error("malformed BER at octet " .. at, 0) end
  local indefinite, more = length == 0x80, math.max(length - 0x80, 0)
  local value = { tag = tag, first = at + 2 + more }
  if length >= 0x80 then length = to_number(octets:sub(at + 3, value.first)) end
  value.after = value.first + length
  if value.after > #octets then error("the BER value at octet " .. at .. " is cut short", 0) end
  if tag % 64 < 32 then
    value.octets = octets:sub(value.first + 1, value.after)
    return value
  end
  local next_at, contents = value.first, {}
  while next_at < value.after or (indefinite and octets:sub(next_at + 1, next_at + 2) ~= "\0\0") do
    value[#value + 1] = read_ber(octets, next_at, depth + 1)
    next_at, contents[#value] = value[#value].after, value[#value].octets
  end
  value.octets, value.after = table.concat(contents), indefinite and next_at + 2 or value.after
  return value
end

---@param apdu Apdu
---@param template string
---@param value Ber
---@param record integer? which of a list
---@param base integer? added to a number
local function add_reply_field(apdu, template, value, record, base)
  local name = template
  if record and record > 1 then
    template, name = "further[]." .. template, ("further[%d].%s"):format(record - 2, template)
  end
  for _, pdu in ipairs(PDUS) do
    for _, slot in ipairs(not pdu.anf and pdu.slots or {}) do
      if slot.name == template then
        local shown = slot.kind == "number" and to_number(value.octets:sub(-4)) + (base or 0) or to_hex(value.octets)
        local field = { slot = slot, name = name, offset = value.first * 8, bits = #value.octets * 8, value = shown }
        apdu.fields[#apdu.fields + 1] = field
      end
    end
  end
end

local RECORD_MEMBERS = {
  [0x82] = "pdu_indicator", [0x83] = "element_type", [0x84] = "element_position",
  [0x86] = "ss_type", [0x87] = "ss_pdu_type",
}

--- The editions wrap an error's parameter differently, so its primitive values are taken in order.
---@param apdu Apdu
---@param value Ber
---@param plain string the name of a string that is not in a record
---@param seen table<string, integer>
local function read_parameter(apdu, value, plain, seen)
  for _, part in ipairs(value) do read_parameter(apdu, part, plain, seen) end
  if value.tag % 64 < 32 then
    local name = RECORD_MEMBERS[value.tag] or plain
    seen[name] = (seen[name] or 0) + 1
    add_reply_field(apdu, name, value, seen[name])
  end
end

---@param apdu Apdu
---@param parts Ber
local function read_return_error(apdu, parts)
  apdu.name = "ReturnError"
  add_reply_field(apdu, "error", parts[2])
  if parts[3] then
    local names = { ["\1"] = "octets", ["\4"] = parts[3].tag % 32 == 0 and "mm_pdu_types" or "ss_types" }
    read_parameter(apdu, parts[3], names[parts[2].octets] or "parameter", {})
  end
end

---@param parts Ber an Invoke or a Result
---@return Ber? operation, Ber? argument
local function operation_of(parts)
  if parts[2] and parts[2].tag == SEQUENCE then return parts[2][1], parts[2][2] end
  return parts[2], parts[3]
end

---@param operation Ber?
---@param argument Ber?
---@return boolean
local function is_isi_operation(operation, argument)
  if not operation then return false end
  if operation.tag == OBJECT_IDENTIFIER then return to_hex(operation.octets) == "0400830800" end
  -- Local value 1 is also QSIG's calledName, which has another argument.
  return operation.tag == INTEGER and operation.octets == "\1" and argument ~= nil
    and (argument.tag == 0x05 or (#argument >= 3 and argument[1].tag == 0x80))
end

---@param value Ber
---@return Ber the APDU's parts, whether its tag is implicit or explicit
local function parts_of(value)
  return #value == 1 and value[1].tag == SEQUENCE and value[1] or value
end

---@param apdu Apdu
---@param parts Ber
local function read_operation(apdu, parts)
  local operation, argument = operation_of(parts)
  if apdu.kind == "result" and (not argument or argument.tag ~= SEQUENCE) then
    apdu.name = "Result"
    return
  end
  if not is_isi_operation(operation, argument) or not argument or #argument < 3 then
    error("not the operation tetraIsiMessage with its argument", 0)
  end
  apdu.name = "unknown PDU"
  local reader = read_tetra(to_number(argument[2].octets), argument[3].octets)
  if not reader then error("no layout has this entity and PDU type", 0) end
  apdu.name, apdu.anf, apdu.start = reader.pdu.name, reader.pdu.anf, argument[3].first
  apdu.fields, apdu.fault = reader.fields, reader.fault
end

---@param octets string
---@return Apdu
local function read_apdu(octets)
  local apdu = { kind = KINDS[octets:byte(1) or 0] or "unknown", name = "unreadable APDU", start = 0, fields = {} }
  local finished, fault = pcall(function()
    local parts = parts_of(read_ber(octets, 0))
    if apdu.kind == "unknown" or #parts < (apdu.kind == "result" and 1 or 2) then error("not an ISI APDU", 0) end
    apdu.invoke_id = parts[1].tag == INTEGER and parts[1] or nil
    if apdu.kind == "return_error" then
      read_return_error(apdu, parts)
    elseif apdu.kind == "reject" then
      apdu.name = "Reject"
      add_reply_field(apdu, "problem", parts[2][1] or parts[2], nil, ({ [0] = 256, 0, 512, 768 })[parts[2].tag % 32])
    else
      read_operation(apdu, parts)
    end
  end)
  if not finished then apdu.fault = fault end
  return apdu
end
