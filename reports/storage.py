"""Files in the data folder. A file is there whole, or not at all."""

import hashlib
import os
import shutil
import tempfile
import time
from pathlib import Path
from uuid import UUID

from django.conf import settings

CACHE_DAYS = 14


def write_whole(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    descriptor, name = tempfile.mkstemp(dir=path.parent, suffix=".partial")
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)


def package_path(name: str) -> Path:
    return settings.DATA / "packages" / name


def keep(project_id: UUID, pdf: bytes) -> str:
    """Named by its content, so that a stored file is never overwritten with another."""
    name = f"{project_id}/{hashlib.sha256(pdf).hexdigest()}.pdf"
    write_whole(package_path(name), pdf)
    return name


def cache_folder(project_id: UUID) -> Path:
    return settings.DATA / "cache" / str(project_id)


def prune_cache(project_id: UUID) -> None:
    for path in cache_folder(project_id).glob("*"):
        try:
            if path.stat().st_mtime < time.time() - CACHE_DAYS * 86400:
                path.unlink()
        except FileNotFoundError:
            continue


def forget_project(project_id: UUID) -> None:
    for folder in (cache_folder(project_id), package_path(str(project_id))):
        shutil.rmtree(folder, ignore_errors=True)
