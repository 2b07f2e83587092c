"""Sheet files for tests, and the steps on the sheet's page that several browser tests share."""

import json
from pathlib import Path

FIXTURE = Path(__file__).parents[1] / "fixtures" / "sheet-format-1.json"
FIXTURE_NAMES = ["Nutzlast Büro", "Unterzug Achse B", "Regeldecke", "Stütze B/2", "Schnee", ""]
MARKUP = '</style></title><img src=x onerror="alert(1)"> q_k {x} &amp;'


def beam(**entries):
    """α_A = 0.5 + 10/40 = 0.75, so q_red = 0.75 · 2.0 = 1.5."""
    inputs = {"category": "B1", "area": "40"}
    results = {"q_k": 2.0, "alpha_A": 0.75, "alpha_n": 1.0, "alpha": 0.75, "q_red": 1.5}
    item = {"kind": "calculation", "calculator": "reduction", "inputs": inputs, "results": results}
    return item | entries


def office_row(**entries):
    return {"kind": "row", "row": "de-6-1de-b1", "results": {"q_k": 2.0, "Q_k": 2.0}} | entries


def link(source, result):
    return {"from": source, "result": result}


def slab(thickness="20", **entries):
    """Reinforced concrete weighs 25 kN/m³, so 20 cm give g_k = 5 kN/m²."""
    inputs = {"layers.1.material": "en-a-1-normalbeton+a", "layers.1.thickness": thickness}
    item = {"kind": "calculation", "id": "slab", "calculator": "build-up", "inputs": inputs}
    return item | entries


def column(inputs=None, **entries):
    """It carries 30 m² of the slab."""
    storey = {"area": "30", "self_weight": link("slab", "g_k"), "category": "B1"}
    inputs = {f"storeys.1.{name}": value for name, value in storey.items()} | (inputs or {})
    item = {"kind": "calculation", "id": "column", "calculator": "take-down", "inputs": inputs}
    return item | entries


def sheet_file(*items, **entries):
    sheet = {"format": 1, "kind": "lastannahmen-sheet", "items": list(items)} | entries
    return json.dumps(sheet).encode()


def ready(page):
    page.wait_for_selector('[data-sheet][data-state="ready"]')


def go_to_sheet(page, base_url):
    page.goto(f"{base_url}en/sheet.html")
    ready(page)


def choose_file(page, content):
    file = {"name": "loads.json", "mimeType": "application/json", "buffer": content}
    page.locator('[data-sheet] input[type="file"]').set_input_files(file)


def open_sheet(page, base_url, content):
    go_to_sheet(page, base_url)
    choose_file(page, content)
    page.wait_for_selector(".la-toast")
    ready(page)


def names(page):
    ready(page)
    return page.locator('.la-item [name="name"]').evaluate_all("all => all.map(f => f.value)")


def saved_items(page, button):
    """Without the ids, which are random."""
    items = downloaded(page, button)["items"]
    return [{key: value for key, value in item.items() if key != "id"} for item in items]


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return json.loads(Path(download.value.path()).read_bytes())


def add_row(page, row="de-6-1de-b1"):
    page.locator(f"#{row}").get_by_role("button", name="Add to sheet").click()
