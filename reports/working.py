"""A sheet's working as HTML, for the screen and the PDF alike. Equations are plain HTML and CSS,
so that they stay searchable and quick to lay out."""

from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from calcs.engine import units as u
from calcs.engine.basis import Citation
from calcs.engine.figures import Figure
from calcs.engine.sheet import Check, Result
from calcs.engine.sheet.entries import Heading, Note, Step, Table
from calcs.engine.sheet.result import Entry
from calcs.engine.sheet.typeset import Box, on_one_line, split_symbol, to_text

from .drawing import figure_svg

# A longer one would wrap under its bar, so it gets brackets instead.
LONGEST_RADICAND = 80
MARKS = {"pass": "✓", "fail": "✗", "incomplete": "!", "info": "i", "stale": "~", "not run": "–"}


def badge(status: str) -> SafeString:
    """With a mark and a word, so that it reads without colour."""
    style, text = status.replace(" ", "-"), f"{MARKS.get(status, '')} {status}".strip()
    return mark_safe(f'<span class="badge {escape(style)}">{escape(text)}</span>')


def _tall(box: Box) -> bool:
    return box.kind == "fraction" or any(isinstance(p, Box) and _tall(p) for p in box.parts)


def box_html(box: Box) -> str:
    match box.kind:
        case "text":
            text = box.parts[0]
            # A line may break at an operator, never between a number and its unit.
            return escape(text.replace(" ", "\u00a0") if text[-1].strip() else text)
        case "symbol":
            base, subscript = map(escape, box.parts)
            # The font's italic θ looks like another letter, so Greek stays upright.
            letter = f"<i>{base}</i>" if base[:1].isascii() else base
            return f"{letter}<sub>{subscript}</sub>" if subscript else letter
        case "fraction":
            top, bottom = map(box_html, box.parts)
            return f'<span class="frac"><span>{top}</span><span>{bottom}</span></span>'
        case "power":
            exponent = box.parts[1]
            if exponent.kind == "fraction":  # a stacked one would be too small to read
                exponent = on_one_line(exponent)
            return f"{box_html(box.parts[0])}<sup>{box_html(exponent)}</sup>"
        case "root":
            if len(to_text(box)) > LONGEST_RADICAND:
                return f"√({box_html(box.parts[0])})"
            sign = '<span class="tall">√</span>' if _tall(box) else "√"
            return f'<span class="root">{sign}<span class="under">{box_html(box.parts[0])}</span></span>'
    parts = [box_html(part) for part in box.parts]
    if parts[-1] in (")", "|") and _tall(box):
        parts[0] = f'{parts[0][:-1]}<span class="tall">{parts[0][-1]}</span>'
        parts[-1] = f'<span class="tall">{parts[-1]}</span>'
    return "".join(parts)


def _equation(step: Step, system: u.System) -> str:
    formula, substituted, results = step.lines(system)
    sides = [Box("symbol", split_symbol(step.symbol))] if step.symbol else []
    parts = [box_html(side) for side in (*sides, formula, substituted) if side]
    parts += [escape(result).replace(" ", "\u00a0") for result in results]
    parts[-1] = f"<b>{parts[-1]}</b>"
    return " =\u00a0".join(parts)


def _cited(citation: Citation | None) -> str:
    if citation is None:
        return ""
    return escape(citation.text) + ("\u00a0†" if citation.confirmation == "unconfirmed" else "")


def _row(entry: Step | Note | Check, result: Result) -> str:
    if isinstance(entry, Note):
        return f'<tr class="note"><td colspan="2">{escape(entry.text)}<td class="cite">{_cited(entry.citation)}'
    if isinstance(entry, Step):
        equation = _equation(entry, result.units)
        return f'<tr><td>{escape(entry.label)}<td class="eq">{equation}<td class="cite">{_cited(entry.citation)}'
    lines = []
    if entry.sides:
        demand, capacity = (_equation(side, result.units) for side in entry.sides)
        lines.append(f"{demand} \u2002{'≤' if entry.status == 'pass' else '&gt;'}\u2002 {capacity}")
    ratio = "" if entry.ratio is None else f"Ratio <b>{u.ratio_text(entry.ratio)}</b>\u2002"
    fix = f"\u2002{escape(entry.fix)}" if entry.status == "fail" else ""
    lines.append(f"{ratio}{badge(entry.status)}{fix}")
    cited = _cited(entry.reference.cite(result.basis) if entry.reference else None)
    return (
        f'<tr class="check {entry.status}"><td><b>{escape(entry.name)}</b>'
        f'<td class="eq">{"<br>".join(lines)}<td class="cite">{cited}'
    )


def _cell(text: str) -> str:
    # A mark would otherwise break at its hyphens.
    whole = ' class="whole"' if "-" in text and len(text) <= 14 else ""
    return f"<td{whole}>{escape(text)}"


def _table(table: Table) -> str:
    head = "".join(f"<th>{escape(column)}" for column in table.columns)
    rows = "".join("<tr>" + "".join(map(_cell, row)) for row in table.rows)
    # A <caption> could be left alone at the foot of a page.
    caption = f'<p class="caption">{escape(table.title)}</p>' if table.title else ""
    return f'{caption}<table class="data"><thead><tr>{head}<tbody>{rows}</table>'


def figure_html(figure: Figure, system: u.System) -> SafeString:
    caption = f"<figcaption>{escape(figure.title)}</figcaption>"
    return mark_safe(f"<figure>{caption}{figure_svg(figure, system)}</figure>")


def _is_row(entry: Entry) -> bool:
    return isinstance(entry, Step | Note | Check)


def _without_repeats(entries: Iterable[Entry]) -> Iterator[Entry]:
    """Checks under one heading often govern at the same place, and would print the same steps.
    A heading with nothing under it goes too."""
    latest: dict[str, Step | Note] = {}
    for entry, following in pairwise((*entries, Heading("", 0))):
        if isinstance(entry, Heading):
            latest.clear()
            if isinstance(following, Heading) and following.level <= entry.level:
                continue
        elif isinstance(entry, Step | Note):
            name = entry.symbol if isinstance(entry, Step) else ""
            if latest.get(name) == entry:
                continue
            latest[name] = entry
        yield entry


def divided(result: Result, count: int) -> list[list[Entry]]:
    """The working in `count` runs of about equal length, each starting at a heading."""
    entries = list(_without_repeats(result.working))
    starts = [
        place
        for place, entry in enumerate(entries)
        if isinstance(entry, Heading) and not (place and isinstance(entries[place - 1], Heading))
    ]
    evenly = (len(entries) * piece / count for piece in range(1, count))
    cuts = [
        0,
        *(min(starts, key=lambda place: abs(place - ideal), default=0) for ideal in evenly),
        len(entries),
    ]
    return [entries[start:end] for start, end in pairwise(cuts)]


def working_html(result: Result, entries: Iterable[Entry] | None = None) -> SafeString:
    """All of the working, or some of its entries."""
    parts = []
    for rows, run in groupby(
        _without_repeats(result.working) if entries is None else entries, _is_row
    ):
        if rows:
            body = "".join(_row(entry, result) for entry in run)  # type: ignore[arg-type]
            columns = '<col class="label"><col><col class="cite">'
            parts.append(f'<table class="steps" role="presentation">{columns}{body}</table>')
            continue
        for entry in run:
            if isinstance(entry, Heading):
                tag = f"h{min(entry.level + 1, 6)}"
                parts.append(
                    f'<{tag} class="part{min(entry.level, 3)}">{escape(entry.text)}</{tag}>'
                )
            elif isinstance(entry, Table):
                parts.append(_table(entry))
            else:
                parts.append(figure_html(entry, result.units))  # type: ignore[arg-type]
    return mark_safe("".join(parts))
