from argparse import ArgumentParser
from typing import Any

from calcs.management.base import FileCommand, read_file

from ...tables.schedule import read_schedule, schedule_json


class Command(FileCommand):
    help = "Shows how a CSV or XLSX schedule is read. Exits 2 with row, column and cause if it cannot be."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file")
        parser.add_argument("--encoding", help="of a text file, where it cannot be told")
        parser.add_argument("--sheet", help="of a workbook, where several hold a schedule")

    def handle(self, *args: Any, file: str, **options: Any) -> None:
        table = read_schedule(read_file(file), encoding=options["encoding"], sheet=options["sheet"])
        self.print_json(schedule_json(table))
