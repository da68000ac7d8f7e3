"""How titles, dates and names are divided for the formats."""

import pytest

from extractor.formats.dates import Years, run, years
from extractor.formats.elements import country, sort_number, split_article
from extractor.formats.names import corporate, person
from extractor.formats.wording import element_name
from extractor.lexicon import cue_file
from extractor.record import Agent, Record
from extractor.settings import Settings


@pytest.mark.parametrize(
    ("title", "language", "skipped"),
    [
        ("Die Zeit", "ger", "Die "),
        ("Die hard", "eng", ""),
        ("An der Saale", "ger", ""),
        ("An essay", "eng", "An "),
        ("The Wall", "ger", "The "),
        ("L’été", "fre", "L’"),
        ("„Der Sturm“ in Berlin", "ger", "„Der "),
        ("Der, die, das", "ger", ""),
        ("und Das Meer", "ger", "und Das "),
        ("und Ebbe", "ger", "und "),
        ("Und Ebbe", "ger", ""),
        ("Dieter", "ger", ""),
        ("Ein und dasselbe", "ger", ""),
        ("Le Corbusier", "fre", ""),
    ],
)
def test_article(title, language, skipped):
    parts = split_article(title, language)
    assert (parts.skipped, "".join(parts)) == (skipped, title)


@pytest.mark.parametrize(
    ("date", "expected"),
    [
        ("Februar 2023", Years("2023")),
        ("[1987?]", Years("1987")),
        ("1697 [1967]", Years("1967")),
        ("2019/2020", Years("2019")),
        ("2020-05-17", Years("2020")),
        ("1931-32", Years("1931", "1932")),
        ("MDCCXLIV", Years("1744")),
        ("Anno M. DC. LXXX.", Years("1680")),
        ("[2011]-", Years("2011", ongoing=True)),
        ("[1997?]-2003", Years("1997", "2003")),
        ("[zwischen 1950 und 1955?]", Years("1950", "1955", uncertain=True)),
        ("[Erscheinungsdatum nicht ermittelbar]", Years()),
    ],
)
def test_years(date, expected):
    assert years(Record(date=date)) == expected


@pytest.mark.parametrize(
    ("numbering", "expected"),
    [
        ("23. Jahrgang (2018)-", (("23", "2018"), None)),
        ("1747-1764", (("", "1747"), ("", "1764"))),
        ("Band 1-Band 9", (("1", ""), ("9", ""))),
        ("Band 1 (1950)-Band 5 (1954) ; Neue Folge, Band 1 (1955)-", (("1", "1950"), None)),
        ("Heft 3-4 (Mai-Juni 1931)", None),
        ("Ausgabe 1 (2014) ; Ausgabe 2015-", (("1", "2014"), None)),
        ("Heft 3 (1931-1932)", None),
    ],
)
def test_run(numbering, expected):
    assert run(Record(numbering=numbering, mode_of_issuance="serial")) == expected


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("Universität Kiel. Institut für Recht", ["Universität Kiel", "Institut für Recht"]),
        ("Schweiz. Bundesamt für Wald", ["Schweiz", "Bundesamt für Wald"]),
        ("Verein (Ulm). Archiv", ["Verein", "Ulm", "Archiv"]),
        ("Königl. Sternwarte St. Gallen e.V.", ["Königl. Sternwarte St. Gallen e.V."]),
    ],
)
def test_body(name, parts):
    assert [value for _, value in corporate(Agent(name, "body"))] == parts


def test_sort_number():
    assert sort_number("Band IV, Teil 2") == "4,2"


def test_person():
    assert person("Puente, Luis de la") == ("Puente", "Luis", "de la")
    assert person("hooks, bell") == ("hooks", "bell", "")


@pytest.mark.parametrize(
    ("place", "code"),
    [("[Wien]", "au"), ("Frankfurt am Main", "gw"), ("Frankfurt a. M.", "gw"), ("Freiburg", None)],
)
def test_country(place, code):
    found = country(Record(places=[place]))
    assert (found and found[0]) == code


def test_every_field_has_its_rda_names():
    assert set(cue_file("coding")["elements"]) == set(vars(Record()))
    assert element_name("title_proper", Settings(language="fre")) == "titre propre"
