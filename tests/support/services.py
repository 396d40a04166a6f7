"""PostgreSQL and Redis, where the environment offers them."""

import os
import uuid
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg
import pytest
import redis

POSTGRES, REDIS = os.environ.get("TEST_POSTGRES_URL"), os.environ.get("TEST_REDIS_URL")
needs_services = pytest.mark.skipif(
    not (POSTGRES and REDIS), reason="TEST_POSTGRES_URL and TEST_REDIS_URL are not set"
)


@contextmanager
def firm_services():
    """The variables for a new database and a queue of its own. Both are removed afterwards."""
    name = f"plumbline_{uuid.uuid4().hex}"
    with psycopg.connect(POSTGRES, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0")
        try:
            database = urlsplit(POSTGRES)._replace(path=f"/{name}").geturl()
            yield {"DATABASE_URL": database, "REDIS_URL": REDIS, "PLUMBLINE_QUEUE_PREFIX": name}
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")
            with redis.Redis.from_url(REDIS) as broker:
                for key in broker.scan_iter(f"{name}:*"):
                    broker.delete(key)
