import pytest
from playwright.sync_api import expect, sync_playwright

from support.tools import program

# The default of five seconds would make a timed test of every expectation on a busy machine.
expect.set_options(timeout=60_000)


@pytest.fixture(scope="package")
def browser():
    path = program("chromium", "chromium-browser")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def visit(browser, default_site):
    """Opens an address of the default site from disk, or any URL. An error or failed request fails the test."""
    problems, contexts = [], []

    def opened(address, width=1280, **options):
        url = address if "://" in address else f"{default_site.as_uri()}/{address}"
        contexts.append(browser.new_context(viewport={"width": width, "height": 800}, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on(
            "console",
            lambda line: line.type != "error" or "/missing" in line.location["url"] or problems.append(line.text),
        )
        # A request is aborted when the test moves on to another page.
        page.on("requestfailed", lambda request: "ERR_ABORTED" in request.failure or problems.append(request.url))
        home = ("file:", "blob:", "http://127.0.0.1:")
        page.on("request", lambda request: request.url.startswith(home) or problems.append(request.url))
        page.goto(url)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert problems == []
