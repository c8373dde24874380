import re
import subprocess
import sys
from pathlib import Path

import pytest

from scripts.write_openapi import PATH, contract

pytestmark = pytest.mark.system
CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
# These repeat the requests of other routes, whose tens of thousands of boundary values are tried there.
REPEATING = "^/batch$|^/building.*/report$|^/ifc/check$"


@pytest.mark.parametrize(("phases", "left_out"), [("examples,fuzzing", "^$"), ("coverage", REPEATING)])
def test_no_500_and_every_answer_fits_the_contract(server, tmp_path, phases, left_out):
    command = [Path(sys.executable).with_name("schemathesis"), "run", PATH, "--url", server.url, "--checks", CHECKS]
    command += ["--seed", "1995", "--max-examples", "25", "--phases", phases, "--exclude-path-regex", left_out]
    command += ["--suppress-health-check", "all", "--generation-database", "none", "--no-color"]
    # A house takes seconds to size.
    command += ["--request-timeout", "120"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=1800)
    assert result.returncode == 0, result.stdout[-6000:]
    operations = sum(len(methods) for path, methods in contract()["paths"].items() if not re.search(left_out, path))
    assert re.search(rf"Tested: {operations}\b", result.stdout), result.stdout[-2000:]
