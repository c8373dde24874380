from math import sqrt

import pytest

from services.proof.formula import Page, formula
from tests.support import EXAMPLES, audit, example, run, run_example


@formula("c", "mm", "Pythagoras")
def hypotenuse(a: float, b: float) -> float:
    return sqrt(a**2 + b**2)


def two_statements(a):
    b = 2 * a
    return a + b


def hidden_constant(a):
    return a * len(EXAMPLES)


def test_a_step_names_the_steps_it_came_from():
    page = Page("_1")
    result = hypotenuse(page, page.given("x", 3, "mm", "test"), page.given("y", 4, "mm", "test"))
    assert result == {
        "symbol": "c_1",
        "expression": "sqrt(x_1 ** 2 + y_1 ** 2)",
        "inputs": {"x_1": 3, "y_1": 4},
        "value": 5,
        "unit": "mm",
        "clause": "Pythagoras",
    }


@pytest.mark.parametrize("function", [two_statements, hidden_constant])
def test_a_formula_that_cannot_be_printed_is_refused_at_import(function):
    with pytest.raises(TypeError):
        formula("x", "-", "test")(function)


def test_sums_with_nothing_to_add():
    page = Page()
    x = page.given("x", 2, "N", "test")
    assert (page.total("a", "N", "test", [])["expression"], page.total("b", "N", "test", [], [(x, x)])["value"]) == (
        "0",
        -4,
    )


@pytest.mark.parametrize(("kind", "name"), EXAMPLES)
def test_every_step_of_every_example_re_evaluates_from_earlier_steps(kind, name):
    result = run_example(kind, name)
    assert result["verdict"] == "pass"
    assert sum("expression" in step for step in result["steps"]) > 5


@pytest.mark.parametrize("field", ["value", "inputs"])
def test_the_audit_notices_a_false_step(field):
    result = run("wall-racking", example("wall-racking"))
    step = next(step for step in result["steps"] if step["symbol"] == "l_s")
    step[field] = 2381.0 if field == "value" else {"h": 2502.0, "t_pl": 61.0}
    with pytest.raises(AssertionError):
        audit(result)
