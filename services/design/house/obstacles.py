"""What stops the nearest house, and what would cure it."""

from collections.abc import Iterator
from math import ceil

from schemas.envelope import Proof
from schemas.house_design import HouseObstacle
from services.building.geometry import AXES
from services.building.plan.lines import wall_lines
from services.building.plan.model import PlacedWall
from services.building.texts import WITHIN
from services.design.house import texts
from services.design.house.needs import DRIFTS
from services.design.house.trial import Trial
from services.proof.text import Text
from services.wall.fields.texts import UNCARRIED

MOST_OBSTACLES = 20


def obstacles(trial: Trial, target: float) -> list[HouseObstacle]:
    analysis = trial.analysis
    found: list[HouseObstacle] = [{"id": n.id, "message": n.text, "remedy": texts.SUPPLY} for n in analysis.lacking]
    for rule in (rule for rule in analysis.answer["detailing"] if not rule["ok"]):
        message = texts.BROKEN_RULE.fill(rule=rule["title"], location=rule.get("location", ""))
        remedy = texts.HOLD_IT_DOWN if rule["id"] == UNCARRIED.id else texts.MEET_RULE.fill(**rule)
        found.append({"id": rule["id"], "message": message, "remedy": remedy})
    found += sorted(_over_target(trial, target), key=lambda obstacle: -obstacle["utilisation"])
    for id, rating in analysis.ratings.items():
        found += [{"id": n.id, "member": id, "message": n.text, "remedy": texts.SUPPLY} for n in rating.lacking[:1]]
    return found[:MOST_OBSTACLES]


def _over_target(trial: Trial, target: float) -> Iterator[HouseObstacle]:
    """Each member's worst proof."""
    analysis = trial.analysis
    worst = {
        id: max(
            (proof for answer in rating.answers for proof in answer["proofs"]), key=lambda proof: proof["utilisation"]
        )
        for id, rating in analysis.ratings.items()
    }
    ties = [("", proof) for proof in analysis.answer["proofs"] if proof["id"] == "chord_anchorage"]
    for id, proof in (*worst.items(), *ties):
        if (eta := proof["utilisation"]) > target:
            location = WITHIN.fill(member=id, location=proof["location"]) if id else proof["location"]
            message = texts.OVER_TARGET.fill(proof=proof["title"], location=location, eta=eta, target=target)
            remedy = _remedy(trial, id or proof["location"], proof, eta / target - 1)
            obstacle: HouseObstacle = {"id": proof["id"], "utilisation": eta, "message": message, "remedy": remedy}
            yield {**obstacle, "member": id} if id else obstacle


def _remedy(trial: Trial, id: str, proof: Proof, excess: float) -> Text:
    results, percent = trial.analysis.answer["results"], ceil(100 * excess)
    if any(member["id"] == id for member in results["members"]):
        return texts.MORE_SECTION.fill(id=id, percent=percent)
    if all(wall["id"] != id for wall in results["walls"]):
        return texts.MORE_FLOOR.fill(id=id, percent=percent)
    if proof["id"] == "racking" and "piers" in trial.analysis.ratings[id].utilisations:
        # Shear fields whose piers would do lack anchorage, and their resistance does not grow in step with length.
        piers = trial.analysis.ratings[id].utilisations["piers"] * (1 + excess) / proof["utilisation"]
        if piers <= 1:
            return texts.HOLD_IT_DOWN
        excess = piers - 1
    length = 50 * ceil(excess * _line_length(trial, id) / 50)
    if proof["id"] in ("racking", "piers"):
        return texts.MORE_WALL.fill(id=id, length=length)
    if proof["id"] == "hold_down":
        force = ceil(proof["resistance"]["value"] * (1 + excess) / 100) / 10
        return texts.STRONGER_ANCHOR.fill(id=id, force=force, length=length)
    return (
        texts.LONGER_PIERS.fill(id=id, length=length)
        if proof["id"] in DRIFTS
        else texts.MORE_STUD.fill(percent=percent)
    )


def _line_length(trial: Trial, id: str) -> float:
    """Of the piers in a wall's line."""
    storeys = trial.analysis.plan.storeys
    groups = [line.walls for storey in storeys for axis in AXES for line in wall_lines(storey, axis)]
    groups += [[wall] for storey in storeys for wall in (*storey.walls, *storey.attic_walls)]
    walls = next(group for group in groups if any(wall.id == id for wall in group))
    return sum(
        wall.properties.positions[pier.right] - wall.properties.positions[pier.left]
        for wall in walls
        if isinstance(wall, PlacedWall)
        for pier in wall.properties.piers
    )
