"""A digitised book as a folder or a METS file."""

import socket

import pytest
from PIL import Image

from extractor.errors import InputError
from extractor.reading import open_publication
from extractor.reading.folders import files_in
from tests.fake_ocr import RUNNING_TEXT, line
from tests.ocr_markup import alto

pytestmark = pytest.mark.usefixtures("fake_ocr")


def put(folder, name, content=None):
    """A blank picture, unless there is content."""
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    if content is None:
        Image.new("L", (40, 60), 255).save(path, "PNG")
    else:
        path.write_text(content, encoding="utf-8")
    return path


def mets(folder, *pages, title=None):
    """Each page is a list of references. The structure map lists the pages backwards."""
    files, divs = "", ""
    for number, references in enumerate(pages, 1):
        keys = {f"f{number}-{index}": href for index, href in enumerate(references)}
        files += "".join(f'<file ID="{k}"><FLocat x:href="{v}"/></file>' for k, v in keys.items())
        pointers = "".join(f'<fptr FILEID="{key}"/>' for key in keys)
        divs = f'<div ID="p{number}" TYPE="page" ORDER="{number}">{pointers}</div>' + divs
    return put(
        folder,
        "mets.xml",
        f"""<mets xmlns="http://www.loc.gov/METS/" xmlns:x="http://www.w3.org/1999/xlink">
        <fileSec><fileGrp>{files}</fileGrp></fileSec>
        <structMap TYPE="LOGICAL"><div><div ID="t" TYPE="title_page"/></div></structMap>
        <structMap TYPE="PHYSICAL"><div TYPE="physSequence">{divs}</div></structMap>
        <structLink><smLink x:from="t" x:to="p{title}"/></structLink></mets>""",
    )


def refusal(path):
    with pytest.raises(InputError) as caught:
        open_publication(path).skim()
    return caught.value


def test_files_in_natural_order_without_clutter_or_loops(tmp_path):
    wanted = ["a/2.jpg", "a/10.jpg", "Band 9.pdf", "band 10.pdf", "scan.jpg", "scan (2).jpg"]
    for name in [*wanted, "Thumbs.db", ".DS_Store", "a/._2.jpg", ".git/x", "__MACOSX/y", "~$a.doc"]:
        put(tmp_path, name, "")
    (tmp_path / "a" / "loop").symlink_to(tmp_path)
    assert [path.relative_to(tmp_path).as_posix() for path in files_in(tmp_path)] == wanted


def test_a_folder_of_scans_is_read_until_the_text_begins(tmp_path, fake_ocr):
    for number in range(1, 13):
        put(tmp_path, f"scan{number}.png")
        put(tmp_path, f"a-thumbs/small{number}.png")
    put(tmp_path, "notes.txt", "Scanner 2")
    fake_ocr.sees = {2: [line("Der Titel")], 4: RUNNING_TEXT}
    book = open_publication(tmp_path)
    assert (book.page_count, len(book.skim()), fake_ocr.pages) == (12, 4, [1, 2, 3, 4])
    assert book.read(2, title=True).text == "Der Titel"
    assert fake_ocr.pages == [1, 2, 3, 4, 2]


@pytest.mark.parametrize(
    ("text", "recognised"), [("Geschichte der Stadt", []), ("6efd)id)te bcr", [1])]
)
def test_a_page_is_recognised_only_if_its_ocr_file_is_poor(tmp_path, fake_ocr, text, recognised):
    put(tmp_path, "images/0001.tif")
    put(tmp_path, "ocr/0001.alto.xml", alto([text]))
    fake_ocr.sees[1] = [line("Geschichte der Stadt")]
    book = open_publication(tmp_path)
    assert book.skim()[0].text == text
    assert (book.read(1, title=True).text, fake_ocr.pages) == ("Geschichte der Stadt", recognised)
    assert book.image(1).size == (40, 60)


def test_a_broken_page_keeps_its_place(tmp_path):
    put(tmp_path, "1.png", "")
    put(tmp_path, "2.png")
    book = open_publication(tmp_path)
    assert [page.number for page in book.skim()] == [1, 2]
    assert "1.png" in book.warnings[0]


def test_a_folder_without_pages(tmp_path):
    put(tmp_path, "notes.txt", "Scanner 2")
    assert refusal(tmp_path).code == "no-pages"


def test_mets_names_the_title_page(tmp_path):
    for number in range(1, 31):
        put(tmp_path, f"voll text/{number}.xml", alto([f"Seite {number}"]))
    pages = ([f"https://example.invalid/{n}.jpg", f"voll%20text/{n}.xml"] for n in range(1, 31))
    book = open_publication(mets(tmp_path, *pages, title=25))
    assert (book.title_page, book.page_count) == (25, 30)
    assert [page.text for page in book.skim()] == [f"Seite {n}" for n in (23, 24, 25, 26)]


def test_mets_without_a_title_page_and_with_file_uris(tmp_path, fake_ocr):
    fake_ocr.sees[1] = [line("Der Titel")]
    book = open_publication(mets(tmp_path, [put(tmp_path, "Bild 1.png").as_uri()]))
    assert (book.title_page, book.skim()[0].text) == (None, "Der Titel")


@pytest.mark.parametrize(
    "href", ["https://example.invalid/1.jpg", "file://example.invalid/1.jpg", "//example.invalid/1"]
)
def test_a_remote_reference_is_named_and_not_fetched(tmp_path, monkeypatch, href):
    monkeypatch.setattr(socket, "socket", None)
    error = refusal(mets(tmp_path, [href], title=1))
    assert (error.code, href in error.message) == ("remote-reference", True)


@pytest.mark.parametrize("name", ["gone.jpg", "private.txt", "mets.xml"])
def test_mets_reads_nothing_but_page_files(tmp_path, name):
    put(tmp_path, "private.txt", "Nicht für den Katalog")
    error = refusal(mets(tmp_path, [name]))
    assert (error.code, name in error.message) == ("missing-page", True)
