"""A pymodbus server on a free port of 127.0.0.1, which it prints.

Each line of input is a function code and an address, and then either "?" and a count, or values.
It reads or sets the table that the function reads, and answers with one line.
"""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusTcpServer


async def main():
    tables = {name: ModbusSequentialDataBlock(0, [0] * 200) for name in ("di", "co", "ir", "hr")}
    unit = ModbusSlaveContext(zero_mode=True, **tables)
    server = ModbusTcpServer(ModbusServerContext({7: unit}, single=False), address=("127.0.0.1", 0))
    serving = asyncio.create_task(server.serve_forever())
    await server.serving
    await server.server.start_serving()
    print(server.server.sockets[0].getsockname()[1], flush=True)
    while line := await asyncio.to_thread(sys.stdin.readline):
        function, address, *rest = line.split()
        if rest[0] == "?":
            print(*map(int, unit.getValues(int(function), int(address), int(rest[1]))), flush=True)
        else:
            unit.setValues(int(function), int(address), [int(value, 0) for value in rest])
            print(flush=True)
    serving.cancel()


asyncio.run(main())
