import os
import platform
import sys
import tempfile
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from . import checks, clients, packages

BENCHMARKS = {
    "checks": checks.load_path,
    "sizing": checks.sizing,
    "workers": checks.workers,
    "packages": packages.packages,
    "pages": clients.pages,
    "load": clients.load,
}

print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
print("| Work | Measured | Target | Met |\n|---|---|---|---|")
missed = False
for name in sys.argv[1:] or BENCHMARKS:
    with tempfile.TemporaryDirectory() as folder:
        for work, measured, target, met in BENCHMARKS[name](Path(folder)):
            print(
                f"| {work} | {measured} | {target} | {({True: 'yes', False: 'no'}).get(met, '')} |",
                flush=True,
            )
            missed |= met is False
sys.exit(missed)
