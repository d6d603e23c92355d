"""4.3(4) for the upright axis: the section that is effective under M_z,Ed alone."""
