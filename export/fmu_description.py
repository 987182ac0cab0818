"""The FMU's variables, and its `modelDescription.xml`."""

import math
from collections.abc import Iterable
from dataclasses import replace
from importlib.metadata import version
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from windmpc.design.farm.description import Farm
from windmpc.design.interface.signals import INPUT_FIELDS, OUTPUT_FIELDS, Field
from windmpc.export.registers import number, with_no_answer

# Named as the members of the C state. An input and an output may share a name of their own.
_MEMBERS = (
    *(replace(field, name=f"inputs.{field.name}") for field in INPUT_FIELDS),
    *(replace(field, name=f"outputs.{field.name}") for field in with_no_answer(OUTPUT_FIELDS)),
    number("steps", "steps of the controller so far"),
)
# Value references count up in this order, so variables that the first FMU lacked come last.
_LATER = "inputs.export_limit", "inputs.has_export_limit", "outputs.limited", "outputs.uncertainty"
FIELDS = tuple(sorted(_MEMBERS, key=lambda f: _LATER.index(f.name) if f.name in _LATER else -1))
_BASE_UNITS = {
    "W": {"kg": "1", "m": "2", "s": "-3"},
    "m/s": {"m": "1", "s": "-1"},
    "rad/s": {"rad": "1", "s": "-1"},
    "deg": {"rad": "1", "factor": repr(math.pi / 180)},
    "Hz": {"s": "-1"},
}


def model_description(
    farm: Farm, identifier: str, guid: str, checksum: int, sources: Iterable[str]
) -> bytes:
    """The XML of FMI 2.0."""
    root = Element(
        "fmiModelDescription",
        fmiVersion="2.0",
        modelName="".join(c if c.isprintable() else " " for c in farm.name),
        guid=guid,
        description=f"Splits a power demand over {farm.turbines} wind turbines, once a second",
        version=f"{checksum:08x}",
        license="Apache-2.0; see documentation/licenses",
        generationTool=f"windmpc {version('windmpc')}",
        variableNamingConvention="structured",
    )
    abilities = SubElement(
        root,
        "CoSimulation",
        modelIdentifier=identifier,
        canHandleVariableCommunicationStepSize="true",
        canGetAndSetFMUstate="true",
        canSerializeFMUstate="true",
    )
    SubElement(abilities, "SourceFiles").extend(Element("File", name=name) for name in sources)
    units = SubElement(root, "UnitDefinitions")
    for unit in sorted({field.unit for field in FIELDS} - {""}):
        SubElement(SubElement(units, "Unit", name=unit), "BaseUnit", _BASE_UNITS[unit])
    SubElement(SubElement(root, "LogCategories"), "Category", name="logStatusError")
    stop = str(farm.simulation.duration)
    SubElement(root, "DefaultExperiment", startTime="0", stopTime=stop, stepSize="1")

    variables = SubElement(root, "ModelVariables")
    for field in FIELDS:
        indices = [f"[{i + 1}]" for i in range(farm.turbines)] if field.per_turbine else [""]
        for index in indices:
            variables.append(_variable(field, field.name + index, len(variables)))
    outputs = [k + 1 for k, each in enumerate(variables) if each.get("causality") == "output"]
    structure = SubElement(root, "ModelStructure")
    for kind in ("Outputs", "InitialUnknowns"):
        # No output answers an input before the next communication step, so loops are not algebraic.
        unknowns = (Element("Unknown", index=str(k), dependencies="") for k in outputs)
        SubElement(structure, kind).extend(unknowns)
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "UTF-8", xml_declaration=True)) + b"\n"


def _variable(field: Field, name: str, reference: int) -> Element:
    is_input, is_real = name.startswith("inputs."), field.ctype == "double"
    variable = Element(
        "ScalarVariable",
        name=name,
        valueReference=str(reference),
        description=field.meaning,
        causality="input" if is_input else "output",
        variability="continuous" if is_input and is_real else "discrete",
    )
    value = SubElement(variable, "Real" if is_real else "Integer")
    if field.unit:
        value.set("unit", field.unit)
    if is_input:
        value.set("start", "1" if field.name == "inputs.online" else "0")
    return variable
