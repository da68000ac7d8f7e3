import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from extractor.options import Options
from extractor.rules import transcribe
from extractor.sources import FrontMatter, Label, PageKind
from tests.rules.elements.drafts import BOOK, draft, front_matter, record


def test_evidence_names_print_place_confidence_and_rules():
    page = "{title DAS JAHR DER|KRANICHE.}"
    span = front_matter(page).title_source.spans[0]
    found = draft(page, {span.printed: 0.8})
    evidence = next(e for e in found.evidence if e.element == "title_proper")
    assert (evidence.value, evidence.printed) == ("Das Jahr der Kraniche", span.printed)
    assert (evidence.page, evidence.boxes, evidence.confidence) == (1, span.boxes, 0.8)
    assert evidence.rules == ["2.3.2.7", "1.7.3", "A.4"]


def test_a_plain_book_is_not_flagged():
    found = draft(f"{BOOK}|--- imprint|{{copyright © 2020}}")
    assert (found.review, found.warnings, found.title_page) == ([], [], 1)
    assert found.record.language == "ger"


def test_without_a_title_page_nothing_is_made_up():
    pages = FrontMatter(front_matter("--- dedication|Meinen Eltern").sources, ("page 2 is torn",))
    found = transcribe(pages, "test", Options())
    assert (found.record.title_proper, found.record.places, found.title_page) == (None, [], None)
    assert found.warnings == ["page 2 is torn", "no title page was found"]


def test_a_page_without_a_title_yields_none_unless_it_is_known_to_be_the_source():
    text = "Allen Bürgern dieser Stadt sei hiermit kundgetan, dass der Markt verlegt wird"
    assert draft(text).warnings == ["the title page shows no title"]
    found = draft(text, title_page=1)
    assert found.record.title_proper.startswith("Allen Bürgern dieser Stadt")
    assert "title_proper" in found.review


def test_a_weak_span_on_a_verso_is_left_out():
    page = "{title Salz und Silber}|--- imprint|{series Satz und Umbruch}"
    assert record(page).series == ["Satz und Umbruch"]
    assert record(page, {"Satz und Umbruch": 0.3}).series == []


def test_a_print_before_1830_keeps_its_case_and_its_slashes():
    found = record("{title Neue Zeitung/ Von Dem Grossen Wasser.}¶{date 1651}")
    assert found.title_proper == "Neue Zeitung/ Von Dem Grossen Wasser"


@pytest.mark.parametrize(
    ("page", "mode"),
    [
        ("{title Salz und Silber}", "single unit"),
        ("{title Salz und Silber}¶{numbering Band 2}", "multipart"),
        ("{title Salz und Silber}¶{numbering Heft 2/1999}", "serial"),
        ("{title Jahrbuch für Moorkunde}¶{numbering Band 2}", "serial"),
        ("{title Geschäftsbericht 2019}", "serial"),
        ("{title Baurecht}¶Loseblattsammlung", "integrating"),
    ],
)
def test_mode_of_issuance(page, mode):
    assert record(page).mode_of_issuance == mode


def test_the_language_of_a_translation_s_original():
    found = record(f"{BOOK}¶{{by Aus dem Schwedischen von Ulla Koch}}")
    assert (found.language, found.original_language) == ("ger", "swe")


@pytest.mark.parametrize(
    ("page", "element"),
    [
        ("{title Sonate für Harfe}", "work_title"),
        ("{title Bundesjagdgesetz}", "work_title"),
        ("{title Junge Bühne}¶{subtitle Beilage zur Abendpost}", "links"),
        ("{title Die Gerber}¶{edition Faksimile der Ausgabe 1764}", "notes"),
    ],
)
def test_a_rule_that_needs_outside_knowledge_raises_a_flag(page, element):
    assert element in draft(page).review


SCRAPS = "von|und|Auflage|Reihe B|oder|1999|–|:|(|©|Verlag|Die|Katja Stoll|Kants|§|3.|/|,|.|ß|Köln"
TEXT = st.lists(st.sampled_from(SCRAPS.split("|")), min_size=1, max_size=3).map(" ".join)
LINES = st.lists(TEXT, min_size=1, max_size=3).map("|".join)
SPAN = st.builds("{{{} {}}}".format, st.sampled_from(Label), LINES)
PAGE = st.lists(SPAN, max_size=7).map("|".join)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(PAGE, st.sampled_from(PageKind), PAGE, st.sampled_from([None, "serial", "old-print"]))
def test_any_labelling_gives_a_draft_whose_values_have_evidence(title, kind, other, mode):
    kind = PageKind.IMPRINT if kind is PageKind.TITLE else kind
    found = draft(f"--- title|{title}|--- {kind}|{other}", mode=mode)
    shown = {(evidence.element, evidence.value) for evidence in found.evidence}
    for element in ("responsibility", "other_title_information", "places", "publishers", "series"):
        for value in getattr(found.record, element):
            assert value == value.strip() != ""
            assert (element, value) in shown
