"""What a macOS build needs beyond freezing: a named bundle, and signatures that are valid again."""

import plistlib
from pathlib import Path

import apple_platform
from macholib.mach_o import CPU_TYPE_NAMES
from macholib.MachO import MachO
from macholib.util import is_platform_file

from game import __version__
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
    bundle = target.folder / "Elsewall.app"
    (target.folder / target.executable).chmod(0o755)
    try:
        apple_platform.sign(bundle)
    except apple_platform.ApplePlatformError as error:
        raise BuildError(f"Ad-hoc signing failed: {error}") from None
    for path in bundle.rglob("*"):
        if path.is_file() and is_platform_file(str(path)):
            _check(path, target, bundle / "Contents/Frameworks")


def _check(path: Path, target: Target, frameworks: Path) -> None:
    headers = {CPU_TYPE_NAMES[part.header.cputype].lower(): part for part in MachO(str(path)).headers}
    if target.machine not in headers:
        raise BuildError(f"{path.name} is built for {', '.join(headers)}, not {target.machine}.")
    for _, _, library in headers[target.machine].walkRelocatables():
        if (
            not library.startswith(("/usr/lib/", "/System/"))
            and not (frameworks / Path(library).name).exists()
        ):
            raise BuildError(f"{path.name} needs {library}, which is not in the bundle.")
    # An ad-hoc signature has no certificate, which the verifier also counts as a problem.
    problems = [str(problem) for problem in apple_platform.verify_macho(path)]
    if broken := [problem for problem in problems if "cryptographic signature" not in problem.lower()]:
        raise BuildError(f"{path.name} has an invalid signature: {broken[0]}")
