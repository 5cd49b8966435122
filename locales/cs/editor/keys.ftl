## Words that several keys share, and that a key of the same name takes until it has its own.

key-type = Typ
    .help = Typové označení výrobce.
key-maker = Výrobce
key-certificate = Certifikát
    .help = Certifikát přezkoušení typu.
key-kind = Druh
key-name = Název
key-item = Položka
key-title = Název
key-date = Datum
key-address = Adresa
key-mass = Hmotnost
key-width = Šířka
key-depth = Hloubka
key-height = Výška
key-length = Délka
key-thickness = Tloušťka
key-diameter = Průměr
key-count = Počet
key-quantity = Množství
key-wall = Tloušťka stěny
key-mass_per_metre = Hmotnost 1 m
    .help = Hmotnost jednoho metru jednoho kusu.
key-breaking_force = Síla při přetržení
    .help = Minimální síla při přetržení jednoho kusu.
key-tensile_strength = Pevnost v tahu
    .help = Pevnost oceli v tahu Rm.
key-proof_stress = Mez kluzu
    .help = Smluvní mez kluzu oceli Rp0,2.
key-reduced_mass = Redukovaná hmotnost
    .help = Moment setrvačnosti dělený druhou mocninou poloměru.
key-inertia = Moment setrvačnosti
key-max_speed = Max. jmenovitá rychlost
    .help = Nejvyšší jmenovitá rychlost, kterou připouští certifikát.
key-serial_number = Výrobní číslo
key-registration_number = Evidenční číslo
    .help = Číslo v evidenci úřadu.
key-rated_load = Jmenovité zatížení
key-rated_speed = Jmenovitá rychlost
key-travel = Zdvih
    .help = Výška H od nejnižší po nejvyšší stanici.
key-stops = Počet stanic
    .help = Počet obsluhovaných úrovní.
key-landing_doors = Počet šachetních dveří
key-car = Klec
key-counterweight = Vyvažovací závaží
key-guide_shoes = Vodicí čelisti
key-safety_gear = Zachycovače
key-rails = Vodítka
key-buffers = Nárazníky
key-governor = Omezovač rychlosti
key-groove = Drážka
key-rows = Další řádky
key-text = Text
    .help = Volný text: odstavce a jednoduché seznamy.
key-deviations = Odchylky
    .help = Nesplněná pravidla rozměrů či komfortu, přijatá z uvedeného důvodu.
key-x = x
    .help = Kolmo na spojnici vodítek.
key-y = y
    .help = Podél spojnice vodítek.

## Brake

Brake-type = { key-type }
    .help = { key-type.help }
Brake-maker = { key-maker }
Brake-certificate = { key-certificate }
    .help = { key-certificate.help }
Brake-sets = Počet okruhů
    .help = Počet nezávislých okruhů brzdy.
Brake-torque = Moment jednoho okruhu
Brake-acts_on = Působí na
Brake-t10 = Doba do 10 % momentu
    .help = Od vypnutí, podle certifikátu.
Brake-t90 = Doba do 90 % momentu
    .help = Od vypnutí, podle certifikátu.
Brake-max_speed = Max. otáčky kotouče
    .help = Nejvyšší, z nichž smí podle certifikátu výtah zastavit.

## UnintendedMovement

UnintendedMovement-type = { key-type }
    .help = { key-type.help }
UnintendedMovement-maker = { key-maker }
UnintendedMovement-certificate = { key-certificate }
    .help = { key-certificate.help }
UnintendedMovement-stopped_by = Zastavuje
UnintendedMovement-detection_distance = Dráha zjištění
    .help = S brzdou: jak daleko od stanice se pohyb zjistí.
UnintendedMovement-delay = Zpoždění
    .help = S brzdou: zpoždění snímače, řízení a stykačů dohromady.
UnintendedMovement-stopping_distance = Dráha zastavení
    .help = S jiným prostředkem: údaj výrobce pro tento výtah, od stanice, včetně zjištění a všech zpoždění.

## OverspeedUp

OverspeedUp-type = { key-type }
    .help = { key-type.help }
OverspeedUp-maker = { key-maker }
OverspeedUp-certificate = { key-certificate }
    .help = { key-certificate.help }
OverspeedUp-stopped_by = Zastavuje
    .help = Výchozí je totéž co při neúmyslném pohybu.

## Car

Car-mass = Hmotnost prázdné klece
    .help = Hmotnost P prázdné klece s rámem a dveřmi.
Car-parts = Hmotnost po částech
    .help = Prázdná klec po částech, každá s hmotností a těžištěm; namísto celkové hmotnosti.
Car-width = Vnitřní šířka
Car-depth = Vnitřní hloubka
Car-height = Vnitřní výška
Car-wall_thickness = Tloušťka stěn
Car-loaded_depth = Hloubka s výklenky dveří
    .help = Hloubka, na niž se zatížení rozloží.
Car-area = Užitečná plocha
    .help = S výklenky dveří. Výchozí se vypočte; počítá se nejméně šířka krát hloubka.
Car-shaped = Nepravoúhlá podlaha
    .help = Plocha pak smí být menší než šířka krát hloubka.
Car-rails_along = Spojnice vodítek
    .help = Strana klece rovnoběžná se spojnicí vodítek.
Car-centre = Střed podlahy
    .help = Střed C podlahy klece. Výchozí je počátek, uprostřed mezi vodítky.
Car-centre_of_mass = Těžiště
    .help = Výchozí je střed C podlahy klece.
Car-suspension_point = Bod zavěšení
    .help = Bod S, v němž je klec zavěšena. Výchozí je počátek.
Car-doors = Klecové dveře
Car-guide_shoes = { key-guide_shoes }
Car-safety_gear = { key-safety_gear }
Car-rails = { key-rails }
Car-buffers = { key-buffers }
Car-governor = { key-governor }
Car-sling = Rám klece

## Point

Point-x = { key-x }
    .help = { key-x.help }
Point-y = { key-y }
    .help = { key-y.help }

## CarPart

CarPart-name = { key-name }
CarPart-mass = { key-mass }
CarPart-centre = Těžiště
    .help = Výchozí je střed C podlahy klece.

## Door

Door-width = Světlá šířka
Door-height = Světlá výška
Door-sill = Střed prahu

## Counterweight

Counterweight-mass = Hmotnost
    .help = Hmotnost W. Zadejte ji, nebo součinitel vyvážení.
Counterweight-balance = Součinitel vyvážení
    .help = Podíl jmenovitého zatížení vyvážený nad hmotnost prázdné klece.
Counterweight-width = { key-width }
Counterweight-depth = { key-depth }
Counterweight-eccentricity = Výstřednost
    .help = Vzdálenost těžiště od závěsu nad rámec hodnoty, s níž počítá metoda.
Counterweight-guide_shoes = { key-guide_shoes }
Counterweight-pier = Pevný pilíř pod nárazníky
    .help = Zda od nárazníků až k rostlé zemi vede pevný pilíř (EN 81-1).
Counterweight-safety_gear = { key-safety_gear }
Counterweight-rails = { key-rails }
Counterweight-buffers = { key-buffers }
Counterweight-governor = { key-governor }
Counterweight-frame = Rám

## Certified

Certified-friction = Součinitel tření f
Certified-safety_factor = Min. součinitel bezpečnosti
    .help = Počítá se nejméně 12, u dvou prostředků 16.
Certified-sheave_diameter = Min. průměr trakčního kotouče
Certified-pulley_diameter = Min. průměr kladky
Certified-max_speed = Max. jmenovitá rychlost
    .help = Rychlost lan vydělte lanovým převodem.
Certified-trips = Počet jízd do výměny

## CertifiedFriction

CertifiedFriction-loading = Min. při nakládání
CertifiedFriction-braking = Min. při nouzovém zastavení
CertifiedFriction-stalled = Max. při zablokované kleci

## Clearances

Clearances-counterweight_runby = Mezera nad nárazníkem závaží
    .help = Stojí-li klec v nejvyšší stanici.
Clearances-car_runby = Mezera nad nárazníky klece
    .help = Stojí-li klec v nejnižší stanici.
Clearances-guided_travel = Vodítko nad horními čelistmi
    .help = Délka, stojí-li klec v nejvyšší stanici.
Clearances-counterweight_guided_travel = Vodítko nad závažím
    .help = Délka nad horními čelistmi, stojí-li klec v nejnižší stanici.
Clearances-anti_rebound_travel = Zdvih zařízení proti nadskočení
    .help = O kolik se může napínací zařízení zvednout, než je zachyceno.
Clearances-ram_head_height = Výška hlavy pístu
    .help = Její vršek nad nejvyšší stanicí, je-li píst na dorazu.
Clearances-roof_height = Výška střechy klece
    .help = Plocha pro stání na střeše, od podlahy klece.
Clearances-equipment_height = Výška zařízení na střeše
    .help = Nejvyšší zařízení na střeše, od podlahy klece.
Clearances-shoe_height = Výška horních čelistí
    .help = Vršek čelistí a závěsů lan, od podlahy klece.
Clearances-balustrade = Zábradlí
Clearances-balustrade_height = Horní hrana zábradlí
    .help = Od podlahy klece.
Clearances-balustrade_folded = Horní hrana složeného zábradlí
    .help = EN 81-21: je-li sklopné. Běžná výška pak platí pro vztyčené.
Clearances-balustrade_setback = Odsazení zábradlí
    .help = Od okraje střechy k vnitřní hraně madla (EN 81-1 a -2: k vnější). Výchozí je tloušťka stěn klece.
Clearances-underside_depth = Nejnižší část pod podlahou
    .help = Bez ochranné prahové desky.
Clearances-underside_at_rails = Totéž u vodítek
    .help = Pro čelisti, zachycovače a rám do 150 mm od vodítka. Výchozí je nejnižší část.
Clearances-underside_over_refuge = Totéž nad únikovým prostorem
    .help = Nad prostorem v prohlubni, je-li tam méně.
Clearances-apron_length = Délka prahové desky
    .help = Jak hluboko sahá pod práh.
Clearances-apron_retracted = Délka zasunuté prahové desky
    .help = EN 81-21: je-li sklopná či zasouvací. Běžná délka pak platí pro vysunutou.
Clearances-apron_chamfer = Zkosení prahové desky
    .help = O kolik sahá níže než svislá část.
Clearances-pit_equipment_height = Nejvyšší část v prohlubni
    .help = Výška pevné části pod klecí, kromě nárazníků a vodítek; `0 mm`, není-li žádná.
Clearances-roof_refuge = Únikový prostor na střeše
Clearances-pit_refuge = Únikový prostor v prohlubni
Clearances-headroom_stop = Zarážka pro nízkou horní část
    .help = EN 81-21: co drží klec od stropu, je-li někdo na střeše.
Clearances-pit_stop = Zarážka pro mělkou prohlubeň
    .help = EN 81-21: co drží klec ode dna, je-li někdo v prohlubni.

## ServiceStop

ServiceStop-kind = { key-kind }
ServiceStop-distance = Vzdálenost od stanice
    .help = Jak daleko je ještě podlaha klece od krajní stanice, když klec narazí na zarážku nebo spustí systém.
ServiceStop-stroke = Další dráha
    .help = Nejvýše: zdvih nárazníků zarážky nebo certifikovaná dráha zastavení.

## Refuge

Refuge-posture = Poloha těla
    .help = Podle EN 81-20. Vleže jen v prohlubni.
Refuge-width = { key-width }
Refuge-depth = { key-depth }

## Compensation

Compensation-kind = { key-kind }
Compensation-count = { key-count }
Compensation-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Compensation-diameter = Jmenovitý průměr
Compensation-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }
Compensation-tensioner_mass = Hmotnost napínacího zařízení
    .help = Včetně kladky, je-li použito.
Compensation-tensioner_pulley = Napínací kladka
    .help = Zadejte jedno: redukovanou hmotnost, moment setrvačnosti, nebo hmotnost.

## TensionerPulley

TensionerPulley-diameter = Roztečný průměr
    .help = Měřený v ose lana.
TensionerPulley-reduced_mass = { key-reduced_mass }
    .help = { key-reduced_mass.help }
TensionerPulley-inertia = { key-inertia }
TensionerPulley-mass = Hmotnost
    .help = 90 % se počítá jako redukovaná hmotnost.

## CoveredElsewhere

CoveredElsewhere-brake = Brzda
CoveredElsewhere-motor = Motor a stroj
CoveredElsewhere-unintended_movement = Neúmyslný pohyb klece
    .help = Prostředky proti neúmyslnému pohybu a nadměrné rychlosti nahoru.
CoveredElsewhere-sling = Rámy klece a závaží
CoveredElsewhere-supports = Nosníky
    .help = Nosníky pod strojem a horními kladkami.
CoveredElsewhere-cylinder_base = Dno válce

## Drive

Drive-kind = { key-kind }
Drive-machine = Stroj nebo agregát
Drive-sheave = Trakční kotouč
Drive-deceleration = Zpomalení
    .help = Zpomalení a při nouzovém zastavení.
Drive-shaft_friction = Tření v šachtě
    .help = Zaručené dodavatelem, jako podíl tíhy na každé straně.
Drive-supports = Nosníky
    .help = Pod strojem, horními kladkami a konci lan; žádné, nese-li je přímo budova.
Drive-well_efficiency = Účinnost šachty
    .help = Vedení a kladek dohromady.
Drive-acceleration = Zrychlení
    .help = Při rozjezdu; pro moment motoru a jako výchozí v dopravním výpočtu.
Drive-brake = Brzda
Drive-unintended_movement = Ochrana proti neúmyslnému pohybu
Drive-overspeed_up = Ochrana proti nadměrné rychlosti nahoru
Drive-stall_device = Vypínač při zablokování
    .help = EN 81-20: zda stroj při zablokované kleci či závaží zastaví elektrické bezpečnostní zařízení namísto prokluzu lan.
Drive-jacks = Počet válců
Drive-ram = Píst
    .help = Jednoho válce. Teleskopický má místo průměru, stěny a hmotnosti stupně.
Drive-cylinder = Válec
Drive-steel = Ocel pístu a válce
Drive-relief_valve = Nastavení tlakového ventilu
    .help = Tlak, při němž se ventil otevře.
Drive-pipes = Pevná potrubí
Drive-hoses = Hadice
Drive-speed_down = Jmenovitá rychlost dolů
    .help = Výchozí je jmenovitá rychlost výtahu.
Drive-valve = Ventil u válce
    .help = Působí při prasknutí potrubí.
Drive-anti_creep = Ochrana proti klesání
    .help = Co brání samovolnému klesání klece ze stanice.

## Machine

Machine-type = { key-type }
    .help = { key-type.help }
Machine-maker = { key-maker }
Machine-power = Jmenovitý výkon
Machine-efficiency = Účinnost
    .help = Od hřídele motoru po kotouč, u agregátu po píst.
Machine-position = Umístění
Machine-rise = Výška k horním kladkám
    .help = U stroje dole: od osy kotouče k osám horních kladek.
Machine-gear_ratio = Převod převodovky
    .help = Otáčky motoru na jednu otáčku kotouče; 1 u bezpřevodového stroje.
Machine-inertia = Moment setrvačnosti
    .help = Motoru, s brzdovým bubnem a setrvačníkem.
Machine-speed = Jmenovité otáčky motoru
Machine-max_torque = Největší moment
    .help = Který motor s měničem dává při rozjezdu.
Machine-max_shaft_load = Max. zatížení hřídele
    .help = Dovolené výrobcem, ve směru lan.
Machine-handwheel_diameter = Průměr ručního kola
    .help = Na hřídeli motoru, je-li.
Machine-mass = Hmotnost
    .help = Bez kotouče a rámu.
Machine-bedplate_mass = Hmotnost rámu
Machine-mounted_on = Uložení
Machine-starts_per_hour = Počet sepnutí za hodinu

## Sheave

Sheave-diameter = Roztečný průměr
    .help = Měřený v ose lana.
Sheave-mass = { key-mass }
Sheave-inertia = Moment setrvačnosti
    .help = 0, je-li zahrnut v údaji bezpřevodového stroje.
Sheave-groove = { key-groove }
Sheave-wrap = Opásání
    .help = Úhel opásání α, nebo poloha odkláněcí kladky, z níž plyne.
Sheave-wraps = Počet opásání
    .help = 2 při dvojitém opásání.

## Wrap

Wrap-angle = Úhel opásání
    .help = Úhel α za všechna opásání.
Wrap-rope_distance = Vzdálenost větví lan
    .help = Vodorovná vzdálenost obou větví lan.
Wrap-deflector_drop = Snížení odkláněcí kladky
    .help = O kolik leží její osa pod osou kotouče.

## Groove

Groove-shape = Tvar
Groove-angle = Úhel drážky
    .help = Úhel γ. U půlkruhové drážky omezovače výchozí 0.
Groove-undercut = Úhel zářezu
    .help = Úhel β. Zadejte jej, nebo šířku zářezu; bez obou zářez není.
Groove-undercut_width = Šířka zářezu
Groove-hardened = Kalená

## ShaftFriction

ShaftFriction-car = Na straně klece
ShaftFriction-counterweight = Na straně závaží

## Ram

Ram-diameter = Vnější průměr
Ram-wall = Tloušťka stěny
    .help = U plného průřezu polovina průměru.
Ram-buckling_length = Vzpěrná délka
    .help = Největší; u teleskopického pístu přes všechny stupně.
Ram-mass = { key-mass }
Ram-head_mass = Hmotnost na hlavě pístu
    .help = Kladka a třmen.
Ram-overtravel = Přejezd
    .help = O kolik se může vysunout k dorazu, stojí-li klec v nejvyšší stanici.
Ram-stages = Stupně teleskopu
    .help = Dva nebo tři stejně dlouhé stupně, od nejtenčího.
Ram-guided = Stupně jsou vedeny
    .help = Zda hlavu každého stupně vede třmen na vodítkách.

## Stage

Stage-diameter = Vnější průměr
Stage-wall = Tloušťka stěny
    .help = U plného průřezu polovina průměru.
Stage-mass = { key-mass }

## Cylinder

Cylinder-diameter = Vnější průměr
Cylinder-wall = { key-wall }
Cylinder-base = Dno válce

## CylinderBase

CylinderBase-kind = { key-kind }
CylinderBase-thickness = { key-thickness }
CylinderBase-groove_radius = Poloměr drážky
CylinderBase-groove_wall = Tloušťka v drážce

## Steel

Steel-proof_stress = { key-proof_stress }
    .help = { key-proof_stress.help }
Steel-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }

## Pipe

Pipe-diameter = Vnější průměr
Pipe-wall = { key-wall }
Pipe-proof_stress = { key-proof_stress }
    .help = { key-proof_stress.help }
Pipe-before_rupture_valve = Před bezpečnostním ventilem
    .help = Zda leží mezi válcem a ventilem.

## Hose

Hose-type = { key-type }
    .help = { key-type.help }
Hose-burst_pressure = Tlak při roztržení
Hose-test_pressure = Zkušební tlak
    .help = Který vydržela při zkoušce u výrobce.

## Valve

Valve-kind = { key-kind }
Valve-type = { key-type }
    .help = { key-type.help }
Valve-maker = { key-maker }
Valve-certificate = { key-certificate }
    .help = { key-certificate.help }
Valve-tripping_flow = Vybavovací průtok
    .help = Při něm se ventil zavře; u škrticího ventilu největší průtok pod zatíženou klecí.
Valve-max_pressure = Nejvyšší tlak
    .help = Nejvyšší statický tlak, který připouští certifikát.
Valve-shared = Jeden pro všechny válce

## Layout

Layout-wall_thickness = Tloušťka stěn šachty
Layout-car = Poloha klece
    .help = Kde v šachtě leží střed C podlahy klece.
Layout-counterweight_side = Stěna závaží
Layout-counterweight = Poloha závaží
    .help = Kde v šachtě leží jeho střed.
Layout-jack = Poloha válce
    .help = Kde v šachtě leží jeho osa. Je-li jich více, zadejte první.
Layout-car_buffers = Poloha nárazníků klece
    .help = Jejich střed v osách klece. Výchozí je na spojnici vodítek, u konzolové klece pod bližší hranou.
Layout-buffer_width = Šířka nárazníku
    .help = Strana čtverce, který zabírá na dně prohlubně.
Layout-car_buffer_spacing = Rozteč nárazníků klece
Layout-counterweight_buffer_spacing = Rozteč nárazníků závaží
Layout-first_bracket = Nejnižší kotva
    .help = Výška nad dnem prohlubně. Další následují po vzdálenosti kotev.
Layout-lowest_level = Úroveň nejnižší stanice
    .help = Vůči nule budovy. Výchozí nulou je tato stanice.
Layout-hook_load = Nosnost montážního háku
    .help = Háku ve stropě šachty.
Layout-vent = Větrací otvor
    .help = V horní části šachty.
Layout-controller_side = Strana rozváděče
    .help = Bez strojovny: na které straně šachetních dveří stojí.
Layout-shared_well = Společná šachta
    .help = Každý výtah uvádí svou část jako šířku šachty.
Layout-doors = Dveře a prahy
Layout-landings = Stanice
Layout-machine_room = Strojovna
    .help = Nad šachtou, u hydraulického výtahu vedle ní v nejnižší stanici.
Layout-pulley_room = Prostor pro kladky
    .help = U stroje dole: prostor nad šachtou pro horní kladky. Bez něj jsou v horní části šachty.

## Vent

Vent-width = Světlá šířka
Vent-height = Světlá výška

## SharedWell

SharedWell-right_of = Vpravo od výtahu
    .help = Označení sousedního výtahu vlevo.
SharedWell-gap = Dělicí pás
    .help = Jsou v něm dělicí nosníky a přepážka.

## PulleyRoom

PulleyRoom-height = Světlá výška
PulleyRoom-floor_thickness = Tloušťka podlahy

## WellPoint

WellPoint-from_left = Od levé stěny
    .help = Od jejího vnitřního líce.
WellPoint-from_front = Od přední stěny
    .help = Od jejího vnitřního líce.

## DoorLayout

DoorLayout-car = Klecové dveře
DoorLayout-landing = Šachetní dveře
DoorLayout-opening = Způsob otevírání
DoorLayout-structural_width = Šířka stavebního otvoru
DoorLayout-structural_height = Výška stavebního otvoru
    .help = Od čisté podlahy.
DoorLayout-sill_gap = Mezera mezi prahy
DoorLayout-car_sill_width = Šířka prahu klece
DoorLayout-landing_sill_width = Šířka šachetního prahu

## Landing

Landing-name = { key-name }
Landing-floor_height = Výška podlaží
    .help = Odtud k další stanici. Nejvyšší ji nemá.
Landing-entrances = Vstupy
    .help = Stěny, v nichž jsou dveře. Výchozí jsou všechny, u nichž je má klec.

## MachineRoom

MachineRoom-width = Světlá šířka
MachineRoom-depth = Světlá hloubka
MachineRoom-height = Světlá výška
MachineRoom-floor_thickness = Tloušťka podlahy
MachineRoom-well_from_left = Šachta od levé stěny
    .help = Mezi vnitřními líci; záporná, začíná-li strojovna více vpravo.
MachineRoom-well_from_front = Šachta od přední stěny
    .help = Mezi vnitřními líci; záporná, začíná-li strojovna více vzadu.
MachineRoom-door_side = Stěna s dveřmi
MachineRoom-door_width = Světlá šířka dveří
MachineRoom-door_height = Světlá výška dveří
MachineRoom-controller_clearance = Volná plocha před rozváděčem
    .help = Její hloubka.
MachineRoom-rotating_height = Výška rotujících částí
    .help = Jejich vršek nad podlahou.
MachineRoom-controller_side = Stěna s rozváděčem
MachineRoom-lifting_beam_load = Nosnost montážního nosníku

## Lift

Lift-id = Označení
    .help = Krátký název, např. `L1`. Stojí před identifikátorem každého výsledku.
Lift-use = Určení
Lift-rated_load = { key-rated_load }
Lift-rated_speed = { key-rated_speed }
Lift-travel = { key-travel }
    .help = { key-travel.help }
Lift-stops = { key-stops }
    .help = { key-stops.help }
Lift-landing_doors = { key-landing_doors }
Lift-shaft = Šachta
    .help = Šířka a hloubka mají stejný směr jako u klece.
Lift-space_below_pit = Přístupný prostor pod prohlubní
Lift-travelling_cable = Závěsné kabely
Lift-compensation = Vyvažovací prostředky
    .help = Vyvažovací lana, řetězy nebo pásy.
Lift-handling_device = Manipulační prostředek
    .help = Těžký prostředek, např. vysokozdvižný vozík, který při nakládání vjíždí do klece.
Lift-car = { key-car }
Lift-counterweight = { key-counterweight }
Lift-suspension = Zavěšení
    .help = Lana a kladky. Přímý hydraulický výtah je nemá.
Lift-drive = Pohon
Lift-clearances = Bezpečnostní vzdálenosti
    .help = Rozměry určující vzdálenosti v horní části šachty a v prohlubni. Výšky se měří od podlahy klece.
Lift-layout = Dispozice
    .help = Polohy v šachtě. Vpředu je stěna prvních dveří; vlevo a vpravo při pohledu z této stanice.
Lift-description = Technický popis
Lift-safety_components = Další bezpečnostní komponenty
    .help = Jiné než zachycovače, omezovače a nárazníky.
Lift-modernisation = Modernizace
Lift-covered_elsewhere = Prokázáno jinde
    .help = U každého tématu dokument, který nahrazuje jeho výpočet.
Lift-deviations = { key-deviations }
    .help = { key-deviations.help }
Lift-tests = Zkoušky před uvedením do provozu
    .help = Hodnoty naměřené při zkouškách.

## Shaft

Shaft-width = Světlá šířka
Shaft-depth = Světlá hloubka
Shaft-pit = Prohlubeň
    .help = Od nejnižší stanice ke dnu prohlubně.
Shaft-headroom = Horní část šachty
    .help = Od nejvyšší stanice ke stropu.
Shaft-ceiling = Nejnižší část nad klecí
    .help = Od nejvyšší stanice k nejnižšímu nosníku či stroji nad klecí. Výchozí je horní část šachty.
Shaft-neighbour_distance = Vzdálenost k sousednímu výtahu
    .help = Ve společné šachtě: od zábradlí či okraje střechy k jeho pohyblivým částem.

## TravellingCable

TravellingCable-count = { key-count }
TravellingCable-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }

## HandlingDevice

HandlingDevice-mass = { key-mass }

## Deviation

Deviation-check = Kontrola
    .help = Identifikátor kontroly bez označení výtahu.
Deviation-accepts = Přijatá hodnota
    .help = Nejhorší přijatá hodnota. Horší opět nevyhoví.
Deviation-against = Vůči mezi
    .help = Mez, s níž byla hodnota porovnána. Při přísnější opět nevyhoví.
Deviation-reason = Zdůvodnění
Deviation-reference = Doklad
    .help = Certifikát nebo rozhodnutí, které to dovoluje. Nutné u nového výtahu a vždy u vzdáleností a únikových prostorů.

## Document

Document-format = Formát souboru
    .help = Ve formátu 1 je později přidaná kontrola bez údajů mimo rozsah dokumentace; ve formátu 2 je neposouzena.
Document-project = Projekt
    .help = Kdo, co, kde a podle jakých předpisů staví.
Document-method = Metoda
    .help = Volby, v nichž se projekční kanceláře liší.
Document-lifts = Výtahy
Document-traffic = Dopravní výpočet
    .help = Dopravní výpočet výtahů jako skupiny.
Document-revisions = Revize
    .help = Vydání dokumentace od nejstaršího. Poslední je platné; bez nich je to A.
Document-annexes = Přílohy
    .help = Vnější dokumenty k připojení.
Document-dossier = Vzhled a kapitoly

## Method

Method-rail_load_share = Rozdělení zatížení na vodítka
    .help = Jak se mimostředné zatížení dělí mezi vodítka klece.
Method-rail_buffer_impact = Vodítka při dosednutí na nárazník
    .help = Posoudit vodítka také na náraz do nárazníků.
Method-groove_pressure = Měrný tlak v drážkách
    .help = Posoudit také měrný tlak lan v drážkách podle staršího pravidla.
Method-building_gravity = Tíhové zrychlení pro budovu
    .help = Pro zatížení budovy, není-li 9,81 m/s².

## Description

Description-text = { key-text }
    .help = { key-text.help }
Description-type = { key-type }
    .help = { key-type.help }
Description-maker = { key-maker }
Description-serial_number = { key-serial_number }
Description-registration_number = { key-registration_number }
    .help = { key-registration_number.help }
Description-general = Řádky o výtahu
Description-well = Řádky o šachtě
Description-car = Řádky o kleci
Description-car_doors = Klecové dveře
Description-landing_doors = Šachetní dveře
Description-drive = Řádky o pohonu
Description-suspension = Řádky o zavěšení
Description-controls = Řízení
Description-power_supply = Napájení
Description-landings = Stanice

## Row

Row-name = { key-name }
Row-value = Hodnota

## DoorDescription

DoorDescription-type = { key-type }
    .help = { key-type.help }
DoorDescription-maker = { key-maker }
DoorDescription-opening = Způsob otevírání
DoorDescription-finish = Povrch
DoorDescription-fire_rating = Požární odolnost
DoorDescription-rows = { key-rows }

## Controls

Controls-type = { key-type }
    .help = { key-type.help }
Controls-maker = { key-maker }
Controls-serial_number = { key-serial_number }
Controls-mode = Druh řízení
    .help = Jak vyřizuje volby, např. „obousměrné sběrné, duplex“.
Controls-data_sheet = Datový list

## PowerSupply

PowerSupply-mains = Síť
    .help = Např. „3 × 400 V, 50 Hz“.
PowerSupply-rated_current = Jmenovitý proud
PowerSupply-starting_current = Záběrový proud
PowerSupply-heat = Tepelné ztráty
    .help = Stroje a řízení, podle výrobců.
PowerSupply-lighting = Osvětlení
PowerSupply-rows = { key-rows }

## Certificate

Certificate-number = Číslo
Certificate-issuer = Vydal
    .help = Oznámený subjekt, který jej vydal.
Certificate-valid_until = Platí do
    .help = Poslední den platnosti.

## SafetyComponent

SafetyComponent-item = { key-item }
SafetyComponent-type = { key-type }
    .help = { key-type.help }
SafetyComponent-maker = { key-maker }
SafetyComponent-certificate = { key-certificate }
    .help = { key-certificate.help }

## Particulars

Particulars-number = Číslo dokumentu
    .help = Tiskne se na každé stránce.
Particulars-title = { key-title }
Particulars-kind = Druh prací
    .help = Zda jsou výtahy nové, nebo modernizované.
Particulars-standard = Norma
    .help = Vydání EN 81, podle něhož se počítá.
Particulars-country = Země
    .help = Země, jejíž úřad dokumentaci schvaluje.
Particulars-languages = Jazyky
    .help = Jazyky dokumentace. Výchozí je jazyk země.
Particulars-date = { key-date }
Particulars-site = Místo instalace
    .help = Kde výtahy stojí.
Particulars-client = Objednatel
Particulars-company = Zpracovatel
    .help = Kdo dokumentaci zpracoval.
Particulars-signatories = Podepisující
Particulars-place = Místo vydání
    .help = Tiskne se s datem.
Particulars-brief = Stručný popis zadání
    .help = Budova a zadání v několika větách. Uvádí technický popis.
Particulars-authority = Úřad
    .help = Úřad, který dokumentaci schvaluje. Výchozí podle země.
Particulars-regulations = Právní předpisy
    .help = Předpisy citované v prohlášení namísto předpisů dané země.
Particulars-standards = Normy
    .help = Normy citované v prohlášení namísto norem použitých ve výpočtech.
Particulars-also_applied = Dále použito
    .help = Další předpisy či normy použité v návrhu.
Particulars-declares = Body prohlášení
    .help = V Maďarsku: body prohlášení podle nařízení, které projektant činí.

## Party

Party-name = { key-name }
Party-address = { key-address }

## Signatory

Signatory-role = Role
    .help = Za co osoba odpovídá. Každá role je jen jednou.
Signatory-name = Jméno
    .help = Včetně titulů.
Signatory-licence = Číslo oprávnění
    .help = Číslo v profesním seznamu.
Signatory-position = Funkce
    .help = Funkce nebo kvalifikace.
Signatory-address = { key-address }

## Citation

Citation-reference = Označení
    .help = Jak se cituje, např. `ČSN EN 81-70`.
Citation-title = { key-title }

## Revision

Revision-letter = Písmeno
Revision-date = { key-date }
Revision-author = Autor
Revision-description = Popis změny

## Modernisation

Modernisation-text = { key-text }
    .help = { key-text.help }
Modernisation-before = Výtah před modernizací
    .help = Parametry, které se liší od těch po modernizaci.
Modernisation-parameters = Další parametry
Modernisation-also_changes = Další změny
    .help = Změny, které nejsou vidět z čísel.
Modernisation-replaced = Vyměněné díly
Modernisation-retained = Ponechané díly
Modernisation-survey = Posouzení podle EN 81-80

## FormerLift

FormerLift-serial_number = { key-serial_number }
FormerLift-registration_number = { key-registration_number }
    .help = { key-registration_number.help }
FormerLift-rated_load = { key-rated_load }
FormerLift-rated_speed = { key-rated_speed }
FormerLift-persons = Počet osob
FormerLift-travel = { key-travel }
    .help = { key-travel.help }
FormerLift-stops = { key-stops }
    .help = { key-stops.help }
FormerLift-landing_doors = { key-landing_doors }
FormerLift-car = { key-car }

## FormerCar

FormerCar-width = Vnitřní šířka
FormerCar-depth = Vnitřní hloubka
FormerCar-height = Vnitřní výška
FormerCar-mass = Hmotnost prázdné klece
    .help = Hmotnost P prázdné klece s rámem a dveřmi.

## Parameter

Parameter-name = { key-name }
Parameter-before = Před
Parameter-after = Po

## ReplacedPart

ReplacedPart-item = { key-item }
ReplacedPart-kind = Druh
    .help = Podle něj dokumentace určí, co výměna vyvolá.
ReplacedPart-type = { key-type }
    .help = { key-type.help }
ReplacedPart-maker = { key-maker }
ReplacedPart-quantity = { key-quantity }
ReplacedPart-length = Délka
    .help = Jednoho kusu, u lan a kabelů.

## RetainedPart

RetainedPart-item = { key-item }
RetainedPart-type = { key-type }
    .help = { key-type.help }
RetainedPart-maker = { key-maker }
RetainedPart-quantity = { key-quantity }
RetainedPart-work = Provedené práce

## DossierOptions

DossierOptions-logo = Logo
    .help = Soubor PNG, JPEG nebo SVG. Lze jej přetáhnout na toto pole.
DossierOptions-accent = Barva zvýraznění
    .help = Například `#1f4e79`.
DossierOptions-templates = Šablony
    .help = Složka s vlastními šablonami a texty firmy, vůči souboru projektu.
DossierOptions-chapters = Kapitoly
    .help = Kapitoly v pořadí, namísto výběru pro danou zemi.
DossierOptions-add = Přidat kapitoly
DossierOptions-omit = Vynechat kapitoly
DossierOptions-own_chapters = Vlastní kapitoly
DossierOptions-texts = Úpravy textů

## OwnChapter

OwnChapter-title = { key-title }
OwnChapter-text = { key-text }
    .help = { key-text.help }
OwnChapter-after = Za kapitolou
    .help = Výchozí je poslední.

## Texts

Texts-declaration = Prohlášení
    .help = Prohlášení projektanta. Co říká o shodě, se tiskne vždy.
Texts-retained_parts = Ponechané díly
Texts-building = Budova
Texts-electrical = Elektrické napájení
Texts-work_safety = Bezpečnost práce
Texts-fire = Požární ochrana
Texts-maintenance = Údržba
Texts-rescue = Vyproštění

## TextChange

TextChange-replace = Namísto textu
    .help = Nahradí výchozí text.
TextChange-add = Za textem
    .help = Následuje za výchozím textem.

## Annex

Annex-title = { key-title }
Annex-file = Soubor
    .help = Soubor PDF, SVG, PNG nebo JPEG, vůči souboru projektu.
Annex-covers = Dokládá
    .help = Části technické dokumentace, které dokládá.
Annex-supplies = Položky nařízení
    .help = V Maďarsku: položky příloh nařízení, které dokládá.

## Survey

Survey-date = { key-date }
Survey-by = Provedl(a)
Survey-items = Odpovědi
    .help = Neuvedená položka není posouzena.

## SurveyItem

SurveyItem-number = Číslo
    .help = V tabulce A.1 normy EN 81-80:2019, např. `2.10`.
SurveyItem-answer = Zjištění
SurveyItem-note = Poznámka
    .help = Co bylo zjištěno nebo co se s tím udělá.

## Rails

Rails-profile = Profil
    .help = Název z katalogu, např. `T89/B`, nebo vlastní údaje průřezu.
Rails-count = Počet
    .help = Počet vodítek n; musí být sudý.
Rails-gauge = Rozchod vodítek
    .help = Vzdálenost mezi hlavami vodítek.
Rails-length = Délka
    .help = Délka jedné řady vodítek. Výchozí je výška šachty.
Rails-bracket_spacing = Vzdálenost kotev
    .help = Největší vzdálenost l mezi dvěma kotvami.
Rails-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Rails-elastic_modulus = Modul pružnosti
Rails-elongation = Tažnost
    .help = Není-li zadána, počítá se nad 12 %.
Rails-push_through_force = Síla protlačení
    .help = Síla na jedno vodítko od všech příchytek při sedání budovy (EN 81-20). Do zdvihu 40 m výchozí 0.
Rails-clip_force = Síla příchytek jedné kotvy
    .help = Zadejte ji, nebo celkovou sílu protlačení.
Rails-brackets = Počet kotev
    .help = Na jedné řadě vodítek. Výchozí plyne ze vzdálenosti kotev.
Rails-auxiliary = Zařízení na vodítku
Rails-structure_deflection = Průhyb konstrukce
    .help = O kolik kotvy a budova povolí pod vodicími silami (EN 81-20).

## Profile

Profile-name = { key-name }
Profile-area = Plocha průřezu A
Profile-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Profile-inertia_x = Kvadratický moment Ix
Profile-inertia_y = Kvadratický moment Iy
Profile-modulus_x = Průřezový modul Wx
Profile-modulus_y = Průřezový modul Wy
Profile-radius_of_gyration = Poloměr setrvačnosti
    .help = Nejmenší. Výchozí plyne z plochy a kvadratických momentů.
Profile-neck = Tloušťka krčku
    .help = Tloušťka c mezi patou a hlavou.
Profile-height = Výška
    .help = Výška h1, nutná pro kluzné čelisti podle EN 81-20.
Profile-foot_thickness = Tloušťka paty
    .help = Tloušťka f u krčku, nutná pro kluzné čelisti podle EN 81-20.
Profile-foot_width = Šířka paty
Profile-blade = Tloušťka hlavy

## Auxiliary

Auxiliary-mass = Hmotnost na jednom vodítku
Auxiliary-impact_factor = Součinitel rázu
    .help = Součinitel k3 udaný výrobcem.

## StructureDeflection

StructureDeflection-x = { key-x }
    .help = { key-x.help }
StructureDeflection-y = { key-y }
    .help = { key-y.help }

## GuideShoes

GuideShoes-kind = { key-kind }
GuideShoes-spacing = Svislá vzdálenost
    .help = Vzdálenost h mezi horními a dolními čelistmi.
GuideShoes-lining_length = Délka vložky
GuideShoes-lining_half_width = Polovina šířky vložky

## SafetyGear

SafetyGear-kind = { key-kind }
SafetyGear-type = { key-type }
    .help = { key-type.help }
SafetyGear-maker = { key-maker }
SafetyGear-certificate = { key-certificate }
    .help = { key-certificate.help }
SafetyGear-tripped_by = Vybavuje
SafetyGear-count = Počet sad
SafetyGear-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
SafetyGear-max_tripping_speed = Max. vybavovací rychlost
    .help = Podle certifikátu, pokud ji uvádí.
SafetyGear-min_mass = Nejmenší hmotnost
    .help = Podle certifikátu; jen u klouzavých zachycovačů.
SafetyGear-max_mass = Největší hmotnost
    .help = Největší hmotnost, kterou připouští certifikát.
SafetyGear-engaging_force = Vybavovací síla
    .help = Síla potřebná k uvedení zachycovačů v činnost.
SafetyGear-tripping_force = Spouštěcí síla
    .help = Hydraulický bez omezovače: síla, jíž je vybaví uvolněná lana nebo bezpečnostní lano.

## Governor

Governor-type = { key-type }
    .help = { key-type.help }
Governor-maker = { key-maker }
Governor-certificate = { key-certificate }
    .help = { key-certificate.help }
Governor-tripping_speed = Vybavovací rychlost
Governor-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
Governor-diameter = Roztečný průměr
    .help = Měřený v ose lana.
Governor-tension_pulley_diameter = Průměr napínací kladky
Governor-tension_mass = Hmotnost napínacího závaží
Governor-arm_ratio = Pákový převod
    .help = U závaží na páce: jeho rameno dělené ramenem kladky.
Governor-rope = Lano
Governor-groove = { key-groove }
Governor-clamp = Přítlak lana
    .help = Odpružená čelist, která při vybavení sevře lano.
Governor-tripped_force = Síla v laně po vybavení
    .help = Největší, podle certifikátu. Výchozí se vypočte.
Governor-pull = Tah na zachycovače
    .help = Nejmenší, podle certifikátu. Výchozí se vypočte.

## GovernorRope

GovernorRope-type = { key-type }
    .help = { key-type.help }
GovernorRope-diameter = Jmenovitý průměr
GovernorRope-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
GovernorRope-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }

## Clamp

Clamp-spring_rate = Tuhost pružiny
Clamp-deflection = Stlačení pružiny
Clamp-friction = Součinitel tření
    .help = Mezi čelistí a lanem.
Clamp-wrap_before = Opásání před čelistí

## Buffers

Buffers-type = { key-type }
    .help = { key-type.help }
Buffers-maker = { key-maker }
Buffers-certificate = { key-certificate }
    .help = { key-certificate.help }
Buffers-kind = { key-kind }
Buffers-count = { key-count }
Buffers-stroke = Zdvih
    .help = O kolik se stlačí. U nelineárních plyne z výšky.
Buffers-height = Výška pružné části
    .help = Nelineární nárazníky: zdvih je 90 % této výšky.
Buffers-spring_rate = Tuhost pružiny
    .help = Lineární nárazníky, jedna pružina. S ní nejsou třeba údaje z certifikátu.
Buffers-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
Buffers-min_mass = Nejmenší hmotnost
    .help = Na jeden nárazník, podle certifikátu.
Buffers-max_mass = Největší hmotnost
    .help = Na jeden nárazník, podle certifikátu.
Buffers-impact_speed = Nárazová rychlost
    .help = Při zkráceném zdvihu: hlídaná rychlost dosednutí na nárazník.

## SiteTests

SiteTests-date = { key-date }
SiteTests-tested_by = Zkoušel(a)
SiteTests-balance_load = Zatížení při rovnováze
    .help = Při němž jsou klec a závaží v polovině zdvihu v rovnováze.
SiteTests-speed_up = Rychlost nahoru
    .help = Prázdné klece.
SiteTests-speed_down = Rychlost dolů
    .help = S polovičním zatížením, u hydraulického výtahu s plným.
SiteTests-tripping_speed = Vybavovací rychlost, klec
SiteTests-counterweight_tripping_speed = Vybavovací rychlost, závaží
SiteTests-valve_speed = Rychlost při vybavení ventilu
    .help = Nejvyšší rychlost klece před zavřením ventilu nebo se škrticím ventilem.
SiteTests-pressure = Zkušební tlak
    .help = Udržený pět minut.
SiteTests-relief_pressure = Otevírací tlak ventilu
SiteTests-creep = Klesání
    .help = EN 81-2: o kolik zatížená klec klesne za deset minut.
SiteTests-unintended_up = Neúmyslný pohyb nahoru
    .help = Jak daleko od stanice skončí.
SiteTests-unintended_down = Neúmyslný pohyb dolů
    .help = Jak daleko od stanice skončí.
SiteTests-overload = Přetížení
    .help = Nejmenší zatížení, při němž se klec nerozjede.
SiteTests-full_run = Doba jízdy celým zdvihem
    .help = Výchozí je zdvih dělený jmenovitou rychlostí.
SiteTests-run_time = Omezení doby chodu
    .help = Doba, po níž omezovač zastaví stroj.
SiteTests-final_limit_top = Horní koncový vypínač
    .help = Jak vysoko nad nejvyšší stanicí vypíná.
SiteTests-final_limit_bottom = Dolní koncový vypínač
    .help = Jak hluboko pod nejnižší stanicí vypíná.
SiteTests-stopping_error = Nepřesnost zastavení
    .help = Největší rozdíl výšek prahů po zastavení.
SiteTests-over_roof = Volná výška nad střechou
    .help = S klecí v nejvyšší poloze nebo na zarážce.
SiteTests-over_equipment = Nad zařízením na střeše
SiteTests-under_car = Volná výška pod klecí
    .help = Pod nejnižší částí, s klecí na stlačených náraznících nebo na zarážce.
SiteTests-over_pit_refuge = Nad prostorem v prohlubni
SiteTests-under_apron = Pod prahovou deskou
    .help = Zasunutou, lze-li to, s klecí na stlačených náraznících.

## Sling

Sling-held_at = Místo zavěšení
    .help = Nosník, na nějž působí lana či písty. Výchozí je horní při 1:1, dolní nad jedním přímým válcem.
Sling-hitch_spacing = Rozteč závěsných bodů
    .help = Nesou-li zatížení dvě kladky nebo dva válce.
Sling-crosshead = Horní nosník
    .help = Není třeba, je-li klec držena za dolní nosník.
Sling-plank = Dolní nosník
Sling-uprights = Táhla

## CounterweightFrame

CounterweightFrame-hitch_spacing = Rozteč závěsných bodů
    .help = Nesou-li zatížení dvě kladky nebo dva válce.
CounterweightFrame-top_beam = Horní nosník
CounterweightFrame-bottom_beam = Dolní nosník

## FrameBeam

FrameBeam-section = Profil
    .help = Název z katalogu, např. `UPN 160`, nebo vlastní údaje průřezu.
FrameBeam-count = Počet
    .help = Kolik profilů nese zatížení rovným dílem.
FrameBeam-span = Rozpětí
    .help = Vzdálenost táhel. Výchozí je rozchod vodítek.
FrameBeam-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
FrameBeam-limits = Vlastní meze

## Uprights

Uprights-section = Profil
    .help = Název z katalogu, např. `UPN 160`, nebo vlastní údaje průřezu.
Uprights-count = Počet
    .help = Na obou stranách klece dohromady.
Uprights-length = Volná délka
    .help = Mezi horním a dolním nosníkem. Výchozí je vzdálenost čelistí.
Uprights-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Uprights-in_compression = Namáhaná tlakem
    .help = Zda je tíha klece stlačuje, místo aby na nich visela.
Uprights-limits = Vlastní meze

## Support

Support-name = { key-name }
Support-section = Profil
    .help = Název z katalogu, např. `UPN 160`, nebo vlastní údaje průřezu.
Support-count = Počet
    .help = Kolik profilů nese zatížení rovným dílem.
Support-span = Rozpětí
    .help = Vzdálenost středů obou podpor.
Support-along = Směr
    .help = Strana šachty, podél níž vede.
Support-rests_on = Uložení
Support-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Support-loads = Zatížení
Support-limits = Vlastní meze

## SupportLoad

SupportLoad-of = Původ
SupportLoad-at = Poloha
    .help = Vzdálenost od levé nebo přední podpory nosníku.
SupportLoad-share = Podíl
    .help = Část, která působí zde. Na všech nosnících dávají části celek.
SupportLoad-mass = Další hmotnost
    .help = Stálá hmotnost, např. odkláněcí kladky. Nutná u horních kladek a jiných zatížení.

## MemberLimits

MemberLimits-stress = Napětí v normálním provozu
    .help = Výchozí je Rm/2,25.
MemberLimits-impact_stress = Napětí při rázu
    .help = Na zachycovačích nebo náraznících. Výchozí je Rm/1,8.
MemberLimits-deflection = Průhyb
    .help = Od statického zatížení. Výchozí je 1/1000 rozpětí.

## SteelSection

SteelSection-name = { key-name }
SteelSection-area = Plocha průřezu A
SteelSection-inertia_y = Kvadratický moment Iy
SteelSection-modulus_y = Min. průřezový modul Wy
SteelSection-inertia_z = Kvadratický moment Iz
SteelSection-modulus_z = Min. průřezový modul Wz
SteelSection-height = { key-height }
SteelSection-width = { key-width }
SteelSection-web = Tloušťka stojiny
    .help = Nebo všech stojin dohromady.
SteelSection-flange = Tloušťka pásnice

## Suspension

Suspension-ratio = Lanový převod
    .help = Převod r: `2` nebo `2:1`.
Suspension-ropes = Nosná lana
Suspension-pulleys = Kladky
    .help = Všechny kladky kromě trakčního kotouče.
Suspension-trip_counter = Počítadlo jízd

## Ropes

Ropes-kind = Druh
    .help = Vše kromě holých ocelových lan vyžaduje certifikát a jeho údaje.
Ropes-type = { key-type }
    .help = { key-type.help }
Ropes-maker = { key-maker }
Ropes-certificate = { key-certificate }
    .help = { key-certificate.help }
Ropes-certified = Údaje z certifikátu
    .help = Pro pásy a opláštěná lana.
Ropes-diameter = Jmenovitý průměr
Ropes-count = Počet
    .help = U hydraulického výtahu za všechny válce dohromady.
Ropes-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Ropes-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }
Ropes-length = Délka jednoho lana
    .help = Výchozí je r krát součet výšky šachty a její horní části.
Ropes-life_table = Tabulka životnosti
    .help = `pawo`, nebo cesta k souboru CSV.

## Pulley

Pulley-at = Umístění
Pulley-count = Počet
    .help = U hydraulického výtahu na každý válec.
Pulley-diameter = Roztečný průměr
    .help = Měřený v ose lana.
Pulley-reduced_mass = { key-reduced_mass }
    .help = { key-reduced_mass.help }
Pulley-inertia = { key-inertia }
Pulley-mass = Hmotnost
    .help = 90 % se počítá jako redukovaná hmotnost.
Pulley-wrap = Úhel opásání
    .help = U horní kladky, je-li stroj dole.
Pulley-bend = Ohyb
    .help = Střídavý: opačným směrem, jsou-li obě kladky pevné a nejvýše 200 průměrů lana od sebe.
Pulley-in_worst_section = V nejvíce namáhaném úseku
    .help = Zda přes ni běží nejvíce namáhaný úsek lana.
Pulley-material = Materiál

## Traffic

Traffic-method = Metoda
Traffic-comfort_class = Třída komfortu
    .help = Třída budovy od 1 (nejvyšší) do 4.
Traffic-required_handling_capacity = Požadovaný dopravní výkon
    .help = Podíl osob, které je třeba přepravit za pět minut.
Traffic-required_waiting_time = Dovolená čekací doba
Traffic-population = Počet osob v podlažích
    .help = Pro každé podlaží nad vstupem, od nejnižšího.
Traffic-stop_factor = Součinitel počtu zastavení
    .help = Součinitel ε pravděpodobného počtu zastavení z tabulky A1 normy.
Traffic-entrance_gaps = Další vstupní podlaží
    .help = U každého vzdálenost od předchozího.
Traffic-lifts = Výtahy skupiny
Traffic-deviations = { key-deviations }
    .help = { key-deviations.help }

## TrafficLift

TrafficLift-lift = Výtah
    .help = Označení výtahu.
TrafficLift-acceleration = Zrychlení
TrafficLift-jerk = Ryv
TrafficLift-door_time = Doba pohybu dveří
    .help = Doba otevření a zavření dveří po odečtení předotevírání.
TrafficLift-start_delay = Zpoždění rozjezdu
    .help = Doba od zavření dveří do rozjezdu.
TrafficLift-boarding_time = Doba nástupu osoby
TrafficLift-alighting_time = Doba výstupu osoby
