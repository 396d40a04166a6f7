"""Real processes are killed mid-job. Every accepted job must finish, once, and whole."""

import io
import os
import signal
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pikepdf
import pytest
import requests
from celery import Celery

from calcs.engine.design import samples
from config.data_folder import broker_socket
from tests.support.server import Api, Server, eventually

COUNT = 240


@pytest.fixture(scope="module")
def api(server):
    return server.api()


def query(server, sql, *values):
    with closing(sqlite3.connect(server.data / "plumbline.sqlite3", timeout=60)) as database:
        return database.execute(sql, values).fetchall()


def freeze_in(server, handler):
    """Stops the workers at a moment when one of them is inside such a step."""
    workers = [pid for pid, command in server.processes().items() if " worker " in command]
    running = "SELECT id FROM calcs_step WHERE state = 'running' AND handler = ?"

    def caught():
        if not query(server, running, handler):
            return False
        for pid in workers:
            os.kill(pid, signal.SIGSTOP)
        if query(server, running, handler):
            return True
        for pid in workers:
            os.kill(pid, signal.SIGCONT)
        return False

    eventually(caught)


def new_project(api, count=COUNT):
    return api("POST", "projects/", json=samples.office(count)).json()


def assert_run_is_whole(server, api, project, run):
    run = api.finished(run)
    assert (run["state"], sum(run["counts"].values())) == ("done", COUNT)
    assert run["progress"] == {"done": COUNT, "total": COUNT}
    stored = query(
        server, "SELECT count(*) FROM calcs_result WHERE scope = ?", project["id"].replace("-", "")
    )
    assert stored == [(COUNT,)]


def assert_package_is_whole(api, package):
    package = api.finished(package)
    assert (
        package["state"] == "done" and package["progress"]["done"] == package["progress"]["total"]
    )
    with pikepdf.open(io.BytesIO(api("GET", package["pdf"]).content)) as pdf:
        assert not pdf.check_pdf_syntax() and len(pdf.pages) > 6


def test_a_worker_killed_mid_run_and_mid_pdf(server, api):
    small = api("POST", "projects/", json=samples.guide_roof()).json()
    package = api("POST", small["url"] + "packages/", json={"marks": ["EX-6.1"]}).json()
    freeze_in(server, "package.render")
    assert server.kill(" worker ")
    project = new_project(api)
    run = api("POST", project["url"] + "runs/").json()
    eventually(lambda: api.session.get(server.url + "/healthz").ok)
    freeze_in(server, "run.check")
    assert server.kill(" worker ")
    assert_run_is_whole(server, api, project, run)
    assert_package_is_whole(api, package)


def test_a_job_accepted_while_the_broker_is_down(server, api):
    project = new_project(api)
    os.kill(server.process.pid, signal.SIGSTOP)  # so that it cannot restart the broker yet
    try:
        assert server.kill("valkey-server")
        eventually(lambda: api.session.get(server.url + "/healthz").status_code == 503)
        run = api("POST", project["url"] + "runs/", 202).json()
    finally:
        os.kill(server.process.pid, signal.SIGCONT)
    assert_run_is_whole(server, api, project, run)


def test_everything_killed_then_started_again(server, api):
    project = new_project(api)
    run = api("POST", project["url"] + "runs/").json()
    freeze_in(server, "run.check")
    os.killpg(server.process.pid, signal.SIGKILL)
    server.process.wait()
    with pytest.raises(requests.ConnectionError):
        api("GET", run["url"])
    server.start()
    assert_run_is_whole(server, api, project, run)


def test_steps_delivered_twice_and_an_edit_during_the_run(server, api):
    project = new_project(api)
    last = api("GET", project["url"] + "spandrels/", params={"page_size": 1, "page": COUNT}).json()[
        "results"
    ][0]
    run = api("POST", project["url"] + "runs/").json()
    api("PATCH", last["url"], json={"Fy": "55 ksi"})
    with Celery(broker=f"redis+socket://{broker_socket(server.data)}", set_as_current=False) as app:
        app.conf.broker_transport_options = {"global_keyprefix": "plumbline:"}
        steps = eventually(
            lambda: query(server, "SELECT id FROM calcs_step WHERE handler = 'run.check'")
        )
        for (step,) in steps * 2:
            app.send_task("plumbline.perform", [step], queue="runs")
    assert_run_is_whole(server, api, project, run)
    stale = api("GET", project["url"] + "results/", params={"status": "stale"}).json()["results"]
    assert last["mark"] in [row["mark"] for row in stale] and len(stale) <= 2


def test_of_edits_on_the_same_version_exactly_one_is_saved(server, api):
    spandrel = api("GET", new_project(api, 4)["url"] + "spandrels/").json()["results"][0]
    token = api.session.headers["Authorization"].split()[1]

    def edit(number):
        change = {"json": {"note": f"client {number}"}, "headers": {"If-Match": '"1"'}}
        return Api(server.url, token).session.patch(spandrel["url"], **change).status_code

    with ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(edit, range(6)))
    assert sorted(statuses) == [200, 412, 412, 412, 412, 412]
    assert api("GET", spandrel["url"]).json()["note"] == f"client {statuses.index(200)}"


def test_a_write_that_runs_out_of_space(tmp_path):
    """The packages folder is a real, tiny file system."""
    folder = tmp_path / "data" / "packages"
    folder.mkdir(parents=True)

    def mount(options):
        return subprocess.run(
            ["mount", "-t", "tmpfs", "-o", options, "tmpfs", folder], capture_output=True
        )

    if sys.platform != "linux" or mount("size=16k").returncode:
        pytest.skip("mounting a small file system needs root, on Linux")
    try:
        with Server(tmp_path) as server:
            api = server.api()
            packages = (
                api("POST", "projects/", json=samples.guide_roof()).json()["url"] + "packages/"
            )
            failed = api.finished(api("POST", packages, json={"depth": "summary"}).json())
            assert (failed["state"], failed["pdf"]) == ("failed", None) and "no space" in failed[
                "error"
            ]
            assert not list(folder.glob("*/*"))
            mount("remount,size=16m").check_returncode()
            assert (
                api.finished(api("POST", packages, json={"depth": "summary"}).json())["state"]
                == "done"
            )
    finally:
        subprocess.run(["umount", "--lazy", folder], check=True)
