"""What lies on a wall's load path but belongs to another calculation. x runs along the wall, y is the height."""

from bisect import bisect_right

from schemas.handover import Handover, HandoverKind
from schemas.wall_results import RackingResults
from services.proof.handover import handover
from services.proof.text import Text
from services.wall.layout import Layout
from services.wall.loads import WallLoads
from services.wall.model import WallModel
from services.wall.spans import span_forces
from services.wall.stud_forces import StudForces
from services.wall.top import TOLERANCE

_TRANSFER = Text(
    "Transfer of the horizontal force into the top plate, and along the plate and its splices to each segment",
    "Einleitung der Horizontalkraft in das Rähm und Weiterleitung über Rähm und Stöße zu jedem Wandabschnitt",
)
_SHEAR_ANCHORS = Text(
    "The sole plate's anchors, for this horizontal force", "Verankerung der Schwelle für diese Horizontalkraft"
)
_HOLD_DOWN = Text(
    "The hold-down's fixing to the stud and the support, and the stud's net section, for this tension",
    "Anschluss des Zugankers an Rippe und Unterkonstruktion sowie Nettoquerschnitt der Rippe für diese Zugkraft",
)
_LASTING = Text(
    "{what}; {force:.2f} kN under loads of medium or longer duration",
    "{what}; {force:.2f} kN unter Lasten mittlerer oder längerer Dauer",
)
_LINTEL = Text(
    "Lintel and its supports, as a simple span under this total load; lintel and sill under any wind on the face",
    "Sturz und Auflager als Einfeldträger unter dieser Gesamtlast; Sturz und Brüstung unter etwaigem Wind auf die Wand",
)
_TOP_PLATE = Text(
    "Top plate between two studs, as a simple span under this total load",
    "Rähm zwischen zwei Rippen als Einfeldträger unter dieser Gesamtlast",
)
_WIDEST_BAY = Text(
    "Top plate under the line load, as a simple span over the widest bay that has no point load",
    "Rähm unter der Streckenlast als Einfeldträger über das breiteste Feld ohne Einzellast",
)
_FACE = Text(
    "Wind on the face: this force at the head and again at the foot; the largest shear in a stud and its fixing",
    "Wind auf die Wand: diese Kraft am Kopf und ebenso am Fuß; größte Querkraft einer Rippe und ihres Anschlusses",
)
_SUPPORT = Text(
    "What the wall stands on, for the force of each stud; this is the largest",
    "Unterkonstruktion für die Kraft jeder Rippe; dies ist die größte",
)


def wall_handovers(model: WallModel, loads: WallLoads, forces: StudForces, results: RackingResults) -> list[Handover]:
    length, height, studs = model.wall.length_mm, model.h_mean["value"], model.layout.studs
    rows = []
    if shear := results["base_shear_kn"]:
        rows.append(_row("transfer", "connection", _TRANSFER, 0.0, length, height, shear))
    for segment in results["segments"]:
        if shear := segment["base_shear_kn"]:
            start, end = segment["x_mm"], segment["x_mm"] + segment["length_mm"]
            rows.append(_row(f"shear_anchors_{segment['id']}", "shear_anchors", _SHEAR_ANCHORS, start, end, 0.0, shear))
    for index, stud in enumerate(results["studs"]):
        if uplift := stud["hold_down_force_kn"]:
            lasting = max(forces.combiner.worst(forces.uplift(index, way), "medium").effect for way in (1, -1))
            text = _HOLD_DOWN
            if lasting > 0 and forces.combiner.durations[0] in ("permanent", "long", "medium"):
                text = _LASTING.fill(what=text, force=lasting / 1000)
            rows.append(_row(f"hold_down_{stud['id']}", "hold_down", text, stud["x_mm"], stud["x_mm"], 0.0, uplift))
    heads = [opening.sill_mm + opening.height_mm for opening in model.wall.openings]
    lintels = [(max(bay.numbers, key=heads.__getitem__), bay.start, bay.end) for bay in model.layout.bays]
    for highest, start, end in sorted(lintels):
        rows.append(_span(loads, f"lintel_{highest + 1}", "lintel", _LINTEL, start, end, heads[highest]))
    positions = model.layout.positions
    for bay, text in _loaded_bays(model.layout, loads):
        start, end = positions[bay : bay + 2]
        level = model.layout.top.mean(start, end)
        rows.append(_span(loads, f"top_plate_{bay + 1}", "top_plate", text, start, end, level))
    if any(forces.faces):
        half = forces.combiner.worst([w["value"] if w else 0.0 for w in forces.faces]).effect / 2000
        rows.append(_row("face_wind", "facade", _FACE, 0.0, length, height, half * height * model.overall["value"]))
        rows[-1]["shear_kn"] = half * max([stud.height * stud.tributary for stud in studs])
    if largest := max([stud["max_compression_kn"] for stud in results["studs"]]):
        rows.append(_row("support", "other_support", _SUPPORT, 0.0, length, 0.0, largest))
    return rows


def _loaded_bays(layout: Layout, loads: WallLoads) -> list[tuple[int, Text]]:
    """By the index of the left stud: each sheathed bay with a point load, and the widest other under a line load."""
    positions = layout.positions
    bays = {bay for segment in layout.segments for bay in range(segment.left, segment.right)}
    loaded = set()
    for case in loads.cases:
        for x, force in case.points + case.pressing + case.overturning:
            bay = bisect_right(positions, x) - 1
            if force and bay in bays and positions[bay] + TOLERANCE < x < positions[bay + 1] - TOLERANCE:
                loaded.add(bay)
    found = [(bay, _TOP_PLATE) for bay in sorted(loaded)]
    if bays - loaded and any(case.line and case.line is not loads.self_weight for case in loads.cases):
        found.append((max(sorted(bays - loaded), key=lambda bay: positions[bay + 1] - positions[bay]), _WIDEST_BAY))
    return found


def _span(loads: WallLoads, id: str, kind: HandoverKind, text: Text, start: float, end: float, y: float) -> Handover:
    span = span_forces(loads, start, end)
    row = _row(id, kind, text, start, end, y, span.load / 1000)
    row["shear_kn"], row["uplift_kn"], row["moment_knm"] = span.shear / 1000, span.uplift / 1000, span.moment / 1e6
    return row


def _row(id: str, kind: HandoverKind, text: Text, start: float, end: float, y: float, force_kn: float) -> Handover:
    return handover(id, kind, text, (start, y, end, y), force_kn)
