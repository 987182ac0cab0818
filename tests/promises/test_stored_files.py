"""What users stored with a release opens, whole."""

import json
import tomllib
import zlib
from pathlib import Path

import numpy as np
import pytest
from typer.testing import CliRunner

from windmpc import Farm
from windmpc.cli.app import app
from windmpc.design.interface.signals import Rejected
from windmpc.design.models.arma import Arma
from windmpc.design.models.wind import WindBin
from windmpc.design.offline.farm_to_config import configure
from windmpc.hil_tests.harness import replay
from windmpc.hil_tests.host import HostTarget
from windmpc.hil_tests.record import read_record

RELEASES = FIRST, SECOND = sorted(Path(__file__).parent.glob("release_*"))
RECORDS = [path for release in RELEASES for path in sorted(release.glob("*.jsonl"))]


def short(path):
    return f"{path.parent.name}-{path.stem}"


def farm_of(record):
    return str(record.parent / "by_hand" / "farm.toml") if record.stem == "faults" else record.stem


def test_files_written_by_hand_keep_their_meaning():
    farm = Farm.load(FIRST / "by_hand" / "farm.toml")
    assert (farm.turbine.rated_power, farm.y.tolist()) == (15e6, [0, 0, 250])
    assert (farm.wind.speed, farm.wind.direction, farm.simulation.duration) == (11, 265, 300)
    assert farm.demand.series(121)[[0, 119, 120]].tolist() == [30e6, 30e6, 24.5e6]
    assert (farm.controller.horizon, farm.controller.ramp_mw_per_s) == (4, 0.5)
    assert farm.wind.model == (
        WindBin(9.5, 0.12, 3600, Arma((0.5, 0.3), (0.4,), 0.25)),
        WindBin(12.1, 0.08, 1800, Arma((1.2, -0.4, 0.1), (-0.3, 0.05), 0.18)),
    )


def test_a_site_and_a_grid_written_by_hand_keep_their_meaning():
    farm = Farm.load(SECOND / "by_hand" / "farm.toml")
    site, grid = farm.site, farm.grid
    assert farm.turbine.aeroelastic and farm.turbine.torque_loop
    assert (site.measurement_delay, site.power_lag, site.meter) == (0.5, 0.8, True)
    assert (grid.thresholds, grid.droop, grid.export_limit_mw) == ((49.8, 50.2), 0.04, 15)


@pytest.mark.parametrize("release", RELEASES, ids=short)
def test_the_files_of_init_and_fit_are_read_whole(release):
    farm = Farm.load(release / "farm.toml")
    tables, model = (tomllib.loads((release / n).read_text()) for n in ("farm.toml", "model.toml"))
    for name in tables.keys() & {"controller", "simulation", "baselines", "site", "grid"}:
        assert (
            getattr(farm, name).model_dump(mode="json", include=set(tables[name])) == tables[name]
        )
    assert (farm.x.tolist(), farm.turbines) == (tables["farm"]["x"], 3)
    assert [(b.mean, b.samples, list(b.arma.ar), b.arma.variance) for b in farm.wind.model] == [
        (b["mean"], b["samples"], b["ar"], b["variance"]) for b in model["bins"]
    ]


@pytest.mark.parametrize("path", RECORDS, ids=short)
def test_a_record_opens_whole(path):
    assert "".join(read_record(path).lines()) == path.read_text()


@pytest.mark.parametrize("release", RELEASES, ids=short)
def test_paper_modes_setpoints_and_checksum_stay_as_they_are(release):
    farm, record = Farm.load("paper"), read_record(release / "paper.jsonl")
    verdict = replay(farm, HostTarget(farm), record)

    assert verdict.passed and len(verdict.record.steps) == len(record.steps)
    name = zlib.crc32(b"paper_5x5")
    assert verdict.record.checksum == zlib.crc32(configure(farm).flat().tobytes(), name)
    # Another processor may round one of the design's numbers the other way.
    if verdict.record.checksum == record.checksum:
        pairs = zip(verdict.record.steps, record.steps, strict=True)
        assert all(now.answer.same_bits(then.answer) for now, then in pairs)


@pytest.mark.parametrize("name", ["faults", "fastfarm"])
def test_an_aeroelastic_farm_keeps_the_second_releases_flags_and_nearly_its_setpoints(name):
    path = SECOND / f"{name}.jsonl"
    farm, record = Farm.load(farm_of(path)), read_record(path)
    steps = replay(farm, HostTarget(farm), record).record.steps

    flags = [np.array([step.answer.rejected for step in run]) for run in (steps, record.steps)]
    if name == "faults":  # that release went on flagging km/h for 12 s after they had ended
        assert all(step.inputs["wind"][0] < 15 for step in record.steps[105:117])
        flags[1][105:117, 0] &= ~Rejected.WIND
        # The recorded turbines follow that release's split, which differs from this one's here.
        flags = [each & ~(Rejected.SETPOINT | Rejected.ONLINE) for each in flags]
    for k, (now, then) in enumerate(zip(steps, record.steps, strict=True)):
        # A flag may come or go a few seconds sooner or later.
        for one, other in (flags, flags[::-1]):
            assert not (one[k] & ~np.bitwise_or.reduce(other[max(k - 4, 0) : k + 5])).any()
        if name == "fastfarm":
            assert now.answer.setpoints == pytest.approx(then.answer.setpoints, abs=0.1 * 5e6)


@pytest.mark.parametrize("path", [path for path in RECORDS if path.stem != "paper"], ids=short)
def test_a_farm_mode_record_replays_and_says_that_the_controller_has_changed(path):
    command = ["verify", farm_of(path), "--replay", str(path)]
    text, summary = (CliRunner().invoke(app, command + more) for more in ([], ["--json"]))

    assert "The controller has changed since this record" in text.stdout
    summary = json.loads(summary.stdout)
    assert text.exit_code == (0 if summary["passed"] else 1)
    assert summary["steps"] == len(read_record(path).steps)
    assert (summary["controller_changed"], summary["fallbacks"]) == (True, 0)
