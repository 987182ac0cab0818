"""Drive a target step by step, from the plant or from a record, with the reference alongside."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from time import monotonic, perf_counter, sleep
from typing import Any

import numpy as np

from windmpc.bindings.controller import Controller
from windmpc.bindings.reference import FarmChecker, checker_of
from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.farm.description import Farm
from windmpc.design.farm.episode_table import Episode
from windmpc.design.interface.signals import InputBuffer, SetBy, Status, StepResult
from windmpc.design.offline.tolerance import tolerance
from windmpc.hil_tests.driver import Driver
from windmpc.hil_tests.faults import can_inject, schedule, spoil
from windmpc.hil_tests.host import HostTarget, as_answer
from windmpc.hil_tests.record import Record, Step
from windmpc.hil_tests.target import Answer, Fault, Struct, Target, TargetError
from windmpc.hil_tests.verdict import Check, Verdict, is_safe
from windmpc.simulation.judge.verdict import Judgement, judge
from windmpc.simulation.logbook import Logbook
from windmpc.simulation.loop import Run, check_scenario, simulate
from windmpc.simulation.metrics import metrics

MAX_SAMPLES = 2_000_000  # steps × turbines; every step is kept, which then takes about 1 GB


def check_run(farm: Farm) -> None:
    """Raise the `InputError` that `verify` would for this farm, before there is a target."""
    if farm.simulation.duration * max(farm.turbines, 5) > MAX_SAMPLES:
        raise InputError(
            f"{farm.name}: verify keeps every step, and {farm.simulation.duration} are too many;"
            f" give --duration {MAX_SAMPLES // max(farm.turbines, 5)} or less"
        )
    check_scenario(farm)


def check_replay(farm: Farm, record: Record) -> None:
    """Raise the `InputError` that `replay` would, before there is a target."""
    if record.turbines != farm.turbines:
        raise InputError(
            f"the record is of {record.turbines} turbines, and {farm.name} has {farm.turbines};"
            f" name the farm that it was made with, {record.farm}"
        )


def verify(
    farm: Farm,
    target: Target,
    *,
    seed: int = 0,
    faults: Sequence[Fault] = (),
    period: float | None = None,
    on_step: Callable[[], None] = lambda: None,
) -> Verdict:
    """Close the loop between the plant and `target` for the farm's `[simulation] duration`.

    `period` paces the steps, in seconds of wall time each; an answer must then come within it.
    """
    check_run(farm)
    if impossible := [fault for fault in faults if not can_inject(fault, target)]:
        raise InputError(f"{target.description} has no link in which to inject {impossible[0]}")
    trial = _Trial(farm, target, period, on_step)
    loop = _Loop(farm, trial, schedule(faults, farm.simulation.duration), seed)
    run = trial.run(lambda: simulate(farm, loop, seed))
    verdict = trial.verdict(loop.reference_times)
    if run is None:
        return verdict
    return replace(verdict, metrics=metrics(run, farm), judgement=loop.judge(run))


def replay(
    farm: Farm,
    target: Target,
    record: Record,
    *,
    period: float | None = None,
    on_step: Callable[[], None] = lambda: None,
) -> Verdict:
    """Send a record's inputs and faults again, and expect the reference's answers in it.

    The record may be of an earlier build: whether the answers have changed is what is tested.
    """
    check_replay(farm, record)
    trial = _Trial(farm, target, period, on_step)

    def play() -> None:
        for step in record.steps:
            fault = step.fault if step.fault and can_inject(step.fault, target) else None
            trial.step(step.inputs, fault, step.reference)

    trial.run(play)
    return trial.verdict([])


class _Trial:
    """Steps the target, and this computer's build beside it, and keeps all that is seen."""

    def __init__(
        self, farm: Farm, target: Target, period: float | None, on_step: Callable[[], None]
    ) -> None:
        self._farm, self._target, self._period, self._on_step = farm, target, period, on_step
        self._host = target if type(target) is HostTarget else HostTarget(farm)
        self._design = self._host.identify()
        # Paper mode's checksum is that of the first release, so such a target may be of it.
        target.whole_structs = farm.controller.mode == "farm"
        self._driver = Driver(target)
        self._link = Check("the target is of this design and answers")
        self._pace = Check("each answer comes within its period") if period else None
        self._began, self._due = monotonic(), 0.0
        self._same_bits = 0
        self._round_trips: list[float] = []
        self.steps: list[Step] = []

    def run(self, action: Callable[[], Any]) -> Any:
        """The result of `action`, or `None` if the target let it down."""
        step = None
        try:
            self._driver.start(self._design)
            step = 0
            return action()
        except TargetError as error:
            step = None if step is None else len(self.steps)
            place = "" if step is None else f"step {step}: "
            self._link = Check(self._link.name, f"{place}{error}", step)
            return None

    def step(self, inputs: Struct, fault: Fault | None, reference: Answer) -> Answer:
        if self._period:
            sleep(max(self._due - monotonic(), 0.0))
            self._due = self._next_due(self._period)
        start = perf_counter()
        answer = self._driver.step(inputs, fault)
        if fault in (None, Fault.SENSOR):
            self._time(perf_counter() - start)
        if self._host is not self._target:
            if fault is Fault.RESTART:
                self._host.reset()
            self._same_bits += self._host.exchange(0, inputs, 0).same_bits(answer)
        self.steps.append(Step(inputs, fault, answer, reference))
        self._on_step()
        return answer

    def _next_due(self, period: float) -> float:
        """Keeps to the beat, but does not race to catch up after missing one."""
        now = monotonic()
        return (self._due if now - self._due < period else now) + period

    def _time(self, seconds: float) -> None:
        self._round_trips.append(seconds)
        if self._pace and self._period and seconds > self._period and not self._pace.failure:
            k = len(self.steps)
            late = (
                f"step {k}: the answer took {seconds:.3g} s, and the period is {self._period:g} s"
            )
            self._pace = Check(self._pace.name, late, k)

    def verdict(self, reference_times: list[float]) -> Verdict:
        farm, target = self._farm, self._target
        return Verdict(
            Record(farm.name, farm.turbines, self._design.checksum, target.description, self.steps),
            tolerance=tolerance(farm),
            rated_power=farm.fleet.rated_power,
            link=self._link,
            pace=self._pace,
            same_bits=None if self._host is target else self._same_bits,
            retries=self._driver.retries,
            cost_unit=target.cost_unit,
            round_trips=self._round_trips,
            reference_times=reference_times,
            seconds=monotonic() - self._began,
        )


class _Loop:
    """The `Dispatcher` that the plant sees: the target's answers, with the reference's beside."""

    def __init__(self, farm: Farm, trial: _Trial, faults: dict[int, Fault], seed: int) -> None:
        self._farm, self._trial, self._faults, self._seed = farm, trial, faults, seed
        self._reference, self._buffer = checker_of(farm), InputBuffer(farm.turbines)
        self._rng = np.random.default_rng(seed)
        self._log = Logbook(farm, farm.simulation.duration)  # of the inputs as they were spoilt
        self._injected: list[Episode] = []
        self.reference_times: list[float] = []

    def reset(self) -> None:
        """A restart episode of the farm file takes the place of this step's fault."""
        self._faults[len(self._trial.steps)] = Fault.RESTART

    def step(self, **reading: Any) -> StepResult:
        second = len(self._trial.steps)
        fault = self._faults.get(second)
        if fault is Fault.SENSOR:
            self._injected.append(spoil(reading, self._rng, second))
        if fault is Fault.RESTART:
            self._injected.append(Episode(kind="restart", start=second))
            self._reference.reset()
        start = perf_counter()
        expected = self._reference.step(**reading)
        if not isinstance(self._reference, FarmChecker) or self._reference.solved:
            self.reference_times.append(perf_counter() - start)
        answer = self._trial.step(self._buffer.fill(**reading).copy(), fault, as_answer(expected))
        result = _as_result(answer, expected, self._farm.fleet.rated_power)
        self._log.enter(reading, result)
        return result

    def judge(self, run: Run) -> Judgement:
        """The injected faults count as episodes. Any further run is of this computer's build."""
        farm, settings = self._farm, self._farm.simulation
        injected = [each for each in self._injected if each.signal not in farm.missing]
        episodes = tuple(dict.fromkeys((*settings.episodes, *injected)))
        # A copy is not validated, so it may have more episodes than a farm file.
        farm = replace(farm, simulation=settings.model_copy(update={"episodes": episodes}))
        return judge(farm, replace(run, log=run.log and self._log), self._seed, Controller)


def _as_result(answer: Answer, expected: StepResult, rated_power: Floats) -> StepResult:
    """The target's answer, with the reference's in place of what it lacks or what is unusable."""
    if not (is_safe(answer, rated_power) and 0 <= answer.status <= max(Status)):
        return expected  # the run has failed already; this keeps the plant going
    result = replace(
        expected,
        setpoints=answer.setpoints,
        status=Status(answer.status),
        rejected=answer.rejected,
        limited=expected.limited if answer.limited is None else bool(answer.limited),
    )
    if (grid := answer.grid) and np.isfinite(grid).all() and 0 <= grid.set_by <= max(SetBy):
        told: dict[str, Any] = grid._asdict() | {"set_by": SetBy(grid.set_by)}
        return replace(result, **told)
    return result
