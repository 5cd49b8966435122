### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = półokrągły podcięty
groove_shape-v_undercut = klinowy podcięty
declaration-signature = Podpis projektanta
calculations-shortened-case = Przypadek miarodajny: { $case }. Pozostałe wartości w tabeli wynikają z wzorów podanych wyżej.
figure-usual_life = { $trips } jazd: trwałość zakładana w normie
input-rails-profile = Profil
input-suspension-pulleys = Koła linowe
input-drive-pipes = Przewody rurowe
input-car-doors = Drzwi
input-doors-sill = Położenie progu drzwi
governor-clamped_force = Siła w linie za zaciskiem
governor-low_clamped_force = To samo przy małym tarciu
figure-round_undercut = Rowek półokrągły podcięty
figure-v_undercut = Rowek klinowy podcięty
figure-hardened_undercut = Rowek klinowy podcięty, utwardzony
figure-unhardened_undercut = Rowek klinowy podcięty, nieutwardzony
