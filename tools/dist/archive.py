"""Packs a finished build, with the same modes and owner whichever system made it."""

import hashlib
import stat
import tarfile
import zipfile

from tools.dist.targets import DIST, BuildError, Target

LIMIT_BYTES = 80_000_000
CHECKSUMS = DIST / "SHA256SUMS"
_UNIX = 3


def pack(target: Target) -> None:
    DIST.mkdir(exist_ok=True)
    files = sorted(path for path in target.folder.rglob("*") if path.is_file())
    names = [f"{target.name}/{path.relative_to(target.folder).as_posix()}" for path in files]
    modes = [0o755 if path == target.folder / target.executable else 0o644 for path in files]
    if target.system == "linux":
        with tarfile.open(target.archive, "w:xz", preset=3) as tar:
            for path, name, mode in zip(files, names, modes, strict=True):
                member = tar.gettarinfo(path, name)
                member.mode, member.uid, member.gid, member.uname, member.gname = mode, 0, 0, "", ""
                with path.open("rb") as content:
                    tar.addfile(member, content)
    else:
        with zipfile.ZipFile(target.archive, "w") as archive:
            for path, name, mode in zip(files, names, modes, strict=True):
                entry = zipfile.ZipInfo.from_file(path, name, strict_timestamps=False)
                entry.create_system, entry.external_attr = _UNIX, (stat.S_IFREG | mode) << 16
                archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    size = target.archive.stat().st_size
    if size >= LIMIT_BYTES:
        raise BuildError(
            f"{target.archive.name} is {size / 1e6:.0f} MB; the limit is {LIMIT_BYTES / 1e6:.0f}."
        )


def write_checksums() -> None:
    files = sorted(path for path in DIST.iterdir() if path.is_file() and path != CHECKSUMS)
    lines = (f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in files)
    CHECKSUMS.write_text("".join(lines), encoding="utf-8", newline="\n")
