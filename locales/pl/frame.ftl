### A model-written Polish translation of en/frame.ftl.

verdict-pass = Spełniony
verdict-fail = Niespełniony
verdict-deviation = Odstępstwo
verdict-not_assessed = Nie oceniono
verdict-incomplete = Ocena niepełna

subject-new = Dokumentacja techniczna nowego dźwigu
subject-modernisation = Dokumentacja techniczna modernizacji dźwigu
cover-passes =
    { $deviations ->
        [0] Wszystkie warunki sprawdzane w dokumentacji są spełnione.
        [one] Wszystkie warunki sprawdzane w dokumentacji są spełnione, z wyjątkiem jednego zadeklarowanego odstępstwa.
       *[other] Wszystkie warunki sprawdzane w dokumentacji są spełnione, z wyjątkiem { $deviations } zadeklarowanych odstępstw.
    }
cover-is-incomplete =
    { $deviations ->
        [0] Sprawdzone warunki są spełnione.
        [one] Sprawdzone warunki są spełnione, z jednym odstępstwem.
       *[other] Sprawdzone warunki są spełnione, z { $deviations } odstępstwami.
    } Części warunków nie oceniono; wymieniono je w zestawieniu wyników.
cover-fails = Projekt nie spełnia co najmniej jednego warunku i w tej postaci nie może być realizowany. Szczegóły podano w zestawieniu wyników.
cover-stamp = Miejsce na uzgodnienie i pieczęć organu dozoru technicznego

stamp-page = Strona { $page } z { $pages }
stamp-revision = Rewizja { $letter }
stamp-fingerprint = Suma kontrolna { $fingerprint }
stamp-failure = PROJEKT NIE SPEŁNIA WYMAGAŃ – NIE PRZEDKŁADAĆ

contents-title = Spis treści
revisions-title = Wykaz rewizji
revisions-author = Autor
revisions-description = Opis zmiany

signatures-title = Podpisy
signatures-introduction = Każdy podpis dotyczy, w zakresie podanej funkcji, całości dokumentu { $number }, rewizja { $revision }.
signatures-licence = Nr uprawnień { $number }
signatures-space = Data i podpis
role-designer = Projektant
role-data_checker = Zestawienie i sprawdzenie danych
role-calculator = Autor obliczeń
role-approver = Sprawdzający

label-site = Miejsce zainstalowania
label-client = Zamawiający
label-standard = Obliczenia według
label-document-number = Numer dokumentu
label-revision = Rewizja
label-date = Data
label-place = Miejsce wydania
label-lift = Dźwig
label-lifts = Dźwigi
label-kind = Rodzaj
label-rated-load = Udźwig nominalny
label-rated-speed = Prędkość nominalna
label-travel = Wysokość podnoszenia
label-stops = Liczba przystanków
lift-traction-passenger = Dźwig osobowy elektryczny z napędem ciernym
lift-traction-goods_passenger = Dźwig towarowo-osobowy elektryczny z napędem ciernym
lift-hydraulic-passenger = Dźwig osobowy hydrauliczny
lift-hydraulic-goods_passenger = Dźwig towarowo-osobowy hydrauliczny
