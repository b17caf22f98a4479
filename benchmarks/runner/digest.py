"""Names a result by everything that it depends on."""

import hashlib
from collections.abc import Iterable


def digest(parts: Iterable[bytes]) -> bytes:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).digest()
