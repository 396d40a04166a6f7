import os
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from calcs import jobs
from calcs.engine import registry
from calcs.engine.version import engine_version
from calcs.tasks import UPKEEP
from config.celery import app


class Command(BaseCommand):
    help = "Runs a Celery worker alone."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--queues", default="runs,pdfs", help="runs, pdfs, or both")
        parser.add_argument("--concurrency", type=int, default=2)

    def handle(self, *args: Any, queues: str, concurrency: int, **options: Any) -> None:
        # Loaded before the pool forks, so that no job pays for it.
        registry.calculators()
        engine_version()
        jobs.handlers()
        # The command line has already loaded Django; its checks are for `check --deploy`.
        os.environ.setdefault("CELERY_SKIP_CHECKS", "1")
        worker = app.Worker(
            hostname=f"worker-{os.getpid()}@{os.uname().nodename}",
            queues=[*queues.split(","), UPKEEP],
            concurrency=concurrency,
            quiet=True,
            without_gossip=True,
            without_mingle=True,
            without_heartbeat=True,
        )
        worker.start()
        raise SystemExit(worker.exitcode)
