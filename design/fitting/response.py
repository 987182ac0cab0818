"""How a turbine's power follows its set-point, in closed form."""

import numpy as np

from windmpc.design.arrays import Floats

NO_RAMP = 1e15  # W/s, which no step reaches
NO_LAG = 1e-3  # s, which no log can tell from none


class Response:
    """dP/dt = clip((setpoint − P) / lag, ±ramp), from rest at the first set-point.

    Row k of `setpoints` (K, n) holds from `times[k]` until the next. `fall` is the lag of a fall,
    if that differs.
    """

    def __init__(
        self, times: Floats, setpoints: Floats, lag: float, ramp: float, fall: float | None = None
    ) -> None:
        self._times, self._setpoints = times, setpoints
        self._rise, self._fall = max(lag, NO_LAG), max(lag if fall is None else fall, NO_LAG)
        self._ramp = ramp
        spans, steps = np.diff(times), np.diff(setpoints, axis=0)
        self._errors = errors = np.zeros_like(setpoints)  # set-point less power, at each time
        for k, span in enumerate(spans.tolist()):
            if fall is None and np.abs(errors[k]).max() <= ramp * self._rise:
                errors[k + 1] = steps[k] + errors[k] * np.exp(-span / self._rise)
            else:
                errors[k + 1] = steps[k] + self._closing(errors[k], span)[0]
        owed = self._closing(errors[:-1], spans[:, None])[1]
        self._energies = np.zeros_like(setpoints)
        np.cumsum(setpoints[:-1] * spans[:, None] - owed, axis=0, out=self._energies[1:])

    def power(self, times: Floats, window: float) -> Floats:
        """The mean over the `window` seconds before each time; with 0, the value at that time."""
        if not window:
            return self._at(times)[0]
        return (self._at(times)[1] - self._at(times - window)[1]) / window

    def _at(self, times: Floats) -> tuple[Floats, Floats]:
        """The power, and its integral from the first time."""
        row = np.maximum(np.searchsorted(self._times, times) - 1, 0)
        since, errors = (times - self._times[row])[:, None], self._errors[row]
        left, owed = self._closing(errors, np.maximum(since, 0.0))
        setpoints = self._setpoints[row]
        return setpoints - left, self._energies[row] + setpoints * since - owed

    def _closing(self, errors: Floats, seconds: Floats | float) -> tuple[Floats, Floats]:
        """What is left of an error, and its integral: it falls at the ramp, then with the lag."""
        size, sign, lag = (
            np.abs(errors),
            np.sign(errors),
            np.where(errors < 0, self._fall, self._rise),
        )
        ramping = np.minimum(np.maximum(size / self._ramp - lag, 0.0), seconds)
        knee = size - self._ramp * ramping
        left = knee * np.exp((ramping - seconds) / lag)
        return sign * left, sign * (0.5 * (size + knee) * ramping + lag * (knee - left))
