"""Value to text: LaTeX, MathML, SVG, TikZ, data formats and Markdown."""
