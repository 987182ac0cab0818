"""TOML files checked against a pydantic model, with errors that point at the line."""

import difflib
import re
import tomllib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Literal, TypeVar, get_args, get_origin

import numpy as np
from pydantic import BaseModel, ValidationError

from windmpc.design.errors import InputError
from windmpc.design.readers.text import MEGABYTE, read_text

MAX_BYTES = 5 * MEGABYTE
MAX_DEPTH, MAX_KEYS, MAX_VALUES = 8, 100_000, 300_000
# A string that is left open runs to the end, so that no text is searched twice.
_STRING_OR_COMMENT = re.compile(
    r'"""(?:[^"\\]++|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]++|\\.)*+"?'
    r"|'''(?:[^']++|'(?!''))*+'{0,5}|'[^'\n]*+'?|#[^\n]*+",
    re.DOTALL,
)

Model = TypeVar("Model", bound=BaseModel)
Place = tuple[str | int, ...]  # the table, the key and any indices of a value


def nearest(word: str, choices: Iterable[str]) -> str:
    """The cure for a name that is not among the choices."""
    folded = {choice.casefold(): choice for choice in choices}
    word = word.casefold()[:200]
    close = difflib.get_close_matches(word, folded, 1) or [c for c in folded if word in c]
    if close:
        return f"did you mean {folded[close[0]]!r}?"
    names = list(folded.values())
    return "choose from " + ", ".join(names[:50]) + (", ..." if len(names) > 50 else "")


def table_model(annotation: Any) -> type[BaseModel] | None:
    """The model behind a field that holds a table, an optional table or a list of tables."""
    if get_origin(annotation) is None and isinstance(annotation, type):
        return annotation if issubclass(annotation, BaseModel) else None
    return next(filter(None, map(table_model, get_args(annotation))), None)


def choices(annotation: Any) -> tuple[Any, ...]:
    """The values that a `Literal` field allows; none for any other field."""
    if get_origin(annotation) is Literal:
        return get_args(annotation)
    return tuple(value for part in get_args(annotation) for value in choices(part))


def first_problem(error: ValidationError) -> tuple[Place, str]:
    """Where pydantic's first complaint is, and its words, to follow the name of the value."""
    first = error.errors(include_url=False, include_context=False)[0]
    problem = first["msg"].removeprefix("Value error, ").replace("Input should", "should")
    if first["type"] == "missing":
        problem = "is missing; add it"
    elif first["type"] in ("model_type", "model_attributes_type"):
        last = first["loc"][-1]
        form = (
            "such as {key = value}"
            if isinstance(last, int)
            else f"that starts with the line [{last}]"
        )
        problem = f"should be a table {form}"
    elif first["type"] == "tuple_type" and isinstance(first["input"], dict):
        path = ".".join(part for part in first["loc"] if isinstance(part, str))
        problem = f"should be a list, not a table; in a list of tables, start each with [[{path}]]"
    elif not isinstance(first["input"], dict):
        problem = f"{problem[0].lower()}{problem[1:]}, not {first['input']!r:.60}"
    return first["loc"], problem


class TomlFile:
    """A parsed file that can say where each of its values is."""

    def __init__(self, path: Path) -> None:
        self.path = path
        text = read_text(path, MAX_BYTES)
        _check_limits(path, text)
        self._lines = text.split("\n")
        try:
            self._data = tomllib.loads(text)
        except ValueError as error:
            raise self._syntax_error(str(error)) from None

    def validate(self, model: type[Model], version: int) -> Model:
        """The file as `model`. Keys and named choices may be in any letter case."""
        found = next((v for key, v in self._data.items() if _plain(key) == "version"), version)
        if isinstance(found, int) and found > version:
            problem = f"this windmpc reads formats up to {version}, not {found}: upgrade windmpc"
            raise self.error(("version",), problem)
        try:
            return model.model_validate(self._tidy(self._data, model, (), model))
        except ValidationError as error:
            raise self.error(*first_problem(error)) from None

    def error(self, place: Place, problem: str) -> InputError:
        """An error about the value at `place`."""
        keys = [part for part in place if isinstance(part, str)]
        name = f"[{'.'.join(keys[:-1])}] {keys[-1]}" if len(keys) > 1 else "".join(keys)
        name += "".join(f", item {part + 1}" for part in place if isinstance(part, int))
        line = self._line(place)
        where = f"{self.path}, line {line}" if line else str(self.path)
        return InputError(": ".join(filter(None, (where, name, problem))))

    @contextmanager
    def blame(self, *place: str) -> Iterator[None]:
        """Put this file's line and key before an error raised inside."""
        try:
            yield
        except InputError as error:
            raise self.error(place, str(error)) from None

    def resolve(self, name: str) -> Path:
        """A path named in this file, which may be relative to it and may use backslashes."""
        with suppress(OSError):  # the reader will say what is wrong
            if (path := self.path.parent / name).exists():
                return path
        name = name.strip().replace("\\", "/")
        return self.path.parent / (Path(name).expanduser() if name.startswith("~/") else name)

    def _tidy(
        self, table: Mapping[str, Any], model: type[BaseModel], at: Place, root: type[BaseModel]
    ) -> dict[str, Any]:
        tidy: dict[str, Any] = {}
        for written, value in table.items():
            key = _plain(written)
            if key not in model.model_fields:
                raise self.error((*at, written), f"unknown key; {_home(key, model, root)}")
            if key in tidy:
                raise self.error((*at, key), "is given twice; remove one")
            annotation = model.model_fields[key].annotation
            inner = table_model(annotation)
            if inner and isinstance(value, dict) and get_origin(annotation) is dict:
                value = {
                    name: self._tidy(own, inner, (*at, key, name), root)
                    if isinstance(own, dict)
                    else own
                    for name, own in value.items()
                }
            elif inner and isinstance(value, dict):
                value = self._tidy(value, inner, (*at, key), root)
            elif inner and isinstance(value, list):
                value = [
                    self._tidy(item, inner, (*at, key, i), root) if isinstance(item, dict) else item
                    for i, item in enumerate(value)
                ]
            elif isinstance(value, str):
                named = {_plain(str(choice)): choice for choice in choices(annotation)}
                value = named.get(_plain(value), value)
            elif _has_flag(value) and bool not in (annotation, *get_args(annotation)):
                raise self.error((*at, key), "does not take true or false; give its value")
            tidy[key] = value
        return tidy

    def _line(self, place: Place) -> int | None:
        """The line of the innermost part of `place` that the file has."""
        line, path = 0, ""
        for part, after in zip(place, (*place[1:], None), strict=False):
            if isinstance(part, int):
                continue
            path = f"{path}.{_plain(part)}".lstrip(".")
            rest = list(enumerate(self._lines[line:], line + 1))
            heads = [
                (n, _plain(text.split("#")[0].strip("[] \t").replace('"', ""))) for n, text in rest
            ]
            tables = [n for n, head in heads if head == path]
            if tables:
                line = tables[min(after if isinstance(after, int) else 0, len(tables) - 1)]
                continue
            if any(head.startswith(f"{path}.") for _, head in heads):
                continue  # a table that only its inner tables declare
            for number, text in rest:
                if re.match(r"\s*\[+\s*[A-Za-z]", text):
                    break
                if _plain(text.split("=")[0]) == _plain(part):
                    return number
            break
        return line or None

    def _syntax_error(self, message: str) -> InputError:
        found = re.search(r" \(at line (\d+), column \d+\)", message)
        if not found:
            return InputError(f"{self.path}: is not valid TOML: {message}; is it cut short?")
        text = self._lines[int(found[1]) - 1]
        odd = [c for c in text.split("#")[0] if not c.isascii() and not c.isalnum()]
        if odd:
            name = unicodedata.name(odd[0], f"character U+{ord(odd[0]):04X}").lower()
            cure = f"retype the {name} as a plain character"
        elif "\\" in text:
            cure = "write paths with / or in 'single quotes'"
        elif re.search(r"=\s*-?\d+,\d", text):
            cure = "write numbers with a decimal point and no thousands separator"
        elif "overwrite" in message or "twice" in message:
            cure = "give each table and key once, with new keys under the table that is there"
        else:
            cure = 'write [table] or key = value, with "text" in quotes and # before a comment'
        problem = message[: found.start()].lower()
        return InputError(f"{self.path}, line {found[1]}: {problem} in {text[:80]!r}: {cure}")


def _check_limits(path: Path, text: str) -> None:
    """Refuse what would take the parser long: its cost grows with the square of a key's depth."""
    bare = _STRING_OR_COMMENT.sub(lambda found: "s" + "\n" * found[0].count("\n"), text)
    codes = np.frombuffer(bare.encode("ascii", "replace"), np.uint8)
    opens, closes = (np.isin(codes, list(marks)) for marks in (b"[{", b"]}"))
    depth = np.cumsum(opens.astype(np.int8) - closes, dtype=np.int32)
    nested = depth > MAX_DEPTH
    dotted = re.search(rf"(?:\.[^.=,\[\]{{}}\n]*+){{{MAX_DEPTH}}}", bare)
    if dotted or nested.any():
        line = bare.count("\n", 0, dotted.start() if dotted else int(nested.argmax())) + 1
        raise InputError(
            f"{path}, line {line}: is nested deeper than the limit of {MAX_DEPTH} levels; write"
            " key = value under a [table]"
        )
    keys = (
        bare.count("=") + len(re.findall(r"\.(?!\d++[^.=])", bare)) + np.sum(opens & (depth == 1))
    )
    if keys > MAX_KEYS or max(bare.count(","), bare.count("\n"), opens.sum()) > MAX_VALUES:
        raise InputError(
            f"{path}: is over the limit of {MAX_KEYS:,} keys or {MAX_VALUES:,} values or lines;"
            " give a long demand as a signal file"
        )


def _plain(key: str) -> str:
    return re.sub(r"[\s-]+", "_", key.strip().strip("\"'")).casefold()


def _has_flag(value: Any) -> bool:
    return any(map(_has_flag, value)) if isinstance(value, list) else isinstance(value, bool)


def _home(key: str, model: type[BaseModel], root: type[BaseModel]) -> str:
    """The cure for an unknown key: the file's tables that have it, or else the nearest key."""
    homes = [
        f"[{name}{'.NAME' * (get_origin(field.annotation) is dict)}]"
        for name, field in root.model_fields.items()
        if (inner := table_model(field.annotation)) and key in inner.model_fields
    ]
    return f"it belongs under {' or '.join(homes)}" if homes else nearest(key, model.model_fields)
