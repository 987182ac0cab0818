"""Promise 4: a fault is flagged in time, on the right turbine, and nothing else is."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from windmpc.design.arrays import Bools, Floats, Ints
from windmpc.design.farm.episode_table import MEASUREMENTS, Episode
from windmpc.design.interface.signals import Rejected
from windmpc.simulation.judge.closed_form import TINY_DEMAND
from windmpc.simulation.judge.evidence import Evidence
from windmpc.simulation.judge.finding import Check
from windmpc.simulation.judge.windows import earlier, highest, lately, lowest, throughout

CLEARS_WITHIN = 30  # s, beyond the loop's time
UNIT_TIME = 30  # s
METER_LEARNS_IN = 60  # s
RUNAWAY, GALE = 1.55, 1.35  # of rated speed, and of the cut-out wind
OFFSET = 2.5  # degrees by which a pitch may be badly zeroed
STEADY = 0.35  # m/s, the standard deviation of a wind in which a rounded speed may rest
UNWITNESSED = 12  # times frozen_steps, for a speed that the other one cannot check
_SPEEDS = "rotor_speed", "generator_speed"
_SIGNALS, _SPEED_BITS = Rejected(31), Rejected.ROTOR_SPEED | Rejected.GENERATOR_SPEED
_NOT_FOLLOWING = Rejected.SETPOINT | Rejected.ONLINE
_WRONG_UNITS = {"wind": 3.0, "pitch": 50.0, "rotor_speed": 9.0, "generator_speed": 9.0}


@dataclass(frozen=True, eq=False)
class Duty:
    """One of the `bits` must be set where a fault has been `plain` for `time` seconds."""

    bits: Rejected
    plain: Bools
    time: float


def found_within(seen: Evidence) -> float:
    """Seconds in which a frozen signal or link is found, or a turbine that does not follow."""
    steps = max(seen.farm.controller.frozen_steps, 3)
    return float(steps * np.ceil(seen.farm.site.refresh) + seen.loop)


def _may_set(episode: Episode) -> Rejected:
    if episode.kind == "link":
        return _SIGNALS | Rejected.AVAILABLE | _NOT_FOLLOWING | Rejected.SWING
    if episode.kind in ("derating", "stuck", "ice"):
        return _NOT_FOLLOWING | Rejected.SWING
    if episode.kind == "jitter" or episode.signal is None:
        return Rejected(0)
    bits = Rejected[episode.signal.upper()]
    if episode.signal == "power" and episode.kind != "lost":
        return bits | _NOT_FOLLOWING
    if episode.signal == "meter" and episode.kind == "scaled":
        return bits | Rejected.SWING
    if episode.signal in ("wind", "pitch") and episode.kind == "scaled":
        return Rejected.WIND | Rejected.PITCH
    return bits


def _rests_at_setpoint(seen: Evidence, episode: Episode) -> Bools:
    """A power that froze at its set-point looks healthy, so the meter seems to be wrong."""
    frozen = seen.run.power[min(episode.start, seen.steps) - 1]
    near = abs(seen.run.setpoints - frozen) < 0.02 * seen.fleet.rated_power
    return np.asarray((near & seen.hit([episode])).any(axis=1))


def false_flags(seen: Evidence) -> Ints:
    """The bits that no fault explains, for each second and turbine."""
    allowed, time = np.zeros_like(seen.log.rejected), CLEARS_WITHIN + seen.loop
    for episode in seen.episodes:
        end = (episode.end or seen.steps) + time
        allowed[episode.start : end, episode.turbines] |= _may_set(episode)
        allowed[episode.start : end] |= _may_set(episode) & Rejected.SWING
        if episode.signal == "wind":
            blind = (seen.lacks(_SPEEDS[0]) & seen.lacks(_SPEEDS[1]))[episode.turbines]
            allowed[episode.start : end, episode.turbines] |= blind * np.int32(
                _NOT_FOLLOWING | Rejected.POWER
            )
        if episode.kind == "frozen" and episode.signal == "power":
            allowed[lately(_rests_at_setpoint(seen, episode), time)] |= Rejected.METER
    for name in ("demand", "reserve", "export_limit"):
        order = getattr(seen.log, name)
        tiny = (order > 0) & (order <= TINY_DEMAND * seen.rating)
        allowed[lately(tiny, time)] |= Rejected[name.upper()]
    # The plant does not trip in overspeed or a sudden gale, so a signal can truly leave its range.
    allowed[lately(_truth(seen, "rotor_speed") > RUNAWAY, time)] |= _SPEED_BITS
    allowed[lately(seen.run.wind > GALE * seen.fleet.cut_out, time)] |= Rejected.WIND
    return np.asarray(seen.log.rejected & ~allowed)


def _truth(seen: Evidence, signal: str) -> Floats:
    """In m/s, degrees, or shares of the rated value."""
    run, fleet = seen.run, seen.fleet
    if signal == "meter":
        return np.broadcast_to(seen.power[:, None] / seen.rating, run.power.shape)
    if signal == "power":
        return run.power / fleet.rated_power
    if signal in ("wind", "pitch"):
        return run.wind if signal == "wind" else run.pitch
    return run.rotor_speed / fleet.rated_rotor_speed


def _frozen(seen: Evidence, episode: Episode, signal: str) -> Duty:
    """A signal may rest where a healthy one does, or near the truth."""
    fleet, true = seen.fleet, _truth(seen, signal)
    around = true[max(episode.start - seen.seen, 0) : episode.start + 1]
    low, high, speed = around.min(axis=0), around.max(axis=0), _truth(seen, "rotor_speed")
    wrong = abs(true - true.clip(low, high))
    bits = Rejected[signal.upper()]
    if signal == "wind":
        plain = (low > 3) & (highest(true, 10) - lowest(true, 10) > 0.5)
    elif signal == "pitch":
        told = seen.farm.fleet.each(lambda turbine: turbine.pitch_schedule[1].max())
        resting = np.maximum(told, fleet.each(lambda turbine: turbine.pitch_schedule[1].max()))
        offset = seen.farm.simulation.pitch_offset
        plain = (low > resting + 1 + offset) & (high < 50) & (wrong > 1)
        plain &= speed > np.where(low > resting + OFFSET + offset, 0.98, 1.01)
    elif signal == "power":
        plain, bits = (low > 0.05) & (wrong > 0.05), bits | _NOT_FOLLOWING
    elif signal == "meter":
        plain = (wrong > 0.02) & ~seen.during("link", "power", after=seen.loop)[:, None]
    else:
        plain = (low > fleet.each(lambda own: own.min_speed / own.rated_speed) + 0.1) & (
            wrong > 0.03
        )
        others = [each for each in seen.matching(*_SPEEDS) if each is not episode]
        if seen.lacks(*_SPEEDS)[episode.turbines].any() or others:
            plain &= abs(1 - np.clip(1, low, high)) > 0.025
            plain &= seen.farm.wind.turbulence_intensity * seen.run.wind > STEADY
            slow = UNWITNESSED * seen.farm.controller.frozen_steps
            return Duty(bits, plain, max(slow + seen.loop, found_within(seen)))
    return Duty(bits, plain, found_within(seen))


def _scaled(seen: Evidence, episode: Episode, signal: str) -> Duty:
    """A meter's error, or a wrong unit. Any other factor may pass."""
    factor = np.array([episode.blend(k, 1.0) for k in range(seen.steps)])[:, None]
    bits, producing = Rejected[signal.upper()], _truth(seen, "power") > 0.2
    if signal == "meter":
        power = _truth(seen, "meter")
        settled = power[max(episode.start - METER_LEARNS_IN, 0) : episode.start + 1]
        known = ~seen.during("link", "power", "restart", after=METER_LEARNS_IN)
        known[:METER_LEARNS_IN] = False
        near = abs(power - power.clip(settled.min(), settled.max())) < 0.1
        plain = (abs(factor - 1) * power > 0.03 * power + 0.02) & near
        since_start = np.logical_and.accumulate(known | (np.arange(seen.steps) < episode.start))
        return Duty(bits, plain & since_start[:, None], seen.loop + 10)
    off = np.maximum(factor, 1 / factor.clip(1e-12)) >= _WRONG_UNITS.get(signal, 500.0)
    if signal in ("wind", "pitch"):
        has_all = ~seen.lacks("wind", "pitch")
        others = [each for each in seen.matching(*MEASUREMENTS) if each is not episode]
        off = off & has_all & ~lately(seen.hit(others), UNIT_TIME) & (seen.run.wind < 20)
        off &= (seen.run.pitch > 5 + 5 * _truth(seen, "power")) | (signal == "wind")
    return Duty(bits | _NOT_FOLLOWING * (signal == "power"), off & producing, UNIT_TIME + seen.loop)


def _astray(seen: Evidence) -> Duty:
    """Far from every set-point that it can be answering, and not for lack of wind."""
    rated, run = seen.fleet.rated_power, seen.run
    time = seen.loop + 1 / seen.ramp
    asked = np.minimum(lowest(run.setpoints, time), 0.7 * lowest(run.available, 30))
    low, high = 0.8 * asked - 0.05 * rated, 1.2 * highest(run.setpoints, time) + 0.05 * rated
    astray = ((run.power < low) | (run.power > high)) & ~lately(seen.restarts, time)[:, None]
    return Duty(_NOT_FOLLOWING, astray, 2 * seen.loop + 10)


def _duty(seen: Evidence, episode: Episode) -> Duty | None:
    kind, signal, settings = episode.kind, str(episode.signal), seen.farm.simulation
    always, checks_repeats = np.ones(seen.running.shape, bool), seen.farm.controller.frozen_steps
    ran = seen.running[max(episode.start - seen.seen, 0) : episode.start + 1].all(axis=0)
    if kind == "lost":
        return Duty(Rejected[signal.upper()], always, 1)
    if kind == "link" and settings.dead_link == "nan":
        return Duty(Rejected.POWER, always & ran, 2)
    if kind == "link" and settings.dead_link == "frozen" and checks_repeats:
        wind = _frozen(seen, episode, "wind")
        if "wind" in seen.farm.site.missing:
            ran &= _truth(seen, "power")[max(episode.start - seen.seen, 0)] > 0.1
        return Duty(Rejected.POWER | _NOT_FOLLOWING, wind.plain & ran, wind.time)
    if kind == "frozen" and checks_repeats:
        return _frozen(seen, episode, signal)
    if kind == "scaled":
        return _scaled(seen, episode, signal)
    return _astray(seen) if kind in ("derating", "stuck") else None


def _check_fault(seen: Evidence, episode: Episode, duty: Duty) -> Check:
    plain = duty.plain & seen.hit([episode]) & ~seen.lacks(str(episode.signal))
    rivals: list[str] = [episode.signal] if episode.signal else ["power", "stuck", "derating"]
    rivals += ["wind"] * (episode.kind == "link")
    if episode.signal in (*MEASUREMENTS, None):
        plain &= throughout(seen.running, seen.seen + 1)
        rivals.append("link")
    others = [
        each for each in seen.matching(*rivals) if each is not episode and each.kind != "wind"
    ]
    plain &= ~lately(seen.hit(others), CLEARS_WITHIN + seen.loop)
    due = throughout(plain & ~earlier(seen.restarts, 0)[:, None], duty.time)
    missing = due & (seen.log.rejected & duty.bits == 0)
    what = f"{episode.kind} {episode.signal or 'fault'}"
    return Check(
        np.asarray(due.any(axis=1)),
        np.asarray(missing.any(axis=1)),
        lambda k: (
            f"the {what} from second {episode.start} is not flagged at turbine"
            f" {seen.farm.names[missing[k].argmax()]}"
        ),
    )


def check_faults(seen: Evidence) -> Iterator[Check]:
    for episode in seen.episodes:
        if episode.start < seen.steps and (duty := _duty(seen, episode)):
            yield _check_fault(seen, episode, duty)


def check_flags(seen: Evidence) -> Iterator[Check]:
    bits = false_flags(seen)

    def describe(k: int) -> str:
        turbine = int(np.flatnonzero(bits[k])[0])
        flag = Rejected(int(bits[k, turbine])).name
        return f"turbine {seen.farm.names[turbine]} is flagged {flag} for nothing"

    yield Check(np.ones(seen.steps, bool), np.asarray(bits.any(axis=1)), describe)
    yield from check_faults(seen)
