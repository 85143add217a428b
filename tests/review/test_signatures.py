"""Signature fields, and the audit of a dossier that pyHanko has signed."""

import datetime
import io

import pypdf
import pytest
from asn1crypto import keys, x509
from cryptography import x509 as certificates
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko_certvalidator.registry import SimpleCertificateStore
from support.sheets import sheet, step

import ballscrew_doc

DESIGN = sheet({"a": 2}, step("b", "3*a"), check=[{"condition": "b <= 9"}], project={"fields": {"Order": "4711"}})


def signer(name):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = certificates.Name([certificates.NameAttribute(certificates.NameOID.COMMON_NAME, name)])
    usage = certificates.KeyUsage(True, True, False, False, False, True, False, False, False)
    day = datetime.timedelta(1)
    builder = certificates.CertificateBuilder(subject, subject, key.public_key(), 1, now - day, now + day)
    certificate = builder.add_extension(usage, critical=True).sign(key, hashes.SHA256())
    private = keys.PrivateKeyInfo.load(key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption()))
    public = x509.Certificate.load(certificate.public_bytes(Encoding.DER))
    return signers.SimpleSigner(public, private, SimpleCertificateStore())


DESIGNER, CHECKER = signer("Test designer"), signer("Test checker")


def signed(data, name, by, box=None):
    new = fields.SigFieldSpec(name, box=box) if box else None
    metadata, writer = signers.PdfSignatureMetadata(field_name=name), IncrementalPdfFileWriter(io.BytesIO(data))
    return signers.sign_pdf(writer, metadata, by, new_field_spec=new, existing_fields_only=not box).getvalue()


@pytest.fixture(scope="module")
def unsigned(engine, tmp_path_factory):
    path = tmp_path_factory.mktemp("signed") / "a.pdf"
    ballscrew_doc.from_dict(DESIGN).calculate().write(path, engine=engine)
    return path.read_bytes()


@pytest.fixture(scope="module")
def twice(unsigned):
    return signed(signed(unsigned, "prepared", DESIGNER), "checked", CHECKER)


@pytest.fixture
def audit(cli, tmp_path):
    def audited(data, *options):
        (tmp_path / "a.pdf").write_bytes(data)
        return cli("audit", "a.pdf", *options)

    return audited


def test_the_fields_are_there_and_empty(unsigned, audit):
    found = pypdf.PdfReader(io.BytesIO(unsigned)).get_fields()
    assert {name: one["/FT"] for name, one in found.items()} == dict.fromkeys(
        ("prepared", "checked", "approved"), "/Sig"
    )
    assert audit(unsigned, "--strict").status == 0


def test_two_signatures_are_named_and_pass(twice, audit, tmp_path):
    ended = audit(twice, "--strict")
    assert ended.status == 0
    assert all(words in ended.out for words in ("prepared: signed by", "Test designer", "Test checker", "not checked"))
    assert ended.out.count("nothing but signatures") == 2
    for name, one in (("d.der", DESIGNER), ("c.der", CHECKER)):
        (tmp_path / name).write_bytes(one.signing_cert.dump())
    assert audit(twice, "--trust", "d.der", "--trust", "c.der").status == 0
    ended = audit(twice, "--trust", "d.der")
    assert (ended.status, ended.out.count("NOT TRUSTED")) == (1, 1)
    assert "this is no certificate" in audit(twice, "--trust", "a.pdf").err


@pytest.mark.parametrize("where", ["comment", "signature"])
def test_a_broken_signature_is_a_change(where, twice, audit):
    at = 11 if where == "comment" else twice.rindex(b"/Contents <") + 13
    ended = audit(twice[:at] + bytes([twice[at] ^ 1]) + twice[at + 1 :])
    assert (ended.status, ended.out.split(":")[0], "is broken" in ended.out) == (1, "CHANGED", True)


def test_a_page_that_was_changed_after_signing_is_a_change(twice, audit):
    writer = IncrementalPdfFileWriter(io.BytesIO(twice))
    patch = writer.add_object(generic.StreamObject(stream_data=b"0 g 60 500 300 200 re f"))
    writer.add_stream_to_page(0, patch)
    writer.write(buffer := io.BytesIO())
    ended = audit(buffer.getvalue())
    assert ended.out.startswith("CHANGED")
    assert "after the signature prepared, page 1 was changed" in ended.out


def test_a_signature_outside_its_cell_can_cover_something(unsigned, audit):
    elsewhere = signed(unsigned, "other", CHECKER, box=(60, 400, 400, 620))
    assert (audit(elsewhere).status, audit(elsewhere, "--strict").status) == (0, 1)


def test_added_pages_are_named_and_ours_are_still_compared(unsigned, audit):
    def with_covers(paint):
        writer = pypdf.PdfWriter(clone_from=io.BytesIO(unsigned))
        if paint:
            content = writer.pages[0].get_contents()
            content.set_data(content.get_data() + b"\n0 g 60 500 300 200 re f")
            writer.pages[0].replace_contents(content)
        writer.insert_blank_page(300, 300, 0)
        writer.add_blank_page()
        writer.write(buffer := io.BytesIO())
        return audit(buffer.getvalue())

    ended = with_covers(paint=False)
    assert (ended.status, ended.out.split(":")[0], "not ours (1, " in ended.out) == (1, "PAGES ADDED", True)
    assert with_covers(paint=True).out.startswith("CHANGED")
