"""What users stored with each released format version still opens. Never rewrite `stored/`."""

import json
import shutil
from pathlib import Path

import pytest

from extractor.batch.folder import check_usable, source_path
from extractor.formats.drafts import read_drafts
from extractor.options import Options
from extractor.pipeline import draft_file
from extractor.review.store import accepted_drafts
from extractor.settings import load_settings
from extractor.training.markup import read_markup


@pytest.fixture(params=sorted((Path(__file__).parent / "stored").iterdir()), ids=lambda p: p.name)
def stored(request, tmp_path):
    return shutil.copytree(request.param, tmp_path / "stored")


def test_drafts_keep_every_value(stored):
    path = stored / "batch" / "drafts.jsonl"
    lines = map(json.loads, path.read_text(encoding="utf-8").splitlines())
    for draft, line in zip(read_drafts(path), lines, strict=True):
        assert draft.to_dict()["record"].items() >= line["record"].items()
        assert len(draft.evidence) == len(line["evidence"])


def test_a_batch_folder_is_recognised(stored):
    check_usable(stored / "batch")
    assert source_path(stored / "batch", "a.pdf") == Path("/scans/a.pdf")


def test_the_review_store_keeps_corrections_and_pages(stored):
    [draft] = accepted_drafts(stored / "review")
    assert draft["record"]["places"] == ["Aurich (Ostfriesland)"]
    assert draft["pages"][0]["lines"][0]["words"][1]["text"] == "Torfstechen"


def test_settings_and_training_pages(stored):
    assert load_settings(stored / "titelblatt.toml").isil == "DE-0000"
    assert [len(sheet.rows) for sheet in read_markup(stored / "pages.txt")[0].sheets] == [6, 4]


def test_a_trained_model_still_drafts(stored):
    page = stored / "page.txt"
    page.write_text("Vom Torfstechen\n\nvon Gesa Brand\n\nLeipzig\nVerlag von Emil Roth\n1924")
    record = draft_file(page, Options(model=stored / "model")).record
    assert (record.title_proper, record.places, record.date) == (
        "Vom Torfstechen",
        ["Leipzig"],
        "1924",
    )
