"""Pictures of a case, made fit for print."""

import warnings
from dataclasses import dataclass
from io import BytesIO

from PIL import Image, ImageOps

from posudek.case import limits
from posudek.case.folder import Folder
from posudek.case.problems import Place, quoted, refusal

# The text block's width at about 280 dpi.
_LONGEST_SIDE = 1800


@dataclass(frozen=True)
class Picture:
    data: bytes
    media_type: str


def read_picture(folder: Folder, name: str, asked_at: Place) -> Picture:
    """Decode and encode anew: upright, no larger than print needs, and without metadata."""
    data = folder.read_bytes(name, asked_at, limits.PICTURE_BYTES)
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(BytesIO(data), formats=["JPEG", "PNG", "WEBP"])
            if image.width * image.height > limits.PICTURE_PIXELS:
                raise Image.DecompressionBombError
            kind = "PNG" if image.format == "PNG" else "JPEG"
            image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        most = limits.PICTURE_PIXELS // 10**6
        raise refusal(asked_at, f"{quoted(name)} is over {most} megapixels; shrink it") from None
    except (OSError, ValueError, SyntaxError):
        raise refusal(
            asked_at, f"{quoted(name)} is not a readable picture; save it as JPEG or PNG"
        ) from None
    on_white = Image.new("RGB", upright.size, "white")
    on_white.paste(upright, mask=upright)
    on_white.save(encoded := BytesIO(), kind, quality=88)
    return Picture(encoded.getvalue(), Image.MIME[kind])
