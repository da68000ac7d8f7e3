"""Where one title element ends and the next begins, and how each is then written."""

import pytest

from extractor import preferred_body_name
from tests.rules.elements.drafts import draft, record

TITLE = "{title Salz und Silber}¶"


@pytest.mark.parametrize(
    ("page", "title"),
    [
        ("{title Acht Reden}|{subtitle An die Jugend}", "Acht Reden an die Jugend"),
        ("{title Acht Reden}¶{subtitle An die Jugend}", "Acht Reden"),
        ("{title Tonis Tagebuch}|{subtitle Über Mut}", "Tonis Tagebuch"),
        ("{title Kino Orion zeigt}|{subtitle Die Flut}", "Die Flut"),
        ("{title Canals past and present}|{subtitle A survey}", "Canals past and present"),
        (
            "{title Trio|für Flöte, Viola und Harfe}|{subtitle op. 9}",
            "Trio für Flöte, Viola und Harfe op. 9",
        ),
        ("{title Who Owns the Rain? Water Law in Peru}", "Who owns the rain? Water law in Peru"),
        ("{title L'ABBAYE DE SAINT-MAURICE}", "L'abbaye de Saint-Maurice"),
        ("{title Randonner en Aubrac}", "Randonner en Aubrac"),
        ("{title 9th Workshop on Soil Physics}", "9th Workshop on Soil Physics"),
        ("{title ORCA annual report}", "ORCA annual report"),
    ],
)
def test_title_proper(page, title):
    assert record(page).title_proper == title


@pytest.mark.parametrize(
    ("page", "units"),
    [
        (
            TITLE + "{subtitle für Laien,}|{subtitle mit einem Glossar}",
            ["für Laien", "mit einem Glossar"],
        ),
        (TITLE + "{subtitle Wege, Waren,}|{subtitle Zölle}", ["Wege, Waren, Zölle"]),
        (TITLE + "{subtitle 3.–5. Mai 2017|Erfurt}", ["3.-5. Mai 2017, Erfurt"]),
        (TITLE + "{subtitle Rieten, Reben und Keller}", ["Rieten, Reben und Keller"]),
        (TITLE + "{subtitle Erkennen, rechnen und knobeln}", ["erkennen, rechnen und knobeln"]),
        ("{title Salz und Silber|40 Tafeln|12 Karten}", []),
    ],
)
def test_other_title_information(page, units):
    found = record(page)
    assert (found.title_proper, found.other_title_information) == ("Salz und Silber", units)


def test_a_colon_announces_what_the_tagger_could_not_place():
    found = record("{title Salz und Silber}:|{part_title Handel im Harz}", {"Handel im Harz": 0.1})
    assert (found.other_title_information, found.part_title) == (["Handel im Harz"], None)


def test_a_version_in_the_line_of_the_title_is_title():
    assert record("{title Handwerk} {numbering 4.0}", {"4.0": 0.5}).title_proper == "Handwerk 4.0"
    assert record("{title Handwerk}|{numbering 4.0}", {"4.0": 0.5}).title_proper == "Handwerk"


def test_a_line_in_another_language_is_a_parallel_title():
    unsure = {"Geschichte der Seefahrt\nHistory of Seafaring": 0.8}
    found = record("{title Geschichte der Seefahrt|History of Seafaring}", unsure)
    assert found.title_proper == "Geschichte der Seefahrt"
    assert found.parallel_titles == ["History of seafaring"]


def test_lines_above_a_plural_of_works_are_works():
    lines = "{title Der Lotse|Ebbe|Das letzte Boot}¶"
    assert record(lines + "{subtitle Drei Dramen}").further_titles == ["Ebbe", "Das letzte Boot"]
    assert record(lines + "{subtitle Drama}").further_titles == []


def test_a_doubtful_name_above_a_title_is_the_author_unless_there_is_another():
    page, unsure = "{title Katja Stoll}¶{subtitle Leben am Strom}", {"Katja Stoll": 0.6}
    found = draft(page, unsure)
    assert found.record.title_proper == "Leben am Strom"
    assert found.record.responsibility == ["Katja Stoll"]
    assert "title_proper" in found.review
    assert record(page + "¶{by von Ulla Koch}", unsure).title_proper == "Katja Stoll"


def test_designations_below_a_serial_s_title_are_its_levels():
    found = record("{title Agrarbericht}|D|{numbering II}|4, Obstbau|{numbering 7}", mode="serial")
    assert (found.title_proper, found.numbering) == ("Agrarbericht. D. II. 4, Obstbau", "7")
    issue = record("{title Agrarbericht}|{numbering 4, Mai 2010}", mode="serial")
    assert issue.title_proper == "Agrarbericht"


def test_of_two_bare_titles_a_serial_takes_the_first():
    pages = "--- cover|{title Der Lotse}|--- title|{title Hafenblatt für Emden}"
    found = record(pages, mode="serial")
    assert (found.title_proper, found.variant_titles) == ("Der Lotse", ["Hafenblatt für Emden"])
    assert (
        record(pages + "|{numbering Heft 2}", mode="serial").title_proper == "Hafenblatt für Emden"
    )


def test_a_reference_work_keeps_its_founder_s_name():
    assert record("{title Meyers Taschenlexikon}").work_title == "Meyers Taschenlexikon"
    assert record("{title Limes XII}").work_title is None
    assert record("{title Kleists Penthesilea}").work_title == "Penthesilea"


@pytest.mark.parametrize(
    ("page", "statements"),
    [
        ("{by Ulla Koch, Jens Moor u. a.}", ["Ulla Koch, Jens Moor u.a."]),
        ("{by Ann Lee et al.}", ["Ann Lee et al."]),
        ("{by Bearbeitet von der Atlasredaktion}", ["bearbeitet von der Atlasredaktion"]),
        ("{by Ann Lee}¶{by U.S. Department of Labor}", ["Ann Lee", "U.S. Department of Labor"]),
        (
            "{by by Ann Lee, M.A.}¶{by with maps by Tom Hill}",
            ["by Ann Lee, M.A.", "with maps by Tom Hill"],
        ),
        ("{by Ulla Koch}¶{by Robert Bosch|Stiftung}", ["Ulla Koch", "Robert Bosch Stiftung"]),
        ("{by Ulla Koch¹,², Jens Moor²|¹ TU Wien|² ETH Zürich}", ["Ulla Koch, Jens Moor"]),
        ("{by von Ulla Koch|Hamburg}", ["von Ulla Koch, Hamburg"]),
        ("{by Übersetzt von|Translated by|Ann Lee}", ["übersetzt von/translated by Ann Lee"]),
        ("{by Koogwerk G. m. b. H.}", ["Koogwerk G.m.b.H."]),
        ("{by Author: Ann Lee}", ["Author: Ann Lee"]),
        ("{by Entziffert von Ulla Koch}", ["entziffert von Ulla Koch"]),
        ("{by Geleitwort von Ulla Koch}", ["Geleitwort von Ulla Koch"]),
    ],
)
def test_statements(page, statements):
    assert record(TITLE + page).responsibility == statements


def test_a_year_in_a_candidate_s_caption_is_no_personal_datum():
    page = TITLE + "{thesis Diplomarbeit}¶{by Erstellt im Jahr 2019 von|Ulla Koch, 0815471}"
    assert record(page).responsibility == ["erstellt im Jahr 2019 von Ulla Koch"]


def test_a_single_name_and_a_conference_s_name_are_to_be_checked():
    assert "agents" in draft(TITLE + "{by Novalis}").review
    assert "agents" not in draft(TITLE + "{by Ulla Koch}").review
    assert "agents" in draft(TITLE + "{subtitle 4. Harzer Bergbautagung, Goslar 2012}").review


def test_a_block_headed_by_a_name_like_the_first_is_a_further_work():
    second = "¶{subtitle Jens Moor|Die Deiche der Wesermarsch}"
    found = record("{by Ulla Koch}|{title Salz und Silber}" + second)
    assert found.further_titles == ["Die Deiche der Wesermarsch"]
    assert found.further_responsibility == ["Jens Moor"]
    assert record(TITLE + "{by von Ulla Koch}" + second).further_titles == []


def test_a_further_work_below_a_role_needs_a_statement_of_its_own():
    page, unsure = TITLE + "{by Bearbeitet von Ulla}|{further_title Koch}", {"Koch": 0.6}
    assert record(page, unsure).responsibility == ["bearbeitet von Ulla Koch"]
    assert record(page + "|{by von Jens Moor}", unsure).further_titles == ["Koch"]


def test_a_firm_with_an_unlisted_surname_is_qualified():
    assert preferred_body_name("Quirlinger") == "Quirlinger (Firma)"


@pytest.mark.parametrize(
    ("statement", "names"),
    [
        ("by Ann Lee, Consultant Neonatologist", ["Lee, Ann"]),
        ("von Jens Moor, Pastor zu Celle", ["Moor, Jens"]),
        ("von Dr. Jens v. Moor. ordentl. Professor an der Hochschule", ["Moor, Jens v."]),
        ("von Jens Moor. Professor in Kiel", ["Moor, Jens"]),
        ("Ann Lee, Mei Okada", ["Lee, Ann", "Okada, Mei"]),
        ("Bis zur Gegenwart fortgeführt von Jens Moor", ["Moor, Jens"]),
        ("Fachschaft der TU Ilmenau", ["Fachschaft der Technischen Universität Ilmenau"]),
    ],
)
def test_agents(statement, names):
    assert [agent.name for agent in record(f"{TITLE}{{by {statement}}}").agents] == names
