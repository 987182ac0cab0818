"""A turbine's model, governor, estimator and forecasts, against SciPy and statsmodels."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.interpolate import RegularGridInterpolator
from scipy.linalg import expm
from scipy.signal import lfilter
from statsmodels.tsa.arima.model import ARIMA
from statsmodels.tsa.arima_process import arma2ma

from windmpc import Farm
from windmpc.design.farm.builtin_turbines import TURBINES, nrel_5mw_rosco
from windmpc.design.interface.stage import MODEL

ALL_SIGNALS = 31


def farm_of(name, link="row5", **changes):
    return replace(Farm.load(link), turbine=replace(TURBINES[name](), **changes))


RIGID = farm_of("nrel-5mw", aeroelastic=False)


def rotor_loads(k, wind, speed, pitch):
    """Torque and thrust, from the config's table by SciPy."""
    first, step = k.rotor_axes.reshape(2, 2).T
    axes = [first[i] + step[i] * np.arange(k.rotor_table.shape[i]) for i in range(2)]
    cp, ct = RegularGridInterpolator(axes, k.rotor_table)([speed * k.rotor_radius / wind, pitch])[0]
    return k.swept_pressure * wind**2 * np.array([cp * wind / speed, ct])


def physics(k, point):
    """The states' rates, then thrust and generator torque, of a rigid turbine above rated."""
    pitch, speed, filtered, power, wind = point
    torque, thrust = rotor_loads(k, wind, speed, pitch)
    load = k.gear_ratio * power * k.rated_power / (k.efficiency * filtered)
    speeding = (torque - load) / k.inertia
    filtering = k.filter_corner * (k.gear_ratio * speed - filtered)
    command = k.pitch_kp * filtering + k.pitch_ki * (filtered - k.rated_speed)
    pitching = command / (1 + pitch / k.pitch_halving)
    return np.array([pitching, speeding, filtering, thrust, load])


def off_equilibrium(c, wind, power, rng):
    speed, pitch = c.design.turbine.steady_state(wind, power * c.config.rated_power)
    state = np.array([pitch, speed, speed * c.config.gear_ratio], float)
    return state * (1 + np.array([0.03, 0.004, 0.004]) * rng.standard_normal(3))


def linear_model(c, state, power, wind):
    model = c.new("model")
    c.linearise(c.type, list(state), 0, power, wind, model)
    return c.view(model, MODEL.dtype(5, 5))


def run(c, state, wind, power, measured=1, **governor):
    state, own = np.array(state, float), c.new("governor", governor)
    return state, c.run(c.type, c.doubles(state), own, wind, power, measured), own


rigid_points = pytest.mark.parametrize(
    ("name", "wind", "power"),
    [("nrel-5mw", 12, 0.5), ("nrel-5mw", 19, 0.9), ("iea-15mw", 13, 0.6)],
)


def test_the_rotor_table_is_interpolated_as_scipy_does(rig):
    c, rng = rig(), np.random.default_rng(0)
    for wind, speed, pitch in rng.uniform([7, 0.9, 0], [20, 1.3, 22], (50, 3)):
        loads = c.aerodynamics(c.type, wind, speed, pitch)
        assert [loads.torque, loads.thrust] == pytest.approx(
            rotor_loads(c.config, wind, speed, pitch)
        )


@rigid_points
def test_a_seconds_run_is_the_differential_equations(rig, name, wind, power):
    c = rig(farm_of(name, aeroelastic=False))
    start = off_equilibrium(c, wind, power, np.random.default_rng(1))
    gust = 1.04 * wind
    exact = solve_ivp(
        lambda _, x: physics(c.config, [*x, power, gust])[:3], (0, 1), start, rtol=1e-8
    )
    state, mean, _ = run(c, start, gust, power)
    assert mean == pytest.approx(power)
    # Four steps of a first-order method.
    np.testing.assert_allclose(state - start, exact.y[:, -1] - start, rtol=0.12)


@rigid_points
def test_the_run_settles_where_the_torques_balance(rig, name, wind, power):
    c = rig(farm_of(name, aeroelastic=False))
    state = off_equilibrium(c, wind, power, np.random.default_rng(1))
    for _ in range(300):
        state = run(c, state, wind, power)[0]
    np.testing.assert_allclose(physics(c.config, [*state, power, wind])[:3], 0, atol=1e-8)


@rigid_points
def test_the_linear_model_is_the_exponential_of_the_jacobian(rig, name, wind, power):
    c = rig(farm_of(name, aeroelastic=False), settled_thrust=0)
    point = np.r_[off_equilibrium(c, wind, power, np.random.default_rng(2)), power, wind]
    model, here = linear_model(c, point[:3], power, wind), physics(c.config, point)

    # The table's slopes are secants over 1° and 5 %; all others are exact.
    steps = np.diag([1, 0.05 * point[1], 1e-4, 1e-4, 0.05 * wind])
    ends = [physics(c.config, point + h) - physics(c.config, point - h) for h in steps]
    slopes = np.array(ends).T / (2 * steps.sum(axis=0))
    slopes[0, 0] = 0  # the gain schedule is frozen
    rates = np.vstack([np.c_[slopes, here][:3], np.zeros((3, 6))])
    found = np.c_[model["a"], model["b"], model["e"], model["drift"]]
    np.testing.assert_allclose(found, expm(rates)[:3], rtol=1e-6, atol=1e-9)
    loads = np.c_[model["c"], model["d"], model["f"], model["offset"]]
    np.testing.assert_allclose(loads, np.c_[slopes, here][3:], rtol=1e-6, atol=1e-3)


@rigid_points
def test_the_settled_thrust_answers_power_and_wind_at_once_as_it_will_in_the_end(
    rig, name, wind, power
):
    farm = farm_of(name, aeroelastic=False)
    plain, settled = rig(farm, settled_thrust=0), rig(farm, settled_thrust=1)
    speed, pitch = farm.turbine.steady_state(wind, power * farm.turbine.rated_power)
    state = [float(pitch), float(speed), farm.turbine.gear_ratio * float(speed)]
    model, found = (linear_model(c, state, power, wind) for c in (plain, settled))
    rest = np.linalg.solve(np.eye(3) - model["a"], np.c_[model["b"], model["e"]])
    expected = model["c"][0] @ rest + [model["d"][0], model["f"][0]]
    assert [found["d"][0], found["f"][0]] == pytest.approx(expected, rel=0.1)


def test_the_model_foresees_the_swing_of_openfasts_flexible_turbine(rig):
    table = np.loadtxt(Path(__file__).with_name("flexible_swing.csv"), delimiter=",").T
    wind, megawatts, pitch = table[:3]

    def error(aeroelastic):
        """Of the pitch three seconds ahead, which is how far the site's links reach."""
        c, errors = rig(farm_of("nrel-5mw-rosco", aeroelastic=aeroelastic)), []
        for start in range(8, len(wind) - 3):
            state, inflow = table[2:, start], pitch[start - 5 : start + 1].mean()
            for k in range(start + 1, start + 4):
                state, _, governor = run(c, state, wind[k], megawatts[k] / 5, inflow_pitch=inflow)
                inflow = governor.inflow_pitch
            errors.append(state[0] - pitch[start + 3])
        return np.std(errors) / np.std(pitch)

    assert error(aeroelastic=True) < 0.6
    assert error(aeroelastic=False) > 1  # worse than no forecast


def test_bending_takes_the_damping_out_of_the_linear_model_and_the_inflow_quickens_it(rig):
    speed, pitch = nrel_5mw_rosco().steady_state(10.5, 3e6)

    def pole(**changes):
        c = rig(farm_of("nrel-5mw-rosco"), **changes)
        model = linear_model(c, [float(pitch), float(speed), 97 * float(speed)], 0.6, 10.5)
        return max(np.log(np.linalg.eigvals(model["a"])), key=np.imag)

    both = pole()
    assert both.imag == pytest.approx(2 * np.pi * 0.175, rel=0.15)  # FAST.Farm's swing
    assert pole(inflow_lag=0).imag < 0.8 * both.imag
    assert pole(sway=0).real < both.real - 0.15


@pytest.mark.parametrize("name", TURBINES)
def test_the_winds_power_is_the_turbines_power_curve(rig, name):
    c, winds = rig(farm_of(name)), np.r_[0, 2, np.arange(4, 24, 0.5)]
    found = [c.wind_power(c.type, wind, 1) * c.config.rated_power for wind in winds]
    np.testing.assert_allclose(found, c.design.turbine.available_power(winds), rtol=1e-3)


def test_a_turbine_at_fine_pitch_holds_its_torque_curve_less_its_shortfall(rig):
    c = rig()
    governor = c.new("governor")
    for speed in (80.0, 100.0, 118.0):
        curve = 0.944 * c.design.turbine.torque_curve(speed) * speed / 5e6
        assert c.holdable(governor, c.type, 1, 0, speed, 3) == pytest.approx(curve, rel=1e-5)
    assert c.holdable(governor, c.type, 1, 3, 122.9, 3) == 1
    governor.shortfall = 0.05
    assert c.holdable(governor, c.type, 1, 0, 118, 3) == pytest.approx(curve - 0.05, rel=1e-5)


def test_a_torque_loop_integrates_its_speed_error_up_to_the_setpoint(rig):
    c = rig(farm_of("nrel-5mw-rosco"))
    k, governor = c.config, c.new("governor", {"filtered_wind": 8, "integral": 0.3})
    speed = 8 * k.best_speed + 2
    c.integrate(governor, c.type, 0, speed, 1, 0.5)
    assert governor.integral == pytest.approx(0.3 + 0.5 * k.torque_ki * 2)
    power = (governor.integral + 2 * k.torque_kp) * speed / k.rated_speed
    assert c.holdable(governor, c.type, 1, 0, speed, 3) == pytest.approx(power)
    c.integrate(governor, c.type, 0, speed, 0.1, 0.5)
    assert governor.integral == pytest.approx(0.1 * k.rated_speed / speed)


def random_estimate(c, rng):
    """Numpy's view of turbine 0's estimate, near 14 m/s and 3 MW."""
    estimate = c.memory["turbines"][0]["estimate"]
    root = np.array([0.2, 0.002, 0.2, 0.3, 0.005, 0.005])[:, None] * rng.standard_normal((6, 6))
    estimate["x"] = *off_equilibrium(c, 14.0, 0.6, rng), 14.3, 1.03, 0.02
    estimate["covariance"], estimate["mean_wind"] = root @ root.T, 13.0
    return estimate


@pytest.mark.parametrize("fresh", [ALL_SIGNALS, 1, 2, 4 + 8, 16])
def test_the_measurement_update_is_the_textbooks(rig, fresh):
    c, rng = rig("site"), np.random.default_rng(fresh)
    estimate = random_estimate(c, rng)
    x, p = estimate["x"].copy(), estimate["covariance"].copy()
    noise = np.array([0.1 + 0.7 * 0.7, 0.1, 0.003 * 1.2671, 0.003 * 122.91])
    predicted = np.r_[x[4] * x[3], x[:3]]
    measured = predicted + noise * rng.standard_normal(4)
    used = [k for k in range(4) if fresh >> k & 1]
    h = np.vstack([[0, 0, 0, x[4], x[3], 0], np.eye(3, 6)])[used]
    gain = p @ h.T @ np.linalg.inv(h @ p @ h.T + np.diag(noise[used] ** 2))

    c.kalman_correct(c.at(c.turbines[0], "estimate"), c.type, [*measured, 0.6], fresh)

    np.testing.assert_allclose(estimate["x"] - x, gain @ (measured - predicted)[used], rtol=1e-3)
    np.testing.assert_allclose(estimate["covariance"], p - gain @ h @ p, rtol=1e-3, atol=1e-10)


def test_the_time_update_is_the_textbooks(rig):
    c = rig()
    estimate = random_estimate(c, np.random.default_rng(3))
    x, p = estimate["x"].copy(), estimate["covariance"].copy()
    felt = 1.02 * x[3]  # at so much pitch, all of the model's error counts, and the gain holds
    model, f = linear_model(c, x[:3], 0.6, felt), np.diag([0, 0, 0, 0.96, 1, 1])
    f[:3, [0, 1, 2, 3, 5]] = np.c_[model["a"], model["e"], x[3] * model["e"]]
    drifts = c.config.wind_drift * 13, 0, 0.01 * c.config.model_error
    noise = np.array([0.2, 0.002 * 1.2671, 0.002 * 122.91, *drifts])

    c.kalman_predict(c.at(c.turbines[0], "estimate"), c.type, 0.6, 1, 1)

    np.testing.assert_allclose(estimate["covariance"], f @ p @ f.T + np.diag(noise**2), rtol=1e-4)
    assert estimate["x"] == pytest.approx(
        [*run(c, x[:3], felt, 0.6)[0], 13 + 0.96 * 1.3, 1.03, 0.02]
    )


def estimates_in(c, winds, gain=1.0):
    """Turbine 0's estimate after each second, as it gives 3 MW in these winds."""
    own, found = c.turbines[0], []
    state = off_equilibrium(c, winds[0], 0.6, np.random.default_rng(4))
    own.reading.usable = own.reading.changed = ALL_SIGNALS
    for age, wind in enumerate(winds):
        own.reading.value = [gain * wind, *state, 0.6]
        c.update_estimate(own, c.farm.turbines, c.c_config, 0.6, age)
        state = run(c, state, wind, 0.6)[0]
        found.append(c.memory["turbines"]["estimate"][:1].copy())
    return np.concatenate(found)


def gusts(seconds, sigma):
    """Turbulence whose eddies last for 20 s."""
    noise = np.random.default_rng(7).standard_normal(seconds)
    return lfilter([sigma * np.sqrt(1 - 0.95**2)], [1, -0.95], noise)


def test_the_rotor_shows_the_wind_and_the_anemometers_gain(rig):
    winds = 14 + np.sin(np.arange(1200) / 5)
    last = estimates_in(rig(RIGID, model_error=1e-3), winds, gain=1.1)[-1]
    assert last["x"][3:5] == pytest.approx([winds[-1], 1.1], rel=0.01)
    assert last["mean_wind"] == pytest.approx(14, abs=0.1)


@pytest.mark.parametrize("sigma", [0.6, 1.5])
def test_the_turbulence_is_measured_whatever_the_design_says(rig, sigma):
    winds = 16 + gusts(4000, sigma)
    found = estimates_in(rig(RIGID), winds)[2000:]
    assert found["wind_variance"].mean() == pytest.approx(winds[2000:].var(), rel=0.2)


def test_turbulence_seldom_passes_for_a_front(rig):
    found = estimates_in(rig(RIGID), 16 + gusts(5 * 3600, 1.2))
    assert np.sum(np.diff(found["since_front"]) < 0) <= 4 * 5


@pytest.mark.parametrize("change", [-5, 5])
def test_a_front_restarts_the_mean_wind_and_is_not_taken_for_turbulence(rig, change):
    winds = 17 + gusts(1000, 0.8) + change * np.clip((np.arange(1000) - 800) / 60, 0, 1)
    found = estimates_in(rig(RIGID), winds)
    assert np.any(np.diff(found["since_front"][800:890]) < 0)
    assert found["mean_wind"][920] == pytest.approx(17 + change, abs=0.8)
    intensity = np.sqrt(found["wind_variance"]) / found["mean_wind"]
    assert intensity[800:].max() < 1.3 * intensity[800]


@pytest.mark.parametrize("draw", ["standard_normal", "laplace"])
def test_the_margin_settles_at_the_quantile_of_the_farms_own_misses(rig, draw):
    c, rng, margins = rig(), np.random.default_rng(8), []
    errors = 0.3 * getattr(rng, draw)(size=(8000, 5))
    for age, row in enumerate(errors):
        c.state.age = age
        for own, error in zip(c.turbines, row, strict=True):
            own.was_steered, own.estimate.since_front, own.estimate.x[3] = 1, 200, 9 + error
            own.kept_bound.power = c.wind_power(c.type, 9 - 0.3 * c.state.margin, 1)
        c.calibrate_margin(c.state, c.farm)
        margins.append(c.state.margin)
    assert np.mean(margins[2000:]) == pytest.approx(np.quantile(errors, 0.95) / 0.3, rel=0.06)


def test_the_wind_forecast_and_its_gust_are_statsmodels(rig):
    c, arma = rig(), [1.2, -0.1, -0.15, -0.3, -0.2, 0.7]
    series = np.cumsum(np.random.default_rng(5).standard_normal(200)) / 5
    memory, (winds, gusts) = c.new("wind_filter"), np.zeros((2, 5))
    c.start_wind(memory, 10)
    for value in series:
        c.update_wind(memory, 10 + value)
        c.forecast_wind(memory, arma, 10, 5, c.doubles(winds), c.doubles(gusts))
    expected = ARIMA(series, order=(3, 0, 2), trend="n").filter([*arma[:5], 1.0]).forecast(4)
    np.testing.assert_allclose(winds - 10, [series[-1], *expected], atol=1e-6)
    np.testing.assert_allclose(gusts, 0.7 * arma2ma([1, -1.2, 0.1, 0.15], [1, -0.3, -0.2], 5))


def test_the_power_follows_a_first_order_lag_or_its_ramp(rig):
    seconds = np.arange(1, 7)
    cases = {
        (2, 1000): 1 - 2 * (np.exp(-(seconds - 1) / 2) - np.exp(-seconds / 2)),
        (0, 0.1): 0.1 * (seconds - 0.5),
    }
    for (lag, ramp), means in cases.items():
        c = rig(power_lag=lag, turbine_ramp=ramp)
        response = c.new("response")
        for _ in seconds:
            c.follow(response, c.link, 1)
        assert list(response.means.at)[5::-1] == pytest.approx(means)


def test_a_trace_is_recalled_at_any_delay_with_what_a_wrong_one_would_give(rig):
    c = rig()
    trace = c.new("trace")
    for value in range(40):
        c.push(trace, value)
    span = c.recall(trace, 3.25, 1)
    assert (span.value, span.high, span.low) == (39 - 3.25, 38, 30)


@pytest.mark.parametrize("delay", [0, 3])
def test_the_prediction_starts_when_the_setpoint_arrives(rig, delay):
    c = rig(RIGID, setpoint_delay=delay, wind_models=np.tile([0.9, 0, 0, 0, 0, 0.25], (9, 7, 1)))
    own, state = c.turbines[0], off_equilibrium(c, 11.0, 0.5, np.random.default_rng(6))
    own.reading.usable, own.reading.reported_available, own.planned = ALL_SIGNALS, -1, 0.51
    own.estimate = {"x": [*state, 11, 1], "power": 0.5, "mean_wind": 10, "wind_variance": 4}
    c.start_wind(c.at(own, "wind_filter"), 11)
    c.rest_at(c.at(own, "response"), 0.5)
    prediction, part = c.new("prediction"), c.staged["turbines"][0]

    c.predict(own, c.farm.turbines, c.c_config, 3, prediction, c.stage.turbines)

    decay = 0.9 ** np.arange(delay + 5)
    winds, sigmas = (10 + decay)[delay:], np.sqrt(np.r_[0, np.cumsum((0.5 * decay) ** 2)][delay:-1])
    for wind in 10 + decay[:delay]:
        state = run(c, state, wind, 0.5)[0]
    curve, can = c.design.turbine.available_power, prediction.capability
    np.testing.assert_allclose(
        [part["wind"], part["gust"]], [winds - winds[0], 0.5 * decay[delay:]]
    )
    np.testing.assert_allclose(list(prediction.wind_power), curve(winds) / 5e6, rtol=1e-5)
    spare = c.config.inertia / 2 * (state[1] ** 2 - (0.9 * 1.2671) ** 2) / c.config.lull_time
    bounds = np.minimum(curve(winds - 3 * sigmas) + spare, 5e6) / 5e6
    np.testing.assert_allclose(part["soft_upper"], bounds, rtol=1e-4)
    assert own.kept_bound.power == pytest.approx(bounds[2], rel=1e-4)
    thrust = rotor_loads(c.config, winds[0], state[1], state[0])[1]
    assert prediction.ct == pytest.approx(thrust / (c.config.swept_pressure * winds[0] ** 2))
    assert 0.5 < can.safe <= can.usual <= can.likely <= can.top <= can.most == 1
    assert part["previous"] == 0.51


@pytest.mark.parametrize(
    ("ramp", "lag", "intensity", "headroom"),
    [
        (0.05, 0, 0, lambda power: 2 * 0.05),
        (1, 4, 0, lambda power: 2 * power / 4 / 2),
        (0.02, 0, 0.12, lambda power: 0.12 * power + 0.02),
        (0.005, 0, 0.12, lambda power: 2 * (0.12 * power + 0.02 - 2 * 0.005)),
    ],
    ids=["two seconds of its ramp", "two seconds of its lag", "a gust", "a rare gust"],
)
def test_a_released_turbines_setpoint_rides_just_above_its_power(
    rig, ramp, lag, intensity, headroom
):
    c = rig(turbine_ramp=ramp, power_lag=lag)
    speed, pitch = map(float, c.design.turbine.steady_state(8.0, 5e6))
    power = float(c.design.turbine.available_power(8.0)) / 5e6
    own, prediction = c.turbines[0], c.new("prediction")
    own.reading.usable, own.reading.reported_available, own.account.power = ALL_SIGNALS, -1, power
    own.estimate = {"x": [pitch, speed, 97 * speed, 8, 1], "power": power, "mean_wind": 8}
    own.estimate.wind_variance = (8 * intensity) ** 2
    c.start_wind(c.at(own, "wind_filter"), 8)
    c.predict(own, c.farm.turbines, c.c_config, 0.5, prediction, c.stage.turbines)
    assert prediction.capability.top == pytest.approx(power + headroom(power), abs=2e-3)
