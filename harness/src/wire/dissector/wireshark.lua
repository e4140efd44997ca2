-- Shows the fields, and finds the APDUs in SIP bodies and in Q.931 Facility elements.

local protocol = Proto("tetra_isi", "TETRA Inter-System Interface")
local malformed = ProtoExpert.new("tetra_isi.malformed", "Malformed ISI APDU", expert.group.MALFORMED, expert.severity.ERROR)
local reserved = ProtoExpert.new("tetra_isi.reserved_value", "Reserved value", expert.group.PROTOCOL, expert.severity.WARN)
protocol.experts = { malformed, reserved }

---@param slot Slot
---@return boolean
local function is_number(slot)
  return slot.kind == "number" or slot.kind == "mni"
end

---@type table<string, ProtoField>
local filters = {
  ["apdu.type"] = ProtoField.string("tetra_isi.apdu.type", "APDU"),
  ["apdu.invoke_id"] = ProtoField.string("tetra_isi.apdu.invoke_id", "Invoke id"),
  ["apdu.anf"] = ProtoField.string("tetra_isi.apdu.anf", "ANF"),
  ["apdu.pdu"] = ProtoField.string("tetra_isi.apdu.pdu", "PDU"),
}

--- A filter name has one type, so a string that shares its name with a number gets `.text` after it.
---@type table<Slot, ProtoField>
local filter_of, numbers = {}, {}
for _, wanted in ipairs({ true, false }) do
  for _, pdu in ipairs(PDUS) do
    for _, slot in ipairs(pdu.slots) do
      if is_number(slot) == wanted then
        local name = slot.name:gsub("%[%]", "")
        numbers[name] = numbers[name] or wanted
        name = name .. (numbers[name] == wanted and "" or ".text")
        filters[name] = filters[name] or (wanted and ProtoField.uint32 or ProtoField.string)("tetra_isi." .. name, name)
        filter_of[slot] = filters[name]
      end
    end
  end
end
protocol.fields = filters

---@param field Field
---@return string
local function label(field)
  local meaning = look_up(field.slot.names, field.value)
  if field.slot.kind == "mni" then meaning = ("%d-%d"):format(math.floor(field.value / 16384), field.value % 16384) end
  return ("%s: %s"):format(field.name, meaning and ("%s (%d)"):format(meaning, field.value) or tostring(field.value))
end

---@param range TvbRange one APDU
---@param pinfo Pinfo
---@param tree TreeItem
local function show(range, pinfo, tree)
  local apdu = read_apdu(range:bytes():raw())
  local root = tree:add(protocol, range):append_text(", " .. apdu.name)
  pinfo.cols.info:append(" | " .. apdu.name)
  root:add(filters["apdu.type"], range(0, 1), apdu.kind)
  if apdu.invoke_id and apdu.invoke_id.octets ~= "" then
    local id = apdu.invoke_id
    root:add(filters["apdu.invoke_id"], range(id.first, #id.octets), to_hex(id.octets))
  end
  if apdu.anf then root:add(filters["apdu.anf"], range, apdu.anf) end
  root:add(filters["apdu.pdu"], range, apdu.name)
  for _, field in ipairs(apdu.fields) do
    local first = math.floor(field.offset / 8)
    local octets = math.ceil((field.offset + field.bits) / 8) - first
    local item = root:add(filter_of[field.slot], octets > 0 and range(apdu.start + first, octets) or range, field.value)
    item:set_text(label(field))
    if field.slot.lawful and not within(field.slot.lawful, field.value) then item:add_proto_expert_info(reserved) end
  end
  if apdu.fault then root:add_proto_expert_info(malformed, apdu.fault) end
end

---@param tvb Tvb
---@param pinfo Pinfo
---@param tree TreeItem
---@return integer
function protocol.dissector(tvb, pinfo, tree)
  if tvb:len() > 0 then show(tvb(), pinfo, tree) end
  return tvb:len()
end

-- The parts of a multipart body are looked up in the same table.
DissectorTable.get("media_type"):add("application/tetra_isi", protocol)
DissectorTable.get("media_type"):add("application/isi", protocol)

---@param component Ber
---@return boolean
local function is_isi_component(component)
  local kind, parts = KINDS[component.tag], parts_of(component)
  -- A reply names no operation. The ISI's errors are 0 to 5.
  if kind == "return_error" then return #parts >= 2 and #parts[2].octets == 1 and parts[2].octets <= "\5" end
  return kind == "reject" or (kind ~= nil and is_isi_operation(operation_of(parts)))
end

-- Wireshark's Q.932 dissector hands on neither replies nor the ISI's form of Result, so this reads the element too.
local FACILITY, FIRST_COMPONENT = 0x1c, 3
local elements = DissectorTable.get("q931.ie")
local q932 = elements:get_dissector(FACILITY)
local facility = Proto("tetra_isi_facility", "TETRA ISI in a Q.931 Facility element")

---@param tvb Tvb the element, from its identifier on
---@param pinfo Pinfo
---@param tree TreeItem
---@return integer
function facility.dissector(tvb, pinfo, tree)
  if q932 then pcall(q932.call, q932, tvb, pinfo, tree) end
  local octets, at = tvb():bytes():raw(), FIRST_COMPONENT
  while at < #octets do
    local readable, component = pcall(read_ber, octets, at)
    if not readable then break end
    if is_isi_component(component) then show(tvb(at, component.after - at), pinfo, tree) end
    at = component.after
  end
  return tvb:len()
end

elements:add(FACILITY, facility)
