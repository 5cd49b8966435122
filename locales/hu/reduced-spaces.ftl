## A low headroom or pit, to EN 81-21

heading-headroom_stop = Munkához biztosított aknafej
heading-pit_stop = Munkához biztosított süllyeszték
stop_kind-movable = mozgatható ütköző
stop_kind-pre_triggered = előre élesített megállító rendszer
note-reduced_spaces = A felvonón EN 81-21 szerinti berendezések vannak. Ahol az akna végét ilyen berendezés biztosítja, a személyek számára szükséges tereket az ott megállított fülkével számítjuk. A szélső helyzetben, amelyet a fülke ekkor csak üres aknában ér el, minden rész 100 mm távolságot tart. Az összecsukható küszöblemez és korlát a szélső helyzetben összecsukva számít.
assumption-reduced_spaces = A csökkentett aknafej és süllyeszték szabályai a többinél gyengébb forrásokon alapulnak: nem vetettük össze őket az EN 81-21 szövegével, ezért azzal ellenőrizni kell őket.
not_covered-stops = Az aknafejet vagy a süllyesztéket biztosító berendezések szilárdsága, a fülke lassulása, valamint a fülkevázra, a sínekre és az épületre ható erőik.

## Conditions

condition-prior_approval = A csökkentett terek csak olyan meglévő épületben engedhetők meg, ahol a teljes méretűeknek nincs hely, és csak az állam által megkövetelt előzetes jóváhagyással (2014/33/EU irányelv, I. melléklet, 2.2.).
condition-safety_system = A süllyesztékbe vagy a fülketetőre vezető bármely ajtó kulcsos nyitásának le kell tiltania a normál üzemet az aknán kívüli visszaállításig. Karbantartási menet csak aktív biztosítással lehetséges, és annak elérése előtt véget kell érnie. Minden bejáratnál jelzésnek és feliratnak kell mutatnia, hogy a tér biztosított-e.
condition-movable-top = Egy csillapított, ellenőrzött helyzetű mozgatható ütközőnek a legfelső állomás alatt legalább { $distance } távolságban kell hatnia az emelkedő fülkére, és azt { $speed } sebességről legfeljebb { $stroke } úton meg kell állítania. Hajtótárcsás felvonónál az ellensúly alatt áll.
condition-movable-pit = Egy csillapított, ellenőrzött helyzetű mozgatható ütközőnek a legalsó állomás felett legalább { $distance } magasságban kell felfognia a süllyedő fülkét, és azt névleges terheléssel { $speed } sebességről legfeljebb { $stroke } úton meg kell állítania. A menekülőtéren kívül kell állnia.
condition-triggered-top = Egy típusvizsgált, előre élesített megállító rendszernek a legfelső állomás alatt legalább { $distance } távolságban mechanikusan ki kell oldania, és az emelkedő fülkét bármely terhelésnél { $speed } sebességről legfeljebb { $stroke } úton meg kell állítania.
condition-triggered-pit = Egy típusvizsgált, előre élesített megállító rendszernek a legalsó állomás felett legalább { $distance } magasságban mechanikusan ki kell oldania, és a süllyedő fülkét bármely terhelésnél { $speed } sebességről legfeljebb { $stroke } úton meg kell állítania.
condition-folding_balustrade = Villamos biztonsági berendezéseknek kell biztosítaniuk, hogy normál menet csak a fülkepadló felett { $folded } magasságra lehajtott, karbantartási menet csak felállított korláttal legyen lehetséges. Felállított korlátnál a fülkepadlónak legalább { $reach } távolságban kell megállnia a födém alatt.
condition-retracting_apron = A küszöblemeznek az utasok kimentése előtt { $extended } hosszra ki kell nyílnia, és { $retracted } hosszra behúzva kell lennie, ha a fülkepadló a süllyeszték aljához közelebb van, mint { $reach }. Hibás helyzeténél villamos biztonsági berendezésnek kell leállítania a felvonót.
condition-locked_car_door = A behúzható küszöblemez miatt minden fülkeajtót reteszelni kell a nyitási zónákon kívül, és a felfelé irányuló nem szándékolt mozgásnak az állomástól legfeljebb { $distance } távolságban véget kell érnie.

## Steps and checks

clearances-least_stop_stroke = Legrövidebb megállási út
clearances-stop_stroke = Megállási út
clearances-stop_distance = A biztosítások az emelési magasságon belül vannak
clearances-below_landing = A megállított fülke a legfelső állomás alatt
clearances-above_landing = A megállított fülke a legalsó állomás felett
clearances-folded_above_roof = A lehajtott korlát a tető felett van
clearances-folded_below_raised = A korlát lehajtva alacsonyabb
clearances-balustrade_reach = Felállított korláthoz szükséges magasság
clearances-apron_retracted = A küszöblemez behúzva rövidebb
clearances-apron_reach = Kinyitott küszöblemezhez szükséges mélység

## Inputs

input-clearances-apron_retracted = A behúzott küszöblemez hossza
input-clearances-balustrade_folded = A lehajtott korlát magassága
input-headroom_stop-kind = Az aknafej biztosítása
input-headroom_stop-distance = Működés a legfelső állomás alatt
input-headroom_stop-stroke = Megállási út az aknafejben
input-pit_stop-kind = A süllyeszték biztosítása
input-pit_stop-distance = Működés a legalsó állomás felett
input-pit_stop-stroke = Megállási út a süllyesztékben

## The drawings

drawing-sheet-secured = Munkához biztosított aknafej és süllyeszték
drawing-part-movable_stop = Mozgatható ütköző
drawing-note-secured = A fülke olyan közel látható az akna végeihez, amennyire felállított korláttal és kinyitott küszöblemezzel megengedett. A többi lap a normál üzemet mutatja, az összecsukható részekkel összecsukva.
drawing-note-stops = A pontvonalak a fülkét a biztosítás működésének kezdetén, valamint a tetejét a legfelső állomáson mutatják. A berendezések alakját és helyét a gyártó rajza adja meg.

## The standard

standard-EN-81-21 = Felvonók szerkezetének és beépítésének biztonsági előírásai. 21. rész: Új személy- és személy-teher felvonók meglévő épületekben
