"""Where the product's own files are."""

from pathlib import Path

# A wheel carries the templates inside the package; a checkout has them at its top.
PACKAGE = Path(__file__).resolve().parents[1]
TEMPLATES = PACKAGE / "templates"
if not TEMPLATES.is_dir():
    TEMPLATES = PACKAGE.parents[1] / "templates"
