"""Edits Mach-O files, so that what the freezer wrote can be signed."""

import re
import struct
from pathlib import Path
from typing import Any

from macholib.mach_o import CPU_TYPE_NAMES, LC_CODE_SIGNATURE, LC_SEGMENT_64, LC_SYMTAB
from macholib.MachO import MachO

from tools.dist.targets import BuildError

PAGE = 16384
# How Panda's executable finds its frozen modules: their offset and size in the file, version 1, 12 pointers.
_BLOB_INFO = re.compile(rb"(.{16})\x01\x00\x0c\x00", re.DOTALL)


def thin(path: Path, machine: str) -> bool:
    """Keeps only the code for one machine. False, and the file untouched, if it has none."""
    for part in MachO(str(path)).headers:
        if CPU_TYPE_NAMES[part.header.cputype].lower() == machine:
            path.write_bytes(path.read_bytes()[part.offset : part.offset + part.size])
            return True
    return False


def libraries(path: Path) -> list[str]:
    return [library for _, _, library in MachO(str(path)).headers[0].walkRelocatables()]


def frozen_modules(executable: Path) -> bytes:
    """Reads them from where the executable itself will look."""
    data = executable.read_bytes()
    offset, size = struct.unpack_from("<QQ", data, _blob_info_offset(data))
    return data[offset : offset + size]


def embed(executable: Path, modules: bytes) -> None:
    """The freezer appends the modules after the image, where signing drops them. This puts them inside it.

    They become the tail of the string table, which ends the last segment and may hold anything.
    """
    image = MachO(str(executable)).headers[0]
    for entry in [entry for entry in image.commands if entry[0].cmd == LC_CODE_SIGNATURE]:
        image.commands.remove(entry)
        image.header.ncmds -= 1
        image.changedHeaderSizeBy(-entry[0].cmdsize)
    strings, segment = _last(image, LC_SYMTAB), _last(image, LC_SEGMENT_64)
    data = bytearray(executable.read_bytes()[: strings.stroff + strings.strsize])
    data += bytes(-len(data) % PAGE)
    struct.pack_into("<QQ", data, _blob_info_offset(data), len(data), len(modules))
    data += modules
    strings.strsize = len(data) - strings.stroff
    segment.filesize = len(data) - segment.fileoff
    segment.vmsize = segment.filesize + -segment.filesize % PAGE
    with executable.open("w+b") as file:
        file.write(data)
        image.write(file)


def _blob_info_offset(data: bytes | bytearray) -> int:
    for match in _BLOB_INFO.finditer(data):
        offset, size = struct.unpack("<QQ", match[1])
        if offset and offset % 4096 == 0 and offset < size < 2**31:
            return match.start()
    raise BuildError("The executable does not say where its modules are. Has Panda's freezer changed?")


def _last(image: Any, kind: int) -> Any:
    return [command for header, command, _ in image.commands if header.cmd == kind][-1]
