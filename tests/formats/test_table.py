import csv
import io

import pytest

from extractor.record import Draft, Record
from tests.formats.output import written
from tests.formats.samples import DRAFTS, FAILED


def rows(*drafts):
    data = written(drafts, "csv")
    assert data.startswith(b"\xef\xbb\xbfsource;")
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter=";"))


def test_a_row_for_each_input():
    book, failed = rows(DRAFTS["book"], FAILED)
    assert book["series"] == "Garten und Land ; Band 3 | Die grüne Reihe"
    assert book["isbn"] == "978-3-16-148410-0"
    assert book["review"] == "date | edition"
    assert (failed["title_proper"], failed["error"]) == ("", "damaged: the PDF is damaged")


@pytest.mark.parametrize(
    "text",
    ["=1+1", "+49", "-273 Grad", "@home", "3/4", "1.2.2020", "2010/11", "007", "4006381333931"],
)
def test_no_cell_is_taken_for_a_formula_a_date_or_a_number(text):
    (row,) = rows(Draft(f"\t{text}", Record(text)))
    assert row["source"] == row["title_proper"] == f"'{text}"


@pytest.mark.parametrize("text", ["1984", "1966-1974", "2019/20", 'Das "A;B"'])
def test_other_cells_stay_as_they_are(text):
    assert rows(Draft("a", Record(text)))[0]["title_proper"] == text


def test_a_cell_fits_into_excel():
    assert len(rows(Draft("a", Record("x" * 40_000)))[0]["title_proper"]) < 32_767
