from typing import Any

from ...engine.examples import all_examples
from ..base import FileCommand


class Command(FileCommand):
    help = "Runs every shipped worked example through the calculators, and prints a line for each."

    def handle(self, *args: Any, **options: Any) -> None:
        for example in all_examples():
            values = {read.name: value for read, value in example.results()}
            self.print_json({"id": example.id, "values": values})
