"""Checks that a package signed in another program gained a signature, and nothing else.

Some programs write the whole file anew when they first sign it, so the two files are compared by
what they show and hold, not byte by byte.
"""

import hashlib
import io
from decimal import Decimal
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Stream

from calcs.engine.errors import InputError

from .package.assemble import SIGNATURE_FIELDS
from .verification import SignatureReport, check_signatures, stream_bytes

# Entries through which a PDF can run code, or show something else than its pages.
_ACTIVE = (
    "/AA",
    "/OpenAction",
    "/OCProperties",
    "/JavaScript",
    "/XFA",
    "/Collection",
    "/PresSteps",
)
_ENCODING = ("/Length", "/DL", "/ProcSet")


class _Fingerprint:
    def __init__(self, pdf: pikepdf.Pdf) -> None:
        self.known: dict[Any, Any] = {page.obj.objgen: n for n, page in enumerate(pdf.pages)}

    def of(self, value: Any) -> Any:
        if isinstance(value, int | Decimal):
            return round(float(value), 3)
        if not isinstance(value, Array | Dictionary | Stream):
            return repr(value)
        if value.is_indirect and value.objgen in self.known:
            return self.known[value.objgen]
        if isinstance(value, Array):
            parts: Any = [self.of(item) for item in value.as_list()]
        else:
            deflated = isinstance(value, Stream) and value.get("/Filter") == Name.FlateDecode
            ignored = (*_ENCODING, "/Filter") if deflated else _ENCODING
            parts = sorted(
                (key, self.of(item)) for key, item in value.items() if key not in ignored
            )
            if isinstance(value, Stream):
                parts.append(hashlib.sha256(stream_bytes(value)).hexdigest())
        digest = hashlib.sha256(repr(parts).encode()).hexdigest()
        if value.is_indirect:
            self.known[value.objgen] = digest
        return digest


def _is_signature(annotation: Any, page: int) -> bool:
    """One that is invisible, or stays inside a box made for it, so that it can hide nothing."""
    kind = annotation.get("/FT") or annotation.get("/Parent", Dictionary()).get("/FT")
    if (
        annotation.get("/Subtype") != Name.Widget
        or kind != Name.Sig
        or "/A" in annotation
        or "/AA" in annotation
    ):
        return False
    box = pikepdf.Rectangle(annotation.Rect)
    (left, right), (bottom, top) = sorted((box.llx, box.urx)), sorted((box.lly, box.ury))
    inside = any(
        x0 - 1 <= left and y0 - 1 <= bottom and right <= x1 + 1 and top <= y1 + 1
        for x0, y0, x1, y1 in SIGNATURE_FIELDS.values()
    )
    return left == right or bottom == top or (inside and page == 0)


def _substance(content: bytes) -> list[Any]:
    with pikepdf.open(io.BytesIO(content)) as pdf:
        print_of = _Fingerprint(pdf).of
        holders = [pdf.Root, *(pdf.Root.get(key, Dictionary()) for key in ("/Names", "/AcroForm"))]
        holders += [page.obj for page in pdf.pages]
        found: list[Any] = [key for holder in holders for key in _ACTIVE if key in holder]
        found += [
            (name, stream_bytes(file.get_file().obj)) for name, file in pdf.attachments.items()
        ]
        for number, page in enumerate(pdf.pages):
            contents = page.obj.Contents
            streams = contents.as_list() if isinstance(contents, Array) else [contents]
            marks = page.obj.get("/Annots", Array()).as_list()
            found += [
                b" ".join(map(stream_bytes, streams)).split(),
                [print_of(x) for x in (page.obj.Resources, page.mediabox, page.cropbox)],
                [page.obj.get("/Rotate", 0), page.obj.get("/UserUnit", 1)],
                [print_of(mark) for mark in marks if not _is_signature(mark, number)],
            ]
        return found


def added_signature(issued: bytes, signed: bytes, field: str) -> SignatureReport:
    try:
        before, after = check_signatures(issued), check_signatures(signed)
        same = _substance(issued) == _substance(signed)
    except Exception:
        raise InputError("file", "cannot be read as a signed PDF") from None
    if len(after) != len(before) + 1:
        raise InputError("file", f"has {len(after)} signatures; expected {len(before) + 1}")
    if not all(signature.intact for signature in after):
        raise InputError("file", "has a signature that is not intact")
    if not same or (before and not signed.startswith(issued)):
        raise InputError(
            "file", "is not the issued package with only a signature added, in its box on the cover"
        )
    if after[-1].field in SIGNATURE_FIELDS.keys() - {field}:
        raise InputError("file", f"is signed in the wrong box; expected “{field}”")
    return after[-1]
