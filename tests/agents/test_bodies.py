import pytest

import extractor
from extractor.rules.agents import conference_name


@pytest.mark.parametrize(
    ("printed", "preferred"),
    [
        (
            "Seminar für Ägyptologie der Rheinischen Friedrich-Wilhelms-Universität Bonn",
            "Universität Bonn. Seminar für Ägyptologie",
        ),
        ("Institut für Physik an der TU Graz", "Technische Universität Graz. Institut für Physik"),
        (
            "Institut für Recht an der Leipziger Universität",
            "Universität Leipzig. Institut für Recht",
        ),
        ("Universität Wien Institut für Recht", "Universität Wien. Institut für Recht"),
        (
            "Universität zu Köln\nFakultät für Mathematik\nInstitut für Algebra",
            "Universität Köln. Institut für Algebra",
        ),
        (
            "Department of Physics, University of Oxford",
            "University of Oxford. Department of Physics",
        ),
        ("Institut de droit de l'Université de Genève", "Université de Genève. Institut de droit"),
        ("Sektion Ulm des Deutschen Alpenvereins e.V.", "Deutscher Alpenverein. Sektion Ulm"),
        ("Bibliothek des Deutschen Museums", "Deutsches Museum. Bibliothek"),
        ("Ministerium für Bildung des Landes Brandenburg", "Brandenburg. Ministerium für Bildung"),
        ("Bayerische Staatskanzlei", "Bayern. Bayerische Staatskanzlei"),
        ("Regierungsrat des Kantons Bern", "Kanton Bern. Regierungsrat"),
        ("Sachsen, Landesamt für Umwelt", "Sachsen. Landesamt für Umwelt"),
        ("Gesellschaft für Moorkunde e.V. (GfM)", "Gesellschaft für Moorkunde"),
        ("DMV Deutscher Moorverband", "Deutscher Moorverband"),
        ("Otto Brehm", "Otto Brehm (Firma)"),
        ("12. Ulmer Holzkongress, Ulm 2013", "Ulmer Holzkongress (12. : 2013 : Ulm)"),
        (
            "Dritter Deutscher Moortag, Jena, Weimar 1895",
            "Deutscher Moortag (3. : 1895 : Jena; Weimar)",
        ),
        ("3. Holzbautag, Biel, Bern, Basel, Chur 2019", "Holzbautag (3. : 2019 : Biel)"),
        (
            "Tagung Wasser, Boden und Luft, Online 2021",
            "Tagung Wasser, Boden und Luft (2021 : Online)",
        ),
        ("Symposium Bauen in Berlin, Potsdam 2003", "Symposium Bauen in Berlin (2003 : Potsdam)"),
        ("Jahrestagung des Moorvereins, Bonn 2005", "Moorverein. Jahrestagung (2005 : Bonn)"),
        ("Lichtspiele, Kassel 1992", "Lichtspiele (Veranstaltung) (1992 : Kassel)"),
    ],
)
def test_preferred_name(printed, preferred):
    assert extractor.preferred_body_name(printed) == preferred


@pytest.mark.parametrize(
    "name",
    [
        "Bayerisches Landesamt für Umwelt",
        "Amt für Statistik der Stadt Zürich",
        "Verein der Freunde der Universität Mainz",
        "Universität des Saarlandes",
        "Oxford University Press",
        "The Linnean Society",
        "Otto Brehm AG",
        "Brehm & Thal",
        "Kultusministerkonferenz",
        "",
    ],
)
def test_a_name_that_stays(name):
    assert extractor.preferred_body_name(name) == name


@pytest.mark.parametrize(
    ("title", "conference"),
    [
        (
            "Proceedings of the 12th Workshop on Parsing, Dublin, Ireland, October 5-7, 2011",
            "Workshop on Parsing (12. : 2011 : Dublin)",
        ),
        (
            "Wald im Wandel : Beiträge des 4. Alpinen Symposiums vom 3. bis 5. Mai 2010 in Graz",
            "Alpines Symposium (4. : 2010 : Graz)",
        ),
        (
            "Atti del III Convegno di studi (Firenze, 1990)",
            "Convegno di studi (3. : 1990 : Firenze)",
        ),
        ("Der Wiener Kongress 1815", None),
        ("Festschrift zum 70. Geburtstag", None),
        ("Ausstellung im Stadtmuseum, Kiel 2003", None),
        ("Vorträge der Tagung in Bonn am 3. Mai 2001", None),
    ],
)
def test_conference_in_a_title(title, conference):
    assert conference_name(title) == conference
