"""PDFium's documents and pages: opening, geometry, objects and rendering."""

from __future__ import annotations

import ctypes
import math
import os
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from extractor.errors import InputError
from extractor.reading import limits

if TYPE_CHECKING:
    from PIL.Image import Image

LOCK = threading.RLock()
"""Held for every call into PDFium, which is not thread-safe even across documents."""

Handle = Any
"""A pointer to one of a page's objects, valid while the page is open."""

_MAX_SEARCHED_BYTES = 2**28  # PDFium goes through all of a file whose end is missing
_MAX_OBJECTS = 60_000  # a map may have millions
_TYPED_ANNOTATIONS = (raw.FPDF_ANNOT_WIDGET, raw.FPDF_ANNOT_FREETEXT)


def open_document(path: Path) -> pdfium.PdfDocument:
    """PDFium reads only the parts of the file that are asked for."""
    if path.stat().st_size > _MAX_SEARCHED_BYTES and is_truncated(path):
        raise _refusal(path, raw.FPDF_ERR_FORMAT)
    # Opened without the wrapper, which takes a stale error code for a file without pages.
    handle = raw.FPDF_LoadDocument(os.fsencode(path) + b"\0", None)
    if not handle:
        raise _refusal(path, raw.FPDF_GetLastError())
    document = pdfium.PdfDocument(handle)
    if not len(document):
        refusal = InputError("damaged-file", "the PDF has no pages")
    elif raw.FPDF_GetFormType(handle) == raw.FORMTYPE_XFA_FULL:  # its one page says "Please wait"
        refusal = InputError("unsupported-format", "the PDF is an XFA form; print it to a PDF")
    else:
        return document
    document.close()
    raise refusal


def _refusal(path: Path, code: int) -> InputError:
    if code == raw.FPDF_ERR_PASSWORD:
        return InputError("password-protected", "the PDF needs a password; save a copy without one")
    if code == raw.FPDF_ERR_SECURITY:
        return InputError("password-protected", "the PDF is locked by a certificate or by DRM")
    if is_truncated(path):
        return InputError("damaged-file", "the PDF is truncated; copy or download it again")
    return InputError("damaged-file", "the PDF is damaged: its structure cannot be read")


def is_truncated(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - 2**16))
        return b"%%EOF" not in file.read().rstrip(b"\0 \r\n")[-2048:]


class Sheet:
    """An open page. `turns` are the clockwise quarter turns that set its content upright."""

    def __init__(self, document: pdfium.PdfDocument, number: int) -> None:
        self.document = document
        self.number = number
        self.page = document[number - 1]
        if self._has_filled_fields() and raw.FPDFPage_Flatten(self.page, 0) == raw.FLATTEN_SUCCESS:
            self.page.close()  # what was typed into a form is now part of the content
            self.page = document[number - 1]
        self.turns: int = raw.FPDFPage_GetRotation(self.page)
        self.crop: tuple[float, float, float, float] = self.page.get_bbox()
        if not min(self.page.get_size()) > 0:
            raise pdfium.PdfiumError("the crop box lies outside the page")

    def _has_filled_fields(self) -> bool:
        for index in range(raw.FPDFPage_GetAnnotCount(self.page)):
            annotation = raw.FPDFPage_GetAnnot(self.page, index)
            subtype = raw.FPDFAnnot_GetSubtype(annotation)
            raw.FPDFPage_CloseAnnot(annotation)
            if subtype in _TYPED_ANNOTATIONS:
                return True
        return False

    def size(self, turns: int | None = None) -> tuple[float, float]:
        left, bottom, right, top = self.crop
        width, height = max(right - left, 1.0), max(top - bottom, 1.0)
        return (height, width) if (self.turns if turns is None else turns) % 2 else (width, height)

    def point(self, x: float, y: float, turns: int) -> tuple[float, float]:
        """From PDF space to points right of and below the corner of the turned page."""
        left, bottom, right, top = self.crop
        if turns == 0:
            return x - left, top - y
        if turns == 1:
            return y - bottom, x - left
        return (right - x, y - bottom) if turns == 2 else (top - y, right - x)

    @cached_property
    def objects(self) -> dict[int, list[Handle]]:
        """By type, also those within forms."""
        found: dict[int, list[Handle]] = {kind: [] for kind in range(raw.FPDF_PAGEOBJ_FORM + 1)}
        count = raw.FPDFPage_CountObjects(self.page)
        page = self.page.raw
        pending = [raw.FPDFPage_GetObject(page, i) for i in range(min(count, _MAX_OBJECTS))]
        for handle in pending:
            kind = raw.FPDFPageObj_GetType(handle)
            found[kind].append(handle)
            if kind == raw.FPDF_PAGEOBJ_FORM:
                inner = min(raw.FPDFFormObj_CountObjects(handle), _MAX_OBJECTS - len(pending))
                pending += (raw.FPDFFormObj_GetObject(handle, i) for i in range(inner))
        return found

    @property
    def texts(self) -> list[Handle]:
        return self.objects[raw.FPDF_PAGEOBJ_TEXT]

    @property
    def images(self) -> list[Handle]:
        return self.objects[raw.FPDF_PAGEOBJ_IMAGE]

    @property
    def has_artwork(self) -> bool:
        """Anything but text and a few rules."""
        paths = self.objects[raw.FPDF_PAGEOBJ_PATH]
        return bool(self.images) or any(raw.FPDFPath_CountSegments(path) > 8 for path in paths)

    @cached_property
    def is_scan(self) -> bool:
        """Whether pictures cover most of the page."""
        edges = [ctypes.c_float() for _ in range(4)]
        area = 0.0
        for image in self.images:
            raw.FPDFPageObj_GetBounds(image, *edges)
            area += (edges[2].value - edges[0].value) * (edges[3].value - edges[1].value)
        return area > 0.5 * math.prod(self.size())

    def render(self, pixels: int) -> Image:
        """The upright page with its longer side `pixels` long."""
        self._check_pixels()
        bitmap = self.page.render(
            scale=pixels / max(self.size()),
            rotation=90 * ((self.turns - raw.FPDFPage_GetRotation(self.page)) % 4),
            draw_annots=False,
            may_draw_forms=False,
        )
        image: Image = bitmap.to_pil()  # a copy, as the channels are reordered
        bitmap.close()
        return image

    def _check_pixels(self) -> None:
        width, height = ctypes.c_uint(), ctypes.c_uint()
        for image in self.images:
            raw.FPDFImageObj_GetImagePixelSize(image, width, height)
            if width.value * height.value > limits.MAX_PIXELS:
                raise InputError(
                    "too-many-pixels",
                    f"a picture on page {self.number} has {width.value} x {height.value} pixels; "
                    f"the limit is {limits.MAX_PIXELS:,}",
                )

    @contextmanager
    def without(self, objects: Iterable[Handle]) -> Iterator[None]:
        """Leave objects out of what is rendered."""
        objects = list(objects)
        for handle in objects:
            raw.FPDFPageObj_SetIsActive(handle, False)
        try:
            yield
        finally:
            for handle in objects:
                raw.FPDFPageObj_SetIsActive(handle, True)
