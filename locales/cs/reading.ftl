### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = půlkruhová se zářezem
groove_shape-v_undercut = klínová se zářezem
declaration-signature = Podpis projektanta
