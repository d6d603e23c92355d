"""Annex C and stage 2 of Obmannschreiben 2023-19: the shell model's analyses on a sheet."""
