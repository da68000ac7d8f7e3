"""`titelblatt batch` with the real pipeline."""

from pathlib import Path

from extractor.cli import main
from extractor.formats.drafts import read_drafts

PAGE = "Lea Tamm\n\nKiesbänke der Isar\n\nVerlag Alpstein\nMünchen 2018\n"


def test_folders_and_a_list_make_one_draft_per_input(capfd):
    Path("in/deep").mkdir(parents=True)
    for name in ("in/10.txt", "in/2.txt", "in/deep/1.txt", "other.txt"):
        Path(name).write_text(PAGE, encoding="utf-8")
    Path("list").write_text("other.txt\nin/2.txt\ngone.pdf\n")
    options = ["--out", "out", "--format", "marc", "--isil", "DE-1", "--jobs", "1"]

    assert main(["batch", "in", "--list", "list", *options]) == 1

    drafts = list(read_drafts(Path("out/drafts.jsonl")))
    sources = ["in/2.txt", "in/10.txt", "in/deep/1.txt", "other.txt", "gone.pdf"]
    assert [draft.source for draft in drafts] == sources
    assert (drafts[0].record.date, drafts[-1].error.code) == ("2018", "not-found")
    assert Path("out/drafts.mrc").read_bytes().count(b"\x1faDE-1\x1fbger") == 4
    printed, told = capfd.readouterr()
    assert printed == ""
    assert "4 drafted" in told and "1 failed" in told


def test_without_inputs_nothing_is_written(capsys):
    assert main(["batch", "--out", "out"]) == 2
    assert "name files or folders" in capsys.readouterr().err
    assert not Path("out").exists()
