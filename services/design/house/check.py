"""POST /building/design."""

from schemas.building import BuildingRequest
from schemas.envelope import Note, Verdict
from schemas.house_design import HouseDesignRequest, HouseDesignResponse
from services.basis.materials import Catalogue
from services.design.house import texts
from services.design.house.brief import task_of
from services.design.house.obstacles import obstacles
from services.design.house.search import search
from services.design.house.trial import Trial, best_of
from services.proof.embedded import as_sent
from services.proof.findings import Notice, meta_of
from services.proof.refusal import Refusal


def check_house_design(request: HouseDesignRequest, catalogue: Catalogue, written: bool = True) -> HouseDesignResponse:
    try:
        trials = search(task := task_of(request, catalogue))
    except Refusal as refusal:
        if all(fault["code"] != "studs_overlap" for fault in refusal.faults):
            raise
        # Only a wall's layout shows whether a small hole needs jambs.
        trials = search(task := task_of(request, catalogue, holes_framed=True))
    best = best_of(trials, task.target)
    answer = best.analysis.in_full() if written else best.analysis.answer
    verdict: Verdict = "fail" if best.shortfall[1] else answer["verdict"]
    searched = (texts.NOT_THE_BEST if verdict == "pass" else texts.NEAREST).fill(count=len(trials))
    notices = [texts.PLACEHOLDERS.fill(names=", ".join(task.shelf.placeholders))] if task.shelf.placeholders else []
    notices += _on_lintels(best)
    return {
        **answer,
        "verdict": verdict,
        "warnings": [*(Note(id=notice.id, message=notice.text) for notice in notices), *answer["warnings"]],
        "assumptions": [Note(id=searched.id, message=searched.text), *answer["assumptions"]],
        "meta": meta_of(request, catalogue.version),
        "results": {
            "request": as_sent(BuildingRequest(**dict(best.request))),
            "building": answer["results"],
            "cost": best.cost,
            "hold_down_count": sum(len(wall["hold_downs"]) for wall in answer["results"]["walls"]),
            "obstacles": obstacles(best, task.target) if verdict != "pass" else [],
            "houses_tried": len(trials),
        },
    }


def _on_lintels(trial: Trial) -> list[Notice]:
    walls = [wall for unit, walls in trial.units.items() for wall in walls if wall.id == unit]
    missing = [lintel.id for wall in walls for lintel in wall.lintels if lintel.span is None]
    deep = [
        f"{wall.id}/lintel/{lintel.opening + 1}"
        for wall in walls
        for lintel in wall.spec.lintels
        for opening in [wall.spec.openings[lintel.opening]]
        if (wall.id, lintel.opening) in trial.choice.lintels
        and opening.sill_mm + opening.height_mm + lintel.depth_mm
        > wall.wall.height_mm - wall.wall.frame.plate_thickness_mm
    ]
    found = (texts.NO_LINTEL, missing), (texts.LINTEL_IN_PLATE, deep)
    return [notice.fill(ids=", ".join(ids)) for notice, ids in found if ids]
