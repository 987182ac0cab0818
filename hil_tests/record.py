"""The record of a run: JSON Lines, with a header and then one line for each step.

Numbers are written in full, so a replay sends the same bits. Those that JSON lacks are the strings
"nan", "inf" and "-inf". The inputs from `meter` on are left out where they are not given, and
the outputs from `target` on where the target was not asked for them.
"""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.interface.signals import INPUT_FIELDS, Status, struct_dtype
from windmpc.hil_tests.target import Answer, Fault, GridAnswer, Struct

FORMAT, VERSION = "windmpc-record", 1
_NOT_GIVEN = {"meter": "nan", "frequency": "nan"} | dict.fromkeys(
    ("reserve", "has_reserve", "export_limit", "has_export_limit"), 0
)


@dataclass(frozen=True, eq=False)
class Step:
    """What was sent, what the target answered, and what it should have."""

    inputs: Struct
    fault: Fault | None
    answer: Answer
    reference: Answer


@dataclass(frozen=True, eq=False)
class Record:
    """A run, with the design and the target that made it."""

    farm: str
    turbines: int
    checksum: int
    target: str
    steps: list[Step]

    def lines(self) -> Iterator[str]:
        """The file's lines, with their ends."""
        header = {"format": FORMAT, "version": VERSION, "farm": self.farm}
        header |= {"turbines": self.turbines, "checksum": f"{self.checksum:08x}"}
        yield _line(header | {"target": self.target, "steps": len(self.steps)})
        for step in self.steps:
            inputs = {field.name: _plain(step.inputs[field.name]) for field in INPUT_FIELDS}
            inputs = {name: v for name, v in inputs.items() if v != _NOT_GIVEN.get(name)}
            answers = {"target": _output(step.answer), "reference": _output(step.reference)}
            yield _line({"fault": step.fault, "input": inputs} | answers)


def read_record(path: Path) -> Record:
    """Raises `InputError`, naming the line, unless the record is whole."""
    number = 1
    try:
        with path.open(encoding="utf-8-sig") as file:
            header = _header(path, file.readline(1 << 16))
            record = Record(
                str(header["farm"]),
                int(header["turbines"]),
                int(header["checksum"], 16),
                str(header["target"]),
                [],
            )
            promised = int(header["steps"])
            for line in file:
                number += 1
                if line.strip():
                    record.steps.append(_step(json.loads(line), record.turbines))
    except InputError:
        raise
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    except (ValueError, LookupError, TypeError, OverflowError, RecursionError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise InputError(f"{path}, line {number}: the record is damaged ({cause})") from error
    if len(record.steps) != promised or not promised:
        raise InputError(
            f"{path}: the header promises {promised} steps and {len(record.steps)} follow, so"
            " there is no whole run to replay; record it again"
        )
    return record


def _header(path: Path, line: str) -> dict[str, Any]:
    try:
        header = json.loads(line)
    except ValueError:
        header = None
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise InputError(f"{path} is not a record; write one with `windmpc verify --record`")
    if header.get("version") != VERSION:
        raise InputError(
            f"{path} is a record of version {header.get('version')}, and this windmpc reads"
            f" version {VERSION}; upgrade windmpc or record again"
        )
    return header


def _step(row: dict[str, Any], turbines: int) -> Step:
    values = [
        _numbers(_NOT_GIVEN | row["input"], field.name, (turbines,) if field.per_turbine else ())
        for field in INPUT_FIELDS
    ]
    with np.errstate(invalid="ignore"):
        inputs = np.array(tuple(values), struct_dtype(INPUT_FIELDS, turbines))
    fault = None if row["fault"] is None else Fault(row["fault"])
    reference = _answer(row["reference"], turbines)
    Status(reference.status)
    if not np.isfinite(reference.setpoints).all():
        raise ValueError("the reference's set-points are not finite")
    return Step(inputs, fault, _answer(row["target"], turbines), reference)


def _answer(output: dict[str, Any], turbines: int) -> Answer:
    setpoints = _numbers(output, "setpoints", (turbines,))
    rejected = _numbers(output, "rejected", (turbines,), np.int32)
    grid = GridAnswer.of(output) if "target" in output else None
    limited = int(output["limited"]) if "limited" in output else None
    uncertainty = float(output["uncertainty"]) if "uncertainty" in output else None
    numbers = int(output["status"]), int(output["iterations"])
    return Answer(
        setpoints, rejected, *numbers, grid=grid, limited=limited, uncertainty=uncertainty
    )


def _numbers(source: dict[str, Any], name: str, shape: tuple[int, ...], kind: type = float) -> Any:
    values: Any = np.array(source[name], kind)
    if values.shape != shape:
        raise ValueError(f"{name} has the wrong number of values")
    return values


def _output(answer: Answer) -> dict[str, Any]:
    names = ("setpoints", "rejected", "status", "iterations")
    values = {name: getattr(answer, name) for name in names}
    values |= answer.grid._asdict() if answer.grid else {}
    values |= {"limited": answer.limited, "uncertainty": answer.uncertainty}
    return {name: _plain(value) for name, value in values.items() if value is not None}


def _plain(values: Any) -> Any:
    numbers = [v if math.isfinite(v) else str(v) for v in np.ravel(values).tolist()]
    return numbers if np.ndim(values) else numbers[0]


def _line(data: dict[str, Any]) -> str:
    return json.dumps(data, separators=(",", ":"), allow_nan=False) + "\n"
