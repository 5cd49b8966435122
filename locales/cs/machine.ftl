### Machine, brake, unintended movement, a machine below, and belts and coated ropes.

## Sections, headings and cases

section-machine = Výtahový stroj
section-motor = Motor
section-brake = Brzda
section-unintended_movement = Neúmyslný pohyb klece
section-overspeed_up = Nadměrná rychlost klece směrem nahoru
heading-moving_masses = Hmotnosti redukované na pohyb klece
heading-shaft_load = Zatížení hřídele trakčního kotouče
case-brake-overload = Všechny brzdové okruhy: jízda dolů se 125 % nosnosti
case-brake-loaded = Porucha jednoho okruhu: jízda dolů se jmenovitým zatížením
case-brake-empty = Porucha jednoho okruhu: jízda prázdné klece nahoru
case-unintended-up = Prázdná klec nahoru
case-unintended-down = Zatížená klec dolů

## Steps and checks

masses-rising_ropes = Hmotnost lan od kotouče k horním kladkám
traction-greatest_friction = Největší součinitel tření vůči nejmenším
ropes-sheave_diameter = Průměr kotouče podle certifikátu
ropes-pulley_diameter = Průměr kladek podle certifikátu
ropes-speed = Rychlost podle certifikátu
machine-surplus_bottom = Převaha strany prázdné klece, dole
machine-surplus_top = Převaha strany prázdné klece, nahoře
machine-fast_masses = Hmoty pohybující se rychlostí lan
machine-moving_masses = Pohyblivé hmoty bez zatížení a motoru
machine-rotor = Redukovaná hmotnost motoru
machine-shaft_load = Zatížení hřídele vyjádřené hmotností
machine-least_rope_length = Délka lana daná výškami
machine-rope_length = Uvedená délka lana
machine-car_head_wrap = Opásání horních kladek, strana klece
machine-counterweight_head_wrap = Opásání horních kladek, strana závaží
motor-loaded_imbalance = Nevyvážená síla, jmenovité zatížení
motor-empty_imbalance = Nevyvážená síla, prázdná klec
motor-imbalance = Síla, kterou motor překonává
motor-efficiency = Účinnost stroje a šachty
motor-power = Výkon při jmenovité rychlosti
motor-torque = Moment při jmenovité rychlosti
motor-started_mass = Rozbíhaná hmotnost včetně ztrát
machine-pulley_room_height = Světlá výška prostoru pro kladky
motor-starting_torque = Rozběhový moment
motor-speed = Otáčky motoru
motor-hand_force = Síla na ručním kole
brake-sets = Počet brzdových okruhů
brake-all_sets = Moment všech okruhů
brake-remaining_sets = Moment při poruše jednoho okruhu
brake-imbalance = Nevyvážená síla v nepříznivější poloze
brake-holding_torque = Moment k udržení klece
brake-torque = Moment k zastavení klece
brake-overload-torque = Zastavení přetížené klece
brake-loaded-torque = Zpomalení zatížené klece bez jednoho okruhu
brake-empty-torque = Zpomalení prázdné klece bez jednoho okruhu
unintended_movement-means = Brzda působí na trakční kotouč nebo jeho hřídel
unintended_movement-detection = Zjištění v odjišťovacím pásmu
unintended_movement-response = Doba sepnutí brzdy
unintended_movement-brake_force = Síla brzdy redukovaná na klec
unintended_movement-imbalance = Nevyvážená síla
unintended_movement-mass = Brzděná hmotnost
unintended_movement-natural_acceleration = Zrychlení od nevyváženosti
unintended_movement-acceleration = Zrychlení při poruše pohonu
unintended_movement-detected_speed = Rychlost při zjištění
unintended_movement-switched_speed = Rychlost při vypnutí
unintended_movement-delay_distance = Dráha během zpoždění
unintended_movement-peak_speed = Nejvyšší rychlost
unintended_movement-response_distance = Dráha během spínání brzdy
unintended_movement-brake_deceleration = Zpomalení vyvozené brzdou
unintended_movement-traction_limit = Mezní poměr sil při brzdění
unintended_movement-taut_force = Síla v lanech, klesající strana
unintended_movement-slack_force = Síla v lanech, stoupající strana
unintended_movement-taut_mass = Redukovaná hmotnost klesající strany
unintended_movement-slack_mass = Redukovaná hmotnost stoupající strany
unintended_movement-grip_deceleration = Zpomalení na mezi prokluzu lan
unintended_movement-deceleration = Zpomalení
unintended_movement-braking_distance = Brzdná dráha
unintended_movement-limit = Dovolená dráha
unintended_movement-distance = Dráha od stanice
overspeed_up-means = Zařízení působí na klec, závaží, lana nebo trakční kotouč
overspeed_up-all_sets = Moment všech brzdových okruhů
overspeed_up-torque = Moment k udržení prázdné klece
overspeed_up-speed = Otáčky kotouče při vybavení omezovače
building-machine_uplift = Tah vzhůru na kotvy stroje
building-machine_shear = Vodorovně na kotvy stroje, nejvýše
building-car_head_pull = Tah lan v hlavě šachty, strana klece
building-counterweight_head_pull = Tah lan v hlavě šachty, strana závaží
building-car_head_pulley = Na horní kladce, strana klece
building-counterweight_head_pulley = Na horní kladce, strana závaží

## Notes and reasons

note-unintended_phases = Dráha je stanovena vlastním výpočtem, nikoli vzorcem z normy. Vadný pohon zrychluje klec až do zjištění pohybu a uplynutí zpoždění, nevyváženost pak během spínání brzdy; poté klec zpomaluje tak, jak dovolí brzda i trakce. Rozhoduje zkouška na místě.
note-certified_ropes = Pravidla normy pro drážky, průměry a životnost platí jen pro holá ocelová lana. Nahrazují je hodnoty z certifikátu.
note-brake_weak_loaded = Při poruše jednoho okruhu dává brzda { $torque }, méně než { $needed } potřebných k zastavení zatížené klece se zpomalením { $deceleration }. Zkouška na místě musí prokázat, že klec zpomaluje.
note-brake_weak_empty = Při poruše jednoho okruhu dává brzda { $torque }, méně než { $needed } potřebných k zastavení prázdné klece se zpomalením { $deceleration }. Zkouška na místě musí prokázat, že klec zpomaluje.
note-motor_speed = Motor má otáčky { $needed } při jmenovitých { $rated }. Vyšší otáčky musí povolit výrobce.
note-motor_power = I beze ztrát potřebuje výtah { $needed }, více než jmenovitý výkon motoru { $rated }.
note-bare_steel = Nosné prostředky jsou počítány jako holá ocelová lana, ačkoli název typu naznačuje něco jiného. Výsledky platí jen pro taková lana.
note-idle_life_table = Tabulka životnosti platí jen pro holá ocelová lana a není použita.
note-machine_high = Horní kladky leží jen { $rise } nad kotoučem, stroj tedy stojí vedle šachty, výrazně nad nejnižší stanicí. Výpočet trakce platí jen pro toto umístění.
note-machine_deep = Horní kladky leží { $rise } nad kotoučem, stroj tedy stojí hluboko pod prohlubní. Případ dosednutí a zatížení stroje platí jen pro toto umístění.
note-reduced_stroke = Hodnota 0,8 m/s² pro nárazníky se zkráceným zdvihem pochází z EN 81-1 a je ponechána na straně bezpečnosti. Není citována z EN 81-50.
note-machine_uplift = Celé zatížení hřídele se uvažuje směrem vzhůru. Kotvy musí přenést hodnotu s dvojnásobnými silami v lanech. Bez lan nese podlaha vlastní tíhu stroje.
note-head_pulleys = Má-li jedna strana více horních kladek, jde o největší zatížení jedné z nich. Vlastní tíha kladek a jejich nosníků se přičítá.
assumption-weightless_machine = Hmotnost stroje není zadána a od tahu vzhůru se neodečítá.
fault-brake_too_weak = Brzda nepřekoná nevyváženost, takže klec nezastaví.
fault-no_grip = Lana prokluzují i bez zpomalení, takže klec nezastaví.
ruling-slack_when_stalled = Lana stoupající od stroje převáží lana zablokované strany, takže se na kotouči uvolní a ten nemůže zvednout druhou stranu.
ruling-stall_device = Místo prokluzu lan zastaví stroj elektrické bezpečnostní zařízení.

## Conditions

condition-stall_device = Elektrické bezpečnostní zařízení musí zastavit stroj dříve, než při zablokovaném závaží nebo kleci zvedne prázdnou klec nebo závaží do nebezpečné polohy.
condition-hand_force = Ruční pohyb klece vyžaduje sílu { $force }, větší než 400 N. Výtah musí mít elektrickou nouzovou jízdu.
condition-no_handwheel = Ruční kolo není uvedeno, proto musí mít výtah elektrickou nouzovou jízdu.
condition-monitored_for_movement = Neúmyslný pohyb klece zastavuje brzda. Musí k tomu mít přezkoušení typu a samočinnou kontrolu, která při poruše zabrání dalšímu rozjezdu.
condition-monitored_for_overspeed = Proti nadměrné rychlosti klece směrem nahoru chrání brzda. Musí k tomu mít přezkoušení typu a samočinnou kontrolu.
condition-overspeed_means = Zařízení proti nadměrné rychlosti klece směrem nahoru musí mít přezkoušení typu pro hmotnosti a rychlost tohoto výtahu.
condition-worked_distance = Dráhy neúmyslného pohybu, { $up } nahoru a { $down } dolů, jsou stanoveny vlastním výpočtem. Rozhoduje zkouška na místě.
condition-makers_distance = Dráhu neúmyslného pohybu, { $distance }, udává pro tento výtah výrobce. Rozhoduje zkouška na místě.
condition-certified_trips = Jízdy se musí počítat a nosné prostředky se podle certifikátu musí vyměnit nejpozději při stavu počítadla { $trips }.
condition-certified_speed = Nosné prostředky se pohybují rychlostí { $running }. Hodnota { $certified } z certifikátu se proto musí vztahovat k rychlosti klece, nikoli k jejich vlastní.

## Input data

group-brake = Brzda
group-runaway = Neúmyslný pohyb a nadměrná rychlost nahoru
input-machine-position = Umístění stroje
input-machine-rise = Výška horních kladek nad kotoučem
input-pulley_room-height = Prostor pro kladky, světlá výška
input-machine-gear_ratio = Převodový poměr
input-machine-inertia = Moment setrvačnosti motoru
input-machine-speed = Jmenovité otáčky motoru
input-machine-max_torque = Největší moment motoru
input-machine-max_shaft_load = Dovolené zatížení hřídele
input-machine-handwheel_diameter = Průměr ručního kola
input-sheave-inertia = Moment setrvačnosti kotouče
input-drive-well_efficiency = Účinnost šachty
input-drive-acceleration = Zrychlení při rozjezdu
input-drive-stall_device = Bezpečnostní zařízení při zablokování
input-pulleys-wrap = Úhel opásání
input-brake-type = Typ
input-brake-sets = Počet okruhů
input-brake-torque = Moment jednoho okruhu
input-brake-acts_on = Působí na
input-brake-t10 = Doba do 10 % momentu
input-brake-t90 = Doba do 90 % momentu
input-brake-max_speed = Nejvyšší otáčky podle certifikátu
input-unintended_movement-type = Typ, proti neúmyslnému pohybu
input-unintended_movement-stopped_by = Neúmyslný pohyb zastavuje
input-unintended_movement-detection_distance = Dráha do zjištění
input-unintended_movement-delay = Zpoždění snímače a řízení
input-unintended_movement-stopping_distance = Dráha zastavení podle výrobce
input-overspeed_up-type = Typ, proti nadměrné rychlosti
input-overspeed_up-stopped_by = Nadměrnou rychlost zastavuje
input-ropes-kind = Nosný prostředek
input-friction-loading = Součinitel tření podle certifikátu, nakládání
input-friction-braking = Součinitel tření podle certifikátu, brzdění
input-friction-stalled = Součinitel tření podle certifikátu, zablokování
input-certified-safety_factor = Nejmenší součinitel bezpečnosti podle certifikátu
input-certified-sheave_diameter = Nejmenší kotouč podle certifikátu
input-certified-pulley_diameter = Nejmenší kladka podle certifikátu
input-certified-max_speed = Nejvyšší rychlost podle certifikátu
input-certified-trips = Počet jízd podle certifikátu
machine_position-below = dole nebo vedle šachty
braked_shaft-motor = hřídel motoru
braked_shaft-sheave = trakční kotouč
stopping_means-brake = brzda stroje
stopping_means-other = samostatné zařízení
rope_kind-coated = opláštěná lana
rope_kind-belt = nosné pásy

## Description and safety components

description-gear = Převodovka
description-gearless = bezpřevodový stroj
description-brake-torque = Brzdný moment
description-braked-shaft = Brzda působí na
description-trip-counter = Počítadlo jízd
description-trip-limit = výměna nejpozději při stavu { $trips }
component-brake = Brzda stroje
component-unintended-movement = Ochrana proti neúmyslnému pohybu klece
component-overspeed-up = Ochrana proti nadměrné rychlosti klece směrem nahoru
component-coated-ropes = Opláštěná nosná lana
component-belts = Nosné pásy
building-anchorage = Lana táhnou stroj vzhůru. Základ a kotvy musí přenést tah uvedený v této dokumentaci.
building-head-pulleys = Horní kladky musí být bezpečně přístupné pro údržbu a lana, která k nim vedou, musí být zakryta všude, kde na ně lze dosáhnout.
maintenance-certified-ropes = Pásy nebo opláštěná lana: plášť, rovnoměrné napnutí, závěsy a kritéria výrobce pro vyřazení a sledování; oběžné plochy a ložiska kladek.
maintenance-anchorage = Kotvy stroje a upevnění horních kladek.

## Figures

figure-caption-stopping = Rychlost neúmyslného pohybu v závislosti na dráze; křivka nesmí končit ve vybarvené oblasti
figure-stopping_distance = Dráha od stanice, m
figure-stopping_speed = Rychlost, m/s
figure-stopping_phases = 1 zjištění, 2 zpoždění, 3 spínání brzdy, 4 brzdění
drawing-sheet-pulley_room = Prostor pro kladky a vedení lan
drawing-sheet-head_pulleys = Horní kladky a vedení lan
drawing-span-rise = Mezi osami
drawing-note-below = Vedení lan ke stroji kanálem za šachtou a poloha horních kladek jsou pouze typické.
drawing-note-head_pulleys = Toto vedení vyžaduje jiný počet horních kladek, než uvádí projekt. Výpočty počítají jen s uvedenými.
figure-head_pulley-deflector_car_side = Horní kladka na straně klece
figure-head_pulley-deflector_counterweight_side = Horní kladka na straně vyvažovacího závaží
