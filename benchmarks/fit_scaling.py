"""Time and peak memory of `windmpc fit` as its input grows, and of refusing input past a limit.

Run it with `python -m windmpc.benchmarks.fit_scaling`. It needs a Unix-like system.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from windmpc.design.models.turbulence import kaimal_series

WEEK = 7 * 86_400


def write_record(path: Path, seconds: int, missing: float = 0.0, turbines: int = 1) -> None:
    """A logger's file of changing weather, with a share of its rows missing at random."""
    rng = np.random.default_rng(0)
    clock = np.arange(seconds)
    mean = 10 + 5 * np.sin(clock / 9000)
    intensity = 0.11 + 0.04 * np.sin(clock / 2300)
    speed = np.abs(mean * (1 + intensity * kaimal_series(rng, seconds, 10.0)))
    kept = np.flatnonzero(rng.random(seconds) >= missing)
    start = np.datetime64("2024-01-01T00:00:00")
    with path.open("w") as file:
        file.write("timestamp,turbine,record,wind_speed,wind_direction,temperature\n")
        file.writelines(
            f"{start + k},T{i},{k},{speed[(k + 60 * i) % seconds]:.2f},271.5,8.25\n"
            for k in kept
            for i in range(turbines)
        )


def write_wide(path: Path, pairs: int) -> None:
    """Ten minutes of many probes' components."""
    rng = np.random.default_rng(0)
    winds = np.column_stack([7 + kaimal_series(rng, 600, 10.0) for _ in range(2 * pairs)])
    names = ",".join(f"probe{k}_u,probe{k}_v" for k in range(pairs))
    np.savetxt(path, np.c_[:600, winds], "%.2f", ",", header=f"time,{names}", comments="")


# What writes a record, and its usual size.
GROWING: dict[str, tuple[Callable[[Path, int], None], int]] = {
    "seconds": (write_record, WEEK // 10),
    "seconds, 3 % missing": (partial(write_record, missing=0.03), WEEK // 10),
    "turbines of an hour": (lambda path, count: write_record(path, 3600, turbines=count), 8),
    "pairs of columns": (write_wide, 20),
}
_LAYOUT = "farm: {layout_x: [0], layout_y: [0]}\n"
# A file's name, its start, and a piece that is repeated so many times.
PAST_A_LIMIT = {
    "a dotted key": ("f.toml", "", "a.", 2_000_000),
    "TOML values": ("f.toml", "x = [", "1,", 2_000_000),
    "YAML nesting": ("l.yaml", _LAYOUT + "a: ", "[", 4_000_000),
    "YAML values": ("l.yaml", _LAYOUT + "a: [", "1,", 2_000_000),
    "YAML aliases": ("l.yaml", _LAYOUT + f"a: &a {[1] * 1000}\nb: [", "*a,", 1_000_000),
    "columns": ("r.csv", "time", ",ws", 300_000),
    "one line": ("r.csv", "", "12345678, ", 20_000_000),
    "values": ("r.csv", "time,ws\n", "1,8.5\n", 40_000_000),
}


def measure(*arguments: str | Path, status: int = 0) -> tuple[float, float]:
    """(processor seconds, peak megabytes) of one whole command."""
    command = [sys.executable, "-m", "windmpc", *arguments]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        assert process.stderr is not None
        said = process.stderr.read().decode()
        _, ended, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(ended) != status:
        raise RuntimeError(said)
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return usage.ru_utime + usage.ru_stime, peak


def growth(folder: Path) -> None:
    print(f"{'ten times the':<22}    from  processor s  ratio    peak MB")
    for name, (write, size) in GROWING.items():
        costs = []
        for factor in (1, 10):
            write(folder / "r.csv", factor * size)
            costs.append(measure("fit", folder / "r.csv", "--json"))
        (short, small), (long, large) = costs
        print(
            f"{name:<22} {size:7,} {short:6.1f} {long:5.1f} {long / short:6.1f} {small:5.0f}"
            f" {large:4.0f}"
        )


def refusals(folder: Path) -> None:
    print(f"{'past the limit on':<22} processor s  peak MB")
    farm = folder / "f.toml"
    for name, (file, start, piece, count) in PAST_A_LIMIT.items():
        farm.write_text('[farm]\nlayout = "l.yaml"\n')
        with (folder / file).open("w") as stream:
            stream.write(start)
            stream.writelines(piece * 1000 for _ in range(count // 1000))
        command = ("fit", folder / file) if file == "r.csv" else ("simulate", farm)
        processor, peak = measure(*command, status=2)
        print(f"{name:<22} {processor:11.1f} {peak:8.0f}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        refusals(Path(folder))
        growth(Path(folder))


if __name__ == "__main__":
    main()
