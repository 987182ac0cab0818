"""YAML files as nodes that know their place. No tag is run, and no include read unless needed."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from windmpc.design.errors import InputError
from windmpc.design.readers.numbers import AmbiguousNumberError, parse_number
from windmpc.design.readers.text import read_text

MAX_DEPTH, MAX_NODES = 50, 500_000  # with every alias written out
_DEEPEST_INCLUDE = 8


@dataclass(frozen=True)
class Node:
    """A node that follows `!include`."""

    node: Any
    path: Path
    limit: int

    @classmethod
    def read(cls, path: Path, limit: int) -> "Node":
        return cls(_compose(path, limit), path, limit).entered()

    @property
    def is_list(self) -> bool:
        return isinstance(self.node, yaml.SequenceNode)

    @property
    def text(self) -> str:
        """A scalar's text, or nothing."""
        return str(self.node.value) if isinstance(self.node, yaml.ScalarNode) else ""

    @property
    def number(self) -> float:
        """A scalar's value, or `InputError`."""
        text = self.text or "a list"
        with suppress(AmbiguousNumberError):
            value = parse_number(text.replace("_", ""), None if "," in text else ".")
            if not math.isnan(value):
                return value
        raise self.error(f"{text[:40]!r} is not a number; give a plain one")

    def names(self) -> list[str]:
        """The keys of `children`, if it is a mapping."""
        is_mapping = isinstance(self.node, yaml.MappingNode)
        return [str(key.value).strip() for key, _ in self.node.value] if is_mapping else []

    def get(self, key: str) -> "Node | None":
        """The value of a key in any letter case, also from a mapping that `<<` merges in."""
        if not isinstance(self.node, yaml.MappingNode):
            return None
        keys = [(k.value.strip(), v) for k, v in self.node.value if isinstance(k.value, str)]
        found = [replace(self, node=value) for name, value in keys if name.casefold() == key]
        if len(found) > 1:
            raise found[1].error(f"{key} is given twice; remove one")
        if found:
            return found[0].entered()
        merged = (replace(self, node=value) for name, value in keys if name == "<<")
        bases = (base for one in merged for base in (one.children() if one.is_list else [one]))
        return next(filter(None, (base.get(key) for base in bases)), None)

    def children(self) -> list["Node"]:
        """The items or values, with no include followed yet."""
        if isinstance(self.node, yaml.MappingNode):
            return [replace(self, node=value) for _, value in self.node.value]
        return [replace(self, node=item) for item in self.node.value] if self.is_list else []

    def entered(self) -> "Node":
        """The node itself, or what it includes."""
        found = self
        for _ in range(_DEEPEST_INCLUDE):
            if found.node.tag != "!include":
                return found
            path = found.path.parent / found.text
            found = Node(_compose(path, self.limit), path, self.limit)
        raise self.error("the includes go round in a circle; remove one")

    def error(self, problem: str) -> InputError:
        return InputError(f"{self.path}, line {self.node.start_mark.line + 1}: {problem}")


def _compose(path: Path, limit: int) -> Any:
    text = re.sub(r"[^\S\n ]", " ", read_text(path, limit).expandtabs(8))
    text = re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", "", text)
    # libyaml is much quicker on long files; the Python parser words its errors better.
    loader = yaml.CSafeLoader if len(text) > 20_000 and yaml.__with_libyaml__ else yaml.SafeLoader
    try:
        _check_limits(path, text, loader)
        nodes = [node for node in yaml.compose_all(text, loader) if node.value]
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{path}, line {mark.line + 1}" if mark else str(path)
        problem = getattr(error, "problem", "it cannot be parsed")
        raise InputError(f"{place}: is not valid YAML: {problem}") from None
    if len(nodes) != 1:
        raise InputError(f"{path}: holds {len(nodes)} YAML documents; give one")
    return nodes[0]


def _check_limits(path: Path, text: str, loader: Any) -> None:
    """Go through the parser's events, which takes no memory, before any node is built."""
    anchors: dict[str | None, tuple[int, int]] = {}  # the nodes and levels under each
    inside: list[tuple[str | None, int]] = []  # open collections: anchor, and the count before
    deepest = [0]  # the greatest depth in the whole file, and in each open collection
    count = 0
    events: Iterable[Any] = yaml.parse(text, loader)
    for event in events:
        if isinstance(event, yaml.ScalarEvent):
            count += 1
        elif isinstance(event, yaml.CollectionStartEvent):
            inside.append((event.anchor, count))
            deepest.append(len(inside))
            anchors[event.anchor] = MAX_NODES, 0  # an alias within its own anchor has no end
            count += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            (anchor, before), depth = inside.pop(), deepest.pop()
            anchors[anchor] = count - before, depth - len(inside)
            deepest[-1] = max(deepest[-1], depth)
        elif isinstance(event, yaml.AliasEvent):
            nodes, levels = anchors.get(event.anchor, (1, 0))
            count, deepest[-1] = count + nodes, max(deepest[-1], len(inside) + levels)
        if count > MAX_NODES or deepest[-1] > MAX_DEPTH:
            what = (
                f"{MAX_NODES:,} values" if count > MAX_NODES else f"{MAX_DEPTH} levels of nesting"
            )
            raise InputError(
                f"{path}, line {event.start_mark.line + 1}: is over the limit of {what}, with its"
                " aliases written out; give what is needed in a file of its own"
            )
