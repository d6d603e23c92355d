"""Section 4: buckling under direct stress.

4.3(6)                         hybrid
4.4                            effective_width
4.4 and 4.5.4, in their order  single_plate
4.4(4) and Annex E             below_yield
4.4(6), 4.5.1(3), 4.5.4        points
4.5, beyond its range          token_stiffeners
4.5.1 and 4.5.2                effective_area
4.5.1(2)                       stiffener_plates
4.5.1(2) and Figure A.1        subpanel_stresses
4.5.3                          column_like
4.5.4                          interaction
4.6                            resistance
4.6(3)                         varying_moment
A.2.1(2), (3) and Figure A.1   columns
Tables 4.1 and 4.2             buckling_factor
"""
