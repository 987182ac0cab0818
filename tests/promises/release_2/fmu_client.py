"""A user's importer for the FMU of row5, with the second release's variables. Takes the file."""

import sys

from fmpy import simulate_fmu

turbine = {"wind": 13, "pitch": 10, "rotor_speed": 1.267, "generator_speed": 122.9, "power": 3e6}
inputs = {f"inputs.{name}[{i}]": value for name, value in turbine.items() for i in range(1, 6)}
inputs |= {"inputs.demand": 12e6, "inputs.online[1]": 0, "inputs.power[1]": 0}
run = simulate_fmu(sys.argv[1], stop_time=2, output_interval=1, start_values=inputs)

assert run["outputs.status"].tolist() == [4, 0, 0] and run["steps"].tolist() == [0, 1, 2]
assert abs(sum(run[f"outputs.setpoints[{i}]"][1] for i in range(1, 6)) - 12e6) < 1e3
assert run["outputs.setpoints[1]"][1] == run["outputs.rejected[1]"][1] == 0
assert run["outputs.target"][1] == 12e6 and run["outputs.set_by"][1] == 0
assert 0 < run["outputs.firm"][1] <= run["outputs.available"][1] <= 20e6
print("kept")
