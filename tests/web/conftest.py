"""Pages and API through Django's client. Steps run in this process; tests/system has real workers."""

import functools

import pytest
from django.core.cache import cache

from calcs.engine.design import samples
from reports.package import render
from tests.support.clients import Member


@pytest.fixture(autouse=True, scope="session")
def _typeset_once():
    """Many tests build the same pages, and typesetting is most of their time."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(render, "html_to_pdf", functools.cache(render.html_to_pdf))
        yield


@pytest.fixture(autouse=True)
def _database(db):
    cache.clear()  # rate limits


@pytest.fixture
def ser():
    return Member("ser")


@pytest.fixture
def project(ser):
    """The API path of the Guide's roof."""
    return ser.create(samples.guide_roof())
