"""Builds a package with no database or broker, for the command line."""

import tempfile
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path

from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.parallel import in_processes
from calcs.engine.design.resolve import Item
from calcs.engine.design.run import Summary

from .assemble import as_draft, assemble
from .parts import DEFAULT_TITLE, Depth, Package, TitleBlock
from .render import rendered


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
        cache = Path(folder)
        if jobs > 1:
            in_processes(lambda part: rendered(cache, part.key, part.html), package.parts, jobs)
        pdf = assemble(package, cache)
        return pdf if set(dict(package.counts)) == {"pass"} else as_draft(pdf, cache)
