"""The report's sentences: locale files filled with one case's figures."""

import html
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from jinja2 import DictLoader, Environment, Template
from markupsafe import Markup

from posudek.analyses.runner import Computation
from posudek.analyses.sourced import with_sources
from posudek.case.fingerprint import digest
from posudek.case.locations import TEMPLATES
from posudek.report.figures import Figure
from posudek.report.formats import Formats
from posudek.report.labels import Labels
from posudek.report.spelling import amount_in_words
from posudek.report.templates import environment, locale

_FORMATS = (
    "number significant places exact scientific percent hundredths money area p equals_p ratio "
    "estimate about roughly factor_places"
)
_GRAMMAR = "date with_unit plural counted listed quoted decimal_mark"
_LABELS = (
    "text label named unit unit_name measured each level in_order cell statistic amount "
    "is_plain_price record storey states"
)


def plain_text(markup: str) -> str:
    """Without tags, on one line. Unlike Markup.striptags, it keeps no-break spaces."""
    return re.sub(r"[ \n]+", " ", html.unescape(re.sub(r"<[^>]*>|(?<=…)\.", "", markup))).strip()


@cache
def _compiled(jinja: Environment, source: str) -> Template:
    """Through a loader, since only a loader uses the cache of compiled templates."""
    name = digest(source.encode())
    return DictLoader({name: source}).load(jinja, name, jinja.make_globals(None))


@dataclass(frozen=True)
class Words:
    """Called with a dotted key, gives that sentence as HTML. A method's own keys come first."""

    language: str
    filters: Mapping[str, Callable[..., Any]]
    values: Mapping[str, Any]
    figures: list[Figure]
    """Those that templates have printed, by the number in their tags."""
    method: str | None = None
    templates: Path | None = None
    """The user's folder of templates, which come before ours."""

    @classmethod
    def of(cls, done: Computation, language: str) -> "Words":
        formats = Formats(language, done.case.report.currency)
        labels = Labels(done, formats, locale(language))
        filters = {name: getattr(formats, name) for name in f"{_FORMATS} {_GRAMMAR}".split()}
        filters |= {name: getattr(labels, name) for name in _LABELS.split()}
        filters["in_words"] = partial(
            amount_in_words, locale(language)["spelling"], formats, done.case.report.currency
        )
        values = {
            "currency": formats.currency,
            "case": done.case,
            "report": done.case.report,
            "plain_results": done.results,
            "results": with_sources(done.results, ("analyses",)),
            "subject": with_sources(done.case.subject, ("case", "subject")),
            "stated": with_sources(done.stated, ("stated",)),
        }
        return cls(language, filters, values, formats.figures)

    @cached_property
    def format(self) -> Any:
        """The filters as attributes, for Python: `say.format.money(x)`."""
        return SimpleNamespace(**self.filters)

    @property
    def currency(self) -> str:
        return str(self.values["currency"])

    def knowing(self, method: str | None = None, /, **values: Any) -> "Words":
        return replace(self, method=method or self.method, values={**self.values, **values})

    def about(self, name: str) -> "Words":
        """Words of one analysis, whose sentences know its result as `r`."""
        result = self.values["results"][name]
        return self.knowing(result.method, r=result, name=name)

    def entry(self, key: str, default: Any = None) -> Any:
        for path in (f"{self.method}.{key}", key):
            entry: Any = locale(self.language)
            for step in path.split("."):
                entry = entry.get(step) if isinstance(entry, dict) else None
            if entry is not None:
                return entry
        if default is not None:
            return default
        raise KeyError(f"the locale {self.language!r} has no words for {key!r}")

    def __call__(self, key: str, /, **values: Any) -> Markup:
        source = self.entry(key)
        if "{" in source:
            source = self._fill(_compiled(self._jinja, source), values)
        return Markup(source.strip())

    def each(self, pattern: str, keys: Iterable[str]) -> list[Markup]:
        """The sentence for each key, which takes the place of the `*`."""
        return [self(pattern.replace("*", key)) for key in keys]

    def plain(self, key: str, /, **values: Any) -> str:
        return plain_text(self(key, **values))

    def render(self, template: str, /, **values: Any) -> Markup:
        return Markup(self._fill(self._jinja.get_template(template), values))

    def has_template(self, path: str) -> bool:
        return any(folder and (folder / path).is_file() for folder in (self.templates, TEMPLATES))

    @property
    def _jinja(self) -> Environment:
        return environment(tuple(self.filters), self.templates)

    def _fill(self, template: Template, values: Mapping[str, Any]) -> str:
        say = self.knowing(**values)
        return template.render({**say.values, "say": say, "filters": self.filters})
