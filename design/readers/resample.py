"""From samples as they were logged to clean speeds at whole seconds, with the gaps kept."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError

Indices: TypeAlias = NDArray[np.int64]

MAX_SPEED = 75.0  # m/s; anything above is a logger's code for a missing value
_SLOWEST = 1.1  # s between samples
_STUCK = 60  # s of one value
_CLOCK_SLIP = 10.0  # s; rows further out of order than this may be from a clock that was set back
_JITTER = 20  # rows from a repeated stamp to the skipped second that it makes up for, at most
_BRIDGED = 5  # missing seconds that a replay joins with a straight line


@dataclass(frozen=True, eq=False)
class WindRecord:
    """Speeds (m/s) at rising whole `seconds`, and what was done to get them."""

    name: str
    seconds: Indices
    speed: Floats
    interval: float  # s between the file's samples
    dropped: Mapping[str, int]  # counts, by reason
    notes: tuple[str, ...] = ()

    def stretches(self, bridged: int = 0) -> list[slice]:
        """The parts in which at most `bridged` seconds in a row are missing."""
        cuts = [0, *(np.flatnonzero(np.diff(self.seconds) > bridged + 1) + 1), len(self.seconds)]
        return [part for part in map(slice, cuts, cuts[1:]) if part.stop > part.start]

    def replay(self) -> tuple[Floats, list[str]]:
        """The longest stretch, one speed for every second, and how that differs from the file."""
        parts = self.stretches(_BRIDGED)
        part = max(parts, key=lambda p: np.ptp(self.seconds[p]), default=slice(0))
        if not self.speed[part].any():
            aside = losses(self.dropped, self.notes)
            raise InputError(f"{self.name!r} has no wind{aside}; use another column")
        seconds = self.seconds[part]
        speed = np.interp(np.arange(seconds[0], seconds[-1] + 1), seconds, self.speed[part])
        notes = [*self.notes, *(f"dropped {why}: {n:,}" for why, n in self.dropped.items())]
        if len(parts) > 1:
            notes.append(
                f"gaps of over {_BRIDGED} s cut it into {len(parts):,} stretches, and only the"
                f" longest is replayed: {len(speed):,} s, leaving out {part.start:,} s of wind"
                f" before it and {len(self.seconds) - part.stop:,} s after"
            )
        if missing := len(speed) - len(seconds):
            notes.append(
                f"{missing:,} of the {len(speed):,} replayed seconds are missing, and were bridged"
                " by straight lines"
            )
        return speed, notes


@dataclass(frozen=True, eq=False)
class Timeline:
    """The time (s) of each row of a file, NaN where it has none, and the usual step."""

    times: Floats
    interval: float

    def record(
        self,
        name: str,
        speed: Floats,
        flagged: Bools,
        dropped: Mapping[str, int],
        notes: Sequence[str],
    ) -> WindRecord:
        """Screen one speed per row and average what is left over each second."""
        counts, remarks = dict(dropped), list(notes)
        keep = np.ones(len(speed), bool)
        for reason, bad in (
            ("rows with no readable time", np.isnan(self.times)),
            ("empty or unreadable values", np.isnan(speed)),
            (f"missing-value codes (outside 0 to {MAX_SPEED:g} m/s)", ~_plausible(speed)),
            ("samples flagged by the sensor", flagged),
        ):
            counts[reason] = int((keep & bad).sum())
            keep &= ~bad
        times, speed = self.times[keep], speed[keep]

        times, resets = _undo_resets(times, speed, self.interval)
        if resets:
            remarks.append(f"the clock was set back {resets} time(s); the parts were kept apart")
        order = np.argsort(times, kind="stable")
        if np.any(np.diff(order) < 0):
            remarks.append("rows were out of order, and were sorted by time")
        times, speed = times[order], speed[order]
        dropouts = _dropouts(speed)
        counts["zeros amid wind"] = int(dropouts.sum())
        times, speed = times[~dropouts], speed[~dropouts]

        slots = _slots(times, self.interval)
        if self.interval > 0.95:
            slots, moved = _even_out(slots, speed)
            if moved:
                remarks.append(f"{moved:,} repeated stamp(s) near a skipped second were spread out")
        seconds, slot, samples = np.unique(slots, return_inverse=True, return_counts=True)
        speed = np.bincount(slot, speed, len(seconds)) / samples
        full = samples >= 0.49 / self.interval
        counts["seconds with under half of their samples"] = int((~full).sum())
        if self.interval > 0.95:
            counts["repeated time stamps (averaged)"] = int((samples - 1).sum())
        seconds, speed = seconds[full], speed[full]

        # A record that is one value throughout stays, to be refused or replayed as such.
        stuck = _run_lengths(speed) >= _STUCK
        stuck &= len(speed) > 0 and np.ptp(speed) > 1e-9
        counts[f"seconds of a value stuck for {_STUCK} s or more"] = int(stuck.sum())
        counts = {reason: count for reason, count in counts.items() if count}
        return WindRecord(name, seconds[~stuck], speed[~stuck], self.interval, counts, (*remarks,))


def timeline(times: Floats) -> Timeline:
    """Find the sample interval, and refuse data that are too slow."""
    good = times[np.isfinite(times)]
    if len(good) and np.ptp(good) > 1e11:
        raise InputError("the times span thousands of years; check the time column and its unit")
    steps = np.diff(good)
    if np.sum(steps < 0) > 0.2 * np.count_nonzero(steps):  # newest first, or in no order
        steps = np.diff(np.sort(good))
    if not np.any(steps > 0):
        raise InputError(
            f"too short: its {len(good)} row(s) are all at one time; give at least 10 minutes at"
            " 1 s or faster"
        )
    step = float(np.median(steps[steps > 0]))
    rows_per_stamp = float(np.median(np.diff(np.r_[-1, np.flatnonzero(steps), len(steps)])))
    if step > _SLOWEST:
        every = f"{round(step / 60, 1):,g}-minute" if step >= 59.5 else f"{step:.3g} s"
        cure = (
            "rows share their stamps, so the seconds may have been cut off: save the stamps with"
            " seconds, or give the seconds per row (interval)"
            if rows_per_stamp > 2
            else "export the logger's raw samples (if the times are numbers that are not seconds,"
            " put their unit in the column's name, as in 'time (ms)')"
        )
        raise InputError(
            f"the samples come at a {every} interval, but the wind model needs 1 s or faster;"
            f" {cure}"
        )
    # Two rows to a stamp may as well be a file with every row twice.
    return Timeline(times, step / rows_per_stamp if rows_per_stamp > 2 else step)


def losses(dropped: Mapping[str, int], notes: Sequence[str]) -> str:
    """What was dropped, as an aside for a message."""
    listed = [f"dropped {reason}: {count:,}" for reason, count in dropped.items()]
    return f" ({'; '.join([*listed, *notes])})" if listed else ""


def _plausible(speed: Floats) -> Bools:
    return np.asarray((speed >= 0) & (speed <= MAX_SPEED))


def _undo_resets(times: Floats, speed: Floats, interval: float) -> tuple[Floats, int]:
    """Move each part after a step back of the clock (summer time, a restart) to the end.

    Rows that are merely out of order, or written twice, do not contradict earlier ones, and stay.
    """
    steps = np.diff(times)
    forward = np.sum(steps < 0) <= np.sum(steps > 0)
    back = np.flatnonzero((steps if forward else -steps) < -_CLOCK_SLIP) + 1
    if not 0 < len(back) <= len(times) / 50:
        return times, 0
    part = np.searchsorted(back, np.arange(len(times)), side="right")
    order = np.argsort(times, kind="stable")
    meet = (np.diff(times[order]) < 0.75 * interval) & (np.diff(part[order]) != 0)
    if np.sum(meet & (np.diff(speed[order]) != 0)) <= max(meet.sum() / 2, 3):
        return times, 0
    shift = np.ceil(np.ptp(times) / 600 + 1) * 600
    return times + part * (shift if forward else -shift), len(back)


def _slots(times: Floats, interval: float) -> Indices:
    """The second that each of the sorted times belongs to."""
    if not len(times):
        return np.zeros(0, np.int64)
    elapsed = times - times[0]
    if interval <= 0.95:
        # Whole-second stamps on faster data land mid-slot too.
        return np.asarray(np.floor(elapsed + interval / 2), np.int64)
    if np.abs(elapsed - np.round(elapsed)).max() > 0.25:
        from scipy.ndimage import gaussian_filter1d

        # Follow the logger's own beat, so that jitter and drift put no sample in the wrong second.
        beat = gaussian_filter1d(np.exp(2j * np.pi * elapsed), 20.0, mode="constant")
        elapsed = elapsed - np.unwrap(np.angle(beat)) / (2 * np.pi)
    slots = np.round(elapsed).astype(np.int64)
    return np.asarray(slots - slots[0])


def _even_out(slots: Indices, speed: Floats) -> tuple[Indices, int]:
    """Undo jitter under whole-second stamps, which shows as 1, 3, 3, 4. Counts the repeats undone.

    Rows that were written twice, and data that are faster than 1 Hz, stay as they are.
    """
    steps = np.diff(slots)
    twice = steps == 0
    if not twice.any() or twice.mean() > 0.35 or np.mean(np.diff(speed)[twice] == 0) > 0.5:
        return slots, 0
    even, moved, free = slots.copy(), 0, 0
    for first, second in pairwise(np.flatnonzero(steps != 1).tolist()):
        if first >= free and second - first <= _JITTER and steps[first] + steps[second] == 2:
            even[first + 1 : second + 1] += 1 - steps[first]
            moved, free = moved + 1, second + 1
    return even, moved


def _dropouts(speed: Floats) -> Bools:
    """Exact zeros with a fresh breeze just before and after: a logger's way to say nothing."""
    live = np.flatnonzero(speed > 0)
    if len(live) in (0, len(speed)):
        return np.zeros(len(speed), bool)
    after = np.searchsorted(live, np.arange(len(speed)))
    around = speed[live[np.clip([after - 1, after], 0, len(live) - 1)]]
    return np.asarray((speed == 0) & (around.min(axis=0) > 3.0))


def _run_lengths(values: Floats) -> Indices:
    """For each value, the length of the run of equal ones that it is in."""
    starts = np.flatnonzero(np.abs(np.diff(values, prepend=-1.0)) > 1e-9)
    lengths = np.diff(starts, append=len(values))
    return np.repeat(lengths, lengths)
