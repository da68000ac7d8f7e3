"""The application behind a test client, with its real worker processes."""

import time

from fastapi.testclient import TestClient

from extractor.options import Options
from extractor.review.store import Store
from extractor.review.web.access import Access
from extractor.review.web.app import create_app
from extractor.settings import Settings


class Client(TestClient):
    def __init__(self, folder, **access):
        self.store = Store(folder)
        app = create_app(self.store, Options(), Settings(), Access(**access))
        super().__init__(app, base_url="http://127.0.0.1:8000")

    def drafted(self, answer):
        assert answer.status_code == 202, answer.text
        deadline = time.monotonic() + 180
        while (item := self.item(answer.json()["id"]))["status"] == "waiting":
            assert time.monotonic() < deadline
            time.sleep(0.05)
        return item

    def item(self, item_id):
        return self.get(f"/api/items/{item_id}").json()

    def upload(self, *files):
        return self.post("/api/items", files=[("files", file) for file in files])

    def text(self, text):
        return self.drafted(self.post("/api/texts", json={"text": text}))

    def edit(self, item, **record):
        body = {"revision": item["revision"], "record": record}
        return self.patch(f"/api/items/{item['id']}", json=body)

    def act(self, item, action, **body):
        body = {"revision": item["revision"], **body}
        return self.post(f"/api/items/{item['id']}/{action}", json=body)

    def label(self, item, page, line, label):
        lines = self.get(f"/api/items/{item['id']}/pages/{page}").json()["lines"]
        index = [" ".join(word["text"] for word in words) for words in lines].index(line)
        words = [[index, word] for word in range(len(lines[index]))]
        return self.act(item, "label", page=page, words=words, label=label)


def refusal(answer):
    return answer.status_code, answer.json()["error"]["code"]
