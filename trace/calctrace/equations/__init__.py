"""A formula, written once: its tree, its value, its units and its source."""
