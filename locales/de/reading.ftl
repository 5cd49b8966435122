### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = Halbrundrille mit Unterschnitt
groove_shape-v_undercut = Keilrille mit Unterschnitt
declaration-signature = Unterschrift des Planers
calculations-shortened-case = Maßgebender Fall: { $case }. Die übrigen Werte der Tabelle folgen aus den obigen Formeln.
figure-usual_life = { $trips } Fahrten: von der Norm vorausgesetzte Lebensdauer
input-rails-profile = Profil
input-suspension-pulleys = Seilrollen
input-drive-pipes = Rohrleitungen
input-car-doors = Türen
input-doors-sill = Lage der Türschwelle
governor-clamped_force = Seilkraft hinter der Klemme
governor-low_clamped_force = Dasselbe bei geringer Reibung
figure-round_undercut = Halbrundrille mit Unterschnitt
figure-v_undercut = Keilrille mit Unterschnitt
figure-hardened_undercut = Keilrille mit Unterschnitt, gehärtet
figure-unhardened_undercut = Keilrille mit Unterschnitt, ungehärtet
