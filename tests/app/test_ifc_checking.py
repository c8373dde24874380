"""From a model to its verdict, its marked copy and its BCF file."""

import base64
import json
import zipfile
from functools import cache
from io import BytesIO
from xml.etree import ElementTree

import ifcopenshell
import ifcopenshell.validate
import pytest
from ifcopenshell.util.element import get_psets
from pytest import approx
from typer.testing import CliRunner

from app.cli.main import cli
from scripts.ifc_examples import cabin, family_house
from scripts.ifc_writer import ModelWriter, global_id, rectangle
from services.proof.refusal import Refusal
from tests.ifc_models import CABIN, QUICK, body, check, read
from tests.pdfs import text_of
from tests.sketches import FAMILY
from tests.support import REMOVE, by_id, changed, run

STORM = changed(QUICK, {"site/wind": {"gust_pressure_kn_per_m2": 6, "altitude_m": 0}})
WALLS = {global_id(name) for name in ("south", "north", "west", "east")}
ROOFLESS = CABIN.replace(b"IFCSLAB(", b"IFCCOVERING(").replace(b".ROOF.", b".ROOFING.")


@cache
def in_a_storm():
    return check(CABIN, project=STORM, files=["model", "bcf"])


def file_of(answer, name):
    return base64.b64decode(answer[f"{name}_base64"])


def faults(model, **fields):
    with pytest.raises(Refusal) as caught:
        check(model, **fields)
    return [(fault["pointer"], fault["code"]) for fault in caught.value.faults]


def test_the_family_house_written_and_read_back_gives_the_same_forces():
    floors = [storey["floor"]["loads"] for storey in FAMILY["storeys"]]
    project = changed(
        QUICK,
        {
            "wall_build_ups": FAMILY["wall_build_ups"],
            "default_frames": {name: [name] for name in ("outer", "inner", "attic")},
            "floor_build_up": FAMILY["floor_build_ups"][0],
            "slope_build_up": FAMILY["floor_build_ups"][1],
            "loads/floor": floors[0],
            "loads/attic_floor": floors[1],
            "rules": [*QUICK["rules"], {"global_id": global_id("u-spine"), "role": "carrying"}],
        },
    )
    answer = check(family_house(ModelWriter("IFC2X3", "m", (5e6, 3e6, 0), 30)).text(), project=project)
    expected, found = run("building", FAMILY)["results"], answer["design"]["results"]["building"]
    walls = by_id(found["walls"])
    assert (answer["verdict"], len(walls)) == ("pass", len(expected["walls"]))
    for wall in expected["walls"]:
        same = walls.get(wall["id"]) or walls[global_id(wall["id"])]
        for name in ("length_mm", "wind_x_kn", "wind_y_kn", "sway_x_kn", "sway_y_kn", "f_v_ed_kn", "f_v_rd_kn"):
            assert same.get(name, 0) == approx(wall.get(name, 0), rel=1e-3, abs=1e-3), (wall["id"], name)
        assert same.get("hold_down_force_kn", 0) == approx(wall.get("hold_down_force_kn", 0), abs=0.1), wall["id"]
    for row, same in zip(expected["balance"], found["balance"], strict=True):
        assert same["at_base_kn"] == approx(row["at_base_kn"], rel=1e-3), row["id"]


def test_a_pass_has_results_under_the_global_ids_and_a_report_with_the_guesses():
    answer = check(CABIN, files=["report"])
    outcomes, walls = by_id(answer["outcomes"]), by_id(answer["design"]["results"]["building"]["walls"])
    assert (answer["verdict"], answer["causes"], set(walls)) == ("pass", [], WALLS)
    assert all(outcomes[id]["utilisation"] >= wall["utilisation"] for id, wall in walls.items())
    assert max(outcome["utilisation"] for outcome in outcomes.values()) == answer["utilisation"]
    assert "joists/1" in text_of(file_of(answer, "report"))


def test_a_failure_names_its_elements():
    answer = in_a_storm()
    failing = {outcome["id"] for outcome in answer["outcomes"] if outcome["verdict"] == "fail"}
    assert answer["verdict"] == "fail"
    assert failing & WALLS
    assert {id for cause in answer["causes"] if cause["kind"] == "failure" for id in cause["elements"]} == failing


def test_what_the_draft_lacks_stops_a_pass_until_it_is_settled():
    answer = check(ROOFLESS)
    assert (answer["verdict"], answer["design"]["verdict"]) == ("incomplete", "incomplete")
    assert [(cause["id"], set(cause["elements"])) for cause in answer["causes"]] == [("no_roof/1", WALLS)]
    assert check(ROOFLESS, draft=answer["reading"]["draft"])["verdict"] == "incomplete"
    assert check(ROOFLESS, settled=["no_roof/1"])["verdict"] == "pass"
    assert faults(CABIN, settled=["no_roof/1"]) == [("/settled/0", "unknown_id")]


def test_a_plan_that_the_building_refuses_is_incomplete_and_names_its_walls():
    model = ModelWriter()
    for y in (0, 2000, 4000):
        model.wall(f"wall {y}", [(0, y), (6000, y)], 200, rectangle(0, 0, 6000, 2500))
    model.slab("roof", rectangle(0, -100, 6000, 4100), 2500, 2750, use="ROOF")
    answer = check(model.text(), files=["report", "bcf"])
    assert (answer["verdict"], "design" in answer, "report_base64" in answer) == ("incomplete", False, False)
    assert [(cause["id"], len(cause["elements"])) for cause in answer["causes"]] == [("walls_parallel", 3)]


def test_a_draft_goes_on_without_the_model_and_comes_back_edited():
    draft = read(CABIN, project=QUICK)["draft"]
    assert run("building-design", draft)["verdict"] == "pass"
    edited = changed(draft, {"storeys/0/walls/3/bracing": False, "distribution": "rigid"})
    answer = check(CABIN, project=None, draft=edited)
    assert by_id(answer["outcomes"])[global_id("east")]["role"] == "carrying"
    assert answer["design"]["assumptions"][0]["id"] == "model_edited"


def test_faults_point_into_the_project_or_the_draft():
    draft = read(CABIN)["draft"]
    assert faults(CABIN, project=None) == [("/project", "missing")]
    assert faults(CABIN, project=changed(QUICK, {"site": REMOVE})) == [("/project/site", "missing")]
    assert faults(CABIN, project=changed(QUICK, {"site/wind/terrain": REMOVE})) == [
        ("/project/site/wind/terrain", "missing")
    ]
    assert faults(CABIN, project=changed(QUICK, {"timber/material": "Balsa"})) == [
        ("/project/timber/material", "unknown_material")
    ]
    assert faults(CABIN, draft=draft) == [("/draft/wind", "missing")]
    far = changed(draft | QUICK["site"], {"storeys/0/walls/0/end/x_mm": 9000})
    assert faults(CABIN, draft=far) == [("/draft/storeys/0/walls/0/end", "outside_outline")]


def test_the_copy_has_a_set_and_a_colour_on_each_wall_and_keeps_every_line():
    answer = in_a_storm()
    text = file_of(answer, "model")
    model = ifcopenshell.file.from_string(text.decode())
    assert set(CABIN.splitlines()) < set(text.splitlines())
    for outcome in (outcome for outcome in answer["outcomes"] if outcome["id"] in WALLS):
        wall = model.by_guid(outcome["id"])
        stated = get_psets(wall)["Tafelwerk_Results"]
        named = [stated[name] for name in ("Role", "BuildUp", "Verdict", "GoverningProof")]
        assert named == [outcome[name] for name in ("role", "build_up", "verdict", "governing")]
        assert stated["Utilisation"] == approx(outcome["utilisation"], abs=1e-6)
        assert stated["AnchorForce_kN"] == approx(max(each["force_kn"] for each in outcome["hold_downs"]), abs=1e-6)
        (style,) = wall.Representation.Representations[0].Items[0].StyledByItem[0].Styles
        assert (style.Name == "Tafelwerk fails") == (outcome["verdict"] == "fail")


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3_ADD2"])
def test_writing_twice_replaces_the_set_and_leaves_a_valid_model(schema):
    odd = changed(STORM, {"frames/0/name": "Außen's; \\ 壁", "default_frames/outer": ["Außen's; \\ 壁"]})
    once = file_of(check(cabin(ModelWriter(schema)).text(), files=["model"]), "model")
    model = ifcopenshell.file.from_string(file_of(check(once, project=odd, files=["model"]), "model").decode())
    counts = [len(model.by_type(name)) for name in ("IfcPropertySet", "IfcRelDefinesByProperties", "IfcStyledItem")]
    assert counts == [4, 4, 4]
    assert all(model.get_inverse(each) for each in model.by_type("IfcProperty"))
    stated = get_psets(model.by_guid(global_id("west")))["Tafelwerk_Results"]
    assert (stated["HouseVerdict"], stated["BuildUp"]) == ("fail", "Außen's; \\ 壁")
    ifcopenshell.validate.validate(model, log := ifcopenshell.validate.json_logger())
    assert log.statements == []


def test_the_bcf_file_has_a_topic_for_each_cause_and_guess():
    answer = in_a_storm()
    archive, topics = zipfile.ZipFile(BytesIO(file_of(answer, "bcf"))), []
    assert ElementTree.fromstring(archive.read("bcf.version")).get("VersionId") == "2.1"
    for name in (name for name in archive.namelist() if name.endswith("/markup.bcf")):
        markup = ElementTree.fromstring(archive.read(name))
        view = ElementTree.fromstring(archive.read(name.replace("markup.bcf", markup.findtext("Viewpoints/Viewpoint"))))
        # The order that the format's schema fixes.
        assert [child.tag for child in markup[0]] == [
            "Title",
            "Index",
            "Labels",
            "CreationDate",
            "CreationAuthor",
            "Description",
        ]
        assert (markup[0].get("Guid"), markup[1].get("Guid")) == (name.partition("/")[0], view.get("Guid"))
        topics.append((markup.findtext("Topic/Labels"), [each.get("IfcGuid") for each in view.iter("Component")]))
    guesses = [note for note in answer["reading"]["notes"] if note["kind"] == "guess"]
    assert topics == [(entry["kind"], entry["elements"]) for entry in (*answer["causes"], *guesses)]


def test_the_routes_answer_as_the_jobs_do(client):
    assert client.post("/ifc/read", json=body(CABIN)).json() == read(CABIN)
    assert (
        client.post("/ifc/check?lang=en", json=body(CABIN, project=STORM, files=["model", "bcf"])).json()
        == in_a_storm()
    )
    refused = client.post("/ifc/read", json={"model_base64": "ISO-10303-21;"})
    assert (refused.status_code, refused.json()["errors"][0]["code"]) == (422, "not_ifc")


def test_the_commands_write_their_files_and_keep_the_exit_codes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, content in {
        "a.ifc": CABIN,
        "cut.ifc": CABIN[:3000],
        "storm.json": json.dumps(STORM).encode("utf-16"),
    }.items():
        (tmp_path / name).write_bytes(content)

    def tafelwerk(line):
        return CliRunner().invoke(cli, ["ifc", *line.split()], catch_exceptions=False)

    checked = tafelwerk("check a.ifc --project storm.json --out b.ifc --bcf b.bcf")
    assert (checked.exit_code, checked.stdout.startswith("a.ifc: FAIL"), global_id("west") in checked.stdout) == (
        1,
        True,
        True,
    )
    assert [(tmp_path / name).read_bytes() for name in ("b.ifc", "b.bcf")] == [
        file_of(in_a_storm(), n) for n in ("model", "bcf")
    ]
    assert json.loads(tafelwerk("read a.ifc --draft draft.json").stdout)["draft"] == json.loads(
        (tmp_path / "draft.json").read_bytes()
    )
    for line, words in (
        ("read cut.ifc", "cut.ifc: The file is cut off"),
        ("check a.ifc --out a.ifc", "overwritten"),
        ("read none.ifc", "Cannot read"),
    ):
        result = tafelwerk(line)
        assert (result.exit_code, words in result.stderr) == (2, True)
