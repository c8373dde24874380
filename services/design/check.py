"""POST /wall/design."""

from math import ceil
from typing import NamedTuple

from schemas.design import DesignRequest, DesignResponse, DesignResults, Obstacle, Proposal
from schemas.envelope import Detailing, Note, Proof
from schemas.wall import HoldDown, Wall, WallLoading, WallRequest
from schemas.wall_results import RackingResponse
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.design import texts
from services.design.candidates import Candidate, candidates
from services.design.stock import about_stock, unfit_pairs
from services.proof.embedded import as_sent
from services.proof.findings import Notice, meta_of
from services.proof.refusal import Refusal
from services.wall.check import analyse_racking, check_racking
from services.wall.fields.texts import UNCARRIED

_ANCHOR_STIFFNESS = 5000.0
_STRONGEST_ANCHOR = 1000.0


class Trial(NamedTuple):
    candidate: Candidate
    request: WallRequest
    answer: RackingResponse  # with the drift proofs
    governing: Proof
    broken: list[Detailing]
    lacking: list[Notice]

    def shortfall(self, target: float) -> tuple[bool, bool, bool, float]:
        return (
            bool(self.broken),
            self.governing["utilisation"] > target,
            bool(self.lacking),
            self.governing["utilisation"],
        )

    def meets(self, target: float) -> bool:
        return not any(self.shortfall(target)[:3])


def check_design(request: DesignRequest, catalogue: Catalogue, written: bool = True) -> DesignResponse:
    listed, unsuited = candidates(request, Basis(request, catalogue))
    unfit, refusals = unfit_pairs(request, listed, catalogue)
    passed: dict[tuple[int, int, int], Trial] = {}
    nearest: Trial | None = None
    target = request.target_utilisation
    for candidate in listed:
        # A closer spacing of a build-up that has passed would only crowd the list.
        key = (candidate.sheet, candidate.fastener, candidate.sides)
        if key in passed or key[:2] in unfit:
            continue
        try:
            trial = _try(request, candidate, catalogue)
        except Refusal as refusal:
            refusals = refusals or [about_stock(refusal, candidate)]
            continue
        if trial.meets(target):
            passed[key] = trial
            if len(passed) == request.proposals:
                break
        elif nearest is None or trial.shortfall(target) < nearest.shortfall(target):
            nearest = trial
    shown = next(iter(passed.values()), nearest)
    if shown is None:
        fault = (refusals or unsuited)[0].faults[0]
        # A default in stock has no place in the request to point at.
        listed_in = next(
            (name for name in ("sheets", "fasteners") if fault["pointer"].startswith(f"/stock/{name}")), None
        )
        is_default = listed_in and getattr(request.stock, listed_in) is None
        raise Refusal(f"/stock/{listed_in}" if is_default else fault["pointer"], fault["code"], fault["message"])
    results: DesignResults = {
        "measure": texts.MEASURE,
        "candidates": len(listed),
        "proposals": [
            _proposal(request, rank, trial, catalogue) for rank, trial in enumerate(passed.values(), start=1)
        ],
        "racking": shown.answer["results"],
    }
    if not passed:
        results["obstacle"] = _obstacle(request, shown)
    response = _response(request, check_racking(shown.request, catalogue, written), results, catalogue)
    skipped = [texts.UNSUITED.fill(pointer=refusal.faults[0]["pointer"]) for refusal in unsuited]
    response["warnings"] += [Note(id=notice.id, message=notice.text) for notice in skipped]
    return response


def _try(request: DesignRequest, candidate: Candidate, catalogue: Catalogue) -> Trial:
    given = request.wall.hold_down or HoldDown()
    stiffness = given.stiffness_n_per_mm or _ANCHOR_STIFFNESS

    def with_anchor(resistance: float) -> WallRequest:
        anchor = HoldDown(stiffness_n_per_mm=stiffness, design_resistance_kn=resistance)
        wall = Wall.model_validate(
            dict(request.wall, hold_down=anchor, sheathing=[candidate.sheathing] * candidate.sides)
        )
        return WallRequest(**{name: getattr(request, name) for name in WallLoading.model_fields}, wall=wall)

    wall = with_anchor(given.design_resistance_kn or _STRONGEST_ANCHOR)
    analysis = analyse_racking(wall, catalogue, in_service=True, written=False)
    answer = analysis.answer
    # Found before the anchor is sized to fit, which would always govern and say nothing about the build-up.
    governing = max(answer["proofs"], key=lambda proof: proof["utilisation"])
    if given.design_resistance_kn is None:
        wall = with_anchor(min(max(_needed(request, answer), 0.1), _STRONGEST_ANCHOR))
    broken = [entry for entry in answer["detailing"] if not entry["ok"]]
    if governing["utilisation"] > 1:
        # Fields without equilibrium are better told by how far racking fails.
        broken = [entry for entry in broken if entry["id"] != UNCARRIED.id]
    return Trial(candidate, wall, answer, governing, broken, analysis.lacking)


def _needed(request: DesignRequest, racking: RackingResponse) -> float:
    """Rounded up to 0.1 kN."""
    force = racking["results"]["hold_down_force_kn"]
    return ceil(10 * force / request.target_utilisation + 1e-6) / 10 if force else 0.0


def _proposal(request: DesignRequest, rank: int, trial: Trial, catalogue: Catalogue) -> Proposal:
    return {
        "rank": rank,
        "mass_kg": trial.candidate.mass,
        "fastener_count": trial.candidate.fastener_count,
        "utilisation": trial.governing["utilisation"],
        "governing": trial.governing["id"],
        "hold_down_force_kn": trial.answer["results"]["hold_down_force_kn"],
        "hold_down_resistance_kn": _needed(request, trial.answer),
        "warnings": check_racking(trial.request, catalogue, written=False)["warnings"],
        "request": as_sent(trial.request),
    }


def _obstacle(request: DesignRequest, trial: Trial) -> Obstacle:
    if trial.broken:
        rule = trial.broken[0]
        return {
            "id": rule["id"],
            "message": texts.RULE_IN_THE_WAY.fill(rule=rule["title"]),
            "request": as_sent(trial.request),
        }
    proof = trial.governing
    if trial.lacking and proof["utilisation"] <= request.target_utilisation:
        notice = trial.lacking[0]
        message = texts.NOT_PROVABLE.fill(what=notice.text)
        return {"id": notice.id, "message": message, "request": as_sent(trial.request)}
    return {
        "id": proof["id"],
        "message": texts.PROOF_IN_THE_WAY.fill(
            proof=proof["title"], eta=proof["utilisation"], target=request.target_utilisation
        ),
        "utilisation": proof["utilisation"],
        "request": as_sent(trial.request),
    }


def _response(
    request: DesignRequest, racking: RackingResponse, results: DesignResults, catalogue: Catalogue
) -> DesignResponse:
    anchor = request.wall.hold_down or HoldDown()
    notices: list[Notice] = [texts.SHOWN_PROPOSAL if results["proposals"] else texts.SHOWN_NEAREST, texts.LIKE_SIDES]
    if anchor.stiffness_n_per_mm is None:
        notices.append(texts.ANCHOR_STIFFNESS.fill(stiffness=_ANCHOR_STIFFNESS))
    if anchor.design_resistance_kn is None:
        notices.append(texts.ANCHOR_SIZED)
    if request.stock.fasteners is None:
        notices.append(texts.DEFAULT_STAPLES)
    return {
        **racking,
        "verdict": "pass" if results["proposals"] else "fail",
        "assumptions": [Note(id=notice.id, message=notice.text) for notice in notices] + racking["assumptions"],
        "not_checked": [note for note in racking["not_checked"] if note["id"] != "serviceability"],
        "meta": meta_of(request, catalogue.version),
        "results": results,
    }
