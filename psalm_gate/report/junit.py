"""`junit.xml`: one case for each rule and metric. It is red exactly when the model is refused."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from psalm_gate.decision.results import worst
from psalm_gate.records import Json
from psalm_gate.report.escaping import one_line
from psalm_gate.report.explanation import counted_results, decides, subject
from psalm_gate.report.glossary import group

_REFUSALS = {"fail": "failure", "block": "failure", "inconclusive": "failure", "error": "error"}


class _Case(NamedTuple):
    rule: str
    name: str
    outcome: str | None
    """The element that JUnit has for it; None for a pass."""
    status: str
    message: str
    details: Sequence[str] = ()


def render_junit(report: Json) -> str:
    cases = [case for rule in report["rules"] for case in _cases(rule)]
    verdict = report["verdict"]
    if verdict != "pass" and not any(case.outcome in ("failure", "error") for case in cases):
        cases.append(_Case("check", "verdict", _REFUSALS[verdict], verdict, report["reason"]))
    outcomes = [case.outcome for case in cases]
    totals = {"tests": len(cases), "failures": outcomes.count("failure"), "errors": outcomes.count("error")}
    counts = {name: str(count) for name, count in totals.items()}
    root = Element("testsuites", counts, name="psalm-gate")
    suite = SubElement(root, "testsuite", counts, name=one_line(subject(report)))
    suite.set("skipped", str(outcomes.count("skipped")))
    SubElement(SubElement(suite, "properties"), "property", name="verdict", value=verdict)
    suite.extend([_element(case) for case in cases])
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'


def _cases(rule: Json) -> Iterator[_Case]:
    if not rule["metrics"]:
        yield _Case(rule["name"], rule["name"], "skipped", rule["status"], rule["reason"])
    for metric in dict.fromkeys(result["metric"] for result in rule["metrics"]):
        results = [result for result in rule["metrics"] if result["metric"] == metric]
        counted = [result for result in counted_results(rule) if result["metric"] == metric]
        found = _worst(results)
        # No waiver covers an error.
        cause = found if found["status"] == "error" or not counted else _worst(counted)
        outcome: str | None = "skipped"
        if found["status"] == "pass" and (cause["status"] == "pass" or not decides(rule)):
            outcome, why = None, ""
        elif found["use"] != "deciding" or not decides(rule):
            why = "" if found["status"] == "absent" else "does not decide: "
        elif cause["status"] == "error" or (counted and cause["status"] != "pass"):
            outcome, why = _REFUSALS[cause["status"]], ""
        else:
            cause, why = found, "waived: "
        yield _Case(rule["name"], metric, outcome, cause["status"], why + _line(cause), [*map(_line, results)])


def _worst(results: Sequence[Json]) -> Json:
    status = worst(result["status"] for result in results)
    return next(result for result in results if result["status"] == status)


def _line(result: Json) -> str:
    return f"{group(result)}: {result['reason']}" if group(result) else str(result["reason"])


def _element(case: _Case) -> Element:
    element = Element("testcase", classname=one_line(case.rule), name=one_line(case.name))
    if case.outcome:
        kind = {} if case.outcome == "skipped" else {"type": case.status}
        SubElement(element, case.outcome, kind, message=one_line(case.message))
    if case.details:
        SubElement(element, "system-out").text = "\n".join(map(one_line, case.details))
    return element
