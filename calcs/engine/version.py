"""The engine version: a digest of its source and shape data, so that a corrected formula never
reuses an old result."""

import hashlib
from functools import cache
from pathlib import Path

from . import sections


def digest_files(*groups: tuple[Path, str]) -> str:
    """Of the files that match each (folder, pattern). Line endings do not count."""
    digest = hashlib.sha256()
    for folder, pattern in groups:
        for path in sorted(folder.rglob(pattern), key=Path.as_posix):
            digest.update(path.relative_to(folder).as_posix().encode())
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]


@cache
def engine_version() -> str:
    return digest_files((Path(__file__).parent, "*.py"), (sections.data_folder(), "*.csv"))
