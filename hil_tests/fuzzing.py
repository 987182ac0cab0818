"""Coverage-guided fuzzing of the Modbus and serial parsers, with libFuzzer and the sanitizers.

python -m windmpc.hil_tests.fuzzing FOLDER [--seconds N]
"""

import argparse
import json
import math
import os
import re
import subprocess
import sys
from pathlib import Path

from windmpc.codegen.files import read_files
from windmpc.codegen.programs import Files, Toolchain, core_sources, link_program
from windmpc.design.errors import ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.export.folder import source_files

SHARES = {"modbus": 0.8, "serial": 0.2}  # of the time
_ROUND = 300  # s of wall time, at most, before the other target gets its turn
_CHECKS = "fuzzer,address,undefined,float-cast-overflow"
_CLANG = Toolchain(("clang", "-g", "-O1", f"-fsanitize={_CHECKS}", "-fno-sanitize-recover=all"))


def fuzzer(sources: Files, target: str) -> Path:
    """The target's executable, with a stand-in for the controller."""
    step = set(core_sources(sources)) - {"src/windmpc_design.c"}
    files = {name: text for name, text in sources.items() if name not in step}
    return link_program(_CLANG, files | read_files(Path(__file__).parent / "fuzz"), [f"{target}.c"])


def fuzz(program: Path, folder: Path, *limits: str) -> tuple[int, str | None]:
    """The executions, and the report of a finding. `folder` keeps the corpus and the finding."""
    (folder / "corpus").mkdir(parents=True, exist_ok=True)
    options = *limits, "-max_len=2048", "-timeout=60", "-print_final_stats=1"
    command = [str(program), "corpus", *options]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    (folder / "last.log").write_text(done.stderr, "utf-8")
    executions = re.search(r"number_of_executed_units: (\d+)", done.stderr)
    return int(executions[1]) if executions else 0, done.stderr[-4000:] if done.returncode else None


def _processor_seconds() -> float:
    return os.times().children_user + os.times().children_system


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="keeps the corpus, the log and any finding")
    parser.add_argument("--seconds", type=int, default=3600, help="of processor time, in all")
    arguments = parser.parse_args()
    try:
        sources = source_files(Farm.load("paper"))
        programs = {target: fuzzer(sources, target) for target in SHARES}
    except ToolchainError as error:
        parser.exit(2, f"error: {error}\n")
    seconds, executions = dict.fromkeys(SHARES, 0.0), dict.fromkeys(SHARES, 0)
    while sum(seconds.values()) < arguments.seconds:
        target = min(SHARES, key=lambda name: seconds[name] / SHARES[name])
        left = math.ceil(SHARES[target] * arguments.seconds - seconds[target])
        limit, start = f"-max_total_time={min(max(left, 1), _ROUND)}", _processor_seconds()
        count, finding = fuzz(programs[target], arguments.folder / target, limit)
        seconds[target] = round(seconds[target] + _processor_seconds() - start, 2)
        executions[target] += count
        print(json.dumps({"processor_seconds": seconds, "executions": executions}), flush=True)
        if finding:
            print(f"{finding}\nThe input is in {arguments.folder / target}.", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
