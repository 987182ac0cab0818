"""A build cache that many processes can share."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from filelock import FileLock
from platformdirs import user_cache_path

from windmpc.design.errors import ToolchainError


def cached_directory(name: str, key: Iterable[str], build: Callable[[Path], object]) -> Path:
    """The folder for this key, which `build` fills if it is not there yet.

    One process builds while the others wait, and a folder appears whole or not at all.
    `WINDMPC_CACHE` moves the cache.
    """
    digest = hashlib.sha256()
    for part in key:
        digest.update(hashlib.sha256(part.encode()).digest())
    root = Path(os.environ.get("WINDMPC_CACHE") or user_cache_path("windmpc")).absolute()
    folder = root / f"{name}-{digest.hexdigest()[:20]}"
    if folder.is_dir():
        return folder
    try:
        root.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(prefix=".draft-", dir=root))
    except OSError as error:
        raise ToolchainError(
            f"cannot write to the build cache {root}: {error.strerror}."
            " Set WINDMPC_CACHE to a folder that you can write to."
        ) from error
    try:
        with FileLock(f"{folder}.lock"):
            if not folder.is_dir():
                build(draft)
                draft.rename(folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return folder
