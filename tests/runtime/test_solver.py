"""The two back ends against each other and against Clarabel, and the block solver's widths."""

import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import cvxpy as cp
import numpy as np
import pytest

from windmpc import Controller, Farm, InputError
from windmpc.benchmarks.recording import grid_farm
from windmpc.bindings import extension
from windmpc.bindings.reference import reference_of
from windmpc.bindings.stages import Condenser
from windmpc.codegen import lanes
from windmpc.codegen.block import parameter_shapes
from windmpc.codegen.compiler import C_FLAGS
from windmpc.codegen.package import code_files
from windmpc.codegen.programs import Toolchain, compile_objects, link_program
from windmpc.codegen.structure import Structure
from windmpc.design.errors import ToolchainError
from windmpc.design.offline.farm_to_config import configure
from windmpc.design.problem.reduced import _norm_bound, reduced_problem

N, HORIZON = 13, 5  # not a multiple of any width
KINDS = "as it comes", "tight", "degenerate", "nearly infeasible", "stopped"
PROVED = 5e-4  # the root of the gap that solve_stages.c asks for


def sources(backend):
    farm = grid_farm(N).with_controller(backend=backend)
    files = code_files(Structure.of(farm), configure(farm))
    solver = "src/windmpc_block.c", "src/windmpc_solver.c"
    files = {name: text for name, text in files.items() if name[-2:] == ".h" or name in solver}
    return files | {"src/main.c": (Path(__file__).parent / "solve_stages.c").read_text()}


def solve(backend, problems, toolchain=None, emulator=()):
    """A row for each problem, as solve_stages.c writes it."""
    files = sources(backend)
    names = re.findall(r"double (\w+)\[", files["src/windmpc_problem.h"])
    data = b"".join(
        np.ascontiguousarray(p[name], float).tobytes() for p in problems for name in names
    )
    program = link_program(toolchain or Toolchain.host(), files, [])
    done = subprocess.run([*emulator, program], input=data, capture_output=True, check=True)
    return np.frombuffer(done.stdout).reshape(len(problems), -1)


def host(*flags):
    return replace(Toolchain.host(), command=(*Toolchain.host().command, *flags))


def hardened(kind, stage, rng):
    if kind == "tight":
        width = 10 ** rng.uniform(-3.7, -1.5, stage.lower.shape)
        middle = rng.uniform(0.1, 0.9, (N, 1)) + 0 * width
        total = (middle + width * rng.uniform(-0.5, 0.5, HORIZON)).sum(axis=0)
        return replace(stage, lower=middle - width, upper=middle + width, total=total)
    if kind == "degenerate":
        # All turbines are alike, so all meet each bound at once; half the time, with no gusts.
        arrays = {k: v for k, v in vars(stage).items() if np.ndim(v) and len(v) == N}
        stage = replace(stage, **{k: np.repeat(v[:1], N, axis=0) for k, v in arrays.items()})
        upper = np.full((N, HORIZON), 0.5)
        gust = stage.gust * rng.integers(2)
        total = upper.sum(axis=0) - N * 1e-4
        return replace(
            stage, lower=0 * upper, upper=upper, soft_upper=upper - 1e-4, total=total, gust=gust
        )
    if kind == "nearly infeasible":
        edge = stage.upper if rng.random() < 0.5 else stage.lower
        inwards = np.sign((stage.upper + stage.lower - 2 * edge).sum(axis=0))
        return replace(stage, total=edge.sum(axis=0) + inwards * 10 ** rng.uniform(-5, -3, HORIZON))
    return stage


def scattered(values, rng):
    """With the stopped turbines, which `Condenser` puts last, among the others."""
    order = rng.permutation(N)
    return {name: value[order] if value.ndim == 2 else value for name, value in values.items()}


@pytest.fixture(scope="module")
def problems(random_inputs):
    """Eight sets of parameters of each kind."""
    rng, found = np.random.default_rng(13), {}
    for kind in KINDS:
        stages, found[kind] = [], []
        farm = grid_farm(N).with_controller(input_weight=10 ** rng.uniform(-0.5, 1))
        reference, condense = reference_of(farm, stages.append), Condenser(farm)
        for k in range(8):
            running = rng.permutation(N) < (
                [1, 2, 3, 12, 9, 8, 7, 5][k] if kind == "stopped" else N
            )
            inputs = random_inputs(rng, N, rng.uniform(0.2, 3)) | {"online": running}
            reference.reset()
            reference.step(**inputs | {"demand": rng.uniform(0, 5e6) * running.sum()})
            found[kind].append(scattered(condense(hardened(kind, stages[-1], rng)), rng))
    return found


@pytest.fixture(scope="module")
def clarabel(solve_tightly):
    reduced = reduced_problem("farm", N, HORIZON, grouped=False)

    def optimum(values):
        reduced.load(values)
        assert solve_tightly(reduced.problem)
        return np.hstack([reduced.variables[name].value.T.ravel() for name in ("plan", "recourse")])

    return optimum


@pytest.mark.parametrize("kind", KINDS)
def test_both_back_ends_are_as_near_to_clarabel_as_their_gap_proves(kind, problems, clarabel):
    expected = np.array([clarabel(values) for values in problems[kind]])
    block, generated = (solve(backend, problems[kind]) for backend in ("block", "cvxpygen"))
    assert block[:, 1].all() and generated[:, 1].all()
    assert np.linalg.norm(block[:, 2:] - expected, axis=1).max() <= PROVED
    assert np.linalg.norm(generated[:, 2:] - expected, axis=1).max() <= PROVED
    assert np.linalg.norm(block[:, 2:] - generated[:, 2:], axis=1).max() <= 2 * PROVED
    assert block[:, 0].max() <= 30


@pytest.mark.parametrize("backend", ["block", "cvxpygen"])
def test_a_problem_with_no_solution_gets_none(problems, backend):
    good = problems["as it comes"][0]
    beyond = good | {"total": good["upper"].sum(axis=0) + 1e-4}
    spoilt = [
        good | {name: np.full_like(value, np.nan)}
        for name, value in good.items()
        if "factor" not in name
    ]
    rows = solve(backend, [beyond, *spoilt, good])
    assert rows[:, 1].tolist() == [0] * (len(rows) - 1) + [1]
    assert rows[:, 0].max() <= 60


@pytest.fixture(scope="module")
def every(problems):
    flat = [values for kind in KINDS for values in problems[kind]]
    return flat, solve("block", flat, host("-DWINDMPC_PORTABLE")).tobytes()


@pytest.mark.parametrize("name", [name for name in lanes.runnable_lanes() if name != "portable"])
def test_each_width_of_this_processor_gives_the_portable_bits(every, name):
    assert solve("block", every[0], host(*lanes.runnable_lanes()[name])).tobytes() == every[1]


def test_eight_lanes_give_the_portable_bits_under_the_sanitizers(every):
    checks = "-O0", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-Wno-psabi"
    assert solve("block", every[0], host("-DWINDMPC_ANY_LANES=8", *checks)).tobytes() == every[1]


def test_emulated_neon_gives_the_portable_bits(every):
    if not (shutil.which("aarch64-linux-gnu-gcc") and shutil.which("qemu-aarch64")):
        pytest.skip("gcc-aarch64-linux-gnu and qemu-user are not installed")
    toolchain = Toolchain(("aarch64-linux-gnu-gcc", *C_FLAGS), ("-static", "-lm"))
    assert solve("block", every[0], toolchain, ["qemu-aarch64"]).tobytes() == every[1]


def test_the_avx512_build_compiles_without_a_warning_or_a_fused_multiply():
    if "sse2" not in lanes.runnable_lanes():
        pytest.skip("the compiler is not for x86")
    toolchain = host("-mavx512f", "-Wall", "-Wextra", "-Werror", "-S")
    text = compile_objects(toolchain, sources("block"), ["src/windmpc_block.c"])[0].read_text()
    assert re.search(r"vsqrtpd\s+%zmm", text) and not re.search(r"vfn?m(add|sub)", text)


def test_the_cache_keeps_each_processor_s_build_apart(monkeypatch):
    farm, keys = grid_farm(N), []

    def look_up(name, key, build):
        keys.append(tuple(key))
        raise LookupError

    monkeypatch.setattr(extension, "cached_directory", look_up)
    monkeypatch.setattr(extension, "_loaded", {})
    for builds in ({"avx512": ("-mavx512f",)}, {"avx2": ("-mavx2",)}, {"sse2": ("-msse2",)}):
        monkeypatch.setattr(lanes, "runnable_lanes", builds.copy)
        with pytest.raises(LookupError):
            Controller(farm)
    assert len(set(keys)) == 3
    monkeypatch.setenv("WINDMPC_LANES", "avx2")
    with pytest.raises(ToolchainError, match="cannot run; unset it, or choose from sse2"):
        Controller(farm)


@pytest.mark.parametrize("horizon", [2, 5])
def test_the_block_solver_takes_the_dpp_problem_s_parameters(horizon):
    parameters = reduced_problem("farm", 7, horizon).parameters
    assert parameter_shapes(7, horizon) == {name: p.shape[::-1] for name, p in parameters.items()}


def test_cvxpygen_is_the_default_for_paper_and_small_farms(paper, row5, tmp_path):
    farms = paper, row5, grid_farm(6), grid_farm(80).with_controller(mode="paper"), grid_farm(7)
    assert [Structure.of(farm).backend for farm in farms] == ["QOCOGEN"] * 3 + ["QOCO", "block"]
    assert Structure.of(grid_farm(80).with_controller(backend="cvxpygen")).backend == "QOCO"
    assert Structure.of(row5.with_controller(backend="block")).backend == "block"
    (tmp_path / "f.toml").write_text('[controller]\nmode = "paper"\nbackend = "block"\n')
    with pytest.raises(InputError, match="farm mode alone"):
        Farm.load(tmp_path / "f.toml")


@pytest.mark.parametrize("size", [1, 5, 6, 7, 13, 80])
@pytest.mark.parametrize("spread", [0, 3])
def test_the_least_bound_of_the_grouped_cones_is_the_norm(size, spread):
    rng = np.random.default_rng(size)
    values = rng.standard_normal(size) * 10 ** -rng.uniform(0, spread, size)
    parts = cp.Variable(size)
    constraints = [parts == values]
    bound = _norm_bound(parts, constraints)

    least = cp.Problem(cp.Minimize(bound), constraints).solve(solver="CLARABEL")

    assert least == pytest.approx(np.linalg.norm(values), abs=1e-6)
