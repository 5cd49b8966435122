### The drawings, the figures and the charts.

## The chapter

drawings-title = Výkresy
drawings-introduction = Výkresy vycházejí ze stejných údajů jako výpočty. Měřítka platí při tisku na formát A3 ve skutečné velikosti.
drawing-schematic = Schematický výkres
drawing-dimensioned = Kótovaný výkres

## The titles of sheets and views

drawing-sheet-plan = Půdorys šachty
drawing-sheet-section = Svislé řezy šachtou
drawing-sheet-machine_room = Strojovna
drawing-sheet-machine_room_plan = Půdorys strojovny
drawing-sheet-machine_room_section = Řez strojovnou
drawing-sheet-sills = Prahy a vstup
drawing-sheet-loads = Zatížení stavby
drawing-view-landing = Půdorys ve stanici
drawing-view-pit = Půdorys prohlubně
drawing-view-head = Půdorys horní části šachty
drawing-view-whole = Celá šachta
drawing-view-plan = Půdorys
drawing-view-sills = Řez prahy
drawing-view-entrance = Půdorys vstupu
drawing-view-door = Pohled ze stanice

## The title block; its fields are narrow

drawing-project = Projekt
drawing-title = Název výkresu
drawing-number = Číslo výkresu
drawing-scale = Měřítko
drawing-sheet = List

## Tables

drawing-characteristics = Technické parametry
drawing-persons = Počet osob
drawing-car-size = Klec, vnitřní rozměry
drawing-door-size = Dveře, světlé rozměry
drawing-roping = Lanový převod
drawing-car-mass = Hmotnost klece
drawing-counterweight-mass = Hmotnost vyvažovacího závaží
drawing-legend = Legenda
drawing-landing = Stanice
drawing-level = Úroveň, m
drawing-entrances = Dveře
drawing-stop = Stanice { $number }
drawing-side-front = vpředu
drawing-side-rear = vzadu
drawing-side-left = vlevo
drawing-side-right = vpravo

## Notes

drawing-note-general = Rozměry jsou v milimetrech, úrovně v metrech. Nekótované části jsou zjednodušené a nelze je z výkresu odměřovat.
drawing-note-schematic = Projekt neuvádí všechny polohy. Zobrazeno je typické uspořádání a kótovány jsou jen zadané rozměry.
drawing-note-section = Řez A–A ukazuje klec v nejvyšší stanici, B–B v nejnižší. Opačná krajní poloha je vyznačena čerchovaně.
drawing-note-roping = Lana jsou zjednodušena; všechny větve ukazuje schéma lanování.
drawing-note-sills = Podle EN 81 smí být mezera mezi prahy nejvýše { $gap }.
drawing-note-loads = Každá síla působí ve všech místech označených jejím číslem. Kroužek s křížkem značí sílu směrem dolů. Síly na kotvy působí oběma směry.

## Before the figure of a dimension; left out where the line is too short

drawing-span-well_width = Šířka šachty
drawing-span-well_depth = Hloubka šachty
drawing-span-well_height = Výška šachty
drawing-span-car_width = Šířka klece
drawing-span-car_depth = Hloubka klece
drawing-span-car_height = Výška klece
drawing-span-door_width = Šířka dveří
drawing-span-door_height = Výška dveří
drawing-span-gauge = Rozchod vodítek
drawing-span-counterweight = Závaží
drawing-span-buffers = Nárazníky
drawing-span-brackets = Kotvy, max.
drawing-span-pit = Prohlubeň
drawing-span-travel = Zdvih
drawing-span-headroom = Horní část šachty
drawing-span-machine_room = Strojovna
drawing-span-clear_height = Světlá výška
drawing-span-ropes = Rozteč lan

## Parts

drawing-part-car = Klec
drawing-part-sling = Rám klece
drawing-part-shoe = Vodicí čelist
drawing-part-safety_gear = Zachycovače
drawing-part-car_door = Klecové dveře
drawing-part-car_sill = Práh klece
drawing-part-apron = Ochranná prahová deska
drawing-part-balustrade = Zábradlí
drawing-part-landing_door = Šachetní dveře
drawing-part-landing_sill = Práh šachetních dveří
drawing-part-door_shoe = Vedení dveřního křídla
drawing-part-sill_support = Konzola prahu
drawing-part-fascia = Kryt pod prahem
drawing-part-car_rail = Vodítko klece
drawing-part-bracket = Kotva vodítka
drawing-part-counterweight = Vyvažovací závaží
drawing-part-counterweight_rail = Vodítko vyvažovacího závaží
drawing-part-machine = Výtahový stroj
drawing-part-sheave = Trakční kotouč
drawing-part-deflector = Odkláněcí kladka
drawing-part-support = Rošt stroje
drawing-part-pulley = Lanová kladka
drawing-part-ropes = Nosná lana
drawing-part-anchor = Závěs lan
drawing-part-cylinder = Válec
drawing-part-ram = Píst
drawing-part-power_unit = Hydraulický agregát
drawing-part-pipe = Tlakové potrubí
drawing-part-governor = Omezovač rychlosti
drawing-part-governor_rope = Lano omezovače rychlosti
drawing-part-tensioner = Napínací závaží
drawing-part-car_buffer = Nárazník klece
drawing-part-counterweight_buffer = Nárazník vyvažovacího závaží
drawing-part-screen = Přepážka vyvažovacího závaží
drawing-part-refuge = Únikový prostor
drawing-part-controller = Rozváděč
drawing-part-main_switch = Hlavní vypínač
drawing-part-lifting_beam = Montážní nosník
drawing-part-rope_hole = Prostup pro lana
drawing-part-working_area = Volná plocha pro obsluhu

## The captions of the figures

figure-caption-roping = Schéma lanování, bez měřítka
figure-caption-direct = Schéma přímého pohonu, bez měřítka
figure-caption-car_plan = Půdorys klece; souřadnice (x; y) v milimetrech
figure-caption-car_rail = Průřez vodítka klece a vodicí síly
figure-caption-counterweight_rail = Průřez vodítka vyvažovacího závaží a vodicí síly
figure-caption-groove = Řez drážkou trakčního kotouče
figure-caption-wrap = Opásání trakčního kotouče lany
figure-caption-traction = Poměry sil v lanech a jejich meze; pruh nesmí končit ve vybarvené oblasti
figure-caption-safety_factor = Požadovaný součinitel bezpečnosti lan v závislosti na D/d; vybarvená oblast nevyhovuje
figure-caption-rope_life = Životnost lan v závislosti na součiniteli bezpečnosti

## The keys of the figures

figure-double_wrap = Trakční kotouč, dvojité opásání
figure-pulley-car = Kladky na straně klece
figure-pulley-counterweight = Kladky na straně vyvažovacího závaží
figure-pulley-deflector_car_side = Odkláněcí kladka na straně klece
figure-pulley-deflector_counterweight_side = Odkláněcí kladka na straně vyvažovacího závaží
figure-pulley-ram_head = Kladka na hlavě pístu
figure-compensation = Vyvažovací prostředky
figure-tensioned_compensation = Vyvažovací lana s napínáním
figure-car_size = Rozměry klece
figure-centre = Střed klece
figure-centre_of_mass = Těžiště prázdné klece
figure-suspension_point = Bod zavěšení
figure-load_x = Zatížení posunuté ve směru x
figure-load_y = Zatížení posunuté ve směru y
figure-sill_load = Síla na prahu
figure-profile = Profil
figure-foot_width = Šířka paty
figure-rail_height = Výška
figure-blade = Tloušťka hlavy
figure-neck = Tloušťka stojiny
figure-foot_thickness = Tloušťka paty
figure-round = Půlkruhová drážka
figure-v = Klínová drážka
figure-hardened = Klínová drážka, kalená
figure-unhardened = Klínová drážka, nekalená
figure-rope_diameter = Průměr lana
figure-groove_angle = Úhel drážky
figure-undercut_angle = Úhel zářezu
figure-undercut_width = Šířka zářezu
figure-wrap_angle = Úhel opásání
figure-total_wrap_angle = Celkový úhel obou opásání
figure-sheave_radius = Poloměr trakčního kotouče
figure-deflector_radius = Poloměr odkláněcí kladky
figure-rope_distance = Rozteč lan
figure-deflector_drop = Výškový rozdíl os
figure-car_pull = Síla v lanech na straně klece
figure-counterweight_pull = Síla v lanech na straně vyvažovacího závaží

## Charts

figure-loading = Nakládání klece
figure-braking_loaded = Nouzové zastavení, zatížená klec
figure-braking_empty = Nouzové zastavení, prázdná klec
figure-stalled = Zablokovaná klec
figure-force_ratio = Poměr větší síly v lanech k menší
figure-sheave_ratio = Poměr průměrů kotouče a lana D/d
figure-safety_factor = Součinitel bezpečnosti
figure-trips = Počet jízd
figure-this_lift = Tento výtah
figure-required = Požadovaný
figure-trip_counter = Pod { $trips } jízd je nutné počítadlo jízd
