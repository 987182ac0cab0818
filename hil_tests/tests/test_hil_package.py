"""What the exported C promises to a PLC toolchain."""

import subprocess
from graphlib import CycleError
from pathlib import Path

import pytest

from windmpc import Controller
from windmpc.codegen.files import write_files
from windmpc.codegen.programs import Toolchain, compile_objects, link_program
from windmpc.export.folder import library_sources, source_files
from windmpc.hil_tests import builds
from windmpc.hil_tests.faults import parse_faults
from windmpc.hil_tests.footprint import call_graph
from windmpc.hil_tests.harness import verify
from windmpc.hil_tests.serial_target import SerialTarget
from windmpc.hil_tests.streams import ProcessStream

FARMS = ["paper", "row5", "large"]
BOTH_MODES_AND_SOLVERS = ["paper", "large"]  # all the C, without the slowest to compile
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
SOLVER = "src/windmpc_solver.c"
SELFTEST = [f"selftest/windmpc_selftest{part}.c" for part in ("", "_inputs", "_answers", "_main")]
LIBRARY = {"sqrt", "fabs", "memcpy", "memmove", "memset"}
FIXTURES = Path(__file__).parent / "c"


def output_of(command, cwd=None):
    run = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


def symbols(objects, tool="nm"):
    """(kind, name) of every symbol."""
    rows = (line.split() for line in output_of([tool, "-P", *objects]).splitlines())
    return {(row[1], row[0]) for row in rows if len(row) > 1}


def imported(table):
    return {name for kind, name in table if kind == "U"} - {n for k, n in table if k != "U"}


@pytest.mark.parametrize("name", BOTH_MODES_AND_SOLVERS)
@pytest.mark.parametrize(
    "compiler",
    [
        "gcc -std=c99 -O2 -c",  # gcc finds some faults only while it optimises
        "clang -std=c99 -fsyntax-only",
        "g++ -x c++ -std=c++11 -fsyntax-only",
        "clang++ -x c++ -std=c++17 -fsyntax-only",
    ],
)
def test_it_is_c99_and_cpp_with_no_warning(sources, need, tmp_path, compiler, name):
    command = [*compiler.split(), "-Iinclude", "-I."]
    need(command[0], "modbus")
    files = sources(name) | {"runner.c": builds.firmware_files()["stdio_runner.c"]}
    write_files(tmp_path, files)
    ours = [f for f in files if f.endswith(".c") and f != SOLVER and not f.endswith("_cext.c")]

    assert output_of([*command, *STRICT, *ours], tmp_path) == ""
    if SOLVER in files:  # the block solver is ours, and was held to more above
        assert output_of([*command, "-fsyntax-only", "-pedantic-errors", SOLVER], tmp_path) == ""


def test_the_board_support_has_no_warning(sources, need):
    need("cortex-m7")
    strict = Toolchain((*builds.CORTEX_M7.command, *STRICT))
    (built,) = compile_objects(strict, sources("paper") | builds.firmware_files(), ["mps2_an500.c"])
    assert built.is_file()


@pytest.mark.parametrize("name", FARMS)
def test_it_is_clean_under_the_sanitizers_in_a_loop_with_faults(farms, sources, sanitized, name):
    farm = farms(name).with_simulation(duration=12)
    stream = ProcessStream([str(builds.stdio_runner(sanitized, sources(name)))])
    target = SerialTarget("sanitized", stream, farm.turbines, 120.0)
    try:
        verdict = verify(farm, target, faults=parse_faults("all", has_link=True))
    finally:
        target.close()

    assert verdict.summary()["failures"] == []
    assert "result: passed" in output_of([link_program(sanitized, sources(name), SELFTEST)])


@pytest.mark.parametrize("name", BOTH_MODES_AND_SOLVERS)
def test_built_as_cpp_by_clang_with_its_sanitizers_it_passes_the_self_test(sources, need, name):
    need("clang++")
    checks = "-fsanitize=address,undefined", "-fno-sanitize-recover=all"
    cpp = Toolchain(("clang++", "-O0", "-Wno-deprecated", "-ffp-contract=off", *checks))
    assert "result: passed" in output_of([link_program(cpp, sources(name), SELFTEST)])


@pytest.mark.parametrize("name", [*FARMS, "qoco"])
def test_it_takes_only_sqrt_fabs_and_mem_from_the_library_and_has_no_globals(sources, need, name):
    need("cortex-m7")
    files = sources(name)
    table = symbols(
        compile_objects(builds.CORTEX_M7, files, library_sources(files)), "arm-none-eabi-nm"
    )

    assert imported(table) <= LIBRARY
    assert {name for kind, name in table if kind in "bBdDcC"} == set()
    assert all(name.startswith("windmpc_") for kind, name in table if kind in "TR")


@pytest.mark.parametrize("name", BOTH_MODES_AND_SOLVERS)
def test_each_library_function_can_be_replaced(sources, need, name):
    need("gcc")
    files = sources(name) | {"include/own_library.h": (FIXTURES / "own_library.h").read_text()}
    freestanding = output_of(["gcc", "-print-file-name=include"]).strip()
    flags = ["-ffreestanding", "-nostdinc", "-isystem", freestanding, "-fno-stack-protector"]
    bare = Toolchain(("gcc", "-std=c99", *flags, '-DWINDMPC_PORT_HEADER="own_library.h"'))
    needed = imported(symbols(compile_objects(bare, files, library_sources(files))))

    own = {"own_sqrt", "own_fabs", "own_memcpy", "own_memset"}
    assert own <= needed <= own | {"memcpy", "memset", "_GLOBAL_OFFSET_TABLE_"}


@pytest.mark.parametrize("name", [*FARMS, "qoco"])
def test_no_recursion_and_no_growing_frames(sources, need, name):
    need("cortex-m7")
    graph = call_graph(sources(name))

    assert graph.frames["windmpc_step"] < graph.deepest("windmpc_step") <= 16_000
    assert graph.unmeasured() <= LIBRARY


@pytest.mark.parametrize(
    "callee",
    [
        "int b(int n) { return 3 + a(n); }",
        "static int c(int n) { return 3 + a(n); }"
        " int b(int n) { int (*volatile pointer)(int) = c; return 1 + pointer(n); }",
    ],
)
def test_the_call_graph_shows_recursion(need, callee):
    need("cortex-m7")
    files = {
        "src/a.c": "int b(int); int a(int n) { return n ? 2 * b(n - 1) : 1; }",
        "src/b.c": f"int a(int); {callee}",
    }
    with pytest.raises(CycleError):
        call_graph(files).deepest("a")


def test_three_farms_link_into_one_program(farms, need, tmp_path):
    need("gcc")
    quick, objects = Toolchain(("gcc", "-std=c99", "-ffp-contract=off")), []
    prefixes = {"north": "paper", "south_2": "large", "windmpc_west": "large"}
    for prefix, name in prefixes.items():
        files = source_files(farms(name), prefix)
        write_files(tmp_path, files)
        built = compile_objects(quick, files, library_sources(files))
        assert all(name.startswith(prefix) for kind, name in symbols(built) if kind in "TRDB")
        objects += built
    headers = "-Iinclude", "-Iselftest"
    output_of(["gcc", *STRICT, *headers, FIXTURES / "three_farms.c", *objects, "-lm"], tmp_path)

    expected = [f"{Controller(farms(name)).checksum:08x}" for name in prefixes.values()]
    assert output_of([tmp_path / "a.out"]).split() == expected


@pytest.mark.parametrize(
    ("file", "right", "wrong"),
    [
        ("src/windmpc_design.c", "/* shaft_weight */ ", "/* shaft_weight */ 1.5 * "),
        ("src/windmpc_design.c", "/* max_iterations */ ", "/* max_iterations */ 1 + 0 * "),
        ("selftest/windmpc_selftest_inputs.c", "WINDMPC_SELFTEST_NAN", "12.0"),
    ],
)
def test_the_self_test_can_fail(sources, file, right, wrong):
    files = sources("paper")
    assert right in files[file]
    files[file] = files[file].replace(right, wrong)
    program = link_program(Toolchain.host(), files, SELFTEST)
    run = subprocess.run([program], capture_output=True, text=True)

    assert run.returncode == 1 and "FAILED, first at step" in run.stdout
