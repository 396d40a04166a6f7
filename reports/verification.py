"""Checks a package's signatures, and recomputes its embedded project against its results."""

import io
import math
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Literal

import pikepdf
from asn1crypto import pem, x509
from django.conf import settings
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import (
    KeyUsageConstraints,
    SignatureCoverageLevel,
    validate_pdf_signature,
)
from pyhanko_certvalidator import ValidationContext

from calcs.engine.design import files
from calcs.engine.design.resolve import resolve
from calcs.engine.design.run import check_all
from calcs.engine.errors import InputError
from calcs.engine.version import engine_version

from .package.assemble import PROJECT_FILE, RESULTS_FILE
from .signing import signer_name

Verdict = Literal["verified", "untrusted", "engine differs", "failed"]
EXIT_CODES: dict[Verdict, int] = {"verified": 0, "untrusted": 3, "engine differs": 3, "failed": 1}
MAX_STREAM = 400 * 2**20
MAX_DIFFERENCES = 100


@dataclass
class SignatureReport:
    field: str
    signer: str
    time: str | None
    intact: bool
    trusted: bool
    timestamped: bool
    reason: str


@dataclass
class Report:
    signatures: list[SignatureReport] = field(default_factory=list)
    package_engine: str | None = None
    engine: str = field(default_factory=engine_version)
    recomputed: int = 0
    differences: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    @property
    def verdict(self) -> Verdict:
        if self.problems or (self.differences and self.package_engine == self.engine):
            return "failed"
        if self.differences:
            return "engine differs"
        return (
            "verified" if all(signature.trusted for signature in self.signatures) else "untrusted"
        )

    def as_json(self) -> dict[str, Any]:
        return {"verdict": self.verdict, **asdict(self)}


def read_certificates(content: bytes, name: str) -> list[x509.Certificate]:
    """PEM or DER."""
    try:
        blocks = (
            [der for *_, der in pem.unarmor(content, True)] if pem.detect(content) else [content]
        )
        certificates = [x509.Certificate.load(block) for block in blocks]
        if all(certificate.subject.native for certificate in certificates):
            return certificates
    except (ValueError, TypeError):
        pass
    raise InputError(name, "expected certificates, in PEM or DER form")


def check_signatures(pdf: bytes, trusted: Sequence[x509.Certificate] = ()) -> list[SignatureReport]:
    """Intact means that the signed bytes are unchanged, and that only signatures follow them."""
    embedded = PdfFileReader(io.BytesIO(pdf), strict=False).embedded_regular_signatures
    any_use = KeyUsageConstraints(key_usage=None)
    reports = []
    for signature in embedded:
        context = ValidationContext(trust_roots=list(trusted), allow_fetching=False)
        status = validate_pdf_signature(signature, context, context, key_usage_settings=any_use)
        # After the last signature, only validation data may follow.
        last = signature is embedded[-1]
        allowed = ModificationLevel.LTA_UPDATES if last else ModificationLevel.FORM_FILLING
        covered = status.coverage == SignatureCoverageLevel.ENTIRE_FILE or (
            status.coverage == SignatureCoverageLevel.ENTIRE_REVISION
            and status.modification_level is not None
            and status.modification_level <= allowed
            and status.docmdp_ok is not False
            and not (
                last and signature.signed_revision + 1 == signature.reader.xrefs.total_revisions
            )
        )
        stamped = status.timestamp_validity
        time = stamped.timestamp if stamped else status.signer_reported_dt
        reports.append(
            SignatureReport(
                field=signature.field_name,
                signer=signer_name(status.signing_cert),
                time=time.isoformat() if time else None,
                intact=bool(status.intact and status.valid and covered),
                trusted=bool(status.trusted),
                timestamped=bool(stamped and stamped.intact and stamped.valid),
                reason=str(signature.sig_object.get("/Reason", "")),
            )
        )
    return reports


def stream_bytes(stream: pikepdf.Object) -> bytes:
    """Inflated, up to a limit: the file may come from anyone."""
    content = stream.read_raw_bytes()
    if "FlateDecode" in repr(stream.get("/Filter")):
        return zlib.decompressobj().decompress(content, MAX_STREAM)
    return content


def attachment(pdf: pikepdf.Pdf, name: str) -> Any:
    return files.load_json(stream_bytes(pdf.attachments[name].get_file().obj))


def configured_trust() -> list[x509.Certificate]:
    """The certificates that this installation trusts."""
    paths = map(Path, settings.TRUSTED_CERTIFICATES)
    return [
        found for path in paths for found in read_certificates(path.read_bytes(), "PLUMBLINE_TRUST")
    ]


def _differences(stored: Any, ours: Any, path: str) -> Iterator[str]:
    if isinstance(stored, dict) and isinstance(ours, dict):
        for name in {**stored, **ours}:
            yield from _differences(stored.get(name), ours.get(name), f"{path}, {name}")
    elif isinstance(stored, float | int) and isinstance(ours, float | int):
        if not math.isclose(stored, ours, rel_tol=1e-5, abs_tol=1e-8):
            yield f"{path}: the package has {stored:.6g}; recomputed, {ours:.6g}"
    elif stored != ours:
        yield f"{path}: the package has {str(stored)[:200]}; recomputed, {str(ours)[:200]}"


def _comparable(summary: dict[str, Any], exact: bool) -> dict[str, Any]:
    """Between engines only numbers and verdicts count: wording may improve. Where a peak lies is
    never compared, since a symmetric beam has two."""
    numbers = ("status", "ratio", "demand", "capacity")
    checks: dict[str, Any] = {}
    for check in summary["checks"]:
        title = check["name"]
        while title in checks:
            title += " (again)"
        checks[title] = {name: check[name] for name in numbers}
    kept = ("status", "ratio", "values", *(("incomplete", "not_checked", "warnings") * exact))
    return {**{name: summary[name] for name in kept}, **checks}


def _recompute(pdf: bytes, report: Report) -> None:
    with pikepdf.open(io.BytesIO(pdf)) as document:
        project, embedded = attachment(document, PROJECT_FILE), attachment(document, RESULTS_FILE)
    report.package_engine, stored = str(embedded["engine"]), embedded["results"]
    items = {item.mark: item for item in resolve(files.read_project(project))}
    needed = {other for mark in stored for other in items[mark].depends_on}
    if missing := items.keys() - stored.keys() - needed:
        report.problems.append(
            f"There is no embedded result for {', '.join(sorted(missing)[:10])}."
        )
    ours = check_all([items[mark] for mark in stored])
    exact = report.package_engine == report.engine
    for mark, summary in stored.items():
        theirs, mine = _comparable(summary, exact), _comparable(ours[items[mark].key], exact)
        if not exact:  # a later engine may report more values
            mine["values"] = {name: mine["values"].get(name) for name in theirs["values"]}
        report.differences += _differences(theirs, mine, mark)
    report.recomputed = len(stored)
    del report.differences[MAX_DIFFERENCES:]


def verify(pdf: bytes, trusted: Sequence[x509.Certificate] = ()) -> Report:
    """Any file at all gives a report: one that cannot be read has failed."""
    report = Report()
    try:
        report.signatures = check_signatures(pdf, trusted)
    except Exception:
        report.problems.append("The file cannot be read as a signed PDF.")
        return report
    if not report.signatures:
        report.problems.append("The file is not signed.")
    for signature in report.signatures:
        if not signature.intact:
            report.problems.append(f"The file was changed after {signature.signer} signed it.")
    try:
        _recompute(pdf, report)
    except InputError as error:
        report.problems.append(f"The embedded project cannot be read: {error}")
    except Exception:
        report.problems.append("The embedded project and results are missing or damaged.")
    return report
