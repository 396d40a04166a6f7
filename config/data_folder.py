"""The data folder: database, packages, queue and secret key."""

import hashlib
import os
import secrets
import tempfile
from pathlib import Path

import platformdirs

# A Unix socket's path is limited to 104 bytes on macOS.
_LONGEST_SOCKET = 100


def data_folder() -> Path:
    named = os.environ.get("PLUMBLINE_DATA")
    return Path(named or platformdirs.user_data_dir("plumbline")).expanduser().resolve()


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    if not path.exists():
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        # Linked into place, so that processes starting together agree on one whole key.
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())
            try:
                os.link(draft.name, path)
            except FileExistsError:
                pass
            except OSError:  # a file system without hard links
                path.write_bytes(Path(draft.name).read_bytes())
    return path.read_text().strip()


def broker_socket(folder: Path) -> Path:
    path = folder / "queue" / "valkey.sock"
    text = str(path)
    if len(text) <= _LONGEST_SOCKET and text.isascii() and not set(text) & set(" %?#;@:"):
        return path
    name = hashlib.sha256(text.encode()).hexdigest()[:16]
    return Path("/tmp") / f"plumbline-{name}" / "valkey.sock"
