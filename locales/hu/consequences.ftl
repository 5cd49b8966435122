### What a modernisation sets off.

## Whether the modification is an important one. $clause names a standard and its annex.

consequences-title = Az átalakítás besorolása
importance-yes = Az átalakítás lényeges változtatásnak minősül ({ $clause }).
importance-open = Nincs eldöntve, hogy az átalakítás lényeges változtatás-e ({ $clause }).
importance-no = Egyik változás sem szerepel a lényegesként felsoroltak között ({ $clause }).
importance-undecided = A tervezőnek kell besorolnia a következő sorszámút: { $numbers }.
consequences-unconfirmed = Nincs megerősítve, hogy változatlan: { $items }.
consequences-change = A változás vagy csere tárgya
consequences-kind = A részegység fajtája
consequences-important = Lényegesként felsorolt
listed-yes = igen
listed-no = nem
listed-open = tisztázandó

## What the law requires

consequences-duties = Jogszabályi követelmények
consequences-rule = Jogszabályhely
consequences-requires = Követelmény
consequences-here = Erre a felvonóra
consequences-grounds = Változik: { $items }.
consequences-no-law = A dokumentáció nem állapítja meg, mit követelnek az átalakítástól a keltekor hatályos jogszabályok. Ezt a hatósággal kell tisztázni.
duty-yes = Alkalmazandó
duty-no = Ilyen változás nincs megadva
duty-open = Tisztázandó
duty-PL-agreement = Az átalakítás terjedelmét és dokumentációját a munka megkezdése előtt egyeztetni kell a műszaki felügyelettel (UDT).
duty-PL-examination = Átalakítás után, valamint a kötelek, a hajtómű vagy részei, a sebességhatároló, a fogókészülék, a túlterhelésgátló vagy az ajtózárak puszta cseréje után is rendkívüli vizsgálatot (badanie doraźne eksploatacyjne) kell tartani.
duty-HU-permit = Hatósági engedély kell a felvonó fajtájának, teherbírásának, névleges sebességének, emelési magasságának, szintjeinek és állomásainak, a kezelésére jogosultak körének, illetve a vezérlés vagy a hajtás módjának megváltoztatásához.
duty-HU-examination = Lényeges változtatás után ellenőrzést kell végezni.
duty-CZ-substantial = A műszaki jellemzők vagy a biztonsági berendezések megváltoztatása, valamint a részegységek cseréje jelentős változtatás (podstatná změna).
duty-CZ-test = Jelentős változtatás után rendkívüli vizsgálatot kell tartani.
duty-DE-examination = Minden, a biztonságot érintő változtatást jóváhagyott ellenőrző szervezet (ZÜS) vizsgál meg. A vizsgálat a változtatásra korlátozódhat.

## What the changes touch

consequences-touched = A változások által érintett számítások és vizsgálatok
consequences-calculation = Számítás
consequences-test = Vizsgálat
consequences-by = Változás ssz.
consequences-own = Ez a hozzárendelés a dokumentáció sajátja. Nem része a hivatkozott előírásoknak, és nem szűkíti az elvégzendő számítások és vizsgálatok körét.
consequences-partial = A meg nem adott fajtájú változások továbbiakat is érinthetnek.

## What can change

altered-unknown = nincs megadva
altered-rated_load = Teherbírás
altered-rated_speed = Névleges sebesség
altered-travel = Emelési magasság
altered-car_mass = A fülke tömege
altered-stops = Állomások száma
altered-entrances = Aknaajtók száma
altered-car_size = A fülke méretei
altered-door_type = Az ajtók típusa
altered-lock_type = Az ajtózárak típusa
altered-control_kind = A vezérlés módja
altered-drive_kind = A hajtás módja
altered-lift_kind = A felvonó fajtája
altered-operators = A kezelésre jogosultak köre
altered-floors = Kiszolgált szintek
altered-machine = Hajtómű
altered-machine_part = A hajtómű része
altered-brake = Fék
altered-sheave = Hajtótárcsa
altered-ropes = Függesztőkötelek vagy -szíjak
altered-pulleys = Terelőtárcsák
altered-controls = Vezérlés
altered-load_limiter = Túlterhelésgátló
altered-doors = Ajtók
altered-door_locks = Ajtózárak
altered-rails = Vezetősínek
altered-governor = Sebességhatároló
altered-safety_gear = Fogókészülék
altered-buffers = Ütközők
altered-overspeed_up = Felfelé irányú sebességtúllépés elleni védelem
altered-unintended_movement = Nem szándékolt mozgás elleni védelem
altered-car = Fülke
altered-sling = Fülkeváz
altered-counterweight = Ellensúly
altered-power_unit = Hidraulikus tápegység
altered-jack = Munkahenger
altered-pipes = Csövek vagy tömlők
altered-relief_valve = Nyomáshatároló szelep
altered-rupture_valve = Csőtörésre záródó szelep
altered-restrictor = Fojtószelep
altered-pawl = Kilincsmű
altered-other = Egyéb részegység
