"""How the registry describes a C struct of the step, and that struct's memory as numpy sees it."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from windmpc.design.interface import constants


@dataclass(frozen=True)
class Member:
    """`shape` names its sizes: TURBINES, HORIZON, or one of `constants`."""

    name: str
    ctype: "Literal['double', 'float', 'int32_t'] | Struct"
    unit: str
    meaning: str
    shape: tuple[str, ...] = ()


@dataclass(frozen=True)
class Struct:
    """`windmpc_NAME` in C. It can hold numbers and other structs, but no pointer."""

    name: str
    meaning: str
    members: tuple[Member, ...]

    def dtype(self, turbines: int, horizon: int) -> np.dtype[np.void]:
        """Its layout on this computer, padding included."""
        sizes = vars(constants) | {"TURBINES": turbines, "HORIZON": horizon}
        members = []
        for member in self.members:
            kind = member.ctype
            own: Any = kind.dtype(turbines, horizon) if isinstance(kind, Struct) else _CODES[kind]
            members.append((member.name, own, tuple(sizes[size] for size in member.shape)))
        return np.dtype(members, align=True)

    def with_parts(self) -> list["Struct"]:
        """The structs that it holds, each before the first that needs it, and then itself."""
        kinds = (member.ctype for member in self.members if isinstance(member.ctype, Struct))
        return [*dict.fromkeys(inner for kind in kinds for inner in kind.with_parts()), self]


_CODES = {"double": np.float64, "float": np.float32, "int32_t": np.int32}


def struct(name: str, meaning: str, *members: Member) -> Struct:
    return Struct(name, meaning, members)


def real(name: str, unit: str, meaning: str, *shape: str) -> Member:
    return Member(name, "double", unit, meaning, shape)


def whole(name: str, unit: str, meaning: str, *shape: str) -> Member:
    return Member(name, "int32_t", unit, meaning, shape)


def part(name: str, kind: Struct, meaning: str = "", *shape: str) -> Member:
    return Member(name, kind, "", meaning, shape)
