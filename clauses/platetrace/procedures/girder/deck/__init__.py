"""Orthotropic decks: flanges with ribs outside their webs."""
