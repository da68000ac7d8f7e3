import pytest
from lxml import etree

from tests.formats.output import written
from tests.formats.samples import DRAFTS


@pytest.mark.parametrize(
    ("name", "path", "expected"),
    [
        ("book", "@version", ["3.7"]),
        (
            "book",
            "titleInfo[1]/*",
            ["Der ", "Obstbau am Steilhang", "ein Leitfaden", "mit 40 Tafeln"],
        ),
        ("book", "name[@usage='primary']/namePart", ["Orlow", "Matthias von"]),
        ("book", "name/role/roleTerm[@authority='marcrelator']", ["aut", "pht", "ill"]),
        ("book", "originInfo/dateIssued[@keyDate]", ["2020"]),
        ("book", "relatedItem[@type='series'][1]/titleInfo/*", ["Garten und Land", "Band 3"]),
        ("book", "identifier[@invalid='yes']", ["3-16-148410-1"]),
        ("thesis", "note[@type='thesis']", ["Dissertation, Universität Zürich, 2018"]),
        ("part", "relatedItem[@type='host']/titleInfo/title", ["Chronik von Aulendorn"]),
        ("compilation", "relatedItem[@type='constituent']/titleInfo/title", ["Flut", "Ebbe"]),
        ("run", "originInfo/dateIssued[@point]", ["1966", "1974"]),
        ("run", "relatedItem/@type", ["preceding", "succeeding"]),
    ],
)
def test_element(name, path, expected):
    collection = etree.fromstring(written([DRAFTS[name]], "mods"))
    assert collection.tag == "{http://www.loc.gov/mods/v3}modsCollection"
    for node in collection.iter():
        node.tag = etree.QName(node).localname
    assert [getattr(found, "text", found) for found in collection[0].xpath(path)] == expected
