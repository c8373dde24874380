"""What shear fields can be used for, and which side of a wall counts."""

from schemas.wall import Wall
from services.basis.materials import GYPSUM
from services.proof.formula import SCRATCH
from services.proof.refusal import Refusal
from services.sheathing import Side
from services.wall.layout import Layout


def require_fields_in_scope(wall: Wall, layout: Layout) -> None:
    if not wall.bracing:
        return
    if wall.racking_method == "method_a":
        if wall.hold_down_positions_mm is not None or wall.blocking:
            raise Refusal(
                "/wall/blocking" if wall.blocking else "/wall/hold_down_positions_mm",
                "conflicting_fields",
                "Method A anchors both ends of every pier and counts no blocking. Leave this out, or set "
                "racking_method to shear_fields.",
            )
    elif not layout.top.level:
        raise Refusal(
            "/wall/racking_method", "out_of_scope", "Shear fields need a level top. Use method_a under a sloping one."
        )


def counted_side(sides: list[Side]) -> int:
    """The strongest whose fasteners can yield: nails or staples in a wood-based sheet."""
    ductile = [
        index
        for index, side in enumerate(sides)
        if side.panel.kind not in GYPSUM and side.sheathing.fastener.type != "screw"
    ]
    if not ductile:
        raise Refusal(
            sides[0].pointer + ("/material" if sides[0].panel.kind in GYPSUM else "/fastener/type"),
            "out_of_scope",
            "Shear fields need a wood-based sheet with nails or staples. Add such a side, or use method_a.",
        )
    if len(ductile) == 1:
        return ductile[0]

    def rating(index: int) -> tuple[bool, float]:
        side, duration = sides[index], sides[index].basis.code.categories["wind"].duration
        if not side.panel.carries(duration):
            return False, 0.0
        return side.panel.carries("permanent"), side.capacity.design(SCRATCH, duration)[0]["value"] / side.s["value"]

    return max(ductile, key=rating)


def anchored_at(wall: Wall, layout: Layout) -> list[int]:
    """The studs that have a hold-down."""
    if wall.hold_down_positions_mm is None:
        return [0, len(layout.studs) - 1]
    found = set()
    for number, x in enumerate(wall.hold_down_positions_mm):
        distance, index = min((abs(stud.x - x), index) for index, stud in enumerate(layout.studs))
        if distance > layout.studs[index].width / 2:
            raise Refusal(
                f"/wall/hold_down_positions_mm/{number}",
                "outside_wall" if x > wall.length_mm else "conflicting_fields",
                f"No full-height stud stands at {x:g} mm. The nearest is at {layout.positions[index]:g} mm.",
            )
        found.add(index)
    return sorted(found)
