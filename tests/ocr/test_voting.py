"""Voting and decoding, on made-up readings."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractor.reading.ocr.decoding import decode
from extractor.reading.ocr.habits import with_skipped_letters
from extractor.reading.ocr.lattice import Place, plain_text, vote, with_confusions
from extractor.reading.ocr.marks import punctuated
from extractor.reading.ocr.regions import Region
from extractor.reading.ocr.spelling import Style, main_language
from extractor.reading.ocr.strips import cut_strip
from extractor.reading.ocr.trust import confidence
from tests.ocr.printing import page

FRAKTUR = ("any", "network-fraktur")


def seen(text):
    return [Place({sign: 1.0}, 20.0 * at) for at, sign in enumerate(text)]


def tokens(*texts, tables=FRAKTUR):
    votes = [(with_confusions(seen(text), tables), 1.3 / len(texts)) for text in texts]
    return decode(vote(votes), Style("ger", tables == FRAKTUR))


def text_of(found):
    return " ".join(token.text for token in found)


@pytest.mark.parametrize(
    ("readings", "meant"),
    [
        (["Gefellfchaft"], "Gesellschaft"),
        (["Borlefungen"], "Vorlesungen"),
        (["Kir<en und Glo>en"], "Kirchen und Glocken"),
        (["Gefeße"], "Gesetze"),
        (["Bûcher"], "Bücher"),
        (["Naturgeschichle", "Nalurgeschichte"], "Naturgeschichte"),
        (
            ["Lehr buch der Chemie", "Lehrbuch derChemie", "Lehrbuch der Chemie"],
            "Lehrbuch der Chemie",
        ),
        (["Mehring", "Mehring", "Mering"], "Mehring"),
    ],
)
def test_misreadings_are_mended(readings, meant):
    assert text_of(tokens(*readings)) == meant


@pytest.mark.parametrize("printed", ["Litteratur", "Theil", "Beyträge", "Zschokke", "MDCCXLI"])
def test_what_the_engines_agree_on_stays(printed):
    assert text_of(tokens(printed, printed)) == printed


def test_a_correction_lowers_the_confidence():
    (clean,), (corrected,) = tokens("Vorwort"), tokens("Borwort")
    assert clean.text == corrected.text
    assert confidence(corrected, [seen("Borwort")]) < confidence(clean, [seen("Vorwort")])


@pytest.mark.parametrize(
    ("text", "fraktur", "meant"),
    [
        ("Hand - Buch", True, "Hand-Buch"),
        ("Haus - und Hofbuch", True, "Haus- und Hofbuch"),
        ("Gotha , bey Perthes .", True, "Gotha, bey Perthes."),
        ("Dr.Ernst Roth, M.A.", False, "Dr. Ernst Roth, M.A."),
    ],
)
def test_marks_get_the_spaces_of_today(text, fraktur, meant):
    strip = cut_strip(np.asarray(page([("Hm", 40, 50)], (99, 70))), Region(50, 35, 70, 50, 0))
    assert text_of(punctuated(tokens(text, tables=()), strip, fraktur)) == meant


def test_the_language_is_that_of_most_words():
    assert main_language("Histoire de la ville et des environs de Berlin") == "fre"


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.lists(st.text("abfsBVü1 .,-<", min_size=1, max_size=14), min_size=1, max_size=3))
def test_any_readings_give_well_formed_words(readings):
    for token in tokens(*readings):
        assert token.text.split() == [token.text]
        assert len(token.xs) == len(token.text)
        assert 0 < confidence(token, [seen(text) for text in readings]) < 1


def test_a_skipped_abbreviation_is_restored_from_its_ink():
    picture = np.asarray(page([("Nr. 8", 40, 50)], (160, 70)))
    strip = cut_strip(picture, Region(80, 35, 110, 50, 0))
    first, *_, last = sorted(left + width / 2 for left, _, width, _ in strip.blots)
    lattice = [Place({"N": 1.0}, first), Place({" ": 1.0}, last - 25), Place({"8": 1.0}, last)]
    assert plain_text(with_skipped_letters(lattice, strip)) == "Nr. 8"
