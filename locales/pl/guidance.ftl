### A model-written Polish translation of en/guidance.ftl.

building-title = Wytyczne budowlane i instalacyjne
building-structure-title = Część budowlana
building-electrical-title = Zasilanie elektryczne
work-title = Bezpieczeństwo i higiena pracy
fire-title = Ochrona przeciwpożarowa
maintenance-title = Konserwacja
rescue-title = Uwalnianie uwięzionych pasażerów

guidance-further = Postanowienia dodatkowe
guidance-some-lifts =
    { $count ->
        [one] Tylko dźwig { $lifts } – { $text }
       *[other] Tylko dźwigi { $lifts } – { $text }
    }

building-introduction = Wytyczne są przeznaczone dla projektanta budynku oraz wykonawcy budowy lub przebudowy szybu. Należy je spełnić przed montażem dźwigu. Wszystkie wymiary dotyczą stanu wykończonego.
building-well = Szyb i podszybie
building-loads = Szyb, dno podszybia i zamocowania wsporników prowadnic muszą przenosić obciążenia budynku obliczone w niniejszej dokumentacji. Sprawdzenie należy do konstruktora budynku.
building-exclusive = Szyb musi służyć wyłącznie dźwigowi. Nie wolno w nim umieszczać rur, przewodów ani urządzeń nienależących do dźwigu.
building-climate = W szybie i w przestrzeniach zespołu napędowego należy utrzymywać temperaturę od +5 °C do +40 °C. Muszą one być wentylowane i nie mogą służyć do wentylacji innych pomieszczeń.
building-surfaces = Ściany, podłoga i strop muszą być trwałe i niepylące. Szczeliny wokół ościeżnic drzwi przystankowych należy wypełnić po osadzeniu drzwi.
building-pit = Dno podszybia musi być poziome i wodoszczelne; należy zapewnić bezpieczne zejście do podszybia.
building-deep-pit = Głębokość podszybia przekracza 2,5 m, dlatego wymagane są drzwi wejściowe do podszybia.
building-space-below = Pod szybem nie mogą znajdować się przestrzenie dostępne dla ludzi, chyba że dno podszybia zostanie odpowiednio zaprojektowane, a przeciwwaga wyposażona w chwytacze.
building-oil = Podszybie i podłoga pod agregatem muszą być nieprzepuszczalne dla cieczy roboczej i zdolne zatrzymać całą jej objętość.
building-machinery = Przestrzenie zespołu napędowego
building-access = Dojście do zespołu napędowego musi być bezpieczne i oświetlone oraz nie może prowadzić przez pomieszczenia prywatne. Dostęp należy zamknąć przed osobami nieupoważnionymi.
building-room = Maszynownia musi mieć w miejscach pracy wysokość w świetle co najmniej { $room } oraz podłogę antypoślizgową. Jej drzwi muszą mieć co najmniej 0,60 m szerokości i { $door } wysokości, otwierać się na zewnątrz i dawać się otworzyć od wewnątrz bez klucza.
building-room-holes = Otwory w podłodze maszynowni muszą być jak najmniejsze i mieć obrzeża o wysokości co najmniej 50 mm.
building-cabinet = Przed szafą sterową i panelem do działań awaryjnych należy zachować wolną, poziomą powierzchnię obsługi o głębokości co najmniej 0,70 m. Należy zapewnić odprowadzenie ciepła z szafy.
building-hoisting = Należy przewidzieć belki lub haki montażowe do podnoszenia ciężkich elementów, każdy z oznaczeniem dopuszczalnego obciążenia.

electrical-feeder = Każdy dźwig wymaga osobnej linii zasilającej, dobranej do prądu znamionowego i rozruchowego, z przewodem ochronnym i wyłącznikiem głównym blokowanym w położeniu wyłączenia.
electrical-lighting-circuit = Oświetlenie i gniazda wtyczkowe kabiny, szybu i przestrzeni zespołu napędowego muszą pozostawać pod napięciem po wyłączeniu wyłącznika głównego.
electrical-well-lighting = Stałe oświetlenie musi zapewniać co najmniej 50 lx na wysokości 1 m nad dachem kabiny i dnem podszybia oraz 200 lx na poziomie podłogi w miejscach pracy przy zespole napędowym.
electrical-landing-lighting = Natężenie oświetlenia na poziomie podłogi przed każdymi drzwiami przystankowymi musi wynosić co najmniej 50 lx.
electrical-sockets = W podszybiu i przy zespole napędowym wymagane jest gniazdo wtyczkowe ze stykiem ochronnym.
electrical-alarm = Należy zapewnić łącze do dwukierunkowej łączności alarmowej między kabiną a stale dostępną służbą ratowniczą.
electrical-tests = Przed oddaniem dźwigu do eksploatacji należy wykonać pomiary skuteczności ochrony przeciwporażeniowej i rezystancji izolacji oraz sporządzić protokoły.

work-introduction = Przed rozpoczęciem prac zamawiający musi poinformować instalatora o zagrożeniach na obiekcie. Instalator ocenia ryzyko i przeprowadza instruktaż pracowników. Przepisy BHP i instrukcje producentów mają pierwszeństwo przed niniejszym rozdziałem.
work-installation = Podczas montażu
work-openings = Każdy otwór do szybu należy zabezpieczyć trwale zamocowaną barierą z krawężnikiem do czasu, gdy drzwi przystankowe będą zamontowane i ryglowane.
work-platforms = Prace w szybie wolno prowadzić tylko z rusztowań lub pomostów o potwierdzonej nośności, przy dostatecznym oświetleniu i z zabezpieczeniem przed upadkiem z wysokości.
work-levels = Nie wolno pracować ani przebywać pod innym pracownikiem ani pod zawieszonym ładunkiem. Wciągniki i punkty ich mocowania muszą być dobrane do obciążenia i sprawdzone.
work-electrical = Prace elektryczne wykonują osoby z odpowiednimi kwalifikacjami, po odłączeniu zasilania, zabezpieczeniu go przed załączeniem i sprawdzeniu braku napięcia.
work-equipment = Należy stosować wymagane środki ochrony indywidualnej.
work-old-parts = Stare elementy należy przed demontażem sprawdzić pod kątem substancji niebezpiecznych, np. azbestu w okładzinach hamulca, a po demontażu zagospodarować zgodnie z przepisami o odpadach.
work-service = Podczas eksploatacji
work-entering = Przed wejściem na dach kabiny lub do podszybia należy użyć łącznika STOP i sprawdzić jego działanie. Na dachu kabiny wolno jechać tylko w trybie jazdy kontrolnej.
work-ropes = Przed pracami przy linach lub hamulcu należy unieruchomić kabinę i przeciwwagę.
work-pressure = Przed otwarciem jakiejkolwiek części układu hydraulicznego należy podeprzeć kabinę i rozładować ciśnienie.
work-bridging = Nie wolno mostkować ani wyłączać urządzeń bezpieczeństwa, gdy dźwig jest dostępny dla użytkowników.

fire-introduction = Odporność ogniową szybu i drzwi przystankowych oraz sposób oddymiania szybu określają warunki ochrony przeciwpożarowej budynku. Dźwig należy wykonać zgodnie z nimi.
fire-event = W razie pożaru
fire-no-use = Podczas pożaru nie wolno korzystać z dźwigu, chyba że został zaprojektowany i dopuszczony jako dźwig dla straży pożarnej lub dźwig ewakuacyjny. Na każdym przystanku musi o tym informować znak.
fire-recall = Jeżeli warunki ochrony przeciwpożarowej wymagają zjazdu pożarowego, budynek musi zapewnić sygnał z systemu sygnalizacji pożarowej lub z łącznika zjazdu. Dźwig musi wtedy dojechać do wyznaczonego przystanku, umożliwić wyjście pasażerom i nie przyjmować dalszych wezwań (EN 81-73).
fire-extinguisher = W pobliżu szafy sterowej musi znajdować się gaśnica przeznaczona do gaszenia urządzeń elektrycznych.
fire-prevention = Zapobieganie pożarom
fire-storage = W szybie i w przestrzeniach zespołu napędowego nie wolno niczego składować. Śmieci i zaolejone czyściwo należy usuwać.
fire-hot-work = Spawanie, cięcie i szlifowanie wymagają zezwolenia. Przed pracą należy usunąć lub osłonić materiały palne, a po jej zakończeniu dozorować miejsce pracy.
fire-solvents = Nie wolno czyścić elementów cieczami palnymi. Miejsca stosowania farb lub rozpuszczalników należy wentylować; obowiązuje w nich zakaz używania otwartego ognia i palenia tytoniu.
fire-oil = Rozlaną ciecz roboczą należy niezwłocznie zebrać, a nieszczelność usunąć.

maintenance-introduction = Eksploatujący musi zapewnić konserwację dźwigu przez konserwatora z zaświadczeniem kwalifikacyjnym oraz jego badania w terminach określonych w przepisach o dozorze technicznym i instrukcjach producentów. Każdy przegląd odnotowuje się w dzienniku konserwacji. Dźwig z usterką wpływającą na bezpieczeństwo należy wyłączyć z eksploatacji do czasu naprawy.
maintenance-checks = Zakres przeglądu
maintenance-pit = Podszybie: czystość i brak wilgoci; zderzaki, łącznik STOP i oświetlenie.
maintenance-rails = Prowadnice: zamocowania i złącza oraz zużycie prowadników.
maintenance-doors = Drzwi: zamki i ich łączniki, szczeliny, odryglowanie awaryjne oraz urządzenie nawrotu drzwi.
maintenance-ropes = Liny nośne: pęknięcia drutów, zmniejszenie średnicy, korozja, równomierność naciągu i zamocowania końców; rowki i łożyska kół linowych.
maintenance-counter = Licznik jazd: zapisać stan. Liny należy wymienić najpóźniej po liczbie jazd dopuszczonej w ich certyfikacie lub w obliczeniach trwałości.
maintenance-machine = Zespół napędowy: zużycie rowków koła ciernego, hamulec i jego okładziny oraz odstęp pod przeciwwagą.
maintenance-compensation = Cięgna wyrównawcze: zamocowania, prowadzenie i odstęp od dna podszybia.
maintenance-hydraulics = Układ hydrauliczny: poziom i stan cieczy roboczej, szczelność siłownika, przewodów sztywnych i giętkich, zawór ograniczający ciśnienie, opuszczanie awaryjne oraz wielkość osiadania kabiny.
maintenance-gear = Chwytacze: czystość i swoboda ruchu; układ dźwigni i łącznik.
maintenance-governor = Ogranicznik prędkości: plomba, lina, obciążka i ich łączniki.
maintenance-controller = Sterowanie: zaciski, obwód bezpieczeństwa, łączniki krańcowe i dokładność zatrzymania.
maintenance-alarm = Kabina: alarm i łączność głosowa, oświetlenie awaryjne i jego akumulator, przyciski i napisy.

rescue-introduction = Uwięzionych pasażerów mogą uwalniać wyłącznie osoby przeszkolone na tym dźwigu. Instrukcja uwalniania wydana przez producenta musi być umieszczona przy urządzeniach do działań awaryjnych i ma pierwszeństwo przed poniższym opisem.
rescue-steps = Sposób postępowania
rescue-contact = Nawiązać kontakt z pasażerami. Zapytać, czy ktoś potrzebuje pomocy medycznej, i polecić, aby odsunęli się od drzwi i nie próbowali wychodzić.
rescue-locate = Ustalić położenie kabiny i upewnić się, że wszystkie drzwi przystankowe są zamknięte i zaryglowane.
rescue-isolate = Wyłączyć i zablokować wyłącznik główny, chyba że procedura producenta wymaga zasilania do elektrycznej jazdy awaryjnej.
rescue-move-room = W maszynowni, za pomocą urządzeń do działań awaryjnych, powoli przemieścić kabinę do najbliższego przystanku. Hamulec luzować tylko na krótkie chwile: kabina może ruszyć w górę lub w dół.
rescue-move-panel = Z panelu do działań awaryjnych powoli przemieścić kabinę do najbliższego przystanku. Hamulec luzować tylko na krótkie chwile i obserwować prędkość kabiny: może ona ruszyć w górę lub w dół.
rescue-lower = Zaworem opuszczania awaryjnego powoli opuścić kabinę do najbliższego niższego przystanku.
rescue-open = Po potwierdzeniu, że kabina jest w strefie odryglowania, otworzyć drzwi przystankowe kluczem awaryjnym i pomóc pasażerom wyjść. Ostrzec ich przed ewentualną różnicą poziomów.
rescue-secure = Zamknąć drzwi i sprawdzić ich zaryglowanie. Pozostawić dźwig wyłączony, dopóki konserwator nie ustali i nie usunie przyczyny.
rescue-stuck = Jeżeli kabiny nie można przemieścić, nie używać siły i nie pozwalać nikomu wychodzić między przystankami. Wezwać konserwatora, a w razie zagrożenia ludzi zadzwonić pod numer alarmowy 112.
