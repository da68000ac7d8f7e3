"""What the rules make of spans that a fallible tagger has drawn."""

import pytest

from extractor.options import Options
from extractor.rules import transcribe
from extractor.rules.transcription.number_line import lowest_year
from tests.marked import marked
from tests.rules.elements.drafts import BOOK, record, with_verso

TITLE = "{title Salz und Silber}¶"


@pytest.mark.parametrize(
    ("page", "element", "value"),
    [
        (
            "{title 1848-1998}|{subtitle Wahlen in Baden}",
            "title_proper",
            "1848-1998, Wahlen in Baden",
        ),
        ("{title Katja Stoll|Der Lotse}", "responsibility", ["Katja Stoll"]),
        ("{by Ulla Koch}|{title Katja Stoll|Das Werk}", "title_proper", "Katja Stoll, Das Werk"),
        ("{title Katja Stoll}¶{subtitle Sämtliche Briefe}", "title_proper", "Sämtliche Briefe"),
        ("{title Der Bote|Вестник}", "parallel_titles", ["Вестник"]),
        ("{title Der Lotse oder die Heimkehr}", "title_proper", "Der Lotse oder Die Heimkehr"),
        ("{title Amélie ou les dangers}", "title_proper", "Amélie ou Les dangers"),
        (TITLE + "{by Mit Glossar und einer Zeittafel}", "responsibility", []),
        (TITLE + "{publisher Koog Verlag} {numbering 1999}", "date", "1999"),
        (
            "{title Praxishandbuch} –|{subtitle Pflege daheim}",
            "title_proper",
            "Praxishandbuch - Pflege daheim",
        ),
        (
            TITLE + "{publisher Stoll &} {place Linden} {+publisher KG}",
            "publishers",
            ["Stoll & Linden KG"],
        ),
        (
            TITLE + "Mit Rezepten und|{subtitle Ausflügen}",
            "other_title_information",
            ["mit Rezepten und Ausflügen"],
        ),
        (TITLE + "{by www.koog.example}", "responsibility", []),
        (
            TITLE + "{edition 4. Ausgabe} {numbering 2. Mai 2009}",
            "numbering",
            "4. Ausgabe (2. Mai 2009)",
        ),
        (TITLE + "{place Carlton}, {place Australia}", "places", ["Carlton, Australia"]),
        (TITLE + "{place www.koog.example}", "places", ["[Erscheinungsort nicht ermittelbar]"]),
    ],
)
def test_on_the_title_page(page, element, value):
    assert getattr(record(page), element) == value


@pytest.mark.parametrize(
    ("joint", "confidence", "title"),
    [("|", 0.8, "Das Jahr der Kraniche"), ("¶", 0.8, "Das Jahr"), ("|", 1.0, "Das Jahr")],
)
def test_only_an_unsure_title_takes_the_rest_of_its_block(joint, confidence, title):
    page = f"{{title DAS JAHR}}{joint}DER KRANICHE"
    assert record(page, {"DAS JAHR": confidence}).title_proper == title


@pytest.mark.parametrize(
    ("verso", "element", "value"),
    [
        (
            "{edition Nachdruck der Ausgabe Ulm} {date 1764}",
            "edition",
            "Nachdruck der Ausgabe Ulm 1764",
        ),
        ("{date 2014} 2013 2012 2011|5 4 3 2 1", "date", "[2011]"),
        ("Erschienen unter dem Titel|„The long year“ in Leeds", "work_title", "The long year"),
    ],
)
def test_on_the_verso(verso, element, value):
    assert getattr(with_verso(verso), element) == value


def test_the_place_may_stand_inside_the_publisher_s_address():
    verso = "{publisher Koog Verlag}|{address Hafenstraße 4, 25813 Husum}"
    assert record(f"{TITLE}--- imprint|{verso}").places == ["Husum"]


def test_a_town_far_from_the_imprint_is_no_place_of_publication():
    assert record("{place Göttingen}|Stempel|Signatur¶" + BOOK).places == ["Husum"]


def test_a_logo_in_lower_case_takes_its_capitals_from_the_verso():
    page = TITLE + "{publisher weiden|press}|--- imprint|Gesetzt bei Weiden Press"
    assert record(page).publishers == ["Weiden Press"]


def test_the_word_for_a_supplement_is_title_and_not_numbering():
    found = record("{title Der Winzer}|{numbering Sonderheft 3}", mode="serial")
    assert (found.title_proper, found.numbering) == ("Der Winzer. Sonderheft", "3")


def test_a_noun_below_a_serial_s_title_is_proposed_as_its_section():
    pages = marked("{title Haus und Hof\nAckerbau}", "text")
    found = transcribe(pages, "test", Options(mode="serial"))
    assert found.record.title_proper == "Haus und Hof. Ackerbau"
    assert "title_proper" in found.review


def test_a_mere_guess_at_the_title_gives_way_to_the_cover():
    page = "--- cover|{title Salz und Silber}|--- title|{title Vorabdruck}"
    assert record(page, {"Vorabdruck": 0.1}).title_proper == "Salz und Silber"


@pytest.mark.parametrize(
    ("key", "year"),
    [("5 4 3 2 1  01 00 99 98", 1998), ("12 11 10 9 8 7", None), ("3 2 1  09 08 07", 2007)],
)
def test_a_printer_s_key_may_give_its_years_in_two_figures(key, year):
    assert lowest_year(key) == year
