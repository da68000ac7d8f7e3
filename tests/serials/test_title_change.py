import pytest

import extractor

# Earlier title, later title, and the creator's names if there are any.
CHANGES = {
    ("minor", "a"): """
        Centralblatt für Photographie | Zentralblatt für Fotografie
        Paediatric behaviour | Pediatric behavior
        Oesterreichische Thierwelt | Österreichische Tierwelt
        Das 20. Jahrhundert | Das zwanzigste Jahrhundert
        XXe siècle | Vingtième siècle
        Twenty-first century | 21st century
        Dt. Imkerblatt | Deutsches Imkerblatt
        Recht + Steuern | Recht u. Steuern
        Arbeitsmarkt-Bericht | Arbeitsmarktberichte
        Moor Studien | Moor-Studien
        Land- und Forstwirtschaft | Landwirtschaft und Forstwirtschaft
        Zeitschrift für Wirtschaftsrecht | ZfW
        Kölner Blatt | Kölner Blätter
        Cahier médical | Cahiers médicaux
        Neuer Anzeiger | Der neue Anzeiger
        Münchens Anzeiger | Münchner Anzeiger
        Sachsens Heimat | Sächsische Heimat
        Japan quarterly | Japanese quarterly
        Chemie-Berichte | Chemische Berichte
        Farmer's weekly | Farmers weekly
        Der Gartenfreund | Der Gartcnfreund
    """,
    ("minor", "b"): """
        Beiträge zur Geschichte | Beiträge über Geschichte
        L'Echo des Alpes | Echo des Alpes
    """,
    ("minor", "c"): """
        Jahresbericht der Stadt Köln | Kölner Jahresbericht | Stadt Köln
        Bericht des Deutschen Roten Kreuzes | DRK-Bericht | Deutsches Rotes Kreuz
        Geschäftsbericht der Nordbank AG | Geschäftsbericht | Nordbank
        Newsletter of the Moor Society | Moor Society newsletter | Moor Society
        Bericht der Gemeinde Lam | Bericht der Marktgemeinde Lam | Gemeinde Lam | Marktgemeinde Lam
    """,
    ("minor", "d"): """
        A.D.F.C. Radwelt | ADFC Radwelt
        Hallo Nachbar | Hallo, Nachbar!
    """,
    ("minor", "f"): """
        Annual report for the year ended ... | Annual report
        Etat für das Rechnungsjahr ... | Etat für das Haushaltsjahr ...
        Rapport pour l'exercice 2003 | Rapport pour l'année 2004
    """,
    ("minor", "h"): """
        Kunst, Musik, Theater | Musik, Kunst, Theater, Film
        Führer für Aalen, Ulm und Lorch | Führer für Aalen, Lorch, Giengen und Ulm
    """,
    ("minor", "i"): """
        Zeitschrift für Vogelkunde | Vogelkunde
        Revue de géographie alpine | Géographie alpine
        Segeljahrbuch | Segel
    """,
    ("minor", None): """
        Hefte zur Geschichte der Post in Bayern | Hefte zur Geschichte der Post in ganz Bayern
    """,
    ("major", "a"): """
        Der Arbeiter | Die Arbeit
        The librarian | The library
        Stadt und Recht | Staat und Recht
        Mikroökonomie heute | Makroökonomie heute
        Kunst und Kirche | Kirche und Kunst
        Schriften. Reihe A | Schriften. Reihe E
        Kunst. Malerei | Kunstgeschichte. Malerei
        Kunst, Musik, Theater | Kunst, Musik
        Kunst, Musik, Theater | Sport, Reisen, Autos
        Chemistry journal | Chemistry review
        Die Welt der kleinen und großen Tiere | Die Welt der kleinen und wilden Tiere
        VDI-Nachrichten | Nachrichten
    """,
    ("major", "b"): """
        Hefte zur Geschichte der Post in Bayern | Hefte zur Geschichte der Post in Österreich
    """,
    ("major", "c"): "Jahresbericht | Jahresbericht | Museum Aalen | Galerie Aalen",
    ("none", None): "Der Bote | DER BOTE",
}


@pytest.mark.parametrize(
    ("row", "expected"),
    [(row.strip(), key) for key, rows in CHANGES.items() for row in rows.strip().splitlines()],
)
def test_verdict_in_both_directions(row, expected):
    one, other, *bodies = row.split(" | ")
    for verdict in (
        extractor.title_change(one, other, bodies),
        extractor.title_change(other, one, bodies[::-1]),
    ):
        assert (verdict.change, verdict.group) == expected


def test_parallel_titles_may_swap_if_both_issues_have_both():
    titles = ("Berge", "Montagnes")
    swap = extractor.title_change(*titles, earlier_parallel=["Montagnes"], later_parallel=["Berge"])
    assert (swap.change, swap.rule) == ("minor", "2.3.2.13.2 e)")
    assert extractor.title_change(*titles, earlier_parallel=["Montagnes"]).change == "major"


def test_a_section_with_a_new_subject_is_not_linked():
    verdict = extractor.title_change("Studien. Reihe B, Physik", "Studien. Reihe B, Geologie")
    assert (verdict.change, verdict.linked) == ("major", False)


def test_a_judgement_of_scope_is_marked_as_doubtful():
    start = "Hefte zur Geschichte der Post in "
    assert extractor.title_change(start + "Bayern", start + "Tirol").doubtful
    assert not extractor.title_change("Post", "Bahn").doubtful
