"""Starts the command. It lies outside the package so that it can report a failed import."""

import gc
import os
import sys
import traceback


def main() -> None:
    # What is imported lives to the end, so there is no garbage to search for.
    gc.disable()
    # numpy's idle threads would spin for a tenth of a second. This is a power of two, in cycles.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "20")
    try:
        from platetrace.__main__ import main as run
    except KeyboardInterrupt:
        sys.exit(130)
    except Exception as error:
        try:
            if "--traceback" in sys.argv:
                traceback.print_exc()
            print(
                f"Error: platetrace cannot start ({type(error).__name__}: {error}). Check its "
                "installation; --traceback shows where it stopped.",
                file=sys.stderr,
            )
        finally:
            # Python's own status, 1, would say that a verification fails.
            sys.exit(2)
    run()
