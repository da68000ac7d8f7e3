"""The second engine. One call reads many lines, since starting it costs more than a line does."""

from __future__ import annotations

import math
import os
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from lxml import etree
from PIL import Image

from extractor.reading.ocr.lattice import Lattice, Place, place
from extractor.reading.ocr.networks import Pixels

TIMEOUT = 60  # seconds for one call
SCRIPT_MODELS = ("Fraktur", "script/Fraktur")  # reads Antiqua too, in any western language
GERMAN_FRAKTUR_MODELS = ("frk", "deu_latf")
# Each picture is one line, and each letter comes with its alternatives.
_CONFIG = "--psm 13 -c lstm_choice_mode=2 -c hocr_char_boxes=1 -c tessedit_do_invert=0"
_POINTS_PER_NAT = 9  # how an alternative's confidence falls with the logarithm of its probability


class TesseractError(Exception):
    """It crashed, hung or wrote nonsense."""


def fraktur_models() -> list[str]:
    return _first_installed(SCRIPT_MODELS) + _first_installed(GERMAN_FRAKTUR_MODELS)


def _first_installed(names: Sequence[str]) -> list[str]:
    return [name for name in names if name in installed_models()][:1]


@cache
def installed_models() -> frozenset[str]:
    import pytesseract

    command = [pytesseract.pytesseract.tesseract_cmd, "--list-langs"]
    try:  # pytesseract.get_languages leaves out names with a capital, such as Fraktur
        listing = subprocess.run(command, capture_output=True, timeout=TIMEOUT, check=True).stdout
    except (OSError, subprocess.SubprocessError):
        return frozenset()
    return frozenset(listing.decode(errors="replace").replace("\\", "/").splitlines()[1:])


def read_lines(lines: Sequence[Pixels], model: str) -> list[Lattice]:
    try:
        root = etree.fromstring(_hocr(lines, model), etree.XMLParser(resolve_entities=False))
    except (OSError, RuntimeError, etree.XMLSyntaxError) as error:
        raise TesseractError(" ".join(str(error).split())[:200]) from error
    pages = root.findall(".//*[@class='ocr_page']")
    if len(pages) != len(lines):
        raise TesseractError(f"it read {len(pages)} of {len(lines)} lines")
    return [list(_places(page))[1:] for page in pages]


def _hocr(lines: Sequence[Pixels], model: str) -> bytes:
    import pytesseract

    os.environ.setdefault("OMP_THREAD_LIMIT", "1")  # its threads only get in each other's way
    first, *rest = map(Image.fromarray, lines)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "lines.tif"
        first.save(path, save_all=True, append_images=rest, dpi=(300, 300))
        hocr: bytes = pytesseract.image_to_pdf_or_hocr(
            str(path), model, _CONFIG, extension="hocr", timeout=TIMEOUT
        )
    return hocr


def _places(page: etree._Element) -> Iterator[Place]:
    """Every word's letters, after a space."""
    for word in page.iterfind(".//*[@class='ocrx_word']"):
        yield Place({" ": 1.0})
        for letter in word:
            if not letter.get("title", "").startswith("x_bboxes") or not letter.text:
                continue
            following = letter.getnext()
            options = {
                option.text or "": float(option.get("title", "0").split()[-1])
                for option in (following if following is not None else ())
            }
            if letter.text not in options:  # the alternatives can slip out of step
                options = {letter.text: 100}
            ceiling = options[letter.text]
            yield place(
                (sign, math.exp(min(0, points - ceiling) / _POINTS_PER_NAT))
                for sign, points in options.items()
            )
