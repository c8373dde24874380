"""Penetration, spacing, distances and member thickness. The force runs along the grain, as on a sheet's edge."""

from typing import NamedTuple

from schemas.fastener import Member
from services.basis.context import Stock
from services.basis.materials import EDGE_DISTANCES, GYPSUM, TIMBER
from services.fastener import formulas, texts
from services.fastener.joint import Joint
from services.proof.findings import Rule
from services.proof.formula import Page
from services.proof.text import Text


class Distances(NamedTuple):
    """In diameters, each at the angle of force that makes it largest."""

    along: float
    across: float
    loaded_end: float
    unloaded_end: float
    loaded_edge: float
    unloaded_edge: float


_STAPLES = Distances(20, 15, 20, 15, 20, 10)
# Each for diameters below 5 mm, and from 5 mm.
_PREDRILLED = Distances(5, 4, 12, 7, 5, 3), Distances(5, 4, 12, 7, 7, 3)
_LIGHT_TIMBER = Distances(10, 5, 15, 10, 7, 5), Distances(12, 5, 15, 10, 10, 5)
_DENSE_TIMBER = Distances(15, 7, 20, 15, 9, 7), Distances(15, 7, 20, 15, 12, 7)


def distances(joint: Joint, timber: Stock) -> Distances:
    if joint.fastener.type == "staple":
        return _STAPLES
    by_density = _LIGHT_TIMBER if timber.grade.values["rho_k_kg_per_m3"] <= 420 else _DENSE_TIMBER
    return (_PREDRILLED if joint.predrilled else by_density)[joint.fastener.d_mm >= 5]


def table_clause(joint: Joint) -> str:
    return "EN 1995-1-1 Tab. 8.3" if joint.fastener.type == "staple" else "EN 1995-1-1 Tab. 8.2"


def spacing_factor(joint: Joint) -> float:
    """Nails and screws may stand closer where a panel or a plate holds the timber together."""
    if joint.fastener.type == "staple" or joint.head.kind in TIMBER:
        return 1.0
    return 0.7 if joint.on_steel else 0.85


def panel_edge(joint: Joint, loaded: bool) -> float:
    """In diameters."""
    if declares_edges(joint):
        symbol = ("n_a4_t" if loaded else "n_a4_c") + joint.page.suffix
        return joint.basis.value(joint.head, EDGE_DISTANCES[loaded], symbol)["value"]
    unloaded, under_load = (7, 10) if joint.head.kind in GYPSUM else (3, 7)
    return under_load if loaded else unloaded


def declares_edges(joint: Joint) -> bool:
    return EDGE_DISTANCES[0] in joint.head.grade.values


def panel_edge_clause(joint: Joint) -> str:
    return formulas.DECLARED_VALUE if declares_edges(joint) else texts.MIN_SHEET_EDGE.clause


def doubt_panel_edge(joint: Joint) -> None:
    """For a distance to the panel's edge that decides."""
    if joint.head.kind in GYPSUM and not declares_edges(joint):
        joint.basis.findings.unconfirmed(texts.GYPSUM_EDGE)


def check_fastener(
    joint: Joint, page: Page, point_edge: float | None, head_edge: float | None = None, location: Text | None = None
) -> None:
    """The rules that hold wherever the fastener sits. The edge distances in timber are None where unknown."""
    fastener, findings, d = joint.fastener, joint.basis.findings, joint.d_outer
    staple = fastener.type == "staple"
    clause = "EN 1995-1-1 8.4(3)" if staple else texts.MIN_PENETRATION.clause
    least = page.multiple("t_2_min", clause, d, 14 if staple else 6 if joint.profiled else 8)
    findings.require(texts.MIN_PENETRATION, joint.t_2["value"], "minimum", least, location)
    if staple and fastener.crown_width_mm is not None:
        least = page.multiple("b_crown_min", texts.MIN_CROWN.clause, d, 6)
        findings.require(texts.MIN_CROWN, fastener.crown_width_mm, "minimum", least, location)
    if not staple and joint.head.kind not in TIMBER and not joint.on_steel:
        if fastener.head_d_mm is None:
            findings.assume(texts.HEAD_DIAMETER)
        else:
            least = page.multiple("d_h_min", texts.MIN_HEAD.clause, joint.d, 2)
            findings.require(texts.MIN_HEAD, fastener.head_d_mm, "minimum", least, location)
    if joint.head.kind in GYPSUM:
        findings.assume(texts.GYPSUM_FASTENERS)
    if any(stock.kind == "lvl" for stock in joint.timbers):
        findings.assume(texts.LVL_EDGE)
    if not joint.predrilled:
        _check_splitting(joint, page, point_edge, head_edge, location)


def _check_splitting(
    joint: Joint, page: Page, point_edge: float | None, head_edge: float | None, location: Text | None
) -> None:
    findings, d = joint.basis.findings, joint.d_outer
    densest = joint.timber_density()
    if joint.densest is not joint.timber:
        densest = joint.basis.value(joint.densest, "rho_k_kg_per_m3", "rho_k_max")
    members = [(joint.t_p, densest, point_edge, "t_p_min")]
    if joint.head.kind in TIMBER:
        members.append((joint.t_1, joint.head_density(), head_edge, "t_1_min"))
    if joint.fastener.timber_resists_splitting:
        findings.assume(texts.RESISTS_SPLITTING)
    for thickness, density, edge, symbol in members:
        far_from_edge = (edge or 0) + 1e-9 >= (10 if density["value"] <= 420 else 14) * d["value"]
        halved = far_from_edge or joint.fastener.timber_resists_splitting
        rule = formulas.thickness_against_splitting if halved else formulas.thickness_of_timber_that_splits
        least = rule(page, d, density, symbol=symbol)
        if not findings.require(texts.MIN_THICKNESS, thickness["value"], "minimum", least, location):
            findings.unconfirmed(texts.MIN_THICKNESS.title)
        if density["value"] > 500:
            findings.limit(texts.PREDRILL_DENSITY, density["value"], "maximum", 500, "kg/m3", location)
            findings.unconfirmed(texts.PREDRILL_DENSITY.title)
    if d["value"] > 6:
        findings.limit(texts.PREDRILL_DIAMETER, d["value"], "maximum", 6, "mm", location)


def check_spacing(joint: Joint, page: Page, spacing: float, location: Text | None = None, floor_d: float = 0) -> None:
    """`floor_d` is a further least spacing, in diameters."""
    findings, d = joint.basis.findings, joint.d_outer
    timbers = [joint.densest, joint.head] if joint.head.kind in TIMBER else [joint.densest]
    along, factor = max([distances(joint, timber).along for timber in timbers]), spacing_factor(joint)
    gypsum = joint.head.kind in GYPSUM
    floor_d = max(floor_d, 20 if gypsum else 0)
    if floor_d > factor * along:
        least = page.multiple("a_1_min", formulas.GERMAN_NAILS if gypsum else "DIN 1052:2004", d, floor_d)
    else:
        least = page.multiple("a_1_min", table_clause(joint), d, *((along,) if factor == 1 else (factor, along)))
    met = findings.require(texts.MIN_SPACING, spacing, "minimum", least, location)
    if not met and (joint.fastener.type == "staple" or spacing >= factor * along * d["value"]):
        findings.unconfirmed(texts.SPACING_OF_20_D)
    findings.limit(
        texts.MAX_SPACING, spacing, "maximum", 200 if joint.fastener.type == "screw" else 150, "mm", location
    )
    advised = 60 if gypsum else 80
    is_panel = not joint.on_steel and joint.head.kind not in TIMBER
    if joint.basis.code.limits_spacing_to_80d and is_panel and spacing > advised * d["value"]:
        findings.warn(texts.WIDE_SPACING.fill(spacing=spacing, multiple=advised, limit=advised * d["value"]))


def check_distances(joint: Joint, page: Page, member: Member, stock: Stock, index: str, location: Text) -> None:
    """Edge and end distance in one member. For one that is not given, the answer says what it must be."""
    findings, edge, end = joint.basis.findings, member.edge_distance_mm, member.end_distance_mm
    is_timber = stock.kind in TIMBER
    if stock.kind == "steel":
        return
    loaded = not member.unloaded_edges
    if loaded:
        findings.assume(texts.LOADED_EDGES)

    def check(rule: Rule, symbol: str, provided: float | None, clause: str, diameters: float) -> bool:
        if provided is None:
            needed = diameters * joint.d_outer["value"]
            findings.leave(texts.DISTANCE_NOT_GIVEN.fill(what=rule.title, where=location, least=needed))
            return True
        least = page.multiple(f"{symbol}_{index}_min", clause, joint.d_outer, diameters)
        return findings.require(rule, provided, "minimum", least, location)

    if is_timber:
        row, clause = distances(joint, stock), table_clause(joint)
        check(texts.MIN_EDGE, "a_4", edge, clause, row.loaded_edge if loaded else row.unloaded_edge)
        check(texts.MIN_END, "a_3", end, clause, row.loaded_end if loaded else row.unloaded_end)
        return
    # A panel has no end grain: each of its borders is an edge.
    nearest = min(filter(None, (edge, end)), default=None)
    if not check(texts.MIN_EDGE, "a_4", nearest, panel_edge_clause(joint), panel_edge(joint, loaded)):
        doubt_panel_edge(joint)
