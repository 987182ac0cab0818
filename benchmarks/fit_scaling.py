"""Time and peak memory of `windmpc fit` as a record grows to a week.

Run it with `python -m windmpc.benchmarks.fit_scaling`. It needs a Unix-like system.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from windmpc.design.models.turbulence import kaimal_series

WEEK = 7 * 86_400


def write_record(path: Path, seconds: int, missing: float) -> None:
    """A logger's file of changing weather, with a share of its rows missing at random."""
    rng = np.random.default_rng(0)
    clock = np.arange(seconds)
    mean = 10 + 5 * np.sin(clock / 9000)
    intensity = 0.11 + 0.04 * np.sin(clock / 2300)
    speed = np.abs(mean * (1 + intensity * kaimal_series(rng, seconds, 10.0)))
    kept = np.flatnonzero(rng.random(seconds) >= missing)
    start = np.datetime64("2024-01-01T00:00:00")
    with path.open("w") as file:
        file.write("timestamp,record,wind_speed,wind_direction,temperature\n")
        file.writelines(f"{start + k},{k},{speed[k]:.2f},271.5,8.25\n" for k in kept)


def measure(path: Path) -> tuple[float, float, float, int]:
    """(seconds, processor seconds, peak megabytes, gap-free stretches) of one whole command."""
    started = time.perf_counter()
    command = [sys.executable, "-m", "windmpc", "fit", str(path), "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        result = json.load(process.stdout)
        _, _, usage = os.wait4(process.pid, 0)
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    elapsed = time.perf_counter() - started
    return elapsed, usage.ru_utime + usage.ru_stime, peak, result["columns"][0]["stretches"]


def main() -> None:
    print("  record s  missing  stretches  wall s  processor s  peak MB")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "record.csv"
        for missing in (0.0, 0.03):
            for seconds in (WEEK // 10, WEEK):
                write_record(path, seconds, missing)
                wall, processor, peak, stretches = measure(path)
                print(
                    f"{seconds:10,} {missing:8.0%} {stretches:10,} {wall:7.1f} {processor:12.1f}"
                    f" {peak:8.0f}"
                )


if __name__ == "__main__":
    main()
