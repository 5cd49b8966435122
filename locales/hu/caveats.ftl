## The lists beside the verdict. A firm's own messages cannot reword them.

caveats-conditions = Kikötések
caveats-conditions-lead = A terv csak mindezek teljesülése esetén megfelelő. Teljesülésüket a számítások nem igazolják.
caveats-not_covered = Nem vizsgált tárgykörök
caveats-not_covered-lead = Az alábbiakat ez a dokumentáció nem értékeli. Megfelelőségüket külön kell igazolni.
caveats-findings = Észrevételek
caveats-cover = A nem vizsgált tárgyköröket az összefoglaló sorolja fel.
caveats-cover-conditions = A terv kikötésekkel érvényes. Ezeket és a nem vizsgált tárgyköröket az összefoglaló sorolja fel.
caveats-unchecked = { $topic }, adat hiányában: { $checks }.

## Conditions

condition-overload_device = A fülke { $area } alapterületén { $possible } teher is elfér. Túlterhelés-érzékelőnek kell megakadályoznia az indulást a névleges { $rated } terhelés felett.
condition-pit_floor = A süllyeszték alatti tér személyek számára hozzáférhető, ezért a süllyeszték padlóját az itt megadott terheken felül legalább 5000 N/m² terhelésre kell méretezni.
condition-pier = Az ellensúly ütközői alatt tömör pillérnek kell a teherbíró talajig érnie.
condition-counterweight_tripping = Az ellensúly fogókészülékét működtető szerkezet húzóereje legalább 300 N és a működtetőerő legalább kétszerese legyen.
condition-monitored_slowdown = { $buffers }: a löket csökkentett, ezért a végállomási lassítást felügyelni kell, és a sebességet az ütközésig legfeljebb { $speed } értékre kell csökkenteni.
condition-anti_rebound = { $speed } sebességnél a kiegyenlítőkötelek feszítőszerkezetét felugrásgátlóval kell ellátni, amely működésekor leállítja a hajtóművet.
condition-guided_compensation = { $speed } sebességnél a feszítés nélküli kiegyenlítést a hurok közelében meg kell vezetni.
condition-rope_ends = A függesztés minden végbekötésének el kell viselnie a minimális szakítóerő 80%-át, azaz { $force } erőt.
condition-rope_ends_unknown = A függesztés minden végbekötésének el kell viselnie a minimális szakítóerő 80%-át.
condition-stretch_switch = Kétköteles függesztésnél biztonsági kapcsolónak kell leállítania a felvonót, ha az egyik kötél jobban megnyúlik a másiknál.
condition-trip_counter = A meneteket számlálóval kell számolni, és a köteleket legkésőbb { $trips } menet elérésekor ki kell cserélni.
condition-starts = A hajtómű gyártójának igazolnia kell, hogy a hajtómű elviseli a csúcsforgalom óránkénti { $starts } indítását (felvonó: { $lift }); a megengedett érték { $rated }.
condition-expired_certificate = Lejárt tanúsítvány: { $number } (utolsó érvényes nap: { $date }). Érvényes tanúsítványt kell benyújtani, vagy igazolni kell, hogy az alkatrészt korábban hozták forgalomba.
condition-withdrawn_standard = Az { $standard } alapján a megfelelőség már nem vélelmezhető (utolsó nap: { $date }). Az eszerint tervezett új felvonó tervét bejelentett szervezetnek kell megvizsgálnia.
condition-slow_lift = { $speed } sebességnél a felvonóirányelv nem alkalmazandó. A megfelelőséget a gépekre vonatkozó jogszabályok szerint kell értékelni.

## What is not covered

not_covered-elsewhere = { $topic } Lásd: { $reference }
not_covered-brake = A hajtómű fékje.
not_covered-motor = A motor és a hajtómű tengelyterhelése.
not_covered-power_unit = A tápegység motorja és szivattyúja.
not_covered-unintended_movement = A fülke nem szándékolt mozgása elleni védelem.
not_covered-unintended_movement_and_overspeed = A fülke nem szándékolt mozgása és felfelé irányú sebességtúllépése elleni védelem.
not_covered-sling = A fülkeváz szilárdsága.
not_covered-sling_and_frame = A fülkeváz és az ellensúlykeret szilárdsága.
not_covered-supports = A hajtómű tartószerkezetének szilárdsága.
not_covered-cylinder_base = A hengerfenék.
not_covered-machine_on_rails = A hajtómű terhe a vezetősíneken a fogókészülék működésekor.
not_covered-doors = Az ajtók szilárdsága és reteszelése.
not_covered-electrical = A vezérlés, a biztonsági áramkörök és az egyéb villamos berendezés.
not_covered-structure = Az épületszerkezet, a vezetősíngyámok és rögzítésük; szél és földrengés.
