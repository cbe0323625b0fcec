"""`report.html`: one file that needs no other."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from psalm_gate.records import Evidence
from psalm_gate.report import explanation, glossary
from psalm_gate.report.escaping import as_html


def render_page(evidence: Evidence) -> str:
    templates = Environment(
        loader=PackageLoader("psalm_gate.report"), autoescape=True, finalize=as_html, undefined=StrictUndefined
    )
    page = templates.get_template("report.html")
    return page.render(evidence=evidence, report=evidence.report, explanation=explanation, glossary=glossary)
