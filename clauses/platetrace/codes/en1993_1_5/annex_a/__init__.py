"""Annex A: critical stresses of stiffened plates.

A.1                       orthotropic_plate
A.1(2)                    critical_stress
A.1, A.3, for the solver  ribs
A.2                       elastic_foundation
A.3                       shear_factor
"""
