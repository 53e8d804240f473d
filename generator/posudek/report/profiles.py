"""The order of a report's chapters in each profile, and what each keeps of a method's chapter."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping

from posudek.report import tree
from posudek.report.composer import Composer
from posudek.report.tree import Node, Nodes


def study(composer: Composer) -> Iterator[Node]:
    yield from _opening(composer, "parts/sources.html", "parts/data.html")
    for name in composer.done.results:
        yield from composer.analysis(name, composer.method_chapter(name))
        yield from composer.side_by_side(name)
    yield from _closing(composer)


def client(composer: Composer) -> Iterator[Node]:
    """The answer and the key tables. Findings about the data follow the list of sources."""
    yield from _opening(composer, "parts/sources.html")
    for name in composer.done.results:
        kept = _picked(composer.method_chapter(name), composer.key_parts(name).client)
        answer = tree.Paragraph(composer.doc.nodes(composer.part_of(name, "line")))
        yield from composer.analysis(name, [answer, *kept])
    yield from _closing(composer)


def expert(composer: Composer) -> Iterator[Node]:
    """The six parts of decree 503/2020. Every other chapter becomes a section of one of them."""
    say, heading, render = composer.say, composer.heading, composer.render
    for key, template in (("brief", "task"), ("data", "sources")):
        yield from heading(key, say(f"expert.{template}.heading"))
        yield from composer.prose(f"{key}.before")
        yield from render(f"expert/{template}.html")
        yield from composer.prose(f"{key}.after")
        yield from _a_level_down(_around(composer, key))

    yield from heading("expert-facts", say("expert.facts.heading"))
    yield from render("expert/facts.html")
    chapters = {name: composer.method_chapter(name) for name in composer.done.results}
    for name, blocks in chapters.items():
        tables = [block for block in blocks if isinstance(block, tree.Table)]
        if evidence := _picked([*tables], composer.key_parts(name).evidence):
            chapters[name] = [block for block in blocks if block not in evidence]
            title = say("expert.facts.of", analysis=name)
            yield from _a_level_down([*heading(f"{name}.evidence", title), *evidence])

    yield from heading("expert-opinion", say("expert.opinion.heading"))
    yield from render("expert/opinion.html")
    for name, blocks in chapters.items():
        yield from _a_level_down([*composer.analysis(name, blocks), *composer.side_by_side(name)])
    yield from _a_level_down([*composer.reviews(), *_around(composer, "conclusion")])

    yield from heading("expert-reasoning", say("expert.reasoning.heading"))
    yield from render("expert/reasoning.html")
    yield from heading("conclusion", say("conclusion.heading"))
    yield from composer.prose("conclusion.before")
    yield from render("expert/conclusion.html")
    yield from composer.prose("conclusion.after")


def _picked(blocks: Nodes, names: Collection[str]) -> Nodes:
    """The tables and charts of these names. A note that refers to the text is left behind."""
    picked: Nodes = []
    for block in tree.walk(blocks):
        if isinstance(block, tree.Table) and block.name in names:
            if any(isinstance(node, tree.Reference) for node in tree.walk(block.note)):
                block.note = []
            picked.append(block)
        elif isinstance(block, tree.Illustration) and getattr(block.image, "name", "") in names:
            picked.append(block)
    return picked


def _a_level_down(blocks: Iterable[Node]) -> Iterator[Node]:
    for block in blocks:
        for heading in tree.walk([block]):
            if isinstance(heading, tree.Heading):
                heading.level = min(heading.level + 1, 3)
        yield block


def _around(composer: Composer, chapter: str) -> Nodes:
    return [*composer.further("before", chapter), *composer.further("after", chapter)]


def _opening(composer: Composer, *data_templates: str) -> Iterator[Node]:
    say = composer.say
    if "introduction" in composer.texts:
        yield from composer.authors_chapter("introduction", say("introduction.heading"))
    yield from composer.chapter("brief", say("brief.heading"), "parts/brief.html")
    if composer.done.tables or "data" in composer.texts:
        yield from composer.chapter("data", say("data.heading"), *data_templates)


def _closing(composer: Composer) -> Iterator[Node]:
    yield from composer.reviews()
    yield from composer.further("before", "conclusion")
    text = composer.typesetter("conclusion") if "conclusion" in composer.texts else None
    title = composer.doc.mark(*text.title()) if text else ""
    yield from composer.heading("conclusion", title or composer.say("conclusion.heading"))
    yield from composer.prose("conclusion.before")
    authors = composer.doc.mark(*text.body()) if text else ""
    yield from composer.render("parts/conclusion.html", authors_conclusion=authors)
    yield from composer.prose("conclusion.after")
    yield from composer.further("after", "conclusion")


PROFILES: Mapping[str, Callable[[Composer], Iterator[Node]]] = {
    "study": study,
    "client": client,
    "expert": expert,
}
