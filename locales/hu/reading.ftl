### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = alámetszett félkör alakú
groove_shape-v_undercut = alámetszett ékhorony
declaration-signature = A tervező aláírása
