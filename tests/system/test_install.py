"""An installed copy serves and makes a package, away from the checkout."""

import shutil
import site
import subprocess
import sys
import venv

import pytest

from calcs.engine.design import samples
from tests.support.server import ROOT, Server


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, as a repository of its own."""
    folder = tmp_path_factory.mktemp("source") / "plumbline"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "tests"))
    author = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for step in (("init", "-q"), ("add", "."), (*author, "commit", "-qm", "Test")):
        run("git", *step, cwd=folder)
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_makes_a_package(source, repository, tmp_path):
    # A new environment that borrows the pinned dependencies, and so has no copy of the source.
    venv.create(tmp_path / "venv", symlinks=True)
    python = tmp_path / "venv" / "bin" / "python"
    (libraries,) = (tmp_path / "venv" / "lib").glob("*/site-packages")
    (libraries / "dependencies.pth").write_text("\n".join(site.getsitepackages()))
    target = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(
            sys.executable,
            "-m",
            "pip",
            "wheel",
            "--no-deps",
            "--no-build-isolation",
            "-w",
            tmp_path,
            repository,
        )
        (target,) = tmp_path.glob("*.whl")
    run(python, "-m", "pip", "install", "--no-index", "--no-build-isolation", target)

    with Server(tmp_path, [str(tmp_path / "venv" / "bin" / "plumbline")]) as server:
        api = server.api()
        for path in (
            "frontend/pages.css",
            "reports/fonts/SourceSans3-Regular.ttf",
            "django_htmx/htmx-2.min.js",
        ):
            assert api("GET", f"{server.url}/static/{path}", 200).content
        assert "Create account" in api("GET", server.link).text
        project = api("POST", "projects/", json=samples.guide_roof()).json()["url"]
        package = api.finished(api("POST", project + "packages/", json={"depth": "summary"}).json())
        (tmp_path / "package.pdf").write_bytes(api("GET", package["pdf"]).content)
    assert "Source-Sans-3" in run("pdffonts", tmp_path / "package.pdf")
