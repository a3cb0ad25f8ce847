"""What a Windows build needs beyond freezing: every DLL that a clean Windows lacks."""

import zipfile
from functools import cache
from pathlib import Path, PurePosixPath

import pefile

from tools.dist.targets import BuildError, Target

# Part of every Windows 10 and 11. The Visual C++ runtime is not, though wine provides it.
SYSTEM_DLLS = frozenset(
    """advapi32 bcrypt comctl32 comdlg32 crypt32 gdi32 imm32 iphlpapi kernel32 msvcrt ntdll ole32 oleaut32
    opengl32 propsys rpcrt4 setupapi shell32 shlwapi ucrtbase user32 version winmm ws2_32
    wsock32""".split()  # noqa: SIM905
)


def finish(target: Target) -> None:
    (runtime,) = (wheel for wheel in target.wheels if wheel.name.startswith("msvc_runtime"))
    with zipfile.ZipFile(runtime) as archive:
        offered = {PurePosixPath(name).name.lower(): name for name in archive.namelist()}
        while available := missing_dlls(target.folder).keys() & offered.keys():
            for dll in available:
                (target.folder / dll).write_bytes(archive.read(offered[dll]))
    if missing := missing_dlls(target.folder):
        listing = ", ".join(f"{dll} (for {user})" for dll, user in missing.items())
        raise BuildError(f"A clean Windows would lack {listing}.")


def missing_dlls(folder: Path) -> dict[str, str]:
    """Each DLL that is imported but neither bundled nor part of Windows, with a file that imports it."""
    binaries = [path for path in folder.iterdir() if path.suffix.lower() in (".exe", ".dll", ".pyd")]
    bundled = {path.name.lower() for path in binaries}
    return {
        dll: path.name
        for path in binaries
        for dll in _imports(path)
        if not (dll in bundled or dll.removesuffix(".dll") in SYSTEM_DLLS or dll.startswith("api-ms-win-"))
    }


@cache
def _imports(path: Path) -> list[str]:
    with pefile.PE(path, fast_load=True) as binary:
        binary.parse_data_directories(
            [pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]], import_dllnames_only=True
        )
        return [entry.dll.decode().lower() for entry in getattr(binary, "DIRECTORY_ENTRY_IMPORT", [])]
