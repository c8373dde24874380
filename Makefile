PYTHON ?= python3
PYTHON312 ?= python3.12
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
COMPILE := $(BIN)/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate

.PHONY: run test lint bench openapi baseline lock

run: .venv/.run
	$(BIN)/tafelwerk serve $(ARGS)

# SYSTEM=1 adds the tests that need PostgreSQL, Chromium, Node.js, Java and git.
# Many tests start a process, which would compile the whole project anew if Python could not store bytecode.
test: lint
	PYTHONDONTWRITEBYTECODE= $(BIN)/pytest $(if $(SYSTEM),,-m "not system" -n auto --dist worksteal) $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.dev build/ourocode/.installed
	$(BIN)/python -m benchmarks $(ARGS)

# The package that the benchmark compares with. It needs Python 3.12, and stays out of the project's environment.
build/ourocode/.installed:
	-$(PYTHON312) -m venv build/ourocode && build/ourocode/bin/pip install --quiet ourocode==2.1.7 && touch $@

openapi: .venv/.dev
	$(BIN)/python -m scripts.write_openapi

baseline: openapi
	$(BIN)/python -m scripts.compatibility

lock: .venv/.dev
	$(COMPILE) --extra postgres --extra ifc --group dev --group system -o requirements-dev.txt
	$(COMPILE) --extra ifc --constraints requirements-dev.txt -o requirements.txt

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.run: requirements.txt pyproject.toml | $(BIN)/python
	$(PIP) -r requirements.txt
	$(PIP) --no-deps --editable .
	touch $@

.venv/.dev: requirements-dev.txt .venv/.run
	$(PIP) -r requirements-dev.txt
	touch $@
