"""Many closed-loop runs, on all cores or on a Dask cluster, with the same results either way."""

import os
import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from windmpc.design.errors import InputError, ToolchainError
from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher
from windmpc.simulation.baselines import BASELINES
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics

Figures = dict[str, float]
Job = tuple["Contender", int]
_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

CONNECT_SECONDS = 10
WORKER_SECONDS = 120
WATCH_SECONDS = 0.5
_WORKER_LOST = (
    "a worker process died, most likely for want of memory; give fewer --jobs or a shorter"
    " --duration"
)


@dataclass(frozen=True, eq=False)
class Contender:
    """A farm and a picklable function that makes a fresh dispatcher for it."""

    farm: Farm
    make: Callable[[Farm], Dispatcher]


def run_study(
    contenders: Mapping[str, Contender],
    seeds: Sequence[int],
    *,
    jobs: int | None = None,
    cluster: str | None = None,
    done: Callable[[], None] = lambda: None,
) -> dict[str, list[Figures]]:
    """Each contender's metrics, in the order of `seeds`. `done` is called after every run.

    `jobs` is the number of processes, by default one per core. `cluster` is the address of a
    Dask scheduler, or "local" to start one.
    """
    work = [(contender, seed) for contender in contenders.values() for seed in seeds]
    results = []
    for figures in on_workers(_measure, work, jobs, cluster):
        results.append(figures)
        done()
    count = len(seeds)
    return {name: results[i * count : (i + 1) * count] for i, name in enumerate(contenders)}


def best_baseline(means: Mapping[str, Figures]) -> str:
    """The one of these that follows the demand best."""
    return min(filter(means.__contains__, BASELINES), key=lambda name: means[name]["farm_error"])


def mean_figures(runs: Sequence[Figures]) -> Figures:
    """The mean of each metric over some runs of one farm."""
    return {key: float(np.mean([run[key] for run in runs])) for key in runs[0]}


def _measure(job: Job) -> Figures:
    contender, seed = job
    farm = contender.farm
    return metrics(simulate(farm, contender.make(farm), seed), farm)


def _end_with(parent: int) -> None:
    """In a worker: end when the study's process is killed, and so end any simulator too."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(WATCH_SECONDS)
        os._exit(1)

    if os.name == "posix":
        threading.Thread(target=watch, daemon=True).start()


def on_workers(
    function: Callable[[_Item], _Result],
    work: Sequence[_Item],
    jobs: int | None,
    cluster: str | None,
) -> Iterator[_Result]:
    """The results in order, from this machine's cores or from a Dask cluster."""
    if cluster is None:
        return on_cores(function, work, jobs)
    return _on_dask(function, work, cluster, jobs)


def on_cores(
    function: Callable[[_Item], _Result], work: Sequence[_Item], jobs: int | None
) -> Iterator[_Result]:
    """The results in order, as they come, from `jobs` processes that end with this one."""
    from joblib import Parallel, cpu_count, delayed

    # No memory mapping: it would hand the workers read-only arrays.
    parallel = Parallel(
        min(jobs or cpu_count(), len(work)),
        backend="loky",
        return_as="generator",
        max_nbytes=None,
        initializer=_end_with,
        initargs=(os.getpid(),),
    )
    try:
        yield from parallel(delayed(function)(job) for job in work)
    except BrokenExecutor as error:
        raise ToolchainError(_WORKER_LOST) from error


def _on_dask(
    function: Callable[[_Item], _Result], work: Sequence[_Item], cluster: str, jobs: int | None
) -> Iterator[_Result]:
    try:
        from distributed import Client, KilledWorker, LocalCluster
    except ImportError as error:
        raise ToolchainError(
            'a cluster needs Dask; in the checkout, pip install ".[dask]"'
        ) from error

    with ExitStack() as stack:
        target = cluster
        if cluster == "local":
            loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
            target = stack.enter_context(
                LocalCluster(n_workers=jobs, threads_per_worker=1, **loopback)
            )
        try:
            client = Client(target, timeout=CONNECT_SECONDS, set_as_default=False)
            stack.enter_context(client).wait_for_workers(1, timeout=WORKER_SECONDS)
        except (OSError, ValueError) as error:
            raise InputError(
                f"no Dask scheduler with a worker at {cluster!r} ({error});"
                " give its address as tcp://HOST:PORT, or 'local'"
            ) from error
        try:
            for future in [client.submit(function, job, pure=False) for job in work]:
                yield future.result()
        except KilledWorker as error:
            raise ToolchainError(_WORKER_LOST) from error
