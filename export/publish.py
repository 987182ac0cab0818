"""Write a package's folder whole or not at all, and never over a user's files."""

import hashlib
import json
import os
import shutil
from pathlib import Path

from windmpc.codegen.files import write_files
from windmpc.codegen.programs import Files
from windmpc.design.errors import InputError

MANIFEST = "manifest.json"


def check_destination(folder: Path) -> None:
    """Accept only a new folder, an empty one, or an earlier export that nobody has changed."""
    target = Path(os.path.realpath(folder))
    try:
        problem = _problem(target)
    except OSError as error:
        problem = str(error.strerror or error)
    if problem:
        raise InputError(f"cannot export to {folder}: {problem}")


def publish(folder: Path, files: Files) -> None:
    """Write `files` beside the destination, then swap them in."""
    check_destination(folder)
    target = Path(os.path.realpath(folder))
    new, old = (target.with_name(f".windmpc-{os.urandom(6).hex()}") for _ in range(2))
    try:
        try:
            write_files(new, files)
            if target.exists():
                shutil.copymode(target, new)
                target.rename(old)
            new.rename(target)
        finally:
            if old.exists() and not target.exists():
                old.rename(target)
            for leftover in (new, old):
                shutil.rmtree(leftover, ignore_errors=True)
    except OSError as error:
        raise InputError(f"cannot export to {folder}: {error.strerror or error}") from error


def _problem(target: Path) -> str | None:
    if Path.cwd().is_relative_to(target):
        return "the folder is replaced whole, so it cannot hold the current one; name a new folder"
    above = next(parent for parent in target.parents if parent.exists())
    if not above.is_dir():
        return f"{above} is a file, not a folder"
    if not os.access(above, os.W_OK | os.X_OK):
        return f"the folder {above} is read-only; choose another"
    if not target.exists():
        return None
    if not target.is_dir():
        return "it is a file; name a folder"
    digests = _listed_digests(target)
    for path in sorted(target.rglob("*")):
        name = path.relative_to(target).as_posix()
        ours = name in digests or (name == MANIFEST and bool(digests))
        if path.is_symlink() or not (path.is_dir() or (ours and path.is_file())):
            return f"it holds {name}, which no export wrote; move that away or name a new folder"
        if name in digests and hashlib.sha256(path.read_bytes()).hexdigest() != digests[name]:
            return f"{name} was changed after the last export; move it away or name a new folder"
    return None


def _listed_digests(target: Path) -> dict[str, str]:
    if not (target / MANIFEST).is_file():
        return {}
    try:
        manifest = json.loads((target / MANIFEST).read_bytes())
        if manifest["generator"] != "windmpc":
            return {}
        return {name: entry["sha256"] for name, entry in manifest["files"].items()}
    except (ValueError, LookupError, TypeError, AttributeError):
        return {}
