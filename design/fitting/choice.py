"""Which form of response a log shows, and how well it then gives the delay and the lag."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from windmpc.design.arrays import Bools
from windmpc.design.fitting import evidence
from windmpc.design.fitting.evidence import TOLERANCE
from windmpc.design.fitting.samples import Samples, Shape

_SHOWN = 16.0  # χ² by which a ramp limit must improve the fit
_DECIDED = 6.0  # χ² that settles which of two forms is right
_CLEARER = 1.1  # times the scatter; a rotor that a step slows down favours instants by less
SHARP = 0.3  # s of lag, below which only means can time a step between two rows
_BLUR = 0.85  # s; a link that interpolates between samples passes for a lag up to this
_PLAINLY_AHEAD = 1.4  # s of lag, below which that blur also passes for a limit ahead of the lag
_BRIEF = 3.0  # s; that blur can double a climb that is shorter
MIDWAY = 0.5  # s: the window when the log cannot tell means over a second from instants
BLURRED = 1.8  # s: the window of means that a link has interpolated


@dataclass(frozen=True)
class Choice:
    shape: Shape
    ramp_shown: bool
    delay_margin: float  # s, either way
    lag_margin: float  # s, either way


def choose(samples: Samples, start: Shape, moving: Bools, simulated: bool) -> Choice:
    """The simplest form that fits. A `simulated` power is known to have the table's own form."""
    judge = _Judge(samples, moving, simulated)
    start = judge.even_or_not(start)
    limited = judge.windowed(start, lambda shape: samples.with_ramp(shape, "delay", "lag"))
    free = replace(limited, climb=0.0, lag=max(limited.lag, limited.climb / 2))
    plain = judge.windowed(free, lambda shape: samples.refine(shape, "delay", "lag"))
    if judge.worse(plain, limited) < _SHOWN:
        return judge.margins(plain, shown=False, may_ramp=True)
    if simulated:
        return judge.margins(limited, shown=True, may_ramp=True)

    # Two lags in a row also start slowly, and can pass for a ramp limit.
    two = replace(plain, delay=plain.delay - plain.lag / 4, lag=0.8 * plain.lag)
    two = samples.refine(replace(two, after=plain.lag / 3), "delay", "lag", "after")
    # A limit ahead of the lag passes for more delay and a lower limit.
    ahead = replace(limited, lag=0.0, after=max(limited.lag, SHARP))
    ahead = replace(ahead, climb=max(limited.climb - limited.lag, 1.0), delay=plain.delay - 1)
    ahead = judge.windowed(ahead, lambda shape: samples.refine(shape, "delay", "after", "climb"))
    if judge.worse(limited, ahead) > -_DECIDED:  # a link's blur also rounds the start of a ramp
        blurred = replace(limited, window=BLURRED, delay=limited.delay - (1 - limited.window) / 2)
        blurred = samples.with_ramp(blurred, "delay", "lag") if limited.window <= 1 else limited
        limited = blurred if judge.worse(limited, blurred) > _DECIDED else limited
    lead = judge.worse(limited, ahead) if ahead.after > _PLAINLY_AHEAD else -np.inf
    best, other = (ahead, limited) if lead > _DECIDED else (limited, ahead)
    if (gain := judge.worse(two, best)) < (_SHOWN if best is ahead else 0):
        return judge.margins(plain, shown=False, may_ramp=False)
    brief = best.whole_lag < _BLUR and best.climb < _BRIEF
    choice = judge.margins(best, shown=gain > _DECIDED and not brief, may_ramp=True)
    if abs(lead) > _DECIDED:
        return choice
    return replace(choice, delay_margin=max(choice.delay_margin, abs(other.delay - best.delay)))


class _Judge:
    """Compares shapes on the samples in use."""

    def __init__(self, samples: Samples, moving: Bools, means: bool) -> None:
        self._samples, self._moving, self._means = samples, moving, means

    def worse(self, rival: Shape, best: Shape) -> float:
        errors, used = self._samples.errors, self._samples.weights > 0
        return evidence.significance(errors(best), errors(rival), used, self._moving)

    def _scatter(self, shape: Shape) -> float:
        return float(self._samples.errors(shape)[self._moving & (self._samples.weights > 0)].std())

    def even_or_not(self, start: Shape) -> Shape:
        """A fall gets a lag of its own only if that clearly differs, and fits clearly better."""
        samples, fall = self._samples, start.lag if start.fall is None else start.fall
        uneven = samples.refine(replace(start, fall=fall), "delay", "lag", "climb")
        even = start
        if start.fall is not None:
            even = samples.with_ramp(
                replace(start, lag=(start.lag + fall) / 2, fall=None), "delay", "lag"
            )
        assert uneven.fall is not None
        differs = abs(uneven.fall - uneven.lag) > evidence.lag_tolerance(
            max(uneven.fall, uneven.lag)
        )
        return uneven if differs and self.worse(even, uneven) > _SHOWN else even

    def windowed(self, start: Shape, fit: Callable[[Shape], Shape]) -> Shape:
        """The fit as means over a second, or as instants, or else midway.

        The two differ by half a second of delay, and in shape only as a step begins.
        """

        def with_window(shape: Shape, window: float) -> Shape:
            delay = shape.delay + (min(shape.window, 1) - min(window, 1)) / 2
            return fit(replace(shape, window=window, delay=delay))

        means = with_window(start, 1.0)
        if self._means:
            return means
        if SHARP < means.whole_lag < _BLUR:
            blurred = with_window(means, BLURRED)
            if self.worse(means, blurred) > _DECIDED:
                return blurred
        instants = with_window(means, 0.0)
        lead = self.worse(means, instants)
        if lead > _DECIDED and self._scatter(means) > _CLEARER * self._scatter(instants):
            return instants
        sharp = max(means.whole_lag, means.climb / 2) < SHARP
        return means if sharp or lead < -_DECIDED else with_window(means, MIDWAY)

    def margins(self, best: Shape, shown: bool, may_ramp: bool) -> Choice:
        """From the best fits in which one value is off by the tolerance, and the rest make up."""
        samples, lag = self._samples, "after" if best.after else "lag"

        def margin(name: str, other: str) -> float:
            firmness = []
            for value in getattr(best, name) + np.array([-TOLERANCE, TOLERANCE]):
                if name == "delay" or value >= 0:
                    start = replace(best, **{name: value})
                    rival = (samples.with_ramp if may_ramp else samples.refine)(start, other)
                    firmness.append(self.worse(rival, best))
            return evidence.margin(min(firmness))

        doubt = MIDWAY / 2 if best.window == MIDWAY else 0.0
        delay_margin = margin("delay", lag) + doubt
        return Choice(best, shown, delay_margin, margin(lag, "delay"))
