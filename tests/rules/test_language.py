import pytest

from extractor.rules.language import identify, of_part


@pytest.mark.parametrize(
    ("title", "language"),
    [
        ("Obstbau am Steilhang", "ger"),
        ("Gründliche Anweiſung zur Bienenzucht", "ger"),
        ("Machine Learning für Einsteiger", "ger"),
        ("Letters from Berlin and Hamburg", "eng"),
        ("TRAITE DES ARBRES FRUITIERS", "fre"),
        ("Storia dei giardini veneti", "ita"),
        ("DE IVRE PISCANDI DISSERTATIO", "lat"),
        ("Historia de los jardines españoles", "spa"),
        ("Geschiedenis van het tuinieren", "dut"),
        ("Dzieje ogrodów w Polsce", "pol"),
        ("История русских садов", "rus"),
        ("Історія українських садів", "ukr"),
        ("Ιστορία των κήπων", "gre"),
        ("庭の歴史", "jpn"),
        ("1887 - 1914", None),
        ("", None),
    ],
)
def test_identify(title, language):
    assert identify(title) == language


def test_an_element_has_the_language_of_its_publication_unless_another_is_plain():
    assert of_part("3e edition", "fre") == "fre"
    assert of_part("The art of the orchard", "ger") == "eng"
    assert of_part("Geschiedenis van het tuinieren", "ger") == "dut"
    assert of_part("Anna Kowalska, Jan Wiśniewski", "ger", mostly_names=True) == "ger"
