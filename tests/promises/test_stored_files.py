"""What users stored with the first release opens, whole."""

import tomllib
from pathlib import Path

import pytest

from windmpc import Farm
from windmpc.design.models.arma import Arma
from windmpc.design.models.wind import WindBin
from windmpc.hil_tests.harness import replay
from windmpc.hil_tests.host import HostTarget
from windmpc.hil_tests.record import read_record

RELEASE = Path(__file__).parent / "release_1"


def test_files_written_by_hand_keep_their_meaning():
    farm = Farm.load(RELEASE / "by_hand" / "farm.toml")
    assert (farm.turbine.rated_power, farm.y.tolist()) == (15e6, [0, 0, 250])
    assert (farm.wind.speed, farm.wind.direction, farm.simulation.duration) == (11, 265, 300)
    assert farm.demand.series(121)[[0, 119, 120]].tolist() == [30e6, 30e6, 24.5e6]
    assert (farm.controller.horizon, farm.controller.ramp_mw_per_s) == (4, 0.5)
    assert farm.wind.model == (
        WindBin(9.5, 0.12, 3600, Arma((0.5, 0.3), (0.4,), 0.25)),
        WindBin(12.1, 0.08, 1800, Arma((1.2, -0.4, 0.1), (-0.3, 0.05), 0.18)),
    )


def test_the_files_of_init_and_fit_are_read_whole():
    farm = Farm.load(RELEASE / "farm.toml")
    tables, model = (tomllib.loads((RELEASE / n).read_text()) for n in ("farm.toml", "model.toml"))
    for name in ("controller", "simulation", "baselines"):
        assert (
            getattr(farm, name).model_dump(mode="json", include=set(tables[name])) == tables[name]
        )
    assert (farm.x.tolist(), farm.turbines) == (tables["farm"]["x"], 3)
    assert [(b.mean, b.samples, list(b.arma.ar), b.arma.variance) for b in farm.wind.model] == [
        (b["mean"], b["samples"], b["ar"], b["variance"]) for b in model["bins"]
    ]


@pytest.mark.parametrize("name", ["paper", "row5", "grid80"])
def test_a_record_opens_whole_and_replays(name):
    farm, path = Farm.load(name), RELEASE / f"{name}.jsonl"
    record = read_record(path)
    verdict = replay(farm, HostTarget(farm), record)

    assert "".join(record.lines()) == path.read_text()
    assert verdict.passed and len(verdict.record.steps) == len(record.steps)
    # Another processor may round one of the design's numbers the other way.
    if verdict.record.checksum == record.checksum:
        pairs = zip(verdict.record.steps, record.steps, strict=True)
        assert all(now.answer.same_bits(then.answer) for now, then in pairs)
