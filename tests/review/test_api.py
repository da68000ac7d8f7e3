import io
import json
import re
from pathlib import Path

import pymarc
import pytest
from PIL import Image

from extractor.formats import FORMATS
from extractor.review.correction import Correction
from extractor.review.intake import add_upload
from extractor.review.item import Item, new_id
from tests.review.client import Client, refusal
from tests.review.samples import TEXT, book, draft


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    client = Client(tmp_path_factory.mktemp("review") / "data", max_upload=2**20)
    client.left_over = add_upload(client.store, "earlier.txt", [io.BytesIO(TEXT.encode())])
    with client:
        yield client


@pytest.fixture
def item(client):
    return client.text(TEXT)


def record(answer):
    assert answer.status_code == 200, answer.text
    return answer.json()["draft"]["record"]


def test_an_upload_that_a_killed_server_left_is_drafted(client, item):
    assert client.item(client.left_over.id)["draft"]["record"] == item["draft"]["record"]


def test_the_previews_follow_an_edit_and_undo_takes_it_back(client, item):
    after = client.edit(item, places=["Wien", "Bern"]).json()
    assert "Wien ; Bern" in after["previews"]["isbd"]
    assert "$a Wien $a Bern" in after["previews"]["marc"]
    assert re.search("4030 Wien.*Bern", after["previews"]["pica3"])
    assert after["edited"] == ["places"]
    assert client.act(after, "undo").json()["draft"] == item["draft"]


def test_no_change_overwrites_a_newer_one(client, item):
    client.edit(item, date="1999")
    assert refusal(client.edit(item, date="2001")) == (409, "conflict")
    assert refusal(client.act(item, "accept")) == (409, "conflict")
    assert refusal(client.label(item, 1, "Leipzig 2020", None)) == (409, "conflict")
    assert client.item(item["id"])["draft"]["record"]["date"] == "1999"


@pytest.mark.parametrize(
    "elements",
    [{"colour": "red"}, {"places": "Bern"}, {"date": 2020}, {"agents": [{}]}, {"isbn": None}],
)
def test_an_edit_of_the_wrong_shape_is_refused(client, item, elements):
    assert refusal(client.edit(item, **elements)) == (422, "bad-request")


def test_accepting_needs_a_title_and_an_edit_reopens(client, item):
    untitled = client.edit(item, title_proper=" ").json()
    assert refusal(client.act(untitled, "accept")) == (422, "no-title")
    accepted = client.act(client.edit(untitled, title_proper="Neu").json(), "accept").json()
    assert (accepted["status"], accepted["draft"]["review"]) == ("accepted", [])
    assert client.edit(accepted, date="1999").json()["status"] == "open"


def test_accepted_records_are_exported_in_every_format(client, item):
    client.act(client.edit(item, title_proper="Äpfel <&> Birnen").json(), "accept")
    for name, format in FORMATS.items():
        for path in ("/api/export", f"/api/items/{item['id']}/export"):
            answer = client.get(path, params={"format": name})
            assert "Äpfel" in answer.text
            assert answer.headers["content-disposition"].endswith(f'{format.suffix}"')
    exported = pymarc.parse_xml_to_array(
        io.BytesIO(client.get("/api/export?format=marcxml").content)
    )
    assert [marc["245"]["a"] for marc in exported] == ["Äpfel <&> Birnen"]
    assert refusal(client.get("/api/export?format=docx")) == (422, "bad-request")


def test_a_pdf_is_leafed_labelled_and_given_another_title_page(client, tmp_path):
    item = client.drafted(client.upload(("obstbau.pdf", book(tmp_path / "b.pdf").read_bytes())))
    pages = f"/api/items/{item['id']}/pages"
    assert (item["draft"]["title_page"], item["draft"]["source"]) == (2, "obstbau.pdf")
    page = client.get(f"{pages}/1").json()
    picture = Image.open(io.BytesIO(client.get(f"{pages}/1/picture").content))
    assert (page["page_count"], page["lines"][0][0]["text"]) == (3, "Obstbau")
    assert picture.width / picture.height == pytest.approx(page["aspect"], abs=0.01)
    assert refusal(client.get(f"{pages}/4")) == (404, "no-such-page")

    labelled = client.label(item, 2, "Ein Leitfaden", "series")
    assert record(labelled)["series"] == ["Ein Leitfaden"]
    moved = client.act(client.edit(labelled.json(), notes=["Meine"]).json(), "title-page", page=1)
    assert moved.json()["draft"]["title_page"] == 1
    assert (record(moved)["title_proper"], record(moved)["notes"]) == (
        "Obstbau im Garten",
        ["Meine"],
    )


def test_a_blank_page_is_no_title_page_and_text_has_no_picture(client):
    item = client.text(f"\f{TEXT}")
    assert refusal(client.act(item, "title-page", page=1)) == (422, "blank-page")
    assert refusal(client.get(f"/api/items/{item['id']}/pages/2/picture")) == (404, "no-picture")


def test_the_pages_of_a_batch_are_read_when_they_are_wanted(client, tmp_path):
    (path := tmp_path / "obstbau.txt").write_text(TEXT, encoding="utf-8")
    correction = Correction.of(draft("Aus dem Stapel"))
    here, gone = (
        Item(new_id(), "x", "open", correction=correction, path=p)
        for p in (path, tmp_path / "gone")
    )
    client.store.add([here, gone])
    labelled = record(client.label(client.item(here.id), 1, "Verlag Hans Kranich", "series"))
    assert (labelled["title_proper"], labelled["series"]) == (
        "Aus dem Stapel",
        ["Verlag Hans Kranich"],
    )
    assert refusal(client.get(f"/api/items/{gone.id}/pages/1")) == (422, "not-found")
    assert record(client.edit(client.item(gone.id), date="1999"))["date"] == "1999"
    assert client.delete(f"/api/items/{here.id}?revision=2").status_code == 204
    assert path.exists()


@pytest.mark.parametrize(
    ("contents", "expected"),
    [
        ([b""], (422, "empty-file")),
        ([b"PK\x03\x04 word/document.xml"], (422, "unsupported-format")),
        ([b'<?xml version="1.0"?><mets xmlns="http://www.loc.gov/METS/"/>'], (422, "needs-batch")),
        ([json.dumps(draft().to_dict()).encode()], (422, "needs-batch")),
        ([b"Seite eins", b"Seite zwei"], (422, "not-a-book")),
        ([b"x" * 2**20], (413, "too-large")),
    ],
)
def test_a_bad_upload_is_refused_and_leaves_nothing(client, item, contents, expected):
    before = set((client.store.folder / "items").iterdir())
    assert refusal(client.upload(*(("a.pdf", content) for content in contents))) == expected
    assert set((client.store.folder / "items").iterdir()) == before


def test_a_file_that_fails_later_keeps_its_message_until_it_is_deleted(client):
    item = client.drafted(client.upload(("cut.pdf", b"%PDF-1.4\n1 0 obj")))
    assert (item["status"], item["draft"]["error"]["code"]) == ("failed", "damaged-file")
    assert refusal(client.act(item, "accept")) == (409, "no-record")
    assert [i["name"] for i in client.get("/api/items?status=failed").json()["items"]] == [
        "cut.pdf"
    ]
    client.delete(f"/api/items/{item['id']}", params={"revision": item["revision"]})
    assert refusal(client.get(f"/api/items/{item['id']}")) == (404, "no-such-item")
    assert not client.store.files(item["id"]).exists()


@pytest.mark.parametrize("name", ["../../../../Köder.txt", "C:\\Scans\\Köder.txt"])
def test_an_uploaded_name_is_shown_but_never_used_as_a_path(client, name):
    assert client.drafted(client.upload((name, TEXT.encode("utf-16"))))["name"] == "Köder.txt"
    assert not list(client.store.folder.parents[1].rglob("Köder*"))


def test_every_route_is_described_in_openapi_and_in_the_manual(client):
    manual = (Path(__file__).parents[2] / "docs/api.md").read_text(encoding="utf-8")
    for path, operations in client.get("/openapi.json").json()["paths"].items():
        for method, operation in operations.items():
            assert operation["description"]
            assert re.search(rf"`{method.upper()} {re.escape(path)}[`?]", manual)
    assert client.get("/docs").status_code == client.get("/redoc").status_code == 404
