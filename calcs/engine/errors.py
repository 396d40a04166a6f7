"""The one error that the engine raises for input it cannot use."""

from collections.abc import Sequence
from typing import NamedTuple


class Problem(NamedTuple):
    field: str | None
    message: str

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message


class InputError(Exception):
    """Input that is malformed, or outside a method's range. `field` is a dotted path."""

    def __init__(self, field: str | None, message: str, more: Sequence[Problem] = ()) -> None:
        super().__init__(field, message, more)
        self.field = field
        self.message = message
        self.problems = [Problem(field, message), *more]

    @classmethod
    def of(cls, problems: Sequence[Problem]) -> "InputError":
        return cls(problems[0].field, problems[0].message, problems[1:])

    def under(self, prefix: str) -> "InputError":
        """The same problems, as seen from the object that holds the faulty one."""
        return self.of(
            [Problem(f"{prefix}.{f}" if f else prefix, message) for f, message in self.problems]
        )

    def as_json(self) -> dict[str, object]:
        return {**self.problems[0]._asdict(), "problems": [p._asdict() for p in self.problems]}

    def __str__(self) -> str:
        return "; ".join(map(str, self.problems))
