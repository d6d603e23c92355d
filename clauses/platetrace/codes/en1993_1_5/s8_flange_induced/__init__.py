"""Section 8: flange-induced buckling.

8  flange_induced
"""
