"""Runs give the same bits wherever they are made."""

import os
import socket
import sys
from functools import partial

import pytest

from windmpc.design.errors import InputError, ToolchainError
from windmpc.simulation import study
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics

NAMES, SEEDS = ("pi", "proportional"), (3, 1, 2)


@pytest.fixture(scope="module")
def farm(make_farm):
    return make_farm([0, 400], demand=7e6, intensity=0.1, duration=60, noise=0.01)


@pytest.fixture(scope="module")
def rows(farm):
    return {name: study.Contender(farm, partial(baseline, name)) for name in NAMES}


@pytest.mark.parametrize(("jobs", "cluster"), [(1, None), (2, None), (1, "local")])
def test_results_are_those_of_a_plain_loop(farm, rows, jobs, cluster):
    if cluster:
        pytest.importorskip("distributed")
    ticks = []
    results = study.run_study(rows, SEEDS, jobs=jobs, cluster=cluster, done=lambda: ticks.append(1))
    assert results == {
        name: [metrics(simulate(farm, baseline(name, farm), seed), farm) for seed in SEEDS]
        for name in NAMES
    }
    assert len(ticks) == 6


def test_a_scheduler_that_does_not_answer_is_named(rows, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(study, "CONNECT_SECONDS", 0.3)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        with pytest.raises(InputError, match=address):
            study.run_study(rows, SEEDS, cluster=address)


def test_missing_dask_names_the_extra(rows, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(ToolchainError, match=r"pip install .*\[dask\]"):
        study.run_study(rows, SEEDS, cluster="local")


@pytest.mark.filterwarnings("error::pytest.PytestUnhandledThreadExceptionWarning")
def test_a_worker_that_dies_is_reported_with_a_cure(farm, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))  # ending the other workers must not need pgrep
    rows = {"doomed": study.Contender(farm, lambda farm: os._exit(9))}
    with pytest.raises(ToolchainError, match="fewer --jobs"):
        study.run_study(rows, SEEDS, jobs=2)
