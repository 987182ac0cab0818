"""Get inputs to a target and its answers back, in spite of faults on the way."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from windmpc.export.registers import STALE
from windmpc.hil_tests.target import (
    Answer,
    Fault,
    Identity,
    LinkedTarget,
    NoAnswerError,
    Struct,
    Target,
    TargetError,
)

ATTEMPTS = 3
T = TypeVar("T")


class Driver:
    """Numbers the inputs, asks again after a time-out, and checks that each is used just once."""

    def __init__(self, target: Target) -> None:
        self._target = target
        self._sequence = self._steps = 0
        self._last: tuple[Struct, Answer] | None = None
        self.retries = 0

    def start(self, design: Identity) -> None:
        """Reset the target, but only if it was built from `design`."""
        found = self._insist(self._target.identify)
        if found.interface_version != design.interface_version:
            raise TargetError(
                f"the target has interface version {found.interface_version}, and this windmpc has"
                f" {design.interface_version}; export again and rebuild the target"
            )
        if found != design:
            raise TargetError(
                "the target was built from another design: its turbine count and checksum are"
                f" {found.turbines} and {found.checksum:08x}, and this farm's are {design.turbines}"
                f" and {design.checksum:08x}; export again and rebuild the target"
            )
        self._insist(self._target.reset)

    def step(self, inputs: Struct, fault: Fault | None = None) -> Answer:
        """The target's answer to the next input, with `fault` injected."""
        if fault is Fault.RESTART:
            self._insist(self._target.restart)
            self._steps, self._last = 0, None
        if fault is Fault.LATE:
            self._send_overtaken()
        self._sequence += 1
        self._steps += 1
        if fault in (Fault.DROP, Fault.CORRUPT):
            assert isinstance(self._target, LinkedTarget)
            send = self._target.send_cut if fault is Fault.DROP else self._target.send_corrupt
            self._insist(lambda: send(self._sequence, inputs))
        answer = self._exchange(self._sequence, inputs)
        if fault in (Fault.DROP, Fault.CORRUPT) and answer.refused <= self._refused():
            raise TargetError("the target did not refuse a damaged input")
        if fault is Fault.DROP and not self._exchange(self._sequence, inputs).same_bits(answer):
            raise TargetError("the target gave two answers to the same input")
        self._last = inputs, answer
        return answer

    def _refused(self) -> int:
        return self._last[1].refused if self._last else 0

    def _send_overtaken(self) -> None:
        if self._last is None:
            return
        inputs, before = self._last
        after = self._exchange(self._sequence - 1, inputs)
        if after.status == STALE:  # rightly so, if the last new input is long past
            after = replace(after, status=before.status)
        if not after.same_bits(before):
            raise TargetError("an input that came late changed the target's answer")

    def _exchange(self, sequence: int, inputs: Struct) -> Answer:
        answer = self._insist(lambda: self._target.exchange(sequence, inputs, self._sequence))
        if answer.steps != self._steps:
            cause = "it has restarted" if answer.steps < self._steps else "it used an input twice"
            raise TargetError(
                f"the target counts {answer.steps} steps where there were {self._steps}: {cause},"
                " or another client is driving it"
            )
        return answer

    def _insist(self, action: Callable[[], T]) -> T:
        for _ in range(ATTEMPTS - 1):
            try:
                return action()
            except NoAnswerError:
                self.retries += 1
        try:
            return action()
        except NoAnswerError as error:
            raise TargetError(f"{error}, {ATTEMPTS} times in a row") from error
