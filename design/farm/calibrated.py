"""What a calibration file adds to the farm file that names it. The farm file's own keys win."""

from collections.abc import Sequence

import numpy as np
from pydantic import ValidationError

from windmpc.design.errors import InputError
from windmpc.design.farm.file_tables import FarmFile
from windmpc.design.models.fleet import Fleet
from windmpc.design.models.turbine import Turbine
from windmpc.design.models.wake import mean_depth
from windmpc.design.readers.calibration_file import Calibration
from windmpc.design.readers.toml import first_problem

SAME_CURVE = 0.005


def reference_mw(turbine: Turbine) -> float:
    """A figure that changes with the power curve."""
    return float(f"{turbine.available_power(np.arange(4.0, 15.0)).mean() / 1e6:.5g}")


def for_turbines(found: Calibration, names: Sequence[str], fleet: Fleet) -> Calibration:
    """With its turbines in the farm's order."""
    by_name = {own.name: own for own in found.turbines}
    for name, reference in zip(names, fleet.each(reference_mw), strict=True):
        if name not in by_name:
            raise InputError(f"has no turbine {name!r}; run `windmpc calibrate` again")
        if abs(by_name[name].reference_mw / reference - 1) > SAME_CURVE:
            raise InputError(
                f"is for another power curve of turbine {name!r}; run `windmpc calibrate` again"
            )
    return found.model_copy(update={"turbines": tuple(by_name[name] for name in names)})


def with_calibration(tables: FarmFile, found: Calibration) -> FarmFile:
    added: dict[str, dict[str, object]] = {"site": {}, "simulation": {}, "year": {}}
    if meter := found.meter:
        added["simulation"] |= meter.model_dump()
        added["site"]["losses"] = min(round(meter.losses + meter.load_losses / 2, 5), 0.1)
    if found.wakes:
        added["simulation"]["wake_depth"] = min(
            round(mean_depth(found.wakes.far, found.wakes.near), 2), 3
        )
    if tables.simulation.plant != "builtin":
        added["simulation"].pop("wake_depth", None)
    if found.sectors and not tables.year.record:
        added["year"]["sectors"] = found.sectors
    if found.turbulence:
        added["year"]["turbulence"] = found.turbulence
    try:
        changed = {
            name: (table := getattr(tables, name)).model_validate(
                keys | table.model_dump(exclude_unset=True)
            )
            for name, keys in added.items()
        }
    except ValidationError as error:
        place, problem = first_problem(error)
        raise InputError(
            f"its {place[0] if place else 'table'} cannot be used: {problem}"
        ) from None
    return tables.model_copy(update=changed)
