"""What a chart is drawn with. The report supplies it, so charts hold no words or formats."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Protocol

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis

# These stay apart in greyscale: dark, middle and light.
ACCENT = "#1d4e6f"
MIDDLE = "#8fa9bb"
LIGHT = "#d3dde5"
INK = "#22262a"


class Pen(Protocol):
    currency: str

    def axes(self, height: float, half: bool = False) -> "Axes":
        """Axes of a figure that is `height` cm tall, and as wide as the text or half of it."""

    def say(self, key: str, /, **values: object) -> str:
        """Words of the report's language, as plain text."""

    def format(self, name: str, value: Any, *arguments: Any) -> str:
        """A value through one of the report's filters, such as `money` or `label`."""

    def order(self, levels: Sequence[str], columns: Sequence[str]) -> Any:
        """A key that sorts levels of these columns as the report's tables do."""

    def scale(self, axis: "Axis", title: str, unit: str = "", whole: bool = False) -> None:
        """Title an axis and format its ticks, in thousands or millions where that is shorter."""

    def years(self, axis: "Axis") -> None:
        """Make an axis one of whole years."""

    def legend(self, axes: "Axes") -> None:
        """A legend above the axes."""

    def points(self, axes: "Axes", x: Any, y: Any, label: str | None = None) -> None:
        """A scatter of points, thinned where there are too many to print."""
