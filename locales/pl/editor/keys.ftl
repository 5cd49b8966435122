## Words that several keys share, and that a key of the same name takes until it has its own.

key-type = Typ
    .help = Oznaczenie typu nadane przez producenta.
key-maker = Producent
key-certificate = Certyfikat
    .help = Certyfikat badania typu.
key-kind = Rodzaj
key-name = Nazwa
key-item = Element
key-title = Tytuł
key-date = Data
key-address = Adres
key-mass = Masa
key-width = Szerokość
key-depth = Głębokość
key-height = Wysokość
key-length = Długość
key-thickness = Grubość
key-diameter = Średnica
key-count = Liczba
key-quantity = Ilość
key-wall = Grubość ścianki
key-mass_per_metre = Masa 1 m
    .help = Masa jednego metra jednej sztuki.
key-breaking_force = Siła zrywająca
    .help = Minimalna siła zrywająca jednej sztuki.
key-tensile_strength = Wytrzymałość na rozciąganie
    .help = Wytrzymałość stali na rozciąganie Rm.
key-proof_stress = Granica plastyczności
    .help = Umowna granica plastyczności stali Rp0,2.
key-reduced_mass = Masa zredukowana
    .help = Moment bezwładności podzielony przez kwadrat promienia.
key-inertia = Moment bezwładności
key-max_speed = Maks. prędkość nominalna
    .help = Największa prędkość nominalna dopuszczona w certyfikacie.
key-serial_number = Numer fabryczny
key-registration_number = Numer ewidencyjny
    .help = Numer w ewidencji urzędu.
key-rated_load = Udźwig nominalny
key-rated_speed = Prędkość nominalna
key-travel = Wysokość podnoszenia
    .help = Wysokość H od najniższego do najwyższego przystanku.
key-stops = Liczba przystanków
    .help = Liczba obsługiwanych poziomów.
key-landing_doors = Liczba drzwi przystankowych
key-car = Kabina
key-counterweight = Przeciwwaga
key-guide_shoes = Prowadniki
key-safety_gear = Chwytacze
key-rails = Prowadnice
key-buffers = Zderzaki
key-governor = Ogranicznik prędkości
key-groove = Rowek
key-rows = Dodatkowe wiersze
key-text = Tekst
    .help = Dowolny tekst: akapity i proste listy.
key-deviations = Odstępstwa
    .help = Niespełnione wymagania wymiarowe lub dotyczące komfortu, przyjęte z podanego powodu.
key-x = x
    .help = W poprzek linii łączącej prowadnice.
key-y = y
    .help = Wzdłuż linii łączącej prowadnice.

## Brake

Brake-type = { key-type }
    .help = { key-type.help }
Brake-maker = { key-maker }
Brake-certificate = { key-certificate }
    .help = { key-certificate.help }
Brake-sets = Liczba zespołów
    .help = Liczba niezależnych zespołów hamulca.
Brake-torque = Moment jednego zespołu
Brake-acts_on = Działa na
Brake-t10 = Czas do 10 % momentu
    .help = Od wyłączenia, według certyfikatu.
Brake-t90 = Czas do 90 % momentu
    .help = Od wyłączenia, według certyfikatu.
Brake-max_speed = Maks. obroty koła ciernego
    .help = Największe, z których według certyfikatu hamulec może zatrzymać dźwig.

## UnintendedMovement

UnintendedMovement-type = { key-type }
    .help = { key-type.help }
UnintendedMovement-maker = { key-maker }
UnintendedMovement-certificate = { key-certificate }
    .help = { key-certificate.help }
UnintendedMovement-stopped_by = Zatrzymuje
UnintendedMovement-detection_distance = Droga wykrycia
    .help = Z hamulcem: w jakiej odległości od przystanku wykrywany jest ruch.
UnintendedMovement-delay = Zwłoka
    .help = Z hamulcem: łączna zwłoka czujnika, sterowania i styczników.
UnintendedMovement-stopping_distance = Droga zatrzymania
    .help = Z innym środkiem: wartość producenta dla tego dźwigu, od przystanku, z wykryciem i każdą zwłoką.

## OverspeedUp

OverspeedUp-type = { key-type }
    .help = { key-type.help }
OverspeedUp-maker = { key-maker }
OverspeedUp-certificate = { key-certificate }
    .help = { key-certificate.help }
OverspeedUp-stopped_by = Zatrzymuje
    .help = Domyślnie to samo co przy niezamierzonym ruchu.

## Car

Car-mass = Masa pustej kabiny
    .help = Masa P pustej kabiny z ramą i drzwiami.
Car-parts = Masa według części
    .help = Pusta kabina jako części, każda z masą i środkiem ciężkości; zamiast masy całkowitej.
Car-width = Szerokość wewnętrzna
Car-depth = Głębokość wewnętrzna
Car-height = Wysokość wewnętrzna
Car-wall_thickness = Grubość ścian
Car-loaded_depth = Głębokość z wnękami drzwi
    .help = Głębokość, na której rozkłada się ładunek.
Car-area = Powierzchnia użytkowa
    .help = Z wnękami drzwi. Domyślnie obliczana; liczy się co najmniej szerokość razy głębokość.
Car-shaped = Podłoga nieprostokątna
    .help = Wtedy powierzchnia może być mniejsza niż szerokość razy głębokość.
Car-rails_along = Linia prowadnic
    .help = Bok kabiny równoległy do linii łączącej prowadnice.
Car-centre = Środek podłogi
    .help = Środek C podłogi kabiny. Domyślnie początek układu, w połowie między prowadnicami.
Car-centre_of_mass = Środek ciężkości
    .help = Domyślnie środek C podłogi kabiny.
Car-suspension_point = Punkt zawieszenia
    .help = Punkt S, w którym zawieszona jest kabina. Domyślnie początek układu.
Car-doors = Drzwi kabinowe
Car-guide_shoes = { key-guide_shoes }
Car-safety_gear = { key-safety_gear }
Car-rails = { key-rails }
Car-buffers = { key-buffers }
Car-governor = { key-governor }
Car-sling = Rama kabiny

## Point

Point-x = { key-x }
    .help = { key-x.help }
Point-y = { key-y }
    .help = { key-y.help }

## CarPart

CarPart-name = { key-name }
CarPart-mass = { key-mass }
CarPart-centre = Środek ciężkości
    .help = Domyślnie środek C podłogi kabiny.

## Door

Door-width = Szerokość w świetle
Door-height = Wysokość w świetle
Door-sill = Środek progu

## Counterweight

Counterweight-mass = Masa
    .help = Masa W. Podaj ją albo współczynnik zrównoważenia.
Counterweight-balance = Współczynnik zrównoważenia
    .help = Część udźwigu równoważona ponad masę pustej kabiny.
Counterweight-width = { key-width }
Counterweight-depth = { key-depth }
Counterweight-eccentricity = Mimośród
    .help = Odległość środka ciężkości od zawieszenia, ponad wartość przyjmowaną w metodzie.
Counterweight-guide_shoes = { key-guide_shoes }
Counterweight-pier = Filar pod zderzakami
    .help = Czy spod zderzaków aż do gruntu biegnie pełny filar (EN 81-1).
Counterweight-safety_gear = { key-safety_gear }
Counterweight-rails = { key-rails }
Counterweight-buffers = { key-buffers }
Counterweight-governor = { key-governor }
Counterweight-frame = Rama

## Certified

Certified-friction = Pozorny współczynnik tarcia f
Certified-safety_factor = Min. współczynnik bezpieczeństwa
    .help = Przyjmuje się co najmniej 12, a przy dwóch cięgnach 16.
Certified-sheave_diameter = Min. średnica koła ciernego
Certified-pulley_diameter = Min. średnica koła linowego
Certified-max_speed = Maks. prędkość nominalna
    .help = Prędkość lin podziel przez przełożenie.
Certified-trips = Liczba jazd do wymiany

## CertifiedFriction

CertifiedFriction-loading = Min. przy załadunku
CertifiedFriction-braking = Min. przy hamowaniu awaryjnym
CertifiedFriction-stalled = Maks. przy zablokowanej kabinie

## Clearances

Clearances-counterweight_runby = Odstęp nad zderzakiem przeciwwagi
    .help = Gdy kabina stoi na najwyższym przystanku.
Clearances-car_runby = Odstęp nad zderzakami kabiny
    .help = Gdy kabina stoi na najniższym przystanku.
Clearances-guided_travel = Prowadnica nad prowadnikami
    .help = Długość, gdy kabina stoi na najwyższym przystanku.
Clearances-counterweight_guided_travel = Prowadnica nad przeciwwagą
    .help = Długość nad górnymi prowadnikami, gdy kabina stoi na najniższym przystanku.
Clearances-anti_rebound_travel = Skok urządzenia przeciwpodskokowego
    .help = O ile obciążka może się unieść, zanim zostanie przytrzymana.
Clearances-ram_head_height = Wysokość głowicy nurnika
    .help = Jej wierzch nad najwyższym przystankiem, gdy nurnik jest wysunięty do oporu.
Clearances-roof_height = Wysokość dachu kabiny
    .help = Powierzchnia do stania na dachu, od podłogi kabiny.
Clearances-equipment_height = Wysokość wyposażenia dachu
    .help = Najwyższy element na dachu, od podłogi kabiny.
Clearances-shoe_height = Wysokość górnych prowadników
    .help = Wierzch prowadników i zamocowań lin, od podłogi kabiny.
Clearances-balustrade = Balustrada
Clearances-balustrade_height = Wierzch balustrady
    .help = Od podłogi kabiny.
Clearances-balustrade_folded = Wierzch złożonej balustrady
    .help = EN 81-21: jeśli jest składana. Zwykła wysokość dotyczy wtedy balustrady podniesionej.
Clearances-balustrade_setback = Odsunięcie balustrady
    .help = Od krawędzi dachu do wewnętrznej krawędzi poręczy (EN 81-1 i -2: zewnętrznej). Domyślnie grubość ścian kabiny.
Clearances-underside_depth = Najniższa część pod podłogą
    .help = Nie licząc fartucha.
Clearances-underside_at_rails = Jw., przy prowadnicach
    .help = Dla prowadników, chwytaczy i ramy do 150 mm od prowadnicy. Domyślnie jak najniższa część.
Clearances-underside_over_refuge = Jw., nad przestrzenią bezpieczeństwa
    .help = Nad przestrzenią w podszybiu, jeśli tam jest mniej.
Clearances-apron_length = Długość fartucha
    .help = Jak daleko fartuch sięga poniżej progu.
Clearances-apron_retracted = Długość schowanego fartucha
    .help = EN 81-21: jeśli jest składany lub wsuwany. Zwykła długość dotyczy wtedy wysuniętego.
Clearances-apron_chamfer = Skos fartucha
    .help = O ile skos sięga niżej niż część pionowa.
Clearances-pit_equipment_height = Najwyższy element w podszybiu
    .help = Wysokość stałej części pod kabiną, poza zderzakami i prowadnicami; `0 mm`, jeśli jej nie ma.
Clearances-roof_refuge = Przestrzeń bezpieczeństwa na dachu
Clearances-pit_refuge = Przestrzeń bezpieczeństwa w podszybiu
Clearances-headroom_stop = Ogranicznik w niskim nadszybiu
    .help = EN 81-21: co zatrzymuje kabinę przed stropem, gdy ktoś jest na jej dachu.
Clearances-pit_stop = Ogranicznik w płytkim podszybiu
    .help = EN 81-21: co zatrzymuje kabinę nad dnem, gdy ktoś jest w podszybiu.

## ServiceStop

ServiceStop-kind = { key-kind }
ServiceStop-distance = Odległość od przystanku
    .help = Ile podłodze kabiny brakuje do skrajnego przystanku, gdy kabina trafia na ogranicznik lub wyzwala układ.
ServiceStop-stroke = Dalsza droga
    .help = Najwyżej: skok zderzaków ogranicznika albo certyfikowana droga zatrzymania.

## Refuge

Refuge-posture = Pozycja ciała
    .help = Według EN 81-20. Leżąca tylko w podszybiu.
Refuge-width = { key-width }
Refuge-depth = { key-depth }

## Compensation

Compensation-kind = { key-kind }
Compensation-count = { key-count }
Compensation-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Compensation-diameter = Średnica nominalna
Compensation-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }
Compensation-tensioner_mass = Masa obciążki
    .help = Wraz z kołem, jeśli występuje.
Compensation-tensioner_pulley = Koło obciążki
    .help = Podaj jedno: masę zredukowaną, moment bezwładności albo masę.

## TensionerPulley

TensionerPulley-diameter = Średnica podziałowa
    .help = Mierzona w osi liny.
TensionerPulley-reduced_mass = { key-reduced_mass }
    .help = { key-reduced_mass.help }
TensionerPulley-inertia = { key-inertia }
TensionerPulley-mass = Masa
    .help = 90 % z niej liczy się jako masa zredukowana.

## CoveredElsewhere

CoveredElsewhere-brake = Hamulec
CoveredElsewhere-motor = Silnik i wciągarka
CoveredElsewhere-unintended_movement = Niezamierzony ruch kabiny
    .help = Środki przeciw niezamierzonemu ruchowi i nadmiernej prędkości w górę.
CoveredElsewhere-sling = Ramy kabiny i przeciwwagi
CoveredElsewhere-supports = Belki nośne
    .help = Belki pod wciągarką i kołami w nadszybiu.
CoveredElsewhere-cylinder_base = Dno cylindra

## Drive

Drive-kind = { key-kind }
Drive-machine = Zespół napędowy
Drive-sheave = Koło cierne
Drive-deceleration = Opóźnienie
    .help = Opóźnienie a przy hamowaniu awaryjnym.
Drive-shaft_friction = Tarcie w szybie
    .help = Gwarantowane przez instalatora, jako część ciężaru po każdej stronie.
Drive-supports = Belki nośne
    .help = Pod wciągarką, kołami w nadszybiu i końcami lin; brak, jeśli niesie je bezpośrednio budynek.
Drive-well_efficiency = Sprawność szybu
    .help = Prowadzenia i kół łącznie.
Drive-acceleration = Przyspieszenie
    .help = Przy ruszaniu; dla momentu silnika i jako domyślne w analizie ruchu.
Drive-brake = Hamulec
Drive-unintended_movement = Ochrona przed niezamierzonym ruchem
Drive-overspeed_up = Ochrona przed nadmierną prędkością w górę
Drive-stall_device = Wyłącznik przy zablokowaniu
    .help = EN 81-20: czy elektryczne urządzenie zabezpieczające zatrzymuje napęd przy zablokowanej kabinie lub przeciwwadze, zamiast poślizgu lin.
Drive-jacks = Liczba siłowników
Drive-ram = Nurnik
    .help = Jednego siłownika. Teleskopowy ma stopnie zamiast średnicy, ścianki i masy.
Drive-cylinder = Cylinder
Drive-steel = Stal nurnika i cylindra
Drive-relief_valve = Nastawa zaworu ciśnieniowego
    .help = Ciśnienie, przy którym zawór się otwiera.
Drive-pipes = Przewody sztywne
Drive-hoses = Przewody giętkie
Drive-speed_down = Prędkość nominalna w dół
    .help = Domyślnie prędkość nominalna dźwigu.
Drive-valve = Zawór przy siłowniku
    .help = Działa przy pęknięciu przewodu.
Drive-anti_creep = Ochrona przed opadaniem
    .help = Co zapobiega powolnemu opadaniu kabiny z przystanku.

## Machine

Machine-type = { key-type }
    .help = { key-type.help }
Machine-maker = { key-maker }
Machine-power = Moc znamionowa
Machine-efficiency = Sprawność
    .help = Od wału silnika do koła ciernego, a w agregacie do nurnika.
Machine-position = Położenie
Machine-rise = Wysokość do kół w nadszybiu
    .help = Przy napędzie dolnym: od osi koła ciernego do osi kół w nadszybiu.
Machine-gear_ratio = Przełożenie reduktora
    .help = Obroty silnika na jeden obrót koła ciernego; 1 dla napędu bezreduktorowego.
Machine-inertia = Moment bezwładności
    .help = Silnika, z bębnem hamulcowym i kołem zamachowym.
Machine-speed = Obroty znamionowe silnika
Machine-max_torque = Moment maksymalny
    .help = Jaki silnik z falownikiem daje przy ruszaniu.
Machine-max_shaft_load = Maks. obciążenie wału
    .help = Dopuszczone przez producenta, w kierunku lin.
Machine-handwheel_diameter = Średnica koła ręcznego
    .help = Na wale silnika, jeśli występuje.
Machine-mass = Masa
    .help = Bez koła ciernego i ramy.
Machine-bedplate_mass = Masa ramy
Machine-mounted_on = Posadowienie
Machine-starts_per_hour = Liczba włączeń na godzinę

## Sheave

Sheave-diameter = Średnica podziałowa
    .help = Mierzona w osi liny.
Sheave-mass = { key-mass }
Sheave-inertia = Moment bezwładności
    .help = 0, jeśli zawiera go moment bezwładności napędu bezreduktorowego.
Sheave-groove = { key-groove }
Sheave-wrap = Opasanie
    .help = Kąt opasania α albo położenie koła odchylającego, z którego on wynika.
Sheave-wraps = Liczba opasań
    .help = 2 przy podwójnym opasaniu.

## Wrap

Wrap-angle = Kąt opasania
    .help = Kąt α, łącznie dla wszystkich opasań.
Wrap-rope_distance = Rozstaw lin
    .help = Pozioma odległość między obiema gałęziami lin.
Wrap-deflector_drop = Obniżenie koła odchylającego
    .help = O ile jego oś leży poniżej osi koła ciernego.

## Groove

Groove-shape = Kształt
Groove-angle = Kąt rowka
    .help = Kąt γ. Dla półokrągłego rowka ogranicznika domyślnie 0.
Groove-undercut = Kąt podcięcia
    .help = Kąt β. Podaj go albo szerokość podcięcia; bez obu podcięcia nie ma.
Groove-undercut_width = Szerokość podcięcia
Groove-hardened = Utwardzony

## ShaftFriction

ShaftFriction-car = Po stronie kabiny
ShaftFriction-counterweight = Po stronie przeciwwagi

## Ram

Ram-diameter = Średnica zewnętrzna
Ram-wall = Grubość ścianki
    .help = Dla przekroju pełnego połowa średnicy.
Ram-buckling_length = Długość wyboczeniowa
    .help = Największa; dla nurnika teleskopowego łącznie dla wszystkich stopni.
Ram-mass = { key-mass }
Ram-head_mass = Masa osprzętu głowicy
    .help = Koło i jarzmo.
Ram-overtravel = Zapas skoku
    .help = O ile może się wysunąć do oporu, gdy kabina stoi na najwyższym przystanku.
Ram-stages = Stopnie teleskopu
    .help = Dwa lub trzy stopnie równej długości, od najcieńszego.
Ram-guided = Stopnie prowadzone
    .help = Czy jarzmo na prowadnicach prowadzi głowicę każdego stopnia.

## Stage

Stage-diameter = Średnica zewnętrzna
Stage-wall = Grubość ścianki
    .help = Dla przekroju pełnego połowa średnicy.
Stage-mass = { key-mass }

## Cylinder

Cylinder-diameter = Średnica zewnętrzna
Cylinder-wall = { key-wall }
Cylinder-base = Dno cylindra

## CylinderBase

CylinderBase-kind = { key-kind }
CylinderBase-thickness = { key-thickness }
CylinderBase-groove_radius = Promień rowka
CylinderBase-groove_wall = Grubość przy rowku

## Steel

Steel-proof_stress = { key-proof_stress }
    .help = { key-proof_stress.help }
Steel-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }

## Pipe

Pipe-diameter = Średnica zewnętrzna
Pipe-wall = { key-wall }
Pipe-proof_stress = { key-proof_stress }
    .help = { key-proof_stress.help }
Pipe-before_rupture_valve = Przed zaworem zabezpieczającym
    .help = Czy leży między cylindrem a zaworem.

## Hose

Hose-type = { key-type }
    .help = { key-type.help }
Hose-burst_pressure = Ciśnienie rozrywające
Hose-test_pressure = Ciśnienie próbne
    .help = Wytrzymane w próbie u producenta.

## Valve

Valve-kind = { key-kind }
Valve-type = { key-type }
    .help = { key-type.help }
Valve-maker = { key-maker }
Valve-certificate = { key-certificate }
    .help = { key-certificate.help }
Valve-tripping_flow = Przepływ zadziałania
    .help = Przy nim zawór się zamyka; dla dławika największy przepływ pod obciążoną kabiną.
Valve-max_pressure = Ciśnienie maksymalne
    .help = Największe ciśnienie statyczne dopuszczone w certyfikacie.
Valve-shared = Jeden dla wszystkich siłowników

## Layout

Layout-wall_thickness = Grubość ścian szybu
Layout-car = Położenie kabiny
    .help = Gdzie w szybie leży środek C podłogi kabiny.
Layout-counterweight_side = Ściana przeciwwagi
Layout-counterweight = Położenie przeciwwagi
    .help = Gdzie w szybie leży jej środek.
Layout-jack = Położenie siłownika
    .help = Gdzie w szybie leży jego oś. Przy kilku podaj pierwszy.
Layout-car_buffers = Położenie zderzaków kabiny
    .help = Ich środek, w osiach kabiny. Domyślnie na linii prowadnic albo pod bliższą krawędzią kabiny plecakowej.
Layout-buffer_width = Szerokość zderzaka
    .help = Bok kwadratu, który zajmuje na dnie podszybia.
Layout-car_buffer_spacing = Rozstaw zderzaków kabiny
Layout-counterweight_buffer_spacing = Rozstaw zderzaków przeciwwagi
Layout-first_bracket = Najniższy wspornik
    .help = Wysokość nad dnem podszybia. Kolejne następują co rozstaw wsporników.
Layout-lowest_level = Rzędna najniższego przystanku
    .help = Względem zera budynku. Domyślnie ten przystanek jest zerem.
Layout-hook_load = Udźwig haka montażowego
    .help = Haka w stropie szybu.
Layout-vent = Otwór wentylacyjny
    .help = W nadszybiu.
Layout-controller_side = Strona szafy sterowej
    .help = Bez maszynowni: po której stronie drzwi przystankowych stoi.
Layout-shared_well = Wspólny szyb
    .help = Każdy dźwig podaje własną część jako szerokość szybu.
Layout-doors = Drzwi i progi
Layout-landings = Przystanki
Layout-machine_room = Maszynownia
    .help = Nad szybem, a w dźwigu hydraulicznym obok niego, na najniższym przystanku.
Layout-pulley_room = Linownia
    .help = Przy napędzie dolnym: pomieszczenie nad szybem na koła. Bez niej są one w nadszybiu.

## Vent

Vent-width = Szerokość w świetle
Vent-height = Wysokość w świetle

## SharedWell

SharedWell-right_of = Na prawo od dźwigu
    .help = Oznaczenie sąsiedniego dźwigu po lewej.
SharedWell-gap = Pas rozdzielający
    .help = Mieści belki rozdzielające i przegrodę.

## PulleyRoom

PulleyRoom-height = Wysokość w świetle
PulleyRoom-floor_thickness = Grubość stropu

## WellPoint

WellPoint-from_left = Od lewej ściany
    .help = Od jej wewnętrznej powierzchni.
WellPoint-from_front = Od przedniej ściany
    .help = Od jej wewnętrznej powierzchni.

## DoorLayout

DoorLayout-car = Drzwi kabinowe
DoorLayout-landing = Drzwi przystankowe
DoorLayout-opening = Sposób otwierania
DoorLayout-structural_width = Szerokość otworu w murze
DoorLayout-structural_height = Wysokość otworu w murze
    .help = Od gotowej posadzki.
DoorLayout-sill_gap = Szczelina między progami
DoorLayout-car_sill_width = Szerokość progu kabiny
DoorLayout-landing_sill_width = Szerokość progu przystanku

## Landing

Landing-name = { key-name }
Landing-floor_height = Wysokość kondygnacji
    .help = Stąd do następnego przystanku. Najwyższy jej nie ma.
Landing-entrances = Wejścia
    .help = Ściany, w których są drzwi. Domyślnie wszystkie, przy których ma je kabina.

## MachineRoom

MachineRoom-width = Szerokość w świetle
MachineRoom-depth = Głębokość w świetle
MachineRoom-height = Wysokość w świetle
MachineRoom-floor_thickness = Grubość stropu
MachineRoom-well_from_left = Szyb od lewej ściany
    .help = Między powierzchniami wewnętrznymi; ujemna, gdy maszynownia zaczyna się bardziej na prawo.
MachineRoom-well_from_front = Szyb od przedniej ściany
    .help = Między powierzchniami wewnętrznymi; ujemna, gdy maszynownia zaczyna się dalej z tyłu.
MachineRoom-door_side = Ściana z drzwiami
MachineRoom-door_width = Szerokość drzwi w świetle
MachineRoom-door_height = Wysokość drzwi w świetle
MachineRoom-controller_clearance = Wolne miejsce przed szafą
    .help = Jego głębokość.
MachineRoom-rotating_height = Wysokość części wirujących
    .help = Ich wierzch nad podłogą.
MachineRoom-controller_side = Ściana z szafą sterową
MachineRoom-lifting_beam_load = Udźwig belki montażowej

## Lift

Lift-id = Oznaczenie
    .help = Krótka nazwa, np. `L1`. Poprzedza identyfikator każdego wyniku.
Lift-use = Przeznaczenie
Lift-rated_load = { key-rated_load }
Lift-rated_speed = { key-rated_speed }
Lift-travel = { key-travel }
    .help = { key-travel.help }
Lift-stops = { key-stops }
    .help = { key-stops.help }
Lift-landing_doors = { key-landing_doors }
Lift-shaft = Szyb
    .help = Szerokość i głębokość biegną tak samo jak w kabinie.
Lift-space_below_pit = Dostępna przestrzeń pod podszybiem
Lift-travelling_cable = Przewody zwisowe
Lift-compensation = Cięgna wyrównawcze
    .help = Liny, łańcuchy lub pasy wyrównawcze.
Lift-handling_device = Urządzenie załadowcze
    .help = Ciężkie urządzenie, np. wózek widłowy, które wjeżdża do kabiny przy załadunku.
Lift-car = { key-car }
Lift-counterweight = { key-counterweight }
Lift-suspension = Zawieszenie
    .help = Liny i koła. Dźwig hydrauliczny bezpośredni ich nie ma.
Lift-drive = Napęd
Lift-clearances = Odstępy bezpieczeństwa
    .help = Wymiary decydujące o odstępach w nadszybiu i podszybiu. Wysokości liczy się od podłogi kabiny.
Lift-layout = Rozmieszczenie
    .help = Położenia w szybie. Przód to ściana pierwszych drzwi; lewo i prawo patrząc z tego przystanku.
Lift-description = Opis techniczny
Lift-safety_components = Inne elementy bezpieczeństwa
    .help = Inne niż chwytacze, ograniczniki i zderzaki.
Lift-modernisation = Modernizacja
Lift-covered_elsewhere = Wykazane odrębnie
    .help = Dla każdego tematu: dokument, który zastępuje jego obliczenie.
Lift-deviations = { key-deviations }
    .help = { key-deviations.help }
Lift-tests = Badania odbiorcze
    .help = Wartości zmierzone w badaniach.

## Shaft

Shaft-width = Szerokość w świetle
Shaft-depth = Głębokość w świetle
Shaft-pit = Podszybie
    .help = Od najniższego przystanku do dna podszybia.
Shaft-headroom = Nadszybie
    .help = Od najwyższego przystanku do stropu.
Shaft-ceiling = Najniższy element nad kabiną
    .help = Od najwyższego przystanku do najniższej belki lub wciągarki nad kabiną. Domyślnie nadszybie.
Shaft-neighbour_distance = Odległość od sąsiedniego dźwigu
    .help = We wspólnym szybie: od balustrady lub krawędzi dachu do jego części ruchomych.

## TravellingCable

TravellingCable-count = { key-count }
TravellingCable-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }

## HandlingDevice

HandlingDevice-mass = { key-mass }

## Deviation

Deviation-check = Sprawdzenie
    .help = Identyfikator sprawdzenia, bez oznaczenia dźwigu.
Deviation-accepts = Przyjęta wartość
    .help = Najgorsza przyjęta wartość. Gorsza znów nie spełnia warunku.
Deviation-against = Wobec granicy
    .help = Granica, z którą porównano wartość. Przy ostrzejszej warunek znów nie jest spełniony.
Deviation-reason = Uzasadnienie
Deviation-reference = Podstawa
    .help = Certyfikat lub decyzja, która na to pozwala. Wymagana dla nowego dźwigu, a dla odstępów i przestrzeni bezpieczeństwa zawsze.

## Document

Document-format = Format pliku
    .help = W formacie 1 sprawdzenie dodane później, któremu brak danych, jest poza zakresem dokumentacji; w formacie 2 jest nieocenione.
Document-project = Projekt
    .help = Kto, co i gdzie buduje oraz według jakich przepisów.
Document-method = Metoda
    .help = Wybory, w których biura projektowe się różnią.
Document-lifts = Dźwigi
Document-traffic = Analiza ruchu
    .help = Obliczenia ruchu dla dźwigów jako grupy.
Document-revisions = Rewizje
    .help = Wydania dokumentacji, od najstarszego. Ostatnie jest aktualne; bez żadnego jest to A.
Document-annexes = Załączniki
    .help = Dokumenty zewnętrzne do dołączenia.
Document-dossier = Wygląd i rozdziały

## Method

Method-rail_load_share = Rozkład obciążenia na prowadnice
    .help = Jak obciążenie mimośrodowe rozkłada się na prowadnice kabiny.
Method-rail_buffer_impact = Prowadnice przy uderzeniu w zderzak
    .help = Sprawdź prowadnice także na uderzenie w zderzaki.
Method-groove_pressure = Nacisk w rowkach
    .help = Sprawdź także nacisk lin w rowkach, według starszej reguły.
Method-building_gravity = Przyspieszenie ziemskie dla budynku
    .help = Do obciążeń budynku, jeśli inne niż 9,81 m/s².

## Description

Description-text = { key-text }
    .help = { key-text.help }
Description-type = { key-type }
    .help = { key-type.help }
Description-maker = { key-maker }
Description-serial_number = { key-serial_number }
Description-registration_number = { key-registration_number }
    .help = { key-registration_number.help }
Description-general = Wiersze o dźwigu
Description-well = Wiersze o szybie
Description-car = Wiersze o kabinie
Description-car_doors = Drzwi kabinowe
Description-landing_doors = Drzwi przystankowe
Description-drive = Wiersze o napędzie
Description-suspension = Wiersze o zawieszeniu
Description-controls = Sterowanie
Description-power_supply = Zasilanie
Description-landings = Przystanki

## Row

Row-name = { key-name }
Row-value = Wartość

## DoorDescription

DoorDescription-type = { key-type }
    .help = { key-type.help }
DoorDescription-maker = { key-maker }
DoorDescription-opening = Sposób otwierania
DoorDescription-finish = Wykończenie
DoorDescription-fire_rating = Odporność ogniowa
DoorDescription-rows = { key-rows }

## Controls

Controls-type = { key-type }
    .help = { key-type.help }
Controls-maker = { key-maker }
Controls-serial_number = { key-serial_number }
Controls-mode = Rodzaj sterowania
    .help = Jak obsługuje wezwania, np. „zbiorcze dwukierunkowe, duplex”.
Controls-data_sheet = Karta danych

## PowerSupply

PowerSupply-mains = Sieć
    .help = Np. „3 × 400 V, 50 Hz”.
PowerSupply-rated_current = Prąd znamionowy
PowerSupply-starting_current = Prąd rozruchowy
PowerSupply-heat = Wydzielane ciepło
    .help = Przez napęd i sterowanie, według producentów.
PowerSupply-lighting = Oświetlenie
PowerSupply-rows = { key-rows }

## Certificate

Certificate-number = Numer
Certificate-issuer = Wystawca
    .help = Jednostka notyfikowana, która go wydała.
Certificate-valid_until = Ważny do
    .help = Ostatni dzień ważności.

## SafetyComponent

SafetyComponent-item = { key-item }
SafetyComponent-type = { key-type }
    .help = { key-type.help }
SafetyComponent-maker = { key-maker }
SafetyComponent-certificate = { key-certificate }
    .help = { key-certificate.help }

## Particulars

Particulars-number = Numer dokumentu
    .help = Drukowany na każdej stronie.
Particulars-title = { key-title }
Particulars-kind = Rodzaj prac
    .help = Czy dźwigi są nowe, czy modernizowane.
Particulars-standard = Norma
    .help = Wydanie EN 81, według którego prowadzone są obliczenia.
Particulars-country = Kraj
    .help = Kraj, którego urząd zatwierdza dokumentację.
Particulars-languages = Języki
    .help = Języki dokumentacji. Domyślnie język kraju.
Particulars-date = { key-date }
Particulars-site = Obiekt
    .help = Gdzie znajdują się dźwigi.
Particulars-client = Zleceniodawca
Particulars-company = Firma
    .help = Kto opracował dokumentację.
Particulars-signatories = Podpisujący
Particulars-place = Miejscowość
    .help = Drukowana razem z datą.
Particulars-brief = Krótki opis zadania
    .help = Budynek i zadanie w kilku zdaniach. Otwiera opis techniczny.
Particulars-authority = Urząd
    .help = Urząd zatwierdzający dokumentację. Domyślnie właściwy dla kraju.
Particulars-regulations = Przepisy
    .help = Przepisy przywołane w oświadczeniu, zamiast właściwych dla kraju.
Particulars-standards = Normy
    .help = Normy przywołane w oświadczeniu, zamiast użytych w obliczeniach.
Particulars-also_applied = Zastosowane ponadto
    .help = Dalsze przepisy lub normy zastosowane w projekcie.
Particulars-declares = Punkty oświadczenia
    .help = Na Węgrzech: punkty oświadczenia z rozporządzenia, które składa projektant.

## Party

Party-name = { key-name }
Party-address = { key-address }

## Signatory

Signatory-role = Rola
    .help = Za co osoba odpowiada. Każda rola występuje raz.
Signatory-name = Imię i nazwisko
    .help = Wraz z tytułami.
Signatory-licence = Numer uprawnień
    .help = Numer w rejestrze zawodowym.
Signatory-position = Stanowisko
    .help = Stanowisko lub kwalifikacje.
Signatory-address = { key-address }

## Citation

Citation-reference = Oznaczenie
    .help = Sposób przywołania, np. `PN-EN 81-70:2021`.
Citation-title = { key-title }

## Revision

Revision-letter = Litera
Revision-date = { key-date }
Revision-author = Autor
Revision-description = Opis zmian

## Modernisation

Modernisation-text = { key-text }
    .help = { key-text.help }
Modernisation-before = Dźwig przed modernizacją
    .help = Parametry, które różnią się od tych po modernizacji.
Modernisation-parameters = Dalsze parametry
Modernisation-also_changes = Inne zmiany
    .help = Zmiany, których nie widać w liczbach.
Modernisation-replaced = Części wymieniane
Modernisation-retained = Części pozostające
Modernisation-survey = Ocena według EN 81-80

## FormerLift

FormerLift-serial_number = { key-serial_number }
FormerLift-registration_number = { key-registration_number }
    .help = { key-registration_number.help }
FormerLift-rated_load = { key-rated_load }
FormerLift-rated_speed = { key-rated_speed }
FormerLift-persons = Liczba osób
FormerLift-travel = { key-travel }
    .help = { key-travel.help }
FormerLift-stops = { key-stops }
    .help = { key-stops.help }
FormerLift-landing_doors = { key-landing_doors }
FormerLift-car = { key-car }

## FormerCar

FormerCar-width = Szerokość wewnętrzna
FormerCar-depth = Głębokość wewnętrzna
FormerCar-height = Wysokość wewnętrzna
FormerCar-mass = Masa pustej kabiny
    .help = Masa P pustej kabiny z ramą i drzwiami.

## Parameter

Parameter-name = { key-name }
Parameter-before = Przed
Parameter-after = Po

## ReplacedPart

ReplacedPart-item = { key-item }
ReplacedPart-kind = Rodzaj
    .help = Na tej podstawie dokumentacja ustala skutki wymiany.
ReplacedPart-type = { key-type }
    .help = { key-type.help }
ReplacedPart-maker = { key-maker }
ReplacedPart-quantity = { key-quantity }
ReplacedPart-length = Długość
    .help = Jednej sztuki, dla lin i przewodów.

## RetainedPart

RetainedPart-item = { key-item }
RetainedPart-type = { key-type }
    .help = { key-type.help }
RetainedPart-maker = { key-maker }
RetainedPart-quantity = { key-quantity }
RetainedPart-work = Wykonane prace

## DossierOptions

DossierOptions-logo = Logo
    .help = Plik PNG, JPEG lub SVG. Można go upuścić na to pole.
DossierOptions-accent = Kolor akcentu
    .help = Na przykład `#1f4e79`.
DossierOptions-templates = Szablony
    .help = Folder z własnymi szablonami i tekstami firmy, względem pliku projektu.
DossierOptions-chapters = Rozdziały
    .help = Rozdziały w kolejności, zamiast zestawu właściwego dla kraju.
DossierOptions-add = Rozdziały do dodania
DossierOptions-omit = Rozdziały do pominięcia
DossierOptions-own_chapters = Własne rozdziały
DossierOptions-texts = Zmiany tekstów

## OwnChapter

OwnChapter-title = { key-title }
OwnChapter-text = { key-text }
    .help = { key-text.help }
OwnChapter-after = Po rozdziale
    .help = Domyślnie po ostatnim.

## Texts

Texts-declaration = Oświadczenie
    .help = Oświadczenie projektanta. To, co mówi o zgodności, drukuje się zawsze.
Texts-retained_parts = Części pozostające
Texts-building = Budynek
Texts-electrical = Zasilanie elektryczne
Texts-work_safety = Bezpieczeństwo pracy
Texts-fire = Ochrona przeciwpożarowa
Texts-maintenance = Konserwacja
Texts-rescue = Uwalnianie osób

## TextChange

TextChange-replace = Zamiast tekstu
    .help = Zastępuje tekst domyślny.
TextChange-add = Po tekście
    .help = Następuje po tekście domyślnym.

## Annex

Annex-title = { key-title }
Annex-file = Plik
    .help = Plik PDF, SVG, PNG lub JPEG, względem pliku projektu.
Annex-covers = Obejmuje
    .help = Części dokumentacji technicznej, których dostarcza.
Annex-supplies = Pozycje rozporządzenia
    .help = Na Węgrzech: pozycje załączników do rozporządzenia, których dostarcza.

## Survey

Survey-date = { key-date }
Survey-by = Wykonał(a)
Survey-items = Odpowiedzi
    .help = Pozycja, której nie wymieniono, jest nieoceniona.

## SurveyItem

SurveyItem-number = Numer
    .help = W tablicy A.1 normy EN 81-80:2019, np. `2.10`.
SurveyItem-answer = Ustalenie
SurveyItem-note = Uwaga
    .help = Co stwierdzono albo co zostanie zrobione.

## Rails

Rails-profile = Profil
    .help = Nazwa z katalogu, np. `T89/B`, albo własne dane przekroju.
Rails-count = Liczba
    .help = Liczba prowadnic n; musi być parzysta.
Rails-gauge = Rozstaw prowadnic
    .help = Odległość między główkami prowadnic.
Rails-length = Długość
    .help = Długość jednego ciągu prowadnic. Domyślnie wysokość szybu.
Rails-bracket_spacing = Rozstaw wsporników
    .help = Największa odległość l między dwoma wspornikami.
Rails-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Rails-elastic_modulus = Moduł sprężystości
Rails-elongation = Wydłużenie przy zerwaniu
    .help = Jeśli nie podano, przyjmuje się ponad 12 %.
Rails-push_through_force = Siła przesuwu w łapkach
    .help = Siła od wszystkich łapek na jedną prowadnicę przy osiadaniu budynku (EN 81-20). Domyślnie 0 do 40 m podnoszenia.
Rails-clip_force = Siła łapek jednego wspornika
    .help = Podaj ją albo siłę przesuwu całej prowadnicy.
Rails-brackets = Liczba wsporników
    .help = Na jednym ciągu prowadnic. Domyślnie wynika z rozstawu wsporników.
Rails-auxiliary = Osprzęt na prowadnicy
Rails-structure_deflection = Ugięcie konstrukcji
    .help = O ile wsporniki i budynek ustępują pod siłami prowadzenia (EN 81-20).

## Profile

Profile-name = { key-name }
Profile-area = Pole przekroju A
Profile-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Profile-inertia_x = Moment bezwładności Ix
Profile-inertia_y = Moment bezwładności Iy
Profile-modulus_x = Wskaźnik wytrzymałości Wx
Profile-modulus_y = Wskaźnik wytrzymałości Wy
Profile-radius_of_gyration = Promień bezwładności
    .help = Najmniejszy. Domyślnie wynika z pola przekroju i momentów bezwładności.
Profile-neck = Grubość szyjki
    .help = Grubość c między stopką a główką.
Profile-height = Wysokość
    .help = Wysokość h1, potrzebna dla prowadników ślizgowych według EN 81-20.
Profile-foot_thickness = Grubość stopki
    .help = Grubość f przy szyjce, potrzebna dla prowadników ślizgowych według EN 81-20.
Profile-foot_width = Szerokość stopki
Profile-blade = Grubość główki

## Auxiliary

Auxiliary-mass = Masa na jednej prowadnicy
Auxiliary-impact_factor = Współczynnik dynamiczny
    .help = Współczynnik k3 podany przez producenta.

## StructureDeflection

StructureDeflection-x = { key-x }
    .help = { key-x.help }
StructureDeflection-y = { key-y }
    .help = { key-y.help }

## GuideShoes

GuideShoes-kind = { key-kind }
GuideShoes-spacing = Rozstaw pionowy
    .help = Odległość h między górnymi a dolnymi prowadnikami.
GuideShoes-lining_length = Długość wkładki
GuideShoes-lining_half_width = Połowa szerokości wkładki

## SafetyGear

SafetyGear-kind = { key-kind }
SafetyGear-type = { key-type }
    .help = { key-type.help }
SafetyGear-maker = { key-maker }
SafetyGear-certificate = { key-certificate }
    .help = { key-certificate.help }
SafetyGear-tripped_by = Wyzwalane przez
SafetyGear-count = Liczba kompletów
SafetyGear-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
SafetyGear-max_tripping_speed = Maks. prędkość wyzwalania
    .help = Według certyfikatu, jeśli ją podaje.
SafetyGear-min_mass = Masa minimalna
    .help = Według certyfikatu; tylko chwytacze ślizgowe.
SafetyGear-max_mass = Masa maksymalna
    .help = Największa masa dopuszczona w certyfikacie.
SafetyGear-engaging_force = Siła uruchamiająca
    .help = Siła potrzebna do uruchomienia chwytaczy.
SafetyGear-tripping_force = Siła wyzwalająca
    .help = Dźwig hydrauliczny bez ogranicznika: siła, z jaką luźne liny lub lina bezpieczeństwa wyzwalają chwytacze.

## Governor

Governor-type = { key-type }
    .help = { key-type.help }
Governor-maker = { key-maker }
Governor-certificate = { key-certificate }
    .help = { key-certificate.help }
Governor-tripping_speed = Prędkość wyzwalania
Governor-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
Governor-diameter = Średnica podziałowa
    .help = Mierzona w osi liny.
Governor-tension_pulley_diameter = Średnica koła obciążki
Governor-tension_mass = Masa obciążki
Governor-arm_ratio = Przełożenie dźwigni
    .help = Dla obciążki na dźwigni: jej ramię podzielone przez ramię koła.
Governor-rope = Lina
Governor-groove = { key-groove }
Governor-clamp = Docisk liny
    .help = Szczęka ze sprężyną, która zaciska linę po wyzwoleniu.
Governor-tripped_force = Siła w linie po wyzwoleniu
    .help = Największa, według certyfikatu. Domyślnie obliczana.
Governor-pull = Siła ciągnąca chwytacze
    .help = Najmniejsza, według certyfikatu. Domyślnie obliczana.

## GovernorRope

GovernorRope-type = { key-type }
    .help = { key-type.help }
GovernorRope-diameter = Średnica nominalna
GovernorRope-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
GovernorRope-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }

## Clamp

Clamp-spring_rate = Stała sprężyny
Clamp-deflection = Ugięcie sprężyny
Clamp-friction = Współczynnik tarcia
    .help = Między szczęką a liną.
Clamp-wrap_before = Opasanie przed szczęką

## Buffers

Buffers-type = { key-type }
    .help = { key-type.help }
Buffers-maker = { key-maker }
Buffers-certificate = { key-certificate }
    .help = { key-certificate.help }
Buffers-kind = { key-kind }
Buffers-count = { key-count }
Buffers-stroke = Skok
    .help = O ile się ściskają. Dla nieliniowych wynika z wysokości.
Buffers-height = Wysokość części sprężystej
    .help = Zderzaki nieliniowe: skok to 90 % tej wysokości.
Buffers-spring_rate = Stała sprężyny
    .help = Zderzaki liniowe, jedna sprężyna. Z nią dane z certyfikatu nie są potrzebne.
Buffers-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
Buffers-min_mass = Masa minimalna
    .help = Na jeden zderzak, według certyfikatu.
Buffers-max_mass = Masa maksymalna
    .help = Na jeden zderzak, według certyfikatu.
Buffers-impact_speed = Prędkość uderzenia
    .help = Przy zmniejszonym skoku: nadzorowana prędkość uderzenia w zderzak.

## SiteTests

SiteTests-date = { key-date }
SiteTests-tested_by = Badał(a)
SiteTests-balance_load = Obciążenie równowagi
    .help = Przy którym kabina i przeciwwaga równoważą się w połowie drogi.
SiteTests-speed_up = Prędkość w górę
    .help = Pustej kabiny.
SiteTests-speed_down = Prędkość w dół
    .help = Z połową udźwigu, a w dźwigu hydraulicznym z pełnym.
SiteTests-tripping_speed = Prędkość wyzwalania, kabina
SiteTests-counterweight_tripping_speed = Prędkość wyzwalania, przeciwwaga
SiteTests-valve_speed = Prędkość zadziałania zaworu
    .help = Największa prędkość kabiny przed zamknięciem zaworu albo za dławikiem.
SiteTests-pressure = Ciśnienie próbne
    .help = Utrzymane przez pięć minut.
SiteTests-relief_pressure = Ciśnienie otwarcia zaworu
SiteTests-creep = Opadanie
    .help = EN 81-2: o ile obciążona kabina opada w dziesięć minut.
SiteTests-unintended_up = Ruch niezamierzony w górę
    .help = W jakiej odległości od przystanku się kończy.
SiteTests-unintended_down = Ruch niezamierzony w dół
    .help = W jakiej odległości od przystanku się kończy.
SiteTests-overload = Przeciążenie
    .help = Najmniejsze obciążenie, przy którym kabina nie rusza.
SiteTests-full_run = Czas pełnej jazdy
    .help = Domyślnie wysokość podnoszenia podzielona przez prędkość nominalną.
SiteTests-run_time = Ograniczenie czasu jazdy
    .help = Czas, po którym ogranicznik zatrzymuje napęd.
SiteTests-final_limit_top = Górny łącznik krańcowy
    .help = Jak wysoko nad najwyższym przystankiem działa.
SiteTests-final_limit_bottom = Dolny łącznik krańcowy
    .help = Jak nisko pod najniższym przystankiem działa.
SiteTests-stopping_error = Błąd zatrzymania
    .help = Największy uskok między progami po zatrzymaniu.
SiteTests-over_roof = Wolna wysokość nad dachem
    .help = Z kabiną w najwyższym położeniu lub na ograniczniku.
SiteTests-over_equipment = Nad wyposażeniem dachu
SiteTests-under_car = Wolna wysokość pod kabiną
    .help = Pod najniższą częścią, z kabiną na ściśniętych zderzakach lub na ograniczniku.
SiteTests-over_pit_refuge = Nad przestrzenią w podszybiu
SiteTests-under_apron = Pod fartuchem
    .help = Schowanym, jeśli to możliwe, z kabiną na ściśniętych zderzakach.

## Sling

Sling-held_at = Miejsce zawieszenia
    .help = Belka, na którą działają liny lub nurniki. Domyślnie górna przy 1:1, a dolna nad jednym siłownikiem bezpośrednim.
Sling-hitch_spacing = Rozstaw punktów zawieszenia
    .help = Gdy obciążenie dzielą dwa koła lub dwa siłowniki.
Sling-crosshead = Belka górna
    .help = Niepotrzebna, gdy kabina jest podparta na belce dolnej.
Sling-plank = Belka dolna
Sling-uprights = Cięgna pionowe

## CounterweightFrame

CounterweightFrame-hitch_spacing = Rozstaw punktów zawieszenia
    .help = Gdy obciążenie dzielą dwa koła lub dwa siłowniki.
CounterweightFrame-top_beam = Belka górna
CounterweightFrame-bottom_beam = Belka dolna

## FrameBeam

FrameBeam-section = Kształtownik
    .help = Nazwa z katalogu, np. `UPN 160`, albo własne dane przekroju.
FrameBeam-count = Liczba
    .help = Ile kształtowników dzieli obciążenie po równo.
FrameBeam-span = Rozpiętość
    .help = Odległość między cięgnami. Domyślnie rozstaw prowadnic.
FrameBeam-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
FrameBeam-limits = Własne wartości dopuszczalne

## Uprights

Uprights-section = Kształtownik
    .help = Nazwa z katalogu, np. `UPN 160`, albo własne dane przekroju.
Uprights-count = Liczba
    .help = Łącznie po obu stronach kabiny.
Uprights-length = Długość swobodna
    .help = Między belką górną a dolną. Domyślnie rozstaw prowadników.
Uprights-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Uprights-in_compression = Ściskane
    .help = Czy ciężar kabiny je ściska, zamiast rozciągać.
Uprights-limits = Własne wartości dopuszczalne

## Support

Support-name = { key-name }
Support-section = Kształtownik
    .help = Nazwa z katalogu, np. `UPN 160`, albo własne dane przekroju.
Support-count = Liczba
    .help = Ile kształtowników dzieli obciążenie po równo.
Support-span = Rozpiętość
    .help = Odległość między środkami podpór.
Support-along = Kierunek
    .help = Bok szybu, wzdłuż którego biegnie.
Support-rests_on = Podparcie
Support-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Support-loads = Obciążenia
Support-limits = Własne wartości dopuszczalne

## SupportLoad

SupportLoad-of = Źródło
SupportLoad-at = Położenie
    .help = Odległość od lewej lub przedniej podpory belki.
SupportLoad-share = Udział
    .help = Część działająca w tym miejscu. Na wszystkich belkach części sumują się do całości.
SupportLoad-mass = Masa dodatkowa
    .help = Stała masa, np. koła odchylającego. Wymagana dla kół w nadszybiu i innych obciążeń.

## MemberLimits

MemberLimits-stress = Naprężenie w normalnym użytkowaniu
    .help = Domyślnie Rm/2,25.
MemberLimits-impact_stress = Naprężenie przy uderzeniu
    .help = Na chwytaczach lub zderzakach. Domyślnie Rm/1,8.
MemberLimits-deflection = Ugięcie
    .help = Pod obciążeniem statycznym. Domyślnie 1/1000 rozpiętości.

## SteelSection

SteelSection-name = { key-name }
SteelSection-area = Pole przekroju A
SteelSection-inertia_y = Moment bezwładności Iy
SteelSection-modulus_y = Min. wskaźnik wytrzymałości Wy
SteelSection-inertia_z = Moment bezwładności Iz
SteelSection-modulus_z = Min. wskaźnik wytrzymałości Wz
SteelSection-height = { key-height }
SteelSection-width = { key-width }
SteelSection-web = Grubość środnika
    .help = Albo wszystkich środników łącznie.
SteelSection-flange = Grubość półki

## Suspension

Suspension-ratio = Przełożenie
    .help = Przełożenie r: `2` lub `2:1`.
Suspension-ropes = Liny nośne
Suspension-pulleys = Koła linowe
    .help = Wszystkie koła oprócz ciernego.
Suspension-trip_counter = Licznik jazd

## Ropes

Ropes-kind = Rodzaj
    .help = Wszystkie poza gołymi linami stalowymi wymagają certyfikatu i jego danych.
Ropes-type = { key-type }
    .help = { key-type.help }
Ropes-maker = { key-maker }
Ropes-certificate = { key-certificate }
    .help = { key-certificate.help }
Ropes-certified = Dane z certyfikatu
    .help = Dla pasów i lin powlekanych.
Ropes-diameter = Średnica nominalna
Ropes-count = Liczba
    .help = W dźwigu hydraulicznym łącznie dla wszystkich siłowników.
Ropes-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Ropes-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }
Ropes-length = Długość jednej liny
    .help = Domyślnie r razy suma wysokości szybu i nadszybia.
Ropes-life_table = Tablica trwałości lin
    .help = `pawo` albo ścieżka pliku CSV.

## Pulley

Pulley-at = Położenie
Pulley-count = Liczba
    .help = W dźwigu hydraulicznym na każdy siłownik.
Pulley-diameter = Średnica podziałowa
    .help = Mierzona w osi liny.
Pulley-reduced_mass = { key-reduced_mass }
    .help = { key-reduced_mass.help }
Pulley-inertia = { key-inertia }
Pulley-mass = Masa
    .help = 90 % z niej liczy się jako masa zredukowana.
Pulley-wrap = Kąt opasania
    .help = Dla koła w nadszybiu przy napędzie dolnym.
Pulley-bend = Przegięcie
    .help = Przeciwne: w drugą stronę, gdy oba koła są stałe i odległe najwyżej o 200 średnic liny.
Pulley-in_worst_section = Na najbardziej zużywanym odcinku
    .help = Czy przechodzi przez nie najbardziej zużywany odcinek liny.
Pulley-material = Materiał

## Traffic

Traffic-method = Metoda
Traffic-comfort_class = Klasa komfortu
    .help = Klasa budynku, od 1 (najwyższa) do 4.
Traffic-required_handling_capacity = Wymagana zdolność przewozowa
    .help = Część użytkowników do przewiezienia w pięć minut.
Traffic-required_waiting_time = Dopuszczalny czas oczekiwania
Traffic-population = Liczba osób na kondygnacjach
    .help = Dla każdej kondygnacji powyżej wejścia, od najniższej.
Traffic-stop_factor = Współczynnik liczby zatrzymań
    .help = Współczynnik ε prawdopodobnej liczby zatrzymań, z tablicy A1 normy.
Traffic-entrance_gaps = Dalsze kondygnacje wejściowe
    .help = Dla każdej: odległość od poprzedniej.
Traffic-lifts = Dźwigi grupy
Traffic-deviations = { key-deviations }
    .help = { key-deviations.help }

## TrafficLift

TrafficLift-lift = Dźwig
    .help = Oznaczenie dźwigu.
TrafficLift-acceleration = Przyspieszenie
TrafficLift-jerk = Zryw
TrafficLift-door_time = Czas pracy drzwi
    .help = Czas otwarcia i zamknięcia drzwi, po odjęciu wyprzedzenia otwierania.
TrafficLift-start_delay = Zwłoka ruszania
    .help = Czas od zamknięcia drzwi do ruszenia.
TrafficLift-boarding_time = Czas wsiadania osoby
TrafficLift-alighting_time = Czas wysiadania osoby
