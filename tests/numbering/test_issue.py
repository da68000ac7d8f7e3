import pytest

from extractor.rules.numbering import issue_designation, part_designation, year_of
from extractor.rules.numbering.numbers import number_word, roman_value

ISSUES = {
    "ger": [
        ("Nr. 61|Freitag, den 12. März 1909.|4. Jahrgang.", "4. Jahrgang, Nr. 61 (12. März 1909)"),
        ("Sechs und zwanzigster Jahrgang.|1831", "26. Jahrgang (1831)"),
        ("XIV. JAHRGANG|HEFT 5-6|MAI/JUNI 1931", "14. Jahrgang, Heft 5/6 (Mai/Juni 1931)"),
        ("Des dritten Bandes erstes Stück", "3. Band, 1. Stück"),
        ("Iahrgang 3, Hest 2, Auguft 19O1", "Jahrgang 3, Heft 2 (August 1901)"),
        ("Heft 4|Okober 2015", "Heft 4 (Oktober 2015)"),
        ("Heft 3|Heft 3|2019|Mai 2019", "Heft 3 (Mai 2019)"),
        (
            "Ausgabe 6/2021|November 2021 - Januar 2022",
            "2021, Ausgabe 6 (November 2021/Januar 2022)",
        ),
        ("31. Jahrgang 2/2016", "31. Jahrgang, 2 (2016)"),
        ("76-3 März", "76, 3 (März 76)"),
        ("Nr. 11/1|Dezember 2013", "Nr. 11/1 (Dezember 2013)"),
        ("Nr. 45|03/2020", "Nr. 45 (03/2020)"),
        ("Nr. 12 – 14. Mai 2010", "Nr. 12 (14. Mai 2010)"),
        ("Samstag/Sonntag, 2./3. Mai 2020", "2./3. Mai 2020"),
        ("Juni · Juli 2008", "Juni/Juli 2008"),
        ("Ausgabe 3. April 2001", "Ausgabe 3. April 2001"),
        ("Heft 123-24", "Heft 123/124"),
        ("WS 1999/00", "WS 1999/2000"),
        ("2. Quartal 2014", "2. Quartal 2014"),
        ("N e u e  F o l g e|Band 3", "Neue Folge, Band 3"),
        ("Preis 10 Pf. Nr. 7|Sommer 2004 € 4,50", "Nr. 7 (Sommer 2004)"),
        ("Band 4|Leipzig 1988", "Band 4"),
        ("Band 4|3., verbesserte Auflage 1988", "Band 4"),
        ("Jg. 7 H. 2 Herbst 1981|Nr. 26", "Jg. 7, H. 2 (Herbst 1981) = Nr. 26"),
        ("B IV 3|Mai 2009", "Mai 2009"),
        ("Cahier 2|Heft 2", "Heft 2"),
        ("Nr. 1850|4. Mai 1990", "Nr. 1850 (4. Mai 1990)"),
        ("Preis 20 Pf.", None),
        ("", None),
    ],
    "eng": [
        ("VOL. XII. NO. 3. SPRING 1990", "Vol. 12, no. 3 (spring 1990)"),
        ("Twenty-first year, number two", "21st year, number 2"),
        ("No. 50,123|MONDAY, MAY 4, 1998", "No. 50,123 (May 4, 1998)"),
        ("Fall/Winter 2001-02", "Fall/winter 2001/2002"),
        ("Volume 5 Issue 2 pp. 12-45", "Volume 5, issue 2"),
        ("Mai / May 1990", "May 1990"),
    ],
    "fre": [
        ("No 412. —|XIXme Année.|Jeudi 5 Juin 1902.", "19me année, no 412 (5 juin 1902)"),
        ("PREMIÈRE ANNEE|NUMÉRO 3|1ER FEVRIER 1920", "1re année, numéro 3 (1er février 1920)"),
        ("N° 88 du 20 mars au 3 avril 2009", "N° 88 (20 mars/3 avril 2009)"),
        ("Du 9 Janvier 1771.", "9 Janvier 1771"),
        ("12 germinal an IX", "12 germinal an IX [1800/1801]"),
    ],
    "ita": [
        ("ANNO XII - N. 3 - MARZO 1931", "Anno 12, n. 3 (marzo 1931)"),
        ("Terza annata, fascicolo secondo", "3ª annata, fascicolo 2"),
        ("Nuova serie, n. 4, gennaio-giugno 2001", "Nuova serie, n. 4 (gennaio/giugno 2001)"),
    ],
}
ISSUE_ROWS = [(language, *row) for language, rows in ISSUES.items() for row in rows]


@pytest.mark.parametrize(("language", "printed", "expected"), ISSUE_ROWS)
def test_issue(language, printed, expected):
    assert issue_designation(printed.split("|"), language) == expected


@pytest.mark.parametrize(("language", "printed", "recorded"), ISSUE_ROWS)
def test_a_recorded_designation_reads_as_itself(language, printed, recorded):
    """`titelblatt serial` parses the numbering of stored drafts."""
    assert issue_designation([recorded or ""], language) == recorded


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("Dritter Teil.", "3. Teil"),
        ("II. ABTEILUNG|5. BAND", "2. Abteilung, 5. Band"),
        ("Band 2, 1. Hälfte", "Band 2, 1. Hälfte"),
        ("Heft 4|Band IX", "Band 9, Heft 4"),
        ("Erster und zweyter Theil", "1./2. Theil"),
        ("TOMUS PRIMUS", "Tomus 1"),
        ("Liber tertius decimus", "Liber 13"),
        ("Part Two", "Part 2"),
        ("Band 7a", "Band 7a"),
        ("Band 5600", "Band 5600"),
        ("16-027", "16-027"),
        ("WP B 2011-07", "WP B 2011-07"),
        ("Letzter Band", "Letzter Band"),
        ("Jahrgang 4, 1 = Heft 13", "Jahrgang 4, 1 = Heft 13"),
    ],
)
def test_part(printed, expected):
    assert part_designation(printed.split("|"), None) == expected


def test_a_number_in_a_series_has_only_the_capitals_of_its_language():
    assert part_designation(["VOLUME 14"], "eng", in_series=True) == "volume 14"
    assert part_designation(["BAND 14"], "ger", in_series=True) == "Band 14"


@pytest.mark.parametrize(
    ("printed", "year"),
    [
        ("Heft 2|Herbst 87", 1987),
        ("1931/32", 1931),
        ("MDCCXLI", 1741),
        ("5750", 1989),
        ("Heft 2", None),
    ],
)
def test_year(printed, year):
    assert year_of(printed.split("|")) == year


@pytest.mark.parametrize(
    ("word", "digits"),
    [
        ("hundertdreiundzwanzig", "123"),
        ("eilfter", "11."),
        ("forty-second", "42nd"),
        ("twelfth", "12th"),
        ("quatre-vingt-onzième", "91e"),
        ("ventunesima", "21ª"),
        ("eins und zwei", None),
        ("Achtung", None),
    ],
)
def test_number_word(word, digits):
    found = number_word(word)
    assert (found and found.digits) == digits


def test_roman_numerals():
    assert [roman_value(text) for text in ("XIV", "MDCCCCI", "IC", "")] == [14, 1901, None, None]
