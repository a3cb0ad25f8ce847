"""The images in a file. Only headers are read here, to refuse a huge image before it is decoded."""

import io
import warnings

from PIL import Image, JpegImagePlugin, PngImagePlugin, WebPImagePlugin

from game.level.faults import Unplayable, within
from game.level.gltf.document import Document
from game.level.gltf.fields import Fields
from game.level.limits import MAX_BYTES, MAX_TEXTURE_PIXELS, MAX_TEXTURE_SIDE
from game.level.spec import Picture

# Named through their classes so that a frozen build includes the plug-ins.
_READERS = (PngImagePlugin.PngImageFile, JpegImagePlugin.JpegImageFile, WebPImagePlugin.WebPImageFile)
_FORMATS = [str(reader.format) for reader in _READERS]


class Pictures:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._images: dict[int, Picture] = {}
        self._pixels = self._bytes = 0

    def of_texture(self, reference: Fields) -> Picture | None:
        """The picture of a material's texture slot, if it has one."""
        if "index" not in reference:
            return None
        texture = self._document.root.item("textures", reference.whole("index"))
        sources = (texture, texture.extension("EXT_texture_webp"))
        return next((self.image(source.whole("source")) for source in sources if "source" in source), None)

    def image(self, index: int) -> Picture:
        if index not in self._images:
            image = self._document.root.item("images", index)
            name = image.name or image.place
            if "uri" in image:
                data = self._document.fetch(image.text("uri"))
            else:
                data = bytes(self._document.view(image.whole("bufferView"))[0])
            self._bytes += len(data)
            self._pixels += _count_pixels(data, name)
            within(self._bytes, MAX_BYTES, "bytes of textures")
            within(self._pixels, MAX_TEXTURE_PIXELS, "pixels of textures")
            self._images[index] = Picture(name, data)
        return self._images[index]


def _count_pixels(data: bytes, name: str) -> int:
    too_large = Unplayable(
        f'The picture "{name}" is over {MAX_TEXTURE_SIDE:,} pixels on a side, which is the limit.',
        "Scale it down.",
    )
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=_FORMATS) as image,
        ):
            width, height = image.size
    except Image.DecompressionBombError as error:
        raise too_large from error
    except (OSError, ValueError, SyntaxError, EOFError) as error:
        raise Unplayable(
            f'The picture "{name}" is damaged, or is not PNG, JPEG or WebP.',
            "Save it in one of those formats, and export again.",
        ) from error
    if max(width, height) > MAX_TEXTURE_SIDE:
        raise too_large
    return width * height
