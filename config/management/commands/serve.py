import fcntl
import os
import socket
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError, connections

from calcs import jobs
from config.health import web_answers
from config.launcher import Supervisor, broker_command, own_command
from projects.accounts import first_account_link


def _broker_listens() -> bool:
    with socket.socket(socket.AF_UNIX) as probe:
        return probe.connect_ex(str(settings.BROKER_SOCKET)) == 0


class Command(BaseCommand):
    help = "Migrates, then runs the web server, broker and workers on loopback until stopped."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=min(max(os.cpu_count() or 2, 2), 4))

    def handle(self, *args: Any, port: int, workers: int, **options: Any) -> None:
        settings.DATA.mkdir(mode=0o700, parents=True, exist_ok=True)
        with (settings.DATA / "serve.lock").open("w") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except OSError:
                raise CommandError(f"Plumbline is already serving {settings.DATA}.") from None
            try:
                socket.create_server(("127.0.0.1", port)).close()
            except (OSError, OverflowError) as error:
                raise CommandError(f"Port {port} cannot be used ({error}). Try --port.") from None
            supervisor = Supervisor()
            try:
                self._serve(supervisor, port, workers)
            finally:
                supervisor.stop()

    def _serve(self, supervisor: Supervisor, port: int, workers: int) -> None:
        if not settings.REDIS_URL:
            supervisor.start("broker", broker_command())
        try:
            call_command("migrate", verbosity=0)
        except DatabaseError as error:
            raise CommandError(f"The database cannot be used: {error}") from None
        jobs.requeue_unfinished()
        link = first_account_link()
        connections.close_all()
        if not settings.REDIS_URL:
            supervisor.wait_until(_broker_listens, "The broker")
        supervisor.start("worker", own_command("worker", "--concurrency", str(workers)))
        supervisor.start("web server", own_command("web", "--port", str(port)))
        supervisor.wait_until(lambda: web_answers(port), "The database, broker or worker")
        if not supervisor.stopping:
            self.stdout.write(f"Data folder: {settings.DATA}")
            self.stdout.write(f"Plumbline is ready: http://127.0.0.1:{port}{link or '/'}")
            self.stdout.flush()
        supervisor.watch()
