"""Rename a package's symbols and files, so that several farms link into one program."""

import re

from windmpc.design.errors import InputError

DEFAULT_PREFIX = "windmpc"
_LONGEST = 24

# PREFIX.h would hide a system header, PREFIX_t or PREFIX_init clash with a library, or CMake
# keeps the target's name for itself.
_TAKEN = (
    "all alloca assert clean complex ctype endian errno fcntl features fenv float help install"
    " inttypes limits locale m math modbus newlib package poll signal stdarg stdbool stddef stdint"
    " stdio stdlib string strings test time unistd wchar"
)


def check_prefix(prefix: str) -> None:
    """Refuse a prefix that would not be a valid name in C, CMake and Structured Text."""
    if len(prefix) > _LONGEST or not re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", prefix):
        raise InputError(
            f"the prefix {prefix!r} is not a name: start with a letter and use up to {_LONGEST}"
            " lower-case letters, digits and single underscores, as in north_farm"
        )
    if prefix in _TAKEN.split():
        raise InputError(
            f"the prefix {prefix!r} clashes with a system header or a build target;"
            f" try {prefix}_farm"
        )


def rename(text: str, prefix: str) -> str:
    """Put `prefix` into every symbol, macro and file name. The tool's name in prose stays."""
    return re.sub(
        r"windmpc(?=_|\.h\b|\.c\b|\.st\b)|WINDMPC(?=_)",
        lambda match: prefix if match[0].islower() else prefix.upper(),
        text,
    )
