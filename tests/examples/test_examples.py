"""The example scripts and farm files run, also from a wheel outside the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PRINTS = {
    "01_step.py": r"OPTIMAL \[",
    "02_trip.py": r"35 s +DEGRADED +(9\.9\d|10\.0\d) MW",
    "04_hercules.py": r"RMS error: \d\d kW",
    "03_against_the_reference.py": r"largest difference: \d",
}


def python(*arguments, **options):
    command = [sys.executable, *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


@pytest.mark.parametrize("script", sorted(path.name for path in ROOT.glob("examples/0*.py")))
def test_script(script, tmp_path):
    if "hercules" in script:
        pytest.importorskip("hercules")
    assert re.search(PRINTS[script], python(ROOT / "examples" / script, cwd=tmp_path))


@pytest.mark.parametrize("name", sorted(path.stem for path in ROOT.glob("examples/*.toml")))
def test_farm_file(name, tmp_path, request):
    if name == "fastfarm":
        request.getfixturevalue("openfast_tools")
    output = python("-m", "windmpc", "simulate", name, "--duration", "30", "--json", cwd=tmp_path)
    assert json.loads(output)["metrics"]["fallbacks"] == 0


def test_wheel_has_one_import_name_and_runs_the_main_job(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    ignored = shutil.ignore_patterns(".*", "build", "*.egg-info", "__pycache__", "generated_c")
    shutil.copytree(ROOT, source, ignore=ignored)
    python("-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, source)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {name.split("/")[0].split("-")[0] for name in wheel.namelist()} == {"windmpc"}
        wheel.extractall(site)
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    where = python("-c", "import windmpc.design as d; print(d.__file__)", **outside)
    assert Path(where.strip()).is_relative_to(site)
    output = python("-m", "windmpc", "verify", "paper", "--duration", "20", "--json", **outside)
    assert json.loads(output)["passed"]
    python("-m", "windmpc", "export", "paper", "--out", "package", **outside)
    assert (tmp_path / "package" / "include" / "windmpc.h").is_file()
