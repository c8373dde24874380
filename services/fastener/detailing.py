"""Penetration, spacing, distances and member thickness. The force runs along the grain, as on a sheet's edge."""

from typing import NamedTuple

from schemas.fastener import Member
from services.basis.context import Stock
from services.basis.materials import GYPSUM, TIMBER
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
    unloaded, under_load = (7, 10) if joint.head.kind in GYPSUM else (3, 7)
    return under_load if loaded else unloaded


def check_fastener(joint: Joint, page: Page, location: Text | None = None) -> None:
    """The rules that hold wherever the fastener sits."""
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
        findings.leave(texts.LVL_EDGE)
    if not joint.predrilled:
        _check_splitting(joint, page, location)


def _check_splitting(joint: Joint, page: Page, location: Text | None) -> None:
    findings, d = joint.basis.findings, joint.d_outer
    densest = joint.timber_density()
    if joint.densest is not joint.timber:
        densest = joint.basis.value(joint.densest, "rho_k_kg_per_m3", "rho_k_max")
    members = [(joint.t_p, densest, "t_p_min")]
    if joint.head.kind in TIMBER:
        members.append((joint.t_1, joint.head_density(), "t_1_min"))
    for thickness, density, symbol in members:
        least = formulas.thickness_against_splitting(page, d, density, symbol=symbol)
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
    """Edge and end distance in one member, as far as they are given."""
    findings, edge, end = joint.basis.findings, member.edge_distance_mm, member.end_distance_mm
    is_timber = stock.kind in TIMBER
    if stock.kind == "steel":
        return
    if not (edge or end) or (is_timber and not (edge and end)):
        findings.leave(texts.DISTANCES_NOT_GIVEN)
    if not (edge or end):
        return
    loaded = not member.unloaded_edges
    if loaded:
        findings.assume(texts.LOADED_EDGES)

    def check(rule: Rule, symbol: str, provided: float, clause: str, diameters: float) -> bool:
        least = page.multiple(f"{symbol}_{index}_min", clause, joint.d_outer, diameters)
        return findings.require(rule, provided, "minimum", least, location)

    if is_timber:
        row, clause = distances(joint, stock), table_clause(joint)
        if edge:
            check(texts.MIN_EDGE, "a_4", edge, clause, row.loaded_edge if loaded else row.unloaded_edge)
        if end:
            check(texts.MIN_END, "a_3", end, clause, row.loaded_end if loaded else row.unloaded_end)
        return
    # A panel has no end grain: each of its borders is an edge.
    met = check(texts.MIN_EDGE, "a_4", min(filter(None, (edge, end))), "EN 1995-1-1 8.3.1.3", panel_edge(joint, loaded))
    if not met and stock.kind in GYPSUM:
        findings.unconfirmed(texts.GYPSUM_EDGE)
