import os
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from config.health import web_answers, worker_answers


class Command(BaseCommand):
    help = "Exits 0 if this host's web server, or this host's worker, answers."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("part", choices=["web", "worker"])
        parser.add_argument("--port", type=int, default=8000)

    def handle(self, *args: Any, part: str, port: int, **options: Any) -> None:
        if not (web_answers(port) if part == "web" else worker_answers(f"*@{os.uname().nodename}")):
            raise CommandError(f"The {part} does not answer.")
