from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from config.backups import back_up


class Command(BaseCommand):
    help = "Writes the database and every package to one archive. Safe beside a running server."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("archive", type=Path)

    def handle(self, *args: Any, archive: Path, **options: Any) -> None:
        try:
            back_up(archive)
        except OSError as error:
            raise CommandError(f"{archive} was not written: {error.strerror}") from None
