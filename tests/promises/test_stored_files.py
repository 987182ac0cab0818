"""What users stored with the first release opens, whole."""

import json
import tomllib
from pathlib import Path

import pytest
from typer.testing import CliRunner

from windmpc import Farm
from windmpc.cli.app import app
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
def test_a_record_opens_whole(name):
    path = RELEASE / f"{name}.jsonl"
    assert "".join(read_record(path).lines()) == path.read_text()


def test_paper_modes_setpoints_stay_as_they_are():
    farm, record = Farm.load("paper"), read_record(RELEASE / "paper.jsonl")
    verdict = replay(farm, HostTarget(farm), record)

    assert verdict.passed and len(verdict.record.steps) == len(record.steps)
    # Another processor may round one of the design's numbers the other way.
    if verdict.record.checksum == record.checksum:
        pairs = zip(verdict.record.steps, record.steps, strict=True)
        assert all(now.answer.same_bits(then.answer) for now, then in pairs)


@pytest.mark.parametrize(("name", "steps"), [("row5", 60), ("grid80", 10)])
def test_a_farm_mode_record_replays_and_says_that_the_controller_has_changed(name, steps):
    command = ["verify", name, "--replay", str(RELEASE / f"{name}.jsonl")]
    text, summary = (CliRunner().invoke(app, command + more) for more in ([], ["--json"]))

    assert text.exit_code == 1 and "The controller has changed since this record" in text.stdout
    summary = json.loads(summary.stdout)
    assert (summary["steps"], summary["controller_changed"], summary["fallbacks"]) == (
        steps,
        True,
        0,
    )
