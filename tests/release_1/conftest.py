"""What release 1 offered and stored, as tools/record_release.py recorded it from commit 241b258."""

import tarfile
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def released(tmp_path_factory):
    """A folder of its levels, solutions, recordings, saves, settings and progress."""
    folder = tmp_path_factory.mktemp("release_1")
    with tarfile.open(Path(__file__).with_name("files.tar.xz")) as archive:
        for member in archive:
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    return folder
