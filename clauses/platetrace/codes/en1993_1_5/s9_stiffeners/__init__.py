"""Section 9: stiffeners and detailing.

9.1(2)                       transverse_section
9.1(2), Figures 9.1 and 5.3  participating_plate
9.2.1(1) to (7)              transverse_rigidity
9.2.1(8), (9) and 9.2.2(1)   torsional_buckling
9.2.3 and 9.2.4              details
9.3.1 and 9.3.3              transverse_shear
9.4                          bearing_stiffener
"""
