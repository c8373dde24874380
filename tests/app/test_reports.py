import ast
import re
from functools import cache
from string import Formatter
from xml.etree import ElementTree

import pytest

from app.intake.answering import answer
from app.reports import maths
from app.reports.compose import compose, render
from app.reports.document import Derivation, Figure, Heading, Values
from app.reports.sections import every_step
from app.reports.writer import Writer
from services.proof.text import Text
from tests.pdfs import pages_of, text_of
from tests.report_houses import HOUSES
from tests.services.test_boards import WALL as WALL_WITH_MDF
from tests.services.test_wall_framing import FRAMED, GIVEN_STUDS
from tests.support import EXAMPLES, FUNCTIONS, OPERATIONS, ROOT, catalogue, changed, example, example_answer

HOSTILE = "<b>x</b> #strong[x] $a$"
# The examples, and requests that reach what they do not.
CASES = {f"{kind}/{name}": (kind, example(kind, name)) for kind, name in EXAMPLES} | {
    "framed gable": ("wall-racking", FRAMED),
    "framed gable's drift": ("wall-deformation", FRAMED),
    "given studs": ("wall-racking", GIVEN_STUDS),
    "failing wall": (
        "wall-racking",
        changed(example("wall-racking"), {"code": "DIN_1052", "wall/hold_down": None, "wall/frame/stud_width_mm": 30}),
    ),
    "rope": (
        "fastener-capacity",
        changed(example("fastener-capacity"), {"fastener/rope_effect": True, "design_load_n": None}),
    ),
    "lasting floor load": (
        "diaphragm",
        changed(
            example("diaphragm", "stair-opening"),
            {"wind_kn_per_m": None, "design_load_kn_per_m": 1, "load_duration": "long"}
            | {"analysed": {"shear_force_kn": 9, "moment_knm": 30}, "opening/depth_mm": 3125},
        ),
    ),
    "boards": (
        "wall-racking",
        changed(
            WALL_WITH_MDF,
            {"wall/self_weight_kn_per_m": None, "actions/0/braced_vertical_kn": 700}
            | {"wall/sheathing/0/second_layer": {"material": "GKB", "thickness_mm": 12.5}},
        ),
    ),
    "no proposal": ("wall-design", changed(example("wall-design"), {"actions/2/horizontal_kn": 90})),
    **{name: ("building", request) for name, request in HOUSES.items()},
    "rigid": (
        "building",
        changed(
            example("building"),
            {"distribution": "rigid", "steps_for": ["g-cross", "upper/x/1"], "storeys/1/walls/5/start/x_mm": 4000},
        ),
    ),
}


@cache
def answered(case):
    kind, request = CASES[case]
    if (named := tuple(case.split("/"))) in EXAMPLES:
        return kind, *example_answer(*named)
    return kind, *answer(OPERATIONS[kind], request, catalogue())


def html_text(content):
    return re.sub(r"<style>.*?</style>|<math.*?</math>|<[^>]+>", " ", content.decode(), flags=re.S)


def _phrases():
    for package in ("app", "services"):
        for path in (ROOT / package).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_bytes())):
                first = {"Text": 0, "by_duration": 0, "Notice": 1, "Rule": 1}.get(
                    getattr(getattr(node, "func", None), "id", None)
                )
                if first is not None and all(isinstance(word, ast.Constant) for word in node.args[first : first + 2]):
                    yield [word.value for word in node.args[first : first + 2]]


def test_every_phrase_has_a_german_twin_with_the_same_placeholders():
    phrases = list(_phrases())
    assert len(phrases) > 300
    for english, german in phrases:
        fields = [{field for _, field, _, _ in Formatter().parse(text) if field} for text in (english, german)]
        assert german and (fields[0] == fields[1] or not fields[1]), english
        assert german != english or len(re.findall(r"(?<![{\w])[a-z]{3,}", english)) < 2, english


def _sentences(node):
    if isinstance(node, list):
        for child in node:
            yield from _sentences(child)
    elif isinstance(node, dict):
        for key, child in node.items():
            is_prose = key in ("title", "location", "combination", "message", "heading", "description", "measure")
            yield from [child] if is_prose else _sentences(child)


@pytest.mark.parametrize("case", CASES)
def test_no_translation_is_missing(case):
    kind, request, response = answered(case)
    assert [sentence for sentence in _sentences(response) if not isinstance(sentence, Text)] == []
    text = html_text(render(kind, request.model_copy(update={"label": None}), response, "de", "html"))
    assert re.findall(r"\b(?:the|of|and|with|is|not|request|load|stud|sheet|side|geometry)\b", text) == []
    assert re.findall(r"\d\.\d+ ?(?:kN|N|mm)\b", text) == []


@pytest.mark.parametrize("case", CASES)
def test_every_line_is_described_and_every_drawing_well_formed(case):
    blocks = compose(*answered(case), "en").blocks
    lines = [line for block in blocks if isinstance(block, Derivation) for line in block.lines]
    lines += [line for block in blocks if isinstance(block, Values) for column in block.columns for line in column]
    assert [line for line in lines if not (line.description and line.clause)] == []
    assert {ElementTree.fromstring(block.svg).tag for block in blocks if isinstance(block, Figure)} == {
        "{http://www.w3.org/2000/svg}svg"
    }


def _value(node):
    """Reads typeset numbers back as a reader would, by the usual precedence."""
    match node:
        case maths.Number(digits):
            return digits.replace("−", "-")
        case maths.Symbol("π"):
            return "pi"
        case maths.Word(text) | maths.Operator(text):
            return {"·": "*", "−": "-", ";": ",", "=": "", "°": "* (pi / 180)"}.get(text, text)
        case maths.Row(items):
            return " ".join(map(_value, items))
        case maths.Fraction(top, bottom):
            return f"(({_value(top)}) / ({_value(bottom)}))"
        case maths.Power(base, exponent):
            return f"{_value(base)} ** ({_value(exponent)})"
        case maths.Root(inner):
            return f"sqrt({_value(inner)})"
        case maths.Fence(inner, bars):
            return f"{'abs' * bars}({_value(inner)})"


@pytest.mark.parametrize("case", CASES)
def test_typeset_formulas_keep_their_meaning(case, monkeypatch):
    monkeypatch.setattr(maths.Typesetter, "number", lambda self, value: maths.Number(repr(value).replace("-", "−")))
    for step in every_step(answered(case)[2]):
        if "expression" in step:
            printed = _value(maths.Row(tuple(maths.Typesetter("en").terms(step["expression"], step["inputs"]))))
            assert eval(printed.strip(), dict(FUNCTIONS)) == pytest.approx(step["value"], abs=1e-6), step["symbol"]


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0.70354, "0,7035"), (21431.0, "21431"), (100.0, "100"), (999.99, "1000"), (-1.5, "−1,5"), (1e-15, "0")],
)
def test_numbers_have_four_digits(value, shown):
    assert Writer("de").number(value) == shown


def test_a_failed_proof_never_reads_one():
    assert [Writer("en").eta(value) for value in (1.0, 1.0001, 1.004, 1.02)] == ["1.00", "1.001", "1.004", "1.02"]


def test_the_example_wall_reads_like_a_calculation_sheet(client):
    request = example("wall-racking")
    response = client.post("/wall/racking/report?format=pdf&lang=de", json=request)
    pages, text = len(pages_of(response.content)), text_of(response.content)
    assert (response.headers["content-type"], pages <= 7) == ("application/pdf", True)
    meta = client.post("/wall/racking", json=request).json()["meta"]
    for words in (
        "Schubfluss",
        "Schwellenpressung",
        "Ausnutzung η = 0,70",
        meta["input_sha256"],
        f"Seite {pages} / {pages}",
    ):
        assert words in text
    headings = [
        block.text
        for block in compose(*answered("wall-racking/frilo"), "en").blocks
        if isinstance(block, Heading) and block.level == 1
    ]
    assert headings[:4] == ["System", "Materials", "Loads and combinations", "Calculation and proofs"]
    assert headings[-3:] == ["Detailing", "Assumptions", "Not checked"]
    assert client.post("/wall/racking/report", json=request).content == response.content


@pytest.mark.parametrize("case", ["failing wall", "framed gable", "rope", "no proposal", "rigid"])
def test_reports_beyond_the_examples_compile(case):
    assert "Tafelwerk" in pages_of(render(*answered(case), "en", "pdf"))[0]


def test_html_is_one_file_with_mathml_and_svg(client):
    page = client.post("/logwall/report?format=html&lang=de", json=example("logwall")).text
    assert all(part in page for part in ("<math", "<mfrac>", "<svg", "Verkämmung"))
    assert re.findall(r"(?:src|href)=|url\(|@import|<script", page) == []


def test_a_callers_text_prints_literally(client):
    house = changed(
        example("building"),
        {
            "label": HOSTILE,
            "storeys/0/walls/0/id": HOSTILE + " wall",
            "materials": [
                {"name": HOSTILE + " {0}", "based_on": "C24", "rho_k_kg_per_m3": 350, "source": HOSTILE + " \\ \x00"}
            ],
            "wall_build_ups/1/frame/material": HOSTILE + " {0}",
        },
    )
    text = text_of(client.post("/building/report?lang=de", json=house).content)
    page = client.post("/building/report?format=html&lang=de", json=house).text
    escaped = "&lt;b&gt;x&lt;/b&gt; #strong[x] $a$"
    for suffix in ("", " wall", " {0}", " \\"):
        assert HOSTILE + suffix in text
        assert escaped + suffix in page
    assert "<b>x" not in page
