"""The wind model file that `windmpc fit --out` writes and a farm file names."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Self

import numpy as np
import tomli_w
from pydantic import Field, model_validator

from windmpc.design.models.arma import MAX_ORDER, Arma
from windmpc.design.models.wind import WindBin
from windmpc.design.readers.toml import TomlFile, nearest
from windmpc.design.readers.toml_table import TomlTable

VERSION = 1
_PREAMBLE = '# Wind models written by `windmpc fit`. In a farm file: [wind] model = "this file".\n'


class _Bin(TomlTable):
    column: str
    mean: float = Field(gt=0, le=75)
    turbulence_intensity: float = Field(gt=0, le=100)
    samples: int = Field(ge=1)
    ar: tuple[float, ...] = Field(min_length=1, max_length=MAX_ORDER)
    ma: tuple[float, ...] = Field(max_length=MAX_ORDER - 1)
    variance: float = Field(gt=0, le=1e4)

    @model_validator(mode="after")
    def _check_roots(self) -> Self:
        for tail, quality in ((np.negative(self.ar), "stationary"), (self.ma, "invertible")):
            if np.any(np.abs(np.roots(np.r_[1.0, tail])) >= 1):
                raise ValueError(f"the model is not {quality}; write it again with `windmpc fit`")
        return self


class _ModelFile(TomlTable):
    version: int = Field(ge=1)
    source: str = ""
    bins: tuple[_Bin, ...] = Field(min_length=1)


def model_text(source: str, models: Mapping[str, Sequence[WindBin]]) -> str:
    """The file for some columns' models, fitted to the record called `source`."""
    bins = [
        _Bin(
            column=column,
            mean=b.mean,
            turbulence_intensity=b.turbulence_intensity,
            samples=b.samples,
            ar=b.arma.ar,
            ma=b.arma.ma,
            variance=b.arma.variance,
        )
        for column, model in models.items()
        for b in model
    ]
    file = _ModelFile(version=VERSION, source=source, bins=tuple(bins))
    return _PREAMBLE + tomli_w.dumps(file.model_dump(mode="json"))


def read_model(path: Path, column: str | None = None) -> tuple[WindBin, ...]:
    """The bins of the file's only column, or of the named one if it has several."""
    file = TomlFile(path)
    bins = file.validate(_ModelFile, VERSION).bins
    names = list(dict.fromkeys(b.column for b in bins))
    if len(names) > 1:
        if column is None:
            problem = f"holds several columns; set [wind] column to one of {', '.join(names)}"
            raise file.error((), problem)
        same = [name for name in names if name.casefold() == column.casefold()]
        if column not in names and len(same) != 1:
            raise file.error((), f"has no column {column!r}; {nearest(column, names)}")
        names = [column] if column in names else same
    return tuple(
        WindBin(b.mean, b.turbulence_intensity, b.samples, Arma(b.ar, b.ma, b.variance))
        for b in bins
        if b.column == names[0]
    )
