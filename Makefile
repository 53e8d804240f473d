PYTHON ?= python3
BIN := .venv/bin

.PHONY: reports test lint setup pango

reports: setup
	$(BIN)/posudek build

test: setup
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 --dist=loadscope

lint: .venv/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

setup: .venv/.installed pango

.venv/.installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@

# Installs Pango where that needs no password; elsewhere prints the command and stops.
pango: .venv/.installed
	@$(BIN)/python -m posudek.report.pango
