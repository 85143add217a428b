"""Signing as a PDF program does, with certificates that are made for the test."""

import datetime
import io

from asn1crypto import keys, x509
from cryptography import x509 as certificates
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko_certvalidator.registry import SimpleCertificateStore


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


def signed(data, name, by, box=None):
    new = fields.SigFieldSpec(name, box=box) if box else None
    metadata, writer = signers.PdfSignatureMetadata(field_name=name), IncrementalPdfFileWriter(io.BytesIO(data))
    return signers.sign_pdf(writer, metadata, by, new_field_spec=new, existing_fields_only=not box).getvalue()
