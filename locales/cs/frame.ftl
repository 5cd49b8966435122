### A model-written Czech translation of en/frame.ftl.

verdict-pass = Vyhovuje
verdict-fail = Nevyhovuje
verdict-deviation = Odchylka
verdict-not_assessed = Neposouzeno
verdict-incomplete = Neúplné

subject-new = Technická dokumentace nového výtahu
subject-modernisation = Technická dokumentace podstatné změny výtahu
cover-passes =
    { $deviations ->
        [0] Všechna posouzení v této dokumentaci vyhovují.
        [one] Všechna posouzení v této dokumentaci vyhovují, s výjimkou jedné uvedené odchylky.
       *[other] Všechna posouzení v této dokumentaci vyhovují, s výjimkou { $deviations } uvedených odchylek.
    }
cover-is-incomplete =
    { $deviations ->
        [0] Provedená posouzení vyhovují, některá však nebylo možné provést. Uvádí je souhrn výsledků.
        [one] Provedená posouzení vyhovují, některá však nebylo možné provést a návrh má jednu odchylku. Uvádí je souhrn výsledků.
        [few] Provedená posouzení vyhovují, některá však nebylo možné provést a návrh má { $deviations } odchylky. Uvádí je souhrn výsledků.
       *[other] Provedená posouzení vyhovují, některá však nebylo možné provést a návrh má { $deviations } odchylek. Uvádí je souhrn výsledků.
    }
cover-fails = Návrh nejméně v jednom posouzení nevyhovuje a v této podobě se nesmí realizovat. Podrobnosti uvádí souhrn výsledků.
cover-stamp = Místo pro schválení a razítko příslušného orgánu

stamp-page = Strana { $page } z { $pages }
stamp-revision = Revize { $letter }
stamp-fingerprint = Kontrolní součet { $fingerprint }
stamp-failure = NÁVRH NEVYHOVUJE – NEPŘEDKLÁDAT

contents-title = Obsah
revisions-title = Přehled revizí
revisions-author = Autor
revisions-description = Popis změny

signatures-title = Podpisy
signatures-introduction = Každý podpis se v rozsahu uvedené funkce vztahuje na celý dokument { $number }, revize { $revision }.
signatures-licence = Číslo autorizace { $number }
signatures-space = Datum a podpis
role-designer = Vypracoval
role-data_checker = Údaje sestavil a ověřil
role-calculator = Výpočet provedl
role-approver = Kontroloval a schválil

label-site = Místo instalace
label-client = Objednatel
label-standard = Výpočet podle
label-document-number = Číslo dokumentu
label-revision = Revize
label-date = Datum
label-place = Místo vydání
label-lift = Výtah
label-lifts = Výtahy
label-kind = Druh
label-rated-load = Nosnost
label-rated-speed = Jmenovitá rychlost
label-travel = Zdvih
label-stops = Počet stanic
lift-traction-passenger = Trakční osobní výtah
lift-traction-goods_passenger = Trakční výtah pro dopravu osob a nákladů
lift-hydraulic-passenger = Hydraulický osobní výtah
lift-hydraulic-goods_passenger = Hydraulický výtah pro dopravu osob a nákladů
