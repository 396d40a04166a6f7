import gc
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from calcs.engine.design import files
from calcs.engine.design.resolve import resolve
from calcs.engine.design.run import check_all, overview
from calcs.engine.errors import InputError
from calcs.engine.schema import validate
from calcs.management.base import FileCommand, read_file

from ...storage import write_whole


def _write(path: Path, content: bytes, flag: str) -> None:
    try:
        write_whole(path, content)
    except OSError as error:
        raise InputError(flag, f"cannot write {path}: {error.strerror}") from None


@contextmanager
def _collecting_rarely() -> Iterator[None]:
    """Inputs and summaries hold no cycles, so the collector would only walk them over and over."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


class Command(FileCommand):
    help = "Checks a project file. Exits 0, 1 if something does not pass, or 2 on bad input."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("project", help="a project file, or - for standard input")
        parser.add_argument("--optimize", action="store_true", help="size it first")
        parser.add_argument("--limits", default="{}", metavar="JSON", help="a sizing request")
        parser.add_argument("--save", type=Path, metavar="OUT", help="write the project, as sized")
        parser.add_argument("--pdf", type=Path, metavar="OUT", help="also write a package")
        parser.add_argument(
            "--depth", choices=["summary", "governing", "full"], default="governing"
        )
        parser.add_argument("--jobs", type=int, default=1, metavar="N", help="processes to use")

    def handle(self, *args: Any, project: str, pdf: Path | None, jobs: int, **options: Any) -> None:
        if not 1 <= jobs <= 256:
            raise InputError("--jobs", "expected 1 to 256")
        file = files.read_project(files.load_json(read_file(project)))
        if options["optimize"]:
            from calcs.engine.design import sizing

            request = validate(sizing.SizingRequest, files.load_json(options["limits"]))
            request.check(file)
            proposal = sizing.size(file, request, jobs)
            file = sizing.applied(file, proposal)
        if options["save"]:
            _write(options["save"], files.dumps(files.project_json(file)).encode(), "--save")
        items = resolve(file)
        with _collecting_rarely():
            summaries = check_all(items, jobs, brief=not pdf)
        if pdf:
            from ...package.offline import build  # slow to import, and often not wanted

            _write(pdf, build(file, items, summaries, options["depth"], jobs), "--pdf")
        outcome = overview(items, summaries)
        if options["optimize"]:
            outcome["sizing"] = proposal
        self.print_json(outcome)
        if outcome["status"] != "pass":
            raise SystemExit(1)
