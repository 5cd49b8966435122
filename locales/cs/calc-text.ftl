### A model-written Czech translation of en/calc-text.ftl.

summary-title = Souhrn výsledků
summary-topic = Oblast
summary-check = Rozhodující kontrola
summary-value = Hodnota
summary-limit = Mez
summary-utilisation = Využití
summary-verdict = Výsledek
summary-page = Str.
summary-deviations = Odchylky
summary-deviation = { $value }, požadováno je { $limit }.
summary-not-assessed = Neposouzeno pro chybějící údaje
summary-assumptions = Předpoklady
summary-all-checks = všechny kontroly
summary-some-checks =
    { $count ->
        [one] { $count } kontrola
        [few] { $count } kontroly
        [many] { $count } kontroly
       *[other] { $count } kontrol
    }
summary-defaults = Výchozí hodnoty: { $values }.
summary-within = { $case }: { $check }

terminal-check = Kontrola
terminal-missing =
    { $count ->
        [one] { $count } kontrola neposouzena; je třeba zadat { $keys }
        [few] { $count } kontroly neposouzeny; je třeba zadat { $keys }
        [many] { $count } kontroly neposouzeno; je třeba zadat { $keys }
       *[other] { $count } kontrol neposouzeno; je třeba zadat { $keys }
    }
terminal-tally = Vyhovuje: { $pass }, odchylky: { $deviation }, neposouzeno: { $not_assessed }, nevyhovuje: { $fail }.
terminal-explain = Jak hodnota vznikla, ukáže příkaz:
terminal-suggest = Změny, po nichž návrh vyhoví, vyhledá příkaz:

calculations-title = Výpočty výtahu { $id }
calculations-traffic-title = Dopravní výpočet
calculations-introduction = Každý řádek uvádí vzorec, dosazení a výsledek. Počítá se s nezaokrouhlenými hodnotami. Řádky bez odkazu na článek normy vyplývají ze zákonů mechaniky nebo jsou doplněním na straně bezpečnosti.
calculations-governing-case = Rozhodující případ: { $case }
calculations-first-case = Podrobný výpočet: { $case }
calculations-annex = { $standard }, příl. { $letter }
calculations-all-cases = Všechny případy
calculations-condition = Podmínka
calculations-missing = K posouzení je třeba v souboru projektu zadat: { $keys }
calculations-deviation = Přijato jako odchylka: { $reason }
calculations-reference = Podklad: { $reference }
calculations-limits-title = Rozsah platnosti výpočtů
calculations-not-covered = Co výpočty nezahrnují a za jakých podmínek návrh platí, je uvedeno v souhrnu.
calculations-responsibility = Výsledky platí pro uvedené vstupní údaje a předpoklady. Za údaje i předpoklady a za jejich soulad s citovanými normami odpovídá inženýr, který tuto dokumentaci podepisuje.

section-masses = Hmotnosti a délky
section-car = Plocha klece a počet osob
section-rails-car = Vodítka klece
section-rails-counterweight = Vodítka vyvažovacího závaží
section-traction = Trakce
section-jack = Hydraulický válec a potrubí
section-ropes = Nosná lana
section-life = Životnost lan
section-safety_gear-car = Zachycovače klece
section-safety_gear-counterweight = Zachycovače vyvažovacího závaží
section-governor-car = Omezovač rychlosti
section-governor-counterweight = Omezovač rychlosti vyvažovacího závaží
section-buffers-car = Nárazníky klece
section-buffers-counterweight = Nárazníky vyvažovacího závaží
section-clearances = Volné vzdálenosti a únikové prostory
section-building = Zatížení stavby
section-traffic = Dopravní výpočet

heading-car_plan = Půdorys klece
heading-braking_data = Údaje pro nouzové zastavení
heading-rope_safety_factor = Součinitel bezpečnosti
heading-groove_pressure = Měrný tlak v drážkách
heading-life_sheave = Trakční kotouč
heading-life_pulley = Kladka { $number }
heading-life_trips = Počet jízd
heading-ram_wall = Píst
heading-cylinder_wall = Válec
heading-pipe_wall = Potrubí { $number }
heading-ram_buckling = Vzpěr pístu
heading-headroom = Horní část šachty
heading-pit = Prohlubeň
heading-load_table = Přehled pro statika
heading-traffic_lift = Výtah { $lift }
heading-traffic_group = Skupina výtahů

case-safety_gear = Působení zachycovačů
case-running = Normální provoz, jízda
case-buffer = Náraz na nárazníky
case-loading = Normální provoz, nakládání
case-machine = Stroj na vodítkách
case-load_x_plus = Zatížení směrem +x
case-load_x_minus = Zatížení směrem −x
case-load_y_plus = Zatížení směrem +y
case-load_y_minus = Zatížení směrem −y
case-empty = Prázdná klec
case-door = Práh dveří { $number }
case-traction-loading = Nakládání klece na 125 % jmenovitého zatížení
case-traction-braking_loaded = Nouzové zastavení, jízda zatížené klece dolů
case-traction-braking_empty = Nouzové zastavení, jízda prázdné klece nahoru
case-traction-stalled = Zablokování prázdné klece nebo vyvažovacího závaží na náraznících
case-bottom = Klec dole
case-top = Klec nahoře
case-full = Plná klec
case-half = Zpola obsazená klec

table-life_cells = Počet ohybů podle tabulky lana
table-life_column = S = { $factor }
table-life_row = D/d = { $ratio }
table-mark = Ozn.
table-load_mark = F{ $number }
table-load = Zatížení
table-force = Síla
table-fixed_mass = Pevná hmotnost
table-moving_mass = Pohyblivá hmotnost
table-payload = Náklad
table-no_data = chybí údaje

note-oversized_car = Plocha klece je větší, než dovoluje jmenovité zatížení. Všechny výpočty jsou provedeny pro jmenovité zatížení, nikoli pro zatížení odpovídající této ploše: přetížení klece se musí zabránit.
note-machine_on_rails = K případu působení zachycovačů se zatížení od stroje nepřičítá. Hodnotu, kterou pro tento případ udává výrobce, je nutné zadat jako zatížení vodítek pomocným zařízením.
note-radius_of_gyration = Zadaný poloměr setrvačnosti ({ $stated }) neodpovídá hodnotě vypočtené z průřezu ({ $own }). Pro kontrolu vzpěru se použije menší z nich.
note-rail_mass = Zadaná hmotnost vodítka ({ $stated }) neodpovídá hodnotě vypočtené z plochy průřezu ({ $own }). Použita je zadaná hmotnost.
note-narrow_groove = Úhel drážky je menší než 25° doporučených pro půlkruhovou drážku.
note-pulleys_at_one_to_one = Při lanovém převodu 1:1 se uvažuje jen setrvačnost odkláněcích kladek.
note-uneven_ropes = Lana nelze rozdělit mezi hydraulické válce rovným dílem. Součinitel bezpečnosti platí jen při stejném zatížení všech lan.
note-pawo_life_table = Počty ohybů udává výrobce pro lana PAWO 819W a F7S o průměru 6 až 10 mm; pro jiná lana neplatí. Uvažuje se úsek lana, který přechází přes nejvíce kladek a kotoučů.
note-own_life_table = Počty ohybů pocházejí z tabulky projektanta { $file }, která je připojena k této dokumentaci. Uvažuje se úsek lana, který přechází přes nejvíce kladek a kotoučů.
note-counter_for_short_life = Počítadlo jízd je nutné, protože očekávaná životnost je nižší než 600 000 jízd.
note-counter_for_low_factor = Počítadlo jízd je nutné, protože součinitel bezpečnosti je nižší, než požaduje norma.
note-counter_for_plastic = Počítadlo jízd je nutné, protože lana hydraulického výtahu jsou vedena přes plastovou kladku.
note-trip_limit = Lana se musí vyměnit nejpozději při stavu počítadla { $trips }.
note-what_a_trip_is = Za jednu jízdu se považují všechny pojezdy stejným směrem až do jeho změny. Pohyby s dráhou do 100 mm včetně, např. vyrovnávání klece, se nepočítají.
note-rupture_valve_alone = Výtah nemá zachycovače; proti pádu klece chrání ventil u válce.
note-slack_rope = Zachycovače se vybavují uvolněním nosného lana, a proto výtah nemá omezovač rychlosti.
note-jack_not_worked = Výpočet nezahrnuje dno válce, hadice ani bezpečnostní ventil.
note-jack_load = Zatížení pod hydraulickým válcem je statické a nezahrnuje tíhu válce ani kapaliny. Síla na pevném závěsu lan působí směrem nahoru.
note-building_loads = Zatížení pod vodítky a pod nárazníky zahrnují ráz a nepůsobí současně. Zatížení od stroje a závěsů lan jsou statická. Dílčí součinitele spolehlivosti podle stavebních norem zahrnuty nejsou.
note-traffic_symbols = P s číslem podlaží značí počet osob v tomto podlaží, U s číslem podlaží počet osob ve všech podlažích až po ně včetně. Čekací doba je počítána pro plné klece, dopravní výkon pro klece zpola obsazené.
note-starts = Počet sepnutí za hodinu je ve špičce { $starts }, zatímco stroj je dimenzován na { $rated }.

assumption-rope_length = Délka lan je odhadnuta z rozměrů šachty.
assumption-rail_length = Délka vodítek se rovná výšce šachty.
assumption-no_travelling_cable = Závěsný kabel se neuvažuje.
assumption-no_door_recess = Do plochy klece se nezapočítávají výklenky dveří.
assumption-car_centred = Klec je umístěna uprostřed mezi vodítky.
assumption-mass_at_centre = Těžiště prázdné klece leží v jejím středu.
assumption-part_at_centre = Části klece bez zadaného těžiště se uvažují ve středu klece.
assumption-central_suspension = Bod zavěšení klece leží uprostřed mezi vodítky.
assumption-no_push_through = Síla prokluzu vodítek v příchytkách se neuvažuje.
assumption-no_shaft_friction = Tření v šachtě se neuvažuje.
assumption-shaft_friction = Dodavatel musí zaručit tření v šachtě, s nímž se počítá při nouzovém zastavení.
assumption-outside_worst_section = Nejvíce opotřebovávaný úsek lana nepřechází přes kladku { $number }.
assumption-no_further_pulleys = Uvažují se jen uvedené kladky, ačkoli z lanového převodu nebo úhlu opásání vyplývá, že jich je více.
assumption-machine_not_on_rails = Stroj nezatěžuje vodítka.
assumption-governor_groove = Úhel půlkruhové drážky omezovače rychlosti je 0°.
assumption-bare_ram_head = Na hlavě pístu není žádné zařízení.
assumption-weightless_sheave = Zatížení hřídele nezahrnuje vlastní tíhu trakčního kotouče.

fault-dimensions = Vzorec spojuje veličiny nesouhlasných rozměrů. Jde o chybu programu.
fault-not_finite = Pro tyto údaje nemá vzorec konečný výsledek.
fault-outside_table = Hodnota { $value } leží mimo tabulku, jejíž rozsah je { $first } až { $last }.
fault-brittle_rail = Ocel s tažností menší než 8 % je pro vodítka příliš křehká.
fault-lining_too_wide = Vložka vodicí čelisti je širší, než vodítko dovoluje.
fault-no_seat = Při těchto úhlech drážky a zářezu nemá lano v drážce dosedací plochu.
fault-soft_v_groove = Nekalená klínová drážka musí mít zářez.
fault-slack_ropes = Lana se na jedné straně trakčního kotouče uvolní.
fault-ropes_outweigh = Tíha lan převáží stranu, která zůstává zavěšena, takže by ji trakční kotouč mohl zvednout.
fault-sheave_too_small = Pro tak malý trakční kotouč vzorec pro součinitel bezpečnosti neplatí.
fault-pull_above_force = Tažná síla na zachycovače nemůže být větší než síla v laně po vybavení. Obě hodnoty je nutné převzít z certifikátu omezovače rychlosti.
fault-lying_on_roof = Únikový prostor pro polohu vleže je dovolen jen v prohlubni.
ruling-no_trip_counter = Počítadlo jízd je nutné, ale výtah jím není vybaven.
ruling-trip_counter = Životnost je omezena; výtah je vybaven počítadlem jízd.
