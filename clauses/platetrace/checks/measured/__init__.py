"""The checks to Obmannschreiben 2023-19."""
