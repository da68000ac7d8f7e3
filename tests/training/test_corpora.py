import gzip
import json

import pymarc
import pytest

from extractor.errors import InputError
from extractor.tagging.model import load_model
from extractor.tagging.parsed import CLASSES
from extractor.training.corpora.alignment import align
from extractor.training.corpora.corrected import read_corrected
from extractor.training.corpora.records import read_records
from extractor.training.corpora.tei import read_tei
from extractor.training.generator.content import content_of_sample
from tests.marked import marked

TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><front><titlePage type="main">
<docTitle><titlePart type="main">Von der<lb/><hi>Ba\u0364ume</hi> Wachsthum.</titlePart><lb/>
<titlePart type="sub">Ein Verſuch.<lb/>Zweite Auflage.</titlePart></docTitle><lb/>
<byline>von<lb/><docAuthor>Carl Horn</docAuthor></byline><lb/>
<figure><figDesc>Vignette</figDesc></figure>
<docImprint><pubPlace>Gotha,</pubPlace><lb/>Verlag von <publisher>J. Eck</publisher>
<docDate>1802.</docDate></docImprint></titlePage></front></text></TEI>"""


def marc():
    def field(tag, **subfields):
        return pymarc.Field(tag, [" ", " "], [pymarc.Subfield(*s) for s in subfields.items()])

    record = pymarc.Record(force_utf8=True)
    record.add_field(
        field(
            "245", a="<<Die>> Fähre :", b="Roman = The ferry /", c="Ida Lenz ; Bilder von Jo Alt"
        ),
        field("264", a="Kiel :", b="Förde-Verlag,", c="2011"),
        field("490", a="Nordlichter ;", v="4"),
    )
    return record


@pytest.mark.parametrize("data", [marc().as_marc(), gzip.compress(pymarc.record_to_xml(marc()))])
def test_marc_is_read_without_its_punctuation(tmp_path, data):
    (tmp_path / "records").write_bytes(data)
    [record] = read_records(tmp_path / "records")

    assert (record.title_proper, record.other_title_information) == ("Die Fähre", ["Roman"])
    assert record.parallel_titles == ["The ferry"]
    assert record.responsibility == ["Ida Lenz", "Bilder von Jo Alt"]
    assert (record.places, record.publishers) == (["Kiel"], ["Förde-Verlag"])
    assert record.series == ["Nordlichter ; 4"]


def test_tei_is_refined_to_our_labels(tmp_path):
    (tmp_path / "book.xml").write_text(TEI, encoding="utf-8")
    [sample] = read_tei(tmp_path / "book.xml")

    assert sample.group == "old-print"
    assert content_of_sample(sample) == {
        "title": ["Von der Bäume Wachsthum."],
        "subtitle": ["Ein Versuch."],
        "edition": ["Zweite Auflage."],
        "by": ["von Carl Horn"],
        "place": ["Gotha,"],
        "publisher": ["Verlag von J. Eck"],
        "date": ["1802."],
    }


@pytest.mark.parametrize(
    ("reader", "text", "message"),
    [
        (read_records, '{"title_proper": "A"}\n{"title_proper"', "data:2: "),
        (read_records, '{"title_proper": "A", "places": "Kiel"}', "data:1: places must be a list"),
        (read_records, '{"title": "A"}', "data:1: the key 'title_proper' is missing"),
        (read_records, "Titel;Ort", "neither JSON Lines nor MARC"),
        (read_tei, "<TEI>\n<a></TEI>", "line 2"),
        (read_tei, "<TEI/>", "no titlePage"),
        (read_corrected, '\n{"source": "a.pdf"}', "data:2: the key 'record' is missing"),
        (read_corrected, '{"file": "a", "expected": {}, "title_page": "x"}', "data:1: title_page"),
    ],
)
def test_bad_data_is_reported_with_its_place(tmp_path, reader, text, message):
    (tmp_path / "data").write_text(text)
    with pytest.raises(InputError, match=message):
        reader(tmp_path / "data")


@pytest.mark.parametrize("as_array", [False, True])
def test_corrected_drafts_find_their_files_beside_them(tmp_path, as_array):
    drafts = [
        {"schema_version": 1, "source": "a.pdf", "title_page": 3, "record": {"title_proper": "A"}},
        {"schema_version": 1, "source": "b.pdf", "record": None, "error": {"code": "x"}},
    ]
    text = json.dumps(drafts, indent=2) if as_array else "\n".join(map(json.dumps, drafts))
    (tmp_path / "drafts.jsonl").write_text(text, encoding="utf-16")
    [item] = read_corrected(tmp_path / "drafts.jsonl")

    assert (item.path, item.title_page) == (tmp_path / "a.pdf", 3)
    assert item.expected == {"title_proper": ["A"]}


def aligned(markup, record):
    lesson = align(load_model(), [marked(markup, "ocr").sources[0].page], 1, record)
    if lesson is None:
        return None
    [page] = lesson.pages
    words = zip(page.parsed.tokens.words, page.classes, strict=True)
    return [(word.text, CLASSES[number]) for word, number in words]


def test_a_record_is_aligned_onto_misread_words():
    labels = aligned(
        "[26] ULM UND SEINE BRÜCKFN\n\n[12] Ein Rundgang\n[11 @85] Ulm 1930",
        {
            "title_proper": ["Ulm und seine Brücken"],
            "other_title_information": [],
            "places": ["Ulm"],
            "date": ["1930"],
        },
    )
    assert labels == [
        *[(word, "title") for word in ("ULM", "UND", "SEINE", "BRÜCKFN")],
        *[("Ein", None), ("Rundgang", None), ("Ulm", "place"), ("1930", "date")],
    ]


def test_a_number_between_the_lines_of_a_value_is_not_part_of_it():
    labels = aligned(
        "[30] Blickpunkte || 17\n[20] Stadt und Region\n\n[14] Brachen nutzen",
        {"title_proper": ["Brachen nutzen"], "series": ["Blickpunkte Stadt und Region ; 17"]},
    )
    assert labels[:3] == [("Blickpunkte", "series"), ("17", "series_number"), ("Stadt", "series")]


def test_a_record_of_another_page_teaches_nothing():
    assert aligned("[26] Ulm und seine Brücken", {"title_proper": ["Kochen im Winter"]}) is None
