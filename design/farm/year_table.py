"""The `[year]` table of a farm file."""

from typing import Self

from pydantic import Field, field_validator, model_validator

from windmpc.design.readers.toml_table import TomlTable

Sectors = tuple[tuple[float, float, float, float], ...]
_RECORD_KEYS = "speed_column", "direction_column", "deviation_column", "unit"


def _column(what: str, example: str) -> str | None:
    about = f"the record's column of {what}, if it is not found"
    return Field(default=None, description=about, examples=[example])


class YearSettings(TomlTable):
    """The wind and the orders of a year, for `windmpc assess`."""

    sectors: Sectors = Field(
        default=(),
        max_length=360,
        description="the wind rose, in rows of [direction, frequency, Weibull A in m/s, Weibull k]",
    )
    record: str | None = Field(
        default=None,
        description="10-minute means at hub height, in place of sectors",
        examples=["mast_10min.csv"],
    )
    speed_column: str | None = _column("mean speeds", "Spd80m")
    direction_column: str | None = _column("directions", "Dir78m")
    deviation_column: str | None = _column("the speed's standard deviations", "Spd80mStd")
    unit: str | None = Field(
        default=None,
        description="of the record's speeds, if the file does not say",
        examples=["m/s"],
    )
    turbulence: float = Field(
        default=0.14,
        ge=0.02,
        le=0.25,
        description="IEC 61400-1's reference intensity, unless the record has deviations",
    )
    curtailed: float = Field(
        default=0.1, ge=0, le=1, description="share of the time at a steady, curtailed demand"
    )
    curtailed_to: float = Field(
        default=0.5, ge=0, le=1, description="that demand, as a share of the free power"
    )
    regulating: float = Field(
        default=0.2, ge=0, le=1, description="share of the time on a regulation signal"
    )
    regulating_at: float = Field(
        default=0.8, ge=0, le=1, description="its base, as a share of the free power"
    )
    regulating_by: float = Field(
        default=0.1, ge=0, le=0.5, description="its swing each way, as a share of the free power"
    )

    @field_validator("sectors")
    @classmethod
    def _check_sectors(cls, rows: Sectors) -> Sectors:
        for number, (direction, frequency, scale, shape) in enumerate(rows, 1):
            if not (0 <= direction <= 360 and frequency >= 0 and 1 <= scale <= 30):
                raise ValueError(
                    f"row {number} needs a direction of 0 to 360°, a frequency of 0 or more, and"
                    " an A of 1 to 30 m/s"
                )
            if not 0.8 <= shape <= 8:
                raise ValueError(f"row {number} needs a k of 0.8 to 8, which comes after A")
        if rows and not any(row[1] for row in rows):
            raise ValueError("every frequency is zero")
        if len({row[0] % 360 for row in rows}) < len(rows):
            raise ValueError("two rows have one direction")
        return rows

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if self.curtailed + self.regulating > 1 + 1e-9:
            raise ValueError("curtailed and regulating add up to more than the whole year, 1")
        if self.sectors and self.record:
            raise ValueError("give sectors or a record, not both")
        if not self.record and (idle := [key for key in _RECORD_KEYS if getattr(self, key)]):
            raise ValueError(f"{idle[0]} has no effect without record")
        return self
