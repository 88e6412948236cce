"""Search leads with the right calculator for everyday words, slang and whole questions."""

import pytest
from playwright.sync_api import expect

from calc import calculator_ids, load

QUERIES = {
    "radiator-output": [
        "radiátor",
        "radiátory",
        "stačí radiátory na tepelné čerpadlo",
        "will my radiators work with a heat pump",
        "radiators",
        "litinové radiátory",
        "Are my radiators big enough?",
    ],
    "u-value": [
        "zateplení",
        "kolik izolace potřebuji",
        "how much insulation do I need",
        "zatepleni fasady",
        "tloušťka polystyrenu",
        "wall insulation",
        "U-value",
    ],
    "heat-recovery": ["rekuperace", "rekuperační jednotky", "MVHR", "vyplatí se rekuperace?"],
    "hot-water": ["bojler", "jak velký bojler potřebuji", "hot water cylinder", "TUV"],
    "expansion-vessel": ["expanzka", "expanzni nadoba", "expansion tank size"],
    "safety-valve": ["pojišťovák", "pressure relief valve"],
    "room-heat-loss": ["tepelné ztráty", "tepelná ztráta rodinného domu", "heat loss of my house"],
    "moist-air": ["rosný bod", "dew point", "Mollier diagram", "psychrometric chart"],
    "pipe-network": ["oběhovka", "vyvážení soustavy", "balancing valves", "what pump head do I need"],
    "heat-source": ["jak velký kotel", "what size boiler do I need"],
    "boiler-room": ["kotelna", "combustion air"],
    "annual-energy": ["spotřeba plynu", "gas consumption"],
    "climate": ["denostupně", "degree days"],
    "envelope-label": ["energetický štítek", "PENB", "energy label"],
    "ventilation-rate": ["CO2 ve třídě", "fresh air per person"],
    "source-economics": ["návratnost", "payback time"],
    "intermittent-heating": ["noční útlum", "night setback"],
    "chilled-ceiling": ["stropní chlazení"],
    "duct-pressure-loss": ["vzduchovody", "duct size"],
    "pipe-friction": ["dimenze potrubí"],
    "cattle-barn": ["kravín"],
    "fluid-properties": ["hustota vody"],
}
RESULTS = """async (query) => {
  const input = document.querySelector(".hv-search input"), list = document.querySelector(".hv-search ul");
  input.value = query;
  input.dispatchEvent(new Event("input"));
  await new Promise((resolve) => setTimeout(resolve));
  return [...list.querySelectorAll("a")].map((link) => link.pathname.split("/").at(-2));
}"""


@pytest.mark.parametrize("language", ["", "cs/"], ids=["en", "cs"])
def test_the_right_calculator_comes_first(reader, language):
    page = reader.page
    page.goto(reader.address + language)
    page.get_by_role("searchbox").fill("Mollier")
    expect(page.locator(".hv-search a").first).to_be_visible()
    wanted = {query: [name] for name, queries in QUERIES.items() for query in queries}
    assert len(wanted) >= 60
    assert {query: page.evaluate(RESULTS, query)[:1] for query in wanted} == wanted
    assert page.evaluate(RESULTS, "Colebrook")[0] == "pipe-friction"
    assert "api" not in page.evaluate(RESULTS, "Colebrook")[:2]


@pytest.mark.parametrize("name", calculator_ids())
def test_every_calculator_has_its_own_terms(name):
    assert all(load(name).search_terms)
