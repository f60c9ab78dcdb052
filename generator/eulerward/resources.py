"""Where the built-in templates and content are: inside an installed wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent.parent

TEMPLATES = _ROOT / "templates"
CONTENT = _ROOT / "content"
