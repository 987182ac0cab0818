"""The FMU as FMPy loads it."""

import ctypes
import json
import subprocess
import sys
import zipfile
from contextlib import ExitStack
from dataclasses import replace
from functools import cache

import fmpy
import numpy as np
import pytest
from fmpy.fmi1 import FMICallException
from fmpy.fmi2 import FMU2Slave
from fmpy.validation import validate_fmu
from typer.testing import CliRunner

from windmpc import Controller
from windmpc.cli.app import app
from windmpc.codegen.files import write_files
from windmpc.codegen.programs import Toolchain
from windmpc.design.interface.signals import INPUT_FIELDS, OUTPUT_FIELDS, InputBuffer
from windmpc.export import fmu as builder
from windmpc.export.fmu_description import model_description
from windmpc.export.folder import Measured, package_files, run_selftest, source_files
from windmpc.export.registers import STALE
from windmpc.simulation.plant import Plant

HOST = dict([next(iter(builder.platforms().items()))])


@pytest.fixture(scope="module")
def archive(farms, sources, tmp_path_factory):
    """The FMU's file, with its contents beside it."""

    @cache
    def build(name):
        path, measured = tmp_path_factory.mktemp(name) / "farm.fmu", run_selftest(sources(name))
        package = package_files(farms(name), sources(name), measured)
        path.write_bytes(
            builder.fmu_bytes(farms(name), package, measured.checksum, "windmpc", HOST)
        )
        fmpy.extract(path, path.parent / "contents")
        return path

    return build


class Instance:
    """Finds each variable by its name in modelDescription.xml."""

    def __init__(self, path, start=0.0):
        description = fmpy.read_model_description(path, validate=False)
        self.variables = description.modelVariables
        self.fmu = FMU2Slave(
            guid=description.guid,
            unzipDirectory=path.parent / "contents",
            modelIdentifier=description.coSimulation.modelIdentifier,
        )
        self.fmu.instantiate()
        self.start(start)

    def start(self, time):
        self.fmu.setupExperiment(startTime=time)
        self.fmu.enterInitializationMode()
        self.fmu.exitInitializationMode()

    def find(self, name):
        found = [v for v in self.variables if v.name.split("[")[0] == name]
        return found[0].type, [variable.valueReference for variable in found]

    def set(self, reading):
        record = InputBuffer(5).fill(**reading)
        for field in INPUT_FIELDS:
            kind, references = self.find(f"inputs.{field.name}")
            getattr(self.fmu, f"set{kind}")(references, np.ravel(record[field.name]).tolist())

    def get(self, name):
        kind, references = self.find(name)
        return list(getattr(self.fmu, f"get{kind}")(references))

    def outputs(self):
        return [self.get(f"outputs.{field.name}") for field in OUTPUT_FIELDS]

    def run(self, readings, start):
        for k, reading in enumerate(readings):
            self.set(reading)
            self.fmu.doStep(start + k, 1.0)
        return self.outputs()


@pytest.fixture
def instantiate(archive):
    with ExitStack() as instances:

        def make(name="row5", start=0.0):
            instance = Instance(archive(name), start)
            instances.callback(instance.fmu.freeInstance)
            return instance

        yield make


def outputs_of(result):
    return [np.ravel(getattr(result, field.name)).tolist() for field in OUTPUT_FIELDS]


@pytest.fixture(scope="module")
def trace(farms):
    """Readings of a closed loop on the host, and its outputs."""
    plant, controller = Plant(farms("row5")), Controller(farms("row5"))
    readings, outputs = [], []
    for _ in range(12):
        readings.append(plant.measure())
        result = controller.step(**readings[-1])
        outputs.append(outputs_of(result))
        plant.advance(result.setpoints)
    return readings, outputs


def test_fmpy_validates_it_and_it_has_units_sources_and_licences(archive, instantiate):
    description, instance = fmpy.read_model_description(archive("row5")), instantiate()
    units = {variable.name: variable.unit for variable in description.modelVariables}
    names = zipfile.ZipFile(archive("row5")).namelist()
    listed = description.buildConfigurations[0].sourceFileSets[0].sourceFiles

    assert validate_fmu(str(archive("row5"))) == []
    assert (units["inputs.pitch[5]"], units["outputs.available"]) == ("deg", "W")
    assert [f"sources/{name}" for name in listed] == [n for n in names if n.endswith(".c")]
    assert {"documentation/licenses/NOTICE", "documentation/licenses/FMI.txt"} <= set(names)
    assert instance.get("outputs.status") == [STALE]
    for variable in (v for v in description.modelVariables if v.causality == "input"):
        read = getattr(instance.fmu, f"get{variable.type}")
        assert read([variable.valueReference])[0] == float(variable.start)


def test_a_closed_loop_with_grid_functions_gives_the_hosts_bits(instantiate, farms):
    farm, instance = farms("grid"), instantiate("grid")
    plant, controller, functions = Plant(farm), Controller(farm), set()
    for second in range(120):
        reading = plant.measure() | {"frequency": 50 + 0.3 * np.sin(second / 9)}
        reading |= {"reserve": 4e6} if second > 60 else {}
        reading |= {"export_limit": 5e6} if 40 < second < 50 else {}
        reading["wind"][2] *= np.nan if second == 30 else 1
        expected = controller.step(**reading)

        assert instance.run([reading], second) == outputs_of(expected)
        plant.advance(instance.get("outputs.setpoints"))
        functions.add(expected.set_by)
    assert len(functions) >= 3


@pytest.mark.parametrize("sizes", [[0.1], [0.25], [1 / 3], [0.7], [2.5], [0.013, 1.9, 0.5, 0.0]])
def test_it_steps_once_a_second_whatever_the_communication_step(instantiate, farms, trace, sizes):
    instance, controller, readings = instantiate(start=1e6), Controller(farms("row5")), trace[0]
    time, steps, k = 1e6, 0, 0
    while steps < 8:
        reading, size = readings[k % len(readings)], sizes[k % len(sizes)]
        instance.set(reading)
        instance.fmu.doStep(time, size)
        time, k = time + size, k + 1
        while steps < round(time - 1e6, 6):
            expected, steps = controller.step(**reading), steps + 1
        assert instance.get("steps") == [steps] and instance.outputs() == outputs_of(expected)


def test_instances_share_nothing_and_a_reset_starts_afresh(instantiate, trace):
    (readings, outputs), one, other = trace, instantiate(), instantiate()
    another_farm = instantiate("grid")
    for k, reading in enumerate(readings):
        other.run([readings[-1 - k]], k)
        another_farm.run([reading], k)
        assert one.run([reading], k) == outputs[k]
    other.fmu.terminate()
    other.fmu.reset()
    assert other.get("outputs.status") == [STALE]
    other.start(50.0)
    assert other.run(readings, 50) == outputs[-1]


def test_a_saved_state_rolls_back(instantiate, trace):
    (readings, outputs), instance = trace, instantiate()
    instance.run(readings[:5], 0)
    state = instance.fmu.getFMUstate()
    instance.run(readings[::-1], 5)
    instance.fmu.setFMUstate(state)
    instance.fmu.freeFMUstate(state)
    assert instance.outputs() == outputs[4] and instance.run(readings[5:], 5) == outputs[-1]


def test_a_state_moves_to_another_copy_of_the_library_unless_it_is_damaged(
    instantiate, archive, farms, tmp_path
):
    plant, first = Plant(farms("grid")), instantiate("grid")
    readings = [plant.measure() | {"frequency": 50 + k / 20, "demand": 9e6} for k in range(10)]
    (tmp_path / "copy.fmu").write_bytes(archive("grid").read_bytes())
    fmpy.extract(tmp_path / "copy.fmu", tmp_path / "contents")
    gone = Instance(tmp_path / "copy.fmu")
    gone.run(readings[:5], 0)
    data = gone.fmu.serializeFMUstate(gone.fmu.getFMUstate())
    gone.fmu.freeInstance()  # unloads it, so that any pointer into it dies

    for bad in (data[:-1], data[:99] + bytes([data[99] ^ 1]) + data[100:]):
        with pytest.raises(FMICallException):
            first.fmu.deSerializeFMUstate(bad)
    with pytest.raises(FMICallException):
        instantiate("row5").fmu.deSerializeFMUstate(data)
    first.fmu.setFMUstate(first.fmu.deSerializeFMUstate(data))
    assert first.run(readings[5:], 5) == instantiate("grid").run(readings, 0)


def test_a_wrong_call_is_named_and_changes_nothing(instantiate, trace, capfd):
    (readings, outputs), instance = trace, instantiate()
    instance.run(readings[:1], 0)
    fmu, demand = instance.fmu, instance.find("inputs.demand")[1]
    calls = {
        "no input of this type": lambda: fmu.setReal(demand + instance.find("steps")[1], [1, 1]),
        "no variable of this type": lambda: fmu.getInteger(demand),
        "no variable of this": lambda: fmu.getReal([10**6]),
        "where the last ended": lambda: fmu.doStep(0.0, 1.0),
        "from 0 to": lambda: fmu.doStep(1.0, np.nan),
        "new or reset": fmu.enterInitializationMode,
    }
    for complaint, call in calls.items():
        with pytest.raises(FMICallException):
            call()
        ctypes.CDLL(None).fflush(None)
        assert complaint in capfd.readouterr().out
    assert instance.get("inputs.demand") == [readings[0]["demand"]]
    assert instance.run(readings[1:], 1) == outputs[-1]


@pytest.mark.parametrize(("compiler", "names"), [("gcc -std=c99", "*"), ("g++ -x c++", "*_fmu*")])
def test_its_sources_compile_as_they_lie_with_no_warning(archive, need, tmp_path, compiler, names):
    need(compiler.split()[0])
    folder = archive("row5").parent / "contents" / "sources"
    write_files(tmp_path, builder.fmi_headers())
    strict = ["-fsyntax-only", "-Wall", "-Wextra", "-Wpedantic", "-Werror", f"-I{tmp_path}"]
    ours = [path for path in folder.glob(f"{names}.c") if path.name != "windmpc_solver.c"]
    run = subprocess.run([*compiler.split(), *strict, *ours], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "")


def test_a_prefix_and_the_block_solver_reach_the_fmu(farms, trace, tmp_path):
    farm, path = farms("row5").with_controller(backend="block"), tmp_path / "north.fmu"
    package = package_files(farm, source_files(farm, "north"), Measured(1, 2, 3), "north")
    quick = {name: Toolchain((*tools.command, "-O0")) for name, tools in HOST.items()}
    path.write_bytes(builder.fmu_bytes(farm, package, 1, "north", quick))
    fmpy.extract(path, tmp_path / "contents")
    instance = Instance(path)

    assert instance.run(trace[0], 0)[0] == pytest.approx(trace[1][-1][0], abs=2000)
    assert not any("windmpc" in name for name in zipfile.ZipFile(path).namelist())
    assert "CVXPYgen" not in package["licenses/NOTICE"]
    instance.fmu.freeInstance()


def test_a_farms_name_stays_text(farms, tmp_path):
    name = "<a b='\"'> ]]> &amp; Ø\x00\n\ud800"
    xml = model_description(replace(farms("row5"), name=name), "north", "{1}", 1, ["north.c"])
    (tmp_path / "modelDescription.xml").write_bytes(xml)
    assert fmpy.read_model_description(tmp_path).modelName == name[:-3] + "   "


def windmpc(*arguments):
    return CliRunner().invoke(app, ["export", "row5", *map(str, arguments)])


def test_the_command_writes_an_fmu_that_fmpy_simulates(tmp_path):
    path = tmp_path / "farm.fmu"
    result = json.loads(windmpc("--fmu", path, "--json").stdout)
    values = {"wind": 12, "pitch": 8, "rotor_speed": 1.267, "generator_speed": 122.9, "power": 3e6}
    start = {f"inputs.{name}[{i + 1}]": value for name, value in values.items() for i in range(5)}
    run = fmpy.simulate_fmu(
        path, stop_time=3, output_interval=0.5, start_values=start | {"inputs.demand": 15e6}
    )

    assert sorted(result["platforms"]) == sorted(set(fmpy.supported_platforms(path)) - {"c-code"})
    assert run["steps"].tolist() == [0, 1, 1, 2, 2, 3, 3]
    assert sum(run[f"outputs.setpoints[{i + 1}]"][1] for i in range(5)) == pytest.approx(15e6)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("", "say what to write"),
        ("--fmu {}/farm.zip", "ends in .fmu"),
        ("--fmu {}/no/farm.fmu", "there is no folder"),
        ("--fmu {0}/farm.fmu --out {0}", "put the FMU beside it"),
        (f"--fmu {{}}/farm.fmu --out {sys.executable}", "it is a file"),
    ],
)
def test_a_bad_destination_is_named_and_nothing_is_written(tmp_path, arguments, complaint):
    result = windmpc(*arguments.format(tmp_path).split())
    assert result.exit_code == 2 and complaint in result.stderr
    assert list(tmp_path.iterdir()) == []
