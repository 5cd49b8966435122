### Errors, warnings and cautions, as the editor shows them.

## Pieces of many messages

said-or = { $a } vagy { $b }
said-and = { $a } és { $b }
said-or-too = { $a }, vagy { $b }
said-to = { $a } – { $b }
said-a-whole-number-from-to = egész szám { $a } és { $b } között
said-write = írja így: { $a }
said-use = ezek használhatók: { $a }
said-did-you-mean = erre gondolt: { $a }?
said-did-you-mean-it-can-be = erre gondolt: { $a }? Lehetséges értékek: { $b }
said-keep-one = csak egyet hagyjon meg
said-remove-it = törölje
said-remove-one = törölje az egyiket
said-remove-this-key = törölje ezt a kulcsot
said-split-the-project = bontsa részekre a projektet
said-is-outside-the-method = a módszer nem terjed ki erre: { $a }
said-the-calculations-cover = a számítások erre terjednek ki: { $a }
said-this-design-must-be-worked-by = ezt a kialakítást más módon kell méretezni
said-this-design-must-be-worked-by-other = { $a }; ezt a kialakítást más módon kell méretezni

## Numbers and units

said-has-no-unit = `{ $a }`: hiányzik a mértékegység
said-is-not-a-number = `{ $a }` nem szám
said-is-not-a-roping-ratio = `{ $a }` nem függesztési áttétel
said-the-larger-number-comes-first-also = a nagyobb szám áll elöl, hidraulikus felvonónál is: { $a }
said-write-it-as-2-or-2 = írja így: `2` vagy `2:1`
said-can-mean-or-and-both-are = `{ $a }` lehet { $b } vagy { $c }, és mindkettő hihető
said-write-one-figure-as-in-1602 = egyetlen számot írjon, például { $a }; a `1602.5`, `1602,5` és `1 602,5` egyaránt jó
said-inside-brackets-a-comma-ends-a = zárójelben a vessző lezárja az értéket; használjon tizedespontot, és minden értékhez írjon mértékegységet
said-for-that-share-of-the-whole = az egész ekkora részéhez írja így: { $a }
said-unknown-unit = ismeretlen mértékegység: `{ $a }`
said-write-the-unit-that-check-shows = azt a mértékegységet írja, amelyet a `check` mutat ennél az értéknél
said-this-key-takes-no-unit = ennek a kulcsnak nincs mértékegysége; { $a }
said-is-given-in = { $a } – használható mértékegységek: { $b }
said-at-m-s-that-is = { $a } m/s² mellett ez { $b }
said-is-but-is = `{ $a }` { $b }, de `{ $c }` { $d }
said-a-roping-of-1-is-outside = a módszer nem terjed ki erre az áttételre: { $a }:1
said-is-not-plausible-for-expected = `{ $a }` nem hihető érték ehhez: `{ $b }`; várt érték: { $c }
said-check-the-figure = ellenőrizze a számot
said-check-the-figure-and-its-unit = ellenőrizze a számot és a mértékegységet
said-a-plain-number = puszta szám
said-a-length = hosszúság
said-an-area = terület
said-a-section-modulus = keresztmetszeti tényező
said-a-second-moment-of-area = inercianyomaték
said-a-mass = tömeg
said-a-mass-per-metre = méterenkénti tömeg
said-a-moment-of-inertia = tehetetlenségi nyomaték
said-a-time = idő
said-a-speed-of-rotation = fordulatszám
said-a-flow = térfogatáram
said-a-speed = sebesség
said-an-acceleration = gyorsulás
said-a-jerk = rántás
said-a-force = erő
said-a-moment = nyomaték
said-a-spring-rate = rugómerevség
said-a-stress-or-pressure = feszültség vagy nyomás
said-a-power = teljesítmény
said-an-angle = szög
said-a-percentage = százalék
said-another-quantity = más mennyiség

## Dates, words and names

said-write-the-year-in-full-as = írja ki a teljes évszámot, pl. `2026-01-31`
said-can-be-or = `{ $a }` lehet { $b } vagy { $c }
said-is-not-a-date-with-day = `{ $a }` nem évből, hónapból és napból álló dátum
said-is-not-between-the-years-1900 = `{ $a }` nem 1900 és 2199 közé esik
said-is-not-a-day-of-the = `{ $a }`: nincs ilyen nap
said-check-the-day-and-the-month = ellenőrizze a napot és a hónapot
said-unknown-value = ismeretlen érték: `{ $a }`
said-unknown-language = ismeretlen nyelv: `{ $a }`
said-is-neither-true-nor-false = `{ $a }` se nem `true`, se nem `false`
said-the-language-is-given-twice = a(z) `{ $a }` nyelv kétszer szerepel
said-the-calculations-follow-en-81-20 = a számítások az `EN 81-20` (és EN 81-50), vagy a régebbi `EN 81-1` és `EN 81-2` szerint készülnek
said-names-more-than-one-standard = `{ $a }` egynél több szabványt nevez meg
said-the-catalogue-has-no-rail-profile = a katalógusban nincs ilyen sínszelvény: `{ $a }`
said-the-catalogue-has-no-steel-section = a katalógusban nincs ilyen acélszelvény: `{ $a }`
said-did-you-mean-if-not-give = erre gondolt: { $a }? Ha nem, adja meg a szelvény adatait: `{ $b }`
said-or-give-the-sections-own-data = { $a }, vagy adja meg a szelvény adatait: `{ $b }`
said-name-one-section-of-the-series = nevezzen meg egy szelvényt ezekből: { $a }, pl. `UPN 160`, a darabszám a `count`; vagy adja meg az adatait: `{ $b }`

## Keys and their values

said-this-text-ends-at-the-which = ez a szöveg a `#` jelnél véget ér, mert az megjegyzést kezd
said-put-the-whole-text-in-quotes = tegye az egész szöveget idézőjelbe, hogy a többi is megmaradjon
said-put-the-whole-text-in-quotes-too = tegye az egész szöveget idézőjelbe
said-put-the-value-in-quotes = tegye az értéket idézőjelbe
said-write-it-as-in = írja így: { $a }
said-has-no-value-since-starts-a = `{ $a }` üres, mert a `#` megjegyzést kezd
said-has-no-value = `{ $a }`: nincs értéke
said-or-remove-the-key = { $a }, vagy törölje a kulcsot
said-takes-one-value-not-a-list = `{ $a }` egyetlen értéket vár, nem listát
said-takes-one-value-not-keys-of = `{ $a }` egyetlen értéket vár, nem alkulcsokat
said-add-it-with-keys-such-as = adja hozzá, például ezzel a kulccsal: { $a }
said-add-it-as-in = adja hozzá, például így: { $a }
said-the-key-is-missing = hiányzó kulcs: `{ $a }`
said-list-its-items-write-for-none = sorolja fel a tételeit; ha nincs, írja így: { $a }
said-fill-it-in = töltse ki
said-has-items-and-the-limit-is = `{ $a }`: { $b } tétel, a korlát { $c }
said-takes-a-list = `{ $a }` listát vár
said-start-each-item-on-a-line = minden tételt új sorban kezdjen `- ` jellel, vagy írja így: `{ $a }: [a, b]`
said-takes-keys-with-values-not-a = `{ $a }` kulcsokat vár értékekkel, nem listát
said-takes-keys-with-values-not-a-single = `{ $a }` kulcsokat vár értékekkel, nem egyetlen értéket
said-remove-the-or-the = törölje a `- ` vagy a `[ ]` jelet
said-its-keys-are = kulcsai: { $a }
said-the-keys-here-are = az itteni kulcsok: { $a }
said-unknown-key = ismeretlen kulcs: `{ $a }`
said-a-colon-and-a-space-follow = minden kulcsot kettőspont és szóköz követ: `{ $a }: { $b }`
said-it-belongs-check-the-indentation = a helye: { $a }; ellenőrizze a behúzást
said-at-the-top-level = a legfelső szinten
said-under = `{ $a }` alatt
said-under-or-under = `{ $a }` vagy `{ $b }` alatt
said-stands-alone-without-a-key = `{ $a }` magában áll, kulcs nélkül
said-inside-a-comma-ends-a-value = `{ "{" } { "}" }` között a vessző lezárja az értéket: a vesszős szöveget tegye idézőjelbe, a tizedesvessző után ne legyen szóköz
said-and-are-both-given = `{ $a }` és `{ $b }` is meg van adva
said-each-follows-from-the-other-keep = egyik a másikból adódik; csak egyet hagyjon meg
said-is-greater-than = `{ $a }` nagyobb, mint `{ $b }`
said-check-whether-the-two-are-swapped = ellenőrizze, nincs-e felcserélve a kettő
said-the-is-given-twice = { $a } `{ $b }` kétszer szerepel
said-id = a jel
said-key = a kulcs
said-role = a szerep
said-lift = a felvonó
said-deviation-from = az eltérés ettől:

## Files

said-save-the-file-as-utf-8 = mentse a fájlt UTF-8 kódolással (Jegyzettömb: Fájl, Mentés másként, Kódolás)
said-is-not-a-plain-text-file = { $a } nem egyszerű szövegfájl
said-the-file-is-in-but-this = a fájl kódolása { $a }, de ezé a karakteré nem
said-type-it-again-and = írja be újra, és { $a }
said-the-file-is-not-in-utf = a fájl nem UTF-8 kódolású; a feltételezett kódolás Windows-{ $a }
said-check-the-accented-letters-and = ellenőrizze az ékezetes betűket, és { $a }
said-cannot-find = nem található: { $a }
said-cannot-read = nem olvasható: { $a }: { $b }
said-is-empty = { $a } üres
said-the-file = a fájl
said-is-not-a-project-it-has = { $a } nem projekt: nincs benne sem `format`, sem `project`, sem `lifts`
said-liftdossier-init-writes-a-project-to = a `liftdossier init` kiinduló projektet ír
said-the-file-has-format-and-this = a fájl formátuma { $a }, ez a program legfeljebb ezt olvassa: { $b }
said-upgrade-liftdossier = frissítse a liftdossier programot
said-there-are-more-errors-than-these = ennél a(z) { $a } hibánál több van
said-mend-these-and-run-the-command = javítsa ezeket, hogy lássa a többit
said-the-projects-files-come-to-more = a projekt fájljainak mérete több, mint { $a }
said-save-scans-at-a-lower-resolution = mentse a szkennelt képeket kisebb felbontással
said-it-is-larger-than-the-limit = nagyobb a korlátnál ({ $a })
said-is-larger-than-the-limit-of = `{ $a }` nagyobb a korlátnál ({ $b })
said-it-is-a-folder = ez mappa
said-is-not-a-file = `{ $a }` nem fájl
said-name-one-file = egy fájlt adjon meg
said-the-path-starts-at-the-folder = az útvonal a projektfájl mappájából indul
said-check-the-file-and-that-no = ellenőrizze a fájlt, és hogy nem zárolta-e másik program
said-is-a-link-which-could-lead = `{ $a }` hivatkozás, amely kivezethet a mappából
said-put-a-copy-of-the-file = tegye a helyére a fájl másolatát
said-the-folder-holds-more-than-files = a mappában több mint { $a } fájl vagy { $b } szint van
said-name-a-folder-that-holds-nothing = olyan mappát adjon meg, amelyben nincs más
said-is-not-a-relative-path = `{ $a }` nem relatív útvonal
said-give-the-path-from-the-project = az útvonalat a projektfájl mappájától adja meg, pl. `annexes/motor.pdf`, hogy a projekt áthelyezhető legyen
said-inside-double-quotes-a-backslash-and = dupla idézőjelben a fordított perjel és az utána álló betű vezérlőkarakterré válik
said-write-the-path-with-forward-slashes = az útvonalat sima perjelekkel írja
said-is-a-folder-that-holds-the = `{ $a }` magát a projektet tartalmazó mappa
said-name-a-file-or-a-folder = fájlt vagy külön mappát adjon meg
said-save-it-as-utf-8-text = mentse UTF-8 szövegként, vagy vigye ki a mappából
said-cannot-write = nem írható: { $a }: { $b }
said-the-earlier-file-is-unchanged = { $a }; a korábbi fájl változatlan
said-another-program-holds-it-or-it = másik program használja, vagy védett
said-another-program-holds-it = másik program használja
said-close-it-in-the-pdf-viewer = zárja be a másik programban, és próbálja újra
said-close-it-there-and-try-again = zárja be ott, és próbálja újra
said-the-disk-has-no-room-for = nincs elég hely a lemezen
said-free-some-space-or-write-to = szabadítson fel helyet, vagy írjon másik lemezre
said-it-exists-already = már létezik
said-choose-another-name-or-remove-that = válasszon másik nevet, vagy előbb törölje azt a fájlt
said-choose-another-name = válasszon másik nevet
said-its-folder-does-not-exist = a mappája nem létezik
said-create-the-folder-first = előbb hozza létre a mappát
said-something-other-than-a-file-has = ezen a néven nem fájl van
said-it-is-read-only = írásvédett
said-remove-the-protection-or-write-to = oldja fel a védelmet, vagy írjon másik mappába
said-permission-is-denied = nincs jogosultság
said-write-to-a-folder-of-your = saját mappájába írjon
said-check-the-path-and-the-disk = ellenőrizze az útvonalat és a lemezt

## Parts

said-this-part-has-no-keys-that = ennek az alkatrésznek nincsenek felülírható kulcsai
said-remove-the-keys-beside-from = törölje a `from` melletti kulcsokat
said-these-parts-form-a-loop = ezek az alkatrészek kört alkotnak: { $a }
said-remove-one-from-and-write-those = töröljön egy `from` kulcsot, és írja ki azokat a kulcsokat
said-parts-build-on-each-other-more = az alkatrészek { $a } szintnél mélyebben épülnek egymásra
said-with-its-parts-written-out-the = az alkatrészekkel együtt a projekt több mint { $a } érték vagy { $b }
said-write-it-as-in-from-firm = írja így: `from: ../firm/parts.yaml#gear-20`, a `#` előtt szóköz nélkül
said-from-takes-a-file-and-one = a `from` egy fájlt és annak egy tételét várja
said-from-names-no-file = a `from` nem nevez meg fájlt
said-from-names-no-entry = a `from` nem nevez meg tételt
said-the-name-of-a-file-of = az alkatrészfájl neve `.yaml` vagy `.yml` végű
said-split-the-file = bontsa részekre a fájlt
said-the-entry-of-is-empty = üres tétel: `{ $a }` (`{ $b }`)
said-indent-its-keys-below-its-name = a kulcsait behúzva írja a neve alá
said-give-each-part-a-name-at = minden alkatrész nevét a sor elejére írja, kulcsait behúzva
said-its-entries-include = tételei többek között: { $a }
said-has-no-entry = `{ $a }`: nincs ilyen tétel: `{ $b }`

## The editor

said-the-project-has-just-changed-elsewhere = a projekt épp most máshol módosult
said-look-at-it-again-and-repeat = nézze meg újra, és ismételje meg a módosítást
said-another-program-has-changed-so-it = másik program módosította, ezért nem lett mentve: `{ $a }`
said-keep-your-version-as-a-copy = őrizze meg a sajátját másolatként, és töltse be a másikat
said-the-file-would-be-larger-than = a fájl nagyobb lenne, mint { $a }
said-the-form-cannot-make-this-change = az űrlap nem tudja biztonságosan elvégezni ezt a módosítást
said-make-it-in-the-yaml-tab = végezze el a YAML lapon
said-is-not-a-kind-of-file = ilyen fájlt a projekt nem tud használni: `{ $a }`
said-is-not-a-yaml-file = `{ $a }` nem YAML-fájl

## YAML

said-a-second-yaml-document-starts-here = itt egy második YAML-dokumentum kezdődik
said-a-file-holds-one-project-remove = egy fájlban egy projekt van; törölje a fenti `---` sort
said-yaml-reads-a-word-that-starts = a YAML a `!` jellel kezdődő szót címkének veszi
said-with-its-aliases-written-out-the = az álnevek kifejtésével a fájl több mint { $a } érték vagy { $b }
said-use-fewer-aliases-inside-aliases-or = használjon kevesebb egymásba ágyazott álnevet, vagy bontsa részekre a projektet
said-this-alias-stands-inside-the-value = ez az álnév az általa ismételt értéken belül áll
said-move-it-below-the-end-of = helyezze az érték vége alá
said-no-value-above-is-marked = feljebb egy érték sincs így jelölve: `&{ $a }`
said-mark-the-value-to-repeat-first = előbb jelölje meg az ismétlendő értéket, vagy tegye idézőjelbe a `*` kezdetű szöveget
said-a-key-is-expected-here = itt kulcsnak kell állnia
said-keep-one-if-a-new-item = csak egyet hagyjon meg; ha itt új listaelem kezdődik, írjon elé `- ` jelet
said-takes-the-keys-of-a-map = a `<<` egy csoport kulcsait veszi át, ez pedig nem az
said-write-name-where-name-marks-a = írja így: `<<: *name`, ahol a `&name` egy csoportot jelöl
said-each-needs-its-and-each-its = minden `{ "{" }` párja `{ "}" }`, minden `[` párja `]`, a tételek között vesszővel
said-keys-of-one-level-start-in = az azonos szintű kulcsok egy oszlopban kezdődnek, két szóközzel beljebb a felettes kulcsnál
said-maps-and-lists-are-nested-more = a csoportok és listák { $a } szintnél mélyebbek
said-no-key-lies-that-deep-check = egy kulcs sincs ilyen mélyen; ellenőrizze a zárójeleket és a behúzást
said-this-line-is-indented-with-a = ez a sor tabulátorral van behúzva
said-yaml-allows-only-spaces-there-replace = a YAML itt csak szóközt enged: cseréljen minden tabulátort szóközökre, szintenként kettőre
said-this-line-is-a-markdown-fence = ez a sor a projekttel együtt bemásolt Markdown-jelölés
said-remove-it-and-the-one-at = törölje, a fájl végén lévővel együtt
said-this-item-starts-with-a-word = ez a tétel szövegszerkesztős gondolatjellel kezdődik
said-type-a-plain-hyphen-and-a = írjon sima kötőjelet és szóközt: `- `
said-a-space-is-missing-after-the = hiányzik a szóköz a kötőjel után
said-each-item-of-a-list-starts = a lista minden tétele így kezdődik: `- `
said-a-space-is-missing-after-the-colon = hiányzik a szóköz a kettőspont után
said-a-colon-is-missing-after-this = hiányzik a kettőspont e kulcs után
said-a-second-colon-follows-this-key = e kulcsot egy második kettőspont követi
said-give-each-key-a-line-of = minden kulcs külön sorba kerüljön; ha a kettőspont a szöveg része, tegye az egészet idézőjelbe
said-this-key-is-indented-too-far = ez a kulcs túl beljebb van, vagy az előző sorból hiányzik a kettőspont
said-a-hyphen-stands-where-a-value = az érték helyén kötőjel áll
said-start-a-list-on-the-next = a listát a következő sorban kezdje, a kötőjeles szöveget tegye idézőjelbe, vagy törölje a kulcsot
said-something-follows-the-end-of-this = az érték vége után még áll valami
said-put-the-whole-text-in-quotes-or = tegye az egész szöveget idézőjelbe, vagy törölje a folytatást
said-this-line-does-not-line-up = ez a sor nem igazodik a felette lévőkhöz
said-a-key-with-its-colon-is = itt kulcsnak és kettőspontnak kell állnia
said-write-key-value-or-start-a = írja így: `kulcs: érték`, vagy kezdjen megjegyzést `#` jellel
said-a-bracket-is-not-closed = egy zárójel nincs lezárva
said-the-brackets-do-not-match = a zárójelek nem illenek össze
said-a-comma-or-a-closing-bracket = ez előtt vessző vagy záró zárójel hiányzik
said-a-quotation-mark-is-not-closed = egy idézőjel nincs lezárva
said-end-the-text-with-the-same = ugyanazzal az egyszerű jellel zárja a szöveget, amellyel kezdődik
said-text-follows-the-closing-quotation-mark = a záró idézőjel után szöveg áll
said-close-any-quotation-mark-left-open = zárja le a feljebb nyitva maradt idézőjelet; a `"` jelet tartalmazó szöveget tegye aposztrófok közé
said-a-backslash-has-a-special-meaning = a fordított perjelnek dupla idézőjelben külön jelentése van
said-use-single-quotes-or-forward-slashes = használjon aposztrófot, vagy útvonalban sima perjelet
said-an-invisible-control-character-stands-here = itt láthatatlan vezérlőkarakter áll
said-delete-it = törölje
said-a-value-cannot-start-with-this = érték nem kezdődhet ezzel a karakterrel
said-this-is-not-valid-yaml = ez nem érvényes YAML: { $a }
said-check-the-indentation-the-colons-and = ellenőrizze a behúzást, a kettőspontokat és az idézőjeleket a közelben

## The car and the well

said-the-car-has-no-mass = a fülkének nincs tömege
said-add-mass-kg-with-sling-and = adja meg a `mass` értékét vázzal és ajtókkal, vagy sorolja fel a részeit (`parts`)
said-follows-from-the-parts-keep-one = `{ $a }` a részekből adódik; csak egyet hagyjon meg
said-the-parts-come-to-expected-a = a részek összege { $a }; a fülke várható tömege legalább { $b }
said-list-all-of-the-empty-car = sorolja fel a teljes üres fülkét: fülkeszekrény, váz és ajtók
said-loaded-depth-is-less-than-depth = a `loaded_depth` kisebb, mint a `depth`
said-it-is-the-depth-plus-the = ez a mélység az ajtóbeugrókkal együtt
said-a-traction-lift-has-no = hajtótárcsás felvonónak nincs ilyen: { $a }
said-a-hydraulic-lift-has-no = hidraulikus felvonónak nincs ilyen: { $a }
said-pulley-at = tárcsa itt: `{ $a }`
said-machine-on-the-beams = hajtómű a tartókon
said-machine-on-the-rails = hajtómű a síneken
said-remove-it-or-change-the-drives = törölje, vagy módosítsa a hajtás `kind` kulcsát
said-layout-jack-places-its-jack = a munkahenger helyét a `layout.jack` adja meg
said-the-lift-has-stops-but-layout = a felvonónak { $a } állomása van, de a `layout.landings` listában { $b } szerepel
said-list-every-stop-the-lowest-first = soroljon fel minden állomást, a legalsóval kezdve
said-the-highest-landing-has-no-floor = a legfelső állomásnak nincs szintmagassága
said-a-floor-height-runs-up-to = a szintmagasság a következő állomásig tart; az utolsó felett a `shaft.headroom` van
said-this-landing-has-no-floor-height = ennél az állomásnál hiányzik a `floor_height`
said-give-one-for-every-landing-but = a legfelső kivételével minden állomásnál adja meg, vagy egynél se
said-a-is-given-so-the-roof = a(z) `{ $a }` meg van adva, ezért a tető korláttal számít
said-remove-one-of-the-two-keys = törölje a két kulcs egyikét
said-on-its-buffers-the-car-rests = az ütközőkön a fülke ennyivel van az állomás alatt: { $a }; a várt érték legfeljebb { $b }
said-shorten-the-run-by-or-take = csökkentse a hézagot, vagy válasszon rövidebb löketű ütközőt
said-the-area-is-under-the-of = az alapterület kisebb, mint { $a }, azaz { $b }
said-width-times-depth-which-counts-instead = a szélesség és a mélység szorzata, és ez számít helyette
said-the-floor-with-its-door-recesses = a padló az ajtóbeugrókkal
said-correct-or-remove-area-if-the = javítsa vagy törölje az `area` kulcsot; ha a padló nem téglalap, adja meg: `shaped: true`

## The lifts and the paperwork

said-the-project-has-no-lift = a projektben nincs felvonó
said-list-at-least-one-under-lifts = adjon meg legalább egyet a `lifts:` alatt; a `liftdossier init` példát ír
said-give-each-lift-an-id-of = minden felvonónak saját jelet adjon
said-one-person-signs-for-each-role = minden szerepért egy személy ír alá
said-write-standard-en-81-1-any = írja így: `standard: EN 81-1`; a hidraulikus felvonók ekkor az EN 81-2 szerint számolódnak
said-keep-one-deviation-for-each-check = ellenőrzésenként egy eltérést hagyjon meg
said-the-id-traffic-is-taken-by = a `traffic` jelet a forgalomszámítás használja
said-choose-another-such-as-l1 = válasszon másikat, pl. `L1`
said-cannot-stand-in-the-id-of = `{ $a }` nem szerepelhet eredmény azonosítójában
said-use-up-to-letters-digits-and = legfeljebb { $a } betűt, számjegyet, `-` és `_` jelet használjon, pl. `id: { $b }`
said-is-fast-for-a-goods-lift = { $a } sok egy teherfelvonónak; a várt érték legfeljebb { $b }
said-check-the-speed-and-the-use = ellenőrizze a sebességet és a rendeltetést
said-the-stops-lie-apart-on-average = az állomások átlagos távolsága { $a }; a várt érték legalább { $b }
said-the-travel-runs-from-the-lowest = az emelési magasság a legalsó állomástól a legfelsőig tart
said-the-certificate-expired-on = a(z) { $a } tanúsítvány lejárt: { $b }
said-the-dossier-is-dated-ask-the = a dokumentáció kelte { $a }; kérje a gyártótól az érvényeset
said-lift-has-modernisation-but-the-project = a(z) { $a } felvonónál szerepel `modernisation`, pedig a projekt új
said-write-kind-modernisation-or-remove-modernisation = írja így: `kind: modernisation`, vagy törölje a felvonó `modernisation` kulcsát
said-the-chapter-cannot-be-left-out = a(z) `{ $a }` fejezet nem hagyható ki
said-every-dossier-shows-its-verdict-and = minden dokumentáció tartalmazza az értékelést és annak felelősét
said-the-chapter-is-listed-twice = a(z) `{ $a }` fejezet kétszer szerepel
said-the-accent-is-not-a-colour = a kiemelőszín nem szín
said-write-six-hexadecimal-digits-after-in = írjon hat hexadecimális számjegyet a `#` után, pl. `#1f4e79`; a YAML-ben idézőjelben
said-headings-in-so-pale-a-colour = az ilyen halvány címek fénymásolatban eltűnnek
said-choose-a-darker-shade = válasszon sötétebb árnyalatot
said-there-are-two-revisions = két { $a } jelű változat van
said-give-each-revision-its-own-letter = minden változatnak saját betűjelet adjon
said-this-revision-is-older-than-the = ez a változat régebbi az előzőnél
said-list-the-oldest-first-the-last = a legrégebbivel kezdje: az utolsó az érvényes
said-this-text-has-no-wording-in = ennek a szövegnek nincs `{ $a }` változata, ezért úgy jelenik meg, ahogy megadta
said-add-to-it = egészítse ki így: `{ $a }: ...`
said-add-to-it-and-likewise-to = egészítse ki így: `{ $a }: ...`, és ezeket is: { $b }
said-and-more = { $a } és még { $b }
said-the-dossier-has-no-scope-of = a dokumentációból hiányzik az átalakítás terjedelme
said-list-the-parts-replaced-and-kept = sorolja fel a cserélt és megmaradó részeket minden felvonó `modernisation` kulcsa alatt
said-the-dossiers-fonts-cannot-print = a dokumentáció betűtípusaiból hiányzik: { $a }
said-each-is-printed-as-its-code = mindegyik a kódjával jelenik meg, pl. [{ $a }]; használjon latin, görög vagy cirill betűket
said-list-each-lift-of-the-group = a csoport minden felvonóját egyszer sorolja fel
said-the-traffic-calculation-has-no-lifts = a forgalomszámításban nincs felvonó
said-list-those-of-the-group-under = sorolja fel a csoport felvonóit a `lifts:` alatt, `- lift: <id>` alakban, az idejeikkel
said-the-building-has-no-population = nincs megadva az épület utasszáma
said-give-the-people-on-each-floor = adja meg a bejárat feletti szintek utasszámát, pl. `population: [20, 32, 28]`
said-the-project-has = a projektben ezek vannak: { $a }
said-no-lift-has-the-id = nincs `{ $a }` jelű felvonó
said-the-population-is-given-for-floors = az utasszám { $a } szintre van megadva, de { $b } a bejárat felett { $c } szintet szolgál ki
said-give-one-figure-for-each-floor = a bejárat feletti szintekhez egy-egy számot, a további alapállomásokhoz egy-egy `entrance_gaps` tételt adjon meg
said-in-the-peak-lift-starts-times = csúcsidőben a(z) { $a } felvonó óránként { $b } alkalommal indul, de hajtóműve { $c } indításra készült
said-ask-the-machines-maker-whether-it = kérdezze meg a hajtómű gyártóját, bírja-e ezt a csúcsidő alatt

## Safety components

said-the-counterweight-has-a-governor-but = az ellensúlynak van sebességhatárolója, de nincs fogókészüléke
said-add-its-safety-gear-or-remove = adja meg a `safety_gear` kulcsot, vagy törölje a sebességhatárolót
said-only-progressive-gear-has-a-min = `min_mass` csak fékező fogókészüléknek van
said-remove-it-or-check-the-gears = törölje, vagy ellenőrizze a fogókészülék `kind` kulcsát
said-a-traction-lift-has-no-rupture = hajtótárcsás felvonónak nincs csőtörésszelepe
said-give-the-kind-of-its-safety = adja meg a fogókészülék kivitelét
said-a-rupture-valve-alone-cannot-hold = a csőtörésszelep egymaga nem tartja meg a kötélen függő fülkét
said-the-gear-of-a-traction-lifts = hajtótárcsás felvonó fülkéjének fogókészülékét sebességhatárolónak kell működtetnie
said-a-direct-hydraulic-lift-has-no = közvetlen hidraulikus felvonónak nincs kötele, amely meglazulhatna
said-add-its-suspension-or-remove-tripped = adja meg a `suspension` kulcsot, vagy törölje a `tripped_by` kulcsot
said-this-governor-has-no-safety-gear = ehhez a sebességhatárolóhoz nem tartozik fogókészülék
said-remove-it-or-describe-a-gear = törölje, vagy adja meg az általa működtetett fogókészüléket
said-only-a-dissipation-buffer-may-have = csökkentett lökete csak `dissipation` ütközőnek lehet
said-a-stroke-may-be-reduced-only = a löket csak { $a } m/s felett csökkenthető
said-remove = törölje: `{ $a }`

## Ropes, sheave and rails

said-the-undercut-is-not-narrower-than = az alámetszés nem keskenyebb a kötélnél
said-the-rope-would-fall-into-it = a kötél beleesne; ellenőrizze mindkettőt
said-a-v-groove-cannot-have-an = az ékhorony szöge nem lehet 0°
said-give-the-angle-between-its-flanks = az oldalai közötti szöget adja meg
said-the-undercut-and-the-groove-angle = az alámetszés és az ékszög nem hagy felfekvést a kötélnek
said-together-they-must-stay-under-180 = együtt 180° alatt kell maradniuk
said-a-single-wrap-cannot-exceed-deg = egyszeres átfogás legfeljebb { $a }° lehet
said-for-a-double-wrap-add-wraps = kettős átfogásnál adja meg: `wraps: 2`
said-is-the-angle-of-a-single = { $a } egyszeres átfogás szöge
said-for-a-double-wrap-give-the = kettős átfogásnál a két szög összegét adja meg
said-give-the-angle-instead-as-in = adja meg inkább a szöget: `wrap: … deg`
said-the-wrap-is-given-both-by = az átfogás szöggel és a terelőtárcsa helyzetével is meg van adva
said-the-angle-follows-from-the-position = a szög a helyzetből adódik; csak egyet hagyjon meg
said-the-deflectors-position-gives-the-angle = a terelőtárcsa helyzete csak egyszeres átfogás szögét adja
said-the-wrap-is-given-by-a = az átfogás a terelőtárcsa helyzetével van megadva, de nincs terelőtárcsa
said-add-a-pulley-with-at-deflector = adjon meg tárcsát így: `at: deflector_counterweight_side` vagy `deflector_car_side`, vagy { $a }
said-the-wrap-cannot-be-worked-out = egynél több terelőtárcsánál az átfogás nem számítható
said-the-falls-of-rope-must-be = a kötélágak távolsága több kell legyen, mint { $a }, hogy elférjen a hajtó- és a terelőtárcsa
said-the-deflector-would-cut-into-the = a terelőtárcsa belemetszene a hajtótárcsába
said-check-these-sizes-or = ellenőrizze ezeket a méreteket, vagy { $a }
said-the-tensioner-has-a-pulley-but = a feszítőszerkezetnek van tárcsája, de nincs tömege
said-add = adja meg: `{ $a }`
said-is-high-for-a-rope-of = `{ $a }` sok ilyen átmérőjű kötélhez; a várt érték legfeljebb { $b }
said-give-the-figure-for-one-rope = egy kötél adatát adja meg
said-a-direct-hydraulic-lift-has-no-too = közvetlen hidraulikus felvonónak nincs ilyen: `{ $a }`
said-with-ropes-over-a-pulley-on = a dugattyú tárcsáján átvetett kötéllel az áttétel 2:1
said-this-roping-takes-pulleys-on-each = ehhez az áttételhez oldalanként { $a } tárcsa kell
said-this-wrap-takes-a-deflector-but = ehhez az átfogáshoz terelőtárcsa kell, de egy sincs megadva
said-list-every-pulley-under-suspension-pulleys = minden tárcsát soroljon fel a `suspension.pulleys` alatt; a kihagyott nem számít
said-at-1-1-only-the-inertia = 1:1-nél csak a terelőtárcsák tehetetlensége számít
said-list-a-fixed-pulley-as-deflector = a rögzített tárcsát így adja meg: `deflector_car_side` vagy `deflector_counterweight_side`
said-a-round-groove-should-open-by = a félkör alakú horony nyílásszöge legalább 25° legyen
said-ask-the-sheaves-maker-for-its = kérdezze meg a szöget a tárcsa gyártójától
said-the-radius-of-gyration-is-given = a megadott inerciasugár { $a } mm, de a keresztmetszetből és az inercianyomatékokból { $b } mm adódik
said-the-smaller-one-is-used = a kisebb számít; { $a }
said-the-rails-mass-is-given-as = a sín megadott tömege { $a } kg/m, de az ilyen keresztmetszetű acél { $b } kg/m
said-compare-the-profiles-data-with-its = vesse össze a szelvény adatait a gyártó katalógusával
said-life-table-pawo-holds-only-for = a `life_table: pawo` csak olyan kötélre érvényes, amelynek `type` vagy `maker` kulcsában szerepel a PAWO
said-name-the-rope-or-give-its = nevezze meg a kötelet, vagy adja meg gyártója táblázatát; addig az élettartam nem értékelt
said-the-first-row-holds-the-safety = az első sorban a biztonsági tényezők, az első oszlopban a D/d áll, növekvő sorrendben, a többi cellában a hajlításszám
said-unknown-table = ismeretlen táblázat: `{ $a }`
said-write-pawo-or-the-path-of = írja be: `pawo`, vagy egy CSV-fájl útvonalát
said-is-too-large-for-a-table = { $a } túl nagy egy táblázathoz
said-holds-no-table-of-at-least = { $a } nem tartalmaz legalább kétsoros és kétoszlopos táblázatot
said-this-row-has-cells-and-the = ebben a sorban { $a } cella van, az elsőben { $b }
said-comes-after-but-is-not-larger = { $a } ez után áll: { $b }, de nem nagyobb nála
said-in-column-is-not-from-to = `{ $a }` ({ $b }. oszlop) nem { $c } { $d } és { $e } között
said-a-safety-factor = biztonsági tényező
said-a-ratio-d-d = D/d arány
said-a-number-of-bends = hajlításszám

## The jack

said-the-wall-is-too-thick-for = a fal túl vastag ehhez az átmérőhöz
said-give-the-outer-diameter-and-a = a külső átmérőt adja meg, és annak felénél vékonyabb falat
said-give-the-outer-diameter-the-wall = a külső átmérőt adja meg; tömör dugattyú fala ennek fele
said-the-ram-does-not-fit-the = a dugattyú nem fér el a henger furatában ({ $a })
said-give-the-outer-diameter-of-both = mindkettő külső átmérőjét adja meg
said-a-telescopic-ram-has-two-or = a teleszkópos dugattyúnak két vagy három fokozata van
said-for-a-plain-ram-write-diameter = egyszerű dugattyúnál a `diameter`, `wall` és `mass` a `ram` alá kerül
said-a-ram-of-more-than-three = háromnál több fokozatú dugattyú
said-a-telescopic-ram-has-no-of = a teleszkópos dugattyúnak nincs saját `{ $a }` értéke
said-remove-it-each-of-the-stages = törölje: a `stages` minden fokozatának van
said-this-stage-is-no-thicker-than = ez a fokozat nem vastagabb az előzőnél
said-list-the-stages-from-the-thinnest = a fokozatokat a legvékonyabbtól a legvastagabbig sorolja fel
said-the-jacks-cannot-have-ropes-each = egy munkahengerre nem juthat { $a } kötél
said-the-safety-factor-holds-only-if = a biztonsági tényező csak akkor igaz, ha minden kötél osztozik a terhen; az összes kötél számát adja meg

## Deviations

said-fails-a-deviation-on-a-new = `{ $a }` nem felel meg: új felvonónál az eltéréshez `reference` kell
said-fails-a-deviation-from-a-clearance = `{ $a }` nem felel meg: távolságtól vagy menekülőtértől való eltéréshez `reference` kell
said-name-the-certificate-or-the-authoritys = nevezze meg az ezt megengedő tanúsítványt vagy hatósági határozatot, vagy módosítsa a tervet
said-liftdossier-check-all-lists-the-ids = az azonosítókat a `liftdossier check --all` sorolja fel; törölje az egyikhez sem tartozó eltérést
said-has-no-check = `{ $a }`: nincs ilyen ellenőrzés: `{ $b }`
said-change-the-design-only-the-cars = módosítsa a tervet; eltérni csak a fülke alapterületétől, a kötél- és tárcsaátmérőktől, a távolságoktól, a forgalmi előírásoktól és a kötél biztonsági tényezőjétől lehet
said-cannot-be-deviated-from = ettől nem lehet eltérni: `{ $a }`
said-is-in-and-this-value-is = `{ $a }` mértékegysége { $b }, ezé az értéké nem
said-is-and-this-value-is-not = `{ $a }` { $b }, ez az érték pedig nem
said-give-accepts-and-against-as-liftdossier = az `accepts` és az `against` értékét úgy adja meg, ahogy az ellenőrzés mutatja
said-no-deviation-can-accept-zero-or = eltérés nem fogadhat el nullát vagy annál kevesebbet
said-change-the-design = módosítsa a tervet
said-the-rope-safety-factor-can-be = a kötél biztonsági tényezőjétől csak élettartam-számítással és menetszámlálóval lehet eltérni
said-give-suspension-ropes-life-table-and = adja meg: `suspension.ropes.life_table` és `suspension.trip_counter: true`, vagy módosítsa a tervet
said-no-rope-safety-factor-under-can = { $a } alatti kötélbiztonsági tényező nem fogadható el
said-add-a-rope-or-take-stronger = adjon hozzá egy kötelet, vagy válasszon erősebbeket
said-passes-so-this-deviation-is-no = `{ $a }` megfelel, így erre az eltérésre már nincs szükség
said-a-deviation-covers-only-what-it = az eltérés csak arra érvényes, ami benne áll: fogadtassa el az új értéket, vagy módosítsa a tervet
said-is-now-which-is-worse-than = `{ $a }` most { $b }, ami rosszabb az eltérésben elfogadottnál
said-the-limit-of-is-now-which = `{ $a }` határértéke most { $b }, ami szigorúbb ennél
said-this-deviation-rests-on-a-rope = ez az eltérés a kötél élettartamára épül, de az nem számítható
said-see-the-check = lásd ezt az ellenőrzést: `{ $a }`
said-of-this-deviation-lies-over-10 = az eltérés `{ $a }` értéke több mint 10 %-kal eltér a mostanitól ({ $b })
said-state-what-was-really-accepted-a = azt adja meg, amit valóban elfogadtak: a nagy ráhagyás elfedne egy későbbi változást

## Keys without effect

said-has-no-effect-on-this-lift = `{ $a }` nincs hatással erre a felvonóra: { $b }
said-covered-elsewhere-has-no-effect-this = a `covered_elsewhere.{ $a }` hatástalan: ennek a felvonónak nincs ilyen része
said-remove-it-or-check-the-keys = törölje, vagy ellenőrizze a mellette lévő kulcsokat
said-only-en-81-20-asks-for = csak az EN 81-20 kéri
said-en-81-20-accepts-no-pier = az EN 81-20 nem fogad el pillért
said-no-is-given = nincs megadva: `{ $a }`
said-there-is-no-space-below-the = a süllyeszték alatt nincs tér
said-rollers-have-no-lining = a görgőknek nincs betétjük
said-it-only-counts-the-clip-force = csak a `clip_force` számlálására szolgál
said-it-is-for-a-cars-gear = kötéllazulásra vagy biztonsági kötéllel működő fülkefogókészülékhez való
said-the-ram-has-no-stages = a dugattyúnak nincsenek fokozatai
said-there-is-only-one-jack = csak egy munkahenger van
said-the-base-has-no-groove = a fenéken nincs horony
said-the-buffers-are-not-linear = az ütközők nem lineárisak
said-it-gives-the-stroke-of-non = csak nemlineáris ütköző löketét adja meg
said-there-is-no-safety-gear = nincs fogókészülék
said-there-is-no-governor = nincs sebességhatároló
said-it-has-no-counterweight = nincs ellensúlya
said-it-has-no-traction-machine = nincs hajtótárcsás hajtóműve
said-it-has-no-jack = nincs munkahengere
said-it-has-no-balustrade = nincs korlátja
said-its-compensation-has-no-tensioner-mass = a kiegyenlítésnél nincs `tensioner_mass`
said-no-pair-of-pulleys-or-jacks = nincs tárcsa- vagy munkahengerpár, amely egyenlően osztozna a terhen
said-this-beam-is-worked-for-normal = ez a tartó csak normál üzemre van számítva
said-its-mass-bears-here-in-full = a `mass` itt teljes egészében hat
said-a-cantilevered-sling-is-not-worked = a konzolos váz nincs számítva, `covered_elsewhere.sling` kell hozzá
said-uprights-are-not-worked-for-it = az oszlopok ehhez nincsenek számítva
said-the-car-is-held-at-the = a fülke az alsó gerendán van alátámasztva

## What a remedy leaves to the designer

said-the-flow-must-lie-within-the = A térfogatáramnak a szelep tanúsított tartományába kell esnie.
said-these-are-the-least-pressures-enter = Ezek a legkisebb nyomások; a választott tömlőét írja be.
said-the-means-against-creeping-must-be = A süllyedés elleni védelmet újra kell tervezni.
said-enter-the-rupture-valves-own-type = Írja be a csőtörésszelep saját típusát, tanúsítványát és nyomását.
said-the-rams-mass-is-scaled-with = A dugattyú tömege a keresztmetszettel arányosan változott; a valódit kérje a gyártótól.
said-telescopic-jacks-come-in-sets-take = A teleszkópos munkahengerek méretsorban készülnek: válassza a következőt, valódi méreteivel és tömegével.
said-a-larger-ram-needs-more-oil = Nagyobb dugattyúhoz több olaj és térfogatáram kell; valódi tömegét kérje a gyártótól.
said-guide-yokes-need-rails-and-room = A vezetőjármokhoz sín és a süllyesztékben hely kell.
said-the-well-must-offer-a-fixing = Az aknában minden gyámnak rögzíthetőnek kell lennie.
said-the-guide-shoes-and-any-safety = A vezetőkészüléknek és a fogókészüléknek illenie kell az új sínhez.
said-a-deeper-section-weighs-more-and = A magasabb szelvény nehezebb, és több hely kell neki: vizsgálja felül a tömegeket és a távolságokat.
said-the-sections-must-share-the-load = A szelvényeknek egyenlően kell osztozniuk a terhen.
said-the-frame-needs-a-plate-for = A vázon minden ütközőhöz ütközőlap kell.
said-each-rope-needs-its-groove-in = Minden kötélhez horony kell minden tárcsán, és bekötés.
said-a-larger-sheave-changes-the-machines = A nagyobb hajtótárcsa megváltoztatja a hajtómű nyomatékát, fordulatszámát és a saját tömegét.
said-larger-wheels-are-heavier-put-in = A nagyobb tárcsák nehezebbek: kiválasztásuk után írja be a tömegüket.
said-the-machine-and-its-brake-must = A hajtóműnek és fékjének meg kell felelnie az új kiegyenlítésnek.
said-the-chains-need-room-to-hang = A láncoknak hely és vezetés kell a süllyesztékben.

## The machine

said-a-traction-lift-has-no-jack = hajtótárcsás felvonónak nincs munkahengere
said-a-hydraulic-lift-has-no-counterweight = hidraulikus felvonónak nincs ellensúlya
said-a-hydraulic-lift-has-no-brake = hidraulikus felvonónak nincs fékje
said-for-a-valve-or-a-gear = szelepnél vagy fogókészüléknél: `other` és a `stopping_distance`
said-a-machine-below-that-stands-on = a síneken álló alsó hajtómű
said-the-calculations-anchor-it-to-the = a számítás az épülethez rögzíti: `mounted_on: floor`
said-the-deflectors-position-gives-the-wrap = a terelőtárcsa helyzete csak felső hajtóműnél adja meg az átfogást
said-give-the-angle-as-in-wrap = adja meg a szöget, pl. `wrap: 180 deg`
said-it-counts-for-bare-steel-ropes = csak csupasz acélkötélnél számít
said-give-instead = helyette ezt adja meg: `{ $a }`
said-the-mass-is-given-as-kg = a megadott tömeg { $a } kg, de az ilyen keresztmetszetű és hosszú acél { $b } kg
said-take-the-mass-from-the-jacks = a tömeget kérje a munkahenger gyártójától
said-with-one-set-failed-the-brake = egy fékkör kiesésekor a fék nyomatéka { $a } N·m, de a fülke ({ $b }) { $c } m/s² lassulású megállításához { $d } N·m kell
said-loaded = terhelt
said-empty = üres
said-it-still-slows-the-car-as = így is lassítja a fülkét, ahogy a szabvány kéri, de hosszabb úton
said-the-machines-position-is-not-below = a hajtómű `position` értéke nem `below`
said-it-counts-only-for-the-deflectors = csak alsó hajtómű terelőtárcsáinál számít
said-only-en-81-20-lets-it = csak az EN 81-20 engedi meg a csúszás helyett
said-there-is-no-traffic-to-work = nincs forgalomszámítás
said-the-brakes-distance-is-worked-out = a fékút számított érték
said-stopping-distance-must-hold-the-detection = a `stopping_distance` tartalmazza az érzékelést és minden késést
said-the-brake-stops-no-runaway-car = nem a fék állítja meg az elszabadult fülkét
said-the-ropes-kind-is-bare-steel = a kötelek `kind` értéke csupasz acél
said-there-is-no-traction-sheave = nincs hajtótárcsa
said-the-motor-must-turn-at-rpm = a motornak { $a } 1/min fordulattal kell forognia, de névleges fordulatszáma { $b } 1/min
said-check-the-gear-ratio-the-sheaves = ellenőrizze a hajtómű áttételét, a tárcsaátmérőt és a függesztést
said-this-rise-puts-the-machine = ezzel a `rise` értékkel a hajtómű { $a } van
said-well-above-the-lowest-landing = jóval a legalsó állomás felett
said-far-below-the-pit = mélyen a süllyeszték alatt
said-it-is-the-whole-height-from = ez a teljes magasság a hajtótárcsa tengelyétől a felső tárcsákéig
said-this-type-sounds-like-no-bare = ez a típus nem csupasz acélkötélnek tűnik, mégis annak számít
said-add-kind-belt-or-kind-coated = adja meg: `kind: belt` vagy `kind: coated`, vagy ha tényleg az, `kind: steel`
said-another-machine-has-its-own-mass = Másik hajtóműnek más a tömege, tehetetlensége és hatásfoka: írja be őket.
said-another-brake-has-its-own-times = Másik féknek mások az idői és a tanúsítványa: írja be őket.
said-the-door-zone-must-be-that = Az ajtózónának ilyen rövidnek kell lennie, és még lehetővé kell tennie az utánállítást.

## Designs outside the method

said-is-not-written-this-way = ezt nem így kell megadni: { $a }
said-the-calculations-cover-this-design-must = a számítások erre terjednek ki: { $a }; ezt a kialakítást más módon kell méretezni
said-traction-lifts-and-hydraulic-lifts = hajtótárcsás és hidraulikus felvonók
said-a-drum-drive = dobos hajtás
said-suspension-by-belts = hevederes függesztés
said-suspension-by-coated-ropes = bevonatos köteles függesztés
said-suspension-by-chains = láncos függesztés
said-under-suspension-ropes-give-the-certificate = a `suspension.ropes` alatt adja meg: `{ $a }`, a `certificate`, és adatai a `certified` alatt
said-steel-wire-ropes-coated-ropes-and = acélkötelek, bevonatos kötelek és hevederek
said-a-telescopic-ram = teleszkópos dugattyú
said-list-its-two-or-three-stages = két vagy három fokozatát a `drive.ram.stages` alatt sorolja fel, `diameter`, `wall` és `mass` értékkel, a legvékonyabbal kezdve
said-a-pulling-jack = húzó munkahenger
said-rams-that-push = nyomó dugattyúk
said-a-balancing-weight-on-a-hydraulic = kiegyenlítősúly hidraulikus felvonón
said-hydraulic-lifts-without-one-a-traction = az anélküli hidraulikus felvonók; a hajtótárcsásnak `counterweight` kulcsa van
said-a-machine-below-or-beside-the = az akna alatti vagy melletti hajtómű
said-under-drive-machine-give-position-below = a `drive.machine` alatt adja meg: `position: below` és a `rise` a felső tárcsákig, azokat pedig oldaluk terelőtárcsáiként sorolja fel
said-a-rack-and-pinion-drive = fogasléces hajtás
said-a-screw-drive = orsós hajtás
said-a-scissor-lift = ollós emelő
said-a-pneumatic-lift = pneumatikus felvonó
said-an-inclined-lift = ferdepályás felvonó
said-vertical-lifts = függőleges felvonók
said-a-double-deck-car = kétszintes fülke
said-cars-with-one-deck = egyszintes fülkék
said-a-lift-that-carries-no-persons = személyt nem szállító felvonó
said-the-uses-passenger-and-goods-passenger = a `passenger` és a `goods_passenger` rendeltetés
said-is-left-out-of-this-value = a `&{ $a }` kimarad ebből az értékből: a YAML a `*{ $b }` jelölőjének veszi
said-put-the-whole-text-in-quotes-or-remove = tegye az egész szöveget idézőjelbe, vagy törölje a jelölőt

## Logos and annexes

said-is-not-a-plain-text-file-it = { $a } nem egyszerű szövegfájl, hanem { $b }
said-name-a-plain-text-file = egyszerű szövegfájlt adjon meg
said-open-it-and-save-the-sheet = nyissa meg, és mentse a lapot CSV-ként; az átnevezés nem elég
said-copy-its-text-into-a-plain = másolja a szövegét egyszerű szövegszerkesztőbe, és mentse UTF-8-ként
said-a-picture = { $a } kép
said-a-drawing = { $a } rajz
said-a-document = { $a } dokumentum
said-a-archive = { $a } archívum
said-an-workbook = { $a } munkafüzet
said-is-which-cannot-be-printed = { $a } { $b }, amely nem nyomtatható
said-is-of-a-kind-that-cannot = { $a } nem nyomtatható fajtájú
said-is-damaged = { $a } sérült: { $b }
said-is-encrypted = { $a } titkosított
said-has-pages = { $a }: { $b } oldal
said-does-not-embed-its-fonts-similar = { $a } nem ágyazza be a betűtípusait; hasonlók lépnek a helyükre
said-has-files-attached-which-are-not = { $a } csatolt fájlokat tartalmaz, ezek nem jelennek meg
said-holds-which-cannot-be-printed = { $a } nem nyomtatható részt tartalmaz: { $b }
said-it-is-cut-short = csonka
said-a-part-cannot-be-read = egy része nem olvasható
said-its-picture-cannot-be-decoded = a képe nem dekódolható
said-it-is-not-well-formed-svg = nem jól formált SVG ({ $a }. sor)
said-open-it-in-a-pdf-reader = nyissa meg PDF-olvasóban, nyomtassa új PDF-be, és azt csatolja
said-fetch-or-export-it-again-or = töltse le vagy exportálja újra, vagy { $a }
said-compare-its-pages-in-the-dossier = vesse össze oldalait a dokumentációban az eredetivel
said-give-a-png-a-jpeg-an = PNG-t, JPEG-et, SVG-t vagy egyoldalas PDF-et adjon meg
said-give-a-pdf-a-png-a = PDF-et, PNG-t, JPEG-et vagy SVG-t adjon meg
said-copy-download-or-export-it-again = másolja, töltse le vagy exportálja újra
said-open-it-and-save-it-as = nyissa meg, és mentse JPEG-ként vagy PNG-ként; az átnevezés nem elég
said-open-it-and-save-or-print = nyissa meg, és mentse vagy nyomtassa PDF-be
said-open-it-and-plot-or-export = nyissa meg, és nyomtassa vagy exportálja PDF-be vagy SVG-be
said-save-it-at-a-lower-resolution = mentse kisebb felbontással
said-if-they-are-to-be-seen = ha látszaniuk kell, mentse ki őket, és mindet adja meg mellékletként

## Revisions and verification

said-belongs-to-revision-of-not-to = { $a } ehhez tartozik: { $c }, { $b } változat, nem ehhez: { $e }, { $d } változat; a változások nem jelennek meg
said-remove-it-and-build-with-since = törölje, és a `--since` kapcsolóval készítse el a dokumentációt
said-the-stored-results-are-not-those = a tárolt eredmények nem azok, amelyeket ez a verzió ad
said-the-embedded-project-cannot-be-worked = a beágyazott projekt nem számítható újra: { $a }
said-the-design-fails-its-checks = a terv nem felel meg: { $a }
said-by-this-versions-rules-the-design = e verzió szabályai szerint a terv nem felel meg: { $a }
said-the-file-was-changed-after-it = a fájlt az elkészítése után módosították
said-other-software-saved-the-file-anew = a fájlt az elkészítése után más program újramentette
said-a-signature-does-not-cover-a = egy aláírás nem fedi le a fájl egy teljes változatát
said-the-signature-in-does-not-cover = a(z) `{ $a }` aláírás nem fedi le a teljes fájlt
said-the-signature-in = a(z) `{ $a }` aláírás: { $b }
said-something-other-than-a-signature-or = ezután: { $a }, nem aláírást vagy érvényesítési adatot fűztek hozzá
said-the-build = az elkészítés
said-a-signature = egy aláírás
said-the-attachment-was-added = hozzáadott csatolmány: `{ $a }`
said-the-attachment-is-missing = hiányzó csatolmány: `{ $a }`
said-the-attachment-is-not-the-one = a(z) `{ $a }` csatolmány nem az, amellyel a dokumentáció készült
said-the-fingerprint-is-not-that-of = az ujjlenyomat nem a csatolt forrásoké
said-the-dossier-was-changed-or-damaged = a dokumentáció módosult vagy sérült: { $a }
said-ask-its-author-for-the-original = kérje az eredetit a készítőjétől
said-its-timestamp-is-not-accepted-before = az időbélyege nem fogadható el: { $a }, még az elkészítése előtt
said-its-timestamp-is-not-accepted = az időbélyege nem fogadható el: { $a }
said-the-certificate-of-was-revoked-on = { $a } tanúsítványát visszavonták: { $b }
said-en-81-2-does-not-cover = az EN 81-2 nem vonatkozik hajtótárcsás felvonóra
said-on-page = { $a } ({ $b }. oldal)
said-on-pages = { $a } (oldalak: { $b })
said-export-or-scan-it-again = exportálja vagy szkennelje újra

## The layout

said-is-less-than = `{ $a }` kisebb, mint { $b }
said-the-opening-in-the-wall-holds = a falnyílásba az ajtó a tokjával együtt kerül
said-the-doors-clear-width = az ajtó szabad szélessége
said-the-doors-clear-height = az ajtó szabad magassága
said-the-machines-mass = a hajtómű tömege
said-the-hook-must-lift-the-machine = a horognak el kell bírnia a hajtóművet
said-the-rail-between-the-pits-floor = a süllyeszték padlója és az első gyám közötti sín ugyanolyan támaszköz, mint a többi
said-this-lifts-controller-stands-in-its = e felvonó vezérlőszekrénye a gépházban áll
said-move-the-key-under-machine-room = helyezze a kulcsot a `machine_room` alá
said-no-lift-is-listed-before-this = e felvonó előtt nem szerepel `{ $a }` jelű
said-list-the-lifts-of-a-shared = a közös akna felvonóit balról jobbra sorolja fel
said-another-lift-already-stands-to-the = `{ $a }` jobb oldalán már áll egy másik felvonó
said-name-the-next-lift-on-this = a közvetlenül balra álló felvonót nevezze meg
said-a-door-of-one-lift-faces = az egyik felvonó ajtaja a másik felvonóra néz
said-left-and-right-are-as-one = a bal és a jobb elölről belépve értendő
said-even-without-losses-this-lift-takes = ez a felvonó veszteségek nélkül is { $a } kW-ot igényel
said-give-machine-efficiency-and-well-efficiency = a motor ellenőrzéséhez adja meg: `machine.efficiency` és `well_efficiency`

## The tests before service

said-it-has-no-such-test = nincs ilyen vizsgálata
said-repeats-the-values-that-were-measured = `{ $a }` ugyanazokat az értékeket ismétli, amelyeket itt mértek: `{ $b }`
said-give-each-lift-its-own-tests = minden felvonónak saját `tests` kulcsot adjon, vagy a vizsgálatáig ezt: `tests: { "{" }{ "}" }`

## The survey and Hungary's declaration

said-the-survey-is-dated-after-the = a felmérés kelte későbbi a dokumentációénál
said-check-both-dates = ellenőrizze mindkét dátumot
said-en-81-80-has-no-item = az EN 81-80-ban nincs ilyen tétel: `{ $a }`
said-the-numbers-run-from-to-init = a számok `{ $a }` és `{ $b }` között vannak; az `init --survey` felsorolja őket
said-item = a tétel
said-the-check-is-not-met = a(z) `{ $a }` ellenőrzés nem felel meg
said-this-lift-has-what-the-item = ezen a felvonón megvan, amiről a tétel szól
said-the-checks-that-settle-it-pass = az azt eldöntő ellenőrzések megfelelnek
said-item-is-but = a(z) { $a } tétel válasza `{ $b }`, de { $c }
said-correct-the-answer-or-the-lifts = javítsa a választ vagy a felvonó adatait
said-has-no-effect = `{ $a }` hatástalan: { $b }
said-hungarys-decree-146-2014-does-not = a 146/2014. Korm. rendelet nem vonatkozik ilyen országú és keltű dokumentációra
said-the-dossier-has-no-declaration = a dokumentációban nincs nyilatkozat
said-a-check-fails = egy ellenőrzés nem felel meg
said-the-project-has-a-deviation = a projektben eltérés van
said-a-check-is-not-assessed = egy ellenőrzés nem értékelt
said-a-lift-has-a-device-of = az egyik felvonón EN 81-21 szerinti berendezés van
said-is-not-printed = `{ $a }` nem jelenik meg: { $b }
said-mend-the-design-or-remove-the = javítsa a tervet, vagy törölje a nyilatkozati pontot
