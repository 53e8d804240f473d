"""`build --watch --open`, as a whole process and in a real browser."""

import os
import re
import signal
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from helpers import needs_chromium, replace_in, run, survey_case
from posudek.building.preview import Page, Preview, serving

WAIT = 60_000


@pytest.fixture
def watched(tmp_path):
    """The case, and the address that the command asked a browser to open."""
    case = survey_case(tmp_path / "case")
    stand_in = tmp_path / "browser"
    stand_in.write_text('#!/bin/sh\necho "opened $1"\n')
    stand_in.chmod(0o755)
    command = [Path(sys.executable).with_name("posudek"), "build", "case", "--watch", "--open"]
    with subprocess.Popen(
        [*command, "--format", "html"],
        cwd=tmp_path,
        env=os.environ | {"BROWSER": str(stand_in), "POSUDEK_LANG": "cs"},
        stdout=subprocess.PIPE,
        encoding="utf-8",
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        try:
            opened = next(
                filter(None, (re.search(r"opened (http://[\d.:]+/)", x) for x in process.stdout))
            )
            yield case, opened[1], process
        finally:
            process.kill()


@pytest.mark.slow
@needs_chromium
def test_the_page_follows_each_save_and_keeps_its_place(browser, watched):
    case, address, process = watched
    page = browser.new_page(viewport={"width": 1000, "height": 500})
    page.goto(address)
    body, errors = page.locator("body"), page.locator("#preview-errors")
    expect(body).to_contain_text("Úvod.", timeout=WAIT)
    page.wait_for_load_state()
    page.evaluate("scrollTo(0, 900)")

    replace_in(case / "text" / "introduction.cs.md", "Úvod.", "Nový text.")
    expect(body).to_contain_text("Nový text.", timeout=WAIT)
    page.wait_for_function("Math.abs(scrollY - 900) < 2")

    replace_in(case / "case.yaml", "client:", "<b>klient</b>:")
    expect(errors).to_contain_text("case.yaml:1: neznámý klíč '<b>klient</b>'", timeout=WAIT)
    expect(errors).to_be_in_viewport()
    expect(body).to_contain_text("Nový text.")

    replace_in(case / "case.yaml", "<b>klient</b>: Obec", "client: Město")
    expect(body).to_contain_text("Město", timeout=WAIT)
    expect(errors).to_be_hidden()
    page.wait_for_function("Math.abs(scrollY - 900) < 2")
    assert b"followReport" not in (case.parent / "output" / "case" / "report.html").read_bytes()

    process.send_signal(signal.SIGINT)
    assert process.wait() == 0
    expect(errors).to_have_text("Náhled byl ukončen.", timeout=WAIT)


def test_it_serves_the_report_alone_and_only_under_this_machines_name():
    with serving(Preview(Page(b"<body>report</body>"))) as address:
        host, port = urlsplit(address).hostname, urlsplit(address).port

        def status(path, name=host):
            connection = HTTPConnection(host, port)
            connection.request("GET", path, headers={"Host": f"{name}:{port}"})
            return connection.getresponse().status

        assert (host, status("/"), status("/", "localhost")) == ("127.0.0.1", 200, 200)
        paths = ("/case.yaml", "/../README.md", "/results.json", "/review.html")
        assert set(map(status, paths)) == {404}
        assert status("/", "example.org") == 403


def test_without_watch_it_opens_the_file_of_a_good_build(tmp_path, monkeypatch):
    monkeypatch.setattr("webbrowser.open", (opened := []).append)
    case = survey_case(tmp_path / "case")
    arguments = ["build", case, "--out", tmp_path / "out", "--format", "", "--open"]
    assert run(*arguments).exit_code == 0
    (case / "t.csv").unlink()
    assert run(*arguments).exit_code == 2
    assert opened == [(tmp_path / "out" / "case" / "report.html").as_uri()]
