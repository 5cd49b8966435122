### What makes the calculations easy to follow: full names, and where a figure comes from.

groove_shape-round_undercut = půlkruhová se zářezem
groove_shape-v_undercut = klínová se zářezem
declaration-signature = Podpis projektanta
calculations-shortened-case = Rozhodující případ: { $case }. Ostatní hodnoty v tabulce plynou z výše uvedených vzorců.
figure-usual_life = { $trips } jízd: životnost předpokládaná normou
input-rails-profile = Profil
input-suspension-pulleys = Kladky
input-drive-pipes = Potrubí
input-car-doors = Dveře
input-doors-sill = Poloha prahu dveří
governor-clamped_force = Síla v laně za svěrkou
governor-low_clamped_force = Totéž při malém tření
figure-round_undercut = Půlkruhová drážka se zářezem
figure-v_undercut = Klínová drážka se zářezem
figure-hardened_undercut = Klínová drážka se zářezem, kalená
figure-unhardened_undercut = Klínová drážka se zářezem, nekalená
