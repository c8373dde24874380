"""The report for a whole building."""

from app.reports import sections
from app.reports.building import actions, distribution, members, onward, system
from app.reports.building.house import House
from app.reports.building.ledger import Ledger
from app.reports.derivations import Derivations
from app.reports.kinds import diaphragm, wall
from app.reports.writer import Writer
from schemas.building import BuildingRequest
from schemas.building_results import BuildingResponse, BuildingResults
from services.building import texts
from services.diaphragm import texts as diaphragm_texts
from services.members import beam_texts
from services.proof.embedded import model_of
from services.proof.findings import Rule
from services.proof.text import Text

TITLE = Text("Bracing of a building", "Gebäudeaussteifung")
_SUBJECTS = {
    rule.id: subject
    for subject, rules in (
        ("diaphragm", (*vars(diaphragm_texts).values(), texts.CHORD_ANCHORAGE)),
        ("member", (*vars(beam_texts).values(), texts.OTHER_BRACING, texts.BRACING_DRIFT)),
    )
    for rule in rules
    if isinstance(rule, Rule)
}


def write(writer: Writer, request: BuildingRequest, answer: BuildingResponse) -> None:
    sections.overview(writer, answer)
    write_parts(writer, request, answer)


def write_parts(writer: Writer, request: BuildingRequest, answer: BuildingResponse) -> None:
    """All that follows the overview."""
    house, ledger, shared = House(request, answer), Ledger(answer["steps"]), Derivations(writer, "building")
    system.write(writer, house)
    steps = [step for proof in answer["proofs"] for step in proof["steps"]]
    materials = sections.materials(writer, "wall", steps, system.material_names(house))
    actions.write(writer, house, ledger, shared)
    distribution.write(writer, house, ledger, shared)
    shared.write([step for step in ledger.rest() if "expression" in step])
    members.write(writer, house)
    writer.heading(Text("Governing proofs", "Maßgebende Nachweise"))
    writer.paragraph(sections.UNITS, small=True)
    derivations = {subject: materials.about(subject) for subject in ("wall", "diaphragm", "member")}
    for proof in answer["proofs"]:
        derivations[_SUBJECTS.get(proof["id"], "wall")].proof(proof)
    onward.write(writer, house)
    sections.closing(writer, answer)
    _appendices(writer, answer["results"])


def _appendices(writer: Writer, results: BuildingResults) -> None:
    title = Text("Appendix: {member}. {kind}", "Anhang: {member}. {kind}")
    for found in results["wall_calculations"]:
        member, request = texts.WALL.fill(id=found["id"], axis=found["direction"]), model_of(found["request"])
        with writer.appendix(title.fill(member=member, kind=wall.RACKING_TITLE)):
            wall.write_racking(writer, request, found["racking"])
        with writer.appendix(title.fill(member=member, kind=wall.DEFORMATION_TITLE)):
            wall.write_deformation(writer, request, found["deformation"])
    for bay in results["bay_calculations"]:
        with writer.appendix(title.fill(member=texts.BAY.fill(id=bay["id"]), kind=diaphragm.TITLE)):
            diaphragm.write(writer, model_of(bay["request"]), bay["diaphragm"])
