"""Tell the user how far a batch is."""

from __future__ import annotations

import time
from datetime import timedelta
from typing import TextIO

_CLEAR_LINE = "\r\x1b[K"


class Progress:
    """Notes go to any stream; the line that counts up goes to a terminal only."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._live = stream.isatty()
        self.begin(0, 0)

    def begin(self, total: int, done: int) -> None:
        self._total, self._done = total, done
        self._first: tuple[float, int] | None = None  # when the first new draft came, and the count
        self._shown = 0.0
        if total:
            self._show("")

    def advance(self) -> None:
        self._done += 1
        now = time.monotonic()
        # The rate is taken from the first draft on, which leaves out the loading of models.
        since, count = self._first = self._first or (now, self._done)
        if self._done > count and (now - self._shown > 0.2 or self._done == self._total):
            self._shown = now
            seconds = (now - since) / (self._done - count) * (self._total - self._done)
            self._show(f", about {timedelta(seconds=round(seconds))} left")

    def note(self, text: str) -> None:
        print(_CLEAR_LINE * self._live + text, file=self._stream, flush=True)

    def _show(self, estimate: str) -> None:
        if self._live:
            count = f"{self._done:,} of {self._total:,} ({self._done * 100 // self._total} %)"
            print(f"{_CLEAR_LINE}{count}{estimate} ", end="", file=self._stream, flush=True)
