### What the annexes of Hungary’s decree 146/2014 ask for.

## The five points of the declaration, in the first person. A firm’s own messages cannot reword them.

statement-lead = Podle přílohy 1 předpisu { $law } a s výhradou podmínek a omezení této dokumentace prohlašuji:
statement-lawful = Návrh odpovídá právním předpisům a zajišťuje ochranu života, majetku, zdraví, životního prostředí a kulturního dědictví.
statement-no_departure = Odchylka od technických předpisů pro výtahy nebyla nutná.
statement-departures = Návrh se odchyluje od technických předpisů pro výtahy v rozsahu níže uvedených odchylek.
statement-equivalent = Kde se návrh odchyluje od normy, je zvolené řešení přinejmenším rovnocenné.
statement-plans_agree = Dokumentace pro povolení a prováděcí dokumentace jsou v souladu.
statement-heritage_permit = Povolení orgánu památkové péče je k dispozici.
statement-no_heritage_permit_needed = Povolení orgánu památkové péče není třeba.
statement-withheld = { $subject }: neprohlašuje se.
statement-subject-a = Soulad s právními předpisy
statement-subject-b = Odchylky od předpisů pro výtahy
statement-subject-c = Rovnocennost s normami
statement-subject-d = Soulad dokumentace pro povolení a prováděcí
statement-subject-e = Povolení orgánu památkové péče

## The currents and the heat

description-starting-current = Záběrový proud
description-heat = Teplo k odvedení
decree-worked-heat = Z výpočtu agregátu, pro plné zatížení a jmenovitý počet sepnutí za hodinu.

## The index

decree-title = Obsah požadovaný maďarským nařízením
decree-introduction = Přílohy 1 a 2 předpisu { $law } uvádějí obsah prováděcí dokumentace a dokumentace pro povolení. Tato kapitola obsahuje elektrické údaje a ukazuje, kde se která položka nachází.
decree-permit = Příloha 2: dokumentace pro povolení
decree-execution = Příloha 1: prováděcí dokumentace
decree-item = Položka
decree-not-applicable = Netýká se
decree-separately = dodává se samostatně
decree-in-part = vypočteno jen zčásti; zbytek se dodává samostatně
decree-schematic = zde jen schematicky; kótovaný výkres se dodává samostatně
decree-small-scale = zde v menším měřítku; výkres v požadovaném měřítku se dodává samostatně
decree-no-fire-rating = požární odolnost dveří není uvedena
decree-no-contact = Oprávnění nebo kontakt projektanta nejsou uvedeny
decree-undeclared = Neprohlášeno: { $points }
decree_item-plan = Půdorys v měřítku alespoň 1:25 s rozměry šachty, klece a dveří a s požární odolností
decree_item-section = Řez v měřítku alespoň 1:50
decree_item-machine_room = Strojovny v měřítku 1:50
decree_item-forces = Působiště, směr a velikost sil na stavbu, s dynamickými součiniteli
decree_item-traffic = Dopravní výpočet
decree_item-description = Technický popis
decree_item-signature_sheet = Podpisový list s oprávněním a kontaktem projektanta
decree_item-ropes = Pevnost lan
decree_item-grooves = Výpočet drážek
decree_item-shafts = Pevnost hřídelí a jejich uložení
decree_item-sling = Pevnost rámu klece
decree_item-rails = Pevnost vodítek
decree_item-hydraulics = Pevnost válců, potrubí a hadic
decree_item-steelwork = Pevnost nosné ocelové konstrukce
decree_item-circuit_diagram = Elektrické schéma
decree_item-electrical_data = Počet sepnutí, proudy a teplo
decree_item-declaration = Prohlášení projektanta v pěti bodech
