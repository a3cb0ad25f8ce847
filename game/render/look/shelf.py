"""The shipped textures, which scenes borrow. The next level is spared decoding those that it shares."""

from collections.abc import Callable

from panda3d.core import Texture
from PIL import Image

from game.render.look import maps

_shelf: dict[str, Texture] = {}
_borrowers: set["Borrower"] = set()


class Borrower:
    def __init__(self) -> None:
        self._names: set[str] = set()

    def borrow(self, file_name: str, make: Callable[[Image.Image, str], Texture]) -> Texture:
        if file_name not in _shelf:
            _shelf[file_name] = make(maps.shipped_picture(file_name), file_name)
        self._names.add(file_name)
        _borrowers.add(self)
        return _shelf[file_name]

    def give_back(self) -> None:
        self._names.clear()
        _borrowers.discard(self)


def discard_unborrowed() -> None:
    """Frees them at once, though Panda's caches may mention them for some frames more."""
    for name in set(_shelf).difference(*(borrower._names for borrower in _borrowers)):
        _shelf.pop(name).release_all()
