"""A free post, proved like a stud that no sheet holds."""

from typing import NamedTuple

from schemas.envelope import Step
from schemas.members import Post
from services.basis.context import Basis, Stock
from services.members import beam_texts as texts
from services.members.beam import design_strength, pressing
from services.members.beam_formulas import eccentric_buckling
from services.members.effects import Effects, Worst
from services.members.formulas import buckling_factor, instability_factor, relative_slenderness
from services.members.loading import Array
from services.proof.formula import Page
from services.proof.mechanics import GEOMETRY, area, product, stress


class Foot(NamedTuple):
    """The timber that a post stands on, and the area of their contact."""

    timber: Stock
    area: float


class Column(NamedTuple):
    post: Post
    pointer: str
    timber: Stock
    height: float
    foot: Foot | None = None
    eccentricity: float = 0.0


def prove_post(basis: Basis, effects: Effects, column: Column, force: Array) -> None:
    post, timber, given, page = column.post, column.timber, basis.findings.inputs.given, basis.findings.page()
    b = given("b", post.width_mm, "mm", f"request {column.pointer}/width_mm")
    h = given("h", post.depth_mm, "mm", f"request {column.pointer}/depth_mm")
    basis.findings.assume(texts.PINNED)
    _, worst = effects.governing(force[None, :], timber.climate.k_mod)
    demand = stress(page, _compression(page, effects, worst, force), area(page, b, h), symbol="sigma_c_0_d")
    f_c_k, e_05 = basis.value(timber, "f_c0_k_mpa", "f_c_0_k"), basis.value(timber, "e_0_05_mpa", "E_0_05")
    length = page.given("l_ef", column.height, "mm", GEOMETRY)
    narrow = min(b, h, key=lambda side: side["value"])
    slenderness = relative_slenderness(page, length, narrow, f_c_k, e_05)
    beta_c = page.given("beta_c", 0.2 if timber.kind == "solid_timber" else 0.1, "-", "EN 1995-1-1 (6.29)")
    k_c = buckling_factor(page, instability_factor(page, beta_c, slenderness), slenderness)
    f_c_d = design_strength(basis, page, timber, worst, f_c_k, "f_c_0_d")
    limit = product(page, k_c, f_c_d, symbol="f_k_d", unit="N/mm2", clause="EN 1995-1-1 (6.23)")
    if column.eccentricity:
        f_m_d = design_strength(basis, page, timber, worst, basis.value(timber, "f_m_k_mpa", "f_m_k"), "f_m_d", "_m")
        offset = page.given("e", column.eccentricity, "mm", GEOMETRY)
        demand = eccentric_buckling(page, demand, limit, offset, narrow, f_m_d)
        limit = page.given("eta_max", 1.0, "-", eccentric_buckling.clause)
    basis.findings.prove(texts.POST_BUCKLING, page, demand, limit, texts.WHOLE_POST, effects.label(worst))
    if column.foot:
        _prove_foot(basis, effects, column.foot, force)


def _prove_foot(basis: Basis, effects: Effects, foot: Foot, force: Array) -> None:
    page, timber = basis.findings.page(), foot.timber
    _, worst = effects.governing(force[None, :], timber.climate.k_mod)
    contact = page.given("A_ef", foot.area, "mm2", "EN 1995-1-1 6.1.5(1)")
    demand = stress(page, _compression(page, effects, worst, force), contact, symbol="sigma_c_90_d")
    f_k = basis.value(timber, "f_c90_k_mpa", "f_c_90_k")
    strength = design_strength(basis, page, timber, worst, f_k, "f_c_90_d", "_pl")
    basis.findings.prove(texts.POST_BEARING, page, demand, strength, texts.FOOT, effects.label(worst))


def _compression(page: Page, effects: Effects, worst: Worst, force: Array) -> Step:
    return pressing(page, effects.record(page, worst, force, "N", "N"))
