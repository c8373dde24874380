"""From the ids of a request and its answer back to the elements of the model."""

import re
from collections.abc import Iterable, Iterator

from schemas.house_design import HouseDesignRequest
from services.design.house.task import storey_id
from services.drafting.draft import Drafted
from services.proof.text import Text


class Tracer:
    """In an edited draft, a member belongs to an element if its id is the element's, alone or before an @."""

    def __init__(self, drafted: Drafted, request: HouseDesignRequest) -> None:
        self._request, self._journal = request, drafted.journal
        self._sources = {solid.id: [solid.id] for solid in drafted.survey.solids} | drafted.journal.sources
        self._walls = {
            storey_id(n, storey): [wall.id for wall in storey.walls] for n, storey in enumerate(request.storeys)
        }

    def standing_for(self, member: str) -> list[str]:
        """A lintel stands for its wall and a bay for its slabs. A guessed member stands for nothing."""
        owner = self._owner(member)
        return [] if owner is None or owner in self._journal.guessed else self._sources[owner]

    def behind(self, members: Iterable[str]) -> list[str]:
        """Also what a guessed member is there for, and the walls under a floor that the model lacks."""
        found = []
        for member in members:
            owner = self._owner(member) or member
            found += self._sources.get(owner) or self.behind(self._walls.get(owner, ()))
        return list(dict.fromkeys(found))

    def named_in(self, message: str) -> list[str]:
        """Or else all walls, where it concerns the house as a whole."""
        return self.behind(_values(message)) or self._all_walls()

    def at(self, pointer: str) -> list[str]:
        _, field, index, group, number, *_ = [*pointer.split("/"), "", "", ""]
        if field == "roofs" and index:
            return self.behind([self._request.roofs[int(index)].id])
        if field != "storeys" or not index:
            return self._all_walls()
        storey = self._request.storeys[int(index)]
        if group in ("walls", "beams", "posts") and number:
            return self.behind([getattr(storey, group)[int(number)].id])
        id = storey_id(int(index), storey)
        return self.behind([id] if group == "floor" else self._walls[id])

    def _all_walls(self) -> list[str]:
        return self.behind(id for walls in self._walls.values() for id in walls)

    def _owner(self, member: str) -> str | None:
        ends = [len(member), *(mark.start() for mark in reversed(list(re.finditer("[/@]", member))))]
        return next((member[:end] for end in ends if member[:end] in self._sources), None)


def _values(message: object) -> Iterator[str]:
    """What was filled into a text, at any depth."""
    if isinstance(message, Text):
        for value in (message.values or {}).values():
            yield from _values(value)
    elif isinstance(message, str):
        yield message
