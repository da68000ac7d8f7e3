"""What other OCR programs and transcribers have read: ALTO, PAGE XML and hOCR."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from extractor.errors import InputError
from extractor.page import Page
from extractor.reading import limits
from extractor.reading.kinds import Kind
from extractor.reading.ocr_files import alto, hocr, page_xml
from extractor.reading.ocr_files.tokens import to_page
from extractor.reading.publication import Publication
from extractor.reading.skimming import front_and_back
from extractor.reading.trees import Element, subtrees

_FORMATS = {  # how to tell a page, and how to read one
    Kind.ALTO: (alto.is_page, alto.transcript),
    Kind.PAGE: (page_xml.is_page, page_xml.transcript),
    Kind.HOCR: (hocr.is_page, hocr.transcript),
}


class OcrFile(Publication):
    """One page or a whole book. Only the first pages are kept in memory."""

    def __init__(self, path: Path, kind: Kind) -> None:
        super().__init__()
        self._path, self._kind = path, kind
        self._is_page, self._transcript = _FORMATS[kind]
        self._budget = limits.Budget()
        self._front: list[Page] = []
        self._count = 0
        with self._budget.step():
            for element in self._elements():
                self._count += 1
                if self._count <= 2 * limits.MAX_PAGES:
                    self._front.append(to_page(self._transcript(element), self._count))
        if not self._count:
            raise InputError("damaged-file", f"the {kind.name} file holds no page")

    @property
    def page_count(self) -> int:
        return self._count

    def skim(self) -> list[Page]:
        return front_and_back(self._count, self.read)

    def read(self, number: int, *, title: bool = False) -> Page:
        limits.check_page(number, self._count)
        if number <= len(self._front):
            return self._front[number - 1]
        with self._budget.step():
            element = next(islice(self._elements(), number - 1, None))
            return to_page(self._transcript(element), number)

    def _elements(self) -> Iterator[Element]:
        for element in subtrees(self._path, self._is_page, html=self._kind is Kind.HOCR):
            self._budget.check()
            yield element
