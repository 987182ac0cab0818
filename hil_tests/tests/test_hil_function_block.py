"""The function block's logic. No compiler of Structured Text is at hand, so it is put into C."""

import re
import subprocess
from pathlib import Path

import numpy as np
import pytest

from windmpc import Status
from windmpc.codegen.programs import Toolchain, link_program
from windmpc.export.folder import package_files, run_selftest

PINS = "starts", "steps", "valid", "error", "stepped", "late", "status"
AS_C = [
    (r"(?<![:<>])=", "=="),
    (":=", "="),
    (r"\bEND_(IF|WHILE)\b", "}"),
    (r"\bIF\b", "if ("),
    (r"\bWHILE\b", "while ("),
    (r"\b(THEN|DO)\b", ") {"),
    (r"\bAND\b", "&&"),
    (r"\bOR\b", "||"),
    (r"\bNOT\b", "!"),
    ("16#", "0x"),
    (r"(\w+) : ARRAY\[1\.\.(\d+)\] OF (\w+)", r"static \3 \1[\2]"),
    (r"(\w+) : (\w+)", r"static \2 \1"),
    (r"\b(END_VAR|VAR\w*( CONSTANT)?)\b", ""),
]


def translated(text):
    block = re.sub(r"(?s)\(\*.*?\*\)", "", text).split("FUNCTION_BLOCK windmpc_dispatcher")[1]
    variables, body = block.replace("END_FUNCTION_BLOCK", "").rsplit("END_VAR", 1)
    code = f"{variables}\nstatic void call(void) {{{body}}}\n"
    for pattern, replacement in AS_C:
        code = re.sub(pattern, replacement, code)
    return code


@pytest.fixture(scope="module")
def call(farms, sources):
    files = package_files(farms("grid"), sources("grid"), run_selftest(sources("grid")))
    files["block.h"] = translated(files["codesys/windmpc.st"])
    files["host.c"] = (Path(__file__).parent / "c" / "dispatcher_host.c").read_text()
    rows = [f"selftest/windmpc_selftest_{part}.c" for part in ("inputs", "answers")]
    program = link_program(Toolchain.host(), files, ["host.c", *rows])

    def run(times, restart=0, move=0):
        calls = np.broadcast_arrays(np.array(times, np.int64) % 2**32, restart, move)
        text = "\n".join(" ".join(map(str, row)) for row in np.column_stack(calls))
        done = subprocess.run([program], input=text, capture_output=True, text=True, check=True)
        return dict(zip(PINS, np.loadtxt(done.stdout.splitlines(), int).T, strict=True))

    return run


@pytest.mark.parametrize("cycle", [1, 20, 100, 333, 700, 1000, 1500, 2000, 5000])
def test_it_steps_once_a_second_whatever_the_cycle_and_as_the_clock_wraps(call, cycle):
    times = np.arange(0, 30_000, cycle)
    pins = call(2**32 - 10_000 + times)

    made = np.diff(pins["steps"], prepend=0)
    delays = np.repeat(times, made) - 1000 * np.arange(made.sum())

    assert made.sum() > times[-1] // 1000
    assert np.abs(delays).max() <= (cycle / 2 if cycle <= 1000 else cycle)
    assert np.array_equal(pins["stepped"], made > 0)
    assert pins["valid"].all() and pins["late"].any() == (cycle > 1000)


@pytest.mark.parametrize("shift", [0, 500])
def test_a_one_second_task_steps_in_every_call_in_spite_of_jitter(call, shift):
    times = 1000 * np.arange(100) + np.random.default_rng(0).integers(-100, 100, 100)
    times[0], times[1:] = 0, times[1:] + shift
    pins = call(times)
    assert pins["stepped"][10:].all() and not pins["late"].any()


def test_after_a_long_pause_it_makes_up_for_five_steps_and_says_so(call):
    pins = call([0, 3_600_000, 3_600_100, 3_601_000])
    assert (pins["steps"].tolist(), pins["late"].tolist()) == ([1, 6, 6, 7], [0, 1, 1, 0])


def test_it_restarts_on_an_edge(call):
    pins = call(100 * np.arange(40), restart=[0] * 5 + [1] * 25 + [0] * 5 + [1] * 5)
    assert np.flatnonzero(np.diff(pins["starts"], prepend=0)).tolist() == [0, 5, 35]
    assert np.flatnonzero(pins["stepped"]).tolist() == [0, 5, 15, 25, 35]


def test_after_an_online_change_it_is_invalid_for_one_call(call):
    pins = call([0, 1000, 1100], move=[0, 1, 0])
    assert (pins["valid"].tolist(), pins["error"].tolist()) == ([1, 0, 1], [0, 4, 0])
    assert pins["status"][1] == Status.FALLBACK and pins["stepped"].tolist() == [1, 0, 1]
