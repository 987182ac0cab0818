"""The Python interface and the build cache."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from windmpc import Controller, InputError, Status
from windmpc.benchmarks.recording import grid_farm
from windmpc.bindings.generated import Generated
from windmpc.codegen.structure import Structure
from windmpc.design.offline.farm_to_config import configure

BUILD = """
from windmpc import Controller
from windmpc.benchmarks.recording import grid_farm
print(Controller(grid_farm(1).with_controller(mode="paper", horizon=1)).checksum)
"""


@pytest.fixture(params=["paper", "row5", "cvxpygen", "block"])
def farm(request):
    if request.param in ("cvxpygen", "block"):
        return grid_farm(13).with_controller(backend=request.param)
    return request.getfixturevalue(request.param)


@pytest.fixture
def steps(farm, random_inputs):
    rng = np.random.default_rng(9)
    return [random_inputs(rng, farm.turbines) for _ in range(30)]


def bits(controller, steps):
    return b"".join(controller.step(**step).setpoints.tobytes() for step in steps)


def test_same_bits_whatever_was_solved_before(farm, steps):
    expected, controller, other = bits(Controller(farm), steps), Controller(farm), Controller(farm)
    bits(controller, [*steps[::-1], steps[0] | {"wind": steps[0]["wind"] * np.nan}])
    controller.reset()
    mixed = b""
    for step in steps:
        other.step(**step | {"pitch": step["pitch"] * np.nan, "demand": 1e6})
        mixed += bits(controller, [step])
    assert mixed == expected


def test_same_bits_after_nan_has_gone_through_the_solver(farm, steps):
    structure, config = Structure.of(farm), configure(farm)
    controller = Generated(structure, config)
    expected = bits(controller, steps[:1])
    controller.reset()
    # This makes the solver's data NaN, which no input can.
    controller._config.thrust_scale = np.nan
    spoilt = controller.step(**steps[0])
    assert spoilt.status == Status.FALLBACK
    assert spoilt.setpoints.sum() == pytest.approx(steps[0]["demand"])
    controller._config.thrust_scale = config.thrust_scale
    controller.reset()
    assert bits(controller, steps[:1]) == expected


def test_the_state_is_all_that_is_carried_from_step_to_step(farm, steps):
    """Each step runs in the other of two controllers, whose scratch has been filled with NaN."""
    structure, config = Structure.of(farm), configure(farm)
    pair, found = [Generated(structure, config) for _ in range(2)], b""
    for k, step in enumerate(steps):
        now, before = pair[k % 2], pair[1 - k % 2]
        memory = np.frombuffer(now._ffi.buffer(now._controller), np.uint8)
        memory[now.state.ctypes.data - memory.ctypes.data :] = 0xFF
        now.state[:] = before.state
        found += bits(now, [step])
    assert found == bits(Controller(farm), steps)


def test_threads_give_the_bits_of_one(farm, steps):
    farms = [farm.with_controller(input_weight=r) for r in (1, 3, 10, 30)]
    expected = [bits(Controller(farm), steps * 5) for farm in farms]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda farm: bits(Controller(farm), steps * 5), farms)) == expected
    assert len(set(expected)) == 4


def test_iteration_cap_gives_an_even_split_marked_fallback(farm, steps):
    result = Controller(farm.with_controller(max_iterations=2)).step(**steps[0])
    assert (result.status, result.iterations) == (Status.FALLBACK, 2)
    np.testing.assert_allclose(result.setpoints, 3e6)


@pytest.mark.parametrize("solver", ["generated", "reference"])
@pytest.mark.parametrize(
    ("change", "error", "words"),
    [
        ({"wind": [12.0] * 4}, ValueError, "wind needs one value for each of the 5"),
        ({"pitch": 3.0}, ValueError, "pitch needs one value"),
        ({"power": np.ones((5, 1))}, ValueError, "power needs one value"),
        ({"wind": ["12"] * 5}, TypeError, "wind must hold numbers"),
        ({"power": None}, TypeError, "power must hold numbers"),
        ({"online": [1, 1]}, ValueError, "online needs one value"),
        ({"demand": "15e6"}, TypeError, "demand must be one number"),
        ({"demand": [15e6]}, TypeError, "demand must be one number"),
    ],
)
def test_wrong_shape_or_type_raises_and_changes_nothing(
    row5, random_inputs, solver, change, error, words
):
    step, controller = random_inputs(np.random.default_rng(0)), Controller(row5, solver)
    with pytest.raises(error, match=words):
        controller.step(**step | change)
    as_lists = {name: np.asarray(value).tolist() for name, value in step.items()}
    assert bits(controller, [as_lists]) == bits(Controller(row5, solver), [step])


def test_unknown_solver(row5):
    with pytest.raises(InputError, match="'generated' or 'reference'"):
        Controller(row5, solver="clarabel")


def test_two_processes_build_once_and_a_missing_compiler_is_named(tmp_path):
    def start(**environment):
        environment = os.environ | {"WINDMPC_CACHE": str(tmp_path)} | environment
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        return subprocess.Popen([sys.executable, "-c", BUILD], env=environment, **pipes)

    assert "apt install build-essential" in start(PATH=str(tmp_path), CC="").communicate()[1]
    outputs = [process.communicate() for process in [start(), start()]]
    assert outputs[0][0] == outputs[1][0] != ""
    assert sum("Compiling the solver" in messages for _, messages in outputs) == 1
    assert not list(tmp_path.glob(".draft*"))
    # What is cached needs no compiler.
    assert start(PATH=str(tmp_path), CC="").communicate() == (outputs[0][0], "")
