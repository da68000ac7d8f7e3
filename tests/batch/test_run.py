import io
import json
import os
import secrets
import sys
from pathlib import Path

import pytest

from extractor.batch.folder import source_path
from extractor.batch.progress import Progress
from extractor.errors import UsageError
from extractor.formats.drafts import read_drafts
from extractor.options import Options
from tests.batch.drafters import batch, has_ended, inputs, names_read, reads, start_batch, until


def titles(out="out"):
    drafts = read_drafts(Path(out, "drafts.jsonl"))
    return [draft.record.title_proper if draft.record else draft.error.code for draft in drafts]


def test_files_and_summary():
    inputs("check date", "broken", "sure", "check date places", "check title_proper")
    told = batch(formats=("marcxml", "csv"), jobs=2)
    assert "in/2.txt: the file is damaged [damaged]" in told
    assert titles()[:3] == ["check date", "damaged", "sure"]
    assert Path("out/drafts.marc.xml").read_text().count("<record") == 4
    assert Path("out/drafts.csv").read_text().count("\n") == 6
    assert Path("out/summary.txt").read_text().splitlines() == [
        "Inputs: 5",
        "Drafted: 4",
        "To review: 3",
        "  date: 2",
        "  places: 1",
        "  title proper: 1",
        "Failed: 1",
        "  damaged: 1",
        "",
        "Failures",
        "  in/2.txt: the file is damaged [damaged]",
        "",
        "To review, the most doubtful first",
        "  in/5.txt: title proper",
        "  in/4.txt: date, places",
        "  in/1.txt: date",
    ]


def test_only_changed_and_new_inputs_are_read_and_no_format_goes_stale():
    first, second, _ = inputs("a", "b", "c")
    batch(formats=("pica",))
    names_read()
    first.unlink()
    second.write_text("changed")
    Path("in/0.txt").write_text("new")
    assert "1 of 3 inputs are done" in batch()
    assert names_read() == ["0.txt", "2.txt"]
    assert titles() == ["new", "changed", "c"]
    assert "$achanged" in Path("out/drafts.pp").read_text()


def test_other_options_or_another_model_draft_everything_again():
    inputs("a")
    Path("model").mkdir()
    for weights, year, expected in [("1", 2020, 1), ("1", 2020, 0), ("1", 2021, 1), ("2", 2021, 1)]:
        Path("model/weights").write_text(weights)
        batch(options=Options(year=year, model=Path("model")))
        assert len(names_read()) == expected


def test_a_crash_is_tried_again_by_itself_and_a_bad_file_on_request():
    inputs("crash", "broken", "c")
    batch()
    names_read()
    batch()
    assert set(names_read()) == {"1.txt"}
    batch(retry_failed=True)
    assert set(names_read()) == {"1.txt", "2.txt"}


def test_a_killed_run_keeps_others_out_leaves_no_worker_and_resumes():
    inputs("a", "b", "wait for go", "d")
    with start_batch() as run:
        try:
            until(lambda: len(reads()) == 3)
            with pytest.raises(UsageError, match="another batch is running in out"):
                batch()
        finally:
            run.kill()
    until(lambda: has_ended(reads()[0][1]))
    names_read()
    Path("go").touch()
    batch()
    assert names_read() == ["3.txt", "4.txt"]
    assert titles() == ["a", "b", "wait for go", "d"]


def test_a_full_disk_stops_the_run_and_loses_nothing():
    texts = [secrets.token_hex(2000) for _ in range(30)]  # random, so that they do not compress
    inputs(*texts)
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (150_000, 150_000))"
    _, told = start_batch(limit).communicate()
    assert "cannot-write: cannot write to out" in told
    assert not Path("out/drafts.jsonl").exists()
    names_read()
    batch()
    assert 0 < len(names_read()) < 30
    assert titles() == texts


@pytest.mark.parametrize("kept", [0, 50, 6000, -9])
def test_files_that_were_cut_short_are_made_again(kept):
    inputs("a", "b")
    batch()
    for path in Path("out").iterdir():
        path.write_bytes(path.read_bytes()[:kept])
    batch()
    assert titles() == ["a", "b"]


@pytest.mark.parametrize("out", ["in", "in/results"])
def test_results_among_the_inputs_are_no_inputs(out):
    inputs("a")
    batch(out, formats=("isbd",))
    batch(out)
    assert titles(out) == ["a"]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_source_is_found_again_from_elsewhere_even_if_its_name_is_not_utf8(tmp_path, monkeypatch):
    Path("in").mkdir()
    Path(os.fsdecode(b"in/M\xfcller.txt")).write_text("check date")
    batch(formats=("csv", "mods", "marc", "isbd"))
    monkeypatch.chdir("/")
    (draft,) = read_drafts(tmp_path / "out/drafts.jsonl")
    assert source_path(tmp_path / "out", draft.source).read_text() == "check date"


def test_a_newer_folder_is_refused():
    inputs("a")
    Path("out").mkdir()
    Path("out/batch.json").write_text(json.dumps({"version": 2}))
    with pytest.raises(UsageError, match="upgrade Titelblatt"):
        batch()


def test_a_file_of_the_user_is_not_overwritten():
    inputs("a")
    Path("out").mkdir()
    Path("out/drafts.csv").write_text("mine")
    with pytest.raises(UsageError, match="was not written by a batch"):
        batch()


def test_an_emptied_input_folder_does_not_empty_the_results():
    (path,) = inputs("a")
    batch()
    path.unlink()
    with pytest.raises(UsageError, match="no files"):
        batch()
    assert titles() == ["a"]


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_with_an_estimate_shows_on_a_terminal_only(terminal, monkeypatch):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    progress = Progress(stream)
    progress.begin(100, 38)
    for now in (50.0, 53.0):
        with monkeypatch.context() as patch:
            patch.setattr("time.monotonic", lambda now=now: now)
            progress.advance()
    assert ("40 of 100 (40 %), about 0:03:00 left" in stream.getvalue()) == terminal
