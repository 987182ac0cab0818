"""Units as they appear in column names and in rows of units."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence

# Each pattern matches a unit with its case, spaces and brackets removed; the value is in SI.
SPEEDS = {
    r"m[/_]?s|m/sec|mps|m[·.*_]?s\^?-1|met(er|re)s?(/|per)s(ec(ond)?)?": 1.0,
    r"km[/_]?h(ou)?r?|kph|kmph|km[·.*_]?h\^?-1|kilomet(er|re)s?(/|per)h(our)?": 1 / 3.6,
    r"kn|kts?|knots?|knoten|knop(en)?|nudos|nodi|n(oe|œ)uds": 1852 / 3600,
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
LENGTHS = {
    r"m|met(er|re)s?": 1.0,
    r"km|kilomet(er|re)s?": 1e3,
    r"ft|feet|foot": 0.3048,
    r"(us-?(survey)?|survey)(ft|feet|foot)|ft-?us": 1200 / 3937,
    r"yds?|yards?": 0.9144,
    r"mi|miles?": 1609.344,
    r"nmi|nauticalmiles?": 1852.0,
    r"cm": 0.01,
    r"mm": 0.001,
}
POWERS = {r"w|watts?": 1.0, r"kwe?|kilowatts?": 1e3, r"mwe?|megawatts?": 1e6}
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
    plain = plain.replace("−", "-").replace("_per_", "/")
    if units is SPEEDS and (part := re.fullmatch(r"0[.,](0?)1[*x×]?(\D.*)", plain)):
        whole = factor(part[2], units)  # weather services count in 0.1 m/s
        return whole and whole / (100 if part[1] else 10)
    return next((value for form, value in units.items() if re.fullmatch(form, plain)), None)


def speed_unit(scale: float) -> str:
    """The name of the unit of speed that is `scale` m/s."""
    names = "m/s", "km/h", "kn", "mph", "ft/s", "cm/s"
    return dict(zip(SPEEDS.values(), names, strict=True)).get(scale, f"steps of {scale:.3g} m/s")


def is_unit(cell: str) -> bool:
    bracketed = re.fullmatch(r"[(\[].*[)\]]", cell) is not None
    known = any(factor(cell, units) for units in (SPEEDS, TIMES, LENGTHS, {_OTHERS: 1.0}))
    return bracketed or known


def unit_among(cells: Sequence[str], listed: str) -> str:
    """A column's unit, from its cells under the name. `listed` is the one in a row of units.

    A row may not look like units for its Volts and Deg F, and still hold the unit that matters.
    """
    speeds = (cell for cell in cells if factor(cell, SPEEDS))
    others = (c for c in cells if len(c) > 1 and factor(c, {**TIMES, **LENGTHS}))
    return next(speeds, "") or listed or next(others, "")


def column_factor(name: str, unit: str, units: Mapping[str, float]) -> float | None:
    """The factor for a column's unit: from the row of units, or else from its name."""
    places = [unit, *_brackets(name)]
    if units is TIMES:  # in "seconds of day" and "hours since 2020", the unit comes first
        words = _words(name)
        ends = [i for i, word in enumerate(words) if word in ("of", "since", "from", "after")]
        places += words[: min(ends, default=None)][-1:]
        places += [] if {"of", "the"} & set(words[-2:-1]) else words[-1:]
    elif units is SPEEDS:
        places += _runs(_words(re.sub(r"[)\]]", " | ", name)))
        places += re.findall(r"(?i)(?:km/?h|kph|mph|knots|kts|(?<=/)k[nt])$", name)
    elif units is POWERS:
        places += [*_words(name)[::-1], *re.findall(r"(?i)[km]w(?![a-z])", name)]
    else:
        places += [*_words(name)[:0:-1], *re.findall(r"(?i)(?:km|ft)$", name)]
    return next(filter(None, (factor(place, units) for place in places)), None)


def _words(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", name))
    return re.findall(r"[^\s_,.:;<>()\[\]{}]+", spaced.casefold())


def _runs(words: list[str]) -> Iterator[str]:
    """Where a unit of speed may stand: in up to three words anywhere but first (WS_km_h_Avg)."""
    for start in range(len(words) - 1, 0, -1):
        for end in range(start + 1, min(start + 3, len(words)) + 1):
            is_height = words[start - 1].isdigit() and words[start] == "ft"  # WS_90_ft_S_Avg
            if not is_height or end == len(words):
                yield "_".join(words[start:end])


def stated_unit(name: str, unit: str) -> str:
    """What a file gives as a column's unit, be it known or not. A height in brackets is none."""
    forms = {_OTHERS: 1.0, r"bft|beaufort|\D+/\D+": 1.0}
    known = (text for text in _brackets(name) if factor(text, forms))
    beaufort = (word for word in _words(name) if word in ("bft", "beaufort"))
    text = unit.strip("()[] ") or next(known, "") or next(beaufort, "")
    return "" if re.fullmatch(_NO_UNIT, text.casefold()) else text
