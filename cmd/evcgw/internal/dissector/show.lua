-- Showing. Each variable is the field etcs.NAME, and its meaning the hidden field etcs.NAME.meaning.

local etcs = Proto("etcs", "ETCS")
local fault_note = ProtoExpert.new("etcs.fault", "A receiver refuses this", expert.group.MALFORMED, expert.severity.ERROR)
local skip_note = ProtoExpert.new("etcs.unknown", "A part has no known layout", expert.group.UNDECODED, expert.severity.NOTE)
etcs.experts = {fault_note, skip_note}
etcs.prefs.version = Pref.string("System version", "", "X.Y of radio messages; empty takes it from message 32 of the session")

local value_fields, meaning_fields = {}, {}
local version_field = ProtoField.string("etcs.system_version", "Read as system version")
do
  local all = {version_field}
  for _, variable in ipairs(language.variables) do
    local name, filter = variable.name, "etcs." .. variable.name:lower()
    if not value_fields[name] then
      value_fields[name] = (variable.bits > 32 and ProtoField.uint64 or ProtoField.uint32)(filter, name, base.DEC, nil, nil, variable.title)
      meaning_fields[name] = ProtoField.string(filter .. ".meaning", name .. " meaning")
      all[#all + 1] = value_fields[name]
      all[#all + 1] = meaning_fields[name]
    end
  end
  etcs.fields = all
end

local function bytes_of(tvb, at, stop)
  local first = math.floor(at / 8)
  return tvb(first, math.ceil(stop / 8) - first)
end

local function version_text(version) return whole(math.floor(version / 16)) .. "." .. whole(version % 16) end

local function show_field(tree, tvb, field)
  local name, range = field.variable.name, bytes_of(tvb, field.at, field.at + field.bits)
  local item = tree:add(value_fields[name], range, field.variable.bits > 32 and UInt64.new(field.value, field.high) or field.value)
  if field.meaning ~= "" then
    item:append_text(" (" .. field.meaning .. ")")
    tree:add(meaning_fields[name], range, field.meaning):set_hidden()
  end
end

local function show(reader, title, tvb, pinfo, tree)
  local root = tree:add(etcs, bytes_of(tvb, reader.start, reader.stop))
  root:append_text(", " .. title)
  root:add(version_field, version_text(reader.version)):set_generated()
  local trees, packets = {[0] = root}, {}
  for _, field in ipairs(reader.fields) do
    local here = bytes_of(tvb, field.at, field.at + field.bits)
    if field.opens_packet then
      trees[0] = root:add(here, "Packet " .. field.text .. ", " .. field.meaning)
      if field.value ~= END_OF_INFORMATION then packets[#packets + 1] = field.text end
    elseif field.iteration then
      trees[field.depth] = field.variable.name == "X_TEXT" and trees[field.depth - 1] or trees[field.depth - 1]:add(here, "Iteration " .. whole(field.iteration))
    end
    show_field(trees[field.depth], tvb, field)
  end
  if reader.fault then root:add_proto_expert_info(fault_note, reader.fault) end
  if reader.skipped then root:add_proto_expert_info(skip_note) end
  pinfo.cols.protocol = "ETCS"
  pinfo.cols.info:set(title .. (#packets > 0 and ", packets " .. table.concat(packets, ", ") or "") .. " ")
  pinfo.cols.info:fence()
end

local function show_telegram(tvb, pinfo, tree, at, stop)
  local reader = read_telegram(tvb:raw(), at, stop)
  local last, title = reader.last, "telegram"
  if last.Q_LINK then
    title = string.format("balise %d of %d in group %d/%d", last.N_PIG + 1, last.N_TOTAL + 1, reader.fields[8].value, reader.fields[9].value)
  end
  show(reader, title, tvb, pinfo, tree)
end

-- For each session, the frames that hold its messages 32 and the versions that they state.
local sessions = {}
function etcs.init() sessions = {} end

local function agreed_version(session, frame)
  local x, y = etcs.prefs.version:match("^%s*([1-7])%.?(%d?%d?)%s*$")
  local version = x and tonumber(x) * 16 + (tonumber(y) or 0)
  for _, stated in ipairs(not version and sessions[session] or {}) do
    if stated.frame <= frame then version = stated.version end
  end
  return version
end

-- Shows the message between two bit offsets. Its session is any text that names it.
local function show_message(tvb, pinfo, tree, at, stop, session, likely)
  if stop - at < 8 then return end
  local agreed = agreed_version(session, pinfo.number)
  local reader = read_message(tvb:raw(), at, stop, agreed or likely or V20, agreed ~= nil)
  if reader.last.NID_MESSAGE == SYSTEM_VERSION_MESSAGE and not reader.fault and not pinfo.visited then
    sessions[session] = sessions[session] or {}
    table.insert(sessions[session], {frame = pinfo.number, version = reader.last.M_VERSION})
  end
  show(reader, "message " .. reader.fields[1].text .. " (" .. reader.fields[1].meaning .. ")", tvb, pinfo, tree)
end
