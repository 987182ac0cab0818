"""The C headers that are made from the registry."""

from windmpc.codegen.constants import tuning_constants
from windmpc.codegen.render import render
from windmpc.codegen.structure import Structure
from windmpc.design.interface.config import Config, FarmConfig, PaperConfig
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


def private_headers(mode: str) -> dict[str, str]:
    """Text by path in a package. None depends on the problem's size."""
    config = FarmConfig if mode == "farm" else PaperConfig
    texts = {
        "constants": render("windmpc_constants.h.j2", constants=tuning_constants()),
        "members": render("windmpc_members.h.j2", config=config, every=FarmConfig.entries()),
    }
    for struct in (STATES[mode], STAGE):
        texts[struct.name] = render("structs.h.j2", name=struct.name, structs=struct.with_parts())
    return {f"src/windmpc_{name}.h": text for name, text in texts.items()}
