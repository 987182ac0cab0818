"""Latitudes and longitudes as text: 54.2, 54.20N, W 3.1, 54°12'30" or 54 12.5 N."""

import math
import re
import unicodedata

_FIELD = r"\d{1,3}(?:[.,]\d+)?"
_SIDE = r"[NSEW]|north|south|east|west"
_ANGLE = re.compile(
    rf"(?:(?P<before>{_SIDE}) ?)?(?P<sign>[+-])?(?P<degrees>{_FIELD})"
    rf"(?:(?: ?(?:°|deg|d|\*) ?|[ :-])(?P<minutes>{_FIELD})"
    rf"(?:(?: ?(?:'|min|m) ?|[ :-])(?P<seconds>{_FIELD}) ?(?:\"|''|sec|(?-i:s)(?= ?[NSEW]))?"
    rf"| ?(?:'|min)?)| ?(?:°|deg)?) ?(?P<after>{_SIDE})?",
    re.IGNORECASE,
)
_MARKS = str.maketrans(
    {"º": "°", "˚": "°", "�": "°", "′": "'", "’": "'", "´": "'", "″": '"', "−": "-"}
)


def _match(cell: str) -> re.Match[str] | None:
    text = unicodedata.normalize("NFKC", cell[:60].translate(_MARKS))
    found = _ANGLE.fullmatch(" ".join(text.split()))
    return None if found is None or (found["before"] and found["after"]) else found


def is_angle(cell: str) -> bool:
    """Whether the cell is an angle by its look. E12 and 3-4 may be turbines."""
    found = _match(cell)
    return bool(found and (found["seconds"] or re.search("[°º˚�.,]", cell)))


def hemisphere(cell: str) -> str:
    """N, S, E or W, if the cell is an angle that names one."""
    found = _match(cell)
    return (found["before"] or found["after"] or "")[:1].upper() if found else ""


def parse_degrees(cell: str, sides: str) -> float:
    """Degrees towards the first of `sides`, which is "NS" or "EW". NaN if the cell is not that."""
    found, side = _match(cell), hemisphere(cell)
    if found is None or side not in sides or (side == sides[0] and found["sign"] == "-"):
        return math.nan
    texts = filter(None, found.group("degrees", "minutes", "seconds"))
    fields = [float(text.replace(",", ".")) for text in texts]
    if any(field % 1 for field in fields[:-1]) or any(field > 60 for field in fields[1:]):
        return math.nan
    size = sum(field / 60**place for place, field in enumerate(fields))
    return -size if side == sides[1] or found["sign"] == "-" else size
