import pytest

from extractor.tagging.features.words import CUE_CLASSES
from extractor.tagging.parsed import Parsed
from extractor.tagging.salience import MOST_LINES, salient_lines
from extractor.tagging.tokens import MOST_WORDS
from tests.marked import marked


def page(text, origin="text"):
    return marked(text, origin).sources[0].page


def cues_of(text):
    tokens = Parsed.of(page(text)).tokens
    return {
        key: {name for name, flag in zip(CUE_CLASSES, row, strict=True) if flag}
        for key, row in zip(tokens.keys, tokens.cues, strict=True)
    }


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("Berlin,1921", ["Berlin,", "1921"]),
        ("Wien·Graz", ["Wien", "·", "Graz"]),
        ("Dr. H.-J. Weiß (Hrsg.)", ["Dr.", "H.-J.", "Weiß", "(Hrsg.)"]),
        ("https://example.org/a/bc", ["https://example.org/a/bc"]),
    ],
)
def test_words_are_split_only_where_two_elements_can_meet(line, expected):
    tokens = Parsed.of(page(line)).tokens
    assert [line[a:b] for a, b in zip(tokens.start, tokens.end, strict=True)] == expected


def test_cues_match_phrases_compounds_and_capitals():
    cues = cues_of("VORGELEGT VON\nKunstverlag\nÜberarbeitete Aufl.")
    assert "candidate" in cues["vorgelegt"] & cues["von"]
    assert "publisher" in cues["kunstverlag"]
    assert "edition" in cues["aufl"]


def test_a_place_name_of_several_words_is_one_place():
    assert Parsed.of(page("zu Frankfurt am Main 1901")).tokens.place.tolist() == [0, 1, 2, 2, 0]


def test_a_paragraph_on_one_line_is_read_only_in_part():
    assert len(Parsed.of(page("Titel\n" + "und so weiter " * 5000))) == 1 + MOST_WORDS


def test_a_crowded_page_keeps_its_masthead_and_a_buried_imprint():
    text = "[9] und so weiter im Text der Spalte\n" * 100
    crowded = page(f"[40] Der Bote\n{text}Impressum\nTalpresse AG\n{text}", "pdf")
    kept = [crowded.lines[index].text for index in salient_lines(crowded)]

    assert len(kept) <= MOST_LINES
    assert {"Der Bote", "Impressum", "Talpresse AG"} <= set(kept)
