PYTHON ?= python3
EXTRAS ?= dev
VENV := .venv
BIN := $(VENV)/bin

.PHONY: demo serve test lint

demo: $(VENV)/base.installed
	$(BIN)/shoreup demo

serve: $(VENV)/base.installed
	$(BIN)/shoreup serve

test: $(VENV)/$(EXTRAS).installed
	$(BIN)/pytest -n auto

lint: $(VENV)/$(EXTRAS).installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/base.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/$(EXTRAS).installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$(EXTRAS)]"
	touch $@
