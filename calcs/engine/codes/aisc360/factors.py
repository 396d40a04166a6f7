"""Available strength, by LRFD or ASD (chapter B)."""

from ... import units as u
from ...basis import Reference
from ...sheet import Sheet


def available(
    s: Sheet,
    symbol: str,
    nominal: str,
    kind: u.Kind,
    label: str,
    reference: Reference,
    φ: float = 0.90,
    Ω: float = 1.67,
    out: str | None = None,
) -> float:
    """`nominal` is a formula for the nominal strength."""
    if s.method == "LRFD":
        s.let(u.NUMBER, φ=φ)
        return s.step(symbol, f"φ * ({nominal})", kind, label, reference, out)
    s.let(u.NUMBER, Ω=Ω)
    return s.step(symbol, f"({nominal}) / Ω", kind, label, reference, out)
