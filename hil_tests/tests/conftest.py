"""Farms, sources, tool checks, daemons and masters that the target tests share."""

import csv
import re
import shutil
from collections.abc import Callable
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pymodbus.client import ModbusTcpClient

from windmpc.codegen.programs import Toolchain
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.export.folder import source_files
from windmpc.export.register_list import registers_csv
from windmpc.hil_tests.builds import modbus_daemon, require_tools
from windmpc.hil_tests.connect import BUILT_HERE
from windmpc.hil_tests.daemon import Daemon


@pytest.fixture(scope="session")
def farms() -> Callable[[str], Farm]:
    """The examples; `grid`, which reads every input; `large`, with the block solver; and `qoco`."""

    @cache
    def load(name: str) -> Farm:
        if name == "grid":
            grid = {"nominal_hz": 50, "reserve_mw": 0.2, "fallback_mw": 5, "fallback_after": 5}
            return replace(Farm.load("site"), name=name).with_grid(**grid)
        if name == "qoco":
            return replace(load("large"), name=name).with_controller(backend="cvxpygen")
        if name == "mixed":
            return Farm.load(name).with_controller(backend="block")
        if name != "large":
            return Farm.load(name)

        grid = Farm.load("grid80")
        return replace(grid, name=name, x=grid.x[:24], y=grid.y[:24], demand=Demand.constant(72e6))

    return load


@pytest.fixture(scope="session")
def sources(farms: Callable[[str], Farm]) -> Callable[[str], dict[str, str]]:
    """A fresh copy of a farm's C, which a test may change."""
    generate = cache(lambda name: source_files(farms(name)))
    return lambda name: dict(generate(name))


@pytest.fixture(scope="session")
def need() -> Callable[..., None]:
    """Skips unless the named targets and programs can be run."""

    def check(*names: str) -> None:
        for name in names:
            if name in BUILT_HERE:
                try:
                    require_tools(name)
                except ToolchainError as error:
                    pytest.skip(str(error))
            elif name != "host" and shutil.which(name) is None:
                pytest.skip(f"{name} is not installed")

    return check


@pytest.fixture(scope="session")
def sanitized(need: Callable[..., None]) -> Toolchain:
    """gcc with the address and undefined-behaviour sanitizers; any finding ends the program."""
    need("gcc")
    checks = "-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"
    return Toolchain(("gcc", "-std=c99", "-O0", "-ffp-contract=off", *checks))


@pytest.fixture(scope="session")
def daemon_program(sources, need, sanitized):
    """A farm's daemon. That of `paper` has the sanitizers."""
    need("modbus")
    return cache(
        lambda name: modbus_daemon(
            sanitized if name == "paper" else Toolchain.host(), sources(name)
        )
    )


@pytest.fixture
def serve(daemon_program):
    """Starts a farm's daemon with these options. Its clock moves only by `advance`."""
    with ExitStack() as running:
        yield lambda name, *options: running.enter_context(
            closing(Daemon(daemon_program(name), 3000, ["--clock", "stdin", *options]))
        )


class CyclicMaster:
    """Knows the cyclic map of five turbines only from `registers.csv`."""

    ROWS = tuple(csv.DictReader(registers_csv(5).splitlines()))

    def __init__(self, daemon, source="127.0.0.1", low_first=False):
        options = {"port": daemon.port, "source_address": (source, 0), "timeout": 60, "retries": 0}
        self.link = ModbusTcpClient("127.0.0.1", **options)
        self._order = slice(None, None, -1 if low_first else 1)

    @classmethod
    @cache
    def place(cls, name, access):
        """The address, the number of values and their type."""
        rows = [row for row in cls.ROWS if (row["map"], row["access"]) == ("cyclic", access)]
        rows = [row for row in rows if re.fullmatch(rf"{name}(_\d)?", row["name"])]
        return int(rows[0]["address"]), len(rows), {"REAL": ">f4", "DINT": ">i4"}[rows[0]["type"]]

    def words(self, values):
        pairs = np.array(np.ravel(values), ">f4").view(">u2").reshape(-1, 2)
        return pairs[:, self._order].ravel().tolist()

    def attempt(self, **inputs):
        """Writes each in a request of its own. Returns the highest exception, or 0."""
        return max(
            self.link.write_registers(self.place(name, "write")[0], self.words(v)).exception_code
            for name, v in inputs.items()
        )

    def write(self, **inputs):
        assert self.attempt(**inputs) == 0

    def read(self, name):
        address, count, kind = self.place(name, "read")
        words = self.link.read_holding_registers(address, count=2 * count).registers
        pairs = np.array(words, ">u2").reshape(-1, 2)[:, self._order]
        values = np.frombuffer(pairs.tobytes(), kind).tolist()
        return values if count > 1 else values[0]


@pytest.fixture
def master_of():
    """Makes a `CyclicMaster`, and closes it after the test."""
    with ExitStack() as connected:

        def connect(*arguments, **options):
            master = CyclicMaster(*arguments, **options)
            connected.callback(master.link.close)
            return master

        yield connect
