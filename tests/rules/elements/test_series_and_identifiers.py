import pytest

from extractor.record import Identifier
from tests.rules.elements.drafts import BOOK, draft, record, with_verso


@pytest.mark.parametrize(
    ("pages", "series"),
    [
        ("{series Rottweiler Beiträge}|{series_number Band XI}", ["Rottweiler Beiträge ; Band 11"]),
        ("{series Rottweiler Beiträge, Heft 4}", ["Rottweiler Beiträge ; Heft 4"]),
        (
            "{series Hochschulschriften|Reihe 5|Wirtschaft}|{series_number Bd. 7}",
            ["Hochschulschriften. Reihe 5, Wirtschaft ; Bd. 7"],
        ),
        (
            "{series Kleine Texte} {series_number 3}|{series Texte zur Zeit} {series_number 9}",
            ["Kleine Texte ; 3", "Texte zur Zeit ; 9"],
        ),
        (
            "{series Kleine Texte}|--- imprint|{series KLEINE TEXTE} {series_number 3}",
            ["Kleine Texte ; 3"],
        ),
        (
            "--- series|{series Kleine Texte}|1. Pohl: Mühlen|2. Lüders: Salz und Silber",
            ["Kleine Texte ; 2"],
        ),
        ("{series Edition Peters} {series_number 4420}", []),
    ],
)
def test_series(pages, series):
    assert record(f"{BOOK}¶{pages}").series == series


@pytest.mark.parametrize(
    ("verso", "isbns"),
    [
        ("ISBN 9783161484100", ["978-3-16-148410-0"]),
        ("ISBN-10: 3 16 148410 X", ["3-16-148410-X"]),
        ("ISBN 978–3–16–l4841O–0", ["978-3-16-148410-0"]),
        ("ISBN (Print):|3-16-148410-X", ["3-16-148410-X"]),
        (
            "ISBN 978-3-16-148410-0 ISBN 978-0-306-40615-7",
            ["978-3-16-148410-0", "978-0-306-40615-7"],
        ),
        ("ISBN der Originalausgabe: 978-0-306-40615-7", []),
        ("https://doi.org/10.1000/978-3-16-148410-0", []),
        ("--- text|Vgl. Pohl 2001, ISBN 978-0-306-40615-7", []),
        ("--- cover-sheet|ISBN 978-0-306-40615-7", []),
    ],
)
def test_isbn(verso, isbns):
    assert with_verso(verso).isbn == isbns


def test_an_invalid_isbn_is_kept_apart_and_flagged():
    found = draft(f"{BOOK}|--- imprint|ISBN 978-3-16-148410-5")
    assert found.record.isbn == []
    assert found.record.identifiers == [Identifier("invalid-isbn", "978-3-16-148410-5")]
    assert "isbn" in found.review


@pytest.mark.parametrize(
    ("verso", "identifier"),
    [
        ("ISBN 978-3-16-148410-0 (Leinen)", ("isbn", "978-3-16-148410-0", "Leinen")),
        ("PDF-ISBN 978-3-16-148410-0", ("isbn", "978-3-16-148410-0", "PDF")),
        ("ISSN 0317-8471 (Online)", ("issn", "0317-8471", "Online")),
        ("DOI: 10.1000/koog.12.", ("doi", "10.1000/koog.12")),
        ("urn:nbn:de:101-2020", ("urn", "urn:nbn:de:101-2020")),
        ("ISMN 979-0-2600-0043-8", ("ismn", "979-0-2600-0043-8")),
        ("VD17 23:230748Q", ("vd17", "23:230748Q")),
        ("{identifier Edition Peters 4420}", ("music", "Edition Peters 4420")),
        ("{identifier Plattennummer 9120}", ("plate", "9120")),
    ],
)
def test_other_identifiers_and_qualifiers(verso, identifier):
    assert with_verso(verso).identifiers == [Identifier(*identifier)]
