import re
import subprocess
import sys
from pathlib import Path

import pytest

from scripts.write_openapi import PATH, contract

pytestmark = pytest.mark.system
CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_no_500_and_every_answer_fits_the_contract(server, tmp_path):
    command = [Path(sys.executable).with_name("schemathesis"), "run", PATH, "--url", server.url, "--checks", CHECKS]
    command += ["--seed", "1995", "--max-examples", "25", "--phases", "examples,coverage,fuzzing"]
    command += ["--suppress-health-check", "all", "--generation-database", "none", "--no-color"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=1800)
    assert result.returncode == 0, result.stdout[-6000:]
    operations = sum(map(len, contract()["paths"].values()))
    assert re.search(rf"Tested: {operations}\b", result.stdout), result.stdout[-2000:]
