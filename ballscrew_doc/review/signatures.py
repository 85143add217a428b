"""The digital signatures of a dossier. They are checked offline, by pyHanko."""

import io
import logging
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..core.errors import BallscrewError
from ..core.message import Message
from ..design.files.limits import MEGABYTE
from ..design.files.sources import read_bytes


@dataclass(frozen=True)
class Signature:
    field: str
    signer: str = ""
    time: str = ""
    is_intact: bool = False
    length: int = 0  # of the file as it was signed
    only_signed_since: bool = False
    is_trusted: bool | None = None  # None if no certificate was named

    def __str__(self) -> str:
        since = (
            Message("nothing but signatures has", "wurden nur Signaturen")
            if self.only_signed_since
            else Message("something other than a signature has", "wurde etwas anderes als eine Signatur")
        )
        identity = {
            None: Message(
                "the identity was not checked, as --trust names no certificate",
                "die Identität wurde nicht geprüft, da --trust kein Zertifikat nennt",
            ),
            True: Message(
                "a trusted certificate vouches for the signer",
                "ein vertrauenswürdiges Zertifikat bestätigt den Unterzeichner",
            ),
            False: Message(
                "NOT TRUSTED: no certificate that --trust names vouches for the signer today",
                "NICHT VERTRAUENSWÜRDIG: kein mit --trust genanntes Zertifikat bestätigt heute den Unterzeichner",
            ),
        }
        return Message(
            "{field}: signed by {signer} {time}; {since} been added since; {identity}",
            "{field}: signiert von {signer} {time}; seither {since} hinzugefügt; {identity}",
            field=self.field,
            signer=self.signer,
            time=self.time,
            since=since,
            identity=identity[self.is_trusted],
        )


def trusted_certificates(paths: Sequence[Path]) -> list[Any]:
    if not paths:
        return []
    from pyhanko.keys import load_certs_from_pemder_data

    certificates = []
    for path in paths:
        try:
            found = list(load_certs_from_pemder_data(read_bytes(path, MEGABYTE)))
            if not found or not all(one.native for one in found):
                raise ValueError
        except BallscrewError as error:
            raise BallscrewError(Message("{path}: {error}", "{path}: {error}", path=path, error=error)) from None
        except (ValueError, TypeError):
            raise BallscrewError(
                Message(
                    "{path}: this is no certificate; export it as a PEM or DER file",
                    "{path}: dies ist kein Zertifikat; als PEM- oder DER-Datei exportieren",
                    path=path,
                )
            ) from None
        certificates += found
    return certificates


def _checked(embedded: Any, trusted: Sequence[Any]) -> Signature:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature, validate_pdf_timestamp
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko.sign.validation.status import SignatureCoverageLevel
    from pyhanko_certvalidator import ValidationContext

    context = ValidationContext(trust_roots=list(trusted), allow_fetching=False)
    status: Any
    if embedded.sig_object_type == "/DocTimeStamp":
        status = validate_pdf_timestamp(embedded, context)
        time = status.timestamp
    else:
        usage = KeyUsageConstraints(key_usage={"digital_signature", "non_repudiation"})
        status = validate_pdf_signature(embedded, context, key_usage_settings=usage)
        time = status.signer_reported_dt
    *_, start, length = embedded.byte_range
    return Signature(
        str(embedded.field_name)[:80],
        status.signing_cert.subject.human_friendly[:300],
        Message(
            "on {time}, by the signer's clock",
            "am {time}, nach der Uhr des Unterzeichners",
            time=Message(f"{time:%Y-%m-%d at %H:%M:%S %z}", f"{time:%d.%m.%Y um %H:%M:%S %z}"),
        )
        if time
        else Message("at an unknown time", "zu unbekannter Zeit"),
        status.intact and status.valid and status.coverage >= SignatureCoverageLevel.ENTIRE_REVISION,
        start + length,
        status.modification_level is not None and status.modification_level <= ModificationLevel.FORM_FILLING,
        bool(status.trusted) if trusted else None,
    )


def signatures_of(data: bytes, trusted: Sequence[Any]) -> Iterator[Signature]:
    """Raises BallscrewError for a kind of signature that cannot be checked."""
    with warnings.catch_warnings(action="ignore"):  # of old algorithms that pyHanko imports, and no signature need use
        from pyhanko.pdf_utils.misc import PdfReadError
        from pyhanko.pdf_utils.reader import PdfFileReader
        from pyhanko.sign.fields import enumerate_sig_fields
        from pyhanko.sign.validation import EmbeddedPdfSignature

    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    reader = PdfFileReader(io.BytesIO(data), strict=False)
    if reader.encrypted:
        reader.decrypt("")
    for name, value, field in enumerate_sig_fields(reader, filled_status=True):
        kind = str(value.get_object().get("/SubFilter", ""))
        if kind not in ("/adbe.pkcs7.detached", "/ETSI.CAdES.detached", "/ETSI.RFC3161"):
            raise BallscrewError(
                Message(
                    "the signature {name} is of the kind {kind}; check it in a PDF program",
                    "die Signatur {name} ist von der Art {kind}; in einem PDF-Programm prüfen",
                    name=name[:80],
                    kind=kind[:40],
                )
            )
        try:
            yield _checked(EmbeddedPdfSignature(reader, field, name), trusted)
        except (PdfReadError, ValueError, KeyError, TypeError):  # its bytes are no signature any more
            yield Signature(name[:80])
