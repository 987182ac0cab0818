"""Make a life that breaks a promise as short and plain as it can be while it still does."""

from collections.abc import Callable, Collection, Iterator
from copy import deepcopy

from windmpc.design.errors import InputError
from windmpc.simulation.lives.life import Life, Table, scale_orders

MARGIN = 60  # s that are kept after the first broken one
_NEEDED = {"x", "y", "speed", "power_mw", "steps", "duration", "episodes", "backend"}


def shrink(life: Life, first_break: Callable[[Life], int | None], sizes: Collection[int]) -> Life:
    """`first_break` gives the second in which a life fails in the way that is sought, if it does.

    A smaller farm has one of the `sizes`.
    """
    second = first_break(life)
    if second is None:
        raise ValueError("this life does not fail")
    refused: set[str] = set()
    while True:
        for name, simpler in _simpler(life, second, sizes):
            if name in refused:
                continue
            try:
                found = first_break(simpler)
            except InputError:
                found = None
            if found is not None:
                life, second = simpler, found
                break
            refused.add(name)
        else:
            return life


def _simpler(life: Life, second: int, sizes: Collection[int]) -> Iterator[tuple[str, Life]]:
    """Each simplification with a name, those that save the most time first."""

    def changed(name: str, **tables: Table) -> tuple[str, Life]:
        return name, Life(deepcopy(life.tables | tables), life.seed)

    farm, plant, demand = (life.tables[name] for name in ("farm", "simulation", "demand"))
    episodes: list[Table] = plant.get("episodes", [])
    if (end := second + MARGIN) < plant["duration"]:
        begun = [each for each in episodes if each.get("start", 0) < end]
        yield changed(f"end at {end}", simulation=plant | {"duration": end, "episodes": begun})
    for n in sorted(size for size in sizes if size < len(farm["x"])):
        moved = [
            e | {"turbine": (e["turbine"] - 1) % n + 1} if "turbine" in e else e for e in episodes
        ]
        name, smaller = changed(
            f"{n} turbines",
            farm=farm | {key: farm[key][:n] for key in ("x", "y", "types") if key in farm},
            simulation=plant | {"episodes": moved},
        )
        scale_orders(smaller.tables, n / len(farm["x"]))
        yield name, smaller
    for episode in episodes:
        rest = [each for each in episodes if each is not episode]
        yield changed(f"no {episode}", simulation=plant | {"episodes": rest})
    if steps := [row for row in demand.get("steps", []) if row[0] <= second]:
        yield changed("a constant demand", demand={"power_mw": steps[-1][1]})
        if len(steps) < len(demand["steps"]):
            yield changed(f"{len(steps)} demands", demand={"steps": steps})
    for name, table in life.tables.items():
        for key in [key for key in table if key not in _NEEDED]:
            yield changed(f"no {name} {key}", **{name: {k: table[k] for k in table if k != key}})
