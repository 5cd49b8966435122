## The record of the tests before service

record-title = Protokol o zkouškách před uvedením do provozu
record-introduction = Podklad zkoušek: { $clause }; zatížení, rychlosti a meze platí pro tento výtah. Protokol je dokladem až po vyplnění a podpisu a nenahrazuje zkoušky předepsané právními předpisy. Položky, které se neuplatní, se škrtnou a zdůvodní v poznámkách.
record-date = Datum zkoušek
record-tests = Zkouška, meze a naměřené hodnoty
record-conditions = Podmínka návrhu k ověření na výtahu
record-yes = Splněno
record-no = Nesplněno
record-unworked = chybí údaje
record-remarks = Poznámky a měřidla
record-fit = Všechny zkoušky a podmínky jsou splněny
record-unfit = Zůstávají závady; viz poznámky
record-tester = Zkoušky provedl: jméno, datum, podpis
record-inspector = Inspektor: jméno, datum, podpis
record-owner = Provozovatel: jméno, datum, podpis

## The tests

test-brake = Brzda
test-brake_one_set = Brzda s jednou sadou vyřazenou
test-traction = Trakce
test-stalled = Závaží na náraznících
test-balance = Vyvážení
test-speed = Rychlost
test-governor = Omezovač rychlosti
test-counterweight_governor = Omezovač rychlosti vyvažovacího závaží
test-safety_gear = Zachycovače klece
test-counterweight_safety_gear = Zachycovače vyvažovacího závaží
test-buffers = Nárazníky klece
test-counterweight_buffers = Nárazníky vyvažovacího závaží
test-overspeed_up = Nadměrná rychlost klece směrem nahoru
test-unintended_movement = Neúmyslný pohyb klece
test-pressure = Tlaková zkouška
test-relief_valve = Tlakový ventil
test-creep = Klesání
test-valve = Prasknutí potrubí
test-anti_creep = Ochrana proti klesání
test-overload = Kontrola zatížení
test-run_time = Omezovač doby chodu
test-final_limits = Koncové vypínače
test-stopping = Přesnost zastavení
test-door_locks = Dveřní uzávěrky
test-headroom_stop = Zajištění horní části šachty
test-pit_stop = Zajištění prohlubně
test-clearances = Skutečné volné vzdálenosti
test-electrical = Elektrická instalace

## How each is made

procedure-brake = Při jízdě dolů se zatížením { $load } rychlostí { $speed } přerušit napájení. Brzda sama klec zastaví.
procedure-one_set = Postupně vyřadit každou sadu. Zbytek brzdy zpomalí klec jedoucí dolů se zatížením { $load } rychlostí { $speed }.
procedure-one_set_both_ways = Postupně vyřadit každou sadu. Zbytek brzdy zpomalí z rychlosti { $speed } klec jedoucí dolů se zatížením { $load } i prázdnou nahoru.
procedure-traction = Nouzová zastavení z rychlosti { $speed }: prázdná klec nahoru v horní části šachty a se zatížením { $load } dolů v dolní. Klec se pokaždé zastaví.
procedure-stalled = Pohánět prázdnou klec nahoru. Lana prokluzují a klec se nezvedá.
procedure-stall_device = Pohánět prázdnou klec nahoru. Lana prokluzují, nebo bezpečnostní zařízení zastaví stroj dříve, než se klec nebezpečně zvedne.
procedure-balance = V polovině zdvihu, podle proudu motoru nebo vážením. Návrh vyvažuje { $load }.
procedure-speed = Jízda dolů se zatížením { $load }, v polovině zdvihu.
procedure-hydraulic_speed = Nahoru prázdná a dolů se zatížením { $load }, při provozní teplotě oleje.
procedure-governor = Je nastaven na { $speed }. Vybaví a jeho spínač výtah zastaví.
procedure-gear = Vybavit při jízdě dolů s rovnoměrným zatížením { $load } rychlostí { $speed }. Klec udrží a nic se nepoškodí.
procedure-progressive = Vybavit při jízdě dolů s rovnoměrným zatížením { $load } rychlostí { $speed } nebo nižší. Klec udrží a nic se nepoškodí.
procedure-weight_gear = Vybavit při prázdné kleci a rychlosti { $speed }. Závaží udrží a nic se nepoškodí.
procedure-weight_progressive = Vybavit při prázdné kleci a rychlosti { $speed } nebo nižší. Závaží udrží a nic se nepoškodí.
procedure-car_resting = Posadit na ně klec se zatížením { $load }. Stlačení odpovídá jejich údajům a nic se nepoškodí.
procedure-car_striking = Najet klecí se zatížením { $load } rychlostí { $speed }. Nic se nepoškodí a nárazníky se vrátí.
procedure-weight_resting = Posadit na ně závaží při prázdné kleci. Stlačení odpovídá jejich údajům a nic se nepoškodí.
procedure-weight_striking = Najet závažím rychlostí { $speed } při prázdné kleci. Nic se nepoškodí a nárazníky se vrátí.
procedure-overspeed_up = Vybavit zařízení při jízdě prázdné klece nahoru rychlostí nejméně { $speed }. Samo klec zabrzdí.
procedure-unintended = Prázdná klec nahoru v horní části šachty a se zatížením { $load } dolů v dolní, podle návodu výrobce zařízení.
procedure-pressure = Udržovat tlak { $pressure } mezi zpětným ventilem a válcem po dobu 5 minut, bez úniku a poklesu tlaku.
procedure-relief_valve = Spustit čerpadlo proti zavřenému uzavíracímu ventilu. Nastavení podle návrhu: { $pressure }.
procedure-creep = Ponechat klec se zatížením { $load } 10 minut v nejvyšší stanici.
procedure-rupture_valve = Vyvolat nadměrnou rychlost dolů se zatížením { $load }. Bezpečnostní ventil se uzavře a klec udrží.
procedure-restrictor = Spouštět klec se zatížením { $load }, brzděnou jen škrticím ventilem.
procedure-anti_creep = V každé stanici nechat klec se zatížením { $load } klesat. Zařízení ji udrží nebo vrátí.
procedure-overload = Zvyšovat zatížení, dokud je výtah nesignalizuje a nezablokuje rozjezd.
procedure-run_time = Simulovat klec, která se nepohybuje. Stroj se zastaví až do ručního odblokování.
procedure-final_limits = Každý zapůsobí před dotykem nárazníku.
procedure-final_limit_of_ram = Vypínač zapůsobí dříve, než píst dosáhne dorazu.
procedure-stopping = V každé stanici, z obou směrů, s prázdnou klecí a se zatížením { $load }.
procedure-door_locks = Každé šachetní dveře se zajistí a výtah se s otevřenými nebo nezajištěnými dveřmi nerozjede.
procedure-headroom_stop = Bez osob v šachtě najet prázdnou klecí nahoru rychlostí { $speed }. Klec se zastaví a nic se nepoškodí.
procedure-pit_stop = Bez osob v šachtě najet dolů se zatížením { $load } rychlostí { $speed }. Klec se zastaví a nic se nepoškodí.
procedure-clearances = Změřit při stojící kleci a přepočítat na její krajní polohu jako ve výpočtu.
procedure-clearances_at_stops = Změřit při stojící kleci a přepočítat na konec dráhy zastavení zajištěním. Kde zajištění není, a u prahové desky, platí krajní poloha klece.
procedure-electrical = Vyzkoušet každé elektrické bezpečnostní zařízení. Změřit izolační odpor a spojitost ochranného vodiče; přiložit protokol.

## Their figures in the calculations

section-tests = Hodnoty pro zkoušky
group-tests = Hodnoty naměřené na místě
tests-test_load = Zkušební zatížení
tests-least_balance = Nejmenší rovnovážné zatížení
tests-greatest_balance = Největší rovnovážné zatížení
tests-least_speed = Nejnižší rychlost
tests-greatest_speed = Nejvyšší rychlost
tests-greatest_speed_down = Nejvyšší rychlost dolů
tests-test_pressure = Zkušební tlak
tests-greatest_valve_speed = Nejvyšší rychlost při prasknutí potrubí
tests-greatest_overload = Zatížení, které musí být zjištěno
tests-longest_run_time = Nejdelší doba omezovače doby chodu

## What is measured

input-tests-balance_load = Rovnovážné zatížení
input-tests-speed_up = Rychlost nahoru
input-tests-speed_down = Rychlost dolů
input-tests-tripping_speed = Vybavovací rychlost, klec
input-tests-counterweight_tripping_speed = Vybavovací rychlost, závaží
input-tests-valve_speed = Rychlost při prasknutí potrubí
input-tests-pressure = Udržený tlak
input-tests-relief_pressure = Otevírací tlak tlakového ventilu
input-tests-creep = Pokles za 10 minut
input-tests-unintended_up = Dráha neúmyslného pohybu nahoru
input-tests-unintended_down = Dráha neúmyslného pohybu dolů
input-tests-overload = Zatížení zjištěné jako přetížení
input-tests-full_run = Doba jízdy celým zdvihem
input-tests-run_time = Doba do zastavení stroje
input-tests-final_limit_top = Koncový vypínač nad nejvyšší stanicí
input-tests-final_limit_bottom = Koncový vypínač pod nejnižší stanicí
input-tests-stopping_error = Největší rozdíl úrovní prahů
input-tests-over_roof = Volná výška nad střechou klece
input-tests-over_equipment = Volná výška nad zařízením
input-tests-under_car = Volná výška pod klecí
input-tests-over_pit_refuge = Výška únikového prostoru v prohlubni
input-tests-under_apron = Volná výška pod prahovou deskou
