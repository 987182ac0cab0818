"""From a `[turbine]` or `[types]` table, and the files that it names, to a `Turbine`."""

import math
from collections.abc import Callable

import numpy as np
from pydantic import ValidationError

from windmpc.design.errors import InputError
from windmpc.design.farm.own_turbine import design_turbine, with_controller
from windmpc.design.farm.turbine_table import CHANGING_KEYS, NEEDED_KEYS, TurbineTable
from windmpc.design.models.data_sheet import DataSheet
from windmpc.design.models.turbine import Turbine
from windmpc.design.readers.discon import Discon, read_discon
from windmpc.design.readers.toml import TomlFile, first_problem

_SAME = 0.02  # the share by which two files' figures for one turbine may differ


def own_keys(figures: TurbineTable) -> list[str]:
    """Those that describe a turbine of the user's own, and do not only change a built-in one."""
    return sorted(figures.model_fields_set - set(CHANGING_KEYS))


def read_turbine(
    file: TomlFile,
    place: tuple[str, ...],
    name: str,
    figures: TurbineTable,
    base: Turbine | Callable[[], DataSheet] | None,
    notes: list[str],
) -> Turbine:
    """`figures` is the table at `place`. It changes a `base` turbine, or a layout's sheet."""
    if isinstance(base, Turbine):
        turbine = base
    else:
        turbine, figures = _own_turbine(file, place, name, figures, base, notes)
    if figures.discon is None:
        with file.blame(*place):
            return with_controller(turbine, figures) if figures.model_fields_set else turbine
    if placed := sorted({"pitch_frequency", "pitch_damping"} & figures.model_fields_set):
        raise file.error((*place, placed[0]), "has no effect with discon; remove one")
    path = file.resolve(figures.discon)
    with file.blame(*place, "discon"):
        discon = read_discon(path)
        notes += [f"{path}: {note}" for note in discon.notes]
        return _under_rosco(turbine, discon, figures)


def _own_turbine(
    file: TomlFile,
    place: tuple[str, ...],
    name: str,
    figures: TurbineTable,
    in_layout: Callable[[], DataSheet] | None,
    notes: list[str],
) -> tuple[Turbine, TurbineTable]:
    from windmpc.design.farm.sheet_turbine import from_sheet
    from windmpc.design.readers.rotor import read_rotor_table

    own, rotor = own_keys(figures), None
    is_whole = set(NEEDED_KEYS) <= set(own)
    if not (is_whole or figures.power_curve or in_layout):
        key = next(key for key in NEEDED_KEYS if key not in own)
        cure = ", which needs this or power_curve" * (key == "rotor_table")
        reason = f"with {own[0]}, the table describes" if own else "the table must describe"
        raise file.error((*place, key), f"is missing; {reason} a turbine of your own{cure}")
    if figures.rotor_table is not None:
        with file.blame(*place, "rotor_table"):
            rotor = read_rotor_table(file.resolve(figures.rotor_table))
    if rotor and is_whole and not figures.power_curve:
        with file.blame(*place):
            return design_turbine(name, figures, rotor), figures
    said: list[str] = []
    with file.blame(*((*place, "power_curve") if figures.power_curve else ("farm", "layout"))):
        sheet = in_layout() if in_layout and not figures.power_curve else _sheet(file, figures)
        turbine, figures = from_sheet(name, sheet, figures, rotor, said)
    if turbine.guessed:
        said.append(f"guessed: {'; '.join(turbine.guessed)}")
    if turbine.unread:
        key = "rated_rotor_rpm" if "pitch" in turbine.unread else "gear_ratio"
        said.append(f"without {key}, the controller does not read {', '.join(turbine.unread)}")
    notes += [f"{file.path}: turbine {name[:60]!r}: {note}" for note in said]
    return turbine, figures


def _sheet(file: TomlFile, figures: TurbineTable) -> DataSheet:
    if isinstance(figures.power_curve, str):
        from windmpc.design.readers.sheet import read_sheet

        return read_sheet(file.resolve(figures.power_curve), figures.air_density)
    rows = np.array(figures.power_curve, float).T
    return DataSheet(rows[:2], 1e3, rows[::2] if len(rows) > 2 else None)


def _under_rosco(turbine: Turbine, discon: Discon, figures: TurbineTable) -> Turbine:
    for what, theirs, ours in (
        ("rated power", discon.rated_power / 1e6, turbine.rated_power / 1e6),
        ("gear ratio", discon.gear_ratio, turbine.gear_ratio),
        ("rated generator speed", discon.rated_speed, turbine.rated_speed),
    ):
        if not math.isclose(theirs, ours, rel_tol=_SAME):
            raise InputError(
                f"is for another turbine: its {what} is {theirs:.4g}, and this one's {ours:.4g}"
            )
    try:
        written = figures.model_dump(include=set(CHANGING_KEYS), exclude_unset=True)
        keys = dict(discon.keys)
        if figures.recovery_time == 0:
            keys |= {"torque_kp": None, "smoother_gain": None}
        return with_controller(turbine, TurbineTable(**keys | written))
    except ValidationError as error:
        place, problem = first_problem(error)
        raise InputError(f"gives a {place[0]} that cannot be used: {problem}") from None
