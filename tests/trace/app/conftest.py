import shutil

import pytest

from served import serving

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


@pytest.fixture(scope="session")
def server():
    with serving() as started:
        yield started


@pytest.fixture(scope="module")
def browser():
    names = "chromium", "chromium-browser", "google-chrome"
    if not (found := next(filter(None, map(shutil.which, names)), None)):
        pytest.skip("needs Chromium")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=QUIET)


@pytest.fixture
def page(browser):
    """It fails the test if a script breaks, or if anything is asked of another machine."""
    context = browser.new_context(viewport={"width": 1440, "height": 900}, locale="en-GB")
    context.set_default_timeout(60_000)
    opened, faults = context.new_page(), []
    opened.on("pageerror", lambda error: faults.append(str(error)))
    opened.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
    opened.on("request", lambda asked: "//127.0.0.1:" in asked.url or faults.append(asked.url))
    yield opened
    context.close()
    assert faults == []
