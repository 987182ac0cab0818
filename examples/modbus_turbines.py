"""The simulated farm behind a Modbus gateway on loopback, for `modbus_master` to poll.

All values are floats. The farm's are at address 0, turbine i's at 100 i, and its set-point at
100 i + 50. The farm runs for one second whenever its last turbine gets a set-point.
"""

import asyncio
import struct
import threading
from collections.abc import Iterable, Sequence

import numpy as np
from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

from windmpc.simulation.plant import Plant

SPACING, SETPOINT = 100, 50


def to_words(values: Iterable[float]) -> list[int]:
    """Floats as registers, high word first."""
    return [word for value in values for word in struct.unpack(">2H", struct.pack(">f", value))]


def to_floats(words: Sequence[int]) -> list[float]:
    return list(struct.unpack(f">{len(words) // 2}f", struct.pack(f">{len(words)}H", *words)))


class Turbines:
    """Serves on `port` until `close`."""

    def __init__(self, plant: Plant) -> None:
        self._plant, self._reading = plant, plant.measure()
        self._setpoints = np.zeros(len(plant.power))
        self.power: list[float] = []  # W, of the whole farm, in each second so far
        self._loop = asyncio.new_event_loop()
        self._server = self._loop.run_until_complete(self._listen())
        self.port: int = self._server.transport.sockets[0].getsockname()[1]  # type: ignore[attr-defined]
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()

    def signals(self, per_turbine: bool) -> list[str]:
        """The values of a turbine or of the farm, in the order of their registers."""
        return [name for name, value in self._reading.items() if np.ndim(value) == per_turbine]

    def close(self) -> None:
        shutdown = self._server.shutdown()  # type: ignore[no-untyped-call]
        asyncio.run_coroutine_threadsafe(shutdown, self._loop).result()
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    async def _listen(self) -> ModbusTcpServer:
        size = SPACING * (len(self._setpoints) + 1)
        memory = SimData(0, count=size, datatype=DataType.REGISTERS)
        device = SimDevice(1, memory, action=self._serve)
        server = ModbusTcpServer(device, address=("127.0.0.1", 0))
        await server.serve_forever(background=True)
        return server

    async def _serve(
        self,
        function: int,
        start: int,
        address: int,
        count: int,
        registers: list[int],
        written: Sequence[int] | None,
    ) -> None:
        number, offset = divmod(address, SPACING)
        if not written:
            names = self.signals(per_turbine=number > 0)
            words = to_words(np.ravel(self._reading[name])[number - 1] for name in names)
            registers[address - offset : address - offset + len(words)] = words
        elif number and offset == SETPOINT:
            self._setpoints[number - 1] = to_floats(written)[0]
            if number == len(self._setpoints):
                self._plant.advance(self._setpoints)
                self._reading = self._plant.measure()
                self.power.append(float(self._plant.power.sum()))
