### What the annexes of Hungary’s decree 146/2014 ask for.

## The five points of the declaration, in the first person. A firm’s own messages cannot reword them.

statement-lead = A { $law } 1. melléklete szerint, a dokumentációban megadott feltételekkel és korlátokkal nyilatkozom:
statement-lawful = A terv megfelel a jogszabályoknak, és gondoskodik az élet, a vagyon, az egészség, a környezet és a kulturális örökség védelméről.
statement-no_departure = A felvonók műszaki előírásaitól nem kellett eltérni.
statement-departures = A terv az alább felsorolt pontokon eltér a felvonók műszaki előírásaitól.
statement-equivalent = Ahol a terv szabványtól eltér, ott a választott megoldás azzal legalább egyenértékű.
statement-plans_agree = Az engedélyezési terv és a kivitelezési terv összhangban van.
statement-heritage_permit = Az örökségvédelmi engedély rendelkezésre áll.
statement-no_heritage_permit_needed = Örökségvédelmi engedély nem szükséges.
statement-withheld = { $subject }: erről nem nyilatkozom.
statement-subject-a = Jogszabályi megfelelés
statement-subject-b = Eltérés a felvonók előírásaitól
statement-subject-c = Egyenértékűség a szabványokkal
statement-subject-d = Az engedélyezési és a kivitelezési terv összhangja
statement-subject-e = Örökségvédelmi engedély

## The currents and the heat

description-starting-current = Indítási áram
description-heat = Elvezetendő hő
decree-worked-heat = A tápegység számításából, teljes terhelésre és a névleges óránkénti indításszámra.

## The index

decree-title = A kormányrendelet szerinti tartalom
decree-introduction = A { $law } 1. és 2. melléklete sorolja fel a kivitelezési és az engedélyezési terv tartalmát. Ez a fejezet megadja a villamos adatokat, és megmutatja, melyik tétel hol található.
decree-permit = 2. melléklet: engedélyezési terv
decree-execution = 1. melléklet: kivitelezési terv
decree-item = Tétel
decree-not-applicable = Nem vonatkozik
decree-separately = külön dokumentumban
decree-in-part = csak részben számítva; a többi külön dokumentumban
decree-schematic = itt csak vázlatosan; a méretezett rajz külön dokumentumban
decree-small-scale = itt kisebb léptékben; az előírt léptékű rajz külön dokumentumban
decree-no-fire-rating = az ajtók tűzállósága nincs megadva
decree-no-contact = A tervező jogosultsága vagy elérhetősége nincs megadva
decree-undeclared = Nincs nyilatkozat: { $points }
decree_item-plan = Alaprajz legalább 1:25 léptékben az akna, a fülke és az ajtók méreteivel és a tűzállósággal
decree_item-section = Metszet legalább 1:50 léptékben
decree_item-machine_room = A géphelyiségek rajza 1:50 léptékben
decree_item-forces = Az épületre ható erők helye, iránya és nagysága, a dinamikus tényezőkkel
decree_item-traffic = Forgalomszámítás
decree_item-description = Műszaki leírás
decree_item-signature_sheet = Aláírólap a tervező jogosultságával és elérhetőségével
decree_item-ropes = A kötelek szilárdsági számítása
decree_item-grooves = A hornyok számítása
decree_item-shafts = A tengelyek és alátámasztásuk szilárdsági számítása
decree_item-sling = A fülkeváz szilárdsági számítása
decree_item-rails = A vezetősínek szilárdsági számítása
decree_item-hydraulics = A hengerek, csövek és tömlők szilárdsági számítása
decree_item-steelwork = A tartó acélszerkezetek szilárdsági számítása
decree_item-circuit_diagram = Villamos kapcsolási rajz
decree_item-electrical_data = Indításszám, áramok és elvezetendő hő
decree_item-declaration = A tervező ötpontos nyilatkozata
