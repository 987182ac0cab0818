"""One input file of OpenFAST, FAST.Farm, TurbSim or ROSCO, edited by the names of its entries."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Self, TypeAlias

from windmpc.design.errors import ToolchainError

Value: TypeAlias = bool | int | float | str | tuple[float, ...]

# A line is the value, then the name, which ROSCO puts behind "!", then a comment.
_VALUE = r'(?:"[^"\n]*"|[^\s"!]+)(?:[ \t,]+[-+.\d][^\s,]*)*'


class Deck:
    """The text of a file in ROSCO's package."""

    def __init__(self, path: Path) -> None:
        self._path, self.text = path, path.read_text("latin-1")

    def set(self, entries: Mapping[str, Value]) -> Self:
        """Replace the values of some entries."""
        for name, value in entries.items():
            line = rf"^[ \t]*{_VALUE}(?=[ \t]+(?:![ \t]*)?{re.escape(name)}(?:\s|$))"
            self._replace(name, line, _format(value))
        return self

    def set_outputs(self, channels: Iterable[str]) -> Self:
        """Replace the list of output channels."""
        lines = "".join(f'"{channel}"\n' for channel in channels)
        self._replace("OutList", r"^[ \t]*OutList\b[\s\S]*?^END", f"OutList\n{lines}END")
        return self

    def set_turbines(self, rows: Iterable[Iterable[Value]]) -> Self:
        """Replace FAST.Farm's table of turbines."""
        lines = "".join(" ".join(map(_format, row)) + "\n" for row in rows)
        self._replace("table of turbines", r'(?:^.*\.fst".*\n)+', lines)
        return self

    def write(self, path: Path) -> None:
        path.write_text(self.text, "latin-1")

    def _replace(self, name: str, pattern: str, new: str) -> None:
        self.text, count = re.subn(pattern, lambda _: new, self.text, flags=re.MULTILINE)
        if count != 1:
            raise ToolchainError(f"{self._path} has {count} entries called {name}, not one")


def _format(value: Value) -> str:
    if isinstance(value, str):
        return f'"{value}"'
    if isinstance(value, tuple):
        return " ".join(map(_format, value))
    return f"{value:.10g}" if isinstance(value, float) else str(value)
