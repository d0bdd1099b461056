"""Keeps what is slow to make between runs, in the user's cache folder."""

import dataclasses
import hashlib
import json
import os
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import Cost


def cache_folder() -> Path:
    base = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    folder = base / "graft" / "bench"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def digest(*parts: Path | str) -> str:
    """A short name that changes with any of the texts, or with the content of any of the files."""
    whole = hashlib.sha256()
    for part in parts:
        whole.update(part.read_bytes() if isinstance(part, Path) else f"{part}\0".encode())
    return whole.hexdigest()[:16]


def keep(name: str, make: Callable[[Path], Cost], scratch: Path, again: bool) -> tuple[Path, Cost]:
    """The folder that `make` filled, and what that cost. It runs only if the cache lacks `name`, or with `again`."""
    folder = cache_folder() / name
    record = folder.with_suffix(".json")
    if again or not (folder.exists() and record.exists()):
        fresh = Path(tempfile.mkdtemp(dir=scratch))
        cost = make(fresh)
        # The record is written last, so that a folder whose copying was interrupted is never used.
        record.unlink(missing_ok=True)
        shutil.copytree(fresh, folder, dirs_exist_ok=True)
        record.write_text(json.dumps(dataclasses.asdict(cost)))
    return folder, Cost(**json.loads(record.read_text()))
