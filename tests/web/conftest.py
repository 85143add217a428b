"""A real `serve` process on a free port in an empty folder, and a browser on its page."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from support.serving import STARTER, Page, Server

expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def _server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("serve") / "designs"
    folder.mkdir()
    with Server(folder) as server:
        yield server


@pytest.fixture
def server(_server):
    for path in _server.folder.iterdir():
        shutil.rmtree(path) if path.is_dir() and not path.is_symlink() else path.unlink()
    return _server


@pytest.fixture(scope="module")
def browser(chromium):
    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=quiet)


@pytest.fixture
def page(browser, server):
    """No test may leave a script error, a breach of the content security policy, or a request to anywhere else."""
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale="en-GB")
    context.set_default_timeout(60_000)
    page = Page(context.new_page(), server)
    yield page
    context.close()
    assert page.faults == []


@pytest.fixture
def axis(page, server):
    """The starter, open from the folder."""
    (server.folder / "axis.toml").write_text(STARTER, "utf-8")
    page.start("folder", "axis.toml")
    return server.folder / "axis.toml"
