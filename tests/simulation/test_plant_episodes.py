"""The plant's episodes, losses, parking and lag down, against closed forms."""

from types import SimpleNamespace

import numpy as np
import pytest

from windmpc import Status, StepResult
from windmpc.design.farm.episode_table import MEASUREMENTS
from windmpc.simulation.loop import simulate
from windmpc.simulation.parking import BRAKING_TIME, FEATHERED, IDLE_SPEED

ACROSS = {"x": [0, 0], "y": [0, 600], "demand": 8e6, "speed": 15.0, "duration": 30}
SPAN = {"start": 10, "end": 20}
DURING = (np.arange(30) >= 10) & (np.arange(30) < 20)


class Steady:
    """Sends `watts(second)` to both turbines, and keeps its inputs."""

    def __init__(self, watts):
        self.watts, self.inputs, self.resets = watts, [], []

    def reset(self):
        self.resets.append(len(self.inputs))

    def step(self, **inputs):
        self.inputs.append(inputs)
        return StepResult(np.full(2, self.watts(len(self.inputs) - 1)), Status.OPTIMAL)


@pytest.fixture
def live(make_farm):
    def run(*episodes, watts=lambda _: 4e6, site=None, seed=0, **keys):
        farm = make_farm(**ACROSS | keys, episodes=episodes).with_site(meter=True, **site or {})
        sender = Steady(watts)
        true = simulate(farm.with_grid(nominal_hz=50, reserve_mw=1), sender, seed)

        def read(name):
            return np.array([inputs.get(name, np.inf) for inputs in sender.inputs])

        return SimpleNamespace(true=true, read=read, resets=sender.resets, turbine=farm.turbine)

    return run


@pytest.mark.parametrize(
    ("kind", "value", "during", "usual"),
    [
        ("demand", 3, 3e6, 8e6),
        ("reserve", 2, 2e6, np.inf),
        ("export_limit", 0, 0, np.inf),
        ("frequency", 50.4, 50.4, 50),
    ],
)
def test_an_order_stands_from_its_start_until_its_end(live, kind, value, during, usual):
    sent = live({"kind": kind, "value": value} | SPAN).read(kind)
    np.testing.assert_array_equal(sent, np.where(DURING, during, usual))


def test_a_ramp_comes_and_goes_within_the_episode(live):
    hertz = live({"kind": "frequency", "value": 51, "ramp": 3} | SPAN).read("frequency")
    np.testing.assert_allclose(hertz, np.interp(range(30), [9, 13, 16, 20], [50, 51, 51, 50]))


def test_a_front_moves_the_mean_wind_and_a_run_may_start_in_one(live):
    wind = live({"kind": "wind", "value": 19, "end": 20, "ramp": 9}).true.wind
    np.testing.assert_allclose(wind[:, 0], np.interp(range(30), [11, 21], [19, 15]))


@pytest.mark.parametrize(("signal", "usual"), [("demand", 8e6), ("reserve", 1e6)])
def test_jitter_has_its_spread_and_follows_the_seed(live, signal, usual):
    jitter = {"kind": "jitter", "signal": signal, "value": 0.01}
    first, again, other = (live(jitter, duration=300, seed=k).read(signal) for k in (1, 1, 2))
    assert first.mean() == pytest.approx(usual, abs=2e3)
    assert first.std() == pytest.approx(1e4, rel=0.15)
    assert (first == again).all() and (first != other).all()


def test_a_restart_resets_the_controller_once(live):
    assert live({"kind": "restart", "start": 7}).resets == [7]


@pytest.mark.parametrize(
    ("episode", "watts"),
    [
        ({"kind": "trip"}, 0),
        ({"kind": "derating", "value": 3.5}, 3.5e6),
        ({"kind": "derating", "value": 4.5}, 4e6),
        ({"kind": "stuck", "value": 4.5}, 4.5e6),
    ],
)
def test_a_turbine_s_fault_sets_its_power_alone(live, episode, watts):
    run = live(episode | SPAN | {"turbine": 2})
    np.testing.assert_allclose(run.true.power[:, 0], 4e6, rtol=0.01)
    np.testing.assert_allclose(run.true.power[:, 1], np.where(DURING, watts, 4e6), rtol=0.05)
    assert (run.read("online")[:, 1] == ~(DURING & (watts == 0))).all()


def test_a_turbine_without_its_link_keeps_its_last_set_point(live):
    run = live(
        {"kind": "link", "turbine": 2} | SPAN, watts=lambda k: 4e6 - 2e4 * k, dead_link="nan"
    )
    np.testing.assert_allclose(run.true.power[[19, 20], 1], [3.82e6, 3.6e6], rtol=0.005)
    assert np.isnan(run.read("power")[11:20, 1]).all() and np.isfinite(run.read("power")[21]).all()


def test_ice_takes_its_share_of_the_rotor_s_power(live):
    ice = {"kind": "ice", "turbine": 1, "value": 0.3}
    true = live(ice, speed=8, demand=10e6, watts=lambda _: 5e6).true
    np.testing.assert_allclose(true.available[:, 0], 0.7 * true.available[:, 1])
    # The iced rotor also turns too slowly for its best Cp.
    assert 0.6 < true.power[-1, 0] / true.power[-1, 1] < 0.7


@pytest.mark.parametrize("signal", [*MEASUREMENTS, "meter"])
def test_a_signal_s_fault_changes_that_reading_and_nothing_else(live, signal):
    where = SPAN | {"signal": signal} | ({} if signal == "meter" else {"turbine": 2})
    sound = live(intensity=0.1)
    for fault, shows in (
        ({"kind": "lost"}, lambda _: np.nan),
        ({"kind": "frozen"}, lambda true: true[0]),
        ({"kind": "scaled", "value": 3.6}, lambda true: 3.6 * true),
    ):
        faulty = live(fault | where, intensity=0.1)
        for name in (*MEASUREMENTS, "meter"):
            expected = sound.read(name)
            if name == signal:
                own = expected[10:20] if name == "meter" else expected[10:20, 1]
                own[:] = shows(own)
            np.testing.assert_array_equal(faulty.read(name), expected)


def test_a_lost_order_arrives_as_nan(live):
    demand = live({"kind": "lost", "signal": "demand"} | SPAN).read("demand")
    np.testing.assert_array_equal(demand, np.where(DURING, np.nan, 8e6))


@pytest.mark.parametrize(("each", "meter"), [(0, -0.1e6), (4e6, 8e6 - 0.16e6 - 0.32e6 - 0.1e6)])
def test_the_meter_shows_losses_and_own_use(live, each, meter):
    """Of 8 MW: 2 %, then 5 % × 8 / 10, and 1 % of the rating of 10 MW."""
    keys = {"losses": 0.02, "load_losses": 0.05, "own_use": 0.01}
    run = live(watts=lambda _: each, demand=2 * each, **keys)
    np.testing.assert_allclose(run.read("meter"), meter, rtol=1e-3)
    np.testing.assert_allclose(run.read("meter")[1:], run.true.delivered[:-1])


def test_a_tripped_turbine_parks_and_runs_up_before_it_produces(live):
    trip = {"kind": "trip", "turbine": 1, "start": 10, "end": 50}
    run = live(trip, restart_time=20, duration=120)
    true, rated = run.true, run.turbine.rated_rotor_speed
    feathering = np.minimum(true.pitch[10, 0] + run.turbine.pitch_rate * np.arange(40), FEATHERED)
    slowing = IDLE_SPEED + (1 - IDLE_SPEED) * (1 - 1 / BRAKING_TIME) ** np.arange(40)
    np.testing.assert_allclose(true.pitch[10:50, 0], feathering)
    np.testing.assert_allclose(true.rotor_speed[10:50, 0] / rated, slowing, rtol=1e-3)
    assert np.flatnonzero(~true.running[:, 0])[[0, -1]].tolist() == [10, 69]
    assert not true.power[10:70, 0].any() and true.rotor_speed[70, 0] == pytest.approx(rated, 0.01)
    np.testing.assert_allclose(true.power[-10:], 4e6, rtol=0.01)


@pytest.mark.parametrize("speed", [1, 32])
def test_a_calm_or_a_storm_stops_the_turbines_until_it_is_over(live, speed):
    front = {"kind": "wind", "value": speed, "start": 10, "end": 150, "ramp": 20}
    true = live(front, restart_time=10, duration=260).true
    assert not true.running[125].any() and (true.pitch[125] == FEATHERED).all()
    np.testing.assert_allclose(true.power[-10:], 4e6, rtol=0.01)


@pytest.mark.parametrize(("watts", "lag"), [(3.5e6, 1), (4.5e6, 4)])
@pytest.mark.parametrize("told", [True, False])
def test_a_turbine_falls_with_a_lag_of_its_own(live, watts, lag, told):
    down = {"power_lag_down": 1}
    keys = {"site": {"power_lag": 4} | down} if told else {"power_lag": 4} | down
    power = live(watts=lambda _: watts, **keys).true.power[:, 0]
    left = np.exp(-np.arange(0.0005, 30, 0.001) / lag).reshape(30, -1).mean(axis=1)
    np.testing.assert_allclose(power, watts + (4e6 - watts) * left, atol=25e3)
