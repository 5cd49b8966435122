### What a modernisation sets off.

## Whether the modification is an important one. $clause names a standard and its annex.

consequences-title = Zařazení změn
importance-yes = Jde o důležitou změnu ve smyslu normy ({ $clause }).
importance-open = Není rozhodnuto, zda jde o důležitou změnu ve smyslu normy ({ $clause }).
importance-no = Žádná ze změn nepatří mezi ty, které norma uvádí jako důležité ({ $clause }).
importance-undecided = Projektant musí zařadit: č. { $numbers }.
consequences-unconfirmed = Není potvrzeno, že se nemění: { $items }.
consequences-change = Předmět změny nebo výměny
consequences-kind = Druh části
consequences-important = Uvedena jako důležitá
listed-yes = ano
listed-no = ne
listed-open = nutno určit

## What the law requires

consequences-duties = Požadavky právních předpisů
consequences-rule = Předpis
consequences-requires = Požadavek
consequences-here = Pro tento výtah
consequences-grounds = Mění se: { $items }.
consequences-no-law = Dokumentace neuvádí, co pro tuto změnu požadují předpisy účinné k jejímu datu. To je nutné projednat s příslušným orgánem.
duty-yes = Uplatní se
duty-no = Taková změna není uvedena
duty-open = Nutno určit
duty-PL-agreement = Rozsah a dokumentace modernizace se před zahájením prací odsouhlasí s orgánem technického dozoru (UDT).
duty-PL-examination = Po modernizaci, a také po pouhé výměně lan, stroje nebo jeho částí, omezovače rychlosti, zachycovačů, omezovače zatížení nebo dveřních uzávěrek se provádí mimořádná zkouška (badanie doraźne eksploatacyjne).
duty-HU-permit = Povolení vyžaduje změna druhu výtahu, nosnosti, jmenovité rychlosti, zdvihu, podlaží a stanic, okruhu osob oprávněných k obsluze nebo druhu řízení či pohonu.
duty-HU-examination = Po důležité změně následuje zkouška.
duty-CZ-substantial = Změny technických parametrů nebo bezpečnostních komponent a výměny částí jsou podstatnými změnami.
duty-CZ-test = Po podstatné změně se provádí mimořádná zkouška.
duty-DE-examination = Každou změnu, která má vliv na bezpečnost, přezkouší schválený inspekční orgán (ZÜS). Zkouška se může omezit na tuto změnu.

## What the changes touch

consequences-touched = Výpočty a zkoušky dotčené změnami
consequences-calculation = Výpočet
consequences-test = Zkouška
consequences-by = Změna č.
consequences-own = Toto přiřazení je vlastní této dokumentaci. Není součástí citovaných předpisů a neomezuje rozsah nutných výpočtů ani zkoušek.
consequences-partial = Změny, jejichž druh není uveden, se mohou týkat i dalších.

## What can change

altered-unknown = neuvedeno
altered-rated_load = Nosnost
altered-rated_speed = Jmenovitá rychlost
altered-travel = Zdvih
altered-car_mass = Hmotnost klece
altered-stops = Počet stanic
altered-entrances = Počet šachetních dveří
altered-car_size = Rozměry klece
altered-door_type = Typ dveří
altered-lock_type = Typ dveřních uzávěrek
altered-control_kind = Druh řízení
altered-drive_kind = Druh pohonu
altered-lift_kind = Druh výtahu
altered-operators = Osoby oprávněné k obsluze
altered-floors = Obsluhovaná podlaží
altered-machine = Výtahový stroj
altered-machine_part = Část stroje
altered-brake = Brzda
altered-sheave = Trakční kotouč
altered-ropes = Nosná lana nebo pásy
altered-pulleys = Kladky
altered-controls = Řídicí systém
altered-load_limiter = Omezovač zatížení
altered-doors = Dveře
altered-door_locks = Dveřní uzávěrky
altered-rails = Vodítka
altered-governor = Omezovač rychlosti
altered-safety_gear = Zachycovače
altered-buffers = Nárazníky
altered-overspeed_up = Ochrana proti nadměrné rychlosti nahoru
altered-unintended_movement = Ochrana proti neúmyslnému pohybu
altered-car = Klec
altered-sling = Rám klece
altered-counterweight = Vyvažovací závaží
altered-power_unit = Hydraulický agregát
altered-jack = Hydraulický válec
altered-pipes = Potrubí nebo hadice
altered-relief_valve = Tlakový ventil
altered-rupture_valve = Bezpečnostní ventil
altered-restrictor = Škrticí ventil
altered-pawl = Dosedací zařízení
altered-other = Jiná část
