import pytest

from extractor.lexicon import names


@pytest.mark.parametrize(
    ("test", "known", "unknown"),
    [
        (
            names.is_forename,
            ["Ursula", "GIOVANNI", "Karl-Theodor,"],
            ["Verlag", "Akademie", "von", ""],
        ),
        (names.is_surname, ["Müller", "WEISS", "(Dubois)", "Meyer-Huber"], ["Auflage", "-"]),
        (
            names.is_place,
            ["GIESSEN", "Frankfurt a. M.", "Lipsiae,", "Londres", "Zurigo", "Bad Tölz"],
            ["Buch", "Deutschland", "of", "."],
        ),
        (names.is_publisher, ["SUHRKAMP", "Duncker & Humblot", "Gallimard."], ["Zweiter Band"]),
    ],
)
def test_names_are_known_whatever_their_case_and_marks(test, known, unknown):
    assert [name for name in known + unknown if test(name)] == known


def test_lists_start_with_the_commonest():
    assert "Berlin" in names.places()[:5]
    assert "Müller" in names.surnames()[:20]
    assert "Peter" in names.forenames()[:20]
    assert "Springer" in names.publishers()[:20]


@pytest.mark.parametrize(
    ("university", "seats"),
    [
        ("Universität zu Lübeck", ["Lübeck"]),
        ("Goethe-Universität in Frankfurt am Main", ["Frankfurt am Main"]),
        ("Universität Duisburg-Essen", ["Duisburg", "Essen"]),
        ("Universität Witten/Herdecke", ["Witten", "Herdecke"]),
        ("Medizinische Fakultät Mannheim der Universität Heidelberg", ["Heidelberg"]),
        ("Universität St. Gallen", ["St. Gallen"]),
        ("Università degli studi di Padova", ["Padova"]),
        ("Stanford University", ["Stanford"]),
        ("der Eidgenössischen Technischen Hochschule", ["Zürich"]),
        ("UNIVERSITÄT DES SAARLANDES", ["Saarbrücken"]),
        ("University of Washington", ["Seattle"]),
        ("Hochschule für Gestaltung", []),
        ("", []),
    ],
)
def test_university_places(university, seats):
    assert names.university_places(university) == seats
