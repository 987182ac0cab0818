"""Paper mode's wind forecasts. A model is a row (a₁, a₂, a₃, b₁, b₂, σ), one per turbine."""

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.models.arma import MAX_ORDER


class WindFilter:
    """Remembers the last winds and innovations, which stay meaningful when the model changes."""

    def __init__(self, first: Floats) -> None:
        self._winds = np.repeat(first[:, None], MAX_ORDER, axis=1)
        self._errors = np.zeros((len(first), MAX_ORDER - 1))
        self._expected = first

    def update(self, wind: Floats) -> None:
        """Take in a measurement."""
        error = wind - self._expected
        self._winds = np.column_stack([wind, self._winds[:, :-1]])
        self._errors = np.column_stack([error, self._errors[:, :-1]])

    def forecast(self, model: Floats, mean: Floats, steps: int) -> Floats:
        """The wind now and `steps` − 1 steps ahead."""
        path = _run(model, self._winds - mean[:, None], self._errors, max(steps, 2))
        self._expected = path[:, 1] + mean
        return path[:, :steps] + mean[:, None]


def gust_response(model: Floats, steps: int) -> Floats:
    """The wind 0..`steps` − 1 steps after an innovation of one worst-case standard deviation."""
    winds = model[:, -1:] * np.eye(1, MAX_ORDER)
    return _run(model, winds, winds[:, :-1], steps)


def _run(model: Floats, winds: Floats, errors: Floats, steps: int) -> Floats:
    path = [winds[:, 0]]
    for _ in range(steps - 1):
        path.append(np.sum(model[:, :-1] * np.hstack([winds, errors]), axis=1))
        winds = np.column_stack([path[-1], winds[:, :-1]])
        errors = np.column_stack([np.zeros(len(model)), errors[:, :-1]])
    return np.column_stack(path)
