"""A regression check: the generated C against the Python reference, with other weights."""

from windmpc import Controller, Farm
from windmpc.simulation.plant import Plant

farm = Farm.load("row5").with_controller(shaft_weight=60, ramp_mw_per_s=0.2)
generated, reference = Controller(farm), Controller(farm, solver="reference")
plant, worst = Plant(farm, seed=0), 0.0
for _ in range(60):
    inputs = plant.measure()
    setpoints = generated.step(**inputs).setpoints
    worst = max(worst, abs(setpoints - reference.step(**inputs).setpoints).max())
    plant.advance(setpoints)
print(f"largest difference: {worst:.1f} W")
raise SystemExit(int(worst > 1000))
