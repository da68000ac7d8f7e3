"""A cataloguer's work, in Chromium against a real server."""

import json
import re

import pytest
from playwright.sync_api import expect

from extractor.reading import open_publication
from tests.review.samples import TEXT, batch, book, draft

LIT = re.compile("lit")
DROP = """files => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of files)
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@pytest.fixture(scope="module")
def server(serve):
    return serve()


@pytest.fixture
def address(server):
    """Of a new item."""
    return f"{server.url}#{server.call('POST', 'texts', text=TEXT).json()['id']}"


def row(page, element):
    return page.locator(f".element[data-element={element}]")


def field(page, element):
    return row(page, element).locator("textarea").first


def word(page, text):
    return page.locator(f"#words [data-word='{text}']")


def stored(server, page):
    expect(page.locator("#saving")).to_have_text("Gespeichert")
    return server.call("GET", f"items/{page.url.partition('#')[2]}").json()["draft"]["record"]


def started(page):
    expect(page.locator("body")).not_to_have_attribute("aria-busy", "true")


def test_from_a_pdf_to_the_catalogue(server, tab, tmp_path):
    page = tab(server.url)
    expect(page.get_by_text("Titelseite hierher ziehen")).to_be_visible()
    page.evaluate(DROP, [["obstbau.pdf", list(book(tmp_path / "b.pdf").read_bytes())]])
    expect(field(page, "title_proper")).to_have_value("Obstbau am Steilhang")
    expect(page.locator("#sheet image")).to_be_visible()

    # Pointing at either side lights the other, and shows the printed form and the rule.
    word(page, "Orlow").hover()
    expect(row(page, "responsibility").locator(".value")).to_have_class(LIT)
    field(page, "title_proper").hover()
    expect(page.locator(".outline[data-element=title_proper]")).to_have_class(LIT)
    expect(page.locator("#grounds")).to_contain_text(re.compile("OBSTBAU AM STEILHANG.*RDA 2.3.2"))

    field(page, "title_proper").fill("Obstbau am Südhang")
    word(page, "Ein").drag_to(word(page, "Leitfaden"))
    page.keyboard.press("8")
    expect(field(page, "series")).to_have_value("Ein Leitfaden")
    expect(field(page, "other_title_information")).to_have_value("")
    expect(page.locator("#preview-text")).to_contain_text(re.compile(r"Südhang.*\(Ein Leitfaden\)"))

    page.keyboard.press("c")
    expect(page.locator("#notices")).to_contain_text("Zwischenablage")
    assert "4000 Obstbau am Südhang" in page.evaluate("navigator.clipboard.readText()")

    page.keyboard.press("Enter")
    expect(page.get_by_text("Alles übernommen")).to_be_visible()
    page.locator("#format").select_option("jsonl")
    with page.expect_download() as download:
        page.get_by_role("button", name="Übernommene herunterladen").click()
    assert download.value.suggested_filename == "titelblatt.jsonl"
    assert json.loads(download.value.path().read_bytes())["record"]["series"] == ["Ein Leitfaden"]


def test_zoom_leaf_and_choose_another_title_page(server, tab, tmp_path):
    page = tab(server.url)
    started(page)
    page.set_input_files("#files", book(tmp_path / "zoom.pdf"))
    expect(page.locator("#item-name")).to_have_text("zoom.pdf")
    width = word(page, "Orlow").bounding_box()["width"]
    page.keyboard.press("+")
    assert word(page, "Orlow").bounding_box()["width"] == pytest.approx(1.5 * width, rel=0.02)
    page.keyboard.press("ArrowLeft")
    expect(word(page, "Garten")).to_be_attached()
    page.keyboard.press("t")
    expect(field(page, "title_proper")).to_have_value("Obstbau im Garten")
    page.keyboard.press("z")
    expect(field(page, "title_proper")).to_have_value("Obstbau am Steilhang")
    expect(page.locator("#page-number")).to_have_value("2")


def test_two_images_make_one_record(server, tab, tmp_path):
    with open_publication(book(tmp_path / "b.pdf")) as publication:
        for number, name in ((2, "scan-9.png"), (3, "scan-10.png")):
            publication.image(number).save(tmp_path / name)
    page = tab(server.url)
    started(page)
    page.set_input_files("#files", [tmp_path / "scan-10.png", tmp_path / "scan-9.png"])
    page.get_by_role("button", name="Ein Buch").click()
    expect(page.locator("#work")).to_be_visible()
    expect(page.locator("#item-name")).to_have_text("scan-9.png")
    expect(field(page, "title_proper")).to_have_value("Obstbau am Steilhang")
    expect(field(page, "isbn")).to_have_value("978-3-16-148410-0")
    field(page, "isbn").click()
    expect(page.locator("#page-number")).to_have_value("2")
    expect(page.locator("#loupe")).to_be_visible()


def test_values_are_added_moved_and_removed(server, tab, address):
    page = tab(address)
    field(page, "places").fill("Leipzig")
    for place in ("Wien", "Bern"):
        page.keyboard.press("Shift+Enter")
        page.keyboard.type(place)
    page.keyboard.press("Alt+ArrowUp")
    assert stored(server, page)["places"] == ["Leipzig", "Bern", "Wien"]
    field(page, "places").hover()
    row(page, "places").get_by_role("button", name="Wert entfernen").first.click()
    page.locator("#add-element").select_option("notes")
    page.keyboard.type("Mit Register")
    row(page, "agents").get_by_label("Beziehungskennzeichnung").first.select_option("edt")
    row(page, "agents").get_by_role("checkbox").uncheck()
    record = stored(server, page)
    assert (record["places"], record["notes"]) == (["Bern", "Wien"], ["Mit Register"])
    assert (record["agents"][0]["roles"], record["first_creator"]) == (["edt"], None)

    page.keyboard.press("Escape")
    expect(word(page, "OBSTBAU")).to_be_attached()
    for key in ("w", "ArrowDown", "ArrowRight", "1"):  # the first word of the second line
        page.keyboard.press(key)
    expect(field(page, "title_proper")).to_have_value("Obstbau")


def test_edits_survive_a_killed_server_and_a_reload(server, tab, address):
    page = tab(address)
    field(page, "edition").fill("Vor dem Absturz")
    stored(server, page)
    server.kill()
    field(page, "date").fill("1999")
    expect(page.locator("#saving")).to_contain_text("Noch nicht gespeichert")
    page.goto("about:blank")
    server.start()
    page.goto(address)
    expect(field(page, "date")).to_have_value("1999")
    record = stored(server, page)
    assert (record["edition"], record["date"]) == ("Vor dem Absturz", "1999")


@pytest.mark.parametrize(("choice", "date"), [("Meine Änderung", "2002"), ("Gespeicherte", "2001")])
def test_two_tabs_do_not_overwrite_each_other(server, tab, address, choice, date):
    first, second = tab(address), tab(address)
    expect(field(second, "date")).to_be_visible()
    second.route("**/api/items?*", lambda route: route.abort())  # so it hears of no change
    field(first, "date").fill("2001")
    field(first, "edition").fill("Aus dem ersten Fenster")
    stored(server, first)
    field(second, "date").fill("2002")
    expect(second.locator("dialog")).to_contain_text(re.compile("Erscheinungsdatum.*2001.*2002"))
    second.get_by_role("button", name=choice).click()
    expect(field(second, "edition")).to_have_value("Aus dem ersten Fenster")
    expect(field(second, "date")).to_have_value(date)
    assert stored(server, second)["date"] == date


def test_pasted_text_stays_text_and_bad_uploads_get_their_message(server, tab):
    page = tab(server.url, "en-GB")
    started(page)
    expect(page.locator("#download-all")).to_have_text("Download all accepted")
    page.evaluate("text => navigator.clipboard.writeText(text)", "Über <b>fette</b> Schrift")
    page.keyboard.press("Control+v")
    page.get_by_role("button", name="Draft the record").click()
    expect(page.locator("#sheet")).to_contain_text("<b>fette</b>")
    expect(page.locator("#item-name")).to_contain_text("<b>fette")
    expect(page.locator("b", has_text="fette")).to_have_count(0)

    sizes = {"<i>empty.pdf": 0, "large.pdf": 3 * 2**20}
    files = [
        {"name": n, "mimeType": "application/pdf", "buffer": b"x" * s} for n, s in sizes.items()
    ]
    page.set_input_files("#files", files)
    messages = ["<i>empty.pdf: The file is empty", "large.pdf: The request has more than 2 MB"]
    expect(page.get_by_role("alert")).to_contain_text(messages)
    page = tab(server.url)
    started(page)
    page.evaluate(DROP, [["cut.pdf", list(b"%PDF-1.4\n1 0 obj")]])
    expect(page.locator("#blank")).to_contain_text("Die Datei ist beschädigt")


def test_a_batch_behind_a_token_is_worked_through_by_keyboard(serve, tab, tmp_path):
    doubtful = draft("Unsicher", "b.txt", ["places", "date"], places=["Bern"], date="2002")
    doubtful.evidence[1].doubt = "The place is inferred from the publisher's name."
    doubtful.evidence[2].doubt = "A reason that is too new to be translated."
    folder = batch(tmp_path / "out", draft("Sicher", "a.txt"), doubtful)
    page = tab(serve("--batch", folder, token="correct-horse-battery").url)
    for token, text in (("wrong", "verlangt"), ("correct-horse-battery", "stimmt nicht")):
        page.get_by_label(text).fill(token)
        page.keyboard.press("Enter")

    expect(page.locator("#items strong")).to_have_text(["Unsicher", "Sicher"])
    expect(page.locator("#page-note")).to_contain_text("liegt nicht mehr an ihrem Ort")
    expect(row(page, "places").get_by_text("⚠ prüfen")).to_be_visible()
    expect(row(page, "places")).to_contain_text(re.compile("Verlagsnamen erschlossen.*BERN"))
    expect(row(page, "date")).to_contain_text("Nur ein Vorschlag")
    for key in ("e", "Enter", "Backspace", "5", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#verdict")).to_have_text("Nichts zum Prüfen markiert")
    page.keyboard.press("Enter")
    expect(page.locator("#notices")).to_contain_text("Übernommen: „Unsicher“")
    page.keyboard.press("z")  # too hasty
    expect(field(page, "date")).to_have_value("2005")
    for title in ("Unsicher", "Sicher"):
        expect(field(page, "title_proper")).to_have_value(title)
        page.keyboard.press("Enter")
    expect(page.get_by_text("Alles übernommen")).to_be_visible()
