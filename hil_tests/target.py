"""What the harness needs from anything that runs the controller."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from windmpc.design.arrays import Floats, Ints

Struct = NDArray[np.void]  # one input struct, as `InputBuffer` fills it


class TargetError(RuntimeError):
    """The target is of another design, cannot be reached, or broke the protocol."""


class NoAnswerError(TargetError):
    """One attempt timed out. Asking again is harmless."""


class Fault(StrEnum):
    """What the harness can do to a step."""

    DROP = "drop"  # a frame breaks off halfway, and an answer is lost
    LATE = "late"  # an old frame turns up after a newer one
    CORRUPT = "corrupt"  # a frame is damaged
    RESTART = "restart"  # the target loses its state
    SENSOR = "sensor"  # an input is NaN, infinite or out of range


@dataclass(frozen=True)
class Identity:
    """What a target says it was built from."""

    interface_version: int
    checksum: int
    turbines: int


class GridAnswer(NamedTuple):
    """The outputs from `target` up to `limited`."""

    target: float
    available: float
    firm: float
    set_by: int

    @classmethod
    def of(cls, output: Any) -> "GridAnswer":
        """From anything that has the members by name."""
        target, available, firm = (float(output[name]) for name in cls._fields[:-1])
        return cls(target, available, firm, int(output["set_by"]))


@dataclass(frozen=True, eq=False)
class Answer:
    """A target's output, not yet checked, and its counters since the last reset."""

    setpoints: Floats
    rejected: Ints
    status: int
    iterations: int = 0
    steps: int = 0
    refused: int = 0
    cost: int = 0  # of this step, in `Target.cost_unit`
    stack_bytes: int = 0  # the most so far; 0 if it is not measured
    grid: GridAnswer | None = None  # unless the target was not asked for it
    limited: int | None = None  # likewise
    uncertainty: float | None = None

    @property
    def _later(self) -> tuple[object, ...]:
        return self.grid, self.limited, self.uncertainty

    def same_bits(self, other: "Answer") -> bool:
        """Whether the two outputs are identical."""
        return (
            self.setpoints.tobytes() == other.setpoints.tobytes()
            and np.array_equal(self.rejected, other.rejected)
            and (self.status, self.iterations) == (other.status, other.iterations)
            and all(
                own == theirs or None in (own, theirs)
                for own, theirs in zip(self._later, other._later, strict=True)
            )
        )


class Target(ABC):
    """The controller somewhere. Every method may raise `TargetError`."""

    description: str
    cost_unit: str | None = None
    # Whether the fields from `meter` and `target` on travel too. The first release has none.
    whole_structs = False

    @abstractmethod
    def identify(self) -> Identity:
        """Ask without changing anything."""

    @abstractmethod
    def reset(self) -> None:
        """Start the controller afresh."""

    def restart(self) -> None:
        """The nearest thing to a power cycle that can be done from here."""
        self.reset()

    @abstractmethod
    def exchange(self, sequence: int, inputs: Struct, latest: int) -> Answer:
        """Send one input and wait for the answer to input `latest`, which is mostly the same."""

    @abstractmethod
    def close(self) -> None:
        """Release the link, and end a process that was started for this target."""


class LinkedTarget(Target):
    """A target at the end of a link, where frames can come to harm."""

    @abstractmethod
    def send_cut(self, sequence: int, inputs: Struct) -> None:
        """Send only the first half of an input."""

    @abstractmethod
    def send_corrupt(self, sequence: int, inputs: Struct) -> None:
        """Send an input with damage that the protocol must detect."""
