"""What a user does on the app's page."""

import base64
import json
import tomllib

import pytest

import platetrace

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=60_000)
DROP = """([files, selector]) => {
    const dataTransfer = new DataTransfer();
    const bytes = (content) => Uint8Array.from(atob(content), (each) => each.charCodeAt(0));
    for (const [name, content] of files) dataTransfer.items.add(new File([bytes(content)], name));
    const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
    document.querySelector(selector).dispatchEvent(event);
}"""


def box(page, *path):
    return page.locator(f"[id='{json.dumps(path, separators=(',', ':'), ensure_ascii=False)}']")


def field(page, *path):
    return box(page, "input", *path)


def current(page):
    page.wait_for_selector("[data-state=current]")
    return page.locator(".verdict-bar")


def opened(page, server, name):
    page.goto(server.address)
    page.click(f"[data-example='{name}'] .open")
    return current(page)


def drop(page, *paths):
    page.wait_for_selector("main")
    files = [[each.name, base64.b64encode(each.read_bytes()).decode()] for each in paths]
    page.evaluate(DROP, [files, "main"])


def downloaded(page, folder, *clicks):
    with page.expect_download() as coming:
        for each in clicks:
            page.click(each)
    coming.value.save_as(path := folder / coming.value.suggested_filename)
    return path


def record(page, folder):
    path = downloaded(page, folder, ".head .menu summary", ".head .menu button:text-is('JSON')")
    return json.loads(path.read_text("utf-8"))


def utilisation(path, **changes):
    case = tomllib.loads(path.read_text("utf-8"))
    return f"{platetrace.run(case | {'input': case['input'] | changes}).utilisation:#.4g}"
