"""From `[farm] turbine` and the `[turbine]` table, and the files that it names, to a `Turbine`."""

import math

from pydantic import ValidationError

from windmpc.design.errors import InputError
from windmpc.design.farm.builtin_turbines import TURBINES
from windmpc.design.farm.file_tables import FarmFile
from windmpc.design.farm.own_turbine import design_turbine, with_controller
from windmpc.design.farm.turbine_table import CONTROL_KEYS, NEEDED_KEYS, TurbineTable
from windmpc.design.models.turbine import Turbine
from windmpc.design.readers.discon import Discon, read_discon
from windmpc.design.readers.toml import TomlFile, first_problem, nearest

_RESERVED = "nrel-5mw", "iea-15mw"  # a farm file of version 1 may give any other name to its own
_SAME = 0.02  # the share by which two files' figures for one turbine may differ


def read_turbine(file: TomlFile, tables: FarmFile, notes: list[str]) -> Turbine:
    """A `[turbine]` table with only the controller's keys changes the built-in turbine."""
    name, figures = tables.farm.turbine.strip().casefold(), tables.turbine or TurbineTable()
    named = "turbine" in tables.farm.model_fields_set
    own = sorted(figures.model_fields_set - set(CONTROL_KEYS))
    if not own and name not in TURBINES:
        problem = f"no turbine is called {tables.farm.turbine!r} (your own needs [turbine])"
        raise file.error(("farm", "turbine"), f"{problem}; {nearest(name, TURBINES)}")
    if own and named and name in _RESERVED:
        problem = f"names a built-in turbine, but [turbine] {own[0]} describes another; remove one"
        raise file.error(("farm", "turbine"), problem)

    if own:
        for key in NEEDED_KEYS:
            if key not in own:
                problem = f"is missing; with {own[0]}, the table describes a turbine of your own"
                raise file.error(("turbine", key), problem)
        from windmpc.design.readers.rotor import read_rotor_table

        with file.blame("turbine", "rotor_table"):
            rotor = read_rotor_table(file.resolve(str(figures.rotor_table)))
        with file.blame("turbine"):
            turbine = design_turbine(tables.farm.turbine if named else "custom", figures, rotor)
    else:
        turbine = TURBINES[name]()
    if figures.discon is not None:
        if placed := sorted({"pitch_frequency", "pitch_damping"} & set(own)):
            raise file.error(("turbine", placed[0]), "has no effect with discon; remove one")
        path = file.resolve(figures.discon)
        with file.blame("turbine", "discon"):
            discon = read_discon(path)
            turbine = _under_rosco(turbine, discon, figures)
        notes += [f"{path}: {note}" for note in discon.notes]
        return turbine
    with file.blame("turbine"):
        return with_controller(turbine, figures) if tables.turbine else turbine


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
        written = figures.model_dump(include=set(CONTROL_KEYS), exclude_unset=True)
        keys = dict(discon.keys)
        if figures.recovery_time == 0:
            keys |= {"torque_kp": None, "smoother_gain": None}
        return with_controller(turbine, TurbineTable(**keys | written))
    except ValidationError as error:
        place, problem = first_problem(error)
        raise InputError(f"gives a {place[0]} that cannot be used: {problem}") from None
