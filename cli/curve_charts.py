"""The charts of power curves and winds. They hold numbers and our words, never a user's text."""

import matplotlib
import numpy as np
from matplotlib.figure import Figure

from windmpc.cli.charts import BLUE, GREY, INK, ORANGE, RED, STYLE, WIDTH
from windmpc.design.farm.description import Farm
from windmpc.design.fitting.scada.farm import ScadaFit
from windmpc.design.fitting.scada.turbine import Period
from windmpc.design.models.turbine import Turbine

MOST_DOTS = 4000
_COLOURS = {Period.NORMAL: GREY, Period.CURTAILED: ORANGE, Period.ICED: BLUE, Period.STOPPED: RED}


def sheet_chart(turbine: Turbine) -> Figure:
    """The model's steady power and thrust against its data sheet, and how it gets there."""
    assert turbine.sheet
    wind = np.arange(turbine.cut_in, turbine.cut_out, 0.1)
    speed, pitch = turbine.steady_state(wind, turbine.most_power(wind))
    ct = turbine.thrust_coefficient(wind, speed, pitch)
    points, power = turbine.sheet.power
    with matplotlib.rc_context(STYLE):
        figure = Figure((WIDTH, 2.8))
        left, middle, right = figure.subplots(1, 3, sharex=True)
        left.plot(wind, turbine.steady_power(wind) / 1e6, color=BLUE, label="model")
        left.plot(
            points,
            np.minimum(power, turbine.most_power(points)) / 1e6,
            ".",
            color=ORANGE,
            label="data sheet",
        )
        middle.plot(wind, ct, color=BLUE)
        if turbine.sheet.thrust is not None:
            middle.plot(*turbine.sheet.thrust, ".", color=ORANGE)
        right.plot(wind, pitch, color=BLUE, label="pitch (°)")
        right.plot(wind, speed * 30 / np.pi, color=INK, label="rotor (rpm)")
        for axes, title in (
            (left, "Power (MW)"),
            (middle, "Thrust coefficient"),
            (right, "The model's motion"),
        ):
            axes.set(title=title, xlabel="Wind (m/s)")
        left.legend()
        right.legend()
    return figure


def scada_chart(farm: Farm, fit: ScadaFit, kind: int) -> Figure:
    """A sample of one type's periods, and each turbine's curve from the normal ones."""
    own, signals = np.flatnonzero(farm.fleet.type_of == kind), fit.scada.signals
    rng = np.random.default_rng(0)
    count = min(MOST_DOTS, len(fit.periods) * len(own))
    at = rng.integers(len(fit.periods), size=count), rng.choice(own, count)
    with matplotlib.rc_context(STYLE):
        figure = Figure((WIDTH, 3.4))
        left, right = figure.subplots(1, 2)
        for period, colour in _COLOURS.items():
            dots = (signals[name][at][fit.periods[at] == period] for name in ("wind", "power"))
            left.plot(
                next(dots),
                next(dots) / 1e6,
                ".",
                ms=2.5,
                color=colour,
                label=period.name.lower(),
                rasterized=True,
            )
        for curve in (np.array(fit.calibration.turbines[i].curve).T for i in own):
            if curve.size:
                right.plot(
                    curve[0],
                    1e5 * (curve[1] - curve[2]) / farm.types[kind].rated_power,
                    color=BLUE,
                    alpha=0.5,
                )
        left.set(title="Periods (MW)", xlabel="Anemometer (m/s)")
        right.set(
            title="Each turbine's curve less its type's (% of rated)", xlabel="Corrected wind (m/s)"
        )
        left.legend(markerscale=4)
    return figure


def rose_chart(sectors: tuple[tuple[float, float, float, float], ...]) -> Figure:
    directions, shares, scales, _ = np.array(sectors).T
    with matplotlib.rc_context(STYLE):
        figure = Figure((WIDTH, 2.4))
        left, right = figure.subplots(1, 2, sharex=True)
        left.bar(directions, 100 * shares, 24, color=BLUE)
        right.bar(directions, scales, 24, color=BLUE)
        for axes, title in ((left, "Of the time (%)"), (right, "Weibull A (m/s)")):
            axes.set(title=title, xlabel="From (°)", xticks=directions)
    return figure
