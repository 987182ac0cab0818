"""Close the loop on the simulated farm while a turbine trips and an anemometer fails."""

from dataclasses import replace

from windmpc import Controller, Farm
from windmpc.design.demand import Demand
from windmpc.simulation.plant import Plant

farm = replace(Farm.load("row5"), demand=Demand.constant(10e6))
controller, plant = Controller(farm), Plant(farm, seed=0)
for second in range(60):
    plant.set_online(0, not 20 <= second < 40)
    inputs = plant.measure()
    if 30 <= second < 50:
        inputs["wind"][3] = float("nan")
    result = controller.step(**inputs)
    plant.advance(result.setpoints)
    if second % 10 == 5:
        print(f"{second:2} s  {result.status.name:8}  {plant.power.sum() / 1e6:.2f} MW")
