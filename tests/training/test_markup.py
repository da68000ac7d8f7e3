import unicodedata

import pytest

from extractor import shipped
from extractor.errors import InputError
from extractor.training.markup import parse_markup, read_markup
from tests.marked import marked

PAGE = "=== a book ger\n--- title\n[20 bold @30] {title Über\nMühlen}\n\n{place Köln}\n"


def spans(text):
    return [(span.label, span.printed) for span in marked(text).sources[0].spans]


def test_a_span_runs_over_lines_and_a_line_holds_several():
    assert spans("{title Über\nMühlen} · {date 1990}") == [
        ("title", "Über\nMühlen"),
        ("date", "1990"),
    ]


def test_a_span_can_be_continued_and_marks_can_be_escaped():
    assert spans("{title Alte} Stempel\n{+title \\{Wege\\}}") == [("title", "Alte\n{Wege}")]


def test_hints_set_size_position_and_columns():
    first, left, right = marked("[21 bold @30] Titel\n[7] links || rechts").sources[0].page.lines
    assert (first.size, first.box[1], first.words[0].bold) == (0.03, 0.3, True)
    assert left.box[1] == right.box[1] and left.box[2] < right.box[0]
    assert not left.words[0].bold


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Text", "1: text needs a line such as '--- title'"),
        ("=== a novel ger", "1: write '=== NAME GROUP LANGUAGE'"),
        ("=== a book ger\n--- back", "2: unknown page kind 'back'"),
        ("=== a book ger\n--- title\n\n{titel A}", "4: unknown label 'titel'"),
        ("=== a book ger\n--- title\n{title A {date 1}}", "3: {date starts before"),
        ("=== a book ger\n--- title\n{title A\n--- text", "4: {title is not closed"),
        ("=== a book ger\n--- title\nA}", "3: stray }"),
        ("=== a book ger\n--- title\n[huge] A", "3: unknown hint 'huge'"),
        ("=== a book ger\n--- title\n--- title", "3: a second title page"),
        ("% format 2", "1: format 2 needs a newer Titelblatt"),
    ],
)
def test_a_fault_is_reported_with_file_and_line(text, message):
    with pytest.raises(InputError) as fault:
        parse_markup(text, "pages.txt")
    assert f"pages.txt:{message}" in str(fault.value)


@pytest.mark.parametrize(
    "data",
    [
        PAGE.encode("utf-8-sig"),
        PAGE.encode("utf-16"),
        PAGE.replace("\n", "\r\n").encode("cp1252"),
        unicodedata.normalize("NFD", PAGE).encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, data):
    (tmp_path / "pages.txt").write_bytes(data)
    assert read_markup(tmp_path / "pages.txt") == parse_markup(PAGE)


def test_the_shipped_pages_cover_every_group_and_language():
    files = (shipped.TRAINING_DATA / "pages").glob("*.txt")
    samples = [sample for file in files for sample in read_markup(file)]
    assert len(samples) >= 400
    assert len({sample.group for sample in samples}) == 6
    assert {sample.language for sample in samples} >= {"ger", "eng", "fre", "ita", "lat"}
