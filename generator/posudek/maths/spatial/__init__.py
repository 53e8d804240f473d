"""Kriging of log prices, in a form that prints as a comparison grid."""
