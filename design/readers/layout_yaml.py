"""Turbine positions from windIO (plant schema, versions 1 and 2), FLORIS and IEA Task 37 files."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.models.data_sheet import DataSheet
from windmpc.design.models.layout import MAX_TURBINES
from windmpc.design.readers.coordinates import LayoutKeys, Positions, on_the_ground
from windmpc.design.readers.sheet_yaml import sheet_in_yaml
from windmpc.design.readers.units import LENGTHS, factor
from windmpc.design.readers.yaml_nodes import Node


@dataclass(frozen=True)
class _Found:
    """A layout as one of the formats gives it."""

    what: str
    x: Floats
    y: Floats
    crs: Node | None = None
    unit: Node | None = None
    labels: tuple[str, ...] = ()
    types: tuple[str, ...] = ()
    sheets: Mapping[str, Callable[[], DataSheet]] = field(default_factory=dict)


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
    return replace(
        layout,
        taken=f"{found.what} {layout.taken}",
        labels=found.labels,
        types=found.types * (len(layout.x) if len(found.types) == 1 else 1),
        sheets=found.sheets,
    )


def _floris(root: Node) -> _Found | None:
    if (farm := root.get("farm")) and (x := farm.get("layout_x")) and (y := farm.get("layout_y")):
        what = "FLORIS's layout_x and layout_y"
        items = _listed(farm.get("turbine_type"))
        types = tuple(map(_type_name, items))
        sheets = {
            name: partial(_floris_sheet, farm, item)
            for name, item in zip(types, items, strict=True)
        }
        return _Found(what, _numbers(_items(x)), _numbers(_items(y)), types=types, sheets=sheets)
    return None


def _floris_sheet(farm: Node, item: Node) -> DataSheet:
    """A type that is only named is a file in the farm's own library, or in FLORIS's."""
    if not item.text or item.node.tag == "!include":
        return sheet_in_yaml(item.entered())
    own, installed = farm.get("turbine_library_path"), find_spec("floris")
    folders = [farm.path.parent / (own.text if own else "")]
    folders += (
        [Path(installed.origin).parent / "turbine_library"]
        if installed and installed.origin
        else []
    )
    for folder in folders:
        if (path := folder / f"{item.text[:200]}.yaml").is_file():
            return sheet_in_yaml(Node.read(path, item.limit))
    raise item.error(f"the turbine {item.text[:40]!r} is in no file beside this one or in FLORIS")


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
    labels = tuple(item.text for item in _listed(layouts.get("turbine_identifiers")))
    types = tuple(map(_type_name, _listed(layouts.get("turbine_types"))))
    if not types and "turbines" in farm.names():
        types = ("turbine",)
    sheets = {name: partial(_windio_sheet, farm, name) for name in types}
    positions = _numbers(_items(x)), _numbers(_items(y))
    return _Found("windIO's x and y", *positions, crs, None, labels, types, sheets)


def _windio_sheet(farm: Node, name: str) -> DataSheet:
    types = farm.get("turbine_types")
    found = farm.get("turbines") if name == "turbine" else types and types.get(name.casefold())
    if not found:
        raise farm.error(f"turbine_types has no {name[:40]!r}; add it")
    return sheet_in_yaml(found)


def _listed(node: Node | None) -> list[Node]:
    return node.children()[: MAX_TURBINES + 1] if node else []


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
    return Path(item.text).stem if item.node.tag == "!include" else (inner or item).text


def _items(node: Node) -> list[Node]:
    if not node.is_list:
        raise node.error("should be a list of numbers, one per turbine")
    if len(node.node.value) > MAX_TURBINES:
        raise node.error(f"has more values than the limit of {MAX_TURBINES} turbines")
    return node.children()


def _numbers(items: Sequence[Node]) -> Floats:
    for item in items:
        with suppress(InputError):
            if abs(item.number) <= 1e8:
                continue
        raise item.error(f"{item.text[:40] or 'a list'!r} is not a position; give a plain number")
    return np.array([item.number for item in items], float)
