## The record of the tests before service

record-title = Üzembe helyezés előtti vizsgálatok jegyzőkönyve
record-introduction = A vizsgálatok alapja: { $clause }; a terhelések, sebességek és határértékek erre a felvonóra vonatkoznak. A jegyzőkönyv csak kitöltve és aláírva bizonyító erejű, és nem helyettesíti a jogszabályban előírt vizsgálatot. A nem alkalmazható tételeket át kell húzni, és ezt a megjegyzésekben indokolni kell.
record-date = A vizsgálatok dátuma
record-tests = Vizsgálat, határértékek és mért értékek
record-conditions = A terv feltétele, a felvonón igazolandó
record-yes = Megfelel
record-no = Nem felel meg
record-unworked = nincs adat
record-remarks = Megjegyzések és mérőeszközök
record-fit = Minden vizsgálat és feltétel megfelelő
record-unfit = Hibák maradtak; lásd a megjegyzéseket
record-tester = A vizsgálatot végezte: név, dátum, aláírás
record-inspector = Ellenőr: név, dátum, aláírás
record-owner = Üzemeltető: név, dátum, aláírás

## The tests

test-brake = Fék
test-brake_one_set = Fék egy fékegység kiesésekor
test-traction = Hajtóképesség
test-stalled = Ellensúly az ütközőkön
test-balance = Kiegyenlítés
test-speed = Sebesség
test-governor = Sebességhatároló
test-counterweight_governor = Az ellensúly sebességhatárolója
test-safety_gear = A fülke fogókészüléke
test-counterweight_safety_gear = Az ellensúly fogókészüléke
test-buffers = Fülkeütközők
test-counterweight_buffers = Ellensúlyütközők
test-overspeed_up = Felfelé irányú sebességtúllépés
test-unintended_movement = A fülke nem szándékolt mozgása
test-pressure = Nyomáspróba
test-relief_valve = Nyomáshatároló szelep
test-creep = Süllyedés
test-valve = Csőtörés
test-anti_creep = Süllyedésgátlás
test-overload = Túlterhelés-érzékelés
test-run_time = Menetidő-határoló
test-final_limits = Végálláskapcsolók
test-stopping = Megállási pontosság
test-door_locks = Ajtóreteszek
test-headroom_stop = Az aknafej biztosítása
test-pit_stop = A süllyeszték biztosítása
test-clearances = Megvalósult védőtávolságok
test-electrical = Villamos berendezés

## How each is made

procedure-brake = Lefelé menetben, { $load } terheléssel, { $speed } sebességnél a táplálást meg kell szakítani. A fék egymaga megállítja a fülkét.
procedure-one_set = A fékegységeket egyenként nyitva kell tartani. A többi lassítja a { $load } terheléssel, { $speed } sebességgel lefelé haladó fülkét.
procedure-one_set_both_ways = A fékegységeket egyenként nyitva kell tartani. A többi { $speed } sebességről lassítja a fülkét lefelé { $load } terheléssel, felfelé üresen.
procedure-traction = Vészleállítás { $speed } sebességről: üresen felfelé az akna felső, { $load } terheléssel lefelé az alsó részén. A fülke minden esetben megáll.
procedure-stalled = Az üres fülkét felfelé kell hajtani. A kötelek megcsúsznak, a fülke nem emelkedik.
procedure-stall_device = Az üres fülkét felfelé kell hajtani. A kötelek megcsúsznak, vagy a biztonsági berendezés leállítja a hajtást, mielőtt a fülke veszélyesen megemelkedne.
procedure-balance = Az emelési magasság felénél, a motoráram alapján vagy mérlegeléssel. Terv szerinti érték: { $load }.
procedure-speed = Lefelé menetben, { $load } terheléssel, az emelési magasság felénél.
procedure-hydraulic_speed = Felfelé üresen, lefelé { $load } terheléssel, üzemi olajhőmérsékleten.
procedure-governor = Beállítása { $speed }. Kiold, és kapcsolója leállítja a felvonót.
procedure-gear = Működtetés lefelé menetben, egyenletesen elosztott { $load } terheléssel, { $speed } sebességnél. Megtartja a fülkét, károsodás nincs.
procedure-progressive = Működtetés lefelé menetben, egyenletesen elosztott { $load } terheléssel, legfeljebb { $speed } sebességnél. Megtartja a fülkét, károsodás nincs.
procedure-weight_gear = Működtetés üres fülkével, { $speed } sebességnél. Megtartja az ellensúlyt, károsodás nincs.
procedure-weight_progressive = Működtetés üres fülkével, legfeljebb { $speed } sebességnél. Megtartja az ellensúlyt, károsodás nincs.
procedure-car_resting = A fülkét { $load } terheléssel rájuk kell ültetni. Az összenyomódás megfelel az adatlapnak, károsodás nincs.
procedure-car_striking = A fülkét { $load } terheléssel, { $speed } sebességgel rájuk kell futtatni. Károsodás nincs, az ütközők visszaállnak.
procedure-weight_resting = Az ellensúlyt üres fülkével rájuk kell ültetni. Az összenyomódás megfelel az adatlapnak, károsodás nincs.
procedure-weight_striking = Az ellensúlyt üres fülkével, { $speed } sebességgel rájuk kell futtatni. Károsodás nincs, az ütközők visszaállnak.
procedure-overspeed_up = Működtetés legalább { $speed } sebességgel felfelé haladó üres fülkénél. A berendezés egymaga lefékezi a fülkét.
procedure-unintended = Üresen felfelé az akna felső, { $load } terheléssel lefelé az alsó részén, a berendezés gyártójának előírása szerint.
procedure-pressure = A visszacsapó szelep és a munkahenger között 5 percig { $pressure } nyomást kell tartani, szivárgás és nyomásesés nélkül.
procedure-relief_valve = A szivattyút zárt elzárószeleppel kell járatni. Terv szerinti beállítás: { $pressure }.
procedure-creep = A fülkét { $load } terheléssel 10 percig a legfelső állomáson kell hagyni.
procedure-rupture_valve = A fülkét { $load } terheléssel túl gyorsan kell süllyeszteni. A csőtörésre záródó szelep lezár, és megtartja.
procedure-restrictor = A fülkét { $load } terheléssel úgy kell süllyeszteni, hogy csak a fojtószelep fékezze.
procedure-anti_creep = A fülkét { $load } terheléssel minden állomásról le kell süllyeszteni. A berendezés megtartja vagy visszaemeli.
procedure-overload = A terhelést addig kell növelni, amíg a felvonó jelez, és nem indul el.
procedure-run_time = Álló fülkét kell szimulálni. A hajtás leáll, és kézi visszaállításig kikapcsolva marad.
procedure-final_limits = Mindegyik az ütköző érintése előtt működik.
procedure-final_limit_of_ram = A kapcsoló azelőtt működik, hogy a dugattyú elérné a véghelyzetét.
procedure-stopping = Minden állomáson, mindkét irányból, üresen és { $load } terheléssel.
procedure-door_locks = Minden aknaajtó reteszel, és a felvonó nyitott vagy reteszeletlen ajtóval nem indul el.
procedure-headroom_stop = Az üres fülkét felfelé, { $speed } sebességgel kell ráfuttatni úgy, hogy az aknában senki sincs. Megállítja a fülkét, károsodás nincs.
procedure-pit_stop = A fülkét lefelé, { $load } terheléssel, { $speed } sebességgel kell ráfuttatni úgy, hogy az aknában senki sincs. Megállítja a fülkét, károsodás nincs.
procedure-clearances = Álló fülkénél kell mérni, és a számítás szerinti szélső helyzetre átszámítani.
procedure-clearances_at_stops = Álló fülkénél kell mérni, és a biztosítás megállási útjának végére átszámítani. Ahol nincs biztosítás, valamint a küszöblemeznél a fülke szélső helyzete számít.
procedure-electrical = Minden villamos biztonsági berendezést ki kell próbálni. A szigetelés és a védővezető folytonosságának mérési jegyzőkönyvét csatolni kell.

## Their figures in the calculations

section-tests = A vizsgálatok értékei
group-tests = Helyszínen mért értékek
tests-test_load = Próbaterhelés
tests-least_balance = Legkisebb egyensúlyi terhelés
tests-greatest_balance = Legnagyobb egyensúlyi terhelés
tests-least_speed = Legkisebb sebesség
tests-greatest_speed = Legnagyobb sebesség
tests-greatest_speed_down = Legnagyobb sebesség lefelé
tests-test_pressure = Próbanyomás
tests-greatest_valve_speed = Legnagyobb sebesség csőtöréskor
tests-greatest_overload = Kötelezően érzékelendő terhelés
tests-longest_run_time = A menetidő-határoló leghosszabb ideje

## What is measured

input-tests-balance_load = Egyensúlyi terhelés
input-tests-speed_up = Sebesség felfelé
input-tests-speed_down = Sebesség lefelé
input-tests-tripping_speed = Kioldási sebesség, fülke
input-tests-counterweight_tripping_speed = Kioldási sebesség, ellensúly
input-tests-valve_speed = Sebesség csőtöréskor
input-tests-pressure = Tartott nyomás
input-tests-relief_pressure = A nyomáshatároló nyitási nyomása
input-tests-creep = Süllyedés 10 perc alatt
input-tests-unintended_up = Nem szándékolt mozgás felfelé
input-tests-unintended_down = Nem szándékolt mozgás lefelé
input-tests-overload = Túlterhelésként érzékelt terhelés
input-tests-full_run = A teljes menet ideje
input-tests-run_time = Idő a hajtás leállásáig
input-tests-final_limit_top = Végállás a legfelső állomás felett
input-tests-final_limit_bottom = Végállás a legalsó állomás alatt
input-tests-stopping_error = A küszöbök legnagyobb szinteltérése
input-tests-over_roof = Szabad magasság a fülketető felett
input-tests-over_equipment = Szabad magasság a szerelvények felett
input-tests-under_car = Szabad magasság a fülke alatt
input-tests-over_pit_refuge = A süllyeszték menekülőterének magassága
input-tests-under_apron = Szabad magasság a küszöblemez alatt
