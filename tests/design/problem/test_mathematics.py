"""The optimisation problems, against Monte Carlo runs of the plain recursions."""

import numpy as np
import pytest
from scipy.signal import lfilter

from windmpc.bindings.stages import Condenser
from windmpc.design.problem.reduced import reduced_problem
from windmpc.design.problem.stage import margins

SAMPLES = 100_000
# A delay changes the cost of the wind's response, and none of the constraints.
also_late = pytest.mark.parametrize("solved", ["paper", "row5", "late"], indirect=True)


def inputs_of(plan, noise):
    """u_t = v_t + Σ M_l·ε_{t−l}, shape (samples, turbines, horizon)."""
    u = np.repeat(plan.v[None], len(noise), axis=0)
    for t in range(u.shape[2]):
        for lag in range(1, t + 1):
            u[..., t] += noise[..., t - lag] @ plan.gains[lag - 1].T
    return u


def sampled_costs(stage, plan, noise):
    u, horizon = inputs_of(plan, noise), noise.shape[2]
    gust = np.zeros_like(noise)  # the wind less its forecast
    for i, response in enumerate(stage.gust):
        gust[:, i] = lfilter([0, *response], 1, noise[:, i])
    wind, x = stage.wind + gust, stage.start
    if stage.mode == "farm":
        cost = stage.excess_weight * np.sum(np.maximum(plan.v - stage.soft_upper, 0) ** 2)
    else:
        x = x + plan.blend * stage.to_predicted
        cost = np.sum(np.einsum("ios,is->io", stage.c, x) ** 2) + 5 * plan.blend**2
    last = stage.previous
    for t in range(horizon):
        now, w = u[..., t, None], wind[..., t, None]
        x = np.einsum("irs,...is->...ir", stage.a, x) + stage.b * now + stage.e * w + stage.drift
        y = np.einsum("ios,kis->kio", stage.c, x) + stage.d * now + stage.f * w + stage.offset
        cost = cost + np.sum(y**2, axis=(1, 2))
        cost += np.sum(stage.input_weight * (u[..., t] - stage.nominal) ** 2, axis=1)
        cost += np.sum(stage.move_weight * (u[..., t] - last) ** 2, axis=1)
        last = u[..., t]
    return cost


def most_active(solved):
    """(stage, plan, turbine) with the widest cone that is active at t = 1, on its upper side."""
    found = []
    for stage, plan in solved:
        margin = margins(stage, plan)[:, 1]
        active = stage.upper[:, 1] - plan.v[:, 1] - margin < 1e-8
        found.append(((margin * active).max(), stage, plan, (margin * active).argmax()))
    width, *best = max(found, key=lambda item: item[0])
    assert width > 1e-4
    return best


@also_late
def test_cost_is_the_sampled_cost_at_the_worst_case_covariance(solved):
    rng = np.random.default_rng(3)
    for stage, plan in solved[1::40]:
        noise = rng.standard_normal((SAMPLES, *plan.v.shape))
        costs = sampled_costs(stage, plan, noise)
        assert abs(costs.mean() - plan.cost) < 4 * costs.std() / SAMPLES**0.5
        # The noise's part is large enough for that to test it.
        calm = sampled_costs(stage, plan, 0 * noise[:1])[0]
        assert plan.cost - calm > 40 * costs.std() / SAMPLES**0.5


@pytest.mark.parametrize("kind", ["gaussian", "heavy tails", "two points up", "two points down"])
def test_chance_constraints_hold(solved, kind):
    stage, plan, _ = most_active(solved)
    rng, shape = np.random.default_rng(4), (SAMPLES, *plan.v.shape)
    if kind == "gaussian":
        unit = rng.standard_normal(shape)
    elif kind == "heavy tails":
        unit = rng.standard_t(3, shape) / 3**0.5
    else:
        unit = np.where(rng.random(shape) < 0.1, 3.0, -1 / 3) * (1 if "up" in kind else -1)
    u = inputs_of(plan, unit)
    rates = np.mean(u > stage.upper + 1e-7, axis=0), np.mean(u < stage.lower - 1e-7, axis=0)
    assert np.max(rates) <= 0.1 + 4 * (0.09 / SAMPLES) ** 0.5


def test_chance_constraint_is_tight_for_the_worst_two_point_noise(solved):
    stage, plan, i = most_active(solved)
    # Zero mean and unit variance along the row of M₁, with the upper atom 0.2 % beyond the bound.
    atom = 1.002 * 3
    chance = 1 / (1 + atom**2)
    along = np.where(np.random.default_rng(5).random(SAMPLES) < chance, atom, -1 / atom)
    row = plan.gains[0, i]
    unit = np.zeros((SAMPLES, *plan.v.shape))
    unit[..., 0] = np.outer(along, row / np.linalg.norm(row))
    u = inputs_of(plan, unit)
    assert np.mean(u[:, i, 1] > stage.upper[i, 1]) == pytest.approx(0.1, abs=0.004)


def test_gains_are_diagonal_in_paper_mode_and_balanced_in_farm_mode(solved):
    for stage, plan in solved:
        np.testing.assert_allclose(plan.v.sum(axis=0), stage.total, atol=1e-8)
        if stage.mode == "farm":
            assert abs(plan.gains.sum(axis=1)).max() < 1e-9
        else:
            assert abs(plan.gains * (1 - np.eye(5))).max() < 1e-6
    assert max(abs(plan.gains).max() for _, plan in solved) > 1e-3


@also_late
def test_the_reduced_problem_is_dpp_and_with_the_c_s_parameters_has_the_same_solution(
    solved, paper, row5, solve_tightly
):
    mode = solved[0][0].mode
    reduced, condense = reduced_problem(mode, 5, 5), Condenser(row5 if mode == "farm" else paper)
    assert reduced.problem.is_dpp()
    for stage, plan in solved:
        reduced.load(condense(stage))
        assert solve_tightly(reduced.problem)
        np.testing.assert_allclose(reduced.planned(), plan.v, atol=1e-5)
