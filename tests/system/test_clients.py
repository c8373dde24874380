"""Clients generated from openapi.yaml."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from app.examples import examples_of
from scripts.write_openapi import PATH, contract

pytestmark = pytest.mark.system
TOOLS = Path(sys.executable).parent
WALL = examples_of("wall-racking")["frilo"]


@pytest.fixture
def run(tmp_path):
    shutil.copytree(Path(__file__).parent / "clients", tmp_path, dirs_exist_ok=True)

    def run(*command):
        result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=600)
        assert result.returncode == 0, result.stdout[-3000:] + result.stderr[-3000:]
        return result.stdout.strip()

    return run


@pytest.fixture
def published(server):
    """The hash shows that the client sent the very request."""
    return (
        "pass 0.38 0.70 2.92 %PDF "
        + server.client.post("/wall/racking", content=WALL.read_bytes()).json()["meta"]["input_sha256"]
    )


def test_python(run, server, published):
    options = ("--meta", "none", "--config", "python-client.yaml", "--fail-on-warning")
    run(TOOLS / "openapi-python-client", "generate", "--path", PATH, "--output-path", "tafelwerk_client", *options)
    assert run(sys.executable, "prove_wall.py", server.url, WALL) == published


def test_typescript(run, server, published):
    run(TOOLS / "openapi-generator-cli", "generate", "-i", PATH, "-g", "typescript-fetch", "-o", "client")
    run("npm", "install", "--no-audit", "--no-fund", "--no-package-lock")
    run("npx", "tsc", "--strict", "--target", "es2020", "--module", "commonjs", "--outDir", "out", "prove_wall.ts")
    assert run("node", "out/prove_wall.js", server.url, WALL.read_text()) == published


def test_csharp_models_are_fully_typed(run, tmp_path):
    run(TOOLS / "openapi-generator-cli", "generate", "-i", PATH, "-g", "csharp", "-o", "client")
    models = {path.stem: path.read_text() for path in tmp_path.glob("client/src/Org.OpenAPITools/Model/*.cs")}
    schemas = contract()["components"]["schemas"]
    assert models.keys() == schemas.keys()
    for name, schema in schemas.items():
        types = re.findall(r'\[JsonPropertyName\("\w+"\)\]\s+public (.+?) \w+ \{', models[name])
        assert len(types) == len(schema.get("properties", ())), name
        assert [found for found in types if re.search(r"\b([Oo]bject|JsonElement|dynamic)\b", found)] == [], name
        assert "JsonExtensionData" not in models[name], name
