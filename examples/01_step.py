"""Ask the controller for one second's set-points."""

from windmpc import Controller, Farm

controller = Controller(Farm.load("row5"))
result = controller.step(
    demand=15e6,
    wind=[12.0, 11.2, 10.6, 10.2, 9.8],
    pitch=[8.3, 6.4, 4.7, 3.2, 1.5],
    rotor_speed=[1.267] * 5,
    generator_speed=[122.9] * 5,
    power=[3e6] * 5,
)
print(result.status.name, (result.setpoints / 1e6).round(2), "MW")
