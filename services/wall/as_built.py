"""The model of the wall that a request describes."""

from typing import NamedTuple

from schemas.wall import Wall, WallRequest
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.basis.prepared import PreparedBasis
from services.proof.findings import Found
from services.proof.refusal import Refusal
from services.wall import texts
from services.wall.model import WallModel
from services.wall.openings import single_small_hole
from services.wall.resistance import racking_of


class PreparedWall(NamedTuple):
    """A wall without steps, to be loaded again and again. What no load affects is worked out for the first only."""

    request: WallRequest
    model: WallModel
    found: Found  # in building it

    @classmethod
    def of(cls, request: WallRequest, catalogue: Catalogue, build_up: PreparedBasis | None = None) -> "PreparedWall":
        """`build_up` may have served other walls with the same frame and sheathing."""
        basis = (build_up or PreparedBasis.of(request, catalogue)).afresh().for_member()
        model = _on_basis(basis, request, catalogue)
        return cls(request, model, model.findings.take())

    def unloaded(self) -> WallModel:
        """Forgets what the last loads have found."""
        self.model.findings.start_from(self.found)
        return self.model


def model_of(request: WallRequest, catalogue: Catalogue, written: bool = True) -> WallModel:
    return _on_basis(Basis(request, catalogue, written), request, catalogue)


def _on_basis(basis: Basis, request: WallRequest, catalogue: Catalogue) -> WallModel:
    """The grid stays where it carries more than the best sheets for each pier.

    That can be between unlike sides, whose sheets decide k_2 and k_v2, or where a new stud would meet a small hole.
    """
    wall = request.wall
    if wall.layout == "grid" or not wall.bracing:
        return WallModel(basis, wall)
    if wall.sheathing[0] != wall.sheathing[-1] or single_small_hole(wall) is not None:
        grid = wall.model_copy(update={"layout": "grid"})
        listed = any(side.sheet_widths_mm for side in wall.sheathing)
        if not listed and _resistance(request, grid, catalogue) > _resistance(request, wall, catalogue) + 1e-3:
            basis.findings.assume(texts.GRID_KEPT)
            wall = grid
    return WallModel(basis, wall)


def _resistance(request: WallRequest, wall: Wall, catalogue: Catalogue) -> float:
    """Under wind; 0 for a wall that cannot be built so."""
    basis = Basis(request, catalogue, written=False)
    try:
        return racking_of(WallModel(basis, wall), basis.code.categories["wind"].duration).reference.total["value"]
    except Refusal:
        return 0.0
