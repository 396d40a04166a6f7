"""`plumbline …` and `python manage.py …`."""

import io
import os
import secrets
import sys
import warnings

# These touch no database, broker or data folder.
STATELESS = {"calc", "design", "examples", "help", "sample", "schedule", "verify", "write_docs"}


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    # The matrices are tiny; BLAS threads would only fight the workers for cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if len(sys.argv) < 2 or sys.argv[1] in STATELESS or sys.argv[1].startswith("-"):
        os.environ.setdefault("PLUMBLINE_SECRET_KEY", secrets.token_urlsafe(50))
    # pyHanko's notice about an import of its own, which no user can act on.
    warnings.filterwarnings("ignore", "DSA is deprecated")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")

    from django.core.management import execute_from_command_line

    execute_from_command_line(sys.argv)
