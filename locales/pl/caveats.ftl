## The lists beside the verdict. A firm's own messages cannot reword them.

caveats-conditions = Warunki
caveats-conditions-lead = Projekt jest prawidłowy tylko po spełnieniu każdego z tych warunków. Nie wykazują tego obliczenia.
caveats-not_covered = Poza zakresem dokumentacji
caveats-not_covered-lead = Poniższych zagadnień nie oceniono w tej dokumentacji. Każde wymaga odrębnego sprawdzenia.
caveats-findings = Zastrzeżenia
caveats-cover = Zagadnienia nieobjęte dokumentacją wymieniono w zestawieniu wyników.
caveats-cover-conditions = Prawidłowość projektu zależy od warunków. Wymieniono je w zestawieniu wyników, wraz z zagadnieniami nieobjętymi dokumentacją.
caveats-unchecked = { $topic }, z braku danych: { $checks }.

## Conditions

condition-overload_device = Na powierzchni { $area } kabina może pomieścić { $possible }. Urządzenie kontroli przeciążenia musi uniemożliwiać jazdę z obciążeniem większym niż udźwig nominalny { $rated }.
condition-pit_floor = Przestrzeń pod podszybiem jest dostępna dla osób, dlatego dno podszybia należy zaprojektować na co najmniej 5000 N/m², niezależnie od obciążeń podanych w dokumentacji.
condition-pier = Pod zderzakami przeciwwagi musi stać masywny filar sięgający do nośnego gruntu.
condition-counterweight_tripping = Urządzenie wyzwalające chwytacze przeciwwagi musi wywierać siłę co najmniej 300 N i co najmniej dwukrotnie większą od siły uruchamiającej chwytacze.
condition-monitored_slowdown = { $buffers }: skok jest skrócony, dlatego zwalnianie na końcu drogi jazdy musi być kontrolowane i musi obniżyć prędkość do { $speed } przed zetknięciem ze zderzakami.
condition-anti_rebound = Przy prędkości { $speed } obciążka lin wyrównawczych musi mieć urządzenie przeciwdziałające podskokowi, którego zadziałanie zatrzymuje zespół napędowy.
condition-guided_compensation = Przy prędkości { $speed } nienapięte cięgna wyrównawcze muszą być prowadzone w pobliżu pętli.
condition-rope_ends = Każde zamocowanie końca cięgna nośnego musi wytrzymać { $force }, czyli 80 % minimalnej siły zrywającej.
condition-rope_ends_unknown = Każde zamocowanie końca cięgna nośnego musi wytrzymać 80 % minimalnej siły zrywającej.
condition-stretch_switch = Przy zawieszeniu na dwóch linach łącznik bezpieczeństwa musi zatrzymać dźwig, gdy jedna z nich wydłuży się bardziej niż druga.
condition-trip_counter = Jazdy musi zliczać licznik, a liny należy wymienić najpóźniej przy jego stanie { $trips }.
condition-starts = Producent zespołu napędowego dźwigu { $lift } musi potwierdzić, że wytrzyma on szczytową liczbę załączeń na godzinę: { $starts }; wartość znamionowa to { $rated }.
condition-expired_certificate = Certyfikat { $number } wygasł (ważny do: { $date }). Należy przedłożyć ważny certyfikat albo dowód, że element wprowadzono do obrotu przed tą datą.
condition-withdrawn_standard = Norma { $standard } nie daje już domniemania zgodności (ostatni dzień: { $date }). Projekt nowego dźwigu wykonany według niej musi zbadać jednostka notyfikowana.
condition-slow_lift = Przy prędkości { $speed } dyrektywa dźwigowa nie ma zastosowania. Zgodność należy ocenić według przepisów dotyczących maszyn.

## What is not covered

not_covered-elsewhere = { $topic } Zob.: { $reference }
not_covered-brake = Hamulec zespołu napędowego.
not_covered-motor = Silnik i obciążenie wału zespołu napędowego.
not_covered-power_unit = Silnik i pompa agregatu.
not_covered-unintended_movement = Zabezpieczenie przed niezamierzonym ruchem kabiny.
not_covered-unintended_movement_and_overspeed = Zabezpieczenia przed niezamierzonym ruchem kabiny i przed nadmierną prędkością jazdy w górę.
not_covered-sling = Wytrzymałość ramy kabiny.
not_covered-sling_and_frame = Wytrzymałość ramy kabiny i ramy przeciwwagi.
not_covered-supports = Wytrzymałość podpór zespołu napędowego.
not_covered-cylinder_base = Dno cylindra.
not_covered-machine_on_rails = Obciążenie prowadnic od zespołu napędowego podczas zadziałania chwytaczy.
not_covered-doors = Wytrzymałość i ryglowanie drzwi.
not_covered-electrical = Sterowanie, obwody bezpieczeństwa i pozostałe wyposażenie elektryczne.
not_covered-structure = Konstrukcja budynku, wsporniki prowadnic i ich zamocowania; wiatr i trzęsienia ziemi.
