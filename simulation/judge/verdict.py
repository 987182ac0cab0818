"""Judge a run by all six promises."""

from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import Dispatcher, Status, StepResult
from windmpc.simulation.judge.evidence import Evidence
from windmpc.simulation.judge.finding import Finding
from windmpc.simulation.judge.flags import check_faults, check_flags, false_flags
from windmpc.simulation.judge.limit import check_limit
from windmpc.simulation.judge.recovery import check_recovery, has_recovered
from windmpc.simulation.judge.released import check_released, is_released
from windmpc.simulation.judge.target import check_target
from windmpc.simulation.judge.tracking import check_tracking
from windmpc.simulation.loop import Run, simulate

NAMES = "target", "export limit", "tracking", "flags", "released farm", "recovery"


@dataclass(frozen=True)
class Judgement:
    """`false_flags` counts turbine-seconds. `missed_faults` is promise 4 without them."""

    findings: tuple[Finding, ...]
    false_flags: int = 0
    missed_faults: Finding = Finding(4, NAMES[3])  # noqa: RUF009

    @property
    def broken(self) -> list[Finding]:
        """The earliest first."""
        return sorted((f for f in self.findings if f.broken), key=lambda f: f.first or 0)

    def summary(self) -> list[dict[str, Any]]:
        return [asdict(finding) for finding in self.findings]

    def __str__(self) -> str:
        if self.broken:
            return "\n".join(f"BROKEN: {finding}" for finding in self.broken)
        kept = ", ".join(f"{f.number} {f.name}" for f in self.findings if f.judged)
        return f"Promises kept: {kept}." if kept else "No promise applies to this run."


class _Uncontrolled:
    def __init__(self, farm: Farm) -> None:
        self._answer = StepResult(farm.fleet.rated_power, Status.OPTIMAL)

    def step(self, **_: Any) -> StepResult:
        return self._answer


def undisturbed(farm: Farm) -> Farm:
    """The farm without its episodes, but for the jitter of its orders."""
    kept = [each for each in farm.simulation.episodes if each.kind == "jitter"]
    return farm.with_simulation(episodes=kept, link_failures=(), demand_failures=())


def judge(
    farm: Farm, run: Run, seed: int = 0, make: Callable[[Farm], Dispatcher] | None = None
) -> Judgement:
    """Paper mode and the baselines promise nothing.

    Two promises compare the run with another in the same wind: of an uncontrolled farm, and of one
    with no episodes. With the run's `seed`, and `make` to give its controller afresh, those are
    simulated where they are needed, on the built-in plant.
    """
    if run.log is None or farm.controller.mode == "paper":
        return Judgement(tuple(Finding(k + 1, name) for k, name in enumerate(NAMES)))
    seen, free, twin = Evidence(farm, run), None, None
    described = seen.is_described
    if make and described and farm.simulation.plant == "builtin":
        if is_released(seen).any():
            free = simulate(farm, _Uncontrolled(farm), seed)
        if has_recovered(seen).any():
            twin = simulate(undisturbed(farm), make(farm), seed)
    checks = (
        check_target(seen),
        check_limit(seen) if described else (),
        check_tracking(seen),
        check_flags(seen) if described else (),
        check_released(seen, free) if described else (),
        check_recovery(seen, twin) if described else (),
    )
    findings = tuple(Finding.of(k + 1, NAMES[k], each) for k, each in enumerate(checks))
    if not described:
        return Judgement(findings)
    missed = Finding.of(4, NAMES[3], check_faults(seen))
    return Judgement(findings, int(np.count_nonzero(false_flags(seen))), missed)
