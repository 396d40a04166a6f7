"""The reference shelf. Sweeps that read it are skipped where it is absent."""

import json
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[3] / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the reference shelf is absent")


def cases():
    files = sorted((SHARED / "cases").glob("*.json"))
    return {case["id"]: case for file in files for case in json.loads(file.read_text("utf-8"))}
