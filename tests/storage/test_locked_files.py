"""On Windows, a file that another program has open cannot be read, replaced or renamed."""

import errno
import time
from pathlib import Path

import pytest

from game.storage.files import StorageError, read_bytes, set_aside, write_atomically


@pytest.fixture
def lock(monkeypatch):
    """Locks every file for so many seconds of a clock that only sleeping moves."""
    left = [0.0]

    def refusing(operation):
        def locked(*arguments):
            if left[0] > 0:
                raise PermissionError(errno.EACCES, "The file is being used by another process")
            return operation(*arguments)

        return locked

    for name in ("read_bytes", "replace", "rename"):
        monkeypatch.setattr(Path, name, refusing(getattr(Path, name)))
    monkeypatch.setattr(time, "sleep", lambda seconds: left.__setitem__(0, left[0] - seconds))
    return lambda seconds: left.__setitem__(0, seconds)


def test_a_brief_lock_is_waited_out(tmp_path, lock):
    path = tmp_path / "quick.json"
    lock(0.5)
    write_atomically(path, b"new")
    lock(0.5)
    assert read_bytes(path) == b"new"
    lock(0.5)
    assert set_aside(path, "damaged").read_bytes() == b"new"


def test_a_lasting_lock_is_reported_and_the_old_file_kept(tmp_path, lock):
    path = tmp_path / "quick.json"
    path.write_bytes(b"old")
    lock(2)
    with pytest.raises(StorageError, match=r"quick\.json.*locked"):
        write_atomically(path, b"new")
    lock(0)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]
