import warnings
from argparse import ArgumentParser
from typing import Any

import waitress
from django.conf import settings
from django.core.management.base import BaseCommand
from django.core.wsgi import get_wsgi_application


class Command(BaseCommand):
    help = "Runs the web server alone."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--threads", type=int, default=8)

    def handle(self, *args: Any, host: str, port: int, threads: int, **options: Any) -> None:
        warnings.filterwarnings("ignore", "No directory at")  # static files come from the apps
        waitress.serve(
            get_wsgi_application(),
            host=host,
            port=port,
            threads=threads,
            ident="",
            max_request_body_size=settings.MAX_REQUEST + 2**20,
            # A signing request stays in memory.
            inbuf_overflow=2 * settings.MAX_SIGNING_REQUEST,
            clear_untrusted_proxy_headers=not settings.HTTPS,
            _quiet=True,
        )
