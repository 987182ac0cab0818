"""`serve`, with scripted turbines and with ROSCO's own build in OpenFAST and FAST.Farm."""

import json
import math
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager

import numpy as np
import pandas as pd
import pytest
import zmq
from typer.testing import CliRunner

from windmpc import Controller
from windmpc.cli.app import app
from windmpc.design.errors import InputError
from windmpc.design.interface.signals import Status, StepResult
from windmpc.design.models.demand import Demand
from windmpc.simulation.openfast.case import MAIN_FILE, write_case
from windmpc.simulation.openfast.deck import Deck
from windmpc.simulation.openfast.exchange import Exchange
from windmpc.simulation.openfast.grids import Grids, Resolution
from windmpc.simulation.openfast.rosco_library import rosco_library
from windmpc.simulation.openfast.serving import serve
from windmpc.simulation.openfast.turbsim import wind_box
from windmpc.simulation.openfast.workspace import Workspace


def message(turbine, time, status=None, power=3e6, more=()):
    status = int(time > 0) if status is None else status
    wobble = 1 + 1e-3 * math.sin(time + turbine)
    numbers = [turbine, status, time, 0, power * wobble, 122.9 * wobble, 1.267 * wobble]
    numbers += [0, 0, 0, 12 * wobble, *[0] * 6, *more]
    return ",".join(f"{number:.6e}" for number in numbers).encode().ljust(357, b"\0")


def case(seconds, block=1.0, period=0.1, end=True, **options):
    """Two turbines that take turns for `block` seconds, as in FAST.Farm."""
    script = [message(turbine, 0, **options) for turbine in (1, 2)]
    for start in np.arange(0, seconds, block):
        times = start + period * np.arange(1, round(block / period) + 1)
        script += [message(turbine, time, **options) for turbine in (1, 2) for time in times]
    return script + [message(turbine, seconds, -1, **options) for turbine in (1, 2) if end]


class Counter:
    """Gives turbine 1 a tenth of a megawatt for each step so far, and turbine 2 too much."""

    def __init__(self, farm):
        self.farm, self.readings = farm, []

    def step(self, **reading):
        self.readings.append(reading)
        return StepResult(np.array([1e5 * len(self.readings), 9e6]), Status.OPTIMAL)


class Scripted:
    """Serves a script of messages, each sent once the one before it has its answer."""

    def __init__(self, farm):
        self.farm, self.notes, self.answers, self.made = farm, [], [], []

    def __call__(self, script, make=Counter, patience=60.0):
        def made(farm):
            self.made.append(make(farm))
            return self.made[-1]

        self._over = False
        with closing(Exchange("tcp://127.0.0.1:*", 2)) as exchange, ThreadPoolExecutor() as pool:
            client = pool.submit(self._play, exchange.address, script)
            try:
                return serve(self.farm, exchange, made, patience, self.notes.append)
            finally:
                self._over = True
                client.result()

    def _play(self, address, script):
        with zmq.Context() as context, context.socket(zmq.REQ) as socket:
            socket.linger = 0
            socket.connect(address)
            for data in script:
                socket.send(data)
                while not socket.poll(100):
                    if self._over:
                        return
                self.answers.append(socket.recv())

    def ratings(self):
        return [float(answer.split(b",")[6]) for answer in self.answers]


@pytest.fixture
def scripted(make_farm):
    return Scripted(make_farm(x=(0, 600), demand=6e6, intensity=0.1))


def test_every_turbine_gets_a_seconds_set_points_in_that_second(scripted):
    served = scripted(case(3))
    assert all(re.fullmatch(rb"0,0,0,0,0,1,[.\d]+,1\0", answer) for answer in scripted.answers)
    expected = [0.6] * 22 + [0.02] * 10 + [1] * 10 + [0.04] * 10 + [1] * 10
    assert scripted.ratings()[:-2] == pytest.approx(expected)
    assert served.statuses == {Status.OPTIMAL: 2} and served.missing == ("pitch",)
    reading = scripted.made[0].readings[0]
    assert reading["wind"] == pytest.approx(12, 0.01) and reading["demand"] == 6e6
    assert reading["generator_speed"] == pytest.approx(122.9, 0.01)


@pytest.mark.parametrize(("more", "wind"), [((0.1,), 12), ((0.1, 11, 120), 11)])
def test_pitch_is_used_if_the_message_has_it(scripted, more, wind):
    assert scripted(case(2, more=more)).missing == ()
    reading = scripted.made[0].readings[0]
    assert reading["pitch"] == pytest.approx(5.73, 1e-3)
    assert reading["wind"] == pytest.approx(wind, 0.01) and not scripted.notes


def test_a_slow_exchange_is_a_delay_that_the_controller_is_told(scripted):
    scripted(case(3, period=1.0))
    assert scripted.made[0].farm.site.setpoint_delay == 1 and "1 s late" in scripted.notes[1]


def test_nan_is_a_sensor_fault_and_missing_pitch_is_none(scripted):
    script = case(5)
    script[45] = message(1, 2.4, power=math.nan)
    served = scripted(script, lambda farm: Controller(farm, "reference"))
    assert served.statuses == {Status.OPTIMAL: 3, Status.DEGRADED: 1}
    assert "turbine 1 sends NaN" in scripted.notes[-1]
    assert all(0.4 < rating < 0.8 for rating in scripted.ratings())


def test_a_case_that_starts_again_gets_a_fresh_controller(scripted):
    broken = case(3)[:50]
    served = scripted(broken + case(3))
    assert scripted.ratings()[50:100] == scripted.ratings()[:50] and len(scripted.made) == 2
    assert served.statuses.total() == 2 and "started again" in scripted.notes[1]


def test_a_turbine_that_ends_early_is_offline(scripted):
    rest = [message(1, time) for time in np.arange(1.1, 3.05, 0.1)]
    scripted([*case(1, end=False), message(2, 1, -1), *rest, message(1, 3, -1)])
    assert scripted.made[0].readings[-1]["online"].tolist() == [True, False]


def test_turbines_that_ignore_their_set_points_are_named(scripted):
    scripted(case(25, power=5e6))
    assert "turbine 1 stays above" in scripted.notes[-1] and "PRC_Mode" in scripted.notes[-1]


@pytest.mark.parametrize(
    ("script", "problem"),
    [
        ([message(0, 0)], "ZMQ_ID = 0, but the farm's are 1 to 2"),
        ([message(3, 0)], "ZMQ_ID = 3"),
        ([message(1, 0), message(1, 0)], "a ZMQ_ID of its own"),
        ([message(1.5, 0)], "no valid turbine"),
        ([message(1, math.nan)], "no valid turbine, status and time"),
        ([b"1,0,0"], "not ROSCO's 17 numbers"),
        ([b"\xff\x1b[2J"], r"not ROSCO's.*\\xff\\x1b"),
        ([b""], "not ROSCO's"),
        ([message(1, 50)], "start it from 0 s"),
        ([message(1, 0), message(1, 0.7), message(1, 1.4)], "ZMQ_UpdatePeriod"),
    ],
)
def test_a_message_that_cannot_be_served_gets_no_answer(scripted, script, problem):
    with pytest.raises(InputError, match=problem):
        scripted(script)
    assert len(scripted.answers) == len(script) - 1


@pytest.mark.parametrize(
    ("script", "problem"),
    [
        (case(3, block=3.0), "DT_Low"),
        (case(2)[:35], "fallen silent after 1 s"),
        ([message(1, time) for time in (0, 1, 2)], "no turbine with ZMQ_ID = 2"),
    ],
)
def test_silence_is_explained(scripted, script, problem):
    with pytest.raises(InputError, match=problem):
        scripted(script, patience=2.0)


def test_paper_mode_needs_the_pitch(scripted):
    scripted.farm = scripted.farm.with_controller(mode="paper")
    with pytest.raises(InputError, match="paper mode needs"):
        scripted(case(2))


def test_addresses_that_cannot_be_listened_on():
    with closing(Exchange("tcp://127.0.0.1:*", 1)) as taken:
        cases = {"5555": "such as", "tcp://127.0.0.1:70000": "such as", taken.address: "in use"}
        for address, problem in cases.items():
            result = CliRunner().invoke(app, ["serve", "row5", "--rosco", address])
            assert result.exit_code == 2 and problem in result.stderr


@contextmanager
def serving(tmp_path, farm_file, *options):
    """Yields the command's process and the address that it listens on."""
    (tmp_path / "farm.toml").write_text(farm_file)
    command = [sys.executable, "-m", "windmpc", "serve", "farm.toml", "--json", *options]
    command += ["--rosco", "tcp://127.0.0.1:0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=tmp_path, text=True, **pipes) as server:
        try:
            listening = next(line for line in server.stderr if line.startswith("Listening"))
            yield server, listening.split()[2]
        finally:
            server.kill()


def power(path):
    """W, by time, as OpenFAST wrote it."""
    lines = path.read_text().splitlines()
    start = next(i for i, line in enumerate(lines) if line.startswith("Time"))
    table = pd.read_csv(path, sep=r"\s+", skiprows=[*range(start), start + 1], index_col="Time")
    return 1e3 * table["GenPwr"]


def test_fastfarm_with_stock_rosco_follows_the_demand(openfast_tools, make_farm, tmp_path):
    text = "[farm]\nx = [0, 600]\ny = [0, 0]\n[demand]\nsteps = [[0, 6.0], [20, 4.5]]"
    farm = make_farm(x=(0, 600), demand=6e6, speed=14.0, intensity=0.1)
    grids = Grids(farm, Resolution())
    files = {"wind": wind_box(farm, grids, 0, 40), "library": rosco_library(extended=False)}
    with serving(tmp_path, text) as (server, address), closing(Workspace()) as space:
        write_case(space.folder, farm, grids, 40, address=address, **files)
        space.run(["FAST.Farm", MAIN_FILE], 600)
        total = power(space.folder / "farm.T1.out") + power(space.folder / "farm.T2.out")
        summary = json.loads(server.communicate()[0])
    assert total.loc[10:20].to_numpy() == pytest.approx(6e6, rel=0.02)
    assert total.loc[25:].to_numpy() == pytest.approx(4.5e6, rel=0.02)
    assert server.returncode == 0 and summary["missing"] == ["pitch"]
    assert summary["status"]["OPTIMAL"] == summary["steps"] == 39


@pytest.mark.parametrize("stock", [True, False])
def test_openfast_alone_runs_to_its_end(openfast_tools, make_farm, tmp_path, stock):
    text = "[farm]\nx = [0]\ny = [0]\n[demand]\nsteps = [[0, 1.2], [10, 0.8]]"
    options = "--controller", "scheduler", "--library", "ours.so"
    farm = make_farm(demand=Demand.constant(1.2e6), speed=8.0)  # the wind of ROSCO's own deck
    with serving(tmp_path, text, *options) as (server, address), closing(Workspace()) as space:
        library = rosco_library(extended=False) if stock else tmp_path / "ours.so"
        files = {"wind": None, "library": library, "address": address}
        write_case(space.folder, farm, Grids(farm, Resolution()), 0, **files)
        for name, entries in {
            "turbine1.fst": {"TMax": 20},
            "rosco1.in": {"ZMQ_UpdatePeriod": 1.0},  # as ROSCO ships it
        }.items():
            Deck(space.folder / name).set(entries).write(space.folder / name)
        space.run(["openfast", "turbine1.fst"], 600)
        output = power(space.folder / "turbine1.out")
        summary = json.loads(server.communicate()[0])
    assert output.loc[[10.5, 11.5, 20]].tolist() == pytest.approx([1.2e6, 0.8e6, 0.8e6], rel=0.03)
    assert summary["missing"] == ["pitch"] * stock
