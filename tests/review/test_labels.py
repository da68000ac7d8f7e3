import json
from dataclasses import replace

import pytest

from extractor.errors import InputError
from extractor.options import Options
from extractor.pipeline import draft_record
from extractor.review.correction import Correction
from extractor.review.edits import edited
from extractor.review.labels import Selection, relabel, with_label
from extractor.sources import Label
from tests.marked import marked

PAGES = """{by Matthias Orlow}
{title OBSTBAU AM STEILHANG
Ein Leitfaden}
bearbeitet vom Stadtarchiv
Mit Bildern
{place Leipzig Kranich}
{date 2020}
--- imprint
Neudruck in Bern
1998"""


class Work:
    def __init__(self):
        self.matter = marked(PAGES)
        self.correction = Correction.of(draft_record(self.matter, "book", Options()))

    @property
    def record(self):
        return self.correction.record

    def select(self, text, label, page=1, extend=False):
        page = self.matter.sources[page - 1].page
        words = [
            (i, j)
            for i, line in enumerate(page.lines)
            for j, word in enumerate(line.words)
            if word.text in text.split()
        ]
        return Selection(page, words, label, extend)

    def label(self, *arguments, **more):
        selection = self.select(*arguments, **more)
        self.correction, self.matter = relabel(self.correction, self.matter, selection, Options())

    def type(self, **elements):
        self.correction = edited(self.correction, replace(self.record, **elements), ())


@pytest.fixture
def work():
    return Work()


def test_words_leave_their_element_and_are_transcribed_anew(work):
    work.label("Ein Leitfaden", Label.SUBTITLE)
    assert work.record.title_proper == "Obstbau am Steilhang"
    assert work.record.other_title_information == ["ein Leitfaden"]
    assert work.correction.edited == []


def test_a_line_is_parted_and_the_stand_in_goes(work):
    assert work.record.publishers == ["[Verlag nicht ermittelbar]"]
    work.label("Kranich", Label.PUBLISHER)
    assert (work.record.places, work.record.publishers) == (["Leipzig"], ["Kranich"])
    evidence = next(e for e in work.correction.draft().evidence if e.element == "publishers")
    assert (evidence.printed, evidence.page, len(evidence.boxes)) == ("Kranich", 1, 1)


def test_other_edits_stay(work):
    work.type(edition="Zweite Auflage", responsibility=["Matthias Orlov"])
    work.label("Kranich", Label.PUBLISHER)
    assert (work.record.edition, work.record.responsibility) == (
        "Zweite Auflage",
        ["Matthias Orlov"],
    )
    assert work.record.first_creator == "Orlov, Matthias"


def test_words_given_to_a_single_element_replace_even_an_edit(work):
    work.type(title_proper="Falsch")
    work.label("OBSTBAU", Label.TITLE)
    assert work.record.title_proper == "Obstbau"


def test_words_can_be_added_to_a_value_or_taken_out_of_any(work):
    work.label("Ein Leitfaden", None)
    assert work.record.other_title_information == []
    work.label("Bildern", Label.TITLE, extend=True)
    assert work.record.title_proper == "Obstbau am Steilhang Bildern"


def test_words_taken_from_the_middle_leave_one_value(work):
    matter, _ = with_label(work.matter, work.select("AM", None))
    [title] = matter.title_source.labelled(Label.TITLE)
    assert title.printed.split("\n") == ["OBSTBAU", "STEILHANG", "Ein Leitfaden"]


def test_the_cataloguer_overrules_what_the_rules_make_of_the_wording(work):
    work.label("bearbeitet vom Stadtarchiv", Label.SUBTITLE)
    assert "bearbeitet vom Stadtarchiv" in work.record.other_title_information
    assert work.record.responsibility == ["Matthias Orlow"]


def test_the_cataloguer_overrules_the_order_of_sources(work):
    work.label("Bern", Label.PLACE, page=2)
    work.label("1998", Label.DATE, page=2)
    assert (work.record.places[-1], work.record.date) == ("Bern", "1998")
    dates = [e for e in work.correction.draft().evidence if e.element == "date"]
    assert [(e.value, e.page) for e in dates] == [("1998", 2)]


def test_words_entered_against_the_rules_can_be_given_away_again(work):
    work.label("1998", Label.DATE, page=2)
    work.label("Bern", Label.PLACE, page=2)
    work.correction = Correction.from_dict(json.loads(json.dumps(work.correction.to_dict())))
    work.label("Bern 1998", None, page=2)
    assert (work.record.places, work.record.date) == (["Leipzig Kranich"], "2020")


def test_a_word_that_is_not_there_is_refused(work):
    selection = Selection(work.matter.title_source.page, [(0, -1)], Label.TITLE)
    with pytest.raises(InputError, match="has no word"):
        with_label(work.matter, selection)
