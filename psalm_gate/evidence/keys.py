"""Signing keys: the private one from the environment, public ones from files."""

import os
from collections.abc import Iterable
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from securesystemslib.signer import CryptoSigner, Key, Signer, SSlibKey  # type: ignore[attr-defined]

from psalm_gate.errors import InputError
from psalm_gate.files import read_bytes

PublicKey = Key

VARIABLE = "PSALM_GATE_SIGNING_KEY"
PRIVATE_FILE, PUBLIC_FILE = "psalm-gate.key", "psalm-gate.pub"
_PEM_START = "-----BEGIN"
_MAX_BYTES = 1 << 16


def signing_key() -> Signer | None:
    """The key in the variable, or in the file that it names. CI systems give an absent secret as an empty one."""
    if not (value := os.environ.get(VARIABLE, "").strip()):
        return None
    try:
        pem = value.replace("\\n", "\n").encode() if _PEM_START in value else Path(value).expanduser().read_bytes()
        return CryptoSigner(serialization.load_pem_private_key(pem, password=None))
    except (OSError, ValueError, TypeError, RuntimeError, UnsupportedAlgorithm):
        # The cause is dropped: its message may repeat the value.
        raise InputError(
            f"{VARIABLE} is set, but is neither a private key in PEM form without a passphrase nor the path of one. "
            "Make a key with `psalm-gate keygen`, or unset the variable to leave the evidence unsigned."
        ) from None


def read_public_key(path: Path) -> PublicKey:
    if _PEM_START in str(path):
        raise InputError(f"--key takes the path of a public key, such as {PUBLIC_FILE}, and not a key's text.")
    pem = read_bytes(path, _MAX_BYTES)
    try:
        return SSlibKey.from_crypto(serialization.load_pem_public_key(pem))
    except (ValueError, UnsupportedAlgorithm):
        found = "a private key, which should stay secret" if b"PRIVATE KEY" in pem else "no public key in PEM form"
        raise InputError(f"{path} holds {found}. Give --key the {PUBLIC_FILE} that `keygen` wrote.") from None


def trusted_keys(paths: Iterable[Path]) -> list[PublicKey]:
    """The given keys, or else the signing key's own: whoever signs a release must not rest it on unsigned evidence."""
    signer = signing_key()
    return [read_public_key(path) for path in paths] or ([signer.public_key] if signer else [])


def write_key_pair(folder: Path) -> PublicKey:
    """Write a new Ed25519 pair, and return its public half."""
    private, public = folder / PRIVATE_FILE, folder / PUBLIC_FILE
    if taken := [path for path in (private, public) if os.path.lexists(path)]:
        raise InputError(f"{taken[0]} exists, and old evidence may need it. Move it away, or choose another --out.")
    key = Ed25519PrivateKey.generate()
    signer, form = CryptoSigner(key), serialization.PublicFormat.SubjectPublicKeyInfo
    try:
        folder.mkdir(parents=True, exist_ok=True)
        private.touch(mode=0o600, exist_ok=False)
        private.write_bytes(signer.private_bytes)
        public.write_bytes(key.public_key().public_bytes(serialization.Encoding.PEM, form))
    except OSError as error:
        raise InputError(f"{folder} cannot hold the keys: {error.strerror}. Choose another --out.") from error
    return signer.public_key
