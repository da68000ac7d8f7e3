"""What one input may cost. Each limit lies above what libraries really bring."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager

from extractor.errors import InputError

MAX_BYTES = 16 * 2**30  # of a PDF or an image, which are never loaded whole
MAX_MARKUP_BYTES = 2**30  # of an OCR file, which is parsed page by page
MAX_TREE_BYTES = 32 * 2**20  # of what is held whole: a text, a METS file, one page of OCR
MAX_PIXELS = 250_000_000  # a large folio at 600 dpi has 140 million
MAX_PAGES = 10  # examined at the front
MAX_SECONDS = 180.0


class Budget:
    """The time spent on reading one input. A publication that only lies open spends none."""

    def __init__(self) -> None:
        self._spent = 0.0
        self._since: float | None = None

    @contextmanager
    def step(self) -> Iterator[None]:
        """Count the enclosed work, and refuse to begin it when the time is used up."""
        self.check()
        if self._since is not None:  # within another step, which counts it
            yield
            return
        self._since = started = time.monotonic()
        try:
            yield
        finally:
            self._spent += time.monotonic() - started
            self._since = None

    def check(self) -> None:
        running = 0.0 if self._since is None else time.monotonic() - self._since
        if self._spent + running > MAX_SECONDS:
            raise InputError("time-limit", f"reading took longer than {MAX_SECONDS:g} seconds")


def check_bytes(size: int, limit: int, what: str = "the file has") -> None:
    if size > limit:
        message = f"{what} {size / 2**20:,.0f} MB; the limit is {limit / 2**20:,.0f} MB"
        raise InputError("too-large", message)


def check_page(number: int, count: int) -> None:
    if not 1 <= number <= count:
        raise InputError("no-such-page", f"there is no page {number}; the last is page {count}")
