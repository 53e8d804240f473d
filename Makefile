PYTHON ?= python3
BIN := .venv/bin

.PHONY: reports test lint floors setup pango

reports: setup
	$(BIN)/posudek build

test: setup
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 --dist=loadscope

lint: .venv/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# The tests again, with the oldest version of each dependency that pyproject.toml admits.
floors: setup
	$(PYTHON) -m venv --clear .venv/floors
	sed -n 's/^    "\([a-z0-9-]*\)[^>]*>=\([0-9.]*\).*/\1==\2/p' pyproject.toml > .venv/floors/oldest.txt
	.venv/floors/bin/python -m pip install --quiet --constraint .venv/floors/oldest.txt --editable '.[dev]'
	.venv/floors/bin/pytest --numprocesses=auto --maxprocesses=4 --dist=loadscope

setup: .venv/.installed pango

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

# Installs Pango where that needs no password; elsewhere prints the command and stops.
pango: .venv/.installed
	@$(BIN)/python -m posudek.writers.pdf.pango
