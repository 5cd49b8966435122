## The bar

page-language = Jazyk editoru
page-tab-form = Formulář
page-tab-yaml = YAML
page-undo = Zpět
page-redo = Znovu
page-save = Uložit
page-saved = Projekt je uložen.
page-all-saved = Uloženo
page-unsaved = Neuložené změny
page-build = Stáhnout dokumentaci
page-built = Soubor { $file } je mezi staženými.
page-built-unsaved = Obsahuje změny, které ještě nejsou uloženy.
page-dossier-language = Jazyk dokumentace
page-cancel = Zrušit
page-close = Zavřít

## Files and other programs

page-reloaded = Změna provedená v jiném programu byla načtena.
page-overtaken = Projekt byl právě změněn jinde. Zopakujte poslední změnu.
page-conflict = Jiný program změnil tytéž řádky souboru { $file }. Uložení by tuto změnu přepsalo, a proto není možné.
page-give-way = Načíst tamtu verzi, mou uložit jako kopii
page-kept-as = Vaše verze je uložena jako { $file }.
page-cut-off = Editor již neběží. Spusťte jej znovu a otevřete novou adresu.
page-download-text = Stáhnout neuložený text
page-recode-title = Uložit v UTF-8?
page-recode = Soubor { $file } je v kódování { $encoding }, které nepojme všechny zadané znaky.
page-recode-confirm = Uložit v UTF-8
page-too-large = To je více, než projekt pojme.
page-fault = Editor to nedokázal provést. Vaše úpravy zůstaly zachovány.

## The form

page-contents = Obsah
page-search = Hledat (Ctrl+K)
page-nothing-found = Hledání neodpovídá žádné pole.
page-not-yaml = Soubor nelze přečíst jako YAML, proto není formulář k dispozici. Nejprve opravte text.
page-section-main = Hlavní údaje
page-section-guides = Vodítka
page-section-safety = Bezpečnostní komponenty
page-section-ropes = Lana a kabely
page-section-exceptions = Odchylky a jiné průkazy
page-section-file = Soubor
page-chapter-whole = Celý projekt
page-lift = Výtah { $id }
page-item = Č. { $number }
page-add = Přidat
page-add-lift = Přidat výtah
page-none = Nejsou žádné
page-move-up = Posunout nahoru
page-move-down = Posunout dolů
page-duplicate = Duplikovat
page-remove = Odebrat
page-true = Ano
page-false = Ne
page-by-default = { $value } (výchozí)
page-required = Povinné
page-fill-in = Toto pole je nutné vyplnit
page-needed = nutné
page-needs-attention = Vyžaduje pozornost
page-figures = Zobrazit údaje průřezu
page-translate = Zadat pro každý jazyk zvlášť
page-range = Rozsah: { $range }
page-help-none = Zadejte hodnotu s jednotkou, nebo jen číslo. Co neznáte, nechte prázdné: kontroly, které údaj potřebují, zůstanou neposouzeny.
page-choose-file = Soubor…
page-drop-annexes = Přetáhněte sem soubory PDF či obrázky, nebo je vyberte

## Parts and shared values

page-pick-part = Převzít z firemních dílů
page-parts-title = { $group }: výběr dílu
page-parts-help = Díl nahradí celý nynější obsah této skupiny.
page-parts-file = Soubor dílů, vůči složce projektu
page-parts-open = Otevřít
page-parts-none = Žádná položka souboru se k této skupině nehodí.
page-from-file = Ze souboru { $file }
page-shared-title = Tato hodnota je sdílená. Kterou změnit?
page-shared-with = Tutéž hodnotu používá:
page-shared-in-file = Pochází ze souboru { $file }. Změna v něm se projeví v každém projektu, který díl používá.
page-only-here = Jen zde
page-everywhere = Všude
page-more = a další ({ $count })

## The results

page-results = Výsledky
page-verdict-pass = Vyhovuje
page-verdict-fail = Nevyhovuje
page-verdict-deviation = Odchylka
page-verdict-not_assessed = Neposouzeno
page-verdict-incomplete = Neúplné
page-verdict-invalid = Bez hodnocení
page-invalid-help = Údaje obsahují chyby. Pro výsledky je opravte.
page-count-pass = Vyhovující kontroly
page-count-fail = Nevyhovující
page-count-deviation = Odchylky
page-count-not_assessed = Neposouzené
page-checks = Kontroly
page-conditions = Podmínky
page-conditions-help = Návrh vyhovuje jen při splnění těchto podmínek
page-not-covered = Mimo rozsah dokumentace
page-problems = Hlášení
page-last-build = Z posledního stažení
page-no-problems = Žádné chyby ani varování.
page-line = { $file }, řádek { $line }
page-demanded = požadováno: { $limit }
page-needs = Chybí
page-page = Stránka
page-page-of-field = K aktuálnímu poli
page-page-none = Dokumentace zatím takovou stránku nemá.
page-cover = Titulní strana
page-summary = Souhrn
page-enlarge = Zvětšit
page-reduce = Zpět k formuláři (Esc)
page-derivation = Odvození
page-derivation-none = Rozbalte téma a vyberte kontrolu, abyste viděli, jak plyne z údajů.
page-remedies = Návrhy úprav
page-remedies-wait = Hledají se nejmenší postačující změny…
page-remedies-none = Nebyla nalezena změna jednoho ani několika dílů, po níž by tato kontrola vyhověla.
page-remedy-verdict = Projekt poté: { $verdict }
page-remedy-share = tato kontrola: { $share }
page-apply = Použít

## The starters

page-start-title = Nový projekt
page-start-help = Vyjděte z výtahu, který se tomu vašemu nejvíce podobá. Všechny názvy i čísla jsou vzorové: nahraďte je vlastními.
page-start-name = Název souboru
page-start = Vytvořit projekt
page-start-folder = Soubor vznikne ve složce { $folder }

## A finished dossier

page-valid = Podepsána všemi a nezměněna
page-not-signed = Dosud nepodepsána všemi
page-not-valid = Ověření se nezdařilo
page-compared = Hodnoty znovu spočtené z vložených zdrojů: { $count }
page-design = Návrh: { $verdict }
page-signatures = Podpisy
page-intact = Neporušen
page-broken = Porušen
page-unsigned = Nepodepsáno
page-timestamp = Časové razítko
page-issued-by = Vydavatel certifikátu: { $issuer }
page-trust = Důvěryhodnost certifikátů se zde neověřuje; k tomu slouží `liftdossier verify --trust`.
page-revise-title = Další revize
page-revise-help = Zdroje se zapíší do nové složky vedle dokumentace, která zůstane beze změny. Nová dokumentace uvede, co se změnilo.
page-revise = Zahájit revizi
page-revision-letter = Revize
page-revision-author = Autor
page-revision-description = Co se mění
page-first-issue = První vydání

## What each starter is

starter-traction = Se strojovnou
    .help = Trakční výtah 1:1 se strojem nad šachtou
starter-machine-room-less = Bez strojovny
    .help = Trakční výtah 2:1 se strojem v horní části šachty
starter-machine-below = Stroj dole
    .help = Trakční výtah 1:1 s prostorem pro kladky nad šachtou
starter-hydraulic = Nepřímý hydraulický
    .help = Válec s lanovým převodem vedle konzolové klece
starter-hydraulic-direct = Přímý hydraulický
    .help = Teleskopický píst, který tlačí klec zdola
starter-modernisation = Modernizace
    .help = Trakční výtah s vyměněnými a ponechanými díly
