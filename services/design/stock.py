"""Faults of the stock. They are sought before the search, which stops as soon as it has enough proposals."""

from schemas.design import DesignRequest
from schemas.wall import Wall, WallSheathing
from services.basis.context import Basis
from services.basis.materials import Catalogue
from services.design.candidates import Candidate
from services.proof.refusal import Refusal
from services.wall.model import WallModel

# These rule out one pairing of sheet and fastener, and leave the rest of the stock as good as before.
_OF_A_PAIR = ("no_penetration", "no_sheet_counts", "declared_value_needed")


def unfit_pairs(
    request: DesignRequest, candidates: list[Candidate], catalogue: Catalogue
) -> tuple[set[tuple[int, int]], list[Refusal]]:
    """The pairings of sheet and fastener that cannot be built, and why. Refuses an entry that is faulty in itself."""
    pairs = {(candidate.sheet, candidate.fastener): candidate for candidate in candidates}
    unfit, reasons = set(), []
    for pair, candidate in sorted(pairs.items()):
        side = candidate.sheathing
        try:
            # Lengthened first, so that being too short for this sheet hides no fault of the fastener's own.
            if side.fastener.length_mm < side.thickness_mm + 1:
                longer = side.fastener.model_copy(update={"length_mm": 2 * side.thickness_mm})
                _build(request, side.model_copy(update={"fastener": longer}), catalogue)
            _build(request, side, catalogue)
        except Refusal as refusal:
            reasons.append(about_stock(refusal, candidate))
            unfit.add(pair)
    return unfit, reasons


def _build(request: DesignRequest, side: WallSheathing, catalogue: Catalogue) -> None:
    WallModel(Basis(request, catalogue, written=False), Wall.model_validate(dict(request.wall, sheathing=[side])))


def about_stock(refusal: Refusal, candidate: Candidate) -> Refusal:
    """Returns a fault of the pairing, pointing into the stock. Any other fault is raised, and ends the search."""
    fault = refusal.faults[0]
    pointer = fault["pointer"].replace("/wall/sheathing/0/fastener", f"/stock/fasteners/{candidate.fastener}")
    pointer = pointer.replace("/wall/sheathing/0", f"/stock/sheets/{candidate.sheet}")
    located = Refusal(pointer, fault["code"], fault["message"], *refusal.faults[1:])
    if fault["code"] not in _OF_A_PAIR:
        raise located
    return located
