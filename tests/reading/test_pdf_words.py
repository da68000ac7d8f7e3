"""A text layer gives the words that were typed, however they were set."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.pdfs import in_a_row, show, stream, title_page, to_unicode, width, write_pdf

pytestmark = pytest.mark.usefixtures("fake_ocr")


@pytest.fixture
def read(tmp_path):
    return lambda content, **parts: title_page(write_pdf(tmp_path / "a.pdf", content, **parts))


def one_by_one(text, tracking=0.0, size=20, y=400):
    """A text object for each letter, and none for the spaces."""
    pieces, x = [], 20
    for char in text:
        pieces += [show(char, f"{x:.2f}", y, size)] * (char != " ")
        x += width(char, size) + tracking * size
    return pieces


def accented(before, letter, after, accent, rise=0):
    x = 60 + width(before) + (width(letter) - width(accent)) / 2
    return show(before + letter + after), show(accent, x, 400 + rise)


CASES = {
    "tracked by Tc": (show("Am alten Hafen", state="7 Tc"), "Am alten Hafen"),
    "tracked by position": ("".join(one_by_one("IM TAL DER AHR", 0.4)), "IM TAL DER AHR"),
    "tracked by spaces": (show("D a s   M o o r"), "Das Moor"),
    "one word tracked": (show("von  O t t o  Lenz"), "von Otto Lenz"),
    "initials": (show("E. T. A. Hoffmann"), "E. T. A. Hoffmann"),
    "tight": (show("Stille Wasser", state="-1.5 Tc"), "Stille Wasser"),
    "justified": (show("Ein weites Feld", state="30 Tw"), "Ein weites Feld"),
    "no spaces": ("BT /R 20 Tf 60 400 Td [(Auf)-250(dem)-250(W)80(eg)] TJ ET", "Auf dem Weg"),
    "italic without spaces": ("BT /I 20 Tf 60 400 Td [(of)-250(joy)] TJ ET", "of joy"),
    "accent afterwards": ("".join(accented("Gr", "u", "nland", "¨")), "Grünland"),
    "accent first": ("".join(accented("", "E", "tudes", "´", 4)[::-1]), "Études"),
    "cedilla": ("".join(accented("Le", "c", "ons", "¸")), "Leçons"),
    "accent as apostrophe": (show("Anna´s Welt"), "Anna´s Welt"),
    "overprinted": (
        "".join(show("Stofffülle", 60 + shift) for shift in (0, 0.3, 0.6, 0.9)),
        "Stofffülle",
    ),
    "shadow": (show("Brennnessel", 62, 398, state="0.6 g") + show("Brennnessel"), "Brennnessel"),
    "deep shadow": (show("Wollladen", 64, 396, state="0.6 g") + show("Wollladen"), "Wollladen"),
    "overprinted by letter": (
        "".join(a + a.replace(" 400 ", " 402 ") for a in one_by_one("Schifffahrt ill")),
        "Schifffahrt ill",
    ),
    "small capitals": (
        in_a_row(("R", 20, 0), ("EISE NACH ", 15, 0), ("U", 20, 0), ("LM", 15, 0)),
        "Reise nach Ulm",
    ),
    "small capitals over two lines": (
        in_a_row(("L", 20, 0), ("IEDER", 15, 0)) + show("OHNE ENDE", y=376, size=15),
        "Lieder\nohne ende",
    ),
    "capitals below small capitals": (
        in_a_row(("L", 20, 0), ("IEDER", 15, 0)) + show("BERLIN", y=100, size=15),
        "Lieder\nBERLIN",
    ),
    "affiliation marks": (
        in_a_row(("Eva Roth", 20, 0), ("1,2", 12, 7), (", Li Wu", 20, 0), ("3", 12, 7)),
        "Eva Roth, Li Wu",
    ),
    "mark before an address": (in_a_row(("1", 12, 7), ("Institut", 20, 0)), "Institut"),
    "typed mark": (show("Eva Roth¹"), "Eva Roth"),
    "ordinal": (in_a_row(("2", 20, 0), ("e", 12, 7), (" édition", 20, 0)), "2e édition"),
    "century": (in_a_row(("XIX", 20, 0), ("e", 12, 7), (" siècle", 20, 0)), "XIXe siècle"),
    "power": (in_a_row(("Auf 40 m", 20, 0), ("2", 12, 7)), "Auf 40 m2"),
    "subscript": (in_a_row(("CO", 20, 0), ("2", 12, -4), ("-Bilanz", 20, 0)), "CO2-Bilanz"),
    "lowered letter": (in_a_row(("T", 20, 0), ("E", 20, -4.4), ("X", 20, 0)), "TEX"),
    "drop capital": (
        show("W", 60, 376, 60) + show("ege im Wald", 118, 404) + show("und am See", 118, 380),
        "Wege im Wald\nund am See",
    ),
    "bullet and rule": (
        show("n", 40, font="Z") + show("Heft 3") + show("________", y=380),
        "Heft 3",
    ),
    "two names": (show("Eva Roth") + show("Jan Berg", 260), "Eva Roth\nJan Berg"),
    "printed from the bottom": (show("Unten", y=100) + show("Oben"), "Oben\nUnten"),
    "slanted": (show("Frisch gewagt", state="0.985 0.174 -0.174 0.985 80 0 cm"), "Frisch gewagt"),
}


@pytest.mark.parametrize(("content", "text"), CASES.values(), ids=CASES)
def test_words_are_as_typed(read, content, text):
    assert read(content).text == text


def test_letters_in_any_order(read):
    letters = one_by_one("Karten der Küste") + one_by_one("Zweiter Band", y=370)
    random.Random(1).shuffle(letters)
    assert read("".join(letters)).text == "Karten der Küste\nZweiter Band"


def test_size_is_the_effective_em_and_style_is_the_fonts(read):
    scaled = "q 0.5 0 0 0.5 0 0 cm BT /B 1 Tf 60 0 0 60 100 900 Tm (Titel) Tj ET Q "
    title, author = (line.words[0] for line in read(scaled + show("Name", font="I")).lines)
    assert (title.size, title.bold, title.italic) == (pytest.approx(30 / 595), True, False)
    assert (author.size, author.bold, author.italic) == (pytest.approx(20 / 595), False, True)
    assert title.box[:2] == pytest.approx((50 / 420, (145 - 24) / 595), abs=0.003)


def test_a_page_of_small_type_reads_like_a_sparse_one(read):
    body = "Der Verlag dankt allen, die zu diesem Band beigetragen haben."
    lines = "".join(show(body, 30, 560 - 12 * row, 9) for row in range(20))
    marked = in_a_row(
        ("Eva Roth", 9, 0), ("1", 6, 3), (" in ", 9, 0), ("K", 9, 0), ("IEL", 7, 0), y=90
    )
    assert read(lines + marked).text == "\n".join([body] * 20 + ["Eva Roth in Kiel"])


def test_a_loose_accent_in_a_page_of_small_type(read):
    lines = "".join(show("Alle Rechte vorbehalten. " * 3, 30, 560 - 12 * n, 9) for n in range(12))
    content = show("Munchen", size=9) + lines + show("¨", 60 + width("M", 9) + 1, size=9)
    assert read(content).lines[-1].text == "München"


HELVETICA = (
    "/Subtype /Type1 /BaseFont /Helvetica /Encoding << /Differences [1 /fi /fl] >> "
    f"/FirstChar 1 /LastChar 126 /Widths [{'560 ' * 126}]"
)


@pytest.mark.parametrize("lost", ["\ufffd\ufffd", "\ue001\ue002", "\0\0", "\ufb01\ufb02"])
def test_ligatures_are_restored(read, lost):
    content = show("Gra\1k und P\2anzen", font="F")
    extras = [to_unicode([(1, lost[0]), (2, lost[1])])]
    page = read(content, font=f"{HELVETICA} /ToUnicode 3 0 R", extras=extras)
    assert page.text == "Grafik und Pflanzen"


def type3(glyphs):
    """A font of blocks 7 units high, as TeX's bitmap fonts are: no em and no Unicode."""
    names = " ".join(f"{code} /{name}" for code, name in glyphs.items())
    procedures = " ".join(f"/{name} 3 0 R" for name in glyphs.values())
    font = (
        "/Subtype /Type3 /FontBBox [0 0 5 7] /FontMatrix [1 0 0 1 0 0] /FirstChar 0 /LastChar 255 "
        f"/Widths [{'6 ' * 256}] /Encoding << /Differences [{names}] >> "
        f"/CharProcs << {procedures} >>"
    )
    return {"font": font, "extras": [stream("6 0 0 0 5 7 d1 0 0 5 7 re f")]}


def test_bitmap_font_of_tex(read):
    text = "Gro\xffe Au\x1dagen"
    glyphs = {ord(char): f"a{ord(char)}" for char in text if char != " "}
    content = "BT /F 2 Tf 60 400 Td [(Gro\xffe)-3000(Au\x1dagen)] TJ ET"
    page = read(content, **type3(glyphs))
    assert page.text == "Große Auflagen"
    assert page.lines[0].size == pytest.approx(20 / 595, rel=0.05)


def test_pdfplumber_names_a_ligature_that_no_word_list_could(read):
    glyphs = {ord(char): char for char in "Zwonik"} | {1: "f_f_l"}
    assert read(show("Zwo\1nik", size=2, font="F"), **type3(glyphs)).text == "Zwofflnik"


WORDS = st.lists(
    st.sampled_from(["Wald", "und", "Über", "1984", "See", "Maß", "Lilli"]), min_size=2, max_size=4
)


@settings(derandomize=True, deadline=None, max_examples=40, database=None)
@given(WORDS, st.floats(0, 0.5), st.integers(8, 14))
def test_any_tracking_without_spaces_keeps_the_words(tmp_path_factory, words, tracking, size):
    text = " ".join(words)
    path = tmp_path_factory.getbasetemp() / "tracked.pdf"
    assert title_page(write_pdf(path, "".join(one_by_one(text, tracking, size)))).text == text
