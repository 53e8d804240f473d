"""The order of a report's chapters in each profile, and what each keeps of a method's chapter."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping

from posudek.analyses.method import KeyParts
from posudek.report import tree
from posudek.report.composer import Composer
from posudek.report.numbering import KIND_OF
from posudek.report.tree import Node, Nodes


def study(composer: Composer) -> Iterator[Node]:
    yield from _opening(composer)
    for name in composer.done.results:
        yield from composer.analysis(name, composer.method_chapter(name))
        yield from composer.side_by_side(name)
    yield from _closing(composer)


def client(composer: Composer) -> Iterator[Node]:
    """The answers, and what it takes to work them again."""
    yield from _opening(composer)
    yield from _key_parts(composer)
    yield from _closing(composer)


def bank(composer: Composer) -> Iterator[Node]:
    """A client's report, between the risks of the collateral and the making of its values."""
    yield from composer.heading("bank-risks", composer.say("bank.risks.heading"))
    yield from composer.render("bank/risks.html")
    yield from _opening(composer)
    yield from _key_parts(composer)
    if composer.done.bank and composer.done.bank.values:
        yield from composer.heading("bank-values", composer.say("bank.values.heading"))
        yield from composer.render("bank/values.html")
    yield from _closing(composer)


def _key_parts(composer: Composer) -> Iterator[Node]:
    for name in composer.done.results:
        kept = _for_client(composer, composer.method_chapter(name), composer.key_parts(name))
        answer = tree.Paragraph(composer.doc.nodes(composer.part_of(name, "line")))
        yield from composer.analysis(name, [answer, *kept] if answer.children else kept)
        yield from _if_cited(composer, list(composer.side_by_side(name)))


def appendices(composer: Composer) -> Iterator[Node]:
    workings = list(composer.workings())
    if composer.case.report.is_short:
        workings = _if_cited(composer, workings)
    yield from workings
    yield from composer.appendices()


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
        names = composer.key_parts(name).evidence
        if evidence := [block for block in blocks if _is_named(block, names)]:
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


def _keys(block: Node) -> set[str]:
    """Those by which the text can refer to it, or to what is within it."""
    numbered = (node for node in tree.walk([block]) if isinstance(node, tree.Numbered))
    return {f"{KIND_OF[type(node)]}:{node.key}" for node in numbered}


def _is_named(block: Node, names: Collection[str]) -> bool:
    if isinstance(block, tree.Table):
        return block.name in names
    if isinstance(block, tree.Box):
        return any(role in names for role in block.roles)
    if isinstance(block, tree.Illustration):
        return isinstance(block.image, tree.Chart) and block.image.name in names
    return False


def _for_client(composer: Composer, blocks: Nodes, parts: KeyParts) -> Nodes:
    """The key parts and paragraphs, and all that those or the author refer to."""
    kept: set[int] = set()
    for position, block in enumerate(blocks):
        is_worked = isinstance(block, tree.Equation) and position - 1 in kept
        if is_worked or getattr(block, "is_key", False) or _is_named(block, parts.client):
            kept.add(position)
    nodes = tree.walk(blocks[position] for position in kept)
    referred = composer.doc.cited | {n.key for n in nodes if isinstance(n, tree.Reference)}
    picked: Nodes = []
    for position, block in enumerate(blocks):
        if isinstance(block, tree.Heading) and parts.keeps_headings:
            picked.append(block)
        elif isinstance(block, tree.Heading):
            composer.doc.numbering.left_out |= _keys(block)
        elif position in kept or _keys(block) & referred or isinstance(block, tree.Pending):
            picked.append(block)
    return picked


def _if_cited(composer: Composer, blocks: Nodes) -> Nodes:
    """Of these chapters, the whole of each that the author's prose refers to."""
    chapters: list[Nodes] = []
    for block in blocks:
        if not chapters or (isinstance(block, tree.Heading) and block.level == 1):
            chapters.append([])
        chapters[-1].append(block)
    cited = (c for c in chapters if any(_keys(block) & composer.doc.cited for block in c))
    return [block for chapter in cited for block in chapter]


def _a_level_down(blocks: Iterable[Node]) -> Iterator[Node]:
    for block in blocks:
        for heading in tree.walk([block]):
            if isinstance(heading, tree.Heading):
                heading.level = min(heading.level + 1, 3)
        yield block


def _around(composer: Composer, chapter: str) -> Nodes:
    return [*composer.further("before", chapter), *composer.further("after", chapter)]


def _opening(composer: Composer) -> Iterator[Node]:
    say = composer.say
    if "introduction" in composer.texts:
        yield from composer.authors_chapter("introduction", say("introduction.heading"))
    yield from composer.chapter("brief", say("brief.heading"), "parts/brief.html")
    if composer.done.tables or "data" in composer.texts:
        yield from composer.chapter(
            "data", say("data.heading"), "parts/sources.html", "parts/data.html"
        )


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
    yield from composer.render("parts/signature.html")


PROFILES: Mapping[str, Callable[[Composer], Iterator[Node]]] = {
    "study": study,
    "client": client,
    "expert": expert,
    "bank": bank,
}
