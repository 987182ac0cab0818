"""Small input files, made on the spot."""

import json
from importlib.resources import files

import numpy as np
import pytest
from scipy.signal import lfilter


@pytest.fixture
def write(tmp_path):
    """Writes text or bytes to a file in the test's folder and returns its path."""

    def write(name, content, encoding="utf-8"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return write


@pytest.fixture(scope="session")
def gusts():
    """Makes speeds about 10 m/s, to two decimals, from a known ARMA(2,1) of variance 0.25."""

    def gusts(count, seed=0):
        noise = 0.5 * np.random.default_rng(seed).standard_normal(count + 200)
        return np.round(10 + lfilter([1, 0.4], [1, -0.5, -0.3], noise)[200:], 2)

    return gusts


@pytest.fixture(scope="session")
def rosco_text():
    """The NREL 5 MW rotor table, laid out as the ROSCO toolbox does."""
    data = json.loads((files("windmpc.design.farm") / "rotors" / "nrel-5mw.json").read_text())

    def block(heading, rows):
        return f"# {heading}\n" + "".join("   ".join(map(str, row)) + "\n" for row in rows)

    return "\n".join(
        [
            "# ----- Rotor performance tables for a test turbine -----\n",
            block("Pitch angle vector, 36 entries - x axis (deg)", [data["pitch"]]),
            block("TSR vector, 26 entries - y axis (-)", [data["tip_speed_ratio"]]),
            block("Wind speed vector - z axis (m/s)", [[11.4]]),
            block("Power coefficient\n", data["cp"]),
            block(" Thrust coefficient\n", data["ct"]),
            block("Torque coefficient\n", np.zeros((26, 36))),
        ]
    )
