"""A user's master for row5, with the addresses of the first release's manual. Takes the port."""

import struct
import sys

from pymodbus.client import ModbusTcpClient

client = ModbusTcpClient("127.0.0.1", port=int(sys.argv[1]))


def write(address, layout, *values):
    data = struct.pack(">" + layout, *values)
    words = struct.unpack(f">{len(data) // 2}H", data)
    for at in range(0, len(words), 123):
        assert not client.write_registers(address + at, list(words[at : at + 123])).isError()


def read(address, layout):
    count = struct.calcsize(">" + layout) // 2
    words = client.read_input_registers(address, count=count).registers
    return struct.unpack(">" + layout, struct.pack(f">{count}H", *words))


def step(number, wind):
    state = [8.3, 6.4, 4.7, 3.2, 1.5] + [1.267] * 5 + [122.9] * 5 + [3e6] * 5 + [0] * 5
    write(2, "i32d8i", number, 15e6, 0, *wind, *state, *[1] * 5, 0, 0, number)
    assert read(12, "i") == read(62, "i") == (number,)


signature, version, _, turbines, stale = read(0, "5i")
assert (signature, version, turbines, stale, *read(48, "i")) == (0x574D5043, 1, 5, 1, 4)

step(7, [12.0, 11.2, 10.6, 10.2, 9.8])
setpoints = read(18, "5d")
assert abs(sum(setpoints) - 15e6) < 1e3 and read(52, "5i") == tuple(map(int, setpoints))
assert read(8, "i") == (0,) and read(14, "2i") == (1, 0)
assert read(38, "6i") == (0,) * 6 and read(50, "i")[0] > 0

step(8, [12.0, 11.2, float("nan"), 10.2, 9.8])
assert read(38, "6i") == (0, 0, 1, 0, 0, 2)

write(0, "i", 1)
assert read(14, "i") == (0,) and read(18, "5d") == (0,) * 5 and read(48, "i") == (4,)
print("kept")
