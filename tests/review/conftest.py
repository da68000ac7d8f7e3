"""A real `titelblatt serve` on loopback, and Chromium to use it."""

import os
import subprocess
import sys

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

PATIENCE = 90_000  # milliseconds; only a failing test waits so long
OFFLINE = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


class Server:
    def __init__(self, folder, *arguments, token=""):
        self.arguments = ["--data", folder / "data", "--max-upload", "2", *arguments]
        self.token = token
        self.port = 0

    def start(self):
        command = [sys.executable, "-m", "extractor", "serve", "--port", str(self.port)]
        self.process = subprocess.Popen(
            [*command, *self.arguments],
            env=os.environ | {"TITELBLATT_TOKEN": self.token},
            stderr=subprocess.PIPE,
            text=True,
        )
        line = self.process.stderr.readline()
        assert line.startswith("Titelblatt is at http://127.0.0.1:"), line
        self.url = line.split()[3]
        self.port = httpx.URL(self.url).port

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.process.stderr.close()

    def call(self, method, path, **body):
        address = f"{self.url}api/{path}"
        return httpx.request(method, address, json=body or None, timeout=120, trust_env=False)


@pytest.fixture(scope="module")
def serve(tmp_path_factory):
    servers = []

    def start(*arguments, **settings):
        servers.append(Server(tmp_path_factory.mktemp("server"), *arguments, **settings))
        servers[-1].start()
        return servers[-1]

    yield start
    for server in servers:
        server.kill()


@pytest.fixture(scope="module")
def browser(needs):
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=needs("chromium"), args=OFFLINE.split())


@pytest.fixture
def tab(browser):
    """Opens an address in a fresh profile. Script errors and foreign requests fail the test."""
    contexts, faults = [], []

    def open_tab(address, locale="de-DE"):
        context = browser.new_context(
            viewport={"width": 1366, "height": 768},
            locale=locale,
            permissions=["clipboard-read", "clipboard-write"],
        )
        contexts.append(context)
        context.set_default_timeout(PATIENCE)
        own = address.partition("#")[0]
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
        page.on(
            "request", lambda r: r.url.removeprefix("blob:").startswith(own) or faults.append(r.url)
        )
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(address)
        return page

    yield open_tab
    for context in contexts:
        context.close()
    assert faults == []
