"""Markdown never changes, joins or drops a digit."""

import html
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import posudek
from helpers import markup_of, write_case
from posudek.case.prose import Prose
from posudek.report.composer import Composer
from posudek.report.prose import Typesetter

# What Markdown could take for markup. Live values, citations, addresses and entities are left
# out, since their digits are not text; so are footnotes, whose text moves.
PIECES = [
    *["1", "3", "20", "007", "2024", "1 000", "12345678901"],
    *[". ", ") ", ".", ",", " ", "    ", "\n", "\n", "\n\n", "\t"],
    *["*", "**", "_", "- ", "+ ", "> ", "# ", " #", "---", "===", "~~~", "\\", "<", ">", '"'],
    *["[", "]", "]: ", "[1]: ", "|", "|-|-|\n", "|a|b|\n|-|-|\n", "května", "NP", "m", "• "],
]


@pytest.fixture(scope="module")
def typeset(tmp_path_factory):
    results = posudek.compute(write_case(tmp_path_factory.mktemp("case"), ""))

    def text(markdown):
        composer = Composer(results.computation, results.words, ())
        prose = Prose("a", "note", None, "a.md", markdown)
        blocks = Typesetter(prose, results.computation, composer.doc, composer.log).body()
        page = markup_of(blocks, results.words)
        assert not composer.log.problems
        parted = re.sub(r"</?(p|li|td|th|h\d|br|hr|pre|blockquote)\b[^>]*>", " ", page)
        return " ".join(html.unescape(re.sub("<[^>]*>", "", parted)).split())

    return text


@settings(max_examples=1500)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_the_digits_that_go_in_come_out_in_order(typeset, markdown):
    assert re.findall(r"\d+", typeset(markdown)) == re.findall(r"\d+", markdown)


@pytest.mark.parametrize(
    ("markdown", "text"),
    [
        ("1. NP: kuchyň\n3. NP: ložnice", "1. NP: kuchyň 3. NP: ložnice"),
        ("1. a\n1. b\n7) c", "1. a 1. b 7) c"),
        ("Dne\n1. 5. 2024 jsem", "Dne 1. 5. 2024 jsem"),
        ("Plocha 2*3*4 m a *důraz* i **5 m**", "Plocha 2*3*4 m a důraz i 5 m"),
        ("a[^1]\n\n[^1]: 12. března\n\n    3. bod", "a12. března 3. bod"),
        ("Text\n\n[^9]: 250 Kč", "Text [^9]: 250 Kč"),
        ('[web][1]\n\n[1]: https://example.com "z roku 2020"', "web (z roku 2020)"),
        ("```2024\n5\n```", "2024 5"),
        ("1`2`3", "1`2`3"),
    ],
)
def test_known_traps(typeset, markdown, text):
    assert typeset(markdown) == text
