"""Bounds, costs, condensing, the check, and from the plan to the set-points."""

import numpy as np
import pytest

from windmpc.bindings.stages import read_stage
from windmpc.design.interface.signals import Rejected
from windmpc.design.problem.sparse import solve_sparse

EDGE = 1e-4


def steered(c, previous=0.5, wind_power=1.0, **capability):
    """Five turbines in the problem. Each argument is one number, or one for each."""
    members = {"least": 0, "most": 1, "ceiling": 1, "uncapped": capability.get("likely", 1)}
    members |= capability
    for i, prediction in enumerate(c.scratch.predictions):
        c.steer(c.task, c.stage, c.farm, i)
        prediction.capability = {name: np.broadcast_to(v, 5)[i] for name, v in members.items()}
        prediction.wind_power = [wind_power] * 5
        c.stage.turbines[i].previous = previous
    return c.scratch.predictions


@pytest.mark.parametrize(
    ("request_", "high", "total"),
    [(1, 0.5, 1), (2.75, 0.55, 2.75), (3.25, 0.65, 3.25), (9, 0.8, 4)],
)
def test_a_higher_tier_opens_only_as_far_as_the_request_needs(rig, request_, high, total):
    c = rig()
    predictions = steered(c, wind_power=0.45, safe=0.5, usual=0.5, likely=0.6, top=0.8)
    reach = c.set_bounds(c.farm, predictions, request_, c.task, c.stage)
    assert [*c.task.high, c.task.total] == pytest.approx([high] * 5 + [total])
    assert (reach.least, reach.deliverable, reach.likely) == pytest.approx((0, 2.25, 3))
    assert c.staged["total"] == pytest.approx([total, *[min(request_, 3)] * 4])


def test_the_ramp_widens_the_bounds_down_to_the_minimum_power(rig):
    c = rig(ramp=0.5e6, min_power=1e6)
    predictions = steered(c, previous=0.55, least=0.2, safe=1, usual=1, likely=1, top=1)
    c.set_bounds(c.farm, predictions, 2.75, c.task, c.stage)
    part = c.staged["turbines"][3]
    assert part["lower"] + EDGE == pytest.approx([0.45, 0.35, 0.25, 0.2, 0.2])
    assert part["upper"] - EDGE == pytest.approx([0.65, 0.75, 0.85, 0.95, 1])


@pytest.mark.parametrize(("load", "lean", "need"), [(0.2, 0.5, 0), (0.4, 1, 0), (0.9, 1, 0.75)])
def test_the_shares_lean_to_the_wind(rig, load, lean, need):
    c, winds, prices = rig(), np.array([10.0, 9, 8, 9, 7]), np.array([0.1, 0.05, 0, 0, 0])
    predictions, k, models = steered(c), c.config, c.staged["turbines"]["model"]
    for prediction, wind in zip(predictions, winds, strict=True):
        prediction.wind, prediction.recent_wind, prediction.power = wind, wind, 0.4
        prediction.pitch = 90.0
    c.memory["turbines"]["wake"]["mean_price"] = prices
    c.memory["turbines"]["estimate"]["mean_wind"] = winds
    models["b"], models["d"], models["offset"] = 2.0, 1e6, 3e6
    powers = c.design.turbine.available_power(winds) / 5e6
    c.task.total = load * powers.sum()

    c.set_costs(c.state, c.farm, predictions, c.task, c.stage)

    level = c.task.total / 5
    leans = k.share_gain * lean * (powers - need * level * k.wake_weight * prices)
    expected = level + leans - leans.mean()
    np.testing.assert_allclose(c.staged["turbines"]["nominal"], expected, rtol=1e-5)
    spare = 1 + k.spare_shaft * (powers.mean() / 2.5) ** 3
    shaft = spare * k.shaft_weight * ((k.shaft_floor + 0.5) / (k.shaft_floor + level)) ** 2
    weights = np.sqrt(np.array([k.thrust_weight, shaft]) / 5) / [k.thrust_scale, k.shaft_scale]
    np.testing.assert_allclose(models["d"][0], 1e6 * weights, rtol=1e-5)
    # The loads start at their means, so the present power costs nothing and moves no state.
    np.testing.assert_allclose(models["offset"] + 0.4 * models["d"], 0, atol=1e-9)
    np.testing.assert_allclose(models["drift"] + 0.4 * models["b"], 0)
    assert (c.stage.turbines[0].input_weight, c.stage.turbines[0].move_weight) == pytest.approx(
        (20, 20 * k.move_weight)
    )


def test_a_gust_and_a_rotor_that_speeds_up_get_more_and_the_least_pitch_less(rig):
    c = rig(share_gain=0)
    predictions, k = steered(c), c.config
    c.memory["turbines"]["estimate"]["mean_wind"] = 10.0
    for prediction in predictions:
        prediction.wind, prediction.pitch = 10.0, k.damping_pitch
    predictions[1].wind, predictions[2].pitch = 11.0, 0.0
    predictions[3].acceleration = 0.01 * k.rated_speed
    c.task.total = 5 * 0.25

    c.set_costs(c.state, c.farm, predictions, c.task, c.stage)

    nominal, plenty = (
        c.staged["turbines"]["nominal"],
        c.design.turbine.available_power(10.0) / 12.5e6,
    )
    leans = [0, k.gust_gain * (1 - plenty) / 10, -k.pitch_reserve / 2, k.damping / 200, 0]
    np.testing.assert_allclose(nominal - nominal[0], 0.5 * np.array(leans), rtol=1e-5)
    assert nominal.sum() == pytest.approx(c.task.total)


def condensed(c, seed, online=(1, 1, 1, 1, 1)):
    """The stage of a first step in scattered winds, and numpy's view of its parameters."""
    rng = np.random.default_rng(seed)
    inputs = c.inputs(wind=rng.uniform(12, 16, 5), demand=3e6 * sum(online), online=online)
    c.screen(c.state, c.farm, inputs)
    c.prepare(c.state, inputs, c.scratch)
    pointer = c.at(c.scratch, "parameters")
    c.condense(c.stage, pointer)
    members = c.ffi.typeof("windmpc_parameters").fields
    values = {name: np.frombuffer(c.ffi.buffer(getattr(pointer, name))) for name, _ in members}
    return read_stage(c.staged.copy()), {
        n: v.reshape(5, -1) if v.size > 5 else v for n, v in values.items()
    }


def mean_cost(stage, i, u):
    """Turbine i's, by the plain recursion."""
    x, last, cost = stage.start[i], stage.previous[i], 0
    for power, wind in zip(u, stage.wind[i], strict=True):
        x = stage.a[i] @ x + stage.b[i] * power + stage.e[i] * wind + stage.drift[i]
        y = stage.c[i] @ x + stage.d[i] * power + stage.f[i] * wind + stage.offset[i]
        cost += y @ y + stage.input_weight[i] * (power - stage.nominal[i]) ** 2
        cost, last = cost + stage.move_weight[i] * (power - last) ** 2, power
    return cost


def test_condensing_makes_every_turbines_cost_the_same_sum_of_squares(rig):
    c, rng = rig("site"), np.random.default_rng(0)
    stage, p = condensed(c, 0)
    scale = p["excess_factor"][0] ** 2 * stage.excess_weight
    for i, y in enumerate(rng.standard_normal((5, 5))):
        factor, centre = np.zeros((5, 5)), p["plan_centre"][i]
        factor[np.tril_indices(5)] = p["plan_factor"][i]
        more = mean_cost(stage, i, centre + factor @ y) - mean_cost(stage, i, centre)
        assert more == pytest.approx(scale * y @ y)


@pytest.mark.parametrize("online", [(1, 1, 1, 1, 1), (0, 1, 1, 0, 1)])
def test_condensing_finds_the_references_gains_where_no_margin_binds(rig, online):
    c, on = rig("site"), np.array(online, bool)
    stage, p = condensed(c, 1, online)
    gains, n = solve_sparse(stage).gains, on.sum()
    variances = p["own_centre"][on] ** 2 + np.sum(p["pool_centre"] ** 2, axis=0)
    assert gains.shape == (4, n, n) and abs(gains).max() > 1e-3
    np.testing.assert_allclose(variances, 9 * np.sum(gains**2, axis=2).T, rtol=1e-4, atol=1e-12)


@pytest.mark.parametrize("spoilt", [None, "total", "lower", "upper", "own_centre", "pool_centre"])
def test_the_check_takes_nothing_on_the_solvers_word(rig, spoilt):
    c = rig()
    stage, p = condensed(c, 2)
    pointer, first = c.at(c.scratch, "parameters"), np.zeros(5)
    variables = c.solve(c.scratch.shared.workspace, pointer, 1e-8, 60, c.ffi.new("int *"))
    if spoilt:
        p[spoilt].flat[-1] += {"total": 1e-5, "upper": -0.9}.get(spoilt, 0.9)
    assert c.check(pointer, variables, c.doubles(first)) == (spoilt is None)
    np.testing.assert_allclose(first, solve_sparse(stage).v[:, 0], atol=1e-4)


@pytest.mark.parametrize("seed", range(20))
def test_settling_meets_the_bounds_and_as_much_of_the_total_as_they_allow(rig, seed):
    c, rng = rig(), np.random.default_rng(seed)
    (low, high), power = np.sort(rng.random((2, 5)), axis=0), rng.uniform(-0.2, 1.2, 5)
    total, power[0] = rng.uniform(1, 4), np.nan if seed % 2 else power[0]
    c.settle(c.farm, list(low), list(high), total, c.doubles(power))
    assert np.all((low - 1e-12 <= power) & (power <= high + 1e-12))
    assert power.sum() == pytest.approx(np.clip(total, low.sum(), high.sum()))


@pytest.mark.parametrize(("lag", "fall"), [(0, -1), (1, -1), (3, -1), (7, -1), (7, 0)])
def test_the_setpoints_lead_the_plan_by_most_of_what_the_lag_takes(rig, lag, fall):
    c, planned = rig(power_lag=lag, power_lag_down=fall), np.array([0.55, 0.5, 0.48, 0.52, 0.5])
    steered(c)
    c.memory["turbines"]["sent"] = c.memory["turbines"]["response"]["reached"] = 0.5
    c.task.planned, c.task.total, c.scratch.fleet.reached = list(planned), planned.sum(), 2.5
    c.scratch.request.most = 5
    for prediction in c.scratch.predictions:
        prediction.reached = 0.5
    c.send(c.state, c.scratch, c.ffi.NULL)
    lead = {0: 0, 1: 0.9 / np.expm1(1), 3: 1.5, 7: 0.9 / np.expm1(1 / 5)}[lag]
    lead *= (planned > 0.5) | (fall < 0)
    np.testing.assert_allclose(c.memory["turbines"]["sent"], planned + lead * (planned - 0.5))


def test_the_setpoints_keep_within_the_export_limit_whatever_the_plan_says(rig):
    c = rig()
    steered(c)
    c.memory["turbines"]["sent"] = c.memory["turbines"]["response"]["reached"] = 0.5
    c.task.planned, c.task.total, c.scratch.fleet.reached = [0.5] * 5, 2.5, 2.5
    c.scratch.request.most = 2.3
    c.send(c.state, c.scratch, c.ffi.NULL)
    np.testing.assert_allclose(c.memory["turbines"]["sent"], 2.3 / 5)


def watched(c, errors, needed=3, **target):
    """Whether each step is limited. The errors are in bands, about a target of 3."""
    c.fill(c.at(c.state, "grid", "targets"), 3)
    c.scratch.request.needed, band = needed, 0.01 * 3 + 0.003 * 5
    reach, target = {"least": 1, "deliverable": 4}, {"power": 3} | target
    return [c.is_limited(c.state, c.scratch, reach, target, [3 + band * e]) for e in errors]


def test_a_target_out_of_reach_or_a_lacking_reserve_is_a_limit_at_once(rig):
    assert [watched(rig(), [0], needed)[0] for needed in (0.99, 1, 4, 4.01)] == [1, 0, 0, 1]
    assert watched(rig(), [0], lacks_reserve=1) == [1]


@pytest.mark.parametrize(("error", "steps"), [(-1.4, 8), (1.4, 8), (-2.1, 3), (4.1, 1)])
def test_misses_are_a_limit_once_they_add_up_to_three_bands(rig, error, steps):
    assert watched(rig(), [error] * 9 + [0.9]) == [0] * (steps - 1) + [1] * (10 - steps) + [0]


@pytest.mark.parametrize(
    ("height", "needed", "bits"), [(0.5, 3, 0), (2.5, 3, Rejected.SWING), (2.5, 4.5, 0)]
)
def test_misses_on_both_sides_are_a_swing_unless_the_wind_is_short(rig, height, needed, bits):
    c = rig()
    watched(c, height * np.sin(np.arange(150) / 2), needed)
    assert c.rejected() == [bits] * 5
