"""Adds today's public surface to released.json. It never changes or removes an entry.

Run as `python -m tests.contract.freeze`.
"""

import hashlib
import inspect
import json
import re
from pathlib import Path

import calc
import calc.core
from calc.core import Choice, Table
from calc.core.text import plain
from calc.frontends.json_report import localised
from site_scripts.pages.api import physics_modules, public_members
from site_scripts.paths import DOCS

RELEASED = Path(__file__).with_name("released.json")


def digest(data):
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:12]


def described_field(field):
    default = localised(field.default, "en")
    if isinstance(field, Table):
        # Links leave an unchanged table out, so its content is part of the contract.
        default = digest(default)
    return f"{field.kind} [{plain(field.unit, 'en')}] = {default}"


def field_entries(prefix, fields):
    for key, field in fields.items():
        yield f"{prefix} {key}", described_field(field)
        if isinstance(field, Choice):
            yield f"{prefix} {key} options", list(field.options)
        if isinstance(field, Table):
            yield from field_entries(f"{prefix} {key} column", field.row.columns)


def calculator_entries(calculator):
    yield from field_entries(f"{calculator.id} input", calculator.inputs.fields)
    for key, output in calculator.results.declared.items():
        yield f"{calculator.id} result {key}", f"[{plain(output.unit, 'en')}]"
    yield f"{calculator.id} examples", [example.id for example in calculator.examples]
    for example in calculator.examples[1:]:
        # A link that starts from an example leaves that example's inputs out.
        yield f"{calculator.id} example {example.id}", digest(localised(dict(example.inputs), "en"))
    page = (DOCS / "en" / "methods" / f"{calculator.id}.md").read_text("utf-8")
    anchors = [name for names in re.findall(r"^::: equations \S+ (.*)", page, re.M) for name in names.split()]
    yield f"{calculator.id} equation anchors", anchors + re.findall(r"^::: formula (\S+)", page, re.M)


def parameters(member):
    """Names in order; "?" marks a parameter that has a default."""
    found = inspect.signature(member).parameters.values()
    return " ".join(item.name + "?" * (item.default is not item.empty) for item in found)


def surface():
    """Every promise by name. A list may grow; a signature may gain optional parameters; the rest is fixed."""
    entries = {"calculators": calc.calculator_ids()}
    entries["pages"] = sorted(
        path.relative_to(DOCS / "en").as_posix() for path in (DOCS / "en").rglob("*.md")
    )
    for name in calc.calculator_ids():
        entries |= calculator_entries(calc.load(name))
    for module in (calc, calc.core):
        entries[f"names {module.__name__}"] = list(module.__all__)
    for function in (calc.run, calc.load, calc.core.Calculator.run):
        entries[f"function {function.__module__}.{function.__qualname__}"] = parameters(function)
    for module in physics_modules():
        entries |= {
            f"function {module.__name__}.{name}": parameters(item) for name, item in public_members(module)
        }
    return entries


def keeps(name, released, current):
    if current is None:
        return False
    if isinstance(released, list):
        return set(released) <= set(current)
    if not name.startswith("function "):
        return released == current
    old, new = released.split(), current.split()
    is_kept = len(new) >= len(old) and all(
        now in (then, f"{then}?") for then, now in zip(old, new, strict=False)
    )
    return is_kept and all(added.endswith("?") for added in new[len(old) :])


if __name__ == "__main__":
    frozen = json.loads(RELEASED.read_text("utf-8")) if RELEASED.exists() else {}
    for entry, value in surface().items():
        if entry not in frozen or keeps(entry, frozen[entry], value):
            frozen[entry] = value
    lines = [
        f"{json.dumps(entry)}: {json.dumps(frozen[entry], ensure_ascii=False)}" for entry in sorted(frozen)
    ]
    RELEASED.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
