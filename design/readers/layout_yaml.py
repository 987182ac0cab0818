"""Turbine positions from windIO (plant schema, versions 1 and 2), FLORIS and IEA Task 37 files."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.models.layout import MAX_TURBINES
from windmpc.design.readers.coordinates import LayoutKeys, Positions, mixed_types, on_the_ground
from windmpc.design.readers.numbers import AmbiguousNumberError, parse_number
from windmpc.design.readers.units import LENGTHS, factor
from windmpc.design.readers.yaml_nodes import Node


@dataclass(frozen=True)
class _Found:
    """A layout as one of the formats gives it."""

    what: str
    x: Floats
    y: Floats
    types: Node | None = None
    crs: Node | None = None
    unit: Node | None = None


def positions_in_yaml(path: Path, limit: int, keys: LayoutKeys) -> Positions:
    root = _only(Node.read(path, limit), "farms")
    found = _floris(root) or _windio(root) or _task_37(root)
    if found is None:
        raise InputError(
            f"{path}: found neither windIO's layouts, FLORIS's farm.layout_x and layout_y, nor IEA"
            " Task 37's definitions.position; give a file of one of these kinds"
        )
    metres = keys.metres
    if metres is None and found.unit and not (metres := factor(found.unit.text, LENGTHS)):
        raise found.unit.error(f"{found.unit.text[:40]!r} is no unit of length; give [farm] unit")
    try:
        layout = on_the_ground(found.x, found.y, keys.crs or _crs(found.crs), metres)
    except InputError as error:
        place = (
            f"{found.crs.path}, line {found.crs.node.start_mark.line + 1}" if found.crs else path
        )
        raise InputError(f"{path if keys.crs else place}: {error}") from None
    types = (
        [_type_name(item) for item in found.types.children()[:MAX_TURBINES]] if found.types else []
    )
    warnings = layout.warnings + mixed_types(types)
    return replace(layout, taken=f"{found.what} {layout.taken}", warnings=warnings)


def _floris(root: Node) -> _Found | None:
    if (farm := root.get("farm")) and (x := farm.get("layout_x")) and (y := farm.get("layout_y")):
        what = "FLORIS's layout_x and layout_y"
        return _Found(what, _numbers(_items(x)), _numbers(_items(y)), farm.get("turbine_type"))
    return None


def _windio(root: Node) -> _Found | None:
    farm = _only(root.get("wind_farm") or root, "farms")
    if (layouts := farm.get("layouts")) is None:
        return None
    if (place := layouts.get("coordinates")) is None:
        layouts = _single(layouts, "layouts")
        place = layouts.get("coordinates") or layouts
    x, y = place.get("x"), place.get("y")
    if x is None or y is None:
        raise place.error("has no coordinates with x and y; add them")
    crs = place.get("crs") or layouts.get("crs") or farm.get("crs")
    types = layouts.get("turbine_types")
    return _Found("windIO's x and y", _numbers(_items(x)), _numbers(_items(y)), types, crs)


def _task_37(root: Node) -> _Found | None:
    """Case studies 1 and 2 list xc and yc; 3 and 4 list pairs."""
    position = (definitions := root.get("definitions")) and definitions.get("position")
    if not position or (items := position.get("items")) is None:
        return None
    if (xc := items.get("xc")) and (yc := items.get("yc")):
        x, y = _items(xc), _items(yc)
    else:
        pairs = _items(items)
        for pair in pairs:
            if not pair.is_list or len(pair.node.value) != 2:
                raise pair.error("should be a position, as [x, y]")
        x, y = ([pair.children()[k] for pair in pairs] for k in range(2))
    return _Found("IEA Task 37's positions", _numbers(x), _numbers(y), unit=position.get("units"))


def _only(node: Node, things: str) -> Node:
    return _single(node, things) if node.is_list else node


def _single(node: Node, things: str) -> Node:
    if len(children := node.children()) != 1:
        raise node.error(f"has {len(children)} {things}; keep one")
    return children[0].entered()


def _crs(node: Node | None) -> str | None:
    if node and not node.text and node.children():
        raise InputError('crs should be one line of text, such as "EPSG:25832"')
    return node.text if node and node.text.strip() and not node.node.tag.endswith(":null") else None


def _type_name(item: Node) -> str:
    """A type is a name, a number, an included file, or FLORIS's whole description of it."""
    inner = None if item.text else item.get("turbine_type")
    return (inner or item).text


def _items(node: Node) -> list[Node]:
    if not node.is_list:
        raise node.error("should be a list of numbers, one per turbine")
    if len(node.node.value) > MAX_TURBINES:
        raise node.error(f"has more values than the limit of {MAX_TURBINES} turbines")
    return node.children()


def _numbers(items: Sequence[Node]) -> Floats:
    values = []
    for item in items:
        text = item.text or "a list"
        try:
            values.append(parse_number(text.replace("_", ""), None if "," in text else "."))
        except AmbiguousNumberError:
            values.append(np.nan)
        if not abs(values[-1]) <= 1e8:
            raise item.error(f"{text[:40]!r} is not a position; give a plain number")
    return np.array(values, float)
