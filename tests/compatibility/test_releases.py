"""Everything that an earlier release stored still opens, and everything it offered still works."""

import copy
import json
import zipfile
from pathlib import Path

import pytest
from django.test import Client

from calcs.engine import registry
from calcs.engine.design import files
from tests.compatibility.breaks import Comparison
from tests.support.server import Api, Server, manage

RELEASES = sorted(Path(__file__).parent.glob("release-*"))
releases = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def stored(release, name):
    with zipfile.ZipFile(release / "stored.zip") as archive:
        return json.loads(archive.read(name))


def holds(new, old):
    """Whether all of the old JSON is in the new."""
    if isinstance(old, dict):
        return all(name in new and holds(new[name], value) for name, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def test_there_is_a_release_to_hold_to():
    assert RELEASES


@releases
@pytest.mark.parametrize("name", ["office", "guide", "parking", "industrial"])
def test_its_project_files_open_whole(release, name):
    old = stored(release, f"projects/{name}.json")
    assert holds(files.project_json(files.read_project(old)), old)


@releases
def test_its_calculators_take_the_same_inputs_and_give_the_same_values(release):
    for name, was in stored(release, "calculators.json").items():
        values = registry.calculate(name, was["inputs"]).as_json()["values"]
        assert holds(
            {value: quantity["unit"] for value, quantity in values.items()}, was["values"]
        ), name


@releases
def test_its_signed_package_verifies(release):
    report = json.loads(
        manage("verify", release / "package.pdf", "--trust", release / "signer.pem").stdout
    )
    assert report["verdict"] in ("verified", "engine differs") and report["recomputed"] == 1
    assert [signature["intact"] for signature in report["signatures"]] == [True]


@releases
@pytest.mark.parametrize("source", ["database", "backup"])
def test_its_database_and_backup_open_whole(release, source, tmp_path):
    server, kept = Server(tmp_path), stored(release, "stored.json")
    if source == "backup":
        server.manage("restore", release / "backup.zip")
    else:
        with (
            zipfile.ZipFile(release / "stored.zip") as archive,
            zipfile.ZipFile(release / "backup.zip") as backup,
        ):
            archive.extract("data/plumbline.sqlite3", tmp_path)
            backup.extractall(
                server.data, [name for name in backup.namelist() if name.endswith(".pdf")]
            )
    with server:
        ser, sse = (Api(server.url, kept["tokens"][role]) for role in ("ser", "sse"))
        paths = kept["paths"]
        assert holds(ser("GET", paths["project"] + "file/").json(), kept["file"])
        assert (
            ser("GET", paths["package"] + "pdf/").content == (release / "package.pdf").read_bytes()
        )
        assert ser("GET", paths["project"] + "history/").json()["count"] >= 6
        assert sse("GET", paths["criteria"] + "sheet.xlsx").content
        assert sse.finished(sse("POST", paths["submittal"] + "assessment/").json())["findings"]
        assert ser.finished(ser("POST", paths["project"] + "runs/").json())["state"] == "done"


@releases
def test_the_api_has_no_breaking_change(release):
    now = Client().get("/api/v1/schema/").json()
    assert list(Comparison(stored(release, "openapi.json"), now).breaks()) == []


@pytest.mark.parametrize(
    "change",
    [
        lambda schema, beam: schema["paths"].pop("/api/v1/projects/"),
        lambda schema, beam: schema["components"]["schemas"]["Result"]["properties"].pop("ratio"),
        lambda schema, beam: beam["properties"].pop("ends"),
        lambda schema, beam: beam["required"].append("ends"),
        lambda schema, beam: beam["properties"]["ends"]["enum"].pop(),
        lambda schema, beam: beam["properties"]["ends"].update(default="fixed"),
        lambda schema, beam: beam["properties"]["span"].update({"x-range": "1 ft to 50 ft"}),
    ],
)
def test_a_breaking_change_is_caught(change):
    old = stored(RELEASES[-1], "openapi.json")
    new = copy.deepcopy(old)
    change(new, new["components"]["schemas"]["BeamTorsion"])
    assert list(Comparison(old, new).breaks())
