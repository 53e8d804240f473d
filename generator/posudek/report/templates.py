"""Where the templates are, and the one Jinja environment that runs them."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context
from jinja2.runtime import Context

# A wheel carries the templates inside the package; a checkout has them at its top.
_PACKAGE = Path(__file__).resolve().parents[1]
TEMPLATES = _PACKAGE / "templates"
if not TEMPLATES.is_dir():
    TEMPLATES = _PACKAGE.parents[1] / "templates"


@cache
def environment(filters: tuple[str, ...]) -> Environment:
    """Shared by all builds, so each filter asks the context for its language and its case."""
    jinja = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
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
