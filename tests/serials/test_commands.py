import json

import pytest

from extractor.cli import main
from extractor.record import Draft, Record


def store(path, *records):
    lines = [json.dumps(Draft(f"{n}.pdf", record).to_dict()) for n, record in enumerate(records)]
    path.write_text("\n".join(lines), encoding="utf-8")
    return str(path)


def issue(number, title="Moor und Heide"):
    return Record(title, numbering=f"Band {number}", mode_of_issuance="serial")


def test_serial_from_pages(tmp_path, capsys):
    for name, number in (("a", 2), ("b", 1)):
        page = (
            f"Zeitschrift für Moorkunde\n\nJahrgang 1, Heft {number}\n\nKranich Verlag Kiel 1971\n"
        )
        (tmp_path / f"{name}.txt").write_text(page, encoding="utf-8")
    assert main(["serial", str(tmp_path), "--format", "jsonl"]) == 0
    record = json.loads(capsys.readouterr().out)["record"]
    assert record["title_proper"] == "Zeitschrift für Moorkunde"
    assert record["numbering"] == "Jahrgang 1, Heft 1-"


def test_serial_goes_on_without_an_issue_that_fails(tmp_path, capsys):
    stored = store(tmp_path / "issues.jsonl", issue(3), issue(1))
    broken = tmp_path / "broken.json"
    broken.write_text("{", encoding="utf-8")
    assert main(["serial", stored, str(broken), "--ceased", "--format", "jsonl"]) == 1
    out, err = capsys.readouterr()
    draft = json.loads(out)
    assert draft["record"]["numbering"] == "Band 1-Band 3 ; damit Erscheinen eingestellt"
    assert "broken.json" in err
    assert "broken.json" in draft["warnings"][0]


def test_serial_does_not_overwrite_its_input(tmp_path):
    stored = store(tmp_path / "issues.jsonl", issue(1))
    assert main(["serial", stored, "-o", stored]) == 2


def test_serial_without_an_issue(tmp_path, capsys):
    assert main(["serial", str(tmp_path)]) == 1
    assert "no issue" in capsys.readouterr().err


def test_compare_titles(capsys):
    assert main(["compare", "Moor und Heide", "Moor und Wald"]) == 0
    headline, reason, *_ = capsys.readouterr().out.splitlines()
    assert headline == "New description: major title change [RDA 2.3.2.13.1 a)]"
    assert "“Heide” becomes “Wald”" in reason


def test_compare_a_draft_with_a_title(tmp_path, capsys):
    stored = store(tmp_path / "old.json", issue(1, "Bericht des Moorvereins"))
    assert main(["compare", stored, "Bericht", "--body", "Moorverein", "--format", "json"]) == 0
    verdict = json.loads(capsys.readouterr().out)
    assert (verdict["new_description"], verdict["change"], verdict["group"]) == (
        False,
        "minor",
        "c",
    )


def test_compare_books(tmp_path, capsys):
    paths = [
        store(tmp_path / f"{year}.json", Record("Moore", date=year)) for year in ("1990", "1994")
    ]
    assert main(["compare", *paths]) == 0
    assert capsys.readouterr().out.startswith("New description: another edition [RDA 2.1]")


@pytest.mark.parametrize(
    ("name", "cause"), [("missing.json", "missing.json"), ("two.jsonl", "2 drafts")]
)
def test_compare_refuses_what_is_not_one_publication(tmp_path, capsys, name, cause):
    store(tmp_path / "two.jsonl", issue(1), issue(2))
    assert main(["compare", str(tmp_path / name), "Moor"]) == 1
    assert cause in capsys.readouterr().err
