import pytest

from tests.rules.elements.drafts import draft, record


@pytest.mark.parametrize(
    ("page", "statements"),
    [
        (
            "{by K. Albers|Wiebke Niehoff|Chr. Rademacher}",
            ["K. Albers, Wiebke Niehoff, Chr. Rademacher"],
        ),
        ("{by Katja Stoll}|{by Rainer Pohl}|{by (Hrsg.)}", ["Katja Stoll, Rainer Pohl (Hrsg.)"]),
        ("{by Katja Stoll · Rainer Pohl ·|Ulla Koch}", ["Katja Stoll, Rainer Pohl, Ulla Koch"]),
        ("{by Katja Stoll / Rainer Pohl}", ["Katja Stoll/Rainer Pohl"]),
        (
            "{by Bearbeitet von}|{by Katja Stoll}|{by und Rainer Pohl}",
            ["bearbeitet von Katja Stoll und Rainer Pohl"],
        ),
        ("{by Mit Bildern von Katja|Stoll}", ["mit Bildern von Katja Stoll"]),
        (
            "{by Katja Stoll|Übersetzt von Rainer Pohl}",
            ["Katja Stoll", "übersetzt von Rainer Pohl"],
        ),
        ("{by Katja Stoll|Universität Bremen}", ["Katja Stoll, Universität Bremen"]),
        (
            "{by Katja Stoll|Universität Bremen|Rainer Pohl|TU Dresden}",
            ["Katja Stoll (Universität Bremen), Rainer Pohl (TU Dresden)"],
        ),
        (
            "{by Katja Stoll ¦ Stadtarchiv|Rainer Pohl ¦ Museum}",
            ["Katja Stoll (Stadtarchiv), Rainer Pohl (Museum)"],
        ),
        (
            "{by Kreis Unna, der Landrat¶Diakonie Ruhr, Referat Pflege}",
            ["Kreis Unna, der Landrat; Diakonie Ruhr, Referat Pflege"],
        ),
        ("{by Landesamt für Umwelt|Brandenburg}", ["Landesamt für Umwelt Brandenburg"]),
        (
            "{by Bearbeitet von / Compiled by|Katja Stoll}",
            ["bearbeitet von/compiled by Katja Stoll"],
        ),
        (
            "{by Im Auftrag der Stadt Celle}|{by herausgegeben von Katja Stoll}",
            ["im Auftrag der Stadt Celle herausgegeben von Katja Stoll"],
        ),
        ("{by Katja Stoll¹, Rainer Pohl²}", ["Katja Stoll, Rainer Pohl"]),
        ("{by par Odile VAURNE et K. F. v. Holm}", ["par Odile Vaurne et K.F. v. Holm"]),
        ("{by Herausgeber:}", []),
        ("{by Katja Stoll}|--- imprint|{by Herausgeberin: Katja Stoll}", ["Katja Stoll"]),
        ("--- imprint|{by Redaktion: Rainer Pohl}", []),
    ],
)
def test_statements(page, statements):
    assert record("{title Salz und Silber}¶" + page).responsibility == statements


def test_a_statement_from_the_verso_is_flagged():
    found = draft("{title Salz und Silber}|--- imprint|{by Autorin: Katja Stoll}")
    assert found.record.responsibility == ["Autorin: Katja Stoll"]
    assert "responsibility" in found.review


@pytest.mark.parametrize(
    "rest",
    [
        ", geb. am 3. Mai 1990 in Celle",
        "|aus Celle",
        "|von Chur",
        "|Matrikelnummer 4711",
        " (0815471)",
        "|Lindenallee 4|29221 Celle",
        "|katja.stoll@example.org",
        "|Gutachter: Prof. Dr. Rainer Pohl",
    ],
)
def test_a_candidate_s_data_and_examiners_reach_no_record(rest):
    page = (
        f"{{title Salz und Silber}}¶{{thesis Dissertation}}¶{{by vorgelegt von|Katja Stoll{rest}}}"
    )
    found = record(page)
    assert found.responsibility == ["vorgelegt von Katja Stoll"]
    assert [agent.name for agent in found.agents] == ["Stoll, Katja"]


def test_a_particle_is_no_home_town():
    found = record("{title Salz}¶{thesis Dissertation}¶{by von Anna Maria von Arnim}")
    assert found.responsibility == ["von Anna Maria von Arnim"]
