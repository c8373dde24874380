"""Folds the answers for single walls and bays into the building's: of each proof and rule, the one that governs."""

from collections.abc import Callable
from typing import Literal, NamedTuple, cast

from schemas.envelope import Envelope, Proof, Step
from services.building import texts
from services.proof.findings import Findings, Notice
from services.proof.text import Text
from services.wall.texts import LEVER_ARM

# Each is true of one wall's request, but the building sees to it.
_ANSWERED = {
    "nothing_braced",
    "serviceability",
    "no_uplift",
    "rigid_anchor",
    "both_directions",
    "chord_splices",
    "face_wind",
    "rigid_support",
    "analysed_forces",
    "connections",
    "vertical_loads",
    "hold_down_places",
}
# Said of each stud or sheet at the wall routes, and once for a building.
_IN_BRIEF = {notice.id: notice.text for notice in (texts.FURTHER_ANCHORS, texts.NARROW_SHEETS, texts.TILTS)}
# These are listed in any answer, and make none incomplete.
_OUTSIDE = {"other_situations", "deflection", "sheet_shear", "face_wind"}
_NAMED_AT_MOST = 8
Kind = Literal["wall", "bay", "member"]


class Rating(NamedTuple):
    """Of one wall, bay or member: η by proof, its answers, and what they lack."""

    utilisations: dict[str, float]
    answers: list[Envelope]
    lacking: list[Notice]


class _Source(NamedTuple):
    """Where a governing proof comes from: its place in a member's answer, and that answer with its steps."""

    proof: Proof
    number: int
    in_full: Callable[[], Envelope]
    member: Text
    kind: Kind


class Summary:
    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.ratings: dict[str, Rating] = {}
        self._governing: dict[str, _Source] = {}
        self._members: dict[str, set[str]] = {"wall": set(), "bay": set(), "member": set()}
        self._assumptions: dict[tuple[str, str], dict[str, None]] = {}
        self._warnings: dict[tuple[str, str], dict[str, None]] = {}
        self._not_checked: dict[tuple[str, str], dict[str, None]] = {}
        self._required: set[str] = set()
        self._written: dict[Callable[[], Envelope], Envelope] = {}

    def add(self, kind: Kind, id: str, member: Text, answer: Envelope, in_full: Callable[[], Envelope]) -> None:
        """`in_full` repeats the answer with its steps."""
        rating = self.ratings.setdefault(id, Rating({}, [], []))
        rating.answers.append(answer)
        if answer["verdict"] == "incomplete":
            notes = [note for note in answer["not_checked"] if note["id"] not in _OUTSIDE]
            rating.lacking.extend(Notice.of(note["id"], cast(Text, note["message"])) for note in notes)
        for number, proof in enumerate(answer["proofs"]):
            rating.utilisations[proof["id"]] = max(proof["utilisation"], rating.utilisations.get(proof["id"], 0.0))
            earlier = self._governing.get(proof["id"])
            if earlier is None or proof["utilisation"] > earlier.proof["utilisation"]:
                self._governing[proof["id"]] = _Source(proof, number, in_full, member, kind)
        findings = self.findings
        self._members[kind].add(id)
        findings.complete &= answer["verdict"] != "incomplete"
        self._required.update(note["message"] for note in answer["not_checked"] if "required" in note)
        for entry in answer["detailing"]:
            if findings.is_tightest(entry):
                findings.detailing[entry["id"]] = {**entry, "location": _within(member, entry.get("location"))}
        for notes, collected in (
            (answer["assumptions"], self._assumptions),
            (answer["warnings"], self._warnings),
            (answer["not_checked"], self._not_checked),
        ):
            for note in notes:
                if note["id"] not in _ANSWERED and note["message"] != LEVER_ARM.text:
                    collected.setdefault((note["id"], _IN_BRIEF.get(note["id"], note["message"])), {})[id] = None

    def close(self) -> None:
        """The members' proofs go in without steps; see `with_steps`."""
        for proof, _, _, member, _ in self._governing.values():
            self.findings.proofs.append({**proof, "location": _within(member, proof["location"]), "steps": []})
        for (id, message), members in self._assumptions.items():
            # What holds for most of a kind is the rule, and the exceptions are named.
            usual = any(2 * len(kind.intersection(members)) > len(kind) for kind in self._members.values())
            self.findings.assume(
                Notice.of(id, cast(Text, message) if usual else self._with_members(cast(Text, message), members))
            )
        for collected, record in ((self._warnings, self.findings.warn), (self._not_checked, self.findings.leave)):
            for (id, message), members in collected.items():
                notice = Notice.of(id, self._with_members(cast(Text, message), members))
                (self.findings.lack if message in self._required else record)(notice)

    def with_steps(self, proof: Proof) -> Proof:
        """One of the building's proofs. The member that governs it is proved once more, and must give the same."""
        if (source := self._governing.get(proof["id"])) is None:
            return proof
        if source.in_full not in self._written:
            self._written[source.in_full] = source.in_full()
        answer = self._written[source.in_full]
        written = answer["proofs"][source.number]
        if {**written, "steps": []} != {**source.proof, "steps": []}:
            raise RuntimeError(f"The proof {proof['id']} differs when its steps are written.")
        needed = _needed(answer["steps"], written["steps"])
        return {**proof, "steps": [_attributed(step, source.member, source.kind) for step in needed]}

    def _with_members(self, message: Text, members: dict[str, None]) -> Text:
        """Names the walls or bays that a note is about, unless it is about all of them."""
        walls, bays, others = self._members.values()
        if len(members) >= len(walls) + len(bays) or members.keys() in (walls, bays, others):
            return message
        template = texts.AT_MANY if len(members) > _NAMED_AT_MOST else texts.AT
        return template.fill(message=message, where=", ".join(list(members)[:_NAMED_AT_MOST]), count=len(members))


def _within(member: Text, location: str | None) -> Text:
    return texts.WITHIN.fill(member=member, location=location) if location else member


def _needed(shared: list[Step], own: list[Step]) -> list[Step]:
    """A proof's steps, after those of the shared ones that they depend on."""
    wanted = {symbol for step in own for symbol in step.get("inputs", ())}
    needed = []
    for step in reversed(shared):
        if step["symbol"] in wanted:
            needed.append(step)
            wanted.update(step.get("inputs", ()))
    return [*reversed(needed), *own]


def _attributed(step: Step, member: Text, kind: Kind) -> Step:
    """A wall's or bay's pointers lead into its own request, which `steps_for` returns."""
    step = step.copy()
    step.pop("heading", None)
    if kind != "member" and step["clause"].startswith("request "):
        step["clause"] = texts.IN_REQUEST_OF.fill(member=member, pointer=step["clause"].removeprefix("request "))
    return step
