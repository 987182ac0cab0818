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
