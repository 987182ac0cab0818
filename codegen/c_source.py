"""Cut the functions that a solve needs out of the solvers' C sources.

The sources come from pinned versions, and every edit must match, so a change in them stops the
generation and cannot pass unseen.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

_COMMENT = re.compile(r"/\*.*?\*/|//[^\n]*", re.DOTALL)
_DIRECTIVE = re.compile(r"^[ \t]*#(?:[^\n]*\\\n)*[^\n]*", re.MULTILINE)
_HEAD = re.compile(r"(\w+)\s*\([^()]*\)\s*$")


@dataclass(frozen=True)
class Function:
    signature: str
    body: str  # with its braces; empty if windmpc's own C defines the function


def plain(source: str) -> str:
    """Without comments, preprocessor lines and empty lines."""
    lines = _DIRECTIVE.sub("", _COMMENT.sub("", source)).splitlines()
    return "\n".join(line.rstrip() for line in lines if line.strip())


def edited(source: str, pattern: str, replacement: str = "") -> str:
    """With every match replaced. There must be one."""
    result, count = re.subn(pattern, replacement, source)
    if not count:
        raise RuntimeError(f"the solver's source has changed: nothing matches {pattern!r}")
    return result


def functions_in(source: str) -> dict[str, Function]:
    """The function definitions in `plain` source, by name."""
    found = {}
    depth = start = opening = 0
    for token in re.finditer(r"[{};]", source):
        if token[0] == "{":
            opening = opening if depth else token.start()
            depth += 1
        elif token[0] == "}":
            depth -= 1
            if not depth and (head := _HEAD.search(source, start, opening)):
                signature = " ".join(source[start:opening].split())
                found[head[1]] = Function(signature, source[opening : token.end()])
        if not depth:
            start = token.end()
    return found


def needed(functions: Mapping[str, Function], glue: str, replaced: Iterable[str]) -> list[Function]:
    """The functions that `glue` calls, directly or not. It defines the `replaced` ones itself."""
    usable = dict(functions) | {name: Function(functions[name].signature, "") for name in replaced}
    names: set[str] = set()
    pending = [plain(glue)]
    while pending:
        called = set(re.findall(r"(\w+)\s*\(", pending.pop())) & usable.keys() - names
        names |= called
        pending += [usable[name].body for name in called]
    return [function for name, function in usable.items() if name in names]
