### A model-written translation of its English namesake.

verdict-pass = Megfelel
verdict-fail = Nem felel meg
verdict-deviation = Eltérés
verdict-not_assessed = Nem értékelt
verdict-incomplete = Részben értékelt

subject-new = Új felvonó létesítésének műszaki dokumentációja
subject-modernisation = Felvonó átalakításának műszaki dokumentációja
cover-passes =
    { $deviations ->
        [0] A dokumentációban elvégzett minden ellenőrzés eredménye megfelelő.
        [one] A dokumentációban elvégzett ellenőrzések eredménye egy feltüntetett eltérés kivételével megfelelő.
       *[other] A dokumentációban elvégzett ellenőrzések eredménye { $deviations } feltüntetett eltérés kivételével megfelelő.
    }
cover-is-incomplete =
    { $deviations ->
        [0] Az elvégzett ellenőrzések eredménye megfelelő, de egyes ellenőrzések nem voltak elvégezhetők. Ezeket az összefoglaló sorolja fel.
        [one] Az elvégzett ellenőrzések eredménye megfelelő, de egyes ellenőrzések nem voltak elvégezhetők, és a terv egy eltérést tüntet fel. Ezeket az összefoglaló sorolja fel.
       *[other] Az elvégzett ellenőrzések eredménye megfelelő, de egyes ellenőrzések nem voltak elvégezhetők, és a terv { $deviations } eltérést tüntet fel. Ezeket az összefoglaló sorolja fel.
    }
cover-fails = A terv legalább egy ellenőrzésen nem felel meg, ebben a formában nem kivitelezhető. A részleteket az összefoglaló tartalmazza.
cover-stamp = A hatósági jóváhagyás és a bélyegző helye

stamp-page = { $page }/{ $pages }. oldal
stamp-revision = Változat: { $letter }
stamp-fingerprint = Ellenőrző összeg: { $fingerprint }
stamp-failure = A TERV NEM FELEL MEG – NEM NYÚJTHATÓ BE

contents-title = Tartalomjegyzék
revisions-title = Változatok
revisions-author = Készítette
revisions-description = A módosítás leírása

signatures-title = Aláírások
signatures-introduction = Minden aláírás a feltüntetett minőségben a teljes dokumentációra vonatkozik (tervszám: { $number }, változat: { $revision }).
signatures-licence = Névjegyzéki szám: { $number }
signatures-space = Dátum és aláírás
role-designer = Tervezte
role-data_checker = Az adatokat összeállította és ellenőrizte
role-calculator = A számítást végezte
role-approver = Ellenőrizte és jóváhagyta

label-site = Beépítési hely
label-client = Megbízó
label-standard = A számítás alapja
label-document-number = Tervszám
label-revision = Változat
label-date = Dátum
label-place = Keltezés helye
label-lift = Felvonó
label-lifts = Felvonók
label-kind = Jelleg
label-rated-load = Teherbírás
label-rated-speed = Névleges sebesség
label-travel = Emelési magasság
label-stops = Állomások száma
lift-traction-passenger = Hajtótárcsás személyfelvonó
lift-traction-goods_passenger = Hajtótárcsás személy-teher felvonó
lift-hydraulic-passenger = Hidraulikus személyfelvonó
lift-hydraulic-goods_passenger = Hidraulikus személy-teher felvonó
