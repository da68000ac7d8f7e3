import pytest

from extractor.record import Draft, Record
from tests.formats.output import written
from tests.formats.samples import DRAFTS, FAILED


def lines(draft, format, **settings):
    return written([draft], format, **settings).decode().splitlines()


@pytest.mark.parametrize(
    ("name", "pica3", "plain"),
    [
        ("book", "0500 Aau", "002@ $0Aau"),
        ("book", "0501 Text$btxt", "002C $aText$btxt"),
        ("book", "1100 2020$n[2020]", "011@ $a2020$n[2020]"),
        ("book", "1505 $erda", "010E $erda"),
        ("book", "2000 978-3-16-148410-0$fBroschur", "004A $0978-3-16-148410-0$fBroschur"),
        ("book", "3010 Brenk, Ida$BIllustratorIn$4ill", "028C $dIda$aBrenk$BIllustratorIn$4ill"),
        ("book", "4002 A @guide to steep orchards", "021G $aA @guide to steep orchards"),
        (
            "book",
            "4030 Leipzig$pWien$nEdition Kranichfeld",
            "033A $pLeipzig$pWien$nEdition Kranichfeld",
        ),
        ("book", "4170 Garten und Land$lBand 3", "036E $aGarten und Land$lBand 3"),
        ("book", "4171 Die @grüne Reihe", "036E/01 $aDie @grüne Reihe"),
        (
            "thesis",
            "4204 $dDissertation$eUniversität Zürich$f2018",
            "037C $dDissertation$eUniversität Zürich$f2018",
        ),
        ("part", "0500 Afu", "002@ $0Afu"),
        (
            "part",
            "4150 Die @Chronik von Aulendorn$lBand 2",
            "036C $aDie @Chronik von Aulendorn$lBand 2",
        ),
        ("set", "1100 1970$b1984$n1970-1984", "011@ $a1970$b1984$n1970-1984"),
        ("compilation", "4010 Die @Flut$hPer Holm", "021M $aDie @Flut$hPer Holm"),
        ("translation", "1500 ger$ceng", "010@ $ager$ceng"),
        ("translation", "3000 $PWren$BVerfasserIn$4aut", "028A $PWren$BVerfasserIn$4aut"),
        ("translation", "4030 Bern$nAlpstein", "033A $pBern$nAlpstein"),
        (
            "conference",
            "3100 Deichtag$n7.$d2023$cHusum$BVerfasserIn$4aut",
            "029A $aDeichtag$n7.$d2023$cHusum$BVerfasserIn$4aut",
        ),
        ("run", "4024 $v1$b1966$V9$E1974", "031N $d1$j1966$n9$k1974"),
        ("run", "4244 |f|Fortsetzung von$tDer @Müller", "039E $bf$iFortsetzung von$tDer @Müller"),
        ("numbers", "2230 Plattennummer: 5234", "007D $iPlattennummer$05234"),
    ],
)
def test_k10plus(name, pica3, plain):
    assert pica3 in lines(DRAFTS[name], "pica3")
    assert plain in lines(DRAFTS[name], "pica")


@pytest.mark.parametrize(
    "line",
    [
        "0501 Text$btxt$2rdacontent",
        "1500 /1ger",
        "2000 =978-3-16-148410-0*Broschur",
        "3000 Orlow, Matthias$cvon$BVerfasser$4aut$BFotograf$4pht",
        "4000 Der @Obstbau am Steilhang : ein Leitfaden : mit 40 Tafeln = A @guide to steep "
        "orchards / Matthias von Orlow ; mit Zeichnungen von Ida Brenk",
        "4030 Leipzig ; Wien : Edition Kranichfeld",
        "4170 Garten und Land ;; Band 3",
        "4190 Die @grüne Reihe",
    ],
)
def test_hebis(line):
    assert line in lines(DRAFTS["book"], "pica3", pica_profile="hebis")


def test_the_digital_copy_is_an_online_record():
    assert {"0500 Oau", "2051 10.5555/obst.3"} <= set(lines(DRAFTS["book"], "pica3", digital=True))


@pytest.mark.parametrize("format", ["pica", "pica3"])
def test_records_are_parted_by_an_empty_line_and_sorted_by_tag(format):
    records = written([*DRAFTS.values(), FAILED], format).decode().split("\n\n")
    assert len(records) == len(DRAFTS)
    for record in records:
        tags = [line.split()[0] for line in record.splitlines()]
        assert tags == sorted(tags)


def test_signs_on_a_page_stay_text():
    draft = Draft("a", Record("Die $hare @home !123456789!"))
    assert "021A $aDie @$$hare _372home !123456789!" in lines(draft, "pica")
    assert "4000 Die @$$hare _372home ! 123456789!" in lines(draft, "pica3")
    draft = Draft("a", Record("Soll / Haben = {Null}", ["1 : 0"]))
    assert "4000 Soll/ Haben= (Null) : 1 : 0" in lines(draft, "pica3", pica_profile="hebis")
