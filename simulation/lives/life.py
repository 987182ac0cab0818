"""A life: the tables of a farm file, and the seed of its wind."""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tomli_w

from windmpc.design.farm.description import Farm

Table = dict[str, Any]


@dataclass(frozen=True)
class Life:
    tables: dict[str, Table]
    seed: int

    @property
    def text(self) -> str:
        return f"# windmpc simulate FILE --seed {self.seed}\n{tomli_w.dumps(self.tables)}"

    def farm(self) -> Farm:
        """Raises `InputError` as any farm file may."""
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / f"life-{self.seed}.toml"
            path.write_text(self.text, "utf-8")
            return Farm.load(path)


def scale_orders(tables: dict[str, Table], factor: float) -> None:
    """In place: every power that is meant for the whole farm."""
    for table in (tables["demand"], tables.get("grid", {})):
        table |= {key: round(factor * mw, 3) for key, mw in table.items() if key.endswith("_mw")}
    for row in tables["demand"].get("steps", []):
        row[1] = round(factor * row[1], 3)
    for episode in tables["simulation"]["episodes"]:
        subject = episode["signal"] if episode["kind"] == "jitter" else episode["kind"]
        if subject in ("demand", "reserve", "export_limit"):
            episode["value"] = round(factor * episode["value"], 5)
