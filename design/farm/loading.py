"""From a farm file, and the files that it names, to the checked parts of a `Farm`."""

import logging
from importlib.resources import files
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.farm.calibrated import for_turbines, with_calibration
from windmpc.design.farm.controller_table import ControllerSettings
from windmpc.design.farm.file_tables import VERSION, DemandTable, FarmFile, FarmTable, WindTable
from windmpc.design.farm.fleet_loading import Types, read_names
from windmpc.design.farm.grid_table import USUAL_THRESHOLD
from windmpc.design.farm.simulation_tables import SimulationSettings
from windmpc.design.farm.site_table import SiteSettings
from windmpc.design.farm.year_table import YearSettings
from windmpc.design.interface import constants as tuning
from windmpc.design.models.demand import Demand
from windmpc.design.models.fleet import Fleet
from windmpc.design.models.layout import numbered
from windmpc.design.models.turbine import Turbine
from windmpc.design.models.wind import Wind
from windmpc.design.readers.calibration_file import read_calibration
from windmpc.design.readers.coordinates import LayoutKeys, Positions, on_the_ground
from windmpc.design.readers.toml import TomlFile
from windmpc.design.readers.toml_table import TomlTable

if TYPE_CHECKING:
    from windmpc.design.readers.signal import Signal

_LOG = logging.getLogger("windmpc")
_TABLE_KEYS = {"time_column", "interval", "time_format", "by"}
_DEFAULT_LONGEST = 86_400  # s; a longer signal needs an explicit duration to be run in full


def examples() -> dict[str, Path]:
    """The shipped farm files, by name."""
    folder = Path(str(files("windmpc.examples")))
    return {path.stem: path for path in sorted(folder.glob("*.toml"))}


def read_farm_file(source: str | PathLike[str], calibrated: bool = True) -> dict[str, Any]:
    """The members of `Farm`, from a farm file or a shipped example's name.

    What was assumed or left out goes to the logger `windmpc`: by default, to standard error.
    What was taken from each table goes there too, at the level INFO.
    Unless `calibrated`, a calibration that it names is not read.
    """
    notes: list[str] = []
    file = TomlFile(_locate(source))
    tables = file.validate(FarmFile, VERSION)
    layout = _layout(file, tables.farm)
    types, warnings = Types(file, tables, layout, notes), list(layout.warnings)
    fleet, names = types.fleet(warnings), read_names(file, tables, layout, warnings)
    real_types = _real_types(file, tables.simulation, types, fleet)
    types.refuse_unused()
    _check_spacing(file, tables.farm, layout, fleet, warnings)
    calibration = None
    if calibrated and tables.farm.calibration is not None:
        with file.blame("farm", "calibration"):
            found = read_calibration(file.resolve(tables.farm.calibration))
            calibration = for_turbines(found, names or numbered(len(layout.x)), fleet)
            tables = with_calibration(tables, calibration)
    rating = float(fleet.rated_power.sum())
    demand = _demand(file, tables.demand, rating, notes)
    wind = _wind(file, tables.wind, notes)
    simulation = _simulation(file, tables.simulation, demand, wind, notes)
    share = demand.nominal / len(layout.x)
    if tables.controller.mode == "paper" and len(fleet.types) > 1:
        problem = 'the published problem has one type of turbine; set mode = "farm"'
        raise file.error(("controller", "mode"), problem)
    _check_controller(file, tables.controller, fleet.rated_power.min() / 1e6, share / 1e6)
    _check_grid(file, tables, rating / 1e6)
    _check_signals(file, tables.site, fleet)
    if tables.controller.mode == "paper" and tables.site != SiteSettings():
        notes.append(f"{file.path}: paper mode takes no notice of [site]; only the plant has it")
    if tables.controller.wake_preview:
        notes.append(f"{file.path}: [controller] wake_preview has no effect; remove it")
    if (grid := tables.grid) and grid.nominal_hz == 60:
        unset = [key for key in ("over_hz", "under_hz") if getattr(grid, key) is None]
        if unset:
            notes.append(
                f"{file.path}: without [grid] {' and '.join(unset)}, the droop starts"
                f" {USUAL_THRESHOLD:g} Hz from nominal, as in Continental Europe. IEEE 1547's"
                " default is 0.036 Hz; set what your grid code asks for"
            )
    for note in notes:
        _LOG.warning("note: %s", note)
    return {
        "name": file.path.stem,
        "turbine": fleet.types[0],
        "other_types": fleet.types[1:],
        "type_of": tuple(fleet.type_of.tolist()) if len(fleet.types) > 1 else (),
        "real_types": real_types,
        "given_names": names,
        "calibration": calibration,
        "x": layout.x,
        "y": layout.y,
        "demand": demand,
        "wind": wind,
        "controller": tables.controller,
        "simulation": simulation,
        "baselines": tables.baselines,
        "site": tables.site,
        "grid": tables.grid,
        "gridtest": tables.gridtest,
        "year": _year(file, tables.year),
    }


def _year(file: TomlFile, table: YearSettings) -> YearSettings:
    """With the record's whole path. Only `assess` reads it."""
    if table.record is None:
        return table
    return table.model_copy(update={"record": str(file.resolve(table.record).absolute())})


def _locate(source: str | PathLike[str]) -> Path:
    path, shipped = Path(source), examples()
    try:
        if path.is_file():
            return path
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    if str(source).casefold() in shipped:
        return shipped[str(source).casefold()]
    raise InputError(
        f"{path}: there is no such farm file; give a path, or an example ({', '.join(shipped)}),"
        " or write one with `windmpc init`"
    )


def _refuse_idle(file: TomlFile, name: str, table: TomlTable, keys: set[str], needs: str) -> None:
    """Refuse keys that would be ignored."""
    if idle := sorted(keys & table.model_fields_set):
        raise file.error((name, idle[0]), f"has no effect without {needs}; add that or remove it")


def _say_taken(path: Path, taken: dict[str, str]) -> None:
    _LOG.info("read: %s: %s", path, "; ".join(f"{what}: {how}" for what, how in taken.items()))


def _layout(file: TomlFile, table: FarmTable) -> Positions:
    from windmpc.design.readers.units import LENGTHS, factor

    metres = factor(table.unit or "", LENGTHS)
    if table.layout is not None:
        if table.x is not None or table.y is not None:
            raise file.error(("farm", "layout"), "give either layout, or x and y, not both")
        if table.x_column is None or table.y_column is None:
            _refuse_idle(file, "farm", table, {"x_column", "y_column"}, "the other column")

        from windmpc.design.readers.layout import read_layout

        with file.blame("farm", "layout"):
            path = file.resolve(table.layout)
            keys = LayoutKeys(table.x_column, table.y_column, table.crs, metres)
            layout = read_layout(path, 0.0, keys)
    elif table.x is None or table.y is None:
        problem = 'is missing; give x = [...] and y = [...] in metres, or layout = "FILE"'
        raise file.error(("farm", "x" if table.x is None else "y"), problem)
    else:
        _refuse_idle(file, "farm", table, {"x_column", "y_column"}, "layout")
        with file.blame("farm", "x"):
            path = file.path
            layout = on_the_ground(np.array(table.x), np.array(table.y), table.crs, metres)
            layout.check(0.0)
    if table.layout or table.crs:
        _say_taken(path, {f"{len(layout.x)} turbine(s)": layout.taken})
    return layout


def _check_spacing(
    file: TomlFile, table: FarmTable, layout: Positions, fleet: Fleet, warnings: list[str]
) -> None:
    """Also gives the `warnings` about the layout."""
    path = file.resolve(table.layout) if table.layout else file.path
    try:
        layout.check(2 * fleet.rotor_radius)
    except InputError as error:
        place = ("farm", "layout" if table.layout else "x")
        raise file.error(place, f"{path}: {error}" if table.layout else str(error)) from None
    for warning in warnings:
        _LOG.warning("warning: %s: %s", path, warning)


def _real_types(
    file: TomlFile, settings: SimulationSettings, types: Types, fleet: Fleet
) -> tuple[Turbine, ...]:
    """What the plant has for each of the fleet's types."""
    place = ("simulation", "real_types")
    if not settings.real_types:
        return ()
    if len(settings.real_types) != len(fleet.types):
        names = ", ".join(repr(turbine.name) for turbine in fleet.types)
        raise file.error(place, f"should name one turbine for each of {names}, in that order")
    real = tuple(types.named(name, place) for name in settings.real_types)
    for told, own in zip(fleet.types, real, strict=True):
        if abs(own.rated_power / told.rated_power - 1) > 1e-3:
            raise file.error(place, f"{own.name!r} has not the rated power of {told.name!r}")
    return real


def _check_signals(file: TomlFile, site: SiteSettings, fleet: Fleet) -> None:
    for turbine in fleet.types:
        if {"wind", "rotor_speed", "generator_speed"} <= {*site.missing, *turbine.unread}:
            problem = f"leaves nothing that shows the wind of {turbine.name!r}"
            raise file.error(
                ("site", "missing"), f"{problem}; give its rated_rotor_rpm and gear_ratio"
            )


def _demand(file: TomlFile, table: DemandTable, capacity: float, notes: list[str]) -> Demand:
    signal = None
    if table.signal is None:
        _refuse_idle(file, "demand", table, {"amplitude_mw", "column", *_TABLE_KEYS}, "signal")
    if table.steps is not None:
        key = "steps"
        if table.power_mw is not None or table.signal is not None:
            raise file.error(("demand", key), "give steps alone, without power_mw or signal")
        times, power = np.array(table.steps, float).T
        if times[0] != 0 or np.any(np.diff(times) <= 0):
            raise file.error(("demand", key), "give [second, MW] pairs, rising from second 0")
        demand = Demand(times, power * 1e6)
    elif table.power_mw is None:
        raise file.error(("demand", "power_mw"), "is missing; give the farm's demand, or steps")
    elif table.signal is None:
        key, demand = "power_mw", Demand.constant(table.power_mw * 1e6)
    else:
        key, base = "amplitude_mw", table.power_mw * 1e6
        if not table.amplitude_mw:
            raise file.error(("demand", key), "give the MW that a signal of 1 adds to power_mw")

        from windmpc.design.readers.signal import read_signal

        with file.blame("demand", "signal"):
            path = file.resolve(table.signal)
            signal = read_signal(path, table.column, **table.model_dump(include=_TABLE_KEYS))
        _say_taken(path, signal.taken)
        notes += [f"{path}: {note}" for note in signal.notes]
        power = base + table.amplitude_mw * 1e6 * signal.values
        demand = Demand(signal.times, power, base, float(signal.times[-1]))

    # More than the farm can give is a way to ask for everything; ten times more is a wrong unit.
    wrong = np.flatnonzero(~((demand.power >= 0) & (demand.power <= 10 * capacity)))
    if len(wrong):
        raise file.error(
            ("demand", key),
            f"the demand is {demand.power[wrong[0]] / 1e6:g} MW at {demand.times[wrong[0]]:g} s,"
            f" but the farm gives from 0 to {capacity / 1e6:g} MW; check the value and its unit"
            + (f": the signal {signal.range}" if signal else ""),
        )
    if signal and not signal.is_share:
        _doubt_scale(path, signal, demand, capacity)
    return demand


def _doubt_scale(path: Path, signal: "Signal", demand: Demand, capacity: float) -> None:
    """A signal beyond ±1 may be a power in kW, with an amplitude to match, or in a wrong unit."""
    if signal.is_hertz_or_percent or demand.power.max() > capacity:
        _LOG.warning(
            "warning: %s",
            f"{path}: the signal {signal.range}, not within ±1, so the demand is"
            f" {demand.power.min() / 1e6:.4g} to {demand.power.max() / 1e6:.4g} MW of the farm's"
            f" {capacity / 1e6:g} MW; check its unit, and amplitude_mw",
        )


def _wind(file: TomlFile, table: WindTable, notes: list[str]) -> Wind:
    values = table.model_dump(include={"speed", "turbulence_intensity", "shear"})
    if table.record is None:
        _refuse_idle(file, "wind", table, {"unit", *_TABLE_KEYS}, "record")
        if table.model is None:
            _refuse_idle(file, "wind", table, {"column"}, "record or model")
    else:
        from windmpc.design.readers.record import read_record

        with file.blame("wind", "record"):
            path = file.resolve(table.record)
            keys = table.model_dump(include=_TABLE_KEYS)
            logged = read_record(path, table.column, table.unit, **keys)
            record, said = logged.replay(path)
        _say_taken(path, dict(logged.taken))
        notes += [f"{path}: {note}" for note in said]
        mean = float(record.mean())
        if "speed" in table.model_fields_set and abs(table.speed - mean) > 0.1 * mean:
            notes.append(
                f"{file.path}: the controller is designed for speed = {table.speed:g}, but the"
                f" record's mean is {mean:.3g} m/s; remove speed to design for the record"
            )
        own = {"speed": mean, "turbulence_intensity": float(record.std()) / mean}
        values |= {key: own[key] for key in own.keys() - table.model_fields_set}
        values["record"] = record
    if table.model is not None:
        from windmpc.design.readers.model_file import read_model

        with file.blame("wind", "model"):
            values["model"] = read_model(file.resolve(table.model), table.column)
    return Wind(direction=table.direction % 360, **values)


def _simulation(
    file: TomlFile, settings: SimulationSettings, demand: Demand, wind: Wind, notes: list[str]
) -> SimulationSettings:
    """The settings, with a duration that the signal and the record both cover."""
    lengths: dict[str, int] = {}
    if demand.end is not None:
        lengths["the demand's signal"] = int(demand.end + 1e-6)
    if wind.record is not None:
        lengths["the wind record's longest stretch with no gap"] = len(wind.record)
    if not lengths:
        return settings
    what, length = min(lengths.items(), key=lambda item: item[1])
    place = ("simulation", "duration")
    if "duration" in settings.model_fields_set:
        if settings.duration > length:
            raise file.error(place, f"{what} lasts only {length} s; give at most that")
        return settings
    duration = min(length, settings.duration if demand.end is None else _DEFAULT_LONGEST)
    if duration < (usual := lengths.get("the demand's signal", settings.duration)):
        why = f"as {what} does" if duration == length else "unless [simulation] duration is set"
        notes.append(f"{file.path}: a run ends after {duration:,} s, not {usual:,} s, {why}")
    try:
        return SimulationSettings.model_validate(settings.model_dump() | {"duration": duration})
    except ValueError:
        raise file.error(place, f"{what} lasts only {length} s; give a longer one") from None


def _check_controller(
    file: TomlFile, settings: ControllerSettings, rated: float, share: float
) -> None:
    """`rated`, of the smallest type, and `share`, the nominal demand per turbine, are in MW."""
    most = tuning.HIGHEST_MIN_POWER
    if settings.min_power_mw > most * rated:
        problem = (
            f"is per turbine; give at most {100 * most:g} % of rated power, {most * rated:g} MW"
        )
        raise file.error(("controller", "min_power_mw"), problem)
    if settings.mode != "paper":
        return
    for key in ("ramp_mw_per_s", "min_power_mw"):
        if key in settings.model_fields_set and getattr(settings, key):
            problem = 'the published problem has no such thing; remove it, or set mode = "farm"'
            raise file.error(("controller", key), problem)
    if not 0 < share < rated:
        raise file.error(
            ("demand", "power_mw"),
            f"paper mode needs a share per turbine above 0 and under the rated {rated:g} MW, not"
            f' {share:g} MW; change the demand, or set mode = "farm"',
        )


def _check_grid(file: TomlFile, tables: FarmFile, rating: float) -> None:
    """`rating` is the farm's, in MW."""
    if tables.grid is None:
        return
    if tables.controller.mode == "paper":
        problem = 'the published problem has no [grid] functions; remove them, or set mode = "farm"'
        raise file.error(("controller", "mode"), problem)
    for key, most in (("reserve_mw", 1), ("export_limit_mw", 10), ("fallback_mw", 10)):
        if (value := getattr(tables.grid, key) or 0) > most * rating:
            problem = f"is {value:g} MW, but the farm has {rating:g} MW; check its unit"
            raise file.error(("grid", key), problem)
