### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = semi-circular, undercut
groove_shape-v_undercut = V-groove, undercut
declaration-signature = Signature of the designer
calculations-shortened-case = Governing case: { $case }. The table’s other figures follow from the formulas above.
figure-usual_life = { $trips } trips: the life that the standard assumes
input-rails-profile = Profile
input-suspension-pulleys = Pulleys
input-drive-pipes = Pipes
input-car-doors = Doors
input-doors-sill = Place of the door sill
governor-clamped_force = Rope force behind the clamp
governor-low_clamped_force = The same at low friction
figure-round_undercut = Semicircular groove, undercut
figure-v_undercut = V-groove, undercut
figure-hardened_undercut = V-groove, undercut, hardened
figure-unhardened_undercut = V-groove, undercut, not hardened
