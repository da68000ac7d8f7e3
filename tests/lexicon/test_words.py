import unicodedata

import pytest

from extractor.lexicon.table import Table, write
from extractor.lexicon.words import compound_parts, frequency, usage


def test_a_table_returns_what_was_written(tmp_path):
    rows = {f"word {n}": (n % 256, n // 256) for n in range(1000)}
    write(tmp_path / "table.npz", rows)
    table = Table(tmp_path / "table.npz")
    assert {key: tuple(table.get(key)) for key in rows} == rows
    assert table.get("another word") is None


def test_common_words_rank_above_rare_ones():
    assert frequency("und") > frequency("Buch") > frequency("Titelblatt") > 0


@pytest.mark.parametrize(
    ("word", "language"),
    [
        ("Abhandlungen", "ger"),
        ("Ziegeleipachtverträge", "ger"),
        ("Nord-Ostsee-Kanal", "ger"),
        ("Eigenthümlichkeiten", "ger"),
        ("bey", "ger"),
        ("proceedings", "eng"),
        ("l’éducation", "fre"),
        ("università", "ita"),
        ("IVRISPRVDENTIAE", "lat"),
    ],
)
def test_known_words(word, language):
    assert frequency(word, language) > 0


@pytest.mark.parametrize("word", ["Gefchichte", "Buchhandlnng", "Derlag", "", "1887", "x" * 5000])
def test_misreadings_and_non_words_are_unknown(word):
    assert frequency(word) == 0


@pytest.mark.parametrize(
    "form", ["GRÖSSTE", "(größte),", "gro\u0364ßte", unicodedata.normalize("NFD", "größte")]
)
def test_the_way_a_word_is_set_does_not_hide_it(form):
    assert frequency(form, "ger") > 3


@pytest.mark.parametrize(("word", "language"), [("the", "eng"), ("a", "ita"), ("ist", "ger")])
def test_a_rare_variant_does_not_take_the_place_of_its_word(word, language):
    """Superscript letters and long s fold into the same key."""
    assert frequency(word, language) > 6.5


def test_languages_are_told_apart():
    assert frequency("Geschichte", "ger") > frequency("Geschichte", "ita") + 2


def test_compounds_split_at_their_linking_letters():
    assert compound_parts("bibliotheksfahrrad") == ("bibliothek", "fahrrad")


def test_usage_tells_nouns_adjectives_and_acronyms():
    assert usage("bibliothek", "ger").capital > 0 > usage("freundlich", "ger").capital
    assert usage("ddr", "ger").acronym > 0 > usage("uhr", "ger").acronym
