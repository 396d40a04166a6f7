"""A real `serve`, with its broker and worker, on a data folder of its own."""

import contextlib
import os
import re
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import requests

from .certificates import PASSPHRASE

ROOT = Path(__file__).resolve().parents[2]
MANAGE = (sys.executable, str(ROOT / "manage.py"))


def environment(**extra):
    ours = ("DJANGO_", "PLUMBLINE_", "DATABASE_URL", "REDIS_URL")
    return {**{k: v for k, v in os.environ.items() if not k.startswith(ours)}, **extra}


def manage(*arguments, env=None, **options):
    command = [*MANAGE, *map(str, arguments)]
    return subprocess.run(
        command, env=env or environment(), capture_output=True, text=True, **options
    )


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def eventually(probe, seconds=300):
    """The limit only stops a hung test; it asserts nothing about speed."""
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.05)
    return found


class Api:
    def __init__(self, url, token):
        self.root = f"{url}/api/v1/"
        self.session = requests.Session()
        self.session.trust_env = False
        self.session.headers["Authorization"] = f"Bearer {token}"

    def __call__(self, method, path, expect=None, **options):
        url = path if path.startswith("http") else self.root + path
        response = self.session.request(method, url, timeout=120, **options)
        assert response.status_code == expect if expect else response.ok, response.text[:2000]
        return response

    def finished(self, job):
        def ended():
            state = self("GET", job["url"]).json()
            return state if state["state"] in ("done", "failed") else None

        return eventually(ended)

    def sign(self, package, identity, expect=201, passphrase=PASSPHRASE):
        upload = {"files": {"certificate": identity.p12}, "data": {"passphrase": passphrase}}
        return self("POST", package["url"] + "signatures/", expect, **upload)


class Server:
    def __init__(self, folder, command=MANAGE, **variables):
        self.folder, self.command, self.port = Path(folder), command, free_port()
        self.data, self.log = self.folder / "data", self.folder / "server.log"
        self.env = environment(PLUMBLINE_DATA=str(self.data), **variables)
        self.url = f"http://127.0.0.1:{self.port}"

    def start(self):
        seen = self.log.stat().st_size if self.log.exists() else 0
        with self.log.open("ab") as log:
            self.process = subprocess.Popen(
                [*self.command, "serve", "--port", str(self.port), "--workers", "2"],
                env=self.env, cwd=self.folder, stdout=log, stderr=log, start_new_session=True,
            )  # fmt: skip

        def ready():
            text = self.log.read_bytes()[seen:].decode()
            assert self.process.poll() is None, text
            return re.search(r"ready: (\S+)", text)

        self.link = eventually(ready)[1]
        return self

    def manage(self, *arguments):
        command = [*self.command, *map(str, arguments)]
        done = subprocess.run(
            command, env=self.env, cwd=self.folder, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def api(self, name="ser"):
        return Api(self.url, self.manage("add_user", name, "--print-token").splitlines()[-1])

    def processes(self):
        """{pid: command line} of its own process group."""
        listing = subprocess.check_output(
            ["ps", "-axww", "-o", "pid=,pgid=,stat=,args="], text=True
        )
        rows = (line.split(None, 3) for line in listing.splitlines())
        return {int(r[0]): r[3] for r in rows if int(r[1]) == self.process.pid and r[2][0] != "Z"}

    def kill(self, word=""):
        """Kills those of its processes whose command line holds the word."""
        chosen = [pid for pid, command in self.processes().items() if word in command]
        for pid in chosen:
            with contextlib.suppress(ProcessLookupError):
                os.kill(pid, signal.SIGKILL)
        return chosen

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
