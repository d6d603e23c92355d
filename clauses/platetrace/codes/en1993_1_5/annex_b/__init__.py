"""Annex B: members of varying section.

B.1(3)  general_curve
"""
