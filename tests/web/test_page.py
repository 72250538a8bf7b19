"""The page in headless Chromium, against servers on loopback. Every test also watches the console and the network.

The key's figures are closed forms: its least length is 1.25 times the shaft's diameter.
"""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

from checker.reading import schemas
from tests.support import ROOT

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = [f"--disable-{what}" for what in ("background-networking", "component-update", "sync", "quic", "gpu")]
PATIENCE = 30_000  # ms
TOKEN = "a-token-for-tests"
KEY = """\
# Drawing 12
components:
  - id: k1
    type: key
    shaft_diameter: 40 mm
    width: 12 mm
    height: 8 mm
    length: 45 mm  # from the old drawing
    torque: 555 N*m
    material: AISI 1018 CD
"""

expect.set_options(timeout=PATIENCE)


@contextmanager
def serving(*options):
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--workers", "2", *map(str, options)]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.terminate()


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        leave = pytest.fail if os.environ.get("MECHCHECK_REQUIRE_BROWSER") else pytest.skip
        leave("chromium is not on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture(scope="module")
def url(browser):
    with serving() as address:
        yield address


@contextmanager
def visiting(browser, url):
    """A test that provokes an error status lists it in `page.statuses`, since Chromium logs each one."""
    with browser.new_context(viewport={"width": 1280, "height": 800}) as context:
        page, complaints, requests = context.new_page(), [], []
        page.statuses = ()
        page.set_default_timeout(PATIENCE)
        page.on("console", lambda message: message.type in ("error", "warning") and complaints.append(message.text))
        page.on("pageerror", lambda error: complaints.append(error.stack))
        page.on("request", lambda request: requests.append(request.url))
        page.add_init_script("addEventListener('securitypolicyviolation', e => console.error(e.violatedDirective))")
        policy = page.goto(url).headers["content-security-policy"]
        yield page
        assert "default-src 'none'" in policy
        assert "unsafe" not in policy
        assert page.locator("[style]").count() == 0
        assert [text for text in complaints if not any(f"status of {code}" in text for code in page.statuses)] == []
        assert [address for address in requests if not address.removeprefix("blob:").startswith(f"{url}/")] == []


@pytest.fixture
def page(browser, url):
    with visiting(browser, url) as page:
        expect(page.locator(".examples .card").first).to_be_visible()
        yield page


def verdict_is(page, word):
    expect(page.locator("#verdict > strong")).to_contain_text(word)


def choose(page, text, verdict="FAIL", name="key.yaml"):
    page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": text.encode()})
    verdict_is(page, verdict)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def field(scope, label):
    return scope.get_by_label(label, exact=True)


def group(page, name):
    return page.get_by_role("group", name=name, exact=True)


def finding(page, rule):
    return page.locator(f"[data-rule='{rule}']")


def text_of(page):
    expect(page.locator("#verdict")).not_to_contain_class("checking")
    return page.locator("#text").input_value()


def download(page, name):
    with page.expect_download() as started:
        button(page, name).click()
    return started.value


def test_failing_example_is_fixed_and_its_pdf_downloaded(page):
    original = (ROOT / "examples/compressor.yaml").read_text(encoding="utf-8")  # its first line names the remedies
    page.get_by_role("button", name="Workshop air compressor").click()
    verdict_is(page, "FAIL")
    finding(page, "key.min-length").get_by_role("button", name="Apply fix").click()
    expect(page.locator("#verdict")).to_contain_text("1 required check is not met")
    expect(field(page, "Length").first).to_have_value("50 mm")
    button(page, "Fix all").click()
    verdict_is(page, "PASS")

    report = download(page, "Download PDF")
    assert report.suggested_filename == "compressor.pdf"
    assert "Every required check holds" in PdfReader(report.path()).pages[0].extract_text()
    mended = original.replace("length: 40 mm", "length: 50 mm", 1).replace("count: 6", "count: 8")
    assert download(page, "Download design").path().read_text(encoding="utf-8") == mended

    page.get_by_role("tab", name="Diagrams").click()
    expect(page.locator("#diagrams svg").first).to_be_visible()
    page.locator("#undo").click()
    page.locator("#undo").click()
    verdict_is(page, "FAIL")
    assert text_of(page) == original


def test_design_is_built_in_the_form(page):
    page.get_by_role("button", name="Fill in a form").click()
    verdict_is(page, "INCOMPLETE")
    button(page, "Add").click()
    verdict_is(page, "PASS")
    field(page, "Length").first.fill("45")  # it takes the unit that is shown
    expect(finding(page, "key.min-length")).to_contain_text("−10 %")
    field(page, "Torque: how it is given").select_option("Min and max")
    field(page, "Min").fill("100")
    field(page, "Material: how it is given").first.select_option("By properties")
    field(page, "Yield strength").fill("400")
    field(page, "Shaft material").select_option("C45 N")
    button(page, "Remove Hub").click()
    page.get_by_text("More fields").last.click()
    field(page, "Keyseat").select_option("sled-runner")
    page.get_by_text("Design settings").click()
    field(page, "Method").select_option("classic")
    starter = {name: item for name, item in schemas.schema("key")["examples"][0].items() if name != "hub"}
    key = starter | {"length": "45 mm", "torque": {"min": "100 N*m", "max": "555 N*m"}, "keyseat": "sled-runner"}
    key |= {"material": {"base": "AISI 1018 CD", "yield_strength": "400 MPa"}, "shaft_material": "C45 N"}
    assert yaml.safe_load(text_of(page)) == {"name": "New design", "method": "classic", "components": [key]}
    button(page, "Remove this component").click()
    assert yaml.safe_load(text_of(page))["components"] == []


def test_lists_and_load_cases_are_added_and_removed(page):
    choose(page, KEY)
    page.get_by_text("Design settings").click()
    page.get_by_text("More fields").first.click()
    page.get_by_text("Load cases", exact=True).click()
    for number, name in enumerate(["idle", "running"], 1):
        button(page, "Add to Load cases").click()
        field(group(page, f"Load case {number}"), "Name").fill(name)
    button(page, "Remove Load case 1").click()
    page.get_by_text("Changes", exact=True).click()
    button(page, "Add to Changes").click()
    field(group(page, "k1"), "Torque").fill("600")
    assert text_of(page) == KEY + "load_cases:\n  - {name: running, changes: {k1: {torque: 600 N*m}}}\n"


def test_form_and_text_stay_in_step_and_errors_stand_by_their_field(page):
    choose(page, KEY)
    length = field(page, "Length")
    length.fill("")
    verdict_is(page, "NOT CHECKED")
    length.fill("56 mm")
    verdict_is(page, "PASS")
    assert text_of(page) == KEY.replace("45 mm", "56 mm")
    length.fill("56 kg")
    verdict_is(page, "NOT CHECKED")
    expect(length).to_have_attribute("aria-invalid", "true")
    expect(length).to_have_accessible_description(re.compile("kg"))
    expect(page.locator(".status.pass")).to_have_count(0)

    page.get_by_role("tab", name="Text").click()
    page.locator("#text").fill("components: [")
    page.get_by_role("tab", name="Form").click()
    button(page, "Mend it in the Text tab").click()
    page.locator("#text").fill(KEY.replace("45 mm", "63 mm"))
    page.get_by_role("tab", name="Form").click()
    expect(length).to_have_value("63 mm")
    length.fill("")
    length.blur()
    verdict_is(page, "INCOMPLETE")
    assert "length" not in text_of(page)


def test_late_or_failed_answer_never_shows_a_pass(page):
    choose(page, KEY)
    held = []
    page.route("**/page/state?*", lambda route: held.append(route))

    def next_held():
        while not held:
            page.wait_for_timeout(20)
        return held.pop()

    with page.expect_request("**/page/state?*"):
        field(page, "Length").fill("56 mm")
    passing = next_held()
    field(page, "Length").fill("40 mm")
    with page.expect_request("**/page/state?*"):
        passing.continue_()
    verdict_is(page, "Checking")
    next_held().continue_()
    expect(finding(page, "key.min-length")).to_contain_text("−20 %")
    page.unroute("**/page/state?*")

    field(page, "Length").fill("56 mm")
    verdict_is(page, "PASS")
    page.statuses = (503,)
    busy = {"errors": [{"message": "the server is busy", "remedy": "Wait."}]}
    page.route("**/page/state?*", lambda route: route.fulfill(status=503, json=busy))
    field(page, "Length").fill("30 mm")
    expect(page.locator("#verdict")).to_contain_text("The server is busy")
    expect(page.locator(".status.pass")).to_have_count(0)
    page.unroute("**/page/state?*")
    button(page, "Try again").click()
    expect(finding(page, "key.min-length")).to_contain_text("−40 %")


def test_dropped_file_is_decoded_by_the_server(page):
    content = list(KEY.replace("k1", "шпонка").replace("\n", "\r\n").encode("cp1251"))
    script = (
        "bytes => { const d = new DataTransfer(); d.items.add(new File([new Uint8Array(bytes)], 'a.yml')); return d }"
    )
    page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(script, content)})
    expect(field(page, "Name (id)")).to_have_value("шпонка")
    expect(page.locator("#notice")).to_contain_text("cp1251")


def test_finding_leads_to_its_input_and_shows_the_working(page):
    choose(page, KEY)
    page.locator("summary", has_text="k1").click()  # folded away
    head = finding(page, "key.min-length").locator(".finding-head")
    head.click()
    expect(field(page, "Length")).to_be_focused()
    expect(finding(page, "key.min-length").locator(".working")).to_contain_text("27.75 kN")  # 555 N·m over 20 mm
    head.click()
    page.get_by_role("tab", name="Text").click()
    head.click()
    expect(page.locator("#text")).to_be_focused()
    assert page.locator("#text").evaluate("t => t.value.slice(t.selectionStart, t.selectionEnd)") == "45 mm"


def test_reload_keeps_an_edit_that_was_not_yet_sent(page):
    choose(page, KEY)
    field(page, "Length").fill("56 mm")
    page.reload()
    verdict_is(page, "PASS")
    expect(field(page, "Length")).to_have_value("56 mm")
    assert text_of(page) == KEY.replace("45 mm", "56 mm")


def test_keyboard_alone(page):
    def tab_to(target, key="Tab"):
        for _ in range(40):
            page.keyboard.press(key)
            if target.evaluate("element => element === document.activeElement"):
                return expect(target).to_have_css("outline-style", "solid")
        pytest.fail(f"{target} cannot be reached")

    tab_to(page.get_by_role("button", name="Fill in a form"))
    page.keyboard.press("Enter")
    verdict_is(page, "INCOMPLETE")
    tab_to(button(page, "Add"))
    page.keyboard.press("Enter")
    tab_to(field(page, "Length").first)
    page.keyboard.type("45")
    expect(page.get_by_role("status")).to_contain_text("FAIL. 1 required check is not met")
    head = finding(page, "key.min-length").locator(".finding-head")
    tab_to(head)
    page.keyboard.press("Enter")
    expect(field(page, "Length").first).to_be_focused()
    page.keyboard.press("Escape")
    expect(head).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("PASS")
    expect(page.locator("#notice").get_by_role("button", name="Undo")).to_be_focused()
    page.get_by_role("tab", name="Form").press("ArrowRight")
    expect(page.locator("#text")).to_be_visible()


def test_narrow_screen(page):
    def fits():
        return page.evaluate("document.documentElement.scrollWidth") <= 360

    page.set_viewport_size({"width": 360, "height": 640})
    assert fits()
    choose(page, KEY.replace("k1", "k" * 70), name="n" * 70 + ".yaml")
    expect(page.locator("#jump")).to_contain_text("FAIL")
    page.locator("#jump").click()
    expect(button(page, "Fix all")).to_be_in_viewport()
    finding(page, "key.min-length").locator(".finding-head").click()
    expect(field(page, "Length")).to_be_in_viewport()
    assert fits()


def test_markup_in_names_stays_text(page):
    bait = "<img src=x onerror=alert(1)><b id=bait>"
    design = yaml.safe_load(KEY) | {"name": bait, "load_cases": [{"name": bait}]}
    design["materials"] = {bait: {"yield_strength": "370 MPa"}}
    design["components"][0] |= {"id": bait, "description": bait, "material": bait}
    choose(page, yaml.safe_dump(design), name=f"{bait}.yaml")
    finding(page, "key.min-length").locator(".finding-head").click()
    page.get_by_role("tab", name="Diagrams").click()
    for place in ("#form", "#findings .chapter", "#diagrams", "#file-name"):
        expect(page.locator(place)).to_contain_text(bait)
    expect(page.locator("#bait, main img")).to_have_count(0)
    field(page, "Length").fill(f"4 {bait}")
    expect(page.locator(".note.invalid").first).to_contain_text("<img")
    expect(page.locator("#bait, main img")).to_have_count(0)


# In the page, one type at a time, since a round trip for each fold would take minutes.
TRY_TYPE = """async (type) => {
  const select = document.getElementById("new-type");
  select.value = type;
  select.dispatchEvent(new Event("change"));
  document.getElementById("add-component").click();
  const card = document.querySelector("#form h3 + .component");
  for (let folds; (folds = [...card.querySelectorAll("details:not([open])")]).length; ) {
    await Promise.all(folds.map((fold) => new Promise((done) => {
      fold.addEventListener("toggle", done);
      fold.open = true;
    })));
  }
  const controls = [...card.querySelectorAll("input, select, textarea")];
  const unlabelled = controls.filter((x) => !x.labels.length && !x.ariaLabel).map((x) => x.id);
  const fields = [...card.querySelectorAll(".notes")].map((x) => JSON.parse(decodeURIComponent(x.id.slice(6)))[2]);
  document.getElementById("undo").click();
  return { unlabelled, fields };
}"""


def test_form_of_every_type_has_every_field(page):
    page.get_by_role("button", name="Fill in a form").click()
    verdict_is(page, "INCOMPLETE")
    for name in schemas.component_types():
        shown = page.evaluate(TRY_TYPE, name)
        assert shown["unlabelled"] == []
        assert set(shown["fields"]) - {None} == set(schemas.schema(name)["properties"]) - {"type"}


def test_token_student_and_marks(browser):
    """The rubric gives 4 for length, 6 for strength and 2 for working; this key is short and shows no working."""
    folder = ROOT / "examples/grading"
    options = ["--token", TOKEN, "--rubric", folder / "rubric.yaml", "--roster", folder / "roster.csv"]
    with serving(*options) as url, visiting(browser, url) as page:
        page.statuses = (401,)
        field(page, "Token").fill("wrong")
        page.keyboard.press("Enter")
        expect(page.get_by_role("alert")).to_contain_text("not accepted")
        field(page, "Token").fill(TOKEN)
        page.keyboard.press("Enter")
        expect(page.locator("#assignment")).to_contain_text("Key sizing")
        choose(page, KEY.replace("12 mm", "20 mm").replace("8 mm", "20 mm"), "NOT CHECKED")
        field(page, "Your id, login or email").fill("101")
        page.keyboard.press("Enter")
        expect(page.locator("#score")).to_have_text("6 / 12")
        expect(page.get_by_role("row", name="Length")).to_contain_text("0 / 4")
        expect(page.get_by_role("button", name=re.compile("Fix all|Apply fix"))).to_have_count(0)
        finding(page, "key.min-length").locator(".finding-head").click()
        field(page, "Length").fill("50 mm")
        expect(page.locator("#score")).to_have_text("10 / 12")
