"""The inputs and answers of a package's self-test."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from windmpc.bindings.reference import checker_of
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import INPUT_FIELDS, OUTPUT_FIELDS, Field, InputBuffer

STEPS = 24


def selftest_rows(farm: Farm) -> tuple[list[str], list[str]]:
    """C initialisers of the input structs, and of the reference's outputs for them."""
    reference, buffer = checker_of(farm), InputBuffer(farm.turbines)
    inputs, answers = [], []
    for reading in _readings(farm):
        record, result = buffer.fill(**reading), reference.step(**reading)
        output = {
            "setpoints": result.setpoints.round(1),
            "rejected": result.rejected,
            "status": int(result.status),
            "iterations": 0,
            "set_by": int(result.set_by),
            "limited": int(result.limited),
            **{
                name: round(getattr(result, name), 1)
                for name in ("target", "available", "firm", "uncertainty")
            },
        }
        inputs.append(_initialiser(INPUT_FIELDS, record))
        answers.append(_initialiser(OUTPUT_FIELDS, output))
    return inputs, answers


def _readings(farm: Farm) -> Iterator[dict[str, Any]]:
    """Gusts about the design point, then faults, a lull, a low demand and the optional inputs.

    The values do not depend on the answers and are rounded, so that they are the same everywhere.
    """
    fleet, n = farm.fleet, farm.turbines
    phase = 2.4 * np.arange(n)
    nominal = min(farm.demand.nominal, farm.rating)
    for k in range(STEPS):
        mean = max(farm.wind.speed, farm.turbine.cut_in + 1) * (0.6 if 15 <= k < 19 else 1.0)
        demand = nominal * (0.3 if 19 <= k < 21 else 1 + 0.03 * np.sin(0.7 * k))
        wind = mean * (1 + 0.1 * np.sin(0.5 * k + phase) + 0.03 * np.sin(1.9 * k + 2 * phase))
        speed, pitch = fleet.steady_state((wind + mean) / 2, fleet.split(demand))
        speed = speed * (1 + 0.004 * np.sin(0.9 * k + phase))
        available = fleet.available_power(wind)
        power = np.minimum(fleet.split(demand) * (1 + 0.02 * np.cos(k + phase)), available)
        reading = {
            "demand": float(np.round(demand, -3)),
            "wind": wind.round(2),
            "pitch": pitch.round(2),
            "rotor_speed": speed.round(4),
            "generator_speed": (speed * fleet.gear_ratio).round(3),
            "power": power.round(-3),
            "online": (np.arange(n) != 0) | (k not in (12, 13)),
        }
        if farm.site.meter and k != 11:
            reading["meter"] = float(np.round(0.98 * power @ reading["online"], -3))
        if farm.grid and farm.grid.nominal_hz and k != 7:
            reading["frequency"] = round(farm.grid.nominal_hz + 0.35 * math.sin(0.4 * k), 3)
        if farm.grid and 3 <= k < 6:
            reading["reserve"] = float(np.round(0.1 * nominal, -3))
        if k == 14:
            reading["export_limit"] = float(np.round(0.6 * nominal, -3))
        if k == 8:
            reading["wind"][-1] = np.nan
        if k == 9:
            reading["demand"] = np.nan
        if k == 10:
            reading["pitch"][0] = 999.0
        if k >= 21:
            reading |= {"available": available.round(-3), "direction": farm.wind.direction + k}
        yield reading


def _initialiser(fields: tuple[Field, ...], values: Any) -> str:
    members = []
    for field in fields:
        numbers = ", ".join(repr(value + 0) for value in np.ravel(values[field.name]).tolist())
        members.append(f"{{{numbers}}}" if field.per_turbine else numbers)
    return f"{{{', '.join(members)}}}"
