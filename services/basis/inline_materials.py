"""Materials that users define, in a request or in a file."""

from dataclasses import replace
from itertools import pairwise

from schemas.materials import InlineMaterial, MaterialKind, MaterialValues
from services.basis.formulas import mean_panel_density
from services.basis.materials import (
    DECLARED_PANELS,
    EDGE_DISTANCES,
    EMBEDMENT,
    PANELS,
    TABULATED_DURATIONS,
    TIMBER,
    Catalogue,
    Climate,
    Grade,
    Material,
    loose,
)
from services.proof.refusal import Refusal

_STIFFNESS = ("e_0_mean_mpa", "e_90_mean_mpa", "g_mean_mpa")
_PANEL = ("f_t0_k_mpa", "f_t90_k_mpa", "f_v_k_mpa", *_STIFFNESS, "rho_k_kg_per_m3")
_TIMBER = (
    *("f_m_k_mpa", "f_t0_k_mpa", "f_c0_k_mpa", "f_c90_k_mpa", "e_0_05_mpa"),
    *(*_STIFFNESS, "rho_k_kg_per_m3", "rho_mean_kg_per_m3"),
)
_REQUIRED: dict[MaterialKind, tuple[str, ...]] = {
    **dict.fromkeys(PANELS, _PANEL),
    **dict.fromkeys(DECLARED_PANELS, (*_PANEL, *EDGE_DISTANCES)),
    **dict.fromkeys(TIMBER, _TIMBER),
    "lvl": (*_TIMBER, "size_exponent"),
    "log": (*_STIFFNESS, "permissible_bearing_mpa", "unit_weight_kn_per_m3"),
    "steel": (),
}
VALUE_NAMES = tuple(MaterialValues.model_fields)
_LEAST_K_MOD = 0.05
_RHO_K, _RHO_MEAN = "rho_k_kg_per_m3", "rho_mean_kg_per_m3"
# Each value, and the one that it is scaled with.
_FOLLOWS = {"e_0_05_mpa": "e_0_mean_mpa", _RHO_MEAN: _RHO_K, _RHO_K: _RHO_MEAN}


def with_inline(catalogue: Catalogue, inline: list[InlineMaterial]) -> Catalogue:
    added: dict[str, Material] = {}
    for index, entry in enumerate(inline):
        pointer = f"/materials/{index}"
        if loose(entry.name) in map(loose, added):
            raise Refusal(f"{pointer}/name", "duplicate_name", f"'{entry.name}' is defined twice. Rename one of them.")
        base = None
        if entry.based_on is not None:
            base = added.get(entry.based_on) or catalogue.find(entry.based_on, f"{pointer}/based_on")
        added[entry.name] = define(entry, base, pointer, entry.source or f"request {pointer}")
    return catalogue.extended(added)


def define(entry: InlineMaterial, base: Material | None, pointer: str, source: str) -> Material:
    """The material that an entry describes, on top of its base if it has one."""
    kind = base.kind if base else entry.kind
    if kind is None:
        raise Refusal(f"{pointer}/kind", "missing", "Give based_on, or kind and a full set of values.")
    if entry.kind not in (None, kind):
        raise Refusal(f"{pointer}/kind", "conflicting_fields", f"The base material is {kind}. Leave kind out.")
    values = {name: value for name in VALUE_NAMES if (value := getattr(entry, name)) is not None}
    _require_whole_declarations(values, kind, pointer)
    grades = [_changed(grade, values, source) for grade in base.grades] if base else [Grade(values, source)]
    for grade in grades:
        _require_sound(grade, kind, pointer)
    climates = _climates(entry, kind, pointer, source) or (base.climates if base else {})
    if not climates and kind not in ("log", "steel"):
        raise Refusal(f"{pointer}/service_classes", "missing", "Give k_mod and k_def for a service class, or based_on.")
    return Material(entry.name, kind, grades, climates)


def _changed(grade: Grade, values: dict[str, float], source: str) -> Grade:
    old = grade.values
    leading = {_RHO_MEAN: mean_panel_density.plain(old[_RHO_K]), **old} if _RHO_K in old else old
    ratios = {
        name: values[leader] / leading[leader]
        for name, leader in _FOLLOWS.items()
        if name in old and name not in values and leader in values and leader in leading
    }
    scaled = {name: f"{grade.other_sources.get(name, grade.source)} × {r:.4g} ({source})" for name, r in ratios.items()}
    return replace(
        grade,
        values={**old, **{name: ratio * old[name] for name, ratio in ratios.items()}, **values},
        unconfirmed=grade.unconfirmed.difference(values),
        other_sources={**grade.other_sources, **scaled, **dict.fromkeys(values, source)},
    )


def _require_whole_declarations(values: dict[str, float], kind: MaterialKind, pointer: str) -> None:
    for group in (EMBEDMENT, EDGE_DISTANCES):
        given, missing = [name for name in group if name in values], [name for name in group if name not in values]
        if given and kind not in PANELS:
            raise Refusal(
                f"{pointer}/{given[0]}", "conflicting_fields", f"This is for panels, not {kind}. Leave it out."
            )
        if given and missing:
            raise Refusal(f"{pointer}/{missing[0]}", "missing", f"Give {', '.join(group)} together.")
    unloaded, loaded = EDGE_DISTANCES
    if values.get(loaded, 0) < values.get(unloaded, 0):
        raise Refusal(f"{pointer}/{loaded}", "conflicting_fields", f"{loaded} cannot be below {unloaded}.")


def _require_sound(grade: Grade, kind: MaterialKind, pointer: str) -> None:
    if missing := [name for name in _REQUIRED[kind] if name not in grade.values]:
        raise Refusal(f"{pointer}/{missing[0]}", "missing", f"A full set for {kind} also needs {', '.join(missing)}.")
    if grade.values.get("e_0_05_mpa", 0) > grade.values.get("e_0_mean_mpa", float("inf")):
        raise Refusal(f"{pointer}/e_0_05_mpa", "conflicting_fields", "Give an e_0_05_mpa no higher than e_0_mean_mpa.")


def _climates(entry: InlineMaterial, kind: MaterialKind, pointer: str, source: str) -> dict[int, Climate]:
    climates: dict[int, Climate] = {}
    for index, factors in enumerate(entry.service_classes or ()):
        here = f"{pointer}/service_classes/{index}"
        if factors.service_class in climates:
            raise Refusal(f"{here}/service_class", "duplicate_name", "List each service class once.")
        climate = climates[factors.service_class] = Climate.of(factors.model_dump(), source)
        for longer, shorter in pairwise(TABULATED_DURATIONS):
            if climate.k_mod[longer] < _LEAST_K_MOD and (climate.k_mod[longer] or kind not in PANELS):
                raise Refusal(
                    f"{here}/k_mod_{longer}",
                    "out_of_range",
                    f"Give at least {_LEAST_K_MOD:g}. Only a panel may have 0, for a duration that it cannot carry.",
                )
            if climate.k_mod[shorter] < climate.k_mod[longer]:
                raise Refusal(
                    f"{here}/k_mod_{shorter}", "conflicting_fields", f"k_mod_{shorter} cannot be below k_mod_{longer}."
                )
    return climates
