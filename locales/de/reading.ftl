### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = Halbrundrille mit Unterschnitt
groove_shape-v_undercut = Keilrille mit Unterschnitt
declaration-signature = Unterschrift des Planers
