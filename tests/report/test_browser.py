"""report.html in a real browser."""

import shutil

import pytest
from playwright.sync_api import sync_playwright

import posudek
from helpers import CASES, run

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
# A table, formula or chart may scroll within its own box.
STICKING_OUT = """[...document.querySelectorAll("body *")].filter(e =>
    !e.parentElement.closest(".table, .formula, figure, .running-title")
    && e.getBoundingClientRect().right > innerWidth + 1).map(e => e.outerHTML.slice(0, 80))"""
BROKEN = """[...document.querySelectorAll("a[href^='#']")].map(a => a.hash)
    .filter(hash => !document.getElementById(hash.slice(1)))
    .concat([...document.images].filter(i => !i.naturalWidth).map(i => i.alt))"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])


@pytest.fixture(scope="module", params=["rectory", "expert"])
def report(request, tmp_path_factory):
    folder, case = tmp_path_factory.mktemp("html"), CASES / request.param
    if not case.exists():
        run("new", case := folder / "case", "--kind", request.param)
    return posudek.build(case, folder / "out", "html").files["report.html"].as_uri()


@pytest.mark.parametrize("width", [1280, 360])
def test_links_work_nothing_overflows_and_no_request_leaves(browser, report, width):
    page, requests = browser.new_page(viewport={"width": width, "height": 700}), []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(report)
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert (page.evaluate(STICKING_OUT), page.evaluate(BROKEN)) == ([], [])
    link = page.locator(".contents a").nth(6)
    link.click()
    assert abs(page.locator(link.get_attribute("href")).bounding_box()["y"]) < 2
    assert [url for url in requests if not url.startswith("data:")] == [report]
