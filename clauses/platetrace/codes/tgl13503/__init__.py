"""TGL 13503/01 of 1982: the stability of steel structures in the GDR."""
