"""Proves the example wall through the generated Python client: prove_wall.py URL REQUEST.json"""

import json
import sys
from pathlib import Path

from tafelwerk_client import Client
from tafelwerk_client.api.calculations import check_wall_deformation, check_wall_racking
from tafelwerk_client.api.reports import check_wall_racking_report
from tafelwerk_client.models import WallRequest

client = Client(sys.argv[1], httpx_args={"trust_env": False})
wall = WallRequest.from_dict(json.loads(Path(sys.argv[2]).read_bytes()))
racking = check_wall_racking.sync(client=client, body=wall)
drift = check_wall_deformation.sync(client=client, body=wall).results.w_inst_mm
report = check_wall_racking_report.sync(client=client, body=wall).payload.read(4).decode()
racking_eta, bearing_eta = (proof.utilisation for proof in racking.proofs[:2])
print(f"{racking.verdict} {racking_eta:.2f} {bearing_eta:.2f} {drift:.2f} {report} {racking.meta.input_sha256}")
