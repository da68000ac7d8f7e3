"""Decide, page by page, between the text layer and OCR."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import pypdfium2 as pdfium

from extractor.errors import InputError
from extractor.page import Page
from extractor.reading import limits
from extractor.reading.pdf import verdicts
from extractor.reading.pdf.document import LOCK, Sheet, is_truncated, open_document
from extractor.reading.pdf.layer import read_layer, skim_layer
from extractor.reading.plausibility import is_sound_ocr
from extractor.reading.publication import Publication
from extractor.reading.skimming import front, front_and_back, until_running_text

if TYPE_CHECKING:
    from PIL.Image import Image

    from extractor.reading.ocr import Recognition

_QUICK, _CAREFUL = 1400, 2600  # pixels along the longer side


class PdfFile(Publication):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self._budget = limits.Budget()
        self._open: Sheet | None = None
        self._turns: dict[int, int] = {}
        self._pages: dict[tuple[int, bool], Page] = {}  # by number, and whether read as the title
        self._recognised: dict[int, Recognition] = {}
        with LOCK:
            self._document = open_document(path)
            self._count = len(self._document)

    @property
    def page_count(self) -> int:
        return self._count

    def skim(self) -> list[Page]:
        pages: dict[int, Page] = {}
        pictured, intact = [], False
        for number in front_and_back(self._count):
            try:
                with self._sheet(number) as sheet:
                    pages[number] = self._skim_layer(sheet)
                    intact = intact or bool(pages[number].lines) or any(sheet.objects.values())
                    if number in front(self._count) and _wants_ocr(pages[number], sheet):
                        pictured.append(number)
            except _LostPageError as error:
                pages[number] = Page(number, (), "pdf")
                self._warn(error.message)
        if not intact and (len(self.warnings) >= len(pages) or is_truncated(self._path)):
            raise InputError("damaged-file", "the PDF is truncated or damaged: its pages are lost")
        texts = [number for number in front(self._count) if verdicts.has_text(pages[number])]
        wanted = [pages[number] for number in _worth_ocr(pictured, texts)]
        pages |= {page.number: page for page in until_running_text(map(self._skim_picture, wanted))}
        return [verdicts.without_garbage(p) if p.origin == "pdf" else p for p in pages.values()]

    def read(self, number: int, *, title: bool = False) -> Page:
        limits.check_page(number, self._count)
        if number in self._recognised:
            return self._recognised[number].page
        if (number, title) not in self._pages:
            with self._budget.step():
                self._pages[number, title] = self._read(number, title)
        return self._pages[number, title]

    def image(self, number: int) -> Image:
        if (number, True) not in self._pages:
            self.read(number)  # which finds out what is upright
        if number in self._recognised:
            return self._recognised[number].image
        with self._sheet(number) as sheet:
            return sheet.render(_QUICK)

    def close(self) -> None:
        with LOCK:
            self._document.close()

    @contextmanager
    def _sheet(self, number: int) -> Iterator[Sheet]:
        """Only one page is open at a time, since each holds its decoded pictures."""
        with LOCK, self._budget.step():
            try:
                if self._open is None or self._open.number != number:
                    self._close_sheet()
                    self._open = Sheet(self._document, number)
                    self._open.turns = self._turns.get(number, self._open.turns)
                yield self._open
            except pdfium.PdfiumError as error:
                message = f"page {number} of the PDF is damaged"
                raise _LostPageError("damaged-file", message) from error

    def _close_sheet(self) -> None:
        if self._open is not None:
            self._turns[self._open.number] = self._open.turns
            self._open.page.close()
            self._open = None

    def _skim_layer(self, sheet: Sheet) -> Page:
        page, settled = skim_layer(sheet)
        if settled and verdicts.has_text(page) and not verdicts.doubtful_share(page):
            self._pages[sheet.number, False] = page
        return page

    def _skim_picture(self, layer: Page) -> Page:
        if self._count == 1:  # there is nothing to choose, and it will be read anyway
            return self.read(1, title=True)
        found = self._recognise(layer, quick=True)
        return found.page if found else layer

    def _read(self, number: int, title: bool) -> Page:
        with self._sheet(number) as sheet:
            page, bare = read_layer(sheet)
            lacking = _wants_ocr(page, sheet)
        poor = (
            title and page.origin == "ocr" and not (verdicts.is_dense(page) or is_sound_ocr(page))
        )
        if lacking or poor:
            return self._replaced_by_ocr(page)
        if title:
            page = verdicts.doubt_unknown_language(page)
            depth = verdicts.depth_for_ocr(page, bare)
        else:
            depth = float(verdicts.doubtful_share(page) > 0.1)
        return self._completed_by_ocr(page, depth) if depth else page

    def _replaced_by_ocr(self, layer: Page) -> Page:
        found = self._recognise(layer)
        if found is None or not found.page.lines:
            return verdicts.without_garbage(layer)
        if layer.origin == "ocr" and verdicts.reads_better(layer, found.page):
            return layer
        self._recognised[layer.number] = found
        self._warn(*found.warnings)
        return found.page

    def _completed_by_ocr(self, layer: Page, depth: float) -> Page:
        """Merge in what OCR sees from the top of the page down to `depth`."""
        from extractor.reading.merging import merge
        from extractor.reading.ocr import recognise

        sound = not verdicts.doubtful_share(layer)
        with self._sheet(layer.number) as sheet, sheet.without(sheet.texts if sound else []):
            picture = sheet.render(_CAREFUL)
        picture.paste("white", (0, round(depth * picture.height), *picture.size))
        with self._budget.step():
            found = recognise(picture, layer.number, straighten=False)
        self._warn(*found.warnings)
        return merge(layer, found.page)

    def _recognise(self, layer: Page, *, quick: bool = False) -> Recognition | None:
        with self._sheet(layer.number) as sheet:
            stamps = sheet.texts if sheet.is_scan and not verdicts.doubtful_share(layer) else []
            with sheet.without(stamps):
                picture = sheet.render(_QUICK if quick else _CAREFUL)
        if verdicts.is_blank(picture):
            return None
        from extractor.reading.ocr import recognise

        with self._budget.step():
            return recognise(picture, layer.number, quick=quick)

    def _warn(self, *warnings: str) -> None:
        self.warnings += [warning for warning in warnings if warning not in self.warnings]


class _LostPageError(InputError):
    """One page cannot be loaded, which need not harm the others."""


def _wants_ocr(page: Page, sheet: Sheet) -> bool:
    """Whether the layer is of no use although the page is not blank."""
    if verdicts.has_text(page):
        return False
    return verdicts.doubtful_share(page) > 0 or sheet.has_artwork or len(sheet.texts) > 20


def _worth_ocr(pictured: list[int], texts: list[int]) -> list[int]:
    """All of a scan, even behind cover sheets; otherwise only pictures that come first."""
    if len(texts) <= 2 and len(pictured) > len(texts):
        return pictured
    return [number for number in pictured if number <= 2 or number < min(texts, default=0)]
