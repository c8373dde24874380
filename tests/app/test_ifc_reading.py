"""Files as real programs write them, and files that must be refused."""

import asyncio
import codecs
import re
import sys
import zipfile
from io import BytesIO
from math import cos, dist, radians, sin

import pytest
from pytest import approx

from app.ifc import files, meshing
from app.ifc.running import run_on_model
from app.pool.pool import Pool
from app.settings import Settings
from scripts.ifc_examples import FOLDER, MODELS, cabin
from scripts.ifc_writer import ModelWriter, global_id, rectangle
from services.proof.refusal import Refusal
from tests.ifc_models import CABIN, QUICK, by_name, read
from tests.pool_jobs import die
from tests.sketches import ends, lacking, notes
from tests.support import catalogue


def packed(*models):
    content = BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for number, model in enumerate(models):
            archive.writestr(f"{number}.ifc", model)
    return content.getvalue()


def two_buildings():
    model = cabin(ModelWriter())
    model.building("Barn")
    model.wall("barn", [(0, 9000), (5000, 9000)], 200, rectangle(0, 0, 5000, 2500))
    return model.text()


def with_inner_wall(draw):
    model = cabin(ModelWriter())
    draw(model)
    return model.text()


def refused(model, **fields):
    with pytest.raises(Refusal) as caught:
        read(model, **fields)
    return caught.value.faults[0]


@pytest.mark.parametrize("name", MODELS)
def test_the_example_models_are_not_stale(name):
    stored = (FOLDER / "ifc" / name).read_bytes().replace(b"\r\n", b"\n")
    assert stored == MODELS[name](ModelWriter()).text(), "run `python -m scripts.ifc_examples`"


@pytest.mark.parametrize(
    ("schema", "unit", "origin", "turn"),
    [
        ("IFC2X3", "ft", (-20_000, 40_000, 0), 15),
        ("IFC4", "m", (2_682_618_250, 1_245_169_000, 409_400), 2.4),
        ("IFC4X3_ADD2", "mm", (0, 0, 0), -40),
    ],
)
def test_any_schema_unit_and_place_give_the_same_house(schema, unit, origin, turn):
    reading = read(cabin(ModelWriter(schema, unit, origin, turn)).text())
    south, c, s = by_name(reading)["south"], cos(radians(turn)), sin(radians(turn))
    assert (reading["ifc_schema"], reading["plan_rotation_deg"]) == (schema, approx(turn))
    assert (south["id"], south["thickness_mm"], south["base_mm"]) == (global_id("south"), 200, origin[2])
    for end, x in (("start", -100), ("end", 6100)):
        assert tuple(south[end].values()) == approx((origin[0] + x * c, origin[1] + x * s), abs=0.1)
    assert [(each["x_mm"], each["width_mm"], each["height_mm"]) for each in south["openings"]] == [(2600, 1000, 2100)]
    (storey,) = reading["draft"]["storeys"]
    lengths = [dist(wall["start"].values(), wall["end"].values()) for wall in storey["walls"]]
    assert (lengths, storey["height_mm"]) == (approx([6000, 6000, 4000, 4000], abs=0.1), 2750)


@pytest.mark.parametrize(
    "saved",
    [
        codecs.BOM_UTF8 + CABIN,
        CABIN.decode().encode("utf-16"),
        CABIN.replace(b"\n", b"\r\n"),
        CABIN + b"/* signed; */\n",
        packed(codecs.BOM_UTF8 + CABIN),
        CABIN.replace(b"'south opening 0',$,$,#", b"'*',$,$,#"),
        # A type of a later schema, and a reference to it.
        CABIN.replace(
            b"ENDSEC;\nEND",
            b"#900=IFCBEARINGTYPE('a',$,$,$,$,$,$,$,$,.POT.);\n#901=IFCRELDEFINESBYTYPE('b',$,$,$,(),#900);\nENDSEC;\nEND",
        ),
    ],
    ids=["mark", "utf-16", "windows", "comment", "zip", "star", "later type"],
)
def test_it_reads_the_same_however_it_was_saved(saved):
    assert saved != CABIN
    assert read(saved) == read(CABIN)


def test_openings_in_the_body_and_beyond_the_wall():
    line, face = [(3000, 100), (3000, 3900)], rectangle(0, 0, 3800, 2500)
    overshoots, elsewhere = rectangle(500, -300, 1400, 2000), rectangle(9000, 0, 9900, 2000)
    model = with_inner_wall(
        lambda m: m.wall("inner", line, 120, face, [overshoots, elsewhere], [rectangle(2000, 900, 2600, 1500)])
    )
    assert by_name(read(model))["inner"]["openings"] == [
        {"id": global_id("inner opening 0"), "x_mm": 500, "width_mm": 900, "sill_mm": 0, "height_mm": 2000},
        {"x_mm": 2000, "width_mm": 600, "sill_mm": 900, "height_mm": 600},
    ]


def test_a_round_window_is_the_square_around_it():
    circle = [(1500 + 500 * cos(radians(5 * n)), 1400 + 500 * sin(radians(5 * n))) for n in range(72)]
    line, face = [(3000, 100), (3000, 3900)], rectangle(0, 0, 3800, 2500)
    reading = read(with_inner_wall(lambda model: model.wall("inner", line, 120, face, [circle])))
    (opening,) = by_name(reading)["inner"]["openings"]
    assert [opening[name] for name in ("x_mm", "width_mm", "sill_mm", "height_mm")] == approx(
        [1000, 1000, 900, 1000], abs=1
    )
    assert notes(reading, "uncut_openings") == []


def test_a_window_whose_opening_has_no_body_still_opens_its_wall():
    def draw(model):
        wall = model.wall("inner", [(3000, 100), (3000, 3900)], 120, rectangle(0, 0, 3800, 2500))
        cut = model.element("OPENINGELEMENT", "cut", None)
        window = model.element("WINDOW", "window", model.prism(rectangle(2970, 1000, 3030, 3000), 1200, (0, 0, 900)))
        model.add("RELVOIDSELEMENT", f"'{global_id('voids')}',$,$,$", wall, cut)
        model.add("RELFILLSELEMENT", f"'{global_id('fills')}',$,$,$", cut, window)

    (opening,) = by_name(read(with_inner_wall(draw)))["inner"]["openings"]
    assert [opening[name] for name in ("x_mm", "width_mm", "sill_mm", "height_mm")] == [900, 2000, 900, 1200]


def test_a_window_without_an_opening_still_opens_its_wall():
    def draw(model):
        model.element("WINDOW", "window", model.prism(rectangle(1000, 3960, 2200, 4040), 1000, (0, 0, 900)))

    (opening,) = by_name(read(with_inner_wall(draw)))["north"]["openings"]
    assert opening == {"id": global_id("window"), "x_mm": 1100, "width_mm": 1200, "sill_mm": 900, "height_mm": 1000}


def test_a_wall_without_a_body_takes_that_of_its_parts():
    def draw(model):
        layers = [
            model.box("BUILDINGELEMENTPART", f"layer {x}", rectangle(x, 100, x + 60, 3900), 0, 2500)
            for x in (2940, 3000)
        ]
        model.aggregate(model.element("WALL", "inner", None), layers)
        model.element("WALL", "empty", None)

    reading = read(with_inner_wall(draw), project=QUICK)
    inner = by_name(reading)["inner"]
    assert (ends(inner), inner["thickness_mm"], inner["role"]) == ([(3000, 100), (3000, 3900)], 120, "bracing")
    assert lacking(reading) == {"unread": [global_id("empty")]}


def test_walls_with_one_or_a_malformed_global_id_are_all_listed():
    model = CABIN.replace(global_id("north").encode(), global_id("south").encode()).replace(
        global_id("east").encode(), b"ID 7"
    )
    ids = [wall["id"] for wall in read(model)["draft"]["storeys"][0]["walls"]]
    assert ids == [global_id("south"), global_id("south") + "~2", global_id("west"), "ID 7"]


def test_rules_see_the_models_properties():
    def draw(model):
        wall = model.wall("inner", [(3000, 100), (3000, 3900)], 120, rectangle(0, 0, 3800, 2500))
        model.properties(wall, "Pset_WallCommon", {"LoadBearing": False})

    rule = {"property": "Pset_WallCommon.LoadBearing", "value": "false", "role": "partition"}
    assert by_name(read(with_inner_wall(draw)))["inner"]["role"] == "bracing"
    assert by_name(read(with_inner_wall(draw), project=QUICK | {"rules": [rule]}))["inner"]["role"] == "partition"


BAD_FILES = {
    "json": (b'{"walls": []}', "not_ifc", "no IFC"),
    "xml": (b"<?xml version='1.0'?><ifcXML/>", "not_ifc", "XML"),
    "empty": (b"\n", "not_ifc", "empty"),
    "two in an archive": (packed(CABIN, CABIN), "not_ifc", "2 .ifc files"),
    "cut off": (CABIN[: CABIN.rindex(b"\n#")], "ifc_cut_off", "END-ISO-10303-21"),
    "archive cut off": (packed(CABIN)[:-40], "ifc_cut_off", "archive"),
    "old schema": (CABIN.replace(b"'IFC4'", b"'IFC2X_FINAL'"), "ifc_unknown_schema", "IFC2X_FINAL"),
    "no walls": (ModelWriter().text(), "ifc_no_walls", "IfcWall"),
    "two buildings": (two_buildings(), "ifc_several_buildings", "'Barn'"),
    "thousands": (CABIN.replace(b"((0.,0.,2500.))", b"((0.,0.,2,500.))"), "ifc_unreadable", "thousands separators"),
    "split depth": (CABIN.replace(b",250.);", b",250,5);"), "ifc_unreadable", "comma"),
    "wrong unit": (CABIN.replace(b".MILLI.", b"$"), "ifc_unreadable", "unit of length"),
    "wrong type": (re.sub(rb"UNITASSIGNMENT\(.*\)", b"UNITASSIGNMENT(1.)", CABIN), "ifc_unreadable", "wrong type"),
    "lost line": (re.sub(rb"#\d+=IFCOPENINGELEMENT.*\n", b"", CABIN, count=1), "ifc_unreadable", "not found"),
}


@pytest.mark.parametrize(("model", "code", "words"), BAD_FILES.values(), ids=BAD_FILES)
def test_a_bad_file_is_refused_with_its_cause(model, code, words):
    fault = refused(model)
    assert (fault["pointer"], fault["code"], words in fault["message"]) == ("/model_base64", code, True)


def test_the_project_chooses_among_buildings():
    assert "barn" not in by_name(read(two_buildings(), project=QUICK | {"building": "House"}))
    assert refused(two_buildings(), project=QUICK | {"building": "Mill"})["pointer"] == "/project/building"


@pytest.mark.parametrize(
    ("module", "limit"),
    [
        (files, "MOST_MODEL_BYTES"),
        (files, "MOST_UNPACKED_BYTES"),
        (meshing, "MOST_ELEMENTS"),
        (meshing, "MOST_TRIANGLES"),
    ],
)
def test_each_limit_holds(monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 4)
    assert refused(packed(CABIN))["code"] == "ifc_too_large"


def test_without_the_extra_it_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    fault = refused(CABIN)
    assert (fault["code"], "[ifc]" in fault["message"]) == ("ifc_not_installed", True)


def test_a_reader_that_dies_blames_the_file():
    pool = Pool(catalogue(), Settings())
    with pytest.raises(Refusal) as caught:
        asyncio.run(run_on_model(pool, die))
    pool.close()
    assert (type(caught.value), caught.value.faults[0]["code"]) == (Refusal, "ifc_unreadable")


@pytest.mark.parametrize(("schema", "entity"), [("IFC4", "CHIMNEY"), ("IFC2X3", "BUILDINGELEMENTPROXY")])
def test_a_chimney_is_read(schema, entity):
    model = cabin(ModelWriter(schema))
    model.box(entity, "chimney", rectangle(2800, 1800, 3200, 2200), 0, 4000)
    reading = read(model.text(), project=QUICK)
    assert (by_name(reading)["chimney"]["role"], by_name(reading)["chimney"]["top_mm"]) == ("rooftop", 4000)
    assert reading["draft"]["storeys"][0]["floor"]["added_wind_x_kn_per_m"] > 0


def test_proxies_that_cannot_be_measured_are_named_and_refuse_nothing(monkeypatch):
    monkeypatch.setattr(meshing, "MOST_OBJECT_ENTITIES", 50)
    model = cabin(ModelWriter())
    model.element("BUILDINGELEMENTPROXY", "marker", None)
    model.box("BUILDINGELEMENTPROXY", "survey point", rectangle(2e10, 0, 2e10 + 100, 100), 0, 100)
    model.box("BUILDINGELEMENTPROXY", "tree", [(900 * cos(n / 10), 900 * sin(n / 10)) for n in range(60)], 0, 9000)
    reading = read(model.text(), project=QUICK)
    assert notes(reading, "objects")[0]["elements"] == [global_id(name) for name in ("marker", "survey point", "tree")]
    assert (reading["draft"], lacking(reading)) == (read(CABIN, project=QUICK)["draft"], {})
