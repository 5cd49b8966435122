### The drawings, the figures and the charts.

## The chapter

drawings-title = Rajzok
drawings-introduction = A rajzok ugyanazokból az adatokból készültek, mint a számítások. A méretarányok A3-as lapra, eredeti méretben nyomtatva érvényesek.
drawing-schematic = Vázlatos rajz
drawing-dimensioned = Méretezett rajz

## The titles of sheets and views

drawing-sheet-plan = Az akna alaprajza
drawing-sheet-section = Az akna függőleges metszetei
drawing-sheet-machine_room = Gépház
drawing-sheet-machine_room_plan = A gépház alaprajza
drawing-sheet-machine_room_section = A gépház metszete
drawing-sheet-sills = Küszöbök és bejárat
drawing-sheet-loads = Az épületre ható terhek
drawing-view-landing = Alaprajz az állomáson
drawing-view-pit = A süllyeszték alaprajza
drawing-view-head = Az aknafej alaprajza
drawing-view-whole = A teljes akna
drawing-view-plan = Alaprajz
drawing-view-sills = Metszet a küszöbökön át
drawing-view-entrance = A bejárat alaprajza
drawing-view-door = Nézet az állomás felől

## The title block; its fields are narrow

drawing-project = Projekt
drawing-title = A rajz címe
drawing-number = Rajzszám
drawing-scale = Méretarány
drawing-sheet = Lap

## Tables

drawing-characteristics = Műszaki jellemzők
drawing-persons = Személyek száma
drawing-car-size = A fülke belső mérete
drawing-door-size = Az ajtó szabad nyílása
drawing-roping = Függesztés
drawing-car-mass = A fülke tömege
drawing-counterweight-mass = Az ellensúly tömege
drawing-legend = Jelmagyarázat
drawing-landing = Állomás
drawing-level = Szint, m
drawing-entrances = Ajtók
drawing-stop = { $number }. állomás
drawing-side-front = elöl
drawing-side-rear = hátul
drawing-side-left = bal oldalt
drawing-side-right = jobb oldalt

## Notes

drawing-note-general = A méretek milliméterben, a szintek méterben értendők. A méretezetlen részek egyszerűsítettek, a rajzról nem mérhetők le.
drawing-note-schematic = A terv nem ad meg minden helyzetet. A rajz jellemző elrendezést mutat, és csak a megadott méreteket tünteti fel.
drawing-note-section = Az A–A metszeten a fülke a legfelső, a B–B metszeten a legalsó állomáson áll. A másik véghelyzetet kétpontvonal jelöli.
drawing-note-roping = A kötélvezetés egyszerűsített; minden kötélágat a függesztési vázlat mutat.
drawing-note-sills = Az EN 81 szerint a küszöbök közötti hézag legfeljebb { $gap } lehet.
drawing-note-loads = Minden erő a számával jelölt összes helyen hat. A körbe rajzolt kereszt lefelé ható erőt jelöl. A gyámokra ható erők mindkét irányban felléphetnek.

## Before the figure of a dimension; left out where the line is too short

drawing-span-well_width = Aknaszélesség
drawing-span-well_depth = Aknamélység
drawing-span-well_height = Aknamagasság
drawing-span-car_width = Fülkeszélesség
drawing-span-car_depth = Fülkemélység
drawing-span-car_height = Fülkemagasság
drawing-span-door_width = Ajtószélesség
drawing-span-door_height = Ajtómagasság
drawing-span-gauge = Síntávolság
drawing-span-counterweight = Ellensúly
drawing-span-buffers = Ütközők
drawing-span-brackets = Gyámok, max.
drawing-span-pit = Süllyeszték
drawing-span-travel = Emelési magasság
drawing-span-headroom = Aknafej
drawing-span-machine_room = Gépház
drawing-span-clear_height = Belmagasság
drawing-span-ropes = Kötéltávolság

## Parts

drawing-part-car = Fülke
drawing-part-sling = Fülkeváz
drawing-part-shoe = Vezetőkészülék
drawing-part-safety_gear = Fogókészülék
drawing-part-car_door = Fülkeajtó
drawing-part-car_sill = Fülkeküszöb
drawing-part-apron = Küszöblemez
drawing-part-balustrade = Korlát
drawing-part-landing_door = Aknaajtó
drawing-part-landing_sill = Aknaajtóküszöb
drawing-part-door_shoe = Ajtólapvezető
drawing-part-sill_support = Küszöbtartó
drawing-part-fascia = Küszöb alatti védőlemez
drawing-part-car_rail = A fülke vezetősínje
drawing-part-bracket = Vezetősíngyám
drawing-part-counterweight = Ellensúly
drawing-part-counterweight_rail = Az ellensúly vezetősínje
drawing-part-machine = Hajtómű
drawing-part-sheave = Hajtótárcsa
drawing-part-deflector = Terelőtárcsa
drawing-part-support = Gépalap
drawing-part-pulley = Kötéltárcsa
drawing-part-ropes = Függesztőkötelek
drawing-part-anchor = Kötélvégbekötés
drawing-part-cylinder = Henger
drawing-part-ram = Dugattyú
drawing-part-power_unit = Hidraulikus tápegység
drawing-part-pipe = Nyomóvezeték
drawing-part-governor = Sebességhatároló
drawing-part-governor_rope = A sebességhatároló kötele
drawing-part-tensioner = Feszítősúly
drawing-part-car_buffer = Fülkeütköző
drawing-part-counterweight_buffer = Ellensúlyütköző
drawing-part-screen = Az ellensúly elkerítése
drawing-part-refuge = Menekülőtér
drawing-part-controller = Vezérlőszekrény
drawing-part-main_switch = Főkapcsoló
drawing-part-lifting_beam = Emelőgerenda
drawing-part-rope_hole = Kötélátvezető nyílás
drawing-part-working_area = Szabad kezelőtér

## The captions of the figures

figure-caption-roping = Függesztési vázlat, nem méretarányos
figure-caption-direct = A közvetlen hajtás vázlata, nem méretarányos
figure-caption-car_plan = A fülke alaprajza; az (x; y) koordináták milliméterben
figure-caption-car_rail = A fülke vezetősínjének keresztmetszete a vezetőerőkkel
figure-caption-counterweight_rail = Az ellensúly vezetősínjének keresztmetszete a vezetőerőkkel
figure-caption-groove = A hajtótárcsa hornyának metszete
figure-caption-wrap = A kötelek átfogása a hajtótárcsán
figure-caption-traction = A kötélerők aránya és határértéke; a sáv nem végződhet a színezett tartományban
figure-caption-safety_factor = A kötelek előírt biztonsági tényezője a D/d függvényében; a színezett tartomány nem elegendő
figure-caption-rope_life = A kötelek élettartama a biztonsági tényező függvényében

## The keys of the figures

figure-double_wrap = Hajtótárcsa, kettős átfogás
figure-pulley-car = Fülkeoldali kötéltárcsák
figure-pulley-counterweight = Ellensúlyoldali kötéltárcsák
figure-pulley-deflector_car_side = Fülkeoldali terelőtárcsa
figure-pulley-deflector_counterweight_side = Ellensúlyoldali terelőtárcsa
figure-pulley-ram_head = Kötéltárcsa a dugattyúfejen
figure-compensation = Kiegyenlítés
figure-tensioned_compensation = Kiegyenlítőkötelek feszítővel
figure-car_size = A fülke mérete
figure-centre = A fülke középpontja
figure-centre_of_mass = Az üres fülke súlypontja
figure-suspension_point = Függesztési pont
figure-load_x = Terhelés, x irányban eltolva
figure-load_y = Terhelés, y irányban eltolva
figure-sill_load = A küszöbre ható erő
figure-profile = Szelvény
figure-foot_width = Talpszélesség
figure-rail_height = Magasság
figure-blade = Fejvastagság
figure-neck = Gerincvastagság
figure-foot_thickness = Talpvastagság
figure-round = Félkör alakú horony
figure-v = Ékhorony
figure-hardened = Edzett ékhorony
figure-unhardened = Edzetlen ékhorony
figure-rope_diameter = Kötélátmérő
figure-groove_angle = Ékszög
figure-undercut_angle = Alámetszési szög
figure-undercut_width = Az alámetszés szélessége
figure-wrap_angle = Átfogási szög
figure-total_wrap_angle = A két átfogás teljes szöge
figure-sheave_radius = A hajtótárcsa sugara
figure-deflector_radius = A terelőtárcsa sugara
figure-rope_distance = A kötélágak távolsága
figure-deflector_drop = A tengelyek szintkülönbsége
figure-car_pull = Fülkeoldali kötélerő
figure-counterweight_pull = Ellensúlyoldali kötélerő

## Charts

figure-loading = Berakodás
figure-braking_loaded = Vészleállítás, terhelt fülke
figure-braking_empty = Vészleállítás, üres fülke
figure-stalled = Elakadt fülke
figure-force_ratio = A nagyobb és a kisebb kötélerő aránya
figure-sheave_ratio = A hajtótárcsa és a kötél átmérőaránya, D/d
figure-safety_factor = Biztonsági tényező
figure-trips = Menetek száma
figure-this_lift = Ez a felvonó
figure-required = Előírt
figure-trip_counter = { $trips } menetnél rövidebb élettartamhoz menetszámláló kell
