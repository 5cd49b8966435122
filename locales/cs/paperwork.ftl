### A model-written Czech translation of en/paperwork.ftl.

label-lift-named = Výtah { $id }
label-number = Č.
label-part = Část
label-type = Typ
label-maker = Výrobce
label-quantity = Počet
label-serial-number = Výrobní číslo
label-registration-number = Evidenční číslo
label-persons = Počet osob
label-landing-doors = Šachetní dveře
label-car-size = Klec, šířka × hloubka × výška
label-car-mass = Hmotnost prázdné klece

declaration-title = Prohlášení projektanta
declaration-designer = Projektant
declaration-register-number = Číslo autorizace
declaration-address = Adresa projektanta
declaration-company = Projekční kancelář
declaration-project = Projekt
declaration-opening =
    { $count ->
        [one] Prohlašuji, že návrh výtahu { $lifts }, obsažený v dokumentu { $number }, byl zpracován na mou odpovědnost a podle níže uvedených předpisů a norem.
       *[other] Prohlašuji, že návrh výtahů { $lifts }, obsažený v dokumentu { $number }, byl zpracován na mou odpovědnost a podle níže uvedených předpisů a norem.
    }
declaration-conforms =
    { $deviations ->
        [0] Prohlašuji, že návrh je ve shodě s { $standards } ve všech požadavcích, které tato dokumentace ověřuje.
        [one] Prohlašuji, že návrh je ve shodě s { $standards } ve všech požadavcích, které tato dokumentace ověřuje, s výjimkou níže uvedené odchylky.
       *[other] Prohlašuji, že návrh je ve shodě s { $standards } ve všech požadavcích, které tato dokumentace ověřuje, s výjimkou níže uvedených odchylek.
    }
declaration-is-incomplete =
    { $deviations ->
        [0] Provedená posouzení vyhovují.
       *[other] Provedená posouzení vyhovují, není-li u nich uvedena odchylka.
    } Níže uvedená posouzení provedena nebyla; do jejich provedení se shoda s { $standards } neprohlašuje.
declaration-fails = Návrh v níže uvedených posouzeních nevyhovuje. Shoda s { $standards } se neprohlašuje.
declaration-regulations = Použité právní předpisy
declaration-standards = Použité normy
declaration-also-applied = Dále použito
declaration-deviations = Odchylky
declaration-failed = Nevyhovující posouzení
declaration-not-assessed = Neprovedená posouzení
declaration-check = Posouzení
declaration-value = Hodnota
declaration-limit = Mez
declaration-reason = Zdůvodnění
declaration-certificate = Certifikát
declaration-topic = Oblast
declaration-checks = Posouzení
declaration-all-checks = Všechna posouzení
declaration-group = Skupina
declaration-signed-in = Podpis projektanta v kapitole { $chapter } se vztahuje i na toto prohlášení.

directive-reference = Směrnice 2014/33/EU
directive-title = Výtahy a bezpečnostní komponenty pro výtahy
standard-EN-81-1 = Bezpečnostní předpisy pro konstrukci a montáž výtahů. Část 1: Elektrické výtahy
standard-EN-81-2 = Bezpečnostní předpisy pro konstrukci a montáž výtahů. Část 2: Hydraulické výtahy
standard-EN-81-20 = Bezpečnostní předpisy pro konstrukci a montáž výtahů. Část 20: Výtahy pro dopravu osob a osob a nákladů
standard-EN-81-50 = Bezpečnostní předpisy pro konstrukci a montáž výtahů. Část 50: Konstrukční zásady, výpočty, přezkoušení a zkoušky výtahových komponent
standard-MSZ-15695 = Zřizování výtahů a pohyblivých schodů. Požadavky na svislou dopravu v budovách

scope-title = Rozsah modernizace
scope-parameters = Parametry výtahu před modernizací a po ní
scope-parameter = Parametr
scope-before = Před modernizací
scope-after = Po modernizaci
scope-changed = změna
scope-replaced = Vyměňované části
scope-retained = Ponechané části
scope-make = Typ a výrobce
scope-work = Rozsah prací

retained-title = Prohlášení o ponechaných částech
retained-condition = Níže uvedené části zůstávají v provozu podmíněně. Před opětovným uvedením výtahu do provozu se musí každá z nich prohlédnout, musí se provést práce uvedené v rozsahu modernizace a odborně způsobilá osoba musí potvrdit, že část vyhovuje pro další provoz. Nevyhovující část se musí vyměnit a tato dokumentace aktualizovat.
retained-calculations = Ponechané části se ve výpočtech uvažují podle vstupních údajů, bez vlivu opotřebení, koroze a poškození.
retained-finding = Výsledek prohlídky

description-title = Technický popis
description-general = Základní údaje
description-well = Šachta
description-car = Klec
description-car-doors = Klecové dveře
description-drive = Pohon
description-suspension = Zavěšení
description-controls = Řízení
description-power-supply = Napájení
description-landings = Stanice
description-data-sheet = Technický list rozváděče

description-load-or-persons =
    { $persons ->
        [one] { $load } nebo { $persons } osoba
        [few] { $load } nebo { $persons } osoby
        [many] { $load } nebo { $persons } osoby
       *[other] { $load } nebo { $persons } osob
    }
description-well-size = Světlá šířka × hloubka
description-pit = Hloubka prohlubně
description-headroom = Výška horní části šachty
description-well-height = Celková výška
description-machine-room = Strojovna, šířka × hloubka × výška
description-car-rails = Vodítka klece
description-counterweight-rails = Vodítka vyvažovacího závaží
description-bracket-spacing = vzdálenost kotev max. { $spacing }
description-car-area = Užitečná plocha klece
description-guide-shoes = Vodicí čelisti
description-governor-rope = lano { $diameter }
description-door-opening = Světlá šířka × výška
description-door-kind = Provedení
description-door-finish = Povrchová úprava
description-fire-rating = Požární odolnost
description-machine = Výtahový stroj
description-power-unit = Hydraulický agregát
description-machine-place = Umístění
machine_place-floor = ve strojovně
machine_place-beams = na nosnících v horní části šachty
machine_place-rails = na vodítkách v horní části šachty
description-motor-power = Výkon motoru
description-starts = Počet sepnutí za hodinu
description-sheave = Trakční kotouč
description-groove = Drážka
description-wrap = Úhel opásání
description-jacks = Počet hydraulických válců
description-ram = Píst, průměr × stěna
description-cylinder = Válec, průměr × stěna
description-relief-valve = Nastavení tlakového ventilu
description-roping = Lanový převod
description-direct = přímý pohon, bez lan
description-pulleys = Kladky
description-counterweight-mass = Hmotnost vyvažovacího závaží
description-balance = Součinitel vyvážení
description-compensation = Vyvažovací prostředky
description-control-mode = Druh řízení
description-mains = Napájecí soustava
description-rated-current = Jmenovitý proud
description-lighting = Napájení osvětlení
description-landing-names = Označení
description-floor-heights = Výšky podlaží, zdola

components-title = Bezpečnostní komponenty
components-introduction = Níže jsou uvedeny bezpečnostní komponenty, které návrh stanoví. Ostatní komponenty, které výtah vyžaduje, a zde neuvedené certifikáty se musí doložit před uvedením výtahu do provozu.
components-component = Komponenta
components-certificate = Certifikát přezkoušení typu
components-valid-until = Platnost do
components-not-stated = neuveden
components-expired = po platnosti
component-car-safety-gear = Zachycovače klece
component-car-governor = Omezovač rychlosti
component-car-buffers = Nárazníky klece
component-counterweight-safety-gear = Zachycovače vyvažovacího závaží
component-counterweight-governor = Omezovač rychlosti vyvažovacího závaží
component-counterweight-buffers = Nárazníky vyvažovacího závaží
component-rupture-valve = Bezpečnostní ventil
component-ropes = Nosná lana

file-title = Přehled částí technické dokumentace
file-introduction-new = Příloha VIII bod 3 směrnice 2014/33/EU uvádí devět částí technické dokumentace výtahu. Tabulka ukazuje, kde se která nachází.
file-introduction-modernisation = Příloha VIII bod 3 směrnice 2014/33/EU uvádí devět částí technické dokumentace nového výtahu. Tabulka podle nich řadí doklady k modernizaci.
file-part = Část technické dokumentace
file-place = Umístění v dokumentaci
file_part-description = Popis výtahu
file_part-drawings = Konstrukční a výrobní výkresy a schémata
file_part-explanations = Vysvětlivky k výkresům, schématům a funkci výtahu
file_part-requirements = Seznam zohledněných základních požadavků na ochranu zdraví a bezpečnost
file_part-standards = Použité normy a řešení zvolená tam, kde použity nebyly
file_part-certificates = Kopie certifikátů EU přezkoušení typu bezpečnostních komponent
file_part-calculations = Výsledky konstrukčních výpočtů
file_part-test_reports = Protokoly o zkouškách
file_part-instructions = Výtisk návodu k používání
file-separately = Dodává se samostatně
file-rest-separately = Zbývající část se dodává samostatně
file-diagrams-separately = Schémata zapojení se dodávají samostatně
file-notes-separately = Vysvětlivky ke schématům se dodávají samostatně
file-copies-separately = Kopie se dodávají samostatně
file-manual-separately = Úplný návod se dodává samostatně

annexes-title = Přílohy
annexes-introduction = Níže uvedené dokumenty následují na dalších stranách. Jejich původní soubory jsou připojeny k tomuto PDF.
annexes-mark = P{ $number }
annexes-document = Dokument
annexes-file = Původní soubor
annexes-sheets = Listů
annexes-page = Strana
annexes-sheet = List { $page } z { $pages }
annexes-sheet-reduced = List { $page } z { $pages }, zmenšeno na { $scale }
