"""Keeps what this release stores and offers, for every later one to open.

Usage: python -m tests.compatibility.freeze VERSION
"""

import json
import sqlite3
import sys
import tempfile
import zipfile
from contextlib import closing
from pathlib import Path

from calcs.engine import registry
from calcs.engine.design import samples
from tests.support.certificates import identity
from tests.support.reactions import CALCULATION, guide_reactions
from tests.support.server import Server, manage


def fill(server):
    """A project that has used most of the tables."""
    ser, sse = server.api("engineer-of-record"), server.api("specialty-engineer")
    project = ser("POST", "projects/", json=samples.guide_roof()).json()["url"]
    ser.finished(ser("POST", project + "runs/").json())
    ser.finished(ser("POST", project + "sizings/", json={}).json())
    package = ser.finished(ser("POST", project + "packages/", json={"marks": ["EX-6.2"]}).json())
    ser.sign(package, identity())
    criteria = ser.finished(
        ser("POST", project + "criteria/", json={"facade": "Curtain wall"}).json()
    )
    link = ser(
        "POST", project + "invitations/", json={"role": "sse", "facades": ["Curtain wall"]}
    ).json()["link"]
    sse("POST", "account/memberships/", json={"link": link})
    draft = {"facade": "Curtain wall", "title": "Anchors", "reactions": guide_reactions()}
    submittal = sse(
        "POST", project + "submittals/", json={**draft, "calculations": [CALCULATION]}
    ).json()
    sse.finished(sse("POST", submittal["url"] + "assessment/").json())
    paths = {
        "project": project,
        "package": package["url"],
        "criteria": criteria["url"],
        "submittal": submittal["url"],
    }
    tokens = {
        name: api.session.headers["Authorization"].split()[1]
        for name, api in (("ser", ser), ("sse", sse))
    }
    stored = {
        "paths": {name: url.removeprefix(ser.root) for name, url in paths.items()},
        "tokens": tokens,
    }
    return (
        ser,
        {**stored, "file": ser("GET", project + "file/").json()},
        ser("GET", package["pdf"]).content,
    )


def freeze(folder):
    folder.mkdir()
    with tempfile.TemporaryDirectory() as scratch, Server(scratch) as server:
        api, stored, pdf = fill(server)
        (folder / "package.pdf").write_bytes(pdf)
        (folder / "signer.pem").write_bytes(identity().pem)
        server.manage("backup", folder / "backup.zip")
        with closing(sqlite3.connect(server.data / "plumbline.sqlite3")) as database:
            database.execute("VACUUM INTO ?", [f"{scratch}/copy.sqlite3"])
        calculators = {
            name: {
                "inputs": c.example,
                "values": {n: v["unit"] for n, v in c.run(c.example).as_json()["values"].items()},
            }
            for name, c in registry.calculators().items()
        }
        with zipfile.ZipFile(folder / "stored.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.write(f"{scratch}/copy.sqlite3", "data/plumbline.sqlite3")
            archive.writestr("stored.json", json.dumps(stored))
            archive.writestr("calculators.json", json.dumps(calculators))
            archive.writestr("openapi.json", api("GET", "schema/").content)
            for name in samples.SAMPLES:
                archive.writestr(f"projects/{name}.json", manage("sample", "--name", name).stdout)


if __name__ == "__main__":
    freeze(Path(__file__).resolve().parent / f"release-{sys.argv[1]}")
