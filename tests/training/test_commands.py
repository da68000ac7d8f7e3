import json

import pytest

from extractor import shipped
from extractor.cli import main
from extractor.tagging.model import WEIGHTS, load_model

PAGES = str(shipped.TRAINING_DATA / "pages" / "title-pages-01.txt")
TEXTS = {
    "deiche": "Deiche <und> Siele\n\nvon Harm Onken\n\nVerlag von Carl Ritter\nEmden 1911",
    "torf": "Vom Torfstechen\n\nvon Gesa Brand\n\nVerlag von Emil Roth\nAurich 1924",
}


@pytest.fixture(scope="module")
def labelled_set(tmp_path_factory):
    folder = tmp_path_factory.mktemp("set")
    items = []
    for name, text in TEXTS.items():
        (folder / f"{name}.txt").write_text(text, encoding="utf-8")
        expected = {"title_proper": text.split("\n")[0], "places": ["Emden"]}
        items.append({"file": f"{name}.txt", "split": "train", "expected": expected})
    items.append({"file": "never-opened.pdf", "split": "dev", "expected": {"title_proper": "A"}})
    (folder / "items.jsonl").write_text("\n".join(map(json.dumps, items)))
    return str(folder / "items.jsonl")


def trained(out, *options):
    assert main(["train", "--out", str(out), "--data", PAGES, "--variants", "2", *options]) == 0
    return out


@pytest.fixture(scope="module")
def model(tmp_path_factory, labelled_set):
    return trained(tmp_path_factory.mktemp("model"), "--corrected", labelled_set)


def test_a_seed_gives_one_model(model, labelled_set, tmp_path, capsys):
    same = trained(tmp_path / "same", "--corrected", labelled_set)
    other = trained(tmp_path / "other", "--corrected", labelled_set, "--seed", "1")

    assert (same / WEIGHTS).read_bytes() == (model / WEIGHTS).read_bytes()
    assert (other / WEIGHTS).read_bytes() != (model / WEIGHTS).read_bytes()
    progress = capsys.readouterr()
    assert "learning, step" in progress.err and not progress.out


def test_the_card_names_data_and_scores_and_dev_is_left_out(model):
    card = load_model(model).card
    assert [source["name"] for source in card["data"]] == ["title-pages-01.txt", "items.jsonl"]
    assert card["data"][1]["entries"] == 2
    assert card["scores"]["all"]["values"] == 4


def test_bad_pages_stop_training_with_file_and_line(tmp_path, capsys):
    (tmp_path / "mine.txt").write_text("=== a book ger\n--- title\n{titel A}")
    options = ["--data", PAGES, "--pages", str(tmp_path / "mine.txt")]

    assert main(["train", "--out", str(tmp_path / "model"), *options]) == 1
    assert "mine.txt:3: unknown label" in capsys.readouterr().err
    assert not (tmp_path / "model" / WEIGHTS).exists()


def test_pages_without_text_are_refused(tmp_path, capsys):
    (tmp_path / "empty.txt").write_text("".join(f"=== {n} book ger\n--- blank\n" for n in range(9)))
    assert main(["train", "--out", str(tmp_path / "m"), "--data", str(tmp_path / "empty.txt")]) == 1
    assert "publications with text" in capsys.readouterr().err


def test_evaluate_shows_figures_and_errors(labelled_set, capsys):
    assert main(["evaluate", labelled_set, "--split", "train", "--errors"]) == 0
    lines = capsys.readouterr().out.splitlines()

    assert any(line.startswith("torf: places wrong") and "Aurich" in line for line in lines)
    assert next(line for line in lines if line.startswith("places")).split()[1:5] == [
        "2",
        *["50.0"] * 3,
    ]


def test_evaluate_compares_two_models_and_counts_an_unreadable_file(labelled_set, model, capsys):
    assert main(["evaluate", labelled_set, "--model", str(model), "--against"]) == 1
    printed = capsys.readouterr()
    assert f"{model} | shipped" in printed.out
    assert "never-opened" in printed.err


def test_the_report_draws_the_page_and_keeps_text_as_text(tmp_path):
    scan = shipped.MODEL.parent / "examples" / "thesis.pdf"
    item = {"file": str(scan), "expected": {"title_proper": "<script>alert(1)</script>"}}
    (tmp_path / "items.jsonl").write_text(json.dumps(item))

    assert (
        main(["evaluate", str(tmp_path / "items.jsonl"), "--html", str(tmp_path / "r.html")]) == 0
    )
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "data:image/jpeg" in report and 'title="title_proper"' in report
    assert "&lt;script&gt;" in report and "<script>" not in report
