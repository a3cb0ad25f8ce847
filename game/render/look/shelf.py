"""The shipped textures, which scenes borrow. The next level is spared decoding those that it shares.

Once uploaded, a texture's pixels are only in the driver. So each OpenGL context has textures of its own.
"""

from collections.abc import Callable

from panda3d.core import GraphicsStateGuardian, Texture
from PIL import Image

from game.render.look import maps

_Key = tuple[str, str]  # The names of a context and of a file.

_shelf: dict[_Key, Texture] = {}
_borrowers: set["Borrower"] = set()


class Borrower:
    def __init__(self, gsg: GraphicsStateGuardian | None = None) -> None:
        """`gsg` is the context that will draw the textures."""
        # Panda never uses this name twice, and holding it does not keep a closed context alive.
        self._context: str = gsg.prepared_objects.get_name() if gsg else ""
        self._keys: set[_Key] = set()

    def borrow(self, file_name: str, make: Callable[[Image.Image, str], Texture]) -> Texture:
        key = (self._context, file_name)
        if key not in _shelf:
            _shelf[key] = make(maps.shipped_picture(file_name), file_name)
        self._keys.add(key)
        _borrowers.add(self)
        return _shelf[key]

    def give_back(self) -> None:
        self._keys.clear()
        _borrowers.discard(self)


def discard_unborrowed() -> None:
    """Frees them at once, though Panda's caches may mention them for some frames more."""
    for key in set(_shelf).difference(*(borrower._keys for borrower in _borrowers)):
        _shelf.pop(key).release_all()
