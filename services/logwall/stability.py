"""The proofs of vertical stability and of the corner joints."""

from schemas.envelope import Proof, Step
from services.logwall import formulas, texts
from services.logwall.loads import Stretch
from services.logwall.model import LogWall
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, quotient


def prove_vertical(wall: LogWall) -> Proof:
    page, openings, length = wall.findings.page(), wall.openings, wall.l["value"]
    # Without openings, load within four log widths of a corner joint goes straight down it.
    margin = 0.0 if openings else 4 * wall.b["value"]
    load = wall.max_vertical.force(page, "P_max", Stretch(margin, length - margin), shared=False)
    torsion = formulas.torsion_term(page, wall.basis.value(wall.timber, "g_mean_mpa", "G_mean"), wall.b, wall.l)
    if openings:
        permissible = _with_openings(wall, page, torsion)
    else:
        bending = formulas.bending_term(
            page, wall.basis.value(wall.timber, "e_0_mean_mpa", "E"), wall.b, wall.h, wall.l
        )
        permissible = formulas.permissible_without_opening(page, wall.n, bending, torsion)
    where = texts.WHOLE_WALL if openings else texts.BETWEEN_JOINTS
    return wall.findings.prove(texts.VERTICAL, page, load, permissible, where, texts.LARGEST_VERTICAL)


def _with_openings(wall: LogWall, page: Page, torsion: Step) -> Step:
    openings = wall.openings
    lintel = wall.height["value"] - max(opening.sill_mm + opening.height_mm for opening in openings)
    spanned = page.given("l_o", openings[-1].x_mm + openings[-1].width_mm - openings[0].x_mm, "mm", GEOMETRY)
    factor = formulas.opening_factor(page, page.given("H_o", lintel, "mm", GEOMETRY), wall.height, wall.l, spanned)
    if len(openings) == 1:
        return formulas.permissible_with_one_opening(page, wall.n, factor, torsion)
    counted = formulas.counted_pier(page, page.given("l_m", wall.piers[1].length, "mm", GEOMETRY), spanned)
    pier = formulas.pier_term(
        page, wall.basis.value(wall.timber, "e_90_mean_mpa", "E_90"), counted, wall.b, wall.height
    )
    return formulas.permissible_with_two_openings(page, wall.n, factor, torsion, pier)


def prove_corner_joints(wall: LogWall, horizontal: Step) -> Proof:
    page = wall.findings.page()
    k = quotient(page, wall.h, wall.b, symbol="k", clause=formulas.SOURCE)
    mu = page.given("mu", 0.27, "-", formulas.SOURCE)
    if k["value"] <= 4 * mu["value"]:
        one = formulas.joint_of_flat_logs(page, wall.sigma, wall.h, wall.b)
    else:
        joint = formulas.joint_of_square_logs if k["value"] <= 6 * mu["value"] else formulas.joint_of_tall_logs
        one = joint(page, wall.sigma, wall.h, wall.b, mu, k)
    count = page.given("n_v", wall.request.corner_joints, "-", "request /corner_joints")
    permissible = page.total("H_v_perm", "N", formulas.SOURCE, [(wall.n, count, one)])
    return wall.findings.prove(texts.JOINTS, page, horizontal, permissible, texts.ALL_JOINTS, texts.LARGEST_HORIZONTAL)
