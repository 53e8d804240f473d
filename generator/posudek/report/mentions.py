"""Sees to it that the text refers to every chart."""

from collections.abc import Collection

from posudek.report import tree
from posudek.report.tree import Nodes


def with_mentions(blocks: Nodes, cited: Collection[str]) -> Nodes:
    """A chart that nothing refers to gets a sentence in the paragraph that leads to it."""
    references = (node for node in tree.walk(blocks) if isinstance(node, tree.Reference))
    referred = {*cited, *(reference.key for reference in references)}
    mentioned: Nodes = []
    for block in blocks:
        figures = (node for node in tree.walk([block]) if isinstance(node, tree.Illustration))
        due = [f.mention for f in figures if f.mention and f"fig:{f.key}" not in referred]
        if due:
            sentences = [node for mention in due for node in (" ", *mention)]
            texts = (b for b in reversed(mentioned) if not isinstance(b, tree.Table | tree.Pending))
            before = next(texts, None)
            if isinstance(before, tree.Paragraph) and not before.role:
                before.children += sentences
            else:
                mentioned.append(tree.Paragraph(sentences[1:]))
        mentioned.append(block)
    return mentioned
