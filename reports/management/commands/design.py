import multiprocessing
import tempfile
from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any, get_args

from calcs.engine.design import files
from calcs.engine.design.resolve import resolve
from calcs.engine.design.run import check_all, overview
from calcs.engine.errors import InputError
from calcs.management.base import FileCommand, read_file

from ...package.assemble import as_draft, assemble
from ...package.parts import Depth, Package, Part, TitleBlock
from ...package.render import rendered
from ...packages import DEFAULT_TITLE
from ...storage import write_whole

_parts: list[Part] = []


def _render(cache: Path, number: int) -> None:
    rendered(cache, _parts[number].key, _parts[number].html)


def _build(package: Package, jobs: int) -> bytes:
    """A draft, unless everything passes: only a project records a justification."""
    with tempfile.TemporaryDirectory() as folder:
        cache, _parts[:] = Path(folder), package.parts
        if jobs > 1:
            with multiprocessing.get_context("fork").Pool(jobs) as pool:
                pool.starmap(_render, [(cache, n) for n in range(len(_parts))], chunksize=1)
        pdf = assemble(package, cache)
        return pdf if set(dict(package.counts)) == {"pass"} else as_draft(pdf, cache)


class Command(FileCommand):
    help = "Checks a project file. Exits 0, 1 if something does not pass, or 2 on bad input."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("project", help="a project file, or - for standard input")
        parser.add_argument("--pdf", type=Path, metavar="OUT", help="also write a package")
        parser.add_argument("--depth", choices=get_args(Depth), default="governing")
        parser.add_argument("--jobs", type=int, default=1, metavar="N", help="processes to use")

    def handle(self, *args: Any, project: str, pdf: Path | None, jobs: int, **options: Any) -> None:
        if not 1 <= jobs <= 256:
            raise InputError("--jobs", "expected 1 to 256")
        file = files.read_project(files.load_json(read_file(project)))
        items = resolve(file)
        summaries = check_all(items, jobs)
        if pdf:
            today = str(date.today())
            block = TitleBlock(DEFAULT_TITLE, today, revisions=[(1, today, "", "")])
            content = _build(Package(file, items, summaries, block, options["depth"]), jobs)
            try:
                write_whole(pdf, content)
            except OSError as error:
                raise InputError("--pdf", f"cannot write {pdf}: {error.strerror}") from None
        outcome = overview(items, summaries)
        self.print_json(outcome)
        if outcome["status"] != "pass":
            raise SystemExit(1)
