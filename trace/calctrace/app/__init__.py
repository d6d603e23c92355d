"""The way in through a browser: a local server, its workers, and the page in `static`."""
