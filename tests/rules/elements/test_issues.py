"""An issue is known without a mode, and its record has no more than a cataloguer's."""

import pytest

from tests.rules.elements.drafts import draft, record

ISSUE = "{title Der Lotse}|{numbering Nr. 12}|{numbering Mai 2014}|"


@pytest.mark.parametrize(
    ("page", "numbering"),
    [
        ("{title Pfarrbrief}|{edition Ausgabe Oktober 2016}", "Ausgabe Oktober 2016"),
        ("{title Der Lotse}|{edition Ausgabe 12}|{date Mai 2016}", "Ausgabe 12 (Mai 2016)"),
        ("{title Der Lotse}|{edition Ausgabe Mai/Juni 2016}", "Ausgabe Mai/Juni 2016"),
        ("{title Der Lotse}|{subtitle Zeitung des Vereins}|{date März 2012}", "März 2012"),
        ("{title Amtsblatt}|{series_number Nr. 4}|{date 3.5.2013}", "Nr. 4 (3.5.2013)"),
        (
            "{title Kreisblatt}|{numbering Nr. 9}|{place Husum}, {date den 14. März 1897}",
            "Nr. 9 (14. März 1897)",
        ),
    ],
)
def test_a_date_or_edition_that_designates_an_issue_is_proposed_as_numbering(page, numbering):
    found = draft(page)
    assert (found.record.numbering, found.record.edition) == (numbering, None)
    assert found.record.mode_of_issuance == "serial"
    assert "numbering" in found.review


@pytest.mark.parametrize(
    "page",
    [
        "{title Merkblatt Zecken}|{date Mai 2013}",
        "{title Zeitung lesen}|{date Mai 2013}",
        "{title Fake news in schools}|{date May 2013}",
        "{by Ida Roth}|{title Die Zeitung}|{date Mai 2013}",
        "{title Leitfaden Deichbau}|{edition Ausgabe Mai 2013}",
    ],
)
def test_a_monograph_gets_no_numbering(page):
    assert (record(page).mode_of_issuance, record(page).numbering) == ("single unit", None)


@pytest.mark.parametrize(
    ("page", "title", "numbering"),
    [
        ("{title Newsletter 3/2013}", "Newsletter", "2013, 3"),
        ("{title Newsletter Mai 2013}", "Newsletter", "Mai 2013"),
        ("{title Der Lotse Nr. 4}|{numbering Mai 2013}", "Der Lotse", "Nr. 4 (Mai 2013)"),
        ("{title Gleis 9}|{numbering Mai 2013}", "Gleis 9", "Mai 2013"),
        ("{title Bericht über die Jahre 1967 und 1968}", "Bericht über die Jahre ...", "1967/1968"),
    ],
)
def test_what_changes_with_each_issue_leaves_the_title(page, title, numbering):
    assert (record(page).title_proper, record(page).numbering) == (title, numbering)


@pytest.mark.parametrize(
    ("printed", "numbering"),
    [
        ("{numbering Heft 3} / {numbering 2010}", "2010, Heft 3"),
        ("{numbering Ausgabe 3.2010}", "2010, Ausgabe 3"),
        ("{numbering April bis Juni 2018}", "April/Juni 2018"),
        ("{numbering 01 // 2021}", "2021, 01"),
        ("{numbering 2016 ¦ 2017}", "2016/2017"),
        ("{numbering 27.05. – 02.06.2013}", "27.05./02.06.2013"),
        ("{numbering Woche vom 3. bis 9. Mai 2018}", "3./9. Mai 2018"),
        ("{numbering Nr. 7, 6. Christmonat 1780}", "Nr. 7 (6. Christmonat 1780)"),
        ("{numbering 7. Jahrgaug, Nr. 77, 1896}", "7. Jahrgang, Nr. 77 (1896)"),
        (
            "{numbering 6/41}|{numbering 6. Wahlperiode}|{numbering 41. Sitzung, 2. Juni 2014}",
            "6. Wahlperiode, 41. Sitzung (2. Juni 2014)",
        ),
        ("{numbering Mai 2007}|--- imprint|{numbering Nr. 227}", "Nr. 227 (Mai 2007)"),
    ],
)
def test_forms_of_numbering(printed, numbering):
    found = draft("{title Der Lotse}|" + printed)
    assert found.record.numbering == numbering
    assert "numbering" not in found.review


@pytest.mark.parametrize(
    ("line", "element"),
    [
        ("{subtitle Gegründet 1868}", "other_title_information"),
        ("{subtitle Vormals „Hafenbote“}", "other_title_information"),
        ("{subtitle Schwerpunkt: Wasser}", "other_title_information"),
        ("{by Für die Anzeigen verantwortlich: Ida Roth}", "responsibility"),
    ],
)
def test_matter_for_a_note_is_left_out_with_a_doubt(line, element):
    found = draft(ISSUE + line)
    assert getattr(found.record, element) == []
    assert element in found.review


def test_the_editor_stays():
    statement = "Verantwortlicher Redakteur: Ida Roth"
    assert record(ISSUE + f"{{by {statement}}}").responsibility == [statement]


@pytest.mark.parametrize(
    "line",
    ["{edition Auflage: 3.000}", "{edition Stand: Mai 2014}", "Redaktionsschluss: 2. April 2014"],
)
def test_an_impressum_gives_an_issue_no_edition(line):
    assert record(ISSUE + "--- imprint|" + line).edition is None


def test_the_year_of_founding_is_not_the_date():
    assert record(ISSUE + "Gegründet {date 1868}").date == "2014"


def test_the_datelines_of_the_news_are_no_places():
    found = draft(ISSUE + "{place Husum}|Aus aller Welt|Es wird gemeldet aus|{place Paris}")
    assert found.record.places == ["Husum"]
    assert "places" in found.review


@pytest.mark.parametrize(
    ("printed", "publisher"),
    [
        ("{publisher Druck u. Verlag: P. Harms}", "P. Harms"),
        ("{publisher the Harbour Trust}", "Harbour Trust"),
        ("{publisher K O O G}", "Koog"),
        ("--- imprint|{by Hrsg. Förderverein Hafen e.V.}", "Förderverein Hafen e.V."),
    ],
)
def test_publisher_without_clutter(printed, publisher):
    assert record(ISSUE + printed).publishers == [publisher]


@pytest.mark.parametrize(
    ("printed", "element", "value"),
    [
        ("{by Ida Roth|<ida@roth.example>}", "responsibility", ["Ida Roth"]),
        ("{by Stadt Husum, vertreten durch den Bürgermeister}", "responsibility", ["Stadt Husum"]),
        ("{edition 1. Auflage, 3000 Exemplare}", "edition", "1. Auflage"),
        ("{subtitle Skript im Sommersemester 2011}", "date", "[2011?]"),
        ("--- series|{series UTB} {series_number 2914}", "series", ["UTB ; 2914"]),
        ("--- imprint|© {publisher Koog Verlag} ¦ Nordmedien Kiel GmbH", "places", ["[Kiel]"]),
    ],
)
def test_a_book(printed, element, value):
    assert getattr(record("{title Salz und Silber}|" + printed), element) == value
