"""What a macOS build needs beyond freezing: a named bundle, and signatures that are valid again."""

import plistlib
from pathlib import Path

import apple_platform
from macholib.util import is_platform_file

from game import __version__
from tools.dist import macho
from tools.dist.targets import BuildError, Target

IDENTIFIER = "org.elsewall.game"


def name_bundle(target: Target) -> None:
    # By way of another name, since the two differ only in case.
    bundle = (target.folder / "elsewall.app").rename(target.folder / "bundle")
    plist = bundle.rename(target.folder / "Elsewall.app") / "Contents/Info.plist"
    info = plistlib.loads(plist.read_bytes()) | {
        "CFBundleName": "Elsewall",
        "CFBundleDisplayName": "Elsewall",
        "CFBundleIdentifier": IDENTIFIER,
        "CFBundleVersion": __version__,
        "CFBundleShortVersionString": __version__,
        "LSApplicationCategoryType": "public.app-category.puzzle-games",
    }
    plist.write_bytes(plistlib.dumps(info))


def finish(target: Target) -> None:
    """Freezing edits the binaries, and Apple Silicon kills any whose signature no longer matches."""
    bundle, executable = target.folder / "Elsewall.app", target.folder / target.executable
    modules = macho.frozen_modules(executable)
    for path in _binaries(bundle):
        # Panda's Apple Silicon wheel carries Intel code too, and some libraries that only that code needs.
        if not macho.thin(path, target.machine):
            path.unlink()
    if not executable.exists():
        raise BuildError(f"The executable is not built for {target.machine}.")
    macho.embed(executable, modules)
    try:
        apple_platform.sign(bundle)
    except apple_platform.ApplePlatformError as error:
        raise BuildError(f"Ad-hoc signing failed: {error}") from None
    if macho.frozen_modules(executable) != modules:
        raise BuildError("Signing damaged the modules inside the executable.")
    for path in _binaries(bundle):
        _check_libraries(path, bundle / "Contents/Frameworks")
        check_signature(path)


def check_signature(path: Path) -> None:
    problems = [problem["description"] for problem in apple_platform.verify_macho(path)]
    # An ad-hoc signature has no certificate (CMS) part, which the verifier also counts as a problem.
    if broken := [problem for problem in problems if not problem.startswith("CMS error")]:
        raise BuildError(f"{path.name} has an invalid signature: {broken[0]}")


def _binaries(bundle: Path) -> list[Path]:
    return [path for path in bundle.rglob("*") if path.is_file() and is_platform_file(str(path))]


def _check_libraries(path: Path, frameworks: Path) -> None:
    for library in macho.libraries(path):
        from_system = library.startswith(("/usr/lib/", "/System/"))
        if not from_system and not (frameworks / Path(library).name).exists():
            raise BuildError(f"{path.name} needs {library}, which is not in the bundle for this machine.")
