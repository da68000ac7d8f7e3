import pytest

from extractor.rules.agents import derive_agents, first_creator


def named(statement, language="ger"):
    agents = derive_agents(statement.split(" ; "), language)
    return " | ".join(f"{agent.name}: {' '.join(agent.roles)}" for agent in agents)


@pytest.mark.parametrize(
    ("language", "printed", "name"),
    [
        ("ger", "von Prof. Dr. med. Eva Roth, Universitätsklinikum Jena", "Roth, Eva"),
        ("ger", "vorgelegt von M.Sc. Jan van der Berg aus Köln", "Berg, Jan van der"),
        ("ger", "Carl Otto von Brehm", "Brehm, Carl Otto von"),
        ("ger", "Otto Graf von Brehm", "Brehm, Otto von"),
        ("ger", "Clara zur Linde", "Zur Linde, Clara"),
        ("ger", "F.W. Brehm, M.D.", "Brehm, F. W."),
        ("ger", "Brehm, Clara", "Brehm, Clara"),
        ("ger", "ein Roman von Clara Brehm †", "Brehm, Clara"),
        ("ger", "Stadtarchivarin Dr. Clara Brehm", "Brehm, Clara"),
        ("ger", "Clara Brehm (Zentrum für Recht (ZfR), Kiel)", "Brehm, Clara"),
        ("ger", "Clara Brehm [und 4 weitere]", "Brehm, Clara"),
        ("ger", "Homer", "Homer"),
        ("fre", "par Louis de La Roche", "La Roche, Louis de"),
        ("fre", "Marie du Pont", "Du Pont, Marie"),
        ("fre", "Jean d'Arvel", "Arvel, Jean d'"),
        ("ita", "di Luca de Rosa", "De Rosa, Luca"),
        ("eng", "by Edith de la Rue", "De la Rue, Edith"),
        ("eng", "Thomas Hall, Jr.", "Hall, Thomas"),
        ("lat", "auctore Carolo Brehmio", "Brehmius, Carolus"),
    ],
)
def test_a_person_is_inverted_and_loses_what_is_not_the_name(language, printed, name):
    assert named(printed, language) == f"{name}: aut"


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("Eva Roth/Max Thal (Hg.)", "Roth, Eva: edt | Thal, Max: edt"),
        ("Eva und Max Thal", "Thal, Eva: aut | Thal, Max: aut"),
        ("Eva Roth, editor", "Roth, Eva: edt"),
        ("Eva Roth (Text), Max Thal (Fotos)", "Roth, Eva: aut | Thal, Max: pht"),
        ("Text: Eva Roth, Fotos: Max Thal", "Roth, Eva: aut | Thal, Max: pht"),
        ("Eva Roth ; übersetzt und illustriert von Eva Roth", "Roth, Eva: aut trl ill"),
        ("aus dem Dänischen von Max Thal", "Thal, Max: trl"),
        ("traduit de l'anglais par Max Thal", "Thal, Max: trl"),
        ("herausgegeben von/edited by Max Thal", "Thal, Max: edt"),
        ("a cura di Eva Roth e Max Thal", "Roth, Eva: edt | Thal, Max: edt"),
        ("Eva Roth mit einem Vorwort von Max Thal", "Roth, Eva: aut | Thal, Max: wpr"),
        ("Autor*innen: Eva Roth, Kiel; Max Thal, Bonn u.a.", "Roth, Eva: aut | Thal, Max: aut"),
        ("herausgegeben vom Statistischen Bundesamt", "Statistisches Bundesamt: isb"),
        (
            "im Auftrag des Badischen Kunstvereins herausgegeben von Eva Roth",
            "Badischer Kunstverein: isb | Roth, Eva: edt",
        ),
        (
            "herausgegeben von Eva Roth für das Stadtmuseum Kiel",
            "Roth, Eva: edt | Stadtmuseum Kiel: isb",
        ),
        (
            "Hochschule für Musik und Theater Rostock",
            "Hochschule für Musik und Theater Rostock: isb",
        ),
        ("Institut für Bau-, Stadt- und Raumkunde", "Institut für Bau-, Stadt- und Raumkunde: isb"),
        ("Stadt Aalen, Amt für Hochbau", "Aalen. Amt für Hochbau: isb"),
        (
            "Heimatverein Aalen und Stadtarchiv Ulm",
            "Heimatverein Aalen: isb | Stadtarchiv Ulm: isb",
        ),
        ("herausgegeben von", ""),
    ],
)
def test_names_and_functions(printed, expected):
    assert named(printed) == expected


def test_kinds():
    agents = derive_agents(["Eva Roth", "Kunstverein Ulm", "5. Ulmer Holzbautagung"], "ger")
    assert [agent.kind for agent in agents] == ["person", "body", "conference"]


@pytest.mark.parametrize(
    ("statements", "creator"),
    [
        (["herausgegeben von Eva Roth", "von Max Thal und Jan Berg"], "Thal, Max"),
        (["Text von Eva Roth", "Musik von Max Thal"], "Thal, Max"),
        (["herausgegeben von Eva Roth", "Gutachter: Max Thal"], None),
    ],
)
def test_first_creator(statements, creator):
    assert first_creator(derive_agents(statements, "ger")) == creator
