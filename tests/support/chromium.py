import os
import shutil

NAMES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)


def find():
    named = filter(None, (os.environ.get("PLUMBLINE_CHROMIUM"), *NAMES))
    return next(filter(None, map(shutil.which, named)), None)
