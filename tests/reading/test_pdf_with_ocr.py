"""The real engines on a PDF, for what a stand-in cannot show: that the boxes fit."""

from PIL import Image, ImageDraw, ImageFont

from extractor.reading import open_publication
from tests.pdfs import picture, place, show, title_page, write_pdf


def printed(text):
    image = Image.new("L", (840, 1190), 255)
    ImageDraw.Draw(image).text((120, 300), text, 0, ImageFont.load_default(64))
    return image


def test_a_pictured_title_takes_its_place_between_the_lines_of_the_layer(tmp_path):
    layer = show("Irma Zwirnlein", y=520, size=13) + show("Eine Chronik aus Kiel", y=300, size=13)
    path = write_pdf(
        tmp_path / "a.pdf", place() + layer, extras=[picture(printed("Salz und Silber"))]
    )
    assert title_page(path).text == "Irma Zwirnlein\nSalz und Silber\nEine Chronik aus Kiel"


def test_a_scan_that_lies_on_its_side_is_shown_upright(tmp_path):
    scan = [picture(printed("Geschichte der Stadt"))]
    with open_publication(
        write_pdf(tmp_path / "a.pdf", place(), page="/Rotate 90", extras=scan)
    ) as book:
        assert book.read(1, title=True).text == "Geschichte der Stadt"
        assert book.image(1).width < book.image(1).height
