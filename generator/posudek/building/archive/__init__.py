"""Fingerprints, archives, and the comparison of two states of a case."""
