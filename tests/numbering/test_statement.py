import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import extractor
from extractor.rules.numbering import issue_designation, part_designation
from extractor.rules.numbering.statement import Extent, describe_run

CLOSED = {"closed": True}


@pytest.mark.parametrize(
    ("issues", "options", "expected"),
    [
        ("Heft 1 1974|Heft 2 1974", {}, "Heft 1 (1974)-"),
        ("Tome 1|Tome 8", CLOSED | {"language": "fre"}, "Tome 1-tome 8"),
        ("Folge 1 1950", {"ceased": True}, "Folge 1 (1950) ; damit Erscheinen eingestellt"),
        (
            "Heft 7|Heft 9",
            CLOSED | {"first_known": False, "last_known": False},
            "Heft 7 [?]-Heft 9 [?]",
        ),
        ("Heft 7", {"first_known": False}, "Heft 7 [?]"),
        # Yearly restart against a continuous count
        ("Nr. 1 1961|Nr. 4 1961|Nr. 1 1962", {}, "1961, Nr. 1-"),
        ("1/1961|2/1961|3/1962", {}, "1 (1961)-"),
        ("Nr. 5 vom 2.10.09|Nr. 1 vom 8.1.10", {}, "09, Nr. 5 (2.10.09)-"),
        ("Nr. 7 Ausgabe 2|Nr. 8 Ausgabe 2|Nr. 9 Ausgabe 3", {}, "Ausgabe 2, Nr. 7-"),
        # New sequences
        ("Heft 1|Heft 6|Heft 1|Heft 2", CLOSED, "Heft 1-Heft 6 ; [Neue Folge], Heft 1-Heft 2"),
        (
            "Vol. 1|Vol. 9|New Series Vol. 1|New Series Vol. 4",
            CLOSED,
            "Vol. 1-vol. 9 ; new series, vol. 1-vol. 4",
        ),
        ("1950|1957|Band 9 1958", {}, "1950-1957 ; Band 9 (1958)-"),
        (
            "Nr. 1 1980|Nr. 40 1985|Heft 1 1986|Heft 2 1986|Heft 1 1987",
            {},
            "Nr. 1 (1980)-Nr. 40 (1985) ; [Neue Folge], 1986, Heft 1-",
        ),
        (
            "1/1980|2/1980|1/1981|2/1981|Nr. 5 1982|Nr. 6 1983",
            {},
            "1980, 1-1981, 2 ; [Neue Folge], Nr. 5 (1982)-",
        ),
        ("Heft 1|Nr. 2|Ausgabe 3", CLOSED, "Heft 1-Ausgabe 3"),
        ("Nullnummer 1990|Nr. 1 1990", {}, "Nullnummer 1990-"),
        ("Jg. 1 H. 1\nNr. 1|Jg. 3 H. 2\nNr. 10", CLOSED, "Jg. 1, H. 1-Jg. 3, H. 2 = Nr. 1-Nr. 10"),
        # Unnumbered ends
        ("|No. 2 April 2001|No. 3 July 2001", {"language": "eng"}, "[No. 1 (January 2001)]-"),
        ("|2e année 1991", {"language": "fre"}, "[1re année (1990)]-"),
        ("|Januar 2012|Februar 2012", {}, "[Dezember 2011]-"),
        ("|Nr. 2 8. Mai 2001|Nr. 3 15. Mai 2001", {}, "[Nr. 1 (1. Mai 2001)]-"),
        ("Frühjahr 2004|Herbst 2004|", CLOSED, "Frühjahr 2004-[Frühjahr 2005]"),
        (
            "Jg. 1 H. 1|Jg. 3 H. 12 Dezember 1992|",
            CLOSED,
            "Jg. 1, H. 1-[Jg. 4, H. 1 (Januar 1993)]",
        ),
        # Other calendars
        ("5750|5755", CLOSED, "5750 [1989/1990]-5755 [1994/1995]"),
        ("Heft 3 1395 1975", {}, "Heft 3 (1395 = 1975)-"),
        ("1380 1960", {}, "1380- = 1960-"),
    ],
)
def test_statement(issues, options, expected):
    assert extractor.numbering_statement(issues.split("|"), **options) == expected


@pytest.mark.parametrize(
    ("issues", "note"),
    [
        ("|Heft 2", "Zählung beginnt mit Heft 2"),
        ("Band 1 1970|Band 2 1971|Band 2 1972", "Band 2 doppelt gezählt"),
        ("Band 1|Band 3|Band 5", "Band 2 und Band 4 in der Zählung ausgelassen"),
        ("Band 1 1970|Band 3 1972", "Band 2 (1971) nicht erschienen"),
        ("Band 3 1970|Band 1 1972", "Bände nicht in chronologischer Reihenfolge erschienen"),
        ("Band 1|Band 1\n2. Auflage 1990", "Einzelne Bände in höheren Auflagen erschienen"),
        ("1998\nBand 1 (A-G)|1998\nBand 2 (H-Z)", "Ausgaben in 2 Bänden erschienen"),
    ],
)
def test_irregularities_make_a_note(issues, note):
    assert describe_run(issues.split("|"), Extent(complete=True), "ger").notes == [note]


def test_a_gap_is_no_irregularity_unless_all_issues_are_in_hand():
    assert describe_run(["Band 1", "Band 3"], Extent(), "ger").notes == []


def test_supplied_phrases_in_french():
    statement = describe_run(["Tome 1", "Tome 4", "Tome 1"], Extent(ceased=True), "fre", "fre")
    assert (
        statement.text == "Tome 1-tome 4 ; [Nouvelle série], tome 1 ; a cessé avec cette livraison"
    )


@pytest.mark.parametrize("issues", [[], ["", "ohne"]])
def test_a_run_without_any_designation_is_refused(issues):
    with pytest.raises(extractor.TitelblattError) as refusal:
        extractor.numbering_statement(issues)
    assert refusal.value.code == "no-numbering"


SCRAPS = "Band Nr. Auflage Mai Sommer Quartal an V 1 2. 88 1990 5717 3.4.05 - / | ( = : \n ² Folge"


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(st.sampled_from(SCRAPS.split(" ")), max_size=8).map(" ".join))
def test_any_scraps_give_one_clean_line_or_nothing(text):
    for read in (issue_designation, part_designation):
        result = read([text], "ger")
        assert result is None or result == " ".join(result.split()) != ""
