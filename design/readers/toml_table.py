"""Base class of the tables in a farm file or a model file."""

from pydantic import BaseModel, ConfigDict


class TomlTable(BaseModel):
    """Immutable, with no unknown keys and no NaN or infinity."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)
