"""Section 10: reduced stresses.

(10.1) to (10.6)                   stress_field
the same without σ_z               without_sigma_z
10(3) to 10(6)                     reduced_stress
10(5), Note 2                      fewer_stresses
10(5), with EN 1993-1-1, 6.2.1(5)  corner_yield
10(6)                              short_plate
10(5), with Table 4.2              outstand
10(3), with a load on an edge      edge_loads
4.6(3)                             sections_along
4.6(3), for yield                  end_yield
"""
