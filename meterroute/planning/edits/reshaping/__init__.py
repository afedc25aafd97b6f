"""Changes to the streets' geometry, and how a district's work follows them.

A *street* here is a whole segment, with its two sides as one. Each change gives new streets and the
*overlaps*: which part of each old street is which part of a new one. `carry.carried` does the rest.
"""
