"""A run as CSV: one row per second, with each column's unit in its heading."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from windmpc.cli.common import atomic_file
from windmpc.design.arrays import Floats
from windmpc.design.interface.signals import Status
from windmpc.simulation.loop import Run

# Heading: (attribute of Run, unit, format)
PER_TURBINE = {
    "setpoint": ("setpoints", "W", "%.1f"),
    "power": ("power", "W", "%.1f"),
    "available": ("available", "W", "%.1f"),
    "wind": ("wind", "m/s", "%.4f"),
    "pitch": ("pitch", "deg", "%.4f"),
    "rotor_speed": ("rotor_speed", "rad/s", "%.6f"),
    "thrust": ("thrust", "N", "%.1f"),
    "shaft_torque": ("shaft_torque", "N m", "%.1f"),
}
# Key of Run.reported: (unit, format)
REPORTED = {"power": ("W", "%.1f"), "wind": ("m/s", "%.4f")}
# Key of Run.grid: (heading, format)
GRID = {
    "available": ("farm_available (W)", "%.1f"),
    "firm": ("firm (W)", "%.1f"),
    "target": ("target (W)", "%.1f"),
    "set_by": ("set_by", "%d"),
    "frequency": ("frequency (Hz)", "%.4f"),
    "reserve": ("reserve (W)", "%.1f"),
    "export_limit": ("export_limit (W)", "%.1f"),
}


def write_run(path: Path, run: Run) -> None:
    """Turbines are numbered from 1, in the layout's order."""
    steps, n = run.power.shape
    headings = ["time (s)", "demand (W)", "farm_power (W)", "status", "step_time (s)"]
    formats = ["%d", "%.1f", "%.1f", "%s", "%.7f"]
    for name, (_, unit, style) in PER_TURBINE.items():
        headings += [f"{name}_{i + 1} ({unit})" for i in range(n)]
        formats += [style] * n
    arrays = [getattr(run, attribute) for attribute, _, _ in PER_TURBINE.values()]
    for heading, style, column in (*_site_columns(run), *_tower_columns(run), *_grid_columns(run)):
        headings.append(heading)
        formats.append(style)
        arrays.append(column[:, None])
    line, total = ",".join(formats) + "\n", run.power.sum(axis=1)
    with atomic_file(path) as temporary, temporary.open("w", encoding="utf-8", newline="") as file:
        file.write(",".join(headings) + "\n")
        for k in range(steps):
            status = Status(run.status[k]).name
            values = np.concatenate([array[k] for array in arrays]).tolist()
            file.write(line % (k, run.demand[k], total[k], status, run.step_time[k], *values))


def _grid_columns(run: Run) -> Iterator[tuple[str, str, Floats]]:
    """Only with a `[grid]` table or a limit, so that other farms' files keep their columns."""
    for name, values in run.grid.items() if "target" in run.grid else ():
        yield *GRID[name], values


def _tower_columns(run: Run) -> Iterator[tuple[str, str, Floats]]:
    if run.tower_moment is not None:
        for i, column in enumerate(run.tower_moment.T):
            yield f"tower_moment_{i + 1} (N m)", "%.1f", column


def _site_columns(run: Run) -> Iterator[tuple[str, str, Floats]]:
    """(heading, format, values) of what the controller was told, and of the power after losses."""
    if not run.reported:
        return
    for name, (unit, style) in REPORTED.items():
        for i, column in enumerate(run.reported[name].T):
            yield f"reported_{name}_{i + 1} ({unit})", style, column
    if "meter" in run.reported:
        yield "meter (W)", "%.1f", run.reported["meter"]
    if run.losses or np.any(run.further_losses):
        yield "delivered_power (W)", "%.1f", run.delivered
