"""Decide, page by page, between the text layer and OCR."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pypdfium2 as pdfium

from extractor.errors import InputError
from extractor.page import Line, Page
from extractor.reading import limits
from extractor.reading.pdf.document import LOCK, Sheet, is_truncated, open_document
from extractor.reading.pdf.layer import read_layer, skim_layer
from extractor.reading.plausibility import DOUBTFUL, is_sound_ocr, known_share
from extractor.reading.publication import Publication
from extractor.reading.skimming import front, front_and_back, until_running_text

if TYPE_CHECKING:
    from PIL.Image import Image

_GLANCE, _QUICK, _CAREFUL = 400, 1400, 2600  # pixels along the longer side
_DENSE = 60  # lines


class PdfFile(Publication):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self._budget = limits.Budget()
        self._sheets: dict[int, Sheet] = {}
        self._pages: dict[tuple[int, bool], Page] = {}
        self._pictures: dict[int, Image] = {}  # of the pages that OCR turned or straightened
        with LOCK:
            self._document = open_document(path)
            self._count = len(self._document)

    @property
    def page_count(self) -> int:
        return self._count

    def skim(self) -> list[Page]:
        layers = {number: self._skim_layer(number) for number in front_and_back(self._count)}
        pages = {number: page for number, page in layers.items() if page is not None}
        if not pages or (is_truncated(self._path) and not any(map(self._has_content, pages))):
            raise InputError("damaged-file", "the PDF is truncated or damaged: its pages are lost")
        pictured = [n for n in front(self._count) if n in pages and self._wants_ocr(pages[n])]
        texts = [n for n in front(self._count) if n in pages and _has_text(pages[n])]
        wanted = _worth_ocr(pictured, texts)
        for page in until_running_text(map(self._skim_picture, wanted)):
            pages[page.number] = page
        return [_without_garbage(pages.get(n, Page(n, (), "pdf"))) for n in layers]

    def read(self, number: int, *, title: bool = False) -> Page:
        limits.check_page(number, self._count)
        if (number, title) not in self._pages:
            with self._budget.step():
                self._pages[number, title] = self._read(number, title)
        return self._pages[number, title]

    def image(self, number: int) -> Image:
        limits.check_page(number, self._count)
        if number in self._pictures:
            return self._pictures[number]
        if not any(read == number for read, _ in self._pages):
            self.read(number)  # which finds out what is upright
        if number in self._pictures:
            return self._pictures[number]
        with self._sheet(number) as sheet:
            return sheet.render(_QUICK)

    def close(self) -> None:
        with LOCK:
            self._sheets.clear()
            self._document.close()

    @contextmanager
    def _sheet(self, number: int) -> Iterator[Sheet]:
        with LOCK, self._budget.step():
            try:
                if number not in self._sheets:
                    self._sheets[number] = Sheet(self._document, number)
                yield self._sheets[number]
            except pdfium.PdfiumError as error:
                raise InputError("damaged-file", f"page {number} of the PDF is damaged") from error

    def _skim_layer(self, number: int) -> Page | None:
        try:
            with self._sheet(number) as sheet:
                return skim_layer(sheet)
        except InputError as error:
            if error.code != "damaged-file":
                raise
            self.warnings.append(error.message)
            return None

    def _has_content(self, number: int) -> bool:
        with self._sheet(number) as sheet:
            return any(sheet.objects.values())

    def _wants_ocr(self, page: Page) -> bool:
        if _has_text(page):
            return False
        with self._sheet(page.number) as sheet:
            return _doubtful_share(page) > 0 or sheet.has_artwork or len(sheet.texts) > 20

    def _skim_picture(self, number: int) -> Page:
        if self._count == 1:  # there is nothing to choose, and it will be read anyway
            return self.read(number, title=True)
        return self._recognise(number, quick=True)

    def _read(self, number: int, title: bool) -> Page:
        if number in self._pictures:
            return next(page for (read, _), page in self._pages.items() if read == number)
        with self._sheet(number) as sheet:
            page, bare = read_layer(sheet)
        if self._wants_ocr(page):
            recognised = self._recognise(number)
            return recognised if recognised.lines else _without_garbage(page)
        if not title:
            return self._complete(page) if _doubtful_share(page) > 0.1 else page
        if page.origin == "ocr" and len(page.lines) < _DENSE and not is_sound_ocr(page):
            return max(self._recognise(number), page, key=_known_letters)
        return self._check_title_page(page, bare)

    def _check_title_page(self, page: Page, bare: Image) -> Page:
        """OCR only if the layer is broken where it matters, or lacks what the page shows."""
        words = [word for line in page.lines for word in line.words]
        if page.origin == "pdf" and len(words) >= 6 and known_share(w.text for w in words) < 0.1:
            page = _doubted(page)
        boxes = [word.box for line in _prominent(page) for word in line.words if _doubt(word)]
        if np.ptp(np.asarray(bare)) > 30:
            from extractor.reading.pdf.pictured import missing_lettering

            boxes += missing_lettering(page, bare)
        if not boxes:
            return page
        dense = len(page.lines) >= _DENSE
        return self._complete(page, min(1.0, max(box[3] for box in boxes) + 0.04) if dense else 1.0)

    def _complete(self, page: Page, depth: float = 1.0) -> Page:
        """Merge in what OCR sees from the top of the page down to `depth`."""
        from extractor.reading.merging import merge
        from extractor.reading.ocr import recognise

        with self._sheet(page.number) as sheet:
            with sheet.without([] if _doubtful_share(page) else sheet.texts):
                picture = sheet.render(_CAREFUL)
        picture.paste("white", (0, round(depth * picture.height), *picture.size))
        with self._budget.step():
            found = recognise(picture, page.number, straighten=False)
        self._warn(found.warnings)
        return merge(page, found.page)

    def _recognise(self, number: int, *, quick: bool = False) -> Page:
        with self._sheet(number) as sheet:
            stamps = sheet.texts if sheet.is_scan and len(sheet.texts) < 5 else []
            with sheet.without(stamps):
                picture = sheet.render(_QUICK if quick else _CAREFUL)
        if np.ptp(np.asarray(picture.convert("L").reduce(2))) < 12:
            return Page(number, (), "pdf", picture.width / picture.height)
        from extractor.reading.ocr import recognise

        with self._budget.step():
            found = recognise(picture, number, quick=quick)
        if not quick:
            self._pictures[number] = found.image
            self._warn(found.warnings)
        return found.page

    def _warn(self, warnings: tuple[str, ...]) -> None:
        self.warnings += [warning for warning in warnings if warning not in self.warnings]


def _worth_ocr(pictured: list[int], texts: list[int]) -> list[int]:
    """All of a scan, even behind cover sheets; otherwise only pictures that come first."""
    if len(texts) <= 2 and len(pictured) > len(texts):
        return pictured
    return [number for number in pictured if number <= 2 or number < min(texts, default=0)]


def _doubt(word) -> bool:
    return word.confidence <= DOUBTFUL


def _doubtful_share(page: Page) -> float:
    words = [word for line in page.lines for word in line.words]
    return sum(len(w.text) for w in words if _doubt(w)) / max(1, sum(len(w.text) for w in words))


def _has_text(page: Page) -> bool:
    """Sound text, and more than a page number or a digitiser's line in the margin."""
    lines = (line for line in page.lines if len(line.text) > 2)
    content = any(line.size > 0.02 or 0.1 < line.box[3] < 0.88 for line in lines)
    return content and _doubtful_share(page) < 0.5


def _without_garbage(page: Page) -> Page:
    return replace(page, lines=()) if _doubtful_share(page) >= 0.5 else page


def _doubted(page: Page) -> Page:
    lines = (tuple(replace(w, confidence=DOUBTFUL) for w in line.words) for line in page.lines)
    return replace(page, lines=tuple(map(Line, lines)))


def _prominent(page: Page) -> list[Line]:
    """All of a title page, but of a front page only the head."""
    return [line for line in page.lines if len(page.lines) < _DENSE or line.box[1] < 0.25]


def _known_letters(page: Page) -> float:
    return len(page.text) * known_share([page.text])
