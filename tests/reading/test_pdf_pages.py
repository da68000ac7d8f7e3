"""What of a PDF's page is read, which way up, and when OCR has to help."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image, ImageDraw, ImageFont
from reportlab.lib.pdfencrypt import StandardEncryption
from reportlab.pdfgen.canvas import Canvas

from extractor.errors import InputError
from extractor.reading import limits, open_publication
from tests.fake_ocr import RUNNING_TEXT, line
from tests.pdfs import picture, place, show, stream, title_page, to_unicode, write_pdf

pytestmark = pytest.mark.usefixtures("fake_ocr")

REST = show("Eine Geschichte der Stadt", y=300, size=13) + show("Kiel 2004", y=80, size=11)
PAGE = show("Salz und Silber", size=28, font="B") + REST
TEXT = "Salz und Silber\nEine Geschichte der Stadt\nKiel 2004"
TITLE_SEEN = line("Salz und Silber", 0.14, 0.29, 0.62, 0.047)


@pytest.fixture
def pdf(tmp_path):
    return lambda *pages, **parts: write_pdf(tmp_path / "a.pdf", *pages, **parts)


def lettering(text, size=(420, 595), at=(60, 170), em=28, ink=0, ground=255):
    image = Image.new("L", size, ground)
    ImageDraw.Draw(image).text(at, text, ink, ImageFont.load_default(em))
    return [picture(image)]


def decoy(state="", y=500):
    return show("Alter Titel", y=y, size=40, state=state)


NOT_THE_PAGES = {
    "unpainted": decoy("3 Tr"),
    "white": decoy("1 g"),
    "nearly white": decoy("0.99 g"),
    "white across the title": decoy("1 g", 395),
    "colour of the ground": "q 0.2 0.3 0.7 rg 0 480 420 80 re f Q " + decoy("0.2 0.3 0.7 rg"),
    "transparent": decoy("/None gs"),
    "clipped": decoy("0 0 5 5 re W n"),
    "clipped across the title": show("Alter Titel", 70, 402, 12, state="0 0 5 5 re W n"),
    "covered": decoy() + "q 1 g 0 480 420 80 re f Q ",
    "off the page": decoy(y=700),
    "microscopic": show("Alter Titel", y=200, size=0.5),
    "diagonal": show("Leseprobe", 0, 0, 70, state="0.8 g 0.7 0.7 -0.7 0.7 90 150 cm"),
    "level watermark": show("ENTWURF", y=390, size=60, state="0.8 g"),
    "translucent": show("Nicht verleihen", y=290, size=44, state="/Faint gs"),
    "spine": show("Salz und Silber", 0, 0, 30, state="0 1 -1 0 35 150 cm"),
    "stamp in the margin": show("Geladen am 3.4.2021", 0, 0, 8, state="0 -1 1 0 405 500 cm"),
}


@pytest.mark.parametrize("other", NOT_THE_PAGES.values(), ids=NOT_THE_PAGES)
def test_hidden_and_foreign_text_is_left_out(pdf, fake_ocr, other):
    assert title_page(pdf(other + PAGE)).text == TEXT
    assert not fake_ocr.pages


def test_descenders_lend_no_ink_to_hidden_text(pdf):
    hidden = show("Alter Titel", 62, 391, 10, state="0 0 5 5 re W n")
    assert title_page(pdf(hidden + show("yggy", size=40))).text == "yggy"


def test_text_outside_the_crop_box(pdf):
    assert title_page(pdf(decoy() + PAGE, page="/CropBox [20 20 400 480]")).text == TEXT


def test_text_in_a_layer_that_is_switched_off(pdf):
    off = "/OCProperties << /OCGs [3 0 R] /D << /OFF [3 0 R] >> >>"
    path = pdf(
        f"/OC /P BDC {decoy()} EMC {PAGE}", extras=["<< /Type /OCG /Name (a) >>"], catalogue=off
    )
    assert title_page(path).text == TEXT


def test_white_text_on_an_imprint_page(pdf):
    with open_publication(pdf(PAGE, decoy("1 g") + REST)) as publication:
        publication.skim()
        assert "Alter" not in publication.read(2).text


@pytest.mark.parametrize(
    "content",
    [
        "0 0 420 595 re f 1 g " + PAGE,
        "q 0 0.51 0 rg 0 0 420 595 re f Q 1 0 0 rg " + PAGE,
        "0.75 g " + PAGE,
        "1 Tr 1 g " + PAGE,
        show("Salz und Silber", size=28, font="B", state="3 Tr") + PAGE,
    ],
    ids=[
        "white on black",
        "red on equally light green",
        "pale",
        "outlined",
        "over an unpainted copy",
    ],
)
def test_unusual_but_visible_text_stays(pdf, content):
    assert title_page(pdf(content)).text == TEXT


def test_a_title_that_runs_up_the_cover_stays(pdf):
    title = show("Jahresbericht", 0, 0, 50, state="0 1 -1 0 380 150 cm")
    assert "Jahresbericht" in title_page(pdf(REST + title)).text.split("\n")


def test_what_was_typed_into_a_form(pdf):
    field = "<< /Subtype /Widget /FT /Tx /F 4 /Rect [60 390 360 430] /AP << /N 3 0 R >> >>"
    font = "/Resources << /Font << /R << /Subtype /Type1 /BaseFont /Helvetica >> >> >>"
    look = stream(show("Salz und Silber", 0, 10), f"/Subtype /Form /BBox [0 0 300 40] {font}")
    assert title_page(pdf(REST, page=f"/Annots [{field}]", extras=[look])).text == TEXT


TURNS = ["1 0 0 1 0 0", "0 1 -1 0 595 0", "-1 0 0 -1 420 595", "0 -1 1 0 0 420"]


@pytest.mark.parametrize("rotate", [0, 90, 180, 270])
@pytest.mark.parametrize("turn", range(4))
def test_boxes_and_picture_are_upright(pdf, turn, rotate):
    box = "[100 50 695 470]" if turn % 2 else "[100 50 520 645]"
    path = pdf(
        f"1 0 0 1 100 50 cm {TURNS[turn]} cm {PAGE}", page=f"/MediaBox {box} /Rotate {rotate}"
    )
    with open_publication(path) as publication:
        page, image = publication.read(1, title=True), publication.image(1)
    assert page.text == TEXT
    left, top, right, _ = page.lines[0].box
    ink = image.convert("L").point(lambda level: level < 128).getbbox()
    shown = (ink[0] / image.width, ink[1] / image.height, ink[2] / image.width)
    assert shown == pytest.approx((left, top, right), abs=0.01)


@pytest.mark.parametrize(("ink", "ground"), [(0, 255), (255, 60)])
def test_a_title_that_is_a_picture_is_merged_in(pdf, fake_ocr, ink, ground):
    fake_ocr.sees[1] = [TITLE_SEEN, line("Kie1 2OO4", 0.14, 0.85, 0.26)]
    extras = lettering("Salz und Silber", (300, 50), (5, 5), ink=ink, ground=ground)
    page = title_page(pdf(place(55, 380, 300, 50) + REST, extras=extras))
    assert (page.text, page.origin) == (TEXT, "pdf")


def test_a_masthead_around_small_type_is_merged_in(pdf, fake_ocr):
    fake_ocr.sees[1] = [line("Tagespost", 0.1, 0.4, 0.9, 0.14)]
    path = pdf(place() + REST, extras=lettering("Tagespost", at=(40, 220), em=70))
    assert "Tagespost" in title_page(path).text


def test_a_small_logo_costs_no_ocr(pdf, fake_ocr):
    extras = lettering("Verlag", (90, 40), (2, 2))
    assert title_page(pdf(place(330, 30, 60, 26) + PAGE, extras=extras)).text == TEXT
    assert not fake_ocr.pages


@pytest.mark.parametrize("shift", [-29, 3, 0xE000, 0x4E00])
def test_only_the_font_that_is_wrongly_mapped_is_replaced(pdf, fake_ocr, shift):
    fake_ocr.sees[1] = [TITLE_SEEN]
    extras = [to_unicode([(code, chr(code + shift)) for code in range(65, 123)])]
    font = "/Subtype /Type1 /BaseFont /Helvetica /ToUnicode 3 0 R"
    path = pdf(show("Salz und Silber", size=28, font="F") + REST, font=font, extras=extras)
    assert title_page(path).text == TEXT


def test_a_language_that_the_word_list_lacks_keeps_its_layer(pdf, fake_ocr):
    text = "Järvien kalastuksen kehitys pohjoisessa Suomessa vuosisatojen kuluessa"
    fake_ocr.sees[1] = [line(text.replace("ä", "a"), 0.07, 0.31, 0.92)]
    page = title_page(pdf(show(text, 30, size=11)))
    assert page.text == text
    assert min(word.confidence for word in page.lines[0].words) == 1


@pytest.mark.parametrize(
    "layers", [place() + "3 Tr " + PAGE, PAGE + place()], ids=["over", "under"]
)
def test_the_sound_layer_of_a_scan_is_used(pdf, fake_ocr, layers):
    page = title_page(pdf(layers, extras=lettering("Salz und Silber")))
    assert (page.text, page.origin, fake_ocr.pages) == (TEXT, "ocr", [])


@pytest.mark.parametrize(
    "layer",
    [
        "",
        show("Digitalisiert von der Bibliothek", y=12, size=7),
        show("Sa1z nnb 6ilbcr", state="3 Tr"),
    ],
    ids=["none", "only a stamp", "poor"],
)
def test_a_scan_without_a_sound_layer_is_recognised_once(pdf, fake_ocr, layer):
    fake_ocr.sees[1] = [TITLE_SEEN]
    page = title_page(pdf(place() + layer, extras=lettering("Salz und Silber")))
    assert (page.text, fake_ocr.pages) == ("Salz und Silber", [1])


def test_an_unknown_word_in_the_title_of_a_scan_is_read_again(pdf, fake_ocr):
    fake_ocr.sees[1] = [TITLE_SEEN]
    layer = show("Salz und Silbxr", size=28, font="B") + REST
    assert title_page(pdf(place() + "3 Tr " + layer, extras=lettering("Salz"))).text == TEXT


def test_skimming_sees_the_pictured_title_of_a_cover(pdf, fake_ocr):
    fake_ocr.sees[1] = [TITLE_SEEN]
    with open_publication(pdf(place() + REST, REST, extras=lettering("Salz und Silber"))) as book:
        assert book.skim()[0].text == book.read(1, title=True).text == TEXT
    assert fake_ocr.pages == [1]


def test_a_spread_is_read_page_by_page(pdf):
    spread = show("Klappentext", y=350) + "1 0 0 1 420 0 cm " + PAGE
    assert title_page(pdf(spread, page="/MediaBox [0 0 840 595]")).text == f"Klappentext\n{TEXT}"


def test_a_dynamic_form_has_no_pages_to_read(pdf):
    form = "/AcroForm << /Fields [] /XFA [] >> /NeedsRendering true"
    assert refusal(pdf(show("Please wait"), catalogue=form)).code == "unsupported-format"


COVER_SHEET = show("Dauerhaft unter https://example.org/17", size=10)


@pytest.mark.parametrize(
    ("pages", "recognised"),
    [
        ([place()] * 30, [1, 2, 3]),
        ([COVER_SHEET] + [place()] * 30, [2, 3]),
        ([COVER_SHEET, place(), PAGE, PAGE], [2]),
        ([place(), "", PAGE, place(), PAGE, PAGE], [1]),
        ([PAGE, place()], []),
    ],
    ids=["scan", "behind a cover sheet", "cover behind one", "cover", "picture after text"],
)
def test_skimming_recognises_only_what_can_matter(pdf, fake_ocr, pages, recognised):
    fake_ocr.sees = {2: [TITLE_SEEN], 3: RUNNING_TEXT}
    with open_publication(pdf(*pages, extras=lettering("Text"))) as publication:
        publication.skim()
    assert fake_ocr.pages == recognised


@pytest.mark.parametrize(
    ("pages", "numbers"),
    [
        ([PAGE] * 24, [*range(1, 11), 24]),
        ([PAGE] * 300, [*range(1, 11)]),
        ([""] * 11 + [PAGE] * 200, [*range(1, 17)]),
    ],
    ids=["short", "long", "many blank leaves"],
)
def test_which_pages_are_skimmed(pdf, pages, numbers):
    with open_publication(pdf(*pages)) as publication:
        assert [page.number for page in publication.skim()] == numbers
        assert publication.read(len(pages)).text == TEXT


@pytest.mark.parametrize(
    "spoil",
    [
        lambda data: b"HTTP/1.1 200 OK\r\n\r\n" + data,
        lambda data: data + b"\0" * 5000,
        lambda data: data.replace(b"startxref\n", b"startxref\n9"),
    ],
    ids=["junk before", "padding", "wrong offset"],
)
def test_a_flawed_file_whose_pages_are_there(pdf, spoil):
    path = pdf(PAGE)
    path.write_bytes(spoil(path.read_bytes()))
    assert title_page(path).text == TEXT


def refusal(path, number=1):
    with pytest.raises(InputError) as caught:
        title_page(path, number)
    return caught.value


def test_a_file_cut_before_its_first_page(pdf):
    path = pdf(PAGE)
    path.write_bytes(path.read_bytes()[:200])
    assert (refusal(path).code, "truncated" in refusal(path).message) == ("damaged-file", True)


def test_a_page_without_area(pdf):
    assert refusal(pdf(PAGE, page="/CropBox [500 700 600 800]")).code == "damaged-file"


def test_only_a_password_for_opening_locks_out(tmp_path):
    for name, password in (("open", ""), ("locked", "geheim")):
        canvas = Canvas(str(tmp_path / name), encrypt=StandardEncryption(password, "x", canCopy=0))
        canvas.drawString(100, 500, "Salz und Silber")
        canvas.save()
    assert title_page(tmp_path / "open").text == "Salz und Silber"
    assert refusal(tmp_path / "locked").code == "password-protected"


def test_limits(pdf, monkeypatch):
    huge = stream("", "/Subtype /Image /Width 60000 /Height 60000 /ColorSpace /DeviceGray")
    assert refusal(pdf(place(), extras=[huge])).code == "too-many-pixels"
    assert refusal(pdf(PAGE), 2).code == "no-such-page"
    monkeypatch.setattr(limits, "MAX_SECONDS", 0)
    assert refusal(pdf(PAGE, PAGE)).code == "time-limit"


def test_threads_read_side_by_side(pdf):
    with ThreadPoolExecutor(4) as pool:
        assert {page.text for page in pool.map(title_page, [pdf(PAGE, PAGE)] * 16)} == {TEXT}
