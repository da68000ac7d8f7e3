import pytest

from extractor.formats import render
from extractor.formats.explanation import explain
from extractor.formats.isbd import description
from extractor.record import Draft, Record
from extractor.settings import Settings
from tests.formats.samples import DRAFTS, RECORDS


@pytest.mark.parametrize(
    ("record", "expected"),
    [
        (RECORDS["thesis"], "Über Kiesbänke / vorgelegt von Lea Tamm. – Zürich, 2018"),
        (
            RECORDS["part"],
            "Die Chronik von Aulendorn. Band 2, Das Mittelalter"
            " / herausgegeben von Uwe Sand. – 1999",
        ),
        (RECORDS["issue"], "Imkerbote. – 12. Jahrgang, Heft 3-4 (1931). – 1931"),
        (Record("Ost", further_titles=["West"], responsibility=["Ina Li"]), "Ost ; West / Ina Li"),
        (Record("Ost", edition="2. Aufl.", series=["Wege ; 4"]), "Ost. – 2. Aufl. – (Wege ; 4)"),
    ],
)
def test_description(record, expected):
    assert description(record) == expected


def test_what_to_check_is_shown_with_its_reason():
    assert render(DRAFTS["book"], "isbd", Settings()).splitlines()[-3:] == [
        "! Check date: taken from the copyright date",
        "! Check edition: “2., erweiterte Auflage” (confidence 61%)",
        "! Warning: the scan is faint",
    ]


def test_an_empty_element_to_check_says_so():
    draft = Draft("a.txt", Record("Ost"), review=["places"])
    assert render(draft, "isbd", Settings()).endswith("! Check places: nothing was found\n")


def test_a_draft_of_nothing_shows_only_its_warning():
    draft = Draft("a.txt", Record(), review=["date"], warnings=["no title page was found"])
    assert render(draft, "isbd", Settings()) == "# a.txt\n! Warning: no title page was found\n"


def test_explanation_sets_printed_form_result_and_rules_side_by_side():
    rows = [" ".join(line.split()) for line in explain(DRAFTS["book"]).splitlines()]
    assert rows[3:5] == [
        "title proper DER OBSTBAU Der Obstbau am Steilhang 2.3.2.7, A.4",
        "(p. 1, 98%) AM STEILHANG",
    ]
    assert {"date ! (supplied) [2020]", "! taken from the copyright date"} <= set(rows)
