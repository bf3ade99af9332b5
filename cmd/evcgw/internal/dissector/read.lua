-- Reading. This part knows nothing of Wireshark, and uses only arithmetic, which
-- works in every version of Lua.
--
-- A layout lists steps. A step is the number of a variable, or a table that begins
-- with one and has either "each", the steps of one iteration of a count, or "when"
-- and "otherwise", the steps that follow for the values of a qualifier.

local V20, END_OF_INFORMATION, SYSTEM_VERSION_MESSAGE = 0x20, 255, 32

-- Returns up to 32 bits of a string, the most significant first.
local function peek(data, at, bits)
  local value = 0
  local first, last = math.floor(at / 8), math.floor((at + bits - 1) / 8)
  for i = first, last do
    value = value * 256 + data:byte(i + 1)
  end
  return math.floor(value / 2 ^ ((last + 1) * 8 - at - bits)) % math.floor(2 ^ bits)
end

local function whole(n) return string.format("%.0f", n) end

local function decimal(n, per)
  return (string.format("%.2f", n / per):gsub("0+$", ""):gsub("%.$", ""))
end

-- Returns the digits of a binary coded number, or nil if one of them is A to E.
local function digits(field)
  local hex = string.format("%08X%08X", field.high, field.value):sub(-math.floor(field.bits / 4))
  return not hex:find("[A-E]") and (hex:gsub("F", "")) or nil
end

local function set_names(variable, value)
  local names = {}
  for _, name in ipairs(variable.names) do
    if value % 2 == 1 then names[#names + 1] = name end
    value = math.floor(value / 2)
  end
  return value == 0 and (#names > 0 and table.concat(names, ", ") or "none") or nil
end

-- Each returns what a value means, or nil if it is spare.
local meanings = {
  number = function() return "" end,
  hex = function(_, value) return string.format("0x%X", value) end,
  group = function(_, value) return whole(math.floor(value / 16384)) .. "/" .. whole(value % 16384) end,
  quantity = function(variable, value) return decimal(value * variable.step, variable.per) end,
  scaled = function(_, value, reader) return decimal(value * reader.decimetres, 10) .. " m" end,
  enum = function(variable, value) return variable.names[value + 1] ~= "" and variable.names[value + 1] or nil end,
  bitset = set_names,
  digits = function(_, _, _, field) return digits(field) end,
}

local function meaning_of(reader, field)
  local variable, value = field.variable, field.value
  if variable.specials and variable.specials[field.text] then return variable.specials[field.text] end
  if variable.refused == field.text or variable.max and value > variable.max then return nil end
  if variable.signed and value >= 2 ^ (field.bits - 1) then value = value - 2 ^ field.bits end
  local text = meanings[variable.kind](variable, value, reader, field)
  return text and variable.unit and text .. " " .. variable.unit or text
end

-- A reader collects fields up to the first fault. "skipped" says that something had no layout.
local function new_reader(data, at, stop)
  return {data = data, start = at, at = at, stop = stop, fields = {}, depth = 0, decimetres = 10, last = {}}
end

local function fail(reader, reason) reader.fault = reader.fault or reason end

local function read_variable(reader, number, bits)
  local variable = language.variables[number]
  bits = bits or variable.bits
  if reader.at + bits > reader.stop then fail(reader, "the data ends within " .. variable.name) end
  if reader.fault then return 0 end
  local low = math.min(bits, 32)
  local field = {variable = variable, at = reader.at, bits = bits, depth = reader.depth, high = 0}
  field.value = peek(reader.data, reader.at + bits - low, low)
  if bits > low then field.high = peek(reader.data, reader.at, bits - low) end
  field.text = field.high > 0 and tostring(UInt64.new(field.value, field.high)) or whole(field.value)
  field.meaning = meaning_of(reader, field)
  reader.fields[#reader.fields + 1] = field
  reader.at, reader.last[variable.name] = reader.at + bits, field.value
  if not field.meaning then
    field.meaning = "spare value"
    fail(reader, variable.name .. ": " .. field.text .. " is a spare value")
  elseif variable.name == "Q_SCALE" then
    reader.decimetres = 10 ^ field.value
  end
  return field.value
end

local function read_steps(reader, steps)
  for _, step in ipairs(steps) do
    if type(step) == "number" then
      read_variable(reader, step)
    elseif step.each then
      for iteration = 1, read_variable(reader, step[1]) do
        local first = #reader.fields + 1
        reader.depth = reader.depth + 1
        read_steps(reader, step.each)
        reader.depth = reader.depth - 1
        if reader.fields[first] then reader.fields[first].iteration = iteration end
      end
    else
      read_steps(reader, step.when[read_variable(reader, step[1])] or step.otherwise)
    end
  end
end

-- Reads what ETCS does not define, 32 bits at a time.
local function read_rest(reader, stop)
  if stop > reader.stop then fail(reader, "the data ends within the stated length") end
  while reader.at < stop and not reader.fault do
    read_variable(reader, language.other_data, math.min(32, stop - reader.at))
  end
end

-- Returns the layouts of a version, and whether they are its own.
local function layouts_of(version)
  local own = language.versions[version]
  return own or language.versions[math.floor(version / 16) == 1 and 0x11 or V20], own ~= nil or version < V20
end

-- Reads one packet of the side "track" or "train", and returns whether another may follow.
local function read_packet(reader, version, side)
  local layouts, confirmed = layouts_of(version)
  local set, start, first = layouts[side], reader.at, #reader.fields + 1
  local number = reader.stop - start >= 8 and peek(reader.data, start, 8) or END_OF_INFORMATION
  local packet = (confirmed or number == 0 and side == "track") and set.packets[number]
  reader.last.L_PACKET = nil
  if packet then
    read_steps(reader, language.layouts[packet[1]])
  elseif read_variable(reader, set.number) ~= END_OF_INFORMATION and not reader.fault then
    if version <= V20 and not (number == 76 and side == "track") then
      fail(reader, "NID_PACKET: " .. whole(number) .. " is no packet of this system version")
    end
    if side == "track" then read_variable(reader, language.q_dir) end
    read_variable(reader, language.l_packet)
    reader.skipped = version > V20
  end
  local length = reader.last.L_PACKET
  if length and (not packet or packet.open) then read_rest(reader, start + length) end
  if length and reader.at ~= start + length then
    fail(reader, "L_PACKET states " .. whole(length) .. " bits, but its variables take " .. whole(reader.at - start))
  end
  if reader.fields[first] then reader.fields[first].opens_packet = true end
  return not reader.fault and number ~= END_OF_INFORMATION
end

local function read_telegram(data, at, stop)
  local reader = new_reader(data, at, stop)
  read_steps(reader, language.layouts[language.header])
  reader.version = reader.last.M_VERSION or 0
  if reader.last.Q_UPDOWN == 0 then fail(reader, "Q_UPDOWN: no content is defined from train to track") end
  while reader.version >= 0x10 and read_packet(reader, reader.version, "track") do end
  return reader
end

local function read_message_in(version, data, at, stop)
  local reader = new_reader(data, at, stop)
  local layouts, confirmed = layouts_of(version)
  local id = peek(data, at, 8)
  local side, message = id >= 128 and "train" or "track", layouts.messages[id]
  if message and not (confirmed or message.invariant) then message = nil end
  reader.version, reader.skipped = version, not message
  read_steps(reader, language.layouts[message and message[1] or layouts[side].unknown_message])
  if not message and version <= V20 then fail(reader, "NID_MESSAGE: " .. whole(id) .. " is no message of this system version") end
  if not message then read_rest(reader, stop) end
  while message and message.packets and stop - reader.at >= 8 and read_packet(reader, version, side) do end
  if (reader.last.L_MESSAGE or 0) * 8 ~= stop - at or stop - reader.at >= 8 then
    fail(reader, "L_MESSAGE is not the length of the message")
  end
  return reader
end

-- Reads a message in its version or, if it does not fit that, in the first other that it fits.
local function read_message(data, at, stop, version, agreed)
  local reader = read_message_in(version, data, at, stop)
  local own = language.versions[version]
  if own and (reader.fault or reader.skipped) then
    for _, other in ipairs(agreed and own.compatible or language.guesses) do
      local found = read_message_in(other, data, at, stop)
      if not (found.fault or found.skipped) then return found end
    end
  end
  return reader
end
