"""Draw a life: a farm, its site, its grid functions, its weather and its demand."""

import math
from collections.abc import Mapping

from windmpc.simulation.lives.dice import Dice
from windmpc.simulation.lives.happenings import draw_episodes
from windmpc.simulation.lives.life import Life, Table
from windmpc.simulation.lives.types import TURBINES, draw_types

SIZES = {1: 14.0, 2: 10.0, 3: 16.0, 5: 36.0, 12: 15.0, 30: 6.0, 80: 2.4, 250: 0.6}
"""Turbines, and their share of the lives. Each size needs a solver of its own."""
DURATION = 1000  # s
_LINK_KEYS = "measurement_delay", "setpoint_delay", "power_lag", "turbine_ramp", "refresh"
_MISSING = (
    ["pitch"],
    ["wind"],
    ["rotor_speed"],
    ["pitch", "generator_speed"],
    ["pitch", "rotor_speed", "generator_speed"],
)


def draw_life(seed: int, sizes: Mapping[int, float] = SIZES, one_type: bool = False) -> Life:
    """The same seed and sizes give the same life. With `one_type`, it has one built-in turbine."""
    dice = Dice(seed)
    n, name = dice.weighted(sizes), dice.weighted(dict(zip(TURBINES, (5, 3, 2), strict=True)))
    rated, diameter = TURBINES[name]
    site, plant = _site(dice)
    speed = dice.number(*dice.weighted({(1, 5): 1, (5, 10): 4, (10, 14): 4, (14, 27): 3}))
    wind = {"speed": speed, "direction": dice.number(0, 360)}
    wind["turbulence_intensity"] = dice.number(0.02, 0.2 if speed < 14 else 0.15)
    usual = n * rated * min((speed / 11.4) ** 3, 1)  # MW, roughly what the wind has
    tables: dict[str, Table] = {
        "farm": {"turbine": name} | _layout(dice, n, diameter),
        "wind": wind,
        "demand": _demand(dice, n * rated, usual),
        "site": site,
        "controller": {"backend": "block"}
        | dice.some(0.1, min_power_mw=dice.number(0.02, 0.2) * rated)
        | dice.some(0.07, ramp_mw_per_s=dice.number(0.03, 0.2) * rated),
        "simulation": {"duration": DURATION} | plant | _plant(dice, wind),
    }
    if dice.chance(0.8):
        tables["grid"] = _grid(dice, n * rated, usual)
    tables["simulation"]["episodes"] = draw_episodes(dice, tables, rated, usual)
    _draw_turbines(dice, tables["site"], tables["simulation"])
    if not one_type:
        draw_types(dice, tables, rated)
    return Life(tables, seed)


def _draw_turbines(dice: Dice, site: Table, plant: Table) -> None:
    """Some are rigid, and a few are very slow to rise."""
    plant["flexible"] = dice.chance(0.7)
    if dice.chance(0.03) and not {"power_lag", "power_lag_down"} & set(plant):
        site["power_lag"] = dice.whole(8, 20)
        site["power_lag_down"] = dice.one_of([0, site["power_lag"] / 4, site["power_lag"]])


def _layout(dice: Dice, n: int, diameter: float) -> Table:
    columns = dice.whole(math.isqrt(n - 1) + 1, min(n, 2 * math.isqrt(n) + 1))
    apart = diameter * dice.number(3.5, 8)
    places = [(k % columns, k // columns) for k in range(n)]
    x, y = ([round(apart * (p[a] + dice.number(-0.1, 0.1))) for p in places] for a in (0, 1))
    return {"x": x, "y": y}


def _site(dice: Dice) -> tuple[Table, Table]:
    """What the controller is told, and what the plant has beside that."""
    kind = dice.weighted({"ideal": 3, "site": 5, "slow": 3, "any": 8, "slowest": 1})
    delay, lag, refresh = (15, 10, 10) if kind == "slowest" else (4, 4, 5)
    links = {
        "ideal": (0, 0, 0, None, 1),
        "site": (1, 1, 1, 0.1, 2),
        "slow": (2, 2, 2, 0.05, 5),
    }.get(kind) or (
        *(dice.whole(0, 2 * most) / 2 for most in (delay, delay, lag)),
        dice.one_of([None, dice.number(0.02, 0.1), dice.number(0.1, 0.3)]),
        dice.whole(1, refresh),
    )
    site: Table = {k: v for k, v in zip(_LINK_KEYS, links, strict=True) if v is not None}
    site |= dice.some(0.7, anemometer_noise=dice.number(0.1, 0.8), available="estimate")
    site |= dice.some(0.15, missing=dice.one_of(_MISSING))
    plant: Table = dice.some(0.3, fastest_refresh=1)
    if dice.chance(0.25):
        key = dice.one_of(_LINK_KEYS[:3])
        plant[key] = max(site[key] + dice.one_of([-1, -0.5, 0.5, 1]), 0)
    if dice.chance(0.25):
        table = dice.one_of([site, plant])
        table["power_lag_down"] = max(site["power_lag"] - dice.number(0, 2), 0)
    losses = dice.number(0, 0.04)
    if dice.chance(0.75):
        site |= {"meter": True, "meter_delay": dice.one_of([0, 0, 0.5, 1, 2])}
        plant |= dice.some(0.6, own_use=dice.number(0, 0.008), load_losses=dice.number(0, 0.02))
        plant["losses"] = losses
        told = max(losses + plant.get("load_losses", 0) / 2 + dice.number(-0.005, 0.005), 0)
        site |= dice.some(0.5, losses=round(told, 4))
    elif dice.chance(0.5):
        site["losses"] = plant["losses"] = losses
    return site, plant


def _plant(dice: Dice, wind: Table) -> Table:
    plant = dice.some(
        0.5,
        torque_curve_error=dice.number(-0.1, 0.1),
        rotor_table_error=dice.number(-0.07, 0.07),
        anemometer_bias=dice.number(0, 0.08),
        rounding=True,
        restart_time=dice.whole(5, 60),
    )
    plant |= dice.some(0.2, noise=dice.number(0, 0.01), gusts=1, report_available=True)
    plant["dead_link"] = dice.one_of(["frozen", "nan", "offline"])
    if dice.chance(0.4):
        later = min(wind["speed"] * dice.number(0.6, 1.5), 30)
        turned = wind["direction"] + dice.number(-40, 40)
        plant["weather"] = [[0, wind["speed"], wind["direction"]], [DURATION, later, turned]]
    return plant


def _demand(dice: Dice, rating: float, usual: float) -> Table:
    def level() -> float:
        shares = {0: 1, rating: 5, 3 * rating: 1, usual * dice.number(0.05, 1.2): 7}
        return round(dice.weighted(shares), 3)

    kind = dice.weighted({"constant": 6, "steps": 2, "regulation": 2})
    if kind == "constant":
        return {"power_mw": level()}
    if kind == "steps":
        return {"steps": [[t, level()] for t in range(0, DURATION, dice.whole(100, 400))]}
    base, periods = usual * dice.number(0.3, 0.9), (dice.number(20, 60), dice.number(7, 15))
    swing = min(base / 3, rating * dice.number(0.02, 0.06))
    signal = [(t, sum(math.sin(t / p) for p in periods)) for t in range(0, DURATION, 2)]
    return {"steps": [[t, round(base + swing * value, 3)] for t, value in signal]}


def _grid(dice: Dice, rating: float, usual: float) -> Table:
    references = "rated", "actual"
    grid = dice.some(
        0.22,
        gradient=dice.one_of([0.00167, 0.005, 0.02]),
        reserve_mw=round(usual * dice.number(0.02, 0.2), 3),
        export_limit_mw=round(rating * dice.number(0.05, 0.95), 3),
        fallback_mw=round(rating * dice.number(0, 0.5), 3),
    )
    grid |= dice.some(0.1, gradient_down=dice.one_of([0.00167, 0.01]))
    grid |= dice.some(0.1, firm_time=dice.whole(10, 120), ambiguity="unimodal")
    if "fallback_mw" in grid:
        grid["fallback_after"] = dice.whole(5, 60)
    if dice.chance(0.7):
        grid |= {"nominal_hz": dice.one_of([50, 60]), "droop": dice.number(0.02, 0.12)}
        if grid["nominal_hz"] == 60:
            grid |= {"over_hz": 60.036, "under_hz": 59.964}
        grid["droop_reference"] = dice.one_of(references)
        grid |= dice.some(
            0.25,
            sensitive_range=dice.number(0.015, 0.1),
            under_droop=dice.number(0.02, 0.12),
            under_droop_reference=dice.one_of(references),
            return_gradient=dice.one_of([0.00167, 0.01]),
        )
        if "sensitive_range" in grid:
            grid |= dice.some(
                0.4,
                sensitive_dead_band_hz=dice.number(0, 0.1),
                sensitive_droop=dice.number(0.02, 0.12),
            )
        if "return_gradient" in grid:
            grid["return_time"] = dice.one_of([30, 600])
    return grid
