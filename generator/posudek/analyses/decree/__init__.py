"""The tables of decree 441/2013, for the methods that price by it."""
