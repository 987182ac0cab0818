"""What the commands share: arguments, consoles, JSON output, progress and safe writing.

Nothing heavy is imported here, so that `--help` is instant.
"""

import json
import logging
import math
import os
import shutil
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import Annotated, Any, TextIO

import typer
from rich.console import Console

from windmpc.design.errors import InputError

FarmArgument = Annotated[
    str,
    typer.Argument(
        metavar="FARM",
        help="A farm file, or: paper, row5, regulation, site, slow-site, grid80, mixed, fastfarm.",
    ),
]
JsonOption = Annotated[
    bool, typer.Option("--json", help="Print one JSON object, in SI units, and nothing else.")
]
TimeFormatOption = Annotated[
    str | None,
    typer.Option(
        metavar="FORM", help="The times' unit (s, ms, min, h, d), or a pattern such as %M:%S."
    ),
]
ByOption = Annotated[
    str | None,
    typer.Option(metavar="NAME", help="The column that tells turbines' rows apart, or none."),
]
SeedOption = Annotated[int, typer.Option(min=0, help="Seed of the simulated wind.")]
DurationOption = Annotated[
    int | None,
    typer.Option(min=10, max=31 * 86_400, help="Seconds to run, in place of the farm file's."),
]

# Markup is off, so that brackets in a user's text, or in "[wind]", are printed as they are.
console = Console(markup=False, highlight=False, emoji=False)
messages = Console(markup=False, highlight=False, emoji=False, stderr=True, soft_wrap=True)

_json_streams: list[TextIO] = []


@contextmanager
def stdout_kept_for_json() -> Iterator[None]:
    """Send all that libraries and child processes print to standard error instead."""
    sys.stdout.flush()
    try:
        is_file = sys.stdout.fileno() == 1
    except (OSError, ValueError):
        is_file = False
    stream = os.fdopen(os.dup(1), "w") if is_file else sys.stdout
    if is_file:
        os.dup2(2, 1)
    _json_streams.append(stream)
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        _json_streams.pop()
        if is_file:
            sys.stdout.flush()
            os.dup2(stream.fileno(), 1)
            stream.close()


@contextmanager
def notes_shown() -> Iterator[None]:
    """Print all that the package logs, which includes what it took from each table."""
    log, handler = logging.getLogger("windmpc"), logging.StreamHandler(sys.stderr)
    level = log.level
    log.setLevel(logging.INFO)
    log.addHandler(handler)
    try:
        yield
    finally:
        log.removeHandler(handler)
        log.setLevel(level)


def print_json(data: Mapping[str, Any]) -> None:
    """The one object of `--json`. Takes numpy values and paths; NaN and infinity become null."""
    stream = _json_streams[-1] if _json_streams else sys.stdout
    print(json.dumps(_plain(data), indent=2, allow_nan=False), file=stream, flush=True)


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return str(value) if isinstance(value, os.PathLike) else value


@contextmanager
def progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    """Yields a function to call after each unit of work.

    Standard error shows a bar on a terminal, and a line for every quarter elsewhere.
    """
    if not messages.is_terminal:
        done = 0

        def count() -> None:
            nonlocal done
            done += 1
            if 4 * done // total > 4 * (done - 1) // total:
                messages.print(f"{label}: {done} of {total}")

        yield count
        return

    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = "{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, console=messages, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(label, total=total)
        yield lambda: bar.advance(task)


def check_outputs(*paths: Path | None, inputs: tuple[str | Path, ...] = ()) -> None:
    """Before the work starts, refuse output files that cannot be written or would clobber input."""
    taken = {os.path.realpath(path) for path in inputs}
    for path in filter(None, paths):
        target = Path(os.path.realpath(path))
        try:
            if str(target) in taken:
                problem = "the command already uses that file; choose another name"
            elif target.is_dir():
                problem = "it is a folder; give a file name"
            elif target.exists() and not target.is_file():
                problem = "it is not a regular file; choose another name"
            elif not target.parent.is_dir():
                problem = f"there is no folder {path.parent}; create it first"
            elif not os.access(target.parent, os.W_OK | os.X_OK):
                problem = f"the folder {path.parent} is read-only; choose another"
            elif target.exists() and not os.access(target, os.W_OK):
                problem = "the file is read-only; choose another name"
            else:
                taken.add(str(target))
                continue
        except OSError as error:
            problem = str(error.strerror)
        raise InputError(f"cannot write {path}: {problem}")


@contextmanager
def atomic_file(path: Path) -> Iterator[Path]:
    """Yields a temporary path to write, which replaces `path` only if the block succeeds."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".windmpc-{os.urandom(6).hex()}")
    try:
        try:
            yield temporary
            with suppress(OSError):  # there is no old file, or the file system has no modes
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from error


def write_text(path: Path, text: str) -> None:
    """Write UTF-8 text whole or not at all."""
    with atomic_file(path) as temporary:
        temporary.write_text(text, "utf-8", errors="replace", newline="\n")
