"""Loads the words and the templates, and holds the one Jinja environment that runs them."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context
from jinja2.runtime import Context

from posudek.case.locations import TEMPLATES
from posudek.report.caches import remembered, template_cache


@cache
def locale(language: str) -> dict[str, Any]:
    """The shared words, and each method's under its name. All findings stand together."""
    folder = TEMPLATES / "locales"
    words = _words_in(folder / f"{language}.yaml")
    for file in sorted(folder.glob(f"*/{language}.yaml")):
        of_method = words[file.parent.name] = _words_in(file)
        words["findings"] |= of_method.pop("findings")
    return words


def _words_in(file: Path) -> dict[str, Any]:
    source, loader = file.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    name = f"{file.parent.name}-{file.stem}"
    return dict(remembered(name, source, lambda: yaml.load(source, loader)))


@cache
def environment(filters: tuple[str, ...], office_folder: Path | None = None) -> Environment:
    """Shared by all builds, so each filter asks the context for its language and its case."""
    jinja = Environment(
        loader=FileSystemLoader([office_folder, TEMPLATES] if office_folder else TEMPLATES),
        bytecode_cache=template_cache(),
        autoescape=True,
        undefined=StrictUndefined,
        # Most templates run once, and folding their constants costs more than it saves.
        optimized=False,
        trim_blocks=True,
        lstrip_blocks=True,
        extensions=["jinja2.ext.do"],
    )
    jinja.filters.update({name: _from_context(name) for name in filters})
    return jinja


def _from_context(name: str) -> Callable[..., Any]:
    @pass_context
    def apply(context: Context, /, *arguments: Any, **options: Any) -> Any:
        return context["filters"][name](*arguments, **options)

    return apply


def conventions(language: str) -> dict[str, Any]:
    """How a language writes numbers, dates and quotations, and which words never end a line."""
    found: dict[str, Any] = locale(language)["conventions"]
    return found


@cache
def literature() -> dict[str, dict[str, str]]:
    """The sources that the methods cite."""
    return dict(yaml.load((TEMPLATES / "literature.yaml").read_bytes(), yaml.BaseLoader))
