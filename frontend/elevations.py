"""The building's elevations, each spandrel marked with its ratio."""

from collections.abc import Callable, Sequence

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from calcs.engine import units as u
from calcs.engine.design.model.project import ProjectFile
from projects.results import Standing
from reports.working import MARKS

WIDTH, GUTTER, ROW, GAP = 820, 52, 33, 7
NARROWEST = 46
UNPLACED = "Not placed on a face"


def verdict_of(row: Standing, group: str) -> tuple[str, float | None]:
    """Status and ratio, of one group of checks or of all."""
    if group == "all" or row.groups is None:
        return row.status, row.ratio
    return row.groups.get(group, ("not checked", None))


def _style(status: str, ratio: float | None) -> str:
    if status != "pass":
        return status.replace(" ", "-")
    return "low" if (ratio or 0) <= 0.7 else "mid" if (ratio or 0) <= 0.9 else "high"


def _cell(row: Standing, group: str, box: tuple[float, float, float], url: str) -> str:
    (x, y, width), (status, ratio) = box, verdict_of(row, group)
    figure = status if ratio is None else u.ratio_text(ratio)
    figure = figure if status == "pass" or ratio is None else f"{MARKS[status]} {figure}"
    mark, fits = row.part.mark, int(width / 5.6)
    words = f"{mark}, {row.part.shape.name}: {status} {u.ratio_text(ratio) if ratio else ''}"
    words += f" {row.governing}" if group == "all" else ""
    label = mark if len(mark) <= fits else f"…{mark[1 - fits :]}"
    return (
        f'<a href="{url}" class="{_style(status, ratio)}" aria-label="{escape(words)}">'
        f'<title>{escape(words)}</title><rect x="{x + 2:.0f}" y="{y}" width="{width - 4:.0f}" '
        f'height="{ROW}" rx="3"/>'
        f'<text x="{x + width / 2:.0f}" y="{y + 13}" class="mark">{escape(label)}</text>'
        f'<text x="{x + width / 2:.0f}" y="{y + 27}">{figure}</text></a>'
    )


def _placed(rows: Sequence[Standing]) -> list[list[tuple[float, Standing]]]:
    """One level's spandrels in lanes, so that none hides another. Those with no start follow on."""
    lanes: list[list[tuple[float, Standing]]] = []
    end = 0.0
    for row in sorted(rows, key=lambda r: (r.part.start is None, r.part.start or 0)):
        start = row.part.start
        if start is None:
            start = 0.0 if end > 300 * u.FT else end
        free = (lane for lane in lanes if lane[-1][0] + lane[-1][1].part.span <= start + 6)
        if (lane := next(free, None)) is None:
            lanes.append(lane := [])
        lane.append((start, row))
        end = start + row.part.span
    return lanes


def elevations(
    file: ProjectFile, rows: Sequence[Standing], group: str, url_of: Callable[[Standing], str]
) -> list[tuple[str, SafeString]]:
    named = file.building.faces if file.building else ()
    faces: dict[str, dict[str, list[Standing]]] = {face.name: {} for face in named}
    for row in rows:
        faces.setdefault(row.part.face or UNPLACED, {}).setdefault(row.part.level, []).append(row)
    downward = [level.name for level in sorted(file.levels, key=lambda level: -level.elevation)]
    laid = {
        face: [(name, lane) for name in downward for lane in _placed(levels.get(name, ()))]
        for face, levels in faces.items()
        if levels
    }
    everything = [cell for lanes in laid.values() for _, lane in lanes for cell in lane]
    if not everything:
        return []
    longest = max(start + row.part.span for start, row in everything)
    typical = sorted(row.part.span for _, row in everything)[len(everything) // 4]
    scale = min(max((WIDTH - GUTTER - 2) / longest, NARROWEST / typical), 150 / typical)

    drawn = []
    for face, lanes in laid.items():
        columns: dict[int, int] = {}
        parts, bottom = [], len(lanes) * (ROW + GAP) + 4
        for number, (level, lane) in enumerate(lanes):
            y = number * (ROW + GAP) + 2
            parts.append(
                f'<text x="{GUTTER - 8}" y="{y + 21}" class="level">{escape(level[:7])}</text>'
            )
            for start, row in lane:
                x, width = GUTTER + start * scale, row.part.span * scale
                parts.append(_cell(row, group, (x, y, max(width, 12)), url_of(row)))
                for edge in (round(x), round(x + width)):
                    columns.setdefault(edge, y)
        right = max(columns)
        frame = (
            "".join(f"M{x} {top}V{bottom}" for x, top in columns.items())
            + f"M{GUTTER - 8} {bottom}H{right + 8}"
        )
        size = f'width="{right + 10}" height="{bottom + 3}" viewBox="0 0 {right + 10} {bottom + 3}"'
        wide = ' class="wide"' if right > 1.3 * WIDTH else ""
        body = f'<path d="{frame}"/>{"".join(parts)}'
        svg = f'<svg {size}{wide} role="group" aria-label="{escape(face)}">{body}</svg>'
        drawn.append((face, mark_safe(svg)))
    return drawn
