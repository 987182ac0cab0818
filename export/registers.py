"""The structs as they travel, and the first Modbus register map around them."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.recfunctions import repack_fields
from numpy.typing import NDArray

from windmpc.design.interface.signals import (
    EXPORT_LIMIT,
    FIRST_INPUT_FIELDS,
    FIRST_OUTPUT_FIELDS,
    GRID_FIELDS,
    LATER_OUTPUT_FIELDS,
    SITE_FIELDS,
    Field,
    struct_dtype,
)

SIGNATURE = int.from_bytes(b"WMPC", "big")
STALE = 4  # in the status register, in place of a `Status`


def number(name: str, meaning: str, unit: str = "") -> Field:
    """One whole number that a map adds to the controller's fields."""
    return Field(name, "int32_t", False, unit, meaning)


def with_no_answer(fields: tuple[Field, ...]) -> tuple[Field, ...]:
    """The outputs of a port that can be read before, or long after, a step."""
    return tuple(
        replace(f, meaning=f"{f.meaning}, {STALE} no answer") if f.name == "status" else f
        for f in fields
    )


def unflagged(field: Field) -> Field:
    """An optional input of a port on which to write it is to have it."""
    return replace(field, meaning=field.meaning.split(", if has_")[0])


HOLDING_FIELDS = (
    number("reset", "write 1 to start the controller afresh"),
    number("sequence", "this input's number; ahead of the last one, modulo 2^32"),
    *FIRST_INPUT_FIELDS,
    number("sequence_end", "the same number again; writing it runs the step"),
    *SITE_FIELDS,
    unflagged(EXPORT_LIMIT),
)
READING_FIELDS = (
    number("signature", f"0x{SIGNATURE:08X}, which marks this map"),
    number("interface_version", "changes whenever the map or a struct does"),
    number("checksum", "CRC-32 of the design"),
    number("turbines", "number of turbines"),
    number("stale", "1 if no new input came within the watchdog time, else 0"),
    number("age", "since the last new input", "ms"),
    number("sequence", "number of the input that the output answers"),
    number("steps", "inputs used since the last reset or restart"),
    number("refused", "inputs and values not used since the last reset or restart"),
    *with_no_answer(FIRST_OUTPUT_FIELDS),
    Field("watts", "int32_t", True, "W", "the set-points rounded down, for 32-bit clients"),
    number("sequence_end", "equals sequence unless a step ran between two reads"),
    *GRID_FIELDS,
    number("too_fast", "inputs that came far less than a second after the last step"),
    *LATER_OUTPUT_FIELDS,
)


def wire_dtype(fields: tuple[Field, ...], turbines: int) -> np.dtype[np.void]:
    """Members in order, with no padding, most significant byte first."""
    return repack_fields(struct_dtype(fields, turbines)).newbyteorder(">")


@dataclass(frozen=True)
class Register:
    """A field's place in the map: 16-bit registers from `address` up to, not including, `end`."""

    field: Field
    address: int
    end: int


def register_map(fields: tuple[Field, ...], turbines: int) -> dict[str, Register]:
    """The registers by name, in the order of their addresses."""
    registers, address = {}, 0
    for field in fields:
        end = address + wire_dtype((field,), turbines).itemsize // 2
        registers[field.name] = Register(field, address, end)
        address = end
    return registers


def wire_input(inputs: NDArray[np.void], fields: tuple[Field, ...]) -> bytes:
    """These members of an input struct, as they travel."""
    own = inputs[[field.name for field in fields]]
    return own.astype(wire_dtype(fields, len(inputs["wind"]))).tobytes()
