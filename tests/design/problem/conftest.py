"""Solved stages of both modes."""

import numpy as np
import pytest


@pytest.fixture(scope="session", params=["paper", "row5"])
def solved(request, spied_reference, random_inputs):
    """The solutions of 120 random steps. Farm mode has a ramp limit, for its cones to meet."""
    farm = request.getfixturevalue("paper" if request.param == "paper" else "row5")
    if request.param == "late":
        farm = farm.with_site(setpoint_delay=2)
    if request.param != "paper":
        farm = farm.with_controller(ramp_mw_per_s=0.05, move_weight=0.1, input_weight=0.1)
    reference, solved = spied_reference(farm)
    rng = np.random.default_rng(2)
    follows = {}
    for _ in range(120):
        inputs = random_inputs(rng, spread=4 if request.param == "paper" else 1)
        follows = {"power": reference.step(**inputs | follows).setpoints}
    return solved
