"""Zip files whose bytes depend on their content alone."""

from __future__ import annotations

import io
import stat
import zipfile
from collections.abc import Collection, Mapping

_UNIX = 3


def zip_bytes(files: Mapping[str, bytes | str], executable: Collection[str] = ()) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = _UNIX  # or a zip made on Windows would lose its permissions
            entry.external_attr = (stat.S_IFREG | (0o755 if name in executable else 0o644)) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
