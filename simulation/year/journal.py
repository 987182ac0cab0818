"""Results that are kept as they come, so that a study goes on where it was stopped."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from windmpc.design.errors import ToolchainError

_Job = TypeVar("_Job")


class Journal:
    """A line of JSON for each job. A line that was cut short is passed over."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._known: dict[str, Any] = {}
        with suppress(FileNotFoundError):
            for line in path.read_text("utf-8", errors="replace").splitlines():
                with suppress(ValueError, TypeError):
                    name, self._known[name] = json.loads(line)

    def missing(self, jobs: Mapping[str, _Job]) -> dict[str, _Job]:
        return {name: job for name, job in jobs.items() if name not in self._known}

    def results(
        self, jobs: Mapping[str, _Job], run: Callable[[Sequence[_Job]], Iterator[Any]]
    ) -> list[Any]:
        """In the order of `jobs`. Those that are not known are `run`."""
        if new := self.missing(jobs):
            for name, result in zip(new, run(list(new.values())), strict=True):
                self._keep(name, result)
        return [self._known[name] for name in jobs]

    def _keep(self, name: str, result: Any) -> None:
        self._known[name] = result
        try:
            with self._path.open("a", encoding="utf-8") as file:
                file.write(f"\n{json.dumps([name, result])}")
        except OSError as error:
            raise ToolchainError(f"cannot write {self._path}: {error.strerror}") from error
