"""Every function of farm mode's step, called by itself through cffi."""

import re
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from cffi import FFI

from windmpc import Farm
from windmpc.codegen.c_source import functions_in
from windmpc.codegen.files import write_files
from windmpc.codegen.package import code_files
from windmpc.codegen.programs import Toolchain, link_program
from windmpc.codegen.structure import Structure
from windmpc.design.interface.signals import InputBuffer
from windmpc.design.interface.stage import STAGE
from windmpc.design.interface.state import STATES
from windmpc.design.offline.farm_to_config import configure

N = HORIZON = 5
SOLVERS_OWN = "cones", "lanes", "load", "newton", "progress", "start", "turbine"


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    """(ffi, lib), with the declarations of all the step's headers."""
    files = code_files(Structure("farm", N, HORIZON, block=True), configure(Farm.load("row5")))
    host, folder = Toolchain.host().command, tmp_path_factory.mktemp("headers")
    headers = [name for name in files if name[-2:] == ".h" and name[12:-2] not in SOLVERS_OWN]
    stubs = {f"include/{name}.h": "" for name in ("stdint", "stddef", "math", "string")}
    write_files(folder, files | stubs | {"all.c": "".join(f'#include "{h}"\n' for h in headers)})
    command = [*host, "-E", "-P", "-nostdinc", "-Iinclude", "all.c"]
    text = subprocess.check_output(command, cwd=folder, text=True)
    for inline in functions_in(text).values():
        text = text.replace(inline.body, ";")
    ffi = FFI()
    ffi.cdef(re.sub(r"static inline [^;]*;", "", text))
    shared = link_program(Toolchain((*host, "-fPIC"), ("-shared", "-lm")), files, [])
    return ffi, ffi.dlopen(str(shared))


class Rig:
    """A fresh state and scratch for one design. `rig.NAME` is the C's `windmpc_NAME`.

    `state`, `turbines` and `stage` are the C's structs. `memory` and `staged` are numpy's views of
    the state and the stage, for whole arrays.
    """

    def __init__(self, library, design, **changes):
        self.ffi, self.lib = library
        self.design, self.config = design, replace(configure(design), **changes)
        self.c_config = self.ffi.from_buffer("windmpc_config *", self.config.flat())
        self.state, self.scratch = self.new("state"), self.new("scratch")
        self.farm, self.task = self.at(self.scratch, "farm"), self.at(self.scratch, "task")
        self.stage = self.at(self.scratch, "shared", "stage")
        self.read_config(self.farm, self.c_config)
        self.assume_design_point(self.state, self.farm)
        self.type, self.link = self.farm.turbines[0].type, self.farm.turbines[0].link
        self.turbines = [self.state.turbines + i for i in range(N)]
        for i, own in enumerate(self.turbines):
            self.start_calibration(own, self.farm.turbines + i, self.c_config, i)
        self.memory = self.view(self.state, STATES["farm"].dtype(N, HORIZON))
        self.staged = self.view(self.stage, STAGE.dtype(N, HORIZON))

    def __getattr__(self, name):
        return getattr(self.lib, f"windmpc_{name}")

    def new(self, struct, members=None):
        return self.ffi.new(f"windmpc_{struct} *", members)

    def at(self, struct, *path):
        return self.ffi.addressof(struct, *path)

    def view(self, pointer, dtype):
        return np.frombuffer(self.ffi.buffer(pointer), dtype).reshape(())

    def doubles(self, array):
        return self.ffi.from_buffer("double[]", array)

    def inputs(self, **changes):
        """A farm at 14 m/s and 3 MW each, with these changes."""
        speed, pitch = self.design.turbine.steady_state(14.0, 3e6)
        each = {"wind": 14.0, "pitch": pitch, "rotor_speed": speed, "power": 3e6}
        each["generator_speed"] = speed * self.config.gear_ratio
        values = {name: np.full(N, value) for name, value in each.items()} | {"demand": 15e6}
        return self.ffi.from_buffer("windmpc_input *", InputBuffer(N).fill(**values | changes))

    def rejected(self):
        return self.memory["turbines"]["reading"]["rejected"].tolist()


@pytest.fixture
def rig(library):
    """Makes a `Rig` for an example or a farm, with changes to its config."""

    def make(design="row5", **changes):
        return Rig(library, Farm.load(design) if isinstance(design, str) else design, **changes)

    return make
