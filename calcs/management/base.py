"""What the file commands share."""

import json
import sys
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from ..engine.errors import InputError

BAD_INPUT = 2


class FileCommand(BaseCommand):
    """Needs no database or broker. Bad input exits 2, naming the cause."""

    requires_system_checks: list[str] = []

    def execute(self, *args: Any, **options: Any) -> Any:
        try:
            return super().execute(*args, **options)
        except InputError as error:
            raise CommandError("\n".join(map(str, error.problems)), returncode=BAD_INPUT) from None
        except BrokenPipeError:
            raise SystemExit(0) from None

    def print_json(self, data: Any) -> None:
        self.stdout.write(json.dumps(data, ensure_ascii=False, allow_nan=False))


def read_file(name: str) -> bytes:
    """`-` is standard input."""
    try:
        return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        raise InputError(None, f"cannot read {name}: {error.strerror}") from None
