"""Farms, sources and tool checks that the target tests share."""

import shutil
from collections.abc import Callable
from dataclasses import replace
from functools import cache

import pytest

from windmpc.codegen.export import source_files
from windmpc.codegen.programs import Toolchain
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.models.demand import Demand
from windmpc.hil_tests.builds import require_tools
from windmpc.hil_tests.connect import BUILT_HERE


@pytest.fixture(scope="session")
def farms() -> Callable[[str], Farm]:
    """The examples, and `large`: 24 turbines, which need QOCO and several Modbus requests."""

    @cache
    def load(name: str) -> Farm:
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
