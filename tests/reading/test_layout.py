"""Reading order. Each page is drawn in text: a column is a hundredth of the width."""

import random
import re

import pytest

from extractor.reading.layout import arrange, split_at_gaps
from tests.fake_ocr import line


def drawn(picture):
    return [
        line(cell[0], cell.start() / 100, 0.024 * row, cell.end() / 100)
        for row, text in enumerate(picture.split("\n"))
        for cell in re.finditer(r"\S+(?: \S+)*", text)
    ]


def order(lines):
    random.Random(0).shuffle(lines)
    return " | ".join(found.text for found in arrange(lines))


PAGES = {
    "authors above their affiliations": (
        """
        Eva Roth           Jan Berg
        Uni Kiel           TU Graz

        Li Wu              Ana Paz
        ETH                FU Berlin
        """,
        "Eva Roth | Uni Kiel | Jan Berg | TU Graz | Li Wu | ETH | Ana Paz | FU Berlin",
    ),
    "two publishers below a title": (
        """
               Vom Wetter und Wind
        Leipzig             Wien
        Hartung             Gerold
                    1901
        """,
        "Vom Wetter und Wind | Leipzig | Hartung | Wien | Gerold | 1901",
    ),
    "form": (
        """
        Verfasser:     Max Muster
                       aus Celle
        Abgabe:        3. Mai
        """,
        "Verfasser: | Max Muster | aus Celle | Abgabe: | 3. Mai",
    ),
    "form without colons": (
        """
        Herausgeber    Stadt Celle
        Redaktion      Eva Roth
        """,
        "Herausgeber | Stadt Celle | Redaktion | Eva Roth",
    ),
    "captions above their values": (
        """
        Autor:         Betreuer:
        Max Muster     Eva Roth
        """,
        "Autor: | Max Muster | Betreuer: | Eva Roth",
    ),
    "contents": (
        """
        1   Anfang      7
        2   Ende       19
        """,
        "1 | Anfang | 7 | 2 | Ende | 19",
    ),
    "staggered lines": (
        """
                        Rechts oben
        Links darunter
        """,
        "Rechts oben | Links darunter",
    ),
}


@pytest.mark.parametrize(("picture", "expected"), PAGES.values(), ids=PAGES)
def test_order(picture, expected):
    assert order(drawn(picture)) == expected


def test_the_left_column_comes_first_although_the_right_starts_higher():
    picture = "          rechts\n" * 3 + "links     rechts\n" * 12
    assert order(drawn(picture)).split(" | ") == ["links"] * 12 + ["rechts"] * 15


def test_a_masthead_between_its_ears():
    ears = drawn("Preis" + " " * 75 + "Anzeigen\nzehn Pfennig" + " " * 68 + "am Markt")
    masthead = line("Der Bote", 0.2, 0, 0.7, size=0.06)
    assert order([*ears, masthead]) == "Preis | zehn Pfennig | Der Bote | Anzeigen | am Markt"


def test_a_logo_beside_a_title_does_not_part_it():
    title = [line("Unser", 0.4, 0.1, 0.9, 0.06), line("Dorf", 0.4, 0.17, 0.9, 0.06)]
    assert order([*title, line("Verein", 0.1, 0.19, 0.3)]) == "Unser | Dorf | Verein"


def test_a_wide_gap_parts_a_baseline():
    words = [*line("Eva Roth", 0.1, right=0.3).words, *line("Jan Berg", 0.6, right=0.8).words]
    assert [found.text for found in split_at_gaps(words, 0.7)] == ["Eva Roth", "Jan Berg"]
