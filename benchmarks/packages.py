"""A package in two workers, against the same pages as one WeasyPrint document."""

import io
import os
import time
from concurrent.futures import ProcessPoolExecutor

import django
import pikepdf

from calcs.engine.design import files, samples
from calcs.engine.design.resolve import resolve
from calcs.engine.design.run import check_all
from tests.support.server import Server

from .measuring import Row, peak_megabytes, timed

SPANDRELS = 7


def _one_document(data):
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings_checks"
    django.setup()
    from reports.package.parts import Package, TitleBlock
    from reports.package.render import html_to_pdf

    started, project = time.perf_counter(), files.read_project(data)
    items = resolve(project)
    parts = Package(project, items, check_all(items), TitleBlock("", ""), "full").parts
    html_to_pdf("".join(f'<div style="break-before: page">{part.html()}</div>' for part in parts))
    return time.perf_counter() - started


def packages(folder):
    data, request = samples.office(SPANDRELS), {"depth": "full"}
    with ProcessPoolExecutor(1) as pool:
        whole = pool.submit(_one_document, data).result()
    with Server(folder) as server:
        api = server.api()
        project = api("POST", "projects/", json=data).json()["url"]
        first, package = timed(api, project + "packages/", request)
        memory = peak_megabytes(server)
        last = api("GET", project + "spandrels/").json()["results"][-1]
        api("PATCH", last["url"], json={"shape": "W27X84"})
        again = timed(api, project + "packages/", request)[0]
        pages = len(pikepdf.open(io.BytesIO(api("GET", package["pdf"]).content)).pages)
    measured = f"{first:.0f} s against {whole:.0f} s: {first / whole:.2f}; {memory:.0f} MB"
    met = first <= 0.6 * whole and memory < 300
    yield Row(f"A {pages}-page package, against one document", measured, "≤ 0.6; < 300 MB", met)
    yield Row(
        "The same after one spandrel changes",
        f"{again:.1f} s: {again / first:.2f}",
        "≤ 0.15",
        again <= 0.15 * first,
    )
