"""Reading a picture of a page.

`steps` has the order: `upright` turns and straightens the picture, `regions` finds its lines,
`strips` cleans each, `engines` reads them, `lattice` lets the readings vote, `decoding` chooses
the words, `measures` gives them boxes and sizes, and `noise` leaves out what is not print.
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
