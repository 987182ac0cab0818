"""A user's script: every Python name that the second release's manual added."""

from dataclasses import replace

import numpy as np

from windmpc import Controller, Farm, Status
from windmpc.design.demand import Demand
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.plant import Plant

farm = Farm.load("row5").with_controller(wake_preview=True, anticipate=False)
farm = farm.with_site(meter=True, missing=["pitch"]).with_grid(nominal_hz=50, droop=0.05)
inputs = {
    "demand": 15e6,
    "wind": [13.0] * 5,
    "rotor_speed": [1.267] * 5,
    "generator_speed": [122.9] * 5,
    "power": [3e6] * 5,
    "meter": 15e6,
    "frequency": 50.0,
}
for solver in ("generated", "reference"):
    controller = Controller(farm, solver=solver)
    first = controller.step(**inputs)
    assert first.status == Status.OPTIMAL and first.set_by.name == "DEMAND"
    assert first.target == 15e6 and 0 < first.firm <= first.available <= 25e6
    cut = controller.step(**inputs | {"frequency": 50.45})
    assert (int(cut.set_by), cut.set_by.name) == (6, "OVER_FREQUENCY")
    assert abs(cut.target - 12.5e6) < 1e3
    bad = controller.step(**inputs | {"meter": np.nan, "frequency": 0.0}, reserve=-1.0)
    assert bad.status == Status.DEGRADED and bad.rejected.tolist() == [512 + 4096 + 8192] * 5

farm = replace(Farm.load("site"), demand=Demand.constant(10e6)).with_simulation(duration=60)
for dispatcher in (Controller(farm), baseline("pi-share", farm)):
    figures = metrics(simulate(farm, dispatcher, seed=0), farm)
    assert abs(figures["mean_power"] - 10e6) < 0.3e6 and figures["fallbacks"] == 0

plant, controller = Plant(farm, seed=0), Controller(farm)
for second in range(plant.steps):
    plant.set_link(2, second < 10)
    result = controller.step(**plant.measure())
    plant.advance(result.setpoints)
assert result.rejected.tolist() == [0, 0, 31, 0, 0]
print("kept")
