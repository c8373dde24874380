"""Writes out a state, with the sums that close the equilibrium of every rib. They need no solver."""

from typing import NamedTuple

import numpy as np

from schemas.base import LoadDuration
from schemas.envelope import Step
from schemas.wall_results import FieldState, RibForces, RibKind
from services.members.loading import Array
from services.proof.formula import Page, Product
from services.proof.mechanics import GEOMETRY, STATICS, product, quotient
from services.proof.text import Text
from services.wall.fields import formulas, texts
from services.wall.fields.energy import Fields
from services.wall.fields.situations import Situation, record_force
from services.wall.fields.solver import CLOSED
from services.wall.fields.states import Solved
from services.wall.loads import WallLoads


class Written(NamedTuple):
    result: FieldState
    anchors: list[Step]
    rails: list[list[Step]]  # at each stud between a rail's ends


class Record:
    """States are written when a proof first refers to them."""

    def __init__(self, loads: WallLoads, fields: Fields, situations: list[Situation]) -> None:
        self.loads, self.fields, self.situations = loads, fields, situations
        self.model, self.grid = loads.model, fields.grid
        self._written: dict[int, Written] = {}

    @property
    def states(self) -> list[FieldState]:
        return [written.result for written in self._written.values()]

    def label(self, solved: Solved) -> Text:
        combination = self.loads.ultimate.label(self.situations[solved.index].combination)
        text = texts.TOWARDS if self.loads.request.design_loads else texts.LEAST_LOAD
        return text.fill(combination=combination, sign="+" if solved.load.sign > 0 else "−")

    def duration(self, solved: Solved) -> LoadDuration:
        return self.situations[solved.index].combination.duration

    def force(self, page: Page, solved: Solved) -> Step:
        return record_force(page, self.loads, self.loads.ultimate, self.situations[solved.index], "EN 1990 (6.10)")

    def of(self, solved: Solved, state: Array) -> Written:
        if id(state) not in self._written:
            self._written[id(state)] = self._write(solved, state, len(self._written) + 1)
        return self._written[id(state)]

    def _write(self, solved: Solved, state: Array, number: int) -> Written:
        grid, findings, elastic = self.grid, self.model.findings, state is solved.elastic
        heading = (texts.ELASTIC_STATE if elastic else texts.YIELDING_STATE).fill(n=number, label=self.label(solved))
        page, situation = findings.section(heading, f"_z{number}"), self.situations[solved.index]
        force = self.force(page, solved)
        flows = [page.given(f"q_f_{n}", q, "N/mm", texts.CHOSEN) for n, q in enumerate(state[grid.at.q].tolist(), 1)]
        anchors, stud_sums = self._studs(page, situation, state, force, flows)
        rails = [self._rail(page, index, force, flows) for index in range(len(grid.rails))]
        unstrapped = [rails[b.rail][b.stud - grid.rails[b.rail].first - 1]["value"] for b in grid.butts if not b.strap]
        misfit = max([abs(step["value"]) for step in (*stud_sums, *[rail[-1] for rail in rails])] + unstrapped)
        findings.limit(texts.CLOSING, round(misfit, 3), "maximum", CLOSED, "N")
        result: FieldState = {
            "id": f"z{number}",
            "kind": "elastic" if elastic else "yielding",
            "within_limits": state is solved.admissible,
            "combination": self.label(solved),
            "horizontal_kn": force["value"] / 1000,
            "cells": [
                {
                    "x_mm": grid.positions[cell.bay],
                    "y_mm": cell.bottom,
                    "width_mm": grid.width(cell.bay),
                    "height_mm": cell.top - cell.bottom,
                    "shear_flow_kn_per_m": flow["value"],
                }
                for cell, flow in zip(grid.cells, flows, strict=True)
            ],
            "ribs": self._ribs(state),
            "feet": [
                {"x_mm": x, "load_kn": load, "bearing_kn": max(foot, 0.0), "hold_down_kn": max(0.0, -foot)}
                for x, load, foot in zip(
                    grid.positions, _kn(solved.load.heads), _kn(grid.reactions(state)), strict=True
                )
            ],
        }
        return Written(result, anchors, [rail[:-1] for rail in rails])

    def _studs(
        self, page: Page, situation: Situation, state: Array, force: Step, flows: list[Step]
    ) -> tuple[list[Step], list[Step]]:
        """The hold-down forces and the closing sums."""
        grid, model, anchors, sums = self.grid, self.model, [], []
        couple = formulas.couple(page, force, model.h_storey, model.h, model.l) if grid.couple.any() else None
        beside: list[list[Product]] = [[] for _ in range(len(grid.positions) + 1)]
        for number, (cell, flow) in enumerate(zip(grid.cells, flows, strict=True), start=1):
            height = (
                model.h
                if cell.top - cell.bottom == grid.height
                else self._size(f"a_f_{number}", cell.top - cell.bottom)
            )
            beside[cell.bay + 1].append((flow, height))
        for stud, bearing in enumerate(state[grid.at.bearing].tolist()):
            load = page.tally(f"P_f_{stud + 1}", "N", texts.STUD_LOAD, product, situation.terms(stud))
            up = [*beside[stud + 1], (page.given(f"C_f_{stud + 1}", bearing, "N", texts.CHOSEN),)]
            down = [*beside[stud], (load,)]
            if stud in grid.anchors:
                tension = float(state[grid.at.anchors][grid.anchors.index(stud)])
                anchors.append(page.given(f"Z_f_{stud + 1}", tension, "N", texts.CHOSEN))
                down.append((anchors[-1],))
            if couple and grid.couple[stud]:
                (down if stud else up).append((couple,))
            sums.append(page.total(f"r_v_{stud + 1}", "N", STATICS, up, down))
        return anchors, sums

    def _rail(self, page: Page, index: int, force: Step, flows: list[Step]) -> list[Step]:
        """Its force at each stud after the first. The last is the closing sum."""
        grid, rail, nodes = self.grid, self.grid.rails[index], list[Step]()
        below = {cell.bay: flow for cell, flow in zip(grid.cells, flows, strict=True) if cell.top == rail.level}
        above = {cell.bay: flow for cell, flow in zip(grid.cells, flows, strict=True) if cell.bottom == rail.level}
        if rail is grid.rails[-1]:
            fed = quotient(page, force, self.model.l, symbol="q_top", unit="N/mm")
            above = dict.fromkeys(range(rail.last), fed)
        for bay in range(rail.first, rail.last):
            width = self._size(f"b_f_{bay + 1}", grid.width(bay))
            plus: list[Product] = [(node,) for node in nodes[-1:]]
            plus += [(below[bay], width)] if bay in below else []
            symbol = f"r_h_{index + 1}" if bay + 1 == rail.last else f"N_h_{index + 1}_{bay + 2}"
            nodes.append(page.total(symbol, "N", STATICS, plus, [(above[bay], width)] if bay in above else []))
        return nodes

    def _size(self, symbol: str, value: float) -> Step:
        return self.model.basis.shared(symbol, value, "mm", GEOMETRY)

    def _ribs(self, state: Array) -> list[RibForces]:
        grid = self.grid
        ribs = [
            _rib("stud", [(x, y) for y in levels], forces @ state)
            for x, levels, forces in zip(grid.positions, grid.stud_levels, grid.stud_forces, strict=True)
        ]
        for rail, forces in zip(grid.rails, grid.rail_forces, strict=True):
            places = [(x, rail.level) for x in grid.positions[rail.first : rail.last + 1]]
            ribs.append(_rib("top_plate" if rail is grid.rails[-1] else "rail", places, forces @ state))
        return ribs


def _rib(kind: RibKind, places: list[tuple[float, float]], forces: Array) -> RibForces:
    nodes = zip(places, _kn(forces), strict=True)
    return {"kind": kind, "nodes": [{"x_mm": x, "y_mm": y, "force_kn": force} for (x, y), force in nodes]}


def _kn(forces: Array) -> list[float]:
    return list((np.round(forces / 1000, 4) + 0.0).tolist())
