"""What the feet of several members hand down, for all of them at once."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from services.building.load_path.vertical import MemberForces
from services.building.plan.model import Member, foot_positions
from services.members.loading import Array
from services.members.stack import Stack


class Feet(NamedTuple):
    """By member and load case. The moment is about the member's middle."""

    studs: Stack
    vertical: Array
    horizontal: Array
    moment: Array


def feet_of(members: Sequence[Member], forces: Mapping[Member, MemberForces]) -> Feet:
    studs = Stack.of([forces[member].foot for member in members])
    levers = [[x - member.line.length / 2 for x in foot_positions(member)] for member in members]
    horizontal = np.array([forces[member].horizontal for member in members])
    return Feet(studs, studs.sums(), horizontal, studs.weighted_sums(levers))
