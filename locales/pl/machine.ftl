### Machine, brake, unintended movement, a machine below, and belts and coated ropes.

## Sections, headings and cases

section-machine = Zespół napędowy
section-motor = Silnik
section-brake = Hamulec
section-unintended_movement = Niezamierzony ruch kabiny
section-overspeed_up = Nadmierna prędkość kabiny jadącej w górę
heading-moving_masses = Masy zredukowane do ruchu kabiny
heading-shaft_load = Obciążenie wału koła ciernego
case-brake-overload = Wszystkie zespoły: jazda w dół ze 125 % udźwigu
case-brake-loaded = Awaria jednego zespołu: jazda w dół z udźwigiem nominalnym
case-brake-empty = Awaria jednego zespołu: jazda pustej kabiny w górę
case-unintended-up = Pusta kabina w górę
case-unintended-down = Obciążona kabina w dół

## Steps and checks

masses-rising_ropes = Masa lin od koła ciernego do kół górnych
traction-greatest_friction = Największy współczynnik tarcia względem najmniejszych
ropes-sheave_diameter = Średnica koła ciernego wg certyfikatu
ropes-pulley_diameter = Średnica kół linowych wg certyfikatu
ropes-speed = Prędkość wg certyfikatu
machine-surplus_bottom = Nadwyżka masy po stronie pustej kabiny, na dole
machine-surplus_top = Nadwyżka masy po stronie pustej kabiny, na górze
machine-fast_masses = Masy poruszające się z prędkością lin
machine-moving_masses = Masy ruchome bez ładunku i silnika
machine-rotor = Masa zredukowana silnika
machine-shaft_load = Obciążenie wału wyrażone masą
machine-least_rope_length = Długość liny wynikająca z wysokości
machine-rope_length = Podana długość liny
machine-car_head_wrap = Opasanie kół górnych po stronie kabiny
machine-counterweight_head_wrap = Opasanie kół górnych po stronie przeciwwagi
motor-loaded_imbalance = Siła niezrównoważenia, udźwig nominalny
motor-empty_imbalance = Siła niezrównoważenia, kabina pusta
motor-imbalance = Siła pokonywana przez silnik
motor-efficiency = Sprawność zespołu i szybu
motor-power = Moc przy prędkości nominalnej
motor-torque = Moment przy prędkości nominalnej
motor-started_mass = Masa rozpędzana, ze stratami
machine-pulley_room_height = Wysokość linowni w świetle
motor-starting_torque = Moment rozruchowy
motor-speed = Prędkość obrotowa silnika
motor-hand_force = Siła na kole ręcznym
brake-sets = Liczba zespołów hamulca
brake-all_sets = Moment wszystkich zespołów
brake-remaining_sets = Moment przy awarii jednego zespołu
brake-imbalance = Siła niezrównoważenia w gorszym położeniu
brake-holding_torque = Moment utrzymujący kabinę
brake-torque = Moment zatrzymujący kabinę
brake-overload-torque = Zatrzymanie przeciążonej kabiny
brake-loaded-torque = Hamowanie obciążonej kabiny bez jednego zespołu
brake-empty-torque = Hamowanie pustej kabiny bez jednego zespołu
unintended_movement-means = Hamulec działa na koło cierne lub jego wał
unintended_movement-detection = Wykrycie w strefie odryglowania
unintended_movement-response = Czas zadziałania hamulca
unintended_movement-brake_force = Siła hamulca zredukowana do kabiny
unintended_movement-imbalance = Siła niezrównoważenia
unintended_movement-mass = Masa hamowana
unintended_movement-natural_acceleration = Przyspieszenie od niezrównoważenia
unintended_movement-acceleration = Przyspieszenie przy uszkodzonym napędzie
unintended_movement-detected_speed = Prędkość w chwili wykrycia
unintended_movement-switched_speed = Prędkość w chwili wyłączenia
unintended_movement-delay_distance = Droga w czasie zwłoki
unintended_movement-peak_speed = Prędkość największa
unintended_movement-response_distance = Droga w czasie zadziałania hamulca
unintended_movement-brake_deceleration = Opóźnienie od hamulca
unintended_movement-traction_limit = Graniczny stosunek sił przy hamowaniu
unintended_movement-taut_force = Siła w linach po stronie opadającej
unintended_movement-slack_force = Siła w linach po stronie wznoszącej się
unintended_movement-taut_mass = Masa zredukowana strony opadającej
unintended_movement-slack_mass = Masa zredukowana strony wznoszącej się
unintended_movement-grip_deceleration = Opóźnienie na granicy poślizgu lin
unintended_movement-deceleration = Opóźnienie
unintended_movement-braking_distance = Droga hamowania
unintended_movement-limit = Droga dopuszczalna
unintended_movement-distance = Droga od przystanku
overspeed_up-means = Urządzenie działa na kabinę, przeciwwagę, liny lub koło cierne
overspeed_up-all_sets = Moment wszystkich zespołów hamulca
overspeed_up-torque = Moment utrzymujący pustą kabinę
overspeed_up-speed = Prędkość obrotowa koła przy wyzwoleniu ogranicznika
building-machine_uplift = Siła wyrywająca kotwy zespołu napędowego
building-machine_shear = Siła pozioma na kotwach zespołu napędowego, najwyżej
building-car_head_pull = Siła w linach w nadszybiu, strona kabiny
building-counterweight_head_pull = Siła w linach w nadszybiu, strona przeciwwagi
building-car_head_pulley = Na kole górnym po stronie kabiny
building-counterweight_head_pulley = Na kole górnym po stronie przeciwwagi

## Notes and reasons

note-unintended_phases = Drogę wyznaczono metodą własną, a nie wzorem z normy. Uszkodzony napęd rozpędza kabinę do chwili wykrycia ruchu i upływu zwłoki, a niezrównoważenie – w czasie zadziałania hamulca; następnie kabina hamuje tak, jak pozwalają hamulec i sprzężenie cierne. Rozstrzyga próba na obiekcie.
note-certified_ropes = Wymagania normy dotyczące rowków, średnic i trwałości odnoszą się tylko do niepowlekanych lin stalowych. Zastępują je wartości z certyfikatu.
note-brake_weak_loaded = Przy awarii jednego zespołu hamulec daje { $torque }, mniej niż { $needed } potrzebne do zatrzymania obciążonej kabiny z opóźnieniem { $deceleration }. Próba na obiekcie musi wykazać, że kabina zwalnia.
note-brake_weak_empty = Przy awarii jednego zespołu hamulec daje { $torque }, mniej niż { $needed } potrzebne do zatrzymania pustej kabiny z opóźnieniem { $deceleration }. Próba na obiekcie musi wykazać, że kabina zwalnia.
note-motor_speed = Silnik pracuje z prędkością { $needed } przy znamionowej { $rated }. Producent musi dopuścić wyższą prędkość obrotową.
note-motor_power = Nawet bez strat dźwig wymaga { $needed }, więcej niż moc znamionowa silnika { $rated }.
note-bare_steel = Cięgna nośne obliczono jako niepowlekane liny stalowe, choć nazwa typu wskazuje na inny rodzaj. Wyniki są ważne tylko dla takich lin.
note-idle_life_table = Tablica trwałości dotyczy tylko niepowlekanych lin stalowych i nie została użyta.
note-machine_high = Koła górne leżą tylko { $rise } nad kołem ciernym, więc zespół napędowy stoi obok szybu, wyraźnie powyżej najniższego przystanku. Obliczenia cierności są ważne tylko dla tego położenia.
note-machine_deep = Koła górne leżą { $rise } nad kołem ciernym, więc zespół napędowy stoi głęboko pod podszybiem. Przypadek zablokowania i obciążenia zespołu napędowego są ważne tylko dla tego położenia.
note-reduced_stroke = Wartość 0,8 m/s² dla zderzaków o skróconym skoku pochodzi z EN 81-1 i została zachowana po stronie bezpiecznej. Nie jest cytowana z EN 81-50.
note-machine_uplift = Przyjęto, że całe obciążenie wału działa ku górze. Kotwy muszą przenieść wartość z podwojonymi siłami w linach. Bez lin posadzka przenosi ciężar własny zespołu napędowego.
note-head_pulleys = Jeżeli po jednej stronie jest kilka kół górnych, podano największe obciążenie jednego z nich. Należy doliczyć ciężar własny kół i ich belek.
assumption-weightless_machine = Masa zespołu napędowego nie została podana i nie zmniejsza siły wyrywającej.
fault-brake_too_weak = Hamulec nie pokonuje niezrównoważenia, więc kabina się nie zatrzyma.
fault-no_grip = Liny ślizgają się nawet bez opóźnienia, więc kabina się nie zatrzyma.
ruling-slack_when_stalled = Liny biegnące od zespołu w górę są cięższe niż liny strony zablokowanej, więc luzują się na kole ciernym i nie może ono podnieść drugiej strony.
ruling-stall_device = Zamiast poślizgu lin zespół napędowy zatrzymuje elektryczne urządzenie zabezpieczające.

## Conditions

condition-stall_device = Elektryczne urządzenie zabezpieczające musi zatrzymać zespół napędowy, zanim przy zablokowanej przeciwwadze lub kabinie podniesie on pustą kabinę lub przeciwwagę do położenia niebezpiecznego.
condition-hand_force = Ręczne przemieszczenie kabiny wymaga siły { $force }, większej niż 400 N. Dźwig musi mieć elektryczną jazdę awaryjną.
condition-no_handwheel = Nie podano koła ręcznego, więc dźwig musi mieć elektryczną jazdę awaryjną.
condition-monitored_for_movement = Hamulec zatrzymuje niezamierzony ruch kabiny. Musi mieć do tego badanie typu oraz samokontrolę, która po uszkodzeniu uniemożliwia następny rozruch.
condition-monitored_for_overspeed = Hamulec zabezpiecza przed nadmierną prędkością kabiny jadącej w górę. Musi mieć do tego badanie typu oraz samokontrolę.
condition-overspeed_means = Urządzenie zabezpieczające przed nadmierną prędkością kabiny jadącej w górę musi mieć badanie typu obejmujące masy i prędkość tego dźwigu.
condition-worked_distance = Drogi niezamierzonego ruchu, { $up } w górę i { $down } w dół, wyznaczono metodą własną. Rozstrzyga próba na obiekcie.
condition-makers_distance = Drogę niezamierzonego ruchu, { $distance }, podał dla tego dźwigu producent. Rozstrzyga próba na obiekcie.
condition-certified_trips = Jazdy muszą być zliczane, a cięgna nośne wymienione zgodnie z certyfikatem najpóźniej przy stanie licznika { $trips }.
condition-certified_speed = Cięgna nośne poruszają się z prędkością { $running }. Wartość { $certified } z certyfikatu musi więc dotyczyć prędkości kabiny, a nie cięgien.

## Input data

group-brake = Hamulec
group-runaway = Niezamierzony ruch i nadmierna prędkość w górę
input-machine-position = Położenie zespołu napędowego
input-machine-rise = Wysokość kół górnych nad kołem ciernym
input-pulley_room-height = Linownia, wysokość w świetle
input-machine-gear_ratio = Przełożenie przekładni
input-machine-inertia = Moment bezwładności silnika
input-machine-speed = Znamionowa prędkość obrotowa silnika
input-machine-max_torque = Największy moment silnika
input-machine-max_shaft_load = Dopuszczalne obciążenie wału
input-machine-handwheel_diameter = Średnica koła ręcznego
input-sheave-inertia = Moment bezwładności koła ciernego
input-drive-well_efficiency = Sprawność szybu
input-drive-acceleration = Przyspieszenie rozruchu
input-drive-stall_device = Zabezpieczenie przy zablokowaniu
input-pulleys-wrap = Kąt opasania
input-brake-type = Typ
input-brake-sets = Liczba zespołów
input-brake-torque = Moment jednego zespołu
input-brake-acts_on = Działa na
input-brake-t10 = Czas do 10 % momentu
input-brake-t90 = Czas do 90 % momentu
input-brake-max_speed = Największa prędkość obrotowa wg certyfikatu
input-unintended_movement-type = Typ, przed niezamierzonym ruchem
input-unintended_movement-stopped_by = Niezamierzony ruch zatrzymuje
input-unintended_movement-detection_distance = Droga do wykrycia
input-unintended_movement-delay = Zwłoka czujnika i sterowania
input-unintended_movement-stopping_distance = Droga zatrzymania wg producenta
input-overspeed_up-type = Typ, przed nadmierną prędkością
input-overspeed_up-stopped_by = Nadmierną prędkość w górę ogranicza
input-ropes-kind = Rodzaj cięgien nośnych
input-friction-loading = Współczynnik tarcia wg certyfikatu, załadunek
input-friction-braking = Współczynnik tarcia wg certyfikatu, hamowanie
input-friction-stalled = Współczynnik tarcia wg certyfikatu, zablokowanie
input-certified-safety_factor = Najmniejszy współczynnik bezpieczeństwa wg certyfikatu
input-certified-sheave_diameter = Najmniejsze koło cierne wg certyfikatu
input-certified-pulley_diameter = Najmniejsze koło linowe wg certyfikatu
input-certified-max_speed = Największa prędkość wg certyfikatu
input-certified-trips = Liczba jazd wg certyfikatu
machine_position-below = na dole lub obok szybu
braked_shaft-motor = wał silnika
braked_shaft-sheave = koło cierne
stopping_means-brake = hamulec zespołu napędowego
stopping_means-other = odrębne urządzenie
rope_kind-coated = liny powlekane
rope_kind-belt = pasy nośne

## Description and safety components

description-gear = Przekładnia
description-gearless = bezreduktorowy
description-brake-torque = Moment hamujący
description-braked-shaft = Hamulec działa na
description-trip-counter = Licznik jazd
description-trip-limit = wymiana najpóźniej przy stanie { $trips }
component-brake = Hamulec zespołu napędowego
component-unintended-movement = Zabezpieczenie przed niezamierzonym ruchem kabiny
component-overspeed-up = Zabezpieczenie przed nadmierną prędkością kabiny jadącej w górę
component-coated-ropes = Liny nośne powlekane
component-belts = Pasy nośne
building-anchorage = Liny ciągną zespół napędowy ku górze. Fundament i kotwy muszą przenieść siłę wyrywającą podaną w tej dokumentacji.
building-head-pulleys = Do kół górnych należy zapewnić bezpieczny dostęp konserwacyjny, a biegnące do nich liny osłonić wszędzie tam, gdzie można ich dosięgnąć.
maintenance-certified-ropes = Pasy lub liny powlekane: powłoka, równomierny naciąg, zamocowania oraz kryteria odkładania i nadzoru podane przez producenta; bieżnie i łożyska kół.
maintenance-anchorage = Kotwy zespołu napędowego i zamocowania kół górnych.

## Figures

figure-caption-stopping = Prędkość niezamierzonego ruchu w funkcji drogi; krzywa nie może kończyć się w zacienionym zakresie
figure-stopping_distance = Droga od przystanku, m
figure-stopping_speed = Prędkość, m/s
figure-stopping_phases = 1 wykrycie, 2 zwłoka, 3 zadziałanie hamulca, 4 hamowanie
drawing-sheet-pulley_room = Linownia i prowadzenie lin
drawing-sheet-head_pulleys = Koła górne i prowadzenie lin
drawing-span-rise = Między osiami
drawing-note-below = Prowadzenie lin do zespołu napędowego kanałem za szybem oraz położenie kół górnych pokazano przykładowo.
drawing-note-head_pulleys = Takie prowadzenie wymaga innej liczby kół górnych, niż podano w projekcie. Obliczenia uwzględniają tylko koła podane.
figure-head_pulley-deflector_car_side = Koło górne po stronie kabiny
figure-head_pulley-deflector_counterweight_side = Koło górne po stronie przeciwwagi
