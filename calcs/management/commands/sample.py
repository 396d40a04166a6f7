from argparse import ArgumentParser
from typing import Any

from ...engine.design import files, samples
from ...engine.design.model.project import MAX_SPANDRELS
from ...engine.errors import InputError
from ..base import FileCommand


class Command(FileCommand):
    help = "Prints a sample building as a project file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        which = parser.add_mutually_exclusive_group()
        which.add_argument("--spandrels", type=int, help="an office with this many, no two alike")
        which.add_argument("--name", choices=list(samples.SAMPLES), default="office")

    def handle(self, *args: Any, spandrels: int | None, name: str, **options: Any) -> None:
        if spandrels is not None and not 1 <= spandrels <= MAX_SPANDRELS:
            raise InputError("--spandrels", f"expected 1 to {MAX_SPANDRELS:,}")
        data = samples.office(spandrels) if spandrels else samples.SAMPLES[name].data()
        self.stdout.write(files.dumps(files.project_json(files.read_project(data))), ending="")
