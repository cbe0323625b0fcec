"""The evidence files that people and CI systems read."""

from psalm_gate.records import Evidence
from psalm_gate.report.junit import render_junit
from psalm_gate.report.page import render_page
from psalm_gate.report.summary import render_summary

PAGE, SUMMARY, JUNIT = "report.html", "summary.md", "junit.xml"


def render_documents(evidence: Evidence) -> dict[str, str]:
    """Each file's name and text. The page shows whatever texts the evidence holds, so withhold them first."""
    return {PAGE: render_page(evidence), SUMMARY: render_summary(evidence), JUNIT: render_junit(evidence.report)}
