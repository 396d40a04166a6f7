"""Sizing in steps that workers can share."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

from ..model.project import ProjectFile
from ..parallel import in_processes
from .findings import Json, finding
from .proposal import settle
from .request import SizingRequest
from .site import Site

# Unlike spandrels in a batch.
BATCH = 20


def batches(project: ProjectFile, request: SizingRequest) -> list[list[str]]:
    """Like spandrels stay together, so that they are searched once."""
    request.check(project)
    groups = _alike(Site(project, request), [spandrel.mark for spandrel in request.scope(project)])
    return [
        [mark for group in groups[start : start + BATCH] for mark in group]
        for start in range(0, len(groups), BATCH)
    ]


def search(project: ProjectFile, request: SizingRequest, marks: Sequence[str]) -> Json:
    """What is found for a spandrel does not depend on the others in its batch."""
    site = Site(project, request)
    return {
        "found": [
            {"marks": group, **finding(site.sizer(group[0]))} for group in _alike(site, marks)
        ]
    }


def size(project: ProjectFile, request: SizingRequest, jobs: int = 1) -> Json:
    work, groups = partial(search, project, request), batches(project, request)
    return settle(project, request, in_processes(work, groups, jobs))


def _alike(site: Site, marks: Sequence[str]) -> list[list[str]]:
    groups = defaultdict(list)
    for mark in marks:
        groups[site.trials(mark).key].append(mark)
    return list(groups.values())
