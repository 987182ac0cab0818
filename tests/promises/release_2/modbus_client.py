"""A user's PLC for row5, on the cyclic map of the second release's manual. Takes the port."""

import struct
import sys
import time

from pymodbus.client import ModbusTcpClient

client = ModbusTcpClient("127.0.0.1", port=int(sys.argv[1]))


def write(address, *values):
    words = struct.unpack(f">{2 * len(values)}H", struct.pack(f">{len(values)}f", *values))
    assert not client.write_registers(address, list(words)).isError()


def read(address, layout):
    count = struct.calcsize(">" + layout) // 2
    words = client.read_holding_registers(address, count=count).registers
    return struct.unpack(">" + layout, struct.pack(f">{count}H", *words))


def wait_for_a_step():
    before = read(20008, "i")
    for _ in range(600):
        if read(20008, "i") != before:
            return
        time.sleep(0.1)
    raise TimeoutError


signature, word_test, _, turbines, steps, refused, old, status = read(20000, "if6i")
assert (signature, word_test, turbines) == (0x574D5046, 123456, 5)
assert (steps, refused, old, status, *read(30002, "i")) == (0, 0, 0, 4, 2**31 - 1)

for address, value in {11000: 13, 12000: 10, 13000: 1.267, 14000: 122.9, 15000: 3e6}.items():
    write(address, *[value] * 5)
write(10000, 123456, 15e6)
wait_for_a_step()
status, iterations, target, available, firm, set_by = read(20014, "2i3fi")
assert (status, target, set_by) == (0, 15e6, 0) and iterations > 0 and 0 < firm <= available
assert abs(sum(read(21000, "5f")) - 15e6) < 0.3e6 and read(30002, "i")[0] < 600_000

write(11004, float("nan"))
write(17000, 0, 1, 1, 1, 1)
wait_for_a_step()
assert read(22000, "5i") == (0, 0, 1, 0, 0) and read(21000, "f") == (0,)
assert read(20014, "i") == (2,)

write(10200, 1)
assert read(20008, "i") == (0,) and read(20014, "i") == (4,)
print("kept")
