"""ROSCO's parameter file, DISCON.IN, as keys of the farm file's `[turbine]` table."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from windmpc.design.arrays import Floats
from windmpc.design.errors import InputError
from windmpc.design.readers.text import MEGABYTE, read_text

MAX_BYTES = MEGABYTE
_FITTED_PITCHES = np.linspace(0, 15, 31)  # degrees; curtailed turbines work mostly in this range
_HALVINGS = np.geomspace(1, 1000, 301)
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Discon:
    """`keys` describe the controller; the other figures say which turbine it is for."""

    keys: dict[str, Any]
    rated_power: float  # W
    rated_speed: float  # rad/s, of the generator
    gear_ratio: float
    notes: list[str]


class _Entries:
    """Each line is `values ! Name - comment`. Only what is asked for is parsed."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._lines: dict[str, list[tuple[int, str]]] = {}
        for line, text in enumerate(read_text(path, MAX_BYTES).split("\n"), 1):
            values, _, comment = text.partition("!")
            if values.strip() and (name := re.match(r"\s*(\w+)", comment)):
                self._lines.setdefault(name[1].casefold(), []).append((line, values))

    def __contains__(self, name: str) -> bool:
        return name.casefold() in self._lines

    def error(self, name: str, problem: str) -> InputError:
        line = self._lines[name.casefold()][-1][0]
        return InputError(f"{self._path}, line {line}: {name} {problem}")

    def row(self, name: str, count: float = 1) -> Floats:
        if name not in self:
            raise InputError(
                f"{self._path}: found no line 'VALUE ! {name}'; give the DISCON.IN of a ROSCO"
                " controller"
            )
        (_, text), *again = self._lines[name.casefold()]
        if again:
            raise self.error(name, "is given twice; keep one")
        cells = text.replace(",", " ").split()
        if bad := [cell for cell in cells if not _NUMBER.fullmatch(cell)]:
            raise self.error(name, f"has {bad[0][:40]!r}, which is not a number")
        if len(cells) != count or not cells:
            hint = "; write decimals with a point" if "," in text else ""
            raise self.error(name, f"has {len(cells)} values, but needs {count:g}{hint}")
        values = np.array([cell.lower().replace("d", "e") for cell in cells], float)
        if not np.isfinite(values).all():
            raise self.error(name, "is too large")
        return values

    def value(self, name: str, default: float | None = None) -> float:
        return float(self.row(name)[0]) if default is None or name in self else default

    def size(self, name: str) -> float:
        """The magnitude of a figure that cannot be zero. ROSCO's gains are negative."""
        if not (value := abs(self.value(name))):
            raise self.error(name, "is zero")
        return value

    def table(self, count: str, axis: str, *names: str) -> list[Floats]:
        rows = [self.row(name, self.value(count)) for name in (axis, *names)]
        if np.any(np.diff(rows[0]) <= 0):
            raise self.error(axis, "must rise")
        return rows


def read_discon(path: Path) -> Discon:
    """What the turbine model has a place for. The notes name what it has none for."""
    entries = _Entries(path)
    notes: list[str] = []
    gear, mode = entries.size("WE_GearboxRatio"), entries.value("VS_ControlMode")
    if entries.value("VS_FBP", 0) or not entries.value("PC_ControlMode"):
        raise InputError(f"{path}: is for fixed blades; only pitch-regulated turbines are known")
    keys = _pitch_loop(entries) | {
        "filter_corner": entries.size("F_LPFCornerFreq"),
        "pitch_rate": float(np.degrees(entries.size("PC_MaxRat"))),
        "max_torque": entries.size("VS_MaxTq"),
        "min_rotor_rpm": entries.value("VS_MinOMSpd") / gear * 30 / np.pi,
        "min_pitch": _min_pitch(entries, notes),
    }
    if mode >= 2:
        kp = entries.size("VS_KP")
        smoother = entries.value("SS_VSGain") if entries.value("SS_Mode", 0) else 0.0
        keys |= {"torque_kp": kp, "recovery_time": kp / entries.size("VS_KI")}
        keys["smoother_gain"] = smoother
    else:
        keys |= {"torque_gain": entries.size("VS_Rgn2K"), "recovery_time": 0.0}
    if mode > 2:
        notes.append("the speed reference is taken to follow the wind, as with VS_ControlMode = 2")
    if entries.value("PRC_Mode", 0) == 1:
        notes.append("the table of speeds of PRC_Mode = 1 is left out")
    return Discon(keys, entries.size("VS_RtPwr"), entries.size("PC_RefSpd"), gear, notes)


def _min_pitch(entries: _Entries, notes: list[str]) -> list[tuple[float, float]]:
    wind, pitch = np.zeros(1), np.array([entries.value("PC_FinePit")])
    if entries.value("PS_Mode", 0):
        wind, shaved = entries.table("PS_BldPitchMin_N", "PS_WindSpeeds", "PS_BldPitchMin")
        pitch = np.maximum(shaved, pitch)
    if pitch.min() < 0:
        notes.append(f"a least pitch of {np.degrees(pitch.min()):.2g}° is taken as 0°")
    return list(zip(wind.tolist(), np.degrees(np.maximum(pitch, 0)).tolist(), strict=True))


def _pitch_loop(entries: _Entries) -> dict[str, Any]:
    """Fit gain / (1 + pitch / halving) to both of ROSCO's gain schedules."""
    angles, *tables = entries.table("PC_GS_n", "PC_GS_angles", "PC_GS_KP", "PC_GS_KI")
    gains = -np.array([np.interp(np.radians(_FITTED_PITCHES), angles, row) for row in tables])
    if gains.mean(axis=1).min() <= 0:
        raise entries.error("PC_GS_KP", "and PC_GS_KI must be negative, as ROSCO's gains are")
    shapes = 1 / (1 + _FITTED_PITCHES / _HALVINGS[:, None])
    fitted = shapes @ gains.T / np.sum(shapes**2, axis=1)[:, None]
    misses = (fitted[..., None] * shapes[:, None] - gains) / gains.mean(axis=1)[:, None]
    best = int(np.sum(misses**2, axis=(1, 2)).argmin())
    kp, ki = fitted[best].tolist()
    return {"pitch_kp": kp, "pitch_ki": ki, "pitch_halving": float(_HALVINGS[best])}
