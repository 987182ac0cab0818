"""Farms that FAST.Farm cannot run, missing tools, and simulators that misbehave."""

import os
import signal
import subprocess
import sys
import time
from dataclasses import replace
from importlib.metadata import PackageNotFoundError

import numpy as np
import psutil
import pytest
from typer.testing import CliRunner

from windmpc import Farm
from windmpc.cli.app import app
from windmpc.design.errors import InputError, ToolchainError
from windmpc.design.farm.builtin_turbines import iea_15mw
from windmpc.simulation.loop import check_scenario, open_plant
from windmpc.simulation.openfast import plant, tools, turbsim
from windmpc.simulation.openfast.rosco_library import rosco_library
from windmpc.simulation.plant import Plant

# Every fake starts a child of its own, and leaves both process ids in a file.
PRELUDE = """#!{python}
import os, re, subprocess, sys, time
child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(600)"])
with open({pids!r}, "a") as file:
    print(os.getpid(), child.pid, file=file)
print("the last words", flush=True)

def call(*messages):
    import zmq
    socket = zmq.Context().socket(zmq.REQ)
    socket.connect(re.search('"(tcp:.*?)"', open("rosco1.in").read())[1])
    for message in messages:
        socket.send_string(message)
        socket.recv()
    time.sleep(600)

def second(output, wind="12"):
    names = "Time RtVAvgxh RtAeroFxh RotTorq TwrBsMyt BldPitch1 RotSpeed GenPwr\\nunits\\n"
    rows = "".join(f"{{k / 10}}" + f" {{output}}" * 7 + "\\n" for k in range(11 if output else 5))
    open("farm.T1.out", "w").write(names + rows)
    call(*(f"1,{{int(k > 0)}},{{k / 10}}" + ",1" * 15 + f",{{wind}},1" for k in range(12)))
"""


@pytest.fixture
def fake(openfast_tools, tmp_path, monkeypatch):
    """Puts a program on the PATH. Afterwards no process of it, and no scratch file, may be left."""
    pids, scratch = tmp_path / "pids", tmp_path / "scratch folder"
    rosco_library()
    pids.touch()
    scratch.mkdir()
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("TMPDIR", str(scratch))
    monkeypatch.setattr("tempfile.tempdir", None)

    def install(name, body):
        (tmp_path / name).write_text(PRELUDE.format(python=sys.executable, pids=str(pids)) + body)
        (tmp_path / name).chmod(0o755)
        return lambda: [int(pid) for pid in pids.read_text().split()]

    yield install
    started = [int(pid) for pid in pids.read_text().split()]
    assert started
    wait_until(lambda: not any(map(alive, started)) and not list(scratch.glob("windmpc-*")))


def alive(pid):
    try:
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def wait_until(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.1)
    pytest.fail("waited in vain")


@pytest.mark.parametrize(
    ("body", "problem"),
    [
        ("sys.exit(3)", r"stopped before its work was done \(exit status 3\)"),
        ("sys.exit(0)", r"stopped before its work was done \(exit status 0\)"),
        ("os.kill(os.getpid(), 9)", "Killed"),
        ("call('hello')", "not ROSCO's 17 numbers.*hello"),
        ("call('7,0,0' + ',1' * 17)", "ZMQ_ID = 7"),
        ("call('1,0,0' + ',1' * 17, '1,-1,0' + ',1' * 17)", "ended its run early"),
        ("second('NaN')", "diverged: the output for turbine 1 in second 1"),
        ("second('****')", "no readable output"),
        ("second('')", "no readable output"),
        ("second('1', wind='nan')", "diverged: ROSCO sent NaN"),
    ],
)
def test_a_simulator_that_fails_is_named_with_the_end_of_its_log(fake, make_farm, body, problem):
    fake("FAST.Farm", body)
    with pytest.raises(ToolchainError, match=rf"(?s)^FAST.Farm .*{problem}.*the last words"):
        open_plant(make_farm(plant="fastfarm"))


def test_a_simulator_that_hangs_is_ended(fake, make_farm, monkeypatch):
    pids = fake("FAST.Farm", "time.sleep(600)")
    idle = plant.FastFarm._idle
    monkeypatch.setattr(plant.FastFarm, "_idle", lambda self, _: idle(self, 100.0 * len(pids())))
    with pytest.raises(ToolchainError, match="hangs: no turbine has called"):
        open_plant(make_farm(plant="fastfarm"))


@pytest.mark.parametrize(
    ("body", "problem"),
    [
        ("sys.exit(1)", "exit status 1"),
        ("open('strip0.bts', 'w').write('nonsense' * 99)", "no whole wind file"),
        ("time.sleep(600)", "hangs"),
    ],
)
def test_a_turbsim_that_fails_leaves_no_wind_in_the_cache(
    fake, make_farm, tmp_path, monkeypatch, body, problem
):
    fake("turbsim", body)
    library = rosco_library()
    monkeypatch.setattr(plant, "rosco_library", lambda: library)
    monkeypatch.setattr(turbsim, "PATIENCE", 3 if problem == "hangs" else 600)
    monkeypatch.setenv("WINDMPC_CACHE", str(tmp_path / "cache"))
    with pytest.raises(ToolchainError, match=f"^turbsim .*{problem}"):
        open_plant(make_farm(plant="fastfarm", intensity=0.1, duration=10))
    assert not any(path.is_dir() for path in (tmp_path / "cache").iterdir())


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
@pytest.mark.parametrize("jobs", [1, 2])
def test_nothing_outlives_a_study_that_is_stopped(fake, number, jobs):
    pids = fake("FAST.Farm", "time.sleep(600)")
    script = f"""
import signal
from functools import partial
from windmpc import Farm
from windmpc.simulation.baselines import baseline
from windmpc.simulation.study import Contender, run_study
signal.signal(signal.SIGINT, signal.default_int_handler)
farm = Farm.load("fastfarm").with_simulation(turbulence_factor=0)
run_study({{"pi": Contender(farm, partial(baseline, "pi"))}}, [0, 1], jobs={jobs})
"""
    with subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.DEVNULL) as study:
        try:
            wait_until(lambda: len(pids()) == 2 * jobs)
            family = [child.pid for child in psutil.Process(study.pid).children(recursive=True)]
        finally:
            study.send_signal(number)
    assert study.returncode != 0
    wait_until(lambda: not any(map(alive, family)))


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ({"gusts": 1.0, "rotor_table_error": 0.1}, r"rotor_table_error, \[simulation\] gusts"),
        ({"torque_curve_error": 0.1}, "torque_curve_error"),
        ({"wake_model": "floris", "wake_interval": 9}, "wake_model.*wake_interval"),
        ({"direction_change": 5.0}, "direction_change"),
        ({"weather": [(0, 9, 270)]}, "weather"),
        ({"record": np.full(900, 12.0)}, r"\[wind\] record"),
        ({"speed": 3.5}, r"\[wind\] speed"),
        ({"intensity": 0.2, "turbulence_factor": 2}, "turbulence_intensity"),
        ({"duration": 4090}, "runs for 4045 s at most"),
        ({"x": (0, 0), "y": (0, 150_000)}, "layout smaller"),
    ],
)
def test_what_fastfarm_cannot_honour_is_refused(make_farm, keys, problem):
    with pytest.raises(InputError, match=problem):
        check_scenario(make_farm(plant="fastfarm", **keys))


def test_other_turbines_are_refused(make_farm):
    with pytest.raises(InputError, match="no deck for the turbine 'iea-15mw'"):
        open_plant(replace(make_farm(plant="fastfarm"), turbine=iea_15mw()))


def test_the_builtin_plant_does_not_stand_in_for_fastfarm():
    with pytest.raises(InputError, match="open_plant"):
        Plant(Farm.load("fastfarm"))
    result = CliRunner().invoke(app, "simulate fastfarm --plant builtin --flexible --controller pi")
    assert "del_tower" in result.stdout
    result = CliRunner().invoke(app, "simulate fastfarm --plant builtin --rigid --controller pi")
    assert "del_thrust" in result.stdout and "del_tower" not in result.stdout


@pytest.mark.parametrize("command", ["simulate", "compare", "verify"])
def test_a_missing_program_comes_with_the_line_that_installs_it(command, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    result = CliRunner().invoke(app, [command, "row5", "--plant", "fastfarm"])
    assert result.exit_code == 2 and "-c conda-forge openfast=5.0.0" in result.stderr


def test_so_do_missing_packages_and_compilers(tmp_path, monkeypatch):
    def absent(name):
        raise PackageNotFoundError(name)

    monkeypatch.setattr("importlib.metadata.distribution", absent)
    with pytest.raises(ToolchainError, match="pip install --no-deps rosco=="):
        rosco_library()
    monkeypatch.setattr(tools, "find_spec", lambda _: None)
    with pytest.raises(ToolchainError, match=r"\[openfast\]"):
        tools.check_zmq()
    monkeypatch.setenv("PATH", str(tmp_path))
    for name in ("cmake", "gfortran", "make", "pkg-config"):
        with pytest.raises(ToolchainError, match=f"{name} is not on the PATH.*apt-get install"):
            tools.check_compilers()
        (tmp_path / name).write_text("#!/bin/sh\nexit 1\n")
        (tmp_path / name).chmod(0o755)
    with pytest.raises(ToolchainError, match=r"ZeroMQ's headers.*libzmq3-dev"):
        tools.check_compilers()
