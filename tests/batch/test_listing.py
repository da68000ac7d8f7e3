import unicodedata
from pathlib import Path

import pytest

from extractor.batch.listing import input_stamp, listed_paths
from extractor.errors import UsageError

LIST = "Bücher 1.txt\ngone.txt\n"


@pytest.mark.parametrize(
    "data",
    [
        LIST.encode(),
        LIST.replace("\n", "\r\n\r\n").encode("utf-8-sig"),
        LIST.encode("utf-16"),
        LIST.encode("cp1252"),
        LIST.replace("\n", "\0").encode(),
        unicodedata.normalize("NFD", LIST).encode(),
        '"Bücher 1.txt" \ngone.txt'.encode(),
    ],
)
def test_a_list_reads_alike_however_it_was_saved(data):
    Path("Bücher 1.txt").touch()
    Path("list").write_bytes(data)
    assert list(listed_paths(Path("list"))) == [Path("Bücher 1.txt"), Path("gone.txt")]


def test_a_missing_list_is_named():
    with pytest.raises(UsageError, match="nowhere: cannot be read"):
        list(listed_paths(Path("nowhere")))


def test_a_book_changes_with_any_of_its_pages():
    book = Path("book")
    book.mkdir()
    (book / "1.png").write_text("a")
    before = input_stamp(book)
    assert input_stamp(book) == before
    (book / "1.png").write_text("ab")
    assert input_stamp(book) != before
