"""The step with data sheets, mixed types and sensors that are off, against the simulated truth."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc import Controller, Farm, InputError, Status
from windmpc.benchmarks import sheets
from windmpc.benchmarks.available import uncurtailed
from windmpc.benchmarks.rotors import told_sheets
from windmpc.bindings.generated import Generated
from windmpc.codegen.structure import Structure
from windmpc.design.offline.farm_to_config import configure
from windmpc.design.offline.tolerance import tolerance
from windmpc.simulation.conditions import curtailed, in_wind, released
from windmpc.simulation.loop import simulate
from windmpc.simulation.plant import Plant


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


@pytest.fixture(scope="module")
def mixed():
    """The example's last five turbines, which are of three types."""
    farm = Farm.load("mixed")
    keys = {key: getattr(farm, key)[1:] for key in ("x", "y", "type_of", "given_names")}
    return replace(farm, **keys).with_controller(backend="block")


@pytest.mark.parametrize("backend", ["block", "cvxpygen"])
def test_a_mixed_farm_agrees_with_the_reference_and_keeps_each_rating(mixed, backend):
    farm = mixed.with_controller(backend=backend)
    controller, reference = Controller(farm), Controller(farm, solver="reference")
    plant = Plant(farm, 1, 40)
    for _ in range(40):
        inputs = plant.measure()
        result, expected = controller.step(**inputs), reference.step(**inputs)
        assert result.status == expected.status != Status.FALLBACK
        assert result.setpoints == pytest.approx(expected.setpoints, abs=tolerance(farm))
        assert (result.setpoints <= farm.fleet.rated_power).all()
        plant.advance(result.setpoints)


def test_a_released_mixed_farm_gives_its_whole_rating_in_a_strong_wind(mixed):
    farm = released(in_wind(mixed, 18, 0.05)).with_simulation(duration=120, losses=0)
    run = simulate(farm, Controller(farm), 0)
    assert run.power[-30:].mean(axis=0) == pytest.approx([2e6, 2e6, 5e6, 5e6, 15e6], rel=0.01)
    assert run.log.available[-30:] == pytest.approx(29e6, rel=0.01)


@pytest.mark.parametrize("demand", [0, 6e6, 12e6])
def test_a_mixed_farm_meets_its_demand_with_no_flag(mixed, demand):
    farm = curtailed(mixed, demand).with_simulation(duration=200)
    run = simulate(farm, Controller(farm), 0)
    assert rms(run.delivered[60:] - demand) < 0.005 * farm.rating and not run.log.rejected.any()


def test_each_type_of_the_config_is_checked(mixed):
    config = configure(mixed)
    spoilt = replace(config.other_types[1], rotor_radius=0.0)
    for change in {"other_types": (config.other_types[0], spoilt)}, {"type_of": np.full(5, 3.0)}:
        with pytest.raises(InputError, match=r"rotor_radius|type_of|other_types"):
            Generated(Structure.of(mixed), replace(config, **change), mixed.missing)


@pytest.fixture(scope="module")
def rotor():
    return sheets.in_its_wind("iea-15mw", 1.0)


@pytest.mark.parametrize("seed", range(3))
def test_an_hour_released_calibrates_available_and_the_uncertainty_says_so(rotor, seed):
    error, said, misses = np.moveaxis(sheets.curtail(rotor, sheets.Start(), seed), 1, 0)
    raw_error, raw_said, _ = np.moveaxis(sheets.curtail(rotor, sheets.UNCALIBRATED, seed), 1, 0)
    assert rms(error) < 0.05 and misses.mean() < 0.1
    assert rms(error) < 2 * rms(said) and rms(raw_error) < 2 * rms(raw_said)
    assert rms(said) < 0.7 * rms(raw_said)


def test_a_calibration_from_scada_holds_from_the_start(rotor):
    error = sheets.curtail(rotor, sheets.Start(0, has_scada=True), 0)[:, 0]
    assert rms(error) < 0.05


def test_an_uncalibrated_sheet_promises_less_than_the_true_table(rotor):
    exact = rotor.with_simulation(anemometer_bias=0, pitch_offset=0, duration=120)
    exact = curtailed(exact, 0.5 * uncurtailed(exact, 0).mean())
    true, sheet = (simulate(f, Controller(f), 0).log for f in (exact, told_sheets(exact)))
    assert (sheet.firm / sheet.available).mean() < (true.firm / true.available).mean()
    assert (sheet.uncertainty[10:] > true.uncertainty[10:]).all()


@pytest.mark.parametrize(("speed", "available"), [(0.5, 0), (22, 75e6)])
def test_nothing_is_uncertain_in_a_calm_or_a_gale(rotor, speed, available):
    farm = told_sheets(curtailed(in_wind(rotor, speed, 0.02), 0).with_simulation(duration=60))
    log = simulate(farm, Controller(farm), 0).log
    assert log.available[-1] == pytest.approx(available, abs=0.03 * farm.rating)
    assert log.uncertainty[-1] < 0.002 * farm.rating
