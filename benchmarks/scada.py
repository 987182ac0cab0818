"""Made-up ten-minute SCADA, and the time and memory that `windmpc calibrate` needs for it.

python -m windmpc.benchmarks.scada [--turbines N] [--days N]
"""

import argparse
import json
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.farm.description import Farm
from windmpc.design.farm.sheet_turbine import in_turbulence
from windmpc.design.models.wake import wind_frame
from windmpc.simulation.conditions import released
from windmpc.simulation.plant import Plant
from windmpc.simulation.wakes import gaussian_deficit

PERIOD = 600
HEADINGS = {
    "wind": "Wind speed (m/s)",
    "power": "Active power (kW)",
    "pitch": "Pitch angle (deg)",
    "direction": "Wind direction (deg)",
    "temperature": "Ambient temperature (C)",
}
Periods = dict[str, Floats]
"""Some of `HEADINGS`, by period and turbine and in their units, and `meter` in kW by period."""


def simulated(farm: Farm, seed: int) -> Periods:
    """What the plant's sensors show over its run, if it is released but for its episodes."""
    plant = Plant(released(farm), seed)
    count, names = plant.steps // PERIOD, ("wind", "power", "pitch")
    sums, meter = np.zeros((len(names), count, farm.turbines)), np.zeros(count)
    direction = np.zeros(count, complex)
    for second in range(count * PERIOD):
        reading, k = plant.measure(), second // PERIOD
        sums[:, k] += [reading[name] for name in names]
        meter[k] += reading.get("meter", np.nan)
        direction[k] += np.exp(1j * np.radians(reading["direction"]))
        plant.advance(farm.fleet.split(reading["demand"]))
    found = dict(zip(names, sums / PERIOD / np.array([1, 1e3, 1])[:, None, None], strict=True))
    vanes = np.outer(np.degrees(np.angle(direction)) % 360, np.ones(farm.turbines))
    return found | {"direction": vanes, "meter": meter / PERIOD / 1e3}


def steady(farm: Farm, count: int, seed: int) -> tuple[Periods, Floats]:
    """Periods from the power curve and steady wakes, which is quick, and the anemometers' gains.

    A tenth of the days are curtailed, and now and then a turbine stops.
    """
    rng, n, turbine = np.random.default_rng(seed), farm.turbines, farm.turbine
    free, direction = 9 * rng.weibull(2, count), rng.vonmises(np.radians(240), 0.7, count)
    sector = np.round(np.degrees(direction) / 3).astype(int) % 120
    deficits = np.array([_deficits(farm, 3.0 * k) for k in range(120)])
    fine = np.arange(0, 40, 0.1)
    share = np.minimum((11.4 / np.maximum(free, 1)) ** 3, 1)[:, None]
    wind = free[:, None] * (1 - deficits[sector] * share) * rng.normal(1, 0.02, (count, n))
    curve = np.array([fine, turbine.available_power(np.minimum(fine, turbine.cut_out))])
    power = np.interp(wind, fine, in_turbulence(curve, fine, 0.07)) * rng.normal(
        1, 0.01, (count, n)
    )
    pitch = np.interp(wind, fine, turbine.steady_state(fine.clip(3), turbine.rated_power)[1])
    cut = np.repeat(rng.random(count // 144 + 1) < 0.1, 144)[:count, None] & (
        power > 0.3 * turbine.rated_power
    )
    power[cut], pitch[cut] = 0.3 * turbine.rated_power, pitch[cut] + 6
    stopped = rng.random((count, n)) < 0.02
    power[stopped], pitch[stopped] = -1e4, 88
    gains = 1 + rng.uniform(-0.08, 0.08, n)
    found = {"wind": wind * gains, "power": power / 1e3, "pitch": pitch}
    found["direction"] = (3.0 * sector[:, None] + rng.normal(0, 3, (count, n))) % 360
    found["temperature"] = rng.normal(12, 3, (count, n))
    return found | {"meter": (0.98 * power.sum(axis=1) - 0.003 * farm.rating) / 1e3}, gains


def _deficits(farm: Farm, direction: float) -> Floats:
    along, across = np.array(wind_frame(farm.x, farm.y, direction)) / (
        2 * farm.turbine.rotor_radius
    )
    squares = np.zeros(farm.turbines)
    for i, j in np.argwhere((along[:, None] - along > 1) & (np.abs(across[:, None] - across) < 3)):
        squares[i] += (
            gaussian_deficit(0.78, along[i] - along[j], across[i] - across[j], 0.03, 0.25) ** 2
        )
    return np.sqrt(squares)


def lines(periods: Periods, names: Sequence[str], wide: bool = False) -> Iterator[str]:
    """Of a CSV file."""
    signals, start = [name for name in HEADINGS if name in periods], datetime(2025, 1, 1)
    titles = [HEADINGS[signal] for signal in signals]
    titles = (
        [f"{name} {title}" for name in names for title in titles] if wide else ["Turbine", *titles]
    )
    yield ",".join(["Timestamp", *titles, "Meter (kW)"]) + "\n"
    form = ",".join(["%.2f"] * len(signals))
    for k, meter in enumerate(periods["meter"]):
        stamp = start + timedelta(seconds=PERIOD * k)
        cells = [form % tuple(row) for row in np.array([periods[s][k] for s in signals]).T.tolist()]
        rows = [",".join(cells)] if wide else map(",".join, zip(names, cells, strict=True))
        end, head = f",{meter:.1f}\n", f"{stamp},"
        yield from (head + row + end for row in rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--turbines", type=int, default=100)
    parser.add_argument("--days", type=int, default=365)
    arguments = parser.parse_args()
    places = 880 * np.array(np.divmod(np.arange(arguments.turbines), 10))
    names = [f"T{i + 1:03}" for i in range(arguments.turbines)]
    print("| Form | File | Time | Memory | Worst anemometer |\n|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        farm_file, log = Path(folder, "farm.toml"), Path(folder, "scada.csv")
        x, y = places.tolist()
        farm_file.write_text(f"[farm]\nx = {x}\ny = {y}\nnames = {names}\n[demand]\npower_mw = 0\n")
        periods, gains = steady(Farm.load(farm_file), 144 * arguments.days, 0)
        for form in ("wide", "long"):  # the children's peak can only grow
            with log.open("w") as file:
                file.writelines(lines(periods, names, form == "wide"))
            command = [
                sys.executable,
                "-m",
                "windmpc",
                "calibrate",
                farm_file.name,
                log.name,
                "--json",
                "--report",
                "r.html",
            ]
            start = time.perf_counter()
            found = json.loads(subprocess.check_output(command, cwd=folder))
            seconds, peak = (
                time.perf_counter() - start,
                resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss,
            )
            error = np.abs([own["anemometer_gain"] for own in found["turbines"]] / gains - 1).max()
            print(
                f"| {form} | {log.stat().st_size / 1e6:.0f} MB | {seconds:.0f} s |"
                f" {peak / 1e6:.2f} GB | {error:.1%} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
