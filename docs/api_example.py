"""Loads a project file, runs it, sizes what fails, and saves a draft package.

Usage: api_example.py SERVER TOKEN PROJECT.json PACKAGE.pdf
"""

import json
import sys
import time
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen

server, token, project_file, package_file = sys.argv[1:]


def send(url: str, body: Any = None) -> bytes:
    """A POST if there is a body; otherwise a GET."""
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    data = None if body is None else json.dumps(body).encode()
    try:
        with urlopen(Request(url, data, headers)) as response:
            return response.read()
    except HTTPError as error:
        sys.exit(f"{error.code}: {json.load(error)['error']}")


def finished(url: str, body: Any) -> Any:
    job = json.loads(send(url, body))
    while job["state"] not in ("done", "failed"):
        time.sleep(0.5)
        job = json.loads(send(job["url"]))
    return job if job["state"] == "done" else sys.exit(job["error"])


project = json.loads(
    send(f"{server}/api/v1/projects/", json.loads(Path(project_file).read_bytes()))
)["url"]
print(finished(project + "runs/", {})["counts"])

failing = json.loads(send(project + "results/?status=fail&page_size=2000"))["results"]
for row in failing:
    print(row["mark"], "fails:", row["governing"])
if failing:
    sizing = finished(project + "sizings/", {"marks": [row["mark"] for row in failing]})
    send(sizing["url"] + "accept/", {})

package = finished(project + "packages/", {"depth": "summary"})
Path(package_file).write_bytes(send(package["pdf"]))
print(package["counts"])
