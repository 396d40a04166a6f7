import pytest

from tests.support.browser import browser
from tests.support.server import Server


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture
def new_page():
    """Opens a page with a session of its own. Any console error fails the test."""
    with browser() as opener:
        yield opener
