"""Reading a picture of a page.

upright    turn and straighten it          regions   find its lines
strips     clean each line                 engines   read them, the doubtful ones twice
lattice    let the engines vote            decoding  choose the likeliest words
measures   give them boxes and sizes       noise     leave out what is not print
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from extractor.page import Page

if TYPE_CHECKING:
    from PIL.Image import Image


@dataclass(frozen=True)
class Recognition:
    page: Page
    image: Image  # upright and straightened: what the page's boxes refer to
    warnings: tuple[str, ...] = ()


def recognise(
    image: Image, number: int, *, quick: bool = False, straighten: bool = True
) -> Recognition:
    """`quick` reads just well enough to tell what kind of page this is. Without `straighten`
    the picture is neither turned nor cropped."""
    from extractor.reading.ocr.steps import read_picture  # loads OpenCV

    return Recognition(*read_picture(image, number, quick, straighten))
