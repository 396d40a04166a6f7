"""What a package holds, and in what order."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any, Literal, NamedTuple

from calcs.engine import registry
from calcs.engine import units as u
from calcs.engine.design.basis_sheet import design_basis
from calcs.engine.design.interface import Reaction
from calcs.engine.design.interface_sheets import reactions_sheet
from calcs.engine.design.model.project import ProjectFile
from calcs.engine.design.model.spandrels import Spandrel
from calcs.engine.design.resolve import Item
from calcs.engine.design.run import Summary
from calcs.engine.schema import validate
from calcs.engine.sheet import Result

from ..working import divided, working_html
from .render import cache_key, page_html

Depth = Literal["summary", "governing", "full"]
DEFAULT_TITLE = "Façade support calculations"
ROWS_PER_PART = 200
# A long sheet is rendered in pieces of about six pages, to share the work and bound the memory.
CHECKS_PER_PIECE = 15
_SEVERITY = {"pass": 0, "info": 1, "incomplete": 2, "fail": 3}


@dataclass
class TitleBlock:
    title: str
    date: str
    revision: int = 1
    firm: str = ""
    logo: str = ""  # PNG, in base 64
    prepared_by: str = ""
    checked_by: str = ""
    justification: str = ""
    # (revision, date, description, prepared by), this one last.
    revisions: list[Sequence[Any]] = field(default_factory=list)


class Part(NamedTuple):
    """With no title, it continues the part before it."""

    title: str
    key: str
    html: Callable[[], str]
    status: str = ""
    link: str = ""


def _link(name: str) -> str:
    """Stands for a part's first page until the parts are joined."""
    return f"plumbline:{name.encode().hex()}"


def _rendered_part(title: str, html: str) -> Part:
    return Part(title, cache_key(html), lambda: html, link=_link(f"part {title}"))


def _plain_part(title: str, result: Result) -> Part:
    return _rendered_part(title, page_html("plain", title=title, result=result))


def _listed(marks: Sequence[str], everything: int) -> str:
    if len(marks) == everything > 1:
        return "All"
    return ", ".join(marks[:8]) + (f" and {len(marks) - 8} more" if marks[8:] else "")


@dataclass
class Package:
    """`project` is embedded as it is, so it must hold only what the readers may see."""

    project: ProjectFile
    items: Sequence[Item]
    summaries: Mapping[str, Summary]  # by key
    block: TitleBlock
    depth: Depth = "governing"
    # An SSE's reactions, as they are embedded. They take the place of the SER's design basis.
    submittal: Mapping[str, Any] | None = None

    @cached_property
    def counts(self) -> list[tuple[str, int]]:
        counted = Counter(self.summaries[item.key]["status"] for item in self.items)
        return sorted(counted.items(), key=lambda pair: -_SEVERITY[pair[0]])

    @property
    def scope(self) -> str:
        marks = [item.mark for item in self.items]
        return f"{len(marks)} calculation{'s' * (len(marks) != 1)}: {_listed(marks, 0)}".strip(": ")

    @cached_property
    def groups(self) -> list[list[Item]]:
        """Each group gets one sheet, for its first item, which governs."""
        if self.depth == "summary":
            return []
        groups: dict[object, list[Item]] = {}
        for item in self.items:
            part, summary = item.source, self.summaries[item.key]
            alike: object = item.mark
            if isinstance(part, Spandrel) and self.depth == "governing":
                alike = part.facade, part.detail, summary["status"]
            groups.setdefault(alike, []).append(item)

        def ratio(item: Item) -> float:
            return self.summaries[item.key]["ratio"] or 0.0

        return [sorted(group, key=ratio, reverse=True) for group in groups.values()]

    @cached_property
    def parts(self) -> list[Part]:
        return [
            self._opening(),
            *self._summary(),
            *([_rendered_part("Findings and limits", self._limits())] if self.items else []),
            *(piece for group in self.groups for piece in self._sheet(group[0], group[1:])),
        ]

    def _opening(self) -> Part:
        if self.submittal is None:
            return _plain_part("Design basis", design_basis(self.project))
        reactions = [validate(Reaction, row) for row in self.submittal["reactions"]]
        return _plain_part("Reactions on the frame", reactions_sheet(dict(self.project), reactions))

    def _row(self, item: Item, link: str = "") -> dict[str, str]:
        part, summary = item.source, self.summaries[item.key]
        beam = isinstance(part, Spandrel)
        return {
            "mark": item.mark,
            "link": link,
            "level": part.level,
            "facade": part.facade,
            "member": part.shape.name if beam else registry.find(item.calculator).title,  # type: ignore[union-attr]
            "span": u.feet_inches(part.span, item.units) if beam else "",  # type: ignore[union-attr]
            "governing": summary["governing"] or "",
            "ratio": u.ratio_text(summary["ratio"]),
            "status": summary["status"],
        }

    def _summary(self) -> Iterable[Part]:
        links = {item.mark: _link(group[0].mark) for group in self.groups for item in group}
        rows = [self._row(item, links.get(item.mark, "")) for item in self.items]
        for start in range(0, len(rows), ROWS_PER_PART):
            html = page_html(
                "summary",
                rows=rows[start : start + ROWS_PER_PART],
                counts=None if start else self.counts,
                justification=self.block.justification,
            )
            yield _rendered_part("" if start else "Summary of ratios", html)

    def _limits(self) -> str:
        def gathered(texts: Callable[[Summary], Iterable[str]]) -> list[tuple[str, str]]:
            marks: dict[str, list[str]] = {}
            for item in self.items:
                for text in dict.fromkeys(texts(self.summaries[item.key])):
                    marks.setdefault(text, []).append(item.mark)
            return [(text, _listed(found, len(self.items))) for text, found in marks.items()]

        failing = gathered(lambda s: (c["name"] for c in s["checks"] if c["status"] == "fail"))
        sections = [
            ("Failing checks", "", failing),
            (
                "Incomplete",
                "These apply, and were not checked.",
                gathered(lambda s: s["incomplete"]),
            ),
            ("Not checked here", "Others must design these.", gathered(lambda s: s["not_checked"])),
            ("Warnings", "", gathered(lambda s: s["warnings"])),
        ]
        unconfirmed = sorted(text for text, _ in gathered(lambda s: s["unconfirmed"]))
        return page_html("limits", sections=sections, unconfirmed=unconfirmed)

    def _sheet(self, item: Item, others: Sequence[Item]) -> Iterable[Part]:
        part, row = item.source, self._row(item)
        named = (
            ("Level", part.level),
            ("Façade", part.facade),
            ("Detail", getattr(part, "detail", "")),
        )
        context = {
            "mark": item.mark,
            "title": f"{item.mark} · {row['member']}",
            "subtitle": " · ".join(f"{label}: {name}" for label, name in named if name),
            "note": part.note,
            "alike": [self._row(other) for other in others],
        }
        title = f"{context['title']}, and {len(others)} like it" if others else context["title"]
        pieces = len(self.summaries[item.key]["checks"]) // CHECKS_PER_PIECE
        for piece in range(pieces + 1):
            # Only the first piece shows the other spandrels, so only it changes with them.
            shown = {
                **context,
                "piece": piece,
                "pieces": pieces,
                **({"alike": ()} if piece else {}),
            }
            html, key = partial(_sheet_html, item, shown), cache_key(item.key, shown)
            yield (
                Part("", key, html)
                if piece
                else Part(str(title), key, html, row["status"], _link(item.mark))
            )


def _sheet_html(item: Item, context: dict[str, Any]) -> str:
    """In pieces, the first is the sheet's front and the others are its working. One may be empty."""
    result, piece, working = item.run(record=True), context["piece"], ""
    if piece and not (
        working := working_html(result, divided(result, context["pieces"])[piece - 1])
    ):
        return ""
    return page_html("sheet", result=result, inputs=item.inputs, working=working, **context)
