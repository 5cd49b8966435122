## A low headroom or pit, to EN 81-21

heading-headroom_stop = Nadszybie zabezpieczone do prac
heading-pit_stop = Podszybie zabezpieczone do prac
stop_kind-movable = ruchomy ogranicznik
stop_kind-pre_triggered = układ zatrzymujący wstępnie wyzwalany
note-reduced_spaces = Dźwig ma urządzenia według EN 81-21. Tam, gdzie koniec szybu ma zabezpieczenie, przestrzenie dla osób oblicza się dla kabiny zatrzymanej przez to zabezpieczenie. W skrajnym położeniu, osiąganym wtedy tylko przy pustym szybie, każda część zachowuje odstęp 100 mm. Składany fartuch lub balustradę przyjmuje się w skrajnym położeniu jako złożone.
assumption-reduced_spaces = Zasady dla obniżonego nadszybia lub podszybia mają słabsze podstawy niż pozostałe: nie porównano ich z tekstem EN 81-21 i należy je z nim sprawdzić.
not_covered-stops = Wytrzymałość zabezpieczeń nadszybia lub podszybia, opóźnienie kabiny przy ich działaniu oraz ich siły działające na ramę, prowadnice i budynek.

## Conditions

condition-prior_approval = Zmniejszone przestrzenie są dopuszczalne tylko w istniejącym budynku, w którym nie ma miejsca na pełne, i po uzyskaniu uprzedniej zgody wymaganej przez państwo (dyrektywa 2014/33/UE, zał. I, pkt 2.2).
condition-safety_system = Otwarcie kluczem dowolnych drzwi prowadzących do podszybia lub na dach kabiny musi blokować jazdę normalną aż do skasowania spoza szybu. Jazda rewizyjna musi wymagać zabezpieczeń w położeniu czynnym i kończyć się przed nimi. Sygnał i napis przy każdym wejściu muszą wskazywać, czy przestrzeń jest zabezpieczona.
condition-movable-top = Ruchomy ogranicznik ze zderzakiem i kontrolą położenia musi zadziałać na kabinę jadącą w górę co najmniej { $distance } poniżej najwyższego przystanku i zatrzymać ją z prędkości { $speed } na drodze do { $stroke }. W dźwigu ciernym stoi on pod przeciwwagą.
condition-movable-pit = Ruchomy ogranicznik ze zderzakiem i kontrolą położenia musi przejąć kabinę jadącą w dół co najmniej { $distance } powyżej najniższego przystanku i zatrzymać ją z udźwigiem nominalnym z prędkości { $speed } na drodze do { $stroke }. Musi stać poza przestrzenią bezpieczeństwa.
condition-triggered-top = Układ zatrzymujący wstępnie wyzwalany, po badaniu typu, musi zadziałać mechanicznie co najmniej { $distance } poniżej najwyższego przystanku i przy każdym obciążeniu zatrzymać kabinę jadącą w górę z prędkości { $speed } na drodze do { $stroke }.
condition-triggered-pit = Układ zatrzymujący wstępnie wyzwalany, po badaniu typu, musi zadziałać mechanicznie co najmniej { $distance } powyżej najniższego przystanku i przy każdym obciążeniu zatrzymać kabinę jadącą w dół z prędkości { $speed } na drodze do { $stroke }.
condition-folding_balustrade = Elektryczne urządzenia zabezpieczające muszą dopuszczać jazdę normalną tylko z balustradą złożoną do { $folded } nad podłogą kabiny, a rewizyjną tylko z rozłożoną. Z rozłożoną balustradą kabina musi stanąć z podłogą co najmniej { $reach } pod stropem.
condition-retracting_apron = Fartuch musi wysuwać się do { $extended } przed uwalnianiem pasażerów i być złożony do { $retracted }, ilekroć podłoga kabiny jest niżej niż { $reach } nad dnem podszybia. Przy niewłaściwym położeniu fartucha elektryczne urządzenie zabezpieczające musi zatrzymać dźwig.
condition-locked_car_door = Ze względu na składany fartuch każde drzwi kabinowe muszą być ryglowane poza strefami odryglowania, a niezamierzony ruch w górę musi się zakończyć nie dalej niż { $distance } od przystanku.

## Steps and checks

clearances-least_stop_stroke = Najkrótsza droga zatrzymania
clearances-stop_stroke = Droga zatrzymania
clearances-stop_distance = Zabezpieczenia leżą w zakresie jazdy
clearances-below_landing = Zatrzymana kabina poniżej najwyższego przystanku
clearances-above_landing = Zatrzymana kabina powyżej najniższego przystanku
clearances-folded_above_roof = Złożona balustrada leży nad dachem
clearances-folded_below_raised = Złożona balustrada jest niższa od rozłożonej
clearances-balustrade_reach = Wysokość potrzebna przy rozłożonej balustradzie
clearances-apron_retracted = Złożony fartuch jest krótszy od wysuniętego
clearances-apron_reach = Głębokość potrzebna przy wysuniętym fartuchu

## Inputs

input-clearances-apron_retracted = Długość fartucha złożonego
input-clearances-balustrade_folded = Wysokość złożonej balustrady
input-headroom_stop-kind = Zabezpieczenie nadszybia
input-headroom_stop-distance = Zadziałanie poniżej najwyższego przystanku
input-headroom_stop-stroke = Droga zatrzymania w nadszybiu
input-pit_stop-kind = Zabezpieczenie podszybia
input-pit_stop-distance = Zadziałanie powyżej najniższego przystanku
input-pit_stop-stroke = Droga zatrzymania w podszybiu

## The drawings

drawing-sheet-secured = Nadszybie i podszybie zabezpieczone do prac
drawing-part-movable_stop = Ruchomy ogranicznik
drawing-note-secured = Kabinę pokazano najbliżej końców szybu, jak to dopuszczalne z rozłożoną balustradą i wysuniętym fartuchem. Pozostałe arkusze pokazują jazdę normalną, ze złożonymi częściami składanymi.
drawing-note-stops = Linie dwupunktowe pokazują kabinę w chwili zadziałania zabezpieczenia oraz jej dach na najwyższym przystanku. Kształt i położenie zabezpieczeń podaje rysunek producenta.

## The standard

standard-EN-81-21 = Zasady bezpieczeństwa dotyczące budowy i instalowania dźwigów. Część 21: Nowe dźwigi osobowe i towarowo-osobowe w istniejących budynkach
