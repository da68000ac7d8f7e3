import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace

import pytest

from extractor.errors import TitelblattError
from extractor.record import Draft, Failure
from extractor.review import store as store_module
from extractor.review.correction import Correction
from extractor.review.intake import add_batch
from extractor.review.store import DATABASE, Store, accepted_drafts
from tests.marked import marked
from tests.review.samples import batch, draft, item

ALL = ["waiting", "open", "accepted", "failed"]


@pytest.fixture
def store(tmp_path):
    return Store(tmp_path / "data #1?")


def added(store, **fields):
    store.add([new := item(**fields)])
    return new


def retitled(old, title):
    return replace(old, correction=Correction.of(draft(title)))


def code_of(step):
    with pytest.raises(TitelblattError) as raised:
        step()
    return raised.value.code


def test_a_change_based_on_an_old_revision_is_refused(store):
    first = added(store)
    saved = store.save(retitled(first, "Weinbau"))
    assert code_of(lambda: store.save(retitled(first, "Ackerbau"))) == "conflict"
    assert code_of(lambda: store.undo(first.id, first.revision)) == "conflict"
    assert code_of(lambda: store.remove(first.id, first.revision)) == "conflict"
    assert Store(store.folder).get(first.id) == saved


def test_undo_goes_back_step_by_step_with_the_pages(store, monkeypatch):
    monkeypatch.setattr(store_module, "UNDO_STEPS", 2)
    now = added(store)
    store.attach_pages(now.id, marked("{title Eins}"), 1)
    for title, pages in [("Eins", None), ("Zwei", marked("{title Zwei}")), ("Drei", None)]:
        now = store.save(retitled(now, title), pages)
    for title in ("Zwei", "Eins"):
        now = store.undo(now.id, now.revision)
        assert now.draft.record.title_proper == title
        assert store.front_matter(now.id).title_source.page.text == title
    assert code_of(lambda: store.undo(now.id, now.revision)) == "nothing-to-undo"


def test_a_newer_store_is_refused_and_left_alone(store):
    with closing(sqlite3.connect(store.folder / DATABASE)) as db:
        db.execute("PRAGMA user_version = 2")
    before = (store.folder / DATABASE).read_bytes()
    assert code_of(lambda: Store(store.folder)) == "store-version"
    assert code_of(lambda: list(accepted_drafts(store.folder))) == "store-version"
    assert (store.folder / DATABASE).read_bytes() == before


def test_what_is_no_store_is_named(tmp_path):
    assert code_of(lambda: list(accepted_drafts(tmp_path))) == "no-store"
    assert list(tmp_path.iterdir()) == []
    (tmp_path / DATABASE).write_text("not a database, although it has the name of one")
    assert code_of(lambda: Store(tmp_path)) == "bad-store"
    assert code_of(lambda: Store(tmp_path / DATABASE)) == "bad-store"


def test_training_gets_the_accepted_records_with_their_pages(store, tmp_path):
    (file := tmp_path / "unseen.txt").write_text("Ungesehen")
    added(store, title="Offen")
    store.save(replace(added(store), status="accepted"), matter := marked("{title Obstbau}"))
    for path in (file, tmp_path / "gone.txt"):
        store.save(replace(added(store, title=path.stem, path=path), status="accepted"))
    seen, unseen = accepted_drafts(store.folder)
    assert seen["record"]["title_proper"] == "Obstbau"
    assert seen["pages"] == [matter.title_source.page.to_dict()]
    assert (unseen["source"], unseen["pages"]) == (str(file), [])


def test_training_needs_no_web_framework():
    program = "import sys, extractor.review.store; sys.exit('fastapi' in sys.modules)"
    subprocess.run([sys.executable, "-c", program], check=True)


def test_a_batch_is_queued_least_sure_first_behind_the_uploads(store, tmp_path):
    drafts = [
        Draft("empty.pdf", error=Failure("empty-file", "the file is empty")),
        draft(source="sure.pdf", confidence=0.99),
        draft(source="fairly-\udcfcure.pdf", confidence=0.9),
        draft(source="date.pdf", review=["date"]),
        draft(source="title.pdf", review=["title_proper"]),
    ]
    add_batch(store, batch(tmp_path / "out", *drafts))
    added(store)
    queue = store.summaries(ALL)
    assert [entry.name for entry in queue] == [
        *("obstbau.txt", "title.pdf", "date.pdf", "fairly-\ufffdure.pdf", "sure.pdf", "empty.pdf")
    ]
    assert store.get(queue[3].id).path == tmp_path / "fairly-\udcfcure.pdf"
    assert queue[-1].error.code == "empty-file"


def test_opening_a_batch_again_keeps_the_work_done(store, tmp_path):
    names = ["edited", "removed", "untouched"]
    add_batch(store, batch(tmp_path / "out", *(draft("Alt", name) for name in names)))
    edited, removed, _ = store.summaries(ALL)
    store.save(retitled(store.get(edited.id), "Von Hand"))
    store.remove(removed.id, removed.revision)
    add_batch(store, batch(tmp_path / "out", *(draft("Neu", name) for name in [*names, "more"])))
    titles = {entry.name: entry.title for entry in store.summaries(ALL)}
    assert titles == {"edited": "Von Hand", "untouched": "Neu", "more": "Neu"}
