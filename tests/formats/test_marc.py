import re
import subprocess
from io import BytesIO

import pymarc
import pytest

from extractor.formats import render
from extractor.record import Agent, Draft, Record
from extractor.settings import CHOICES, Settings
from tests.formats.output import written
from tests.formats.samples import DRAFTS, FAILED

PROFILES = CHOICES["marc_profile"]
# marclint knows Anglo-American practice only: ISBD punctuation, no 020 $9, the verb "die".
NOT_OUR_CONVENTION = re.compile(
    r"245: (Must end with|Subfield _[bcnp] (must|should) be preceded by)|020: Subfield _9 is not"
    r"|245: First word, die, does not appear to be an article"
)


def lines(name, **settings):
    """Without the links to 883."""
    return re.sub(
        r" \$8 \d+\\p$", "", render(DRAFTS[name], "marc", Settings(**settings)), flags=re.M
    ).splitlines()


def loaded(draft, **settings):
    (record,) = pymarc.MARCReader(written([draft], "marc", **settings))
    return record


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("book", "020 ## $a 9783161484100 $c Broschur $9 978-3-16-148410-0"),
        ("book", "020 ## $z 3161484101 $9 3-16-148410-1"),
        ("book", "024 7# $a 10.5555/obst.3 $2 doi"),
        ("book", "100 1# $a Orlow, Matthias ¬von¬ $e Verfasser $4 aut $e Fotograf $4 pht"),
        (
            "book",
            "245 10 $a ¬Der¬ Obstbau am Steilhang $b ein Leitfaden : mit 40 Tafeln = A guide to "
            "steep orchards $c Matthias von Orlow ; mit Zeichnungen von Ida Brenk",
        ),
        ("book", "246 11 $a ¬A¬ guide to steep orchards"),
        ("book", "246 3# $a Steilhangobst"),
        ("book", "264 #1 $a Leipzig $a Wien $b Edition Kranichfeld $c [2020]"),
        ("book", "264 #4 $c © 2020"),
        ("book", "338 ## $a Band $b nc $2 rdacarrier"),
        ("book", "490 0# $a Garten und Land $v Band 3"),
        (
            "book",
            "588 ## $a Maschineller Entwurf (Titelblatt) nach book.jpg; "
            "zu prüfen: Erscheinungsdatum, Ausgabevermerk",
        ),
        ("thesis", "044 ## $c XA-CH"),
        ("thesis", "502 ## $b Dissertation $c Universität Zürich $d 2018"),
        ("thesis", "710 2# $a Universität Zürich $e Grad-verleihende Institution $4 dgg"),
        (
            "part",
            "245 00 $a ¬Die¬ Chronik von Aulendorn $n Band 2 $p ¬Das¬ Mittelalter "
            "$c herausgegeben von Uwe Sand",
        ),
        ("part", "773 08 $t ¬Die¬ Chronik von Aulendorn $q 2"),
        ("compilation", "130 0# $a Erzählungen"),
        ("compilation", "249 ## $a ¬Die¬ Flut $v Per Holm $a Ebbe"),
        ("translation", "041 ## $a ger $h eng"),
        ("translation", "100 0# $a Wren $e Verfasser $4 aut"),
        ("translation", "240 10 $a ¬A¬ year of marshes"),
        ("conference", "111 2# $a Deichtag $n 7. $d 2023 $c Husum $j Verfasser $4 aut"),
        ("conference", "490 0# $a Berichte / Amt für Deiche $x 0378-5955 $v 12"),
        (
            "conference",
            "710 1# $a Hessen $b Amt für Deiche $g Kassel $e Herausgebendes Organ $4 isb",
        ),
        ("issue", "362 0# $a 12. Jahrgang, Heft 3-4 (1931)"),
        ("run", "247 00 $a ¬Die¬ Mühlen $f Band 1 (1966)-Band 4 (1969)"),
        ("run", "264 31 $a Kiel $b Mühlenverein $c 1966-1974"),
        ("run", "363 10 $8 1.2\\x $a 9 $i 1974"),
        ("run", "780 00 $i Fortsetzung von $t ¬Der¬ Müller"),
        ("run", "785 00 $i Fortgesetzt durch $t Korn und Mehl"),
    ],
)
def test_field(name, line):
    assert line in lines(name)


@pytest.mark.parametrize(
    ("settings", "start"),
    [
        ({"marc_profile": "alma"}, "245 10 $a <<Der>> Obstbau"),
        ({"marc_profile": "alma"}, "100 1# $a Orlow, Matthias <<von>> $4 aut $4 pht"),
        ({"marc_profile": "alma"}, "336 ## $b txt"),
        ({"marc_profile": "k10plus"}, "245 14 $a Der Obstbau"),
        ({"marc_profile": "k10plus"}, "246 11 $a guide to"),
        ({"marc_profile": "k10plus"}, "100 1# $a Orlow, Matthias von $e VerfasserIn $4 aut"),
        ({"isil": "AT-OeNB"}, "040 ## $a AT-OeNB $b ger $c AT-OeNB $e rda"),
        ({"language": "fre"}, "040 ## $b fre $e rda"),
        ({"language": "fre"}, "700 1# $a Brenk, Ida $e illustrateur $4 ill"),
        ({"digital": True}, "007 cr"),
        ({"digital": True}, "338 ## $a Online-Ressource $b cr $2 rdacarrier"),
    ],
)
def test_settings(settings, start):
    assert any(line.startswith(start) for line in lines("book", **settings))


@pytest.mark.parametrize(
    ("name", "kind", "level", "fixed"),
    [
        ("book", "am", " ", "s2020    gw ||||| |||| 00||||ger  "),
        ("thesis", "am", " ", "s2018    sz ||||| m||| 00||||ger  "),
        ("conference", "am", " ", "s2024    xx ||||| |||| 10||||ger  "),
        ("compilation", "am", " ", "q19501955xx ||||| |||| 00||||ger  "),
        ("part", "am", "c", "s1999    xx ||||| |||| 00||||ger  "),
        ("set", "am", "a", "m19701984xx ||||| |||| 00||||und  "),
        ("run", "as", " ", "d19661974gw |||p|  ||| 0|||||ger  "),
        ("loose-leaf", "ai", " ", "c20049999xx |||||  ||| 0|||||und  "),
        ("empty", "am", " ", "nuuuuuuuuxx ||||| |||| 00||||und  "),
    ],
)
def test_leader_and_fixed_data(name, kind, level, fixed):
    record = loaded(DRAFTS[name])
    assert (record.leader[6:8], record.leader[9], record.leader[17:20]) == (kind, "a", f"5c{level}")
    assert record["008"].data[6:] == fixed


def test_identifiers_are_distinct_and_no_bare_numbers():
    numbers = {loaded(draft)["001"].data for draft in DRAFTS.values()}
    assert len(numbers) == len(DRAFTS)
    assert all(number.startswith("titelblatt-") for number in numbers)


def test_each_link_has_one_883_with_the_confidence():
    record = loaded(DRAFTS["book"], isil="DE-1")
    provenance = {field["8"]: field for field in record.get_fields("883")}
    links = {field.get("8") for field in record.fields if field.tag != "883"} - {None}
    assert links == set(provenance) and len(links) == len(record.get_fields("883"))
    edition = provenance[record["250"]["8"]]
    assert (edition.indicator1, edition["c"], edition["q"]) == ("0", "0,610", "DE-1")


@pytest.mark.parametrize("profile", PROFILES)
def test_yaz_turns_the_xml_into_the_same_iso_2709(profile, needs, tmp_path):
    drafts = [FAILED, *DRAFTS.values()]
    (tmp_path / "in.xml").write_bytes(written(drafts, "marcxml", marc_profile=profile))
    command = [needs("yaz-marcdump"), "-i", "marcxml", "-o", "marc", tmp_path / "in.xml"]
    done = subprocess.run(command, capture_output=True, check=True)
    assert (done.stdout, done.stderr) == (written(drafts, "marc", marc_profile=profile), b"")
    assert done.stdout.count(b"\x1d") == len(DRAFTS)


@pytest.mark.parametrize("profile", PROFILES)
def test_marclint_objects_to_nothing_but_the_conventions(profile, needs, tmp_path):
    (tmp_path / "in.mrc").write_bytes(written(DRAFTS.values(), "marc", marc_profile=profile))
    report = subprocess.run([needs("marclint"), tmp_path / "in.mrc"], capture_output=True).stdout
    text = report.decode(errors="replace")
    assert re.search(rf"^ *{len(DRAFTS)} +\d+ ", text, re.M), "not all records were read"
    findings = re.findall(r"^\d{3}: .*", text, re.M)
    assert [finding for finding in findings if not NOT_OUR_CONVENTION.match(finding)] == []


@pytest.mark.parametrize(
    "record",
    [
        Record("Ä" * 9000, ["ü" * 9000]),
        Record("Kurz", notes=["ß" * 4900] * 40),
        Record("Kurz", agents=[Agent(f"Autor, Nummer {n}", roles=["aut"]) for n in range(2500)]),
        Record("Kurz", places=["Ulm"] * 2100),
    ],
)
def test_an_overlong_record_leaves_the_file_readable(record, needs, tmp_path):
    data = written([Draft("long", record), DRAFTS["thesis"]], "marc")
    long, following = pymarc.MARCReader(data)
    assert long["245"]["a"][:4] == record.title_proper[:4]
    assert following["245"]["a"] == "Über Kiesbänke"
    (tmp_path / "in.mrc").write_bytes(data)
    done = subprocess.run([needs("yaz-marcdump"), "-n", tmp_path / "in.mrc"], capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


def test_iso_2709_marks_a_cut_and_xml_keeps_everything():
    draft = Draft("long", Record("Ä" * 9000))
    assert loaded(draft)["245"]["a"].endswith("Ä [...]")
    (record,) = pymarc.parse_xml_to_array(BytesIO(written([draft], "marcxml")))
    assert record["245"]["a"] == "Ä" * 9000


def test_angle_brackets_on_a_page_are_no_marks_for_alma():
    assert loaded(Draft("a", Record("<<Heimat>>")), marc_profile="alma")["245"]["a"] == "«Heimat»"
