import pytest

from extractor.record import Thesis
from tests.rules.elements.drafts import BOOK, draft, record, with_verso

TITLE = "{title Salz und Silber}¶"
THESIS = TITLE + "{thesis Dissertation}¶{by von Katja Stoll}¶"


@pytest.mark.parametrize(
    ("printed", "places"),
    [
        ("Wien-Leipzig", ["Wien", "Leipzig"]),
        ("Berlin Heidelberg New York", ["Berlin", "Heidelberg", "New York"]),
        ("Basel und Stuttgart,", ["Basel", "Stuttgart"]),
        ("Ulm · Bad Tölz", ["Ulm", "Bad Tölz"]),
        ("Baden-Baden", ["Baden-Baden"]),
        ("Stuttgart-Hohenheim", ["Stuttgart-Hohenheim"]),
        ("Frankfurt/Main", ["Frankfurt/Main"]),
        ("Halle a. S. 1901.", ["Halle a. S."]),
        ("Cambridge, Mass.", ["Cambridge, Mass."]),
        ("Lindenallee 4, D-29221 Celle", ["Celle"]),
        ("12 Bridge Street, Leeds LS1 4AB", ["Leeds"]),
    ],
)
def test_places(printed, places):
    assert record(f"{TITLE}{{place {printed}}}").places == places


def test_of_a_verso_s_towns_the_one_beside_the_publisher_counts():
    verso = "Katja Stoll, {place Celle}" + "|Text" * 5 + "|{publisher Koog Verlag}, {place Husum}"
    assert record(f"{TITLE}--- imprint|{verso}").places == ["Husum"]


@pytest.mark.parametrize(
    ("page", "places"),
    [
        ("{institution Universität Duisburg-Essen}¶{place Essen}", ["Duisburg", "Essen"]),
        (
            "{institution Universität Freiburg} im Breisgau¶{place Freiburg}",
            ["Freiburg im Breisgau"],
        ),
        ("Technische Universität Graz", ["Graz"]),
        ("{institution Universität des Saarlandes}", ["[Saarbrücken]"]),
    ],
)
def test_a_thesis_has_its_university_s_place_and_no_publisher(page, places):
    found = draft(THESIS + page)
    assert (found.record.places, found.record.publishers) == (places, [])
    assert "places" not in found.review


def test_thesis_note_has_the_year_of_the_degree():
    page = "{institution Universität Bremen}¶{date 2017}|--- imprint|{dated Disputation: 9.1.2018}"
    found = record(THESIS + page)
    assert (found.date, found.thesis) == (
        "2017",
        Thesis("Dissertation", "Universität Bremen", "2018"),
    )


@pytest.mark.parametrize(
    ("page", "publishers"),
    [
        ("{publisher Im Selbstverlag}", ["Selbstverlag"]),
        ("{publisher Koog Junior, ein Imprint der Weiden Gruppe}", ["Koog Junior"]),
        ("{publisher Sceptre}|An imprint of {publisher Hodder}", ["Sceptre"]),
        ("{publisher FES}|{publisher Friedrich-Ebert-Stiftung}", ["Friedrich-Ebert-Stiftung"]),
        ("{publisher DJI|Deutsches Jugendinstitut}", ["Deutsches Jugendinstitut"]),
        ("{publisher hxv}|{publisher Verlag der Hochschule}", ["hxv, Verlag der Hochschule"]),
        ("{publisher koog.de}|--- imprint|{publisher Koog Verlag GmbH}", ["Koog Verlag GmbH"]),
        ("{publisher Koog Verlag, Hamburg 1999}", ["Koog Verlag"]),
        ("{publisher Bei Franz Deuticke.} {date 1890}", ["bei Franz Deuticke"]),
        ("{printer Buchdruckerei Stoll} {place Celle}", ["Buchdruckerei Stoll"]),
        (
            "--- imprint|{copyright © 2001} Verband der|Milcherzeuger e.V., Lindenallee 4",
            ["Verband der Milcherzeuger e.V."],
        ),
        ("{by Museumsverein Lüneburg}", ["[Museumsverein Lüneburg]"]),
        ("{by Katja Stoll}|--- imprint|Printed by Lightning Source", ["[Katja Stoll]"]),
        ("{by Katja Stoll}", ["[Verlag nicht ermittelbar]"]),
    ],
)
def test_publishers(page, publishers):
    assert record(TITLE + page).publishers == publishers


@pytest.mark.parametrize(
    ("page", "place"),
    [
        ("{publisher Leipziger Verlagsanstalt Leipzig}", "[Leipzig]"),
        ("www.koog-verlag.at", "[Österreich?]"),
        ("", "[Erscheinungsort nicht ermittelbar]"),
    ],
)
def test_a_supplied_place_is_flagged(page, place):
    found = draft(TITLE + page)
    assert found.record.places == [place]
    assert "places" in found.review


def test_supplied_phrases_in_french():
    found = record(f"{TITLE}--- imprint|{{printing 9th printing 1974}}", language="fre")
    assert found.places == ["[Lieu de publication non identifié]"]
    assert (found.publishers, found.date) == (["[éditeur non identifié]"], "[pas après 1974]")


@pytest.mark.parametrize(
    ("printed", "date"),
    [
        ("Im Mai 1988.", "1988"),
        ("1 8 4 2", "1842"),
        ("Anno M. DCC. XLIX.", "1749"),
        ("CIƆ IƆ C XII", "1612"),
        ("An VII", "An VII [1798/1799]"),
        ("5690", "5690 [1929/1930]"),
        ("LVtetIa Mater natos sVos DeVoraVIt", "[1572]"),
        ("2025", "2025"),
        ("2071", None),
    ],
)
def test_a_stated_date(printed, date):
    assert record(f"{TITLE}{{date {printed}}}").date == date


@pytest.mark.parametrize(
    ("verso", "date", "flagged"),
    [
        ("{copyright © 1972, 1990}|{printing Reprinted 1999}", "[1990]", False),
        ("{copyright © 1993}|{printing 5th printing} {date 1999}", "[1993]", False),
        ("First published {date 1980}|{copyright © 1980, 1995}", "[1995]", False),
        ("{printing Ausgeliefert 1996}|{printing Gedruckt 1995}", "[1996]", False),
        ("{printing Dépôt légal : mars 1986}", "[1986]", False),
        ("{printing 5 4 3 2 1 2012 11 10}", "[2010]", False),
        ("Printed in Austria 1991", "[1991?]", True),
        ("--- preface|{date Celle, im Herbst 1996}", "[1996?]", True),
        ("--- preface|{dated Celle, im Herbst 2024}", "[2024]", False),
        ("{printing Nachdruck 1974}", "[nicht nach 1974]", True),
        ("Lizenzausgabe|{copyright © 1994} Belser Verlag", "[zwischen 1994 und 2024]", True),
        ("Lizenzausgabe|{copyright © 1994} Koog Verlag", "[1994]", False),
        ("Alle Rechte vorbehalten", None, True),
    ],
)
def test_the_ladder_for_an_inferred_date(verso, date, flagged):
    found = draft(f"{BOOK}|--- imprint|{verso}")
    assert (found.record.date, "date" in found.review) == (date, flagged)


def test_a_multipart_work_takes_no_question_mark():
    assert with_verso("{printing Gedruckt 1978}", mode="multipart").date == "[1978]"


def test_an_undated_thesis_takes_the_year_of_its_examination():
    verso = "{dated Eingereicht: 1.12.2004}|{dated Tag der Prüfung: 14.07.05}"
    assert record(f"{THESIS}--- imprint|{verso}").date == "[2005?]"


def test_the_title_page_s_year_beats_a_later_one_inside():
    found = record(f"{BOOK} {{date 2008}}|--- imprint|Erschienen {{date 2009}}")
    assert (found.date, found.notes) == ("2008", ["Tatsächlich erschienen 2009"])


@pytest.mark.parametrize(
    ("page", "date"),
    [
        ("{title Der Morgen}¶{numbering Nr. 4}|{numbering 3. Mai 1921}", "1921"),
        ("{title Jahresbericht 2009/10}", "[2009]"),
        ("{title Schulstatistik 2009/10}", "[2010]"),
    ],
)
def test_the_date_of_a_serial(page, date):
    assert record(page, mode="serial").date == date


def test_copyright_date():
    assert with_verso("{copyright Copyright 1998-2004}").copyright_date == "© 2004"
    assert with_verso("{copyright ℗1989}").copyright_date == "℗ 1989"
