"""Decide, page by page, between the text layer and OCR."""

from __future__ import annotations

import re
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
from extractor.reading.skimming import front_and_back, until_running_text

if TYPE_CHECKING:
    from PIL.Image import Image

    from extractor.reading.ocr import Recognition

_QUICK, _CAREFUL = 1400, 2400  # pixels along the longer side
_LINK = re.compile(r"https?:|urn:|doi[:.]", re.I)  # the mark of a repository's cover sheet


class PdfFile(Publication):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self._budget = limits.Budget()
        self._open: Sheet | None = None
        self._pictured: set[int] = set()  # pages that only OCR can read
        self._lost: set[int] = set()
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
        layers = front_and_back(self._count, self._skim_layer)
        if self._lost.issuperset(page.number for page in layers):
            raise InputError("damaged-file", "the PDF is truncated or damaged: its pages are lost")
        wanted = _worth_ocr(layers, self._pictured)
        found = {page.number: page for page in until_running_text(map(self._skim_picture, wanted))}
        unread = {page.number for page in wanted} - set(found)
        return [
            found.get(page.number) or verdicts.without_garbage(page)
            for page in layers
            if page.number not in unread
        ]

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
                raise _lost_page(number) from error

    def _close_sheet(self) -> None:
        if self._open is not None:
            self._turns[self._open.number] = self._open.turns
            self._open.page.close()
            self._open = None

    def _skim_layer(self, number: int) -> Page:
        try:
            with self._sheet(number) as sheet:
                page, settled = skim_layer(sheet)
                cover = number == 1 and _is_illustrated_cover(page, sheet)
                if _wants_ocr(page, sheet):
                    self._pictured.add(number)
                elif (
                    not page.lines and not any(sheet.objects.values()) and is_truncated(self._path)
                ):
                    raise _lost_page(number)
        except InputError as error:
            if error.code != "damaged-file":
                raise
            self._lost.add(number)
            self.warn(error.message)
            return self._pages.setdefault((number, False), Page(number, (), "pdf"))
        if cover:  # its title may be a picture, and without it another page would be chosen
            return self.read(number, title=True)
        if settled and number not in self._pictured and not verdicts.doubtful_share(page):
            self._pages[number, False] = page
        return page

    def _skim_picture(self, layer: Page) -> Page:
        if self._count == 1:  # there is nothing to choose, and it will be read anyway
            return self.read(1, title=True)
        found = self._recognise(layer, quick=True)
        return found.page if found else verdicts.without_garbage(layer)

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
            page = verdicts.doubt_unknown_words(page)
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
        self.warn(*found.warnings)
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
        self.warn(*found.warnings)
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


def _lost_page(number: int) -> InputError:
    return InputError("damaged-file", f"page {number} of the PDF is damaged")


def _wants_ocr(page: Page, sheet: Sheet) -> bool:
    """Whether the layer is of no use although the page is not blank."""
    if verdicts.has_text(page):
        return False
    unreadable = verdicts.doubtful_share(page) > 0 if page.lines else bool(sheet.texts)
    return unreadable or sheet.has_artwork


def _is_illustrated_cover(page: Page, sheet: Sheet) -> bool:
    born_digital = page.origin == "pdf" and verdicts.has_text(page) and not _is_cover_sheet(page)
    return born_digital and verdicts.may_lack_its_title(page) and sheet.has_artwork


def _is_cover_sheet(page: Page) -> bool:
    return page.number == 1 and bool(_LINK.search(page.text))


def _worth_ocr(layers: list[Page], pictured: set[int]) -> list[Page]:
    """All of a scan, even behind cover sheets; otherwise only the pictures that come first."""
    front = [page for index, page in enumerate(layers, 1) if page.number == index]
    texts = [page for page in front if verdicts.has_text(page)]
    pictures = [page for page in front if page.number in pictured]
    if len(texts) <= 2 and len(pictures) > len(texts):
        return pictures
    own = [page.number for page in texts if not _is_cover_sheet(page)]
    return [page for page in pictures if page.number < min(own, default=len(front) + 1)]
