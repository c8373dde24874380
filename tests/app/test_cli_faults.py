"""A fault that is not the structure's gives one line and exit code 4. Servers and proxies are mocks on loopback."""

import json
import os
import subprocess
import threading
from contextlib import ExitStack
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from typer.testing import CliRunner

from app.cli.main import cli
from app.examples import examples_of
from scripts.server import TAFELWERK, free_port
from tests.support import example, run

WALL = str(examples_of("wall-racking")["frilo"])
ANSWER = json.dumps(run("wall-racking", example("wall-racking")))
# Only ever named to a mock proxy, never resolved.
FAR = "http://statics.invalid"


@pytest.fixture(autouse=True)
def _no_proxies_of_the_machine(monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)


@pytest.fixture
def mock():
    """Starts a server that always gives one answer, and returns its address."""

    def start(status=200, body=ANSWER, media_type="application/json"):
        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                self.rfile.read(int(self.headers["Content-Length"]))
                self.send_response(status)
                self.send_header("Content-Type", media_type)
                self.end_headers()
                self.wfile.write(body.encode())

            def log_message(self, *_):
                pass

        server = stack.enter_context(HTTPServer(("127.0.0.1", 0), Handler))
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        stack.callback(server.shutdown)
        return f"127.0.0.1:{server.server_port}"

    with ExitStack() as stack:
        yield start


def check(*words, **environment):
    return CliRunner().invoke(cli, ["check", "wall", WALL, *words], env=environment, catch_exceptions=False)


def the_line(result):
    (line,) = result.output.splitlines()
    assert (result.exit_code, "s3cret" in line) == (4, False)
    return line


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("words", [("check", "wall", WALL), ("check", "wall", WALL, "--json"), ("--version",)])
def test_a_full_disk_and_a_closed_pipe(words):
    reader, writer = os.pipe()
    os.close(reader)
    with Path("/dev/full").open("wb") as full, os.fdopen(writer, "wb") as closed:
        for output in (full, closed):
            result = subprocess.run([TAFELWERK, *words], stdout=output, stderr=subprocess.PIPE, timeout=60)
            assert (result.returncode, len(result.stderr.splitlines())) == (4, 1)


def test_a_fault_of_our_own(monkeypatch):
    monkeypatch.setattr("app.jobs.parse_json", lambda body: 1 / 0)
    assert "ZeroDivisionError" in the_line(check())


def test_loopback_needs_no_proxy_and_plain_http_no_certificates(mock, tmp_path):
    odd = {"ALL_PROXY": f"socks5://127.0.0.1:{free_port()}", "NO_PROXY": "[::1]", "SSL_CERT_FILE": f"{tmp_path}/none"}
    address = mock()
    assert [check("--url", url, **odd).exit_code for url in (address, f"localhost:{address[10:]}")] == [0, 0]
    assert "SSL_CERT_FILE" in the_line(check("--url", f"https://{address}", **odd))


def test_a_proxy_is_used_and_named(mock):
    assert check("--url", FAR, HTTP_PROXY=mock(), NO_PROXY="[::1],localhost").exit_code == 0
    for scheme, address in (("http", mock(502)), ("socks5", f"127.0.0.1:{free_port()}")):
        line = the_line(check("--url", FAR, ALL_PROXY=f"{scheme}://me:s3cret@{address}"))
        assert f"the proxy {scheme}://{address}" in line
    assert "ALL_PROXY" in the_line(check("--url", FAR, ALL_PROXY="socks4://me:s3cret@127.0.0.1:1"))


def test_the_key_is_never_printed(mock):
    assert check("--url", mock(), TAFELWERK_API_KEY="s3cret\r\n").exit_code == 0
    assert "control character" in the_line(check("--url", mock(), TAFELWERK_API_KEY="s3cret\nmore"))
    quoting = mock(503, '{"detail": "No room for s3cret."}', "application/problem+json")
    assert "No room for ***" in the_line(check("--url", quoting, TAFELWERK_API_KEY="s3cret"))


@pytest.mark.parametrize(
    "body",
    ["", "[]", '{"status": "ok"}', ANSWER[:500], '{"counts": {}, "items": [{"error": {"status": 504, "detail": ""}}]}'],
    ids=["empty", "list", "another service", "cut off", "batch out of time"],
)
def test_what_is_no_whole_answer_is_no_verdict(mock, body):
    assert "The server" in the_line(check("--url", mock(200, body)))
