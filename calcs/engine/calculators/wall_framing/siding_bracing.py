"""Metal siding and flush girts as the weak-axis bracing of wall columns."""

from typing import Literal, NamedTuple, Self

from pydantic import model_validator

from ... import units as u
from ...basis import STATICS, Method
from ...codes.aisc360.amplifiers import force_level
from ...codes.aisc360.bracing import BRACING, panel_bracing
from ...figures import Drawing
from ...inputs import Inputs, Model, choice, count, flag, group, number, quantity
from ...registry import calculator
from ...schema import Invalid
from ...sections import E
from ...sheet import Sheet
from ..loads.rated import rated_for, suits
from . import SUBJECT, nixon

SIDING = nixon("§5.3.4")
SHEET_WIDTH = 24.0
_FASTEN = "Use thicker siding or more fasteners, or tie the girts to a braced bay."


class _Girts(NamedTuple):
    f_1: float
    K_2a: float
    K_2b: float
    K_4: float


# By the number of girts. For three Nixon prints K2a = 0.810; the pattern of the other two rows
# gives 0.615, which asks more of the siding.
GIRTS = {
    1: _Girts(1.00, 0.810, 0.810, 1.000),
    2: _Girts(0.97, 0.684, 0.912, 0.866),
    3: _Girts(0.89, 0.615, 0.950, 0.707),
}
WARPING = {"every trough": 0.99, "every second": 13.4, "every third": 17.5, "every fourth": 19.6}


class Sheets(Model):
    """Nixon's profile: 1½ in deep, at a 6 in pitch, in sheets 24 in wide."""

    thickness: float = quantity(u.LENGTH, "Thickness", "0.018 in", "0.05 in")
    fastened: Literal["every trough", "every second", "every third", "every fourth"] = choice(
        "Troughs fastened at the ends", "every fourth"
    )
    lap_screws: int = count("¼ in screws in each lap", 2, 200)
    lap_rivets: int = count("3/16 in rivets in each lap", 0, 200, 0)
    column_screws: int = count("¼ in screws into each column", 2, 200)
    resistance_factor: float = number(
        "Resistance factor", 0.3, 0.75, 0.65, "ASD divides the same strength by 1.6."
    )


class SidingBracing(Inputs):
    height: float = quantity(u.SPAN, "Column height", "6 ft", "60 ft")
    spacing: float = quantity(u.SPAN, "Column spacing", "4 ft", "50 ft")
    girts: int = count("Girts", 1, 3, help="Evenly spaced.")
    flush: bool = flag(
        "Girts are flush, and the siding is fastened to the columns", True,
        "Not so with girts outside the flange, or an insulated wall on sub-girts.",
    )  # fmt: skip
    column_load: float = quantity(
        u.FORCE, "Required axial strength of a column", "0.1 kip", "2000 kip",
        help="Enter its full strength to let it reach that strength.",
    )  # fmt: skip
    flange_force: float = quantity(
        u.FORCE, "Flange force from bending", "0 kip", "2000 kip",
        help="Required moment over the depth between flanges; doubled in reverse curvature.",
    )  # fmt: skip
    columns_per_panel: float = number(
        "Columns for each solid panel", 1, 20, 1, "More than one in a short wall, or beside doors."
    )
    wind_shear: float = quantity(
        u.LINE_WEIGHT, "Shear from wind along the wall", "0 lb/ft", "5000 lb/ft", "0 lb/ft",
        "Required, in the same combination as the column load.",
    )  # fmt: skip
    shear_stiffness: float | None = quantity(
        u.STIFFNESS, "Tested shear stiffness, G′", "0.1 kip/in", "500 kip/in", None
    )
    available_shear: float | None = quantity(
        u.LINE_WEIGHT, "Available shear of the siding", "10 lb/ft", "5000 lb/ft", None,
        "From the maker or AISI S310.",
    )  # fmt: skip
    strength_method: Method = rated_for()
    sheets: Sheets | None = group(
        "Nixon's estimate", None, "Only for sheets 1½ in deep and 24 in wide, at a 6 in pitch."
    )

    @model_validator(mode="after")
    def _described(self) -> Self:
        for name in ("shear_stiffness", "available_shear"):
            if self.sheets is None and getattr(self, name) is None:
                raise Invalid(name, "is needed unless the sheets are described")
        return self


@calculator(
    "siding-bracing",
    "Siding as column bracing",
    SUBJECT,
    {
        "height": "21 ft",
        "spacing": "20 ft",
        "girts": 2,
        "column_load": "70 kip",
        "flange_force": "45 kip",
        "shear_stiffness": "3.75 kip/in",
        "available_shear": "190 lb/ft",
    },
)
def siding_bracing(s: Sheet, wall: SidingBracing) -> None:
    """Whether metal siding holds the girts well enough for them to brace the columns, by Nixon's
    shear-panel model and by AISC 360 Appendix 6. Both must be met."""
    s.assume("The ribs run vertically, and the panel has no openings.")
    s.assume("The columns are out of straight by height/480.")
    s.warn("The siding is structural: the drawings must say that it may not be cut or removed.")
    s.not_checked("The columns, the girts' end connections, and bracing before the siding is on.")
    s.require(
        "Siding can pass shear to the columns", wall.flush,
        "Frame the girts flush, or design the columns as unbraced over their height.", SIDING,
    )  # fmt: skip
    s.let(u.SPAN, L=wall.height, b=wall.spacing, a=wall.height / (wall.girts + 1))
    s.let(u.NUMBER, n=wall.columns_per_panel, α=force_level(s), **GIRTS[wall.girts]._asdict())
    s.let(u.FORCE, P=wall.column_load, F=wall.flange_force)
    s.let(u.LINE_WEIGHT, q_w=wall.wind_shear)
    rated = _provided(s, wall)
    s.step("P_r", "n * P", u.FORCE, "Axial load braced by one panel", STATICS)
    _shear_panel(s.part("Nixon's shear panel"), rated)
    _specification(s.part("AISC 360 panel bracing"), rated)
    s.figure(lambda: _elevation(wall), lead=True)


def _provided(s: Sheet, wall: SidingBracing) -> bool:
    """Defines Q, and returns whether q_c is defined too. A tested stiffness replaces the estimate;
    the lower strength governs."""
    if wall.sheets and wall.shear_stiffness is None:
        _estimate_stiffness(s, wall.sheets)
    else:
        s.let(u.STIFFNESS, G_prime=wall.shear_stiffness)
    s.step("Q", "G_prime * b", u.FORCE, "Shear rigidity of a panel", SIDING, "rigidity")
    strengths = []
    if wall.sheets:
        _estimate_strength(s, wall.sheets)
        strengths.append("q_f")
    if wall.available_shear is None:
        s.incomplete("Shear buckling and the sheets' end fasteners: enter the available shear.")
    elif suits(s, wall.strength_method, "the siding"):
        s.let(u.LINE_WEIGHT, q_maker=wall.available_shear)
        strengths.append("q_maker")
    if not strengths:
        return False
    formula = f"min({', '.join(strengths)})" if strengths[1:] else strengths[0]
    s.step("q_c", formula, u.LINE_WEIGHT, "Available shear", SIDING, "available_shear")
    return True


def _estimate_stiffness(s: Sheet, sheets: Sheets) -> None:
    s.let(u.LENGTH, t=sheets.thickness, p=6.0, w=SHEET_WIDTH)
    s.let(u.STRESS, E=E)
    s.let(u.FLEXIBILITY, c_s=0.060)
    s.let(u.NUMBER, n_s=sheets.lap_screws + sheets.lap_rivets, n_c=sheets.column_screws)
    s.given("K", WARPING[sheets.fastened], u.NUMBER, "Warping constant of the profile", SIDING)
    s.step("n_sh", "ceil(b / w)", u.NUMBER, "Sheets in a panel")
    warping = "0.144 * b * p**4 * f_1 * K / (E * t**3 * L**3)"
    s.step("c_w", warping, u.FLEXIBILITY, "Flexibility from warping", SIDING)
    slip = "(n_sh - 1) * c_s / n_s + 2 * c_s / n_c"
    s.step("c_f", slip, u.FLEXIBILITY, "Flexibility from fastener slip", SIDING)
    stiffness = "b / (L * (c_w + c_f))"
    s.step("G_prime", stiffness, u.STIFFNESS, "Shear stiffness", SIDING, "shear_stiffness")


def _estimate_strength(s: Sheet, sheets: Sheets) -> None:
    s.let(u.LENGTH, t=sheets.thickness)
    s.let(u.NUMBER, φ=sheets.resistance_factor, n_c=sheets.column_screws)
    s.let(u.NUMBER, n_screw=sheets.lap_screws, n_rivet=sheets.lap_rivets)
    s.step("R_screw", "34 * (t / inch) * kip", u.FORCE, "Strength of a screw", SIDING)
    s.step("R_rivet", "14 * (t / inch) * kip", u.FORCE, "Strength of a rivet", SIDING)
    weaker = "φ * min(n_screw * R_screw + n_rivet * R_rivet, n_c * R_screw) / (α * L)"
    s.step("q_f", weaker, u.LINE_WEIGHT, "Fasteners of a lap, or of an edge", SIDING)


def _shear_panel(s: Sheet, rated: bool) -> None:
    s.step("Q_id", "α * P_r / K_2a", u.FORCE, "Ideal rigidity", SIDING, "ideal_rigidity")
    s.check("Siding rigidity, shear panel", "Q_id", "Q", u.FORCE, SIDING, fix=_FASTEN)
    if s["Q"] > s["Q_id"]:
        s.step("δ", "L / 480", u.LENGTH, "Crookedness", SIDING)
        shear = "2 * K_4 * Q * δ / (α * a * b * (K_2b * Q / (α * P_r) - 1))"
        s.step("q", shear, u.LINE_WEIGHT, "Shear from bracing", SIDING, "bracing_shear")
        if rated:
            s.check(
                "Siding shear, shear panel", "q + q_w", "q_c", u.LINE_WEIGHT, SIDING, fix=_FASTEN
            )


def _specification(s: Sheet, rated: bool) -> None:
    force = s.step("P_f", "n * F", u.FORCE, "Flange force braced by one panel", STATICS)
    panel = panel_bracing(s, s["P_r"], force)
    s.let(u.FORCE, V_br=panel.shear, Q_br=panel.rigidity)
    s.check("Siding rigidity, Appendix 6", "Q_br", "Q", u.FORCE, BRACING, fix=_FASTEN)
    demand = "V_br / b + q_w"
    if rated:
        s.check("Siding shear, Appendix 6", demand, "q_c", u.LINE_WEIGHT, BRACING, fix=_FASTEN)


def _elevation(wall: SidingBracing) -> Drawing:
    height, width, step = wall.height, wall.spacing, wall.height / (wall.girts + 1)
    view = Drawing("Elevation of one panel")
    view.rectangle((0, 0), (width, height), "shade")
    for lap in range(1, int((width - 1) // SHEET_WIDTH) + 1):
        view.line((lap * SHEET_WIDTH, 0), (lap * SHEET_WIDTH, height), stroke="thin")
    for girt in range(1, wall.girts + 1):
        view.rectangle((0, girt * step - 1.5), (width, girt * step + 1.5))
    for x in (0, width):
        view.rectangle((x - 3, 0), (x + 3, height))
    view.dimension((0, 0), (width, 0), "b")
    view.dimension((0, 0), (0, step), "a", "left")
    view.dimension((0, 0), (0, height), "L", "left")
    view.label((width * 0.85, step), "Girt")
    view.label((width, height * 0.9), "Column")
    view.label((width * 0.85, step / 2), "Siding")
    return view
