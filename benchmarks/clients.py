"""The server under its users, on loopback."""

import re
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import requests

from calcs.engine.design import samples
from tests.support.server import Api, Server
from tests.support.services import POSTGRES, REDIS, firm_services

from .measuring import Row, timed

CLIENTS, ROUNDS, PAUSE = 20, 10, 0.25


def pages(folder):
    with Server(folder) as server, requests.Session() as browser:
        browser.trust_env = False
        token = re.search(r'csrfmiddlewaretoken" value="(\w+)', browser.get(server.link).text)[1]
        browser.post(
            server.link,
            {"username": "ser", "password": "plumb and level 22", "csrfmiddlewaretoken": token},
        )
        api = Api(server.url, "")
        api.session = browser
        browser.headers["X-CSRFToken"] = browser.cookies["csrftoken"]
        project = api("POST", "projects/", json=samples.office(2000)).json()["url"]
        timed(api, project + "runs/")
        spandrel = api("GET", project + "spandrels/").json()["results"][-1]["url"]
        times = []
        for name, url in (
            ("overview", project),
            ("schedule", project + "spandrels/"),
            ("spandrel", spandrel),
        ):
            seconds = [
                api("GET", url.replace("/api/v1", "")).elapsed.total_seconds() for _ in range(5)
            ]
            times.append(f"{name} {statistics.median(seconds) * 1e3:.0f} ms")
    yield Row("Pages of a 2,000-spandrel project", ", ".join(times))


def _client(api, project, own, common):
    """Reads, edits a spandrel of its own, and adds to a tally that all the clients fight over."""
    seconds, errors = [], 0

    def send(method, url, **options):
        nonlocal errors
        response = api.session.request(method, url, timeout=120, **options)
        seconds.append(response.elapsed.total_seconds())
        errors += response.status_code not in (200, 412)
        time.sleep(PAUSE)
        return response

    tallied = 0
    for number in range(ROUNDS):
        send("GET", project + "results/")
        send("PATCH", own, json={"note": str(number + 1)})
        seen = send("GET", common)
        change = {
            "json": {"note": str(int(seen.json()["note"] or 0) + 1)},
            "headers": {"If-Match": seen.headers["ETag"]},
        }
        tallied += send("PATCH", common, **change).ok
    return seconds, errors, tallied


def _load(folder, name, services):
    folder.mkdir()
    with services as variables, Server(folder, **variables) as server:
        api = server.api()
        token = api.session.headers["Authorization"].split()[1]
        project = api("POST", "projects/", json=samples.office(2000)).json()["url"]
        common, *own = (
            row["url"]
            for row in api("GET", project + "spandrels/").json()["results"][: CLIENTS + 1]
        )
        api("PATCH", common, json={"note": ""})
        run = api("POST", project + "runs/").json()
        with ThreadPoolExecutor(CLIENTS) as pool:
            found = list(
                pool.map(lambda url: _client(Api(server.url, token), project, url, common), own)
            )
        errors = sum(client[1] for client in found) + (api.finished(run)["state"] != "done")
        lost = sum(api("GET", url).json()["note"] != str(ROUNDS) for url in own)
        lost += sum(client[2] for client in found) - int(api("GET", common).json()["note"])
    seconds = [value for client in found for value in client[0]]
    p95 = statistics.quantiles(seconds, n=20)[-1]
    measured = (
        f"{len(seconds)} requests, 95th percentile {p95:.2f} s; {errors} errors, {lost} lost writes"
    )
    return Row(
        f"{CLIENTS} clients during a run, {name}",
        measured,
        "No error or loss",
        not errors and not lost,
    )


def load(folder):
    yield _load(folder / "laptop", "SQLite and Valkey", nullcontext({}))
    if POSTGRES and REDIS:
        yield _load(folder / "firm", "PostgreSQL and Redis", firm_services())
