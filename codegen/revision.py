"""The number that a design's checksum starts from. It changes whenever the step's logic does."""

import re
import zlib
from functools import cache

from windmpc.codegen.constants import tuning_constants
from windmpc.codegen.sources import GENERATOR_SOURCES, hand_written
from windmpc.codegen.structure import Structure
from windmpc.design.interface.config import Config

# Paper mode's set-points are those of the first release, and so is its checksum, for as long as its
# code has this fingerprint. After an edit, set it anew only if the recorded runs keep their bits.
RELEASED_PAPER_LOGIC = 0xAC4A5E0D


def logic_fingerprint(structure: Structure) -> int:
    """CRC-32 of the C, less its comments and layout, of the constants, and of the generator."""
    code = re.sub(r"(?s)/\*.*?\*/", " ", "\n".join(hand_written(structure).values()))
    parts = re.findall(r"[\w.]+|[^\s\\]", code)
    parts += [f"{constant.name}={constant.value!r}" for constant in tuning_constants()]
    parts += [] if structure.block else [path.read_text("utf-8") for path in GENERATOR_SOURCES]
    return zlib.crc32(" ".join(parts).encode())


@cache
def revision(structure: Structure) -> int:
    """WINDMPC_REVISION in the C."""
    released = RELEASED_PAPER_LOGIC if structure.mode == "paper" else 0
    return zlib.crc32(structure.name.encode()) ^ logic_fingerprint(structure) ^ released


def design_checksum(structure: Structure, config: Config) -> int:
    """What `windmpc_checksum` returns for this config."""
    return zlib.crc32(config.flat().astype("<f8").tobytes(), revision(structure))
