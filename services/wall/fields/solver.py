"""The linear and quadratic programmes of a wall's fields. Nothing that leaves here is trusted unchecked."""

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from services.members.loading import Array
from services.wall.fields.energy import Fields
from services.wall.springs import PartName

if TYPE_CHECKING:
    from highspy import Highs

# In N: what rounding may leave of a closing sum.
CLOSED = 1.0
# The solver works in kN and m, where all numbers are near 1.
_KILO = 1000.0
_ITERATIONS_PER_UNKNOWN = 30
# The solver's tolerances are absolute, so a force near them can stall it. A state scales with its loads, so the largest
# load is brought to each of these sizes in turn, until the solver finds a state or that there is none.
_SIZES = (1e4, 1e7, 3e5, 1e2, 1e9)
# How much softer an open contact is made, so that a small further force finds a way round it.
_OPEN = 1e7


# By the whole problem: the wall's matrices, the loads on its studs, the force and the limit of the flows.
States = dict[tuple[bytes, bytes, float, float | None], Array | None]


class Drift(NamedTuple):
    """Towards +x."""

    parts: dict[PartName, float]
    # What one more unit of load on each stud adds to it, while no contact opens or closes.
    by_stud_load: Array


class Solver:
    """Keeps one model for each kind of problem, since only the loads change. `states` were found by another."""

    def __init__(self, fields: Fields, states: States | None = None) -> None:
        self.fields, self.grid = fields, fields.grid
        self._units = np.full(self.grid.size, _KILO)
        self._units[self.grid.at.q] = 1
        self._energy = sum(fields.energies.values(), np.zeros(1))
        self._models: dict[tuple[bool, bool], Highs] = {}
        self._matrices = b"".join(each.tobytes() for each in (self.grid.equations, self._energy, fields.differences))
        self.states = dict(states or {})

    def resistance(self, heads: Array, sign: int, flow: float) -> float:
        """The largest force towards `sign` under these stud loads; 0 if the wall cannot even carry them."""
        state = self._solve(False, heads, (0, np.inf) if sign > 0 else (-np.inf, 0), flow)
        return 0.0 if state is None else abs(float(state[self.grid.at.force.start]))

    def state(self, heads: Array, force: float, flow: float | None = None) -> Array | None:
        """That of least energy, within the resistance `flow` if one is given. None if there is no equilibrium."""
        problem = self._matrices, heads.tobytes(), force, flow
        if problem not in self.states:
            self.states[problem] = self._solve(True, heads, (force, force), flow)
        if (state := self.states[problem]) is not None:
            state = state.copy()
            state[self.grid.at.force] = force
        return state

    def drift(self, state: Array) -> Drift:
        """∂U/∂F: the work of the state on the forces that one more unit of F adds to it."""
        grid, size = self.grid, self.grid.size
        energy = self._energy.copy()
        unloaded = np.flatnonzero(state[grid.at.bearing.start :] == 0) + grid.at.bearing.start
        energy[unloaded, unloaded] *= _OPEN
        equations = np.vstack([grid.equations, np.arange(size) == grid.at.force.start])
        system = np.zeros((size + len(equations),) * 2)
        system[:size, :size], system[size:, :size], system[:size, size:] = energy, equations, equations.T
        solution = np.linalg.solve(system, np.arange(len(system)) == len(system) - 1)
        unit, multipliers = solution[:size], solution[size:]
        parts = {name: round(float(state @ part @ unit), 5) + 0.0 for name, part in self.fields.energies.items()}
        return Drift(parts, -multipliers[: len(grid.positions)])

    @cached_property
    def leaning_on_all_feet(self) -> Array:
        """`Drift.by_stud_load` while every stud bears."""
        return self.drift(np.ones(self.grid.size)).by_stud_load

    def settlements(self, state: Array) -> Array:
        """∂U/∂P of an elastic state: how far each stud's head moves down."""
        at, free = self.grid.at, state != 0
        free[at.q], free[at.force] = True, False
        moves: Array = np.linalg.lstsq(self.grid.equations[:, free].T, (self._energy @ state)[free])[0]
        return moves[: len(self.grid.positions)].round(6)

    def _solve(self, quadratic: bool, heads: Array, force: tuple[float, float], flow: float | None) -> Array | None:
        largest = max(float(np.abs(heads).max()), abs(force[0]) if quadratic else _SIZES[0]) or 1.0
        for size in _SIZES:
            k = size / largest
            highs = self._loaded(quadratic, k * heads, (k * force[0], k * force[1]), flow and k * flow)
            if highs.run().name == "kError" and highs.getModelStatus().name == "kNotset":
                # Other code in this process has started HiGHS with more threads. These methods use one regardless.
                highs.setOptionValue("threads", 0)
                highs.run()
            status = highs.getModelStatus().name
            if status == "kInfeasible":
                return None
            if status == "kOptimal":
                state = self._rounded(np.array(highs.getSolution().col_value) * self._units / k)
                if self.grid.misfit(state, heads) <= CLOSED:
                    return state
        return None

    def _loaded(self, quadratic: bool, heads: Array, force: tuple[float, float], flow: float | None) -> "Highs":
        kind, at = (quadratic, flow is not None), self.grid.at
        if kind not in self._models:
            self._models[kind] = self._model(*kind)
        highs, equations = self._models[kind], len(self.grid.equations)
        for row, load in enumerate((heads / _KILO).tolist()):
            highs.changeRowBounds(row, load, load)
        highs.changeColBounds(at.force.start, force[0] / _KILO, force[1] / _KILO)
        if not quadratic:
            highs.changeColCost(at.force.start, -1 if force[1] > 0 else 1)
        if flow is not None:
            limits = np.full(at.q.stop, flow)
            highs.changeColsBounds(at.q.stop, np.arange(at.q.stop, dtype=np.int32), -limits, limits)
            for row in range(equations, equations + len(self.fields.differences)):
                highs.changeRowBounds(row, -flow, flow)
        return highs

    def _model(self, quadratic: bool, limited: bool) -> "Highs":
        import highspy

        highs, size = highspy.Highs(), self.grid.size  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("threads", 1)
        highs.setOptionValue("presolve", "off")
        highs.setOptionValue("qp_iteration_limit", _ITERATIONS_PER_UNKNOWN * size)
        matrix = self.grid.equations * self._units / _KILO
        if limited:
            matrix = np.vstack([matrix, self.fields.differences])
        lower = np.zeros(size)
        lower[self.grid.at.q] = -np.inf
        highs.addVars(size, lower, np.full(size, np.inf))
        zeros = np.zeros(len(matrix))
        highs.addRows(len(matrix), zeros, zeros, *_sparse(matrix))
        if quadratic:
            hessian = np.triu(self._energy * np.outer(self._units, self._units) / _KILO)
            count, starts, indices, values = _sparse(hessian)
            highs.passHessian(size, count, int(highspy.HessianFormat.kTriangular), starts, indices, values)
        return highs

    def _rounded(self, state: Array) -> Array:
        """So that the last bits of the solver's arithmetic do not reach the answer."""
        at = self.grid.at
        state[at.q] = state[at.q].round(6)
        state[at.q.stop :] = state[at.q.stop :].round(3)
        state[at.bearing.start :] = np.maximum(state[at.bearing.start :], 0)
        return state + 0.0


def _sparse(matrix: Array) -> tuple[int, np.ndarray, np.ndarray, Array]:
    """Row by row."""
    rows, columns = np.nonzero(np.abs(matrix) > 1e-9)
    starts = np.searchsorted(rows, np.arange(len(matrix)))
    return len(rows), starts.astype(np.int32), columns.astype(np.int32), matrix[rows, columns]
