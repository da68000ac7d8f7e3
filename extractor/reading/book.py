"""A digitised book with a file for each page: a picture, its OCR, or both."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from extractor.errors import InputError
from extractor.page import Page
from extractor.reading import limits
from extractor.reading.folders import files_in
from extractor.reading.kinds import Kind, kind_of, readable
from extractor.reading.ocr_files import OcrFile
from extractor.reading.plausibility import is_sound_ocr
from extractor.reading.publication import Publication
from extractor.reading.skimming import skim_scans

if TYPE_CHECKING:
    from PIL.Image import Image

    from extractor.reading.ocr import Recognition

OCR_KINDS = (Kind.ALTO, Kind.PAGE, Kind.HOCR)
REDUCED = re.compile(r"thumb|preview|teaser|(?<![a-z])(?:min|small)(?![a-z])", re.I)
"""In the name of a folder or file group that holds pictures too small to read."""
_PICTURE_SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".jp2")


class Leaf(NamedTuple):
    picture: Path | None = None
    transcript: Path | None = None
    fault: InputError | None = None  # why it has neither


class Book(Publication):
    def __init__(self, leaves: list[Leaf], title_page: int | None = None) -> None:
        super().__init__()
        self.title_page = title_page
        self._leaves = leaves
        self._budget = limits.Budget()
        self._recognised: dict[int, Recognition] = {}
        self._faults: list[InputError] = []

    @property
    def page_count(self) -> int:
        return len(self._leaves)

    def skim(self) -> list[Page]:
        """A page that cannot be read is blank, with a warning, as long as another can be."""
        self._faults.clear()
        if self.title_page is None:
            pages = skim_scans(self.page_count, self._skim_page)
        else:
            last = min(self.title_page + 1, self.page_count)
            pages = [self._skim_page(n) for n in range(max(self.title_page - 2, 1), last + 1)]
        if len(self._faults) == len(pages):
            raise self._faults[0]
        return pages

    def read(self, number: int, *, title: bool = False) -> Page:
        limits.check_page(number, self.page_count)
        if not title:
            return self._or_blank(number, quick=False)
        page = self._read(number, quick=False)
        if self._leaves[number - 1].picture and not is_sound_ocr(page):
            return self._recognition(number).page
        return page

    def image(self, number: int) -> Image | None:
        limits.check_page(number, self.page_count)
        leaf = self._leaves[number - 1]
        if leaf.picture is None:
            return None
        if leaf.transcript and number not in self._recognised:
            return _load(leaf.picture)
        return self._recognition(number).image

    def _skim_page(self, number: int) -> Page:
        if number == self.title_page:
            return self.read(number, title=True)
        return self._or_blank(number, quick=True)

    def _or_blank(self, number: int, quick: bool) -> Page:
        self._budget.check()
        try:
            return self._read(number, quick)
        except InputError as error:
            self._faults.append(error)
            self.warn(f"page {number} was left out: {error.message}")
            return Page(number, (), "ocr")

    def _read(self, number: int, quick: bool) -> Page:
        leaf = self._leaves[number - 1]
        if leaf.fault:
            raise leaf.fault
        if leaf.transcript and number not in self._recognised:
            with self._budget.step(), readable():
                page = OcrFile(leaf.transcript, kind_of(leaf.transcript)).read(1)
            return replace(page, number=number)
        return self._recognition(number, quick).page

    def _recognition(self, number: int, quick: bool = False) -> Recognition:
        from extractor.reading.ocr import recognise

        if number in self._recognised:
            return self._recognised[number]
        picture = self._leaves[number - 1].picture
        assert picture is not None
        with self._budget.step():
            found = recognise(_load(picture), number, quick=quick)
        if not quick:
            self._recognised[number] = found
            self.warn(*found.warnings)
        return found


def _load(picture: Path) -> Image:
    from extractor.reading.images import load_image

    try:
        return load_image(picture)
    except InputError as error:
        raise InputError(error.code, f"{picture.name}: {error.message}") from error


def kind_or_none(path: Path) -> Kind | None:
    try:
        with readable():
            return kind_of(path)
    except InputError:
        return None


def open_folder(folder: Path) -> Book:
    """Its pictures in natural order, each with the OCR file of the same name if there is one."""
    kinds = {path: kind_or_none(path) for path in files_in(folder)}
    transcripts = [path for path, kind in kinds.items() if kind in OCR_KINDS]
    pictures = _one_rendition(
        [
            path
            for path, kind in kinds.items()
            # A broken picture keeps its place, so that the pages after it keep their numbers.
            if kind is Kind.IMAGE or (kind is None and path.suffix.lower() in _PICTURE_SUFFIXES)
        ]
    )
    if pictures:
        by_name = {_name(path): path for path in transcripts}
        return Book([Leaf(picture, by_name.get(_name(picture))) for picture in pictures])
    if transcripts:
        return Book([Leaf(transcript=path) for path in _one_rendition(transcripts)])
    raise InputError("no-pages", "the folder holds no page images and no OCR files")


def _name(path: Path) -> str:
    """What "0007.tif" and "0007.alto.xml" share."""
    return path.stem.removesuffix(".alto").removesuffix(".page")


def _one_rendition(paths: list[Path]) -> list[Path]:
    """Where pages are there as master, copy and thumbnail, take the first that is not reduced."""
    full = [path for path in paths if not REDUCED.search(path.parent.name)] or paths
    by_name: dict[str, Path] = {}
    for path in full:
        by_name.setdefault(_name(path), path)
    return list(by_name.values())
