"""A roof spandrel goes in and a signed package comes out, with a real broker and worker."""

import json
import subprocess

import pytest
from playwright.sync_api import expect

from tests.support.browser import PASSWORD, create_account, downloaded, follow, press, sign
from tests.support.certificates import PASSPHRASE, identity
from tests.support.server import Api, eventually, manage


def assert_signed(pdf, tmp_path):
    report = subprocess.run(["pdfsig", pdf], capture_output=True, text=True).stdout
    assert "Signature is Valid" in report and "Total document signed" in report
    (tmp_path / "trust.pem").write_bytes(identity().pem)
    assert manage("verify", pdf, "--trust", tmp_path / "trust.pem").returncode == 0
    assert manage("verify", pdf).returncode == 3
    text = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
    assert "0.879" in text and "DRAFT" not in text


def open_spandrel(page, mark):
    with page.expect_navigation():
        page.locator(f".elevation a[aria-label^='{mark}']").click()


def test_in_the_browser(server, new_page, tmp_path):
    page = new_page()
    create_account(page, server.link, "engineer-of-record")
    press(page, "Sign out")
    page.get_by_label("User name").fill("engineer-of-record")
    page.get_by_label("Password").fill(PASSWORD)
    press(page, "Sign in")
    press(page, "Design Guide 22 roof")
    expect(page.locator("main")).to_contain_text("2.58")
    overview = page.url

    open_spandrel(page, "EX-6.1")
    expect(page.locator(".callout.alarm")).to_contain_text("Movement at the façade")
    page.goto(overview)
    open_spandrel(page, "EX-6.2")
    expect(page.locator(".checks")).to_contain_text("0.879 in")
    expect(page.locator(".checks")).not_to_contain_text("fail")
    expect(page.locator(".verdict")).to_contain_text("pass")

    span = page.get_by_label("Span", exact=True)
    span.fill("30 psf")
    press(page, "Save")
    expect(page.locator(".notes .error")).to_contain_text("expected length")
    span.fill("34")
    expect(page.locator(".verdict")).to_contain_text("fail")
    span.fill("30'-0\"")
    press(page, "Save")
    expect(page.locator("#messages")).to_contain_text("Saved")

    follow(page, "Packages")
    page.get_by_label("Justification").fill("Example 6.1 is meant to fail.")
    press(page, "Build package")
    sign(page, identity())
    assert_signed(downloaded(page, "Download PDF"), tmp_path)


def test_the_first_link_works_once(server):
    Api(server.url, "")("GET", server.link, 404)


def test_through_rest(server, tmp_path):
    api = server.api()
    file = json.loads(manage("sample", "--name", "guide").stdout)
    project = api("POST", "projects/", 201, json=file).json()["url"]
    assert api("GET", project + "file/").json() == file

    run = api.finished(api("POST", project + "runs/", 202).json())
    assert (run["state"], run["status"]) == ("done", "fail")
    free, held = api("GET", run["results"]).json()["results"]
    assert (free["status"], free["governing"]) == ("fail", "Movement at the façade")
    result = api("GET", held["url"]).json()
    assert result["values"]["movement"]["value"] == pytest.approx(0.879, abs=5e-4)
    assert {check["status"] for check in result["checks"]} == {"pass"}
    assert result["status"] == "pass"

    del file["details"][1]["column_connection"]
    bare = api("POST", "projects/", 201, json=file).json()["url"]
    run = api.finished(api("POST", bare + "runs/", 202).json())
    result = api("GET", api("GET", run["results"]).json()["results"][1]["url"]).json()
    assert {check["status"] for check in result["checks"]} == {"pass"}
    assert result["status"] == "incomplete"

    unjustified = api.finished(api("POST", project + "packages/", 202).json())
    assert "justification" in api.sign(unjustified, identity(), 409).text
    request = {"justification": "Example 6.1 is meant to fail."}
    package = api.finished(api("POST", project + "packages/", 202, json=request).json())
    Api(server.url, "")("GET", package["pdf"], 401)
    assert api.sign(package, identity(), 400, "wrong").json()["error"]["field"] == "passphrase"
    api.sign(package, identity())
    (tmp_path / "signed.pdf").write_bytes(api("GET", package["pdf"]).content)
    assert_signed(tmp_path / "signed.pdf", tmp_path)

    for path in (server.log, *server.data.rglob("*")):
        if path.is_file():
            content = path.read_bytes()
            assert PASSPHRASE.encode() not in content and identity().p12[-200:] not in content


def test_sigterm_stops_every_child(server):
    assert len(server.processes()) >= 5
    server.process.terminate()
    assert server.process.wait(120) == 0
    eventually(lambda: not server.processes(), 60)
    assert "Traceback" not in server.log.read_text()
