"""Figures of merit of a closed-loop run."""

import numpy as np
import rainflow

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Status
from windmpc.design.offline.defaults import PUBLISHED_SHAFT_SCALE, PUBLISHED_THRUST_SCALE
from windmpc.simulation.loop import Run
from windmpc.simulation.regulation import pjm_score

WOEHLER = 4


def metrics(run: Run, farm: Farm) -> dict[str, float]:
    """All figures, in SI units.

    `pjm_score` is there only for a regulation signal that moves, and `del_tower` only for a plant
    with towers.
    """
    error = run.delivered - run.target
    short = run.is_short_of_wind
    miss = np.mean(((run.power - run.setpoints) / 1e6) ** 2)
    thrust, shaft = fatigue(run, "thrust"), fatigue(run, "shaft_torque")
    figures = {
        "j_p": np.sqrt(miss / (farm.rating / farm.turbines / 1e6)),
        "j_t": run.thrust.mean(axis=1).std() / PUBLISHED_THRUST_SCALE,
        "j_s": run.shaft_torque.mean(axis=1).std() / PUBLISHED_SHAFT_SCALE,
        "farm_error": np.sqrt(np.mean(error**2)),
        "farm_error_shortfall": np.sqrt(np.mean(error**2 * short)),
        "shortfall_share": short.mean(),
        "mean_power": run.delivered.mean(),
        "del_thrust": thrust.mean(),
        "del_thrust_worst": thrust.max(),
        "del_shaft": shaft.mean(),
        "del_shaft_worst": shaft.max(),
        "fallbacks": np.count_nonzero(run.status == Status.FALLBACK),
    }
    if "target" in run.grid:
        figures |= {f"mean_{name}": run.grid[name].mean() for name in ("available", "firm")}
    if run.tower_moment is not None:
        tower = fatigue(run, "tower_moment")
        figures |= {"del_tower": tower.mean(), "del_tower_worst": tower.max()}
    if (base := farm.demand.base) is not None:
        score = pjm_score(run.demand - base, run.delivered - base)
        if score is not None:
            figures["pjm_score"] = score
    return {name: float(value) for name, value in figures.items()}


def tracking_errors(run: Run) -> tuple[float, float]:
    """RMS at the meter: of all seconds, and with those that are short of wind taken as none."""
    squares = (run.delivered - run.target) ** 2
    return float(np.sqrt(squares.mean())), float(np.sqrt(np.mean(squares * ~run.is_short_of_wind)))


def status_counts(run: Run) -> dict[str, int]:
    """How many steps had each status."""
    return {status.name: int(np.count_nonzero(run.status == status)) for status in Status}


def step_times(run: Run) -> dict[str, float]:
    """The median, 99th percentile and slowest of the dispatcher's steps."""
    values = np.percentile(run.step_time * 1e3, [50, 99, 100]).tolist()
    return dict(zip(("median_ms", "p99_ms", "max_ms"), values, strict=True))


def fatigue(run: Run, load: str) -> Floats:
    """Each turbine's damage-equivalent load, from the finest samples that the run has of it."""
    samples = run.fine_loads.get(load, getattr(run, load))
    return turbine_loads(samples, len(run.demand) / len(samples))


def turbine_loads(loads: Floats, sample_time: float = 1.0) -> Floats:
    """The damage-equivalent load of each column."""
    return np.array([damage_equivalent_load(column, sample_time) for column in loads.T])


def damage_equivalent_load(load: Floats, sample_time: float = 1.0) -> float:
    """The range of the 1 Hz cycle that does the same damage: (Σ nᵢ·rangeᵢ⁴ / seconds)^¼."""
    rises = np.diff(load) > 0
    turns = np.flatnonzero(np.r_[True, rises[1:] != rises[:-1], True][: len(load)])
    # Only turning points make cycles. The library needs more than two points to count one.
    cycles = rainflow.extract_cycles((load[turns] if len(turns) > 2 else load).tolist())
    damage = sum(count * span**WOEHLER for span, _, count, _, _ in cycles)
    return float((damage / (len(load) * sample_time)) ** (1 / WOEHLER))
