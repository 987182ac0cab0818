"""The number that a design's checksum starts from. It changes whenever the step's logic does."""

import re
import zlib
from functools import cache

from windmpc.codegen.headers import private_headers
from windmpc.codegen.sources import GENERATOR_SOURCES, PROBLEM_TEMPLATE, hand_written
from windmpc.codegen.structure import Structure
from windmpc.design.interface.config import Config
from windmpc.design.interface.diagnostics import BoundBy
from windmpc.design.interface.signals import Rejected, SetBy

_COMMENTS = r'(?s)/\*.*?\*/|""".*?"""|(?<=\s)# [^\n]*'

# Paper mode's set-points are those of the first release, and so is its checksum, for as long as its
# code has this fingerprint. After an edit, set it anew only if the recorded runs keep their bits.
RELEASED_PAPER_LOGIC = 0x02698E74


def logic_fingerprint(structure: Structure) -> int:
    """CRC-32 of the C, by hand and from the registry, and of the generator, less their comments."""
    code = [*hand_written(structure).values(), *private_headers(structure.mode).values()]
    code += [f"{each.name} {each.value}" for kind in (Rejected, SetBy, BoundBy) for each in kind]
    sources = [PROBLEM_TEMPLATE] if structure.block else GENERATOR_SOURCES
    code += [path.read_text("utf-8") for path in sources]
    words = re.findall(r"[\w.]+|[^\s\\]", re.sub(_COMMENTS, " ", "\n".join(code)))
    return zlib.crc32(" ".join(words).encode())


@cache
def revision(structure: Structure) -> int:
    """WINDMPC_REVISION in the C."""
    released = RELEASED_PAPER_LOGIC if structure.mode == "paper" else 0
    return zlib.crc32(structure.name.encode()) ^ logic_fingerprint(structure) ^ released


def design_checksum(structure: Structure, config: Config) -> int:
    """What `windmpc_checksum` returns for this config."""
    return zlib.crc32(config.flat().astype("<f8").tobytes(), revision(structure))
