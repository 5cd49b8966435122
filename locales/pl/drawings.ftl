### The drawings, the figures and the charts.

## The chapter

drawings-title = Rysunki
drawings-introduction = Rysunki powstały z tych samych danych co obliczenia. Podziałki obowiązują przy wydruku na formacie A3 bez skalowania.
drawing-schematic = Rysunek schematyczny
drawing-dimensioned = Rysunek wymiarowy
drawing-kind = Rodzaj

## The titles of sheets and views

drawing-sheet-plan = Rzut szybu
drawing-sheet-section = Przekroje pionowe szybu
drawing-sheet-headroom = Nadszybie i wymagane odstępy
drawing-sheet-pit = Podszybie i wymagane odstępy
drawing-sheet-machine_room = Maszynownia
drawing-sheet-machine_room_plan = Rzut maszynowni
drawing-sheet-machine_room_section = Przekrój maszynowni
drawing-sheet-sills = Progi i wejście
drawing-sheet-builder = Wytyczne budowlane
drawing-sheet-loads = Obciążenia przekazywane na budynek
drawing-sheet-roping = Schemat napędu
drawing-sheet-shared = Rzut wspólnego szybu
drawing-view-landing = Rzut na przystanku
drawing-view-pit = Rzut podszybia
drawing-view-head = Rzut nadszybia
drawing-view-at_rest = Kabina na najniższym przystanku
drawing-view-bare = Rzut pustego szybu
drawing-view-whole = Cały szyb
drawing-view-plan = Rzut
drawing-view-sills = Przekrój przez progi
drawing-view-entrance = Rzut wejścia
drawing-view-door = Widok z przystanku

## The title block; its fields are narrow

drawing-project = Projekt
drawing-title = Tytuł rysunku
drawing-number = Numer rysunku
drawing-scale = Podziałka
drawing-sheet = Arkusz
drawing-stamp = Pieczęć i adnotacje

## Tables

drawing-characteristics = Charakterystyka dźwigu
drawing-persons = Liczba osób
drawing-car-size = Kabina, wymiary wewnętrzne
drawing-door-size = Drzwi, wymiary w świetle
drawing-roping = Przełożenie linowe
drawing-car-mass = Masa kabiny
drawing-counterweight-mass = Masa przeciwwagi
drawing-legend = Oznaczenia
drawing-clearances = Wymiary z obliczeń, mm
drawing-slanted = { $angle } od pionu, składowa pozioma { $force }
drawing-contained = zawarta w { $whole }; nie sumować
drawing-builders_work = Otwory i wyposażenie
drawing-wall = Ściana
drawing-middle = Oś w odległości
drawing-underside = Spód, m
drawing-size = Szer. × wys. × głęb.
drawing-each_landing = każdy przystanek
drawing-listed_landings = według tabeli przystanków
drawing-pit_door = Drzwi do podszybia
drawing-ceiling = strop
drawing-bracket_levels = Poziomy wsporników, m
drawing-building = Budynek
drawing-neighbour = Sąsiedni dźwig
drawing-landing = Przystanek
drawing-level = Poziom, m
drawing-entrances = Drzwi
drawing-stop = Przystanek { $number }
drawing-side-front = przód
drawing-side-rear = tył
drawing-side-left = lewa
drawing-side-right = prawa

## Notes

drawing-note-general = Wymiary w milimetrach, poziomy w metrach. Elementy bez wymiarów pokazano w uproszczeniu; nie należy ich odmierzać z rysunku.
drawing-note-proposed = Wartości w nawiasach są propozycjami i nie wchodzą do obliczeń. Przed wykonaniem należy je uzgodnić z instalatorem dźwigu.
drawing-note-not_to_scale = * Wartość z obliczeń, której przy pozostałych danych projektu nie można narysować w podziałce.
drawing-note-schematic = Projekt nie określa wszystkich położeń, dlatego pokazano układ typowy.
drawing-note-section = Przekrój A–A pokazuje kabinę na najwyższym przystanku, B–B na najniższym. Linią dwupunktową oznaczono drugie położenie skrajne.
drawing-note-clash = Na rysunku te elementy kolidują ze sobą; brak kolizji muszą wykazać rysunki producentów: { $parts }.
drawing-note-highest = Kabinę pokazano w najwyższym możliwym położeniu. Linią dwupunktową oznaczono jej dach na najwyższym przystanku oraz przeciwwagę w najwyższym położeniu.
drawing-note-risen = Kabinę pokazano w najwyższym możliwym położeniu. Linią dwupunktową oznaczono jej dach na najwyższym przystanku.
drawing-note-over_car = Elementy narysowane nad kabiną leżą poniżej poziomu, do którego liczono odstępy. Należy je odsunąć poza obrys kabiny albo obliczyć odstępy do nich.
drawing-note-lowest = Przekrój A–A pokazuje kabinę na całkowicie ściśniętych zderzakach.
drawing-note-refuge = Elementy widoczne w przekroju na tle przestrzeni bezpieczeństwa leżą przed nią lub za nią; patrz rzut.
drawing-note-not_assessed = Odstępów i przestrzeni bezpieczeństwa nie oceniono. Kabinę pokazano na przystanku.
drawing-note-roping = Liny pokazano w uproszczeniu; wszystkie cięgna przedstawia schemat olinowania.
drawing-note-sills = Według EN 81 odległość między progami nie może przekraczać { $gap }.
drawing-note-swing = Między zamkniętymi drzwiami wychylnymi a zamkniętymi drzwiami składanymi nie może zmieścić się kula o średnicy 150 mm.
drawing-note-builder = Położenia mierzy się od wewnętrznego lica ściany lewej i przedniej. Ściana przednia znajduje się u dołu rzutu.
drawing-note-rails = Położenie prowadnic podano do czoła główki.
drawing-note-loads = Każda siła działa w każdym miejscu oznaczonym jej numerem; położenia mierzy się od ściany lewej i przedniej. Kółko z krzyżykiem to siła w dół, z kropką – w górę. Siły na wspornikach działają w obu kierunkach, na dowolnym wsporniku.
drawing-note-rail_loads = Siłę od prowadnicy przyłożono w środku jej profilu.

## Before the figure of a dimension; left out where the line is too short

drawing-span-well_width = Szerokość szybu
drawing-span-well_depth = Głębokość szybu
drawing-span-well_height = Wysokość szybu
drawing-span-car_width = Szerokość kabiny
drawing-span-car_depth = Głębokość kabiny
drawing-span-car_height = Wysokość kabiny
drawing-span-door_width = Szerokość drzwi
drawing-span-door_height = Wysokość drzwi
drawing-span-opening = Otwór w ścianie
drawing-span-gauge = Rozstaw prowadnic
drawing-span-counterweight = Przeciwwaga
drawing-span-buffer = Zderzak
drawing-span-buffers = Zderzaki
drawing-span-brackets = Wsporniki, maks.
drawing-span-pit = Podszybie
drawing-span-travel = Wysokość podnoszenia
drawing-span-headroom = Nadszybie
drawing-span-machine_room = Maszynownia
drawing-span-clear_height = Wysokość w świetle
drawing-span-ropes = Rozstaw lin

## Parts

drawing-part-car = Kabina
drawing-part-sling = Rama kabiny
drawing-part-shoe = Prowadnik
drawing-part-safety_gear = Chwytacze
drawing-part-car_door = Drzwi kabinowe
drawing-part-car_sill = Próg kabinowy
drawing-part-door_gear = Prowadzenie i napęd drzwi
drawing-part-apron = Fartuch
drawing-part-balustrade = Balustrada
drawing-part-roof_equipment = Wyposażenie na dachu
drawing-part-landing_door = Drzwi przystankowe
drawing-part-door_frame = Ościeżnica
drawing-part-landing_sill = Próg przystankowy
drawing-part-door_shoe = Prowadnik skrzydła drzwi
drawing-part-sill_support = Wspornik progu
drawing-part-fascia = Osłona podprogowa
drawing-part-car_rail = Prowadnica kabiny
drawing-part-bracket = Wspornik prowadnicy
drawing-part-counterweight = Przeciwwaga
drawing-part-counterweight_rail = Prowadnica przeciwwagi
drawing-part-machine = Zespół napędowy
drawing-part-sheave = Koło cierne
drawing-part-deflector = Koło odchylające
drawing-part-support = Rama zespołu napędowego
drawing-part-beam = Belka nośna
drawing-part-pulley = Koło linowe
drawing-part-ropes = Liny nośne
drawing-part-hitch = Zawieszenie linowe
drawing-part-anchor = Zamocowanie lin
drawing-part-cylinder = Cylinder
drawing-part-ram = Nurnik
drawing-part-power_unit = Agregat hydrauliczny
drawing-part-pipe = Przewód ciśnieniowy
drawing-part-governor = Ogranicznik prędkości
drawing-part-governor_rope = Lina ogranicznika prędkości
drawing-part-tensioner = Obciążka
drawing-part-car_buffer = Zderzak kabiny
drawing-part-counterweight_buffer = Zderzak przeciwwagi
drawing-part-plinth = Podstawa zderzaka
drawing-part-screen = Osłona przeciwwagi
drawing-part-pit_equipment = Najwyższy stały element podszybia
drawing-part-ladder = Drabina do podszybia
drawing-part-refuge = Przestrzeń bezpieczeństwa
drawing-part-controller = Szafa sterowa
drawing-part-main_switch = Wyłącznik główny
drawing-part-lifting_beam = Belka montażowa
drawing-part-hook = Hak montażowy
drawing-part-rope_hole = Otwór na liny
drawing-part-pocket = Gniazdo belki
drawing-part-vent = Otwór wentylacyjny
drawing-part-lamp = Oprawa oświetleniowa
drawing-part-room_door = Drzwi maszynowni
drawing-part-partition = Przegroda
drawing-part-dividing_beam = Belka działowa
drawing-part-working_area = Wolna przestrzeń obsługi

## The captions of the figures

figure-caption-roping = Schemat olinowania, bez podziałki
figure-caption-direct = Schemat napędu bezpośredniego, bez podziałki
figure-caption-car_plan = Rzut kabiny; współrzędne (x; y) w milimetrach
figure-caption-car_rail = Przekrój prowadnicy kabiny i siły prowadzenia
figure-caption-counterweight_rail = Przekrój prowadnicy przeciwwagi i siły prowadzenia
figure-caption-groove = Przekrój rowka koła ciernego
figure-caption-wrap = Opasanie koła ciernego linami
figure-caption-traction = Stosunki sił w linach i ich granice; słupek nie może kończyć się w zacienionym zakresie
figure-caption-safety_factor = Wymagany współczynnik bezpieczeństwa lin w funkcji D/d; zakres zacieniony jest niewystarczający
figure-caption-rope_life = Trwałość lin w funkcji współczynnika bezpieczeństwa

## The keys of the figures

figure-double_wrap = Koło cierne, podwójne opasanie
figure-pulley-car = Koła linowe po stronie kabiny
figure-pulley-counterweight = Koła linowe po stronie przeciwwagi
figure-pulley-deflector_car_side = Koło odchylające po stronie kabiny
figure-pulley-deflector_counterweight_side = Koło odchylające po stronie przeciwwagi
figure-pulley-ram_head = Koło linowe na nurniku
figure-compensation = Cięgna wyrównawcze
figure-tensioned_compensation = Liny wyrównawcze z obciążką
figure-car_size = Wymiary kabiny
figure-centre = Środek kabiny
figure-centre_of_mass = Środek masy pustej kabiny
figure-suspension_point = Punkt zawieszenia
figure-load_x = Obciążenie przesunięte wzdłuż osi x
figure-load_y = Obciążenie przesunięte wzdłuż osi y
figure-sill_load = Siła na progu
figure-profile = Profil
figure-foot_width = Szerokość stopki
figure-rail_height = Wysokość
figure-blade = Grubość główki
figure-neck = Grubość szyjki
figure-foot_thickness = Grubość stopki
figure-round = Rowek półokrągły
figure-v = Rowek klinowy
figure-hardened = Rowek klinowy utwardzony
figure-unhardened = Rowek klinowy nieutwardzony
figure-rope_diameter = Średnica liny
figure-groove_angle = Kąt rowka
figure-undercut_angle = Kąt podcięcia
figure-undercut_width = Szerokość podcięcia
figure-wrap_angle = Kąt opasania
figure-total_wrap_angle = Łączny kąt obu opasań
figure-sheave_radius = Promień koła ciernego
figure-deflector_radius = Promień koła odchylającego
figure-rope_distance = Rozstaw lin
figure-deflector_drop = Różnica wysokości osi
figure-car_pull = Siła w linach po stronie kabiny
figure-counterweight_pull = Siła w linach po stronie przeciwwagi

## Charts

figure-loading = Załadunek kabiny
figure-braking_loaded = Hamowanie awaryjne, kabina obciążona
figure-braking_empty = Hamowanie awaryjne, kabina pusta
figure-stalled = Zablokowana kabina
figure-force_ratio = Stosunek większej siły w linach do mniejszej
figure-sheave_ratio = Stosunek średnic koła ciernego i liny D/d
figure-safety_factor = Współczynnik bezpieczeństwa
figure-trips = Liczba jazd
figure-this_lift = Ten dźwig
figure-required = Wymagany
figure-trip_counter = Poniżej { $trips } jazd wymagany jest licznik jazd
