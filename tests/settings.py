"""Tests never touch the user's data folder, database or broker."""

import atexit
import os
import shutil
import tempfile

_data = tempfile.mkdtemp(prefix="plumbline-test-")
atexit.register(shutil.rmtree, _data, ignore_errors=True)
os.environ["PLUMBLINE_DATA"] = _data
os.environ.pop("REDIS_URL", None)
os.environ.pop("DATABASE_URL", None)
if _url := os.environ.get("TEST_DATABASE_URL"):
    os.environ["DATABASE_URL"] = _url

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
