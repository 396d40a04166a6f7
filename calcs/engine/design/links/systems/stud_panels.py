"""Panels of a thin skin on steel studs."""

from .... import units as u
from ....basis import ELASTIC, guide
from ....figures import Drawing
from ....sections import E
from ....sheet import Sheet
from ...handover import Path, Supported
from ...model.systems import StudPanels
from . import connections, hung, panel_drawings
from .landing import hand_over
from .layout import Layout, window_strips

LIMIT = guide("§10.3.2, §11.3.2")
_FIX = "Use stiffer studs, or set them closer."


def support(s: Sheet, path: Path, system: StudPanels) -> Supported:
    s.not_checked("The strength of the panel's frame, and its joints to brackets and tie-backs.")
    panels = hung.resolve(s, path, system)
    _check_studs(s.part("Studs"), path, system, panels.layout)
    flexibility = connections.check(s, path, system, panels)
    return hand_over(s, path, system, panels, flexibility)


def _check_studs(s: Sheet, path: Path, system: StudPanels, layout: Layout) -> None:
    s.assume("The studs span between stiff members along the two rows of connections.")
    s.let(u.STRESS, E=E)
    s.let(u.INERTIA, I=system.stud_inertia)
    s.let(u.LENGTH, s_s=system.stud_spacing)
    s.let(u.NUMBER, n_Δ=system.deflection_ratio)
    for piece in layout.pieces:
        low, high = sorted((piece.panel.bearing_height, piece.panel.tie_height))
        span, overhang = high - low, max(piece.top - high, low - piece.bottom, 0.0)
        if piece.bears_here and piece.ties_here:
            strip = max(window_strips(path, system)) if system.layout == "spandrel" else 0.0
            _check_overhang(s.part(""), path, span, overhang, strip)
    s.let(u.SPAN, l=max(abs(p.panel.bearing_height - p.panel.tie_height) for p in layout.pieces))
    _wind_on_stud(s, path, s["l"])
    s.step("Δ", "5 * w * l**4 / (384 * E * I)", u.LENGTH, "Deflection of a stud", ELASTIC)
    s.check("Panel stud deflection", "Δ", "l / n_Δ", u.LENGTH, LIMIT, group="movement", fix=_FIX)


def _wind_on_stud(s: Sheet, path: Path, span: float, parapet: bool = False) -> None:
    wind = path.wall.parapet_wind if parapet else path.wall.wind
    s.let(u.PRESSURE, p=max(wind(s, span * max(s["s_s"], span / 3))))
    s.let(u.NUMBER, k_s=path.loading.service_wind)
    s.step("w", "k_s * p * s_s", u.LINE_WEIGHT, "Service wind on a stud")


def _check_overhang(s: Sheet, path: Path, span: float, overhang: float, strip: float) -> None:
    if overhang <= 0:
        return
    s.let(u.SPAN, l=span, c=overhang, h_g=strip)
    _wind_on_stud(s, path, overhang, path.wall.parapet > 0)
    # The far overhang is taken as equally loaded, which turns the support most.
    formula = "w * c**2 * (c**2 / 8 + h_g * c / 3 + (c / 2 + h_g) * l / 2) / (E * I)"
    s.step("Δ_c", formula, u.LENGTH, "Deflection of the panel's edge, with the window", ELASTIC)
    s.check(
        "Panel edge deflection", "Δ_c", "2 * c / n_Δ", u.LENGTH, LIMIT, group="movement", fix=_FIX
    )


def draw(drawing: Drawing, path: Path, system: StudPanels, skin: float) -> None:
    panel_drawings.draw(drawing, path, system, system.thickness, skin)
