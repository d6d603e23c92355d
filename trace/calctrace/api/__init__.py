"""A program as Python sees it, and what tells an editor about its checks."""
