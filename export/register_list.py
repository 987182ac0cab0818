"""Both Modbus maps as CSV, with a row for each value, for a SCADA system or a PLC to import."""

import csv
import io
from collections.abc import Iterator, Mapping

from windmpc.export import cyclic_map
from windmpc.export.registers import HOLDING_FIELDS, READING_FIELDS, Register, register_map

_COLUMNS = "map", "name", "address", "registers", "type", "functions", "access", "unit", "meaning"
_TYPES = {("double", 4): "LREAL", ("double", 2): "REAL", ("int32_t", 2): "DINT"}


def registers_csv(turbines: int) -> str:
    """Names are unique within a map and an access. Those of a turbine end in its number."""
    tables = (
        ("cyclic", "3 4 6 16 23", "write", cyclic_map.inputs(turbines)),
        ("cyclic", "3 4 23", "read", cyclic_map.outputs(turbines) | cyclic_map.ages(turbines)),
        ("first", "3 6 16", "write", register_map(HOLDING_FIELDS, turbines)),
        ("first", "4", "read", register_map(READING_FIELDS, turbines)),
    )
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_COLUMNS)
    for title, functions, access, registers in tables:
        for name, address, size, register in _values(registers, turbines):
            field = register.field
            place = address, size, _TYPES[field.ctype, size]
            writer.writerow((title, name, *place, functions, access, field.unit, field.meaning))
    return text.getvalue()


def _values(
    registers: Mapping[str, Register], turbines: int
) -> Iterator[tuple[str, int, int, Register]]:
    for name, register in registers.items():
        names = (
            [f"{name}_{i + 1}" for i in range(turbines)] if register.field.per_turbine else [name]
        )
        size = (register.end - register.address) // len(names)
        for k, each in enumerate(names):
            yield each, register.address + k * size, size, register
