from dataclasses import replace

import pytest

from extractor.errors import InputError
from extractor.record import Agent, Record, Thesis
from extractor.review.correction import EDIT_KEPT, ELEMENTS, WRONG_NUMBER, Correction
from extractor.review.edits import edited, tidy
from tests.review.samples import draft


def typed(correction, checked=(), **elements):
    return edited(correction, replace(correction.record, **elements), checked)


def grounds(correction, element):
    return [(e.value, e.printed) for e in correction.draft().evidence if e.element == element]


def test_an_edit_or_a_check_clears_only_its_own_flag():
    start = Correction.of(draft(date="2002", places=["Bern"], review=["places", "date", "series"]))
    after = typed(start, ["places"], date="2020")
    assert after.draft().review == ["series"]
    assert after.edited == ["date"]
    assert after.draft(accepted=True).review == []


def test_a_mended_value_keeps_its_printed_form_and_a_new_one_has_none():
    start = Correction.of(draft(places=["Leipzg", "Bern"]))
    after = typed(start, places=["Wien", "Bern", "Leipzig"])
    assert grounds(after, "places") == [("Bern", "BERN"), ("Leipzig", "LEIPZG")]


def test_the_printed_form_returns_when_an_emptied_value_is_typed_anew():
    emptied = typed(Correction.of(draft("Obftbau")), title_proper="")
    assert grounds(emptied, "title_proper") == []
    assert grounds(typed(emptied, title_proper="O"), "title_proper") == [("O", "OBFTBAU")]


def test_a_mistyped_isbn_is_flagged_until_it_is_right():
    wrong = typed(Correction.of(draft()), isbn=["978-3-16-148410-1"])
    assert wrong.draft().review == ["isbn"]
    assert WRONG_NUMBER in [e.doubt for e in wrong.draft().evidence]
    assert typed(wrong, isbn=["978-3-16-148410-0"]).draft().review == []


def test_values_are_tidied():
    record = Record(
        title_proper=" A\u0308pfel\nund \x1fBirnen ",
        edition=" ",
        places=["", "Bern"],
        further_titles=["", "Quitten", "Mispeln"],
        further_responsibility=["von niemandem", "von Ida Roth"],
        agents=[Agent("")],
        thesis=Thesis("", "", ""),
    )
    assert tidy(record) == Record(
        title_proper="Äpfel und Birnen",
        places=["Bern"],
        further_titles=["Quitten", "Mispeln"],
        further_responsibility=["von Ida Roth", ""],
    )


def test_a_language_must_be_a_code():
    with pytest.raises(InputError, match="no language code"):
        typed(Correction.of(draft()), language="deutsch")


@pytest.fixture
def by_orlow():
    agents = [Agent("Orlov, Matthias", roles=["aut"])]
    return Correction.of(
        draft(responsibility=["von Matthias Orlov"], agents=agents, first_creator="Orlov, Matthias")
    )


def test_agents_follow_a_mended_statement(by_orlow):
    after = typed(by_orlow, responsibility=["von Matthias Orlow"])
    assert after.record.agents == [Agent("Orlow, Matthias", roles=["aut"])]
    assert after.record.first_creator == "Orlow, Matthias"
    assert after.edited == ["responsibility"]


def test_edited_agents_stay_and_the_first_creator_follows_them(by_orlow):
    own = [Agent("Orlov, Matvej", roles=["aut"])]
    after = typed(typed(by_orlow, agents=own), responsibility=["von Matthias Orlow"])
    assert after.record.agents == own
    assert after.record.first_creator == "Orlov, Matvej"


def test_a_new_proposal_replaces_what_was_not_edited_and_flags_what_was():
    mine = typed(Correction.of(draft("Obftbau", date="2002")), title_proper="Obstbau")
    after = mine.with_proposal(draft("Weinbau", date="2020"), ELEMENTS)
    assert (after.record.title_proper, after.record.date) == ("Obstbau", "2020")
    assert after.draft().review == ["title_proper"]
    assert EDIT_KEPT in [e.doubt for e in after.draft().evidence]
    assert typed(after, ["title_proper"]).draft().review == []


def test_lists_are_merged_value_by_value():
    start = Correction.of(draft(places=["Bern", "Kranich", "Tel."]))
    mine = typed(start, places=["Bern", "Kranich", "Wien"])
    after = mine.with_proposal(draft(places=["Basel", "Bern", "Tel."]), ["places"])
    assert after.record.places == ["Basel", "Bern", "Wien"]


def test_a_check_holds_only_for_the_value_that_was_checked():
    flags = ["title_proper", "date"]
    checked = typed(Correction.of(draft(date="2002", review=flags)), flags)
    after = checked.with_proposal(draft(date="2020", review=flags), ELEMENTS)
    assert after.draft().review == ["date"]
