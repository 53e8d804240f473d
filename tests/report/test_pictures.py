"""Pictures look as they do in a viewer."""

import struct
from io import BytesIO

import numpy as np
import pytest
from PIL import Image, ImageCms

import posudek
from helpers import FAULTS, ROOT, problems, write_case


def printed(folder):
    return Image.open(BytesIO(posudek.load(folder).photographs[0].data))


def case_of(folder, image, kind="PNG", **options):
    if not isinstance(image, bytes):
        image.save(data := BytesIO(), kind, **options)
        image = data.getvalue()
    return write_case(folder, "subject: {photographs: a.bin}", a_bin=image)


@pytest.mark.parametrize(
    ("mode", "kind"), [("1", "PNG"), ("P", "PNG"), ("1", "TIFF"), ("P", "GIF")]
)
def test_every_thin_line_of_a_map_stays(tmp_path, mode, kind):
    drawn = Image.open(FAULTS / "map-lines-lost" / "map.png").convert(mode)
    shades = np.asarray(printed(case_of(tmp_path, drawn, kind)).convert("L"))
    is_dark = shades[len(shades) // 2] < 225
    assert np.count_nonzero(is_dark[1:] & ~is_dark[:-1]) == 60


def test_sixteen_bits_are_scaled_and_not_clipped():
    assert printed(FAULTS / "png16-prints-white").convert("L").getextrema() == (60, 200)


def test_a_jpeg_may_lack_its_end_mark_but_not_its_content(tmp_path):
    data = (FAULTS / "jpeg-without-end-mark" / "a.jpg").read_bytes()
    whole = np.asarray(Image.open(BytesIO(data + b"\xff\xd9")).convert("RGB"), float)
    assert np.abs(np.asarray(printed(FAULTS / "jpeg-without-end-mark")) - whole).mean() < 2
    assert "breaks off" in problems(case_of(tmp_path, data[: len(data) // 2]))[0]


def test_a_colour_profile_is_applied(tmp_path):
    profile = bytearray(ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes())
    red, blue = profile.index(b"rXYZ"), profile.index(b"bXYZ")
    profile[red : red + 4], profile[blue : blue + 4] = b"bXYZ", b"rXYZ"
    folder = case_of(tmp_path, Image.new("RGB", (8, 8), "red"), icc_profile=bytes(profile))
    assert printed(folder).getpixel((0, 0)) == pytest.approx((0, 0, 255), abs=2)


def test_a_phones_largest_photograph_is_taken_and_turned_upright(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    folder = case_of(tmp_path, Image.new("L", (9248, 6936), 90), "JPEG", exif=exif)
    assert printed(folder).size == (1350, 1800)


def test_a_jpeg_of_too_many_pixels(tmp_path):
    Image.new("L", (8, 8)).save(data := BytesIO(), "JPEG")
    huge = data.getvalue().replace(
        struct.pack(">BHH", 8, 8, 8), struct.pack(">BHH", 8, 20_000, 20_000)
    )
    assert "over 210 megapixels" in problems(case_of(tmp_path, huge))[0]


def test_heic(tmp_path):
    picture = printed(case_of(tmp_path, (ROOT / "tests/fixtures/teal.heic").read_bytes()))
    assert (picture.size, picture.getpixel((5, 5))) == (
        (64, 48),
        pytest.approx((0, 128, 128), abs=4),
    )


def test_what_is_transparent_prints_white(tmp_path):
    folder = case_of(tmp_path, Image.new("P", (8, 8), 0), transparency=0)
    assert printed(folder).getpixel((0, 0)) == (255, 255, 255)


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "TIFF", "WEBP"])
def test_a_picture_is_turned_upright_once(tmp_path, kind):
    exif = Image.Exif()
    exif[0x0112] = 6
    assert printed(case_of(tmp_path, Image.new("RGB", (40, 20)), kind, exif=exif)).size == (20, 40)


def test_cmyk_ink_prints_in_its_colour(tmp_path):
    folder = case_of(tmp_path, Image.new("CMYK", (8, 8), (0, 255, 255, 0)), "JPEG")
    assert printed(folder).getpixel((0, 0)) == pytest.approx((255, 0, 0), abs=3)
