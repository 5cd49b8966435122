### A model-written translation of its English namesake.

building-title = Az épülettel szembeni követelmények
building-structure-title = Építészeti követelmények
building-electrical-title = Villamos követelmények
work-title = Munkavédelem
fire-title = Tűzvédelem
maintenance-title = Karbantartás
rescue-title = A fülkében rekedt utasok mentése

guidance-further = További előírások
guidance-some-lifts =
    { $count ->
        [one] Csak { $lifts } jelű felvonó – { $text }
       *[other] Csak { $lifts } jelű felvonók – { $text }
    }

building-introduction = Ezek a követelmények az épület tervezőjének, valamint az akna építőjének vagy átalakítójának szólnak, és a felvonó szerelése előtt teljesíteni kell őket. Minden méret a kész szerkezetre értendő.
building-well = Akna és süllyeszték
building-loads = Az aknának, a süllyeszték aljzatának és a vezetősíngyámok rögzítésének viselnie kell a dokumentációban számított, épületre ható terheket. Ezt az épület statikus tervezőjének kell igazolnia.
building-exclusive = Az akna kizárólag a felvonó céljára szolgálhat. Felvonóhoz nem tartozó cső, kábel vagy készülék nem lehet benne.
building-climate = Az akna és a gépterek hőmérsékletét +5 °C és +40 °C között kell tartani. Szellőzésükről gondoskodni kell; más helyiségek szellőztetésére nem használhatók.
building-surfaces = A falakat, a padlót és a födémet tartós, nem porló felülettel kell kialakítani. Az aknaajtók beépítése után a tokok körüli hézagokat le kell zárni.
building-pit = A süllyeszték aljzata sík és vízzáró legyen; a biztonságos lejutásról gondoskodni kell.
building-deep-pit = A süllyeszték 2,5 m-nél mélyebb, ezért bejárati ajtót kell hozzá kialakítani.
building-space-below = Az akna alatt csak akkor lehet személyek által megközelíthető tér, ha a süllyeszték aljzatát erre méretezték, és az ellensúly fogókészüléket kap.
building-oil = A süllyeszték és a tápegység alatti padló olajzáró legyen, és fel kell tudnia fogni a munkafolyadék teljes mennyiségét.
building-machinery = Gépterek
building-access = A gépi berendezéshez biztonságos, megvilágított, magánhelyiséget nem érintő útnak kell vezetnie. A berendezést az illetéktelenek elől el kell zárni.
building-room = A gépház szabad belmagassága a kezelőtereknél legalább { $room }, padlója csúszásmentes legyen. Ajtaja legalább 0,60 m széles és { $door } magas, kifelé nyíló, belülről kulcs nélkül nyitható legyen.
building-room-holes = A gépház padlónyílásait a lehető legkisebbre kell készíteni, és legalább 50 mm magas peremmel kell ellátni.
building-cabinet = A vezérlőszekrény és a vészüzemi kezelőtábla előtt legalább 0,70 m mély, szabad, sík kezelőteret kell biztosítani. A szekrény hőjét el kell vezetni.
building-hoisting = A nehéz részegységek emeléséhez gerendákat vagy horgokat kell beépíteni, és mindegyiken fel kell tüntetni a megengedett terhelést.

electrical-feeder = Minden felvonóhoz saját, a névleges és az indítási áramra méretezett tápvezetéket kell kiépíteni, védővezetővel és kikapcsolt állásban lezárható főkapcsolóval.
electrical-lighting-circuit = A fülke, az akna és a gépterek világításának és csatlakozóaljzatainak a főkapcsoló kikapcsolása után is feszültség alatt kell maradniuk.
electrical-well-lighting = A beépített világításnak a fülketető és a süllyeszték aljzata felett 1 m-rel legalább 50 lx, a gépi berendezés munkaterületein a padlószinten legalább 200 lx megvilágítást kell adnia.
electrical-landing-lighting = A megvilágítás minden állomáson az aknaajtó előtt, a padlószinten legalább 50 lx legyen.
electrical-sockets = A süllyesztékben és a gépi berendezésnél védőérintkezős csatlakozóaljzatot kell felszerelni.
electrical-alarm = A fülke és az állandóan elérhető mentési ügyelet közötti kétirányú vészhívóhoz csatlakozást kell biztosítani.
electrical-tests = Az üzembe helyezés előtt az áramütés elleni védelmet és a szigetelést méréssel ellenőrizni kell, és erről jegyzőkönyvet kell készíteni.

work-introduction = A munka megkezdése előtt a megbízónak tájékoztatnia kell a kivitelezőt a helyszíni veszélyekről. A kivitelező értékeli a kockázatokat, és oktatásban részesíti a dolgozókat. Ellentmondás esetén a munkavédelmi jogszabályok és a gyártók utasításai az irányadók.
work-installation = Szerelés közben
work-openings = Az akna minden nyílását szilárdan rögzített, lábléces korláttal kell lezárni mindaddig, amíg az aknaajtó nincs beépítve, és nem reteszelődik.
work-platforms = Az aknában csak igazolt teherbírású állványról vagy munkaszintről, kellő megvilágításnál, leesés elleni védelemmel szabad dolgozni.
work-levels = Másik dolgozó vagy függő teher alatt dolgozni és tartózkodni tilos. Az emelőeszközök és rögzítési pontjaik a teherre méretezettek és felülvizsgáltak legyenek.
work-electrical = Villamos munkát csak szakképzett személy végezhet, leválasztás, visszakapcsolás elleni biztosítás és a feszültségmentesség ellenőrzése után.
work-equipment = Az előírt egyéni védőeszközök viselése kötelező.
work-old-parts = A régi részegységeket leszerelés előtt meg kell vizsgálni, hogy tartalmaznak-e veszélyes anyagot (például azbesztet a fékbetétben), és a jogszabályok szerint kell ártalmatlanítani őket.
work-service = Üzemeltetés közben
work-entering = A fülketetőre vagy a süllyesztékbe lépés előtt működtetni kell a vészleállító kapcsolót, és meg kell győződni a hatásosságáról. A fülketetőn csak karbantartási vezérléssel szabad utazni.
work-ropes = A köteleken vagy a féken végzett munka előtt a fülkét és az ellensúlyt elmozdulás ellen biztosítani kell.
work-pressure = A hidraulikus rendszer bármely részének megbontása előtt a fülkét alá kell támasztani, a rendszert pedig nyomásmentesíteni kell.
work-bridging = Amíg a felvonó az utasok rendelkezésére áll, a biztonsági berendezéseket áthidalni vagy hatástalanítani tilos.

fire-introduction = Az akna és az aknaajtók tűzállóságát, valamint az akna füstelvezetését az épület tűzvédelmi terve határozza meg. A felvonót ezzel összhangban kell megépíteni.
fire-event = Tűz esetén
fire-no-use = Tűz esetén a felvonót használni tilos, kivéve, ha tűzoltó- vagy menekülési felvonóként tervezték és engedélyezték. Erre minden állomáson jelzéssel kell figyelmeztetni.
fire-recall = Ha a tűzvédelmi terv tűzeseti vezérlést ír elő, a jelet az épület tűzjelző rendszeréről vagy tűzeseti kapcsolóról kell biztosítani. A felvonónak ekkor a kijelölt állomásra kell mennie, ki kell engednie az utasokat, és további hívást nem fogadhat (EN 81-73).
fire-extinguisher = A vezérlőszekrény közelében villamos berendezés oltására alkalmas tűzoltó készüléket kell készenlétben tartani.
fire-prevention = Megelőzés
fire-storage = Az aknában és a gépterekben bármit tárolni tilos. A hulladékot és az olajos rongyot el kell távolítani.
fire-hot-work = Hegeszteni, vágni és köszörülni csak engedéllyel szabad. Az éghető anyagot előtte el kell távolítani vagy le kell takarni, a helyszínt pedig utána felügyelni kell.
fire-solvents = Az alkatrészeket gyúlékony folyadékkal tisztítani tilos. Festék vagy oldószer használatakor szellőztetni kell; a nyílt láng használata és a dohányzás ilyenkor tilos.
fire-oil = A kifolyt munkafolyadékot azonnal el kell távolítani, a szivárgást pedig meg kell szüntetni.

maintenance-introduction = Az üzemeltetőnek a jogszabályokban és a gyártók utasításaiban előírt időközönként gondoskodnia kell a felvonó szakcég általi karbantartásáról és ellenőrzéséről. Minden alkalmat be kell jegyezni a felvonó naplójába. A biztonságot érintő hiba esetén a felvonót a javításig üzemen kívül kell helyezni.
maintenance-checks = Ellenőrizendő
maintenance-pit = Süllyeszték: tiszta és száraz állapot; az ütközők, a vészleállító kapcsoló és a világítás.
maintenance-rails = Vezetősínek: a rögzítések és az illesztések, a vezetőkészülékek kopása.
maintenance-doors = Ajtók: a reteszek és érintkezőik, a hézagok, a kényszernyitás és a záródó ajtót visszanyitó készülék.
maintenance-ropes = Függesztőkötelek: szálszakadás, átmérőcsökkenés, korrózió, egyenletes feszesség és a végbekötések; a tárcsák hornyai és csapágyai.
maintenance-counter = Menetszámláló: az állását fel kell jegyezni. A köteleket legkésőbb a tanúsítványuk vagy az élettartam-számítás szerint megengedett menetszámnál ki kell cserélni.
maintenance-machine = Hajtómű: a hajtótárcsa hornyainak kopása, a fék és a fékbetétek, az ellensúly alatti hézag.
maintenance-compensation = Kötélkiegyenlítés: a rögzítés, a vezetés és a süllyeszték aljzata feletti hézag.
maintenance-hydraulics = Hidraulika: a munkafolyadék szintje és állapota, a munkahenger, a csövek és a tömlők tömítettsége, a nyomáshatároló szelep, a vészsüllyesztés és a fülke megsüllyedésének mértéke.
maintenance-gear = Fogókészülék: tisztaság és akadálytalan mozgás; a rudazat és a kapcsoló.
maintenance-governor = Sebességhatároló: a plomba, a kötél, a feszítősúly és a kapcsolók.
maintenance-controller = Vezérlés: a sorkapcsok, a biztonsági áramkör, a végálláskapcsolók és a megállási pontosság.
maintenance-alarm = Fülke: a vészhívó és a beszédkapcsolat, a szükségvilágítás és akkumulátora, a nyomógombok és a feliratok.

rescue-introduction = A fülkében rekedt utasokat csak az erre a felvonóra kioktatott személy mentheti. A gyártó mentési utasítását a vészüzemi kezelőszerveknél ki kell függeszteni; ellentmondás esetén a gyártó utasítása az irányadó.
rescue-steps = A mentés menete
rescue-contact = Kapcsolatba kell lépni az utasokkal. Meg kell kérdezni, szüksége van-e valakinek orvosi segítségre, és fel kell szólítani őket, hogy maradjanak távol az ajtóktól, és ne próbáljanak kijutni.
rescue-locate = Meg kell állapítani a fülke helyzetét, és ellenőrizni kell, hogy minden aknaajtó csukva és reteszelve van-e.
rescue-isolate = A főkapcsolót ki kell kapcsolni és le kell zárni, kivéve, ha a gyártó eljárása szerint a villamos vészüzemhez tápfeszültség szükséges.
rescue-move-room = A gépházban a vészüzemi eszközökkel a fülkét lassan a legközelebbi állomásra kell mozgatni. A féket csak rövid szakaszokban szabad oldani: a fülke felfelé és lefelé is elindulhat.
rescue-move-panel = A vészüzemi kezelőszervekkel a fülkét lassan a legközelebbi állomásra kell mozgatni. A féket csak rövid szakaszokban, a sebességet figyelve szabad oldani: a fülke felfelé és lefelé is elindulhat.
rescue-lower = A fülkét a vészsüllyesztő szeleppel lassan a következő állomásra kell süllyeszteni.
rescue-open = Ha a jelzés szerint a fülke a kireteszelési zónában áll, az aknaajtót a kényszernyitó kulccsal ki kell nyitni, és az utasokat ki kell segíteni. Az esetleges szintkülönbségre figyelmeztetni kell őket.
rescue-secure = Az ajtókat be kell csukni, és ellenőrizni kell a reteszelődésüket. A felvonónak kikapcsolva kell maradnia, amíg a karbantartó a hiba okát fel nem tárja és meg nem szünteti.
rescue-stuck = Ha a fülke nem mozdítható, erőltetni tilos, és két állomás között senki sem mászhat ki belőle. Hívni kell a karbantartót, veszélyhelyzetben pedig a 112-es segélyhívó számot.
