"""POST /building/design."""

from schemas.building import BuildingRequest
from schemas.envelope import Note, Verdict
from schemas.house_design import HouseDesignRequest, HouseDesignResponse
from services.basis.materials import Catalogue
from services.design.house import texts
from services.design.house.brief import task_of
from services.design.house.obstacles import obstacles
from services.design.house.search import search
from services.design.house.trial import best_of
from services.proof.embedded import as_sent
from services.proof.findings import meta_of


def check_house_design(request: HouseDesignRequest, catalogue: Catalogue) -> HouseDesignResponse:
    task = task_of(request, catalogue)
    trials = search(task)
    best = best_of(trials, task.target)
    answer = best.analysis.in_full()
    verdict: Verdict = "fail" if best.shortfall[1] else answer["verdict"]
    searched = (texts.NOT_THE_BEST if verdict == "pass" else texts.NEAREST).fill(count=len(trials))
    placeholders = (
        [texts.PLACEHOLDERS.fill(names=", ".join(task.shelf.placeholders))] if task.shelf.placeholders else []
    )
    return {
        **answer,
        "verdict": verdict,
        "warnings": [*(Note(id=notice.id, message=notice.text) for notice in placeholders), *answer["warnings"]],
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
