### A model-written Polish translation of en/paperwork.ftl.

label-lift-named = Dźwig { $id }
label-number = Lp.
label-part = Element
label-type = Typ
label-maker = Producent
label-quantity = Ilość
label-serial-number = Numer fabryczny
label-registration-number = Numer ewidencyjny
label-persons = Liczba osób
label-landing-doors = Drzwi przystankowe
label-car-size = Kabina, szer. × głęb. × wys.
label-car-mass = Masa pustej kabiny

declaration-title = Oświadczenie projektanta
declaration-designer = Projektant
declaration-register-number = Numer uprawnień
declaration-address = Adres projektanta
declaration-company = Jednostka projektowa
declaration-project = Projekt
declaration-opening =
    { $count ->
        [one] Oświadczam, że projekt dźwigu { $lifts }, przedstawiony w dokumencie { $number }, został opracowany na moją odpowiedzialność, na podstawie wymienionych niżej przepisów i norm.
       *[other] Oświadczam, że projekt dźwigów { $lifts }, przedstawiony w dokumencie { $number }, został opracowany na moją odpowiedzialność, na podstawie wymienionych niżej przepisów i norm.
    }
declaration-conforms =
    { $deviations ->
        [0] Oświadczam, że projekt jest zgodny z { $standards } w zakresie wszystkich wymagań sprawdzanych w niniejszej dokumentacji.
        [one] Oświadczam, że projekt jest zgodny z { $standards } w zakresie wszystkich wymagań sprawdzanych w niniejszej dokumentacji, z wyjątkiem wymienionego niżej odstępstwa.
       *[other] Oświadczam, że projekt jest zgodny z { $standards } w zakresie wszystkich wymagań sprawdzanych w niniejszej dokumentacji, z wyjątkiem wymienionych niżej odstępstw.
    }
declaration-is-incomplete =
    { $deviations ->
        [0] Warunki, które można było sprawdzić, są spełnione. Warunków wymienionych niżej nie oceniono; do czasu ich oceny nie deklaruje się zgodności z { $standards }.
       *[other] Warunki, które można było sprawdzić, są spełnione, o ile nie wykazano odstępstwa. Warunków wskazanych niżej nie oceniono; do czasu ich oceny nie deklaruje się zgodności z { $standards }.
    }
declaration-fails = Projekt nie spełnia wymienionych niżej warunków. Nie deklaruje się zgodności z { $standards }.
declaration-regulations = Zastosowane przepisy
declaration-standards = Zastosowane normy
declaration-also-applied = Ponadto zastosowano
declaration-deviations = Odstępstwa
declaration-failed = Warunki niespełnione
declaration-not-assessed = Warunki nieocenione
declaration-check = Warunek
declaration-value = Wartość
declaration-limit = Granica
declaration-reason = Uzasadnienie
declaration-certificate = Certyfikat
declaration-topic = Zagadnienie
declaration-checks = Warunki
declaration-all-checks = Wszystkie warunki
declaration-group = Grupa
declaration-signed-in = Podpis projektanta w rozdziale { $chapter } obejmuje także niniejsze oświadczenie.

directive-reference = Dyrektywa 2014/33/UE
directive-title = Dźwigi i elementy bezpieczeństwa do dźwigów
standard-EN-81-1 = Przepisy bezpieczeństwa dotyczące budowy i instalowania dźwigów. Część 1: Dźwigi elektryczne
standard-EN-81-2 = Przepisy bezpieczeństwa dotyczące budowy i instalowania dźwigów. Część 2: Dźwigi hydrauliczne
standard-EN-81-20 = Zasady bezpieczeństwa dotyczące budowy i instalowania dźwigów. Część 20: Dźwigi osobowe i dźwigi towarowo-osobowe
standard-EN-81-50 = Zasady bezpieczeństwa dotyczące budowy i instalowania dźwigów. Część 50: Zasady projektowania, obliczenia, badania i próby elementów dźwigowych
standard-MSZ-15695 = Instalowanie dźwigów i schodów ruchomych. Wymagania dotyczące komunikacji pionowej w budynkach

scope-title = Zakres modernizacji
scope-parameters = Parametry dźwigu przed modernizacją i po niej
scope-parameter = Parametr
scope-before = Przed modernizacją
scope-after = Po modernizacji
scope-changed = zmiana
scope-replaced = Elementy wymieniane
scope-retained = Elementy pozostawiane
scope-make = Typ i producent
scope-work = Zakres prac

retained-title = Oświadczenie o elementach pozostawianych
retained-condition = Wymienione niżej elementy pozostają w eksploatacji warunkowo. Przed ponownym oddaniem dźwigu do użytku każdy z nich należy poddać przeglądowi i wykonać prace podane w zakresie modernizacji, a osoba kompetentna musi potwierdzić jego przydatność do dalszej eksploatacji. Element nieprzydatny należy wymienić, a niniejszą dokumentację zaktualizować.
retained-calculations = Elementy pozostawiane przyjęto w obliczeniach zgodnie z danymi wejściowymi, bez uwzględnienia zużycia, korozji i uszkodzeń.
retained-finding = Wynik przeglądu

description-title = Opis techniczny
description-general = Dane ogólne
description-well = Szyb
description-car = Kabina
description-car-doors = Drzwi kabinowe
description-drive = Napęd
description-suspension = Zawieszenie
description-controls = Sterowanie
description-power-supply = Zasilanie
description-landings = Przystanki
description-data-sheet = Karta danych sterowania

description-load-or-persons =
    { $persons ->
        [one] { $load } lub { $persons } osoba
        [few] { $load } lub { $persons } osoby
        [many] { $load } lub { $persons } osób
       *[other] { $load } lub { $persons } osoby
    }
description-well-size = Szerokość × głębokość w świetle
description-pit = Głębokość podszybia
description-headroom = Wysokość nadszybia
description-well-height = Wysokość całkowita
description-machine-room = Maszynownia, szer. × głęb. × wys.
description-car-rails = Prowadnice kabiny
description-counterweight-rails = Prowadnice przeciwwagi
description-bracket-spacing = rozstaw wsporników maks. { $spacing }
description-car-area = Powierzchnia użytkowa kabiny
description-guide-shoes = Prowadniki
description-governor-rope = lina { $diameter }
description-door-opening = Szerokość × wysokość w świetle
description-door-kind = Rodzaj
description-door-finish = Wykończenie
description-fire-rating = Odporność ogniowa
description-machine = Zespół napędowy
description-power-unit = Agregat hydrauliczny
description-machine-place = Usytuowanie
machine_place-floor = w maszynowni
machine_place-beams = na belkach w nadszybiu
machine_place-rails = na prowadnicach w nadszybiu
description-motor-power = Moc silnika
description-starts = Liczba załączeń na godzinę
description-sheave = Koło cierne
description-groove = Rowek
description-wrap = Kąt opasania
description-jacks = Liczba siłowników
description-ram = Nurnik, średnica × ścianka
description-cylinder = Cylinder, średnica × ścianka
description-relief-valve = Nastawa zaworu ograniczającego ciśnienie
description-roping = Przełożenie linowe
description-direct = napęd bezpośredni, bez lin
description-pulleys = Koła linowe
description-counterweight-mass = Masa przeciwwagi
description-balance = Współczynnik zrównoważenia
description-compensation = Cięgna wyrównawcze
description-control-mode = Rodzaj sterowania
description-mains = Sieć zasilająca
description-rated-current = Prąd znamionowy
description-lighting = Zasilanie oświetlenia
description-landing-names = Oznaczenia
description-floor-heights = Wysokości kondygnacji, od dołu

components-title = Elementy bezpieczeństwa
components-introduction = Poniżej zestawiono elementy bezpieczeństwa określone w projekcie. Pozostałe elementy wymagane w dźwigu oraz niepodane tu certyfikaty należy udokumentować przed oddaniem dźwigu do eksploatacji.
components-component = Element
components-certificate = Certyfikat badania typu
components-valid-until = Ważny do
components-not-stated = nie podano
components-expired = wygasł
component-car-safety-gear = Chwytacze kabiny
component-car-governor = Ogranicznik prędkości
component-car-buffers = Zderzaki kabiny
component-counterweight-safety-gear = Chwytacze przeciwwagi
component-counterweight-governor = Ogranicznik prędkości przeciwwagi
component-counterweight-buffers = Zderzaki przeciwwagi
component-rupture-valve = Zawór zabezpieczający przy pęknięciu przewodu
component-ropes = Liny nośne

file-title = Wykaz części dokumentacji technicznej
file-introduction-new = Załącznik VIII pkt 3 dyrektywy 2014/33/UE wymienia dziewięć części dokumentacji technicznej dźwigu. W tabeli wskazano, gdzie znajduje się każda z nich.
file-introduction-modernisation = Załącznik VIII pkt 3 dyrektywy 2014/33/UE wymienia dziewięć części dokumentacji technicznej nowego dźwigu. W tabeli uporządkowano według nich dokumenty modernizacji.
file-part = Część dokumentacji technicznej
file-place = Miejsce w dokumentacji
file_part-description = Opis dźwigu
file_part-drawings = Rysunki i schematy projektowe oraz wykonawcze
file_part-explanations = Objaśnienia rysunków, schematów i działania dźwigu
file_part-requirements = Wykaz uwzględnionych zasadniczych wymagań w zakresie zdrowia i bezpieczeństwa
file_part-standards = Zastosowane normy oraz rozwiązania przyjęte tam, gdzie ich nie zastosowano
file_part-certificates = Kopie certyfikatów badania typu UE elementów bezpieczeństwa
file_part-calculations = Wyniki obliczeń projektowych
file_part-test_reports = Sprawozdania z badań
file_part-instructions = Egzemplarz instrukcji
file-separately = Dostarcza się odrębnie
file-rest-separately = Pozostałą część dostarcza się odrębnie
file-diagrams-separately = Schematy połączeń dostarcza się odrębnie
file-notes-separately = Objaśnienia schematów dostarcza się odrębnie
file-copies-separately = Kopie dostarcza się odrębnie
file-manual-separately = Pełną instrukcję dostarcza się odrębnie

annexes-title = Załączniki
annexes-introduction = Wymienione niżej dokumenty zamieszczono na kolejnych stronach. Ich oryginalne pliki dołączono do niniejszego pliku PDF.
annexes-mark = Z{ $number }
annexes-document = Dokument
annexes-file = Plik oryginalny
annexes-sheets = Arkusze
annexes-page = Strona
annexes-sheet = Arkusz { $page } z { $pages }
annexes-sheet-reduced = Arkusz { $page } z { $pages }, pomniejszony do { $scale }
