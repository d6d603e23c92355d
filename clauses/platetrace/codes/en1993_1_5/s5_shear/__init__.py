"""Section 5: shear.

5.1 to 5.3          shear_web
5.2, 5.5 and 9.3.5  shear_resistance
5.4                 shear_flanges
"""
