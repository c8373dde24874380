"""Sizes a draft, and gives the results back under the ids of the model's elements."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from schemas.building_results import BayOutcome, MemberOutcome, WallOutcome
from schemas.envelope import Note, Verdict
from schemas.house_design import HouseDesignRequest, HouseDesignResponse
from schemas.ifc import Cause, ElementOutcome, HouseDraft, IfcCheckResponse, IfcReadResponse
from schemas.problem import Fault
from services.basis.materials import Catalogue
from services.design.house.check import check_house_design
from services.design.house.obstacles import MOST_OBSTACLES
from services.drafting.draft import Drafted
from services.drafting.journal import Entry
from services.drafting.tracing import Tracer
from services.proof.embedded import model_of
from services.proof.refusal import Refusal
from services.proof.text import Text

Rated = WallOutcome | MemberOutcome | BayOutcome
_WORST_LAST: tuple[Verdict, ...] = ("pass", "incomplete", "fail")
_IN_MODEL = Text("Model, {id}: {message} [{elements}]", "Modell, {id}: {message} [{elements}]")
_AND_MORE = Text("{first}, … {count} in all", "{first}, … insgesamt {count}")
_SETTLED = Text("Settled by the engineer: {message}", "Vom Aufsteller geklärt: {message}")
_EDITED = Text(
    "The draft was edited. The notes on the model describe it as it was derived.",
    "Der Entwurf wurde bearbeitet. Die Hinweise zum Modell beschreiben ihn, wie er abgeleitet wurde.",
)
_NAMED_AT_MOST = 3
# The fields of a draft that come from the model, and not from the project.
_DERIVED = ("storeys", "roofs", "outline", "parapet_mm")


def sized_request(drafted: Drafted, edited: HouseDraft | None) -> HouseDesignRequest | None:
    draft = edited or drafted.request
    return HouseDesignRequest(**dict(draft)) if draft else None


def judge(
    drafted: Drafted,
    reading: IfcReadResponse,
    edited: HouseDraft | None,
    settled: Collection[str],
    catalogue: Catalogue,
) -> IfcCheckResponse:
    notes = _notes(drafted.journal.entries(), settled, has_site=edited is not None)
    lacking = [
        Cause(id=n.id, kind="missing", message=n.text, elements=n.elements) for n in notes if n.kind == "missing"
    ]
    unproved = [ElementOutcome(id=each["id"], role=each["role"], hold_downs=[]) for each in reading["elements"]]
    answer: IfcCheckResponse = {"verdict": "incomplete", "causes": lacking, "outcomes": unproved, "reading": reading}
    request = sized_request(drafted, edited)
    if request is None:
        return answer
    tracer = Tracer(drafted, request)
    is_edited = edited is not None and edited.model_dump() != (drafted.request and drafted.request.model_dump())
    try:
        design = check_house_design(request, catalogue)
    except Refusal as refusal:
        return {**answer, "causes": [*_refused(refusal.faults, tracer, request, is_edited), *lacking]}
    design = _with_notes(design, notes, is_edited)
    return {
        **answer,
        "verdict": design["verdict"],
        "utilisation": design["utilisation"],
        "governing": design["governing"],
        "causes": [*_causes(design, tracer, request.target_utilisation), *lacking],
        "outcomes": _outcomes(unproved, design, tracer),
        "design": design,
    }


def _notes(entries: Sequence[Entry], settled: Collection[str], has_site: bool) -> list[Entry]:
    open_points = {entry.id for entry in entries if entry.kind == "missing"}
    for index, id in enumerate(settled):
        if id not in open_points:
            message = f"No `missing` note has the id '{id}'. There are: {', '.join(sorted(open_points)) or 'none'}."
            raise Refusal(f"/settled/{index}", "unknown_id", message)
    return [
        entry._replace(kind="guess", text=_SETTLED.fill(message=entry.text)) if entry.id in settled else entry
        for entry in entries
        if not (has_site and entry.id.startswith("site/"))
    ]


def _with_notes(design: HouseDesignResponse, notes: Sequence[Entry], is_edited: bool) -> HouseDesignResponse:
    """What the draft lacks stands in the way of a pass, in the report too."""

    def worded(entry: Entry) -> Note:
        first, count = ", ".join(entry.elements[:_NAMED_AT_MOST]), len(entry.elements)
        elements = first if count <= _NAMED_AT_MOST else _AND_MORE.fill(first=first, count=count)
        return {
            "id": f"model_{entry.kind}",
            "message": _IN_MODEL.fill(id=entry.id, message=entry.text, elements=elements),
        }

    lacking: list[Note] = [{**worded(entry), "required": True} for entry in notes if entry.kind == "missing"]
    assumed = [Note(id="model_edited", message=_EDITED)] * is_edited + [worded(n) for n in notes if n.kind != "missing"]
    return {
        **design,
        "verdict": "incomplete" if lacking and design["verdict"] == "pass" else design["verdict"],
        "assumptions": [*assumed, *design["assumptions"]],
        "not_checked": [*lacking, *design["not_checked"]],
    }


def _refused(faults: Sequence[Fault], tracer: Tracer, request: HouseDesignRequest, is_edited: bool) -> list[Cause]:
    """A plan outside the method's scope is a finding about the model. Any other fault is the caller's."""
    if is_edited:
        raise Refusal.of([{**fault, "pointer": f"/draft{fault['pointer']}"} for fault in faults])
    if own := [fault for fault in faults if fault["pointer"][1:].partition("/")[0] not in _DERIVED]:
        raise Refusal.of([_in_project(fault, request) for fault in own])
    return [Cause(id=f["code"], kind="missing", message=f["message"], elements=tracer.at(f["pointer"])) for f in faults]


def _in_project(fault: Fault, request: HouseDesignRequest) -> Fault:
    """The draft lists only the frames that it uses, so these are named and not counted."""
    field, index, *_ = [*fault["pointer"][1:].split("/"), ""]
    if field in ("frames", "wall_build_ups", "floor_build_ups") and index.isdigit():
        name = getattr(request, field)[int(index)].name
        inner = "/".join(fault["pointer"].split("/")[3:])
        return {**fault, "pointer": "/project", "message": f"'{name}', {inner}: {fault['message']}"}
    site = "/site" if field in ("wind", "snow", "base_height_mm") else ""
    return {**fault, "pointer": f"/project{site}{fault['pointer']}"}


def _rated(design: HouseDesignResponse) -> list[Rated]:
    results = design["results"]["building"]
    return [*results["walls"], *results["members"], *results["floor_bays"]]


def _causes(design: HouseDesignResponse, tracer: Tracer, target: float) -> Iterator[Cause]:
    """The sizing's obstacles, and whatever else fails beyond the few that it lists."""
    obstacles = design["results"]["obstacles"]
    broken = {rule["id"] for rule in design["detailing"] if not rule["ok"]}
    for obstacle in obstacles:
        id, member = obstacle["id"], obstacle.get("member")
        concerned = [member] if member else [each["id"] for each in _rated(design) if id in _broken_rules(each)]
        yield {
            "id": id,
            "kind": "failure" if "utilisation" in obstacle or id in broken else "missing",
            "message": f"{obstacle['message']} {obstacle['remedy']}",
            "elements": tracer.behind(concerned) or tracer.named_in(obstacle["message"]),
        }
    listed = {obstacle.get("member") for obstacle in obstacles}
    for each in _rated(design):
        if each["id"] not in listed and (eta := each.get("utilisation", 0.0)) > target:
            message = f"{each['governing']} at {each['id']}: η = {eta:.2f} against {target:g}."
            yield {
                "id": each["governing"],
                "kind": "failure",
                "message": message,
                "elements": tracer.behind([each["id"]]),
            }
    said = {obstacle["message"] for obstacle in obstacles}
    for note in design["not_checked"] if len(obstacles) >= MOST_OBSTACLES else ():
        if note.get("required") and note["id"] != "model_missing" and note["message"] not in said:
            yield {
                "id": note["id"],
                "kind": "missing",
                "message": note["message"],
                "elements": tracer.named_in(note["message"]),
            }


def _broken_rules(rated: Any) -> list[str]:
    return list(rated.get("broken_rules", ()))


def _outcomes(unproved: Sequence[ElementOutcome], design: HouseDesignResponse, tracer: Tracer) -> list[ElementOutcome]:
    sized, results = model_of(design["results"]["request"]), design["results"]["building"]
    build_ups = {wall.id: wall.build_up for storey in sized.storeys for wall in storey.walls}
    of_roofs = {roof.id: roof.wall_build_up for roof in sized.roofs}
    build_ups |= {wall["id"]: name for wall in results["attic_walls"] if (name := of_roofs[wall["roof"]])}
    weighing = {wall.id for storey in sized.storeys for wall in storey.walls if not wall.load_bearing}
    transfers = {transfer["id"] for transfer in results["transfers"]}
    outcomes = {outcome["id"]: outcome.copy() for outcome in unproved}
    members: dict[str, list[Rated]] = {id: [] for id in outcomes}
    for each in _rated(design):
        for id in tracer.standing_for(each["id"]):
            members[id].append(each)
    for id, outcome in outcomes.items():
        walls = [wall for wall in results["walls"] if wall in members[id]]
        if walls:
            outcome["build_up"] = ", ".join(dict.fromkeys(build_ups[wall["id"]] for wall in walls))
            outcome["hold_downs"] = [force for wall in walls for force in wall["hold_downs"]]
        if walls and outcome["role"] in ("bracing", "carrying", "partition"):
            carries = any(wall["id"] not in weighing for wall in walls)
            outcome["role"] = "bracing" if any(w["counts"] for w in walls) else "carrying" if carries else "partition"
        if proved := [each for each in members[id] if "utilisation" in each]:
            worst = max(proved, key=lambda each: each["utilisation"])
            verdicts: list[Verdict] = ["incomplete" if each["id"] in transfers else "pass" for each in proved]
            outcome["verdict"] = max([*verdicts, *(each["verdict"] for each in proved)], key=_WORST_LAST.index)
            outcome["utilisation"], outcome["governing"] = worst["utilisation"], worst["governing"]
    return list(outcomes.values())
