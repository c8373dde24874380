"""Whatever ordinary house is drawn, /building takes its draft and finds a way down for every load."""

import random
from dataclasses import replace
from math import cos, radians, sin

import numpy as np
import pytest
import shapely

from tests.sketches import block, gable_roof, gaps_in_load_path, lacking, read, ring, roles, wall


def random_house(seed):
    draw = random.Random(seed)
    length, width = draw.randrange(8000, 13_000, 50), draw.randrange(6500, 10_000, 50)
    main, thickness = (0, 0, length, width), draw.choice((180, 240, 300, 365))
    wing = (length, 0, length + draw.randrange(2500, 5000, 50), draw.randrange(3000, width - 1500, 50))
    has_wing, storeys, solids = draw.random() < 0.6, draw.choice((1, 2, 2, 3)), []
    for number in range(storeys):
        base, is_top = 2800 * number, number == storeys - 1
        if number and is_top and draw.random() < 0.4:
            main = (0, draw.choice((0, 1500)), length - draw.choice((0, 2200)), width)
        plan = shapely.box(*main) | shapely.box(*wing) if has_wing and not number else shapely.box(*main)
        plan = plan.simplify(0)
        solids += [with_windows(each, draw, base) for each in ring(f"s{number}-", plan, base, base + 2550, thickness)]
        solids += inner_walls(draw, f"s{number}-inner", main, base, thickness)
        well = shapely.box(x := draw.randrange(1000, 3000, 50), width - 3000, x + 1000, width - thickness)
        solids.append(block(f"slab{number}", "slab", plan if is_top else plan - well, base + 2550, base + 2800))
    if draw.random() < 0.7:
        eaves = 2800 * storeys + draw.choice((150, 500, 1100))
        solids += gable_roof(main, eaves, draw.choice((20, 35, 45)), draw.choice("xy"))
    angle = radians(draw.choice((0, 0, 2.4, 15, 60, 133)))
    turn = np.array([[cos(angle), sin(angle), 0], [-sin(angle), cos(angle), 0], [0, 0, 1]])
    shift = draw.choice(((0, 0, 0), (2_682_618_250, 1_245_169_000, 409_400)))
    return [replace(solid, triangles=solid.triangles @ turn + shift) for solid in solids]


def with_windows(solid, draw, base):
    low, high = solid.triangles.min(axis=(0, 1)), solid.triangles.max(axis=(0, 1))
    along, middle = int(np.argmax((high - low)[:2])), (low + high) / 2
    start, end = ((edge[0], middle[1]) if along == 0 else (middle[0], edge[1]) for edge in (low, high))
    holes, x = [], draw.randrange(700, 1500)
    while (right := x + draw.choice((900, 1200, 2400))) < high[along] - low[along] - 900:
        holes.append((x, base + draw.choice((0, 900)), right, base + draw.choice((2100, 2250, 2450))))
        x = right + draw.randrange(1200, 2500)
    return wall(solid.id, start, end, base, high[2], (high - low)[1 - along], holes)


def inner_walls(draw, prefix, plan, base, outer):
    (left, bottom, right, top), thickness = plan, draw.choice((115, 175))
    y, door = draw.randrange(bottom + 2000, top - 2000, 50), [(600, base, 1500, base + 2050)]
    reach = draw.choice((right - outer, (left + right) // 2))
    yield wall(f"{prefix}-spine", (left + outer, y), (reach, y), base, base + 2550, thickness, door)
    for number, x in enumerate(draw.sample(range(left + 1500, right - 1500, 700), draw.randrange(3))):
        ends = draw.choice((((x, bottom + outer), (x, y - thickness / 2)), ((x, y + thickness / 2), (x, top - outer))))
        yield wall(f"{prefix}{number}", *ends, base, base + 2550, thickness)


@pytest.mark.parametrize("seed", range(6))
def test_every_load_of_a_random_house_finds_its_way_down(seed):
    reading = read(random_house(seed))
    assert lacking(reading) == {}
    assert {role for id, role in roles(reading).items() if "-" in id} <= {"bracing", "partition"}
    assert gaps_in_load_path(reading["draft"]) == []
