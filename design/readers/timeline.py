"""From samples as they were logged to clean speeds at whole seconds, with the gaps kept."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from windmpc.design.arrays import Bools, Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.resample import MAX_SPEED, Indices, WindRecord

_FAST = 0.95  # s between samples, up to which each second is a mean of several
_SLOWEST = 1.1  # s between samples
_STUCK = 60  # s of one value
_CLOCK_SLIP = 10.0  # s; rows further out of order than this may be from a clock that was set back
_JITTER = 20  # rows from a repeated stamp to the skipped second that it makes up for, at most
_SETTLED = 21  # steps whose median is the interval at that place


@dataclass(frozen=True, eq=False)
class Timeline:
    """The time (s) of each row of a file, NaN where it has none, and the usual step.

    `steps` is the step about each row, which differs where the logger's rate changes.
    """

    times: Floats
    interval: float
    steps: Floats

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
        times, speed, steps = self.times[keep], speed[keep], self.steps[keep]
        if other := [step for step in np.unique(steps) if step != self.interval]:
            rate = max(other, key=lambda step: abs(np.log(step / self.interval)))
            remarks.append(f"the interval changes: {self.interval:.3g} s, and in part {rate:.3g} s")

        times, resets = _undo_resets(times, speed, self.interval)
        if resets:
            remarks.append(f"the clock was set back {resets} time(s); the parts were kept apart")
        order = np.argsort(times, kind="stable")
        if np.any(np.diff(order) < 0):
            remarks.append("rows were out of order, and were sorted by time")
        dropouts = _dropouts(speed[order])
        counts["zeros amid wind"] = int(dropouts.sum())
        times, speed, steps = (series[order[~dropouts]] for series in (times, speed, steps))

        slots, moved = _seconds(times, speed, steps)
        if moved:
            remarks.append(f"{moved:,} repeated stamp(s) near a skipped second were spread out")
        seconds, slot, samples = np.unique(slots, return_inverse=True, return_counts=True)
        speed = np.bincount(slot, speed, len(seconds)) / samples
        full = np.bincount(slot, steps, len(seconds)) >= 0.49
        counts["seconds with under half of their samples"] = int((~full).sum())
        counts["repeated time stamps (averaged)"] = int(np.sum(np.diff(slots[steps > _FAST]) == 0))
        seconds, speed = seconds[full], speed[full]

        # A record that is one value throughout stays, to be refused or replayed as such.
        stuck = _run_lengths(speed) >= _STUCK
        stuck &= len(speed) > 0 and np.ptp(speed) > 1e-9
        counts[f"seconds of a value stuck for {_STUCK} s or more"] = int(stuck.sum())
        counts = {reason: count for reason, count in counts.items() if count}
        return WindRecord(name, seconds[~stuck], speed[~stuck], self.interval, counts, (*remarks,))


def timeline(times: Floats) -> Timeline:
    """Find the sample interval, and refuse data that are too slow."""
    rows = np.flatnonzero(np.isfinite(times))
    good = times[rows]
    if len(good) and np.ptp(good) > 1e11:
        raise InputError("the times span thousands of years; check the time column and its unit")
    steps = np.diff(good)
    if np.sum(steps < 0) > 0.2 * np.count_nonzero(steps):  # newest first, or in no order
        rows = rows[np.argsort(good, kind="stable")]
        steps = np.diff(times[rows])
    if not np.any(steps > 0):
        raise InputError(
            f"too short: its {len(good)} row(s) are all at one time; give at least 10 minutes at"
            " 1 s or faster"
        )
    step = float(np.median(steps[steps > 0]))
    shared = np.diff(np.r_[-1, np.flatnonzero(steps), len(steps)])
    rows_per_stamp = float(np.median(shared))
    if step > _SLOWEST:
        every = f"{round(step / 60, 1):,g}-minute" if step >= 59.5 else f"{step:.3g} s"
        cure = (
            "rows share their stamps, so the seconds may have been cut off: save the stamps with"
            " seconds, or give the seconds per row (interval)"
            if rows_per_stamp > 2
            else "export the logger's raw samples, or if the times were misread, give their unit or"
            " form (--time-format, or time_format in a farm file)"
        )
        raise InputError(
            f"the samples come at a {every} interval, but the wind model needs 1 s or faster;"
            f" {cure}"
        )
    # Two rows to a stamp may as well be a file with every row twice.
    interval = step / rows_per_stamp if rows_per_stamp > 2 else step
    local = np.full(len(times), interval)
    between = np.abs(np.r_[steps[steps != 0], step]) / np.where(shared > 2, shared, 1)
    local[rows] = np.repeat(_settled(between, interval), shared)
    return Timeline(times, interval, local)


def _settled(steps: Floats, interval: float) -> Floats:
    """The usual interval, except where many steps in a row are clearly longer or shorter."""

    def differ(values: Floats) -> Bools:
        return np.asarray(np.abs(np.log(values / interval)) > np.log(1.45))

    if np.convolve(differ(steps), np.ones(_SETTLED)).max() <= _SETTLED // 2:
        return np.full(len(steps), interval)
    from scipy.ndimage import median_filter

    local = median_filter(steps, _SETTLED, mode="reflect")
    return np.where(differ(local), local, interval)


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


def _seconds(times: Floats, speed: Floats, steps: Floats) -> tuple[Indices, int]:
    """The second that each of the sorted times belongs to, and how many stamps were mended."""
    elapsed = times - times[:1].sum()
    # Whole-second stamps on faster data land mid-slot too.
    slots = np.floor(elapsed + np.minimum(steps, _FAST) / 2).astype(np.int64)
    edges = np.flatnonzero(np.diff(steps > _FAST, prepend=False, append=False))
    moved = 0
    for part in map(slice, edges[::2], edges[1::2]):
        even, count = _even_out(_beats(elapsed[part] - elapsed[part.start]), speed[part])
        slots[part], moved = even + int(elapsed[part.start] + 0.25), moved + count
    return slots, moved


def _beats(elapsed: Floats) -> Indices:
    """The same for samples that come once a second, counted from the first."""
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
