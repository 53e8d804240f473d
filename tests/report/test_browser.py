"""report.html in a real browser."""

import re

import pytest

import posudek
from helpers import CASES, analysis_case, needs_chromium, run

pytestmark = [pytest.mark.slow, needs_chromium]
# A table, formula or chart may scroll within its own box.
STICKING_OUT = """[...document.querySelectorAll("body *")].filter(e =>
    !e.parentElement.closest(".table, .formula, figure, .running-title")
    && e.getBoundingClientRect().right > innerWidth + 1).map(e => e.outerHTML.slice(0, 80))"""
BROKEN = """[...document.querySelectorAll("a[href^='#']")].map(a => a.hash)
    .filter(hash => !document.getElementById(hash.slice(1)))
    .concat([...document.images].filter(i => !i.naturalWidth).map(i => i.alt))"""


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


def open_report(browser, report, width=1280, **options):
    page = browser.new_page(viewport={"width": width, "height": 700}, **options)
    page.on("pageerror", lambda error: pytest.fail(str(error)))
    page.goto(report)
    return page, page.locator("#trace")


def test_the_keyboard_reaches_a_figure_follows_its_inputs_and_returns(browser, report):
    page, panel = open_report(browser, report)
    while not page.evaluate("document.activeElement.matches('[data-step]')"):
        page.keyboard.press("Tab")
    figure = page.evaluate_handle("document.activeElement")
    assert panel.is_visible()
    page.keyboard.press("Enter")
    for _ in range(30):
        if panel.locator(".origin").count():
            break
        while not page.evaluate("document.activeElement.matches('#trace li:last-child a')"):
            page.keyboard.press("Tab")
        page.keyboard.press("Enter")
    assert re.match(r"\S+\.(csv|yaml), řádek \d+", panel.locator(".origin").inner_text())
    page.keyboard.press("Escape")
    assert not panel.is_visible()
    assert page.evaluate("figure => figure === document.activeElement", figure)


def test_the_panel_fits_a_phone_and_is_not_printed(browser, report):
    page, panel = open_report(browser, report, 360)
    page.locator("[data-step]").first.click()
    box = panel.bounding_box()
    assert (box["x"], box["width"], box["height"] <= 350) == (0, 360, True)
    assert panel.evaluate("panel => panel.scrollWidth <= panel.clientWidth")
    page.emulate_media(media="print")
    assert not panel.is_visible()


def test_without_scripts_a_figure_is_plain_text(browser, report):
    page, panel = open_report(browser, report, java_script_enabled=False)
    assert page.locator("[data-step]").count() > 10
    assert (page.locator("[tabindex]").count(), panel.count()) == (0, 0)


def test_a_cases_text_stays_text_in_the_panel(browser, tmp_path):
    odd = "</script><img src=x onerror=alert(1)>"
    table = f"id,price\n{odd},100\nB,110\nC,120\n"
    case = analysis_case(tmp_path / "case", "comparison", "data: t.csv", t_csv=table)
    page, panel = open_report(
        browser, posudek.build(case, tmp_path, "html").files["report.html"].as_uri()
    )
    page.locator("tr", has_text=odd).first.locator("[data-step]").first.click()
    assert odd in panel.inner_text()
    assert panel.locator("img").count() == 0
