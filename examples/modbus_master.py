"""A plant's PLC in small: it polls simulated turbines, feeds the daemon, and sends set-points back.

python -m windmpc.examples.modbus_master FARM --port PORT [--duration SECONDS]
"""

import argparse
import time
from collections.abc import Sequence
from contextlib import closing

import numpy as np
from pymodbus import ModbusException
from pymodbus.client import ModbusTcpClient

from windmpc import Farm, InputError, Status
from windmpc.codegen.revision import design_checksum
from windmpc.codegen.structure import Structure
from windmpc.design.offline.farm_to_config import configure
from windmpc.examples.modbus_turbines import SETPOINT, SPACING, Turbines, to_floats, to_words
from windmpc.export import cyclic_map
from windmpc.export.registers import STALE
from windmpc.simulation.plant import Plant

SCAN = 0.1  # s
PATIENCE = 100  # scans without a set-point, after which this example gives up
BLOCK = 120  # registers in a request


class Link:
    """A Modbus device on loopback."""

    def __init__(self, port: int) -> None:
        self._client = ModbusTcpClient("127.0.0.1", port=port, timeout=10)

    def read(self, address: int, values: int) -> list[int]:
        words: list[int] = []
        for at in range(address, address + 2 * values, BLOCK):
            count = min(BLOCK, address + 2 * values - at)
            reply = self._client.read_holding_registers(at, count=count)
            if reply.isError():
                raise InputError(f"reading register {at} gave exception {reply.exception_code}")
            words += reply.registers
        return words

    def write(self, address: int, values: Sequence[float]) -> None:
        words = to_words(values)
        for k in range(0, len(words), BLOCK):
            reply = self._client.write_registers(address + k, words[k : k + BLOCK])
            if reply.isError():
                raise InputError(f"writing at {address + k} gave exception {reply.exception_code}")

    def close(self) -> None:
        self._client.close()  # type: ignore[no-untyped-call]


class Master:
    """Call `scan` several times a second."""

    def __init__(self, farm: Farm, daemon: Link, turbines: Turbines, gateway: Link) -> None:
        self._daemon, self._turbines, self._gateway = daemon, turbines, gateway
        self._numbers = range(1, farm.turbines + 1)
        self._inputs = cyclic_map.inputs(farm.turbines)
        self._outputs = cyclic_map.outputs(farm.turbines)
        if self._number("signature") != cyclic_map.SIGNATURE:
            raise InputError("this master needs the daemon's --word-order high-first")
        if self._number("checksum") != design_checksum(Structure.of(farm), configure(farm)):
            raise InputError(f"the daemon is not of {farm.name}; export it again and rebuild")
        daemon.write(self._inputs["reset"].address, [1])  # a real PLC leaves the controller running
        self._steps = 0

    def scan(self) -> Status | None:
        """Returns the status of new set-points, if it has passed any on."""
        status = self._send_setpoints()
        self._send_inputs()
        return status

    def _send_setpoints(self) -> Status | None:
        steps, status = self._number("steps"), self._number("status")
        if status == STALE or steps == self._steps:
            return None  # the turbines keep their last set-points
        self._steps = steps
        words = self._daemon.read(self._outputs["setpoints"].address, len(self._numbers))
        for number, setpoint in zip(self._numbers, to_floats(words), strict=True):
            self._gateway.write(SPACING * number + SETPOINT, [setpoint])
        return Status(status)

    def _send_inputs(self) -> None:
        names = self._turbines.signals(per_turbine=True)
        polled = [to_floats(self._gateway.read(SPACING * n, len(names))) for n in self._numbers]
        for name, values in zip(names, zip(*polled, strict=True), strict=True):
            self._daemon.write(self._inputs[name].address, values)
        self._daemon.write(self._inputs["word_test"].address, [cyclic_map.WORD_TEST])
        names = self._turbines.signals(per_turbine=False)
        for name, value in zip(names, to_floats(self._gateway.read(0, len(names))), strict=True):
            self._daemon.write(self._inputs[name].address, [value])

    def _number(self, name: str) -> int:
        high, low = self._daemon.read(self._outputs[name].address, 1)
        return high << 16 | low


def run(farm: Farm, port: int, duration: int) -> None:
    plant, kept = Plant(farm, steps=duration), 1 - farm.simulation.losses
    with (
        closing(Turbines(plant)) as turbines,
        closing(Link(turbines.port)) as gateway,
        closing(Link(port)) as daemon,
    ):
        master, idle = Master(farm, daemon, turbines, gateway), 0
        while (k := plant.time) < duration:
            time.sleep(SCAN - time.monotonic() % SCAN)
            status = master.scan()
            idle = idle + 1 if status is None else 0
            if idle > PATIENCE:
                raise InputError("the daemon gives no set-points; its log says why")
            if status is not None:
                demand, power = plant.demand[k] / 1e6, kept * turbines.power[k] / 1e6
                print(f"{k:4} s  {status.name:8}  {power:.3f} of {demand:.3f} MW", flush=True)
    error = kept * np.array(turbines.power) - plant.demand
    print(f"farm error: {np.sqrt(np.mean(error**2)) / 1e3:.2f} kW")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("farm", metavar="FARM", help="the farm that the daemon was exported from")
    parser.add_argument("--port", type=int, required=True, help="the daemon's, on 127.0.0.1")
    parser.add_argument("--duration", type=int, default=60, help="seconds")
    arguments = parser.parse_args()
    try:
        run(Farm.load(arguments.farm), arguments.port, arguments.duration)
    except (InputError, ModbusException) as error:
        parser.exit(2, f"error: {error}\n")


if __name__ == "__main__":
    main()
