"""What a column's name says of the wind: a speed, one of its components, or something else."""

import re

import numpy as np

from windmpc.design.readers.table import Column, fold
from windmpc.design.readers.units import SPEEDS, column_factor, stated_unit

Words = tuple[str, ...]

_WIND = r"wind\d*|vent|viento|vento|vind|wiatru?"
_RATE = r"speed|spd|velocity|vel|geschw\w*|snelheid|hast\w*|vitesse|velocidade?|velocita|predkosc"
_WIND_SPEED = re.compile(
    rf"({_WIND}) ?(\d+ )?({_RATE}|v[xi]|spe?e?d)|({_RATE}) (d\w{{1,2}} )?({_WIND})\b"
    r"|\b(ws|wsp|wspd|horspd|(hor)?wd ?spd|vhub|v ?wind|anemo\w*)(?![a-z])|^(wind|ff)$"
)
_ANY_SPEED = re.compile(rf"\b({_RATE})(?![a-z])|^[uv]$")
# Words that may stand beside "speed", or a component's letter, and leave it the wind's.
_NEUTRAL = re.compile(
    rf"\d+|[a-z]|[nsew]{{2,3}}|m[nsew]{{1,2}}|{_WIND}|{_RATE}|avg|ave|average|mean|inst\w*|smp|raw"
    r"|corr\w*|scalar|vector|hor\w*|north|south|east|west|top|boom|height|at|in|of|per|hub|agl|air"
    r"|cup|prop|sonic|csat|irgason|gill|usa|mast|met|lidar|sodar|probe|point|sensor|ch|wtg?|free"
    r"|stream|true|measured|mag\w*|comp\w*|komp\w*|grd|ws|wnd|ms|mps|km|kmh|kph|kn|kts?|knots?|mph"
    r"|ft|cm|sec|second|hour|met(er|re)s?"
)
_STATISTIC = re.compile(
    r"std|max|min(?![a-z]| (avg|ave|mean))|mini(m|\b)|(ws|spd|speed|\dm?[nsew]?)sd\b|gust|gst|abw"
    r"|sigma|dev(iat|\b)|turbul|dispers|varian|ecart|desv|hochst|rafale|racha|uncert|(?<!\d )\bmn\b"
    r"|\b(sdv?|sig|ti|mx|var|rms|cov\w*|peak|lull|boen?|hi(gh)?|low?|range|err\w*|diff|delta)\b"
)
_OTHER = re.compile(
    r"dir|richt|rpm|yaw|pitch|sound|verspd|flag|status|qual|diag|shear|wave|radial|fric|star\b|flux"
    r"|stress|vel ?[yz]|v[yz]i|\bvert|avail|count|limit|set ?point|\brated|cut ?(in|out)|temp|power"
    r"|\b(rot(or)?(?! e)|rot ?spe?e?d|gen\w*|shaft|fan|pump|tip|qc|los|cnr|snr|heat\w*|volt\w*"
    r"|angle|pres\w*|humid\w*|rh|batt\w*|torque|leistung|drehzahl|offset|slope|record|index)\b"
)
_MACHINERY = re.compile(r"power|pitch|torque|rpm|rotor|generator|bearing|gear|leistung")
# The names of the first horizontal component, and of the second.
_AXES = {
    "u": "v",
    "x": "y",
    "eastward": "northward",
    "zonal": "meridional",
    "east": "north",
    "longitudinal": "lateral",
    "along": "cross",
}
_FUSED = re.compile(
    r"([uvw])([xyz])|([uvwxyz])(wind|wnd|grd|comp\w*|vel\w*|speed)|(wind|vel|speed|ws|windspeed)([uvwxyz])"
)


def _says(form: re.Pattern[str], column: Column) -> bool:
    return any(form.search(text) for text in (column.key, " ".join(column.words)))


def mentions_speed(column: Column) -> bool:
    return _says(_WIND_SPEED, column) or _says(_ANY_SPEED, column)


def in_speed_units(column: Column) -> bool:
    return column_factor(column.name, column.unit, SPEEDS) is not None


def is_other(column: Column) -> bool:
    """Whether the column is a statistic, a product such as u'w', or no wind at all."""
    if re.search(r"(?i)\b[uvw]\w? ?['′’*]|σ", column.name.replace("_", " ")):
        return True
    if any(cell.casefold() in ("max", "min", "std", "cov", "tmx", "tmn") for cell in column.below):
        return True
    letters = [word for word in split_words(column) if word in ("u", "v", "w")]
    if len(letters) > 1 or any(re.fullmatch("[uvw]{2}", w) for w in column.words if w != "vv"):
        return True
    texts = fold(column.name), " ".join(column.words)  # a capital may or may not start a word
    return any(form.search(text) for form in (_STATISTIC, _OTHER) for text in texts)


def is_wind_speed(column: Column) -> bool:
    """Whether the name itself says so."""
    says = _says(_WIND_SPEED, column) or ("wind" in column.key and in_speed_units(column))
    return says and not is_other(column)


def is_bare_speed(column: Column, machinery: bool) -> bool:
    """A speed of nothing else, such as Spd80mN. Among a machine's signals it needs its unit."""
    if not _says(_ANY_SPEED, column) or is_other(column) or not is_neutral(column.words):
        return False
    has_height = re.search(r"\d ?m", column.key) is not None
    return in_speed_units(column) or has_height or not machinery


def is_machinery(column: Column) -> bool:
    return _MACHINERY.search(column.key) is not None


def is_neutral(words: Words) -> bool:
    return all(map(_NEUTRAL.fullmatch, words))


def has_other_unit(column: Column) -> bool:
    return bool(stated_unit("", column.unit)) and not in_speed_units(column)


def is_signed(column: Column) -> bool:
    """Whether the first values go below zero as wind does not, and not as one code does."""
    numbers = column.numbers
    return len(np.unique(numbers[(numbers < -0.5) & (numbers > -75)])) > 5


def split_words(column: Column) -> Words:
    """The name's words, with a component's letter apart: uwind has two."""
    words: list[str] = []
    for word in column.words:
        fused = _FUSED.fullmatch(word)
        words += filter(None, fused.groups()) if fused else [word]
    return tuple(words)


def partners(column: Column) -> list[tuple[Words, Words, Words]]:
    """If this is a first component: the words of the second, of the vertical one, and of all."""
    words = split_words(column)
    return [
        (
            (*words[:k], _AXES[word], *words[k + 1 :]),
            (*words[:k], "z" if word == "x" else "w", *words[k + 1 :]),
            words[:k] + words[k + 1 :],
        )
        for k, word in enumerate(words)
        if word in _AXES
    ]


def is_component(column: Column) -> bool:
    """Whether the name alone makes it one. U, vwind and WS_80m_W may well be speeds."""
    words = set(split_words(column))
    named = words & {"eastward", "northward", "zonal", "meridional", "lateral", "component", "comp"}
    wind_u = "u" in words and words & {"wind", "wnd", "grd"} and not words & {"speed"}
    axis = re.search(r"\b([xy]\b|z\b(?! \d))", " ".join(split_words(column)))  # z80 is a height
    return bool(named or axis or wind_u)
