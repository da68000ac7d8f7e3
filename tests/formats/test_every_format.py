import json
import re
from dataclasses import fields, replace
from io import BytesIO

import pymarc
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from extractor.errors import UsageError
from extractor.formats import FORMATS, write
from extractor.record import Agent, Draft, Record
from extractor.settings import Settings
from tests.formats.output import written
from tests.formats.samples import DRAFTS, FAILED

AWKWARD = st.text(
    "\x00\t\n\r\x1b\x1d\x1e\x1f\x85\x98\u2028\udcfc\uffff$@<>&{}\"';:/=-[]() aÄ1.", max_size=12
)


def without_id(data):
    return re.sub(rb"titelblatt-\w{16}", b"", data)


@pytest.mark.parametrize("format", FORMATS)
def test_every_element_of_a_record_is_written(format):
    def shows(draft, element):
        bare = replace(draft.record, **{element: getattr(Record(), element)})
        with_it, without = (
            without_id(written([replace(draft, record=r)], format)) for r in (draft.record, bare)
        )
        return with_it != without

    for field in fields(Record):
        having = [
            d
            for d in DRAFTS.values()
            if getattr(d.record, field.name) != getattr(Record(), field.name)
        ]
        assert having, f"no sample has {field.name}"
        assert any(shows(draft, field.name) for draft in having), field.name


@pytest.mark.parametrize("format", FORMATS)
def test_failed_drafts_appear_only_where_no_catalogue_loads_them(format):
    assert (b"torn.pdf" in written([FAILED], format)) == (format in ("json", "jsonl", "csv"))


@pytest.mark.parametrize("format", FORMATS)
def test_a_draft_is_written_before_the_next_is_asked_for(format):
    out = BytesIO()

    def drafts():
        yield DRAFTS["thesis"]
        assert "Kiesbänke".encode() in out.getvalue()

    write(drafts(), format, out, Settings())


@pytest.mark.parametrize("format", ["marcxml", "pica", "mods"])
def test_a_work_title_that_equals_the_title_proper_is_not_repeated(format):
    draft = Draft("a", Record("Gedichte", work_title="Gedichte"))
    assert written([draft], format).count(b"Gedichte") == 1


def test_no_drafts_make_an_empty_document():
    assert json.loads(written([], "json")) == []
    assert [len(etree.fromstring(written([], format))) for format in ("marcxml", "mods")] == [0, 0]


def test_an_unknown_format_is_refused():
    with pytest.raises(UsageError, match="not one of isbd"):
        written([], "bibtex")


@settings(derandomize=True, deadline=None, max_examples=50)
@given(AWKWARD, AWKWARD)
def test_no_text_breaks_the_structure(one, other):
    agents = [Agent(one, kind, [other]) for kind in ("person", "body", "conference")]
    record = Record(one, [other], [one], series=[one], date=other, language=one, agents=agents)
    drafts = [Draft(other, record, warnings=[one])]
    for format in ("marcxml", "mods"):
        assert len(etree.fromstring(written(drafts, format))) == 1
    (marc,) = pymarc.MARCReader(written(drafts, "marc"))
    assert len(marc["008"].data) == 40
    assert {subfield.code for subfield in marc["245"]} <= set("ab8")
    for format, start in (("pica", r"0\d\d[A-Z@] \$"), ("pica3", r"\d{4} ")):
        for profile in ("k10plus", "hebis"):
            lines = written(drafts, format, pica_profile=profile).decode().splitlines()
            assert all(re.match(start, line) and "@" not in line[4:] for line in lines)
    assert len(written(drafts, "csv").decode().splitlines()) == 2
    assert b"\x1b" not in written(drafts, "isbd")
    (line,) = written(drafts, "jsonl").decode().splitlines()
    assert Draft.from_dict(json.loads(line)) == drafts[0]
