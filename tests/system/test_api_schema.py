"""Schemathesis sends whatever the OpenAPI schema allows, and what it does not."""

import subprocess
import sys

from calcs.engine.design import samples
from tests.support.reactions import guide_reactions


def test_no_request_causes_a_server_error(server, tmp_path):
    api = server.api()
    project = api("POST", "projects/", json=samples.guide_roof()).json()
    api.finished(api("POST", project["url"] + "criteria/", json={"facade": "Curtain wall"}).json())
    api.finished(api("POST", project["url"] + "packages/", json={"depth": "summary"}).json())
    sse = server.api("sse")
    invitation = {"role": "sse", "facades": ["Curtain wall"]}
    link = api("POST", project["url"] + "invitations/", json=invitation).json()["link"]
    sse("POST", "account/memberships/", json={"link": link})
    draft = {"facade": "Curtain wall", "title": "Anchors", "reactions": guide_reactions()}
    sse("POST", project["url"] + "submittals/", json=draft)

    # Real ids, so that requests get past the 404.
    ids = ("part_id", "package_id", "criteria_id", "submittal_id", "member_id")
    settings = [f'"path.project_id" = "{project["id"]}"', *(f'"path.{name}" = 1' for name in ids)]
    (tmp_path / "schemathesis.toml").write_text("\n".join(["[parameters]", *settings]))
    for client, only in ((api, "."), (sse, "submittals")):
        command = [
            *(sys.executable, "-m", "schemathesis.cli", "run", f"{api.root}schema/"),
            *("--header", f"Authorization: {client.session.headers['Authorization']}"),
            *("--checks", "not_a_server_error", "--phases", "examples,fuzzing", "--mode", "all"),
            *(
                "--max-examples",
                "4",
                "--seed",
                "22",
                "--no-shrink",
                "--generation-database",
                "none",
            ),
            *("--suppress-health-check", "all", "--include-path-regex", only),
            # These would take away what the other requests need.
            *(
                "--exclude-operation-id-regex",
                "projects_delete|token_revoke|members_change|discard",
            ),
        ]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout[-6000:] + done.stderr[-2000:]
    assert "Traceback" not in server.log.read_text()
