"""What a building needs to know of a wall before it has any load. In N and mm."""

from dataclasses import dataclass

from schemas.wall import WallRequest
from services.basis.materials import Catalogue
from services.basis.prepared import PreparedBasis
from services.proof.formula import SCRATCH
from services.proof.mechanics import GEOMETRY
from services.wall.as_built import PreparedWall
from services.wall.durations import faces_for
from services.wall.fields.properties import FieldProperties, field_properties
from services.wall.layout import Layout
from services.wall.resistance import racking_of, springs_of
from services.wall.self_weight import self_weight
from services.wall.springs import plate_spring, stud_spring
from services.wall.stud_forces import anchored_studs, forces_per_unit


@dataclass(frozen=True, slots=True)
class PierProperties:
    left: int  # indices of its end studs
    right: int
    share: float  # of the horizontal force
    stiffness: float


@dataclass(frozen=True, slots=True, eq=False)
class WallProperties:
    """Every list but `piers` has an entry for each stud."""

    positions: list[float]
    tributaries: list[float]
    self_weight: float  # acts on the tributaries
    resistance: float  # under wind
    stiffness: float  # with a rigid anchor if none is given
    per_unit_force: list[float]  # compression under a unit force towards +x
    piers: list[PierProperties]
    plate_springs: list[float]
    stud_springs: list[float]
    anchor_spring: float | None
    # With shear fields, all else is that of the piers alone, whatever holds them down.
    fields: FieldProperties | None
    layout: Layout
    prepared: PreparedWall


def wall_properties(
    request: WallRequest, catalogue: Catalogue, build_up: PreparedBasis | None = None
) -> WallProperties:
    """The request's loads are not read."""
    prepared = PreparedWall.of(request, catalogue, build_up)
    model, wall, page = prepared.unloaded(), request.wall, SCRATCH
    studs = model.layout.studs
    resistance, stiffness, per_unit_force, piers = 0.0, 0.0, [0.0] * len(studs), []
    if wall.bracing:
        racking = racking_of(model, model.basis.code.categories["wind"].duration)
        springs = springs_of(model, racking, model.carrying if racking.springs else faces_for(model, racking.duration))
        resistance, stiffness = racking.reference.total["value"], springs.stiffness["value"]
        per_unit_force = forces_per_unit(model, anchored_studs(model, racking.shares))
        piers = [
            PierProperties(pier.segment.left, pier.segment.right, share["value"] if share else 1.0, spring["value"])
            for pier, share, spring in zip(model.piers, racking.shares, springs.segments, strict=True)
        ]
    contacts = [page.given("l_c", stud.contact, "mm", GEOMETRY) for stud in studs]
    return WallProperties(
        positions=model.layout.positions,
        tributaries=[stud.tributary for stud in studs],
        self_weight=self_weight(model, page)["value"],
        resistance=resistance,
        stiffness=stiffness,
        per_unit_force=per_unit_force,
        piers=piers,
        plate_springs=[plate_spring(model, page, contact)["value"] for contact in contacts],
        stud_springs=[stud_spring(model, page, stud, model.stud_length(page, stud.height))["value"] for stud in studs],
        anchor_spring=wall.hold_down.stiffness_n_per_mm if wall.hold_down else None,
        fields=field_properties(model) if model.by_fields else None,
        layout=model.layout,
        prepared=prepared,
    )
