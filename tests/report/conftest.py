import pytest
from playwright.sync_api import sync_playwright

from psalm_gate.report.documents import render_documents
from tests.report.programs import program

DESKTOP = {"width": 1280, "height": 800}


@pytest.fixture(scope="module")
def browser():
    path = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def show(browser, tmp_path):
    """Opens the report of some evidence. Any request, dialog or error in the page fails the test."""
    context, troubles = browser.new_context(), []
    context.set_default_timeout(180_000)  # a busy machine starves the browser first
    path = tmp_path / "report.html"

    def opened(evidence, viewport=DESKTOP):
        path.write_text(render_documents(evidence)["report.html"], encoding="utf-8")
        page = context.new_page()
        page.set_viewport_size(viewport)
        page.on("request", lambda request: request.url.startswith((path.as_uri(), "blob:")) or troubles.append(request))
        page.on("console", lambda message: message.type == "error" and troubles.append(message.text))
        page.on("pageerror", lambda error: troubles.append(error))
        page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
        page.goto(path.as_uri())
        return page

    yield opened
    context.close()
    assert troubles == []
