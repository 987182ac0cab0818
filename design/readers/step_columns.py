"""Which columns of a step test's log hold set-points, powers and the meter."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from windmpc.design.errors import InputError
from windmpc.design.readers.table import Column, find_column, fold, listing

_SETPOINT = re.compile(
    r"set ?p(oin)?t|\bp?(sp|set|ref|cmd|dem|soll|lim)\b|soll|reference|command|target|limit"
    r"|demand|consign|vorgabe|request|curtail"
)
_METER = re.compile(r"meter|\b(poc|pcc|poi)\b|zahler|compteur|substation")
_POWER = re.compile(
    r"power|pwr|leistung|puissance|potencia|vermogen|effekt|output|istwert|measured|actual"
    r"|\b(p|p?act|p?meas|p?ist|pel|pout|[km]?w)\b"
)
_OTHER = re.compile(
    r"avail|possible|potential|reactive|apparent|blind|factor|rated|nominal|speed|pitch|torque|yaw"
    r"|volt|freq|energy|status|quality|flag|anemo|\bwind\b(?! ?(farm|park|turbine|power))"
    r"|\b(q|std|sd|min|max|[km]?var|[km]wh|rpm)\b"
)
_REPORTED = re.compile(r"\breported\b")
_SIMULATOR = {"farm power", "step time"}  # keys that only `windmpc simulate` writes together

Columns = tuple[Column, ...]


@dataclass(frozen=True)
class StepColumns:
    """`power` is as reported. The simulator's log also has true values, or only those."""

    setpoints: Columns
    power: Columns
    meter: Columns = ()
    true_power: Columns = ()
    true_wind: Columns = ()
    wind: Columns = ()
    available: Columns = ()


def _words(column: Column) -> str:
    """The name in lower case, with spaces around its numbers and between its camel's humps."""
    return fold(re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=\D)(?=\d)|(?<=\d)(?=\D)", " ", column.name))


def role(column: Column) -> str | None:
    """What the name suggests: "setpoint", "meter", "power" or none of them."""
    words = _words(column)
    if _OTHER.search(words):
        return None
    forms = ("setpoint", _SETPOINT), ("meter", _METER), ("power", _POWER)
    return next((name for name, form in forms if form.search(words)), None)


def _number(column: Column) -> tuple[str, ...]:
    """What tells one turbine's column from another's: the numbers in its name."""
    return tuple(digits.lstrip("0") for digits in re.findall(r"\d+", column.name))


def find_step_columns(
    path: Path,
    columns: Sequence[Column],
    setpoint: Sequence[str],
    power: Sequence[str],
    meter: str | None,
) -> StepColumns:
    """The named columns, and the others by their headings. `columns` leave out the time."""
    named = {
        "setpoint": _named(path, columns, setpoint),
        "power": _named(path, columns, power),
        "meter": (find_column(path, columns, meter),) if meter else (),
    }
    taken = Counter(column for found in named.values() for column in found)
    if twice := [column for column, count in taken.items() if count > 1]:
        raise InputError(f"{path}: {twice[0].name!r} is named twice; give each column one part")

    def found(part: str) -> Columns:
        return named[part] or tuple(c for c in columns if role(c) == part and c not in taken)

    def series(stem: str) -> Columns:
        return tuple(c for c in columns if re.fullmatch(rf"{stem} \d+", c.key))

    setpoints = named["setpoint"] or _turbines(found("setpoint"))
    powers, meters = named["power"] or _turbines(found("power")), found("meter")
    if len(meters) > 1:
        raise InputError(f"{path}: {listing(meters)} may each be the meter; name one with --meter")
    if not powers:
        powers, meters = meters, ()
    for part, chosen in (("setpoint", setpoints), ("power", powers)):
        if not chosen:
            raise InputError(
                f"{path}: found no {part} among the columns {listing(columns)}; name it with"
                f" --{part}"
            )

    simulated = set(series("power"))
    if not (series("reported power") or {column.key for column in columns} >= _SIMULATOR):
        simulated = set()
    true = tuple(column for column in powers if column in simulated)
    reported = tuple(column for column in powers if column not in simulated)
    if not true:
        return StepColumns(*_paired(path, setpoints, reported, bool(setpoint and power)), meters)
    setpoints, true = _paired(path, setpoints, true, False)
    numbers = [_number(column) for column in true]

    def alike(among: Columns) -> Columns:
        by_number = {_number(column): column for column in among}
        return tuple(map(by_number.__getitem__, numbers)) if set(numbers) <= set(by_number) else ()

    stems = "wind", "reported wind", "available"
    reported = alike(tuple(c for c in reported if _REPORTED.search(c.key)))
    return StepColumns(setpoints, reported, meters, true, *(alike(series(s)) for s in stems))


def _named(path: Path, columns: Sequence[Column], names: Sequence[str]) -> Columns:
    """The columns of these names, in which * stands for any text."""
    found: list[Column] = []
    for name in names:
        form = name.casefold().replace("[", "[[]")
        matches = [
            column
            for column in columns
            if fnmatchcase(column.name.casefold(), form) or fnmatchcase(column.key, form)
        ]
        found += matches if "*" in name and matches else [find_column(path, columns, name)]
    return tuple(dict.fromkeys(found))


def _turbines(columns: Columns) -> Columns:
    """Where turbines have columns of their own, the farm's totals are not needed."""
    return tuple(filter(_number, columns)) or columns


def _paired(
    path: Path, setpoints: Columns, powers: Columns, in_order: bool
) -> tuple[Columns, Columns]:
    """A power for each set-point, or one power for the sum of them all."""
    for label in (_number, _label):
        asked, given = ({label(c): c for c in group} for group in (setpoints, powers))
        shared = [key for key in asked if key in given]
        distinct = len(asked) == len(setpoints) and len(given) == len(powers)
        if distinct and shared and (not in_order or len(shared) == len(asked) == len(given)):
            return tuple(asked[key] for key in shared), tuple(given[key] for key in shared)
    total = len(powers) == 1 and (len(setpoints) == 1 or all(map(_number, setpoints)))
    if total or (in_order and len(powers) in (1, len(setpoints))):
        return setpoints, powers
    raise InputError(
        f"{path}: cannot pair the set-points {listing(setpoints)} with the powers"
        f" {listing(powers)}; give --setpoint and --power once for each turbine, in the same order"
    )


def _label(column: Column) -> tuple[str, ...]:
    """The words of a name that do not tell of its quantity, such as "north"."""
    words = _words(column).replace("set point", "setpoint").split()
    return tuple(w for w in words if not (_SETPOINT.search(w) or _POWER.search(w) or w == "active"))
