PYTHON ?= python3
BIN := .venv/bin
PARALLEL := --numprocesses=auto --maxprocesses=4 --dist=loadscope

.PHONY: reports test test-slow messages lint floors setup pango

reports: setup
	$(BIN)/posudek build

test: setup
	$(BIN)/pytest $(PARALLEL) -m 'not slow'

# Every example in every form, the guides, and what needs a browser, LibreOffice or a second process.
test-slow: setup
	$(BIN)/pytest $(PARALLEL) -m slow

# After a message or a key has changed: the Czech catalogue, and the manual's tables of keys.
messages: .venv/.installed
	$(BIN)/python tests/catalogue.py
	$(BIN)/python tests/key_tables.py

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
	.venv/floors/bin/pytest $(PARALLEL)

setup: .venv/.installed pango

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

# Installs Pango where that needs no password; elsewhere prints the command and stops.
pango: .venv/.installed
	@$(BIN)/python -m posudek.writers.pdf.pango
