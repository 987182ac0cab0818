"""A response's shape, and least squares for it over a log's samples."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import permutations, product

import numpy as np
from scipy.optimize import least_squares
from scipy.signal import lfilter

from windmpc.design.arrays import Bools, Floats
from windmpc.design.fitting import evidence
from windmpc.design.fitting.response import NO_LAG, NO_RAMP, Response

_DELAYS = range(-5, 41)  # s; the search starts from the best of these, with the next two
_LAGS = 0.3, 1.0, 2.0, 4.0, 8.0, 16.0  # s
_CLIMBS = 0.0, 2.0, 4.0, 8.0, 16.0, 32.0  # s
_SEARCHED = 5000  # samples, at most, in that first search
_BOUNDS = {"delay": (-10.0, 60.0), "lag": (0.0, 60.0), "climb": (0.0, 200.0), "after": (0.0, 30.0)}
_BOUNDS["fall"] = _BOUNDS["lag"]
_UNEVEN = 0.8  # of that search's least loss, which a fall with its own lag must get under
_GRID = 0.2  # s between the points at which a further lag is computed


@dataclass(frozen=True)
class Shape:
    """A response's times, in s."""

    delay: float
    lag: float
    climb: float = 0.0  # that the ramp limit takes for a usual step; 0 for no limit
    window: float = 1.0  # over which a reading is a mean; beyond a second it widens both ways
    after: float = 0.0  # a further lag, behind the ramp limit and not within it
    fall: float | None = None  # in the place of `lag` while the power falls, if that differs

    @property
    def whole_lag(self) -> float:
        return self.lag + self.after


class Samples:
    """A log's samples, with the choice of those to fit. Errors are in each turbine's own steps."""

    def __init__(self, times: Floats, setpoints: Floats, power: Floats, size: Floats) -> None:
        self.times, self.power, self.size = times, np.nan_to_num(power), np.maximum(size, 1.0)
        self.step = float(np.median(size[size > 0]))
        knots = np.r_[True, np.diff(setpoints, axis=0).any(axis=1)]
        self._orders = times[knots], setpoints[knots]
        self._response = lru_cache(maxsize=8)(self._respond)
        self.weights: Floats = np.zeros(power.shape)

    def _respond(self, lag: float, climb: float, fall: float | None) -> Response:
        return Response(*self._orders, lag, self.step / climb if climb > 1e-6 else NO_RAMP, fall)

    def model(self, shape: Shape, times: Floats | None = None) -> Floats:
        at = (self.times if times is None else times) - shape.delay + max(shape.window - 1, 0) / 2
        response = self._response(shape.lag, shape.climb, shape.fall)
        if shape.after < NO_LAG:
            return response.power(at, shape.window)
        # Only the times near a row are on the grid, so that a gap of days costs nothing.
        cells = np.floor(at / _GRID)[:, None] + np.arange(-round(1 / _GRID), 2)
        grid, memory = np.asarray(_GRID * np.unique(cells), float), np.exp(-_GRID / shape.after)
        power = response.power(grid, max(shape.window, _GRID))
        # A cell's input is its middle's value, and a window of one cell is already centred there.
        grid += _GRID / 2 if shape.window else 0.0
        power = power[0] + lfilter([1 - memory], [1, -memory], power - power[0], axis=0)
        return np.column_stack([np.interp(at, grid, column) for column in power.T])

    def line(self, shape: Shape) -> tuple[Floats, Floats]:
        return evidence.line_fit(self.model(shape), self.power, self.weights)

    def errors(self, shape: Shape) -> Floats:
        return (self.power - self.line(shape)[0]) / self.size

    def cost(self, shape: Shape) -> float:
        return float(np.sum(self.weights * self.errors(shape) ** 2))

    def refine(self, shape: Shape, *free: str) -> Shape:
        """The nearest least-squares fit, in which only the `free` members move, and any `fall`."""
        free += ("fall",) * (shape.fall is not None)
        used = self.weights > 0
        roots = np.sqrt(self.weights[used])

        def moved(values: Floats) -> Shape:
            return replace(shape, **dict(zip(free, values.tolist(), strict=True)))

        low, high = np.transpose([_BOUNDS[name] for name in free])
        # The solver's first step is as long as its start is far from 0, so it counts from `low`.
        start = np.clip([getattr(shape, name) for name in free], low + 0.1, high) - low + 1
        result = least_squares(
            lambda x: roots * self.errors(moved(x + low - 1))[used],
            start,
            bounds=(1.0, high - low + 1),
            diff_step=1e-4,
            xtol=1e-4,
            ftol=1e-5,
            max_nfev=30,
        )
        return moved(result.x + low - 1)

    def search(self, usable: Bools, ratio: Floats) -> Shape:
        """The best of a coarse grid, by a loss that minds neither spikes nor a lack of wind."""
        rows, columns = (index[:: 1 + usable.sum() // _SEARCHED] for index in np.nonzero(usable))
        wanted = np.round(self.times[rows]) - np.array(_DELAYS)[:, None]
        seconds, places = np.unique(wanted, return_inverse=True)
        power, scale = self.power[rows, columns], 2 * evidence.TIGHT * self.size[columns]

        def best(shapes: Iterable[Shape]) -> tuple[float, Shape]:
            tried = []
            for shape in shapes:
                model = ratio * self.model(shape, seconds)
                errors = (power - model[places.reshape(wanted.shape), columns]) / scale
                costs = np.log1p(errors**2).sum(axis=1)
                tried.append((costs.min(), replace(shape, delay=_DELAYS[costs.argmin()])))
            return min(tried, key=lambda entry: entry[0])

        loss, even = best(Shape(0.0, lag, climb) for lag, climb in product(_LAGS, _CLIMBS))
        pairs = product(permutations(_LAGS, 2), {0.0, even.climb})
        least, uneven = best(Shape(0.0, lag, climb, fall=fall) for (lag, fall), climb in pairs)
        return uneven if least < _UNEVEN * loss else even

    def with_ramp(self, shape: Shape, *free: str) -> Shape:
        """`refine` with a free ramp. One that does not bind has no slope, so one start binds."""
        binding = replace(shape, climb=1.3 * shape.lag + 0.5, lag=0.8 * shape.lag)
        binding = binding if "lag" in free else replace(binding, lag=shape.lag)
        starts = (shape,) if shape.climb > binding.climb else (shape, binding)
        return min((self.refine(start, *free, "climb") for start in starts), key=self.cost)
