"""HTML to PDF. Each part is a document of its own, which keeps memory flat, lets workers share the
job, and lets an unchanged part be reused."""

import atexit
import gc
import hashlib
import io
import threading
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from django.template.loader import render_to_string

from calcs.engine.version import digest_files, engine_version

from ..storage import write_whole

REPORTS = Path(__file__).resolve().parent.parent
ASSETS = REPORTS / "assets"
# Pango and Fontconfig objects are shared, and the web server has threads.
_lock = threading.Lock()


def may_fetch(url: str) -> bool:
    """Only the fonts and styles that ship with Plumbline, and images that it wrote in itself."""
    return url.startswith("data:image/png;base64,") or url in _asset_urls()


@cache
def _asset_urls() -> set[str]:
    return {path.as_uri() for path in ASSETS.rglob("*") if path.is_file()}


@cache
def _typesetter() -> tuple[Any, Any, Any]:
    from weasyprint import CSS, urls
    from weasyprint.text.fonts import FontConfiguration

    class AssetsOnly(urls.URLFetcher):
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not may_fetch(url):
                raise ValueError("the renderer reads only its own assets")
            return super().fetch(url, headers)

    fetcher, fonts = AssetsOnly(allowed_protocols=("data", "file")), FontConfiguration()
    # Left to the interpreter's shutdown, its clean-up prints an error.
    atexit.register(_typesetter.cache_clear)
    styles = [
        CSS(url=(ASSETS / name).as_uri(), font_config=fonts, url_fetcher=fetcher)
        for name in ("sheet.css", "print.css")
    ]
    return fetcher, fonts, styles


def html_to_pdf(html: str) -> bytes:
    from weasyprint import HTML

    with _lock:
        fetcher, fonts, styles = _typesetter()
        document = HTML(string=html, url_fetcher=fetcher)
        # Collecting while the boxes are being built takes a third of the time, and frees little.
        gc.disable()
        try:
            return document.write_pdf(
                stylesheets=styles, font_config=fonts, presentational_hints=True
            )
        finally:
            del document
            gc.enable()
            gc.collect()


def page_html(template: str, **context: Any) -> str:
    return render_to_string(f"reports/{template}.html", context)


@cache
def _layout_version() -> str:
    return digest_files(*((REPORTS, pattern) for pattern in ("*.py", "*.html", "*.css")))


def cache_key(*identity: object) -> str:
    text = repr((engine_version(), _layout_version(), identity))
    return hashlib.sha256(text.encode()).hexdigest()[:40]


def rendered(folder: Path, key: str, html: Callable[[], str]) -> Path:
    """The PDF for this key. Where the inputs changed and this part's HTML did not, it is reused."""
    path = folder / f"{key}.pdf"
    if not path.exists():
        text = html()
        same = folder / f"{cache_key(text)}.pdf"
        if not same.exists():
            write_whole(same, html_to_pdf(text) if text else _no_pages())
        if same != path:
            write_whole(path, same.read_bytes())
    path.touch()
    return path


def _no_pages() -> bytes:
    import pikepdf

    output = io.BytesIO()
    pikepdf.new().save(output)
    return output.getvalue()
