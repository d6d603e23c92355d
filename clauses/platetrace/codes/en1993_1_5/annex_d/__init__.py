"""Annex D: corrugated webs.

D.2.1       corrugated_moment
D.2.2       corrugated_shear
Figure D.1  corrugation
"""
