"""The shipped model on pages that are not in its training data."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import extractor
from extractor.errors import InputError
from extractor.options import Options
from extractor.pipeline import draft_record, find_sources
from extractor.sources import Label
from extractor.training.corpora.corrected import StoredPages
from tests.marked import marked

BOOK = """--- cover-sheet
[14 left @10] Dokumentenserver der Hochschulbibliothek
[9 @30] Empfohlene Zitierung: Oswald, Britta (2015): Brunnen im Karst. Bamberg.
Nutzungsbedingungen: Dieser Text wird unter einer CC BY Lizenz zur Verfügung gestellt.
Terms of use: This document is made available under a CC BY licence.
--- half-title
[14 @25] Brunnen im Karst
--- blank
--- title
[14 @15] Britta Oswald
[26 bold @30] Brunnen im Karst

[14] Wasserversorgung auf der Fränkischen Alb
[11 @88] Rotmain Verlag
--- imprint
[8 left @75] © 2015 Rotmain Verlag, Bamberg
Alle Rechte vorbehalten
Druck: Offizin Keil, Coburg
ISBN 978-3-16-148410-0
--- dedication
[11 italic @30] Meinen Eltern gewidmet
--- contents
[14 left @10] Inhalt
[10] Vorwort || 7
Der Karst || 11
Hülen und Zisternen || 43
Literatur || 201
"""


def tagged(markup, **options):
    pages = [source.page for source in marked(markup, "pdf").sources]
    return find_sources(StoredPages(pages), Options(**options))


def test_the_sources_are_told_apart():
    kinds = [source.kind for source in tagged(BOOK).sources]
    assert kinds == [source.kind for source in marked(BOOK).sources]


def test_the_verso_completes_the_title_page_with_evidence():
    draft = draft_record(tagged(BOOK), "book", Options())
    place = next(evidence for evidence in draft.evidence if evidence.element == "places")

    assert (draft.title_page, draft.record.title_proper) == (4, "Brunnen im Karst")
    assert (draft.record.places, draft.record.date) == (["Bamberg"], "[2015]")
    assert (place.page, place.printed, len(place.boxes)) == (5, "Bamberg", 1)
    assert "title_proper" not in draft.review


def test_a_named_title_page_wins():
    assert tagged(BOOK, title_page=2).title_source.page.number == 2
    with pytest.raises(InputError, match="only 7"):
        tagged(BOOK, title_page=9)


def test_the_largest_line_need_not_be_the_title():
    source = tagged(
        "[24 bold @8] Universität Rostock\n[20 @25] Bachelorarbeit\n"
        "[15 bold @40] Messung der Eisdicke mit\nakustischen Verfahren\n"
        "[11 @60] vorgelegt von\nJannik Prahl\n[10 @75] Betreuer: Prof. Dr. Uwe Lassen"
    ).title_source

    assert [s.printed for s in source.labelled(Label.TITLE)] == [
        "Messung der Eisdicke mit\nakustischen Verfahren"
    ]
    assert [s.printed for s in source.labelled(Label.RESPONSIBILITY)] == [
        "vorgelegt von\nJannik Prahl"
    ]


def test_one_line_holds_several_elements():
    record = extractor.extract_text(
        "Die Kunst des Glockengusses\n\nvon Emil Hartung\n\nVerlag von Otto Reinecke, Kassel 1921"
    ).record
    assert (record.publishers, record.places, record.date) == (
        ["Verlag von Otto Reinecke"],
        ["Kassel"],
        "1921",
    )


def test_an_expected_element_that_is_missing_is_flagged():
    draft = extractor.extract_text("Die Kunst des Glockengusses\n\nvon Emil Hartung")
    assert draft.record.date is None
    assert "date" in draft.review


def test_an_empty_page_yields_no_title_and_a_warning():
    draft = extractor.extract_text(" \n")
    assert draft.record.title_proper is None
    assert draft.warnings and "title_proper" in draft.review


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.text(st.sampled_from("Aaäß1. ,:/·©-\n\f{(„V") | st.characters(), max_size=80))
def test_any_text_gives_a_draft_with_sound_evidence(text):
    for evidence in extractor.extract_text(text).evidence:
        assert 0 <= evidence.confidence <= 1
        assert all(0 <= edge <= 1 for box in evidence.boxes for edge in box)
