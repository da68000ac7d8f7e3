import pytest

from tests.rules.elements.drafts import BOOK, draft, record, with_verso


@pytest.mark.parametrize("label", ["edition", "printing"])
@pytest.mark.parametrize(
    ("printed", "edition"),
    [
        ("7., unveränderte Auflage 1998", "7., unveränderte Auflage"),
        ("Einmalige Lizenzausgabe", "Einmalige Lizenzausgabe"),
        ("Erstveröffentlichung Oktober 2009", "Erstveröffentlichung"),
        ("Nachdruck der Ausgabe Nürnberg 1764", "Nachdruck der Ausgabe Nürnberg 1764"),
        ("Durchgesehener Nachdruck", "Durchgesehener Nachdruck"),
        ("Reprinted with corrections 1988", "Reprinted with corrections"),
        ("First published in hardback 2009", "First published in hardback"),
        ("This revised edition published 2001", "Revised edition"),
        ("Auflage: 3. Auflage", "3. Auflage"),
        ("Unveränderter Nachdruck", None),
        ("Twelfth impression", None),
        ("First published 1998", None),
        ("This edition published 1998", None),
        ("Print-on-demand edition", None),
        ("Lizenz des Aufbau Taschenbuch Verlags", None),
        ("10 9 8 7 6 5 4", None),
    ],
)
def test_the_wording_tells_edition_from_printing(label, printed, edition):
    assert with_verso(f"{{{label} {printed}}}").edition == edition


@pytest.mark.parametrize(
    ("verso", "edition", "date"),
    [
        (
            "{edition 1. Auflage} {date 1990}|{edition 10. Auflage} {date 2011}|"
            "{edition 2. Auflage} {date 1993}",
            "10. Auflage",
            "2011",
        ),
        (
            "{edition First edition 1970}|{edition Third edition 1991}|{printing Reprinted 1995}",
            "Third edition",
            "1991",
        ),
        (
            "{edition Fourth edition}|{printing Revised 3rd impression}",
            "Fourth edition, revised 3rd impression",
            None,
        ),
        (
            "{edition Ungekürzte Ausgabe|2. Auflage} {date 2003}",
            "Ungekürzte Ausgabe, 2. Auflage",
            "2003",
        ),
        ("{edition Stand: 1. März 2015}", "Stand: 1. März 2015", "[2015?]"),
        ("Die {edition Originalausgabe} erschien {date 1961} in London", None, None),
        ("Vierte, vermehrte Auflage 1977", "Vierte, vermehrte Auflage", "1977"),
    ],
)
def test_the_current_edition_of_a_verso(verso, edition, date):
    found = with_verso(verso)
    assert (found.edition, found.date) == (edition, date)


def test_many_editions_in_one_year_are_printings():
    verso = "{edition 9. Auflage} {date Dezember 2014}|Veröffentlicht {date August 2014}"
    found = draft(f"{BOOK}|--- imprint|{verso}")
    assert found.record.edition is None
    assert "edition" in found.review


def test_the_title_page_outranks_the_verso():
    found = record(f"{BOOK}¶{{edition Schulausgabe}}|--- imprint|{{edition 2. Auflage}}")
    assert found.edition == "Schulausgabe"


def test_a_version_gives_a_variant_title_and_a_bare_number_its_caption():
    found = record("{title Brandschutz}¶{edition 2.4}")
    assert found.edition == "[Version] 2.4"
    assert record("{title Brandschutz}¶{edition Version 2.4}").variant_titles == [
        "Brandschutz, Version 2.4"
    ]


@pytest.mark.parametrize(
    ("line", "edition", "numbering"),
    [
        ("{subtitle Ausgabe Westfalen}", "Ausgabe Westfalen", None),
        ("{edition Kreisausgabe|Ausgabe B}", "Kreisausgabe, Ausgabe B", None),
        ("{edition Ausgabe Allgäu 2008}", "Ausgabe Allgäu", "2008"),
        ("{edition Ausgabe 12}", None, "Ausgabe 12"),
        ("{edition Ausgabe Ulm|Bezirksdirektion Süd}", "Ausgabe Ulm / Bezirksdirektion Süd", None),
    ],
)
def test_editions_of_a_serial(line, edition, numbering):
    found = record("{title Der Morgen}¶" + line, mode="serial")
    assert (found.edition, found.numbering) == (edition, numbering)


def test_a_licence_without_an_edition_word_is_a_note():
    assert with_verso("Lizenz für den Buchclub").notes == ["Lizenz für den Buchclub"]
