"""The cyclic Modbus map: each value is 32 bits, at an address that no farm's size moves."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate

from windmpc.design.interface.signals import INPUT_FIELDS, OUTPUT_FIELDS, Field
from windmpc.export.registers import Register, number, unflagged, with_no_answer

SIGNATURE = int.from_bytes(b"WMPF", "big")
WORD_TEST = 123_456  # exact as a float, and its four bytes differ
AGE_OFFSET = 20_000  # from an input to its age
_ARRAY_SPACING = 1000

_ORDERS = ("demand", "reserve", "export_limit")
_RESET = Field("reset", "double", False, "", "write 1 to forget all inputs and start afresh")
_WRITTEN_TEST = Field(
    "word_test", "double", False, "", f"write {WORD_TEST} to prove the encoding of the demand"
)
_HEAD = (
    number("signature", f"0x{SIGNATURE:08X}, which marks this map"),
    Field("word_test", "double", False, "", f"reads {WORD_TEST} if the word order is right"),
    number("checksum", "CRC-32 of the design"),
    number("turbines", "number of turbines"),
    number("steps", "rises by 1 each second once the controller runs"),
    number("refused", "values not used since the last reset or restart"),
    number("old", "values that were once written, and are too old now"),
)


def inputs(turbines: int) -> dict[str, Register]:
    """What masters write, all as floats. To write an optional input is to have it."""
    fields = [
        replace(unflagged(field), ctype="double")
        for field in INPUT_FIELDS
        if not field.name.startswith("has_")
    ]
    site = [f for f in fields if not f.per_turbine and f.name not in _ORDERS]
    return (
        _side_by_side(10_000, [_WRITTEN_TEST, *(f for f in fields if f.name in _ORDERS)])
        | _side_by_side(10_100, site)
        | _side_by_side(10_200, [_RESET])
        | _arrays(11_000, fields, turbines)
    )


def outputs(turbines: int) -> dict[str, Register]:
    """What masters read."""
    fields = with_no_answer(OUTPUT_FIELDS)
    scalars = [*_HEAD, *(f for f in fields if not f.per_turbine)]
    return _side_by_side(20_000, scalars) | _arrays(21_000, fields, turbines)


def ages(turbines: int) -> dict[str, Register]:
    """How long ago each input was written."""
    return {
        f"{name}_age": Register(
            Field(f"{name}_age", "int32_t", r.field.per_turbine, "ms", f"since {name} was written"),
            r.address + AGE_OFFSET,
            r.end + AGE_OFFSET,
        )
        for name, r in inputs(turbines).items()
    }


def slots(registers: dict[str, Register], first: int = 0) -> dict[str, int]:
    """The values are numbered in order. This gives each name's first number, and the `end`."""
    counts = ((register.end - register.address) // 2 for register in registers.values())
    return dict(zip([*registers, "end"], accumulate(counts, initial=first), strict=True))


def _side_by_side(start: int, fields: Iterable[Field]) -> dict[str, Register]:
    return {f.name: Register(f, start + 2 * k, start + 2 * k + 2) for k, f in enumerate(fields)}


def _arrays(start: int, fields: Iterable[Field], turbines: int) -> dict[str, Register]:
    arrays = [field for field in fields if field.per_turbine]
    starts = range(start, start + _ARRAY_SPACING * len(arrays), _ARRAY_SPACING)
    return {
        f.name: Register(f, at, at + 2 * turbines) for f, at in zip(arrays, starts, strict=True)
    }
