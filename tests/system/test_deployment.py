"""The compose file's own commands and settings, run as processes against PostgreSQL and Redis."""

import json
import re
import secrets
import shutil
import signal
import subprocess
from contextlib import ExitStack, contextmanager

import pytest
import yaml

from calcs.engine.design import samples
from tests.support.certificates import identity
from tests.support.server import (
    MANAGE,
    ROOT,
    Api,
    Server,
    environment,
    eventually,
    free_port,
    manage,
)
from tests.support.services import firm_services, needs_services

COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
SERVICES = COMPOSE["services"]
DOT_ENV = {
    "POSTGRES_PASSWORD": "unused",
    "PLUMBLINE_SECRET_KEY": secrets.token_urlsafe(50),
    "PLUMBLINE_HOSTS": "plumbline.example",
}
SUMMARY = {"depth": "summary", "justification": "An example."}


def settings_of(service, **overrides):
    def filled(text):
        return re.sub(r"\$\{(\w+):(?:\?|-([^}]*))\}", lambda m: DOT_ENV.get(m[1], m[2]), text)

    return environment(**{**{k: filled(v) for k, v in service["environment"].items()}, **overrides})


def test_the_compose_file_is_whole():
    for name, service in SERVICES.items():
        assert name == "migrate" or service["healthcheck"]["test"][0] == "CMD"
        assert set(service.get("depends_on", ())) <= SERVICES.keys()
        assert {volume.split(":")[0] for volume in service.get("volumes", ())} <= COMPOSE[
            "volumes"
        ].keys()
    assert re.findall(r"^USER (\w+)", (ROOT / "Dockerfile").read_text(), re.M) == ["plumbline"]


def test_docker_compose_accepts_the_file():
    if (
        not shutil.which("docker")
        or subprocess.run(["docker", "compose", "version"], capture_output=True).returncode
    ):
        pytest.skip("the Docker Compose client is not installed")
    subprocess.run(
        ["docker", "compose", "config", "--quiet"], cwd=ROOT, env=environment(**DOT_ENV), check=True
    )


def test_the_deployment_checks_are_clean(tmp_path):
    settings = settings_of(SERVICES["web"], PLUMBLINE_DATA=str(tmp_path))
    done = manage("check", "--deploy", "--fail-level", "WARNING", env=settings)
    assert done.returncode == 0, done.stderr


@contextmanager
def deployed(folder, services):
    """Only the addresses differ from the compose file's."""
    port = free_port()
    settings = settings_of(SERVICES["web"], PLUMBLINE_DATA=str(folder / "firm"), **services)

    def local(words):
        return [
            *MANAGE,
            *({"0.0.0.0": "127.0.0.1", "8000": str(port)}.get(w, w) for w in words[1:]),
        ]

    def healthy(name):
        command = local(SERVICES[name]["healthcheck"]["test"][1:])
        return not subprocess.run(command, env=settings, capture_output=True).returncode

    subprocess.run(
        local(SERVICES["migrate"]["command"]), env=settings, check=True, capture_output=True
    )
    with ExitStack() as stack:
        log = stack.enter_context((folder / "firm.log").open("wb"))
        for name in ("web", "runs", "pdfs"):
            process = subprocess.Popen(
                local(SERVICES[name]["command"]), env=settings, stdout=log, stderr=log
            )
            stack.callback(process.wait, 120)
            stack.callback(process.send_signal, signal.SIGTERM)
        eventually(lambda: healthy("web") and healthy("runs"))
        yield f"http://127.0.0.1:{port}", settings


class Proxied(Api):
    """Stands where the firm's HTTPS proxy would."""

    def __call__(self, method, path, expect=None, **options):
        self.session.headers["X-Forwarded-Proto"] = "https"
        return super().__call__(method, path.replace("https://", "http://"), expect, **options)


def read(api, path):
    response = api("GET", path)
    return response.content if path.endswith("pdf/") else response.json()


@needs_services
def test_a_laptop_moves_to_a_firm_server_and_work_goes_on(tmp_path):
    with Server(tmp_path) as laptop:
        api = laptop.api()
        project = api("POST", "projects/", json=samples.guide_roof()).json()["url"]
        package = api.finished(api("POST", project + "packages/", json=SUMMARY).json())
        api.sign(package, identity())
        paths = [
            url.removeprefix(api.root)
            for url in (project + "file/", package["pdf"], project + "history/")
        ]
        before = [read(api, path) for path in paths]
        laptop.manage("backup", tmp_path / "backup.zip")
        refused = manage("restore", tmp_path / "backup.zip", env=laptop.env)
        assert refused.returncode and "has accounts" in refused.stderr

    with firm_services() as services, deployed(tmp_path, services) as (url, settings):
        restored = manage("restore", tmp_path / "backup.zip", env=settings)
        assert restored.returncode == 0, restored.stderr
        firm = Proxied(url, api.session.headers["Authorization"].split()[1])
        assert [read(firm, path) for path in paths] == before
        assert Api(url, "").session.get(url, allow_redirects=False).status_code == 301

        project = firm("POST", "projects/", json=samples.office(30)).json()["url"]
        assert firm.finished(firm("POST", project + "runs/").json())["state"] == "done"
        package = firm.finished(firm("POST", project + "packages/", json=SUMMARY).json())
        firm.sign(package, identity())
        assert manage("backup", tmp_path / "again.zip", env=settings).returncode == 0

    records = [
        json.loads(line)
        for line in (tmp_path / "firm.log").read_text().splitlines()
        if line.startswith("{")
    ]
    assert any(record["message"] == "job done" and record["job"] for record in records)
    back = environment(PLUMBLINE_DATA=str(tmp_path / "back"))
    assert manage("restore", tmp_path / "again.zip", env=back).returncode == 0
    assert len(list((tmp_path / "back").rglob("*.pdf"))) == len(
        list((tmp_path / "firm/packages").rglob("*.pdf"))
    )
