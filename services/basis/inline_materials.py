"""Materials that users define, in a request or in a file."""

from dataclasses import replace
from itertools import pairwise

from schemas.materials import InlineMaterial, MaterialKind, MaterialValues
from services.basis.materials import PANELS, TABULATED_DURATIONS, TIMBER, Catalogue, Climate, Grade, Material, loose
from services.proof.refusal import Refusal

_STIFFNESS = ("e_0_mean_mpa", "e_90_mean_mpa", "g_mean_mpa")
_PANEL = ("f_t0_k_mpa", "f_t90_k_mpa", "f_v_k_mpa", *_STIFFNESS, "rho_k_kg_per_m3")
_TIMBER = (
    *("f_m_k_mpa", "f_t0_k_mpa", "f_c0_k_mpa", "f_c90_k_mpa", "e_0_05_mpa"),
    *(*_STIFFNESS, "rho_k_kg_per_m3", "rho_mean_kg_per_m3"),
)
_REQUIRED: dict[MaterialKind, tuple[str, ...]] = {
    **dict.fromkeys(PANELS, _PANEL),
    **dict.fromkeys(TIMBER, _TIMBER),
    "lvl": (*_TIMBER, "size_exponent"),
    "log": (*_STIFFNESS, "permissible_bearing_mpa", "unit_weight_kn_per_m3"),
    "steel": (),
}
VALUE_NAMES = tuple(MaterialValues.model_fields)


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
    grades = [_changed(grade, values, source) for grade in base.grades] if base else [Grade(values, source)]
    for grade in grades:
        _require_sound(grade, kind, pointer)
    climates = _climates(entry, pointer, source) or (base.climates if base else {})
    if not climates and kind not in ("log", "steel"):
        raise Refusal(f"{pointer}/service_classes", "missing", "Give k_mod and k_def for a service class, or based_on.")
    return Material(entry.name, kind, grades, climates)


def _changed(grade: Grade, values: dict[str, float], source: str) -> Grade:
    return replace(
        grade,
        values={**grade.values, **values},
        unconfirmed=grade.unconfirmed.difference(values),
        other_sources={**grade.other_sources, **dict.fromkeys(values, source)},
    )


def _require_sound(grade: Grade, kind: MaterialKind, pointer: str) -> None:
    if missing := [name for name in _REQUIRED[kind] if name not in grade.values]:
        raise Refusal(f"{pointer}/{missing[0]}", "missing", f"A full set for {kind} also needs {', '.join(missing)}.")
    if grade.values.get("e_0_05_mpa", 0) > grade.values.get("e_0_mean_mpa", float("inf")):
        raise Refusal(f"{pointer}/e_0_05_mpa", "conflicting_fields", "Give an e_0_05_mpa no higher than e_0_mean_mpa.")


def _climates(entry: InlineMaterial, pointer: str, source: str) -> dict[int, Climate]:
    climates: dict[int, Climate] = {}
    for index, factors in enumerate(entry.service_classes or ()):
        here = f"{pointer}/service_classes/{index}"
        if factors.service_class in climates:
            raise Refusal(f"{here}/service_class", "duplicate_name", "List each service class once.")
        climate = climates[factors.service_class] = Climate.of(factors.model_dump(), source)
        for longer, shorter in pairwise(TABULATED_DURATIONS):
            if climate.k_mod[shorter] < climate.k_mod[longer]:
                raise Refusal(
                    f"{here}/k_mod_{shorter}", "conflicting_fields", f"k_mod_{shorter} cannot be below k_mod_{longer}."
                )
    return climates
