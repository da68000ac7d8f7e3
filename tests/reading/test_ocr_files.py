"""ALTO, PAGE XML and hOCR."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractor.errors import InputError
from extractor.reading import limits, open_publication
from tests.ocr_markup import alto, hocr, page_xml

seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)
LINES = ["Über Mühlen & Wehre", "von Jörg Süß"]
WRITERS = pytest.mark.parametrize("write", [alto, page_xml, hocr])


def opened(folder, content):
    path = folder / "page"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return open_publication(path)


def refusal(folder, content):
    with pytest.raises(InputError) as caught:
        opened(folder, content)
    return caught.value.code


@WRITERS
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_words_boxes_and_confidence_whatever_the_file_declares(tmp_path, write, encoding):
    page = opened(tmp_path, ("\r\n" + write(LINES)).encode(encoding)).read(1)
    assert (page.text.split("\n"), page.origin, page.aspect) == (LINES, "ocr", 0.5)
    word = page.lines[1].words[0]
    assert (word.box, word.confidence) == (pytest.approx((0.1, 0.1, 0.16, 0.12)), 0.9)


@pytest.mark.parametrize(
    "namespace", ["", *(f"http://www.loc.gov/standards/alto/ns-v{v}#" for v in "234")]
)
def test_alto_of_any_version_with_hyphens_styles_and_unplaced_words(tmp_path, namespace):
    content = f"""<alto xmlns="{namespace}"><Styles><TextStyle ID="b" FONTSTYLE="bold"/></Styles>
    <Layout><Page><TextLine HPOS="10" VPOS="10" WIDTH="60" HEIGHT="20.5" STYLEREFS="b">
    <String CONTENT="Ku\u0364nſt" SUBS_CONTENT="Künstler"/><HYP CONTENT="¬"/></TextLine>
    <TextLine HPOS="10" VPOS="40" WIDTH="90" HEIGHT="20">
    <String CONTENT="ler"/><SP/><String CONTENT="heute"/></TextLine></Page></Layout></alto>"""
    page = opened(tmp_path, content).read(1)
    assert (page.text, page.fraktur, page.lines[0].words[0].bold) == (
        "Künst-\nler heute",
        True,
        True,
    )


def test_page_xml_with_text_on_regions_out_of_order(tmp_path):
    def region(top, text):
        return f"""<TextRegion><Coords points="0,{top} 90,{top + 40}"/>
        <TextEquiv index="2"><Unicode>falsch</Unicode></TextEquiv>
        <TextEquiv index="1"><Unicode>{text}</Unicode></TextEquiv></TextRegion>"""

    regions = region(300, "Drei") + region(10, "Eins\nZwei")
    assert (
        opened(tmp_path, f"<PcGts><Page>{regions}</Page></PcGts>").read(1).text
        == "Eins\nZwei\nDrei"
    )


def test_hocr_as_loose_html_with_lines_only(tmp_path):
    content = """<html><body><div class=ocr_page title="bbox 0 0 500 700"><p>
    <span class=ocr_line title="bbox 50 50 300 80">M&uuml;hlen&nbsp;im <b>Tal</b></span><br>"""
    assert opened(tmp_path, content).read(1).text == "Mühlen im Tal"


@pytest.mark.parametrize("write", [alto, hocr])
def test_a_whole_book_in_one_file(tmp_path, write):
    publication = opened(tmp_path, write(*([f"Seite {n}", "Text"] for n in range(1, 121))))
    assert (publication.page_count, len(publication.skim())) == (120, limits.MAX_PAGES)
    assert publication.read(77).text == "Seite 77\nText"


def test_entities_are_refused_and_a_dtd_is_not_loaded(tmp_path):
    (tmp_path / "other.dtd").write_text("this is no DTD")
    body = alto(LINES).partition("?>")[2]
    entity = f'<!DOCTYPE alto [<!ENTITY e SYSTEM "{(tmp_path / "other.dtd").as_uri()}">]>'
    assert refusal(tmp_path, entity + body) == "xml-entities"
    dtd = f'<!DOCTYPE alto SYSTEM "{(tmp_path / "other.dtd").as_uri()}">'
    assert opened(tmp_path, dtd + body).read(1).text.split("\n") == LINES


def test_truncated_empty_and_oversized_files(tmp_path, monkeypatch):
    assert refusal(tmp_path, alto(LINES)[:-40]) == "damaged-file"
    assert refusal(tmp_path, "<alto><Layout/></alto>") == "damaged-file"
    monkeypatch.setattr(limits, "MAX_TREE_BYTES", 100)
    assert refusal(tmp_path, alto(LINES)) == "too-large"


WORD = st.text("abcdeäßÉ<>&'\"", min_size=3, max_size=8)


@WRITERS
@seeded
@given(st.lists(st.lists(WORD, min_size=1, max_size=4).map(" ".join), min_size=1, max_size=5))
def test_what_is_written_is_read(tmp_path_factory, write, lines):
    assert opened(tmp_path_factory.getbasetemp(), write(lines)).read(1).text == "\n".join(lines)


@WRITERS
@seeded
@given(
    st.integers(0, 900),
    st.integers(0, 9),
    st.sampled_from(["", "-", "nan", "9e99", "<", '"', "0", "\0"]),
)
def test_a_spoilt_file_is_read_or_refused(tmp_path_factory, write, at, length, patch):
    content = write(LINES)
    try:
        pages = opened(
            tmp_path_factory.getbasetemp(), content[:at] + patch + content[at + length :]
        ).skim()
    except InputError as error:
        assert "\n" not in error.message
    else:
        assert all(0 <= edge <= 1 for page in pages for x in page.lines for edge in x.box)
