"""Chains of clauses for a structure."""
