"""The shared constants, read from their Python module for the C header."""

import ast
import inspect
import re
from dataclasses import dataclass
from functools import cache

from windmpc.design.interface import constants


@dataclass(frozen=True)
class Constant:
    name: str
    value: float
    unit: str
    reason: str


@cache
def tuning_constants() -> list[Constant]:
    """In the module's order. Each assignment there is followed by "[unit] reason"."""
    _, *body = ast.parse(inspect.getsource(constants)).body
    found = []
    for assignment, note in zip(body[::2], body[1::2], strict=True):
        match assignment, note:
            case ast.Assign([ast.Name(name)]), ast.Expr(ast.Constant(str(text))) if (
                parts := re.fullmatch(r"\[(.+?)\] (.+)", text)
            ):
                found.append(Constant(name, getattr(constants, name), parts[1], parts[2]))
            case _:
                raise ValueError(f"constants.py, line {assignment.lineno}: give a unit and reason")
    return found
