"""Closed loops with the real FAST.Farm, TurbSim and ROSCO."""

import json
from contextlib import closing
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from typer.testing import CliRunner

from windmpc.cli.app import app
from windmpc.design.farm.builtin_turbines import nrel_5mw_rosco
from windmpc.design.farm.own_turbine import with_controller
from windmpc.design.farm.turbine_table import TurbineTable
from windmpc.design.models.demand import Demand
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import open_plant, simulate
from windmpc.simulation.metrics import damage_equivalent_load, metrics
from windmpc.simulation.openfast.grids import Grids, Resolution
from windmpc.simulation.openfast.turbsim import wind_box
from windmpc.simulation.openfast.wind_file import read_wind

pytestmark = pytest.mark.usefixtures("openfast_tools")

PAIR = """
[farm]
x = [0, 252]
y = [0, 0]
[wind]
speed = 14
[demand]
steps = [[0, 5.0], [10, 4.0]]
"""


def test_verify_closes_the_loop_with_the_generated_controller(tmp_path):
    (tmp_path / 'a pair\'s "farm".toml').write_text(PAIR)
    arguments = ["verify", str(next(tmp_path.iterdir())), "--plant", "fastfarm", "--duration", "30"]
    result = CliRunner().invoke(app, [*arguments, "--json"])
    assert result.exit_code == 0, result.stderr
    verdict = json.loads(result.stdout)
    assert 'set [farm] turbine = "nrel-5mw-rosco"' in " ".join(result.stderr.split())
    assert verdict["passed"] and verdict["steps"] == 30
    assert verdict["metrics"]["farm_error"] < 100e3 and verdict["metrics"]["del_tower"] > 0


def test_csv_and_report_have_the_tower(tmp_path, monkeypatch):
    monkeypatch.setattr("windmpc.cli.contenders.run_all", lambda *_: {})  # no rivals, for speed
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pair.toml").write_text(PAIR)
    command = "simulate pair.toml --plant fastfarm --controller scheduler --duration 20"
    result = CliRunner().invoke(app, f"{command} --out run.csv --report run.html")
    assert result.exit_code == 0, result.stderr
    assert "rigid in FAST.Farm" in result.stdout and "del_tower_worst" in result.stdout
    assert "seconds: 20 of 20" in result.stderr
    table = pd.read_csv("run.csv")
    assert table["farm_power (W)"][12:].to_numpy() == pytest.approx(4e6, rel=0.02)
    assert (table["tower_moment_2 (N m)"] / table["thrust_2 (N)"]).mean() == pytest.approx(90, 0.2)
    page = (tmp_path / "run.html").read_text()
    assert "Tower DEL" in page and "built-in wakes" not in page


def test_steady_wind_from_any_direction_wakes_the_right_turbine_and_meets_our_model(make_farm):
    # From the north-east: turbine 1 stands behind turbine 3, and turbine 2 aside.
    layout = {"x": (0, 400, 250), "y": (0, 0, 250), "direction": 45.0}
    farm = make_farm(**layout, demand=9e6, speed=13.0, plant="fastfarm", duration=10)
    run = simulate(farm, baseline("scheduler", farm))
    wind = run.wind.mean(axis=0)
    assert wind[1:] == pytest.approx(13, rel=0.03) and wind[0] < wind[2] - 1
    assert np.ptp(run.wind[:, 0]) < 0.3  # the wake had arrived before the start
    assert run.power == pytest.approx(3e6, rel=0.01)

    speed, pitch = farm.turbine.steady_state(wind, 3e6)
    torque, thrust = farm.turbine.aerodynamics(wind, speed, pitch)
    assert run.pitch.mean(axis=0) == pytest.approx(pitch, abs=0.8)
    assert run.rotor_speed.mean(axis=0) == pytest.approx(speed, rel=0.01)
    assert run.thrust.mean(axis=0) == pytest.approx(thrust, rel=0.05)  # the weight would add 30 %
    assert run.shaft_torque.mean(axis=0) == pytest.approx(torque, rel=0.02)


def test_the_site_stands_between_the_controller_and_rosco(make_farm):
    farm = make_farm(speed=14.0, plant="fastfarm", rounding=True, losses=0.02, duration=24)
    farm = farm.with_simulation(link_failures=[(1, 16, 24)])
    farm = farm.with_site(setpoint_delay=2, measurement_delay=3, turbine_ramp=0.05, meter=True)
    power, readings = [], []
    with closing(open_plant(farm)) as plant:
        for second in range(24):
            plant.advance([2e6 if second < 16 else 4e6])
            power.append(plant.power.item())
            readings.append(plant.measure())
        with pytest.raises(ValueError, match="ended, after 24 steps"):
            plant.advance([2e6])
    ramp = [3, 3, 2.86, 2.61, 2.36, 2.11] + [2] * 18  # and the 4 MW never arrive
    assert np.array(power) / 1e6 == pytest.approx(ramp, abs=0.02)
    assert [r["power"].item() for r in readings[3:16]] == np.round(power[:13], -3).tolist()
    assert [r["meter"] for r in readings] == pytest.approx(0.98 * np.array(power), abs=501)
    assert readings[0]["wind"] == pytest.approx(14, abs=0.5)


def test_flexible_turbines_ring_and_the_fatigue_counts_it(make_farm):
    steps = Demand(np.array([0.0, 5.0]), np.array([4.5e6, 1e6]))
    farm = make_farm(demand=steps, speed=14.0, plant="fastfarm", flexible=True, duration=40)
    run = simulate(farm, baseline("scheduler", farm))
    tower = run.fine_loads["tower_moment"][15 * 40 :, 0]
    frequency = np.fft.rfftfreq(len(tower), 1 / 40)
    spectrum = np.abs(np.fft.rfft((tower - tower.mean()) * np.hanning(len(tower))))
    # The NREL 5 MW definition gives 0.324 Hz for the tower's first fore-aft mode.
    assert frequency[np.argmax(spectrum * (frequency > 0.2))] == pytest.approx(0.324, abs=0.04)
    assert metrics(run, farm)["del_shaft"] > 1.02 * damage_equivalent_load(run.shaft_torque[:, 0])


def test_a_wide_wind_has_the_farms_statistics_throughout_and_is_made_once(make_farm, monkeypatch):
    farm = make_farm(x=(0, 0), y=(0, 300), speed=10.0, intensity=0.08, plant="fastfarm")
    grids = Grids(farm, Resolution())
    path = wind_box(farm, grids, 1, 55)
    shape, wind = read_wind(path)
    assert shape.columns == grids.wind_y.count > 29
    hub = wind[:, round((90 - shape.bottom) / shape.dz), :, 0]
    assert hub.mean(axis=0) == pytest.approx(10, abs=0.05)
    assert hub.std(axis=0) == pytest.approx(0.8, rel=0.25)
    assert hub[:, :20].std(axis=0) == pytest.approx(0.8, rel=0.01)
    assert np.diag(np.corrcoef(hub.T), 1).min() > 0.3  # no seam

    monkeypatch.setattr("windmpc.simulation.openfast.turbsim.program", None)
    with closing(open_plant(farm, seed=1, steps=10)) as plant:  # FAST.Farm reads it as we do
        for column, y in zip(plant.wind, grids.y, strict=True):
            across = round((y - grids.wind_y.first) / shape.dy)
            rotor = wind[5 * grids.settling - 5 : 5 * grids.settling, 2:9, across - 3 : across + 4]
            assert column == pytest.approx(rotor[..., 0].mean(), abs=0.3)


def test_rosco_takes_the_turbines_keys_and_answers_as_our_own_plant_does(make_farm):
    steps = Demand(np.array([0.0, 2.0]), np.array([1e6, 5e6]))
    farm = make_farm(demand=steps, speed=11.0, duration=60)
    keys = TurbineTable(min_pitch=((0, 5),), min_rotor_rpm=5, recovery_time=10, torque_kp=500)
    farm = replace(farm, turbine=with_controller(nrel_5mw_rosco(), keys))
    theirs = simulate(farm.with_simulation(plant="fastfarm"), baseline("scheduler", farm))
    farm = replace(farm, wind=replace(farm.wind, speed=theirs.wind.mean()))
    ours = simulate(farm, baseline("scheduler", farm))

    assert theirs.pitch.min() > 4.9 and theirs.pitch[-1] == pytest.approx(ours.pitch[-1], abs=0.5)
    assert theirs.power[6] < 0.8 * theirs.power[-1]
    assert np.sqrt(np.mean((ours.power - theirs.power)[4:] ** 2)) < 0.03 * 5e6
