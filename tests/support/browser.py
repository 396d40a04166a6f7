from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from . import chromium
from .certificates import PASSPHRASE

PASSWORD = "plumb and level 22"
QUIET = ("--disable-background-networking", "--disable-component-update", "--disable-quic")


@contextmanager
def browser():
    errors = []
    expect.set_options(timeout=180_000)
    with sync_playwright() as playwright:
        chrome = playwright.chromium.launch(executable_path=chromium.find(), args=QUIET)

        def new_page():
            page = chrome.new_context(viewport={"width": 1366, "height": 820}).new_page()
            page.set_default_timeout(180_000)
            page.on(
                "console", lambda m: m.type == "error" and errors.append(f"{page.url}: {m.text}")
            )
            page.on("pageerror", lambda error: errors.append(f"{page.url}: {error}"))
            page.on("dialog", lambda dialog: dialog.accept())
            return page

        yield new_page
        chrome.close()
    assert not errors, errors


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def create_account(page, link, name, firm=""):
    page.goto(link)
    page.get_by_label("User name").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    if firm:
        page.get_by_label("Firm").fill(firm)
    press(page, "Create account")


def sign(page, identity):
    file = {"name": "key.p12", "mimeType": "application/x-pkcs12", "buffer": identity.p12}
    page.get_by_label("Your certificate").set_input_files(file)
    page.get_by_label("Passphrase").fill(PASSPHRASE)
    press(page, "Sign package")
    expect(page.locator("#messages")).to_contain_text("Signed by")


def downloaded(page, name):
    with page.expect_download() as download:
        page.get_by_text(name, exact=True).first.click()
    return download.value.path()
