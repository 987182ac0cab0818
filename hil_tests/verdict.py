"""Judge a run: the checks that every step must pass, and the figures that sum it up."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.interface.signals import Status
from windmpc.hil_tests.record import Record, Step
from windmpc.hil_tests.target import Answer
from windmpc.simulation.judge.finding import Finding
from windmpc.simulation.judge.verdict import Judgement


@dataclass(frozen=True)
class Check:
    """One requirement. `failure` says what went wrong first, at `step` (counted from 0)."""

    name: str
    failure: str | None = None
    step: int | None = None
    skipped: bool = False


def is_safe(answer: Answer, rated_power: Floats) -> bool:
    """Whether every set-point is within 0..rated, which NaN is not."""
    return bool(np.all((answer.setpoints >= 0) & (answer.setpoints <= rated_power)))


@dataclass(frozen=True, eq=False)
class Verdict:
    """The outcome of `verify` or `replay`."""

    record: Record
    tolerance: float  # W
    rated_power: Floats  # W, of each turbine
    link: Check  # that the target was the right one and answered to the end
    pace: Check | None  # that each answer came within its period, if the run was paced
    same_bits: int | None  # steps that match this computer's build exactly, for other targets
    retries: int
    cost_unit: str | None
    round_trips: list[float]  # s
    reference_times: list[float]  # s, of the steps that it solved; none in a replay
    seconds: float
    metrics: dict[str, float] | None = None  # of a whole run of the plant
    judgement: Judgement | None = None  # likewise

    @cached_property
    def checks(self) -> list[Check]:
        rules = {
            "set-points are within 0..rated": self._unsafe,
            "set-points agree with the reference": self._disagreement,
            "status and rejected inputs agree": _other_status,
            "no fallback on healthy input": _needless_fallback,
        }
        judged = [self._judge(name, rule) for name, rule in rules.items()]
        findings = self.judgement.findings if self.judgement else ()
        promises = [_promise(finding) for finding in findings if finding.judged]
        return [self.link, *judged, *([self.pace] if self.pace else []), *promises]

    @property
    def passed(self) -> bool:
        return not any(check.failure or check.skipped for check in self.checks)

    @property
    def first_bad_step(self) -> int | None:
        return min((check.step for check in self.checks if check.step is not None), default=None)

    def summary(self) -> dict[str, Any]:
        """Plain values: errors in W, times as their keys say, `None` for what was not measured."""
        steps = self.record.steps
        answers = [step.answer for step in steps]
        costs = [answer.cost for answer in answers]
        counted = self.cost_unit not in (None, "nanoseconds") and steps
        times = [cost / 1e9 for cost in costs] if self.cost_unit == "nanoseconds" else []
        return {
            "farm": self.record.farm,
            "target": self.record.target,
            "checksum": f"{self.record.checksum:08x}",
            "passed": self.passed,
            "steps": len(steps),
            "max_error": float(np.max([_errors(step) for step in steps])) if steps else None,
            "tolerance": self.tolerance,
            "fallbacks": sum(answer.status == Status.FALLBACK for answer in answers),
            "statuses": dict(Counter(_status_name(answer.status) for answer in answers)),
            "first_bad_step": self.first_bad_step,
            "failures": [check.failure for check in self.checks if check.failure],
            "steps_with_host_bits": self.same_bits,
            "injected": dict(Counter(step.fault.value for step in steps if step.fault)),
            "retries": self.retries,
            "iterations": _spread([answer.iterations for answer in answers]),
            "step_ms": _spread([1e3 * time for time in times or self.round_trips]),
            "reference_steps": len(self.reference_times) or None,
            "reference_ms": _spread([1e3 * time for time in self.reference_times]),
            "target_cost": {"unit": self.cost_unit, **(_spread(costs) or {})} if counted else None,
            "stack_bytes": max((answer.stack_bytes for answer in answers), default=0) or None,
            "metrics": self.metrics,
            "promises": self.judgement.summary() if self.judgement else None,
        }

    def _judge(self, name: str, rule: Callable[[Step], str | None]) -> Check:
        steps = self.record.steps
        bad = [(k, problem) for k, step in enumerate(steps) if (problem := rule(step))]
        if not bad:
            return Check(name, skipped=not steps)
        first, problem = bad[0]
        return Check(name, f"step {first}: {problem} ({len(bad)} of {len(steps)} fail so)", first)

    def _unsafe(self, step: Step) -> str | None:
        if is_safe(step.answer, self.rated_power):
            return None
        setpoints = step.answer.setpoints
        turbine = int(np.argmin((setpoints >= 0) & (setpoints <= self.rated_power)))
        return f"turbine {turbine + 1} is sent {setpoints[turbine]:.9g} W, outside 0..rated"

    def _disagreement(self, step: Step) -> str | None:
        errors = _errors(step)
        turbine = int(np.argmax(errors))
        if errors[turbine] <= self.tolerance:
            return self._grid_disagreement(_told(step.answer), _told(step.reference))
        return (
            f"turbine {turbine + 1} is sent {step.answer.setpoints[turbine]:.9g} W, and the"
            f" reference says {step.reference.setpoints[turbine]:.9g} W"
        )

    def _grid_disagreement(self, got: dict[str, float], wanted: dict[str, float]) -> str | None:
        for name, value, right in (
            (name, got[name], wanted[name]) for name in got if name in wanted
        ):
            allowed = 0 if name == "set_by" else self.tolerance * self.record.turbines
            if not abs(value - right) <= allowed:
                return f"{name} is {value:.9g}, and the reference says {right:.9g}"
        return None


def _told(answer: Answer) -> dict[str, float]:
    """Those of the outputs for the grid that it has."""
    told: dict[str, float] = answer.grid._asdict() if answer.grid else {}
    return told if answer.uncertainty is None else told | {"uncertainty": answer.uncertainty}


def _promise(finding: Finding) -> Check:
    name = f"promise {finding.number} ({finding.name}) is kept"
    return Check(name, str(finding), finding.first) if finding.broken else Check(name)


def _errors(step: Step) -> Any:
    return np.abs(step.answer.setpoints - step.reference.setpoints)


def _other_status(step: Step) -> str | None:
    got, wanted = step.answer, step.reference
    if got.status != wanted.status:
        names = _status_name(got.status), _status_name(wanted.status)
        return f"the status is {names[0]}, and the reference says {names[1]}"
    if got.limited != wanted.limited and None not in (got.limited, wanted.limited):
        return f"limited is {got.limited}, and the reference says {wanted.limited}"
    for turbine in np.flatnonzero(got.rejected != wanted.rejected):
        return (
            f"turbine {turbine + 1} has the rejected bits {got.rejected[turbine]:#x}, and the"
            f" reference says {wanted.rejected[turbine]:#x}"
        )
    return None


def _needless_fallback(step: Step) -> str | None:
    if step.answer.status == Status.FALLBACK and not step.reference.rejected.any():
        return f"FALLBACK on healthy input, after {step.answer.iterations} solver iterations"
    return None


def _status_name(status: int) -> str:
    return Status(status).name if 0 <= status <= max(Status) else f"unknown ({status})"


def _spread(values: list[float] | list[int]) -> dict[str, float] | None:
    if not values:
        return None
    median, p99 = np.percentile(values, [50, 99])
    return {"median": float(median), "p99": float(p99), "max": float(max(values))}
