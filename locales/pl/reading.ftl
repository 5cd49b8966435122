### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = półokrągły podcięty
groove_shape-v_undercut = klinowy podcięty
declaration-signature = Podpis projektanta
