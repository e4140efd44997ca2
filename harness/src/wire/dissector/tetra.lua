-- TETRA PDUs: follows the steps of a layout. Bits are a string of 0s and 1s, as Lua 5.2 has no bit operators.

---@alias Range integer[] its first and last number
---@alias Size integer|"rest"|Reference|{ first: Reference, last: Reference }
---@alias Steps (integer|Step)[] a number is a slot

---@class Reference
---@field slots integer[]
---@field depth integer how many lists it lies in

---@class Slot
---@field name string with [] for each index
---@field kind "number"|"mni"|"digits"|"bits"
---@field size Size
---@field symbols string?
---@field names [integer, string][]?
---@field counts [integer, integer][]?
---@field lawful Range[]?

---@class Condition
---@field field Reference?
---@field numbers Range[]?
---@field or_absent boolean?
---@field negated Condition?
---@field all Condition[]?
---@field any Condition[]?

---@class Member
---@field steps Steps
---@field codes Range[]? of a family's member
---@field id integer? of a type 3 element
---@field test Condition?

---@class Step
---@field kind string
---@field steps Steps?
---@field otherwise Steps?
---@field slot integer?
---@field size Size?
---@field test Condition?
---@field members Member[]?
---@field o_bit boolean? whether it is required
---@field m_bit boolean? likewise; nil if there is none

---@class Pdu
---@field name string
---@field anf string?
---@field entity integer?
---@field code integer?
---@field type_bits integer?
---@field service string
---@field slots Slot[]
---@field steps Steps

---@class Field
---@field slot Slot
---@field id integer? the slot's index
---@field name string
---@field offset integer in bits
---@field bits integer
---@field value integer|string

---@class Reader
---@field pdu Pdu
---@field bits string
---@field at integer
---@field limit integer
---@field fields Field[]
---@field items {index: integer, first: integer}[] the lists that are under way
---@field fault string? why decoding stopped
local Reader = {}
Reader.__index = Reader

local MOST_ITEMS = 1024
local NIBBLES = {}
for n = 0, 15 do
  NIBBLES[("%x"):format(n)] = ("%d%d%d%d"):format(math.floor(n / 8), math.floor(n / 4) % 2, math.floor(n / 2) % 2, n % 2)
end

---@param octets string
---@return string
local function to_hex(octets)
  return (octets:gsub(".", function(octet) return ("%02x"):format(octet:byte()) end))
end

---@param bits string a multiple of four
---@param symbols string
---@return string
local function spell(bits, symbols)
  return (bits:gsub("....", function(nibble)
    local place = tonumber(nibble, 2) + 1
    return symbols:sub(place, place)
  end))
end

---@param ranges Range[]
---@param number integer
---@return boolean
local function within(ranges, number)
  for _, range in ipairs(ranges) do
    if range[1] <= number and number <= range[2] then return true end
  end
  return false
end

---@generic T
---@param pairs_ [integer, T][]?
---@param key integer|string
---@return T?
local function look_up(pairs_, key)
  for _, pair in ipairs(pairs_ or {}) do
    if pair[1] == key then return pair[2] end
  end
end

---@param count integer
---@return string
function Reader:take(count)
  if count > self.limit - self.at then error("too short at bit " .. self.at, 0) end
  self.at = self.at + count
  return self.bits:sub(self.at - count + 1, self.at)
end

---@param reference Reference
---@return Field?
function Reader:find(reference)
  local item = self.items[reference.depth]
  for index = #self.fields, item and item.first or 1, -1 do
    for _, id in ipairs(reference.slots) do
      if self.fields[index].id == id then return self.fields[index] end
    end
  end
end

---@param test Condition
---@return boolean
function Reader:holds(test)
  if test.negated then return not self:holds(test.negated) end
  if test.field then
    local field = self:find(test.field)
    if not field then return test.or_absent == true end
    return within(test.numbers, type(field.value) == "number" and field.value or 0)
  end
  for _, part in ipairs(test.all or test.any) do
    if self:holds(part) == (test.any ~= nil) then return test.any ~= nil end
  end
  return test.all ~= nil
end

---@param size Size
---@param rest integer
---@return integer
function Reader:count(size, rest)
  if size == "rest" then return rest end
  if type(size) == "number" then return size end
  if size.first then
    local first, last = self:find(size.first), self:find(size.last)
    return first and last and math.max(last.value - first.value + 1, 0) or 0
  end
  local field = self:find(size)
  return field and (look_up(field.slot.counts, field.value) or field.value) or 0
end

---@param id integer
---@return integer|string|nil
function Reader:field(id)
  local slot, offset = self.pdu.slots[id], self.at
  local unit = slot.kind == "digits" and 4 or 1
  local bits = self:take(self:count(slot.size, math.floor((self.limit - offset) / unit)) * unit)
  if bits == "" then return nil end
  local value
  if slot.kind == "digits" then
    value = spell(bits, slot.symbols)
  elseif slot.kind == "bits" then
    value = spell(bits .. ("0"):rep(-#bits % 4), "0123456789abcdef") .. (#bits % 4 == 0 and "" or "/" .. #bits)
  else
    value = tonumber(bits, 2)
  end
  local depth = 0
  local name = slot.name:gsub("%[%]", function()
    depth = depth + 1
    return "[" .. self.items[depth].index .. "]"
  end)
  self.fields[#self.fields + 1] = { slot = slot, id = id, name = name, offset = offset, bits = #bits, value = value }
  return value
end

---@param steps Steps
function Reader:follow(steps)
  for _, step in ipairs(steps) do
    if type(step) == "number" then self:field(step) else self[step.kind](self, step) end
  end
end

---@param index integer
---@param steps Steps
function Reader:item(index, steps)
  table.insert(self.items, { index = index, first = #self.fields + 1 })
  self:follow(steps)
  table.remove(self.items)
end

---@param step Step
function Reader:group(step) self:follow(step.steps) end

---@param step Step
function Reader:choice(step) self:follow(self:holds(step.test) and step.steps or step.otherwise) end

---@param step Step
function Reader:announced(step)
  if self:field(step.slot) == 1 then self:follow(step.steps) end
end

---@param step Step
function Reader:optional(step)
  if self:take(1) == "1" then self:follow(step.steps) end
end

---@param step Step
function Reader:sized(step)
  local outer, start = self.limit, self.at
  self:take(self:count(step.size, 0))
  self.at, self.limit = start, self.at
  self:follow(step.steps)
  if self.at < self.limit then error("an element ends before its length, at bit " .. self.at, 0) end
  self.limit = outer
end

---@param step Step
function Reader:list(step)
  for index = 0, math.min(self:count(step.size, MOST_ITEMS), MOST_ITEMS) - 1 do
    local start = self.at
    if step.size == "rest" and start == self.limit then break end
    self:item(index, step.steps)
    if self.at == start then break end
  end
end

---@param step Step
function Reader:family(step)
  local code = self:field(step.slot)
  for _, member in ipairs(step.members) do
    if within(member.codes, code) then return self:follow(member.steps) end
  end
  self:follow(step.otherwise)
end

---@param required boolean
---@return boolean
function Reader:closing_bit(required)
  return (required or self.at < self.limit) and self:take(1) == "1"
end

---@param step Step
function Reader:tail(step)
  if not self:closing_bit(step.o_bit) then return end
  self:follow(step.steps)
  local previous, unknown = -1, 0
  while step.m_bit ~= nil and self:closing_bit(step.m_bit) do
    local id, known = tonumber(self:take(4), 2), nil
    if id < previous then error("type 3 element " .. id .. " is out of order", 0) end
    for _, member in ipairs(step.members) do
      if member.id == id and id ~= previous and (not member.test or self:holds(member.test)) then
        known = known or member
      end
    end
    if known then
      self:follow(known.steps)
    else
      self.at = self.at - 4
      self:item(unknown, step.otherwise)
      unknown = unknown + 1
    end
    previous = id
  end
end

---@param pdu Pdu
---@param bits string
---@return Reader
local function read_as(pdu, bits)
  local reader = setmetatable({ pdu = pdu, bits = bits, at = 0, limit = #bits, fields = {}, items = {} }, Reader)
  local finished, fault = pcall(reader.follow, reader, pdu.steps)
  local rest = bits:sub(reader.at + 1)
  if not finished then
    reader.fault = fault
  elseif #rest > 8 or rest:find("1") then
    reader.fault = "more than padding follows bit " .. reader.at
  end
  return reader
end

---@param reader Reader
---@return integer the lower, the better its layout fits
local function misfit(reader)
  local last, reserved = reader.fields[#reader.fields], 0
  for _, field in ipairs(reader.fields) do
    if field.slot.lawful and not within(field.slot.lawful, field.value) then reserved = 2 end
  end
  local undecoded = reader.fault and 1 + #reader.bits - (last and last.offset + last.bits or 0) or 0
  return undecoded * 4 + reserved + (reader.pdu.service == "call" and 0 or 1)
end

--- Decodes by the PDU type or, where there is none, by whichever layout fits best.
---@param entity integer?
---@param octets string
---@return Reader?
local function read_tetra(entity, octets)
  local bits, best = to_hex(octets):gsub(".", NIBBLES), nil
  for _, pdu in ipairs(PDUS) do
    if entity and pdu.entity == entity and (not pdu.code or pdu.code == tonumber(bits:sub(1, pdu.type_bits), 2)) then
      local reader = read_as(pdu, bits)
      if not best or misfit(reader) < misfit(best) then best = reader end
    end
  end
  return best
end
