"""A cache of the shipped textures, so that a level change decodes only the new ones.

Once uploaded, a texture's pixels are only in the driver. So each OpenGL context has textures of its own.
"""

from collections.abc import Callable

from panda3d.core import GraphicsStateGuardian, Texture
from PIL import Image

from game.render.shading import textures

_Key = tuple[str, str]  # The names of a context and of a file.

_cache: dict[_Key, Texture] = {}
_users: set["TextureUser"] = set()


class TextureUser:
    def __init__(self, gsg: GraphicsStateGuardian | None = None) -> None:
        """`gsg` is the context that will draw the textures."""
        # Panda never uses this name twice, and holding it does not keep a closed context alive.
        self._context: str = gsg.prepared_objects.get_name() if gsg else ""
        self._keys: set[_Key] = set()

    def acquire(self, file_name: str, make: Callable[[Image.Image, str], Texture]) -> Texture:
        key = (self._context, file_name)
        if key not in _cache:
            _cache[key] = make(textures.shipped_picture(file_name), file_name)
        self._keys.add(key)
        _users.add(self)
        return _cache[key]

    def release_all(self) -> None:
        self._keys.clear()
        _users.discard(self)


def discard_unused() -> None:
    """Frees the textures that no user holds, without waiting for Panda's caches to drop them."""
    for key in set(_cache).difference(*(user._keys for user in _users)):
        _cache.pop(key).release_all()
