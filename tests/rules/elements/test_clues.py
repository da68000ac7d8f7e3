"""What the wording shows where the tagger has marked nothing, or something else."""

import pytest

from tests.rules.elements.drafts import draft, record, with_verso

BARE = "{by Edda Lüders}¶{title Salz und Silber}|--- imprint|"
PAPER = "{title Der Talbote}|{numbering Nr. 41}|{numbering Freitag, 6. Mai 1921}|"
THESIS = "{title Salz im Beton}¶{thesis Masterarbeit}¶{by Edda Lüders}¶"


@pytest.mark.parametrize(
    ("verso", "publisher"),
    [
        ("Impressum|Verlag:|Koog & Sohn", "Koog & Sohn"),
        ("Herausgeber und Redaktion: Heimatverein Eider", "Heimatverein Eider"),
        ("Koog Junior ist ein Imprint der Nordsee Medien GmbH", "Koog Junior"),
        ("Published in Ireland by Kelp Press, 4 Quay Street", "Kelp Press"),
        ("Impressum|Stiftung Wattenmeer|Hafenstraße 3|25813 Husum", "Stiftung Wattenmeer"),
        ("Impressum|Edda Lüders", "Edda Lüders"),
        ("Herausgeber:|Peter Hansen", "[Verlag nicht ermittelbar]"),
        ("This study is part of a larger project", "[Verlag nicht ermittelbar]"),
        ("Published by authority", "[Verlag nicht ermittelbar]"),
        ("{edition Lizenzausgabe für Österreich}", "[Verlag nicht ermittelbar]"),
    ],
)
def test_an_unmarked_publisher_is_proposed(verso, publisher):
    result = draft(BARE + verso)
    assert result.record.publishers == [publisher]
    assert "publishers" in result.review


@pytest.mark.parametrize(
    ("imprint", "publisher", "place"),
    [
        ("{publisher Druckerei Fehr|Schleitheim}|{date 1960}", "Druckerei Fehr", "Schleitheim"),
        ("{publisher Verlag O. Koog, Glückstadt}", "Verlag O. Koog", "Glückstadt"),
        ("{publisher Eigentümer und Verleger: Koog}|{place Kiel}", "Koog", "Kiel"),
        (
            "{publisher Im Verlage der Waisenanstalt} {place Kiel}",
            "im Verlage der Waisenanstalt",
            "Kiel",
        ),
        ("{publisher hep|Küsten Verlag}|{place Kiel}", "hep, Küsten Verlag", "Kiel"),
        (
            "{publisher WTSH} ¦ Gesellschaft für Transfer|{place Kiel}",
            "WTSH, Gesellschaft für Transfer",
            "Kiel",
        ),
        ("{publisher Koog Verlag}|{place KIEL MCMXXIV}", "Koog Verlag", "Kiel"),
    ],
)
def test_the_parts_of_an_imprint(imprint, publisher, place):
    result = record("{title Salz und Silber}¶" + imprint)
    assert (result.publishers, result.places) == ([publisher], [place])


@pytest.mark.parametrize("ending", ["Verlag von Otto|Koog", "Verlag O. Koog, Hofbuchhändler"])
def test_a_name_or_trade_at_the_end_is_no_town(ending):
    assert record(f"{{title Salz}}¶{{publisher {ending}}}").places[0].startswith("[")


def test_a_licensed_edition_is_the_licensees():
    verso = (
        "{edition Lizenzausgabe für den Bücherbund Nord}|{copyright © 1990} {publisher Koog Verlag}"
    )
    assert record(BARE + verso).publishers == ["Bücherbund Nord"]


@pytest.mark.parametrize(
    ("page", "place"),
    [
        (BARE + "{publisher Koog Verlag}|Deichweg 2, 25849 Pellworm", "Pellworm"),
        (BARE + "Deichweg 2|25826 Sankt Peter-|Ording", "Sankt Peter-Ording"),
        (BARE + "12 Mill Street|Salem, Oregon 97301", "Salem, Oregon"),
        (BARE + "{place Salem, Oregon} {address 97301, USA}", "Salem, Oregon"),
        (BARE + "{place Chelsea, London} {address SW3 4AB}", "London"),
        (BARE + "{place Albany, New York} {address 12207}", "Albany, New York"),
        (BARE + "{printer Druck: Fehr}|24103 Kiel", "[Erscheinungsort nicht ermittelbar]"),
        (PAPER + "Feuille paraissant à Vevey le vendredi", "Vevey"),
        (PAPER + "{publisher Verlag von Otto Koog} in Landau", "Landau"),
        ("{title Der Talbote}|Chur, {numbering den 6. Mai 1921} {numbering Nr. 4}", "Chur"),
        (THESIS + "{examiner Betreuerin: Prof. Ida Roth (FH Kiel)}", "Kiel"),
    ],
)
def test_a_place_outside_an_imprint(page, place):
    assert record(page).places == [place]


def test_a_town_in_the_running_text_is_not_the_place():
    text = "--- text|" + "Wir danken allen, die geholfen haben.|" * 8 + "Freunde in {place Lima}"
    assert record("{title Salz und Silber}|" + text).places[0].startswith("[")


def test_a_sure_town_in_the_impressum_outranks_a_weak_one_on_the_cover():
    pages = "{title Salz und Silber}|{place Kiel}|--- imprint|{place Husum}"
    assert record(pages, unsure={"Kiel": 0.6}).places == ["Husum"]


@pytest.mark.parametrize(
    ("verso", "edition"),
    [
        ("Datenstand: 30. Juni 2011", "Datenstand: 30. Juni 2011"),
        ("{edition Stand der Daten:} {date Juni 2011}", "Stand der Daten: Juni 2011"),
        (
            "First published as a Kelp paperback in {date 1990}",
            "First published as a Kelp paperback",
        ),
        (
            "{edition Neudruck der Originalausgabe von 1890}",
            "Neudruck der Originalausgabe von 1890",
        ),
        ("{edition Auflage|4. Auflage}", "4. Auflage"),
        ("{edition Edition 2.1}", "Edition 2.1"),
        ("{edition Ausgabe nach den Normen von 2015}", "Ausgabe nach den Normen von 2015"),
        ("Also available in paperback", None),
        ("Mitarbeiter dieser Ausgabe", None),
        ("See “Tides, {edition second edition”}", None),
    ],
)
def test_editions(verso, edition):
    assert with_verso(verso).edition == edition


def test_two_towns_below_a_serials_title_are_its_edition():
    result = draft("{title Der Talbote}¶{place Meißen} & {place Riesa}", mode="serial")
    assert result.record.edition == "Meißen & Riesa"
    assert "edition" in result.review
    assert result.record.places[0].startswith("[")


@pytest.mark.parametrize(
    ("page", "date"),
    [
        (BARE + "(c) {date 1994}", "[1994]"),
        (BARE + "Erschienen im {dated Sommer 1994}", "1994"),
        (BARE + "Pubblicato nel 1994 da Faro", "1994"),
        (BARE + "Vorrede|Dank an alle.|{date Advent 1994}", "[1994?]"),
        ("{title Salz und Silber}¶Tagung am 3. Mai 1994", "[1994?]"),
        ("{title Salz und Silber}¶{publisher Koog}|{place KIEL MCMXXIV}", "1924"),
        (THESIS + "{date am 3. Mai 1994}", "[1994?]"),
    ],
)
def test_dates(page, date):
    assert record(page).date == date


@pytest.mark.parametrize(
    ("lines", "numbering"),
    [
        ("{numbering Rr. 41}|{numbering 6. Mai 1921}", "Nr. 41 (6. Mai 1921)"),
        (
            "{numbering Nr. 41}|{numbering Einzelnummer 10}|{numbering 6. Mai 1921}",
            "Nr. 41 (6. Mai 1921)",
        ),
        (
            "{numbering Nr. 41}|{numbering 6. Mai 1921}|Fahrplan|{numbering 1. Juni 1921}",
            "Nr. 41 (6. Mai 1921)",
        ),
        ("{numbering Nr. 41}|{numbering 6. Mai 7921}", "Nr. 41 (6. Mai 1921)"),
        (
            "{numbering Nr. 41}|{numbering 6. Mai 1921} – 3. Juni 1921",
            "Nr. 41 (6. Mai 1921/3. Juni 1921)",
        ),
        ("{numbering Heft 2}|{date Mai 1921}", "Heft 2 (Mai 1921)"),
        ("{numbering 04 ¦ 21}", "21, 04"),
        ("{numbering Heft B 17}", "Heft B 17"),
        ("{numbering Samedi 4 et dimanche 5 mai 1929}", "4/5 mai 1929"),
        ("{edition Edition 9}", "Edition 9"),
    ],
)
def test_numbering_among_noise(lines, numbering):
    assert record("{title Der Talbote}|" + lines, mode="serial").numbering == numbering


def test_a_mended_year_is_flagged():
    assert "numbering" in draft("{title Der Talbote}|{numbering Nr. 4, 6. Mai 4921}").review


@pytest.mark.parametrize(
    ("pages", "series"),
    [
        (
            "Schriftenreihe|des Deichamts|{series_number Heft 6}¶{title Salz}",
            "Schriftenreihe des Deichamts ; Heft 6",
        ),
        (
            "{title Salz}|--- series|Husumer Hefte|--- imprint|(Husumer Hefte 6)",
            "Husumer Hefte ; 6",
        ),
        (
            "{series Husumer Hefte} {series_number Bd./Vol. 6}¶{title Salz und Silber}",
            "Husumer Hefte ; Bd. 6",
        ),
    ],
)
def test_series(pages, series):
    assert record(pages).series == [series]


def test_the_old_form_of_a_thesis_note():
    note = with_verso("{thesis Zugl.}: Kiel, {institution Univ.}, Diss., 1999").thesis
    assert (note.kind, note.institution, note.year) == ("Dissertation", "Universität Kiel", "1999")


def test_the_university_stands_in_the_nominative():
    note = record(THESIS + "an der {institution Technischen Universität Graz}").thesis
    assert note.institution == "Technische Universität Graz"


@pytest.mark.parametrize("line", ["Deuxième année", "3.1"])
def test_a_school_year_or_stray_figure_makes_no_serial_or_set(line):
    result = record(f"{{title Salz und Silber}}|{{numbering {line}}}", unsure={"3.1": 0.4})
    assert result.mode_of_issuance == "single unit"


def confidence(element, page, unsure=()):
    return next(e.confidence for e in draft(page, unsure).evidence if e.element == element)


def test_language_and_mode_are_as_sure_as_the_words_and_not_as_the_tags():
    page = "{title Zeitschrift für die Geschichte der Küste}|{numbering Heft 2}"
    unsure = {"Zeitschrift für die Geschichte der Küste": 0.5, "Heft 2": 0.5}
    assert confidence("language", page, unsure) > 0.9
    assert confidence("mode_of_issuance", page, unsure) > 0.9
    assert confidence("language", "{title Opera}") < 0.85


def test_an_impressum_on_the_page_of_contents():
    pages = (
        PAPER
        + "--- contents|Aus der Gemeinde, 24103 Kiel|Impressum|Verlag: Koog & Sohn|25813 Husum"
    )
    result = record(pages)
    assert (result.publishers, result.places) == (["Koog & Sohn"], ["Husum"])


def test_a_logo_in_capitals_is_written_as_on_the_verso():
    pages = "{title Salt}¶{publisher KELPPRESS}|--- imprint|{publisher Kelp Press}"
    assert record(pages).publishers == ["Kelp Press"]


def test_a_report_is_dated_by_its_publication_and_not_by_its_year():
    pages = "{title Annual report}|{numbering Year 2011}|--- imprint|{date Published March 2012}"
    assert record(pages).date == "2012"


def test_a_logo_in_lower_case_names_the_university():
    assert (
        record(THESIS + "{institution universität graz}").thesis.institution == "Universität Graz"
    )


def test_an_authors_undated_booklet_is_a_part():
    assert (
        record("{by Anna Weber}¶{title Etüden}|{numbering Heft 2}").mode_of_issuance == "multipart"
    )


def test_a_month_in_the_line_of_the_number_dates_the_issue_even_above_an_imprint():
    page = "{title Der Imker}\n{numbering Heft 4} · {date April 1988}\n{publisher Wabe Verlag}"
    assert record(page, mode="serial").numbering == "Heft 4 (April 1988)"
