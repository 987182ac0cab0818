"""Units as they appear in column names and in rows of units."""

import re
import unicodedata
from collections.abc import Mapping

# Each pattern matches a unit with its case, spaces and brackets removed; the value is in SI.
SPEEDS = {
    r"m[/_]?s|m/sec|mps|m[·.*]?s\^?-1|met(er|re)s?(/|per)s(ec(ond)?)?": 1.0,
    r"km[/_]?hr?|kph|kmph|km[·.*]?h\^?-1|kilomet(er|re)s?(/|per)h(our)?": 1 / 3.6,
    r"kn|kts?|knots?": 1852 / 3600,
    r"mph|mi/hr?|miles?(/|per)h(our)?": 0.44704,
    r"ft[/_]?s(ec)?|fps|feet(/|per)s(ec(ond)?)?": 0.3048,
    r"cm[/_]?s(ec)?": 0.01,
}
TIMES = {
    r"s|secs?|seconds?": 1.0,
    r"ms|msecs?|millis(econds?)?": 1e-3,
    r"[uµμ]s|microseconds?": 1e-6,
    r"ns|nanoseconds?": 1e-9,
    r"mins?|minutes?": 60.0,
    r"h|hrs?|hours?": 3600.0,
    r"d|days?": 86_400.0,
}
LENGTHS = {r"m|met(er|re)s?": 1.0, r"km|kilomet(er|re)s?": 1e3, r"ft|feet": 0.3048}
# Campbell loggers put TS and RN among the units, and the kind of sample in a row below.
_OTHERS = (
    r"-|%|°c?|deg(rees?|c)?|c|k|[kmh]?pa|[kmg]?w|v|rpm|pu|ts|rn|smp|avg|std|max|wvc|tot|m?g/m\^?3"
)
_NO_UNIT = "-|smp|avg|wvc"


def _brackets(name: str) -> list[str]:
    return re.findall(r"[(\[{](.*?)[)\]}]", unicodedata.normalize("NFKC", name))


def factor(unit: str, units: Mapping[str, float]) -> float | None:
    """What turns the unit into SI, if it is one of `units`."""
    plain = re.sub(r"[\s()\[\]]", "", unicodedata.normalize("NFKC", unit)).casefold()
    plain = plain.replace("−", "-")
    return next((value for form, value in units.items() if re.fullmatch(form, plain)), None)


def is_unit(cell: str) -> bool:
    bracketed = re.fullmatch(r"[(\[].*[)\]]", cell) is not None
    return bracketed or factor(cell, {**SPEEDS, **TIMES, **LENGTHS, _OTHERS: 1.0}) is not None


def column_factor(name: str, unit: str, units: Mapping[str, float]) -> float | None:
    """The factor for a column's unit: from the row of units, or else from its name."""
    words = [word for word in re.split(r"[\s_,.]+", name) if word]
    places = [unit, *_brackets(name)]
    if len(words) > 2 and words[-2].isalpha():
        places.append("_".join(words[-2:]))
    if len(words) > 1:
        places.append(words[-1])
    # A unit of speed cannot be mistaken for anything else, wherever it stands: WS_kph_Avg.
    places += [word for word in words[1:-1] if units is SPEEDS]
    places += re.findall(r"(?i)(?:km/?h|kph|mph|knots|kts)$", name)
    return next(filter(None, (factor(place, units) for place in places)), None)


def stated_unit(name: str, unit: str) -> str:
    """What a file gives as a column's unit, be it known or not. A height in brackets is none."""
    forms = {_OTHERS: 1.0, r"bft|beaufort|\D+/\D+": 1.0}
    known = (text for text in _brackets(name) if factor(text, forms))
    text = unit.strip("()[] ") or next(known, "")
    return "" if re.fullmatch(_NO_UNIT, text.casefold()) else text
