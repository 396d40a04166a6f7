import json
import os
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

from calcs.engine.design import samples
from tests.support.server import MANAGE, environment


class Row(NamedTuple):
    work: str
    measured: str
    target: str = ""
    met: bool | None = None


class Usage(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def command(*arguments):
    """Runs `manage.py`, and gives what it and its children used."""
    started = time.perf_counter()
    process = subprocess.Popen(
        [*MANAGE, *map(str, arguments)], env=environment(), stdout=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    assert process.returncode in (0, 1)
    return Usage(
        usage.ru_utime + usage.ru_stime, time.perf_counter() - started, usage.ru_maxrss / 1024
    )


def office_file(folder, count):
    path = folder / f"office-{count}.json"
    path.write_text(json.dumps(samples.office(count)))
    return path


def timed(api, path, body=None):
    """Wall time from the request until the job is done, polling lightly."""
    started = time.perf_counter()
    job = api("POST", path, json=body or {}).json()
    while job["state"] not in ("done", "failed"):
        time.sleep(0.1)
        job = api("GET", job["url"]).json()
    assert job["state"] == "done", job
    return time.perf_counter() - started, job


def peak_megabytes(server):
    """Of its largest process so far. Linux only."""
    statuses = (Path(f"/proc/{pid}/status").read_text() for pid in server.processes())
    return max(int(status.split("VmHWM:")[1].split()[0]) for status in statuses) / 1024
