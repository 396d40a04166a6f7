"""Pages and API through Django's client. Steps run in this process; tests/system has real workers."""

import pytest
from django.core.cache import cache

from calcs.engine.design import samples
from tests.support.clients import Member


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
