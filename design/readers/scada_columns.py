"""Which signal, and which turbine, each column of a SCADA export holds."""

import re
from collections.abc import Mapping, Sequence
from fnmatch import fnmatchcase

from windmpc.design.errors import InputError
from windmpc.design.readers.clock import is_time_name
from windmpc.design.readers.table import Column, Table, fold, listing

_IGNORED = re.compile(
    r"\b(min(imum)?|max(imum)?|gust|counts?|reactive|apparent|factor|potential|possible|avail\w*"
    r"|expected|theor\w*|forecast|lost|relative|vane|error|offset|density|q|s)\b(?<!m s)"
)
_SPREAD = re.compile(r"\b(std\w*|sd|sigma|standard|dev\w*)\b")
_WIND = r"wind ?sp|\bws\b|\bwd sp|\bwind\b(?! (turbine|farm))|windgeschw"
_POWER = r"power|\bpow\b|\bpwr\b|\bp\b|wtur w\b|leistung"
# The first that fits holds. The short names are those of ENGIE, flasc and IEC 61400-25.
_SIGNALS = {
    "iced": r"\bic(e|ed|ing)\b",
    "limit": r"set ?point|limit|\bref(erence)?\b|demand|\bsp\b(?<!wind sp)(?<!wd sp)",
    "curtailed": r"curtail|derat",
    "temperature": r"(ambient|amb|outdoor|outside|external|env|air) ?te?mp|temp\w* (ambient"
    r"|outdoor)"
    r"|^((?!gear|gen|bear|oil|nacelle|hub|wind|conv|trans|rotor|stator).)*\btemp(erature)?\b"
    r"(?!.*(gear|gen|bear|oil|nacelle|hub|wind|conv|trans|rotor|stator))|\bot\b",
    "direction": r"\bdir(ection)?\b(?<!nacelle direction)|winddir|\bwd\b(?! sp)|\bwa\b|richtung",
    "yaw": r"yaw|nacelle (pos|angle|dir)|nac pos|\bya\b",
    "pitch": r"pitch|blade angle|\bba\b|bl pth",
    "meter": r"\b(meter|pcc|poc|poi|mmtr)\b|\b(farm|plant|park|export)\b.*(power|energy)",
    "power": _POWER,
    "wind": _WIND,
}
SIGNALS = *_SIGNALS, "deviation"
NEEDED = "wind", "power"
_LABEL = re.compile(
    r"(wind )?(turbine|wtg?|wea|asset|station|unit|anlage|device)( ?(name|id|no|nr"
    r"|number))?|name|id"
)


def signal_of(column: Column) -> str | None:
    words = " ".join(Column(0, re.sub(r"[(\[][^()\[\]]{0,6}[)\]]", " ", column.name)).words)
    words = re.sub(r"\b\d+ min\b", " ", words)
    if is_time_name(column) or _LABEL.fullmatch(column.key) or _IGNORED.search(words):
        return None
    found = next((name for name, form in _SIGNALS.items() if re.search(form, words)), None)
    if _SPREAD.search(words):
        return "deviation" if found == "wind" else None
    return found


def label_column(table: Table) -> Column | None:
    """The one that names each row's turbine, if the table is long."""
    found = [c for c in table.columns if _LABEL.fullmatch(" ".join(c.words)) and not c.counts_rows]
    found = found or [
        c for c in table.columns if _LABEL.fullmatch(" ".join(c.words)) and c.key != "id"
    ]
    return found[0] if found else None


def find_signals(table: Table, chosen: Mapping[str, str]) -> dict[str, list[Column]]:
    """`chosen` has a name, in which * is any text, or "none", for the signals that are named."""
    found: dict[str, list[Column]] = {}
    for signal, pattern in chosen.items():
        form = pattern.casefold().replace("[", "[[]")
        found[signal] = [c for c in table.columns if fnmatchcase(c.name.casefold(), form)]
        if not found[signal] and form != "none":
            raise InputError(
                f"{table.path}: no column is {pattern!r}; there are {listing(table.columns)}"
            )
    taken = {column for columns in found.values() for column in columns}
    for column in table.columns:
        if (own := signal_of(column)) and own not in chosen and column not in taken:
            found.setdefault(own, []).append(column)
    for signal in NEEDED:
        if not found.get(signal):
            raise InputError(
                f"{table.path}: found no {signal} among {listing(table.columns)}; name it with"
                f" --column {signal}=NAME"
            )
    if found.get("direction"):
        found.pop("yaw", None)
    return {signal: columns for signal, columns in found.items() if columns}


def turbines_of(labels: Sequence[str], names: Sequence[str]) -> list[int | None]:
    """The turbine that each label holds the name of, or else the number of."""
    if len(names) == 1 and len(labels) == 1:
        return [0]
    spelt = [f" {' '.join(_tokens(label))} " for label in labels]
    own = [f" {' '.join(_tokens(name))} " for name in names]
    if not all(name.strip().isdigit() for name in own):
        longest_first = sorted(range(len(names)), key=lambda i: -len(own[i]))
        found = [next((i for i in longest_first if own[i] in label), None) for label in spelt]
        if any(i is not None for i in found):
            return found
    numbers, known = _varying_numbers(labels), _varying_numbers(names)
    if None in known or len(set(known)) < len(names):
        return [None] * len(labels)
    if 0 in numbers and known == list(range(1, len(names) + 1)):  # as flasc counts
        known = list(range(len(names)))
    return [known.index(number) if number in known else None for number in numbers]


def _tokens(text: str) -> list[str]:
    return [str(int(word)) if word.isdecimal() else word for word in Column(0, text[:200]).words]


def _varying_numbers(labels: Sequence[str]) -> list[int | None]:
    """Of each label's numbers, the one that tells the labels apart best."""
    numbers = [[int(word) for word in re.findall(r"\d+", fold(label[:200]))] for label in labels]
    places = range(max(map(len, numbers), default=0))
    k = max(places, key=lambda k: len({own[k] for own in numbers if k < len(own)}), default=0)
    return [own[k] if k < len(own) else None for own in numbers]
