"""Installed away from the checkout, the service gives the same answers."""

import shutil
import subprocess
import sys

import pytest

from scripts.server import serving
from tests.ifc_models import CABIN, QUICK, body
from tests.support import EXAMPLES, OPERATIONS, ROOT, example

pytestmark = pytest.mark.system


def run(*command, cwd=None):
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=900)
    assert result.returncode == 0, result.stderr[-3000:]
    return result.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed to a repository of its own."""
    copy = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    for words in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "test"],
    ):
        run("git", *words, cwd=copy)
    return copy


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_installed(route, repository, tmp_path, client):
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    pip, tafelwerk = tmp_path / "venv/bin/pip", tmp_path / "venv/bin/tafelwerk"
    if route == "wheel":
        # The Dockerfile's two commands.
        run(pip, "wheel", "--no-deps", "--wheel-dir", tmp_path / "dist", repository)
        (wheel,) = (tmp_path / "dist").glob("*.whl")
        run(pip, "install", "--constraint", ROOT / "requirements-dev.txt", f"{wheel}[postgres,ifc]")
    else:
        run(pip, "install", "--constraint", ROOT / "requirements.txt", f"git+{repository.as_uri()}")
    with serving(command=[tafelwerk, "serve"]) as server:
        posts = [(OPERATIONS[kind].path, example(kind, name)) for kind, name in EXAMPLES]
        posts += [(f"/wall/racking/report?format={format}", example("wall-racking")) for format in ("pdf", "html")]
        if route == "wheel":
            posts.append(("/ifc/check", body(CABIN, project=QUICK, files=["model", "bcf"])))
        else:
            assert server.client.post("/ifc/read", json=body(CABIN)).status_code == 501
        for path, request in posts:
            assert server.client.post(path, json=request).content == client.post(path, json=request).content, path
        for path in ("/", "/docs", "/openapi.json", "/assets/workbench/main.js", "/materials"):
            assert server.client.get(path).content == client.get(path).content, path
