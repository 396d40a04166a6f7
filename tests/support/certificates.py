"""Throwaway signing certificates, named by role."""

from datetime import UTC, datetime, timedelta
from functools import cache
from typing import NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

PASSPHRASE = "a passphrase for tests"


class Identity(NamedTuple):
    p12: bytes
    pem: bytes


def identity(role="Engineer of record", days=3650, signs=True):
    return _identity(role, days, signs)


@cache
def _identity(role, days, signs):
    key = rsa.generate_private_key(65537, 2048)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, role)])
    now = datetime.now(UTC)
    usage = x509.KeyUsage(signs, signs, not signs, False, False, False, False, False, False)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=400))
        .not_valid_after(now + timedelta(days=days))
        .add_extension(usage, critical=True)
        .sign(key, hashes.SHA256())
    )
    locked = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    return Identity(
        pkcs12.serialize_key_and_certificates(b"key", key, certificate, None, locked),
        certificate.public_bytes(serialization.Encoding.PEM),
    )
