from argparse import ArgumentParser
from typing import Any

from django.core.management.base import CommandError

from calcs.engine.errors import InputError
from calcs.management.base import FileCommand, read_file

from ...verification import EXIT_CODES, read_certificates, verify


class Command(FileCommand):
    help = (
        "Checks a package's signatures and recomputes its results. Exits 0 if all is well; 3 if "
        "it is intact but untrusted, or another engine gives other results; otherwise 1."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("pdf")
        parser.add_argument("--trust", action="append", default=[], metavar="CERT.pem")

    def handle(self, *args: Any, pdf: str, trust: list[str], **options: Any) -> None:
        try:
            trusted = [c for name in trust for c in read_certificates(read_file(name), name)]
            report = verify(read_file(pdf), trusted)
        except InputError as error:
            raise CommandError(str(error), returncode=1) from None
        self.print_json(report.as_json())
        if code := EXIT_CODES[report.verdict]:
            raise SystemExit(code)
