import pytest

from tests.rules.elements.drafts import draft, record


@pytest.mark.parametrize(
    ("printed", "title"),
    [
        (
            "Armut und Fürsorge|in Westfalen 1815 – 1914",
            "Armut und Fürsorge in Westfalen 1815-1914",
        ),
        ("Geschichte der Land-|wirtschaft", "Geschichte der Landwirtschaft"),
        ("Das Max-Planck-|Gymnasium", "Das Max-Planck-Gymnasium"),
        ("DAS HANS-BALDUNG-|GRIEN-HAUS", "Das Hans-Baldung-Grien-Haus"),
        ("Jm Jahre der Jnsel", "Im Jahre der Insel"),
        ("Forst-|und Jagdrecht", "Forst- und Jagdrecht"),
        ("Vom Waſſer und von den Baͤchen.", "Vom Wasser und von den Bächen"),
        ("Rechnen mit Excel® — ganz einfach", "Rechnen mit Excel - ganz einfach"),
        ("Wer war W. H. Riehl ?", "Wer war W.H. Riehl?"),
        ("„Heimat“.", "„Heimat“"),
        ("Atlas|Stein|Holz|Metall", "Atlas Stein, Holz, Metall"),
        ("Kleines Lehrgedicht|Vom Nutzen der Bienen", "Kleines Lehrgedicht vom Nutzen der Bienen"),
        ("Grimms|Schönste Märchen", "Grimms schönste Märchen"),
        ("1848-1998|Demokratie in Baden", "1848-1998, Demokratie in Baden"),
        ("Island|Die Insel aus Feuer", "Island, die Insel aus Feuer"),
        ("Otto Sander liest|Joseph Roth|Hiob", "Otto Sander liest Joseph Roth, Hiob"),
        ("Das Stadttheater präsentiert|Die Räuber", "Die Räuber"),
        ("Past and present|in Wales", "Past and present in Wales"),
    ],
)
def test_title_proper(printed, title):
    assert record(f"{{title {printed}}}").title_proper == title


@pytest.mark.parametrize(
    ("page", "title"),
    [
        (
            "{title Oldenburger Forschungen}|{part_title Serie B: Naturkunde}",
            "Oldenburger Forschungen. Serie B, Naturkunde",
        ),
        ("{title Zahlenspiegel|Reihe 3|Verkehr}", "Zahlenspiegel. Reihe 3, Verkehr"),
        (
            "{title Zahlenspiegel}|{part_title D}|{part_title II, Häfen}",
            "Zahlenspiegel. D. II, Häfen",
        ),
        ("{title Der Winzer}¶{subtitle Sonderheft}", "Der Winzer. Sonderheft"),
        ("{title Haushaltsplan für 1974/75}", "Haushaltsplan für ..."),
        ("{title Bericht über das Schuljahr}|{numbering 1981}", "Bericht über das Schuljahr ..."),
        ("{title 12. Tätigkeitsbericht}", "... Tätigkeitsbericht"),
        ("{title Blätter des Turnvereins von 1862}", "Blätter des Turnvereins von 1862"),
        ("{title Forum 2000}¶{numbering Heft 2/2011}", "Forum 2000"),
    ],
)
def test_serial_title(page, title):
    assert record(page, mode="serial").title_proper == title


@pytest.mark.parametrize(
    ("page", "units"),
    [
        ("{subtitle Ein Lesebuch}|{subtitle Mit Übungen}", ["ein Lesebuch", "mit Übungen"]),
        (
            "{subtitle Ein Führer durch}|{subtitle Stadt und Land}",
            ["ein Führer durch Stadt und Land"],
        ),
        ("{subtitle Mit 12 farbigen Tafeln und 3 Karten}", []),
        ("{subtitle Mit 64 Fotos und 120 Rezepten}", ["mit 64 Fotos und 120 Rezepten"]),
        ("{subtitle Maßstab 1:50 000}", []),
        ("{subtitle Radkarte 1:50 000}", ["Radkarte 1:50 000"]),
        ("{subtitle 1262 - 2012}|{subtitle Ein Heimatbuch}", ["1262-2012", "ein Heimatbuch"]),
        ("{subtitle Mit einem Nachwort von Katja Stoll}", []),
        ("{subtitle Zur Erlangung des Doktorgrades}|{thesis Dissertation}", []),
        ("--- imprint|{subtitle Ein Roman}", []),
    ],
)
def test_other_title_information(page, units):
    assert record("{title Salz und Silber}¶" + page).other_title_information == units


@pytest.mark.parametrize(
    ("printed", "subtitle"),
    [
        ("Salz und Silber:|Bergbau in Tirol", "Bergbau in Tirol"),
        ("SALZ UND SILBER|Bergbau in Tirol", "Bergbau in Tirol"),
        ("Salz und Silber|Eine Geschichte des Bergbaus", "eine Geschichte des Bergbaus"),
        ("Salz und Silber|Mit Wanderkarte", "mit Wanderkarte"),
    ],
)
def test_an_unconnected_phrase_is_parted_from_an_unsure_title(printed, subtitle):
    found = record(f"{{title {printed}}}", {printed.replace("|", "\n"): 0.7})
    assert (found.title_proper, found.other_title_information) == ("Salz und Silber", [subtitle])


def test_a_phrase_that_goes_on_with_und_is_title():
    found = record("{title Der stille Gast}|{subtitle und andere Geschichten}")
    assert found.title_proper == "Der stille Gast und andere Geschichten"


@pytest.mark.parametrize(
    ("page", "title"),
    [
        ("{by Brehms}|{title Tierleben}", "Brehms Tierleben"),
        ("{by Lotte Lenya singt}|{title Weill}", "Lotte Lenya singt Weill"),
        (
            "{by Petri Rami}|{title Dialecticae libri duo}¶{date 1594}",
            "Petri Rami Dialecticae libri duo",
        ),
        ("{by Hans Peters}|{title Tierleben}", "Tierleben"),
        ("{title Kleine Serenade}|{subtitle für Bläser}", "Kleine Serenade für Bläser"),
    ],
)
def test_what_grammar_or_genre_ties_to_the_title(page, title):
    found = record(page)
    assert found.title_proper == title
    assert not any(part in title for part in found.responsibility + found.other_title_information)


def test_the_theme_of_a_conference_is_the_title():
    found = record("{title 23. Deutscher Archivtag}¶{subtitle Quellen für morgen}")
    assert found.title_proper == "Quellen für morgen"
    assert found.other_title_information == ["23. Deutscher Archivtag"]


def test_a_monograph_takes_the_title_in_the_language_of_its_text():
    text = "Die Häfen an der Küste sind in den letzten Jahren sehr stark gewachsen.|" * 6
    found = draft(f"{{title Ports of the north}}¶{{parallel Häfen des Nordens}}|--- text|{text}")
    assert found.record.title_proper == "Häfen des Nordens"
    assert found.record.parallel_titles == ["Ports of the north"]
    assert "title_proper" in found.review


@pytest.mark.parametrize(
    ("printed", "variant"),
    [
        ("Schillers Räuber", "Räuber"),
        ("Heinrich Heines Reisebilder", "Heines Reisebilder"),
        ("ACM journal on computing education", "Journal on computing education"),
        ("Der Lotse oder Die Heimkehr", "Die Heimkehr"),
        ("1848-1998|Demokratie in Baden", "Demokratie in Baden"),
        ("Im 3. Lebensalter", "Im dritten Lebensalter"),
        ("Die 21 Tore der Stadt", "Die einundzwanzig Tore der Stadt"),
        ("750 Jahre Obernhain", "Siebenhundertfünfzig Jahre Obernhain"),
        ("The 39 steps to the harbour", "The thirty-nine steps to the harbour"),
        ("Les 75 ans de la ville", "Les soixante-quinze ans de la ville"),
        ("Körper & Raum", "Körper und Raum"),
        ("Kl@ssenzimmer", "Klassenzimmer"),
        ("Tractatvs de ivre et aeqvitate", "Tractatus de iure et aequitate"),
        ("Das Stadttheater präsentiert|Die Räuber", "Das Stadttheater präsentiert Die Räuber"),
    ],
)
def test_variant_title(printed, variant):
    assert variant in record(f"{{title {printed}}}").variant_titles


@pytest.mark.parametrize(
    "title",
    ["Martha Argerich plays Chopin", "Neues Bauen", "Krieg oder Frieden", "Deutschlands Wälder"],
)
def test_no_variant_where_the_rest_cannot_stand_alone(title):
    assert record(f"{{title {title}}}").variant_titles == []


def test_a_cover_title_is_a_variant_only_if_it_differs():
    page = "--- cover|{title %s}|--- title|{title Rundbrief des Geschichtsvereins}"
    assert record(page % "Soester Hefte").variant_titles == ["Soester Hefte"]
    assert record(page % "RUNDBRIEF DES GESCHICHTSVERElNS").variant_titles == []


def test_a_volume_has_the_title_of_the_whole_its_number_and_its_own_title():
    found = record("{title Die deutsche Stadt}¶{numbering Zweiter Band}|{subtitle Die Neuzeit}")
    assert (found.numbering, found.part_title) == ("2. Band", "Die Neuzeit")
    assert found.mode_of_issuance == "multipart"


def test_works_of_one_creator_share_the_statement():
    found = record("{by Katja Stoll}¶{title Der Igel|und|Die kluge Elster}¶{subtitle Zwei Märchen}")
    assert (found.title_proper, found.further_titles) == ("Der Igel", ["und Die kluge Elster"])
    assert (found.responsibility, found.further_responsibility) == (["Katja Stoll"], [""])
    assert found.first_creator == "Stoll, Katja"


@pytest.mark.parametrize(
    "page",
    [
        "{by Katja Stoll}|{title Mühlen}¶{by Rainer Pohl}|{further_title Brücken}",
        "{title Mühlen}|{by Katja Stoll}¶{further_title Brücken}|{by Rainer Pohl}",
    ],
)
def test_works_of_several_creators_have_a_statement_each(page):
    found = record(page)
    assert found.responsibility == ["Katja Stoll"]
    assert found.further_responsibility == ["Rainer Pohl"]
    assert found.first_creator is None


@pytest.mark.parametrize(
    ("page", "work"),
    [
        ("{title Salz und Silber}", None),
        ("{title Gesammelte Schriften}", "Werke"),
        ("{title Sämtliche Gedichte}", "Lyrik"),
        ("{title Ausgewählte Gedichte}", "Ausgewählte Gedichte"),
        ("{title Der Lotse oder Die Heimkehr}", "Der Lotse"),
        ("{title Das Jahr}|--- imprint|Originaltitel: The long year", "The long year"),
    ],
)
def test_work_title(page, work):
    assert record("{by Katja Stoll}¶" + page).work_title == work
