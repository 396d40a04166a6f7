"""Works out once what many spandrels share. Only an unrecorded sheet is spared the work."""

from collections import OrderedDict
from collections.abc import Callable, Hashable, Mapping
from functools import lru_cache, wraps
from threading import Lock
from types import MappingProxyType
from typing import Any, Generic, TypeVar, cast

import numpy as np

from .. import units as u
from ..basis import Basis, Method
from .entries import Link
from .recorder import Sheet
from .result import Result

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])


def remembered(function: F) -> F:
    """Replays the checks, values and remarks of `function(s, …)` when its arguments recur.

    The function may not read its caller's symbols or result, nor define symbols for its caller.
    What it returns is shared, so it must be immutable.
    """

    @lru_cache(maxsize=512)
    def worked(
        basis: Basis,
        method: Method,
        units: u.System,
        link: Link | None,
        /,
        *args: Any,
        **named: Any,
    ) -> tuple[Any, Result]:
        result = Result("", basis, method, units)
        return read_only(function(Sheet(result, link), *args, **named)), result

    @wraps(function)
    def call(s: Sheet, /, *args: Any, **named: Any) -> Any:
        if s.recording:
            return function(s, *args, **named)
        own = s.result
        try:
            value, result = worked(own.basis, own.method, own.units, s.link, *args, **named)
        except TypeError:  # an array among the arguments; any other cause is raised again
            return function(s, *args, **named)
        own.adopt(result)
        return value

    return cast(F, call)


def read_only(value: T) -> T:
    """Locks the arrays in something that is about to be shared."""
    if isinstance(value, np.ndarray):
        value.setflags(write=False)
    elif isinstance(value, tuple):
        for item in value:
            read_only(item)
    elif isinstance(value, Mapping):
        return cast(T, MappingProxyType({key: read_only(item) for key, item in value.items()}))
    return value


class Recent(Generic[T]):
    """The values last asked for. Unlike `lru_cache`, it lets each caller say how to get one."""

    def __init__(self, size: int) -> None:
        self._size, self._lock = size, Lock()
        self._values: OrderedDict[Hashable, T] = OrderedDict()

    def get(self, key: Hashable, work: Callable[[], T]) -> T:
        with self._lock:
            if key in self._values:
                self._values.move_to_end(key)
                return self._values[key]
        value = work()
        with self._lock:
            self._values[key] = value
            if len(self._values) > self._size:
                self._values.popitem(last=False)
        return value
