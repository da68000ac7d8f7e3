"""Plain text and the repair of characters."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractor.reading import open_publication
from extractor.reading.repair import clean
from extractor.reading.text import PlainText
from tests.marked import marked

seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)
TEXT = "Jörg Süßkind\n\nÜber Flüsse\nCafés an der Küste\n"
AWKWARD = st.text(
    st.sampled_from("aAeuıſﬁ -\n\xad\xa0\u0364\u0308\u0301\u200b\0\ufeff") | st.characters()
)


@pytest.mark.parametrize(
    ("printed", "plain"),
    [
        ("Geſchichte der Ku\u0364nſte", "Geschichte der Künste"),
        ("U\u0364ber", "Über"),
        ("Auﬂage, Stoﬀ", "Auflage, Stoff"),
        ("Natur\xadkunde", "Naturkunde"),
        ("Natur\xad\nkunde", "Natur-\nkunde"),
        ("Haus\u2e17Buch", "Haus-Buch"),
        ("Dı\u0301az", "Díaz"),
        ("\ufeffBand\xa03\x07\u200b", "Band 3"),
        ("Œuvres, 2½ m², Theil", "Œuvres, 2½ m², Theil"),
    ],
)
def test_clean(printed, plain):
    assert clean(printed) == plain


@seeded
@given(AWKWARD)
def test_clean_text_is_nfc_and_stays_as_it_is(text):
    cleaned = clean(text)
    assert unicodedata.is_normalized("NFC", cleaned)
    assert clean(cleaned) == cleaned
    assert not {c for c in cleaned if unicodedata.category(c) in ("Cc", "Cs")} - set("\t\n\f\r")


@seeded
@given(AWKWARD)
def test_any_text_gives_words_within_the_page(text):
    for word in (w for page in PlainText(text).skim() for x in page.lines for w in x.words):
        assert word.text.split() == [word.text]
        assert 0 <= word.box[0] <= word.box[2] <= 1 and 0 <= word.box[1] < word.box[3] <= 1


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding",
    [
        "utf-8",
        "utf-8-sig",
        "utf-16",
        "utf-16-le",
        "utf-16-be",
        "utf-32",
        "cp1252",
        "mac-roman",
        "cp850",
    ],
)
def test_however_it_was_saved(tmp_path, encoding, ending):
    path = tmp_path / "title"
    path.write_bytes(TEXT.replace("\n", ending).encode(encoding))
    publication = open_publication(path)
    assert publication.skim() == PlainText(TEXT).skim()
    assert bool(publication.warnings) == (encoding in ("mac-roman", "cp850"))


@pytest.mark.parametrize(
    "text", [unicodedata.normalize("NFD", TEXT), TEXT.encode().decode("cp1252")]
)
def test_decomposed_and_doubly_encoded(tmp_path, text):
    (tmp_path / "title").write_bytes(text.encode())
    assert open_publication(tmp_path / "title").skim() == PlainText(TEXT).skim()


@pytest.mark.parametrize("text", [TEXT, "Eins\n\n\nZwei\n" * 30], ids=["short", "overfull"])
def test_it_is_set_like_a_training_page(text):
    read, trained = PlainText(text).read(1), marked(text).sources[0].page
    assert [x.box for x in read.lines] == [pytest.approx(x.box) for x in trained.lines]


def test_a_form_feed_starts_a_page():
    assert [page.text for page in PlainText("Eins\f\fDrei\n\f").skim()] == ["Eins", "", "Drei"]


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("D I E   S T A D T", "DIE STADT"),
        ("G e s ch i ch t e  des Rechts", "Geschichte des Rechts"),
        ("v o n", "von"),
        ("Vitamine A B C", "Vitamine A B C"),
        ("il y a 3 ans", "il y a 3 ans"),
        ("Heft 1 / 2 / 3", "Heft 1 / 2 / 3"),
        ("Teile A, B, C, D", "Teile A, B, C, D"),
        ("J. R. R. T. Meier", "J. R. R. T. Meier"),
        ("Band 1 - 4 u. 6", "Band 1 - 4 u. 6"),
        ("Von A bis Z", "Von A bis Z"),
        ("B e r l i n , 1 9 0 2 .", "Berlin, 1902."),
    ],
)
def test_typed_letter_spacing(typed, read):
    assert PlainText(typed).read(1).text == read


def test_a_book_without_form_feeds_is_cut_with_a_warning():
    publication = PlainText("Eine Zeile\n" * 50_000)
    assert len(publication.read(1).lines) < 2000
    assert "form feed" in publication.warnings[0]
