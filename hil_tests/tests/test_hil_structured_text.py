"""The Structured Text, as far as it can be checked without a vendor's run-time."""

import ctypes
import re
import subprocess
from pathlib import Path

import pytest

from windmpc import Controller
from windmpc.codegen.files import write_files
from windmpc.codegen.programs import Toolchain, compile_objects, link_program
from windmpc.export.folder import package_files, run_selftest
from windmpc.hil_tests import builds

blark = pytest.importorskip("blark")

SIZES = {"LREAL": 8, "DINT": 4}
C_TYPES = {"POINTER TO BYTE": "uint8_t *", "UDINT": "uint32_t", "DINT": "int32_t"}


@pytest.fixture(scope="module", params=["row5", "large"])
def package(request, farms, sources):
    files = sources(request.param)
    return package_files(farms(request.param), files, run_selftest(files))


def parse(text):
    result = blark.parse_source_code(text)
    assert result.exception is None, result.exception
    return {str(item.name): item for item in map(unwrap, result.transform().items)}


def unwrap(item):
    return getattr(item, "declaration", item)


def test_blark_accepts_it_and_would_notice_a_slip(package):
    text = package["codesys/windmpc.st"]
    names = "input", "output", "start_cext", "step_cext", "dispatcher"

    assert list(parse(text)) == [f"windmpc_{name}" for name in names]
    assert blark.parse_source_code(text.replace("END_IF", "", 1)).exception is not None


def layout_claims(struct):
    """C conditions that hold if the header has the layout that pack_mode 8 gives `struct`."""
    offset = 0
    for member in struct.declarations:
        line = str(member).splitlines()[-1]
        name, count, kind = re.fullmatch(
            r"(\w+) : (?:ARRAY ?\[1\.\.(\d+)\] OF )?(\w+)", line
        ).groups()
        offset += -offset % SIZES[kind]
        size, c_type = SIZES[kind] * int(count or 1), {"LREAL": "double", "DINT": "int32_t"}[kind]
        field = f"(({struct.name} *)0)->{name}"
        yield f"offsetof({struct.name}, {name}) == {offset} && sizeof {field} == {size}"
        yield f"_Generic({field}{'[0]' if count else ''}, {c_type}: 1, default: 0)"
        offset += size
    yield f"sizeof({struct.name}) == {offset + -offset % 8}"


@pytest.mark.parametrize("target", ["host", "armhf", "cortex-m7"])
def test_its_structs_and_memory_match_the_header(package, need, target):
    need(target)
    toolchain = {"host": Toolchain.host(), "armhf": builds.ARMHF, "cortex-m7": builds.CORTEX_M7}
    text = package["codesys/windmpc.st"]
    items = parse(text)
    claims = [*layout_claims(items["windmpc_input"]), *layout_claims(items["windmpc_output"])]
    claims.append(f"sizeof(instance) <= 8 * {memory_words(text)}")
    check = '#include <stddef.h>\n#include "codesys/glue.h"\n'
    check += "".join(f'_Static_assert({claim}, "{claim}");\n' for claim in claims)
    files = package | {"codesys/glue.h": package["codesys/windmpc_plc.c"], "check.c": check}
    c11 = Toolchain((*toolchain[target].command, "-std=c11"))

    assert len(claims) > 30 and compile_objects(c11, files, ["check.c"])[0].is_file()


def memory_words(text):
    return re.search(r"memory : ARRAY\[1\.\.(\d+)\] OF LREAL", text)[1]


def sdk_declarations(text):
    """For each external function, a struct of its inputs and then its result."""
    lines = ["#include <stdint.h>", f"#define MEMORY_WORDS {memory_words(text)}"]
    lines.append(f"#define CHECKSUM 0x{re.search(r'16#([0-9A-F]+)', text)[1]}u")
    for name, result, inputs in re.findall(r"(?s)\nFUNCTION (\w+) : (\w+)(.*?)END_VAR", text):
        members = [*re.findall(r"(\w+) : ([A-Z ]+);", inputs), (name, result)]
        body = " ".join(f"{C_TYPES[kind]} {member};" for member, kind in members)
        lines.append(f"typedef struct {{ {body} }} {name}_struct;")
    return "\n".join(lines) + "\n"


def test_its_makefile_gives_one_object_for_a_shared_library(farms, sources, need, tmp_path):
    need("make", "gcc")
    files = package_files(farms("paper"), sources("paper"), run_selftest(sources("paper")))
    stub = sdk_declarations(files["codesys/windmpc.st"]) + "#define CDECL\n#define CDECL_EXT\n"
    write_files(tmp_path / "controller", files)
    write_files(
        tmp_path / "sdk", {"stub.c": stub + '#include "../controller/codesys/windmpc_cext.c"'}
    )
    for command in (
        "make -f ../controller/codesys/windmpc_plc.mk CC=gcc CFLAGS=-O0",
        "gcc -shared -fPIC -Wl,--no-undefined stub.c windmpc_plc.o -lm -o library.so",
    ):
        subprocess.run(command.split(), cwd=tmp_path / "sdk", check=True)
    memory = (ctypes.c_double * int(memory_words(files["codesys/windmpc.st"])))()
    start = ctypes.CDLL(tmp_path / "sdk" / "library.so").windmpc_plc_start
    checksum = ctypes.c_uint32(Controller(farms("paper")).checksum)

    assert start(memory, ctypes.sizeof(memory), 4096, 4096, checksum) == 0


def test_the_glue_steps_and_refuses_what_it_must(package, sanitized):
    files = package | {
        "declarations.h": sdk_declarations(package["codesys/windmpc.st"]),
        "host.c": (Path(__file__).parent / "c" / "codesys_host.c").read_text(),
    }
    files["codesys/windmpc_cext.h"] = files.pop("codesys/windmpc_cext.c")
    files["host.c"] = files["host.c"].replace("windmpc_cext.c", "windmpc_cext.h")
    selftest = [f"selftest/windmpc_selftest{part}.c" for part in ("", "_inputs", "_answers")]
    program = link_program(sanitized, files, ["host.c", "codesys/windmpc_plc.c", *selftest])
    printed = subprocess.run([program], capture_output=True, text=True, check=True).stdout
    results = {label: int(value) for label, value in map(str.split, printed.splitlines())}

    assert abs(results.pop("error")) <= 1000
    assert results == {
        "unstarted": 4,
        "small": 2,
        "unaligned": 2,
        "other_design": 1,
        "after_refusal": 4,
        "start": 0,
        "step": 0,
        "moved": 4,
    }
