"""One sheathed side of a wall or a diaphragm: its shear flow, its springs and its detailing."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from schemas.base import LoadDuration
from schemas.envelope import Step
from schemas.sheathing import ShearLimit, Sheathing
from services.basis.context import Basis, Stock
from services.basis.formulas import design_value
from services.basis.materials import GYPSUM, PANELS
from services.fastener import detailing
from services.fastener import texts as fastener_texts
from services.fastener.capacity import Capacity
from services.fastener.joint import Joint, Layers
from services.proof.findings import Notice, Rule
from services.proof.formula import Page, formula
from services.proof.mechanics import ASSUMED, GEOMETRY
from services.proof.text import Text

GERMAN_WALLS = "DIN EN 1995-1-1/NA 9.2.4.2"
SPRING_MODEL = "FRILO HTW (2015)"

SIDE = Text("side {number}", "Seite {number}")
_HEADING_OF_SIDE = Text("{heading}, {side}", "{heading}, {side}")
_JOINT_WIDTH = Rule("min_joint_width", "Rib width under a sheet joint", "Rippenbreite am Plattenstoß", "")
_SLENDERNESS = Rule(
    "sheet_slenderness", "Sheet buckling, b_net/t", "Beulen der Beplankung, b_net/t", "EN 1995-1-1 9.2.4.2(11)"
)
_INNER_SPACING = Rule("max_inner_spacing", "Fastener spacing on inner ribs", "Abstand auf Innenrippen", "")
_TENSION_FOR_SHEAR = Text(
    "the sheet's tension strength takes the place of its shear strength where it is lower",
    "Zugfestigkeit der Platte anstelle der Schubfestigkeit, wenn sie kleiner ist",
)
_INNER_SPACING_ASSUMED = Notice(
    "inner_spacing",
    "On inner ribs the fasteners are at most twice the edge spacing and 300 mm apart.",
    "Auf Innenrippen ist der Abstand höchstens doppelt so groß wie am Plattenrand und höchstens 300 mm.",
)
_SHEET_GAP = Notice(
    "sheet_gap",
    "The joints between sheets of {name} have a gap of at most {gap:g} mm.",
    "Die Fugen zwischen Platten aus {name} sind höchstens {gap:g} mm breit.",
)
_OWN_CLASS = Notice(
    "side_service_class",
    "The sheets of {name} are in service class {own}. The ribs stay in service class {frame}.",
    "Die Platten aus {name} liegen in der Nutzungsklasse {own}. Die Rippen bleiben in der Nutzungsklasse {frame}.",
)
_SECOND_LAYER = Notice(
    "second_layer",
    "The second layer of {name} counts for weight only. The first layer has its own fasteners into the ribs.",
    "Die zweite Lage aus {name} zählt nur als Gewicht. Die erste Lage ist für sich auf den Rippen befestigt.",
)
_SHEET_SHEAR_UNCHECKED = Notice(
    "sheet_shear",
    "Shear strength of the sheets: EN 1995-1-1 takes the fasteners to govern.",
    "Schubfestigkeit der Platten: EN 1995-1-1 setzt voraus, dass die Verbindungsmittel maßgebend sind.",
)
SHEET_PROOF_NEEDED = Notice(
    "sheet_proof_needed",
    "Shear strength of the sheets. EN 1995-1-1 presumes wood-based sheets that are stronger than their fasteners, and "
    "{name} is not such a sheet here. A German code proves the sheet.",
    "Schubfestigkeit der Platten. EN 1995-1-1 setzt Holzwerkstoffe voraus, die mehr tragen als ihre Verbindungsmittel; "
    "für {name} gilt das hier nicht. Eine deutsche Norm weist die Platte nach.",
)


@formula("s_f_Rd", "N/mm", "EN 1995-1-1 (9.21)")
def fastener_flow(k_sr: float, F_v_Rd: float, s: float) -> float:
    return k_sr * F_v_Rd / s


@formula("k_sb", "-", GERMAN_WALLS)
def shear_buckling(t: float, b_r: float) -> float:
    return min(1, 35 * t / b_r)


@formula("s_p_Rd", "N/mm", GERMAN_WALLS)
def sheet_flow(k_v2: float, k_sb: float, f_v_d: float, t: float) -> float:
    return k_v2 * k_sb * f_v_d * t


@formula("s_p_Rd", "N/mm", "fermacell, Bemessung von Wandtafeln (2015)")
def gypsum_fibreboard_flow(k_v2: float, f_t_d: float, k_sb: float, f_v_d: float, t: float) -> float:
    return k_v2 * min(f_t_d, k_sb * f_v_d) * t


@formula("a_2_min", "mm", GEOMETRY)
def rows_at_joint(a_4: float, gap: float, a_2: float) -> float:
    return max(2 * a_4 + gap, a_2)


@formula("lambda_p", "-", _SLENDERNESS.clause)
def sheet_slenderness(b_r: float, b_rib: float, t: float) -> float:
    return (b_r - b_rib) / t


@formula("s_i_max", "mm", "EN 1995-1-1 10.8")
def largest_inner_spacing(s: float) -> float:
    return min(2 * s, 300)


@formula("K_G", "N/mm", SPRING_MODEL)
def shear_spring(G: float, t: float, b: float, h: float) -> float:
    """Of a sheet that is pushed along its side b and sways over its side h."""
    return G * t * b / (1.2 * h)


@formula("K_N", "N/mm", SPRING_MODEL)
def slip_spring(K_ser: float, s: float, b_n: float, h: float, n: float) -> float:
    """Of n sheets one behind the other over h, with rows of fasteners b_n apart."""
    return K_ser * b_n / (2 * s * (n + h / b_n))


class Ribs(NamedTuple):
    """What the sheets are fixed to. The first timber is that of the ribs under sheet joints."""

    timbers: Sequence[Stock]
    depth: Step
    width: Step
    spacing: Step


class ShearFlow(NamedTuple):
    resistance: Step
    fasteners: Step
    sheet: Step | None
    governed_by: ShearLimit


def panel_of(basis: Basis, sheathing: Sheathing, pointer: str) -> Stock:
    """The sheets on the ribs, in their side's service class."""
    service_class = sheathing.service_class
    panel = basis.stock(sheathing.material, pointer, PANELS, sheathing.thickness_mm, service_class=service_class)
    if service_class not in (None, basis.service_class):
        basis.findings.assume(_OWN_CLASS.fill(name=panel.name, own=service_class, frame=basis.service_class))
    if layer := second_layer_of(basis, sheathing, pointer):
        basis.findings.assume(_SECOND_LAYER.fill(name=layer.name))
    return panel


def second_layer_of(basis: Basis, sheathing: Sheathing, pointer: str) -> Stock | None:
    """It carries nothing, so it needs no values for a service class."""
    layer = sheathing.second_layer
    return basis.dead_load(layer.material, f"{pointer}/second_layer", PANELS, layer.thickness_mm) if layer else None


class Side:
    """`number` tells unlike sides apart; it is None where one calculation stands for every side."""

    def __init__(self, basis: Basis, sheathing: Sheathing, pointer: str, ribs: Ribs, number: int | None) -> None:
        self.basis, self.sheathing, self.pointer, self.ribs = basis, sheathing, pointer, ribs
        self.suffix = f"_s{number}" if number else ""
        self.location = SIDE.fill(number=number) if number else None
        self.inputs = basis.findings.inputs.indexed(self.suffix)
        self.panel = panel_of(basis, sheathing, pointer)
        self.t = self.inputs.given("t_1", sheathing.thickness_mm, "mm", f"request {pointer}/thickness_mm")
        self.s = self.inputs.given("s", sheathing.spacing_mm, "mm", f"request {pointer}/spacing_mm")
        layers = Layers(self.panel, self.t, ribs.timbers, ribs.depth)
        self.joint = Joint(
            basis, self.section(fastener_texts.CAPACITY), sheathing.fastener, f"{pointer}/fastener", layers
        )
        self.capacity = Capacity(self.joint)

    def section(self, heading: Text) -> Page:
        if self.location:
            heading = _HEADING_OF_SIDE.fill(heading=heading, side=self.location)
        return self.basis.findings.section(heading, self.suffix)

    def value(self, name: str, symbol: str) -> Step:
        return self.basis.value(self.panel, name, symbol + self.suffix)

    def shear_flow(self, page: Page, duration: LoadDuration, increased: bool, both_sides: bool) -> ShearFlow:
        conditions = duration, increased, both_sides
        return self.basis.findings.once((self, conditions), partial(self._shear_flow, page, *conditions))

    def _shear_flow(self, page: Page, duration: LoadDuration, increased: bool, both_sides: bool) -> ShearFlow:
        basis, findings = self.basis, self.basis.findings
        f_v_rd, _, k_mod = self.capacity.design(page, duration)
        k_sr = basis.shared("k_sr", 1.2 if increased else 1.0, "-", "EN 1995-1-1 9.2.4.2(5)")
        fasteners = fastener_flow(page, k_sr, f_v_rd, self.s)
        values = self.panel.grade.values
        weakest = min("f_v_k_mpa", "f_t90_k_mpa", "f_t0_k_mpa", key=values.__getitem__)
        if not basis.code.proves_sheet_shear:
            gamma_m = basis.gamma_m(self.panel, "gamma_M_1" + self.suffix)["value"]
            unreduced = design_value.plain(k_mod["value"], values[weakest], gamma_m) * self.t["value"]
            if self.panel.kind in GYPSUM or unreduced < fasteners["value"]:
                findings.lack(SHEET_PROOF_NEEDED.fill(name=self.panel.name))
            else:
                findings.leave(_SHEET_SHEAR_UNCHECKED)
            return ShearFlow(fasteners, fasteners, None, "fasteners")
        sheet, buckles = self._sheet_flow(page, k_mod, weakest, both_sides)
        resistance = page.least("s_Rd", GERMAN_WALLS, [fasteners, sheet])
        if fasteners["value"] <= sheet["value"]:
            return ShearFlow(resistance, fasteners, sheet, "fasteners")
        if weakest != "f_v_k_mpa" and self.panel.kind != "gypsum_fibreboard":
            findings.unconfirmed(_TENSION_FOR_SHEAR)
        return ShearFlow(resistance, fasteners, sheet, "sheet_buckling" if buckles else "sheet_shear")

    def sheet_limit(self, page: Page, duration: LoadDuration, both_sides: bool) -> Step:
        """The sheet's own resistance by the German rule, under any code."""
        weakest = min("f_v_k_mpa", "f_t90_k_mpa", "f_t0_k_mpa", key=self.panel.grade.values.__getitem__)
        return self._sheet_flow(page, self.basis.k_mod(page, self.panel, duration, "k_mod_1"), weakest, both_sides)[0]

    def _sheet_flow(self, page: Page, k_mod: Step, weakest: str, both_sides: bool) -> tuple[Step, bool]:
        """The sheet's own resistance, and whether buckling sets it."""
        strength = self.value(weakest, "f_v_k" if weakest == "f_v_k_mpa" else "f_t_k")
        gamma_m = self.basis.gamma_m(self.panel, "gamma_M_1" + self.suffix)
        apart = self.panel.kind == "gypsum_fibreboard" and weakest != "f_v_k_mpa"
        f_v_d = design_value(
            page, k_mod, self.value("f_v_k_mpa", "f_v_k") if apart else strength, gamma_m, symbol="f_v_d"
        )
        k_sb = shear_buckling(page, self.t, self.ribs.spacing)
        factor = 0.5 if both_sides else 0.33
        k_v2 = self.basis.shared("k_v2", factor, "-", GERMAN_WALLS)
        if k_v2["value"] != factor:  # the other side carries under some durations only
            k_v2 = self.basis.shared("k_v2_1", factor, "-", GERMAN_WALLS)
        if not apart:
            return sheet_flow(page, k_v2, k_sb, f_v_d, self.t), k_sb["value"] < 1
        f_t_d = design_value(page, k_mod, strength, gamma_m, symbol="f_t_1_d")
        flow = gypsum_fibreboard_flow(page, k_v2, f_t_d, k_sb, f_v_d, self.t)
        return flow, k_sb["value"] * f_v_d["value"] < f_t_d["value"]

    def check_detailing(
        self, narrowest_rib: float, narrowest_under_joint: float | None, inner_ribs: bool = True, undersize: float = 0
    ) -> None:
        """Every sheet edge is fastened in shear, so no edge counts as loaded.

        Without `inner_ribs`, the caller has a stricter rule for the spacing on them. `undersize` is what a sheet is
        short of the ribs' grid; the gap in its joints is at least that.
        """
        ribs = narrowest_rib, narrowest_under_joint, inner_ribs, undersize
        self.basis.findings.once((self, ribs), partial(self._check_detailing, *ribs))

    def _check_detailing(
        self, narrowest_rib: float, narrowest_under_joint: float | None, inner_ribs: bool, undersize: float
    ) -> None:
        joint, findings, where = self.joint, self.basis.findings, self.location
        page = self.section(fastener_texts.DETAILING)
        rows, in_timber = (None, 0.0) if narrowest_under_joint is None else self._rows_at_joint(page, undersize)
        room = (
            min(narrowest_rib, narrowest_under_joint - rows["value"])
            if narrowest_under_joint and rows
            else narrowest_rib
        )
        detailing.check_fastener(joint, page, room / 2, location=where)
        detailing.check_spacing(joint, page, self.s["value"], where, self.basis.code.sheathing_min_spacing_d)
        clause = detailing.table_clause(joint)
        edge = page.multiple("a_4_min", clause, joint.d_outer, detailing.distances(joint, joint.densest).unloaded_edge)
        findings.require(fastener_texts.MIN_EDGE, narrowest_rib / 2, "minimum", edge, where)
        if self.panel.kind in GYPSUM or detailing.declares_edges(joint):
            # Other sheets need less edge distance than the timber, so a row on the rib's axis has enough.
            least = self._sheet_edge(page)
            if not findings.require(
                fastener_texts.MIN_SHEET_EDGE, narrowest_rib - edge["value"], "minimum", least, where
            ):
                detailing.doubt_panel_edge(joint)
        if narrowest_under_joint and rows:
            if joint.densest is not self.ribs.timbers[0]:
                row = detailing.distances(joint, self.ribs.timbers[0])
                edge = page.multiple("a_4_rib_min", clause, joint.d_outer, row.unloaded_edge)
            width = page.total("b_min", "mm", clause, [(edge,), (rows,), (edge,)])
            met = findings.require(_JOINT_WIDTH, narrowest_under_joint, "minimum", width, where)
            if not met and rows["value"] > in_timber:
                detailing.doubt_panel_edge(joint)
        if inner_ribs and self.sheathing.inner_spacing_mm is None:
            findings.assume(_INNER_SPACING_ASSUMED)
        elif inner_ribs and self.sheathing.inner_spacing_mm:
            findings.require(
                _INNER_SPACING, self.sheathing.inner_spacing_mm, "maximum", largest_inner_spacing(page, self.s), where
            )
        if not self.basis.code.proves_sheet_shear:
            slenderness = sheet_slenderness(page, self.ribs.spacing, self.ribs.width, self.t)
            findings.limit(_SLENDERNESS, slenderness["value"], "maximum", 100, "-", where)

    def _sheet_edge(self, page: Page) -> Step:
        joint = self.joint
        clause, diameters = detailing.panel_edge_clause(joint), detailing.panel_edge(joint, loaded=False)
        return self.basis.once(
            "a_4_p_min" + self.suffix, lambda: page.multiple("a_4_p_min", clause, joint.d_outer, diameters)
        )

    def _rows_at_joint(self, page: Page, undersize: float) -> tuple[Step, float]:
        """The least distance between the rows of fasteners of two sheets that meet, and what the timber alone needs."""
        joint, gap, source = self.joint, self.sheathing.sheet_gap_mm, f"request {self.pointer}/sheet_gap_mm"
        if gap is None:
            gap, source = 0.0 if self.panel.kind in GYPSUM else 3.0, ASSUMED
        if undersize > gap:
            gap, source = undersize, GEOMETRY
        if source is ASSUMED:
            self.basis.findings.assume(_SHEET_GAP.fill(name=self.panel.name, gap=gap))
        across = detailing.spacing_factor(joint) * detailing.distances(joint, self.ribs.timbers[0]).across
        clause = detailing.table_clause(joint)
        in_timber = page.multiple("a_2_t_min", clause, joint.d_outer, round(across, 6))
        gap_step = self.inputs.given("b_gap", gap, "mm", source)
        return rows_at_joint(page, self._sheet_edge(page), gap_step, in_timber, clause=clause), in_timber["value"]


def same_build_up(first: Sheathing, second: Sheathing) -> bool:
    return all(
        getattr(first, name) == getattr(second, name) for name in ("material", "thickness_mm", "spacing_mm", "fastener")
    )


def weaker_side_factor(page: Page, stiffnesses: Sequence[Step]) -> Step:
    """How much the weaker of two unlike sides counts."""
    ratio = stiffness_ratio(page, *stiffnesses)
    return page.given("k_2", 0.75 if ratio["value"] >= 0.75 else 0.5, "-", "EN 1995-1-1 9.2.4.2(7)")


@formula("r_K", "-", "EN 1995-1-1 9.2.4.2(7)")
def stiffness_ratio(K_1: float, K_2: float) -> float:
    return min(K_1, K_2) / max(K_1, K_2)


@formula("b_n", "mm", GEOMETRY)
def row_distance(b: float, b_left: float, b_right: float) -> float:
    return b - b_left / 2 - b_right / 2
