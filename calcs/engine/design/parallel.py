"""Shares work among processes, for the command line. A server has Celery for this."""

import multiprocessing
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, TypeVar

T = TypeVar("T")
R = TypeVar("R")
_held: list[Any] = []


def in_processes(work: Callable[[T], R], values: Sequence[T], jobs: int, chunk: int = 1) -> list[R]:
    """Forked processes inherit the work and its values, so only the results are pickled."""
    if jobs == 1 or len(values) < 2:
        return list(map(work, values))
    forks = "fork" in multiprocessing.get_all_start_methods()
    context = multiprocessing.get_context("fork" if forks else "spawn")
    with ProcessPoolExecutor(jobs, context, _hold, (work, values)) as pool:
        return list(pool.map(_work_on, range(len(values)), chunksize=chunk))


def _hold(work: Callable[[T], R], values: Sequence[T]) -> None:
    _held[:] = work, values


def _work_on(index: int) -> Any:
    work, values = _held
    return work(values[index])
