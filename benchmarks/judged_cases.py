"""The judge's verdict on the ordinary situations of `life_cases.py`, for this or an older release.

python -m windmpc.benchmarks.judged_cases [CASE ...] [--release PYTHON_OR_CHECKOUT]
"""

import argparse
import os
import pickle
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

import tomli_w

from windmpc.benchmarks.life_cases import CASES
from windmpc.bindings.controller import Controller
from windmpc.design.errors import InputError, ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher, SetBy, Status, StepResult
from windmpc.simulation.judge.verdict import Judgement, judge
from windmpc.simulation.lives.life import Life
from windmpc.simulation.loop import simulate

# Runs in the other release. It answers inputs with outputs, and None with a reset.
_WORKER = """
import os, pickle, sys
answers = os.fdopen(os.dup(1), "wb")
os.dup2(2, 1)
from windmpc import Controller, Farm
controller = Controller(Farm.load(sys.argv[1]))
while sys.stdin.buffer.peek(1):
    inputs = pickle.load(sys.stdin.buffer)
    if inputs is None:
        controller.reset()
        continue
    result = controller.step(**inputs)
    numbers = {"status": int(result.status), "set_by": int(result.set_by)}
    pickle.dump(vars(result) | numbers, answers)
    answers.flush()
"""


class _OtherRelease:
    """The controller in a worker. One with no output `limited` says that by its status."""

    def __init__(self, worker: "subprocess.Popen[bytes]") -> None:
        assert worker.stdin and worker.stdout
        self._inputs, self._answers = worker.stdin, worker.stdout

    def afresh(self, _: Farm) -> Dispatcher:
        self.reset()
        return self

    def reset(self) -> None:
        pickle.dump(None, self._inputs)

    def step(self, **inputs: Any) -> StepResult:
        pickle.dump(inputs, self._inputs)
        self._inputs.flush()
        answer = pickle.load(self._answers)
        status, set_by = Status(answer.pop("status")), SetBy(answer.pop("set_by"))
        answer.setdefault("limited", status == Status.LIMITED)
        return StepResult(status=status, set_by=set_by, **answer)


@contextmanager
def _release(where: str, life: Life) -> Iterator[Callable[[Farm], Dispatcher]]:
    """`where` is a Python that has the release installed, or a checkout to run with this one."""
    python, environment = where, {k: v for k, v in os.environ.items() if k != "PYTHONPATH"}
    if Path(where).is_dir():
        linked = Path(where).resolve() / ".typing"
        if not (linked / "windmpc").is_dir():
            raise InputError(f"{where} is not a checkout of windmpc: it has no .typing/windmpc")
        python, environment["PYTHONPATH"] = sys.executable, str(linked)
    told = {name: table for name, table in life.tables.items() if name != "simulation"}
    with tempfile.TemporaryDirectory() as scratch:
        path, pipe = Path(scratch) / "farm.toml", subprocess.PIPE
        path.write_text(tomli_w.dumps(told), "utf-8")
        command = [python, "-P", "-c", _WORKER, str(path)]
        try:
            with subprocess.Popen(command, stdin=pipe, stdout=pipe, env=environment) as worker:
                yield _OtherRelease(worker).afresh
        except (OSError, EOFError) as error:
            raise ToolchainError(f"the release of {where} does not answer: {error}") from error


def judged(life: Life, release: str | None = None) -> Judgement:
    """The plant and the judge are always this release's."""
    farm = life.farm()
    with _release(release, life) if release else nullcontext(Controller) as make:
        return judge(farm, simulate(farm, make(farm), life.seed), life.seed, make)


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"of: {', '.join(CASES)}")
    parser.add_argument("--release", metavar="PYTHON_OR_CHECKOUT", help="whose controller to judge")
    arguments, failed = parser.parse_args(argv), False
    if unknown := [name for name in arguments.cases if name not in CASES]:
        parser.error(f"there is no case {unknown[0]!r}; choose from {', '.join(CASES)}")
    for name in arguments.cases or CASES:
        try:
            judgement = judged(CASES[name], arguments.release)
        except (InputError, ToolchainError) as error:
            parser.exit(2, f"error: {error}\n")
        print(*(f"{name}: {line}" for line in str(judgement).splitlines()), sep="\n", flush=True)
        failed |= bool(judgement.broken)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
