### The drawings, the figures and the charts.

## The chapter

drawings-title = Výkresy
drawings-introduction = Výkresy vycházejí ze stejných údajů jako výpočty. Měřítka platí při tisku na formát A3 ve skutečné velikosti.
drawing-schematic = Schematický výkres
drawing-dimensioned = Kótovaný výkres
drawing-kind = Druh

## The titles of sheets and views

drawing-sheet-plan = Půdorys šachty
drawing-sheet-section = Svislé řezy šachtou
drawing-sheet-headroom = Horní část šachty a bezpečné vzdálenosti
drawing-sheet-pit = Prohlubeň a bezpečné vzdálenosti
drawing-sheet-machine_room = Strojovna
drawing-sheet-machine_room_plan = Půdorys strojovny
drawing-sheet-machine_room_section = Řez strojovnou
drawing-sheet-sills = Prahy a vstup
drawing-sheet-builder = Stavební připravenost
drawing-sheet-loads = Zatížení stavby
drawing-sheet-roping = Schéma pohonu
drawing-sheet-shared = Půdorys společné šachty
drawing-view-landing = Půdorys ve stanici
drawing-view-pit = Půdorys prohlubně
drawing-view-head = Půdorys horní části šachty
drawing-view-at_rest = Klec v nejnižší stanici
drawing-view-bare = Půdorys prázdné šachty
drawing-view-whole = Celá šachta
drawing-view-plan = Půdorys
drawing-view-sills = Řez v místě prahů
drawing-view-entrance = Půdorys vstupu
drawing-view-door = Pohled z nástupiště

## The title block; its fields are narrow

drawing-project = Projekt
drawing-title = Název výkresu
drawing-number = Číslo výkresu
drawing-scale = Měřítko
drawing-sheet = List
drawing-stamp = Razítko a záznamy

## Tables

drawing-characteristics = Technické parametry
drawing-persons = Počet osob
drawing-car-size = Klec, vnitřní rozměry
drawing-door-size = Dveře, světlé rozměry
drawing-roping = Lanový převod
drawing-car-mass = Hmotnost klece
drawing-counterweight-mass = Hmotnost vyvažovacího závaží
drawing-legend = Legenda
drawing-clearances = Rozměry z výpočtu, mm
drawing-slanted = { $angle } od svislice, vodorovná složka { $force }
drawing-contained = obsažena v { $whole }; nepřičítá se
drawing-builders_work = Otvory a vybavení
drawing-wall = Stěna
drawing-middle = Osa ve vzdálenosti
drawing-underside = Spodní hrana, m
drawing-size = Šířka × výška × hloubka
drawing-each_landing = každá stanice
drawing-listed_landings = podle tabulky stanic
drawing-pit_door = Vstupní dveře do prohlubně
drawing-ceiling = strop
drawing-bracket_levels = Úrovně kotev, m
drawing-building = Stavba
drawing-neighbour = Sousední výtah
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
drawing-note-proposed = Hodnoty v závorkách jsou doporučené a výpočet z nich nevychází. Před provedením je potvrďte s dodavatelem výtahu.
drawing-note-not_to_scale = * Hodnota z výpočtu, kterou při ostatních údajích projektu nelze nakreslit v měřítku.
drawing-note-schematic = Projekt neuvádí všechny polohy, proto je zobrazeno typické uspořádání.
drawing-note-section = Řez A–A ukazuje klec v nejvyšší stanici, B–B v nejnižší. Opačná krajní poloha je vyznačena čerchovaně.
drawing-note-clash = Na výkresu tyto části kolidují; že nekolidují, musí doložit výkresy výrobců: { $parts }.
drawing-note-highest = Klec je zobrazena v nejvyšší možné poloze. Čerchovaně je vyznačena její střecha v nejvyšší stanici a nejvyšší poloha vyvažovacího závaží.
drawing-note-risen = Klec je zobrazena v nejvyšší možné poloze. Čerchovaně je vyznačena její střecha v nejvyšší stanici.
drawing-note-over_car = Části nakreslené nad klecí leží níže než úroveň, k níž jsou vzdálenosti počítány. Musí zůstat mimo půdorys klece, nebo se vzdálenosti musí počítat k nim.
drawing-note-lowest = Řez A–A ukazuje klec na zcela stlačených náraznících.
drawing-note-refuge = Části, které se v řezu kryjí s únikovým prostorem, leží před ním nebo za ním; viz půdorys.
drawing-note-not_assessed = Bezpečné vzdálenosti a únikový prostor nebyly posouzeny. Klec je zobrazena ve stanici.
drawing-note-roping = Lana jsou zjednodušena; všechny větve ukazuje schéma lanování.
drawing-note-sills = Podle EN 81 smí být mezera mezi prahy nejvýše { $gap }.
drawing-note-swing = Mezi zavřené křídlové a zavřené skládací dveře se nikde nesmí vejít koule o průměru 150 mm.
drawing-note-builder = Polohy se měří od vnitřního líce levé a přední stěny. Přední stěna je v půdorysu dole.
drawing-note-rails = Poloha vodítek je udána k čelu hlavy vodítka.
drawing-note-loads = Každá síla působí ve všech místech označených jejím číslem; polohy se měří od levé a přední stěny. Kroužek s křížkem značí sílu dolů, s tečkou nahoru. Síly na kotvy působí oběma směry, na kterékoli kotvě.
drawing-note-rail_loads = Síla od vodítka působí ve středu jeho profilu.

## Before the figure of a dimension; left out where the line is too short

drawing-span-well_width = Šířka šachty
drawing-span-well_depth = Hloubka šachty
drawing-span-well_height = Výška šachty
drawing-span-car_width = Šířka klece
drawing-span-car_depth = Hloubka klece
drawing-span-car_height = Výška klece
drawing-span-door_width = Šířka dveří
drawing-span-door_height = Výška dveří
drawing-span-opening = Stavební otvor
drawing-span-gauge = Rozchod vodítek
drawing-span-counterweight = Závaží
drawing-span-buffer = Nárazník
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
drawing-part-door_gear = Závěs a pohon dveří
drawing-part-apron = Ochranná prahová deska
drawing-part-balustrade = Zábradlí
drawing-part-roof_equipment = Zařízení na střeše
drawing-part-landing_door = Šachetní dveře
drawing-part-door_frame = Zárubeň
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
drawing-part-beam = Nosník
drawing-part-pulley = Lanová kladka
drawing-part-ropes = Nosná lana
drawing-part-hitch = Uchycení lan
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
drawing-part-plinth = Podstavec nárazníku
drawing-part-screen = Přepážka vyvažovacího závaží
drawing-part-pit_equipment = Nejvyšší pevná část v prohlubni
drawing-part-ladder = Žebřík do prohlubně
drawing-part-refuge = Únikový prostor
drawing-part-controller = Rozváděč
drawing-part-main_switch = Hlavní vypínač
drawing-part-lifting_beam = Montážní nosník
drawing-part-hook = Montážní hák
drawing-part-rope_hole = Prostup pro lana
drawing-part-pocket = Kapsa pro nosník
drawing-part-vent = Větrací otvor
drawing-part-lamp = Svítidlo
drawing-part-room_door = Dveře strojovny
drawing-part-partition = Přepážka
drawing-part-dividing_beam = Dělicí nosník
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
