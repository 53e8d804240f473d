"""The order of a report's chapters in each profile."""

from collections.abc import Callable, Iterator, Mapping

from markupsafe import Markup

from posudek.report.writer import Writer


def study(w: Writer) -> Iterator[Markup]:
    yield from _opening(w)
    if w.done.tables or "data" in w.texts:
        yield from w.chapter("data", w.say("data.heading"), "parts/sources.html", "parts/data.html")
    yield from w.analyses()
    yield from _closing(w)


def client(w: Writer) -> Iterator[Markup]:
    """The answer and the key tables. Findings about the data follow the list of sources."""
    yield from _opening(w)
    if w.done.tables or "data" in w.texts:
        yield from w.chapter("data", w.say("data.heading"), "parts/sources.html")
    yield from w.analyses(in_brief=True)
    yield from _closing(w)


def expert(w: Writer) -> Iterator[Markup]:
    """The six parts of decree 503/2020. Every other chapter becomes a section of one of them."""
    doc, say = w.doc, w.say
    for key, template in (("brief", "task"), ("data", "sources")):
        yield doc.chapter(key, say(f"expert.{template}.heading"))
        yield w.prose(f"{key}.before")
        yield say.render(f"expert/{template}.html")
        yield w.prose(f"{key}.after")
        with doc.nested():
            yield from w.further("before", key)
            yield from w.further("after", key)
    yield doc.chapter("expert-facts", say("expert.facts.heading"))
    yield say.render("expert/facts.html")
    with doc.nested():
        for name in w.done.results:
            yield w.evidence(name)
    yield doc.chapter("expert-opinion", say("expert.opinion.heading"))
    yield say.render("expert/opinion.html")
    with doc.nested():
        yield from w.analyses()
        yield from w.reviews()
        yield from w.further("before", "conclusion")
        yield from w.further("after", "conclusion")
    yield doc.chapter("expert-reasoning", say("expert.reasoning.heading"))
    yield say.render("expert/reasoning.html")
    yield doc.chapter("conclusion", say("conclusion.heading"))
    yield w.prose("conclusion.before")
    yield say.render("expert/conclusion.html")
    yield w.prose("conclusion.after")


def _opening(w: Writer) -> Iterator[Markup]:
    if "introduction" in w.texts:
        yield w.own_chapter("introduction", w.say("introduction.heading"))
    yield from w.chapter("brief", w.say("brief.heading"), "parts/brief.html")


def _closing(w: Writer) -> Iterator[Markup]:
    yield from w.reviews()
    yield from w.further("before", "conclusion")
    own = w.typesetter("conclusion") if "conclusion" in w.texts else None
    yield w.doc.chapter("conclusion", (own and own.title()) or w.say("conclusion.heading"))
    yield w.prose("conclusion.before")
    yield w.say.render("parts/conclusion.html", own=own)
    yield w.prose("conclusion.after")
    yield from w.further("after", "conclusion")


PROFILES: Mapping[str, Callable[[Writer], Iterator[Markup]]] = {
    "study": study,
    "client": client,
    "expert": expert,
}
