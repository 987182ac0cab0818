"""The reference takes nothing on its solver's word."""

from dataclasses import replace

import numpy as np
import pytest

from windmpc import Status
from windmpc.bindings.reference import reference_of
from windmpc.design.reference import solve


@pytest.mark.parametrize(
    ("spoil", "status"),
    [
        (lambda plan: plan, Status.OPTIMAL),
        (lambda plan: replace(plan, v=plan.v + 1e-5), Status.FALLBACK),
        (lambda plan: replace(plan, v=plan.v + np.c_[[1, -1, 0, 0, 0]]), Status.FALLBACK),
        (lambda plan: replace(plan, v=plan.v * np.nan), Status.FALLBACK),
        (lambda plan: replace(plan, gains=plan.gains + 1), Status.FALLBACK),
    ],
)
def test_a_plan_that_breaks_a_constraint_is_not_sent(
    row5, random_inputs, spoil, status, monkeypatch
):
    honest = solve.solve_sparse
    monkeypatch.setattr(solve, "solve_sparse", lambda stage: spoil(honest(stage)))
    reference = reference_of(row5)
    assert reference.step(**random_inputs(np.random.default_rng(0), spread=0.1)).status == status
