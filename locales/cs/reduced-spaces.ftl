## A low headroom or pit, to EN 81-21

heading-headroom_stop = Horní část šachty zajištěná pro práci
heading-pit_stop = Prohlubeň zajištěná pro práci
stop_kind-movable = pohyblivá zarážka
stop_kind-pre_triggered = předem aktivovaný zastavovací systém
note-reduced_spaces = Výtah má zařízení podle EN 81-21. Kde je konec šachty zajištěn, počítají se prostory pro osoby s klecí zastavenou tímto zajištěním. V krajní poloze, které pak klec dosáhne jen bez osob v šachtě, zachovává každá část 100 mm. Skládací prahová deska a zábradlí se v krajní poloze uvažují složené.
assumption-reduced_spaces = Pravidla pro sníženou horní část šachty nebo prohlubeň mají slabší podklady než ostatní: nebyla porovnána s textem EN 81-21 a je nutné je podle něj ověřit.
not_covered-stops = Pevnost zajištění horní části šachty nebo prohlubně, zpomalení klece na nich a jejich síly na rám, vodítka a budovu.

## Conditions

condition-prior_approval = Zmenšené prostory jsou přípustné jen ve stávající budově, kde pro plné není místo, a s předchozím schválením, které stát požaduje (směrnice 2014/33/EU, příloha I, bod 2.2).
condition-safety_system = Otevření kterýchkoli dveří do prohlubně nebo na střechu klece klíčem musí zablokovat normální provoz až do odblokování zvenku šachty. Revizní jízda musí vyžadovat zajištění v činné poloze a skončit před ním. Signál a nápis u každého vstupu musí ukazovat, zda je prostor zajištěn.
condition-movable-top = Pohyblivá zarážka s nárazníkem a kontrolou polohy musí na stoupající klec zapůsobit nejméně { $distance } pod nejvyšší stanicí a zastavit ji z rychlosti { $speed } na dráze do { $stroke }. U trakčního výtahu stojí pod vyvažovacím závažím.
condition-movable-pit = Pohyblivá zarážka s nárazníkem a kontrolou polohy musí klesající klec zachytit nejméně { $distance } nad nejnižší stanicí a zastavit ji se jmenovitým zatížením z rychlosti { $speed } na dráze do { $stroke }. Musí stát mimo únikový prostor.
condition-triggered-top = Typově přezkoušený předem aktivovaný zastavovací systém musí mechanicky vybavit nejméně { $distance } pod nejvyšší stanicí a při každém zatížení zastavit stoupající klec z rychlosti { $speed } na dráze do { $stroke }.
condition-triggered-pit = Typově přezkoušený předem aktivovaný zastavovací systém musí mechanicky vybavit nejméně { $distance } nad nejnižší stanicí a při každém zatížení zastavit klesající klec z rychlosti { $speed } na dráze do { $stroke }.
condition-folding_balustrade = Elektrická bezpečnostní zařízení musí dovolit normální jízdu jen se zábradlím složeným na { $folded } nad podlahou klece a revizní jízdu jen se vztyčeným. Se vztyčeným zábradlím musí klec zastavit s podlahou nejméně { $reach } pod stropem.
condition-retracting_apron = Prahová deska se musí před vyprošťováním osob vysunout na { $extended } a být zasunuta na { $retracted }, kdykoli je podlaha klece méně než { $reach } nade dnem prohlubně. Při její nesprávné poloze musí elektrické bezpečnostní zařízení výtah zastavit.
condition-locked_car_door = Protože je prahová deska zasouvací, musí být každé klecové dveře mimo odjišťovací pásma zajištěny a neúmyslný pohyb nahoru musí skončit nejdále { $distance } od stanice.

## Steps and checks

clearances-least_stop_stroke = Nejkratší dráha zastavení
clearances-stop_stroke = Dráha zastavení
clearances-stop_distance = Zajištění leží v rozsahu zdvihu
clearances-below_landing = Zastavená klec pod nejvyšší stanicí
clearances-above_landing = Zastavená klec nad nejnižší stanicí
clearances-folded_above_roof = Složené zábradlí leží nad střechou
clearances-folded_below_raised = Složené zábradlí je nižší než vztyčené
clearances-balustrade_reach = Výška potřebná při vztyčeném zábradlí
clearances-apron_retracted = Zasunutá prahová deska je kratší než vysunutá
clearances-apron_reach = Hloubka potřebná při vysunuté prahové desce

## Inputs

input-clearances-apron_retracted = Délka zasunuté prahové desky
input-clearances-balustrade_folded = Výška složeného zábradlí
input-headroom_stop-kind = Zajištění horní části šachty
input-headroom_stop-distance = Zapůsobení pod nejvyšší stanicí
input-headroom_stop-stroke = Dráha zastavení nahoře
input-pit_stop-kind = Zajištění prohlubně
input-pit_stop-distance = Zapůsobení nad nejnižší stanicí
input-pit_stop-stroke = Dráha zastavení v prohlubni

## The drawings

drawing-sheet-secured = Konce šachty zajištěné pro práci
drawing-part-movable_stop = Pohyblivá zarážka
drawing-note-secured = Klec je zobrazena tak blízko konců šachty, jak smí dojet se vztyčeným zábradlím a vysunutou prahovou deskou. Ostatní listy ukazují normální provoz se složenými skládacími částmi.
drawing-note-stops = Čerchované čáry ukazují klec na začátku působení zajištění a její střechu v nejvyšší stanici. Tvar a polohu zajištění udává výkres výrobce.

## The standard

standard-EN-81-21 = Bezpečnostní předpisy pro konstrukci a montáž výtahů. Část 21: Nové výtahy pro dopravu osob a osob a nákladů ve stávajících budovách
