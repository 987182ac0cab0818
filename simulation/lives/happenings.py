"""Draw what happens in a life: its episodes."""

import math

from windmpc.design.farm.episode_table import MEASUREMENTS
from windmpc.simulation.lives.dice import Dice
from windmpc.simulation.lives.life import Table

_KINDS = {
    **{"wind": 3, "demand": 4, "export_limit": 3, "reserve": 2, "frequency": 6, "restart": 4},
    **{"trip": 2, "derating": 2, "stuck": 1, "ice": 1, "link": 2},
    **{"lost": 3, "frozen": 2, "scaled": 2},
}
_WRONG_UNITS = {
    "wind": 3.6,
    "pitch": round(math.pi / 180, 5),
    "rotor_speed": round(30 / math.pi, 3),
    "generator_speed": round(30 / math.pi, 3),
    "power": 0.001,
}


def draw_episodes(dice: Dice, tables: dict[str, Table], rated: float, usual: float) -> list[Table]:
    """Two bunches that overlap within themselves, each with quiet minutes after it.

    `rated` is one turbine's MW, and `usual` about what the wind gives the farm.
    """
    grid, episodes = tables.get("grid"), []
    rating = rated * len(tables["farm"]["x"])
    orders = ["demand", "export_limit", *["reserve"] * (grid is not None)]
    orders += ["frequency"] * ("nominal_hz" in (grid or {}))
    for signal in orders:
        spread = dice.number(0, 0.03) if signal == "frequency" else dice.number(0, 0.002) * rating
        if dice.chance(0.5 if signal == "frequency" else 0.1):
            episodes.append({"kind": "jitter", "signal": signal, "value": round(spread, 5)})
    for first in (dice.whole(0, 200), dice.whole(500, 620)):
        for _ in range(dice.whole(0, 3)):
            start = first + dice.whole(0, 60)
            kind = dice.weighted(_KINDS)
            if kind in ("reserve", "frequency") and kind not in orders:
                continue
            span = {"start": start} | (
                {} if kind == "restart" else {"end": start + dice.whole(3, 160)}
            )
            episodes.append({"kind": kind} | span | _keys(dice, kind, tables, orders, rated, usual))
    return episodes


def _keys(
    dice: Dice, kind: str, tables: dict[str, Table], orders: list[str], rated: float, usual: float
) -> Table:
    n, site = len(tables["farm"]["x"]), tables["site"]
    one: Table = {"turbine": dice.whole(1, n)}
    some = one if dice.chance(0.75) else {}
    signals = [name for name in MEASUREMENTS if name not in site.get("missing", ())]
    signal = dice.one_of(signals + ["meter"] * 3 * ("meter" in site) + orders * (kind == "lost"))
    faulty = {"signal": signal} | (one if signal in signals else {})
    share = dice.one_of([0, dice.number(0.05, 0.95), dice.number(0.5, 0.95)])
    match kind:
        case "wind":
            speed = dice.one_of([dice.number(0, 3), dice.number(4, 22), dice.number(26, 32)])
            return {"value": speed, "ramp": dice.whole(40, 90)}
        case "demand":
            return {"value": round(dice.one_of([share * usual, share * usual, n * rated]), 3)}
        case "export_limit":
            return {"value": round(share * dice.one_of([usual, n * rated]), 3)}
        case "reserve":
            return {"value": round(0.3 * share * usual, 3)}
        case "frequency":
            off = dice.one_of(
                [dice.number(-0.2, 0.2), dice.number(0.2, 1.5), dice.number(-1, -0.2)]
            )
            hertz = round(tables["grid"]["nominal_hz"] + off, 3)
            return {"value": hertz, "ramp": dice.one_of([0, 0, dice.whole(1, 30)])}
        case "trip":
            return some
        case "derating":
            return some | {"value": round(share * rated, 3)}
        case "stuck":
            return one | {"value": round(dice.one_of([share, 1]) * rated, 3)}
        case "ice":
            return some | {"value": dice.number(0.05, 0.5), "ramp": dice.whole(0, 60)}
        case "link":
            return one
        case "lost" | "frozen":
            return faulty
        case "scaled" if signal == "meter":
            factor = dice.one_of([dice.number(0.5, 0.93), dice.number(1.07, 1.3), 0.001])
            return faulty | {"value": factor, "ramp": dice.one_of([0, dice.whole(0, 80)])}
        case "scaled":
            return faulty | {"value": _WRONG_UNITS[signal]}
    return {}
