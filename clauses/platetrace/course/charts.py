"""The empty chart that the lessons draw on."""

from typing import Any

import matplotlib.pyplot as plt


def chart(across: str, up: str, ax: Any = None, **settings: Any) -> Any:
    ax = ax or plt.subplots(figsize=(6.8, 3.8), layout="constrained")[1]
    ax.set(xlabel=across, ylabel=up, **settings)
    ax.grid(color="0.9")
    ax.set_axisbelow(True)
    return ax
