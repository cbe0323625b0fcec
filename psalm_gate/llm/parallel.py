"""Running requests side by side."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")


def as_finished(work: Callable[[Job], Result], jobs: Sequence[Job], concurrency: int) -> Iterator[tuple[Job, Result]]:
    """Each job with its result. The first runs alone, so that a wrong key or model costs one request."""
    for job in jobs[:1]:
        yield job, work(job)
    pool = ThreadPoolExecutor(concurrency)
    try:
        running = {pool.submit(work, job): job for job in jobs[1:]}
        for future in as_completed(running):
            yield running[future], future.result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
