"""Section 7: interaction.

7.1     shear_interaction
7.1(3)  plain_flanges
7.2     patch_interaction
"""
