### A model-written Polish translation of en/calc-text.ftl.

summary-title = Zestawienie wyników
summary-topic = Zagadnienie
summary-check = Warunek miarodajny
summary-value = Wartość
summary-limit = Granica
summary-utilisation = Wykorzystanie
summary-verdict = Ocena
summary-page = Str.
summary-deviations = Odstępstwa
summary-deviation = { $value }, przy wymaganiu { $limit }.
summary-not-assessed = Nie oceniono z braku danych
summary-assumptions = Założenia
summary-all-checks = wszystkie warunki
summary-some-checks =
    { $count ->
        [one] { $count } warunek
        [few] { $count } warunki
        [many] { $count } warunków
       *[other] { $count } warunku
    }
summary-defaults = Wartości domyślne: { $values }.
summary-within = { $case }: { $check }

terminal-check = Warunek
terminal-missing =
    { $count ->
        [one] Nie oceniono { $count } warunku; należy podać { $keys }
        [few] Nie oceniono { $count } warunków; należy podać { $keys }
        [many] Nie oceniono { $count } warunków; należy podać { $keys }
       *[other] Nie oceniono { $count } warunku; należy podać { $keys }
    }
terminal-tally = Warunki spełnione: { $pass }, odstępstwa: { $deviation }, nieocenione: { $not_assessed }, niespełnione: { $fail }.
terminal-explain = Aby zobaczyć, skąd wynika dana wartość:
terminal-suggest = Aby znaleźć zmiany, po których projekt spełni warunki:

calculations-title = Obliczenia dźwigu { $id }
calculations-traffic-title = Obliczenia zdolności przewozowej
calculations-introduction = W każdym wierszu podano wzór, podstawienie i wynik. Obliczenia prowadzono na wartościach niezaokrąglonych. Wiersze bez powołania na punkt normy wynikają z zasad mechaniki lub są uzupełnieniem po stronie bezpiecznej.
calculations-governing-case = Przypadek miarodajny: { $case }
calculations-first-case = Pełny tok obliczeń: { $case }
calculations-annex = { $standard }, zał. { $letter }
calculations-all-cases = Wszystkie przypadki
calculations-condition = Warunek
calculations-missing = Do oceny brakuje danych: { $keys }
calculations-deviation = Wnioskowane odstępstwo: { $reason }
calculations-reference = Podstawa: { $reference }
calculations-limits-title = Zakres ważności obliczeń
calculations-not-covered = Zagadnienia nieobjęte obliczeniami oraz warunki, od których zależy prawidłowość projektu, wymieniono w zestawieniu wyników.
calculations-responsibility = Wyniki są ważne dla podanych danych wejściowych i założeń. Za dane i założenia oraz za ich zgodność z powołanymi normami odpowiada inżynier podpisujący niniejszą dokumentację.

section-masses = Masy i długości
section-car = Powierzchnia kabiny i liczba osób
section-rails-car = Prowadnice kabiny
section-rails-counterweight = Prowadnice przeciwwagi
section-traction = Sprzężenie cierne
section-jack = Siłownik i przewody
section-ropes = Liny nośne
section-life = Trwałość lin
section-safety_gear-car = Chwytacze kabiny
section-safety_gear-counterweight = Chwytacze przeciwwagi
section-governor-car = Ogranicznik prędkości
section-governor-counterweight = Ogranicznik prędkości przeciwwagi
section-buffers-car = Zderzaki kabiny
section-buffers-counterweight = Zderzaki przeciwwagi
section-clearances = Odstępy i przestrzenie bezpieczeństwa
section-building = Obciążenia przekazywane na budynek
section-traffic = Zdolność przewozowa

heading-car_plan = Rzut kabiny
heading-braking_data = Dane do hamowania awaryjnego
heading-rope_safety_factor = Współczynnik bezpieczeństwa
heading-groove_pressure = Nacisk lin w rowkach
heading-life_sheave = Koło cierne
heading-life_pulley = Koło linowe { $number }
heading-life_trips = Liczba jazd
heading-ram_wall = Nurnik
heading-cylinder_wall = Cylinder
heading-pipe_wall = Przewód sztywny { $number }
heading-ram_buckling = Wyboczenie nurnika
heading-headroom = Nadszybie
heading-pit = Podszybie
heading-load_table = Zestawienie dla konstruktora budynku
heading-traffic_lift = Dźwig { $lift }
heading-traffic_group = Grupa dźwigów

case-safety_gear = Zadziałanie chwytaczy
case-running = Normalne użytkowanie, jazda
case-buffer = Najazd na zderzaki
case-loading = Normalne użytkowanie, załadunek
case-machine = Zespół napędowy na prowadnicach
case-load_x_plus = Obciążenie przesunięte w kierunku +x
case-load_x_minus = Obciążenie przesunięte w kierunku −x
case-load_y_plus = Obciążenie przesunięte w kierunku +y
case-load_y_minus = Obciążenie przesunięte w kierunku −y
case-empty = Kabina pusta
case-door = Próg drzwi { $number }
case-traction-loading = Załadunek kabiny do 125 % udźwigu nominalnego
case-traction-braking_loaded = Hamowanie awaryjne, jazda obciążonej kabiny w dół
case-traction-braking_empty = Hamowanie awaryjne, jazda pustej kabiny w górę
case-traction-stalled = Pusta kabina lub przeciwwaga zablokowana na zderzakach
case-bottom = Kabina na dole
case-top = Kabina na górze
case-full = Kabina pełna
case-half = Kabina zapełniona w połowie

table-life_cells = Liczba przegięć wg tablicy liny
table-life_column = S = { $factor }
table-life_row = D/d = { $ratio }
table-mark = Ozn.
table-load_mark = F{ $number }
table-load = Obciążenie
table-force = Siła
table-fixed_mass = Masa stała
table-moving_mass = Masa ruchoma
table-payload = Ładunek
table-no_data = brak danych

note-oversized_car = Powierzchnia kabiny jest większa, niż dopuszcza udźwig nominalny. Wszystkie obliczenia wykonano dla udźwigu nominalnego, a nie dla obciążenia odpowiadającego tej powierzchni: należy zapobiec przeciążeniu kabiny.
note-machine_on_rails = W przypadku zadziałania chwytaczy nie doliczono obciążenia od zespołu napędowego. Wartość podaną dla tego przypadku przez producenta należy wprowadzić jako obciążenie prowadnic od osprzętu.
note-radius_of_gyration = Podany promień bezwładności ({ $stated }) różni się od wynikającego z przekroju ({ $own }). Do sprawdzenia wyboczenia przyjmuje się wartość mniejszą.
note-rail_mass = Podana masa prowadnicy ({ $stated }) różni się od wynikającej z pola przekroju ({ $own }). Przyjęto masę podaną.
note-narrow_groove = Kąt rowka jest mniejszy niż 25° zalecane dla rowka półokrągłego.
note-pulleys_at_one_to_one = Przy przełożeniu 1:1 uwzględnia się tylko bezwładność kół odchylających.
note-uneven_ropes = Lin nie można rozdzielić równo między siłowniki. Współczynnik bezpieczeństwa jest ważny tylko przy jednakowym obciążeniu wszystkich lin.
note-pawo_life_table = Liczby przegięć pochodzą z danych producenta lin PAWO 819W i F7S o średnicy od 6 do 10 mm i nie dotyczą żadnych innych lin. Rozpatruje się najbardziej obciążony odcinek liny.
note-own_life_table = Liczby przegięć pochodzą z tablicy projektanta { $file }, dołączonej do niniejszej dokumentacji. Rozpatruje się najbardziej obciążony odcinek liny.
note-counter_for_short_life = Wymagany jest licznik jazd, ponieważ przewidywana trwałość jest mniejsza niż 600 000 jazd.
note-counter_for_low_factor = Wymagany jest licznik jazd, ponieważ współczynnik bezpieczeństwa jest mniejszy, niż wymaga norma.
note-counter_for_plastic = Wymagany jest licznik jazd, ponieważ liny dźwigu hydraulicznego przechodzą przez koło z tworzywa sztucznego.
note-trip_limit = Liny należy wymienić najpóźniej przy stanie licznika { $trips }.
note-what_a_trip_is = Za jedną jazdę uważa się wszystkie przejazdy w tym samym kierunku aż do jego zmiany. Nie liczy się ruchów o drodze do 100 mm włącznie, np. korekcji położenia kabiny.
note-rupture_valve_alone = Dźwig nie ma chwytaczy; przed spadkiem kabiny chroni zawór przy siłowniku.
note-slack_rope = Chwytacze są wyzwalane zluzowaniem liny nośnej, dlatego dźwig nie ma ogranicznika prędkości.
note-jack_not_worked = Obliczenia nie obejmują dna cylindra, przewodów giętkich ani zaworu zabezpieczającego przy pęknięciu przewodu.
note-jack_load = Obciążenie pod siłownikiem jest statyczne i nie obejmuje ciężaru cylindra ani cieczy roboczej. Siła na stałym zamocowaniu lin jest skierowana w górę.
note-building_loads = Obciążenia pod prowadnicami i pod zderzakami zawierają nadwyżkę dynamiczną i nie działają jednocześnie. Obciążenia od zespołu napędowego i zamocowań lin są statyczne. Nie uwzględniono częściowych współczynników bezpieczeństwa według norm budowlanych.
note-traffic_symbols = P z numerem kondygnacji oznacza liczbę osób na tej kondygnacji, a U z numerem – liczbę osób na wszystkich kondygnacjach do niej włącznie. Czas oczekiwania obliczono dla kabin pełnych, zdolność przewozową – dla zapełnionych w połowie.
note-starts = Liczba załączeń na godzinę wynosi w szczycie { $starts }, podczas gdy zespół napędowy jest przewidziany na { $rated }.

assumption-rope_length = Długość lin oszacowano z wymiarów szybu.
assumption-rail_length = Długość prowadnic jest równa wysokości szybu.
assumption-no_travelling_cable = Pominięto przewód zwisowy.
assumption-no_door_recess = Do powierzchni kabiny nie wliczono wnęk drzwiowych.
assumption-car_centred = Kabina jest położona centralnie między prowadnicami.
assumption-mass_at_centre = Środek masy pustej kabiny leży w jej środku geometrycznym.
assumption-part_at_centre = Części kabiny bez podanego środka masy przyjęto w środku kabiny.
assumption-central_suspension = Punkt zawieszenia kabiny leży w połowie odległości między prowadnicami.
assumption-no_push_through = Pominięto siłę przesuwu prowadnic w łapkach mocujących.
assumption-no_shaft_friction = Pominięto tarcie w szybie.
assumption-shaft_friction = Instalator musi zapewnić tarcie w szybie przyjęte w przypadkach hamowania.
assumption-outside_worst_section = Najbardziej zużywany odcinek liny nie przechodzi przez koło linowe { $number } ({ $place }).
assumption-no_further_pulleys = Uwzględniono tylko wymienione koła linowe, choć z przełożenia lub kąta opasania wynika, że jest ich więcej.
assumption-machine_not_on_rails = Zespół napędowy nie obciąża prowadnic.
assumption-governor_groove = Kąt półokrągłego rowka ogranicznika prędkości wynosi 0°.
assumption-bare_ram_head = Na głowicy nurnika nie ma osprzętu.
assumption-weightless_sheave = W obciążeniu wału pominięto ciężar własny koła ciernego.

fault-dimensions = Wzór łączy wielkości o niezgodnych wymiarach. Jest to błąd programu.
fault-not_finite = Dla tych danych wzór nie daje skończonego wyniku.
fault-outside_table = Wartość { $value } leży poza tablicą, która obejmuje zakres od { $first } do { $last }.
fault-brittle_rail = Stal o wydłużeniu mniejszym niż 8 % jest zbyt krucha na prowadnice.
fault-lining_too_wide = Wkładka prowadnika jest szersza, niż pozwala prowadnica.
fault-no_seat = Przy tych kątach rowka i podcięcia lina nie ma oparcia w rowku.
fault-soft_v_groove = Nieutwardzony rowek klinowy musi być podcięty.
fault-slack_ropes = Liny luzują się po jednej stronie koła ciernego.
fault-ropes_outweigh = Ciężar lin przeważa stronę, która pozostaje zawieszona, więc koło cierne mogłoby ją podnieść.
fault-sheave_too_small = Wzór na współczynnik bezpieczeństwa nie obowiązuje dla tak małego koła ciernego.
fault-pull_above_force = Siła ciągnąca ogranicznika nie może być większa od siły w linie po wyzwoleniu. Obie wartości należy przyjąć z certyfikatu ogranicznika prędkości.
fault-lying_on_roof = Przestrzeń bezpieczeństwa dla pozycji leżącej jest dopuszczalna tylko w podszybiu.
ruling-no_trip_counter = Licznik jazd jest wymagany, lecz go nie zastosowano.
ruling-trip_counter = Trwałość jest ograniczona; zastosowano licznik jazd.
