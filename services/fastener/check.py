"""POST /fastener/capacity."""

from schemas.envelope import Step
from schemas.fastener import FastenerRequest, FastenerResponse, FastenerResults
from services.basis.context import Basis
from services.basis.materials import PANELS, TIMBER, Catalogue
from services.fastener import detailing, formulas, texts
from services.fastener.capacity import Capacity
from services.fastener.joint import Joint, Layers
from services.fastener.slip import creep_factor, slip_modulus
from services.proof.mechanics import product, quotient
from services.proof.refusal import Refusal


def check_fastener(request: FastenerRequest, catalogue: Catalogue, written: bool = True) -> FastenerResponse:
    basis = Basis(request, catalogue, written)
    findings = basis.findings
    page = findings.section(texts.CAPACITY)
    joint = Joint(basis, page, request.fastener, "/fastener", _layers(basis, request))
    capacity = Capacity(joint)
    f_v_rd, k_mod, _ = capacity.design(page, request.load_duration)
    stiffness = findings.section(texts.STIFFNESS)
    k_ser = slip_modulus(joint, stiffness)
    results: FastenerResults = {
        "penetration_mm": joint.t_2["value"],
        "f_h2_k_mpa": joint.f_h_2["value"],
        "m_y_rk_nmm": joint.m_y["value"],
        "modes": [{"id": name, "f_v_rk_n": value} for name, value in capacity.modes.items()],
        "mode": capacity.mode,
        "f_v_rk_n": capacity.f_v_rk["value"],
        "k_mod": k_mod["value"],
        "gamma_m": capacity.gamma_m["value"],
        "f_v_rd_n": f_v_rd["value"],
        "k_ser_n_per_mm": k_ser["value"],
        "k_u_n_per_mm": formulas.ultimate_slip(stiffness, k_ser)["value"],
        "k_def": creep_factor(joint, stiffness)["value"],
    }
    if joint.f_h_1:
        results["f_h1_k_mpa"] = joint.f_h_1["value"]
    if capacity.rope:
        results["f_ax_rk_n"] = capacity.rope.f_ax_rk["value"]
    s = (
        None
        if request.spacing_mm is None
        else findings.inputs.given("s", request.spacing_mm, "mm", "request /spacing_mm")
    )
    if k_n := _row_factor(joint, request, s):
        results["row_factor"] = k_n["value"]
        f_v_rd = product(page, k_n, f_v_rd, symbol="F_v_Rd_f_ef", unit="N", clause=k_n["clause"])
    if s:
        flow = quotient(page, f_v_rd, s, symbol="s_f_Rd", unit="N/mm", clause="EN 1995-1-1 (9.21)")
        results["shear_flow_rd_kn_per_m"] = flow["value"]
    _check_detailing(joint, request)
    if request.design_load_n is None:
        findings.leave(texts.NO_LOAD)
    if not joint.head.carries(request.load_duration):
        capacity.fail_for_duration(request.design_load_n or 0.0, request.load_duration)
    elif request.design_load_n is not None:
        proof = findings.page()
        load = proof.given("F_v_Ed", request.design_load_n, "N", "request /design_load_n")
        combination = texts.DESIGN_LOAD[request.load_duration]
        findings.prove(texts.SHEAR, proof, load, f_v_rd, texts.SHEAR_PLANE, combination)
    return {**findings.envelope(request, catalogue.version), "results": results}


def _row_factor(joint: Joint, request: FastenerRequest, spacing: Step | None) -> Step | None:
    """Along a sheet's edge every fastener counts in full, unless the request counts a row."""
    findings, count = joint.basis.findings, request.fasteners_in_row
    if count == 1 or (count is None and joint.head.kind in PANELS):
        return None
    if count is None and spacing is None:
        findings.assume(texts.NO_ROW)
        return None
    if spacing and spacing["value"] + 1e-9 >= 14 * joint.d_outer["value"]:
        return None
    if count is None or spacing is None:
        note = findings.leave if request.design_load_n is None else findings.lack
        note(texts.ROW_UNKNOWN.fill(field="spacing_mm" if spacing is None else "fasteners_in_row"))
        return None
    findings.unconfirmed(texts.ROW_EFFECT)
    n = findings.inputs.given("n_r", count, "-", "request /fasteners_in_row")
    return formulas.row_factor(joint.page, n, formulas.row_exponent(joint.page, spacing, joint.d_outer))


def _layers(basis: Basis, request: FastenerRequest) -> Layers:
    head, point, inputs = request.head_side, request.point_side, basis.findings.inputs
    layers = Layers(
        basis.stock(head.material, "/head_side", (*PANELS, *TIMBER, "steel"), head.thickness_mm),
        inputs.given("t_1", head.thickness_mm, "mm", "request /head_side/thickness_mm"),
        [basis.stock(point.material, "/point_side", TIMBER, point.thickness_mm)],
        inputs.given("t_p", point.thickness_mm, "mm", "request /point_side/thickness_mm"),
    )
    for pointer, member, stock in (("/head_side", head, layers.head), ("/point_side", point, layers.timbers[0])):
        if member.thickness_mm < 4 and stock.kind != "steel":
            raise Refusal(f"{pointer}/thickness_mm", "out_of_range", "Give at least 4 mm. The unit is millimetres.")
    return layers


def _check_detailing(joint: Joint, request: FastenerRequest) -> None:
    findings = joint.basis.findings
    page = findings.section(texts.DETAILING)
    detailing.check_fastener(joint, page, request.point_side.edge_distance_mm, request.head_side.edge_distance_mm)
    if request.spacing_mm is None:
        findings.leave(texts.NO_SPACING)
    else:
        detailing.check_spacing(joint, page, request.spacing_mm)
    detailing.check_distances(joint, page, request.head_side, joint.head, "1", texts.HEAD_SIDE)
    detailing.check_distances(joint, page, request.point_side, joint.timber, "2", texts.POINT_SIDE)
    findings.leave(texts.GROUP_EFFECTS)
    if joint.on_steel:
        findings.leave(texts.STEEL_PLATE)
