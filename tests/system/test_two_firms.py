"""Both firms in real browsers: criteria, a rejected submittal, and a twice-signed package."""

import subprocess

from playwright.sync_api import expect

from tests.support.browser import create_account, downloaded, follow, press, sign
from tests.support.certificates import identity
from tests.support.reactions import as_csv, guide_reactions


def upload(page, reactions):
    file = {"name": "reactions.csv", "mimeType": "text/csv", "buffer": as_csv(reactions)}
    page.get_by_label("Spreadsheet of reactions").set_input_files(file)
    press(page, "Read spreadsheet")


def sign_and_submit(page):
    press(page, "Build package")
    sign(page, identity("Specialty engineer"))
    follow(page, "Back to the submittal")
    press(page, "Submit")
    expect(page.locator("#stage")).to_contain_text("Submitted")


def decide(page, disposition):
    page.get_by_label("Disposition").select_option(disposition)
    press(page, "Record disposition")
    expect(page.locator("#stage")).to_contain_text(disposition.capitalize())


def test_from_criteria_to_a_twice_signed_package(server, new_page):
    ser, sse = new_page(), new_page()
    create_account(ser, server.link, "engineer-of-record", "Frame engineers")
    press(ser, "Design Guide 22 roof")
    expect(ser.locator("main")).to_contain_text("What fails")
    follow(ser, "Criteria")
    ser.get_by_label("Façade").select_option("Curtain wall")
    press(ser, "Publish")
    expect(ser.locator("main")).to_contain_text("Largest reactions")
    follow(ser, "Members")
    ser.get_by_label("Role").select_option("sse")
    ser.get_by_label("Curtain wall").check()
    press(ser, "Create link")

    create_account(sse, ser.locator("#link").inner_text(), "specialty-engineer", "Façade engineers")
    follow(sse, "Respond to Curtain wall criteria, revision 1")
    follow(sse, "Start a submittal")
    sse.get_by_label("Title").fill("Anchors")
    press(sse, "Start draft")
    sse.get_by_label("Calculator").select_option("fillet-weld")
    press(sse, "Add calculation")
    expect(sse.locator(".verdict")).to_contain_text("pass")
    press(sse, "Save")
    upload(sse, guide_reactions(eccentricity=16))
    expect(sse.locator("#assessment")).to_contain_text("Overloads the frame by")
    sign_and_submit(sse)

    ser.goto(server.url)
    follow(ser, "Review Anchors, revision 1")
    expect(ser.locator("#assessment")).to_contain_text("Eccentricity 16 in exceeds 9 in")
    ser.get_by_label("Comment", exact=True).fill("Bring the anchors back to 9 in.")
    press(ser, "Add comment")
    decide(ser, "rejected")

    sse.goto(server.url)
    follow(sse, "Resubmit Anchors, revision 1")
    expect(sse.locator("main")).to_contain_text("Bring the anchors back")
    press(sse, "Start a resubmittal")
    upload(sse, guide_reactions())
    expect(sse.locator("#assessment")).to_contain_text("Within criteria")
    sign_and_submit(sse)

    ser.goto(server.url)
    follow(ser, "Review Anchors, revision 2")
    expect(ser.locator("main")).to_contain_text("16 in → 9 in")
    expect(ser.locator("#assessment")).to_contain_text("Within criteria")
    decide(ser, "approved")
    follow(ser, "Package, revision 2")
    sign(ser, identity())
    pdf = downloaded(ser, "Download PDF")
    assert (
        subprocess.run(["pdfsig", pdf], capture_output=True, text=True).stdout.count(
            "Signature is Valid"
        )
        == 2
    )

    follow(sse, "Verify")
    sse.get_by_label("The package").set_input_files(pdf)
    trust = identity().pem + identity("Specialty engineer").pem
    sse.get_by_label("Certificates").set_input_files(
        {"name": "trust.pem", "mimeType": "text/plain", "buffer": trust}
    )
    press(sse, "Verify")
    expect(sse.locator("#verdict")).to_contain_text("Verified")
