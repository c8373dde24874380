"""Whether a storey's walls can hold its floor."""

from itertools import combinations

from schemas.building import Distribution
from services.building.geometry import PARALLEL, Point, Stretch
from services.building.plan.faults import Faults
from services.building.plan.model import Bracing, Member, PlacedBeam, PlacedStorey, PlacedWall
from services.building.plan.neighbours import Neighbours
from services.building.plan.supports import OVERHANG
from services.proof.refusal import Refusal


def check_members(storey: PlacedStorey, distribution: Distribution, faults: Faults) -> None:
    _check_overlaps(storey, faults)
    lacking: dict[str, None] = {}
    for member in storey.bracing:
        line = member.line
        if distribution == "simple_spans" and min(abs(line.cos), abs(line.sin)) > PARALLEL:
            message = (
                f"Wall '{member.id}' runs along neither of the plan's axes. Set distribution to rigid, or its bracing "
                "to false."
            )
            faults.add(f"{member.pointer}/end", "skew_wall", message)
        unknown = isinstance(member, PlacedWall) and member.properties.anchor_spring is None
        if isinstance(member, PlacedWall) and member.properties.fields and not member.properties.fields.anchors:
            unknown = False
        if (
            distribution == "rigid"
            and isinstance(member, PlacedWall)
            and unknown
            and member.build_up_pointer not in lacking
        ):
            lacking[member.build_up_pointer] = None
            message = f"Wall '{member.id}': A rigid floor shares by wall stiffness, which needs the hold-down's."
            faults.add(f"{member.build_up_pointer}/hold_down/stiffness_n_per_mm", "missing", message)


def _check_overlaps(storey: PlacedStorey, faults: Faults) -> None:
    """A wall that a model holds twice would count twice."""
    members = [member for member in (*storey.walls, *storey.cores) if member.braces]
    for member, near in Neighbours(members).of(members).items():
        for other in near:
            if other is member:
                break
            shared = member.line.shared_with(other.line, min(member.thickness, other.thickness) / 2 - 1e-6)
            if shared and shared[1] - shared[0] > OVERHANG:
                message = (
                    f"Walls '{other.id}' and '{member.id}' share {shared[1] - shared[0]:.0f} mm of their length. "
                    "Remove or shorten one."
                )
                faults.add(f"{member.pointer}/start", "walls_overlap", message)


def check_beams_and_posts(storey: PlacedStorey, faults: Faults) -> None:
    """Whatever a beam passes over would take its load, and one member entered twice would halve it."""
    near = Neighbours([*storey.carriers, *storey.posts]).of(storey.beams)
    for beam in storey.beams:
        if beam.span.section.depth_mm > storey.spec.height_mm / 2:
            faults.add(
                f"{beam.pointer}/depth_mm",
                "out_of_range",
                f"Beam '{beam.id}' is over half as deep as its storey is high.",
            )
        for other in near[beam]:
            if _passes_over(beam.line, other):
                message = f"Beam '{beam.id}' passes over '{other.id}'. Enter it as one beam for each span."
                faults.add(beam.pointer, "unsupported", message)
    for group in (storey.beams, storey.posts):
        for first, second in combinations(group, 2):
            shared = first.line.shared_with(second.line, min(first.thickness, second.thickness) / 2)
            if first.line.length and not (shared and shared[1] - shared[0] > OVERHANG):
                continue
            if first.line.length or first.line.distance(second.line.start) < min(first.thickness, second.thickness) / 2:
                faults.add(second.pointer, "walls_overlap", f"'{first.id}' and '{second.id}' overlap. Remove one.")


def _passes_over(beam: Stretch, other: Member) -> bool:
    line = other.line
    if not line.length:
        along, aside = beam.locate(line.start)
        return aside <= other.thickness / 2 and other.thickness < along < beam.length - other.thickness
    sine = beam.cos * line.sin - beam.sin * line.cos
    if isinstance(other, PlacedBeam) or abs(sine) < PARALLEL:
        return False
    dx, dy = line.start.x - beam.start.x, line.start.y - beam.start.y
    on_beam, on_other = (dx * line.sin - dy * line.cos) / sine, (dx * beam.sin - dy * beam.cos) / sine
    return all(
        2 * OVERHANG < at < length - 2 * OVERHANG for at, length in ((on_beam, beam.length), (on_other, line.length))
    )


def require_stable(storey: PlacedStorey) -> None:
    """A floor is held only if its walls resist both shifts and a turn."""
    walls: list[Bracing] = storey.bracing
    pointer = f"{storey.pointer}/walls"
    if len(walls) < 3:
        idle = sum(not wall.braces for wall in storey.walls)
        others = f" ({idle} more do not brace, or are too short to count)" if idle else ""
        raise Refusal(
            pointer, "too_few_walls", f"A storey needs at least three shear walls, and has {len(walls)}{others}."
        )
    rows = [(wall.line.cos, wall.line.sin, wall.line.lever()) for wall in walls]
    first = rows[0]
    other = max(rows, key=lambda row: abs(first[0] * row[1] - first[1] * row[0]))
    sine = first[0] * other[1] - first[1] * other[0]
    if abs(sine) < 0.05:
        raise Refusal(
            pointer,
            "walls_parallel",
            "All shear walls are parallel, so nothing holds the storey across them. Add a cross wall.",
        )
    meeting = Point(
        (first[0] * other[2] - other[0] * first[2]) / sine, (first[1] * other[2] - other[1] * first[2]) / sine
    )
    if all(abs(r - meeting.x * s + meeting.y * c) < 300 for c, s, r in rows):
        raise Refusal(
            pointer,
            "walls_meet_in_a_point",
            "The lines of all shear walls meet in one point, so nothing keeps the storey from turning. "
            "Add a wall away from it.",
        )
