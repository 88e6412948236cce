"""Builds the site: two MkDocs runs, the browser code, the Python runtime and the offline list."""

import html
import json
import logging
import re
import shutil
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from mkdocs.commands.build import build as build_with_mkdocs
from mkdocs.config import load_config

from calc.calculators import calculator_ids, load
from calc.core.numbers import Language
from calc.core.text import LANGUAGES
from site_scripts.fonts import copy_fonts
from site_scripts.licensing import copy_licences
from site_scripts.node import run_node
from site_scripts.pages.embed import embed_page
from site_scripts.paths import CACHE, DOCS, ROOT, SITE, fingerprint, source_files
from site_scripts.runtime import write_runtime
from site_scripts.search_index import search_entries, search_terms
from site_scripts.staging import language_root, stage

HERE = Path(__file__).parent
_SOURCES = ["calc", "site_scripts", "mkdocs.yml", "package-lock.json", "requirements.txt"]
_TEX = re.compile(r'(\(?)<span class="arithmatex">\\\((.*?)\\\)</span>([).,;:]*)', re.DOTALL)
# Material's own search and source maps are not used, and its 404 page and sitemap assume a fixed address.
_UNUSED = [
    "assets/javascripts/lunr",
    "assets/javascripts/workers",
    "assets/images",
    "assets/*/*.map",
    "404.html",
]
_UNUSED += ["sitemap.xml*"]


def current_release() -> str:
    """A name that changes whenever anything that goes into the site does."""
    shown = [path for path in DOCS.iterdir() if path.name != "development"]
    return fingerprint(source_files(*shown, *(ROOT / name for name in _SOURCES)))


def build(site: Path = SITE, only: Sequence[str] = ()) -> None:
    """Write the site, unless it is current. With `only`, write just those methods' pages."""
    release = current_release()
    if not only and (site / "assets" / release / "offline.json").exists():
        return
    print("Building the site ...", flush=True)
    ids = only or calculator_ids()
    CACHE.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=CACHE) as scratch_name, ThreadPoolExecutor() as pool:
        scratch = Path(scratch_name)
        draft = scratch / "site"
        runtime = pool.submit(write_runtime, scratch / "python", ids)
        for language in LANGUAGES:
            config = stage(scratch / language, language, ids, release, draft, whole=not only)
            _run_mkdocs(config, strict=not only)
            _remove_unused(draft / language_root(language))
        _typeset_formulas(draft)

        assets = draft / "assets" / release
        copy_licences(draft / "licences")
        copy_fonts(assets / "fonts")
        shutil.copyfile(DOCS / "assets" / "icon.svg", assets / "icon.svg")
        for language in LANGUAGES:
            _write_search_index(draft, language, assets, ids)
        for language in LANGUAGES:
            _write_embed_pages(draft / language_root(language), language, ids, release)
        constants = {"RELEASE": release, "MANIFEST": runtime.result()}
        (scratch / "python").rename(assets / "python")
        run_node(HERE / "bundle.mjs", assets, draft, stdin=json.dumps(constants))
        _write_offline_list(draft, assets)

        shutil.rmtree(site, ignore_errors=True)
        site.parent.mkdir(parents=True, exist_ok=True)
        shutil.move(draft, site)


def _run_mkdocs(config: Path, *, strict: bool) -> None:
    logger = logging.getLogger("mkdocs")
    logger.setLevel(logging.WARNING if strict else logging.ERROR)
    logger.handlers = [logging.StreamHandler()]
    build_with_mkdocs(load_config(str(config), strict=strict))


def _remove_unused(folder: Path) -> None:
    for path in [path for pattern in _UNUSED for path in folder.glob(pattern)]:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()


def _typeset_formulas(site: Path) -> None:
    pages = {path: path.read_text("utf-8") for path in site.rglob("*.html")}
    found = sorted({match[2] for text in pages.values() for match in _TEX.finditer(text)})
    request = json.dumps([html.unescape(tex) for tex in found])
    mathml = dict(zip(found, json.loads(run_node(HERE / "typeset.mjs", stdin=request)), strict=True))

    def typeset(match: re.Match[str]) -> str:
        # Browsers would break the line between a formula and its punctuation.
        return f'<span class="hv-unbroken">{match[1]}{mathml[match[2]]}{match[3]}</span>'

    for path, text in pages.items():
        path.write_text(_TEX.sub(typeset, text), "utf-8")


def _write_search_index(site: Path, language: Language, assets: Path, ids: Sequence[str]) -> None:
    addresses = {_address(path, site): path for path in sorted(site.rglob("index.html"))}
    pages = (
        (address, path.read_text("utf-8"))
        for address, path in addresses.items()
        if address.startswith("cs/") == (language == "cs")
    )
    (assets / f"search-{language}.json").write_text(
        json.dumps(
            {"sections": search_entries(pages), "calculators": search_terms(ids, language)},
            ensure_ascii=False,
        ),
        "utf-8",
    )


def _write_embed_pages(folder: Path, language: Language, ids: Sequence[str], release: str) -> None:
    for name in ids:
        page = folder / "embed" / name / "index.html"
        page.parent.mkdir(parents=True)
        own_page = (folder / "methods" / name / "index.html").read_text("utf-8")
        page.write_text(embed_page(load(name), language, release, own_page), "utf-8")


def _write_offline_list(site: Path, assets: Path) -> None:
    addresses = [_address(path, site) for path in source_files(site) if path.name != "service-worker.js"]
    (assets / "offline.json").write_text(json.dumps(addresses), "utf-8")


def _address(path: Path, site: Path) -> str:
    return path.relative_to(site).as_posix().removesuffix("index.html")
