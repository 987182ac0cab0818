"""The free wind at every turbine: Kaimal turbulence, partly carried downwind."""

import numpy as np

from windmpc.design.arrays import Floats, Ints
from windmpc.design.farm.description import Farm
from windmpc.design.models.turbulence import LENGTH_SCALE, kaimal_series, over_rotor
from windmpc.design.models.wake import wind_frame
from windmpc.simulation.jit import jit
from windmpc.simulation.weather import Weather

BLOCK = 900  # s of turbulence made at a time, so memory does not grow with the run
FADE = 30  # s over which one block gives way to the next
HISTORY = 2048  # s, the longest travel time between two turbines
SLOWEST = 2.0  # m/s, the least speed at which eddies and wakes travel
CALM = 0.1  # m/s, the least wind at a rotor
LATERAL_LENGTH, LATERAL_SHARE = 113.0, 0.8  # IEC 61400-1: m, and σ over the longitudinal σ
DECAY_ALONG, DECAY_ACROSS = 3000.0, 200.0  # m over which the largest eddies' coherence falls by e
LEAST_COHERENCE = 0.05
EDDY_FILTER = 0.25  # time constant of what is carried, as a share of the travel time
GUST_TIME = 10.0  # s for which a gusty spell lasts
WHITENING = 0.95  # pole of the filter that leaves Kaimal turbulence nearly white


class FreeWind:
    """After each `advance`: `speed` and `lateral` per turbine, the `mean`, `spread`, `direction`.

    A turbine's turbulence is u = H·(ρ·u_up + √(1−ρ²)·e) + (1−H)·e, with e its own series, u_up
    its upstream neighbour's one travel time ago, and H a first-order low-pass filter. H and 1−H
    are in quadrature and their powers sum to one, so u keeps the spectrum of e. For flexible
    turbines that is the spectrum of the mean over the rotor, and else of one point.

    `given` replaces all that: its rows are the `speed` and `lateral` of each second, and repeat.
    """

    def __init__(
        self,
        farm: Farm,
        weather: Weather,
        rng: np.random.Generator,
        start: int,
        given: Floats | None = None,
    ) -> None:
        n = farm.turbines
        self._farm, self._weather, self._rng, self._given = farm, weather, rng, given
        self.time = start - 1
        self._block = -(2**31)
        self._tail: Floats | None = None
        self._gust_state = np.zeros((3, n))
        self._history = np.zeros((HISTORY, n))
        self._filter = np.zeros((2, n))
        self._aligned = np.inf
        self.speed, self.lateral = np.zeros(n), np.zeros(n)
        self.advance()

    def advance(self) -> None:
        """Move on by one second."""
        self.time += 1
        block, k = divmod(self.time, BLOCK)
        if block != self._block:
            self._make_block(block)
        self.mean, self.spread, self.direction = self._slow[k]
        if abs(self.direction - self._aligned) > 0.5:
            self._align()
        if self._given is not None:
            self.speed, self.lateral = self._given[self.time % len(self._given)]
            return
        self.lateral = self._lateral[k]
        _carry(
            self.speed,
            self._own[k],
            self.mean,
            self.time,
            self._history,
            self._filter,
            self._upstream,
            self.fetch,
            self._coherence,
            self._measured[k],
        )

    def _make_block(self, block: int) -> None:
        n, rng = self._farm.turbines, self._rng
        seconds = np.arange(block * BLOCK, (block + 1) * BLOCK, dtype=float)
        mean, spread = self._weather.speed(seconds)
        speed = max(float(mean.mean()), SLOWEST)
        lengths = [LENGTH_SCALE] * n + [LATERAL_LENGTH] * n
        series = np.column_stack([kaimal_series(rng, BLOCK, speed, size) for size in lengths])
        if self._farm.has_flexible_plant:
            for k, turbine in enumerate(self._farm.types):
                own_type = np.flatnonzero(self._farm.fleet.type_of == k)
                series[:, own_type] = over_rotor(series[:, own_type], speed, turbine.rotor_radius)
        tail, self._tail = self._tail, series[:FADE].copy()  # periodic: the start follows the end
        if tail is not None:
            angle = 0.5 * np.pi * (np.arange(FADE)[:, None] + 0.5) / FADE
            series[:FADE] = np.cos(angle) * tail + np.sin(angle) * series[:FADE]
        own = np.ascontiguousarray(series[:, :n])
        shocks = rng.standard_normal(own.shape)  # always drawn: gusts leave the seed's wind alike
        if gusts := self._farm.simulation.gusts:
            _make_gusty(own, shocks, 0.5 * np.sqrt(np.log1p(2 * gusts)), self._gust_state)
        measured = self._weather.measured(seconds)
        self._block = block
        self._own = own * spread[:, None]
        self._lateral = series[:, n:] * (LATERAL_SHARE * spread[:, None])
        self._measured = [np.nan] * BLOCK if measured is None else measured.tolist()
        self._slow: list[list[float]] = np.column_stack(
            [mean, spread, self._weather.direction(seconds)]
        ).tolist()

    def _align(self) -> None:
        """Give each turbine the upstream neighbour whose wind is most like its own."""
        along, across = wind_frame(self._farm.x, self._farm.y, self.direction)
        distance, offset = along[:, None] - along, np.abs(across[:, None] - across)
        coherence = np.exp(-np.abs(distance) / DECAY_ALONG - offset / DECAY_ACROSS)
        coherence[(distance <= offset) | (coherence < LEAST_COHERENCE)] = 0.0
        self._upstream = coherence.argmax(axis=1).astype(np.int32)
        pairs = np.arange(len(along)), self._upstream
        self._coherence = coherence[pairs]
        self.fetch: Floats = distance[pairs] * (self._coherence > 0)  # m to that neighbour
        self._aligned = self.direction


@jit
def _make_gusty(series: Floats, shocks: Floats, spread: float, state: Floats) -> None:
    """Scale the innovations by a log-normal factor of unit mean square: kurtosis 3·exp(4s²)."""
    memory = np.exp(-1.0 / GUST_TIME)
    for k in range(series.shape[0]):
        for i in range(series.shape[1]):
            level = memory * state[0, i] + np.sqrt(1.0 - memory**2) * shocks[k, i]
            innovation = series[k, i] - WHITENING * state[1, i]
            gusty = WHITENING * state[2, i] + innovation * np.exp(spread * (level - spread))
            state[0, i], state[1, i], state[2, i] = level, series[k, i], gusty
            series[k, i] = gusty


@jit
def _carry(
    speed: Floats,
    own: Floats,
    mean: float,
    time: int,
    history: Floats,
    state: Floats,
    upstream: Ints,
    fetch: Floats,
    coherence: Floats,
    measured: float,
) -> None:
    for i in range(len(speed)):
        rho, turbulence = coherence[i], own[i]
        if rho > 0.0:
            travel = fetch[i] / max(mean, SLOWEST)
            lag = EDDY_FILTER * travel
            delay = min(max(int(travel - lag + 0.5), 1), HISTORY - 1)
            carried = history[(time - delay) % HISTORY, upstream[i]]
            drive = rho * carried + (np.sqrt(1.0 - rho**2) - 1.0) * own[i]
            state[1, i] += (drive + state[0, i] - 2.0 * state[1, i]) / (1.0 + 2.0 * lag)
            state[0, i] = drive
        else:
            state[0, i] = 0.0
            state[1, i] *= 0.9  # a neighbour lost to a turning wind fades out
            if not np.isnan(measured):
                turbulence = measured
        turbulence += state[1, i]
        history[time % HISTORY, i] = turbulence
        speed[i] = max(mean + turbulence, CALM)
