### Errors, warnings and cautions, as the editor shows them.

## Pieces of many messages

said-or = { $a } nebo { $b }
said-and = { $a } a { $b }
said-or-too = { $a }, nebo { $b }
said-to = { $a } až { $b }
said-a-whole-number-from-to = celé číslo od { $a } do { $b }
said-write = napište { $a }
said-use = použijte { $a }
said-did-you-mean = mysleli jste { $a }?
said-did-you-mean-it-can-be = mysleli jste { $a }? Možné hodnoty: { $b }
said-keep-one = ponechte jen jedno
said-remove-it = odstraňte to
said-remove-one = jedno odstraňte
said-remove-this-key = odstraňte tento klíč
said-split-the-project = rozdělte projekt
said-is-outside-the-method = mimo rozsah metody: { $a }
said-the-calculations-cover = výpočty pokrývají: { $a }
said-this-design-must-be-worked-by = tuto konstrukci je nutné spočítat jinak
said-this-design-must-be-worked-by-other = { $a }; tuto konstrukci je nutné spočítat jinak

## Numbers and units

said-has-no-unit = `{ $a }` nemá jednotku
said-is-not-a-number = `{ $a }` není číslo
said-is-not-a-roping-ratio = `{ $a }` není lanový převod
said-the-larger-number-comes-first-also = větší číslo je první, i u hydraulického výtahu: { $a }
said-write-it-as-2-or-2 = napište `2` nebo `2:1`
said-can-mean-or-and-both-are = `{ $a }` může znamenat { $b } i { $c } a obojí je věrohodné
said-write-one-figure-as-in-1602 = napište jedno číslo, jako v { $a }; lze `1602.5`, `1602,5` i `1 602,5`
said-inside-brackets-a-comma-ends-a = v závorkách čárka ukončuje hodnotu; pište desetinnou tečku a u každé hodnoty jednotku
said-for-that-share-of-the-whole = pro takový podíl celku napište { $a }
said-unknown-unit = neznámá jednotka `{ $a }`
said-write-the-unit-that-check-shows = napište jednotku, kterou u této hodnoty ukazuje `check`
said-this-key-takes-no-unit = tento klíč nemá jednotku; { $a }
said-is-given-in = { $a } – přípustné jednotky: { $b }
said-at-m-s-that-is = při { $a } m/s² je to { $b }
said-is-but-is = `{ $a }` je { $b }, ale `{ $c }` je { $d }
said-a-roping-of-1-is-outside = převod { $a }:1 je mimo rozsah metody
said-is-not-plausible-for-expected = `{ $a }` není pro `{ $b }` věrohodné; očekává se { $c }
said-check-the-figure = zkontrolujte číslo
said-check-the-figure-and-its-unit = zkontrolujte číslo a jednotku
said-a-plain-number = prosté číslo
said-a-length = délka
said-an-area = plocha
said-a-section-modulus = průřezový modul
said-a-second-moment-of-area = kvadratický moment průřezu
said-a-mass = hmotnost
said-a-mass-per-metre = hmotnost na metr
said-a-moment-of-inertia = moment setrvačnosti
said-a-time = čas
said-a-speed-of-rotation = počet otáček
said-a-flow = průtok
said-a-speed = rychlost
said-an-acceleration = zrychlení
said-a-jerk = ryv
said-a-force = síla
said-a-moment = moment
said-a-spring-rate = tuhost pružiny
said-a-stress-or-pressure = napětí nebo tlak
said-a-power = výkon
said-an-angle = úhel
said-a-percentage = procentní podíl
said-another-quantity = jiná veličina

## Dates, words and names

said-write-the-year-in-full-as = napište celý rok, např. `2026-01-31` nebo `31.01.2026`
said-can-be-or = `{ $a }` může být { $b } i { $c }
said-is-not-a-date-with-day = `{ $a }` není datum se dnem, měsícem a rokem
said-is-not-between-the-years-1900 = `{ $a }` není mezi roky 1900 a 2199
said-is-not-a-day-of-the = `{ $a }`: takový den není
said-check-the-day-and-the-month = zkontrolujte den a měsíc
said-unknown-value = neznámá hodnota `{ $a }`
said-unknown-language = neznámý jazyk `{ $a }`
said-is-neither-true-nor-false = `{ $a }` není ani `true`, ani `false`
said-the-language-is-given-twice = jazyk `{ $a }` je uveden dvakrát
said-the-calculations-follow-en-81-20 = výpočty se řídí `EN 81-20` (s EN 81-50), nebo staršími `EN 81-1` a `EN 81-2`
said-names-more-than-one-standard = `{ $a }` uvádí více než jednu normu
said-the-catalogue-has-no-rail-profile = v katalogu není profil `{ $a }`
said-the-catalogue-has-no-steel-section = v katalogu není ocelový profil `{ $a }`
said-did-you-mean-if-not-give = mysleli jste { $a }? Pokud ne, zadejte údaje průřezu: `{ $b }`
said-or-give-the-sections-own-data = { $a }, nebo zadejte údaje průřezu: `{ $b }`
said-name-one-section-of-the-series = uveďte jeden profil řady { $a }, např. `UPN 160`, a počet v `count`; nebo údaje průřezu: `{ $b }`

## Keys and their values

said-this-text-ends-at-the-which = tento text končí u `#`, kterým začíná komentář
said-put-the-whole-text-in-quotes = dejte celý text do uvozovek, aby zbytek zůstal
said-put-the-whole-text-in-quotes-too = dejte celý text do uvozovek
said-put-the-value-in-quotes = dejte hodnotu do uvozovek
said-write-it-as-in = napište jako v { $a }
said-has-no-value-since-starts-a = `{ $a }` nemá hodnotu, protože `#` začíná komentář
said-has-no-value = `{ $a }` nemá hodnotu
said-or-remove-the-key = { $a }, nebo klíč odstraňte
said-takes-one-value-not-a-list = `{ $a }` má jednu hodnotu, ne seznam
said-takes-one-value-not-keys-of = `{ $a }` má jednu hodnotu, ne vlastní klíče
said-add-it-with-keys-such-as = přidejte jej, s klíči jako { $a }
said-add-it-as-in = přidejte jej, jako v { $a }
said-the-key-is-missing = chybí klíč `{ $a }`
said-list-its-items-write-for-none = uveďte položky, napište { $a }, nejsou-li žádné
said-fill-it-in = vyplňte jej
said-has-items-and-the-limit-is = počet položek `{ $a }` je { $b }, mez je { $c }
said-takes-a-list = `{ $a }` očekává seznam
said-start-each-item-on-a-line = každou položku začněte na novém řádku `- `, nebo napište `{ $a }: [a, b]`
said-takes-keys-with-values-not-a = `{ $a }` očekává klíče s hodnotami, ne seznam
said-takes-keys-with-values-not-a-single = `{ $a }` očekává klíče s hodnotami, ne jedinou hodnotu
said-remove-the-or-the = odstraňte `- ` nebo `[ ]`
said-its-keys-are = jeho klíče jsou { $a }
said-the-keys-here-are = zdejší klíče jsou { $a }
said-unknown-key = neznámý klíč `{ $a }`
said-a-colon-and-a-space-follow = za každým klíčem je dvojtečka a mezera: `{ $a }: { $b }`
said-it-belongs-check-the-indentation = patří { $a }; zkontrolujte odsazení
said-at-the-top-level = na nejvyšší úroveň
said-under = pod `{ $a }`
said-under-or-under = pod `{ $a }`, nebo pod `{ $b }`
said-stands-alone-without-a-key = `{ $a }` stojí samo, bez klíče
said-inside-a-comma-ends-a-value = v `{ "{" } { "}" }` čárka ukončuje hodnotu: text s čárkami dejte do uvozovek a za desetinnou čárkou nedělejte mezeru
said-and-are-both-given = je zadáno `{ $a }` i `{ $b }`
said-each-follows-from-the-other-keep = jedno plyne z druhého; ponechte jen jedno
said-is-greater-than = `{ $a }` je větší než `{ $b }`
said-check-whether-the-two-are-swapped = zkontrolujte, zda nejsou prohozeny
said-the-is-given-twice = { $a } `{ $b }` se vyskytuje dvakrát
said-id = označení
said-key = klíč
said-role = role
said-lift = výtah
said-deviation-from = odchylka od

## Files

said-save-the-file-as-utf-8 = uložte soubor v UTF-8 (v Poznámkovém bloku: Soubor, Uložit jako, Kódování)
said-is-not-a-plain-text-file = { $a } není prostý textový soubor
said-the-file-is-in-but-this = soubor je v { $a }, ale tento znak ne
said-type-it-again-and = napište jej znovu a { $a }
said-the-file-is-not-in-utf = soubor není v UTF-8; předpokládá se Windows-{ $a }
said-check-the-accented-letters-and = zkontrolujte diakritiku a { $a }
said-cannot-find = nelze najít { $a }
said-cannot-read = nelze číst { $a }: { $b }
said-is-empty = { $a }: bez obsahu
said-the-file = soubor
said-is-not-a-project-it-has = { $a } není projekt: nemá žádný z klíčů `format`, `project` a `lifts`
said-liftdossier-init-writes-a-project-to = `liftdossier init` vytvoří výchozí projekt
said-the-file-has-format-and-this = soubor má formát { $a } a tento program čte nejvýše formát { $b }
said-upgrade-liftdossier = aktualizujte liftdossier
said-there-are-more-errors-than-these = chyb je více než těchto { $a }
said-mend-these-and-run-the-command = opravte je, abyste viděli další
said-the-projects-files-come-to-more = soubory projektu mají dohromady přes { $a }
said-save-scans-at-a-lower-resolution = uložte skeny v nižším rozlišení
said-it-is-larger-than-the-limit = přesahuje mez { $a }
said-is-larger-than-the-limit-of = `{ $a }` přesahuje mez { $b }
said-it-is-a-folder = je to složka
said-is-not-a-file = `{ $a }` není soubor
said-name-one-file = uveďte jeden soubor
said-the-path-starts-at-the-folder = cesta začíná ve složce souboru projektu
said-check-the-file-and-that-no = zkontrolujte soubor a zda jej nezamkl jiný program
said-is-a-link-which-could-lead = `{ $a }` je odkaz, který může vést mimo složku
said-put-a-copy-of-the-file = dejte na jeho místo kopii souboru
said-the-folder-holds-more-than-files = složka má více než { $a } souborů nebo { $b } úrovní
said-name-a-folder-that-holds-nothing = uveďte složku, v níž není nic jiného
said-is-not-a-relative-path = `{ $a }` není relativní cesta
said-give-the-path-from-the-project = zadejte cestu od složky projektu, např. `annexes/motor.pdf`, aby šel projekt přesunout
said-inside-double-quotes-a-backslash-and = v dvojitých uvozovkách se zpětné lomítko s dalším písmenem mění v řídicí znak
said-write-the-path-with-forward-slashes = napište cestu s obyčejnými lomítky
said-is-a-folder-that-holds-the = `{ $a }` je složka, v níž leží sám projekt
said-name-a-file-or-a-folder = uveďte soubor nebo samostatnou složku
said-save-it-as-utf-8-text = uložte jej jako text v UTF-8, nebo jej přesuňte ze složky
said-cannot-write = nelze zapsat { $a }: { $b }
said-the-earlier-file-is-unchanged = { $a }; dosavadní soubor je beze změny
said-another-program-holds-it-or-it = používá jej jiný program, nebo je chráněn
said-another-program-holds-it = používá jej jiný program
said-close-it-in-the-pdf-viewer = zavřete jej v tom programu a zkuste to znovu
said-close-it-there-and-try-again = zavřete jej tam a zkuste to znovu
said-the-disk-has-no-room-for = na disku není místo
said-free-some-space-or-write-to = uvolněte místo, nebo zapište na jiný disk
said-it-exists-already = již existuje
said-choose-another-name-or-remove-that = zvolte jiný název, nebo ten soubor nejprve odstraňte
said-choose-another-name = zvolte jiný název
said-its-folder-does-not-exist = jeho složka neexistuje
said-create-the-folder-first = nejprve složku vytvořte
said-something-other-than-a-file-has = tento název má něco jiného než soubor
said-it-is-read-only = je jen pro čtení
said-remove-the-protection-or-write-to = zrušte ochranu, nebo zapište do jiné složky
said-permission-is-denied = přístup odepřen
said-write-to-a-folder-of-your = zapište do vlastní složky
said-check-the-path-and-the-disk = zkontrolujte cestu a disk

## Parts

said-this-part-has-no-keys-that = tento díl nemá klíče, které by šlo nahradit
said-remove-the-keys-beside-from = odstraňte klíče vedle `from`
said-these-parts-form-a-loop = tyto díly tvoří smyčku: { $a }
said-remove-one-from-and-write-those = odstraňte jedno `from` a ty klíče vypište
said-parts-build-on-each-other-more = díly na sebe navazují hlouběji než { $a } úrovní
said-with-its-parts-written-out-the = s rozepsanými díly má projekt přes { $a } hodnot nebo { $b }
said-write-it-as-in-from-firm = napište jako `from: ../firm/parts.yaml#gear-20`, bez mezery před `#`
said-from-takes-a-file-and-one = `from` očekává soubor a jednu jeho položku
said-from-names-no-file = `from` neuvádí soubor
said-from-names-no-entry = `from` neuvádí položku
said-the-name-of-a-file-of = název souboru dílů končí na `.yaml` nebo `.yml`
said-split-the-file = rozdělte soubor
said-the-entry-of-is-empty = položka `{ $a }` v `{ $b }` je prázdná
said-indent-its-keys-below-its-name = odsaďte její klíče pod název
said-give-each-part-a-name-at = název každého dílu pište na začátek řádku a klíče odsaďte
said-its-entries-include = obsahuje mimo jiné { $a }
said-has-no-entry = `{ $a }` nemá položku `{ $b }`

## The editor

said-the-project-has-just-changed-elsewhere = projekt byl právě změněn jinde
said-look-at-it-again-and-repeat = prohlédněte jej znovu a změnu zopakujte
said-another-program-has-changed-so-it = jiný program změnil `{ $a }`, proto nebyl uložen
said-keep-your-version-as-a-copy = uložte svou verzi jako kopii a načtěte tamtu
said-the-file-would-be-larger-than = soubor by byl větší než { $a }
said-the-form-cannot-make-this-change = formulář nemůže tuto změnu bezpečně provést
said-make-it-in-the-yaml-tab = proveďte ji na kartě YAML
said-is-not-a-kind-of-file = soubor typu `{ $a }` projekt použít nemůže
said-is-not-a-yaml-file = `{ $a }` není soubor YAML

## YAML

said-a-second-yaml-document-starts-here = zde začíná druhý dokument YAML
said-a-file-holds-one-project-remove = soubor obsahuje jeden projekt; odstraňte `---` výše
said-yaml-reads-a-word-that-starts = YAML čte slovo začínající `!` jako značku
said-with-its-aliases-written-out-the = s rozepsanými aliasy má soubor přes { $a } hodnot nebo { $b }
said-use-fewer-aliases-inside-aliases-or = použijte méně aliasů v aliasech, nebo projekt rozdělte
said-this-alias-stands-inside-the-value = tento alias stojí uvnitř hodnoty, kterou opakuje
said-move-it-below-the-end-of = přesuňte jej za konec té hodnoty
said-no-value-above-is-marked = žádná hodnota výše není označena `&{ $a }`
said-mark-the-value-to-repeat-first = nejprve označte opakovanou hodnotu, nebo dejte text začínající `*` do uvozovek
said-a-key-is-expected-here = zde se očekává klíč
said-keep-one-if-a-new-item = ponechte jeden; začíná-li zde nová položka seznamu, napište před ni `- `
said-takes-the-keys-of-a-map = `<<` přebírá klíče skupiny, a toto skupina není
said-write-name-where-name-marks-a = napište `<<: *name`, kde `&name` označuje skupinu
said-each-needs-its-and-each-its = každá `{ "{" }` potřebuje `{ "}" }` a každá `[` svou `]`, s čárkami mezi položkami
said-keys-of-one-level-start-in = klíče jedné úrovně začínají ve stejném sloupci, o dvě mezery vpravo od nadřazeného
said-maps-and-lists-are-nested-more = skupiny a seznamy jsou vnořeny hlouběji než { $a } úrovní
said-no-key-lies-that-deep-check = žádný klíč neleží tak hluboko; zkontrolujte závorky a odsazení
said-this-line-is-indented-with-a = tento řádek je odsazen tabulátorem
said-yaml-allows-only-spaces-there-replace = YAML tam dovoluje jen mezery: nahraďte každý tabulátor mezerami, dvěma na úroveň
said-this-line-is-a-markdown-fence = tento řádek je značka Markdownu zkopírovaná s projektem
said-remove-it-and-the-one-at = odstraňte jej i ten na konci
said-this-item-starts-with-a-word = tato položka začíná pomlčkou z textového editoru
said-type-a-plain-hyphen-and-a = napište obyčejný spojovník a mezeru: `- `
said-a-space-is-missing-after-the = za spojovníkem chybí mezera
said-each-item-of-a-list-starts = každá položka seznamu začíná `- `
said-a-space-is-missing-after-the-colon = za dvojtečkou chybí mezera
said-a-colon-is-missing-after-this = za tímto klíčem chybí dvojtečka
said-a-second-colon-follows-this-key = za tímto klíčem je druhá dvojtečka
said-give-each-key-a-line-of = každý klíč pište na vlastní řádek; je-li dvojtečka součástí textu, dejte celý text do uvozovek
said-this-key-is-indented-too-far = tento klíč je příliš odsazen, nebo na řádku výše chybí dvojtečka
said-a-hyphen-stands-where-a-value = na místě hodnoty stojí spojovník
said-start-a-list-on-the-next = začněte seznam na dalším řádku, dejte text se spojovníkem do uvozovek, nebo klíč odstraňte
said-something-follows-the-end-of-this = za koncem této hodnoty něco následuje
said-put-the-whole-text-in-quotes-or = dejte celý text do uvozovek, nebo zbytek odstraňte
said-this-line-does-not-line-up = tento řádek není zarovnán s předchozími
said-a-key-with-its-colon-is = zde se očekává klíč s dvojtečkou
said-write-key-value-or-start-a = napište `klíč: hodnota`, nebo začněte komentář `#`
said-a-bracket-is-not-closed = závorka není uzavřena
said-the-brackets-do-not-match = závorky si neodpovídají
said-a-comma-or-a-closing-bracket = před tímto místem chybí čárka nebo uzavírací závorka
said-a-quotation-mark-is-not-closed = uvozovky nejsou uzavřeny
said-end-the-text-with-the-same = ukončete text stejným prostým znakem, jakým začíná
said-text-follows-the-closing-quotation-mark = za uzavíracími uvozovkami následuje text
said-close-any-quotation-mark-left-open = uzavřete uvozovky otevřené výše; text obsahující `"` dejte do apostrofů
said-a-backslash-has-a-special-meaning = zpětné lomítko má v dvojitých uvozovkách zvláštní význam
said-use-single-quotes-or-forward-slashes = použijte apostrofy, nebo v cestě obyčejná lomítka
said-an-invisible-control-character-stands-here = zde stojí neviditelný řídicí znak
said-delete-it = smažte jej
said-a-value-cannot-start-with-this = hodnota nemůže začínat tímto znakem
said-this-is-not-valid-yaml = toto není platný YAML: { $a }
said-check-the-indentation-the-colons-and = zkontrolujte odsazení, dvojtečky a uvozovky v okolí

## The car and the well

said-the-car-has-no-mass = klec nemá hmotnost
said-add-mass-kg-with-sling-and = zadejte `mass` s rámem a dveřmi, nebo uveďte části v `parts`
said-follows-from-the-parts-keep-one = `{ $a }` plyne z částí; ponechte jen jedno
said-the-parts-come-to-expected-a = části dávají dohromady { $a }; očekává se klec o hmotnosti nejméně { $b }
said-list-all-of-the-empty-car = uveďte celou prázdnou klec: kabinu, rám i dveře
said-loaded-depth-is-less-than-depth = `loaded_depth` je menší než `depth`
said-it-is-the-depth-plus-the = je to hloubka včetně výklenků dveří
said-a-traction-lift-has-no = trakční výtah toto nemá: { $a }
said-a-hydraulic-lift-has-no = hydraulický výtah toto nemá: { $a }
said-pulley-at = kladka v poloze `{ $a }`
said-machine-on-the-beams = stroj na nosnících
said-machine-on-the-rails = stroj na vodítkách
said-remove-it-or-change-the-drives = odstraňte to, nebo změňte `kind` pohonu
said-layout-jack-places-its-jack = polohu válce určuje `layout.jack`
said-the-lift-has-stops-but-layout = počet stanic výtahu je { $a }, ale `layout.landings` jich uvádí { $b }
said-list-every-stop-the-lowest-first = uveďte každou stanici, od nejnižší
said-the-highest-landing-has-no-floor = nejvyšší stanice nemá výšku podlaží
said-a-floor-height-runs-up-to = výška podlaží sahá k další stanici; nad poslední je `shaft.headroom`
said-this-landing-has-no-floor-height = tato stanice nemá `floor_height`
said-give-one-for-every-landing-but = zadejte ji u každé stanice kromě nejvyšší, nebo u žádné
said-a-is-given-so-the-roof = je zadáno `{ $a }`, proto se počítá se zábradlím
said-remove-one-of-the-two-keys = odstraňte jeden z obou klíčů
said-on-its-buffers-the-car-rests = na náraznících stojí klec { $a } pod stanicí; očekává se nejvýše { $b }
said-shorten-the-run-by-or-take = zmenšete mezeru, nebo zvolte nárazníky s kratším zdvihem
said-the-area-is-under-the-of = plocha je menší než { $a }, tedy { $b }
said-width-times-depth-which-counts-instead = šířka krát hloubka, s níž se počítá místo ní
said-the-floor-with-its-door-recesses = podlaha s výklenky dveří
said-correct-or-remove-area-if-the = opravte nebo odstraňte `area`; není-li podlaha obdélník, přidejte `shaped: true`

## The lifts and the paperwork

said-the-project-has-no-lift = projekt nemá žádný výtah
said-list-at-least-one-under-lifts = uveďte alespoň jeden v `lifts:`; příklad vytvoří `liftdossier init`
said-give-each-lift-an-id-of = dejte každému výtahu vlastní označení
said-one-person-signs-for-each-role = za každou roli podepisuje jedna osoba
said-write-standard-en-81-1-any = napište `standard: EN 81-1`; hydraulické výtahy se pak počítají podle EN 81-2
said-keep-one-deviation-for-each-check = ponechte jednu odchylku na každou kontrolu
said-the-id-traffic-is-taken-by = označení `traffic` patří dopravnímu výpočtu
said-choose-another-such-as-l1 = zvolte jiné, např. `L1`
said-cannot-stand-in-the-id-of = `{ $a }` nemůže být v identifikátoru výsledku
said-use-up-to-letters-digits-and = použijte nejvýše { $a } písmen, číslic, `-` a `_`, např. `id: { $b }`
said-is-fast-for-a-goods-lift = { $a } je na nákladní výtah mnoho; očekává se nejvýše { $b }
said-check-the-speed-and-the-use = zkontrolujte rychlost a určení
said-the-stops-lie-apart-on-average = stanice jsou od sebe průměrně { $a }; očekává se nejméně { $b }
said-the-travel-runs-from-the-lowest = zdvih se měří od nejnižší stanice po nejvyšší
said-the-certificate-expired-on = platnost certifikátu { $a } skončila { $b }
said-the-dossier-is-dated-ask-the = dokumentace má datum { $a }; vyžádejte si od výrobce platný
said-lift-has-modernisation-but-the-project = výtah { $a } má `modernisation`, ale projekt je nový
said-write-kind-modernisation-or-remove-modernisation = napište `kind: modernisation`, nebo u výtahu odstraňte `modernisation`
said-the-chapter-cannot-be-left-out = kapitolu `{ $a }` nelze vynechat
said-every-dossier-shows-its-verdict-and = každá dokumentace uvádí hodnocení a kdo za ně odpovídá
said-the-chapter-is-listed-twice = kapitola `{ $a }` je uvedena dvakrát
said-the-accent-is-not-a-colour = zvýraznění není barva
said-write-six-hexadecimal-digits-after-in = napište šest šestnáctkových číslic za `#`, např. `#1f4e79`; v YAML v uvozovkách
said-headings-in-so-pale-a-colour = nadpisy v tak světlé barvě na kopii zmizí
said-choose-a-darker-shade = zvolte tmavší odstín
said-there-are-two-revisions = revize { $a } je uvedena dvakrát
said-give-each-revision-its-own-letter = dejte každé revizi vlastní písmeno
said-this-revision-is-older-than-the = tato revize je starší než předchozí
said-list-the-oldest-first-the-last = začněte nejstarší: poslední je platná
said-this-text-has-no-wording-in = tento text nemá znění `{ $a }` a vytiskne se, jak je zadán
said-add-to-it = doplňte k němu `{ $a }: ...`
said-add-to-it-and-likewise-to = doplňte `{ $a }: ...` k němu a také k { $b }
said-and-more = { $a } a další ({ $b })
said-the-dossier-has-no-scope-of = dokumentace neuvádí rozsah modernizace
said-list-the-parts-replaced-and-kept = uveďte vyměněné a ponechané díly v `modernisation` každého výtahu
said-the-dossiers-fonts-cannot-print = písma dokumentace neobsahují: { $a }
said-each-is-printed-as-its-code = každý se vytiskne jako kód, např. [{ $a }]; použijte latinku, řečtinu nebo cyrilici
said-list-each-lift-of-the-group = uveďte každý výtah skupiny jednou
said-the-traffic-calculation-has-no-lifts = dopravní výpočet nemá žádné výtahy
said-list-those-of-the-group-under = uveďte výtahy skupiny v `lifts:`, každý jako `- lift: <id>` s jeho časy
said-the-building-has-no-population = není zadán počet osob v budově
said-give-the-people-on-each-floor = zadejte počet osob v každém podlaží nad vstupem, např. `population: [20, 32, 28]`
said-the-project-has = projekt má { $a }
said-no-lift-has-the-id = žádný výtah nemá označení `{ $a }`
said-the-population-is-given-for-floors = počet osob je zadán pro { $a } podlaží, ale { $b } jich nad vstupem obsluhuje { $c }
said-give-one-figure-for-each-floor = zadejte jedno číslo na každé podlaží nad vstupem a jednu položku `entrance_gaps` na každé další vstupní podlaží
said-in-the-peak-lift-starts-times = ve špičce se výtah { $a } rozjíždí { $b }krát za hodinu, ale jeho stroj je určen pro { $c }
said-ask-the-machines-maker-whether-it = zeptejte se výrobce stroje, zda to po dobu špičky snese

## Safety components

said-the-counterweight-has-a-governor-but = závaží má omezovač, ale nemá zachycovače
said-add-its-safety-gear-or-remove = přidejte `safety_gear`, nebo omezovač odstraňte
said-only-progressive-gear-has-a-min = `min_mass` mají jen klouzavé zachycovače
said-remove-it-or-check-the-gears = odstraňte to, nebo zkontrolujte `kind` zachycovačů
said-a-traction-lift-has-no-rupture = trakční výtah nemá bezpečnostní ventil
said-give-the-kind-of-its-safety = zadejte druh zachycovačů
said-a-rupture-valve-alone-cannot-hold = samotný ventil neudrží klec zavěšenou na lanech
said-the-gear-of-a-traction-lifts = zachycovače klece trakčního výtahu musí vybavovat omezovač rychlosti
said-a-direct-hydraulic-lift-has-no = přímý hydraulický výtah nemá lano, které by se mohlo uvolnit
said-add-its-suspension-or-remove-tripped = přidejte `suspension`, nebo odstraňte `tripped_by`
said-this-governor-has-no-safety-gear = tento omezovač nemá co vybavit
said-remove-it-or-describe-a-gear = odstraňte jej, nebo popište zachycovače, které vybavuje
said-only-a-dissipation-buffer-may-have = zkrácený zdvih smí mít jen nárazník `dissipation`
said-a-stroke-may-be-reduced-only = zdvih lze zkrátit jen nad { $a } m/s
said-remove = odstraňte `{ $a }`

## Ropes, sheave and rails

said-the-undercut-is-not-narrower-than = zářez není užší než lano
said-the-rope-would-fall-into-it = lano by do něj zapadlo; zkontrolujte obojí
said-a-v-groove-cannot-have-an = klínová drážka nemůže mít úhel 0°
said-give-the-angle-between-its-flanks = zadejte úhel mezi jejími boky
said-the-undercut-and-the-groove-angle = zářez a úhel drážky nenechávají lanu dosedací plochu
said-together-they-must-stay-under-180 = dohromady musí být pod 180°
said-a-single-wrap-cannot-exceed-deg = jednoduché opásání nemůže přesáhnout { $a }°
said-for-a-double-wrap-add-wraps = u dvojitého opásání přidejte `wraps: 2`
said-is-the-angle-of-a-single = { $a } je úhel jednoduchého opásání
said-for-a-double-wrap-give-the = u dvojitého opásání zadejte součet obou úhlů
said-give-the-angle-instead-as-in = zadejte místo toho úhel, jako v `wrap: … deg`
said-the-wrap-is-given-both-by = opásání je zadáno úhlem i polohou odkláněcí kladky
said-the-angle-follows-from-the-position = úhel plyne z polohy; ponechte jen jedno
said-the-deflectors-position-gives-the-angle = poloha odkláněcí kladky dává jen úhel jednoduchého opásání
said-the-wrap-is-given-by-a = opásání je zadáno polohou odkláněcí kladky, ale žádná kladka jí není
said-add-a-pulley-with-at-deflector = přidejte kladku s `at: deflector_counterweight_side` či `deflector_car_side`, nebo { $a }
said-the-wrap-cannot-be-worked-out = s více než jednou odkláněcí kladkou nelze opásání spočítat
said-the-falls-of-rope-must-be = větve lan musí být od sebe více než { $a }, aby minuly kotouč a kladku
said-the-deflector-would-cut-into-the = odkláněcí kladka by zasahovala do kotouče
said-check-these-sizes-or = zkontrolujte tyto rozměry, nebo { $a }
said-the-tensioner-has-a-pulley-but = napínací zařízení má kladku, ale nemá hmotnost
said-add = přidejte `{ $a }`
said-is-high-for-a-rope-of = `{ $a }` je na lano tohoto průměru mnoho; očekává se nejvýše { $b }
said-give-the-figure-for-one-rope = zadejte hodnotu pro jedno lano
said-a-direct-hydraulic-lift-has-no-too = přímý hydraulický výtah nemá `{ $a }`
said-with-ropes-over-a-pulley-on = s lany přes kladku na pístu je převod 2:1
said-this-roping-takes-pulleys-on-each = počet kladek nutný při tomto převodu na každé straně: { $a }
said-this-wrap-takes-a-deflector-but = toto opásání vyžaduje odkláněcí kladku, ale žádná není uvedena
said-list-every-pulley-under-suspension-pulleys = uveďte každou kladku v `suspension.pulleys`; vynechaná se nepočítá
said-at-1-1-only-the-inertia = při 1:1 se počítá jen setrvačnost odkláněcích kladek
said-list-a-fixed-pulley-as-deflector = pevnou kladku uveďte jako `deflector_car_side` nebo `deflector_counterweight_side`
said-a-round-groove-should-open-by = půlkruhová drážka má mít rozevření alespoň 25°
said-ask-the-sheaves-maker-for-its = zeptejte se na úhel výrobce kotouče
said-the-radius-of-gyration-is-given = poloměr setrvačnosti je zadán { $a } mm, ale z plochy a kvadratických momentů plyne { $b } mm
said-the-smaller-one-is-used = použije se menší; { $a }
said-the-rails-mass-is-given-as = hmotnost vodítka je zadána { $a } kg/m, ale ocel tohoto průřezu váží { $b } kg/m
said-compare-the-profiles-data-with-its = porovnejte údaje profilu s katalogem výrobce
said-life-table-pawo-holds-only-for = `life_table: pawo` platí jen pro lana, jejichž `type` nebo `maker` uvádí PAWO
said-name-the-rope-or-give-its = uveďte typ lana, nebo tabulku jeho výrobce; do té doby se životnost neposuzuje
said-the-first-row-holds-the-safety = první řádek obsahuje součinitele bezpečnosti, první sloupec D/d, obojí vzestupně, ostatní buňky počty ohybů
said-unknown-table = neznámá tabulka `{ $a }`
said-write-pawo-or-the-path-of = napište `pawo`, nebo cestu k souboru CSV
said-is-too-large-for-a-table = { $a } je na tabulku příliš velký
said-holds-no-table-of-at-least = { $a } neobsahuje tabulku s alespoň dvěma řádky a dvěma sloupci
said-this-row-has-cells-and-the = počet buněk v tomto řádku je { $a }, v prvním { $b }
said-comes-after-but-is-not-larger = { $a } následuje po { $b }, ale není větší
said-in-column-is-not-from-to = `{ $a }` ve sloupci { $b } není { $c } od { $d } do { $e }
said-a-safety-factor = součinitel bezpečnosti
said-a-ratio-d-d = poměr D/d
said-a-number-of-bends = počet ohybů

## The jack

said-the-wall-is-too-thick-for = stěna je na tento průměr příliš silná
said-give-the-outer-diameter-and-a = zadejte vnější průměr a stěnu tenčí než jeho polovina
said-give-the-outer-diameter-the-wall = zadejte vnější průměr; stěna plného pístu je jeho polovina
said-the-ram-does-not-fit-the = píst se nevejde do válce o světlosti { $a }
said-give-the-outer-diameter-of-both = zadejte vnější průměr obou
said-a-telescopic-ram-has-two-or = teleskopický píst má dva nebo tři stupně
said-for-a-plain-ram-write-diameter = u jednoduchého pístu napište `diameter`, `wall` a `mass` pod `ram`
said-a-ram-of-more-than-three = píst s více než třemi stupni
said-a-telescopic-ram-has-no-of = teleskopický píst nemá vlastní `{ $a }`
said-remove-it-each-of-the-stages = odstraňte to: má to každý stupeň ve `stages`
said-this-stage-is-no-thicker-than = tento stupeň není silnější než předchozí
said-list-the-stages-from-the-thinnest = uveďte stupně od nejtenčího po nejsilnější
said-the-jacks-cannot-have-ropes-each = na válec nemůže připadat { $a } lana
said-the-safety-factor-holds-only-if = součinitel bezpečnosti platí, jen nesou-li všechna lana; zadejte celkový počet

## Deviations

said-fails-a-deviation-on-a-new = `{ $a }` nevyhovuje: odchylka u nového výtahu platí jen s `reference`
said-fails-a-deviation-from-a-clearance = `{ $a }` nevyhovuje: odchylka od vzdálenosti či únikového prostoru platí jen s `reference`
said-name-the-certificate-or-the-authoritys = uveďte certifikát nebo rozhodnutí úřadu, které to dovoluje, nebo změňte návrh
said-liftdossier-check-all-lists-the-ids = identifikátory vypíše `liftdossier check --all`; odchylku, která k žádnému nepatří, odstraňte
said-has-no-check = `{ $a }` nemá kontrolu `{ $b }`
said-change-the-design-only-the-cars = změňte návrh; odchýlit se lze jen u plochy klece, průměrů lan a kladek, vzdáleností, dopravy a součinitele bezpečnosti lan
said-cannot-be-deviated-from = od `{ $a }` se nelze odchýlit
said-is-in-and-this-value-is = `{ $a }` je v { $b }, ale tato hodnota ne
said-is-and-this-value-is-not = `{ $a }` je { $b }, ale tato hodnota ne
said-give-accepts-and-against-as-liftdossier = zadejte `accepts` a `against` tak, jak je ukazuje kontrola
said-no-deviation-can-accept-zero-or = žádná odchylka nemůže přijmout nulu ani méně
said-change-the-design = změňte návrh
said-the-rope-safety-factor-can-be = od součinitele bezpečnosti lan se lze odchýlit jen s výpočtem životnosti a počítadlem jízd
said-give-suspension-ropes-life-table-and = zadejte `suspension.ropes.life_table` a `suspension.trip_counter: true`, nebo změňte návrh
said-no-rope-safety-factor-under-can = součinitel bezpečnosti lan pod { $a } nelze přijmout
said-add-a-rope-or-take-stronger = přidejte lano, nebo zvolte pevnější
said-passes-so-this-deviation-is-no = `{ $a }` vyhovuje, takže tato odchylka už není třeba
said-a-deviation-covers-only-what-it = odchylka kryje jen to, co uvádí: nechte novou hodnotu schválit, nebo změňte návrh
said-is-now-which-is-worse-than = `{ $a }` je nyní { $b }, což je horší, než tato odchylka přijímá
said-the-limit-of-is-now-which = mez `{ $a }` je nyní { $b }, tedy přísnější než tato
said-this-deviation-rests-on-a-rope = tato odchylka se opírá o životnost lan, kterou nešlo spočítat
said-see-the-check = viz kontrolu `{ $a }`
said-of-this-deviation-lies-over-10 = `{ $a }` této odchylky se liší o více než 10 % od nynější hodnoty { $b }
said-state-what-was-really-accepted-a = uveďte, co bylo skutečně přijato: velká rezerva by skryla pozdější změnu

## Keys without effect

said-has-no-effect-on-this-lift = `{ $a }` nemá na tento výtah vliv: { $b }
said-covered-elsewhere-has-no-effect-this = `covered_elsewhere.{ $a }` nemá vliv: tento výtah takovou část nemá
said-remove-it-or-check-the-keys = odstraňte jej, nebo zkontrolujte sousední klíče
said-only-en-81-20-asks-for = požaduje jej jen EN 81-20
said-en-81-20-accepts-no-pier = EN 81-20 pilíř nepřipouští
said-no-is-given = není zadáno `{ $a }`
said-there-is-no-space-below-the = pod prohlubní není prostor
said-rollers-have-no-lining = kladky nemají vložky
said-it-only-counts-the-clip-force = slouží jen k násobení `clip_force`
said-it-is-for-a-cars-gear = patří k zachycovačům klece vybavovaným uvolněním lan nebo bezpečnostním lanem
said-the-ram-has-no-stages = píst nemá stupně
said-there-is-only-one-jack = válec je jen jeden
said-the-base-has-no-groove = dno nemá drážku
said-the-buffers-are-not-linear = nárazníky nejsou lineární
said-it-gives-the-stroke-of-non = udává zdvih jen u nelineárních nárazníků
said-there-is-no-safety-gear = nejsou zachycovače
said-there-is-no-governor = není omezovač rychlosti
said-it-has-no-counterweight = nemá vyvažovací závaží
said-it-has-no-traction-machine = nemá trakční stroj
said-it-has-no-jack = nemá válec
said-it-has-no-balustrade = nemá zábradlí
said-its-compensation-has-no-tensioner-mass = vyvažovací prostředky nemají `tensioner_mass`
said-no-pair-of-pulleys-or-jacks = žádná dvojice kladek ani válců nenese zatížení rovným dílem
said-this-beam-is-worked-for-normal = tento nosník se počítá jen pro normální provoz
said-its-mass-bears-here-in-full = jeho `mass` zde působí celá
said-a-cantilevered-sling-is-not-worked = konzolový rám se nepočítá a vyžaduje `covered_elsewhere.sling`
said-uprights-are-not-worked-for-it = táhla se pro něj nepočítají
said-the-car-is-held-at-the = klec je držena za dolní nosník

## What a remedy leaves to the designer

said-the-flow-must-lie-within-the = Průtok musí ležet v rozsahu certifikátu ventilu.
said-these-are-the-least-pressures-enter = Toto jsou nejmenší tlaky; zadejte tlaky zvolené hadice.
said-the-means-against-creeping-must-be = Ochranu proti klesání je nutné navrhnout znovu.
said-enter-the-rupture-valves-own-type = Zadejte typ, certifikát a tlak zvoleného ventilu.
said-the-rams-mass-is-scaled-with = Hmotnost pístu je přepočtena podle průřezu; skutečnou zjistěte u výrobce.
said-telescopic-jacks-come-in-sets-take = Teleskopické válce se dodávají v řadách: zvolte další, se skutečnými rozměry a hmotnostmi.
said-a-larger-ram-needs-more-oil = Větší píst potřebuje více oleje a větší průtok; jeho hmotnost zjistěte u výrobce.
said-guide-yokes-need-rails-and-room = Vodicí třmeny potřebují vodítka a místo v prohlubni pod klecí.
said-the-well-must-offer-a-fixing = Šachta musí umožnit uchycení každé kotvy.
said-the-guide-shoes-and-any-safety = Vodicí čelisti a zachycovače musí odpovídat novému vodítku.
said-a-deeper-section-weighs-more-and = Vyšší profil je těžší a zabere více místa: upravte hmotnosti a vzdálenosti.
said-the-sections-must-share-the-load = Profily musí nést zatížení rovným dílem.
said-the-frame-needs-a-plate-for = Rám potřebuje desku pro každý nárazník.
said-each-rope-needs-its-groove-in = Každé lano potřebuje drážku v každé kladce a své závěsy.
said-a-larger-sheave-changes-the-machines = Větší kotouč mění moment a otáčky stroje i vlastní hmotnost.
said-larger-wheels-are-heavier-put-in = Větší kladky jsou těžší: po výběru zadejte jejich hmotnosti.
said-the-machine-and-its-brake-must = Stroj a jeho brzda musí odpovídat novému vyvážení.
said-the-chains-need-room-to-hang = Řetězy potřebují místo v prohlubni a vedení.

## The machine

said-a-traction-lift-has-no-jack = trakční výtah nemá válec
said-a-hydraulic-lift-has-no-counterweight = hydraulický výtah nemá vyvažovací závaží
said-a-hydraulic-lift-has-no-brake = hydraulický výtah nemá brzdu
said-for-a-valve-or-a-gear = u ventilu či zachycovačů napište `other` a `stopping_distance`
said-a-machine-below-that-stands-on = stroj dole uložený na vodítkách
said-the-calculations-anchor-it-to-the = výpočty jej kotví do budovy: `mounted_on: floor`
said-the-deflectors-position-gives-the-wrap = poloha odkláněcí kladky dává opásání jen u stroje nahoře
said-give-the-angle-as-in-wrap = zadejte úhel, např. `wrap: 180 deg`
said-it-counts-for-bare-steel-ropes = platí jen pro holá ocelová lana
said-give-instead = zadejte místo toho `{ $a }`
said-the-mass-is-given-as-kg = hmotnost je zadána { $a } kg, ale ocel tohoto průřezu a délky váží { $b } kg
said-take-the-mass-from-the-jacks = hmotnost zjistěte u výrobce válce
said-with-one-set-failed-the-brake = při poruše jednoho okruhu dává brzda { $a } N·m, ale zastavení klece ({ $b }) se zpomalením { $c } m/s² vyžaduje { $d } N·m
said-loaded = zatížené
said-empty = prázdné
said-it-still-slows-the-car-as = klec stále zpomalí, jak norma žádá, ale na delší dráze
said-the-machines-position-is-not-below = `position` stroje není `below`
said-it-counts-only-for-the-deflectors = platí jen pro odkláněcí kladky stroje dole
said-only-en-81-20-lets-it = namísto prokluzu jej připouští jen EN 81-20
said-there-is-no-traffic-to-work = není dopravní výpočet
said-the-brakes-distance-is-worked-out = brzdná dráha se počítá
said-stopping-distance-must-hold-the-detection = `stopping_distance` musí zahrnovat zjištění i všechna zpoždění
said-the-brake-stops-no-runaway-car = brzda nezastavuje neovládaný pohyb klece
said-the-ropes-kind-is-bare-steel = `kind` lan je holá ocel
said-there-is-no-traction-sheave = není trakční kotouč
said-the-motor-must-turn-at-rpm = motor se musí točit { $a } ot/min, ale jmenovité otáčky má { $b } ot/min
said-check-the-gear-ratio-the-sheaves = zkontrolujte převod, průměr kotouče a lanový převod
said-this-rise-puts-the-machine = s tímto `rise` leží stroj { $a }
said-well-above-the-lowest-landing = výrazně nad nejnižší stanicí
said-far-below-the-pit = hluboko pod prohlubní
said-it-is-the-whole-height-from = je to celá výška od osy kotouče k osám horních kladek
said-this-type-sounds-like-no-bare = tento typ nevypadá jako holé ocelové lano, ale tak se počítá
said-add-kind-belt-or-kind-coated = přidejte `kind: belt` či `kind: coated`, nebo `kind: steel`, je-li to tak
said-another-machine-has-its-own-mass = Jiný stroj má vlastní hmotnost, setrvačnost a účinnost: zadejte je.
said-another-brake-has-its-own-times = Jiná brzda má vlastní časy a certifikát: zadejte je.
said-the-door-zone-must-be-that = Dveřní zóna musí být takto krátká a přitom umožnit vyrovnávání.

## Designs outside the method

said-is-not-written-this-way = takto se to nezapisuje: { $a }
said-the-calculations-cover-this-design-must = výpočty pokrývají: { $a }; tuto konstrukci je nutné spočítat jinak
said-traction-lifts-and-hydraulic-lifts = trakční a hydraulické výtahy
said-a-drum-drive = bubnový pohon
said-suspension-by-belts = zavěšení na pásech
said-suspension-by-coated-ropes = zavěšení na opláštěných lanech
said-suspension-by-chains = zavěšení na řetězech
said-under-suspension-ropes-give-the-certificate = v `suspension.ropes` zadejte `{ $a }`, `certificate` a jeho údaje v `certified`
said-steel-wire-ropes-coated-ropes-and = ocelová lana, opláštěná lana a pásy
said-a-telescopic-ram = teleskopický píst
said-list-its-two-or-three-stages = uveďte jeho dva nebo tři stupně v `drive.ram.stages`, každý s `diameter`, `wall` a `mass`, od nejtenčího
said-a-pulling-jack = tažný válec
said-rams-that-push = tlačné písty
said-a-balancing-weight-on-a-hydraulic = vyrovnávací závaží u hydraulického výtahu
said-hydraulic-lifts-without-one-a-traction = hydraulické výtahy bez něj; trakční výtah má `counterweight`
said-a-machine-below-or-beside-the = stroj pod šachtou nebo vedle ní
said-under-drive-machine-give-position-below = v `drive.machine` zadejte `position: below` a `rise` k horním kladkám a ty uveďte jako odkláněcí na jejich straně
said-a-rack-and-pinion-drive = pohon ozubeným hřebenem
said-a-screw-drive = šroubový pohon
said-a-scissor-lift = nůžkový zvedák
said-a-pneumatic-lift = pneumatický výtah
said-an-inclined-lift = šikmý výtah
said-vertical-lifts = svislé výtahy
said-a-double-deck-car = dvoupodlažní klec
said-cars-with-one-deck = jednopodlažní klece
said-a-lift-that-carries-no-persons = výtah bez dopravy osob
said-the-uses-passenger-and-goods-passenger = určení `passenger` a `goods_passenger`
said-is-left-out-of-this-value = `&{ $a }` je z této hodnoty vynecháno: YAML to čte jako značku pro `*{ $b }`
said-put-the-whole-text-in-quotes-or-remove = dejte celý text do uvozovek, nebo značku odstraňte

## Logos and annexes

said-is-not-a-plain-text-file-it = { $a } není prostý textový soubor: je to { $b }
said-name-a-plain-text-file = uveďte prostý textový soubor
said-open-it-and-save-the-sheet = otevřete jej a uložte list jako CSV; přejmenování nestačí
said-copy-its-text-into-a-plain = zkopírujte text do prostého editoru a uložte v UTF-8
said-a-picture = obrázek { $a }
said-a-drawing = výkres { $a }
said-a-document = dokument { $a }
said-a-archive = archiv { $a }
said-an-workbook = sešit { $a }
said-is-which-cannot-be-printed = { $a } je { $b }, což nelze vytisknout
said-is-of-a-kind-that-cannot = soubor druhu { $a } nelze vytisknout
said-is-damaged = soubor { $a } je poškozen: { $b }
said-is-encrypted = soubor { $a } je zašifrován
said-has-pages = počet stran v { $a }: { $b }
said-does-not-embed-its-fonts-similar = { $a } nemá vložená písma; použijí se podobná
said-has-files-attached-which-are-not = { $a } má přiložené soubory, které se netisknou
said-holds-which-cannot-be-printed = { $a } obsahuje { $b }, což nelze vytisknout
said-it-is-cut-short = je neúplný
said-a-part-cannot-be-read = část nelze přečíst
said-its-picture-cannot-be-decoded = obrázek nelze dekódovat
said-it-is-not-well-formed-svg = není to správně utvořené SVG (řádek { $a })
said-open-it-in-a-pdf-reader = otevřete jej v prohlížeči PDF, vytiskněte do nového PDF a připojte to
said-fetch-or-export-it-again-or = stáhněte či exportujte jej znovu, nebo { $a }
said-compare-its-pages-in-the-dossier = porovnejte jeho stránky v dokumentaci s originálem
said-give-a-png-a-jpeg-an = zadejte PNG, JPEG, SVG nebo jednostránkové PDF
said-give-a-pdf-a-png-a = zadejte PDF, PNG, JPEG nebo SVG
said-copy-download-or-export-it-again = zkopírujte, stáhněte nebo exportujte jej znovu
said-open-it-and-save-it-as = otevřete jej a uložte jako JPEG nebo PNG; přejmenování nestačí
said-open-it-and-save-or-print = otevřete jej a uložte či vytiskněte jako PDF
said-open-it-and-plot-or-export = otevřete jej a vykreslete či exportujte jako PDF nebo SVG
said-save-it-at-a-lower-resolution = uložte jej v nižším rozlišení
said-if-they-are-to-be-seen = mají-li být vidět, uložte je a každý přidejte jako přílohu

## Revisions and verification

said-belongs-to-revision-of-not-to = { $a } patří k revizi { $b } dokumentu { $c }, ne k revizi { $d } dokumentu { $e }: změny se neukazují
said-remove-it-and-build-with-since = odstraňte jej a sestavte s `--since`, aby se ukázaly
said-the-stored-results-are-not-those = uložené výsledky nejsou ty, které dává tato verze
said-the-embedded-project-cannot-be-worked = vložený projekt nelze znovu spočítat: { $a }
said-the-design-fails-its-checks = návrh nevyhovuje: { $a }
said-by-this-versions-rules-the-design = podle pravidel této verze návrh nevyhovuje: { $a }
said-the-file-was-changed-after-it = soubor byl po sestavení změněn
said-other-software-saved-the-file-anew = jiný program soubor po sestavení znovu uložil
said-a-signature-does-not-cover-a = podpis nepokrývá celou verzi souboru
said-the-signature-in-does-not-cover = podpis v `{ $a }` nepokrývá celý soubor
said-the-signature-in = podpis v `{ $a }`: { $b }
said-something-other-than-a-signature-or = po tomto: { $a }, bylo připojeno něco jiného než podpis či ověřovací data
said-the-build = sestavení
said-a-signature = podpis
said-the-attachment-was-added = byla přidána příloha `{ $a }`
said-the-attachment-is-missing = chybí příloha `{ $a }`
said-the-attachment-is-not-the-one = příloha `{ $a }` není ta, s níž byla dokumentace sestavena
said-the-fingerprint-is-not-that-of = otisk neodpovídá přiloženým zdrojům
said-the-dossier-was-changed-or-damaged = dokumentace byla změněna nebo poškozena: { $a }
said-ask-its-author-for-the-original = vyžádejte si od autora originál
said-its-timestamp-is-not-accepted-before = jeho časové razítko není přijato: { $a }, dříve než vzniklo
said-its-timestamp-is-not-accepted = jeho časové razítko není přijato: { $a }
said-the-certificate-of-was-revoked-on = certifikát { $a } byl zneplatněn { $b }
said-en-81-2-does-not-cover = EN 81-2 neplatí pro trakční výtah
said-on-page = { $a } (strana { $b })
said-on-pages = { $a } (strany { $b })
said-export-or-scan-it-again = exportujte nebo naskenujte jej znovu

## The layout

said-is-less-than = `{ $a }` je menší než { $b }
said-the-opening-in-the-wall-holds = stavební otvor pojme dveře i se zárubní
said-the-doors-clear-width = světlá šířka dveří
said-the-doors-clear-height = světlá výška dveří
said-the-machines-mass = hmotnost stroje
said-the-hook-must-lift-the-machine = hák musí unést stroj
said-the-rail-between-the-pits-floor = vodítko mezi dnem prohlubně a první kotvou je pole jako každé jiné
said-this-lifts-controller-stands-in-its = rozváděč tohoto výtahu stojí ve strojovně
said-move-the-key-under-machine-room = přesuňte klíč pod `machine_room`
said-no-lift-is-listed-before-this = před tímto výtahem není uveden výtah `{ $a }`
said-list-the-lifts-of-a-shared = výtahy společné šachty uveďte zleva doprava
said-another-lift-already-stands-to-the = vpravo od `{ $a }` již stojí jiný výtah
said-name-the-next-lift-on-this = uveďte sousední výtah vlevo
said-a-door-of-one-lift-faces = dveře jednoho výtahu míří k druhému výtahu
said-left-and-right-are-as-one = vlevo a vpravo se míní při vstupu zepředu
said-even-without-losses-this-lift-takes = i beze ztrát potřebuje tento výtah { $a } kW
said-give-machine-efficiency-and-well-efficiency = pro kontrolu motoru zadejte `machine.efficiency` a `well_efficiency`

## The tests before service

said-it-has-no-such-test = takovou zkoušku nemá
said-repeats-the-values-that-were-measured = `{ $a }` opakuje hodnoty naměřené na `{ $b }`
said-give-each-lift-its-own-tests = dejte každému výtahu vlastní `tests`, nebo `tests: { "{" }{ "}" }`, dokud není odzkoušen

## The survey and Hungary's declaration

said-the-survey-is-dated-after-the = posouzení má pozdější datum než dokumentace
said-check-both-dates = zkontrolujte obě data
said-en-81-80-has-no-item = EN 81-80 nemá položku `{ $a }`
said-the-numbers-run-from-to-init = čísla jdou od `{ $a }` do `{ $b }`; vypíše je `init --survey`
said-item = položka
said-the-check-is-not-met = kontrola `{ $a }` nevyhovuje
said-this-lift-has-what-the-item = tento výtah má to, čeho se položka týká
said-the-checks-that-settle-it-pass = kontroly, které ji rozhodují, vyhovují
said-item-is-but = položka { $a } je `{ $b }`, ale { $c }
said-correct-the-answer-or-the-lifts = opravte odpověď, nebo údaje výtahu
said-has-no-effect = `{ $a }` nemá vliv: { $b }
said-hungarys-decree-146-2014-does-not = maďarské nařízení 146/2014 se na dokumentaci této země a data nevztahuje
said-the-dossier-has-no-declaration = dokumentace nemá prohlášení
said-a-check-fails = některá kontrola nevyhovuje
said-the-project-has-a-deviation = projekt má odchylku
said-a-check-is-not-assessed = některá kontrola není posouzena
said-a-lift-has-a-device-of = výtah má zařízení podle EN 81-21
said-is-not-printed = `{ $a }` se nevytiskne: { $b }
said-mend-the-design-or-remove-the = opravte návrh, nebo bod prohlášení odstraňte
