## The lists beside the verdict. A firm's own messages cannot reword them.

caveats-conditions = Podmínky
caveats-conditions-lead = Návrh vyhovuje jen při splnění každé z těchto podmínek. Výpočty jejich splnění neprokazují.
caveats-not_covered = Mimo rozsah dokumentace
caveats-not_covered-lead = Následující body tato dokumentace neposuzuje. Každý je nutné prokázat samostatně.
caveats-findings = Výhrady
caveats-cover = Co dokumentace neposuzuje, je uvedeno v souhrnu.
caveats-cover-conditions = Návrh platí za stanovených podmínek. Jsou uvedeny v souhrnu spolu s tím, co dokumentace neposuzuje.
caveats-unchecked = { $topic }, pro chybějící údaje: { $checks }.

## Conditions

condition-overload_device = Na plochu klece { $area } se vejde { $possible }. Zařízení proti přetížení musí zabránit rozjezdu při zatížení větším než jmenovitých { $rated }.
condition-pit_floor = Prostor pod prohlubní je přístupný osobám, proto musí být dno prohlubně kromě zde uvedených zatížení navrženo nejméně na 5000 N/m².
condition-pier = Pod nárazníky vyvažovacího závaží musí být masivní pilíř sahající až na únosnou půdu.
condition-counterweight_tripping = Zařízení vybavující zachycovače vyvažovacího závaží musí vyvinout sílu nejméně 300 N a nejméně dvojnásobek vybavovací síly zachycovačů.
condition-monitored_slowdown = { $buffers }: zdvih je zkrácený, proto musí být zpomalování na konci dráhy kontrolováno a musí před dosednutím snížit rychlost na { $speed }.
condition-anti_rebound = Při rychlosti { $speed } musí mít napínací zařízení vyvažovacích lan zařízení proti odskoku, které při svém působení zastaví stroj.
condition-guided_compensation = Při rychlosti { $speed } musí být nenapínané vyvažovací prostředky v blízkosti smyčky vedeny.
condition-rope_ends = Každé upevnění konce nosného prostředku musí unést { $force }, tedy 80 % minimální síly při přetržení.
condition-rope_ends_unknown = Každé upevnění konce nosného prostředku musí unést 80 % minimální síly při přetržení.
condition-stretch_switch = Při zavěšení na dvou lanech musí bezpečnostní spínač zastavit výtah, prodlouží-li se jedno lano více než druhé.
condition-trip_counter = Jízdy musí počítat počítadlo a lana se musí vyměnit nejpozději při jeho stavu { $trips }.
condition-starts = Výrobce stroje výtahu { $lift } musí potvrdit, že stroj snese špičkový počet sepnutí za hodinu { $starts }; dimenzován je na { $rated }.
condition-expired_certificate = Platnost certifikátu { $number } skončila { $date }. Je nutné předložit platný certifikát nebo doklad, že díl byl uveden na trh před tímto dnem.
condition-withdrawn_standard = Norma { $standard } zakládala předpoklad shody jen do { $date }. Návrh nového výtahu podle ní musí přezkoumat oznámený subjekt.
condition-slow_lift = Při rychlosti { $speed } se směrnice o výtazích nepoužije. Shodu je nutné posoudit podle předpisů pro strojní zařízení.

## What is not covered

not_covered-elsewhere = { $topic } Viz: { $reference }
not_covered-brake = Brzda stroje.
not_covered-motor = Motor a zatížení hřídele stroje.
not_covered-power_unit = Motor a čerpadlo agregátu.
not_covered-unintended_movement = Ochrana proti neúmyslnému pohybu klece.
not_covered-unintended_movement_and_overspeed = Ochrana proti neúmyslnému pohybu klece a proti nadměrné rychlosti směrem nahoru.
not_covered-sling = Pevnost rámu klece.
not_covered-sling_and_frame = Pevnost rámu klece a rámu vyvažovacího závaží.
not_covered-supports = Pevnost podpor stroje.
not_covered-cylinder_base = Dno válce.
not_covered-machine_on_rails = Zatížení vodítek strojem při působení zachycovačů.
not_covered-doors = Pevnost a zajištění dveří.
not_covered-electrical = Řízení, bezpečnostní obvody a ostatní elektrické zařízení.
not_covered-structure = Konstrukce budovy, kotvy vodítek a jejich upevnění; vítr a zemětřesení.
