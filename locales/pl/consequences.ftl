### What a modernisation sets off.

## Whether the modification is an important one. $clause names a standard and its annex.

consequences-title = Kwalifikacja zmian
importance-yes = Modernizacja stanowi istotną zmianę ({ $clause }).
importance-open = Nie rozstrzygnięto, czy modernizacja stanowi istotną zmianę ({ $clause }).
importance-no = Żadna ze zmian nie należy do wymienionych jako istotne ({ $clause }).
importance-undecided = Kwalifikacji projektanta wymaga: poz. { $numbers }.
consequences-unconfirmed = Nie potwierdzono braku zmiany: { $items }.
consequences-change = Przedmiot zmiany lub wymiany
consequences-kind = Rodzaj elementu
consequences-important = Wymieniona jako istotna
listed-yes = tak
listed-no = nie
listed-open = do ustalenia

## What the law requires

consequences-duties = Wymagania przepisów
consequences-rule = Przepis
consequences-requires = Treść wymagania
consequences-here = Dla tego dźwigu
consequences-grounds = Zmienia się: { $items }.
consequences-no-law = Dokumentacja nie określa, czego wymagają od tej modernizacji przepisy obowiązujące w dniu jej sporządzenia. Należy to ustalić z właściwym organem.
duty-yes = Ma zastosowanie
duty-no = Nie podano takiej zmiany
duty-open = Do ustalenia
duty-PL-agreement = Zakres i dokumentację modernizacji uzgadnia się z organem dozoru technicznego (UDT) przed rozpoczęciem prac.
duty-PL-examination = Po modernizacji, a także po samej wymianie lin, zespołu napędowego lub jego elementów, ogranicznika prędkości, chwytaczy, ogranicznika obciążenia lub zamków drzwi przeprowadza się badanie doraźne eksploatacyjne.
duty-HU-permit = Zezwolenia wymaga zmiana rodzaju dźwigu, udźwigu, prędkości nominalnej, wysokości podnoszenia, kondygnacji i przystanków, kręgu osób uprawnionych do obsługi oraz rodzaju sterowania lub napędu.
duty-HU-examination = Po istotnej zmianie przeprowadza się badanie.
duty-CZ-substantial = Zmiany parametrów technicznych lub elementów bezpieczeństwa oraz wymiany części są zmianami podstawowymi (podstatné změny).
duty-CZ-test = Po takiej zmianie przeprowadza się próbę nadzwyczajną.
duty-DE-examination = Każdą zmianę mającą wpływ na bezpieczeństwo bada uprawniona jednostka (ZÜS). Badanie może ograniczyć się do tej zmiany.

## What the changes touch

consequences-touched = Obliczenia i próby, których dotyczą zmiany
consequences-calculation = Obliczenia
consequences-test = Próba
consequences-by = Poz. zmiany
consequences-own = Przyporządkowanie to przyjęto w niniejszej dokumentacji. Nie wynika ono z powołanych przepisów i nie ogranicza zakresu wymaganych obliczeń ani prób.
consequences-partial = Zmiany o niepodanym rodzaju mogą dotyczyć także innych.

## What can change

altered-unknown = nie podano
altered-rated_load = Udźwig nominalny
altered-rated_speed = Prędkość nominalna
altered-travel = Wysokość podnoszenia
altered-car_mass = Masa kabiny
altered-stops = Liczba przystanków
altered-entrances = Liczba drzwi przystankowych
altered-car_size = Wymiary kabiny
altered-door_type = Typ drzwi
altered-lock_type = Typ zamków drzwi
altered-control_kind = Rodzaj sterowania
altered-drive_kind = Rodzaj napędu
altered-lift_kind = Rodzaj dźwigu
altered-operators = Osoby uprawnione do obsługi
altered-floors = Obsługiwane kondygnacje
altered-machine = Zespół napędowy
altered-machine_part = Element zespołu napędowego
altered-brake = Hamulec
altered-sheave = Koło cierne
altered-ropes = Liny lub pasy nośne
altered-pulleys = Koła linowe
altered-controls = Układ sterowania
altered-load_limiter = Ogranicznik obciążenia
altered-doors = Drzwi
altered-door_locks = Zamki drzwi
altered-rails = Prowadnice
altered-governor = Ogranicznik prędkości
altered-safety_gear = Chwytacze
altered-buffers = Zderzaki
altered-overspeed_up = Zabezpieczenie przed nadmierną prędkością w górę
altered-unintended_movement = Zabezpieczenie przed niezamierzonym ruchem
altered-car = Kabina
altered-sling = Rama kabiny
altered-counterweight = Przeciwwaga
altered-power_unit = Agregat hydrauliczny
altered-jack = Siłownik
altered-pipes = Przewody hydrauliczne
altered-relief_valve = Zawór ograniczający ciśnienie
altered-rupture_valve = Zawór zabezpieczający przy pęknięciu przewodu
altered-restrictor = Dławik
altered-pawl = Urządzenie zapadkowe
altered-other = Inny element
