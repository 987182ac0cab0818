"""Turbine positions from windIO (plant schema, versions 1 and 2) and FLORIS input files."""

import re
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.models.layout import MAX_TURBINES, Layout, from_degrees
from windmpc.design.readers.numbers import AmbiguousNumberError, parse_number
from windmpc.design.readers.text import read_text

_DEEPEST_INCLUDE = 8


def read_positions(path: Path, limit: int) -> Layout:
    """The file is only parsed into nodes: no tag is run, and no include read unless needed."""
    root = _Node.read(path, limit)
    if (farm := root.get("farm")) and (x := farm.get("layout_x")) and (y := farm.get("layout_y")):
        return Layout(x.numbers(), y.numbers())

    farm = root.get("wind_farm") or root
    layouts = farm.get("layouts")
    if layouts is None:
        raise InputError(
            f"{path}: found neither windIO's layouts nor FLORIS's farm.layout_x and layout_y; give"
            " a wind farm or wind energy system file, or a FLORIS input file"
        )
    options = [layouts] if layouts.get("coordinates") else layouts.children()
    if len(options) != 1:
        raise layouts.error(f"has {len(options)} layouts; keep one")
    place = options[0].get("coordinates") or options[0]
    x, y, crs = place.get("x"), place.get("y"), place.get("crs")
    if x is None or y is None:
        raise place.error("has no coordinates with x and y; add them")
    east, north = x.numbers(), y.numbers()
    system = str(crs.node.value).casefold() if crs else ""
    if re.search(r"proj=(longlat|latlon)", system) and len(east) == len(north) > 0:
        if np.abs(north).max() > 90 or np.abs(east).max() > 360:
            raise place.error("crs says degrees, but x and y are not longitude and latitude")
        east, north = from_degrees(north, east)
    elif re.search(r"units=(?!m\b)", system):
        raise place.error("crs is not in metres; convert the positions to metres")
    return Layout(east, north)


class _Node:
    """A YAML node that knows its file and follows `!include`."""

    def __init__(self, node: Any, path: Path, limit: int) -> None:
        self.node, self.path, self.limit = node, path, limit

    @classmethod
    def read(cls, path: Path, limit: int, depth: int = 0) -> "_Node":
        text = re.sub(r"[^\S\n]", " ", read_text(path, limit).expandtabs(8))
        text = re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "", text)
        # libyaml is much quicker on long files; the Python parser words its errors better.
        loader = (
            yaml.CSafeLoader if len(text) > 100_000 and yaml.__with_libyaml__ else yaml.SafeLoader
        )
        try:
            nodes = [n for n in yaml.compose_all(text, loader) if n.value]
        except (yaml.YAMLError, RecursionError) as error:
            mark = getattr(error, "problem_mark", None)
            place = f"{path}, line {mark.line + 1}" if mark else str(path)
            problem = getattr(error, "problem", "it cannot be parsed")
            raise InputError(f"{place}: is not valid YAML: {problem}") from None
        if len(nodes) != 1:
            raise InputError(f"{path}: holds {len(nodes)} YAML documents; give one")
        return cls(None, path, limit)._enter(nodes[0], depth)

    def get(self, key: str) -> "_Node | None":
        if not isinstance(self.node, yaml.MappingNode):
            return None
        found = [v for k, v in self.node.value if str(k.value).strip().casefold() == key]
        if len(found) > 1:
            raise self._enter(found[1]).error(f"{key} is given twice; remove one")
        return self._enter(found[0]) if found else None

    def children(self) -> list["_Node"]:
        if isinstance(self.node, yaml.MappingNode):
            return [self._enter(value) for _, value in self.node.value]
        return [self._enter(item) for item in self.node.value if isinstance(item, yaml.Node)]

    def numbers(self) -> Floats:
        if not isinstance(self.node, yaml.SequenceNode):
            raise self.error("should be a list of numbers, one per turbine")
        if len(self.node.value) > MAX_TURBINES:
            raise self.error(f"has more values than the limit of {MAX_TURBINES} turbines")
        values = []
        for item in self.children():
            text = item.node.value if isinstance(item.node, yaml.ScalarNode) else "a list"
            try:
                values.append(parse_number(text.replace("_", ""), None if "," in text else "."))
            except AmbiguousNumberError:
                values.append(np.nan)
            if not abs(values[-1]) <= 1e8:
                raise item.error(f"{text[:40]!r} is not a position; give a plain number")
        return np.array(values, float)

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.path}, line {self.node.start_mark.line + 1}: {problem}")

    def _enter(self, node: Any, depth: int = 0) -> "_Node":
        entered = _Node(node, self.path, self.limit)
        if node.tag != "!include":
            return entered
        if depth == _DEEPEST_INCLUDE:
            raise entered.error("the includes go round in a circle; remove one")
        return self.read(self.path.parent / str(node.value), self.limit, depth + 1)
