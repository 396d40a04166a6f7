"""Fewer different shapes, by merging the two groups that cost least to merge, again and again."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from ...sections import Shape
from .candidates import Design
from .site import Designs, Site
from .sizer import Sizer

Group = dict[Sizer, Design]


def with_fewer_shapes(site: Site, designs: Designs, most: int) -> dict[str, Design]:
    """There may still be more than `most`, if no shape serves two of the groups."""
    sizers = {mark: site.sizer(mark) for mark in designs}
    number = Counter(sizers.values())
    chosen = {sizer: designs[mark] for mark, sizer in sizers.items()}

    @cache
    def merged(members: tuple[Sizer, ...]) -> Group | None:
        return next(_common(members), None)

    def extra(group: Group) -> float:
        return sum(number[s] * (s.cost(design) - s.cost(chosen[s])) for s, design in group.items())

    while len(shapes := _in_order(chosen)) > most:
        pairs = (tuple(s for s in chosen if chosen[s].shape in pair) for pair in pairwise(shapes))
        options = [group for members in pairs if (group := merged(members))]
        if not options:
            break
        chosen.update(min(options, key=extra))
    return {mark: chosen[sizer] for mark, sizer in sizers.items()}


def _in_order(chosen: Group) -> list[Shape]:
    shapes = {design.shape for design in chosen.values()}
    return sorted(shapes, key=lambda shape: (shape.family, shape.Ix, shape.name))


def _common(members: tuple[Sizer, ...]) -> Iterator[Group]:
    """Designs that give them all one shape, lightest first."""
    shapes = set.intersection(*({design.shape for design in sizer.ordered()} for sizer in members))
    waiting = list(members)
    for shape in sorted(shapes, key=lambda shape: (shape.weight, -shape.Ix, shape.name)):
        group = {}
        for sizer in waiting:
            if (design := sizer.best({shape})) is None:
                # The hardest to please is asked first next time.
                waiting = [sizer, *(other for other in waiting if other is not sizer)]
                break
            group[sizer] = design
        else:
            yield group
