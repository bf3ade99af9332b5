"""Reads a candump log with python-can, and decodes it with canmatrix and the DBC file that is named.

It prints one line of JSON for each frame.
"""
import json
import sys

import can
import canmatrix
import canmatrix.formats

database = canmatrix.formats.loadp_flat(sys.argv[1])
for message in can.CanutilsLogReader(sys.stdin):
    frame = database.frame_by_id(canmatrix.ArbitrationId(message.arbitration_id, message.is_extended_id))
    signals = frame.decode(bytes(message.data)).values()
    values = {s.signal.name: float(s.raw_value) * float(s.signal.factor) + float(s.signal.offset) for s in signals}
    print(json.dumps({"FD": message.is_fd and frame.is_fd, "Fast": message.bitrate_switch, "Values": values}))
