"""Continuous joists at a stair well. Spans of 5 and 2.5 m, or more; 2 kN/m² of imposed load."""

from pytest import approx

from tests.houses import around, house, point, results, storey, wall
from tests.support import by_id


def floor(lines, well):
    corners = [(0, 0), (10000, 0), (10000, lines[-1]), (0, lines[-1])]
    inner = [wall(f"y{y}", (0, y), (10000, y), bracing=False) for y in lines[1:-1]]
    opening = {"corner": point(*well[:2]), "opposite_corner": point(*well[2:4]), "void": well[4]}
    spec = {"continuous_joists": True, "openings": [opening]}
    return results(house(storey([*around(corners), *inner], {"imposed_a": 2}, spec), corners=corners))


def least(found, id):
    loads = by_id(found["foundation_loads"])[id]["loads"]
    return next(load["min_kn"] for load in loads if load["category"] == "imposed_a")


def test_a_trimmer_hangs_from_continuous_joists_and_lifts_their_far_end():
    found = floor([0, 5000, 7500], (3750, 0, 6250, 2500, True))
    beside, cut = 9.375 - 2.5, 2.5
    # Load on the first span alone. The cut joists have two spans of 2.5 m.
    whole_lift, cut_lift = 2 * 5**3 / (8 * 7.5) / 2.5, 2 * 2.5 / 16
    trimmer = 7 / 16 * 2 * 2.5 * cut
    # In the middle of the 5 m span: 2·(5 + 2.5)·M = 3/8·F·5².
    trimmer_lift = 3 / 8 * trimmer * 5**2 / (2 * 7.5) / 2.5
    exact = beside * whole_lift + cut * cut_lift + trimmer_lift
    # The trimmer brings the whole range of its force, from −1/16 to a simple span's 8/16, in place of 7/16.
    assert -least(found, "2") == approx(exact + trimmer_lift * 2 / 7)


def test_joists_end_at_a_stair_well_that_reaches_from_wall_to_wall():
    """Beside the well three spans of 4.5, 1.25 and 4.5 m; in line with it two, and the stair."""
    found = floor([0, 4500, 5750, 10250], (3750, 5750, 6250, 10250, False))
    m_b = -2 * 4.5**3 / 4 / (11.5 - 1.25**2 / 11.5)
    m_c = -1.25 / 11.5 * m_b
    of_three, of_two = (m_b - m_c) / 1.25 - m_c / 4.5, -2 * 4.5**3 / (8 * 5.75) / 1.25
    assert least(found, "y5750") == approx((9.375 - 2.5) * of_three + 2.5 * of_two)
