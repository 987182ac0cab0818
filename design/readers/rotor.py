"""Cp and Ct tables in the text format of the ROSCO toolbox."""

import re
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.models.turbine import RotorTable
from windmpc.design.readers.numbers import is_number, parse_numbers
from windmpc.design.readers.text import MEGABYTE, read_text

MAX_BYTES = 5 * MEGABYTE
MAX_LINES = 10_000
_BETZ = 16 / 27
_HEADINGS = ("pitch angle", "tsr", "wind speed", "power", "thrust", "torque")


def read_rotor_table(path: Path) -> RotorTable:
    """Each block of numbers follows a heading such as `# Power coefficient`."""
    blocks = _blocks(path)
    for heading in ("pitch angle", "tsr", "power", "thrust"):
        if not blocks.get(heading):
            raise InputError(
                f"{path}: found no numbers under a heading that starts '# {heading}'; give the"
                " Cp_Ct_Cq text file that the ROSCO toolbox writes"
            )

    def axis(heading: str) -> Floats:
        values = np.concatenate([row for _, row in blocks[heading]])
        if len(values) < 4 or np.any(np.diff(values) <= 0):
            line = blocks[heading][0][0]
            raise InputError(f"{path}, line {line}: give at least 4 rising values of {heading}")
        return values

    pitch, ratios = axis("pitch angle"), axis("tsr")

    def matrix(heading: str) -> Floats:
        rows = blocks[heading]
        for line, row in rows:
            if len(row) != len(pitch) or len(rows) != len(ratios):
                raise InputError(
                    f"{path}, line {line}: the {heading} table has {len(rows)} rows and this one"
                    f" {len(row)} values; give {len(ratios)} rows (tip-speed ratios) of"
                    f" {len(pitch)} (pitch angles)"
                )
        return np.array([row for _, row in rows])

    table = RotorTable(ratios, pitch, matrix("power"), matrix("thrust"))
    if pitch[0] > 0 or pitch[-1] < 15 or ratios[0] < 0:
        raise InputError(
            f"{path}: pitch runs from {pitch[0]:g} to {pitch[-1]:g} and tip-speed ratio from"
            f" {ratios[0]:g}; give degrees from 0 to at least 15, and no negative ratio"
        )
    if not 0.2 <= table.best[1] <= _BETZ or not 0.3 <= table.ct.max() <= 5:
        raise InputError(
            f"{path}: the best Cp at 0° is {table.best[1]:.3g} and the highest Ct is"
            f" {table.ct.max():.3g}; give fractions (Cp from 0.2 to 16/27) under the right headings"
        )
    return table


def _blocks(path: Path) -> dict[str, list[tuple[int, Floats]]]:
    """The rows under each heading, with their line numbers."""
    blocks: dict[str, list[tuple[int, Floats]]] = {}
    heading = None
    lines = read_text(path, MAX_BYTES).split("\n", MAX_LINES)
    if len(lines) > MAX_LINES:
        raise InputError(f"{path}: has more lines than the limit of {MAX_LINES:,}; thin the table")
    for line, text in enumerate(lines, 1):
        text = text.replace('"', " ").strip().strip(",;")
        words = " ".join(text.lstrip("#!% ").casefold().split())
        if found := next((h for h in _HEADINGS if words.startswith(h)), None):
            if blocks.get(found):
                raise InputError(f"{path}, line {line}: a second {found} block; keep one")
            heading = found
            continue
        cells = [cell.rstrip(",") for cell in re.split(r"[\s;]+", text.split("#")[0]) if cell]
        if len(cells) == 1 and cells[0].count(",") > 1:
            cells = cells[0].split(",")
        if heading is None or not any(map(is_number, cells)):
            continue
        row = parse_numbers(cells, None, small=True)
        if np.isnan(row).any():
            cell = cells[int(np.isnan(row).argmax())]
            raise InputError(f"{path}, line {line}: {cell[:40]!r} is not a number; mend it")
        blocks.setdefault(heading, []).append((line, row))
    return blocks
