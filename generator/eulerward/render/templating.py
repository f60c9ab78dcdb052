"""The one Jinja set-up, shared by pages and drawings."""

from jinja2 import BaseLoader, Environment, StrictUndefined, select_autoescape


def template_environment(loader: BaseLoader) -> Environment:
    """Markup is escaped, and a missing variable is an error."""
    return Environment(
        loader=loader,
        autoescape=select_autoescape(["html", "svg", "xml"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
