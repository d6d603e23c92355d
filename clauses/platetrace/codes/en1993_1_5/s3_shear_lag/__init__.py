"""Section 3: shear lag.

3.1 and 3.2.1        shear_lag
3.2.1(2) and 2.2(3)  effective_length
3.2.2                shear_lag_stress
3.2.3                load_introduction
3.3                  shear_lag_ultimate
"""
