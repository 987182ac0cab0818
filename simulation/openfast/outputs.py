"""The true state of the turbines, from the output files that OpenFAST is still writing."""

import math
from pathlib import Path

import numpy as np

from windmpc.design.arrays import Floats

# Name: (module, channel, factor to SI units)
_SIGNALS = {
    "wind": ("AeroDyn", "RtVAvgxh", 1.0),
    # ElastoDyn's RotThrust would add the weight and the inertia of the tilted rotor.
    "thrust": ("AeroDyn", "RtAeroFxh", 1.0),
    "shaft_torque": ("ElastoDyn", "RotTorq", 1e3),
    "tower_moment": ("ElastoDyn", "TwrBsMyt", 1e3),
    "pitch": ("ElastoDyn", "BldPitch1", 1.0),
    "rotor_speed": ("ElastoDyn", "RotSpeed", math.pi / 30),
    "power": ("ServoDyn", "GenPwr", 1e3),
}
CHANNELS = {
    module: [channel for owner, channel, _ in _SIGNALS.values() if owner == module]
    for module, _, _ in _SIGNALS.values()
}


class OutputError(Exception):
    """The message completes a sentence that starts with the simulator's name."""


class Outputs:
    """Reads each turbine's file a second at a time."""

    def __init__(self, folder: Path, turbines: int, step: float) -> None:
        self._paths = [folder / f"farm.T{i + 1}.out" for i in range(turbines)]
        self._offsets, self._rows = [0] * turbines, round(1 / step)
        self._columns: list[int] = []

    def second(self, end: int) -> dict[str, Floats]:
        """Each signal in the second up to `end`, which follows the last: (time steps, turbines)."""
        values = np.stack([self._read(i, end) for i in range(len(self._paths))], axis=-1)
        return {name: values[:, j] * about[2] for j, (name, about) in enumerate(_SIGNALS.items())}

    def _read(self, index: int, end: int) -> Floats:
        which = f"turbine {index + 1} in second {end}"
        try:
            with self._paths[index].open("rb") as file:
                file.seek(self._offsets[index])
                if not self._offsets[index]:
                    names = next(line for line in file if line.startswith(b"Time")).decode().split()
                    self._columns = [names.index(channel) for _, channel, _ in _SIGNALS.values()]
                    file.readline(), file.readline()  # the units, and time zero
                lines = [file.readline() for _ in range(self._rows)]
                self._offsets[index] = file.tell()
            table = np.array([line.split() for line in lines if line.endswith(b"\n")], float)
            times, values = table[:, 0], table[:, self._columns]
        except (OSError, StopIteration, ValueError, IndexError):
            raise OutputError(f"wrote no readable output for {which}") from None
        if len(times) != self._rows or not abs(times[-1] - end) < 1e-3:
            raise OutputError(f"wrote too little output for {which}")
        if not np.isfinite(values).all():
            raise OutputError(f"has diverged: the output for {which} is not finite")
        return values
