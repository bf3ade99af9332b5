-- The carriers: bare messages, Euroradio over ALE and TCP, and the captures of evcgw.

local function connection_of(pinfo)
  local ends = {tostring(pinfo.src) .. ":" .. pinfo.src_port, tostring(pinfo.dst) .. ":" .. pinfo.dst_port}
  table.sort(ends)
  return table.concat(ends, " ")
end

-- Cuts a stream into units, and asks TCP for the rest of the last one. size_of gets the
-- first header bytes of a unit, and returns nil if they are no header.
local function each_unit(tvb, pinfo, header, size_of, dissect)
  local at, length = 0, tvb:len()
  while at < length do
    local size = length - at >= header and size_of(tvb:raw(at, header))
    if size == nil then break end
    if not size or at + size > length then
      if pinfo.can_desegment == 0 or length < tvb:reported_len() then break end
      pinfo.desegment_offset, pinfo.desegment_len = at, size and at + size - length or DESEGMENT_ONE_MORE_SEGMENT
      return length
    end
    dissect(tvb(at, size):tvb())
    at = at + size
  end
  return at
end

-- Bare messages, on the ports that the user chooses with "Decode As".
function etcs.dissector(tvb, pinfo, tree)
  local function size_of(header)
    local size = peek(header, 8, 10)
    return size >= #header and size or nil
  end
  return each_unit(tvb, pinfo, 3, size_of, function(unit) show_message(unit, pinfo, tree, 0, unit:len() * 8, connection_of(pinfo)) end)
end
DissectorTable.get("tcp.port"):add_for_decode_as(etcs)
DissectorTable.get("udp.port"):add_for_decode_as(etcs)

-- Euroradio (Subset-037) on its adaptation layer (Subset-098).
local euroradio = Proto("euroradio", "Euroradio over ALE")
local ALE_HEADER, MAC_SIZE, RBC_PORT = 10, 8, 7911
local CONNECT_REQUEST, CONNECT_CONFIRM = 1, 2
local AU1, AU2, AU3, DT, DI, AR = 1, 2, 3, 5, 8, 9
local pdu_names = {[AU1] = "AU1", [AU2] = "AU2", [AU3] = "AU3", [DT] = "DT", [DI] = "DI", [AR] = "AR"}
local radio = {
  sequence = ProtoField.uint16("euroradio.sequence", "Sequence number"),
  packet = ProtoField.uint8("euroradio.packet", "ALE packet", base.DEC, {"connect request", "connect confirm", "data", "disconnect"}),
  sender = ProtoField.uint24("euroradio.sender", "ETCS identity of the sender"),
  called = ProtoField.uint24("euroradio.called", "ETCS identity of the called"),
  pdu = ProtoField.uint8("euroradio.pdu", "Safety PDU", base.DEC, pdu_names, 0x1E),
  direction = ProtoField.uint8("euroradio.direction", "Sent by", base.DEC, {[0] = "the caller", "the responder"}, 0x01),
  reason = ProtoField.uint8("euroradio.reason", "Reason"),
  subreason = ProtoField.uint8("euroradio.subreason", "Sub-reason"),
  mac = ProtoField.bytes("euroradio.mac", "MAC, not checked"),
}
euroradio.fields = {radio.sequence, radio.packet, radio.sender, radio.called, radio.pdu, radio.direction, radio.reason, radio.subreason, radio.mac}

local function xor16(a, b)
  local result = 0
  for place = 0, 15 do
    if (math.floor(a / 2 ^ place) + math.floor(b / 2 ^ place)) % 2 == 1 then result = result + 2 ^ place end
  end
  return result
end

local function ale_size(header)
  local size, packet_type, crc = peek(header, 0, 16) + 2, header:byte(8), 0xFFFF
  if size < ALE_HEADER or size > 1100 or packet_type < 1 or packet_type > 4 then return nil end
  for at = 0, 63 do
    local feeds_back = math.floor(crc / 0x8000) ~= peek(header, at, 1)
    crc = crc % 0x8000 * 2
    if feeds_back then crc = xor16(crc, 0x1021) end
  end
  return crc == peek(header, 64, 16) and size or nil
end

local function show_ale(tvb, pinfo, tree)
  local item, packet_type, length = tree:add(euroradio, tvb()), tvb(7, 1):uint(), tvb:len()
  local at = ALE_HEADER + (packet_type == CONNECT_REQUEST and 9 or packet_type == CONNECT_CONFIRM and 4 or 0)
  pinfo.cols.protocol = "Euroradio"
  item:add(radio.sequence, tvb(4, 2))
  item:add(radio.packet, tvb(7, 1))
  if at >= length then return end
  if at > ALE_HEADER then item:add(radio.sender, tvb(ALE_HEADER + 1, 3)) end
  if packet_type == CONNECT_REQUEST then item:add(radio.called, tvb(ALE_HEADER + 5, 3)) end
  item:add(radio.pdu, tvb(at, 1))
  item:add(radio.direction, tvb(at, 1))
  local pdu = tvb(at, 1):bitfield(3, 4)
  pinfo.cols.info:set(pdu_names[pdu] or "unknown PDU")
  if pdu == DI and at + 3 <= length then
    item:add(radio.reason, tvb(at + 1, 1))
    item:add(radio.subreason, tvb(at + 2, 1))
  elseif pdu ~= AU1 and at + 1 + MAC_SIZE <= length then
    item:add(radio.mac, tvb(length - MAC_SIZE))
    if pdu == DT then show_message(tvb, pinfo, tree, (at + 1) * 8, (length - MAC_SIZE) * 8, connection_of(pinfo)) end
  end
end

function euroradio.dissector(tvb, pinfo, tree)
  local length = tvb:len()
  if length >= ALE_HEADER and not ale_size(tvb:raw(0, ALE_HEADER)) and tvb(1, 2):bitfield(0, 10) == length then
    show_message(tvb, pinfo, tree, 0, length * 8, connection_of(pinfo)) -- a simulator that sends bare messages on the RBC's port
    return length
  end
  return each_unit(tvb, pinfo, ALE_HEADER, ale_size, function(unit) show_ale(unit, pinfo, tree) end)
end
DissectorTable.get("tcp.port"):add(RBC_PORT, euroradio)
euroradio:register_heuristic("tcp", function(tvb, pinfo, tree)
  if tvb:len() < ALE_HEADER or not ale_size(tvb:raw(0, ALE_HEADER)) then return false end
  pinfo.conversation = euroradio
  euroradio.dissector(tvb, pinfo, tree)
  return true
end)

-- A capture of evcgw. Each telegram and message is shown once, where the on-board recorded it.
local evcgw = Proto("evcgw", "evcgw capture")
local kind_names = {
  [kinds.received] = "traffic received", [kinds.sent] = "traffic sent", [kinds.recorded] = "juridical record", [kinds.announced] = "event",
}
local kind_field = ProtoField.uint8("evcgw.kind", "Record")
local juridical_field = ProtoField.uint8("evcgw.juridical", "Kind of juridical record")
local rbc_field = ProtoField.string("evcgw.rbc", "RBC")
local event_field = ProtoField.string("evcgw.event", "Event")
evcgw.fields = {kind_field, juridical_field, rbc_field, event_field}

local function show_record(tvb, pinfo, tree, item)
  local data, record = tvb:raw(), records[tvb(0, 1):uint()]
  item:add(juridical_field, tvb(0, 1))
  if not record or #data * 8 < record.content + 8 then return end
  local stop = record.content + math.floor((#data * 8 - record.content) / 8) * 8
  if not record.rbc then return show_telegram(tvb, pinfo, tree, record.content, stop) end
  local rbc = meanings.group(nil, peek(data, record.rbc, 24))
  item:add(rbc_field, bytes_of(tvb, record.rbc, record.rbc + 24), rbc)
  show_message(tvb, pinfo, tree, record.content, stop, rbc, peek(data, record.version, 7))
end

function evcgw.dissector(tvb, pinfo, tree)
  if tvb:len() == 0 then return 0 end
  local item, kind = tree:add(evcgw, tvb()), tvb(0, 1):uint()
  item:add(kind_field, tvb(0, 1)):append_text(kind_names[kind] and " (" .. kind_names[kind] .. ")" or "")
  pinfo.cols.protocol = "evcgw"
  pinfo.cols.info:set(kind_names[kind] or "")
  if kind == kinds.recorded and tvb:len() > 1 then
    show_record(tvb(1):tvb(), pinfo, tree, item)
  elseif kind == kinds.announced and tvb:len() > 1 then
    local event = tvb:raw(1):gsub("\0$", ""):gsub("\0", ": ")
    item:add(event_field, tvb(1), event)
    pinfo.cols.info:set(event)
  end
  return tvb:len()
end
DissectorTable.get("wtap_encap"):add((wtap_encaps or wtap).USER0, evcgw)
