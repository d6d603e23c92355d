"""Run by an installed program's Python, outside the checkout: its app has all that it needs."""

import re
from pathlib import Path

import platetrace
from served import serving

assert "site-packages" in platetrace.__file__
with serving() as server:
    waiting, seen = [""], set()
    while waiting:
        answer = server.request("GET", name := waiting.pop())
        assert answer.status == 200, name
        named = set(re.findall(r'"(?:\./)?([\w.]+\.(?:js|css|svg))"', answer.read().decode()))
        waiting += named - seen
        seen |= named
    assert {"main.js", "words.de.js", "sheet.css"} < seen
    document = server.ask("example", example="old-web/2-stiffener")["document"]
    document["case"]["title"] = "From the wheel"
    assert server.ask("save", **document)["text"].startswith(document["source"][:40])
    Path("app.pdf").write_bytes(server.download("export", ending=".pdf", **document)[1])
assert platetrace.verify("app.pdf")
