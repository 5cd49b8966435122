### A model-written Czech translation of en/guidance.ftl.

building-title = Požadavky na stavbu
building-structure-title = Stavební část
building-electrical-title = Elektrické napájení
work-title = Bezpečnost a ochrana zdraví při práci
fire-title = Požární ochrana
maintenance-title = Údržba
rescue-title = Vyprošťování osob z klece

guidance-further = Další ustanovení
guidance-some-lifts =
    { $count ->
        [one] Jen výtah { $lifts } – { $text }
       *[other] Jen výtahy { $lifts } – { $text }
    }

building-introduction = Tyto požadavky jsou určeny projektantovi stavby a zhotoviteli šachty nebo jejích úprav. Musí být splněny před montáží výtahu. Všechny rozměry platí pro dokončené povrchy.
building-well = Šachta a prohlubeň
building-loads = Šachta, dno prohlubně a upevnění kotev vodítek musí přenést zatížení stavby vypočtená v této dokumentaci. To musí ověřit statik stavby.
building-exclusive = Šachta musí sloužit výhradně výtahu. Nesmí v ní být potrubí, kabely ani zařízení, která k výtahu nepatří.
building-climate = V šachtě a v prostorech pro strojní zařízení se musí udržovat teplota od +5 °C do +40 °C. Tyto prostory musí být větrány a nesmějí sloužit k větrání jiných místností.
building-surfaces = Stěny, podlaha a strop musí být trvanlivé a bezprašné. Spáry kolem zárubní šachetních dveří se musí po osazení dveří vyplnit.
building-pit = Dno prohlubně musí být vodorovné a vodotěsné a musí k němu být bezpečný sestup.
building-deep-pit = Prohlubeň je hlubší než 2,5 m, a proto musí mít vstupní dveře.
building-space-below = Pod šachtou nesmějí být prostory přístupné osobám, ledaže je na to dno prohlubně navrženo a vyvažovací závaží je vybaveno zachycovači.
building-oil = Prohlubeň a podlaha pod agregátem musí být pro hydraulickou kapalinu nepropustné a musí zachytit celý její objem.
building-machinery = Prostory pro strojní zařízení
building-access = Přístup ke strojnímu zařízení musí být bezpečný a osvětlený a nesmí vést přes soukromé prostory. Zařízení musí být uzamčeno před nepovolanými osobami.
building-room = Strojovna musí mít v pracovních místech světlou výšku nejméně { $room } a protiskluzovou podlahu. Její dveře musí být nejméně 0,60 m široké a { $door } vysoké, musí se otevírat ven a zevnitř se musí dát otevřít bez klíče.
building-room-holes = Otvory v podlaze strojovny musí být co nejmenší a musí mít obrubu vysokou nejméně 50 mm.
building-cabinet = Před rozváděčem a panelem pro nouzový provoz musí zůstat volná vodorovná pracovní plocha hluboká nejméně 0,70 m. Musí být zajištěn odvod tepla z rozváděče.
building-hoisting = Pro zvedání těžkých dílů se musí osadit montážní nosníky nebo háky, každý s vyznačenou nosností.

electrical-feeder = Každý výtah musí mít samostatný přívod dimenzovaný na jmenovitý a záběrový proud, s ochranným vodičem a s hlavním vypínačem uzamykatelným ve vypnuté poloze.
electrical-lighting-circuit = Osvětlení a zásuvky klece, šachty a prostorů pro strojní zařízení musí zůstat pod napětím i po vypnutí hlavního vypínače.
electrical-well-lighting = Pevně instalované osvětlení musí zajistit nejméně 50 lx ve výšce 1 m nad střechou klece a nad dnem prohlubně a 200 lx na podlaze všude, kde se pracuje na strojním zařízení.
electrical-landing-lighting = Každé nástupiště musí mít na podlaze před šachetními dveřmi osvětlenost nejméně 50 lx.
electrical-sockets = V prohlubni a u strojního zařízení musí být zásuvka s ochranným kontaktem.
electrical-alarm = Musí být zřízena přípojka pro obousměrnou nouzovou komunikaci mezi klecí a trvale dostupnou vyprošťovací službou.
electrical-tests = Před uvedením výtahu do provozu se musí měřením ověřit ochrana před úrazem elektrickým proudem a izolační odpor a výsledky se musí zaznamenat.

work-introduction = Před zahájením prací musí objednatel seznámit dodavatele s nebezpečími na pracovišti. Dodavatel vyhodnotí rizika a poučí pracovníky. Předpisy BOZP a návody výrobců mají přednost před touto kapitolou.
work-installation = Při montáži
work-openings = Každý otvor do šachty musí být zajištěn pevně uchycenou zábranou se zarážkou u podlahy, dokud nejsou osazeny šachetní dveře s funkční uzávěrkou.
work-platforms = V šachtě se smí pracovat jen z lešení nebo plošin s prokázanou únosností, při dostatečném osvětlení a s ochranou proti pádu.
work-levels = Nikdo nesmí pracovat ani se zdržovat pod jiným pracovníkem nebo pod zavěšeným břemenem. Zdvihadla a jejich kotevní body musí být dimenzovány na dané zatížení a zkontrolovány.
work-electrical = Práce na elektrickém zařízení provádějí odborně způsobilé osoby po odpojení napájení, jeho zajištění proti zapnutí a ověření beznapěťového stavu.
work-equipment = Musí se používat předepsané osobní ochranné pracovní prostředky.
work-old-parts = U starých dílů se musí před demontáží ověřit, zda neobsahují nebezpečné látky, např. azbest v brzdovém obložení; díly se musí odstranit podle předpisů o odpadech.
work-service = Za provozu
work-entering = Před vstupem na střechu klece nebo do prohlubně použijte ovladač STOP a ověřte jeho funkci. Na střeše klece jezděte jen v režimu revizní jízdy.
work-ropes = Před prací na lanech nebo na brzdě zajistěte klec a vyvažovací závaží proti pohybu.
work-pressure = Před otevřením kterékoli části hydraulického obvodu podepřete klec a uvolněte tlak.
work-bridging = Bezpečnostní zařízení se nesmějí přemosťovat ani vyřazovat z činnosti, je-li výtah přístupný uživatelům.

fire-introduction = Požární odolnost šachty a šachetních dveří a odvod kouře ze šachty stanoví požárně bezpečnostní řešení stavby. Výtah musí být proveden v souladu s ním.
fire-event = Při požáru
fire-no-use = Výtah se při požáru nesmí používat, pokud nebyl navržen a schválen jako požární nebo evakuační. V každé stanici na to musí upozorňovat značka.
fire-recall = Požaduje-li požárně bezpečnostní řešení sjezd výtahu, musí stavba zajistit signál z elektrické požární signalizace nebo z ručního spínače. Výtah pak musí dojet do určené stanice, umožnit výstup osob a nepřijímat další volby (EN 81-73).
fire-extinguisher = V dosahu rozváděče musí být hasicí přístroj vhodný k hašení elektrických zařízení.
fire-prevention = Prevence
fire-storage = V šachtě ani v prostorech pro strojní zařízení se nesmí nic skladovat. Odpadky a zaolejované hadry se musí odstraňovat.
fire-hot-work = Svařovat, řezat a brousit se smí jen na povolení. Hořlavé materiály se musí předem odstranit nebo zakrýt a po skončení prací se musí zajistit dohled nad pracovištěm.
fire-solvents = Díly se nesmějí čistit hořlavými kapalinami. Místa, kde se používají barvy nebo rozpouštědla, se musí větrat a platí v nich zákaz kouření a manipulace s otevřeným ohněm.
fire-oil = Uniklá hydraulická kapalina se musí ihned odstranit a netěsnost opravit.

maintenance-introduction = Provozovatel musí zajistit údržbu výtahu odborně způsobilou firmou a jeho prohlídky a zkoušky ve lhůtách stanovených právními předpisy, technickými normami a návody výrobců. Každý úkon se zapisuje do knihy výtahu. Výtah se závadou, která má vliv na bezpečnost, se musí do opravy vyřadit z provozu.
maintenance-checks = Rozsah prohlídky
maintenance-pit = Prohlubeň: zda je čistá a suchá; nárazníky, ovladač STOP a osvětlení.
maintenance-rails = Vodítka: upevnění a spoje, opotřebení vodicích čelistí.
maintenance-doors = Dveře: uzávěrky a jejich kontakty, mezery, nouzové odjištění a zařízení pro znovuotevření zavírajících se dveří.
maintenance-ropes = Nosná lana: zlomy drátů, zmenšení průměru, koroze, rovnoměrnost napnutí a upevnění konců; drážky a ložiska kladek.
maintenance-counter = Počítadlo jízd: zapsat stav. Lana se musí vyměnit nejpozději po počtu jízd, který dovoluje jejich certifikát nebo výpočet životnosti.
maintenance-machine = Stroj: opotřebení drážek trakčního kotouče, brzda a její obložení, mezera pod vyvažovacím závažím.
maintenance-compensation = Vyvažovací prostředky: upevnění, vedení a vzdálenost ode dna prohlubně.
maintenance-hydraulics = Hydraulika: hladina a stav kapaliny, těsnost válce, potrubí a hadic, tlakový ventil, nouzové spouštění a velikost klesání klece.
maintenance-gear = Zachycovače: čistota a volný chod; táhla a spínač.
maintenance-governor = Omezovač rychlosti: plomba, lano, napínací závaží a jejich spínače.
maintenance-controller = Rozváděč: svorky, bezpečnostní obvod, koncové vypínače a přesnost zastavování.
maintenance-alarm = Klec: nouzová signalizace a hlasové spojení, nouzové osvětlení a jeho akumulátor, tlačítka a nápisy.

rescue-introduction = Uvízlé osoby smí vyprošťovat jen ten, kdo byl pro tento výtah zaškolen. Návod výrobce k vyprošťování musí být vyvěšen u ovladačů nouzového provozu a má přednost před tímto přehledem.
rescue-steps = Postup vyproštění
rescue-contact = Navažte spojení s osobami v kleci. Zeptejte se, zda někdo nepotřebuje lékařskou pomoc, a vyzvěte je, aby ustoupily od dveří a nepokoušely se vystoupit.
rescue-locate = Zjistěte polohu klece a přesvědčte se, že jsou všechny šachetní dveře zavřené a zajištěné.
rescue-isolate = Vypněte a uzamkněte hlavní vypínač, pokud postup výrobce nevyžaduje napájení pro elektrickou nouzovou jízdu.
rescue-move-room = Ze strojovny přemístěte klec nouzovým pohonem pomalu do nejbližší stanice. Brzdu uvolňujte jen krátce a přerušovaně: klec se může rozjet nahoru i dolů.
rescue-move-panel = Ovladači nouzového provozu přemístěte klec pomalu do nejbližší stanice. Brzdu uvolňujte jen krátce a přerušovaně a sledujte rychlost klece: může se rozjet nahoru i dolů.
rescue-lower = Ventilem nouzového spouštění spusťte klec pomalu do nejbližší nižší stanice.
rescue-open = Jakmile je potvrzeno, že je klec v odjišťovacím pásmu, otevřete šachetní dveře nouzovým klíčem a pomozte osobám vystoupit. Upozorněte je na případný schod.
rescue-secure = Zavřete dveře a zkontrolujte jejich zajištění. Výtah nechte vypnutý, dokud servisní firma nezjistí a neodstraní příčinu.
rescue-stuck = Nelze-li klecí pohnout, nesnažte se o to silou a nikomu nedovolte vylézat mezi stanicemi. Zavolejte servisní firmu, a je-li někdo v ohrožení, tísňovou linku 112.
