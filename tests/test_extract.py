import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import extractor
from extractor.cli import main

EXAMPLES = Path(__file__).parent.parent / "examples"


def drafts_in(text):
    return {Path(draft["source"]).name: draft for draft in map(json.loads, text.splitlines())}


def test_the_examples_become_records(capfd):
    assert main(["extract", str(EXAMPLES), "--format", "jsonl", "--jobs", "2"]) == 0
    drafts = drafts_in(capfd.readouterr().out)
    book, journal, scan, thesis = (draft["record"] for draft in drafts.values())

    assert drafts["book.pdf"]["title_page"] == 3
    assert book["title_proper"] == "Streuobstwiesen"
    assert book["series"] == ["Landschaft und Geschichte ; Band 7"]
    assert (book["date"], book["isbn"]) == ("[2021]", ["978-3-16-148410-0"])
    assert journal["mode_of_issuance"] == "serial"
    assert journal["numbering"] == "34. Jahrgang, Heft 2 (Juni 2019)"
    assert scan["title_proper"] == "Die Wassermühlen des oberen Saaletales"
    assert scan["edition"] == "Zweite, verbesserte Auflage"
    assert thesis["responsibility"] == ["vorgelegt von Malte Rehbein"]
    assert (thesis["places"], thesis["publishers"]) == (["Greifswald"], [])
    assert drafts["thesis.pdf"] == extractor.extract(EXAMPLES / "thesis.pdf").to_dict()


def test_a_bad_input_gets_one_line_and_the_others_are_done(tmp_path, capfd):
    (tmp_path / "empty.pdf").touch()
    paths = [tmp_path / "empty.pdf", EXAMPLES / "journal.txt", tmp_path / "missing.jpg"]

    assert (
        main(["extract", *map(str, paths), "--format", "jsonl", "-o", str(tmp_path / "out")]) == 1
    )
    printed = capfd.readouterr()
    drafts = drafts_in((tmp_path / "out").read_text(encoding="utf-8"))
    assert not printed.out and len(printed.err.splitlines()) == 2
    assert [draft["record"] is None for draft in drafts.values()] == [True, False, True]
    assert "empty" in drafts["empty.pdf"]["error"]["message"]


def test_explain_shows_printed_form_result_and_rules(capfd):
    assert main(["extract", str(EXAMPLES / "book.pdf"), "--explain"]) == 0
    line = next(line for line in capfd.readouterr().out.splitlines() if "STREUOBSTWIESEN" in line)
    assert "Streuobstwiesen" in line and "2.3.2" in line


def test_wrong_usage_exits_with_2_and_loses_nothing(tmp_path, capfd):
    page = str(shutil.copy(EXAMPLES / "journal.txt", tmp_path))
    (tmp_path / "old.txt").write_text("kept")

    assert main(["extract", page, "-o", page]) == 2
    assert main(["extract", page, "--model", str(tmp_path), "-o", str(tmp_path / "old.txt")]) == 2
    assert "holds no model" in capfd.readouterr().err
    assert Path(page).read_bytes() == (EXAMPLES / "journal.txt").read_bytes()
    assert (tmp_path / "old.txt").read_text() == "kept"


def test_the_library_raises_one_kind_of_error(tmp_path):
    with pytest.raises(extractor.TitelblattError, match="mode 'novel'"):
        extractor.extract_text("Titel", mode="novel")
    with pytest.raises(extractor.TitelblattError) as failure:
        extractor.extract(tmp_path / "missing.pdf")
    assert failure.value.code


def test_help_imports_nothing_heavy():
    program = (
        "import sys; from extractor.cli import _parser; _parser('extract'); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"numpy", "spacy", "sklearn", "pdfplumber"} & set(loaded)


def test_drafting_imports_nothing_that_only_training_needs():
    program = "import sys, extractor; extractor.extract_text('Vom Torf'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"jax", "sklearn"} & set(loaded)
