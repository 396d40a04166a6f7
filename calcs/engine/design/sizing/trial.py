"""One design of one spandrel, tried by the real load path among its neighbours."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...sheet import Check, Result, Sheet
from ..handover import Deflected, Path
from ..links import joint
from ..load_path import Followed, follow
from ..loads.cases import combine
from ..loads.wall import wall_loads
from ..model.bay import Bay
from .candidates import Design

# The checks of a joint that feel the spandrel below it.
_SHARED = ("Joint closing", "Joint opening")
_CUT_SHORT = "Could not be checked"
Moving = tuple[Path, Deflected]


class _Stop(Exception):
    pass


class _UntilFailure(list[Check]):
    """Ends a trial soon after a check fails. A check is listed before it is judged."""

    def append(self, check: Check) -> None:
        if self and self[-1].status == "fail":
            raise _Stop
        super().append(check)


def attempt(bay: Bay, work: Callable[[Sheet], object], whole: bool = True) -> Result:
    result = Result("spandrel", bay.basis, bay.method)
    if not whole:
        result.checks = _UntilFailure()
    try:
        with np.errstate(all="ignore"):
            work(Sheet(result))
    except _Stop:
        pass
    except (InputError, np.linalg.LinAlgError) as error:
        result.incomplete[f"{_CUT_SHORT}: {error}"] = None
    return result


def followed(bay: Bay) -> Followed | None:
    found: list[Followed] = []
    attempt(bay, lambda s: found.append(follow(s, bay)))
    return found[0] if found else None


def rigid(bay: Bay) -> Moving:
    """A spandrel that does not move: the best that a neighbour can hope for."""
    s = Sheet(Result("", bay.basis, bay.method))
    path = Path(bay, combine(s, bay), wall_loads(s, bay), 0.0)
    beyond = {overhang.end: overhang.length for overhang in bay.beam.overhangs}
    stations = np.linspace(-beyond.get("start", 0.0), bay.beam.span + beyond.get("end", 0.0), 25)
    return path, Deflected(stations, {}, {})


class Other:
    """A neighbour. One that is `free` is yet to be sized, and is taken as rigid."""

    def __init__(self, bay: Bay, free: bool) -> None:
        self.bay, self.free = bay, free

    @cached_property
    def moving(self) -> Moving:
        real = None if self.free else followed(self.bay)
        return (real.path, real.deflected) if real else rigid(self.bay)

    @property
    def key(self) -> tuple[str, bool]:
        return self.bay.digest, self.free


class Above(NamedTuple):
    """A spandrel whose joint stands over the one being sized."""

    spandrel: Other
    offset: float  # of the one being sized
    others: Sequence[tuple[float, Other]]  # also under it
    must_pass: bool  # otherwise it must only become no worse

    def checks(self, under: Moving) -> list[Check]:
        below = [(self.offset, *under), *((x, *other.moving) for x, other in self.others)]
        result = attempt(self.spandrel.bay, lambda s: joint.check(s, *self.spandrel.moving, below))
        return [check for check in result.checks if check.name in _SHARED]


class Trials:
    def __init__(
        self, bay: Bay, below: Sequence[tuple[float, Other]], above: Sequence[Above]
    ) -> None:
        self.bay, self.below, self.above = bay, below, above
        self._whole: dict[tuple[str, str, str], Result] = {}
        self._any: dict[tuple[str, str, str], Result] = {}

    @cached_property
    def key(self) -> tuple[object, ...]:
        """Spandrels with the same key have the same trials."""
        return (
            self.bay.digest,
            _keys(self.below),
            *(
                (one.spandrel.key, round(one.offset, 6), one.must_pass, _keys(one.others))
                for one in self.above
            ),
        )

    def run(self, design: Design, whole: bool = False) -> Result:
        """Unless `whole`, it stops at the first failure."""
        key = design.key
        if key not in (self._whole if whole else self._any):
            bay = design.on(self.bay)
            self._any[key] = result = attempt(bay, lambda s: self._check(s, bay), whole)
            if whole or result.status != "fail":
                self._whole[key] = result
        return self._whole[key] if whole else self._any[key]

    def _check(self, s: Sheet, bay: Bay) -> None:
        own = follow(s, bay)
        joint.check(s, own.path, own.deflected, [(x, *other.moving) for x, other in self.below])
        if s.result.status == "fail":
            return
        for one, allowed in zip(self.above, self._allowed, strict=True):
            for check in one.checks((own.path, own.deflected)):
                if (check.ratio or 0.0) > allowed.get(check.name, 1.0) + 1e-9:
                    name = f"{check.name} of the spandrel above"
                    s.result.checks.append(replace(check, name=name))

    @cached_property
    def _allowed(self) -> list[dict[str, float]]:
        """The ratios above 1 that each joint above may keep, since this spandrel need not or
        cannot cure them."""
        now, still = Other(self.bay, free=False), Other(self.bay, free=True)
        return [
            {}
            if one.must_pass and all(c.status == "pass" for c in one.checks(still.moving))
            else {c.name: max(c.ratio or 0.0, 1.0) for c in one.checks(now.moving)}
            for one in self.above
        ]


def _keys(placed: Sequence[tuple[float, Other]]) -> tuple[object, ...]:
    return tuple((round(x, 6), other.key) for x, other in placed)


def failures(result: Result) -> list[Check]:
    return [check for check in result.checks if check.status == "fail"]


def faults(result: Result) -> set[str]:
    """All that keeps it from a pass."""
    return {check.name for check in failures(result)} | set(result.incomplete)


def cut_short(result: Result) -> set[str]:
    """Why the load path did not run to its end, if it did not."""
    return {reason for reason in result.incomplete if reason.startswith(_CUT_SHORT)}
