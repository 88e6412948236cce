"""Fingerprints of the inputs that exercises draw, for the inputs that a calculator had when they were frozen.

`python -m tests.contract.draws` adds the examples that are new to draws.json and changes no entry.
"""

import hashlib
import json
from pathlib import Path

import calc
from calc.frontends.study.exercise import variant

DRAWS = Path(__file__).with_name("draws.json")
VARIANTS = (1, 2, 3)


def fingerprint(calculator, example, keys):
    def numbers(value):
        if isinstance(value, list):
            return [
                [cell for cell in vars(row).values() if isinstance(cell, float) and cell] for row in value
            ]
        return value

    drawn = []
    for number in VARIANTS:
        try:
            inputs = vars(variant(calculator, example.inputs, "frozen", number).results.inputs)
            drawn.append([numbers(inputs.get(key)) for key in keys])
        except calc.Refusal:
            drawn.append(None)
    return hashlib.sha256(json.dumps(drawn).encode()).hexdigest()[:10]


if __name__ == "__main__":
    frozen = json.loads(DRAWS.read_text("utf-8")) if DRAWS.exists() else {}
    for name in calc.calculator_ids():
        calculator = calc.load(name)
        entry = frozen.setdefault(name, {"keys": " ".join(calculator.inputs.fields), "examples": {}})
        for example in calculator.examples:
            if example.id not in entry["examples"]:
                entry["examples"][example.id] = fingerprint(calculator, example, entry["keys"].split())
    lines = [f"{json.dumps(name)}: {json.dumps(entry)}" for name, entry in frozen.items()]
    DRAWS.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")
