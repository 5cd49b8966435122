## Words that several keys share, and that a key of the same name takes until it has its own.

key-type = Típus
    .help = A gyártó típusjelölése.
key-maker = Gyártó
key-certificate = Tanúsítvány
    .help = A típusvizsgálati tanúsítvány.
key-kind = Kivitel
key-name = Megnevezés
key-item = Tétel
key-title = Cím
key-date = Dátum
key-address = Cím
key-mass = Tömeg
key-width = Szélesség
key-depth = Mélység
key-height = Magasság
key-length = Hossz
key-thickness = Vastagság
key-diameter = Átmérő
key-count = Darabszám
key-quantity = Mennyiség
key-wall = Falvastagság
key-mass_per_metre = Tömeg méterenként
    .help = Egy darab egy méterének tömege.
key-breaking_force = Szakítóerő
    .help = Egy darab minimális szakítóereje.
key-tensile_strength = Szakítószilárdság
    .help = Az acél Rm szakítószilárdsága.
key-proof_stress = Folyáshatár
    .help = Az acél Rp0,2 egyezményes folyáshatára.
key-reduced_mass = Redukált tömeg
    .help = A tehetetlenségi nyomaték osztva a sugár négyzetével.
key-inertia = Tehetetlenségi nyomaték
key-max_speed = Legnagyobb névleges sebesség
    .help = A tanúsítvány szerint megengedett legnagyobb névleges sebesség.
key-serial_number = Gyártási szám
key-registration_number = Nyilvántartási szám
    .help = A hatósági nyilvántartásban szereplő szám.
key-rated_load = Névleges terhelés
key-rated_speed = Névleges sebesség
key-travel = Emelési magasság
    .help = A H magasság a legalsó állomástól a legfelsőig.
key-stops = Állomások száma
    .help = A kiszolgált szintek száma.
key-landing_doors = Aknaajtók száma
key-car = Fülke
key-counterweight = Ellensúly
key-guide_shoes = Vezetőkészülékek
key-safety_gear = Fogókészülék
key-rails = Vezetősínek
key-buffers = Ütközők
key-governor = Sebességhatároló
key-groove = Horony
key-rows = További sorok
key-text = Szöveg
    .help = Szabad szöveg: bekezdések és egyszerű felsorolások.
key-deviations = Eltérések
    .help = Nem teljesülő méret- vagy komfortelőírások, amelyeket indoklással elfogadnak.
key-x = x
    .help = A síneket összekötő egyenesre merőlegesen.
key-y = y
    .help = A síneket összekötő egyenes mentén.

## Brake

Brake-type = { key-type }
    .help = { key-type.help }
Brake-maker = { key-maker }
Brake-certificate = { key-certificate }
    .help = { key-certificate.help }
Brake-sets = Fékkörök száma
    .help = A független fékegységek száma.
Brake-torque = Egy fékkör nyomatéka
Brake-acts_on = Hatásának helye
Brake-t10 = Idő 10 % nyomatékig
    .help = A kikapcsolástól, a tanúsítvány szerint.
Brake-t90 = Idő 90 % nyomatékig
    .help = A kikapcsolástól, a tanúsítvány szerint.
Brake-max_speed = A hajtótárcsa legnagyobb fordulatszáma
    .help = A legnagyobb, amelyről a tanúsítvány szerint megállíthatja a felvonót.

## UnintendedMovement

UnintendedMovement-type = { key-type }
    .help = { key-type.help }
UnintendedMovement-maker = { key-maker }
UnintendedMovement-certificate = { key-certificate }
    .help = { key-certificate.help }
UnintendedMovement-stopped_by = Megállítja
UnintendedMovement-detection_distance = Érzékelési út
    .help = Fékkel: az állomástól milyen távol érzékelik a mozgást.
UnintendedMovement-delay = Késleltetés
    .help = Fékkel: az érzékelő, a vezérlés és a kontaktorok együttes késése.
UnintendedMovement-stopping_distance = Megállási út
    .help = Más eszközzel: a gyártó adata erre a felvonóra, az állomástól, az érzékeléssel és minden késéssel.

## OverspeedUp

OverspeedUp-type = { key-type }
    .help = { key-type.help }
OverspeedUp-maker = { key-maker }
OverspeedUp-certificate = { key-certificate }
    .help = { key-certificate.help }
OverspeedUp-stopped_by = Megállítja
    .help = Alapesetben ugyanaz, mint nem szándékolt mozgásnál.

## Car

Car-mass = Üres tömeg
    .help = Az üres fülke P tömege vázzal és ajtókkal.
Car-parts = Tömeg részenként
    .help = Az üres fülke részei tömeggel és súlyponttal; az össztömeg helyett.
Car-width = Belső szélesség
Car-depth = Belső mélység
Car-height = Belső magasság
Car-wall_thickness = Falvastagság
Car-loaded_depth = Mélység az ajtóbeugrókkal
    .help = A mélység, amelyen a teher megoszlik.
Car-area = Hasznos alapterület
    .help = Az ajtóbeugrókkal. Alapesetben számított; legalább a szélesség és a mélység szorzata.
Car-shaped = Nem téglalap alakú padló
    .help = Ekkor az alapterület kisebb lehet a szélesség és a mélység szorzatánál.
Car-rails_along = A sínek síkja
    .help = A fülkének a síneket összekötő egyenessel párhuzamos oldala.
Car-centre = A padló középpontja
    .help = A fülkepadló C középpontja. Alapesetben az origó, a sínek között félúton.
Car-centre_of_mass = Súlypont
    .help = Alapesetben a fülkepadló C középpontja.
Car-suspension_point = Függesztési pont
    .help = Az S pont, ahol a fülke függ. Alapesetben az origó.
Car-doors = Fülkeajtók
Car-guide_shoes = { key-guide_shoes }
Car-safety_gear = { key-safety_gear }
Car-rails = { key-rails }
Car-buffers = { key-buffers }
Car-governor = { key-governor }
Car-sling = Fülkeváz

## Point

Point-x = { key-x }
    .help = { key-x.help }
Point-y = { key-y }
    .help = { key-y.help }

## CarPart

CarPart-name = { key-name }
CarPart-mass = { key-mass }
CarPart-centre = Súlypont
    .help = Alapesetben a fülkepadló C középpontja.

## Door

Door-width = Szabad szélesség
Door-height = Szabad magasság
Door-sill = A küszöb közepe

## Counterweight

Counterweight-mass = Tömeg
    .help = A W tömeg. Ezt vagy a kiegyenlítési tényezőt adja meg.
Counterweight-balance = Kiegyenlítési tényező
    .help = A névleges terhelésnek az üres fülkén felül kiegyenlített része.
Counterweight-width = { key-width }
Counterweight-depth = { key-depth }
Counterweight-eccentricity = Külpontosság
    .help = A súlypont távolsága a függesztéstől, a módszer saját ráhagyásán felül.
Counterweight-guide_shoes = { key-guide_shoes }
Counterweight-pier = Tömör pillér alatta
    .help = Vezet-e tömör pillér az ütközők alól a teherbíró talajig (EN 81-1).
Counterweight-safety_gear = { key-safety_gear }
Counterweight-rails = { key-rails }
Counterweight-buffers = { key-buffers }
Counterweight-governor = { key-governor }
Counterweight-frame = Váz

## Certified

Certified-friction = Látszólagos súrlódási tényező, f
Certified-safety_factor = Legkisebb biztonsági tényező
    .help = Legalább 12-nek, két elemnél 16-nak számít.
Certified-sheave_diameter = Legkisebb hajtótárcsa-átmérő
Certified-pulley_diameter = Legkisebb tárcsaátmérő
Certified-max_speed = Legnagyobb névleges sebesség
    .help = A kötélsebességet ossza el az áttétellel.
Certified-trips = Menetszám a cseréig

## CertifiedFriction

CertifiedFriction-loading = Legkisebb, berakodáskor
CertifiedFriction-braking = Legkisebb, vészleállításkor
CertifiedFriction-stalled = Legnagyobb, elakadt fülkénél

## Clearances

Clearances-counterweight_runby = Hézag az ellensúlyütköző felett
    .help = Amikor a fülke a legfelső állomáson áll.
Clearances-car_runby = Hézag a fülkeütközők felett
    .help = Amikor a fülke a legalsó állomáson áll.
Clearances-guided_travel = Sínhossz a felső vezetés felett
    .help = A hossz, amikor a fülke a legfelső állomáson áll.
Clearances-counterweight_guided_travel = Sínhossz az ellensúly felett
    .help = A hossz a felső vezetés felett, amikor a fülke a legalsó állomáson áll.
Clearances-anti_rebound_travel = A felugrásgátló útja
    .help = Mennyit emelkedhet a feszítőszerkezet, mielőtt megfogják.
Clearances-ram_head_height = A dugattyúfej magassága
    .help = Teteje a legfelső állomás felett, ütközésig kitolt dugattyúnál.
Clearances-roof_height = A fülketető magassága
    .help = A tető állófelülete a fülkepadlótól.
Clearances-equipment_height = A tetőszerelvények magassága
    .help = A tető legmagasabb szerelvénye a fülkepadlótól.
Clearances-shoe_height = A felső vezetés magassága
    .help = A vezetőkészülékek és kötélbekötések teteje a fülkepadlótól.
Clearances-balustrade = Korlát
Clearances-balustrade_height = A korlát felső éle
    .help = A fülkepadlótól mérve.
Clearances-balustrade_folded = A lehajtott korlát felső éle
    .help = EN 81-21: ha lehajtható. A rendes magasság ekkor a felállított korláté.
Clearances-balustrade_setback = A korlát behúzása
    .help = A tető szélétől a korlát belső éléig (EN 81-1 és -2: a külsőig). Alapesetben a fülkefal vastagsága.
Clearances-underside_depth = Legmélyebb pont a padló alatt
    .help = A küszöblemez nélkül.
Clearances-underside_at_rails = Ugyanez a síneknél
    .help = A vezetőkészülékre, fogókészülékre és vázra a síntől 150 mm-en belül. Alapesetben a legmélyebb pont.
Clearances-underside_over_refuge = Ugyanez a menekülőtér felett
    .help = A süllyeszték menekülőtere felett, ha ott kisebb.
Clearances-apron_length = A küszöblemez hossza
    .help = Meddig ér le a küszöb alá.
Clearances-apron_retracted = A behúzott küszöblemez hossza
    .help = EN 81-21: ha behajtható vagy betolható. A rendes hossz ekkor a kieresztetté.
Clearances-apron_chamfer = A küszöblemez ferde része
    .help = Mennyivel ér lejjebb a függőleges résznél.
Clearances-pit_equipment_height = Legmagasabb elem a süllyesztékben
    .help = A fülke alatti rögzített elem magassága, az ütközők és sínek nélkül; `0 mm`, ha nincs.
Clearances-roof_refuge = Menekülőtér a tetőn
Clearances-pit_refuge = Menekülőtér a süllyesztékben
Clearances-headroom_stop = Ütköző alacsony aknafejhez
    .help = EN 81-21: ami távol tartja a fülkét a födémtől, amíg valaki a tetőn van.
Clearances-pit_stop = Ütköző sekély süllyesztékhez
    .help = EN 81-21: ami távol tartja a fülkét a padlótól, amíg valaki a süllyesztékben van.

## ServiceStop

ServiceStop-kind = { key-kind }
ServiceStop-distance = Távolság az állomástól
    .help = Milyen messze van még a fülkepadló a végállomástól, amikor a fülke eléri az ütközőt vagy működteti a rendszert.
ServiceStop-stroke = További út
    .help = Legfeljebb: az ütköző lökete vagy a tanúsított megállási út.

## Refuge

Refuge-posture = Testhelyzet
    .help = Az EN 81-20 szerint. Fekvő csak a süllyesztékben.
Refuge-width = { key-width }
Refuge-depth = { key-depth }

## Compensation

Compensation-kind = { key-kind }
Compensation-count = { key-count }
Compensation-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Compensation-diameter = Névleges átmérő
Compensation-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }
Compensation-tensioner_mass = A feszítőszerkezet tömege
    .help = Tárcsájával együtt, ha van.
Compensation-tensioner_pulley = Feszítőtárcsa
    .help = Egyet adjon meg: redukált tömeget, tehetetlenségi nyomatékot vagy tömeget.

## TensionerPulley

TensionerPulley-diameter = Névleges átmérő
    .help = A kötél középvonalában mérve.
TensionerPulley-reduced_mass = { key-reduced_mass }
    .help = { key-reduced_mass.help }
TensionerPulley-inertia = { key-inertia }
TensionerPulley-mass = Tömeg
    .help = 90 %-a számít redukált tömegnek.

## CoveredElsewhere

CoveredElsewhere-brake = Fék
CoveredElsewhere-motor = Motor és hajtómű
CoveredElsewhere-unintended_movement = Nem szándékolt mozgás
    .help = A nem szándékolt mozgás és a felfelé irányú túlsebesség elleni védelem.
CoveredElsewhere-sling = Fülke- és ellensúlyváz
CoveredElsewhere-supports = Tartók
    .help = A hajtómű és a felső tárcsák tartói.
CoveredElsewhere-cylinder_base = Hengerfenék

## Drive

Drive-kind = { key-kind }
Drive-machine = Hajtómű vagy tápegység
Drive-sheave = Hajtótárcsa
Drive-deceleration = Lassulás
    .help = Az a lassulás vészleállításkor.
Drive-shaft_friction = Aknasúrlódás
    .help = A szerelő által szavatolt érték, az egyes oldalak súlyának arányában.
Drive-supports = Tartók
    .help = A hajtómű, a felső tárcsák és a kötélvégek alatt; nincs, ha ezeket közvetlenül az épület hordja.
Drive-well_efficiency = Aknahatásfok
    .help = A vezetésé és a tárcsáké együtt.
Drive-acceleration = Gyorsulás
    .help = Induláskor; a motornyomatékhoz és a forgalomszámítás alapértékeként.
Drive-brake = Fék
Drive-unintended_movement = Nem szándékolt mozgás elleni védelem
Drive-overspeed_up = Felfelé irányú túlsebesség elleni védelem
Drive-stall_device = Elakadásérzékelő
    .help = EN 81-20: a kötélcsúszás helyett villamos biztonsági berendezés állítja-e le a hajtóművet, ha a fülke vagy az ellensúly elakad.
Drive-jacks = Munkahengerek száma
Drive-ram = Dugattyú
    .help = Egy munkahengeré. A teleszkóposnak átmérő, fal és tömeg helyett fokozatai vannak.
Drive-cylinder = Henger
Drive-steel = A dugattyú és a henger acélja
Drive-relief_valve = A nyomáshatároló beállítása
    .help = A nyomás, amelyen a szelep nyit.
Drive-pipes = Merev csövek
Drive-hoses = Tömlők
Drive-speed_down = Névleges sebesség lefelé
    .help = Alapesetben a felvonó névleges sebessége.
Drive-valve = Szelep a munkahengernél
    .help = Csőtöréskor lép működésbe.
Drive-anti_creep = Süllyedés elleni védelem
    .help = Ami megakadályozza, hogy a fülke lesüllyedjen az állomásról.

## Machine

Machine-type = { key-type }
    .help = { key-type.help }
Machine-maker = { key-maker }
Machine-power = Névleges teljesítmény
Machine-efficiency = Hatásfok
    .help = A motortengelytől a hajtótárcsáig, tápegységnél a dugattyúig.
Machine-position = Elhelyezés
Machine-rise = Magasság a felső tárcsákig
    .help = Alsó hajtóműnél: a hajtótárcsa tengelyétől a felső tárcsákéig.
Machine-gear_ratio = A hajtómű áttétele
    .help = A motor fordulatai a hajtótárcsa egy fordulatára; áttétel nélküli gépnél 1.
Machine-inertia = Tehetetlenségi nyomaték
    .help = A motoré, fékdobbal és lendkerékkel.
Machine-speed = A motor névleges fordulatszáma
Machine-max_torque = Legnagyobb nyomaték
    .help = Amelyet a motor és a frekvenciaváltó induláskor ad.
Machine-max_shaft_load = Legnagyobb tengelyterhelés
    .help = A gyártó által megengedett, a kötelek irányában.
Machine-handwheel_diameter = A kézikerék átmérője
    .help = A motortengelyen, ha van.
Machine-mass = Tömeg
    .help = Hajtótárcsa és gépalap nélkül.
Machine-bedplate_mass = A gépalap tömege
Machine-mounted_on = Alátámasztás
Machine-starts_per_hour = Óránkénti indításszám

## Sheave

Sheave-diameter = Névleges átmérő
    .help = A kötél középvonalában mérve.
Sheave-mass = { key-mass }
Sheave-inertia = Tehetetlenségi nyomaték
    .help = 0, ha az áttétel nélküli gép adata tartalmazza.
Sheave-groove = { key-groove }
Sheave-wrap = Átfogás
    .help = Az α átfogási szög, vagy a terelőtárcsa helyzete, amelyből adódik.
Sheave-wraps = Átfogások száma
    .help = Kettős átfogásnál 2.

## Wrap

Wrap-angle = Átfogási szög
    .help = Az α szög az összes átfogásra.
Wrap-rope_distance = Kötélágak távolsága
    .help = A két kötélág vízszintes távolsága.
Wrap-deflector_drop = A terelőtárcsa süllyesztése
    .help = Mennyivel van tengelye a hajtótárcsáé alatt.

## Groove

Groove-shape = Alak
Groove-angle = Ékszög
    .help = A γ szög. A sebességhatároló félkör alakú hornyánál alapesetben 0.
Groove-undercut = Alámetszési szög
    .help = A β szög. Ezt vagy a szélességet adja meg; ezek nélkül nincs alámetszés.
Groove-undercut_width = Az alámetszés szélessége
Groove-hardened = Edzett

## ShaftFriction

ShaftFriction-car = A fülke oldalán
ShaftFriction-counterweight = Az ellensúly oldalán

## Ram

Ram-diameter = Külső átmérő
Ram-wall = Falvastagság
    .help = Tömör keresztmetszetnél az átmérő fele.
Ram-buckling_length = Kihajlási hossz
    .help = A legnagyobb; teleszkópos dugattyúnál az összes fokozatra.
Ram-mass = { key-mass }
Ram-head_mass = Tömeg a dugattyúfejen
    .help = A tárcsa és a járom.
Ram-overtravel = Túlfutás
    .help = Mennyit emelkedhet ütközésig, ha a fülke a legfelső állomáson áll.
Ram-stages = Teleszkópfokozatok
    .help = Két vagy három egyforma hosszú fokozat, a legvékonyabbal kezdve.
Ram-guided = Vezetett fokozatok
    .help = Vezeti-e sínen futó járom minden fokozat fejét.

## Stage

Stage-diameter = Külső átmérő
Stage-wall = Falvastagság
    .help = Tömör keresztmetszetnél az átmérő fele.
Stage-mass = { key-mass }

## Cylinder

Cylinder-diameter = Külső átmérő
Cylinder-wall = { key-wall }
Cylinder-base = Hengerfenék

## CylinderBase

CylinderBase-kind = { key-kind }
CylinderBase-thickness = { key-thickness }
CylinderBase-groove_radius = A horony sugara
CylinderBase-groove_wall = Vastagság a horonynál

## Steel

Steel-proof_stress = { key-proof_stress }
    .help = { key-proof_stress.help }
Steel-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }

## Pipe

Pipe-diameter = Külső átmérő
Pipe-wall = { key-wall }
Pipe-proof_stress = { key-proof_stress }
    .help = { key-proof_stress.help }
Pipe-before_rupture_valve = A csőtörésszelep előtt
    .help = A henger és a szelep között van-e.

## Hose

Hose-type = { key-type }
    .help = { key-type.help }
Hose-burst_pressure = Repesztőnyomás
Hose-test_pressure = Próbanyomás
    .help = Amelyet a gyártó próbáján kiállt.

## Valve

Valve-kind = { key-kind }
Valve-type = { key-type }
    .help = { key-type.help }
Valve-maker = { key-maker }
Valve-certificate = { key-certificate }
    .help = { key-certificate.help }
Valve-tripping_flow = Működési térfogatáram
    .help = Ennél zár a szelep; fojtónál a terhelt fülke alatti legnagyobb átfolyás.
Valve-max_pressure = Legnagyobb nyomás
    .help = A tanúsítvány szerint megengedett legnagyobb statikus nyomás.
Valve-shared = Közös minden munkahengerhez

## Layout

Layout-wall_thickness = Az aknafal vastagsága
Layout-car = A fülke helye
    .help = Hol van az aknában a fülkepadló C középpontja.
Layout-counterweight_side = Az ellensúly fala
Layout-counterweight = Az ellensúly helye
    .help = Hol van a középpontja az aknában.
Layout-jack = A munkahenger helye
    .help = Hol van a tengelye az aknában. Több esetén az elsőt adja meg.
Layout-car_buffers = A fülkeütközők helye
    .help = Középpontjuk a fülke tengelyein. Alapesetben a sínek vonalán, konzolos fülkénél a közelebbi él alatt.
Layout-buffer_width = Egy ütköző szélessége
    .help = A süllyeszték padlóján elfoglalt négyzet oldala.
Layout-car_buffer_spacing = A fülkeütközők távolsága
Layout-counterweight_buffer_spacing = Az ellensúlyütközők távolsága
Layout-first_bracket = Legalsó gyám
    .help = Magassága a süllyeszték padlójától. A többi gyámtávolságonként követi.
Layout-lowest_level = A legalsó állomás szintje
    .help = Az épület alapszintjéhez képest. Alapesetben ez az állomás az alapszint.
Layout-hook_load = A szerelőhorog teherbírása
    .help = Az akna födémében lévő horogé.
Layout-vent = Szellőzőnyílás
    .help = Az aknafejben.
Layout-controller_side = A vezérlőszekrény oldala
    .help = Gépház nélkül: az aknaajtó melyik oldalán áll.
Layout-shared_well = Közös akna
    .help = Minden felvonó a saját részét adja meg aknaszélességként.
Layout-doors = Ajtók és küszöbök
Layout-landings = Állomások
Layout-machine_room = Gépház
    .help = Az akna felett, hidraulikus felvonónál mellette, a legalsó állomáson.
Layout-pulley_room = Tárcsatér
    .help = Alsó hajtóműnél: a felső tárcsák helyisége az akna felett. Nélküle az aknafejben vannak.

## Vent

Vent-width = Szabad szélesség
Vent-height = Szabad magasság

## SharedWell

SharedWell-right_of = E felvonótól jobbra
    .help = A bal oldali szomszéd felvonó jele.
SharedWell-gap = Elválasztó sáv
    .help = Ebben vannak az elválasztó tartók és a válaszfal.

## PulleyRoom

PulleyRoom-height = Szabad magasság
PulleyRoom-floor_thickness = Födémvastagság

## WellPoint

WellPoint-from_left = A bal faltól
    .help = A belső falsíktól.
WellPoint-from_front = Az elülső faltól
    .help = A belső falsíktól.

## DoorLayout

DoorLayout-car = Fülkeajtók
DoorLayout-landing = Aknaajtók
DoorLayout-opening = Nyitásmód
DoorLayout-structural_width = A falnyílás szélessége
DoorLayout-structural_height = A falnyílás magassága
    .help = A kész padlószinttől.
DoorLayout-sill_gap = Küszöbhézag
DoorLayout-car_sill_width = A fülkeküszöb szélessége
DoorLayout-landing_sill_width = Az aknaküszöb szélessége

## Landing

Landing-name = { key-name }
Landing-floor_height = Szintmagasság
    .help = Innen a következő állomásig. A legfelsőnek nincs.
Landing-entrances = Bejáratok
    .help = A falak, amelyekben ajtó van. Alapesetben mind, ahol a fülkének is van.

## MachineRoom

MachineRoom-width = Szabad szélesség
MachineRoom-depth = Szabad mélység
MachineRoom-height = Szabad magasság
MachineRoom-floor_thickness = Födémvastagság
MachineRoom-well_from_left = Az akna a bal faltól
    .help = Belső falsíkok között; negatív, ha a gépház jobbrább kezdődik.
MachineRoom-well_from_front = Az akna az elülső faltól
    .help = Belső falsíkok között; negatív, ha a gépház hátrébb kezdődik.
MachineRoom-door_side = Az ajtó fala
MachineRoom-door_width = Az ajtó szabad szélessége
MachineRoom-door_height = Az ajtó szabad magassága
MachineRoom-controller_clearance = Szabad tér a szekrény előtt
    .help = Annak mélysége.
MachineRoom-rotating_height = A forgó részek magassága
    .help = Tetejük a padló felett.
MachineRoom-controller_side = A vezérlőszekrény fala
MachineRoom-lifting_beam_load = A szerelőgerenda teherbírása

## Lift

Lift-id = Jel
    .help = Rövid név, pl. `L1`. Minden eredmény azonosítója előtt áll.
Lift-use = Rendeltetés
Lift-rated_load = { key-rated_load }
Lift-rated_speed = { key-rated_speed }
Lift-travel = { key-travel }
    .help = { key-travel.help }
Lift-stops = { key-stops }
    .help = { key-stops.help }
Lift-landing_doors = { key-landing_doors }
Lift-shaft = Akna
    .help = Szélessége és mélysége a fülkéével azonos irányú.
Lift-space_below_pit = Járható tér a süllyeszték alatt
Lift-travelling_cable = Függőkábelek
Lift-compensation = Kiegyenlítés
    .help = Kiegyenlítő kötelek, láncok vagy hevederek.
Lift-handling_device = Rakodóeszköz
    .help = Nehéz eszköz, pl. targonca, amely rakodáskor behajt a fülkébe.
Lift-car = { key-car }
Lift-counterweight = { key-counterweight }
Lift-suspension = Függesztés
    .help = Kötelek és tárcsák. A közvetlen hidraulikus felvonónak nincs.
Lift-drive = Hajtás
Lift-clearances = Biztonsági távolságok
    .help = Az aknafej és a süllyeszték távolságait meghatározó méretek. A magasságok a fülkepadlótól értendők.
Lift-layout = Elrendezés
    .help = Helyzetek az aknában. Elöl az első ajtó fala van; a bal és a jobb erről az állomásról nézve értendő.
Lift-description = Műszaki leírás
Lift-safety_components = Egyéb biztonsági berendezések
    .help = A fogókészüléken, sebességhatárolókon és ütközőkön kívül.
Lift-modernisation = Átalakítás
Lift-covered_elsewhere = Máshol igazolva
    .help = Témánként az a dokumentum, amely a számítását kiváltja.
Lift-deviations = { key-deviations }
    .help = { key-deviations.help }
Lift-tests = Üzembe helyezési vizsgálatok
    .help = A vizsgálatokon mért értékek.

## Shaft

Shaft-width = Szabad szélesség
Shaft-depth = Szabad mélység
Shaft-pit = Süllyeszték
    .help = A legalsó állomástól a süllyeszték padlójáig.
Shaft-headroom = Fejmagasság
    .help = A legfelső állomástól a födémig.
Shaft-ceiling = Legalsó elem a fülke felett
    .help = A legfelső állomástól a fülke feletti legalsó tartóig vagy gépig. Alapesetben a fejmagasság.
Shaft-neighbour_distance = Távolság a szomszéd felvonótól
    .help = Közös aknában: a korláttól vagy a tető szélétől annak mozgó részeiig.

## TravellingCable

TravellingCable-count = { key-count }
TravellingCable-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }

## HandlingDevice

HandlingDevice-mass = { key-mass }

## Deviation

Deviation-check = Ellenőrzés
    .help = Az ellenőrzés azonosítója a felvonó jele nélkül.
Deviation-accepts = Elfogadott érték
    .help = A legrosszabb elfogadott érték. Az ennél rosszabb ismét nem felel meg.
Deviation-against = Határérték
    .help = A határérték, amellyel az érték szemben állt. Szigorúbb esetén ismét nem felel meg.
Deviation-reason = Indoklás
Deviation-reference = Hivatkozás
    .help = Az ezt megengedő tanúsítvány vagy határozat. Új felvonónál, valamint távolságnál és menekülőtérnél mindig szükséges.

## Document

Document-format = Fájlformátum
    .help = Az 1-es formátumban a később bevezetett, adathiányos ellenőrzés nem vizsgált tárgykör; a 2-esben nem értékelt.
Document-project = Projekt
    .help = Ki, mit, hol és milyen előírások szerint épít.
Document-method = Módszer
    .help = Döntések, amelyekben a tervezőirodák eltérnek.
Document-lifts = Felvonók
Document-traffic = Forgalomszámítás
    .help = A felvonók mint csoport forgalomszámítása.
Document-revisions = Változatok
    .help = A dokumentáció kiadásai, a legrégebbivel kezdve. Az utolsó az érvényes; ha nincs, akkor A.
Document-annexes = Mellékletek
    .help = Csatolandó külső dokumentumok.
Document-dossier = Megjelenés és fejezetek

## Method

Method-rail_load_share = Teherelosztás a sínek között
    .help = Hogyan oszlik meg a külpontos teher a fülke sínjei között.
Method-rail_buffer_impact = Sínek ütközőre futáskor
    .help = A sínek ellenőrzése ütközőre futásra is.
Method-groove_pressure = Horonynyomás
    .help = A kötelek horonynyomásának ellenőrzése is, régebbi előírás szerint.
Method-building_gravity = Nehézségi gyorsulás az épülethez
    .help = Az épület terheihez, ha nem 9,81 m/s².

## Description

Description-text = { key-text }
    .help = { key-text.help }
Description-type = { key-type }
    .help = { key-type.help }
Description-maker = { key-maker }
Description-serial_number = { key-serial_number }
Description-registration_number = { key-registration_number }
    .help = { key-registration_number.help }
Description-general = Sorok a felvonóról
Description-well = Sorok az aknáról
Description-car = Sorok a fülkéről
Description-car_doors = Fülkeajtók
Description-landing_doors = Aknaajtók
Description-drive = Sorok a hajtásról
Description-suspension = Sorok a függesztésről
Description-controls = Vezérlés
Description-power_supply = Betáplálás
Description-landings = Állomások

## Row

Row-name = { key-name }
Row-value = Érték

## DoorDescription

DoorDescription-type = { key-type }
    .help = { key-type.help }
DoorDescription-maker = { key-maker }
DoorDescription-opening = Nyitásmód
DoorDescription-finish = Felület
DoorDescription-fire_rating = Tűzállóság
DoorDescription-rows = { key-rows }

## Controls

Controls-type = { key-type }
    .help = { key-type.help }
Controls-maker = { key-maker }
Controls-serial_number = { key-serial_number }
Controls-mode = Vezérlési mód
    .help = Hogyan szolgálja ki a hívásokat, pl. „le-fel gyűjtő, duplex”.
Controls-data_sheet = Adatlap

## PowerSupply

PowerSupply-mains = Hálózat
    .help = Pl. „3 × 400 V, 50 Hz”.
PowerSupply-rated_current = Névleges áram
PowerSupply-starting_current = Indítási áram
PowerSupply-heat = Hőleadás
    .help = A hajtóműé és a vezérlésé, a gyártók szerint.
PowerSupply-lighting = Világítás
PowerSupply-rows = { key-rows }

## Certificate

Certificate-number = Szám
Certificate-issuer = Kibocsátó
    .help = A kibocsátó bejelentett szervezet.
Certificate-valid_until = Érvényes
    .help = Az érvényesség utolsó napja.

## SafetyComponent

SafetyComponent-item = { key-item }
SafetyComponent-type = { key-type }
    .help = { key-type.help }
SafetyComponent-maker = { key-maker }
SafetyComponent-certificate = { key-certificate }
    .help = { key-certificate.help }

## Particulars

Particulars-number = Dokumentumszám
    .help = Minden oldalon szerepel.
Particulars-title = { key-title }
Particulars-kind = A munka jellege
    .help = Új felvonókról vagy átalakításról van-e szó.
Particulars-standard = Szabvány
    .help = Az EN 81 kiadása, amelyet a számítások követnek.
Particulars-country = Ország
    .help = Az ország, amelynek hatósága jóváhagyja a dokumentációt.
Particulars-languages = Nyelvek
    .help = A dokumentáció nyelvei. Alapesetben az országé.
Particulars-date = { key-date }
Particulars-site = Helyszín
    .help = Ahol a felvonók állnak.
Particulars-client = Megrendelő
Particulars-company = Tervező cég
    .help = Aki a dokumentációt készítette.
Particulars-signatories = Aláírók
Particulars-place = Keltezés helye
    .help = A dátum mellett szerepel.
Particulars-brief = A feladat röviden
    .help = Az épület és a feladat néhány mondatban. Ezzel kezdődik a műszaki leírás.
Particulars-authority = Hatóság
    .help = A jóváhagyó hatóság. Alapesetben az országé.
Particulars-regulations = Jogszabályok
    .help = A nyilatkozatban hivatkozott jogszabályok, az országéi helyett.
Particulars-standards = Szabványok
    .help = A nyilatkozatban hivatkozott szabványok, a számításokéi helyett.
Particulars-also_applied = További alkalmazott előírások
    .help = A tervben alkalmazott további jogszabályok vagy szabványok.
Particulars-declares = A nyilatkozat pontjai
    .help = A rendelet szerinti nyilatkozat pontjai, amelyeket a tervező megtesz.

## Party

Party-name = { key-name }
Party-address = { key-address }

## Signatory

Signatory-role = Szerep
    .help = Amiért a személy felel. Minden szerep egyszer szerepel.
Signatory-name = Név
    .help = Az esetleges címekkel együtt.
Signatory-licence = Kamarai szám
    .help = A szakmai névjegyzékben szereplő szám.
Signatory-position = Beosztás
    .help = Beosztás vagy képesítés.
Signatory-address = { key-address }

## Citation

Citation-reference = Hivatkozás
    .help = A hivatkozás módja, pl. `MSZ EN 81-70:2006`.
Citation-title = { key-title }

## Revision

Revision-letter = Betűjel
Revision-date = { key-date }
Revision-author = Készítette
Revision-description = A változás leírása

## Modernisation

Modernisation-text = { key-text }
    .help = { key-text.help }
Modernisation-before = A felvonó korábban
    .help = Az átalakítás utániaktól eltérő jellemzők.
Modernisation-parameters = További jellemzők
Modernisation-also_changes = Egyéb változások
    .help = A számokból nem látszó változások.
Modernisation-replaced = Cserélt részek
Modernisation-retained = Megmaradó részek
Modernisation-survey = Felmérés az EN 81-80 szerint

## FormerLift

FormerLift-serial_number = { key-serial_number }
FormerLift-registration_number = { key-registration_number }
    .help = { key-registration_number.help }
FormerLift-rated_load = { key-rated_load }
FormerLift-rated_speed = { key-rated_speed }
FormerLift-persons = Személyek száma
FormerLift-travel = { key-travel }
    .help = { key-travel.help }
FormerLift-stops = { key-stops }
    .help = { key-stops.help }
FormerLift-landing_doors = { key-landing_doors }
FormerLift-car = { key-car }

## FormerCar

FormerCar-width = Belső szélesség
FormerCar-depth = Belső mélység
FormerCar-height = Belső magasság
FormerCar-mass = Üres tömeg
    .help = Az üres fülke P tömege vázzal és ajtókkal.

## Parameter

Parameter-name = { key-name }
Parameter-before = Előtte
Parameter-after = Utána

## ReplacedPart

ReplacedPart-item = { key-item }
ReplacedPart-kind = Fajta
    .help = Ebből állapítja meg a dokumentáció, mivel jár a csere.
ReplacedPart-type = { key-type }
    .help = { key-type.help }
ReplacedPart-maker = { key-maker }
ReplacedPart-quantity = { key-quantity }
ReplacedPart-length = Hossz
    .help = Darabonként, köteleknél és kábeleknél.

## RetainedPart

RetainedPart-item = { key-item }
RetainedPart-type = { key-type }
    .help = { key-type.help }
RetainedPart-maker = { key-maker }
RetainedPart-quantity = { key-quantity }
RetainedPart-work = Elvégzett munka

## DossierOptions

DossierOptions-logo = Logó
    .help = PNG-, JPEG- vagy SVG-fájl. A mezőre is húzható.
DossierOptions-accent = Kiemelőszín
    .help = Például `#1f4e79`.
DossierOptions-templates = Sablonok
    .help = A cég saját sablonjainak és szövegeinek mappája, a projektfájlhoz képest.
DossierOptions-chapters = Fejezetek
    .help = A fejezetek sorrendben, az ország szokásos választéka helyett.
DossierOptions-add = Hozzáadandó fejezetek
DossierOptions-omit = Kihagyandó fejezetek
DossierOptions-own_chapters = Saját fejezetek
DossierOptions-texts = Szövegmódosítások

## OwnChapter

OwnChapter-title = { key-title }
OwnChapter-text = { key-text }
    .help = { key-text.help }
OwnChapter-after = E fejezet után
    .help = Alapesetben az utolsó után.

## Texts

Texts-declaration = Nyilatkozat
    .help = A tervezői nyilatkozat. A megfelelőségről szóló része mindig megjelenik.
Texts-retained_parts = Megmaradó részek
Texts-building = Épület
Texts-electrical = Villamos betáplálás
Texts-work_safety = Munkavédelem
Texts-fire = Tűzvédelem
Texts-maintenance = Karbantartás
Texts-rescue = Mentés

## TextChange

TextChange-replace = Helyette
    .help = Az alapszöveg helyére lép.
TextChange-add = Utána
    .help = Az alapszöveget követi.

## Annex

Annex-title = { key-title }
Annex-file = Fájl
    .help = PDF-, SVG-, PNG- vagy JPEG-fájl, a projektfájlhoz képest.
Annex-covers = Tartalma
    .help = A műszaki dokumentáció részei, amelyeket tartalmaz.
Annex-supplies = A rendelet tételei
    .help = A rendelet mellékleteinek tételei, amelyeket tartalmaz.

## Survey

Survey-date = { key-date }
Survey-by = Készítette
Survey-items = Válaszok
    .help = A fel nem sorolt tétel nincs felmérve.

## SurveyItem

SurveyItem-number = Szám
    .help = Az EN 81-80:2019 A.1 táblázatában, pl. `2.10`.
SurveyItem-answer = Megállapítás
SurveyItem-note = Megjegyzés
    .help = Amit láttak, vagy amit tesznek ellene.

## Rails

Rails-profile = Szelvény
    .help = Katalógusnév, pl. `T89/B`, vagy a szelvény saját adatai.
Rails-count = Darabszám
    .help = A sínek n száma; párosnak kell lennie.
Rails-gauge = Síntáv
    .help = A sínfejek közötti távolság.
Rails-length = Hossz
    .help = Egy sínszál hossza. Alapesetben az akna magassága.
Rails-bracket_spacing = Gyámtávolság
    .help = Két gyám közötti legnagyobb l távolság.
Rails-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Rails-elastic_modulus = Rugalmassági modulus
Rails-elongation = Szakadási nyúlás
    .help = Ha nincs megadva, 12 % felettinek számít.
Rails-push_through_force = Átcsúsztató erő
    .help = Egy sínre az összes szorítóból ható erő az épület ülepedésekor (EN 81-20). 40 m emelésig alapesetben 0.
Rails-clip_force = Egy gyám szorítóinak ereje
    .help = Ezt vagy a teljes átcsúsztató erőt adja meg.
Rails-brackets = Gyámok száma
    .help = Egy sínszálon. Alapesetben a gyámtávolságból adódik.
Rails-auxiliary = Sínre szerelt berendezés
Rails-structure_deflection = A szerkezet elmozdulása
    .help = Mennyit engednek a gyámok és az épület a vezetőerők hatására (EN 81-20).

## Profile

Profile-name = { key-name }
Profile-area = Keresztmetszet A
Profile-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Profile-inertia_x = Inercianyomaték Ix
Profile-inertia_y = Inercianyomaték Iy
Profile-modulus_x = Keresztmetszeti tényező Wx
Profile-modulus_y = Keresztmetszeti tényező Wy
Profile-radius_of_gyration = Inerciasugár
    .help = A legkisebb. Alapesetben a keresztmetszetből és az inercianyomatékokból adódik.
Profile-neck = Nyakvastagság
    .help = A c vastagság a talp és a fej között.
Profile-height = Magasság
    .help = A h1 magasság; csúszó vezetéshez kell az EN 81-20 szerint.
Profile-foot_thickness = Talpvastagság
    .help = Az f vastagság a nyaknál; csúszó vezetéshez kell az EN 81-20 szerint.
Profile-foot_width = Talpszélesség
Profile-blade = Fejvastagság

## Auxiliary

Auxiliary-mass = Tömeg egy sínen
Auxiliary-impact_factor = Dinamikus tényező
    .help = A gyártó által megadott k3 tényező.

## StructureDeflection

StructureDeflection-x = { key-x }
    .help = { key-x.help }
StructureDeflection-y = { key-y }
    .help = { key-y.help }

## GuideShoes

GuideShoes-kind = { key-kind }
GuideShoes-spacing = Függőleges távolság
    .help = A felső és az alsó vezetőkészülék h távolsága.
GuideShoes-lining_length = A betét hossza
GuideShoes-lining_half_width = A betét félszélessége

## SafetyGear

SafetyGear-kind = { key-kind }
SafetyGear-type = { key-type }
    .help = { key-type.help }
SafetyGear-maker = { key-maker }
SafetyGear-certificate = { key-certificate }
    .help = { key-certificate.help }
SafetyGear-tripped_by = Működteti
SafetyGear-count = Készletek száma
SafetyGear-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
SafetyGear-max_tripping_speed = Legnagyobb kioldási sebesség
    .help = A tanúsítvány szerint, ha megadja.
SafetyGear-min_mass = Legkisebb tömeg
    .help = A tanúsítvány szerint; csak fékező fogókészüléknél.
SafetyGear-max_mass = Legnagyobb tömeg
    .help = A tanúsítvány szerint megengedett legnagyobb tömeg.
SafetyGear-engaging_force = Működtető erő
    .help = A fogókészülék működtetéséhez szükséges erő.
SafetyGear-tripping_force = Kioldóerő
    .help = Hidraulikus, sebességhatároló nélkül: a laza kötél vagy a biztonsági kötél kioldóereje.

## Governor

Governor-type = { key-type }
    .help = { key-type.help }
Governor-maker = { key-maker }
Governor-certificate = { key-certificate }
    .help = { key-certificate.help }
Governor-tripping_speed = Kioldási sebesség
Governor-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
Governor-diameter = Névleges átmérő
    .help = A kötél középvonalában mérve.
Governor-tension_pulley_diameter = Feszítőtárcsa átmérője
Governor-tension_mass = Feszítősúly tömege
Governor-arm_ratio = Karáttétel
    .help = Karos feszítősúlynál: a súly karja osztva a tárcsa karjával.
Governor-rope = Kötél
Governor-groove = { key-groove }
Governor-clamp = Kötélfék
    .help = Rugós pofa, amely kioldáskor megszorítja a kötelet.
Governor-tripped_force = Kötélerő kioldáskor
    .help = A legnagyobb, a tanúsítvány szerint. Alapesetben számított.
Governor-pull = Húzóerő a fogókészüléken
    .help = A legkisebb, a tanúsítvány szerint. Alapesetben számított.

## GovernorRope

GovernorRope-type = { key-type }
    .help = { key-type.help }
GovernorRope-diameter = Névleges átmérő
GovernorRope-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
GovernorRope-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }

## Clamp

Clamp-spring_rate = Rugómerevség
Clamp-deflection = A rugó összenyomódása
Clamp-friction = Súrlódási tényező
    .help = A pofa és a kötél között.
Clamp-wrap_before = Átfogás a pofa előtt

## Buffers

Buffers-type = { key-type }
    .help = { key-type.help }
Buffers-maker = { key-maker }
Buffers-certificate = { key-certificate }
    .help = { key-certificate.help }
Buffers-kind = { key-kind }
Buffers-count = { key-count }
Buffers-stroke = Löket
    .help = Az összenyomódás mértéke. Nemlineárisnál a magasságból adódik.
Buffers-height = A rugalmas rész magassága
    .help = Nemlineáris ütközőnél ennek 90 %-a a löket.
Buffers-spring_rate = Rugómerevség
    .help = Lineáris ütköző, egy rugóé. Ezzel nem kellenek a tanúsítvány adatai.
Buffers-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
Buffers-min_mass = Legkisebb tömeg
    .help = Egy ütközőre, a tanúsítvány szerint.
Buffers-max_mass = Legnagyobb tömeg
    .help = Egy ütközőre, a tanúsítvány szerint.
Buffers-impact_speed = Ütközési sebesség
    .help = Csökkentett löketnél: a felügyelt ütközési sebesség.

## SiteTests

SiteTests-date = { key-date }
SiteTests-tested_by = Vizsgálta
SiteTests-balance_load = Egyensúlyi terhelés
    .help = Amelynél a fülke és az ellensúly félúton egyensúlyban van.
SiteTests-speed_up = Sebesség felfelé
    .help = Üres fülkével.
SiteTests-speed_down = Sebesség lefelé
    .help = Fél terheléssel, hidraulikus felvonónál teljessel.
SiteTests-tripping_speed = Kioldási sebesség, fülke
SiteTests-counterweight_tripping_speed = Kioldási sebesség, ellensúly
SiteTests-valve_speed = Sebesség a szelep zárásakor
    .help = A fülke legnagyobb sebessége a szelep zárása előtt, vagy fojtóval.
SiteTests-pressure = Próbanyomás
    .help = Öt percig tartva.
SiteTests-relief_pressure = A nyomáshatároló nyitónyomása
SiteTests-creep = Süllyedés
    .help = EN 81-2: mennyit süllyed a terhelt fülke tíz perc alatt.
SiteTests-unintended_up = Nem szándékolt mozgás felfelé
    .help = Az állomástól milyen távol ér véget.
SiteTests-unintended_down = Nem szándékolt mozgás lefelé
    .help = Az állomástól milyen távol ér véget.
SiteTests-overload = Túlterhelés
    .help = A legkisebb terhelés, amelynél a fülke nem indul el.
SiteTests-full_run = A teljes menet ideje
    .help = Alapesetben az emelési magasság osztva a névleges sebességgel.
SiteTests-run_time = Menetidő-korlátozás
    .help = Az idő, amely után a korlátozó leállítja a hajtóművet.
SiteTests-final_limit_top = Felső végálláskapcsoló
    .help = A legfelső állomás felett mennyivel működik.
SiteTests-final_limit_bottom = Alsó végálláskapcsoló
    .help = A legalsó állomás alatt mennyivel működik.
SiteTests-stopping_error = Megállási pontatlanság
    .help = A küszöbök legnagyobb szintkülönbsége megállás után.
SiteTests-over_roof = Szabad magasság a tető felett
    .help = A fülke legfelső helyzetében vagy az ütközőnél.
SiteTests-over_equipment = A tetőszerelvények felett
SiteTests-under_car = Szabad magasság a fülke alatt
    .help = A legmélyebb pont alatt, összenyomott ütközőkön vagy a támaszon.
SiteTests-over_pit_refuge = A süllyeszték menekülőtere felett
SiteTests-under_apron = A küszöblemez alatt
    .help = Ha lehet, behúzva, összenyomott ütközőkön.

## Sling

Sling-held_at = A megfogás helye
    .help = A gerenda, amelyre a kötelek vagy dugattyúk hatnak. Alapesetben 1:1-nél a felső, egy közvetlen munkahengernél az alsó.
Sling-hitch_spacing = A függesztési pontok távolsága
    .help = Ha két tárcsa vagy két munkahenger osztozik a terhen.
Sling-crosshead = Felső gerenda
    .help = Nem kell, ha a fülke az alsó gerendán van megfogva.
Sling-plank = Alsó gerenda
Sling-uprights = Oszlopok

## CounterweightFrame

CounterweightFrame-hitch_spacing = A függesztési pontok távolsága
    .help = Ha két tárcsa vagy két munkahenger osztozik a terhen.
CounterweightFrame-top_beam = Felső gerenda
CounterweightFrame-bottom_beam = Alsó gerenda

## FrameBeam

FrameBeam-section = Szelvény
    .help = Katalógusnév, pl. `UPN 160`, vagy a szelvény saját adatai.
FrameBeam-count = Darabszám
    .help = Hány szelvény osztozik egyenlően a terhen.
FrameBeam-span = Fesztáv
    .help = Az oszlopok távolsága. Alapesetben a síntáv.
FrameBeam-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
FrameBeam-limits = Saját határértékek

## Uprights

Uprights-section = Szelvény
    .help = Katalógusnév, pl. `UPN 160`, vagy a szelvény saját adatai.
Uprights-count = Darabszám
    .help = A fülke két oldalán együtt.
Uprights-length = Szabad hossz
    .help = A felső és az alsó gerenda között. Alapesetben a vezetőkészülékek távolsága.
Uprights-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Uprights-in_compression = Nyomott
    .help = A fülke súlya nyomja-e őket, ahelyett hogy függne rajtuk.
Uprights-limits = Saját határértékek

## Support

Support-name = { key-name }
Support-section = Szelvény
    .help = Katalógusnév, pl. `UPN 160`, vagy a szelvény saját adatai.
Support-count = Darabszám
    .help = Hány szelvény osztozik egyenlően a terhen.
Support-span = Fesztáv
    .help = A két támasz közepének távolsága.
Support-along = Irány
    .help = Az akna oldala, amely mentén fut.
Support-rests_on = Alátámasztás
Support-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Support-loads = Terhek
Support-limits = Saját határértékek

## SupportLoad

SupportLoad-of = Eredete
SupportLoad-at = Helye
    .help = Távolság a tartó bal vagy elülső támaszától.
SupportLoad-share = Hányad
    .help = Az itt ható rész. Az összes tartón a részek kiadják az egészet.
SupportLoad-mass = További tömeg
    .help = Állandó tömeg, pl. a terelőtárcsáé. Felső tárcsáknál és egyéb tehernél kötelező.

## MemberLimits

MemberLimits-stress = Feszültség normál üzemben
    .help = Alapesetben Rm/2,25.
MemberLimits-impact_stress = Feszültség ütéskor
    .help = Fogáskor vagy ütközőre futáskor. Alapesetben Rm/1,8.
MemberLimits-deflection = Lehajlás
    .help = Statikus teherre. Alapesetben a fesztáv ezredrésze.

## SteelSection

SteelSection-name = { key-name }
SteelSection-area = Keresztmetszet A
SteelSection-inertia_y = Inercianyomaték Iy
SteelSection-modulus_y = Legkisebb keresztmetszeti tényező Wy
SteelSection-inertia_z = Inercianyomaték Iz
SteelSection-modulus_z = Legkisebb keresztmetszeti tényező Wz
SteelSection-height = { key-height }
SteelSection-width = { key-width }
SteelSection-web = Gerincvastagság
    .help = Vagy az összes gerincé együtt.
SteelSection-flange = Övvastagság

## Suspension

Suspension-ratio = Függesztési tényező
    .help = Az r áttétel: `2` vagy `2:1`.
Suspension-ropes = Függesztőkötelek
Suspension-pulleys = Kötéltárcsák
    .help = Minden tárcsa a hajtótárcsán kívül.
Suspension-trip_counter = Menetszámláló

## Ropes

Ropes-kind = Kivitel
    .help = A csupasz acélkötélen kívül mindhez tanúsítvány és annak adatai kellenek.
Ropes-type = { key-type }
    .help = { key-type.help }
Ropes-maker = { key-maker }
Ropes-certificate = { key-certificate }
    .help = { key-certificate.help }
Ropes-certified = A tanúsítvány adatai
    .help = Hevederekhez és bevonatos kötelekhez.
Ropes-diameter = Névleges átmérő
Ropes-count = Darabszám
    .help = Hidraulikus felvonónál az összes munkahengerre együtt.
Ropes-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Ropes-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }
Ropes-length = Egy kötél hossza
    .help = Alapesetben az aknamagasság és a fejmagasság összegének r-szerese.
Ropes-life_table = Élettartam-táblázat
    .help = `pawo`, vagy egy CSV-fájl útvonala.

## Pulley

Pulley-at = Elhelyezés
Pulley-count = Darabszám
    .help = Hidraulikus felvonónál munkahengerenként.
Pulley-diameter = Névleges átmérő
    .help = A kötél középvonalában mérve.
Pulley-reduced_mass = { key-reduced_mass }
    .help = { key-reduced_mass.help }
Pulley-inertia = { key-inertia }
Pulley-mass = Tömeg
    .help = 90 %-a számít redukált tömegnek.
Pulley-wrap = Átfogási szög
    .help = Alsó hajtómű felső tárcsájánál.
Pulley-bend = Hajlítás
    .help = Ellentétes: a másik irányba, ha mindkét tárcsa rögzített, és legfeljebb 200 kötélátmérőre vannak.
Pulley-in_worst_section = A legjobban igénybe vett szakaszon
    .help = Áthalad-e rajta a kötél legjobban igénybe vett szakasza.
Pulley-material = Anyag

## Traffic

Traffic-method = Módszer
Traffic-comfort_class = Komfortfokozat
    .help = Az épület fokozata 1-től (legmagasabb) 4-ig.
Traffic-required_handling_capacity = Előírt szállítóképesség
    .help = Az öt perc alatt elszállítandó utasok aránya.
Traffic-required_waiting_time = Megengedett várakozási idő
Traffic-population = Utasszám szintenként
    .help = A bejárat feletti szintekre, alulról felfelé.
Traffic-stop_factor = Megállásszám tényezője
    .help = A valószínű megállásszám ε tényezője a szabvány A1 táblázatából.
Traffic-entrance_gaps = További alapállomások
    .help = Mindegyiknél az előzőtől mért távolság.
Traffic-lifts = A csoport felvonói
Traffic-deviations = { key-deviations }
    .help = { key-deviations.help }

## TrafficLift

TrafficLift-lift = Felvonó
    .help = A felvonó jele.
TrafficLift-acceleration = Gyorsulás
TrafficLift-jerk = Rántás
TrafficLift-door_time = Ajtóidő
    .help = Az ajtónyitás és -zárás ideje, az előnyitás levonásával.
TrafficLift-start_delay = Indítási késés
    .help = Az ajtózárástól az indulásig eltelő idő.
TrafficLift-boarding_time = Egy utas beszállási ideje
TrafficLift-alighting_time = Egy utas kiszállási ideje
