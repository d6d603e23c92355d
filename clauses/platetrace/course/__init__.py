"""The course: its lessons, its exercises, and what their notebooks import."""
