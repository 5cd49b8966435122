### A model-written translation of its English namesake.

label-lift-named = { $id } jelű felvonó
label-number = Ssz.
label-part = Részegység
label-type = Típus
label-maker = Gyártó
label-quantity = Darabszám
label-serial-number = Gyártási szám
label-registration-number = Nyilvántartási szám
label-persons = Személyek száma
label-landing-doors = Aknaajtók
label-car-size = Fülke, szélesség × mélység × magasság
label-car-mass = Üres fülke tömege

declaration-title = Tervezői nyilatkozat
declaration-designer = Tervező
declaration-register-number = Névjegyzéki szám
declaration-address = A tervező címe
declaration-company = Tervezőiroda
declaration-project = A terv tárgya
declaration-opening =
    { $count ->
        [one] Alulírott kijelentem, hogy a jelen dokumentációban (tervszám: { $number }) szereplő { $lifts } jelű felvonó terve felelős tervezői irányításommal, az alább felsorolt előírások alapján készült.
       *[other] Alulírott kijelentem, hogy a jelen dokumentációban (tervszám: { $number }) szereplő { $lifts } jelű felvonók terve felelős tervezői irányításommal, az alább felsorolt előírások alapján készült.
    }
declaration-conforms =
    { $deviations ->
        [0] Kijelentem, hogy a terv a dokumentációban ellenőrzött valamennyi követelmény tekintetében megfelel a szabványelőírásoknak ({ $standards }).
        [one] Kijelentem, hogy a terv – az alább megadott eltérés kivételével – a dokumentációban ellenőrzött valamennyi követelmény tekintetében megfelel a szabványelőírásoknak ({ $standards }).
       *[other] Kijelentem, hogy a terv – az alább felsorolt eltérések kivételével – a dokumentációban ellenőrzött valamennyi követelmény tekintetében megfelel a szabványelőírásoknak ({ $standards }).
    }
declaration-is-incomplete =
    { $deviations ->
        [0] Az elvégzett ellenőrzések alapján a terv megfelel. Az alább felsorolt ellenőrzések nem készültek el; elvégzésükig ez a nyilatkozat nem igazolja a szabványelőírásoknak ({ $standards }) való megfelelést.
       *[other] Az elvégzett ellenőrzések alapján a terv a feltüntetett eltérések kivételével megfelel. Az alább megnevezett ellenőrzések nem készültek el; elvégzésükig ez a nyilatkozat nem igazolja a szabványelőírásoknak ({ $standards }) való megfelelést.
    }
declaration-fails = Az alább felsorolt ellenőrzések alapján a terv nem felel meg. Ez a nyilatkozat nem igazolja a szabványelőírásoknak ({ $standards }) való megfelelést.
declaration-regulations = Alkalmazott jogszabályok
declaration-standards = Alkalmazott szabványok
declaration-also-applied = További alkalmazott előírások
declaration-deviations = Eltérések
declaration-failed = Nem megfelelő eredményű ellenőrzések
declaration-not-assessed = Nem értékelt ellenőrzések
declaration-check = Ellenőrzés
declaration-value = Érték
declaration-limit = Határérték
declaration-reason = Indokolás
declaration-certificate = Tanúsítvány
declaration-topic = Tárgy
declaration-checks = Ellenőrzések
declaration-all-checks = Minden ellenőrzés
declaration-group = Csoport
declaration-signed-in = A tervező aláírása az { $chapter } fejezetben erre a nyilatkozatra is kiterjed.

directive-reference = 2014/33/EU irányelv
directive-title = Felvonók és a felvonókhoz készült biztonsági berendezések
standard-EN-81-1 = Felvonók szerkezetének és beépítésének biztonsági előírásai. 1. rész: Villamos üzemű felvonók
standard-EN-81-2 = Felvonók szerkezetének és beépítésének biztonsági előírásai. 2. rész: Hidraulikus felvonók
standard-EN-81-20 = Felvonók szerkezetének és beépítésének biztonsági előírásai. 20. rész: Személy- és személy-teher felvonók
standard-EN-81-50 = Felvonók szerkezetének és beépítésének biztonsági előírásai. 50. rész: A felvonó részegységeinek tervezési szabályai, számításai, ellenőrzései és vizsgálatai
standard-MSZ-15695 = Felvonók és mozgólépcsők létesítése. Építmények függőleges forgalomellátásának követelményei

scope-title = Az átalakítás terjedelme
scope-parameters = A felvonó az átalakítás előtt és után
scope-parameter = Jellemző
scope-before = Átalakítás előtt
scope-after = Átalakítás után
scope-changed = változik
scope-replaced = Cserélendő részegységek
scope-retained = Megmaradó részegységek
scope-make = Típus és gyártó
scope-work = Elvégzendő munka

retained-title = Nyilatkozat a megmaradó részegységekről
retained-condition = Az alább felsorolt részegységek csak a következő feltétellel maradhatnak üzemben. A felvonó ismételt használatbavétele előtt mindegyiket meg kell vizsgálni, el kell végezni rajtuk az átalakítás terjedelmében megnevezett munkát, és további használatra való alkalmasságukat szakértő személynek igazolnia kell. Az alkalmatlan részegységet ki kell cserélni, és a dokumentációt módosítani kell.
retained-calculations = A számítások a megmaradó részegységeket a kiinduló adatok szerinti állapotukban veszik figyelembe; kopással, korrózióval és sérüléssel nem számolnak.
retained-finding = A vizsgálat megállapítása

description-title = Műszaki leírás
description-general = Általános adatok
description-well = Akna
description-car = Fülke
description-car-doors = Fülkeajtók
description-drive = Hajtás
description-suspension = Függesztés
description-controls = Vezérlés
description-power-supply = Betáplálás
description-landings = Állomások
description-data-sheet = A vezérlés adatlapja

description-load-or-persons = { $load } vagy { $persons } személy
description-well-size = Belső szélesség × mélység
description-pit = Süllyeszték mélysége
description-headroom = Aknafej magassága
description-well-height = Teljes magasság
description-machine-room = Gépház, szélesség × mélység × magasság
description-car-rails = A fülke vezetősínjei
description-counterweight-rails = Az ellensúly vezetősínjei
description-bracket-spacing = gyámtávolság legfeljebb { $spacing }
description-car-area = Hasznos alapterület
description-guide-shoes = Vezetőkészülék
description-governor-rope = kötél: { $diameter }
description-door-opening = Szabad szélesség × magasság
description-door-kind = Kivitel
description-door-finish = Felületkialakítás
description-fire-rating = Tűzállóság
description-machine = Hajtómű
description-power-unit = Hidraulikus tápegység
description-machine-place = Elhelyezés
machine_place-floor = gépházban
machine_place-beams = az aknafejben, tartógerendákon
machine_place-rails = az aknafejben, a vezetősíneken
description-motor-power = Motorteljesítmény
description-starts = Óránkénti indítások száma
description-sheave = Hajtótárcsa
description-groove = Horony
description-wrap = Átfogási szög
description-jacks = Munkahengerek száma
description-ram = Dugattyú, átmérő × falvastagság
description-cylinder = Henger, átmérő × falvastagság
description-relief-valve = Nyomáshatároló szelep beállítása
description-roping = Függesztés módja
description-direct = közvetlen hajtás, kötelek nélkül
description-pulleys = Kötéltárcsák
description-counterweight-mass = Ellensúly tömege
description-balance = Kiegyenlítési tényező
description-compensation = Kötélkiegyenlítés
description-control-mode = Vezérlés módja
description-mains = Hálózat
description-rated-current = Névleges áram
description-lighting = Világítási betáplálás
description-landing-names = Jelölések
description-floor-heights = Szintmagasságok alulról felfelé

components-title = Biztonsági berendezések
components-introduction = A terv az alábbi biztonsági berendezéseket írja elő. A felvonóhoz szükséges további biztonsági berendezéseket és az itt meg nem adott tanúsítványokat az üzembe helyezés előtt dokumentálni kell.
components-component = Berendezés
components-certificate = Típusvizsgálati tanúsítvány
components-valid-until = Lejárat
components-not-stated = nincs megadva
components-expired = lejárt
component-car-safety-gear = A fülke fogókészüléke
component-car-governor = Sebességhatároló
component-car-buffers = Fülkeütközők
component-counterweight-safety-gear = Az ellensúly fogókészüléke
component-counterweight-governor = Az ellensúly sebességhatárolója
component-counterweight-buffers = Ellensúlyütközők
component-rupture-valve = Csőtörésre záródó szelep
component-ropes = Függesztőkötelek

file-title = A műszaki dokumentáció részeinek jegyzéke
file-introduction-new = A 2014/33/EU irányelv VIII. mellékletének 3. pontja a felvonó műszaki dokumentációjának kilenc részét nevezi meg. A táblázat megadja, melyik hol található.
file-introduction-modernisation = A 2014/33/EU irányelv VIII. mellékletének 3. pontja az új felvonók műszaki dokumentációjának kilenc részét nevezi meg. A táblázat ezek szerint rendezi az átalakítás dokumentumait.
file-part = A műszaki dokumentáció része
file-place = Hol található
file_part-description = A felvonó leírása
file_part-drawings = Tervrajzok, gyártási rajzok és kapcsolási rajzok
file_part-explanations = Magyarázatok a rajzokhoz, a kapcsolási rajzokhoz és a felvonó működéséhez
file_part-requirements = A figyelembe vett alapvető egészségvédelmi és biztonsági követelmények jegyzéke
file_part-standards = Az alkalmazott szabványok, ezek hiányában a választott megoldások
file_part-certificates = A biztonsági berendezések EU-típusvizsgálati tanúsítványainak másolata
file_part-calculations = A tervezési számítások eredményei
file_part-test_reports = Vizsgálati jegyzőkönyvek
file_part-instructions = A használati utasítás másolata
file-separately = Külön dokumentumban
file-rest-separately = A többi külön dokumentumban
file-diagrams-separately = A kapcsolási rajzok külön dokumentumban
file-notes-separately = A kapcsolási rajzok magyarázata külön dokumentumban
file-copies-separately = A másolatok külön dokumentumban
file-manual-separately = A teljes használati utasítás külön dokumentumban

annexes-title = Mellékletek
annexes-introduction = Az alábbi dokumentumok a következő oldalakon találhatók. Eredeti fájljaikat ez a PDF csatolmányként tartalmazza.
annexes-mark = M{ $number }
annexes-document = Dokumentum
annexes-file = Eredeti fájl
annexes-sheets = Lapok
annexes-page = Oldal
annexes-sheet = { $page }/{ $pages }. lap
annexes-sheet-reduced = { $page }/{ $pages }. lap, kicsinyítve: { $scale }
