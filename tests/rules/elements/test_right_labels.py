"""What is rightly labelled reaches the record whole, and in the form that a cataloguer writes."""

import pytest

from tests.rules.elements.drafts import draft, record

BARE = "{title Salz und Silber}"
VERSO = BARE + "|--- imprint|"


@pytest.mark.parametrize(
    ("page", "title"),
    [
        (
            "{title Der Deichgraf,|oder:|Treue bis zuletzt.}",
            "Der Deichgraf, oder: Treue bis zuletzt",
        ),
        ("{title Jakob Tiedemanns|Sämtliche Werke}", "Jakob Tiedemanns sämtliche Werke"),
        ("{by Ida Roth-Ahlers}|{title Lesen im Dorf}", "Lesen im Dorf"),
        ("{title Der Hof unter Karl VI.}", "Der Hof unter Karl VI."),
        ("{title „Warten am Deich}|{subtitle Drei Gespräche“}", "Warten am Deich"),
        ("{title die neue wohnung}", "Die neue Wohnung"),
        ("{title HEIMAT. ABER ANDERS}", "Heimat. Aber anders"),
        ("{title Natur|park|Kurier}", "Naturpark Kurier"),
        ("{title LA FIERA DI FABRIANO}", "La fiera di Fabriano"),
        ("{title LES MOULINS EN FRANCHE-COMTÉ}", "Les moulins en Franche-Comté"),
        ("{title Ninth Workshop on Tidal Models}", "Ninth Workshop on Tidal Models"),
    ],
)
def test_title(page, title):
    assert record(page).title_proper == title


def test_a_single_large_word_is_not_parted_from_the_rest_of_its_title():
    found = record("[40] {title Koog|[14] Fahrräder 1938}", {"Koog\nFahrräder 1938": 0.8})
    assert (found.title_proper, found.other_title_information) == ("Koog Fahrräder 1938", [])


@pytest.mark.parametrize(
    ("page", "phrase"),
    [
        ("{subtitle Rundbrief} {by des Deichvereins}", "Rundbrief des Deichvereins"),
        ("{numbering 4. Schuljahr}", "4. Schuljahr"),
    ],
)
def test_other_title_information(page, phrase):
    found = record(f"{BARE}¶{page}")
    assert (found.other_title_information, found.responsibility) == ([phrase], [])


@pytest.mark.parametrize(
    ("page", "statements"),
    [
        ("{by Texte von|Ida Fischer|Jan Roth}", ["Texte von Ida Fischer, Jan Roth"]),
        ("{by erzählt von seinem Schüler|Jan Roth}", ["erzählt von seinem Schüler Jan Roth"]),
        ("{by par Jean Morel|de l'Académie}", ["par Jean Morel, de l'Académie"]),
        ("{by Ida Roth (Bilder)}|{by Jan Voss (Hg.)}", ["Ida Roth (Bilder)", "Jan Voss (Hg.)"]),
        ("{by Anne Lüders}¶{by Bilder: Anne Lüders}", ["Anne Lüders", "Bilder: Anne Lüders"]),
        ("{by Mit einer Vorrede des Herrn Voigtel}", ["mit einer Vorrede des Herrn Voigtel"]),
        ("{by COMUNE DI PISA}", ["Comune di Pisa"]),
        ("{by Der Landrat}", ["Der Landrat"]),
        ("{by Koffi Amani et Jean Morel}", ["Koffi Amani et Jean Morel"]),
        ("--- contents|Inhalt|Impressum|{by Herausgeber: Ida Roth}", ["Herausgeber: Ida Roth"]),
        ("--- imprint|{by Herausgeber: Ida Roth}|© 2004", ["Herausgeber: Ida Roth"]),
    ],
)
def test_responsibility(page, statements):
    assert record(f"{BARE}¶{page}").responsibility == statements


@pytest.mark.parametrize(
    ("page", "publisher"),
    [
        (VERSO + "{publisher Édité par les Éditions du Phare}", "Éditions du Phare"),
        (VERSO + "Verlegt vom {publisher Deutschen Deichverein}", "Deutscher Deichverein"),
        (VERSO + "{publisher Herausgeber und Hersteller Koog AG}", "Koog AG"),
        (VERSO + "Medieninhaber: Amt für Bau, Wald und Wasser", "Amt für Bau, Wald und Wasser"),
        (BARE + "¶{publisher Ida Roth c/o koogpost.de}", "Ida Roth c/o koogpost.de"),
        (BARE + "¶{publisher Im Selbstverlage des Vereins}", "im Selbstverlage des Vereins"),
        (BARE + "¶{publisher Roth & Partner|Verlag GmbH}", "Roth & Partner Verlag GmbH"),
        ("{title The salt road}¶{publisher WILSON AND SON}", "Wilson and Son"),
        (BARE + "¶{thesis Dissertation}¶{publisher Druck von Jan Roth}", "Druck von Jan Roth"),
        (BARE + "|--- contents|{publisher Koog AG}, {address Deichweg 2}", "Koog AG"),
    ],
)
def test_publisher(page, publisher):
    assert record(page).publishers == [publisher]


@pytest.mark.parametrize(
    ("page", "places"),
    [
        (VERSO + "{place Albany, NY}|Set in Albany", ["Albany, NY"]),
        (BARE + "¶{place Berlin SW 68}", ["Berlin"]),
        (BARE + "¶{place Leiden}|Et se trouve|{place Paris} {date 1871}", ["Leiden", "Paris"]),
        (BARE + "¶{publisher Stadtwerke Soest GmbH}", ["[Soest]"]),
        ("{title Anzeiger der Stadt Coburg}¶{numbering Nr. 4}", ["[Coburg]"]),
    ],
)
def test_places(page, places):
    assert record(page).places == places


@pytest.mark.parametrize(
    ("verso", "flagged"),
    [
        ("{publisher Koog Verlag}, {place Husum}", set()),
        ("{publisher Koog Verlag}, {place Husum}¶{publisher Edition Watt}", {"publishers"}),
        ("{place Husum}|Gestaltung: Ida Roth|{place Kiel}", {"publishers", "places"}),
    ],
)
def test_only_a_choice_among_rivals_is_flagged(verso, flagged):
    assert set(draft(VERSO + verso).review) & {"publishers", "places"} == flagged


@pytest.mark.parametrize(
    "line",
    ["Für die deutsche Ausgabe", "Redaktion dieser Ausgabe", "Lizenz erlaubt die Bearbeitung"],
)
def test_a_line_that_only_speaks_of_an_edition_is_none(line):
    assert record(VERSO + line).edition is None


@pytest.mark.parametrize(
    ("page", "numbering"),
    [
        ("{title Widerstand} {numbering 34}|{subtitle Zeitung der Fachschaft}", "34"),
        ("{title Deichzeitung}¶{numbering 17 ¦ 2020}", "2020, 17"),
        ("{title Deichzeitung}¶{numbering No. 3, 1:30 p.m.}", "No. 3"),
        (
            "{title Deichzeitung}¶{numbering Heft 3}|--- imprint|{numbering 70. Jahrgang}",
            "70. Jahrgang, Heft 3",
        ),
        ("{title Deichzeitung}¶{numbering Heft 3}|--- cover|{numbering 2008}", "Heft 3 (2008)"),
        ("{title Annalen}¶{numbering 11.2015}", "11.2015"),
        (BARE + "¶{numbering DES GANZEN WERKES IV. BAND}", "Des ganzen Werkes IV. Band"),
    ],
)
def test_numbering(page, numbering):
    assert record(page).numbering == numbering


def test_a_number_that_is_left_out_is_flagged():
    issue = "{title Deichzeitung}¶{numbering Nr. 2}|{numbering 12. Februar 2014}"
    assert "numbering" not in draft(issue).review
    assert "numbering" in draft(issue + "|{numbering Schuljahr 2013/14}").review


def test_a_booklet_with_a_title_of_its_own_is_a_part():
    found = record("{title Wir rechnen}¶{numbering Heft 4}|{part_title Brüche}")
    assert (found.title_proper, found.part_title) == ("Wir rechnen", "Brüche")


@pytest.mark.parametrize(
    ("page", "statement"),
    [
        ("{series Küstenstudien} {series_number Band P-262}", "Küstenstudien ; Band P-262"),
        ("{series Bericht} {series_number F II 1 - j/16}", "Bericht ; F II 1 - j/16"),
        (
            "--- series|{series Küstenstudien}|{series Reihe B, Geschichte}|Coastal studies|"
            "{series_number Band 7}",
            "Küstenstudien. Reihe B, Geschichte ; Band 7",
        ),
    ],
)
def test_series(page, statement):
    assert record(f"{BARE}¶{page}").series == [statement]


@pytest.mark.parametrize(
    ("page", "date"),
    [
        (BARE + "¶{date M,DCC,LI.}", "1751"),
        (BARE + "¶{date cIↄ Iↄc LV.}", "1655"),
        ("{title Kreisblatt}¶{numbering 30. Mai} ¦¦ {numbering 1986}", "1986"),
        (BARE + "|--- contents|Inhalt|{date 17. Februar 2020}", "[2020?]"),
    ],
)
def test_date(page, date):
    assert record(page).date == date
