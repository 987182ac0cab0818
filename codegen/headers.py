"""The C headers that are made from the registry."""

from windmpc.codegen.constants import tuning_constants
from windmpc.codegen.render import render
from windmpc.codegen.revision import revision
from windmpc.codegen.structure import Structure
from windmpc.design.interface.config import Config, FarmConfig
from windmpc.design.interface.diagnostics import DIAGNOSTIC_FIELDS, BoundBy
from windmpc.design.interface.signals import (
    INPUT_FIELDS,
    INTERFACE_VERSION,
    OUTPUT_FIELDS,
    Rejected,
    SetBy,
)
from windmpc.design.interface.stage import STAGE
from windmpc.design.interface.state import STATES


def public_header(structure: Structure, config: Config, memory_words: int) -> str:
    """`windmpc.h`. Only the shapes of `config` matter."""
    return render(
        "windmpc.h.j2",
        structure=structure,
        config=config,
        interface_version=INTERFACE_VERSION,
        rejected=list(Rejected),
        functions=list(SetBy),
        limits=list(BoundBy),
        input_fields=INPUT_FIELDS,
        output_fields=OUTPUT_FIELDS,
        diagnostic_fields=DIAGNOSTIC_FIELDS,
        memory_words=memory_words,
    )


def private_headers(structure: Structure, config: Config) -> dict[str, str]:
    """Text by path in a package."""
    texts = {
        "constants": render("windmpc_constants.h.j2", constants=tuning_constants()),
        "revision": render("windmpc_revision.h.j2", revision=revision(structure)),
        "members": render("windmpc_members.h.j2", config=config, views=_views(config)),
    }
    for struct in (STATES[structure.mode], STAGE):
        texts[struct.name] = render("structs.h.j2", name=struct.name, structs=struct.with_parts())
    return {f"src/windmpc_{name}.h": text for name, text in texts.items()}


def _views(config: Config) -> dict[str, list[dict[str, object]]]:
    """The members of `windmpc_type` and `windmpc_link`, with the C that gives their values.

    One that paper mode's config lacks has the least value of its range, or else zero.
    """
    shapes = {name: value.shape for name, value, _ in config.members()}
    views: dict[str, list[dict[str, object]]] = {"type": [], "link": []}
    for name, entry in FarmConfig.entries().items():
        if entry.of == "farm":
            continue
        is_table = bool(shapes.get(name))
        own = f"(const double *)&(config)->{name}" if is_table else f"(config)->{name}"
        value = own if name in shapes else max(entry.ranges[0].low, 0)
        views[entry.of].append({"name": name, "is_table": is_table, "value": value, "entry": entry})
    return views
