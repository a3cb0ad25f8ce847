"""Typed records as JSON-ready data and back. Every value is checked as it is read."""

from typing import Annotated, Any, TypeVar

import msgspec
from msgspec import Meta
from pyglm import glm
from pyglm.glm import quat, vec3

Record = TypeVar("Record")

LARGEST_NUMBER = 1e6

Number = Annotated[float, Meta(ge=-LARGEST_NUMBER, le=LARGEST_NUMBER)]
Seconds = Annotated[float, Meta(ge=0, le=LARGEST_NUMBER)]
Count = Annotated[int, Meta(ge=0, le=2**40)]


def to_data(record: object) -> Any:
    return msgspec.to_builtins(record, enc_hook=_encode)


def from_data(data: object, kind: type[Record]) -> Record:
    """Raises ValueError, which names the field at fault."""
    return msgspec.convert(data, kind, dec_hook=_decode)


def _encode(value: Any) -> list[float]:
    if isinstance(value, quat):
        return [value.w, value.x, value.y, value.z]
    if isinstance(value, vec3):
        return [value.x, value.y, value.z]
    raise NotImplementedError(f"{type(value).__name__} cannot be stored")


def _decode(kind: type, data: object) -> vec3 | quat:
    if kind is vec3:
        return vec3(*_numbers(data, tuple[Number, Number, Number]))
    if kind is not quat:
        raise NotImplementedError(f"{kind.__name__} cannot be stored")
    rotation = quat(*_numbers(data, tuple[Number, Number, Number, Number]))
    if abs(glm.length(rotation) - 1) > 0.01:
        raise ValueError("Expected a quaternion of length 1")
    return rotation


def _numbers(data: object, kind: type[Record]) -> Record:
    try:
        return msgspec.convert(data, kind)
    except msgspec.ValidationError as error:
        raise ValueError(str(error)) from None  # msgspec adds the field's name only to a plain ValueError.
