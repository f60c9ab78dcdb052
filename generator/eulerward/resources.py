"""Where the built-in templates and content are: inside an installed wheel, or at the top of a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
_ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parent.parent

TEMPLATES = _ROOT / "templates"
CONTENT = _ROOT / "content"
