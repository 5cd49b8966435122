### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = semi-circular, undercut
groove_shape-v_undercut = V-groove, undercut
declaration-signature = Signature of the designer
