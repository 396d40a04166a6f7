import json
from argparse import ArgumentParser
from typing import Any

from ...engine import registry
from ...engine.design.files import load_json
from ...engine.errors import InputError
from ..base import FileCommand, read_file


def _answer(line: bytes, steps: bool) -> dict[str, Any]:
    request = load_json(line)
    if not isinstance(request, dict):
        raise InputError(None, "expected an object with “calculator” and “inputs”")
    for name in ("calculator", "inputs"):
        if name not in request:
            raise InputError(name, "is required")
    for name in request.keys() - {"calculator", "inputs"}:
        raise InputError(name, "unknown field; expected only “calculator” and “inputs”")
    if not isinstance(request["inputs"], dict):
        raise InputError("inputs", "expected an object")
    return registry.calculate(request["calculator"], request["inputs"], record=steps).as_json()


class Command(FileCommand):
    help = 'Reads JSON Lines of {"calculator": …, "inputs": {…}} and prints one result a line.'

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="a file, or - for standard input")
        parser.add_argument("--steps", action="store_true", help="add the working")

    def handle(self, *args: Any, file: str, steps: bool, **options: Any) -> None:
        content = read_file(file)
        if not (encoding := json.detect_encoding(content)).startswith("utf-8"):
            content = content.decode(encoding, "replace").encode()
        for line in content.removeprefix(b"\xef\xbb\xbf").splitlines():
            if line.strip():
                try:
                    self.print_json(_answer(line, steps))
                except InputError as error:
                    self.print_json({"error": error.as_json()})
