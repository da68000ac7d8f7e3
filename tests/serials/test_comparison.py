from dataclasses import replace

import pytest

from extractor.record import Agent, Record
from extractor.rules.serials.comparison import compare_books

BOOK = Record(
    "Moore der Heide",
    ["ein Führer"],
    responsibility=["von Eva Roth"],
    agents=[Agent("Roth, Eva")],
    edition="2. Auflage",
    places=["Kiel"],
    publishers=["Kranich Verlag"],
    date="1990",
    series=["Naturführer ; Band 3"],
    isbn=["978-3-16-148410-0"],
)


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"title_proper": "MOORE DER HEIDE - EIN FÜHRER", "other_title_information": []},
        {"responsibility": ["Eva Roth"]},
        {"edition": "Zweite Aufl."},
        {"edition": "2. Auflage, broschiert"},
        {"edition": "3. Auflage"},  # in the same year
        {"publishers": ["Kranich"]},
        {"publishers": ["K.F. Kranich"]},
        {"publishers": ["Lightning Source"]},
        {"places": ["Ulm"], "isbn": ["978-0-306-40615-7"]},
        {"series": ["Naturführer ; 3"]},
        {"date": "[nicht nach 1995]"},
    ],
)
def test_reprint(change):
    verdict = compare_books(BOOK, replace(BOOK, **change))
    assert (verdict.change, verdict.new_description) == ("reprint", False)


@pytest.mark.parametrize(
    ("element", "value"),
    [
        ("title_proper", "Moore des Nordens"),
        ("other_title_information", ["ein Bildband"]),
        ("numbering", "Band 2"),
        ("edition", "2., verbesserte Auflage"),
        ("publishers", ["Reiher Verlag"]),
        ("date", "1994"),
        ("series", []),
    ],
)
def test_new_edition(element, value):
    verdict = compare_books(BOOK, replace(BOOK, **{element: value}))
    assert (verdict.change, verdict.doubtful) == ("edition", False)
    assert [finding.element for finding in verdict.findings] == [element]


def test_a_further_author_makes_a_new_edition():
    assert compare_books(
        BOOK, replace(BOOK, agents=[*BOOK.agents, Agent("Thal, Max")])
    ).new_description


def test_a_verdict_that_rests_on_a_flagged_element_is_doubtful():
    verdict = compare_books(BOOK, replace(BOOK, date="1994"))
    assert verdict.distrusting(["date"]).doubtful
    assert not verdict.distrusting(["places"]).doubtful
