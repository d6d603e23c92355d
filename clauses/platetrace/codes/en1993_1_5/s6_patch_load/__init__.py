"""Section 6: transverse loads.

6.2, 6.4 and 6.6  patch_load
6.3 and 6.5       patch_length
6.4(2), Note      patch_stiffened
"""
