import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractor.rules.capitalisation import Context, Kind, recase

TITLE, CONTINUATION, RESPONSIBILITY, NAME, DESIGNATION = Kind


@pytest.mark.parametrize(
    ("text", "language", "kind"),
    [
        ("Die deutschen Mundarten im Berner Oberland", "ger", TITLE),
        ("Maßnahmen gegen den Einfluss großer Straßen", "ger", TITLE),
        ("Vom Suchen und Finden", "ger", TITLE),
        ("Wie Kinder lesen lernen", "ger", TITLE),
        ("Die SPD nach dem Zweiten Weltkrieg", "ger", TITLE),
        ("Kaiser Karl IV. und die Ziegeleipachtverträge", "ger", TITLE),
        ("CO2-Bilanzen für Mitarbeiter:innen", "ger", TITLE),
        ("ein praktischer Leitfaden", "ger", CONTINUATION),
        ("herausgegeben von Dr. rer. nat. A. von Roth und Eva Klein", "ger", RESPONSIBILITY),
        ("Herausgeber: Deutscher Verein für Obstbau e.V.", "ger", RESPONSIBILITY),
        ("Verlag Neue Gärten GmbH", "ger", NAME),
        ("Gießen", "ger", NAME),
        ("www.obstbau.example", "ger", NAME),
        ("2., völlig neu bearbeitete Auflage", "ger", DESIGNATION),
        ("What I learned about DNA in Scotland", "eng", TITLE),
        ("Transactions of the Linnean Society of New South Wales", "eng", TITLE),
        ("Vitamin A and the liver", "eng", TITLE),
        ("edited by Susan Black and Ian McLeod", "eng", RESPONSIBILITY),
        ("2nd revised edition", "eng", DESIGNATION),
        ("La peinture flamande au XVIIe siècle", "fre", TITLE),
        ("Bulletin de la Société neuchâteloise de géographie", "fre", TITLE),
        ("Office fédéral de la santé publique", "fre", NAME),
        ("La pittura a Venezia nell'età moderna", "ita", TITLE),
        ("a cura di Paolo Neri", "ita", RESPONSIBILITY),
        ("Lexicon Graecum", "lat", TITLE),
        ("De ivre belli libri tres", "lat", TITLE),
        ("Historia de la pintura moderna", "spa", TITLE),
    ],
)
def test_right_text_stays_and_comes_back_from_capitals(text, language, kind):
    assert recase(text, language, kind=kind).text == text
    assert recase(text.upper(), language, kind=kind).text == text


@pytest.mark.parametrize(
    ("printed", "language", "kind", "expected"),
    [
        ("GESCHICHTE der CDU in HESSEN", "ger", TITLE, "Geschichte der CDU in Hessen"),
        ("Das Verfahren (SMART) im Test", "ger", TITLE, "Das Verfahren (SMART) im Test"),
        ("Handbuch der Firma TOX SA", "ger", TITLE, "Handbuch der Firma TOX SA"),
        ("Einstieg in Visual.NET", "ger", TITLE, "Einstieg in Visual.NET"),
        ("Le Petit atlas illustré", "fre", TITLE, "Le petit atlas illustré"),
        ("gESCHICHTE DER STRAßE", "ger", TITLE, "Geschichte der Straße"),
        ("geschichte der stadt ulm", "ger", TITLE, "Geschichte der Stadt Ulm"),
        ("eBooks für alle", "ger", TITLE, "eBooks für alle"),
        ("Der Moderne Garten", "ger", TITLE, "Der Moderne Garten"),
        ("Ein Lesebuch", "ger", CONTINUATION, "ein Lesebuch"),
        ("Roman", "ger", CONTINUATION, "Roman"),
        ("Bearbeitet von Otto LANG", "ger", RESPONSIBILITY, "bearbeitet von Otto Lang"),
        ("gartenverlag", "ger", NAME, "gartenverlag"),
        ("A Short History Of Irish Gardens", "eng", TITLE, "A short history of Irish gardens"),
        ("The Art of the Orchard", "ger", TITLE, "The art of the orchard"),
        ("Translated By Mark Brown", "eng", RESPONSIBILITY, "translated by Mark Brown"),
        ("Histoire Naturelle des Oiseaux", "fre", TITLE, "Histoire naturelle des oiseaux"),
        ("ETUDES SUR LE THEATRE FRANCAIS", "fre", TITLE, "Études sur le théâtre français"),
        ("LA CITTA' MODERNA", "ita", TITLE, "La città moderna"),
        (unicodedata.normalize("NFD", "ÜBER BÄUME"), None, TITLE, "Über Bäume"),
    ],
)
def test_typography_is_undone(printed, language, kind, expected):
    assert recase(printed, language, kind=kind).text == expected


def test_an_old_print_keeps_its_mixed_case():
    recased = recase("Kurtze ANLEITUNG Zum Lobe GOttes", "ger", kind=TITLE, old_print=True)
    assert recased.text == "Kurtze Anleitung Zum Lobe GOttes"


@pytest.mark.parametrize(
    ("elsewhere", "kind", "expected"),
    [
        ("Seit Mai wird ObstNet erprobt.", TITLE, "Ein Jahr ObstNet"),
        ("wir nutzen dafür ATLAS seit vielen Jahren", TITLE, "Messungen mit ATLAS"),
        ("Dank gilt der Aktion Grüne Schule in Ulm.", TITLE, "Die Aktion Grüne Schule"),
        ("Es war eine grosse Hilfe.", TITLE, "Die Strasse"),
        ("© 2020 Verlag am blauen See, Ulm", NAME, "Verlag am blauen See"),
    ],
)
def test_the_publication_itself_outweighs_the_word_lists(elsewhere, kind, expected):
    printed = expected.upper()
    assert recase(printed, "ger", kind=kind).text != expected
    context = Context.of([printed, elsewhere])
    assert recase(printed, "ger", kind=kind, context=context).text == expected


def test_title_case_elsewhere_is_no_evidence():
    context = Context.of(["The Care of Old Trees"])
    recased = recase("THE CARE OF OLD TREES", "eng", kind=TITLE, context=context)
    assert recased.text == "The care of old trees"


def test_only_real_guesses_are_doubtful():
    assert not recase("GESCHICHTE DER STADT ULM", "ger", kind=TITLE).doubtful
    assert recase("DIE MASSE", "ger", kind=TITLE).doubtful  # or Maße


@settings(derandomize=True, deadline=None, max_examples=150)
@given(
    st.text("AEISXVÄÉßaeisé .,-'(:19\n"),
    st.sampled_from(["ger", "eng", "fre", "lat", "pol", None]),
    st.sampled_from(Kind),
)
def test_nothing_but_case_and_accents_changes(text, language, kind):
    def letters(text):
        decomposed = unicodedata.normalize("NFD", text.casefold().replace("'", ""))
        return [c for c in decomposed if not unicodedata.combining(c)]

    recased = recase(text, language, kind=kind, context=Context.of([text]))
    assert letters(recased.text) == letters(text)
