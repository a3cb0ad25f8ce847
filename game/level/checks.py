"""`elsewall check`: everything that is wrong with a level file."""

from pathlib import Path

from game.level.load import UnplayableLevel, load_level
from game.level.spec import Finding


def check_level(path: Path) -> list[Finding]:
    """Errors come first. A file that cannot be loaded gives one error, and raises nothing."""
    try:
        findings = load_level(path).findings
    except UnplayableLevel as refusal:
        return [refusal.finding]
    return sorted(findings, key=lambda finding: finding.severity != "error")
