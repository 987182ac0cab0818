"""Run a year's study, with progress, and keep each result for a later start."""

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from windmpc import simulation
from windmpc.bindings.controller import Controller
from windmpc.cli.common import messages, progress
from windmpc.design.cache import cached_directory
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.simulation.conditions import in_wind, released
from windmpc.simulation.loop import check_scenario
from windmpc.simulation.rival import Gains
from windmpc.simulation.study import on_workers
from windmpc.simulation.year import runs
from windmpc.simulation.year.journal import Journal
from windmpc.simulation.year.rose import Rose, bins_of, rose_of
from windmpc.simulation.year.totals import Totals


@dataclass(frozen=True, eq=False)
class Year:
    given: Farm
    farm: Farm  # as it was run
    rose: Rose
    seeds: Sequence[int]
    gains: Mapping[tuple[float, float], Gains]  # the rival's, by range of speeds
    totals: Totals


def run_year(given: Farm, seeds: Sequence[int], jobs: int | None, cluster: str | None) -> Year:
    if given.controller.mode == "paper":
        raise InputError(f'{given.name}: paper mode is made for one wind; set mode = "farm"')
    farm = runs.ordinary(given)
    check_scenario(released(in_wind(farm, farm.wind.speed)))
    rose = rose_of(farm)
    bins = bins_of(rose, farm)
    journal = Journal(_folder(farm) / "results.jsonl")

    def results(label: str, work: Mapping[str, Callable[[], Any]]) -> list[Any]:
        def run(left: Sequence[Callable[[], Any]]) -> Iterator[Any]:
            with progress(label, len(left)) as done:
                for result in on_workers(_call, left, jobs, cluster):
                    yield result
                    done()

        if known := len(work) - len(journal.missing(work)):
            messages.print(f"{label}: {known} of {len(work)} are known from an earlier start")
        return journal.results(work, run)

    ranges = list(dict.fromkeys(each.speeds for each in bins))
    winds = [runs.tuning_winds([each for each in bins if each.speeds == own]) for own in ranges]
    tuned = results("tuning pi-share", {str(w): partial(runs.tune, farm, w) for w in winds})
    gains = dict(zip(ranges, tuned, strict=True))
    cases = [
        (gains[each.speeds], runs.wind_of(each, number, seed))
        for seed in seeds
        for number, each in enumerate(bins)
    ]
    flat = results("winds", {str(c): partial(runs.compare, farm, Controller, *c) for c in cases})
    by_seed = [flat[k : k + len(bins)] for k in range(0, len(flat), len(bins))]
    return Year(given, farm, rose, seeds, gains, Totals(bins, runs.duties(farm), by_seed))


def _call(job: Callable[[], Any]) -> Any:
    return job()


def _folder(farm: Farm) -> Path:
    """In the cache, for all that a result depends on but its wind. This builds the solver too."""
    sources = sorted(Path(simulation.__file__).parent.rglob("*.py"))
    code = hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
    orders = farm.year.model_dump(include={"curtailed_to", "regulating_at", "regulating_by"})
    parts = Controller(farm).checksum, code, farm.as_built.types, farm.site, farm.simulation, orders
    return cached_directory("year", map(repr, (*parts, list(runs.duties(farm)))), lambda _: None)
