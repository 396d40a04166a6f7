"""Packages, signatures and verification."""

import io
import json
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pikepdf
import pytest
from asn1crypto import tsp
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps.dummy_client import DummyTimeStamper

from calcs.engine.design import samples
from reports import signing, storage
from reports.verification import attachment, read_certificates, verify
from tests.support.certificates import PASSPHRASE, identity
from tests.support.clients import JUSTIFIED, page_of

TRUSTED = read_certificates(identity().pem + identity("Reviewer").pem, "trust")


def text_of(pdf):
    return subprocess.run(
        ["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True
    ).stdout.decode()


def rewritten(pdf, change):
    output = io.BytesIO()
    with pikepdf.open(io.BytesIO(pdf)) as document:
        change(document)
        document.save(output, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return output.getvalue()


def signer(role="Engineer of record"):
    return signing.load_signer(identity(role).p12, PASSPHRASE)


def signed_elsewhere(pdf, field="Engineer", role="Engineer of record", box=None):
    new = fields.SigFieldSpec(field, on_page=3, box=box) if box else None
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    return signers.sign_pdf(
        writer, signers.PdfSignatureMetadata(field), signer(role), new_field_spec=new
    ).getvalue()


def with_page_edit(pdf):
    """An incremental update: every signed byte stays as it was."""
    writer, output = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    cover_up = writer.add_object(generic.StreamObject(stream_data=b"1 g 50 600 500 80 re f"))
    writer.add_stream_to_page(3, cover_up)
    writer.write(output)
    return output.getvalue()


@pytest.fixture
def package(ser, project):
    return ser.done(project + "packages/", JUSTIFIED)


@pytest.fixture
def issued(ser, package):
    ser("POST", package["url"] + "issue/")
    return ser("GET", package["pdf"])


def test_what_a_package_holds(ser):
    file = samples.guide_roof()
    file["spandrels"].append(
        {**file["spandrels"][1], "mark": "Lighter", "cladding_height": "26 ft"}
    )
    project = ser.create(file)
    request = {
        "marks": ["Lighter", "EX-6.2"],
        "checked_by": "The checker",
        "description": "For permit",
    }
    package = ser.done(project + "packages/", request)
    draft = ser("GET", package["pdf"])
    ser.sign(package)
    pdf = ser("GET", package["pdf"])
    text = text_of(pdf)
    for words in (
        "Firm of ser",
        "The checker",
        "For permit",
        "Like spandrels",
        "Provisions to confirm",
        "0.879",
    ):
        assert words in text
    with pikepdf.open(io.BytesIO(pdf)) as document, pikepdf.open(io.BytesIO(draft)) as marked:
        assert f"Page {len(document.pages)} of {len(document.pages)}" in text
        assert all("/Watermark" in page.Resources.XObject for page in marked.pages)
        assert not any("/Watermark" in page.Resources.XObject for page in document.pages)
        sheet = document.open_outline().root[-1]
        assert sheet.title == "EX-6.2 · W18X40, and 1 like it"
        assert document.pages[1].Annots[-1].Dest[0].objgen == sheet.destination[0].objgen
        assert "W21X50" not in json.dumps(attachment(document, "project.json"))
    assert verify(pdf, TRUSTED).verdict == "verified"


def test_an_unchanged_part_is_not_rendered_again(ser, project, package):
    cache = storage.cache_folder(project.split("/")[-2])
    before = {path: path.stat().st_ino for path in cache.iterdir()}
    ser.done(project + "packages/", JUSTIFIED)
    assert before and {path: path.stat().st_ino for path in cache.iterdir()} == before


def test_a_stale_package_cannot_be_issued(ser, project, package):
    ser("PATCH", ser.one(project, "spandrels", "EX-6.2")["url"], {"span": "31 ft"})
    assert "stale" in ser.sign(package, expect=409)["error"]["message"]
    ser("POST", package["url"] + "issue/", expect=409)


def test_an_issued_package_never_changes(ser, project, package, issued):
    assert "An example." in text_of(issued)
    ser("PATCH", ser.one(project, "spandrels", "EX-6.2")["url"], {"span": "31 ft"})
    assert ser.done(project + "packages/", JUSTIFIED)["revision"] == 2
    ser("DELETE", package["url"], expect=409)
    ser("DELETE", project, expect=409)
    assert ser("GET", package["pdf"]) == issued


def test_whoever_signs_is_told_of_a_change_since_issue(ser, project, package, issued):
    warning = b"changed since it was issued"
    assert warning not in ser.browser.get(page_of(package["url"])).content
    ser("PATCH", ser.one(project, "spandrels", "EX-6.2")["url"], {"span": "31 ft"})
    assert warning in ser.browser.get(page_of(package["url"])).content
    assert (package["stale"], ser("GET", package["url"])["stale"]) == (False, True)


def test_the_review_stamp_leaves_the_first_signature_valid(ser, project, package, tmp_path):
    ser.sign(package)
    reviewer = ser.invite(project, "reviewer", "reviewer")
    reviewer.sign(package, "Reviewer")
    reviewer.sign(package, "Reviewer", 409)
    pdf = ser("GET", package["pdf"])
    report = ser(
        "POST",
        "verifications/",
        files={"file": pdf, "trust": identity().pem + identity("Reviewer").pem},
    )
    assert (report["verdict"], len(report["signatures"])) == ("verified", 2)
    assert verify(pdf, TRUSTED[:1]).verdict == "untrusted"
    assert verify(with_page_edit(pdf), TRUSTED).verdict == "failed"
    (tmp_path / "twice.pdf").write_bytes(pdf)
    outside = subprocess.run(
        ["pdfsig", tmp_path / "twice.pdf"], capture_output=True, text=True
    ).stdout
    assert outside.count("Signature is Valid") == 2


def test_verify_catches_tampering(issued):
    def sign(pdf):
        return signing.sign(pdf, signer(), "Engineer", signing.Stamp())

    def with_results(engine=None):
        def change(document):
            results = attachment(document, "results.json")
            results["results"]["EX-6.1"].update(status="pass", ratio=0.9)
            results["engine"] = engine or results["engine"]
            document.attachments["results.json"] = json.dumps(results).encode()

        return change

    signed = sign(issued)
    assert verify(signed, TRUSTED).verdict == "verified"
    flipped = bytearray(signed)
    flipped[len(issued) // 2] ^= 1
    for bad in (
        issued,
        b"",
        bytes(flipped),
        with_page_edit(signed),
        signed + b"\n% more",
        rewritten(signed, with_results()),
    ):
        assert verify(bad, TRUSTED).verdict == "failed"

    forged = verify(sign(rewritten(issued, with_results())), TRUSTED)
    assert (
        forged.verdict == "failed"
        and "EX-6.1, status: the package has pass" in forged.differences[0]
    )
    other = verify(sign(rewritten(issued, with_results("another"))), TRUSTED)
    assert other.verdict == "engine differs" and other.differences


@pytest.mark.parametrize(
    "prepare", [bytes, lambda pdf: rewritten(pdf, id)], ids=["appended", "saved anew"]
)
def test_a_copy_signed_elsewhere_is_accepted(ser, package, issued, prepare):
    url = package["url"] + "signed-copy/"
    once = signed_elsewhere(prepare(issued))
    ser("POST", url, expect=201, files={"file": once})
    twice = signed_elsewhere(once, "Review", "Reviewer")
    ser("POST", url, expect=201, files={"file": twice})
    assert ser("GET", package["pdf"]) == twice and verify(twice, TRUSTED).verdict == "verified"


def test_a_copy_with_anything_else_added_is_refused(ser, package, issued):
    def note(document):
        document.pages[2].Annots = pikepdf.Array(
            [pikepdf.Dictionary(Subtype=pikepdf.Name.FreeText, Rect=[0, 0, 99, 99])]
        )

    def other_inputs(document):
        document.attachments["project.json"] = b"{}"

    for copy in (
        issued,
        b"not a PDF",
        signed_elsewhere(with_page_edit(issued)),
        with_page_edit(signed_elsewhere(issued)),
        signed_elsewhere(rewritten(issued, note)),
        signed_elsewhere(rewritten(issued, other_inputs)),
        signed_elsewhere(issued, "Over the results", box=(50, 600, 550, 700)),
    ):
        ser("POST", package["url"] + "signed-copy/", expect=400, files={"file": copy})
    assert ser("GET", package["pdf"]) == issued


def test_a_certificate_that_cannot_sign_is_named(ser, package):
    for container, words in (
        (identity(days=-1).p12, "valid only"),
        (identity(signs=False).p12, "key usage"),
        (identity().pem, "PKCS#12"),
    ):
        refused = ser(
            "POST",
            package["url"] + "signatures/",
            {"passphrase": PASSPHRASE},
            400,
            files={"certificate": container},
        )
        assert words in refused["error"]["message"]
    assert ser("GET", package["url"])["stage"] == "draft"


def test_a_timestamp_authority(ser, package, settings):
    authority = signer("Timestamp authority")
    clock = DummyTimeStamper(authority.signing_cert, authority.signing_key)

    class Answer(BaseHTTPRequestHandler):
        def do_POST(self):
            asked = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(clock.request_tsa_response(asked).dump())

    with HTTPServer(("127.0.0.1", 0), Answer) as server:
        settings.TIMESTAMP_URL = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        ser.sign(package)
        server.shutdown()
    assert verify(ser("GET", package["pdf"]), TRUSTED).signatures[0].timestamped
    assert "timestamp" in ser.sign(package, "Reviewer", 409)["error"]["message"]
