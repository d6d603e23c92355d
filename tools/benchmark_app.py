"""Measures in Chromium how soon the app follows an edit of the box girder.

uv run python tools/benchmark_app.py
"""

import shutil
import statistics
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

CASE = Path(__file__).parents[1] / "examples/box-girder.toml"
BOX, EDITS, BETWEEN_EDITS = '["input","t_w"]', 30, 700
PLACES = {"top": 0.0, "middle": 0.5, "end": 1.0}
SCROLL = "(view, share) => view.scrollTo(0, share * view.scrollHeight)"
# Each time runs from the input event to the first task after the frame that shows the change.
EDIT = """async ([id, value]) => {
    const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const after = (selector, hasChanged) => new Promise((done) => {
        const element = document.querySelector(selector);
        const watch = new MutationObserver(async () => {
            if (!hasChanged(element)) return;
            watch.disconnect();
            await painted();
            done(performance.now() - start);
        });
        watch.observe(element, { childList: true, subtree: true, attributeFilter: ["data-state"] });
    });
    const times = [
        after(".cards", () => true),
        after(".sketch", () => true),
        after(".sheet .calctrace", () => true),
        after(".workbench", (element) => element.dataset.state === "current"),
    ];
    const box = document.getElementById(id);
    const start = performance.now();
    box.value = value;
    box.dispatchEvent(new Event("input"));
    return Promise.all(times);
}"""


def measured(address: str, scrolled: float) -> list[list[float]]:
    """With the sheet scrolled by that share of its length."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        # So wide that the form, the drawing and the sheet are all in sight.
        page = browser.new_page(viewport={"width": 1920, "height": 1080})
        page.goto(address)
        page.wait_for_selector("[data-state=current]")
        page.focus(f"[id='{BOX}']")
        for _ in range(5):
            page.wait_for_timeout(BETWEEN_EDITS)
            page.locator(".view.sheet").evaluate(SCROLL, scrolled)
        times = []
        for number in range(EDITS):
            page.wait_for_timeout(BETWEEN_EDITS)
            times.append(page.evaluate(EDIT, [BOX, f"{16.1 + number / 10:.1f}"]))
        return times


def main() -> None:
    command = [sys.executable, "-m", "platetrace", "app", str(CASE), "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            address = server.stdout.readline().strip()
            found = {place: measured(address, share) for place, share in PLACES.items()}
        finally:
            server.terminate()
    names = "Verdict and utilisations", "Drawing", "Sheet in sight", "Whole sheet"
    for place, times in found.items():
        print(f"At the sheet's {place}:")
        for name, own in zip(names, zip(*times, strict=True), strict=True):
            print(f"  {name}: median {statistics.median(own):.0f} ms, slowest {max(own):.0f} ms")


if __name__ == "__main__":
    main()
