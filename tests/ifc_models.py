"""Models that the tests write themselves, sent through the jobs that the routes and commands run."""

import base64
import json

from app.ifc.jobs import check_model, read_model
from scripts.ifc_examples import cabin
from scripts.ifc_writer import ModelWriter
from tests.sketches import FAMILY, PROJECT
from tests.support import catalogue

# One sheathing and no shear fields leave the sizing little to search.
QUICK = PROJECT | {
    "shear_fields": False,
    "stock": {
        "sheets": [{"material": "OSB/3", "thickness_mm": 15, "price_per_m2": 16}],
        "fasteners": [FAMILY["wall_build_ups"][0]["sheathing"][0]["fastener"] | {"price_per_1000": 40}],
        "spacings_mm": [75],
        "sides": [1],
        "end_stud_widths_mm": [120],
    },
}
CABIN = cabin(ModelWriter()).text()


def body(model, **fields):
    return {"model_base64": base64.b64encode(model).decode(), **fields}


def read(model, **fields):
    return json.loads(read_model(catalogue(), json.dumps(body(model, **fields)).encode()))


def check(model, **fields):
    return json.loads(
        check_model(catalogue(), json.dumps(body(model, **{"project": QUICK} | fields)).encode(), "en", False)
    )


def by_name(reading):
    return {element["name"]: element for element in reading["elements"]}
