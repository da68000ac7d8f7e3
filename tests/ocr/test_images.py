import struct
import zlib

import numpy as np
import pillow_heif
import pytest
from PIL import Image, ImageOps, TiffImagePlugin

from extractor.errors import InputError
from extractor.reading import images
from extractor.reading.images import ImageFile, load_image
from tests.ocr.printing import TEXT, page

PAGE = page(paper="white")
GREY = PAGE.convert("L")
INK = ImageOps.invert(GREY)


def exif(orientation):
    data = Image.Exif()
    data[0x0112] = orientation
    return data


def deep(white):
    return Image.fromarray((np.asarray(GREY) / 255 * white).astype(np.uint16))


def on_nothing(colour):
    picture = Image.new("RGBA", PAGE.size, colour)
    picture.putalpha(INK)
    return picture


def assert_shows(picture, expected=GREY):
    assert picture.mode in ("L", "RGB")
    assert picture.size == expected.size
    difference = np.asarray(picture.convert("L"), int) - np.asarray(expected)
    assert (np.abs(difference) > 130).mean() < 0.001
    assert np.abs(difference).mean() < 4


SIDEWAYS = PAGE.rotate(90, expand=True)
WAYS_TO_SAVE = {
    "cmyk": (PAGE.convert("CMYK"), "JPEG", {}),
    "progressive": (PAGE, "JPEG", {"progressive": True}),
    "jpeg turned by exif": (SIDEWAYS, "JPEG", {"exif": exif(6)}),
    "tiff turned by its tag": (SIDEWAYS, "TIFF", {"exif": exif(6)}),
    "webp turned by exif": (SIDEWAYS, "WEBP", {"exif": exif(6)}),
    "mirrored by exif": (ImageOps.mirror(PAGE), "PNG", {"exif": exif(2)}),
    "mpo": (PAGE, "MPO", {"save_all": True, "append_images": [PAGE.reduce(4)]}),
    "16 bits": (deep(65535), "TIFF", {"dpi": (600, 600)}),
    "12 of 16 bits": (deep(4095), "TIFF", {}),
    "16-bit png": (deep(65535), "PNG", {}),
    "floating point": (Image.fromarray(np.asarray(GREY, np.float32) / 255), "TIFF", {}),
    "group 4": (GREY.convert("1", dither=Image.Dither.NONE), "TIFF", {"compression": "group4"}),
    "transparent": (on_nothing("black"), "PNG", {}),
    "grey and transparent": (on_nothing("black").convert("LA"), "PNG", {}),
    "palette": (PAGE.quantize(16), "PNG", {}),
    "jpeg 2000": (PAGE, "JPEG2000", {}),
    "bitmap": (PAGE, "BMP", {}),
}


@pytest.mark.parametrize("way", WAYS_TO_SAVE)
def test_every_way_of_saving_gives_the_same_picture(tmp_path, way):
    picture, kind, options = WAYS_TO_SAVE[way]
    path = tmp_path / "named.wrongly"
    picture.save(path, kind, **options)
    assert_shows(load_image(path))
    assert ImageFile(path).page_count == 1


def test_heic(tmp_path):
    pillow_heif.from_pillow(PAGE).save(tmp_path / "photo", enc_params={"preset": "ultrafast"})
    assert_shows(load_image(tmp_path / "photo"))


def test_white_type_on_nothing_gets_a_dark_ground(tmp_path):
    on_nothing("white").save(tmp_path / "logo.png")
    assert_shows(load_image(tmp_path / "logo.png"), INK)


def test_a_fax_gets_square_pixels(tmp_path):
    GREY.resize((560, 400)).save(tmp_path / "fax.tif", dpi=(200, 100))
    assert load_image(tmp_path / "fax.tif").size == (560, 800)


@pytest.mark.parametrize("suffix", ["png", "jpg", "jp2", "tif"])
def test_a_large_picture_is_reduced(tmp_path, monkeypatch, suffix):
    monkeypatch.setattr(images, "LONGEST_SIDE", 800)
    GREY.resize((1120, 1600)).save(tmp_path / f"large.{suffix}")
    assert_shows(load_image(tmp_path / f"large.{suffix}"))


def test_a_tiff_has_pages_but_its_preview_is_none(tmp_path):
    verso = page([("Alle Rechte vorbehalten", 24, 600)])
    with TiffImagePlugin.AppendingTiffWriter(tmp_path / "book.tif", new=True) as tiff:
        for picture, subfile_type in ((PAGE, 0), (PAGE.reduce(4), 1), (verso, 0)):
            picture.save(tiff, "TIFF", tiffinfo={254: subfile_type})
            tiff.newFrame()
    book = ImageFile(tmp_path / "book.tif")
    assert [read.text for read in book.skim()] == [TEXT, "Alle Rechte vorbehalten"]
    assert book.read(1, title=True) is book.skim()[0]
    with pytest.raises(InputError) as caught:
        book.read(3)
    assert caught.value.code == "no-such-page"


@pytest.mark.parametrize("suffix", ["png", "jpg", "jp2", "tif", "webp"])
@pytest.mark.parametrize("share", [0.002, 0.6])
def test_a_truncated_file_is_named_so(tmp_path, suffix, share):
    path = tmp_path / f"cut.{suffix}"
    PAGE.save(path)
    path.write_bytes(path.read_bytes()[: round(share * path.stat().st_size)])
    with pytest.raises(InputError, match="truncated") as caught:
        ImageFile(path).skim()
    assert caught.value.code == "damaged-image"


@pytest.mark.parametrize(("mode", "side"), [("RGB", 15_000), ("1", 17_000), ("1", 90_000)])
def test_too_many_pixels_are_refused_from_the_header(tmp_path, mode, side):
    path = tmp_path / "vast.png"
    Image.new(mode, (1, 1)).save(path)
    data = path.read_bytes()
    header = b"IHDR" + struct.pack(">II", side, side) + data[24:29]
    path.write_bytes(data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:])
    with pytest.raises(InputError) as caught:
        ImageFile(path)
    assert caught.value.code == "too-many-pixels"
