"""From a correction on the page to a model that has learned it."""

from extractor import shipped
from extractor.cli import main
from extractor.options import Options
from extractor.pipeline import draft_file
from tests.review.client import Client

# No model would guess that the third line is this book's publisher.
PAGE = "Matthias Orlow\n\nOBSTBAU AM STEILHANG\n\nQuittenzeit am Kranichberg\n\nLeipzig 2020\n"
LINE = "Quittenzeit am Kranichberg"


def test_an_accepted_correction_changes_the_model(tmp_path):
    with Client(tmp_path / "data") as client:
        item = client.text(PAGE)
        assert LINE not in item["draft"]["record"]["publishers"]
        corrected = client.act(client.label(item, 1, LINE, "publisher").json(), "accept").json()
    data = shipped.TRAINING_DATA / "pages/title-pages-01.txt"
    arguments = ["--corrected", tmp_path / "data", "--data", data, "--out", tmp_path / "model"]
    assert main(["train", "--base", *map(str, arguments)]) == 0

    (page := tmp_path / "page.txt").write_text(PAGE, encoding="utf-8")
    again = draft_file(page, Options(model=tmp_path / "model")).to_dict()["record"]
    assert again["publishers"] == [LINE]
    assert again == corrected["draft"]["record"]
