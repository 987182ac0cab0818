"""The controllers that the commands run, by name, and running many of them."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from windmpc.cli.common import messages, progress
from windmpc.cli.farm_input import announce_plant, load_farm
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher
from windmpc.simulation.baselines import BASELINES, baseline
from windmpc.simulation.judge.verdict import Judgement, judge
from windmpc.simulation.loop import Run, check_scenario, simulate
from windmpc.simulation.study import Contender, Figures, run_study

PAPER_BASELINES = ("scheduler", "proportional")
PAPER_WEIGHTS = (1, 500, 1000, 10_000)
MOST_REPEATED = 250_000  # turbine-seconds of a run that the judge may simulate twice more


def load_scenario(source: str, duration: int | None, *outputs: Path | None, **keys: object) -> Farm:
    """A farm whose simulation is known to be possible, before any solver is built for it."""
    farm = load_farm(source, duration, *outputs, **keys)
    check_scenario(farm)
    announce_plant(farm)
    return farm


def contender(name: str, farm: Farm) -> Contender:
    """`drmpc` or a baseline."""
    return Contender(farm, _drmpc if name == "drmpc" else partial(baseline, name))


def comparison(farm: Farm) -> dict[str, Contender]:
    """The rows of `compare`. Paper mode has the published table's, and the farm's own weight."""
    if farm.controller.mode == "farm":
        return {name: contender(name, farm) for name in (*BASELINES, "drmpc")}
    rows = {name: contender(name, farm) for name in PAPER_BASELINES}
    for weight in sorted({*PAPER_WEIGHTS, farm.controller.input_weight}):
        weighted = farm.with_controller(input_weight=weight)
        rows[own_row(weighted)] = contender("drmpc", weighted)
    return rows


def own_row(farm: Farm) -> str:
    """The row of `comparison` that has the farm's own settings."""
    settings = farm.controller
    return "drmpc" if settings.mode == "farm" else f"drmpc r={settings.input_weight:.15g}"


def run_one(name: str, row: Contender, seed: int) -> Run:
    """Run one row in this process, showing progress unless the plant is the quick one."""
    farm, dispatcher = row.farm, row.make(row.farm)
    if farm.simulation.plant == "builtin":
        return simulate(farm, dispatcher, seed)
    with progress(f"{name}, seconds", farm.simulation.duration) as done:
        return simulate(farm, dispatcher, seed, on_step=done)


def judge_one(row: Contender, run: Run, seed: int) -> Judgement:
    """A long run is judged without the runs that the judge would compare it with."""
    farm = row.farm
    if farm.simulation.duration * max(farm.turbines, 5) <= MOST_REPEATED:
        return judge(farm, run, seed, row.make)
    judgement = judge(farm, run, seed)
    if any(finding.judged for finding in judgement.findings):
        messages.print(
            "note: a run this long is not repeated, so a released farm's energy and reaction, and"
            " the recovery from episodes, are not judged"
        )
    return judgement


def run_all(
    rows: Mapping[str, Contender], seeds: Sequence[int], jobs: int | None, cluster: str | None
) -> dict[str, list[Figures]]:
    """Run every row on every seed, showing progress."""
    # Weights are data, so one build here fills the cache for every worker on this machine.
    if mpc := next((row for row in rows.values() if row.make is _drmpc), None):
        mpc.make(mpc.farm)
    with progress("runs", len(rows) * len(seeds)) as done:
        return run_study(rows, seeds, jobs=jobs, cluster=cluster, done=done)


def _drmpc(farm: Farm) -> Dispatcher:
    from windmpc.bindings.controller import Controller

    return Controller(farm)
