"""Collects what a calculation finds, and decides the verdict."""

from collections.abc import Callable, Hashable
from hashlib import sha256
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

from schemas.envelope import Detailing, Envelope, LimitKind, Meta, Note, Proof, Step, Verdict
from schemas.request import CodeRequest, Request
from services.proof.formula import Page
from services.proof.mechanics import quotient
from services.proof.text import Text
from services.version import VERSION

# A limit that is met exactly must not fail on the last bit of a product such as 14 · 1.8.
_ROUNDING = 1e-9
T = TypeVar("T")
_OK, _UTILISATION = itemgetter("ok"), itemgetter("utilisation")


class Notice:
    """A warning, an assumption or something left unchecked."""

    __slots__ = ("id", "text")

    def __init__(self, id: str, english: str, german: str) -> None:
        self.id = id
        self.text = Text(english, german)

    @classmethod
    def of(cls, id: str, text: Text) -> "Notice":
        notice = cls.__new__(cls)
        notice.id, notice.text = id, text
        return notice

    def fill(self, **values: object) -> "Notice":
        return Notice.of(self.id, self.text.fill(**values))


class Rule:
    """Names a proof or a rule of construction."""

    __slots__ = ("clause", "id", "title")

    def __init__(self, id: str, english: str, german: str, clause: str) -> None:
        self.id = id
        self.title = Text(english, german)
        self.clause = clause


_INPUTS = Text("Given values", "Eingangswerte")
_UNCONFIRMED_RULE = Notice(
    "unconfirmed_rule",
    "Not confirmed by a publication at hand; check it against the standard: {rule}.",
    "Durch keine vorliegende Veröffentlichung bestätigt; bitte an der Norm prüfen: {rule}.",
)


class Found(NamedTuple):
    """All that one stage of a calculation has found, but for its steps."""

    proofs: list[Proof]
    detailing: dict[str, Detailing]
    warnings: dict[str, str]
    assumptions: dict[str, str]
    not_checked: dict[str, str]
    lacking: list[Notice]
    complete: bool


_NOTHING = Found([], {}, {}, {}, {}, [], True)


class Findings:
    """Without `written`, it finds the same and keeps no steps."""

    __slots__ = ("_sections", "_stages", "inputs", "written", *Found._fields)

    def __init__(self, written: bool = True) -> None:
        self.written = written
        self.inputs = self.page()
        self._sections: list[tuple[Text, Page]] = [(_INPUTS, self.inputs)]
        self._stages: dict[Hashable, tuple[Any, Found]] | None = None
        self._clear()

    def _clear(self) -> None:
        self.proofs: list[Proof] = []
        self.detailing: dict[str, Detailing] = {}
        self.warnings: dict[str, str] = {}
        self.assumptions: dict[str, str] = {}
        self.not_checked: dict[str, str] = {}
        self.lacking: list[Notice] = []
        self.complete = True

    def take(self) -> Found:
        """Hands over what has been found, and starts afresh."""
        found = Found(
            self.proofs, self.detailing, self.warnings, self.assumptions, self.not_checked, self.lacking, self.complete
        )
        self._clear()
        return found

    def add(self, found: Found) -> None:
        proofs, detailing, warnings, assumptions, not_checked, lacking, complete = found
        self.proofs += proofs
        if not self.detailing:
            self.detailing |= detailing
        elif detailing:
            self.detailing |= {id: entry for id, entry in detailing.items() if self.is_tightest(entry)}
        self.warnings |= warnings
        self.assumptions |= assumptions
        self.not_checked |= not_checked
        self.lacking += lacking
        self.complete &= complete

    def start_from(self, found: Found) -> None:
        """Forgets all else."""
        self._clear()
        self.add(found)

    def keep_stages(self) -> None:
        """For members that will be loaded more than once. Steps cannot be repeated, so there must be none."""
        if not self.written:
            self._stages = {}

    def once(self, key: Hashable, stage: Callable[[], T]) -> T:
        """A stage that no load affects beyond what `key` names. If it is kept, it repeats its value and findings."""
        if (stages := self._stages) is None:
            return stage()
        if (kept := stages.get(key)) is None:
            before = self.take()
            try:
                kept = stages[key] = stage(), self.take()
            finally:
                self._resume(before)
        value: T = kept[0]
        if kept[1] != _NOTHING:
            self.add(kept[1])
        return value

    def _resume(self, found: Found) -> None:
        self.proofs, self.detailing, self.warnings, self.assumptions, self.not_checked, self.lacking = found[:-1]
        self.complete = found.complete

    def page(self) -> Page:
        """For the steps of one proof."""
        return Page("", None, self.written)

    def section(self, heading: Text, suffix: str = "") -> Page:
        """A new group of shared steps, after those begun so far."""
        page = Page(suffix, None, self.written)
        if self.written:
            self._sections.append((heading, page))
        return page

    def prove(self, rule: Rule, page: Page, demand: Step, resistance: Step, location: Text, combination: Text) -> Proof:
        utilisation = quotient(page, demand, resistance, symbol="eta", clause=rule.clause)["value"]
        proof: Proof = {
            "id": rule.id,
            "title": rule.title,
            "clause": rule.clause,
            "location": location,
            "combination": combination,
            "demand": {"symbol": demand["symbol"], "value": demand["value"], "unit": demand["unit"]},
            "resistance": {"symbol": resistance["symbol"], "value": resistance["value"], "unit": resistance["unit"]},
            "utilisation": utilisation,
            "ok": utilisation <= 1,
            "steps": page.steps,
        }
        self.proofs.append(proof)
        return proof

    def require(
        self, rule: Rule, provided: float, kind: LimitKind, required: Step, location: Text | None = None
    ) -> bool:
        """Holds a value against a limit that has been derived."""
        return self.limit(rule, provided, kind, required["value"], required["unit"], location, required["clause"])

    def limit(
        self,
        rule: Rule,
        provided: float,
        kind: LimitKind,
        required: float,
        unit: str,
        location: Text | None = None,
        clause: str | None = None,
    ) -> bool:
        """Holds a value against a rule of construction. Of several places, the tightest is kept."""
        entry = limit_entry(rule, provided, kind, required, unit)
        if location:
            entry["location"] = location
        if clause:
            entry["clause"] = clause
        if self.is_tightest(entry):
            self.detailing[rule.id] = entry
        return entry["ok"]

    def is_tightest(self, entry: Detailing) -> bool:
        earlier = self.detailing.get(entry["id"])
        return earlier is None or _margin(entry) < _margin(earlier)

    def warn(self, notice: Notice) -> None:
        self.warnings[notice.text] = notice.id

    def unconfirmed(self, rule: Text) -> None:
        self.warn(_UNCONFIRMED_RULE.fill(rule=rule))

    def assume(self, *notices: Notice) -> None:
        for notice in notices:
            self.assumptions[notice.text] = notice.id

    def leave(self, *notices: Notice) -> None:
        """Says what lies outside this calculation."""
        for notice in notices:
            self.not_checked[notice.text] = notice.id

    def lack(self, notice: Notice) -> None:
        """A required proof has no input, so the verdict cannot be a pass."""
        self.leave(notice)
        self.lacking.append(notice)
        self.complete = False

    def verdict(self) -> Verdict:
        if not (all(map(_OK, self.proofs)) and all(map(_OK, self.detailing.values()))):
            return "fail"
        return "pass" if self.complete else "incomplete"

    def governing(self) -> Proof | None:
        return max(self.proofs, key=_UTILISATION) if self.proofs else None

    def steps(self) -> list[Step]:
        steps: list[Step] = []
        for heading, page in self._sections:
            if page.steps:
                page.steps[0]["heading"] = heading
                steps += page.steps
        return steps

    def envelope(self, request: Request, materials_version: str) -> Envelope:
        return self.enveloped(meta_of(request, materials_version), request.label)

    def enveloped(self, meta: Meta, label: str | None) -> Envelope:
        envelope: Envelope = {
            "verdict": self.verdict(),
            "proofs": self.proofs,
            "steps": self.steps(),
            "detailing": list(self.detailing.values()),
            "warnings": _notes(self.warnings),
            "assumptions": _notes(self.assumptions),
            "not_checked": _notes(self.not_checked),
            "meta": meta,
        }
        for note in envelope["not_checked"] if self.lacking else ():
            if any(notice.text == note["message"] for notice in self.lacking):
                note["required"] = True
        if label is not None:
            envelope["label"] = label
        if governing := self.governing():
            envelope["utilisation"] = governing["utilisation"]
            envelope["governing"] = governing["id"]
        return envelope


def limit_entry(rule: Rule, provided: float, limit: LimitKind, required: float, unit: str = "mm") -> Detailing:
    return {
        "id": rule.id,
        "title": rule.title,
        "clause": rule.clause,
        "limit": limit,
        "required": required,
        "provided": provided,
        "unit": unit,
        "ok": provided >= required - _ROUNDING if limit == "minimum" else provided <= required + _ROUNDING,
    }


def _margin(entry: Detailing) -> float:
    spare = (entry["provided"] - entry["required"]) / (entry["required"] or 1)
    return spare if entry["limit"] == "minimum" else -spare


def _notes(ids_by_message: dict[str, str]) -> list[Note]:
    return [{"id": id, "message": message} for message, id in ids_by_message.items()]


def meta_of(request: Request, materials_version: str) -> Meta:
    # Without defaults, the hash of a request survives later releases that add optional fields.
    canonical = request.__pydantic_serializer__.to_json(request, exclude_defaults=True)
    meta: Meta = {
        "version": VERSION,
        "materials_version": materials_version,
        "input_sha256": sha256(canonical).hexdigest(),
    }
    if isinstance(request, CodeRequest):
        meta["code"] = request.code
    return meta


# For answers that stay inside another calculation.
NO_META = meta_of(Request(), "")
