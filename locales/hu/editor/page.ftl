## The bar

page-language = A szerkesztő nyelve
page-tab-form = Űrlap
page-tab-yaml = YAML
page-undo = Visszavonás
page-redo = Újra
page-save = Mentés
page-saved = A projekt mentve.
page-all-saved = Mentve
page-unsaved = Nem mentett módosítások
page-build = Dokumentáció letöltése
page-built = A letöltések között van: { $file }
page-built-unsaved = Még nem mentett módosításokat is tartalmaz.
page-dossier-language = A dokumentáció nyelve
page-cancel = Mégse
page-close = Bezárás

## Files and other programs

page-reloaded = A másik programban végzett módosítás betöltve.
page-overtaken = A projekt épp most máshol módosult. Ismételje meg az utolsó módosítást.
page-conflict = Egy másik program ugyanezeket a sorokat módosította ({ $file }). A mentés ezt felülírná, ezért nem lehetséges.
page-give-way = A másik betöltése, a sajátom másolatba
page-kept-as = Az Ön változata itt maradt meg: { $file }
page-cut-off = A szerkesztő már nem fut. Indítsa újra, és nyissa meg az új címet.
page-download-text = A nem mentett szöveg letöltése
page-recode-title = Mentés UTF-8 kódolással?
page-recode = A fájl ({ $file }) kódolása { $encoding }, amely nem tud minden beírt karaktert tárolni.
page-recode-confirm = Mentés UTF-8-ként
page-too-large = Ez nagyobb, mint amit egy projekt tartalmazhat.
page-fault = A szerkesztő ezt nem tudta végrehajtani. A módosításai megmaradtak.

## The form

page-contents = Tartalom
page-search = Keresés (Ctrl+K)
page-nothing-found = Egy mező sem felel meg a keresésnek.
page-not-yaml = A fájl nem olvasható YAML-ként, ezért nincs űrlap. Előbb javítsa a szövegét.
page-section-main = Fő adatok
page-section-guides = Vezetősínek
page-section-safety = Biztonsági berendezések
page-section-ropes = Kötelek és kábelek
page-section-exceptions = Eltérések, külön igazolások
page-section-file = Fájl
page-chapter-whole = Teljes projekt
page-lift = { $id } felvonó
page-item = { $number }. tétel
page-add = Hozzáadás
page-add-lift = Felvonó hozzáadása
page-none = Nincs ilyen
page-move-up = Mozgatás fel
page-move-down = Mozgatás le
page-duplicate = Másolat készítése
page-remove = Eltávolítás
page-true = Igen
page-false = Nem
page-by-default = { $value } (alapérték)
page-required = Kötelező
page-fill-in = Ezt a mezőt ki kell tölteni
page-needed = szükséges
page-needs-attention = Figyelmet igényel
page-figures = A szelvény adatai
page-translate = Megadás nyelvenként
page-range = Tartomány: { $range }
page-help-none = Írja be az értéket mértékegységgel, vagy csak a számot. Amit nem ismer, hagyja üresen: az azt igénylő ellenőrzések nem értékeltként szerepelnek.
page-choose-file = Fájl…
page-drop-annexes = Húzza ide vagy válassza ki a PDF-eket, képeket

## Parts and shared values

page-pick-part = Választás a cég alkatrészeiből
page-parts-title = { $group }: alkatrész választása
page-parts-help = Az alkatrész a csoport teljes jelenlegi tartalmának helyére lép.
page-parts-file = Alkatrészfájl, a projekt mappájához képest
page-parts-open = Megnyitás
page-parts-none = A fájl egyik tétele sem illik ehhez a csoporthoz.
page-from-file = Forrás: { $file }
page-shared-title = Ez az érték közös. Melyiket módosítja?
page-shared-with = Ugyanezt az értéket használja:
page-shared-in-file = Forrása: { $file }. Az ottani módosítás minden projektre kihat, amely ezt az alkatrészt használja.
page-only-here = Csak itt
page-everywhere = Mindenhol
page-more = és még { $count }

## The results

page-results = Eredmények
page-verdict-pass = Megfelel
page-verdict-fail = Nem felel meg
page-verdict-deviation = Eltérés
page-verdict-not_assessed = Nem értékelt
page-verdict-incomplete = Hiányos
page-verdict-invalid = Nincs értékelés
page-invalid-help = Az adatok hibásak. Az eredményekhez javítsa őket.
page-count-pass = Megfelelő ellenőrzések
page-count-fail = Nem megfelelő
page-count-deviation = Eltérés
page-count-not_assessed = Nem értékelt
page-checks = Ellenőrzések
page-conditions = Kikötések
page-conditions-help = A terv csak mindezek teljesülése esetén megfelelő
page-not-covered = Nem vizsgált tárgykörök
page-problems = Üzenetek
page-last-build = A legutóbbi letöltésből
page-no-problems = Nincs hiba és figyelmeztetés.
page-line = { $file }, { $line }. sor
page-demanded = előírás: { $limit }
page-needs = Hiányzik
page-page = Oldal
page-page-of-field = Az aktuális mezőhöz
page-page-none = A dokumentációnak még nincs ilyen oldala.
page-cover = Címlap
page-summary = Összefoglaló
page-enlarge = Nagyítás
page-reduce = Vissza az űrlaphoz (Esc)
page-derivation = Levezetés
page-derivation-none = Nyisson meg egy témát, és válasszon egy ellenőrzést a levezetéséhez.
page-remedies = Javaslatok
page-remedies-wait = A legkisebb elegendő módosítások keresése…
page-remedies-none = Nem található egy vagy néhány alkatrész olyan módosítása, amellyel ez az ellenőrzés megfelelne.
page-remedy-verdict = A projekt ezután: { $verdict }
page-remedy-share = ez az ellenőrzés: { $share }
page-apply = Alkalmaz

## The starters

page-start-title = Új projekt
page-start-help = Induljon ki az Önéhez leginkább hasonló felvonóból. Minden név és szám csak minta: cserélje le a sajátjaira.
page-start-name = Fájlnév
page-start = Projekt létrehozása
page-start-folder = A fájl helye: { $folder }

## A finished dossier

page-valid = Mindenki aláírta, és változatlan
page-not-signed = Még nem írta alá mindenki
page-not-valid = Az ellenőrzés sikertelen
page-compared = A beágyazott forrásokból újraszámolt értékek: { $count }
page-design = A terv: { $verdict }
page-signatures = Aláírások
page-intact = Sértetlen
page-broken = Sérült
page-unsigned = Nem írta alá
page-timestamp = Időbélyeg
page-issued-by = A tanúsítvány kibocsátója: { $issuer }
page-trust = A tanúsítványok megbízhatóságát itt nem vizsgáljuk; ezt a `liftdossier verify --trust` végzi.
page-revise-title = A következő változat
page-revise-help = A források új mappába kerülnek a dokumentáció mellé, amely változatlan marad. Az új dokumentáció felsorolja a változásokat.
page-revise = Változat indítása
page-revision-letter = Változat
page-revision-author = Készítette
page-revision-description = Mi változik
page-first-issue = Első kiadás

## What each starter is

starter-traction = Gépházas
    .help = Hajtótárcsás felvonó, 1:1, hajtómű az akna felett
starter-machine-room-less = Gépház nélküli
    .help = Hajtótárcsás felvonó, 2:1, hajtómű az aknafejben
starter-machine-below = Alsó hajtóműves
    .help = Hajtótárcsás felvonó, 1:1, tárcsatér az akna felett
starter-hydraulic = Közvetett hidraulikus
    .help = Köteles munkahenger konzolos fülke mellett
starter-hydraulic-direct = Közvetlen hidraulikus
    .help = Teleszkópos dugattyú, amely alulról tolja a fülkét
starter-modernisation = Átalakítás
    .help = Hajtótárcsás felvonó cserélt és megmaradó részekkel
