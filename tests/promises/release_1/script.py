"""A user's script: every Python name in the first release's manual and examples."""

from dataclasses import replace

import numpy as np

from windmpc import Controller, Farm, InputError, Status, StepResult
from windmpc.design.demand import Demand
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.plant import Plant

farm = Farm.load("row5")
assert (farm.turbines, farm.x.tolist(), farm.y.tolist()) == (5, [0, 400, 800, 1200, 1600], [0] * 5)
assert [(status.name, int(status)) for status in Status][:4] == [
    ("OPTIMAL", 0),
    ("LIMITED", 1),
    ("DEGRADED", 2),
    ("FALLBACK", 3),
]
try:
    Farm.load("no such farm")
except InputError as error:
    assert "no such farm" in str(error)
else:
    raise AssertionError("a missing file must raise")

inputs = {
    "demand": 15e6,
    "wind": [12.0, 11.2, 10.6, 10.2, 9.8],
    "pitch": [8.3, 6.4, 4.7, 3.2, 1.5],
    "rotor_speed": [1.267] * 5,
    "generator_speed": [122.9] * 5,
    "power": [3e6] * 5,
}
for solver in ("generated", "reference"):
    controller = Controller(farm.with_controller(shaft_weight=60), solver=solver)
    first = controller.step(**inputs)
    assert isinstance(first, StepResult) and isinstance(controller.checksum, int)
    assert first.status == Status.OPTIMAL and first.iterations >= 0
    assert abs(first.setpoints.sum() - 15e6) < 1e3 and not first.rejected.any()
    optional = {"available": [5e6, 2e6, 5e6, 5e6, 5e6], "online": [0, 1, 1, 1, 1], "direction": 265}
    second = controller.step(**inputs | {"wind": [12, 11, np.nan, 10, 10]}, **optional)
    assert second.status == Status.DEGRADED and second.rejected.tolist() == [0, 0, 1, 0, 0]
    assert second.setpoints[0] == 0 and second.setpoints[1] <= 2e6 + 1
    controller.reset()
    assert abs(controller.step(**inputs).setpoints - first.setpoints).max() < 1

farm = replace(farm, demand=Demand.constant(10e6)).with_simulation(noise=0.01, delay=1, duration=60)


class Own:
    """A dispatcher that takes the first release's arguments and no others."""

    def step(
        self,
        *,
        demand,
        wind,
        pitch,
        rotor_speed,
        generator_speed,
        power,
        available=None,
        online=None,
        direction=None,
    ):
        return StepResult(np.full(5, demand / 5), Status.OPTIMAL)


names = "scheduler", "proportional", "pi", "feedback"
for dispatcher in (Controller(farm), Own(), *(baseline(name, farm) for name in names)):
    figures = metrics(simulate(farm, dispatcher, seed=0), farm)
    assert abs(figures["mean_power"] - 10e6) < 0.2e6 and figures["fallbacks"] == 0

plant, controller = Plant(farm, seed=0), Controller(farm)
for second in range(plant.steps):
    plant.set_online(2, not 20 <= second < 40)
    plant.advance(controller.step(**plant.measure()).setpoints)
assert abs(plant.power.sum() - 10e6) < 0.2e6
print("kept")
