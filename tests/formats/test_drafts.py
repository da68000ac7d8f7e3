import json
import unicodedata

import pytest

from extractor.errors import InputError
from extractor.formats.drafts import read_drafts
from tests.formats.output import written
from tests.formats.samples import DRAFTS, FAILED

ALL = [*DRAFTS.values(), FAILED]
LINE = written([DRAFTS["thesis"]], "jsonl").decode()


def read(tmp_path, data):
    (tmp_path / "drafts").write_bytes(data)
    return list(read_drafts(tmp_path / "drafts"))


@pytest.mark.parametrize("format", ["json", "jsonl"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_drafts_read_back_however_they_were_saved(format, encoding, tmp_path):
    text = unicodedata.normalize("NFD", written(ALL, format).decode()).replace("\n", "\r\n\r\n")
    assert read(tmp_path, text.encode(encoding)) == ALL


def test_objects_spread_over_lines_are_read(tmp_path):
    text = json.dumps(FAILED.to_dict(), indent=2)
    assert read(tmp_path, f"{text}\n{text}".encode()) == [FAILED, FAILED]


@pytest.mark.parametrize(
    ("second_line", "message"),
    [
        (LINE[:40].encode(), "line 2: not JSON"),
        (LINE.encode("cp1252"), "line 2: the text is not UTF-8"),
        (b'{"title": "x"}', "line 2: not a draft"),
        (b"[3]", "line 2, draft 1: not a draft"),
        (b'{"schema_version": 1}', "line 2: the draft is incomplete"),
        (b'{"schema_version": 2}', "line 2: .*upgrade Titelblatt"),
        (LINE.replace('["Zürich"]', '"Zürich"').encode(), "line 2: places cannot be"),
        (LINE.replace("single unit", "Buch").encode(), "line 2: mode_of_issuance cannot be"),
    ],
)
def test_a_fault_is_named_with_file_and_line(second_line, message, tmp_path):
    with pytest.raises(InputError, match=f"drafts, {message}"):
        read(tmp_path, LINE.encode() + second_line)
