"""Which pages are worth a first look."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from extractor.page import Page
from extractor.reading import limits

_SHORT_DOCUMENT = 100  # pages; brochures and issues have their imprint at the end
_ENOUGH = 5  # pages with text, for lack of which the search goes on past MAX_PAGES


def front_and_back(count: int, read: Callable[[int], Page]) -> list[Page]:
    """For inputs whose text comes at no cost."""
    pages = list(_front(map(read, range(1, count + 1))))
    return [*pages, read(count)] if len(pages) < count <= _SHORT_DOCUMENT else pages


def skim_scans(count: int, read_quickly: Callable[[int], Page]) -> list[Page]:
    """For inputs where each page costs an OCR run."""
    return until_running_text(map(read_quickly, range(1, count + 1)))


def until_running_text(pages: Iterable[Page]) -> list[Page]:
    """The first page with text does not end the search: it may be a digitiser's notice."""
    seen: list[Page] = []
    for page in _front(pages):
        seen.append(page)
        if is_running_text(page) and any(earlier.lines for earlier in seen[:-1]):
            break
    return seen


def _front(pages: Iterable[Page]) -> Iterator[Page]:
    """Binding, endpapers and blank leaves may put a title page twice as far in as is usual."""
    with_text = 0
    for page in pages:
        yield page
        with_text += len(page.lines) > 1
        if page.number >= limits.MAX_PAGES * (1 if with_text >= _ENOUGH else 2):
            return


def is_running_text(page: Page) -> bool:
    """Many full lines in one size. The wordy title page of an old print changes its type."""
    full = sorted(line.size for line in page.lines if len(line.text) >= 30)
    if len(full) < 14:
        return False
    body = full[len(full) // 2]
    return sum(line.size > 1.6 * body for line in page.lines) < 3 or len(full) >= 40
