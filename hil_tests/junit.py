"""A verdict as JUnit XML, with one test case for each check."""

import json
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from windmpc.hil_tests.verdict import Verdict


def junit_xml(verdict: Verdict) -> str:
    """The whole document."""
    record, checks = verdict.record, verdict.checks
    counts = {
        "tests": str(len(checks)),
        "failures": str(sum(bool(check.failure) for check in checks)),
        "errors": "0",
        "time": f"{verdict.seconds:.3f}",
    }
    root = Element("testsuites", counts)
    suite = SubElement(root, "testsuite", counts, name=_legal(f"{record.farm} on {record.target}"))
    suite.set("skipped", str(sum(check.skipped for check in checks)))
    properties = SubElement(suite, "properties")
    for name, value in verdict.summary().items():
        text = value if isinstance(value, str) else json.dumps(value)
        SubElement(properties, "property", name=name, value=_legal(text))
    for check in checks:
        case = SubElement(suite, "testcase", classname="windmpc.verify", name=check.name)
        if check.failure:
            SubElement(case, "failure", message=_legal(check.failure))
        elif check.skipped:
            SubElement(case, "skipped", message="no step was run")
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _legal(text: str) -> str:
    """XML has no way to write most control characters."""
    return "".join(c if c.isprintable() else " " for c in text)
