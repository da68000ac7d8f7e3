"""Addresses are only configured here; the test client opens no socket."""

import pytest

from extractor.errors import UsageError
from extractor.review.web.access import Access
from tests.review.client import Client, refusal

TOKEN = "correct-horse-battery"


@pytest.fixture(scope="module")
def local(tmp_path_factory):
    with Client(tmp_path_factory.mktemp("local"), max_upload=2**20) as client:
        yield client


@pytest.mark.parametrize("host", ["127.0.0.1:8000", "localhost", "LOCALHOST:9", "[::1]:8000"])
def test_loopback_answers_to_its_own_names(local, host):
    headers = {"Host": host, "Origin": f"http://{host}"}
    assert local.get("/api/items", headers=headers).status_code == 200


@pytest.mark.parametrize(
    "host", ["other.example", "localhost.other.example", "127.0.0.1@other.example", "192.0.2.7", ""]
)
@pytest.mark.parametrize("path", ["/", "/api/items"])
def test_a_foreign_host_is_refused(local, path, host):
    assert refusal(local.get(path, headers={"Host": host})) == (403, "foreign-host")


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.example"},
        {"Origin": "http://127.0.0.1:8001"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_foreign_page_is_refused(local, headers):
    answer = local.post("/api/texts", json={"text": "Obstbau"}, headers=headers)
    assert refusal(answer) == (403, "foreign-origin")
    assert local.get("/api/items").json()["items"] == []


def test_a_body_that_does_not_announce_its_length_is_limited_too(local):
    start = b'--x\r\nContent-Disposition: form-data; name="files"; filename="a"\r\n\r\n'
    headers = {"Content-Type": "multipart/form-data; boundary=x"}
    answer = local.post("/api/items", content=iter([start, b"x" * 2**20]), headers=headers)
    assert "content-length" not in answer.request.headers
    assert refusal(answer) == (413, "too-large")


def test_the_page_may_load_only_its_own_files(local):
    assert "default-src 'self'" in local.get("/").headers["content-security-policy"]


@pytest.mark.parametrize(
    "access",
    [
        {"address": "0.0.0.0"},
        {"address": ""},
        {"address": "192.0.2.7", "token": "short"},
        {"names": ("katalog.example",)},
    ],
)
def test_any_other_address_or_name_needs_a_token(access):
    with pytest.raises(UsageError, match="TITELBLATT_TOKEN"):
        Access(**access)


def test_the_token_guards_the_data_but_not_the_page_that_asks_for_it(tmp_path):
    with Client(tmp_path, address="0.0.0.0", names=("katalog.example",), token=TOKEN) as client:
        assert client.get("/").status_code == 200
        for headers in ({}, {"Authorization": f"Bearer {TOKEN}x"}):
            assert refusal(client.get("/api/items", headers=headers)) == (401, "bad-token")
        for host, status in {
            "katalog.example": 200,
            "192.0.2.7": 200,
            "other.example": 403,
        }.items():
            headers = {"Authorization": f"Bearer {TOKEN}", "Host": host}
            assert client.get("/api/items", headers=headers).status_code == status
