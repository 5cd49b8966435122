### What the annexes of Hungary’s decree 146/2014 ask for.

## The five points of the declaration, in the first person. A firm’s own messages cannot reword them.

statement-lead = Zgodnie z załącznikiem 1 do { $law }, z zastrzeżeniem warunków i ograniczeń niniejszej dokumentacji, oświadczam:
statement-lawful = Projekt jest zgodny z przepisami i zapewnia ochronę życia, mienia, zdrowia, środowiska i dziedzictwa kulturowego.
statement-no_departure = Odstępstwo od przepisów technicznych dotyczących dźwigów nie było potrzebne.
statement-departures = Projekt odbiega od przepisów technicznych dotyczących dźwigów w zakresie wymienionych niżej odstępstw.
statement-equivalent = Tam, gdzie projekt odbiega od normy, przyjęte rozwiązanie jest co najmniej równoważne.
statement-plans_agree = Projekt do zezwolenia i projekt wykonawczy są ze sobą zgodne.
statement-heritage_permit = Uzyskano pozwolenie konserwatorskie.
statement-no_heritage_permit_needed = Pozwolenie konserwatorskie nie jest wymagane.
statement-withheld = { $subject }: nie złożono oświadczenia.
statement-subject-a = Zgodność z przepisami
statement-subject-b = Odstępstwa od przepisów dotyczących dźwigów
statement-subject-c = Równoważność z normami
statement-subject-d = Zgodność projektu do zezwolenia z wykonawczym
statement-subject-e = Pozwolenie konserwatorskie

## The currents and the heat

description-starting-current = Prąd rozruchowy
description-heat = Ciepło do odprowadzenia
decree-worked-heat = Z obliczeń agregatu, dla pełnego obciążenia i znamionowej liczby załączeń na godzinę.

## The index

decree-title = Zawartość wymagana rozporządzeniem węgierskim
decree-introduction = Załączniki 1 i 2 do { $law } określają zawartość projektu wykonawczego i projektu do zezwolenia. W rozdziale podano dane elektryczne i wskazano, gdzie znajduje się każda pozycja.
decree-permit = Załącznik 2: projekt do zezwolenia
decree-execution = Załącznik 1: projekt wykonawczy
decree-item = Pozycja
decree-not-applicable = Nie dotyczy
decree-separately = dostarcza się odrębnie
decree-in-part = obliczono częściowo; pozostałą część dostarcza się odrębnie
decree-schematic = tu tylko schematycznie; rysunek wymiarowy dostarcza się odrębnie
decree-small-scale = tu w mniejszej skali; rysunek w wymaganej skali dostarcza się odrębnie
decree-no-fire-rating = nie podano odporności ogniowej drzwi
decree-no-contact = Nie podano uprawnień lub danych kontaktowych projektanta
decree-undeclared = Bez oświadczenia: { $points }
decree_item-plan = Rzut w skali co najmniej 1:25 z wymiarami szybu, kabiny i drzwi oraz odpornością ogniową
decree_item-section = Przekrój w skali co najmniej 1:50
decree_item-machine_room = Maszynownie w skali 1:50
decree_item-forces = Miejsce, kierunek i wartość sił działających na budynek, ze współczynnikami dynamicznymi
decree_item-traffic = Obliczenia zdolności przewozowej
decree_item-description = Opis techniczny
decree_item-signature_sheet = Karta podpisów z uprawnieniami i danymi kontaktowymi projektanta
decree_item-ropes = Wytrzymałość lin
decree_item-grooves = Obliczenia rowków
decree_item-shafts = Wytrzymałość wałów i ich podpór
decree_item-sling = Wytrzymałość ramy kabiny
decree_item-rails = Wytrzymałość prowadnic
decree_item-hydraulics = Wytrzymałość cylindrów, rur i przewodów giętkich
decree_item-steelwork = Wytrzymałość stalowej konstrukcji wsporczej
decree_item-circuit_diagram = Schemat elektryczny
decree_item-electrical_data = Liczba załączeń, prądy i ciepło
decree_item-declaration = Oświadczenie projektanta w pięciu punktach
