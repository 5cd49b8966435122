## The record of the tests before service

record-title = Protokół prób przed oddaniem do eksploatacji
record-introduction = Podstawa prób: { $clause }; obciążenia, prędkości i wartości graniczne dotyczą tego dźwigu. Protokół stanowi dowód dopiero po wypełnieniu i podpisaniu i nie zastępuje badań wymaganych przepisami. Pozycje, które nie mają zastosowania, należy skreślić i uzasadnić to w uwagach.
record-date = Data prób
record-tests = Próba, wartości graniczne i zmierzone
record-conditions = Warunek projektu do potwierdzenia na dźwigu
record-yes = Spełnia
record-no = Nie spełnia
record-unworked = brak danych
record-remarks = Uwagi i przyrządy pomiarowe
record-fit = Wszystkie próby i warunki spełnione
record-unfit = Pozostają usterki; patrz uwagi
record-tester = Próby wykonał: nazwisko, data, podpis
record-inspector = Inspektor: nazwisko, data, podpis
record-owner = Eksploatujący: nazwisko, data, podpis

## The tests

test-brake = Hamulec
test-brake_one_set = Hamulec bez jednego zespołu
test-traction = Sprzężenie cierne
test-stalled = Przeciwwaga na zderzakach
test-balance = Zrównoważenie
test-speed = Prędkość
test-governor = Ogranicznik prędkości
test-counterweight_governor = Ogranicznik prędkości przeciwwagi
test-safety_gear = Chwytacze kabiny
test-counterweight_safety_gear = Chwytacze przeciwwagi
test-buffers = Zderzaki kabiny
test-counterweight_buffers = Zderzaki przeciwwagi
test-overspeed_up = Nadmierna prędkość kabiny jadącej w górę
test-unintended_movement = Niezamierzony ruch kabiny
test-pressure = Próba ciśnieniowa
test-relief_valve = Zawór ograniczający ciśnienie
test-creep = Osiadanie
test-valve = Pęknięcie przewodu
test-anti_creep = Zabezpieczenie przed osiadaniem
test-overload = Ogranicznik obciążenia
test-run_time = Ogranicznik czasu pracy silnika
test-final_limits = Łączniki krańcowe
test-stopping = Dokładność zatrzymania
test-door_locks = Zamki drzwi
test-headroom_stop = Zabezpieczenie nadszybia
test-pit_stop = Zabezpieczenie podszybia
test-clearances = Odstępy rzeczywiste
test-electrical = Instalacja elektryczna

## How each is made

procedure-brake = Przy jeździe w dół z obciążeniem { $load } i prędkością { $speed } odłączyć zasilanie. Sam hamulec zatrzymuje kabinę.
procedure-one_set = Wyłączać kolejno każdy zespół. Pozostała część hamulca zwalnia kabinę jadącą w dół z obciążeniem { $load } i prędkością { $speed }.
procedure-one_set_both_ways = Wyłączać kolejno każdy zespół. Od prędkości { $speed } pozostała część hamulca zwalnia kabinę jadącą w dół z obciążeniem { $load } oraz pustą w górę.
procedure-traction = Zatrzymania awaryjne z prędkości { $speed }: pusta kabina w górę w górnej części szybu i z obciążeniem { $load } w dół w dolnej. Kabina za każdym razem staje.
procedure-stalled = Napędzać pustą kabinę w górę. Liny ślizgają się, a kabina się nie podnosi.
procedure-stall_device = Napędzać pustą kabinę w górę. Liny ślizgają się albo urządzenie zabezpieczające zatrzymuje napęd, zanim kabina niebezpiecznie się uniesie.
procedure-balance = W połowie wysokości podnoszenia, według prądu silnika lub przez ważenie. Projekt równoważy { $load }.
procedure-speed = Jazda w dół z obciążeniem { $load }, w połowie wysokości podnoszenia.
procedure-hydraulic_speed = W górę z pustą kabiną i w dół z obciążeniem { $load }, przy roboczej temperaturze oleju.
procedure-governor = Nastawa: { $speed }. Ogranicznik wyzwala się, a jego łącznik zatrzymuje dźwig.
procedure-gear = Wyzwolić przy jeździe w dół z równomiernym obciążeniem { $load } i prędkością { $speed }. Kabina zostaje utrzymana bez uszkodzeń.
procedure-progressive = Wyzwolić przy jeździe w dół z równomiernym obciążeniem { $load } i prędkością { $speed } lub mniejszą. Kabina zostaje utrzymana bez uszkodzeń.
procedure-weight_gear = Wyzwolić przy pustej kabinie i prędkości { $speed }. Przeciwwaga zostaje utrzymana bez uszkodzeń.
procedure-weight_progressive = Wyzwolić przy pustej kabinie i prędkości { $speed } lub mniejszej. Przeciwwaga zostaje utrzymana bez uszkodzeń.
procedure-car_resting = Osadzić na nich kabinę z obciążeniem { $load }. Ugięcie odpowiada ich danym, brak uszkodzeń.
procedure-car_striking = Najechać kabiną z obciążeniem { $load } i prędkością { $speed }. Brak uszkodzeń, zderzaki wracają.
procedure-weight_resting = Osadzić na nich przeciwwagę przy pustej kabinie. Ugięcie odpowiada ich danym, brak uszkodzeń.
procedure-weight_striking = Najechać przeciwwagą z prędkością { $speed } przy pustej kabinie. Brak uszkodzeń, zderzaki wracają.
procedure-overspeed_up = Wyzwolić urządzenie przy jeździe pustej kabiny w górę z prędkością co najmniej { $speed }. Samo hamuje ono kabinę.
procedure-unintended = Pusta kabina w górę w górnej części szybu i z obciążeniem { $load } w dół w dolnej, według instrukcji producenta urządzenia.
procedure-pressure = Utrzymać ciśnienie { $pressure } między zaworem zwrotnym a siłownikiem przez 5 minut, bez wycieku i spadku ciśnienia.
procedure-relief_valve = Uruchomić pompę przy zamkniętym zaworze odcinającym. Nastawa projektowa: { $pressure }.
procedure-creep = Pozostawić kabinę z obciążeniem { $load } na najwyższym przystanku przez 10 minut.
procedure-rupture_valve = Wywołać nadmierną prędkość opuszczania z obciążeniem { $load }. Zawór zabezpieczający zamyka się i utrzymuje kabinę.
procedure-restrictor = Opuszczać kabinę z obciążeniem { $load }, hamowaną tylko zaworem dławiącym.
procedure-anti_creep = Na każdym przystanku wywołać osiadanie kabiny z obciążeniem { $load }. Urządzenie utrzymuje ją lub podnosi z powrotem.
procedure-overload = Zwiększać obciążenie, aż dźwig je zasygnalizuje i nie ruszy.
procedure-run_time = Zasymulować brak ruchu kabiny. Napęd wyłącza się aż do ręcznego skasowania.
procedure-final_limits = Każdy działa przed zetknięciem ze zderzakiem.
procedure-final_limit_of_ram = Łącznik działa, zanim nurnik dojdzie do ogranicznika skoku.
procedure-stopping = Na każdym przystanku, z obu kierunków, z pustą kabiną i z obciążeniem { $load }.
procedure-door_locks = Każde drzwi przystankowe są ryglowane, a dźwig nie rusza przy drzwiach otwartych lub odryglowanych.
procedure-headroom_stop = Gdy w szybie nie ma nikogo, najechać pustą kabiną w górę z prędkością { $speed }. Kabina zostaje zatrzymana bez uszkodzeń.
procedure-pit_stop = Gdy w szybie nie ma nikogo, najechać w dół z obciążeniem { $load } i prędkością { $speed }. Kabina zostaje zatrzymana bez uszkodzeń.
procedure-clearances = Zmierzyć przy stojącej kabinie i przeliczyć na jej skrajne położenie, jak w obliczeniach.
procedure-clearances_at_stops = Zmierzyć przy stojącej kabinie i przeliczyć na koniec drogi zatrzymania przez zabezpieczenie. Gdzie go nie ma oraz dla fartucha przyjąć skrajne położenie kabiny.
procedure-electrical = Sprawdzić każde elektryczne urządzenie zabezpieczające. Zmierzyć rezystancję izolacji i ciągłość przewodów ochronnych; dołączyć protokół.

## Their figures in the calculations

section-tests = Wartości do prób
group-tests = Wartości zmierzone na obiekcie
tests-test_load = Obciążenie próbne
tests-least_balance = Najmniejsze obciążenie równoważące
tests-greatest_balance = Największe obciążenie równoważące
tests-least_speed = Najmniejsza prędkość
tests-greatest_speed = Największa prędkość
tests-greatest_speed_down = Największa prędkość w dół
tests-test_pressure = Ciśnienie próbne
tests-greatest_valve_speed = Największa prędkość przy pęknięciu przewodu
tests-greatest_overload = Obciążenie, które musi zostać wykryte
tests-longest_run_time = Najdłuższy czas ogranicznika czasu pracy

## What is measured

input-tests-balance_load = Obciążenie równoważące
input-tests-speed_up = Prędkość w górę
input-tests-speed_down = Prędkość w dół
input-tests-tripping_speed = Prędkość wyzwalania, kabina
input-tests-counterweight_tripping_speed = Prędkość wyzwalania, przeciwwaga
input-tests-valve_speed = Prędkość przy pęknięciu przewodu
input-tests-pressure = Utrzymane ciśnienie
input-tests-relief_pressure = Ciśnienie otwarcia zaworu ograniczającego
input-tests-creep = Osiadanie w ciągu 10 minut
input-tests-unintended_up = Droga niezamierzonego ruchu w górę
input-tests-unintended_down = Droga niezamierzonego ruchu w dół
input-tests-overload = Obciążenie wykryte jako przeciążenie
input-tests-full_run = Czas pełnego przejazdu
input-tests-run_time = Czas do wyłączenia napędu
input-tests-final_limit_top = Łącznik krańcowy nad najwyższym przystankiem
input-tests-final_limit_bottom = Łącznik krańcowy pod najniższym przystankiem
input-tests-stopping_error = Największa różnica poziomów progów
input-tests-over_roof = Wolna wysokość nad dachem kabiny
input-tests-over_equipment = Wolna wysokość nad wyposażeniem
input-tests-under_car = Wolna wysokość pod kabiną
input-tests-over_pit_refuge = Wysokość przestrzeni bezpieczeństwa w podszybiu
input-tests-under_apron = Wolna wysokość pod fartuchem
