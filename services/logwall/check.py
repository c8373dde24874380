"""POST /logwall."""

from schemas.logwall import LogWallRequest, LogWallResponse, LogWallResults, Resultant
from services.basis.materials import Catalogue
from services.logwall import formulas, texts
from services.logwall.handovers import handovers
from services.logwall.loads import Stretch
from services.logwall.model import LogWall, Pier
from services.logwall.overturning import prove_overturning
from services.logwall.stability import prove_corner_joints, prove_vertical
from services.proof.mechanics import GEOMETRY


def check_logwall(request: LogWallRequest, catalogue: Catalogue, written: bool = True) -> LogWallResponse:
    wall = LogWall(request, catalogue, written)
    findings = wall.findings
    findings.assume(texts.METHOD, texts.NO_FRICTION, texts.AT_THE_TOP, texts.NET_OF_UPLIFT)
    page = findings.section(texts.LOADS)
    holes = findings.inputs.given("A_o", sum(o.width_mm * o.height_mm for o in wall.openings), "mm2", GEOMETRY)
    weight = formulas.net_self_weight(page, wall.n, wall.b, wall.l, wall.height, holes, wall.gamma)
    horizontal = wall.max_horizontal.force(page, "F", Stretch(0.0, request.height_mm))
    vertical = prove_vertical(wall)
    joints = prove_corner_joints(wall, horizontal)
    overturning, anchors = prove_overturning(wall, horizontal, weight)
    results: LogWallResults = {
        "vertical_load_kn": vertical["demand"]["value"] / 1000,
        "permissible_vertical_kn": vertical["resistance"]["value"] / 1000,
        "horizontal_load_kn": horizontal["value"] / 1000,
        "permissible_joint_kn": joints["resistance"]["value"] / 1000,
        "self_weight_kn": weight["value"] / 1000,
        "resultants": [
            _resultant(wall, wall.whole, weight["value"]),
            *(_resultant(wall, pier, wall.weight_of(pier)) for pier in wall.piers),
        ],
        "overturning": overturning,
        "handovers": handovers(wall, anchors, horizontal["value"], weight["value"]),
    }
    joint_lines = (0.0, request.length_mm, request.middle_joint_mm or 0.0)
    for load in request.vertical_point_loads:
        if load.max_kn and min(abs(load.position_mm - x) for x in joint_lines) > 4 * request.log.width_mm:
            findings.warn(texts.POINT_LOAD.fill(x=load.position_mm))
    findings.leave(texts.LINTELS, texts.BEARING, texts.FRAMES, texts.ACROSS, texts.ANCHORAGE)
    return {**findings.envelope(request, catalogue.version), "results": results}


def _resultant(wall: LogWall, pier: Pier, weight: float) -> Resultant:
    height = wall.height["value"]
    vertical = [line.resultant(pier.loaded, pier.centre) for line in (wall.max_vertical, wall.min_vertical)]
    horizontal = [
        line.resultant(Stretch(0.0, height), height / 2) for line in (wall.max_horizontal, wall.min_horizontal)
    ]
    if pier is not wall.whole:
        # The source's table hands each pier its part by loaded length, at the top. No proof uses these.
        part = (pier.loaded.end - pier.loaded.start) / wall.l["value"]
        horizontal = [(part * force, height) for force, _ in horizontal]
    return {
        "id": pier.id,
        "x_mm": pier.body.start,
        "length_mm": pier.length,
        "self_weight_kn": weight / 1000,
        "max_vertical_kn": vertical[0][0] / 1000,
        "max_vertical_eccentricity_mm": vertical[0][1] - pier.centre,
        "min_vertical_kn": vertical[1][0] / 1000,
        "min_vertical_eccentricity_mm": vertical[1][1] - pier.centre,
        "max_horizontal_kn": horizontal[0][0] / 1000,
        "max_horizontal_height_mm": horizontal[0][1],
        "min_horizontal_kn": horizontal[1][0] / 1000,
        "min_horizontal_height_mm": horizontal[1][1],
    }
