### Errors, warnings and cautions, as the editor shows them.

## Pieces of many messages

said-or = { $a } lub { $b }
said-and = { $a } i { $b }
said-or-too = { $a } albo { $b }
said-to = od { $a } do { $b }
said-a-whole-number-from-to = liczba całkowita od { $a } do { $b }
said-write = wpisz { $a }
said-use = użyj { $a }
said-did-you-mean = czy chodziło o { $a }?
said-did-you-mean-it-can-be = czy chodziło o { $a }? Możliwe wartości: { $b }
said-keep-one = zostaw jedno
said-remove-it = usuń to
said-remove-one = usuń jedno
said-remove-this-key = usuń ten klucz
said-split-the-project = podziel projekt
said-is-outside-the-method = poza zakresem metody: { $a }
said-the-calculations-cover = obliczenia obejmują: { $a }
said-this-design-must-be-worked-by = tę konstrukcję trzeba obliczyć innym sposobem
said-this-design-must-be-worked-by-other = { $a }; tę konstrukcję trzeba obliczyć innym sposobem

## Numbers and units

said-has-no-unit = `{ $a }` nie ma jednostki
said-is-not-a-number = `{ $a }` nie jest liczbą
said-is-not-a-roping-ratio = `{ $a }` nie jest przełożeniem
said-the-larger-number-comes-first-also = większa liczba stoi pierwsza, także w dźwigu hydraulicznym: { $a }
said-write-it-as-2-or-2 = wpisz `2` lub `2:1`
said-can-mean-or-and-both-are = `{ $a }` może oznaczać { $b } lub { $c } i obie wartości są wiarygodne
said-write-one-figure-as-in-1602 = wpisz jedną liczbę, jak w { $a }; poprawne są `1602.5`, `1602,5` i `1 602,5`
said-inside-brackets-a-comma-ends-a = w nawiasach przecinek kończy wartość; użyj kropki dziesiętnej i podaj jednostkę przy każdej wartości
said-for-that-share-of-the-whole = dla takiej części całości wpisz { $a }
said-unknown-unit = nieznana jednostka `{ $a }`
said-write-the-unit-that-check-shows = wpisz jednostkę, którą `check` pokazuje dla tej wartości
said-this-key-takes-no-unit = ten klucz nie ma jednostki; { $a }
said-is-given-in = { $a } – dopuszczalne jednostki: { $b }
said-at-m-s-that-is = przy { $a } m/s² jest to { $b }
said-is-but-is = `{ $a }` to { $b }, a `{ $c }` to { $d }
said-a-roping-of-1-is-outside = przełożenie { $a }:1 jest poza zakresem metody
said-is-not-plausible-for-expected = wartość `{ $a }` jest niewiarygodna dla `{ $b }`; oczekiwano: { $c }
said-check-the-figure = sprawdź liczbę
said-check-the-figure-and-its-unit = sprawdź liczbę i jednostkę
said-a-plain-number = liczba bez jednostki
said-a-length = długość
said-an-area = powierzchnia
said-a-section-modulus = wskaźnik wytrzymałości
said-a-second-moment-of-area = moment bezwładności przekroju
said-a-mass = masa
said-a-mass-per-metre = masa na metr
said-a-moment-of-inertia = moment bezwładności
said-a-time = czas
said-a-speed-of-rotation = prędkość obrotowa
said-a-flow = przepływ
said-a-speed = prędkość
said-an-acceleration = przyspieszenie
said-a-jerk = zryw
said-a-force = siła
said-a-moment = moment
said-a-spring-rate = stała sprężyny
said-a-stress-or-pressure = naprężenie lub ciśnienie
said-a-power = moc
said-an-angle = kąt
said-a-percentage = wartość procentowa
said-another-quantity = inna wielkość

## Dates, words and names

said-write-the-year-in-full-as = wpisz pełny rok, np. `2026-01-31` lub `31.01.2026`
said-can-be-or = `{ $a }` może oznaczać { $b } lub { $c }
said-is-not-a-date-with-day = `{ $a }` nie jest datą z dniem, miesiącem i rokiem
said-is-not-between-the-years-1900 = `{ $a }` nie mieści się w latach 1900–2199
said-is-not-a-day-of-the = `{ $a }`: nie ma takiego dnia
said-check-the-day-and-the-month = sprawdź dzień i miesiąc
said-unknown-value = nieznana wartość `{ $a }`
said-unknown-language = nieznany język `{ $a }`
said-is-neither-true-nor-false = `{ $a }` nie jest ani `true`, ani `false`
said-the-language-is-given-twice = język `{ $a }` podano dwukrotnie
said-the-calculations-follow-en-81-20 = obliczenia prowadzi się według `EN 81-20` (z EN 81-50) albo starszych `EN 81-1` i `EN 81-2`
said-names-more-than-one-standard = `{ $a }` wskazuje więcej niż jedną normę
said-the-catalogue-has-no-rail-profile = w katalogu nie ma profilu `{ $a }`
said-the-catalogue-has-no-steel-section = w katalogu nie ma kształtownika `{ $a }`
said-did-you-mean-if-not-give = czy chodziło o { $a }? Jeśli nie, podaj własne dane przekroju: `{ $b }`
said-or-give-the-sections-own-data = { $a } albo podaj własne dane przekroju: `{ $b }`
said-name-one-section-of-the-series = podaj jeden kształtownik z serii { $a }, np. `UPN 160`, a ich liczbę w `count`; albo własne dane przekroju: `{ $b }`

## Keys and their values

said-this-text-ends-at-the-which = ten tekst kończy się na `#`, który zaczyna komentarz
said-put-the-whole-text-in-quotes = ujmij cały tekst w cudzysłów, aby zachować resztę
said-put-the-whole-text-in-quotes-too = ujmij cały tekst w cudzysłów
said-put-the-value-in-quotes = ujmij wartość w cudzysłów
said-write-it-as-in = wpisz jak w { $a }
said-has-no-value-since-starts-a = `{ $a }` nie ma wartości, bo `#` zaczyna komentarz
said-has-no-value = `{ $a }` nie ma wartości
said-or-remove-the-key = { $a } albo usuń klucz
said-takes-one-value-not-a-list = `{ $a }` przyjmuje jedną wartość, nie listę
said-takes-one-value-not-keys-of = `{ $a }` przyjmuje jedną wartość, nie własne klucze
said-add-it-with-keys-such-as = dodaj go, z kluczami takimi jak { $a }
said-add-it-as-in = dodaj go, jak w { $a }
said-the-key-is-missing = brakuje klucza `{ $a }`
said-list-its-items-write-for-none = wymień pozycje, wpisz { $a }, jeśli ich nie ma,
said-fill-it-in = wypełnij
said-has-items-and-the-limit-is = liczba pozycji `{ $a }` to { $b }, a limit to { $c }
said-takes-a-list = `{ $a }` przyjmuje listę
said-start-each-item-on-a-line = zacznij każdą pozycję w osobnym wierszu od `- ` albo wpisz `{ $a }: [a, b]`
said-takes-keys-with-values-not-a = `{ $a }` przyjmuje klucze z wartościami, nie listę
said-takes-keys-with-values-not-a-single = `{ $a }` przyjmuje klucze z wartościami, nie pojedynczą wartość
said-remove-the-or-the = usuń `- ` lub `[ ]`
said-its-keys-are = jego klucze to { $a }
said-the-keys-here-are = klucze w tym miejscu to { $a }
said-unknown-key = nieznany klucz `{ $a }`
said-a-colon-and-a-space-follow = po każdym kluczu stoi dwukropek i spacja: `{ $a }: { $b }`
said-it-belongs-check-the-indentation = jego miejsce jest { $a }; sprawdź wcięcie
said-at-the-top-level = na najwyższym poziomie
said-under = pod `{ $a }`
said-under-or-under = pod `{ $a }` albo pod `{ $b }`
said-stands-alone-without-a-key = `{ $a }` stoi samodzielnie, bez klucza
said-inside-a-comma-ends-a-value = w `{ "{" } { "}" }` przecinek kończy wartość: tekst z przecinkami ujmij w cudzysłów, a po przecinku dziesiętnym nie stawiaj spacji
said-and-are-both-given = podano zarówno `{ $a }`, jak i `{ $b }`
said-each-follows-from-the-other-keep = jedno wynika z drugiego; zostaw jedno
said-is-greater-than = `{ $a }` jest większe niż `{ $b }`
said-check-whether-the-two-are-swapped = sprawdź, czy nie zamieniono ich miejscami
said-the-is-given-twice = { $a } `{ $b }` występuje dwukrotnie
said-id = oznaczenie
said-key = klucz
said-role = rola
said-lift = dźwig
said-deviation-from = odstępstwo od

## Files

said-save-the-file-as-utf-8 = zapisz plik w UTF-8 (w Notatniku: Plik, Zapisz jako, Kodowanie)
said-is-not-a-plain-text-file = { $a } nie jest zwykłym plikiem tekstowym
said-the-file-is-in-but-this = plik ma kodowanie { $a }, ale ten znak nie
said-type-it-again-and = wpisz go ponownie i { $a }
said-the-file-is-not-in-utf = plik nie jest w UTF-8; przyjęto Windows-{ $a }
said-check-the-accented-letters-and = sprawdź znaki diakrytyczne i { $a }
said-cannot-find = nie znaleziono { $a }
said-cannot-read = nie można odczytać { $a }: { $b }
said-is-empty = { $a }: brak zawartości
said-the-file = plik
said-is-not-a-project-it-has = { $a } nie jest projektem: nie ma żadnego z kluczy `format`, `project` i `lifts`
said-liftdossier-init-writes-a-project-to = `liftdossier init` tworzy projekt na początek
said-the-file-has-format-and-this = plik ma format { $a }, a ten program czyta formaty do { $b }
said-upgrade-liftdossier = zaktualizuj liftdossier
said-there-are-more-errors-than-these = błędów jest więcej niż te { $a }
said-mend-these-and-run-the-command = popraw te, aby zobaczyć następne
said-the-projects-files-come-to-more = pliki projektu zajmują ponad { $a }
said-save-scans-at-a-lower-resolution = zapisz skany w niższej rozdzielczości
said-it-is-larger-than-the-limit = przekracza limit { $a }
said-is-larger-than-the-limit-of = `{ $a }` przekracza limit { $b }
said-it-is-a-folder = to folder
said-is-not-a-file = `{ $a }` nie jest plikiem
said-name-one-file = wskaż jeden plik
said-the-path-starts-at-the-folder = ścieżka zaczyna się w folderze pliku projektu
said-check-the-file-and-that-no = sprawdź plik oraz czy nie blokuje go inny program
said-is-a-link-which-could-lead = `{ $a }` jest dowiązaniem, które może prowadzić poza folder
said-put-a-copy-of-the-file = umieść w jego miejscu kopię pliku
said-the-folder-holds-more-than-files = folder ma ponad { $a } plików lub { $b } poziomy
said-name-a-folder-that-holds-nothing = wskaż folder, w którym nie ma nic innego
said-is-not-a-relative-path = `{ $a }` nie jest ścieżką względną
said-give-the-path-from-the-project = podaj ścieżkę od folderu pliku projektu, np. `annexes/motor.pdf`, aby projekt dało się przenieść
said-inside-double-quotes-a-backslash-and = w podwójnym cudzysłowie ukośnik wsteczny z następną literą staje się znakiem sterującym
said-write-the-path-with-forward-slashes = zapisz ścieżkę ze zwykłymi ukośnikami
said-is-a-folder-that-holds-the = `{ $a }` to folder, który zawiera sam projekt
said-name-a-file-or-a-folder = wskaż plik albo osobny folder
said-save-it-as-utf-8-text = zapisz go jako tekst UTF-8 albo usuń z folderu
said-cannot-write = nie można zapisać { $a }: { $b }
said-the-earlier-file-is-unchanged = { $a }; dotychczasowy plik pozostał bez zmian
said-another-program-holds-it-or-it = używa go inny program albo jest chroniony
said-another-program-holds-it = używa go inny program
said-close-it-in-the-pdf-viewer = zamknij go w tamtym programie i spróbuj ponownie
said-close-it-there-and-try-again = zamknij go tam i spróbuj ponownie
said-the-disk-has-no-room-for = brak miejsca na dysku
said-free-some-space-or-write-to = zwolnij miejsce albo zapisz na innym dysku
said-it-exists-already = już istnieje
said-choose-another-name-or-remove-that = wybierz inną nazwę albo najpierw usuń tamten plik
said-choose-another-name = wybierz inną nazwę
said-its-folder-does-not-exist = jego folder nie istnieje
said-create-the-folder-first = najpierw utwórz folder
said-something-other-than-a-file-has = tę nazwę nosi coś, co nie jest plikiem
said-it-is-read-only = jest tylko do odczytu
said-remove-the-protection-or-write-to = zdejmij ochronę albo zapisz w innym folderze
said-permission-is-denied = brak uprawnień
said-write-to-a-folder-of-your = zapisz we własnym folderze
said-check-the-path-and-the-disk = sprawdź ścieżkę i dysk

## Parts

said-this-part-has-no-keys-that = ta pozycja nie ma kluczy, które dałoby się zastąpić
said-remove-the-keys-beside-from = usuń klucze obok `from`
said-these-parts-form-a-loop = te pozycje tworzą pętlę: { $a }
said-remove-one-from-and-write-those = usuń jedno `from` i wypisz te klucze
said-parts-build-on-each-other-more = pozycje są zagnieżdżone głębiej niż na { $a } poziomy
said-with-its-parts-written-out-the = po rozwinięciu pozycji projekt ma ponad { $a } wartości lub { $b }
said-write-it-as-in-from-firm = wpisz jak w `from: ../firm/parts.yaml#gear-20`, bez spacji przed `#`
said-from-takes-a-file-and-one = `from` przyjmuje plik i jedną z jego pozycji
said-from-names-no-file = `from` nie wskazuje pliku
said-from-names-no-entry = `from` nie wskazuje pozycji
said-the-name-of-a-file-of = nazwa pliku katalogu kończy się na `.yaml` lub `.yml`
said-split-the-file = podziel plik
said-the-entry-of-is-empty = pozycja `{ $a }` w `{ $b }` jest pusta
said-indent-its-keys-below-its-name = wpisz jej klucze z wcięciem pod nazwą
said-give-each-part-a-name-at = nazwę każdej pozycji wpisz na początku wiersza, a klucze z wcięciem
said-its-entries-include = zawiera m.in. { $a }
said-has-no-entry = `{ $a }` nie ma pozycji `{ $b }`

## The editor

said-the-project-has-just-changed-elsewhere = projekt zmieniono właśnie w innym miejscu
said-look-at-it-again-and-repeat = przejrzyj go ponownie i powtórz zmianę
said-another-program-has-changed-so-it = inny program zmienił `{ $a }`, więc pliku nie zapisano
said-keep-your-version-as-a-copy = zachowaj swoją wersję jako kopię i wczytaj tamtą
said-the-file-would-be-larger-than = plik byłby większy niż { $a }
said-the-form-cannot-make-this-change = formularz nie może bezpiecznie wprowadzić tej zmiany
said-make-it-in-the-yaml-tab = wprowadź ją na karcie YAML
said-is-not-a-kind-of-file = projekt nie może użyć pliku takiego jak `{ $a }`
said-is-not-a-yaml-file = `{ $a }` nie jest plikiem YAML

## YAML

said-a-second-yaml-document-starts-here = tu zaczyna się drugi dokument YAML
said-a-file-holds-one-project-remove = plik zawiera jeden projekt; usuń `---` powyżej
said-yaml-reads-a-word-that-starts = YAML traktuje słowo zaczynające się od `!` jako znacznik
said-with-its-aliases-written-out-the = po rozwinięciu aliasów plik ma ponad { $a } wartości lub { $b }
said-use-fewer-aliases-inside-aliases-or = użyj mniej aliasów w aliasach albo podziel projekt
said-this-alias-stands-inside-the-value = ten alias stoi wewnątrz wartości, którą powtarza
said-move-it-below-the-end-of = przenieś go za koniec tej wartości
said-no-value-above-is-marked = żadna wartość powyżej nie jest oznaczona `&{ $a }`
said-mark-the-value-to-repeat-first = najpierw oznacz powtarzaną wartość albo ujmij tekst zaczynający się od `*` w cudzysłów
said-a-key-is-expected-here = tu oczekiwany jest klucz
said-keep-one-if-a-new-item = zostaw jeden; jeśli zaczyna się tu nowa pozycja listy, poprzedź ją `- `
said-takes-the-keys-of-a-map = `<<` przejmuje klucze grupy, a to nie jest grupa
said-write-name-where-name-marks-a = wpisz `<<: *name`, gdzie `&name` oznacza grupę
said-each-needs-its-and-each-its = każdy `{ "{" }` wymaga `{ "}" }`, a każdy `[` – `]`; pozycje rozdziela się przecinkami
said-keys-of-one-level-start-in = klucze jednego poziomu zaczynają się w tej samej kolumnie, dwie spacje na prawo od klucza nadrzędnego
said-maps-and-lists-are-nested-more = grupy i listy są zagnieżdżone głębiej niż na { $a } poziomy
said-no-key-lies-that-deep-check = żaden klucz nie leży tak głęboko; sprawdź nawiasy i wcięcia
said-this-line-is-indented-with-a = ten wiersz ma wcięcie tabulatorem
said-yaml-allows-only-spaces-there-replace = YAML dopuszcza tam tylko spacje: zamień każdy tabulator na spacje, po dwie na poziom
said-this-line-is-a-markdown-fence = ten wiersz to znacznik Markdown skopiowany wraz z projektem
said-remove-it-and-the-one-at = usuń go oraz ten na końcu
said-this-item-starts-with-a-word = ta pozycja zaczyna się od myślnika z edytora tekstu
said-type-a-plain-hyphen-and-a = wpisz zwykły łącznik i spację: `- `
said-a-space-is-missing-after-the = brakuje spacji po łączniku
said-each-item-of-a-list-starts = każda pozycja listy zaczyna się od `- `
said-a-space-is-missing-after-the-colon = brakuje spacji po dwukropku
said-a-colon-is-missing-after-this = brakuje dwukropka po tym kluczu
said-a-second-colon-follows-this-key = po tym kluczu stoi drugi dwukropek
said-give-each-key-a-line-of = każdy klucz wpisz w osobnym wierszu; jeśli dwukropek należy do tekstu, ujmij cały tekst w cudzysłów
said-this-key-is-indented-too-far = ten klucz ma za duże wcięcie albo w wierszu powyżej brakuje dwukropka
said-a-hyphen-stands-where-a-value = w miejscu wartości stoi łącznik
said-start-a-list-on-the-next = zacznij listę w następnym wierszu, ujmij tekst z łącznikiem w cudzysłów albo usuń klucz
said-something-follows-the-end-of-this = po końcu tej wartości coś jeszcze stoi
said-put-the-whole-text-in-quotes-or = ujmij cały tekst w cudzysłów albo usuń resztę
said-this-line-does-not-line-up = ten wiersz nie jest wyrównany z poprzednimi
said-a-key-with-its-colon-is = tu oczekiwany jest klucz z dwukropkiem
said-write-key-value-or-start-a = wpisz `klucz: wartość` albo zacznij komentarz od `#`
said-a-bracket-is-not-closed = nawias nie jest zamknięty
said-the-brackets-do-not-match = nawiasy do siebie nie pasują
said-a-comma-or-a-closing-bracket = przed tym miejscem brakuje przecinka lub nawiasu zamykającego
said-a-quotation-mark-is-not-closed = cudzysłów nie jest zamknięty
said-end-the-text-with-the-same = zakończ tekst tym samym prostym znakiem, którym się zaczyna
said-text-follows-the-closing-quotation-mark = po cudzysłowie zamykającym stoi tekst
said-close-any-quotation-mark-left-open = zamknij cudzysłów otwarty wyżej; tekst zawierający `"` ujmij w apostrofy
said-a-backslash-has-a-special-meaning = ukośnik wsteczny ma w podwójnym cudzysłowie specjalne znaczenie
said-use-single-quotes-or-forward-slashes = użyj apostrofów albo zwykłych ukośników w ścieżce
said-an-invisible-control-character-stands-here = stoi tu niewidoczny znak sterujący
said-delete-it = usuń go
said-a-value-cannot-start-with-this = wartość nie może zaczynać się od tego znaku
said-this-is-not-valid-yaml = to nie jest poprawny YAML: { $a }
said-check-the-indentation-the-colons-and = sprawdź wcięcia, dwukropki i cudzysłowy w pobliżu

## The car and the well

said-the-car-has-no-mass = kabina nie ma masy
said-add-mass-kg-with-sling-and = podaj `mass` z ramą i drzwiami albo wymień części w `parts`
said-follows-from-the-parts-keep-one = `{ $a }` wynika z części; zostaw jedno
said-the-parts-come-to-expected-a = części ważą razem { $a }; oczekiwano kabiny o masie co najmniej { $b }
said-list-all-of-the-empty-car = wymień całą pustą kabinę: obudowę, ramę i drzwi
said-loaded-depth-is-less-than-depth = `loaded_depth` jest mniejsze niż `depth`
said-it-is-the-depth-plus-the = to głębokość powiększona o wnęki drzwi
said-a-traction-lift-has-no = dźwig cierny tego nie ma: { $a }
said-a-hydraulic-lift-has-no = dźwig hydrauliczny tego nie ma: { $a }
said-pulley-at = koło w położeniu `{ $a }`
said-machine-on-the-beams = wciągarka na belkach
said-machine-on-the-rails = wciągarka na prowadnicach
said-remove-it-or-change-the-drives = usuń to albo zmień `kind` napędu
said-layout-jack-places-its-jack = położenie siłownika podaje `layout.jack`
said-the-lift-has-stops-but-layout = liczba przystanków dźwigu to { $a }, a `layout.landings` wymienia { $b }
said-list-every-stop-the-lowest-first = wymień każdy przystanek, od najniższego
said-the-highest-landing-has-no-floor = najwyższy przystanek nie ma wysokości kondygnacji
said-a-floor-height-runs-up-to = wysokość kondygnacji sięga do następnego przystanku; nad ostatnim jest `shaft.headroom`
said-this-landing-has-no-floor-height = ten przystanek nie ma `floor_height`
said-give-one-for-every-landing-but = podaj ją dla każdego przystanku oprócz najwyższego albo dla żadnego
said-a-is-given-so-the-roof = podano `{ $a }`, więc przyjmuje się, że dach ma balustradę
said-remove-one-of-the-two-keys = usuń jeden z dwóch kluczy
said-on-its-buffers-the-car-rests = na zderzakach kabina stoi { $a } poniżej przystanku; oczekiwano do { $b }
said-shorten-the-run-by-or-take = zmniejsz odstęp nad zderzakami albo dobierz zderzaki o krótszym skoku
said-the-area-is-under-the-of = powierzchnia jest mniejsza niż { $a }, czyli { $b }
said-width-times-depth-which-counts-instead = szerokość razy głębokość, którą przyjęto zamiast niej
said-the-floor-with-its-door-recesses = podłoga z wnękami drzwi
said-correct-or-remove-area-if-the = popraw lub usuń `area`; jeśli podłoga nie jest prostokątem, dodaj `shaped: true`

## The lifts and the paperwork

said-the-project-has-no-lift = projekt nie ma dźwigu
said-list-at-least-one-under-lifts = dodaj co najmniej jeden w `lifts:`; przykład tworzy `liftdossier init`
said-give-each-lift-an-id-of = nadaj każdemu dźwigowi własne oznaczenie
said-one-person-signs-for-each-role = za każdą rolę podpisuje się jedna osoba
said-write-standard-en-81-1-any = wpisz `standard: EN 81-1`; dźwigi hydrauliczne będą wtedy liczone według EN 81-2
said-keep-one-deviation-for-each-check = zostaw jedno odstępstwo na każde sprawdzenie
said-the-id-traffic-is-taken-by = oznaczenie `traffic` jest zajęte przez analizę ruchu
said-choose-another-such-as-l1 = wybierz inne, np. `L1`
said-cannot-stand-in-the-id-of = `{ $a }` nie może wystąpić w identyfikatorze wyniku
said-use-up-to-letters-digits-and = użyj do { $a } liter, cyfr oraz `-` i `_`, np. `id: { $b }`
said-is-fast-for-a-goods-lift = { $a } to dużo jak na dźwig towarowy; oczekiwano do { $b }
said-check-the-speed-and-the-use = sprawdź prędkość i przeznaczenie
said-the-stops-lie-apart-on-average = przystanki dzieli średnio { $a }; oczekiwano co najmniej { $b }
said-the-travel-runs-from-the-lowest = wysokość podnoszenia liczy się od najniższego do najwyższego przystanku
said-the-certificate-expired-on = certyfikat { $a } stracił ważność { $b }
said-the-dossier-is-dated-ask-the = dokumentacja nosi datę { $a }; poproś producenta o aktualny
said-lift-has-modernisation-but-the-project = dźwig { $a } ma `modernisation`, a projekt dotyczy nowych dźwigów
said-write-kind-modernisation-or-remove-modernisation = wpisz `kind: modernisation` albo usuń `modernisation` z dźwigu
said-the-chapter-cannot-be-left-out = rozdziału `{ $a }` nie można pominąć
said-every-dossier-shows-its-verdict-and = każda dokumentacja pokazuje ocenę i to, kto za nią odpowiada
said-the-chapter-is-listed-twice = rozdział `{ $a }` wymieniono dwukrotnie
said-the-accent-is-not-a-colour = akcent nie jest kolorem
said-write-six-hexadecimal-digits-after-in = wpisz sześć cyfr szesnastkowych po `#`, np. `#1f4e79`; w YAML w cudzysłowie
said-headings-in-so-pale-a-colour = nagłówki w tak jasnym kolorze znikną na kserokopii
said-choose-a-darker-shade = wybierz ciemniejszy odcień
said-there-are-two-revisions = rewizja { $a } występuje dwukrotnie
said-give-each-revision-its-own-letter = nadaj każdej rewizji własną literę
said-this-revision-is-older-than-the = ta rewizja jest starsza niż poprzednia
said-list-the-oldest-first-the-last = zacznij od najstarszej: ostatnia jest aktualna
said-this-text-has-no-wording-in = ten tekst nie ma wersji `{ $a }` i zostanie wydrukowany tak, jak go podano
said-add-to-it = dodaj do niego `{ $a }: ...`
said-add-to-it-and-likewise-to = dodaj `{ $a }: ...` do niego oraz do { $b }
said-and-more = { $a } oraz inne ({ $b })
said-the-dossier-has-no-scope-of = dokumentacja nie zawiera zakresu modernizacji
said-list-the-parts-replaced-and-kept = wymień części wymieniane i pozostające w `modernisation` każdego dźwigu
said-the-dossiers-fonts-cannot-print = czcionki dokumentacji nie zawierają znaków: { $a }
said-each-is-printed-as-its-code = każdy drukuje się jako kod, np. [{ $a }]; użyj liter łacińskich, greckich lub cyrylicy
said-list-each-lift-of-the-group = wymień każdy dźwig grupy raz
said-the-traffic-calculation-has-no-lifts = analiza ruchu nie ma dźwigów
said-list-those-of-the-group-under = wymień dźwigi grupy w `lifts:`, każdy jako `- lift: <id>` z jego czasami
said-the-building-has-no-population = nie podano liczby osób w budynku
said-give-the-people-on-each-floor = podaj liczbę osób na każdej kondygnacji powyżej wejścia, np. `population: [20, 32, 28]`
said-the-project-has = projekt ma { $a }
said-no-lift-has-the-id = żaden dźwig nie ma oznaczenia `{ $a }`
said-the-population-is-given-for-floors = liczba kondygnacji z podaną liczbą osób to { $a }, a { $b } obsługuje ich powyżej wejścia { $c }
said-give-one-figure-for-each-floor = podaj jedną liczbę na każdą kondygnację powyżej wejścia i jedną pozycję `entrance_gaps` na każdą dalszą kondygnację wejściową
said-in-the-peak-lift-starts-times = w szczycie dźwig { $a } rusza { $b } razy na godzinę, a jego napęd jest przewidziany na { $c }
said-ask-the-machines-maker-whether-it = zapytaj producenta napędu, czy wytrzyma to przez czas szczytu

## Safety components

said-the-counterweight-has-a-governor-but = przeciwwaga ma ogranicznik, ale nie ma chwytaczy
said-add-its-safety-gear-or-remove = dodaj `safety_gear` albo usuń ogranicznik
said-only-progressive-gear-has-a-min = `min_mass` mają tylko chwytacze ślizgowe
said-remove-it-or-check-the-gears = usuń to albo sprawdź `kind` chwytaczy
said-a-traction-lift-has-no-rupture = dźwig cierny nie ma zaworu zabezpieczającego
said-give-the-kind-of-its-safety = podaj rodzaj chwytaczy
said-a-rupture-valve-alone-cannot-hold = sam zawór nie utrzyma kabiny wiszącej na linach
said-the-gear-of-a-traction-lifts = chwytacze kabiny dźwigu ciernego musi wyzwalać ogranicznik prędkości
said-a-direct-hydraulic-lift-has-no = dźwig hydrauliczny bezpośredni nie ma liny, która mogłaby się zluzować
said-add-its-suspension-or-remove-tripped = dodaj `suspension` albo usuń `tripped_by`
said-this-governor-has-no-safety-gear = ten ogranicznik nie ma chwytaczy do wyzwolenia
said-remove-it-or-describe-a-gear = usuń go albo opisz chwytacze, które wyzwala
said-only-a-dissipation-buffer-may-have = zmniejszony skok może mieć tylko zderzak `dissipation`
said-a-stroke-may-be-reduced-only = skok można zmniejszyć tylko powyżej { $a } m/s
said-remove = usuń `{ $a }`

## Ropes, sheave and rails

said-the-undercut-is-not-narrower-than = podcięcie nie jest węższe od liny
said-the-rope-would-fall-into-it = lina wpadłaby w nie; sprawdź obie wartości
said-a-v-groove-cannot-have-an = rowek klinowy nie może mieć kąta 0°
said-give-the-angle-between-its-flanks = podaj kąt między jego ściankami
said-the-undercut-and-the-groove-angle = podcięcie i kąt rowka nie zostawiają linie oparcia
said-together-they-must-stay-under-180 = razem muszą być mniejsze niż 180°
said-a-single-wrap-cannot-exceed-deg = pojedyncze opasanie nie może przekraczać { $a }°
said-for-a-double-wrap-add-wraps = przy podwójnym opasaniu dodaj `wraps: 2`
said-is-the-angle-of-a-single = { $a } to kąt pojedynczego opasania
said-for-a-double-wrap-give-the = przy podwójnym opasaniu podaj sumę obu kątów
said-give-the-angle-instead-as-in = podaj zamiast tego kąt, jak w `wrap: … deg`
said-the-wrap-is-given-both-by = opasanie podano zarówno kątem, jak i położeniem koła odchylającego
said-the-angle-follows-from-the-position = kąt wynika z położenia; zostaw jedno
said-the-deflectors-position-gives-the-angle = położenie koła odchylającego daje tylko kąt pojedynczego opasania
said-the-wrap-is-given-by-a = opasanie podano położeniem koła odchylającego, ale żadne koło nim nie jest
said-add-a-pulley-with-at-deflector = dodaj koło z `at: deflector_counterweight_side` lub `deflector_car_side` albo { $a }
said-the-wrap-cannot-be-worked-out = opasania nie da się obliczyć przy więcej niż jednym kole odchylającym
said-the-falls-of-rope-must-be = gałęzie lin muszą być odległe o ponad { $a }, aby ominąć koło cierne i odchylające
said-the-deflector-would-cut-into-the = koło odchylające zachodziłoby na koło cierne
said-check-these-sizes-or = sprawdź te wymiary albo { $a }
said-the-tensioner-has-a-pulley-but = obciążka ma koło, ale nie ma masy
said-add = dodaj `{ $a }`
said-is-high-for-a-rope-of = `{ $a }` to dużo jak na linę o tej średnicy; oczekiwano najwyżej { $b }
said-give-the-figure-for-one-rope = podaj wartość dla jednej liny
said-a-direct-hydraulic-lift-has-no-too = dźwig hydrauliczny bezpośredni nie ma `{ $a }`
said-with-ropes-over-a-pulley-on = przy linach na kole nurnika przełożenie wynosi 2:1
said-this-roping-takes-pulleys-on-each = liczba kół wymagana przy tym przełożeniu po każdej stronie: { $a }
said-this-wrap-takes-a-deflector-but = to opasanie wymaga koła odchylającego, a żadnego nie wymieniono
said-list-every-pulley-under-suspension-pulleys = wymień każde koło w `suspension.pulleys`; pominięte nie jest liczone
said-at-1-1-only-the-inertia = przy 1:1 liczy się tylko bezwładność kół odchylających
said-list-a-fixed-pulley-as-deflector = koło stałe podaj jako `deflector_car_side` lub `deflector_counterweight_side`
said-a-round-groove-should-open-by = rowek półokrągły powinien mieć rozwarcie co najmniej 25°
said-ask-the-sheaves-maker-for-its = zapytaj producenta koła o ten kąt
said-the-radius-of-gyration-is-given = podano promień bezwładności { $a } mm, a z pola i momentów bezwładności wynika { $b } mm
said-the-smaller-one-is-used = przyjęto mniejszy; { $a }
said-the-rails-mass-is-given-as = podano masę prowadnicy { $a } kg/m, a stal o tym przekroju waży { $b } kg/m
said-compare-the-profiles-data-with-its = porównaj dane profilu z katalogiem producenta
said-life-table-pawo-holds-only-for = `life_table: pawo` dotyczy tylko lin, których `type` lub `maker` wskazuje PAWO
said-name-the-rope-or-give-its = podaj typ liny albo tablicę jej producenta; do tego czasu trwałość nie jest oceniana
said-the-first-row-holds-the-safety = pierwszy wiersz zawiera współczynniki bezpieczeństwa, pierwsza kolumna D/d, oba rosnąco, a pozostałe komórki liczby przegięć
said-unknown-table = nieznana tablica `{ $a }`
said-write-pawo-or-the-path-of = wpisz `pawo` albo ścieżkę pliku CSV
said-is-too-large-for-a-table = { $a } jest za duży jak na tablicę
said-holds-no-table-of-at-least = { $a } nie zawiera tablicy o co najmniej dwóch wierszach i dwóch kolumnach
said-this-row-has-cells-and-the = liczba komórek w tym wierszu to { $a }, a w pierwszym { $b }
said-comes-after-but-is-not-larger = { $a } stoi po { $b }, ale nie jest większe
said-in-column-is-not-from-to = `{ $a }` w kolumnie { $b } to nie { $c } od { $d } do { $e }
said-a-safety-factor = współczynnik bezpieczeństwa
said-a-ratio-d-d = stosunek D/d
said-a-number-of-bends = liczba przegięć

## The jack

said-the-wall-is-too-thick-for = ścianka jest za gruba dla tej średnicy
said-give-the-outer-diameter-and-a = podaj średnicę zewnętrzną i ściankę cieńszą niż jej połowa
said-give-the-outer-diameter-the-wall = podaj średnicę zewnętrzną; ścianka nurnika pełnego to jej połowa
said-the-ram-does-not-fit-the = nurnik nie mieści się w cylindrze o średnicy wewnętrznej { $a }
said-give-the-outer-diameter-of-both = podaj średnicę zewnętrzną obu
said-a-telescopic-ram-has-two-or = nurnik teleskopowy ma dwa lub trzy stopnie
said-for-a-plain-ram-write-diameter = dla zwykłego nurnika wpisz `diameter`, `wall` i `mass` pod `ram`
said-a-ram-of-more-than-three = nurnik o więcej niż trzech stopniach
said-a-telescopic-ram-has-no-of = nurnik teleskopowy nie ma własnego `{ $a }`
said-remove-it-each-of-the-stages = usuń to: ma je każdy ze stopni w `stages`
said-this-stage-is-no-thicker-than = ten stopień nie jest grubszy od poprzedniego
said-list-the-stages-from-the-thinnest = wymień stopnie od najcieńszego do najgrubszego
said-the-jacks-cannot-have-ropes-each = na siłownik nie może przypadać { $a } liny
said-the-safety-factor-holds-only-if = współczynnik bezpieczeństwa obowiązuje tylko, gdy wszystkie liny dzielą obciążenie; podaj łączną liczbę

## Deviations

said-fails-a-deviation-on-a-new = `{ $a }` nie spełnia warunku: odstępstwo w nowym dźwigu wymaga `reference`
said-fails-a-deviation-from-a-clearance = `{ $a }` nie spełnia warunku: odstępstwo od odstępu lub przestrzeni bezpieczeństwa wymaga `reference`
said-name-the-certificate-or-the-authoritys = wskaż certyfikat lub decyzję urzędu, która na to pozwala, albo zmień projekt
said-liftdossier-check-all-lists-the-ids = identyfikatory wypisuje `liftdossier check --all`; usuń odstępstwo, które do żadnego nie pasuje
said-has-no-check = `{ $a }` nie ma sprawdzenia `{ $b }`
said-change-the-design-only-the-cars = zmień projekt; odstępstwo jest możliwe tylko od powierzchni kabiny, średnic lin i kół, odstępów, wymagań ruchu i współczynnika bezpieczeństwa lin
said-cannot-be-deviated-from = od `{ $a }` nie ma odstępstwa
said-is-in-and-this-value-is = `{ $a }` wyraża się w { $b }, a ta wartość nie
said-is-and-this-value-is-not = `{ $a }` to { $b }, a ta wartość nie
said-give-accepts-and-against-as-liftdossier = podaj `accepts` i `against` tak, jak pokazuje je sprawdzenie
said-no-deviation-can-accept-zero-or = żadne odstępstwo nie może przyjąć zera ani mniej
said-change-the-design = zmień projekt
said-the-rope-safety-factor-can-be = odstępstwo od współczynnika bezpieczeństwa lin wymaga obliczenia trwałości i licznika jazd
said-give-suspension-ropes-life-table-and = podaj `suspension.ropes.life_table` i `suspension.trip_counter: true` albo zmień projekt
said-no-rope-safety-factor-under-can = nie można przyjąć współczynnika bezpieczeństwa lin poniżej { $a }
said-add-a-rope-or-take-stronger = dodaj linę albo dobierz mocniejsze
said-passes-so-this-deviation-is-no = `{ $a }` spełnia warunek, więc to odstępstwo jest już zbędne
said-a-deviation-covers-only-what-it = odstępstwo obejmuje tylko to, co stwierdza: uzyskaj akceptację nowej wartości albo zmień projekt
said-is-now-which-is-worse-than = `{ $a }` wynosi teraz { $b }, czyli gorzej, niż przyjmuje to odstępstwo
said-the-limit-of-is-now-which = granica `{ $a }` wynosi teraz { $b } i jest ostrzejsza od tej
said-this-deviation-rests-on-a-rope = to odstępstwo opiera się na trwałości lin, a nie dało się jej obliczyć
said-see-the-check = zobacz sprawdzenie `{ $a }`
said-of-this-deviation-lies-over-10 = `{ $a }` tego odstępstwa różni się o ponad 10 % od obecnej wartości { $b }
said-state-what-was-really-accepted-a = podaj to, co rzeczywiście przyjęto: duży zapas ukryłby późniejszą zmianę

## Keys without effect

said-has-no-effect-on-this-lift = `{ $a }` nie ma wpływu na ten dźwig: { $b }
said-covered-elsewhere-has-no-effect-this = `covered_elsewhere.{ $a }` nie ma wpływu: ten dźwig nie ma takiej części
said-remove-it-or-check-the-keys = usuń go albo sprawdź sąsiednie klucze
said-only-en-81-20-asks-for = wymaga go tylko EN 81-20
said-en-81-20-accepts-no-pier = EN 81-20 nie dopuszcza filara
said-no-is-given = nie podano `{ $a }`
said-there-is-no-space-below-the = pod podszybiem nie ma przestrzeni
said-rollers-have-no-lining = rolki nie mają wkładek
said-it-only-counts-the-clip-force = służy tylko do zliczania `clip_force`
said-it-is-for-a-cars-gear = dotyczy chwytaczy kabiny wyzwalanych przez luźne liny lub linę bezpieczeństwa
said-the-ram-has-no-stages = nurnik nie ma stopni
said-there-is-only-one-jack = jest tylko jeden siłownik
said-the-base-has-no-groove = dno nie ma rowka
said-the-buffers-are-not-linear = zderzaki nie są liniowe
said-it-gives-the-stroke-of-non = daje skok tylko zderzaków nieliniowych
said-there-is-no-safety-gear = nie ma chwytaczy
said-there-is-no-governor = nie ma ogranicznika prędkości
said-it-has-no-counterweight = nie ma on przeciwwagi
said-it-has-no-traction-machine = nie ma on wciągarki ciernej
said-it-has-no-jack = nie ma on siłownika
said-it-has-no-balustrade = nie ma on balustrady
said-its-compensation-has-no-tensioner-mass = cięgna wyrównawcze nie mają `tensioner_mass`
said-no-pair-of-pulleys-or-jacks = żadna para kół ani siłowników nie dzieli obciążenia po równo
said-this-beam-is-worked-for-normal = tę belkę liczy się tylko dla normalnego użytkowania
said-its-mass-bears-here-in-full = jego `mass` obciąża to miejsce w całości
said-a-cantilevered-sling-is-not-worked = rama plecakowa nie jest obliczana i wymaga `covered_elsewhere.sling`
said-uprights-are-not-worked-for-it = cięgien ramy nie oblicza się dla niego
said-the-car-is-held-at-the = kabina jest podparta na belce dolnej

## What a remedy leaves to the designer

said-the-flow-must-lie-within-the = Przepływ musi mieścić się w zakresie certyfikatu zaworu.
said-these-are-the-least-pressures-enter = To ciśnienia minimalne; wpisz dane wybranego przewodu.
said-the-means-against-creeping-must-be = Ochronę przed opadaniem trzeba zaprojektować na nowo.
said-enter-the-rupture-valves-own-type = Wpisz typ, certyfikat i ciśnienie wybranego zaworu.
said-the-rams-mass-is-scaled-with = Masę nurnika przeskalowano według przekroju; rzeczywistą uzyskaj od producenta.
said-telescopic-jacks-come-in-sets-take = Siłowniki teleskopowe występują w typoszeregach: dobierz następny, z rzeczywistymi wymiarami i masami.
said-a-larger-ram-needs-more-oil = Większy nurnik wymaga więcej oleju i przepływu; jego masę uzyskaj od producenta.
said-guide-yokes-need-rails-and-room = Jarzma wymagają prowadnic i miejsca w podszybiu pod kabiną.
said-the-well-must-offer-a-fixing = Szyb musi umożliwiać zamocowanie każdego wspornika.
said-the-guide-shoes-and-any-safety = Prowadniki i chwytacze muszą pasować do nowej prowadnicy.
said-a-deeper-section-weighs-more-and = Wyższy kształtownik jest cięższy i zajmuje więcej miejsca: zaktualizuj masy i odstępy.
said-the-sections-must-share-the-load = Kształtowniki muszą dzielić obciążenie po równo.
said-the-frame-needs-a-plate-for = Rama musi mieć płytę dla każdego zderzaka.
said-each-rope-needs-its-groove-in = Każda lina wymaga rowka w każdym kole oraz zamocowań.
said-a-larger-sheave-changes-the-machines = Większe koło cierne zmienia moment i obroty wciągarki oraz własną masę.
said-larger-wheels-are-heavier-put-in = Większe koła są cięższe: po ich dobraniu wpisz rzeczywiste masy.
said-the-machine-and-its-brake-must = Wciągarka i jej hamulec muszą odpowiadać nowemu zrównoważeniu.
said-the-chains-need-room-to-hang = Łańcuchy wymagają miejsca w podszybiu i prowadzenia.

## The machine

said-a-traction-lift-has-no-jack = dźwig cierny nie ma siłownika
said-a-hydraulic-lift-has-no-counterweight = dźwig hydrauliczny nie ma przeciwwagi
said-a-hydraulic-lift-has-no-brake = dźwig hydrauliczny nie ma hamulca
said-for-a-valve-or-a-gear = dla zaworu lub chwytaczy wpisz `other` i `stopping_distance`
said-a-machine-below-that-stands-on = napęd dolny oparty na prowadnicach
said-the-calculations-anchor-it-to-the = obliczenia zakładają zakotwienie w budynku: `mounted_on: floor`
said-the-deflectors-position-gives-the-wrap = położenie koła odchylającego daje opasanie tylko przy napędzie górnym
said-give-the-angle-as-in-wrap = podaj kąt, np. `wrap: 180 deg`
said-it-counts-for-bare-steel-ropes = dotyczy tylko gołych lin stalowych
said-give-instead = podaj zamiast tego `{ $a }`
said-the-mass-is-given-as-kg = podano masę { $a } kg, a stal o tym przekroju i długości waży { $b } kg
said-take-the-mass-from-the-jacks = uzyskaj masę od producenta siłownika
said-with-one-set-failed-the-brake = po awarii jednego zespołu hamulec daje { $a } N·m, a zatrzymanie kabiny ({ $b }) z opóźnieniem { $c } m/s² wymaga { $d } N·m
said-loaded = obciążonej
said-empty = pustej
said-it-still-slows-the-car-as = nadal spowalnia kabinę, jak wymaga norma, ale na dłuższej drodze
said-the-machines-position-is-not-below = `position` napędu to nie `below`
said-it-counts-only-for-the-deflectors = dotyczy tylko kół odchylających przy napędzie dolnym
said-only-en-81-20-lets-it = tylko EN 81-20 dopuszcza go zamiast poślizgu
said-there-is-no-traffic-to-work = nie ma analizy ruchu
said-the-brakes-distance-is-worked-out = droga hamowania jest obliczana
said-stopping-distance-must-hold-the-detection = `stopping_distance` musi obejmować wykrycie i każdą zwłokę
said-the-brake-stops-no-runaway-car = hamulec nie służy do zatrzymania niekontrolowanego ruchu
said-the-ropes-kind-is-bare-steel = `kind` lin to goła stal
said-there-is-no-traction-sheave = nie ma koła ciernego
said-the-motor-must-turn-at-rpm = silnik musi mieć { $a } obr./min, a jego obroty znamionowe to { $b } obr./min
said-check-the-gear-ratio-the-sheaves = sprawdź przełożenie reduktora, średnicę koła ciernego i przełożenie lin
said-this-rise-puts-the-machine = przy tym `rise` napęd leży { $a }
said-well-above-the-lowest-landing = wyraźnie powyżej najniższego przystanku
said-far-below-the-pit = głęboko pod podszybiem
said-it-is-the-whole-height-from = to cała wysokość od osi koła ciernego do osi kół w nadszybiu
said-this-type-sounds-like-no-bare = ten typ nie wygląda na gołą linę stalową, a tak jest liczony
said-add-kind-belt-or-kind-coated = dodaj `kind: belt` lub `kind: coated`, a jeśli to lina stalowa – `kind: steel`
said-another-machine-has-its-own-mass = Inna wciągarka ma własną masę, bezwładność i sprawność: wpisz je.
said-another-brake-has-its-own-times = Inny hamulec ma własne czasy i certyfikat: wpisz je.
said-the-door-zone-must-be-that = Strefa drzwi musi być tak krótka i nadal pozwalać na korekcję położenia.

## Designs outside the method

said-is-not-written-this-way = tak się tego nie zapisuje: { $a }
said-the-calculations-cover-this-design-must = obliczenia obejmują: { $a }; tę konstrukcję trzeba obliczyć innym sposobem
said-traction-lifts-and-hydraulic-lifts = dźwigi cierne i hydrauliczne
said-a-drum-drive = napęd bębnowy
said-suspension-by-belts = zawieszenie na pasach
said-suspension-by-coated-ropes = zawieszenie na linach powlekanych
said-suspension-by-chains = zawieszenie na łańcuchach
said-under-suspension-ropes-give-the-certificate = w `suspension.ropes` podaj `{ $a }`, `certificate` oraz jego dane w `certified`
said-steel-wire-ropes-coated-ropes-and = liny stalowe, liny powlekane i pasy
said-a-telescopic-ram = nurnik teleskopowy
said-list-its-two-or-three-stages = wymień jego dwa lub trzy stopnie w `drive.ram.stages`, każdy z `diameter`, `wall` i `mass`, od najcieńszego
said-a-pulling-jack = siłownik ciągnący
said-rams-that-push = nurniki pchające
said-a-balancing-weight-on-a-hydraulic = masa równoważąca w dźwigu hydraulicznym
said-hydraulic-lifts-without-one-a-traction = dźwigi hydrauliczne bez niej; dźwig cierny ma `counterweight`
said-a-machine-below-or-beside-the = napęd pod szybem lub obok niego
said-under-drive-machine-give-position-below = w `drive.machine` podaj `position: below` i `rise` do kół w nadszybiu, a te koła wymień jako odchylające po ich stronie
said-a-rack-and-pinion-drive = napęd zębatkowy
said-a-screw-drive = napęd śrubowy
said-a-scissor-lift = podnośnik nożycowy
said-a-pneumatic-lift = dźwig pneumatyczny
said-an-inclined-lift = dźwig pochyły
said-vertical-lifts = dźwigi pionowe
said-a-double-deck-car = kabina dwupoziomowa
said-cars-with-one-deck = kabiny jednopoziomowe
said-a-lift-that-carries-no-persons = dźwig, który nie przewozi osób
said-the-uses-passenger-and-goods-passenger = przeznaczenia `passenger` i `goods_passenger`
said-is-left-out-of-this-value = `&{ $a }` pominięto w tej wartości: YAML czyta to jako znacznik dla `*{ $b }`
said-put-the-whole-text-in-quotes-or-remove = ujmij cały tekst w cudzysłów albo usuń znacznik

## Logos and annexes

said-is-not-a-plain-text-file-it = { $a } nie jest zwykłym plikiem tekstowym: to { $b }
said-name-a-plain-text-file = wskaż zwykły plik tekstowy
said-open-it-and-save-the-sheet = otwórz go i zapisz arkusz jako CSV; zmiana nazwy nie wystarczy
said-copy-its-text-into-a-plain = skopiuj tekst do zwykłego edytora i zapisz w UTF-8
said-a-picture = obraz { $a }
said-a-drawing = rysunek { $a }
said-a-document = dokument { $a }
said-a-archive = archiwum { $a }
said-an-workbook = skoroszyt { $a }
said-is-which-cannot-be-printed = { $a } to { $b }, czego nie da się wydrukować
said-is-of-a-kind-that-cannot = pliku takiego jak { $a } nie da się wydrukować
said-is-damaged = plik { $a } jest uszkodzony: { $b }
said-is-encrypted = plik { $a } jest zaszyfrowany
said-has-pages = liczba stron w { $a }: { $b }
said-does-not-embed-its-fonts-similar = { $a } nie ma osadzonych czcionek; użyto podobnych
said-has-files-attached-which-are-not = { $a } ma załączone pliki, które nie są drukowane
said-holds-which-cannot-be-printed = { $a } zawiera { $b }, czego nie da się wydrukować
said-it-is-cut-short = jest ucięty
said-a-part-cannot-be-read = części nie da się odczytać
said-its-picture-cannot-be-decoded = nie da się zdekodować obrazu
said-it-is-not-well-formed-svg = to nie jest poprawny SVG (wiersz { $a })
said-open-it-in-a-pdf-reader = otwórz go w czytniku PDF, wydrukuj do nowego PDF i dołącz ten
said-fetch-or-export-it-again-or = pobierz lub wyeksportuj go ponownie albo { $a }
said-compare-its-pages-in-the-dossier = porównaj jego strony w dokumentacji z oryginałem
said-give-a-png-a-jpeg-an = podaj PNG, JPEG, SVG albo jednostronicowy PDF
said-give-a-pdf-a-png-a = podaj PDF, PNG, JPEG albo SVG
said-copy-download-or-export-it-again = skopiuj, pobierz lub wyeksportuj go ponownie
said-open-it-and-save-it-as = otwórz go i zapisz jako JPEG lub PNG; zmiana nazwy nie wystarczy
said-open-it-and-save-or-print = otwórz go i zapisz lub wydrukuj jako PDF
said-open-it-and-plot-or-export = otwórz go i wydrukuj lub wyeksportuj jako PDF lub SVG
said-save-it-at-a-lower-resolution = zapisz go w niższej rozdzielczości
said-if-they-are-to-be-seen = jeśli mają być widoczne, zapisz je i dodaj każdy jako załącznik

## Revisions and verification

said-belongs-to-revision-of-not-to = { $a } należy do rewizji { $b } dokumentu { $c }, a nie do rewizji { $d } dokumentu { $e }: zmiany nie są pokazane
said-remove-it-and-build-with-since = usuń go i zbuduj z `--since`, aby je pokazać
said-the-stored-results-are-not-those = zapisane wyniki nie są tymi, które daje ta wersja
said-the-embedded-project-cannot-be-worked = osadzonego projektu nie da się ponownie obliczyć: { $a }
said-the-design-fails-its-checks = projekt nie spełnia warunków: { $a }
said-by-this-versions-rules-the-design = według reguł tej wersji projekt nie spełnia warunków: { $a }
said-the-file-was-changed-after-it = plik zmieniono po jego utworzeniu
said-other-software-saved-the-file-anew = inny program zapisał plik na nowo po jego utworzeniu
said-a-signature-does-not-cover-a = podpis nie obejmuje całej wersji pliku
said-the-signature-in-does-not-cover = podpis w `{ $a }` nie obejmuje całego pliku
said-the-signature-in = podpis w `{ $a }`: { $b }
said-something-other-than-a-signature-or = po tym: { $a }, dopisano coś innego niż podpis lub dane walidacyjne
said-the-build = utworzenie
said-a-signature = podpis
said-the-attachment-was-added = dodano załącznik `{ $a }`
said-the-attachment-is-missing = brakuje załącznika `{ $a }`
said-the-attachment-is-not-the-one = załącznik `{ $a }` nie jest tym, z którym utworzono dokumentację
said-the-fingerprint-is-not-that-of = odcisk nie odpowiada załączonym źródłom
said-the-dossier-was-changed-or-damaged = dokumentację zmieniono lub uszkodzono: { $a }
said-ask-its-author-for-the-original = poproś autora o oryginał
said-its-timestamp-is-not-accepted-before = jego znacznika czasu nie przyjęto: { $a }, zanim go złożono
said-its-timestamp-is-not-accepted = jego znacznika czasu nie przyjęto: { $a }
said-the-certificate-of-was-revoked-on = certyfikat { $a } unieważniono { $b }
said-en-81-2-does-not-cover = EN 81-2 nie obejmuje dźwigu ciernego
said-on-page = { $a } (strona { $b })
said-on-pages = { $a } (strony { $b })
said-export-or-scan-it-again = wyeksportuj lub zeskanuj go ponownie

## The layout

said-is-less-than = `{ $a }` jest mniejsze niż { $b }
said-the-opening-in-the-wall-holds = otwór w murze mieści drzwi wraz z ościeżnicą
said-the-doors-clear-width = szerokość drzwi w świetle
said-the-doors-clear-height = wysokość drzwi w świetle
said-the-machines-mass = masa wciągarki
said-the-hook-must-lift-the-machine = hak musi unieść wciągarkę
said-the-rail-between-the-pits-floor = prowadnica między dnem podszybia a pierwszym wspornikiem to przęsło jak każde inne
said-this-lifts-controller-stands-in-its = szafa sterowa tego dźwigu stoi w maszynowni
said-move-the-key-under-machine-room = przenieś klucz pod `machine_room`
said-no-lift-is-listed-before-this = przed tym dźwigiem nie wymieniono dźwigu `{ $a }`
said-list-the-lifts-of-a-shared = dźwigi we wspólnym szybie wymień od lewej do prawej
said-another-lift-already-stands-to-the = na prawo od `{ $a }` stoi już inny dźwig
said-name-the-next-lift-on-this = wskaż sąsiedni dźwig po lewej
said-a-door-of-one-lift-faces = drzwi jednego dźwigu wychodzą na drugi dźwig
said-left-and-right-are-as-one = lewo i prawo określa się, wchodząc od przodu
said-even-without-losses-this-lift-takes = nawet bez strat ten dźwig potrzebuje { $a } kW
said-give-machine-efficiency-and-well-efficiency = podaj `machine.efficiency` i `well_efficiency`, aby sprawdzić silnik

## The tests before service

said-it-has-no-such-test = nie ma on takiego badania
said-repeats-the-values-that-were-measured = `{ $a }` powtarza wartości zmierzone na `{ $b }`
said-give-each-lift-its-own-tests = podaj każdemu dźwigowi własne `tests` albo `tests: { "{" }{ "}" }`, dopóki go nie zbadano

## The survey and Hungary's declaration

said-the-survey-is-dated-after-the = ocena ma datę późniejszą niż dokumentacja
said-check-both-dates = sprawdź obie daty
said-en-81-80-has-no-item = EN 81-80 nie ma pozycji `{ $a }`
said-the-numbers-run-from-to-init = numery biegną od `{ $a }` do `{ $b }`; wypisuje je `init --survey`
said-item = pozycja
said-the-check-is-not-met = warunek `{ $a }` nie jest spełniony
said-this-lift-has-what-the-item = ten dźwig ma to, czego pozycja dotyczy
said-the-checks-that-settle-it-pass = rozstrzygające ją warunki są spełnione
said-item-is-but = pozycja { $a } ma odpowiedź `{ $b }`, ale { $c }
said-correct-the-answer-or-the-lifts = popraw odpowiedź albo dane dźwigu
said-has-no-effect = `{ $a }` nie ma wpływu: { $b }
said-hungarys-decree-146-2014-does-not = węgierskie rozporządzenie 146/2014 nie dotyczy dokumentacji z tego kraju i z tą datą
said-the-dossier-has-no-declaration = dokumentacja nie zawiera oświadczenia
said-a-check-fails = jeden z warunków nie jest spełniony
said-the-project-has-a-deviation = projekt zawiera odstępstwo
said-a-check-is-not-assessed = jednego z warunków nie oceniono
said-a-lift-has-a-device-of = dźwig ma urządzenie według EN 81-21
said-is-not-printed = `{ $a }` nie zostanie wydrukowane: { $b }
said-mend-the-design-or-remove-the = popraw projekt albo usuń ten punkt oświadczenia
