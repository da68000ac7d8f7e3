"""What a caller may say about an input."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from extractor.errors import UsageError

MODES = ("monograph", "multipart", "serial", "old-print")
CATALOGUING_LANGUAGES = ("ger", "fre")


@dataclass(frozen=True)
class Options:
    mode: str | None = None  # None: decide from the pages
    year: int | None = None  # the year of cataloguing; None: this year
    language: str = "ger"  # of supplied phrases
    title_page: int | None = None  # None: choose it
    model: Path | None = None  # None: the shipped model

    def __post_init__(self) -> None:
        if self.mode is not None and self.mode not in MODES:
            raise UsageError("bad-option", f"mode {self.mode!r} is not one of {', '.join(MODES)}")
        if self.language not in CATALOGUING_LANGUAGES:
            raise UsageError(
                "bad-option", f"cataloguing language {self.language!r} is neither ger nor fre"
            )
        if self.title_page is not None and self.title_page < 1:
            raise UsageError("bad-option", "pages are counted from 1")
