### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = alámetszett félkör alakú
groove_shape-v_undercut = alámetszett ékhorony
declaration-signature = A tervező aláírása
calculations-shortened-case = Mértékadó eset: { $case }. A táblázat többi értéke a fenti képletekből adódik.
figure-usual_life = { $trips } menet: a szabványban feltételezett élettartam
input-rails-profile = Szelvény
input-suspension-pulleys = Kötéltárcsák
input-drive-pipes = Csövek
input-car-doors = Ajtók
input-doors-sill = Az ajtóküszöb helye
governor-clamped_force = Kötélerő a szorító után
governor-low_clamped_force = Ugyanez kis súrlódásnál
figure-round_undercut = Alámetszett félkör alakú horony
figure-v_undercut = Alámetszett ékhorony
figure-hardened_undercut = Alámetszett, edzett ékhorony
figure-unhardened_undercut = Alámetszett, edzetlen ékhorony
