"""Obmannschreiben 2023-19 of the German transport ministry: old bridges with measured buckles."""
