"""From an empty project to a package in a real browser, and the manual's script through REST."""

import json
import subprocess
import sys

from playwright.sync_api import expect

from calcs.engine.design import samples
from tests.support.browser import create_account, downloaded, follow, press
from tests.support.server import ROOT

SCHEDULE = "MARK;LEVEL;SIZE;SPAN (ft);EOS (in);FAÇADE\nB1;2;w24x68;27,5;12;Brick\nB2;2;W12×14;27,5;12;Brick\n"
PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    input.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""
# The text whose contrast with what lies behind it is under WCAG AA's 4.5.
FAINT = """() => {
    const channels = colour => colour.match(/[\\d.]+/g).map(Number);
    const linear = c => (c /= 255) <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4;
    const light = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
    const behind = e => {
        const cell = e.matches(".elevation a") && e.querySelector("rect");
        const colour = channels(cell ? getComputedStyle(cell).fill : getComputedStyle(e).backgroundColor);
        return colour[3] !== 0 ? colour : e.parentElement ? behind(e.parentElement) : [255, 255, 255];
    };
    return [...document.querySelectorAll("body *")].filter(e => {
        const worded = [...e.childNodes].some(n => n.nodeType === 3 && n.data.trim());
        if (!worded || !e.getClientRects().length) return false;
        const style = getComputedStyle(e);
        const ratio = light(channels(e instanceof SVGElement ? style.fill : style.color)) / light(behind(e));
        return Math.max(ratio, 1 / ratio) < 4.5;
    }).map(e => e.outerHTML.slice(0, 120));
}"""


def test_from_an_empty_project_to_a_package(server, new_page):
    page = new_page()
    create_account(page, server.link, "engineer-of-record")
    follow(page, "New project")
    for label in page.locator("input[name^=bays_]").all():
        label.fill("")
    press(page, "Create project")
    follow(page, "Import a schedule")
    file = {"name": "beams.csv", "mimeType": "text/csv", "buffer": SCHEDULE.encode("cp1252")}
    page.locator("#file").set_input_files(file)
    press(page, "Preview")
    page.get_by_label("Façade Brick").select_option("Brick on steel studs")
    press(page, "Update preview")
    expect(page.locator("main")).to_contain_text("2 new")
    press(page, "Import")

    page.locator(".elevation a.fail").focus()
    assert page.evaluate(FAINT) == []
    page.keyboard.press("Enter")
    expect(page.locator(".callout.alarm")).to_contain_text("what would fix it")
    assert page.evaluate(FAINT) == []
    page.get_by_label("Shape", exact=True).fill("W24X68")
    expect(page.locator(".verdict")).to_contain_text("pass")
    page.locator("#form-loads_add").click()
    page.get_by_label("Load case").select_option("D superimposed")
    page.get_by_label("Position").fill("10")
    expect(page.locator(".verdict")).to_contain_text("Not saved yet")
    press(page, "Save")

    follow(page, "Schedule")
    page.get_by_label("Shape of B1").evaluate(PASTE, "W24X76\t26\nW24X76\t25\n")
    press(page, "Save changes")
    expect(page.get_by_label("Span of B2")).to_have_value("25 ft")
    expect(page.locator(".grid")).to_contain_text("stale")
    assert page.evaluate(FAINT) == []
    press(page, "Run checks")
    expect(page.locator(".elevation a[aria-label*=': pass']")).to_have_count(2)

    follow(page, "Sizing")
    press(page, "Find the cheapest design")
    press(page, "Accept")
    expect(page.locator(".elevation a[aria-label*=': pass']")).to_have_count(2)
    expect(page.locator(".elevation a[aria-label*=W24X76]")).to_have_count(0)

    follow(page, "Build a calculation package")
    page.get_by_label("Only these marks").fill("B2")
    press(page, "Build package")
    assert "B2" in subprocess.check_output(
        ["pdftotext", downloaded(page, "Download PDF"), "-"], text=True
    )


def test_the_manuals_script(server, tmp_path):
    (tmp_path / "office.json").write_text(json.dumps(samples.office()))
    token = server.manage("add_user", "firm-tool", "--print-token").split()[-1]
    script = [
        sys.executable,
        ROOT / "docs" / "api_example.py",
        server.url,
        token,
        "office.json",
        "out.pdf",
    ]
    printed = subprocess.check_output(script, cwd=tmp_path, text=True).splitlines()
    assert "fails:" in printed[1] and "fail" not in printed[-1]
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")
