"""A folder of text files as a dict from relative path to text."""

from collections.abc import Mapping
from pathlib import Path

from windmpc import runtime

RUNTIME = Path(runtime.__file__).parent  # the hand-written C


def write_files(folder: Path, files: Mapping[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8", newline="\n")


def read_files(folder: Path) -> dict[str, str]:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in paths}
