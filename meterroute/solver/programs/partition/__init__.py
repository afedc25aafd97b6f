"""The set partitioning model: a variable for each route, and each task in one chosen route.

It proves plans optimal where routes are short and the capacity binds, which the flow models seldom do.
`tree` solves it by branch and bound. At each `node`, `pricing` generates routes for the linear relaxation
(`master`), and `separation` adds cuts. If the prices then leave few routes that a cheaper plan could have,
`listing` finds them and an integer program settles the node. If not, `branching` splits it.

Every bound is computed from prices, and holds whether or not they are the linear program's best.
"""
