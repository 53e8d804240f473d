"""Pictures of a case, made fit for print and looking as they do in a viewer."""

import warnings
from contextlib import suppress
from dataclasses import dataclass
from io import BytesIO
from typing import Any

import numpy as np
from PIL import ExifTags, Image, ImageOps, JpegImagePlugin

from posudek.case import limits
from posudek.case.folder import Folder
from posudek.case.messages import tr
from posudek.case.problems import Place, quoted, refusal

# The text block's width at about 280 dpi.
_LONGEST_SIDE = 1800
_FORMATS = ("PNG", "WEBP", "TIFF", "GIF", "BMP")
_DRAWINGS = ("PNG", "GIF")
_JPEG_START, _JPEG_SCAN, _JPEG_END = b"\xff\xd8\xff", b"\xff\xda", b"\xff\xd9"
_HEIF_BRANDS = (b"heic", b"heix", b"heim", b"heis", b"hevc", b"mif1", b"msf1")


@dataclass(frozen=True)
class Picture:
    data: bytes
    media_type: str


class _UnfitError(Exception):
    """Why a picture that can be decoded is refused, in words that follow its name."""


def read_picture(folder: Folder, name: str, asked_at: Place) -> Picture:
    """Decode and encode anew: upright, in sRGB, no larger than print needs, without metadata."""
    data = folder.read_bytes(name, asked_at, limits.PICTURE_BYTES)
    try:
        with warnings.catch_warnings(action="ignore"):
            image = _decoded(data)
            is_drawing = image.format in _DRAWINGS or image.mode in ("1", "P")
            printable = _in_srgb(_shrunk(image))
            ImageOps.exif_transpose(printable, in_place=True)
            printable = _on_white(printable)
    except (_UnfitError, Image.DecompressionBombError) as error:
        reason = error if isinstance(error, _UnfitError) else _too_large(limits.PICTURE_PIXELS)
        raise refusal(asked_at, f"{quoted(name)} {reason}") from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError):
        raise refusal(
            asked_at,
            tr("{name} is not a readable picture; save it as JPEG or PNG", name=quoted(name)),
        ) from None
    printable.save(encoded := BytesIO(), "PNG" if is_drawing else "JPEG", quality=88)
    return Picture(encoded.getvalue(), "image/png" if is_drawing else "image/jpeg")


def _too_large(most: int) -> _UnfitError:
    return _UnfitError(tr("is over {most} megapixels; shrink it", most=most // 10**6))


def _decoded(data: bytes) -> Image.Image:
    if data.startswith(_JPEG_START):
        return _decoded_jpeg(data)
    if data[4:8] == b"ftyp" and data[8:12] in _HEIF_BRANDS:
        from pi_heif import HeifImageFile

        image: Image.Image = HeifImageFile(BytesIO(data))
    else:
        image = Image.open(BytesIO(data), formats=_FORMATS)
    if image.width * image.height > limits.PICTURE_PIXELS:
        raise _too_large(limits.PICTURE_PIXELS)
    if image.format == "TIFF" and getattr(image, "n_frames", 1) > 1:
        raise _UnfitError(tr("has several pages; save each as a picture, or all as a PDF annex"))
    return image


def _decoded_jpeg(data: bytes) -> Image.Image:
    """Some cameras and scanners leave out the mark that ends the file, and viewers do not mind."""
    lacks_end = _JPEG_END not in data[data.rfind(_JPEG_SCAN) :]
    image = JpegImagePlugin.JpegImageFile(BytesIO(data + _JPEG_END * lacks_end))
    # An ordinary JPEG is decoded at a fraction of its size, but a progressive one is held whole.
    most = limits.PICTURE_PIXELS if image.info.get("progressive") else limits.JPEG_PIXELS
    if image.width * image.height > most:
        raise _too_large(most)
    share = _LONGEST_SIDE / max(image.size)
    image.draft(None, (max(int(share * image.width), 1), max(int(share * image.height), 1)))
    if lacks_end:
        # The decoder fills what is missing with an even middle grey.
        foot = np.asarray(image.crop((0, image.height - 1, image.width, image.height)))
        if np.all(foot[:, -16:] == 128):
            raise _UnfitError(tr("breaks off before its end; copy it again from its source"))
    return image


def _shrunk(image: Image.Image) -> Image.Image:
    """In 8 bits a channel first: Pillow shrinks a palette by dropping pixels, and clips 16 bits."""
    # Loading a TIFF turns it upright already.
    image.load()
    orientation = Image.Exif()
    orientation[ExifTags.Base.Orientation] = image.getexif().get(ExifTags.Base.Orientation, 1)
    facts: dict[Any, Any] = {
        "exif": orientation.tobytes(),
        "icc_profile": image.info.get("icc_profile"),
    }
    if image.mode.startswith("I"):
        image = Image.fromarray((np.asarray(image).clip(0, 65535) >> 8).astype(np.uint8))
    elif image.has_transparency_data:
        image = image.convert("RGBA")
    elif image.mode not in ("L", "RGB", "CMYK"):
        image = image.convert("L" if image.mode == "1" else "RGB")
    image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.LANCZOS)
    image.info = facts
    return image


def _in_srgb(image: Image.Image) -> Image.Image:
    """A viewer passes over a profile that is damaged or is for other channels, and so do we."""
    if profile := image.info.get("icc_profile"):
        from PIL import ImageCms

        with suppress(ImageCms.PyCMSError, OSError):
            own, srgb = ImageCms.ImageCmsProfile(BytesIO(profile)), ImageCms.createProfile("sRGB")
            mode = "RGBA" if image.mode == "RGBA" else "RGB"
            if converted := ImageCms.profileToProfile(image, own, srgb, outputMode=mode):
                converted.info = image.info
                return converted
    return image


def _on_white(image: Image.Image) -> Image.Image:
    """In RGB, and without the metadata that saving would copy."""
    if image.mode == "RGB":
        image.info = {}
        return image
    on_white = Image.new("RGB", image.size, "white")
    on_white.paste(image, mask=image if image.mode == "RGBA" else None)
    return on_white
