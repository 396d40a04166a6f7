"""Builds a package with no database or broker, for the command line."""

import multiprocessing
import tempfile
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path

from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.resolve import Item
from calcs.engine.design.run import Summary

from .assemble import as_draft, assemble
from .parts import DEFAULT_TITLE, Depth, Package, Part, TitleBlock
from .render import rendered

# Forked processes inherit these, which cannot be pickled.
_parts: list[Part] = []


def _render(cache: Path, number: int) -> None:
    rendered(cache, _parts[number].key, _parts[number].html)


def build(
    project: ProjectFile,
    items: Sequence[Item],
    summaries: Mapping[str, Summary],
    depth: Depth,
    jobs: int,
) -> bytes:
    """A draft, unless everything passes: only a project on a server records a justification."""
    today = str(date.today())
    package = Package(
        project,
        items,
        summaries,
        TitleBlock(DEFAULT_TITLE, today, revisions=[(1, today, "", "")]),
        depth,
    )
    with tempfile.TemporaryDirectory() as folder:
        cache, _parts[:] = Path(folder), package.parts
        if jobs > 1:
            with multiprocessing.get_context("fork").Pool(jobs) as pool:
                pool.starmap(_render, [(cache, n) for n in range(len(_parts))], chunksize=1)
        pdf = assemble(package, cache)
        return pdf if set(dict(package.counts)) == {"pass"} else as_draft(pdf, cache)
