### The drawings, the figures and the charts.

## The chapter

drawings-title = Rajzok
drawings-introduction = A rajzok ugyanazokból az adatokból készültek, mint a számítások. A méretarányok A3-as lapra, eredeti méretben nyomtatva érvényesek.
drawing-schematic = Vázlatos rajz
drawing-dimensioned = Méretezett rajz
drawing-kind = A rajz fajtája

## The titles of sheets and views

drawing-sheet-plan = Az akna alaprajza
drawing-sheet-section = Az akna függőleges metszetei
drawing-sheet-headroom = Az aknafej és biztonsági távolságai
drawing-sheet-pit = A süllyeszték és biztonsági távolságai
drawing-sheet-machine_room = Gépház
drawing-sheet-machine_room_plan = A gépház alaprajza
drawing-sheet-machine_room_section = A gépház metszete
drawing-sheet-sills = Küszöbök és bejárat
drawing-sheet-builder = Építészeti adatszolgáltatás
drawing-sheet-loads = Az épületre ható terhek
drawing-sheet-roping = A hajtás vázlata
drawing-sheet-shared = A közös akna alaprajza
drawing-view-landing = Alaprajz az állomáson
drawing-view-pit = A süllyeszték alaprajza
drawing-view-head = Az aknafej alaprajza
drawing-view-at_rest = Fülke a legalsó állomáson
drawing-view-bare = Az üres akna alaprajza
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
drawing-stamp = Bélyegző és záradék

## Tables

drawing-characteristics = Műszaki jellemzők
drawing-persons = Személyek száma
drawing-car-size = A fülke belső mérete
drawing-door-size = Az ajtó szabad nyílása
drawing-roping = Függesztés
drawing-car-mass = A fülke tömege
drawing-counterweight-mass = Az ellensúly tömege
drawing-legend = Jelmagyarázat
drawing-clearances = A számítás méretei, mm
drawing-slanted = a függőlegessel bezárt szög { $angle }, vízszintes összetevő { $force }
drawing-contained = benne van ebben: { $whole }; nem adandó hozzá
drawing-builders_work = Nyílások és szerelvények
drawing-wall = Fal
drawing-middle = Tengely helye
drawing-underside = Alsó sík, m
drawing-size = Szél. × mag. × mélys.
drawing-each_landing = minden állomás
drawing-listed_landings = az állomások táblázata szerint
drawing-pit_door = A süllyeszték bejárati ajtaja
drawing-ceiling = födém
drawing-bracket_levels = A gyámok szintjei, m
drawing-building = Épület
drawing-neighbour = Szomszédos felvonó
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
drawing-note-proposed = A zárójeles értékek javaslatok, számítás nem épül rájuk. Kivitelezés előtt egyeztetendők a felvonó beépítőjével.
drawing-note-not_to_scale = * A számítás értéke, amely a terv többi adata mellett nem rajzolható meg méretarányosan.
drawing-note-schematic = A terv nem ad meg minden helyzetet, ezért a rajz jellemző elrendezést mutat.
drawing-note-section = Az A–A metszeten a fülke a legfelső, a B–B metszeten a legalsó állomáson áll. A másik véghelyzetet kétpontvonal jelöli.
drawing-note-clash = A rajzon ezek a részek egymásba érnek; az ütközésmentességet a gyártói rajzoknak kell igazolniuk: { $parts }.
drawing-note-highest = A fülke a lehetséges legfelső helyzetében látható. Kétpontvonal jelöli a tetejét a legfelső állomáson és az ellensúly legfelső helyzetét.
drawing-note-risen = A fülke a lehetséges legfelső helyzetében látható. Kétpontvonal jelöli a tetejét a legfelső állomáson.
drawing-note-over_car = A fülke fölé rajzolt részek a távolságok számításánál figyelembe vett sík alatt vannak. A fülke vetületén kívül kell elhelyezni őket, vagy a távolságokat hozzájuk kell számítani.
drawing-note-lowest = Az A–A metszeten a fülke a teljesen összenyomott ütközőkön áll.
drawing-note-refuge = A metszeten a menekülőtérrel fedésben látszó részek előtte vagy mögötte vannak; lásd az alaprajzot.
drawing-note-not_assessed = A biztonsági távolságok és a menekülőtér értékelése nem történt meg. A fülke az állomáson látható.
drawing-note-roping = A kötélvezetés egyszerűsített; minden kötélágat a függesztési vázlat mutat.
drawing-note-sills = Az EN 81 szerint a küszöbök közötti hézag legfeljebb { $gap } lehet.
drawing-note-swing = A csukott nyílóajtó és a csukott harmonikaajtó között sehol sem férhet el 150 mm átmérőjű gömb.
drawing-note-builder = A helyek a bal oldali és az elülső fal belső síkjától értendők. Az elülső fal az alaprajz alján van.
drawing-note-rails = A vezetősínek helye a sínfej homloklapjára vonatkozik.
drawing-note-loads = Minden erő a számával jelölt összes helyen hat; a helyek a bal oldali és az elülső faltól értendők. Kör kereszttel: lefelé, kör ponttal: felfelé ható erő. A gyámerők bármelyik gyámon, mindkét irányban felléphetnek.
drawing-note-rail_loads = A vezetősín ereje a szelvény közepén hat.

## Before the figure of a dimension; left out where the line is too short

drawing-span-well_width = Aknaszélesség
drawing-span-well_depth = Aknamélység
drawing-span-well_height = Aknamagasság
drawing-span-car_width = Fülkeszélesség
drawing-span-car_depth = Fülkemélység
drawing-span-car_height = Fülkemagasság
drawing-span-door_width = Ajtószélesség
drawing-span-door_height = Ajtómagasság
drawing-span-opening = Falnyílás
drawing-span-gauge = Síntávolság
drawing-span-counterweight = Ellensúly
drawing-span-buffer = Ütköző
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
drawing-part-door_gear = Ajtómozgató szerkezet
drawing-part-apron = Küszöblemez
drawing-part-balustrade = Korlát
drawing-part-roof_equipment = Szerelvények a fülketetőn
drawing-part-landing_door = Aknaajtó
drawing-part-door_frame = Ajtótok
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
drawing-part-beam = Tartógerenda
drawing-part-pulley = Kötéltárcsa
drawing-part-ropes = Függesztőkötelek
drawing-part-hitch = Kötélfelfüggesztés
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
drawing-part-plinth = Ütközőalap
drawing-part-screen = Az ellensúly elkerítése
drawing-part-pit_equipment = A süllyeszték legmagasabb rögzített része
drawing-part-ladder = Süllyesztéklétra
drawing-part-refuge = Menekülőtér
drawing-part-controller = Vezérlőszekrény
drawing-part-main_switch = Főkapcsoló
drawing-part-lifting_beam = Emelőgerenda
drawing-part-hook = Emelőhorog
drawing-part-rope_hole = Kötélátvezető nyílás
drawing-part-pocket = Gerendafészek
drawing-part-vent = Szellőzőnyílás
drawing-part-lamp = Lámpatest
drawing-part-room_door = Gépházajtó
drawing-part-partition = Elválasztó rács
drawing-part-dividing_beam = Elválasztó gerenda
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
