"""An archive that pyHanko signs by an incremental update, with a key made for the test."""

from datetime import datetime
from io import BytesIO

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

import posudek
from helpers import run, survey_case


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("signed")
    return posudek.write_archive(survey_case(folder / "case"), folder / "a.pdf").read_bytes()


@pytest.fixture(scope="module")
def signer(tmp_path_factory):
    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=Test")
    builder = x509.CertificateBuilder(
        name, name, key.public_key(), 1, datetime(2020, 1, 1), datetime(2100, 1, 1)
    )
    bundle = pkcs12.serialize_key_and_certificates(
        b"test", key, builder.sign(key, hashes.SHA256()), None, serialization.NoEncryption()
    )
    (file := tmp_path_factory.mktemp("key") / "key.p12").write_bytes(bundle)
    return signers.SimpleSigner.load_pkcs12(file)


def signed(data, signer, name="A", box=None, change=lambda writer: None):
    change(writer := IncrementalPdfFileWriter(BytesIO(data)))
    field = fields.SigFieldSpec(name, on_page=1, box=box)
    facts = signers.PdfSignatureMetadata(name)
    return signers.sign_pdf(writer, facts, signer, new_field_spec=field).getvalue()


def verified(folder, data):
    (folder / "a.pdf").write_bytes(data)
    return run("verify", folder / "a.pdf")


def test_a_signed_archive_is_accepted_and_said_to_be_signed(tmp_path, archive, signer):
    twice = signed(signed(archive, signer), signer, "B", (50, 50, 200, 100))
    result = verified(tmp_path, twice)
    assert (result.exit_code, result.stdout.count("signed after archiving")) == (0, 2)
    assert posudek.verify(tmp_path / "a.pdf").signatures == (None, 2)


def cover_a_page(writer):
    cover = writer.add_object(generic.StreamObject(stream_data=b"1 g 0 0 600 800 re f"))
    writer.add_stream_to_page(1, cover)


def add_a_note(writer):
    look = {
        "/Subtype": generic.NameObject("/Square"),
        "/Rect": generic.ArrayObject(map(generic.NumberObject, (0, 0, 99, 99))),
    }
    note = generic.DictionaryObject({generic.NameObject(key): value for key, value in look.items()})
    writer.register_annotation(writer.find_page_for_modification(0)[0], writer.add_object(note))


@pytest.mark.parametrize("change", [cover_a_page, add_a_note])
def test_a_signature_does_not_excuse_another_change(tmp_path, archive, signer, change):
    assert verified(tmp_path, signed(archive, signer, change=change)).exit_code == 1
    change(writer := IncrementalPdfFileWriter(BytesIO(signed(archive, signer))))
    writer.write(later := BytesIO())
    assert "other than a signature" in verified(tmp_path, later.getvalue()).stdout
