"""Page floats, which WeasyPrint lacks: text moves up past a figure or a table that does not fit.

Laying the whole report out again would double the time of a build. So each page is looked at as
it is made, and only one with a gap at its foot is made again, with its blocks in another order.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

# As a share of the page's text block.
_LARGEST_GAP = 0.17
_GAP_WORTH_A_SPLIT = 0.24
_MOST_HOISTED = 3
_HEADINGS = ("chapter", "section", "heading")

Box = Any
"""One of WeasyPrint's boxes."""


@contextmanager
def floating() -> Iterator[None]:
    """While it lasts, WeasyPrint's pages are filled."""
    from weasyprint.layout import page as paging

    make_page, settled = paging.remake_page, set[int]()

    def make_filled_page(index: int, context: Any, root: Box, *arguments: Any) -> Any:
        page = _Page(lambda: make_page(index, context, root, *arguments), index, context, root)
        # A later round only fills in page numbers, and must find the blocks as they were left.
        if index not in settled:
            settled.add(index)
            page.fill()
        return page.made

    paging.remake_page = make_filled_page
    try:
        yield
    finally:
        paging.remake_page = make_page


def _kind(block: Box) -> str:
    """`figure` or `table` for a block that may float, one of `_HEADINGS`, or else nothing."""
    roles = block.element.get("class", "").split()
    if block.element_tag == "figure" or "pair" in roles:
        return "figure"
    if "table" in roles:
        return "table"
    return {"h1": "chapter", "h2": "section", "h3": "heading"}.get(block.element_tag, "")


def _breakable(table: Box) -> Box:
    """With a style of its own, since tables that look alike share theirs."""
    table = table.copy()
    table.style = table.style.copy()
    table.style["break_inside"] = "auto"
    return table


def _steps(resume_at: Any) -> list[int]:
    """The positions that lead from the root to where the next page starts."""
    steps = []
    while resume_at:
        position, resume_at = next(iter(resume_at.items()))
        steps.append(position)
    return steps


class _Page:
    def __init__(self, make: Callable[[], Any], index: int, context: Any, root: Box) -> None:
        self.make, self.index, self.context, self.root = make, index, context, root
        self.footnotes = list(context.footnotes), list(context.reported_footnotes)
        self.made = make()

    def remake(self) -> None:
        waiting, reported = self.footnotes
        self.context.footnotes, self.context.reported_footnotes = list(waiting), list(reported)
        self.context.page_maker[self.index][-1].update(anchors=[], content_lookups=[])
        self.made = self.make()

    def rearrange(self, holder: Box, order: list[Box]) -> None:
        if order != list(holder.children):
            holder.children = order
            self.remake()

    @property
    def ends_at(self) -> list[int]:
        """The body, the part of the report, the block in that, and any steps within the block."""
        return _steps(self.made[1])

    def gap(self) -> float:
        """Nothing where the page ends inside a block or with a part of the report."""
        if len(self.ends_at) != 3:
            return 0
        page = self.made[0]
        html, footnotes, *_ = page.children
        last = html.children[-1].children[-1].children[-1]
        foot = page.content_box_y() + page.height
        if footnotes.children:
            foot -= footnotes.margin_height()
        return float((foot - last.position_y - last.margin_height()) / page.height)

    def fill(self) -> None:
        if (least := self.gap()) <= _LARGEST_GAP:
            return
        body, part, first_left = self.ends_at
        holder = self.root.children[body].children[part]
        blocks = best = list(holder.children)
        floats = (
            n for n in range(first_left, len(blocks)) if _kind(blocks[n]) in ("figure", "table")
        )
        # What is tied to it, such as its heading, has left the page with it.
        position = next(floats, None)
        if position is None or position > first_left + 3:
            return
        for order in self._orders(holder, blocks, position, first_left):
            self.rearrange(holder, order)
            if self.gap() <= _LARGEST_GAP:
                return
            if self.gap() < least:
                least, best = self.gap(), order
        ends_chapter = _kind(blocks[first_left]) == "chapter"
        if _kind(blocks[position]) == "table" and least > _GAP_WORTH_A_SPLIT and not ends_chapter:
            before, after = blocks[:position], blocks[position + 1 :]
            self.rearrange(holder, [*before, _breakable(blocks[position]), *after])
            if self.gap() < least:
                return
        self.rearrange(holder, best)

    def _orders(
        self, holder: Box, blocks: list[Box], position: int, first_left: int
    ) -> Iterator[list[Box]]:
        """With the block held back for the next page, and then ahead of the text before it."""
        kind = _kind(blocks[position])
        if _kind(blocks[position - 1]) not in _HEADINGS:
            # A table under the next section's heading would be read as that section's.
            barriers = ("chapter", "section", kind) if kind == "table" else ("chapter", kind)
            yield from self._held_back(holder, blocks, position, barriers)
        start = _steps(self.context.page_maker[self.index][0])
        first_on_page = start[2] if start[2:] and start[:2] == self.ends_at[:2] else 0
        for ahead in range(position - 1, max(position - 1 - _MOST_HOISTED, first_on_page), -1):
            if _kind(blocks[ahead]) in (*_HEADINGS, kind):
                break
            if blocks[ahead - 1].style["break_after"] == "auto" and position == first_left:
                yield [
                    *blocks[:ahead],
                    blocks[position],
                    *blocks[ahead:position],
                    *blocks[position + 1 :],
                ]
        if kind == "figure" and position == first_left:
            yield from self._held_back(holder, blocks, position, (kind,))

    def _ends_within(self, holder: Box) -> bool:
        if len(self.ends_at) < 3:
            return False
        body, part = self.ends_at[:2]
        return self.root.children[body].children[part] is holder

    def _held_back(
        self, holder: Box, blocks: list[Box], position: int, barriers: tuple[str, ...]
    ) -> Iterator[list[Box]]:
        """It may pass anything up to a barrier, and stops at the top of the next page."""
        before, held, after = blocks[:position], blocks[position], blocks[position + 1 :]
        passed = next((n for n, block in enumerate(after) if _kind(block) in barriers), len(after))
        while passed and after[passed - 1].style["break_after"] != "auto":
            passed -= 1
        if not passed:
            return
        self.rearrange(holder, [*before, *after[:passed], held, *after[passed:]])
        if self._ends_within(holder):
            is_split = len(self.ends_at) > 3
            passed = min(passed, max(self.ends_at[2] + is_split - position, 0))
        if passed:
            # Only blocks beyond the page's end change places, so the page need not be made again.
            holder.children = [*before, *after[:passed], held, *after[passed:]]
            yield holder.children
