"""Picture files: scans and photos, however they were saved."""

from __future__ import annotations

import math
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from PIL import ExifTags, Image, ImageOps, Jpeg2KImagePlugin, UnidentifiedImageError

from extractor.errors import InputError
from extractor.page import Page
from extractor.reading import limits
from extractor.reading.ocr import Recognition, recognise
from extractor.reading.publication import Publication
from extractor.reading.skimming import skim_scans

LONGEST_SIDE = 4200  # in pixels; a larger picture is reduced, since OCR gains nothing from it
MAX_DECODED_BYTES = 760_000_000
FORMATS = ("JPEG", "PNG", "TIFF", "JPEG2000", "WEBP", "BMP", "GIF", "PPM")
DECODING_FAULTS = (OSError, SyntaxError, ValueError, EOFError, TypeError, KeyError, struct.error)
SUBFILE_TYPE, PREVIEW_OR_MASK = 254, 0b101  # a TIFF tag, and its bits for frames that are no page
PHOTOMETRIC, WHITE_IS_ZERO = 262, 0
BAND_HEIGHT = 256

# Pillow's own guard would refuse a 600 dpi folio. `_check_size` stands in for it.
Image.MAX_IMAGE_PIXELS = max(Image.MAX_IMAGE_PIXELS or 0, limits.MAX_PIXELS)


class ImageFile(Publication):
    """A picture, or a TIFF with one picture for each page."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self._budget = limits.Budget()
        with _opened(path) as picture:
            _check_size(picture)
            self._frames = _page_frames(picture)
        self._careful: dict[int, Recognition] = {}

    @property
    def page_count(self) -> int:
        return len(self._frames)

    def skim(self) -> list[Page]:
        if self.page_count <= 2:  # a title page and its verso: both will be wanted
            return [self.read(number) for number in range(1, self.page_count + 1)]
        return skim_scans(self.page_count, lambda number: self._recognise(number, quick=True).page)

    def read(self, number: int, *, title: bool = False) -> Page:
        return self._recognition(number).page

    def image(self, number: int) -> Image.Image:
        return self._recognition(number).image

    def _recognition(self, number: int) -> Recognition:
        if number not in self._careful:
            found = self._careful[number] = self._recognise(number, quick=False)
            self.warn(*found.warnings)
        return self._careful[number]

    def _recognise(self, number: int, quick: bool) -> Recognition:
        limits.check_page(number, self.page_count)
        with self._budget.step():
            return recognise(load_image(self._path, self._frames[number - 1]), number, quick=quick)


def load_image(path: Path, frame: int = 0) -> Image.Image:
    """One frame as 8-bit grey or RGB on white, turned as EXIF says and of a workable size."""
    with _opened(path) as picture:
        picture.seek(frame)
        _check_size(picture)
        _decode_reduced(picture)
        plain = _flatten(picture)
        plain.getexif()[ExifTags.Base.Orientation] = _orientation(picture)
        across, down = map(float, picture.info.get("dpi") or (0, 0))
    if across > 1 and down > 1 and 1.2 < max(across / down, down / across) <= 4:  # as in a fax
        plain = plain.resize((plain.width, round(plain.height * across / down)))
    ImageOps.exif_transpose(plain, in_place=True)
    return plain


@contextmanager
def _opened(path: Path) -> Iterator[Image.Image]:
    """Opens a picture, and turns whatever its decoder raises into a named error."""
    try:
        with warnings.catch_warnings(), path.open("rb") as file:
            warnings.simplefilter("ignore")  # Pillow warns of odd metadata
            formats = _boxed_formats() if file.read(8)[4:] == b"ftyp" else FORMATS
            yield Image.open(file, formats=formats)
    except Image.DecompressionBombError:
        raise _too_large(limits.MAX_PIXELS) from None
    except (FileNotFoundError, PermissionError, IsADirectoryError) as error:
        raise InputError("unreadable", f"the image cannot be opened: {error.strerror}") from None
    except (*DECODING_FAULTS, RuntimeError) as error:
        cause = "no header" if isinstance(error, UnidentifiedImageError) else str(error)
        raise InputError(
            "damaged-image", f"the image is truncated or damaged ({' '.join(cause.split())})"
        ) from None


def _boxed_formats() -> tuple[str, ...]:
    """What phones save. The HEIC decoder is loaded only for these."""
    import pillow_heif

    pillow_heif.register_heif_opener(thumbnails=False, decode_threads=1)
    Image.init()
    return tuple(name for name in ("AVIF", "HEIF") if name in Image.OPEN)


def _check_size(picture: Image.Image) -> None:
    most = min(limits.MAX_PIXELS, MAX_DECODED_BYTES // _bytes_per_pixel(picture))
    if picture.width * picture.height > most:
        raise _too_large(most)


def _bytes_per_pixel(picture: Image.Image) -> int:
    """What decoding takes, buffers included."""
    bands = len(picture.getbands())
    if picture.format in ("JPEG", "MPO", "JPEG2000"):  # reduced while they are decoded
        return 2 * bands if picture.info.get("progressive") else 1
    plain = 4 if bands > 1 or picture.mode in ("I", "F") else 2 if ";16" in picture.mode else 1
    return {"WEBP": 15, "HEIF": 9, "AVIF": 9}.get(picture.format or "", plain)


def _too_large(most: int) -> InputError:
    return InputError(
        "too-many-pixels",
        f"the image has more than {most // 10**6} million pixels, the limit for its kind",
    )


def _page_frames(picture: Image.Image) -> list[int]:
    """Only a TIFF has pages. Further frames of other formats are previews or animation."""
    if picture.format != "TIFF":
        return [0]
    frames = []
    for frame in range(getattr(picture, "n_frames", 1)):
        picture.seek(frame)
        if not picture.getexif().get(SUBFILE_TYPE, 0) & PREVIEW_OR_MASK:
            frames.append(frame)
    return frames or [0]


def _orientation(picture: Image.Image) -> int:
    try:
        return int(picture.getexif().get(ExifTags.Base.Orientation, 1))
    except DECODING_FAULTS:  # broken EXIF; OCR will find out which way is up
        return 1


def _decode_reduced(picture: Image.Image) -> None:
    """Decodes, at a fraction of the size where the format can do that."""
    halvings = max(0, math.ceil(math.log2(max(picture.size) / LONGEST_SIDE)))
    if isinstance(picture, Jpeg2KImagePlugin.Jpeg2KImageFile):
        picture.reduce = halvings
    else:
        picture.draft(None, (picture.width >> halvings or 1, picture.height >> halvings or 1))
    picture.load()


def _flatten(picture: Image.Image) -> Image.Image:
    """Converts and reduces band by band, so that a folio is never in memory twice."""
    factor = math.ceil(max(picture.size) / LONGEST_SIDE)
    mode = "L" if Image.getmodebase(picture.mode) == "L" else "RGB"
    levels = _levels(picture) if picture.mode.startswith(("I", "F")) else None
    ground = _ground(picture) if picture.has_transparency_data and not levels else None
    plain = Image.new(mode, (-(-picture.width // factor), -(-picture.height // factor)))
    for top in range(0, plain.height, BAND_HEIGHT):
        bottom = min((top + BAND_HEIGHT) * factor, picture.height)
        band = picture.crop((0, top * factor, picture.width, bottom))
        if levels:
            grey = (np.asarray(band, np.float32) - levels[0]) * (255 / (levels[1] - levels[0]))
            band = Image.fromarray(np.nan_to_num(grey).clip(0, 255).astype(np.uint8))
        elif ground:
            band = Image.alpha_composite(Image.new("RGBA", band.size, ground), band.convert("RGBA"))
        elif band.mode == "LAB":
            band = band.getchannel("L")
        plain.paste(band.convert(mode).reduce(factor), (0, top))
    return plain


def _sample(picture: Image.Image) -> Image.Image:
    return picture.resize((512, 512), Image.Resampling.NEAREST)


def _levels(picture: Image.Image) -> tuple[float, float]:
    """Black and white of a deep grey picture. Scanners fill 10, 12 or 16 of its bits."""
    brightest = float(np.nan_to_num(np.asarray(_sample(picture), np.float32)).max())
    white = 2.0 ** math.ceil(math.log2(max(brightest, 1)))
    inverted = picture.format == "TIFF" and picture.getexif().get(PHOTOMETRIC) == WHITE_IS_ZERO
    return (white, 0) if inverted else (0, white)


def _ground(picture: Image.Image) -> str:
    """What to lay under a transparent picture: white, unless all that it holds is white type."""
    grey, alpha = np.asarray(_sample(picture).convert("RGBA").convert("LA")).reshape(-1, 2).T
    ink = grey[alpha > 127]
    return "black" if 0 < ink.size < grey.size / 2 and ink.min() > 200 else "white"
