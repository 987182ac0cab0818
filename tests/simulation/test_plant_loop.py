"""What the plant tells a dispatcher, and what it does with the answer."""

import tracemalloc

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from windmpc.design.errors import InputError
from windmpc.design.interface.signals import InputBuffer
from windmpc.design.models.demand import Demand
from windmpc.simulation.baselines import BASELINES, baseline
from windmpc.simulation.jit import jit
from windmpc.simulation.loop import simulate
from windmpc.simulation.metrics import metrics
from windmpc.simulation.plant import Plant


def readings(farm, steps=200):
    plant, seen = Plant(farm), []
    for _ in range(steps):
        seen.append(plant.measure())
        plant.advance(np.full(farm.turbines, 3e6))
    return {key: np.array([reading[key] for reading in seen]) for key in seen[0]}


def test_readings_are_this_seconds_wind_and_last_seconds_power(make_farm):
    farm = make_farm([0, 400], demand=6e6, intensity=0.1, duration=200)
    seen, run = readings(farm), simulate(farm, baseline("scheduler", farm))
    np.testing.assert_array_equal(seen["wind"], run.wind)
    np.testing.assert_array_equal(seen["pitch"], run.pitch)
    np.testing.assert_array_equal(seen["power"][1:], run.power[:-1])
    assert InputBuffer(2).fill(**Plant(farm).measure())["has_available"] == 0


def test_sensors_are_late_biased_and_noisy_as_asked(make_farm):
    true = readings(make_farm(intensity=0.1), 2000)
    late = readings(make_farm(intensity=0.1, delay=2, anemometer_error=0.05))
    np.testing.assert_allclose(late["wind"][2:], 1.05 * true["wind"][:198])
    np.testing.assert_array_equal(late["power"][2:], true["power"][:198])
    noisy = readings(make_farm(intensity=0.1, noise=0.02), 2000)
    for key, spread in {"wind": 0.02, "power": 0.02, "generator_speed": 0.002}.items():
        assert np.std(noisy[key] / true[key]) == pytest.approx(spread, rel=0.06)
    assert np.std(noisy["pitch"] - true["pitch"]) == pytest.approx(0.1, rel=0.06)


def test_the_turbines_own_estimate_suffers_from_its_anemometer(make_farm):
    plant = Plant(make_farm(speed=8.0, anemometer_error=0.1, report_available=True))
    np.testing.assert_allclose(plant.measure()["available"], 1.1**3 * plant.available)


def test_changing_a_reading_does_not_change_the_plant(make_farm):
    plant = Plant(make_farm())
    plant.measure()["wind"][:] = np.nan
    plant.measure()["online"][:] = False
    assert plant.measure()["wind"] == plant.wind == 12
    assert plant.measure()["online"].all()


def test_a_tripped_turbine_gives_nothing_until_it_returns(make_farm):
    plant = Plant(make_farm([0, 400], demand=4e6))
    plant.set_online(0, False)
    assert plant.measure()["online"].tolist() == [False, True]
    for _ in range(90):
        plant.advance([2e6, 2e6])
        assert plant.power[0] == plant.available[0] == 0
    plant.set_online(0, True)
    assert plant.measure()["online"].all()
    plant.advance([2e6, 2e6])
    np.testing.assert_allclose(plant.power, 2e6, rtol=0.02)


def test_the_seed_alone_fixes_the_free_wind(make_farm):
    farm = make_farm([0, 400], demand=7e6, intensity=0.1, duration=50)
    first, again, other = (simulate(farm, baseline("pi", farm), seed) for seed in (1, 1, 2))
    longer = farm.with_simulation(duration=1000, noise=0.05)
    rival = simulate(longer, baseline("proportional", longer), 1)
    np.testing.assert_array_equal(first.power, again.power)
    np.testing.assert_array_equal(first.wind[:, 0], rival.wind[:50, 0])
    assert not np.allclose(first.wind, other.wind, rtol=0.01)


@pytest.mark.parametrize("setpoints", [[1e6], [1e6, np.nan], [1e6, np.inf], [[1e6, 1e6]]])
def test_bad_setpoints_raise(make_farm, setpoints):
    with pytest.raises(ValueError, match="2 finite set-points"):
        Plant(make_farm([0, 400])).advance(setpoints)


def test_a_run_must_end_within_the_demand_signal(make_farm):
    farm = make_farm(demand=Demand(np.array([0.0, 50]), np.array([1e6, 2e6]), 1e6, end=100.0))
    assert Plant(farm, steps=100).demand[[49, 50, 99]].tolist() == [1e6, 2e6, 2e6]
    with pytest.raises(InputError, match="101 s but the demand signal only 100 s"):
        Plant(farm, steps=101)


def test_a_run_too_large_to_record_is_refused(make_farm):
    farm = make_farm(np.arange(200) * 500, duration=604_800)
    with pytest.raises(InputError, match="duration to 125000 or less"):
        simulate(farm, baseline("pi", farm))


def test_memory_does_not_grow_with_time(make_farm):
    plant, used = Plant(make_farm([0, 400], intensity=0.1, duration=604_800)), []
    tracemalloc.start()
    for _ in range(4):
        for _ in range(900):
            plant.advance([1e6, 1e6])
        used.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    assert used[-1] - used[1] < 10_000


def test_loops_compile_where_no_cache_can_be_written():
    source = {}
    exec("def double(x): return 2 * x", source)  # has no file, so numba finds no cache folder
    with pytest.raises(RuntimeError, match="cannot cache"):
        numba.njit(cache=True)(source["double"])
    assert jit(source["double"])(21) == 42


@settings(max_examples=25, deadline=None, derandomize=True)
@given(
    cells=st.lists(st.integers(0, 24), min_size=1, max_size=8, unique=True),
    speeds=st.tuples(st.floats(0, 35), st.floats(0, 35)),
    directions=st.tuples(st.floats(-360, 360), st.floats(-360, 360)),
    intensity=st.floats(0, 0.3),
    share=st.floats(0, 6e6),
    error=st.floats(-0.3, 0.3),
    name=st.sampled_from(BASELINES),
)
def test_any_scenario_stays_physical(
    make_farm, cells, speeds, directions, intensity, share, error, name
):
    x, y = np.array(np.divmod(cells, 5)) * 300
    farm = make_farm(
        *(x, y, share * len(cells)),
        intensity=intensity,
        weather=list(zip((0, 200), speeds, directions, strict=True)),
        duration=200,
        gusts=1,
        noise=0.02,
        torque_curve_error=error,
        rotor_table_error=-error,
    )
    run = simulate(farm, baseline(name, farm))
    assert np.isfinite(list(metrics(run, farm).values())).all()
    assert (run.wind > 0).all()
    assert ((run.setpoints >= 0) & (run.setpoints <= 5e6)).all()
    assert ((run.power >= 0) & (run.power <= 1.25 * run.setpoints)).all()
    assert ((run.rotor_speed > 0) & (run.rotor_speed < 2.5)).all()
