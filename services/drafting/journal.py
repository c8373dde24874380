"""What became of each element, and what was repaired or guessed on the way."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple, get_args

from schemas.ifc import DraftNoteKind, ElementRole
from services.proof.text import Text

_PRECEDENCE = get_args(ElementRole.__value__)


class Remark(NamedTuple):
    """The wording of a note."""

    kind: DraftNoteKind
    code: str
    text: Text


class Entry(NamedTuple):
    id: str
    kind: DraftNoteKind
    text: Text
    elements: list[str]


class Journal:
    def __init__(self) -> None:
        self.roles: dict[str, tuple[ElementRole, Text]] = {}
        # For each id in the draft, the elements that it stands for, or that a guessed member is there for.
        self.sources: dict[str, list[str]] = {}
        self.guessed: set[str] = set()
        self._notes: dict[Remark, dict[Text, list[str]]] = defaultdict(dict)
        self._names = Counter[str]()

    def assign(self, elements: Iterable[str], role: ElementRole, reason: Text) -> None:
        for id in elements:
            if id not in self.roles or _PRECEDENCE.index(role) < _PRECEDENCE.index(self.roles[id][0]):
                self.roles[id] = role, reason

    def note(self, remark: Remark, elements: Iterable[str], **values: object) -> None:
        """Notes in the same words become one."""
        self._notes[remark].setdefault(remark.text.fill(**values), []).extend(elements)

    def name(self, wanted: str, elements: Iterable[str], guessed: bool = False) -> str:
        """An id for the draft. The second member of an element is its id with @2."""
        self._names[wanted] += 1
        count = self._names[wanted]
        id = f"{wanted}-{count}" if guessed else wanted if count == 1 else f"{wanted}@{count}"
        self.sources[id] = list(dict.fromkeys(elements))
        if guessed:
            self.guessed.add(id)
        return id

    def entries(self) -> list[Entry]:
        found, counts = [], Counter[str]()
        for remark, worded in self._notes.items():
            for text, elements in worded.items():
                counts[remark.code] += 1
                found.append(
                    Entry(f"{remark.code}/{counts[remark.code]}", remark.kind, text, [*dict.fromkeys(elements)])
                )
        return sorted(found, key=lambda entry: ("missing", "guess", "repair").index(entry.kind))
