"""PAdES signatures with the engineer's own PKCS#12. The key lives only in this call's memory."""

import base64
import io
import tempfile
from datetime import UTC, datetime
from typing import NamedTuple

from cryptography.hazmat.primitives.serialization import pkcs12
from django.conf import settings
from django.views.decorators.debug import sensitive_variables
from pyhanko import stamp as stamps
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers, timestamps
from pyhanko.sign.general import SigningError

from calcs.engine.errors import InputError
from calcs.refusals import Conflict

from .package.render import html_to_pdf, page_html

SIGNING_USES = {"digital_signature", "non_repudiation"}


class Stamp(NamedTuple):
    """What the signature shows beside the certificate's name. Plumbline never makes up a seal."""

    licence: str = ""
    seal: bytes = b""  # PNG
    verdict: str = ""


@sensitive_variables()
def load_signer(container: bytes, passphrase: str) -> signers.SimpleSigner:
    secret = passphrase.encode() or None
    try:
        key, certificate, _ = pkcs12.load_key_and_certificates(container, secret)
    except Exception as error:
        if "password" in str(error).lower():
            raise InputError("passphrase", "does not open this PKCS#12 file") from None
        raise InputError("certificate", "expected a PKCS#12 file (.p12 or .pfx)") from None
    if key is None or certificate is None:
        raise InputError("certificate", "must hold both a private key and its certificate")
    start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if not start <= datetime.now(UTC) <= end:
        raise InputError("certificate", f"is valid only from {start:%Y-%m-%d} to {end:%Y-%m-%d}")
    signer = signers.SimpleSigner.load_pkcs12_data(container, [], secret)
    uses = signer.signing_cert.key_usage_value
    if uses is not None and not uses.native & SIGNING_USES:
        raise InputError("certificate", "is not for signing: its key usage does not allow it")
    return signer


def signer_name(certificate: object) -> str:
    subject = certificate.subject  # type: ignore[attr-defined]
    return str(subject.native.get("common_name") or subject.human_friendly)[:200]


@sensitive_variables()
def sign(pdf: bytes, signer: signers.SimpleSigner, field: str, stamp: Stamp) -> bytes:
    """The first signature certifies the file, and allows only further signatures."""
    appearance = page_html(
        "stamp",
        stamp=stamp,
        seal=base64.b64encode(stamp.seal).decode(),
        signer=signer_name(signer.signing_cert),
        time=f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC",
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf), strict=False)
    metadata = signers.PdfSignatureMetadata(
        field_name=field,
        subfilter=fields.SigSeedSubFilter.PADES,
        reason=stamp.verdict or None,
        certify=not writer.prev.embedded_signatures,
        docmdp_permissions=fields.MDPPerm.FILL_FORMS,
    )
    clock = timestamps.HTTPTimeStamper(settings.TIMESTAMP_URL) if settings.TIMESTAMP_URL else None
    with tempfile.NamedTemporaryFile(suffix=".pdf") as file:
        file.write(html_to_pdf(appearance))
        file.flush()
        style = stamps.StaticStampStyle.from_pdf_file(file.name, border_width=0)
        try:
            signed = signers.PdfSigner(metadata, signer, timestamper=clock, stamp_style=style)
            return signed.sign_pdf(writer).getvalue()
        except timestamps.TimestampRequestError:
            raise Conflict("The timestamp authority did not answer. Nothing was signed.") from None
        except SigningError as error:
            raise InputError("certificate", f"cannot sign this package: {error}") from None
