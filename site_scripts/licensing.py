"""The licence texts of everything that the site distributes."""

import shutil
from importlib.metadata import distribution
from pathlib import Path

from calc.core import T
from calc.core.numbers import Language
from site_scripts.paths import NODE_MODULES

_KEPT = Path(__file__).with_name("licences")
_MATERIAL = distribution("mkdocs-material")


def _of_material(suffix: str) -> Path:
    return next(
        Path(str(file.locate())) for file in _MATERIAL.files or () if file.as_posix().endswith(suffix)
    )


def licence_files() -> dict[str, Path]:
    """Each text by the name it is published under. Packages that bring none have a copy kept here."""
    packages = ["@fontsource-variable/source-sans-3", "@fontsource-variable/source-serif-4"]
    packages += ["@fontsource/stix-two-math", "idb-keyval", "minisearch", "morphdom", "uqr"]
    found = {Path(name).name: next((NODE_MODULES / name).glob("LICEN*")) for name in packages}
    found |= {
        "mkdocs-material": _of_material("licenses/LICENSE"),
        "material-design-icons": _of_material(".icons/material/LICENSE"),
    }
    return dict(sorted((found | {path.stem: path for path in _KEPT.glob("*.txt")}).items()))


def copy_licences(target: Path) -> None:
    target.mkdir(parents=True, exist_ok=True)
    for name, path in licence_files().items():
        shutil.copyfile(path, target / f"{name}.txt")


def licences_html(_: str, language: Language) -> str:
    folder = T("../licences", "../../licences").raw(language)
    links = (f'<a href="{folder}/{name}.txt">{name}</a>' for name in licence_files())
    return f"<p>{', '.join(links)}.</p>"
