"""For tools that only inspect the project, such as mypy: they create no data folder."""

import os

os.environ.setdefault("PLUMBLINE_SECRET_KEY", "not-a-secret")

from .settings import *  # noqa: F403
