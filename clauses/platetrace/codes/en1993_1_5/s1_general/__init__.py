"""Section 1: general.

1.1  flatness
"""
