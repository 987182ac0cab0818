"""The flexible plant: its modes, its rotor's wind and its Gaussian wakes."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal

from windmpc.design.farm.builtin_turbines import TURBINES, nrel_5mw
from windmpc.design.models.turbulence import rotor_admittance
from windmpc.simulation.baselines import baseline
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.motion import CT, POWER, TWIST, _bend
from windmpc.simulation.structure import FITTED, LEVER, Structure
from windmpc.simulation.turbines import Turbines
from windmpc.simulation.wakes import DynamicWakes, gaussian_deficit
from windmpc.simulation.weather import Weather
from windmpc.simulation.wind import FreeWind


def run_of(farm, seed=0):
    return simulate(farm, baseline("scheduler", farm), seed)


def test_it_is_the_default_in_farm_mode_alone(paper, row5):
    rigid = replace(row5, turbine=replace(row5.turbine, aeroelastic=False))
    kinds = {
        True: [row5, paper.with_simulation(flexible=True), rigid.with_simulation(flexible=True)],
        False: [paper, rigid, row5.with_simulation(flexible=False)],
    }
    for flexible, farms in kinds.items():
        for farm in (farm.with_simulation(duration=10) for farm in farms):
            assert ("del_tower" in metrics(run_of(farm), farm)) == flexible
    assert not row5.with_simulation(plant="fastfarm").has_flexible_plant


def test_a_mode_swings_as_scipys_oscillator_does():
    turbine, dt = nrel_5mw(), 0.002
    structure = Structure(turbine, np.zeros(1), np.zeros(1), np.random.default_rng(0), FITTED)
    ours = []
    for _ in range(3000):
        shaft, tower = _bend(structure.state, 0, structure.constants[0], 1.0, 1.0, 1.0, dt)
        ours.append((shaft, tower / (LEVER * turbine.height)))

    def mode(name):
        frequency = getattr(FITTED, f"{name}_frequency") * turbine.rated_rotor_speed
        return [1 / frequency**2, 2 * getattr(FITTED, f"{name}_damping") / frequency, 1]

    times = dt * np.arange(3001)
    for own, bottom in zip(
        np.transpose(ours), (mode("shaft"), np.polymul(mode("flap"), mode("tower"))), strict=True
    ):
        assert own == pytest.approx(signal.step(([1], bottom), T=times)[1][1:], abs=0.02)
    assert structure.state[TWIST, 0] == ours[-1][0]


@pytest.mark.parametrize("name", TURBINES)
@pytest.mark.parametrize("speed", [7.0, 16.0, 22.0])
def test_in_a_steady_wind_it_rests_where_the_rigid_turbine_does(name, speed):
    turbine, wind = TURBINES[name](), np.array([speed])
    asked = np.array([0.7 * turbine.rated_power])
    pair = [Turbines(turbine, wind, asked[0], eddies=e) for e in (np.random.default_rng(0), None)]
    rows, towers = [], []
    for _ in range(220):
        for each in pair:
            each.advance(wind, asked)
        rows.append([each.state[POWER:, 0].copy() for each in pair])
        towers.append(pair[0].samples[2].mean())
    flexible, rigid = np.mean(rows[200:], axis=0)  # over some passings of the blades
    assert flexible == pytest.approx(rigid, rel=0.015)
    tower = np.mean(towers[200:]) / (LEVER * turbine.height)
    assert tower == pytest.approx(rigid[1], rel=0.02)


def test_the_rotors_admittance_is_the_mean_coherence_of_random_points_on_it():
    rng = np.random.default_rng(0)
    points = 63 * np.sqrt(rng.random((2, 200_000))) * np.exp(2j * np.pi * rng.random((2, 200_000)))
    apart, frequencies = abs(points[0] - points[1]), np.array([0, 0.01, 0.05, 0.2])
    means = [np.exp(-12 * np.hypot(f * apart / 10, 0.12 * apart / 340)).mean() for f in frequencies]
    assert rotor_admittance(frequencies, 10, 63) == pytest.approx(means, rel=0.02, abs=1e-3)


def test_a_rotor_meets_smoother_wind_than_a_point(make_farm):
    rotor, point = (run_of(make_farm(intensity=0.15, flexible=f)).wind for f in (True, False))
    assert 0.6 < rotor.std() / point.std() < 0.8
    assert np.diff(rotor[:, 0]).std() < 0.3 * np.diff(point[:, 0]).std()


@pytest.mark.parametrize("ct", [0.2, 0.5, 0.8])
def test_a_far_gaussian_wake_lacks_the_momentum_that_the_rotor_took(ct):
    radii = np.linspace(0, 12, 2401)  # diameters
    deficit = np.array([gaussian_deficit(ct, 40.0, r, 0.04, 0.25) for r in radii])
    lacking = np.trapezoid(deficit * (1 - deficit) * 2 * np.pi * radii, radii)
    assert lacking == pytest.approx(ct * np.pi / 8, rel=0.01)


def test_a_wake_smears_a_swing_of_the_thrust_and_passes_its_mean(make_farm):
    farm = make_farm((0, 630), intensity=0.0, flexible=True)
    free = FreeWind(farm, Weather(farm, 300), np.random.default_rng(0), 0)

    def behind(swing, smear):
        wakes = DynamicWakes(farm, replace(FITTED, wake_smear=smear))
        turbines, shares = Turbines(farm.turbine, np.full(2, 12.0), 0.0), []
        for k in range(300):
            turbines.state[CT] = 0.4 + swing * np.sin(k)
            shares.append(wakes.advance(free, turbines)[1])
        return np.array(shares[150:])

    lag = FITTED.wake_smear * 126 / farm.wind.speed
    smeared, sharp = behind(0.05, FITTED.wake_smear), behind(0.05, 0.0)
    gain = 1 / abs(1 + lag * (1 - np.exp(-1j)))
    assert smeared.std() == pytest.approx(gain * sharp.std(), rel=0.05)
    assert smeared.mean() == pytest.approx(behind(0.0, 0.0).mean(), abs=1e-3)


@pytest.mark.parametrize("seed", range(6))
def test_any_wind_and_set_points_leave_it_finite(make_farm, seed):
    rng = np.random.default_rng(seed)
    weather = [(30 * k, speed, 270 + 20 * k) for k, speed in enumerate(rng.uniform(0, 35, 6))]
    farm = make_farm((0, 300, 600), intensity=0.3, weather=weather, flexible=True, duration=180)
    farm = replace(farm, turbine=list(TURBINES.values())[seed % 3]())
    trip = {"kind": "trip", "start": 10, "end": 120}
    run = run_of(farm.with_simulation(restart_time=10 * (seed % 2), episodes=[trip]), seed)
    assert all(np.isfinite(load).all() for load in run.fine_loads.values())
    assert abs(run.thrust).max() < 3 * farm.turbine.swept_pressure * 12**2 + 5e6
