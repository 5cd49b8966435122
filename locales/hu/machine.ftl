### Machine, brake, unintended movement, a machine below, and belts and coated ropes.

## Sections, headings and cases

section-machine = Hajtómű
section-motor = Motor
section-brake = Fék
section-unintended_movement = A fülke nem szándékolt mozgása
section-overspeed_up = Felfelé irányú sebességtúllépés
heading-moving_masses = A fülke mozgására redukált tömegek
heading-shaft_load = A hajtótárcsa tengelyterhelése
case-brake-overload = Minden fékegység: lefelé menet a névleges terhelés 125%-ával
case-brake-loaded = Egy fékegység kiesett: lefelé menet névleges terheléssel
case-brake-empty = Egy fékegység kiesett: felfelé haladó üres fülke
case-unintended-up = Üres fülke felfelé
case-unintended-down = Terhelt fülke lefelé

## Steps and checks

masses-rising_ropes = Kötéltömeg a hajtótárcsától a felső tárcsákig
traction-greatest_friction = A legnagyobb súrlódási tényező a legkisebbekhez képest
ropes-sheave_diameter = Hajtótárcsa-átmérő a tanúsítvány szerint
ropes-pulley_diameter = Kötéltárcsa-átmérő a tanúsítvány szerint
ropes-speed = Sebesség a tanúsítvány szerint
machine-surplus_bottom = Az üres fülke oldalának többlettömege alul
machine-surplus_top = Az üres fülke oldalának többlettömege felül
machine-fast_masses = Kötélsebességgel mozgó tömegek
machine-moving_masses = Mozgó tömegek teher és motor nélkül
machine-rotor = A motor redukált tömege
machine-shaft_load = Tengelyterhelés tömegben kifejezve
machine-least_rope_length = A magasságokból adódó kötélhossz
machine-rope_length = Megadott kötélhossz
machine-car_head_wrap = Felső tárcsák átfogása, fülkeoldal
machine-counterweight_head_wrap = Felső tárcsák átfogása, ellensúlyoldal
motor-loaded_imbalance = Kiegyenlítetlen erő névleges terheléssel
motor-empty_imbalance = Kiegyenlítetlen erő üres fülkével
motor-imbalance = A motor által legyőzendő erő
motor-efficiency = A hajtómű és az akna hatásfoka
motor-power = Teljesítmény névleges sebességnél
motor-torque = Nyomaték névleges sebességnél
motor-started_mass = Gyorsítandó tömeg a veszteségekkel
machine-pulley_room_height = A tárcsatér belmagassága
motor-starting_torque = Indítónyomaték
motor-speed = A motor fordulatszáma
motor-hand_force = Erő a kézikeréken
brake-sets = Fékegységek száma
brake-all_sets = Az összes fékegység nyomatéka
brake-remaining_sets = Nyomaték egy fékegység kiesésekor
brake-imbalance = Kiegyenlítetlen erő a kedvezőtlenebb végállásban
brake-holding_torque = A fülke megtartásához szükséges nyomaték
brake-torque = A fülke megállításához szükséges nyomaték
brake-overload-torque = A túlterhelt fülke megállítása
brake-loaded-torque = A terhelt fülke lassítása egy fékegység nélkül
brake-empty-torque = Az üres fülke lassítása egy fékegység nélkül
unintended_movement-means = A fék a hajtótárcsára vagy annak tengelyére hat
unintended_movement-detection = Érzékelés a kireteszelési sávon belül
unintended_movement-response = A fék záródási ideje
unintended_movement-brake_force = A fülkére redukált fékerő
unintended_movement-imbalance = Kiegyenlítetlen erő
unintended_movement-mass = Megállítandó tömeg
unintended_movement-natural_acceleration = Gyorsulás a kiegyenlítetlenségtől
unintended_movement-acceleration = Gyorsulás hibás hajtás esetén
unintended_movement-detected_speed = Sebesség az érzékeléskor
unintended_movement-switched_speed = Sebesség a lekapcsoláskor
unintended_movement-delay_distance = Út a késleltetés alatt
unintended_movement-peak_speed = Legnagyobb sebesség
unintended_movement-response_distance = Út a fék záródása alatt
unintended_movement-brake_deceleration = A fék által elérhető lassulás
unintended_movement-traction_limit = Hajtóképesség határa fékezéskor
unintended_movement-taut_force = Kötélerő a süllyedő oldalon
unintended_movement-slack_force = Kötélerő az emelkedő oldalon
unintended_movement-taut_mass = A süllyedő oldal redukált tömege
unintended_movement-slack_mass = Az emelkedő oldal redukált tömege
unintended_movement-grip_deceleration = Lassulás a kötélcsúszás határán
unintended_movement-deceleration = Lassulás
unintended_movement-braking_distance = Fékút
unintended_movement-limit = Megengedett út
unintended_movement-distance = Út az állomástól
overspeed_up-means = A berendezés a fülkére, az ellensúlyra, a kötelekre vagy a hajtótárcsára hat
overspeed_up-all_sets = Az összes fékegység nyomatéka
overspeed_up-torque = Az üres fülke megtartásához szükséges nyomaték
overspeed_up-speed = A hajtótárcsa fordulatszáma kioldáskor
building-machine_uplift = Felszakító erő a hajtómű lehorgonyzásán
building-machine_shear = Oldalirányú erő a hajtómű lehorgonyzásán, legfeljebb
building-car_head_pull = Kötélerő az aknafejben, fülkeoldal
building-counterweight_head_pull = Kötélerő az aknafejben, ellensúlyoldal
building-car_head_pulley = Egy fülkeoldali felső tárcsán
building-counterweight_head_pulley = Egy ellensúlyoldali felső tárcsán

## Notes and reasons

note-unintended_phases = Az út saját számítás eredménye, nem a szabvány képletéé. A hibás hajtás a mozgás érzékeléséig és a késleltetés végéig, a kiegyenlítetlenség pedig a fék záródása alatt gyorsítja a fülkét; ezután a fülke úgy lassul, ahogy a fék és a hajtóképesség engedi. A helyszíni vizsgálat az irányadó.
note-certified_ropes = A szabvány hornyokra, átmérőkre és élettartamra vonatkozó szabályai csak bevonat nélküli acélsodrony kötelekre érvényesek. Helyükbe a tanúsítvány értékei lépnek.
note-brake_weak_loaded = Egy fékegység kiesésekor a fék nyomatéka { $torque }, míg a terhelt fülke { $deceleration } lassulásához { $needed } kellene. Helyszíni vizsgálattal kell igazolni, hogy a fülke lassul.
note-brake_weak_empty = Egy fékegység kiesésekor a fék nyomatéka { $torque }, míg az üres fülke { $deceleration } lassulásához { $needed } kellene. Helyszíni vizsgálattal kell igazolni, hogy a fülke lassul.
note-motor_speed = A motor fordulatszáma { $needed }, a névleges { $rated }. A nagyobb fordulatszámhoz a gyártó hozzájárulása szükséges.
note-motor_power = A felvonó teljesítményigénye veszteségek nélkül is { $needed }, a motor névleges teljesítménye pedig csak { $rated }.
note-bare_steel = A számítás bevonat nélküli acélsodrony köteleket feltételez, bár a típus neve másra utal. Az eredmények csak ilyen kötelekre érvényesek.
note-idle_life_table = Az élettartam-táblázat csak bevonat nélküli acélsodrony kötelekre érvényes, ezért a számítás nem használja.
note-machine_high = A felső tárcsák csak { $rise } magasan vannak a hajtótárcsa felett, tehát a hajtómű az akna mellett, jóval a legalsó állomás felett áll. A hajtóképesség számítása csak erre az elhelyezésre érvényes.
note-machine_deep = A felső tárcsák { $rise } magasan vannak a hajtótárcsa felett, tehát a hajtómű mélyen a süllyeszték alatt áll. A felütközés esete és a hajtómű terhelései csak erre az elhelyezésre érvényesek.
note-reduced_stroke = A csökkentett löketű ütközőkre vonatkozó 0,8 m/s² az EN 81-1 értéke, amelyet a biztonság javára megtartunk. Nem az EN 81-50 előírása.
note-machine_uplift = A számítás a teljes tengelyterhelést felfelé hatónak veszi. A lehorgonyzásnak a kétszeres kötélerővel számított értéket kell viselnie. Kötelek nélkül a padlót a hajtómű önsúlya terheli.
note-head_pulleys = Ha egy oldalon több felső tárcsa van, az érték az egy tárcsára jutó legnagyobb terhelés. A tárcsák és tartóik önsúlya ehhez hozzáadódik.
assumption-weightless_machine = A hajtómű tömege nincs megadva, ezért nem csökkenti a felszakító erőt.
fault-brake_too_weak = A fék nem győzi le a kiegyenlítetlenséget, így a fülke nem áll meg.
fault-no_grip = A kötelek lassulás nélkül is csúsznak, így a fülke nem áll meg.
ruling-slack_when_stalled = A hajtóműtől felfelé futó kötelek nehezebbek a felült oldal köteleinél, ezért meglazulnak a hajtótárcsán, és az nem tudja megemelni a másik oldalt.
ruling-stall_device = Kötélcsúszás helyett villamos biztonsági berendezés állítja le a hajtóművet.

## Conditions

condition-stall_device = Villamos biztonsági berendezésnek kell leállítania a hajtóművet, mielőtt az az ellensúly vagy a fülke elakadásakor az üres fülkét, illetve az ellensúlyt veszélyes helyzetbe emelné.
condition-hand_force = A fülke kézi mozgatásához { $force } erő kell, több mint 400 N. A felvonót villamos vészüzemmel kell ellátni.
condition-no_handwheel = Kézikerék nincs megadva, ezért a felvonót villamos vészüzemmel kell ellátni.
condition-monitored_for_movement = A nem szándékolt mozgást a fék állítja meg. Erre típusvizsgálattal kell rendelkeznie, és önellenőrzéssel, amely hiba esetén megakadályozza a következő indulást.
condition-monitored_for_overspeed = A felfelé irányú sebességtúllépés ellen a fék véd. Erre típusvizsgálattal és önellenőrzéssel kell rendelkeznie.
condition-overspeed_means = A felfelé irányú sebességtúllépés elleni berendezés típusvizsgálatának ki kell terjednie e felvonó tömegeire és sebességére.
condition-worked_distance = A nem szándékolt mozgás útja (felfelé { $up }, lefelé { $down }) saját számítás eredménye. A helyszíni vizsgálat az irányadó.
condition-makers_distance = A nem szándékolt mozgás útja ({ $distance }) a gyártó e felvonóra megadott értéke. A helyszíni vizsgálat az irányadó.
condition-certified_trips = A meneteket számlálni kell, és a függesztőelemeket a tanúsítvány szerint legkésőbb { $trips } menet után ki kell cserélni.
condition-certified_speed = A függesztőelemek sebessége { $running }. A tanúsítványban szereplő { $certified } ezért a fülke sebességére kell hogy vonatkozzon, nem az övékre.

## Input data

group-brake = Fék
group-runaway = Nem szándékolt mozgás és sebességtúllépés felfelé
input-machine-position = A hajtómű helye
input-machine-rise = Felső tárcsák magassága a hajtótárcsa felett
input-pulley_room-height = Tárcsatér, belmagasság
input-machine-gear_ratio = Hajtóműáttétel
input-machine-inertia = A motor tehetetlenségi nyomatéka
input-machine-speed = A motor névleges fordulatszáma
input-machine-max_torque = A motor legnagyobb nyomatéka
input-machine-max_shaft_load = Megengedett tengelyterhelés
input-machine-handwheel_diameter = A kézikerék átmérője
input-sheave-inertia = A hajtótárcsa tehetetlenségi nyomatéka
input-drive-well_efficiency = Aknahatásfok
input-drive-acceleration = Indítási gyorsulás
input-drive-stall_device = Elakadás elleni biztonsági berendezés
input-pulleys-wrap = Átfogási szög
input-brake-type = Típus
input-brake-sets = Fékegységek száma
input-brake-torque = Egy fékegység nyomatéka
input-brake-acts_on = Fékezett tengely
input-brake-t10 = Idő a nyomaték 10%-áig
input-brake-t90 = Idő a nyomaték 90%-áig
input-brake-max_speed = Legnagyobb tanúsított fordulatszám
input-unintended_movement-type = Típus, nem szándékolt mozgás ellen
input-unintended_movement-stopped_by = A nem szándékolt mozgást megállítja
input-unintended_movement-detection_distance = Út az érzékelésig
input-unintended_movement-delay = Az érzékelő és a vezérlés késleltetése
input-unintended_movement-stopping_distance = Megállási út a gyártó szerint
input-overspeed_up-type = Típus, sebességtúllépés ellen
input-overspeed_up-stopped_by = A sebességtúllépést megállítja
input-ropes-kind = Függesztőelem
input-friction-loading = Tanúsított súrlódási tényező, berakodás
input-friction-braking = Tanúsított súrlódási tényező, fékezés
input-friction-stalled = Tanúsított súrlódási tényező, elakadás
input-certified-safety_factor = Legkisebb tanúsított biztonsági tényező
input-certified-sheave_diameter = Legkisebb tanúsított hajtótárcsa
input-certified-pulley_diameter = Legkisebb tanúsított kötéltárcsa
input-certified-max_speed = Legnagyobb tanúsított sebesség
input-certified-trips = Tanúsított menetszám
machine_position-below = az akna alatt vagy mellett
braked_shaft-motor = motortengely
braked_shaft-sheave = hajtótárcsa
stopping_means-brake = a hajtómű fékje
stopping_means-other = külön berendezés
rope_kind-coated = bevonatos kötelek
rope_kind-belt = függesztőszíjak

## Description and safety components

description-gear = Áttétel
description-gearless = áttétel nélküli
description-brake-torque = Féknyomaték
description-braked-shaft = Fékezett tengely
description-trip-counter = Menetszámláló
description-trip-limit = csere legkésőbb ennél az állásnál: { $trips }
component-brake = A hajtómű fékje
component-unintended-movement = A fülke nem szándékolt mozgása elleni védelem
component-overspeed-up = Felfelé irányú sebességtúllépés elleni védelem
component-coated-ropes = Bevonatos függesztőkötelek
component-belts = Függesztőszíjak
building-anchorage = A kötelek felfelé húzzák a hajtóművet. Az alapnak és a lehorgonyzásnak viselnie kell az e dokumentációban megadott felszakító erőt.
building-head-pulleys = A felső tárcsáknak karbantartáshoz biztonságosan megközelíthetőnek kell lenniük, a hozzájuk futó köteleket pedig mindenütt burkolni kell, ahol elérhetők.
maintenance-certified-ropes = Hevederek vagy bevonatos kötelek: a bevonat, az egyenletes feszítés, a végbekötések, valamint a gyártó selejtezési és felügyeleti előírásai; a tárcsák futófelülete és csapágyai.
maintenance-anchorage = A hajtómű lehorgonyzása és a felső tárcsák rögzítése.

## Figures

figure-caption-stopping = A nem szándékolt mozgás sebessége az út függvényében; a görbe nem végződhet a színezett tartományban
figure-stopping_distance = Út az állomástól, m
figure-stopping_speed = Sebesség, m/s
figure-stopping_phases = 1 érzékelés, 2 késleltetés, 3 a fék záródása, 4 fékezés
drawing-sheet-pulley_room = Tárcsatér és kötélvezetés
drawing-sheet-head_pulleys = Felső tárcsák és kötélvezetés
drawing-span-rise = Tengelytáv
drawing-note-below = A kötelek akna mögötti csatornában való vezetése és a felső tárcsák helye csak tájékoztató jellegű.
drawing-note-head_pulleys = Ehhez a kötélvezetéshez a tervben megadottól eltérő számú felső tárcsa kell. A számítás csak a megadottakat veszi figyelembe.
figure-head_pulley-deflector_car_side = Fülkeoldali felső tárcsa
figure-head_pulley-deflector_counterweight_side = Ellensúlyoldali felső tárcsa
