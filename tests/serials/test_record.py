from itertools import permutations

from extractor.record import Agent, Draft, EarlierTitle, Link, Record
from extractor.rules.serials.record import Knowledge, serial_drafts


def issue(numbering, title="Moor und Heide", review=(), **elements):
    record = Record(title, numbering=numbering, mode_of_issuance="serial", **elements)
    return Draft(f"{numbering}.pdf", record, review=list(review))


def volume(number, title="Moor und Heide", **elements):
    year = 1970 + number
    return issue(f"Band {number} ({year})", title, date=str(year), **elements)


def records(*issues, language="ger", **known):
    return [draft.record for draft in serial_drafts(issues, Knowledge(**known), language)]


def test_the_latest_issue_describes_the_whole_in_any_order():
    issues = [volume(1, "Moore und Heiden"), volume(2, "Moore und Heiden"), volume(3)]
    for order in permutations(issues):
        (record,) = records(*order)
        assert record.title_proper == "Moor und Heide"
        assert (record.numbering, record.date) == ("Band 1 (1971)-", "1971-")
        assert record.earlier_titles == [
            EarlierTitle("Moore und Heiden", "Band 1 (1971)-Band 2 (1972)")
        ]


def test_the_issues_are_left_as_they_were():
    issues = [volume(1, isbn=["978-3-16-148410-0"]), volume(2, isbn=["978-3-16-148410-0"])]
    before = [draft.to_dict() for draft in issues]
    assert records(*issues)[0].isbn == []
    assert [draft.to_dict() for draft in issues] == before


def test_months_and_restarting_numbers_give_the_order():
    numbers = ["Heft 1 (Mai 1981)", "Heft 2 (Oktober 1980)", "Heft 1 (Mai 1980)"]
    (record,) = records(*map(issue, numbers), ceased=True)
    assert record.numbering == (
        "1980, Heft 1 (Mai 1980)-1981, Heft 1 (Mai 1981) ; damit Erscheinen eingestellt"
    )
    assert record.date == "[1980-1981]"


def test_an_issue_without_a_year_is_placed_by_its_count():
    (record,) = records(issue("Band 9"), volume(1), volume(4), closed=True)
    assert record.numbering == "Band 1 (1971)-Band 9"


def test_an_unseen_start_is_marked():
    assert records(volume(4), volume(5))[0].numbering == "Band 4 (1974) [?]-"
    assert records(volume(4), volume(5), first_known=True)[0].numbering == "Band 4 (1974)-"


def test_a_start_that_the_numbering_cannot_show_is_flagged():
    (draft,) = serial_drafts([issue("2003"), issue("2004")], Knowledge())
    assert (draft.record.numbering, draft.review) == ("2003-", ["numbering"])


def test_an_unknown_end_of_an_earlier_title():
    (record,) = records(volume(1, "Moor & Heide"), volume(7))
    assert record.earlier_titles == [EarlierTitle("Moor & Heide", "Band 1 (1971)-[?]")]


def test_a_major_change_splits_the_run_into_linked_records():
    issues = [volume(1), volume(2), volume(3, "Naturschutz heute"), volume(4, "Naturschutz heute")]
    old, new = serial_drafts(issues, Knowledge(ceased=True))
    assert (old.record.numbering, old.record.date) == ("Band 1 (1971)-Band 2 (1972)", "1971-1972")
    assert new.record.numbering == "Band 3 (1973)-Band 4 (1974) ; damit Erscheinen eingestellt"
    assert old.record.links == [Link("continued by", "Naturschutz heute")]
    assert new.record.links == [Link("continues", "Moor und Heide")]
    assert [e.rules for e in new.evidence if e.element == "links"] == [["2.3.2.13.1 a)"]]


def test_a_split_on_a_doubtful_title_is_flagged():
    _, new = serial_drafts([volume(1), volume(2, "Preis", review=["title_proper"])], Knowledge())
    assert "links" in new.review


def test_a_title_that_lasts_under_a_year_makes_no_new_record():
    titles = {"Januar": "Der Bote", "Februar": "Der Festbote", "März": "Der Bote"}
    (record,) = records(*(issue(f"{month} 1990", title) for month, title in titles.items()))
    assert record.earlier_titles == [EarlierTitle("Der Festbote", "Februar 1990")]


def test_alternating_titles_make_one_record_unless_each_has_an_issn():
    titles = ["Kalender", "Almanach"] * 2 + ["Kalender"]
    (record,) = records(*(volume(n, title) for n, title in enumerate(titles, 1)))
    assert record.earlier_titles == [EarlierTitle("Almanach", "teils")]
    assert len(records(*(volume(n, t, issn=[t]) for n, t in enumerate(titles, 1)))) == 5


def test_another_body_makes_its_report_another_serial():
    bodies = ["Museum Aalen", "Galerie Aalen"]
    agents = [[Agent(body, "body", ["isb"])] for body in bodies]
    assert len(records(*(volume(n, "Jahresbericht", agents=a) for n, a in enumerate(agents)))) == 2
    assert len(records(*(volume(n, agents=a) for n, a in enumerate(agents)))) == 1


def test_changed_elements_make_notes():
    old = volume(
        1,
        other_title_information=["Blätter für Torfkunde"],
        responsibility=["herausgegeben von Eva Roth"],
        places=["Kiel"],
        publishers=["Kranich"],
        series=["Nordische Hefte ; 4"],
    )
    new = volume(2, edition="Ausgabe Nord", places=["Ulm"], publishers=["Reiher"])
    (record,) = records(old, new)
    assert record.notes == [
        "Titelzusatz bis 1971: Blätter für Torfkunde",
        "Herausgeber Band 1 (1971): Eva Roth",
        "Früher ohne den Ausgabevermerk Ausgabe Nord",
        "Erscheinungsvermerk 1971: Kiel : Kranich",
        "Gesamttitel anfangs: Nordische Hefte",
    ]
    assert record.variant_titles == ["Blätter für Torfkunde"]
    french = records(old, new, language="fre")[0].notes[0]
    assert french == "Complément du titre jusqu'en 1971: Blätter für Torfkunde"


def test_constant_change_makes_one_note():
    names = ["Kranich", "Reiher", "Storch", "Amsel"]
    issues = [volume(n, publishers=[x], other_title_information=[x]) for n, x in enumerate(names)]
    assert records(*issues)[0].notes == [
        "Titelzusatz wechselt",
        "Erscheinungsvermerk 1970: Kranich",
        "Wechselnde Verlage",
    ]


def test_an_imprint_that_the_latest_issue_lacks_is_kept_and_flagged():
    issues = [
        volume(1, publishers=["Kranich"]),
        volume(2, publishers=["[Verlag nicht ermittelbar]"]),
    ]
    (draft,) = serial_drafts(issues, Knowledge())
    assert (draft.record.publishers, draft.record.notes) == (["Kranich"], [])
    assert draft.review == ["publishers"]
