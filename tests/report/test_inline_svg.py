from xml.etree import ElementTree

from posudek.writers.inline_svg import inline_svg

SVG = b"""<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">
<g id="patch_1"><path d="M 0 0 L 9 9 z" style="fill: none"/></g>
<defs><path id="m" d="M 0 -1.5 L 0 2.5" style="stroke: #111111"/></defs>
<g clip-path="url(#c)"><use xlink:href="#m" x="10" y="20"/></g>
<text x="1.23456" y="2" transform="rotate(-0 1 2)">a</text>
<g clip-path="url(#c)"><use xlink:href="#m" x="30" y="20"/></g>
<path d="M 1 1 L 2 2" style="stroke: #222222"/>
<defs><clipPath id="c"><rect width="5" height="5"/></clipPath></defs></svg>"""


def test_markers_become_one_path_and_nothing_visible_is_lost():
    markers, line, defs, text = ElementTree.fromstring(inline_svg(SVG, "x-"))
    assert markers.attrib == {
        "clip-path": "url(#x-c)",
        "stroke": "#111111",
        "d": "M 10.00 18.50 L 10.00 22.50 M 30.00 18.50 L 30.00 22.50",
    }
    assert line.attrib == {"d": "M 1 1 L 2 2", "stroke": "#222222"}
    assert (defs[0].get("id"), text.text, text.attrib) == ("x-c", "a", {"x": "1.23", "y": "2"})
