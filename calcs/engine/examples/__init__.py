"""Published worked examples, run through the same calculators that users run.

A module here lists its own in `EXAMPLES`. Labels and corrections are model-derived.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from .. import registry
from .. import units as u


class Read(NamedTuple):
    """One number or word of an example, and where our result holds it.

    `value` names one of the result's values, or is "status". `printed` is the source's figure, or
    None where it gives none. `corrected` is the right figure where that differs, and `why` says how.
    """

    name: str
    value: str
    unit: str
    printed: float | str | None
    corrected: float | str | None = None
    why: str = ""

    @property
    def expected(self) -> float | str | None:
        return self.printed if self.corrected is None else self.corrected


class Run(NamedTuple):
    calculator: str
    inputs: Mapping[str, Any]
    reads: Sequence[Read]


class Example(NamedTuple):
    id: str
    source: str
    title: str
    runs: Sequence[Run]

    def results(self) -> list[tuple[Read, float | str]]:
        found = []
        for run in self.runs:
            result = registry.calculate(run.calculator, run.inputs)
            for read in run.reads:
                value = result.status if read.value == "status" else result[read.value]
                found.append(
                    (read, value if isinstance(value, str) else value / u.factor(read.unit))
                )
        return found


def all_examples() -> list[Example]:
    modules = registry.import_all("examples")
    return [example for module in modules for example in getattr(module, "EXAMPLES", ())]
