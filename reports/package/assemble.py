"""Joins rendered parts into one PDF, with contents, bookmarks, title block and attachments."""

import io
import json
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from itertools import accumulate
from pathlib import Path
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Name, Pdf

from calcs import __version__
from calcs.engine.design import files
from calcs.engine.version import engine_version

from .parts import Package, Part, TitleBlock
from .render import cache_key, page_html, rendered

PROJECT_FILE, RESULTS_FILE, SUBMITTAL_FILE = "project.json", "results.json", "submittal.json"
# All fields exist from the start: one added after the first signature would invalidate it.
SIGNATURE_FIELDS = {"Engineer": (58, 68, 302, 192), "Review": (318, 68, 562, 192)}


def _open(stack: ExitStack, cache: Path, template: str, **context: Any) -> Pdf:
    html = page_html(template, version=__version__, engine=engine_version(), **context)
    return stack.enter_context(Pdf.open(rendered(cache, cache_key(html), lambda: html)))


def assemble(package: Package, cache: Path) -> bytes:
    """The package as it is issued. Parts that the cache lacks are rendered here."""
    parts, shared = package.parts, {"project": package.project, "block_": package.block}
    with ExitStack() as stack:
        bodies = [stack.enter_context(Pdf.open(rendered(cache, p.key, p.html))) for p in parts]
        front = 2
        while True:  # the page numbers in the contents depend on its own length
            starts = list(accumulate((len(body.pages) for body in bodies), initial=front))
            entries = [
                (part, at + 1) for part, at in zip(parts, starts, strict=False) if part.title
            ]
            contents = _open(stack, cache, "contents", entries=entries, **shared)
            if front == 1 + len(contents.pages):
                break
            front = 1 + len(contents.pages)
        pdf = _open(stack, cache, "cover", scope=package.scope, counts=package.counts, **shared)
        for body in (contents, *bodies):
            pdf.pages.extend(body.pages)
        _navigation(pdf, parts, starts)
        _title_blocks(stack, cache, pdf, **shared)
        _attach(pdf, package)
        _signature_fields(pdf)
        pdf.docinfo["/Title"] = f"{package.project.name}: {package.block.title}"
        pdf.docinfo["/Author"] = package.block.prepared_by
        pdf.docinfo["/Creator"] = f"Plumbline {__version__}"
        return _save(pdf)


def with_title_block(html: str, name: str, block: TitleBlock, cache: Path) -> bytes:
    """A document of one part, with no cover."""
    with ExitStack() as stack:
        pdf = stack.enter_context(Pdf.open(rendered(cache, cache_key(html), lambda: html)))
        _title_blocks(stack, cache, pdf, project={"name": name}, block_=block)
        pdf.docinfo["/Title"] = f"{name}: {block.title}"
        return _save(pdf)


def _title_blocks(stack: ExitStack, cache: Path, pdf: Pdf, **context: Any) -> None:
    block = _open(stack, cache, "title_block", **context)
    numbers = _open(stack, cache, "page_numbers", pages=range(1, len(pdf.pages) + 1))
    _overlay(pdf, [_as_form(pdf, block.pages[0])] * len(pdf.pages), "/TitleBlock")
    _overlay(pdf, [_as_form(pdf, page) for page in numbers.pages], "/PageNumber")


def as_draft(issued: bytes, cache: Path) -> bytes:
    """Watermarked, and with no field to sign in."""
    with ExitStack() as stack:
        pdf = stack.enter_context(Pdf.open(io.BytesIO(issued)))
        mark = _as_form(pdf, _open(stack, cache, "watermark").pages[0])
        _overlay(pdf, [mark] * len(pdf.pages), "/Watermark")
        del pdf.Root["/AcroForm"], pdf.pages[0].obj["/Annots"]
        return _save(pdf)


def _save(pdf: Pdf) -> bytes:
    output = io.BytesIO()
    pdf.save(
        output,
        deterministic_id=True,
        min_version="1.7",
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
    )
    return output.getvalue()


def _as_form(pdf: Pdf, page: pikepdf.Page) -> pikepdf.Object:
    return pdf.copy_foreign(page.as_form_xobject())


def _overlay(pdf: Pdf, forms: Sequence[pikepdf.Object], name: str) -> None:
    """One name serves every page, so each page gets resources of its own."""
    before, after = pdf.make_stream(b"q\n"), pdf.make_stream(f"\nQ q {name} Do Q\n".encode())
    for page, form in zip(pdf.pages, forms, strict=True):
        resources = dict(page.obj.Resources.items())
        drawn = dict(resources["/XObject"].items()) if "/XObject" in resources else {}
        page.obj.Resources = Dictionary(
            {**resources, "/XObject": Dictionary({**drawn, name: form})}
        )
        page.contents_add(before, prepend=True)
        page.contents_add(after)


def _navigation(pdf: Pdf, parts: Sequence[Part], starts: Sequence[int]) -> None:
    pages = [page.obj for page in pdf.pages]
    targets = {
        part.link: pages[start] for part, start in zip(parts, starts, strict=False) if part.title
    }
    for page in pages:
        for link in page.get("/Annots", Array()).as_list():
            if "/A" in link and (target := targets.get(str(link.A.get("/URI")))) is not None:
                del link["/A"]
                link.Dest = Array([target, Name.Fit])
    named = [("Cover", 0), ("Contents", 1)]
    named += [(part.title, start) for part, start in zip(parts, starts, strict=False) if part.title]
    with pdf.open_outline() as outline:
        outline.root.extend(pikepdf.OutlineItem(title, page) for title, page in named)
    pdf.Root.PageMode = Name.UseOutlines


def embedded_results(package: Package) -> Mapping[str, Any]:
    return {
        "format": "plumbline-results",
        "format_version": 1,
        "plumbline": __version__,
        "engine": engine_version(),
        "results": {item.mark: package.summaries[item.key] for item in package.items},
    }


def _attach(pdf: Pdf, package: Package) -> None:
    for name, description, data in (
        (PROJECT_FILE, "The inputs", files.project_json(package.project)),
        (RESULTS_FILE, "The results", embedded_results(package)),
        *([(SUBMITTAL_FILE, "The reactions", package.submittal)] if package.submittal else []),
    ):
        text = json.dumps(data, ensure_ascii=False)
        pdf.attachments[name] = pikepdf.AttachedFileSpec(
            pdf, text.encode(), description=description, filename=name, mime_type="application/json"
        )


def _signature_fields(pdf: Pdf) -> None:
    cover = pdf.pages[0].obj
    fields = [
        pdf.make_indirect(
            Dictionary(
                Type=Name.Annot, Subtype=Name.Widget, FT=Name.Sig, T=name, Rect=box, F=132, P=cover
            )
        )
        for name, box in SIGNATURE_FIELDS.items()
    ]
    cover.Annots = Array(fields)
    pdf.Root.AcroForm = pdf.make_indirect(Dictionary(Fields=Array(fields), SigFlags=1))
