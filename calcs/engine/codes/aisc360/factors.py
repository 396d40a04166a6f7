"""Available strength, by LRFD or ASD (chapter B)."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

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


def least(limits: Sequence[str]) -> str:
    """A formula for the smallest of some symbols."""
    return f"min({', '.join(limits)})" if limits[1:] else limits[0]


def report_symbols(s: Sheet, values: Mapping[str, tuple[str, u.Kind]]) -> None:
    """Reports, by name, those of the symbols that this calculation came to define."""
    for name, (symbol, kind) in values.items():
        with suppress(KeyError):
            s.output(name, s[symbol], kind)
