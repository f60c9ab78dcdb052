import sys

import click
from jinja2 import FileSystemLoader

from eulerward.objects.bijection import forest_of
from eulerward.reading.permutation import read_marks, read_permutation
from eulerward.render.forest import forest_json, forest_svg, forest_tikz
from eulerward.render.templating import template_environment
from eulerward.resources import TEMPLATES


# A permutation may begin with "-", an empty word.
@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("permutation")
@click.option("--mark", default="", metavar="NODES", help="The marked nodes, as in 1,2.")
@click.option(
    "--format",
    "format_name",
    type=click.Choice(["svg", "tikz", "json"], case_sensitive=False),
    default="svg",
    show_default=True,
)
def draw(permutation: str, mark: str, format_name: str) -> None:
    """Draw the forest of a Stirling permutation, such as "23332200, 555111, 0444, ∅"."""
    forest = forest_of(read_permutation(permutation), read_marks(mark))
    if format_name == "svg":
        print(forest_svg(template_environment(FileSystemLoader(TEMPLATES)), forest, standalone=True))
    else:
        sys.stdout.write(forest_tikz(forest) if format_name == "tikz" else forest_json(forest))
