"""Which faults to inject, when, and what a faulty sensor reads."""

from collections.abc import Sequence
from itertools import cycle
from typing import Any

import numpy as np

from windmpc.design.errors import InputError
from windmpc.design.farm.episode_table import MEASUREMENTS, Episode
from windmpc.hil_tests.target import Fault, LinkedTarget, Target

_SCALARS = {"meter", "frequency", "reserve", "export_limit"}
BAD_VALUES = (np.nan, np.inf, -np.inf, -1e12, -1e300, 1e300)
_WITHOUT_LINK = (Fault.RESTART, Fault.SENSOR)
_SPACING = 20  # steps from one fault to the next, unless the run is too short for that


def parse_faults(text: str, has_link: bool) -> list[Fault]:
    """The faults of `--inject`. "all" means all that the target can have."""
    possible = [fault for fault in Fault if has_link or fault in _WITHOUT_LINK]
    names = [name.strip().lower() for name in text.split(",") if name.strip()]
    for name in names:
        if name not in (*Fault, "all"):
            raise InputError(f"there is no fault {name!r}; choose from {', '.join(Fault)}, or all")
        if name not in (*possible, "all"):
            raise InputError(
                f"the host target has no link, so {name} cannot be injected; choose restart or"
                " sensor, or another target"
            )
    return [fault for fault in possible if fault in names or "all" in names]


def can_inject(fault: Fault, target: Target) -> bool:
    return fault in _WITHOUT_LINK or isinstance(target, LinkedTarget)


def schedule(faults: Sequence[Fault], steps: int) -> dict[int, Fault]:
    """Step → fault. The kinds take turns, and each comes at least once."""
    spacing = max(min(_SPACING, steps // (len(faults) + 1)), 1)
    return dict(zip(range(spacing, steps, spacing), cycle(faults)))


def spoil(reading: dict[str, Any], rng: np.random.Generator, second: int) -> Episode:
    """Replace an order or one measurement by a value that no sensor can read, and say which."""
    names = [*MEASUREMENTS, "demand", *sorted(reading.keys() & _SCALARS)]
    name, value = str(rng.choice(names)), float(rng.choice(BAD_VALUES))
    lost: dict[str, Any] = {"kind": "lost", "signal": name, "start": second, "end": second + 1}
    if name in ("demand", "reserve", "export_limit"):
        reading[name] = value if value < 0 else np.nan  # a huge order is only unreachable
    elif name in _SCALARS:
        reading[name] = value
    else:
        reading[name] = np.array(reading[name], float)
        turbine = int(rng.integers(len(reading[name])))
        reading[name][turbine], lost["turbine"] = value, turbine + 1
    return Episode(**lost)
