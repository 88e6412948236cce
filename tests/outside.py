"""Outside data that the project does not hold. Tests that need a file skip unless HVAC_DATA names its folder."""

import os
from pathlib import Path

import pytest


def outside_file(name):
    path = Path(os.environ.get("HVAC_DATA", "no such folder")) / name
    if not path.exists():
        pytest.skip(f"{name} is not in the folder that HVAC_DATA names")
    return path
