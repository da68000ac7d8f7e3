"""Plain text. It has no typography, so its boxes only mirror the lines and the gaps."""

from __future__ import annotations

import re
from pathlib import Path

from extractor.page import Line, Page, Word
from extractor.reading import limits
from extractor.reading.decoding import encoding_of, undo_double_encoding
from extractor.reading.publication import Publication
from extractor.reading.repair import clean
from extractor.reading.skimming import front_and_back
from extractor.reading.spacing import rejoin_spaced, set_words, width_in_ems

# The measures of a training page without hints, which is what the tagger knows as text.
_SIZE = 11 / 700
_TOP = 0.08
_LINE_PITCH = 1.3 * _SIZE
_BLANK_PITCH = 1.3 * 0.018
_ASPECT = 0.707

_MAX_PAGE_CHARACTERS = 20_000  # a longer page is a whole book without form feeds
_LINE_END = re.compile("\r*\n|[\r\v\x85\u2028\u2029]")
_SUFFIXES_OF_OTHER_KINDS = (".pdf", ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".jp2", ".xml")


class PlainText(Publication):
    """A form feed starts the next page."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self._pages = text.rstrip().split("\f")
        if any(len(page) > _MAX_PAGE_CHARACTERS for page in self._pages[: limits.MAX_PAGES]):
            self.warnings.append(
                f"only the first {_MAX_PAGE_CHARACTERS:,} characters of a page were read; "
                "a form feed marks the end of a page"
            )

    @property
    def page_count(self) -> int:
        return len(self._pages)

    def skim(self) -> list[Page]:
        return front_and_back(self.page_count, self.read)

    def read(self, number: int, *, title: bool = False) -> Page:
        limits.check_page(number, self.page_count)
        text = self._pages[number - 1].lstrip()[:_MAX_PAGE_CHARACTERS]
        rows = [_words(clean(row)) for row in _LINE_END.split(text)]
        return Page(number, _set_rows(rows), "text", _ASPECT)


def open_text(path: Path) -> PlainText:
    limits.check_bytes(path.stat().st_size, limits.MAX_TREE_BYTES)
    data = path.read_bytes()
    encoding = encoding_of(data[: 2**20])
    text = undo_double_encoding(data.decode(encoding, "replace"))
    publication = PlainText(text)
    if encoding in ("mac-roman", "cp850") or "\ufffd" in text:
        publication.warnings.append(f"the encoding is unsure (read as {encoding}); save as UTF-8")
    if path.suffix.lower() in _SUFFIXES_OF_OTHER_KINDS:
        publication.warnings.append(f"the file is named {path.suffix} but holds plain text")
    return publication


def _words(row: str) -> list[str]:
    """Typed letter-spacing has one space between the letters and more between the words."""
    typed = [
        Word(word[0], (word.start(), 0, word.end(), 1), 1)
        for word in re.finditer(r"\S+", row.expandtabs())
    ]
    return [word.text for word in rejoin_spaced(typed)]


def _set_rows(rows: list[list[str]]) -> tuple[Line, ...]:
    placed: list[tuple[float, str]] = []
    cursor = _TOP
    for row in rows:
        if row:
            placed.append((cursor, " ".join(row)))
        cursor += _LINE_PITCH if row else _BLANK_PITCH
    scale = min(1.0, 0.99 / (placed[-1][0] + _LINE_PITCH)) if placed else 1.0
    return tuple(_centred(text, top * scale, _SIZE * scale) for top, text in placed)


def _centred(text: str, top: float, size: float) -> Line:
    width = min(0.92, size / _ASPECT * width_in_ems(text))
    return Line(tuple(set_words(text, (0.5 - width / 2, top, 0.5 + width / 2, top + size), size)))
