"""Whole pictures through the real engines."""

import cv2
import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageOps

from extractor.reading.ocr import recognise
from tests.ocr.printing import PAPER, TEXT, page, write


def read(picture, **options):
    return recognise(picture, 1, **options).page


def photographed(picture):
    """Seen askew on a table, with a shadow across it."""
    corners = np.float32([(0, 0), (560, 0), (560, 800), (0, 800)])
    seen = np.float32([(150, 70), (610, 110), (690, 900), (60, 860)])
    matrix = cv2.getPerspectiveTransform(corners, seen)
    photo = cv2.warpPerspective(np.asarray(picture), matrix, (760, 980), borderValue=(90, 60, 40))
    light = np.interp(np.arange(760), (300, 480), (1, 0.5))[None, :, None]
    return Image.fromarray((photo * light).astype(np.uint8))


def in_a_spread(picture):
    spread = Image.new("RGB", (1120, 800), PAPER)
    spread.paste(page([("Vom selben Verfasser erschien", 22, 300)]))
    spread.paste(picture, (560, 0))
    ImageDraw.Draw(spread).line((560, 0, 560, 800), (150, 140, 130), 5)
    return spread


MISHAPS = {
    "none": lambda picture: picture,
    "turned left": lambda picture: picture.rotate(90, expand=True),
    "turned right": lambda picture: picture.rotate(270, expand=True),
    "upside down": lambda picture: picture.rotate(180),
    "skewed": lambda picture: picture.rotate(-7, Image.Resampling.BICUBIC, fillcolor=PAPER),
    "light on dark": ImageOps.invert,
    "photographed": photographed,
    "spread": in_a_spread,
}


@pytest.mark.parametrize("mishap", MISHAPS)
def test_the_page_is_read_and_its_boxes_fit_the_upright_picture(mishap):
    found = recognise(MISHAPS[mishap](page()), 3)
    assert (found.page.number, found.page.text, found.page.fraktur) == (3, TEXT, False)
    left, top, right, bottom = found.page.lines[1].box
    assert ((left + right) / 2, bottom) == pytest.approx((0.5, 250 / 800), abs=0.03)
    width, height = found.image.size
    title = found.image.crop((left * width, top * height, right * width, bottom * height))
    assert np.asarray(title.convert("L")).std() > 50
    assert bool(found.warnings) == (mishap == "spread")


def test_a_picture_can_be_left_as_it_is():
    spread = in_a_spread(page())
    found = recognise(spread, 1, straighten=False)
    assert found.image is spread
    assert "Verfasser" in found.page.text


def test_a_quick_reading_has_the_words_too():
    assert read(page(), quick=True).text == TEXT


def test_size_is_that_of_the_type_whatever_the_letters():
    texts = ["HANDBUCH", "von unserem", "Typographie", "1987"]
    lines = read(page([(text, 40, 150 * row) for row, text in enumerate(texts, 1)])).lines
    assert [line.text for line in lines] == texts
    assert [line.size * 800 for line in lines] == pytest.approx([43] * 4, rel=0.13)


def test_huge_type_beside_tiny_type():
    lines = [("Eis", 520, 700), ("Druckerei am Markt", 15, 1500), ("Husum 2003", 15, 1524)]
    assert read(page(lines, (1130, 1600))).text == "Eis\nDruckerei am Markt\nHusum 2003"


def test_letter_spacing_is_undone():
    picture = page([], (900, 700))
    write(picture, "Reise nach Tirol", 36, (450, 150), spacing=0.45)
    write(picture, "WEIMAR", 40, (450, 330), spacing=1.3)
    write(picture, "BAND III", 30, (450, 480), spacing=0.5)
    write(picture, "1871", 30, (450, 620), spacing=0.8)
    assert read(picture).text == "Reise nach Tirol\nWEIMAR\nBAND III\n1871"


def test_columns_are_lines_of_their_own():
    picture = page([("Ein Handbuch der Seefahrt", 36, 100)], (700, 400))
    for x, place, house in ((170, "Leipzig", "Otto Harms"), (530, "London", "Peter Nutt")):
        write(picture, place, 24, (x, 280))
        write(picture, house, 24, (x, 315))
    assert read(picture).text.split("\n")[1:] == ["Leipzig", "Otto Harms", "London", "Peter Nutt"]


def test_old_spelling_names_and_marks_stay_as_printed():
    texts = [
        "Zweyter Theil der Litteratur",
        "von Jost Kahlefeldt & Zoë Wyrsch",
        "„Über Flüsse“ 1914–1918",
        "ÉTUDES SUR LA POÉSIE FRANÇAISE",
        "ISBN 978-3-16-148410-0",
        "Œuvres complètes, Nr. 12",
    ]
    lines = [(text, 30, 90 * row) for row, text in enumerate(texts, 1)]
    assert read(page(lines, (700, 630))).text.split("\n") == texts


@pytest.mark.parametrize("ink", [(200, 30, 30), (30, 60, 170), (225, 190, 40)])
def test_a_coloured_title_is_print(ink):
    picture = page([("Gedichte aus vier Jahrzehnten", 24, 400), ("Verlag der Stadt", 24, 680)])
    write(picture, "Abendrot", 70, (280, 250), ink)
    (title,) = read(picture).lines[0].words
    assert title.text == "Abendrot"
    assert title.confidence > 0.8


@pytest.mark.parametrize("stamp_ink", [(120, 100, 200), (200, 40, 40)])
def test_stamp_show_through_and_barcode_are_not(stamp_ink):
    picture = ImageOps.mirror(page([("Alle Rechte vorbehalten", 30, 380)], ink=(212, 206, 194)))
    picture = Image.fromarray(np.minimum(np.asarray(picture), np.asarray(page())))
    stamp = page([("Stadtbücherei Plön", 24, 60)], (280, 100), ink=stamp_ink)
    picture.paste(stamp.rotate(12, Image.Resampling.BICUBIC, fillcolor=PAPER), (250, 450))
    for bar in range(40):
        x = 60 + 5 * bar
        ImageDraw.Draw(picture).line((x, 570, x, 620), "black", 1 + bar * 7 % 3)
    assert read(picture).text == TEXT


def test_a_line_with_an_illegible_word_is_not_sure():
    picture = page([("Geschichte Pommerns", 40, 100)], (560, 200))
    assert min(word.confidence for word in read(picture).lines[0].words) > 0.95
    smudge = (300, 60, 500, 110)
    picture.paste(picture.crop(smudge).reduce(10).resize((200, 50)), smudge)
    assert min(word.confidence for word in read(picture).lines[0].words) < 0.8


@pytest.mark.parametrize("size", [(1, 1), (4000, 3), (2, 900), (300, 400)])
def test_a_blank_picture_of_any_shape_has_no_lines(size):
    assert read(Image.new("L", size, 230)).lines == ()
