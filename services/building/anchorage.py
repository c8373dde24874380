"""For a sizing: which hold-downs a wall would need as shear fields, under the loads that it has now."""

from collections.abc import Iterator
from math import inf

import numpy as np

from schemas.wall import Wall
from services.basis.materials import Catalogue
from services.building.load_path.fields import design_loads
from services.building.load_path.vertical import MemberForces
from services.building.loads.cases import Cases
from services.building.plan.model import PlacedWall, Plan, wall_request
from services.wall.as_built import model_of
from services.wall.fields.anchorage import Anchorage, anchorages
from services.wall.fields.properties import field_properties
from services.wall.loads import spread


def least_hold_downs(
    plan: Plan,
    cases: Cases,
    catalogue: Catalogue,
    placed: PlacedWall,
    forces: MemberForces,
    built: Wall | None = None,
    target: float = 1.0,
    strongest: float = inf,
    at_least: int = 0,
) -> Iterator[Anchorage]:
    """The sets that carry it, the smallest first; see `anchorages`. `strongest` is in N.

    `built` tries another build-up or blocking in the wall's place. Refuses a wall outside the method's scope.
    """
    wall = (built or placed.wall).model_copy(update={"racking_method": "shear_fields", "hold_down_positions_mm": []})
    model = model_of(wall_request(plan.request, placed.id, wall, []), catalogue, written=False)
    studs = len(model.layout.studs)
    moved = np.array([spread([(x, 1.0)], model.layout, [0.0] * studs) for x in placed.properties.positions])
    on_studs = forces.on_studs._replace(heads=moved.T @ forces.on_studs.heads)
    return anchorages(model, design_loads(field_properties(model), cases, on_studs), target, strongest, at_least)
