from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from ...reference import PAGES
from ..base import FileCommand


class Command(FileCommand):
    help = "Writes the manual's pages that are generated from the code."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", nargs="?", type=Path, default=Path("docs/reference"))

    def handle(self, *args: Any, folder: Path, **options: Any) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        for name, write in PAGES.items():
            (folder / name).write_text(write(), encoding="utf-8")
