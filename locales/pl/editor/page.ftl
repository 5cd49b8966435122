## The bar

page-language = Język edytora
page-tab-form = Formularz
page-tab-yaml = YAML
page-undo = Cofnij
page-redo = Ponów
page-save = Zapisz
page-saved = Projekt zapisano.
page-all-saved = Zapisano
page-unsaved = Niezapisane zmiany
page-build = Pobierz dokumentację
page-built = Plik { $file } jest w pobranych.
page-built-unsaved = Zawiera zmiany, których jeszcze nie zapisano.
page-dossier-language = Język dokumentacji
page-cancel = Anuluj
page-close = Zamknij

## Files and other programs

page-reloaded = Wczytano zmianę wprowadzoną w innym programie.
page-overtaken = Projekt zmieniono właśnie w innym miejscu. Powtórz ostatnią zmianę.
page-conflict = Inny program zmienił te same wiersze pliku { $file }. Zapis nadpisałby tę zmianę, więc nie jest możliwy.
page-give-way = Wczytaj tamtą wersję, moją zachowaj jako kopię
page-kept-as = Twoją wersję zachowano jako { $file }.
page-cut-off = Edytor już nie działa. Uruchom go ponownie i otwórz nowy adres.
page-download-text = Pobierz niezapisany tekst
page-recode-title = Zapisać w UTF-8?
page-recode = Plik { $file } ma kodowanie { $encoding }, w którym nie da się zapisać wszystkich wpisanych znaków.
page-recode-confirm = Zapisz w UTF-8
page-too-large = To więcej, niż może pomieścić projekt.
page-fault = Edytor nie mógł tego wykonać. Twoje zmiany są zachowane.

## The form

page-contents = Spis treści
page-search = Szukaj (Ctrl+K)
page-nothing-found = Żadne pole nie pasuje do wyszukiwania.
page-not-yaml = Pliku nie da się odczytać jako YAML, więc formularz jest niedostępny. Najpierw popraw tekst.
page-section-main = Dane główne
page-section-guides = Prowadnice
page-section-safety = Elementy bezpieczeństwa
page-section-ropes = Liny i przewody
page-section-exceptions = Odstępstwa i inne dowody
page-section-file = Plik
page-chapter-whole = Cały projekt
page-lift = Dźwig { $id }
page-item = Nr { $number }
page-add = Dodaj
page-add-lift = Dodaj dźwig
page-none = Nie występują
page-move-up = Przesuń w górę
page-move-down = Przesuń w dół
page-duplicate = Powiel
page-remove = Usuń
page-true = Tak
page-false = Nie
page-by-default = { $value } (domyślnie)
page-required = Wymagane
page-fill-in = To pole trzeba wypełnić
page-needed = potrzebne
page-needs-attention = Wymaga uwagi
page-figures = Pokaż dane przekroju
page-translate = Podaj osobno dla każdego języka
page-range = Zakres: { $range }
page-help-none = Wpisz wartość z jednostką albo samą liczbę. Czego nie wiesz, zostaw puste: sprawdzenia, które tego wymagają, pozostaną nieocenione.
page-choose-file = Plik…
page-drop-annexes = Upuść tu pliki PDF lub obrazy albo je wybierz

## Parts and shared values

page-pick-part = Weź z katalogu firmy
page-parts-title = { $group }: wybierz pozycję
page-parts-help = Wybrana pozycja zastąpi całą obecną zawartość tej grupy.
page-parts-file = Plik katalogu, względem folderu projektu
page-parts-open = Otwórz
page-parts-none = Żadna pozycja z pliku nie pasuje do tej grupy.
page-from-file = Z pliku { $file }
page-shared-title = Ta wartość jest wspólna. Którą zmienić?
page-shared-with = Z tej samej wartości korzystają:
page-shared-in-file = Pochodzi z pliku { $file }. Zmiana w nim obejmie każdy projekt, który korzysta z tej pozycji.
page-only-here = Tylko tutaj
page-everywhere = Wszędzie
page-more = oraz inne ({ $count })

## The results

page-results = Wyniki
page-verdict-pass = Spełnia
page-verdict-fail = Nie spełnia
page-verdict-deviation = Odstępstwo
page-verdict-not_assessed = Nie oceniono
page-verdict-incomplete = Ocena niepełna
page-verdict-invalid = Brak oceny
page-invalid-help = Dane zawierają błędy. Popraw je, aby zobaczyć wyniki.
page-count-pass = Spełnione sprawdzenia
page-count-fail = Niespełnione
page-count-deviation = Odstępstwa
page-count-not_assessed = Nieocenione
page-checks = Sprawdzenia
page-conditions = Warunki
page-conditions-help = Projekt jest prawidłowy tylko po spełnieniu tych warunków
page-not-covered = Poza zakresem dokumentacji
page-problems = Komunikaty
page-last-build = Z ostatniego pobrania
page-no-problems = Brak błędów i ostrzeżeń.
page-line = { $file }, wiersz { $line }
page-demanded = wymagane: { $limit }
page-needs = Brakuje
page-page = Strona
page-page-of-field = Dla bieżącego pola
page-page-none = Dokumentacja nie ma jeszcze takiej strony.
page-cover = Strona tytułowa
page-summary = Zestawienie wyników
page-enlarge = Powiększ
page-reduce = Wróć do formularza (Esc)
page-derivation = Wyprowadzenie
page-derivation-none = Rozwiń temat i wybierz sprawdzenie, aby zobaczyć, jak wynika z danych.
page-remedies = Propozycje zmian
page-remedies-wait = Trwa szukanie najmniejszych wystarczających zmian…
page-remedies-none = Nie znaleziono zmiany jednego ani kilku elementów, po której ten warunek byłby spełniony.
page-remedy-verdict = Projekt po zmianie: { $verdict }
page-remedy-share = to sprawdzenie: { $share }
page-apply = Zastosuj

## The starters

page-start-title = Nowy projekt
page-start-help = Zacznij od dźwigu najbardziej podobnego do Twojego. Wszystkie nazwy i liczby są przykładowe: zastąp je własnymi.
page-start-name = Nazwa pliku
page-start = Utwórz projekt
page-start-folder = Plik powstanie w folderze { $folder }

## A finished dossier

page-valid = Podpisana przez wszystkich i niezmieniona
page-not-signed = Jeszcze niepodpisana przez wszystkich
page-not-valid = Weryfikacja nie powiodła się
page-compared = Wartości przeliczone ponownie z osadzonych źródeł: { $count }
page-design = Projekt: { $verdict }
page-signatures = Podpisy
page-intact = Nienaruszony
page-broken = Naruszony
page-unsigned = Brak podpisu
page-timestamp = Znacznik czasu
page-issued-by = Wystawca certyfikatu: { $issuer }
page-trust = Tutaj nie sprawdza się, czy certyfikaty są zaufane; robi to `liftdossier verify --trust`.
page-revise-title = Następna rewizja
page-revise-help = Źródła trafią do nowego folderu obok dokumentacji, która pozostanie bez zmian. Nowa dokumentacja wykaże, co się zmieniło.
page-revise = Rozpocznij rewizję
page-revision-letter = Rewizja
page-revision-author = Autor
page-revision-description = Co się zmienia
page-first-issue = Pierwsze wydanie

## What each starter is

starter-traction = Z maszynownią
    .help = Dźwig cierny 1:1 z wciągarką nad szybem
starter-machine-room-less = Bez maszynowni
    .help = Dźwig cierny 2:1 z wciągarką w nadszybiu
starter-machine-below = Napęd dolny
    .help = Dźwig cierny 1:1 z linownią nad szybem
starter-hydraulic = Hydrauliczny pośredni
    .help = Siłownik z linami obok kabiny plecakowej
starter-hydraulic-direct = Hydrauliczny bezpośredni
    .help = Nurnik teleskopowy, który pcha kabinę od dołu
starter-modernisation = Modernizacja
    .help = Dźwig cierny z częściami wymienianymi i pozostającymi
