from itertools import count, islice
from pathlib import Path

import pytest

from extractor.batch import process
from extractor.batch.workers import as_finished, in_order, job_for, local_workers
from extractor.errors import MissingPartError
from extractor.options import Options
from tests.batch.drafters import has_ended, inputs, obey, reads, until


def drafted(paths, jobs=2, seconds=60):
    with local_workers(job_for(Options(), obey, seconds), jobs) as submit:
        return list(in_order(submit, paths, 8))


def test_drafts_keep_the_order_of_their_inputs():
    paths = inputs("wait for done", "b", "c")
    with local_workers(job_for(Options(), obey), 2) as submit:

        def submit_and_release(path):
            future = submit(path)
            if path == paths[-1]:
                future.add_done_callback(lambda _: Path("done").touch())
            return future

        assert [d.source for d in in_order(submit_and_release, paths, 8)] == list(map(str, paths))


def test_a_slow_file_holds_up_no_other():
    with local_workers(job_for(Options(), obey), 2) as submit:
        drafts = as_finished(submit, inputs("wait for never", *"bcdef"), 4)
        assert [draft.record.title_proper for draft in islice(drafts, 5)] == list("bcdef")


@pytest.mark.parametrize("collect", [in_order, as_finished])
def test_only_a_few_inputs_are_taken_ahead(collect):
    (path,), taken = inputs("a"), count()
    with local_workers(job_for(Options(), obey), 1) as submit:
        next(collect(submit, (path for _ in taken), 4))
    assert next(taken) <= 4


def test_a_crash_a_bad_file_and_a_bug_each_fail_alone():
    drafts = drafted([*inputs("a", "crash", "broken", "bug", "e"), Path("gone")], jobs=1)
    codes = [draft.error and draft.error.code for draft in drafts]
    assert codes == [None, "worker-crashed", "damaged", "internal-error", None, "system-error"]
    assert "exit status 11" in drafts[1].error.message


def test_a_hang_is_ended_together_with_the_program_it_started():
    hung, after = drafted(inputs("hang", "b"), jobs=1, seconds=4)
    assert hung.error.code == "time-limit"
    assert after.record.title_proper == "b"
    until(lambda: has_ended(int(Path("program.pid").read_text())))


def test_a_missing_program_stops_the_run():
    with pytest.raises(MissingPartError, match="tesseract is not installed"):
        drafted(inputs("needs tesseract"))


def test_a_worker_is_kept_for_many_inputs_and_then_renewed(monkeypatch):
    monkeypatch.setattr(process, "INPUTS_PER_PROCESS", 2)
    drafted(inputs(*"abc"), jobs=1)
    first, second, third = (pid for _, pid, _ in reads())
    assert first == second != third
    assert has_ended(first) and has_ended(third)
