"""Which pages are worth a first look."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from extractor.page import Page
from extractor.reading import limits

_SHORT_DOCUMENT = 100  # pages; brochures and issues have their imprint at the end


def front_and_back(count: int) -> list[int]:
    """For inputs whose text comes at no cost."""
    last = [count] if limits.MAX_PAGES < count <= _SHORT_DOCUMENT else []
    return [*front(count), *last]


def front(count: int) -> range:
    return range(1, min(count, limits.MAX_PAGES) + 1)


def skim_scans(count: int, read_quickly: Callable[[int], Page]) -> list[Page]:
    """For inputs where each page costs an OCR run."""
    return until_running_text(map(read_quickly, front(count)))


def until_running_text(pages: Iterable[Page]) -> list[Page]:
    """The first page with text does not end the search: it may be a digitiser's notice."""
    seen: list[Page] = []
    for page in pages:
        seen.append(page)
        if is_running_text(page) and any(earlier.lines for earlier in seen[:-1]):
            break
    return seen


def is_running_text(page: Page) -> bool:
    """Many full lines in one size. The wordy title page of an old print changes its type."""
    full = sorted(line.size for line in page.lines if len(line.text) >= 30)
    if len(full) < 14:
        return False
    body = full[len(full) // 2]
    return sum(line.size > 1.6 * body for line in page.lines) < 3 or len(full) >= 40
