"""Annex C: finite elements.

C.5               imperfections
C.6, C.8 and C.9  finite_elements
"""
