### Errors, warnings and cautions, as the editor shows them.

## Pieces of many messages

said-or = { $a } oder { $b }
said-and = { $a } und { $b }
said-or-too = { $a }, oder { $b }
said-to = { $a } bis { $b }
said-a-whole-number-from-to = eine ganze Zahl von { $a } bis { $b }
said-write = schreiben Sie { $a }
said-use = verwenden Sie { $a }
said-did-you-mean = meinten Sie { $a }?
said-did-you-mean-it-can-be = meinten Sie { $a }? Möglich ist { $b }
said-keep-one = behalten Sie eines
said-remove-it = entfernen Sie es
said-remove-one = entfernen Sie eines
said-remove-this-key = entfernen Sie diesen Schlüssel
said-split-the-project = teilen Sie das Projekt auf
said-is-outside-the-method = außerhalb des Verfahrens: { $a }
said-the-calculations-cover = die Berechnungen umfassen: { $a }
said-this-design-must-be-worked-by = diese Bauart ist auf anderem Weg zu berechnen
said-this-design-must-be-worked-by-other = { $a }; diese Bauart ist auf anderem Weg zu berechnen

## Numbers and units

said-has-no-unit = `{ $a }` hat keine Einheit
said-is-not-a-number = `{ $a }` ist keine Zahl
said-is-not-a-roping-ratio = `{ $a }` ist kein Aufhängungsverhältnis
said-the-larger-number-comes-first-also = die größere Zahl steht vorn, auch beim hydraulischen Aufzug: { $a }
said-write-it-as-2-or-2 = schreiben Sie `2` oder `2:1`
said-can-mean-or-and-both-are = `{ $a }` kann { $b } oder { $c } bedeuten, und beides ist plausibel
said-write-one-figure-as-in-1602 = schreiben Sie eine Zahl, wie in { $a }; `1602.5`, `1602,5` und `1 602,5` sind alle recht
said-inside-brackets-a-comma-ends-a = in Klammern beendet ein Komma den Wert; schreiben Sie einen Dezimalpunkt und zu jedem Wert die Einheit
said-for-that-share-of-the-whole = für diesen Anteil am Ganzen schreiben Sie { $a }
said-unknown-unit = unbekannte Einheit `{ $a }`
said-write-the-unit-that-check-shows = schreiben Sie die Einheit, die `check` für diesen Wert zeigt
said-this-key-takes-no-unit = dieser Schlüssel hat keine Einheit; { $a }
said-is-given-in = { $a } wird angegeben in { $b }
said-at-m-s-that-is = bei { $a } m/s² sind das { $b }
said-is-but-is = `{ $a }` ist { $b }, aber `{ $c }` ist { $d }
said-a-roping-of-1-is-outside = eine Aufhängung { $a }:1 liegt außerhalb des Verfahrens
said-is-not-plausible-for-expected = `{ $a }` ist für `{ $b }` nicht plausibel; erwartet wird { $c }
said-check-the-figure = prüfen Sie die Zahl
said-check-the-figure-and-its-unit = prüfen Sie Zahl und Einheit
said-a-plain-number = eine reine Zahl
said-a-length = eine Länge
said-an-area = eine Fläche
said-a-section-modulus = ein Widerstandsmoment
said-a-second-moment-of-area = ein Flächenträgheitsmoment
said-a-mass = eine Masse
said-a-mass-per-metre = eine Masse je Meter
said-a-moment-of-inertia = ein Massenträgheitsmoment
said-a-time = eine Zeit
said-a-speed-of-rotation = eine Drehzahl
said-a-flow = ein Volumenstrom
said-a-speed = eine Geschwindigkeit
said-an-acceleration = eine Beschleunigung
said-a-jerk = ein Ruck
said-a-force = eine Kraft
said-a-moment = ein Moment
said-a-spring-rate = eine Federrate
said-a-stress-or-pressure = eine Spannung oder ein Druck
said-a-power = eine Leistung
said-an-angle = ein Winkel
said-a-percentage = ein Prozentsatz
said-another-quantity = eine andere Größe

## Dates, words and names

said-write-the-year-in-full-as = schreiben Sie das Jahr aus, etwa `2026-01-31` oder `31.01.2026`
said-can-be-or = `{ $a }` kann { $b } oder { $c } sein
said-is-not-a-date-with-day = `{ $a }` ist kein Datum mit Tag, Monat und Jahr
said-is-not-between-the-years-1900 = `{ $a }` liegt nicht zwischen 1900 und 2199
said-is-not-a-day-of-the = `{ $a }` ist kein Kalendertag
said-check-the-day-and-the-month = prüfen Sie Tag und Monat
said-unknown-value = unbekannter Wert `{ $a }`
said-unknown-language = unbekannte Sprache `{ $a }`
said-is-neither-true-nor-false = `{ $a }` ist weder `true` noch `false`
said-the-language-is-given-twice = die Sprache `{ $a }` ist doppelt angegeben
said-the-calculations-follow-en-81-20 = die Berechnungen folgen `EN 81-20` (mit EN 81-50) oder den älteren `EN 81-1` und `EN 81-2`
said-names-more-than-one-standard = `{ $a }` nennt mehr als eine Norm
said-the-catalogue-has-no-rail-profile = der Katalog hat kein Schienenprofil `{ $a }`
said-the-catalogue-has-no-steel-section = der Katalog hat kein Stahlprofil `{ $a }`
said-did-you-mean-if-not-give = meinten Sie { $a }? Sonst geben Sie die Querschnittswerte an: `{ $b }`
said-or-give-the-sections-own-data = { $a }, oder geben Sie die Querschnittswerte an: `{ $b }`
said-name-one-section-of-the-series = nennen Sie ein Profil der Reihe { $a }, etwa `UPN 160`, und die Anzahl in `count`; oder die Querschnittswerte: `{ $b }`

## Keys and their values

said-this-text-ends-at-the-which = dieser Text endet am `#`, das einen Kommentar beginnt
said-put-the-whole-text-in-quotes = setzen Sie den ganzen Text in Anführungszeichen, damit der Rest bleibt
said-put-the-whole-text-in-quotes-too = setzen Sie den ganzen Text in Anführungszeichen
said-put-the-value-in-quotes = setzen Sie den Wert in Anführungszeichen
said-write-it-as-in = schreiben Sie es wie in { $a }
said-has-no-value-since-starts-a = `{ $a }` hat keinen Wert, da `#` einen Kommentar beginnt
said-has-no-value = `{ $a }` hat keinen Wert
said-or-remove-the-key = { $a }, oder entfernen Sie den Schlüssel
said-takes-one-value-not-a-list = `{ $a }` erwartet einen Wert, keine Liste
said-takes-one-value-not-keys-of = `{ $a }` erwartet einen Wert, keine eigenen Schlüssel
said-add-it-with-keys-such-as = ergänzen Sie ihn, mit Schlüsseln wie { $a }
said-add-it-as-in = ergänzen Sie ihn, wie in { $a }
said-the-key-is-missing = der Schlüssel `{ $a }` fehlt
said-list-its-items-write-for-none = nennen Sie die Einträge, schreiben Sie { $a } für keine
said-fill-it-in = füllen Sie ihn aus
said-has-items-and-the-limit-is = `{ $a }` hat { $b } Einträge, die Grenze ist { $c }
said-takes-a-list = `{ $a }` erwartet eine Liste
said-start-each-item-on-a-line = beginnen Sie jeden Eintrag in eigener Zeile mit `- `, oder schreiben Sie `{ $a }: [a, b]`
said-takes-keys-with-values-not-a = `{ $a }` erwartet Schlüssel mit Werten, keine Liste
said-takes-keys-with-values-not-a-single = `{ $a }` erwartet Schlüssel mit Werten, keinen einzelnen Wert
said-remove-the-or-the = entfernen Sie `- ` oder `[ ]`
said-its-keys-are = seine Schlüssel sind { $a }
said-the-keys-here-are = die Schlüssel hier sind { $a }
said-unknown-key = unbekannter Schlüssel `{ $a }`
said-a-colon-and-a-space-follow = auf jeden Schlüssel folgen Doppelpunkt und Leerzeichen: `{ $a }: { $b }`
said-it-belongs-check-the-indentation = er gehört { $a }; prüfen Sie die Einrückung
said-at-the-top-level = auf die oberste Ebene
said-under = unter `{ $a }`
said-under-or-under = unter `{ $a }` oder unter `{ $b }`
said-stands-alone-without-a-key = `{ $a }` steht allein, ohne Schlüssel
said-inside-a-comma-ends-a-value = in `{ "{" } { "}" }` beendet ein Komma den Wert: setzen Sie Text mit Kommas in Anführungszeichen, und lassen Sie nach dem Dezimalkomma kein Leerzeichen
said-and-are-both-given = `{ $a }` und `{ $b }` sind beide angegeben
said-each-follows-from-the-other-keep = eines folgt aus dem anderen; behalten Sie eines
said-is-greater-than = `{ $a }` ist größer als `{ $b }`
said-check-whether-the-two-are-swapped = prüfen Sie, ob beide vertauscht sind
said-the-is-given-twice = { $a } `{ $b }` ist doppelt angegeben
said-id = die Kennung
said-key = der Schlüssel
said-role = die Rolle
said-lift = der Aufzug
said-deviation-from = die Abweichung von

## Files

said-save-the-file-as-utf-8 = speichern Sie die Datei als UTF-8 (im Editor: Datei, Speichern unter, Codierung)
said-is-not-a-plain-text-file = { $a } ist keine reine Textdatei
said-the-file-is-in-but-this = die Datei ist in { $a }, dieses Zeichen aber nicht
said-type-it-again-and = geben Sie es neu ein und { $a }
said-the-file-is-not-in-utf = die Datei ist nicht in UTF-8; angenommen wurde Windows-{ $a }
said-check-the-accented-letters-and = prüfen Sie die Umlaute und { $a }
said-cannot-find = { $a } wurde nicht gefunden
said-cannot-read = { $a } lässt sich nicht lesen: { $b }
said-is-empty = { $a } ist leer
said-the-file = die Datei
said-is-not-a-project-it-has = { $a } ist kein Projekt: die Schlüssel `format`, `project` und `lifts` fehlen alle
said-liftdossier-init-writes-a-project-to = `liftdossier init` schreibt ein Projekt für den Anfang
said-the-file-has-format-and-this = die Datei hat Format { $a }, dieses Programm liest bis Format { $b }
said-upgrade-liftdossier = aktualisieren Sie liftdossier
said-there-are-more-errors-than-these = es gibt mehr Fehler als diese { $a }
said-mend-these-and-run-the-command = beheben Sie diese, um die weiteren zu sehen
said-the-projects-files-come-to-more = die Dateien des Projekts ergeben mehr als { $a }
said-save-scans-at-a-lower-resolution = speichern Sie Scans mit geringerer Auflösung
said-it-is-larger-than-the-limit = sie ist größer als die Grenze von { $a }
said-is-larger-than-the-limit-of = `{ $a }` ist größer als die Grenze von { $b }
said-it-is-a-folder = es ist ein Ordner
said-is-not-a-file = `{ $a }` ist keine Datei
said-name-one-file = nennen Sie eine Datei
said-the-path-starts-at-the-folder = der Pfad beginnt im Ordner der Projektdatei
said-check-the-file-and-that-no = prüfen Sie die Datei und ob ein anderes Programm sie sperrt
said-is-a-link-which-could-lead = `{ $a }` ist eine Verknüpfung, die aus dem Ordner führen könnte
said-put-a-copy-of-the-file = legen Sie stattdessen eine Kopie der Datei ab
said-the-folder-holds-more-than-files = der Ordner hat mehr als { $a } Dateien oder { $b } Ebenen
said-name-a-folder-that-holds-nothing = nennen Sie einen Ordner, der nichts anderes enthält
said-is-not-a-relative-path = `{ $a }` ist kein relativer Pfad
said-give-the-path-from-the-project = geben Sie den Pfad vom Ordner der Projektdatei aus an, etwa `annexes/motor.pdf`, damit sich das Projekt verschieben lässt
said-inside-double-quotes-a-backslash-and = in doppelten Anführungszeichen wird ein Backslash mit dem folgenden Buchstaben zum Steuerzeichen
said-write-the-path-with-forward-slashes = schreiben Sie den Pfad mit Schrägstrichen
said-is-a-folder-that-holds-the = `{ $a }` ist ein Ordner, der das Projekt selbst enthält
said-name-a-file-or-a-folder = nennen Sie eine Datei oder einen eigenen Ordner
said-save-it-as-utf-8-text = speichern Sie sie als UTF-8-Text, oder nehmen Sie sie aus dem Ordner
said-cannot-write = { $a } lässt sich nicht schreiben: { $b }
said-the-earlier-file-is-unchanged = { $a }; die bisherige Datei ist unverändert
said-another-program-holds-it-or-it = ein anderes Programm hält sie offen, oder sie ist geschützt
said-another-program-holds-it = ein anderes Programm hält sie offen
said-close-it-in-the-pdf-viewer = schließen Sie sie dort und versuchen Sie es erneut
said-close-it-there-and-try-again = schließen Sie sie dort und versuchen Sie es erneut
said-the-disk-has-no-room-for = auf dem Datenträger ist kein Platz
said-free-some-space-or-write-to = schaffen Sie Platz, oder schreiben Sie auf einen anderen Datenträger
said-it-exists-already = sie besteht bereits
said-choose-another-name-or-remove-that = wählen Sie einen anderen Namen, oder entfernen Sie zuerst jene Datei
said-choose-another-name = wählen Sie einen anderen Namen
said-its-folder-does-not-exist = ihr Ordner besteht nicht
said-create-the-folder-first = legen Sie zuerst den Ordner an
said-something-other-than-a-file-has = etwas anderes als eine Datei trägt diesen Namen
said-it-is-read-only = sie ist schreibgeschützt
said-remove-the-protection-or-write-to = heben Sie den Schutz auf, oder schreiben Sie in einen anderen Ordner
said-permission-is-denied = der Zugriff wird verweigert
said-write-to-a-folder-of-your = schreiben Sie in einen eigenen Ordner
said-check-the-path-and-the-disk = prüfen Sie Pfad und Datenträger

## Parts

said-this-part-has-no-keys-that = dieses Bauteil hat keine Schlüssel, die sich ersetzen ließen
said-remove-the-keys-beside-from = entfernen Sie die Schlüssel neben `from`
said-these-parts-form-a-loop = diese Bauteile bilden eine Schleife: { $a }
said-remove-one-from-and-write-those = entfernen Sie ein `from` und schreiben Sie jene Schlüssel aus
said-parts-build-on-each-other-more = Bauteile bauen mehr als { $a } Stufen tief aufeinander auf
said-with-its-parts-written-out-the = mit ausgeschriebenen Bauteilen hat das Projekt mehr als { $a } Werte oder { $b }
said-write-it-as-in-from-firm = schreiben Sie es wie `from: ../firm/parts.yaml#gear-20`, ohne Leerzeichen vor dem `#`
said-from-takes-a-file-and-one = `from` erwartet eine Datei und einen ihrer Einträge
said-from-names-no-file = `from` nennt keine Datei
said-from-names-no-entry = `from` nennt keinen Eintrag
said-the-name-of-a-file-of = der Name einer Bauteildatei endet auf `.yaml` oder `.yml`
said-split-the-file = teilen Sie die Datei auf
said-the-entry-of-is-empty = der Eintrag `{ $a }` in `{ $b }` ist leer
said-indent-its-keys-below-its-name = rücken Sie seine Schlüssel unter dem Namen ein
said-give-each-part-a-name-at = schreiben Sie jeden Bauteilnamen an den Zeilenanfang und rücken Sie die Schlüssel ein
said-its-entries-include = sie enthält unter anderem { $a }
said-has-no-entry = `{ $a }` hat keinen Eintrag `{ $b }`

## The editor

said-the-project-has-just-changed-elsewhere = das Projekt wurde soeben anderswo geändert
said-look-at-it-again-and-repeat = sehen Sie es erneut an und wiederholen Sie Ihre Änderung
said-another-program-has-changed-so-it = ein anderes Programm hat `{ $a }` geändert, daher wurde nicht gespeichert
said-keep-your-version-as-a-copy = sichern Sie Ihre Fassung als Kopie und laden Sie die andere
said-the-file-would-be-larger-than = die Datei wäre größer als { $a }
said-the-form-cannot-make-this-change = das Formular kann diese Änderung nicht sicher ausführen
said-make-it-in-the-yaml-tab = nehmen Sie sie im Reiter YAML vor
said-is-not-a-kind-of-file = `{ $a }` ist keine Dateiart, die ein Projekt verwenden kann
said-is-not-a-yaml-file = `{ $a }` ist keine YAML-Datei

## YAML

said-a-second-yaml-document-starts-here = hier beginnt ein zweites YAML-Dokument
said-a-file-holds-one-project-remove = eine Datei enthält ein Projekt; entfernen Sie das `---` darüber
said-yaml-reads-a-word-that-starts = YAML liest ein Wort mit `!` am Anfang als Tag
said-with-its-aliases-written-out-the = mit ausgeschriebenen Aliasen hat die Datei mehr als { $a } Werte oder { $b }
said-use-fewer-aliases-inside-aliases-or = verwenden Sie weniger Aliase in Aliasen, oder teilen Sie das Projekt auf
said-this-alias-stands-inside-the-value = dieser Alias steht in dem Wert, den er wiederholt
said-move-it-below-the-end-of = verschieben Sie ihn hinter das Ende jenes Werts
said-no-value-above-is-marked = kein Wert darüber ist mit `&{ $a }` markiert
said-mark-the-value-to-repeat-first = markieren Sie zuerst den Wert, oder setzen Sie Text mit `*` am Anfang in Anführungszeichen
said-a-key-is-expected-here = hier wird ein Schlüssel erwartet
said-keep-one-if-a-new-item = behalten Sie einen; beginnt hier ein neuer Listeneintrag, setzen Sie `- ` davor
said-takes-the-keys-of-a-map = `<<` übernimmt die Schlüssel einer Gruppe, und dies ist keine
said-write-name-where-name-marks-a = schreiben Sie `<<: *name`, wobei `&name` eine Gruppe markiert
said-each-needs-its-and-each-its = jede `{ "{" }` braucht ihre `{ "}" }` und jede `[` ihre `]`, mit Kommas zwischen den Einträgen
said-keys-of-one-level-start-in = Schlüssel einer Ebene beginnen in derselben Spalte, zwei Leerzeichen rechts vom übergeordneten
said-maps-and-lists-are-nested-more = Gruppen und Listen sind mehr als { $a } Stufen tief verschachtelt
said-no-key-lies-that-deep-check = kein Schlüssel liegt so tief; prüfen Sie Klammern und Einrückung
said-this-line-is-indented-with-a = diese Zeile ist mit einem Tabulator eingerückt
said-yaml-allows-only-spaces-there-replace = YAML erlaubt dort nur Leerzeichen: ersetzen Sie jeden Tabulator, zwei je Ebene
said-this-line-is-a-markdown-fence = diese Zeile ist eine mitkopierte Markdown-Markierung
said-remove-it-and-the-one-at = entfernen Sie sie und die am Ende
said-this-item-starts-with-a-word = dieser Eintrag beginnt mit einem Gedankenstrich
said-type-a-plain-hyphen-and-a = tippen Sie einen einfachen Bindestrich und ein Leerzeichen: `- `
said-a-space-is-missing-after-the = nach dem Bindestrich fehlt ein Leerzeichen
said-each-item-of-a-list-starts = jeder Listeneintrag beginnt mit `- `
said-a-space-is-missing-after-the-colon = nach dem Doppelpunkt fehlt ein Leerzeichen
said-a-colon-is-missing-after-this = nach diesem Schlüssel fehlt ein Doppelpunkt
said-a-second-colon-follows-this-key = auf diesen Schlüssel folgt ein zweiter Doppelpunkt
said-give-each-key-a-line-of = geben Sie jedem Schlüssel eine eigene Zeile; gehört der Doppelpunkt zum Text, setzen Sie diesen in Anführungszeichen
said-this-key-is-indented-too-far = dieser Schlüssel ist zu weit eingerückt, oder in der Zeile darüber fehlt ein Doppelpunkt
said-a-hyphen-stands-where-a-value = wo ein Wert stehen sollte, steht ein Bindestrich
said-start-a-list-on-the-next = beginnen Sie die Liste in der nächsten Zeile, setzen Sie den Text in Anführungszeichen, oder entfernen Sie den Schlüssel
said-something-follows-the-end-of-this = auf das Ende dieses Werts folgt noch etwas
said-put-the-whole-text-in-quotes-or = setzen Sie den ganzen Text in Anführungszeichen, oder entfernen Sie den Rest
said-this-line-does-not-line-up = diese Zeile fluchtet nicht mit denen darüber
said-a-key-with-its-colon-is = hier wird ein Schlüssel mit Doppelpunkt erwartet
said-write-key-value-or-start-a = schreiben Sie `Schlüssel: Wert`, oder beginnen Sie einen Kommentar mit `#`
said-a-bracket-is-not-closed = eine Klammer ist nicht geschlossen
said-the-brackets-do-not-match = die Klammern passen nicht zueinander
said-a-comma-or-a-closing-bracket = davor fehlt ein Komma oder eine schließende Klammer
said-a-quotation-mark-is-not-closed = ein Anführungszeichen ist nicht geschlossen
said-end-the-text-with-the-same = beenden Sie den Text mit demselben einfachen Zeichen, mit dem er beginnt
said-text-follows-the-closing-quotation-mark = auf das schließende Anführungszeichen folgt Text
said-close-any-quotation-mark-left-open = schließen Sie offene Anführungszeichen darüber; setzen Sie Text mit `"` in einfache
said-a-backslash-has-a-special-meaning = ein Backslash hat in doppelten Anführungszeichen eine besondere Bedeutung
said-use-single-quotes-or-forward-slashes = verwenden Sie einfache Anführungszeichen oder im Pfad Schrägstriche
said-an-invisible-control-character-stands-here = hier steht ein unsichtbares Steuerzeichen
said-delete-it = löschen Sie es
said-a-value-cannot-start-with-this = ein Wert kann nicht mit diesem Zeichen beginnen
said-this-is-not-valid-yaml = dies ist kein gültiges YAML: { $a }
said-check-the-indentation-the-colons-and = prüfen Sie Einrückung, Doppelpunkte und Anführungszeichen in der Nähe

## The car and the well

said-the-car-has-no-mass = der Fahrkorb hat keine Masse
said-add-mass-kg-with-sling-and = geben Sie `mass` mit Rahmen und Türen an, oder nennen Sie die Teile in `parts`
said-follows-from-the-parts-keep-one = `{ $a }` folgt aus den Teilen; behalten Sie eines
said-the-parts-come-to-expected-a = die Teile ergeben { $a }; erwartet wird ein Fahrkorb von mindestens { $b }
said-list-all-of-the-empty-car = nennen Sie den ganzen leeren Fahrkorb: Kabine, Rahmen und Türen
said-loaded-depth-is-less-than-depth = `loaded_depth` ist kleiner als `depth`
said-it-is-the-depth-plus-the = es ist die Tiefe samt den Türnischen
said-a-traction-lift-has-no = ein Treibscheibenaufzug hat dies nicht: { $a }
said-a-hydraulic-lift-has-no = ein hydraulischer Aufzug hat dies nicht: { $a }
said-pulley-at = Rolle bei `{ $a }`
said-machine-on-the-beams = Triebwerk auf Trägern
said-machine-on-the-rails = Triebwerk auf den Schienen
said-remove-it-or-change-the-drives = entfernen Sie es, oder ändern Sie `kind` des Antriebs
said-layout-jack-places-its-jack = `layout.jack` gibt die Lage des Hebers an
said-the-lift-has-stops-but-layout = der Aufzug hat { $a } Haltestellen, aber `layout.landings` nennt { $b }
said-list-every-stop-the-lowest-first = nennen Sie jede Haltestelle, die unterste zuerst
said-the-highest-landing-has-no-floor = die oberste Haltestelle hat keine Geschosshöhe
said-a-floor-height-runs-up-to = eine Geschosshöhe reicht bis zur nächsten Haltestelle; über der letzten liegt `shaft.headroom`
said-this-landing-has-no-floor-height = diese Haltestelle hat keine `floor_height`
said-give-one-for-every-landing-but = geben Sie sie für jede Haltestelle außer der obersten an, oder für keine
said-a-is-given-so-the-roof = `{ $a }` ist angegeben, daher gilt das Dach als mit Geländer
said-remove-one-of-the-two-keys = entfernen Sie einen der beiden Schlüssel
said-on-its-buffers-the-car-rests = auf den Puffern steht der Fahrkorb { $a } unter der Haltestelle; erwartet werden bis zu { $b }
said-shorten-the-run-by-or-take = verringern Sie den Pufferabstand, oder wählen Sie Puffer mit kürzerem Hub
said-the-area-is-under-the-of = die Fläche ist kleiner als { $a }, nämlich { $b }
said-width-times-depth-which-counts-instead = Breite mal Tiefe, was stattdessen zählt
said-the-floor-with-its-door-recesses = der Boden mit den Türnischen
said-correct-or-remove-area-if-the = berichtigen oder entfernen Sie `area`; ist der Boden kein Rechteck, ergänzen Sie `shaped: true`

## The lifts and the paperwork

said-the-project-has-no-lift = das Projekt hat keinen Aufzug
said-list-at-least-one-under-lifts = nennen Sie mindestens einen unter `lifts:`; `liftdossier init` schreibt ein Beispiel
said-give-each-lift-an-id-of = geben Sie jedem Aufzug eine eigene Kennung
said-one-person-signs-for-each-role = für jede Rolle unterzeichnet eine Person
said-write-standard-en-81-1-any = schreiben Sie `standard: EN 81-1`; hydraulische Aufzüge werden dann nach EN 81-2 berechnet
said-keep-one-deviation-for-each-check = behalten Sie je Nachweis eine Abweichung
said-the-id-traffic-is-taken-by = die Kennung `traffic` gehört der Verkehrsberechnung
said-choose-another-such-as-l1 = wählen Sie eine andere, etwa `L1`
said-cannot-stand-in-the-id-of = `{ $a }` kann nicht in der Kennung eines Ergebnisses stehen
said-use-up-to-letters-digits-and = verwenden Sie bis zu { $a } Buchstaben, Ziffern, `-` und `_`, etwa `id: { $b }`
said-is-fast-for-a-goods-lift = { $a } ist schnell für einen Lastenaufzug; erwartet werden bis zu { $b }
said-check-the-speed-and-the-use = prüfen Sie Geschwindigkeit und Nutzung
said-the-stops-lie-apart-on-average = die Haltestellen liegen im Mittel { $a } auseinander; erwartet werden mindestens { $b }
said-the-travel-runs-from-the-lowest = die Förderhöhe reicht von der untersten bis zur obersten Haltestelle
said-the-certificate-expired-on = die Bescheinigung { $a } ist am { $b } abgelaufen
said-the-dossier-is-dated-ask-the = die Unterlagen datieren vom { $a }; fordern Sie beim Hersteller die gültige an
said-lift-has-modernisation-but-the-project = Aufzug { $a } hat `modernisation`, das Projekt ist aber neu
said-write-kind-modernisation-or-remove-modernisation = schreiben Sie `kind: modernisation`, oder entfernen Sie `modernisation` beim Aufzug
said-the-chapter-cannot-be-left-out = das Kapitel `{ $a }` kann nicht entfallen
said-every-dossier-shows-its-verdict-and = alle Unterlagen zeigen ihr Ergebnis und wer dafür einsteht
said-the-chapter-is-listed-twice = das Kapitel `{ $a }` ist doppelt genannt
said-the-accent-is-not-a-colour = der Akzent ist keine Farbe
said-write-six-hexadecimal-digits-after-in = schreiben Sie sechs Hexadezimalziffern nach `#`, etwa `#1f4e79`; im YAML in Anführungszeichen
said-headings-in-so-pale-a-colour = Überschriften in so blasser Farbe verschwinden auf einer Kopie
said-choose-a-darker-shade = wählen Sie einen dunkleren Ton
said-there-are-two-revisions = es gibt zwei Revisionen { $a }
said-give-each-revision-its-own-letter = geben Sie jeder Revision ihren eigenen Index
said-this-revision-is-older-than-the = diese Revision ist älter als die vorige
said-list-the-oldest-first-the-last = nennen Sie die älteste zuerst: die letzte gilt
said-this-text-has-no-wording-in = dieser Text hat keine Fassung in `{ $a }` und wird gedruckt wie angegeben
said-add-to-it = ergänzen Sie `{ $a }: ...`
said-add-to-it-and-likewise-to = ergänzen Sie `{ $a }: ...`, ebenso bei { $b }
said-and-more = { $a } und { $b } weitere
said-the-dossier-has-no-scope-of = den Unterlagen fehlt der Umfang der Modernisierung
said-list-the-parts-replaced-and-kept = nennen Sie die ersetzten und verbleibenden Teile unter `modernisation` jedes Aufzugs
said-the-dossiers-fonts-cannot-print = die Schriften der Unterlagen können dies nicht drucken: { $a }
said-each-is-printed-as-its-code = jedes erscheint als Code, etwa [{ $a }]; verwenden Sie lateinische, griechische oder kyrillische Buchstaben
said-list-each-lift-of-the-group = nennen Sie jeden Aufzug der Gruppe einmal
said-the-traffic-calculation-has-no-lifts = die Verkehrsberechnung hat keine Aufzüge
said-list-those-of-the-group-under = nennen Sie die der Gruppe unter `lifts:`, jeden als `- lift: <id>` mit seinen Zeiten
said-the-building-has-no-population = das Gebäude hat keine Belegung
said-give-the-people-on-each-floor = geben Sie die Personen je Geschoss über dem Eingang an, etwa `population: [20, 32, 28]`
said-the-project-has = das Projekt hat { $a }
said-no-lift-has-the-id = kein Aufzug hat die Kennung `{ $a }`
said-the-population-is-given-for-floors = die Belegung ist für { $a } Geschosse angegeben, { $b } bedient aber { $c } über dem Eingang
said-give-one-figure-for-each-floor = geben Sie je Geschoss über dem Eingang eine Zahl an und je weiterer Zugangsebene einen Eintrag in `entrance_gaps`
said-in-the-peak-lift-starts-times = in der Spitze fährt Aufzug { $a } { $b }-mal je Stunde an, sein Triebwerk ist aber für { $c } ausgelegt
said-ask-the-machines-maker-whether-it = fragen Sie den Hersteller, ob es das für die Dauer der Spitze verträgt

## Safety components

said-the-counterweight-has-a-governor-but = das Gegengewicht hat einen Begrenzer, aber keine Fangvorrichtung
said-add-its-safety-gear-or-remove = ergänzen Sie `safety_gear`, oder entfernen Sie den Begrenzer
said-only-progressive-gear-has-a-min = nur eine Bremsfangvorrichtung hat eine `min_mass`
said-remove-it-or-check-the-gears = entfernen Sie sie, oder prüfen Sie `kind` der Fangvorrichtung
said-a-traction-lift-has-no-rupture = ein Treibscheibenaufzug hat kein Leitungsbruchventil
said-give-the-kind-of-its-safety = geben Sie die Bauart der Fangvorrichtung an
said-a-rupture-valve-alone-cannot-hold = ein Leitungsbruchventil allein hält keinen Fahrkorb, der an Seilen hängt
said-the-gear-of-a-traction-lifts = die Fangvorrichtung am Fahrkorb eines Treibscheibenaufzugs muss ein Begrenzer auslösen
said-a-direct-hydraulic-lift-has-no = ein direkter hydraulischer Aufzug hat kein Seil, das schlaff werden könnte
said-add-its-suspension-or-remove-tripped = ergänzen Sie `suspension`, oder entfernen Sie `tripped_by`
said-this-governor-has-no-safety-gear = dieser Begrenzer hat keine Fangvorrichtung auszulösen
said-remove-it-or-describe-a-gear = entfernen Sie ihn, oder beschreiben Sie die Fangvorrichtung, die er auslöst
said-only-a-dissipation-buffer-may-have = nur ein Puffer der Bauart `dissipation` darf einen verkürzten Hub haben
said-a-stroke-may-be-reduced-only = der Hub darf nur über { $a } m/s verkürzt werden
said-remove = entfernen Sie `{ $a }`

## Ropes, sheave and rails

said-the-undercut-is-not-narrower-than = der Unterschnitt ist nicht schmaler als das Seil
said-the-rope-would-fall-into-it = das Seil fiele hinein; prüfen Sie beides
said-a-v-groove-cannot-have-an = eine Keilrille kann keinen Winkel von 0° haben
said-give-the-angle-between-its-flanks = geben Sie den Winkel zwischen ihren Flanken an
said-the-undercut-and-the-groove-angle = Unterschnitt und Keilwinkel lassen dem Seil keinen Sitz
said-together-they-must-stay-under-180 = zusammen müssen sie unter 180° bleiben
said-a-single-wrap-cannot-exceed-deg = eine einfache Umschlingung kann { $a }° nicht überschreiten
said-for-a-double-wrap-add-wraps = bei doppelter Umschlingung ergänzen Sie `wraps: 2`
said-is-the-angle-of-a-single = { $a } ist der Winkel einer einfachen Umschlingung
said-for-a-double-wrap-give-the = bei doppelter Umschlingung geben Sie die Summe beider Winkel an
said-give-the-angle-instead-as-in = geben Sie stattdessen den Winkel an, wie in `wrap: … deg`
said-the-wrap-is-given-both-by = die Umschlingung ist durch den Winkel und durch die Lage der Ablenkrolle angegeben
said-the-angle-follows-from-the-position = der Winkel folgt aus der Lage; behalten Sie eines
said-the-deflectors-position-gives-the-angle = die Lage der Ablenkrolle ergibt nur den Winkel einer einfachen Umschlingung
said-the-wrap-is-given-by-a = die Umschlingung ist durch die Lage einer Ablenkrolle angegeben, aber keine Rolle ist eine
said-add-a-pulley-with-at-deflector = ergänzen Sie eine Rolle mit `at: deflector_counterweight_side` oder `deflector_car_side`, oder { $a }
said-the-wrap-cannot-be-worked-out = mit mehr als einer Ablenkrolle lässt sich die Umschlingung nicht berechnen
said-the-falls-of-rope-must-be = die Seilstränge müssen mehr als { $a } auseinanderliegen, um Treibscheibe und Ablenkrolle zu passieren
said-the-deflector-would-cut-into-the = die Ablenkrolle würde in die Treibscheibe schneiden
said-check-these-sizes-or = prüfen Sie diese Maße, oder { $a }
said-the-tensioner-has-a-pulley-but = die Spannvorrichtung hat eine Rolle, aber keine Masse
said-add = ergänzen Sie `{ $a }`
said-is-high-for-a-rope-of = `{ $a }` ist hoch für ein Seil dieses Durchmessers; erwartet wird höchstens { $b }
said-give-the-figure-for-one-rope = geben Sie den Wert für ein Seil an
said-a-direct-hydraulic-lift-has-no-too = ein direkter hydraulischer Aufzug hat kein `{ $a }`
said-with-ropes-over-a-pulley-on = mit Seilen über eine Rolle am Kolben ist das Verhältnis 2:1
said-this-roping-takes-pulleys-on-each = diese Aufhängung braucht { $a } Rollen auf jeder Seite
said-this-wrap-takes-a-deflector-but = diese Umschlingung braucht eine Ablenkrolle, aber keine ist genannt
said-list-every-pulley-under-suspension-pulleys = nennen Sie jede Rolle unter `suspension.pulleys`; eine fehlende wird nicht gezählt
said-at-1-1-only-the-inertia = bei 1:1 zählt nur die Trägheit von Ablenkrollen
said-list-a-fixed-pulley-as-deflector = nennen Sie eine feste Rolle als `deflector_car_side` oder `deflector_counterweight_side`
said-a-round-groove-should-open-by = eine Halbrundrille sollte sich um mindestens 25° öffnen
said-ask-the-sheaves-maker-for-its = fragen Sie den Hersteller der Scheibe nach dem Winkel
said-the-radius-of-gyration-is-given = der Trägheitsradius ist mit { $a } mm angegeben, aus Querschnitt und Trägheitsmomenten folgen aber { $b } mm
said-the-smaller-one-is-used = der kleinere wird verwendet; { $a }
said-the-rails-mass-is-given-as = die Schienenmasse ist mit { $a } kg/m angegeben, Stahl dieses Querschnitts wiegt aber { $b } kg/m
said-compare-the-profiles-data-with-its = vergleichen Sie die Profilwerte mit dem Katalog des Herstellers
said-life-table-pawo-holds-only-for = `life_table: pawo` gilt nur für Seile, deren `type` oder `maker` PAWO nennt
said-name-the-rope-or-give-its = nennen Sie das Seil, oder geben Sie die Tabelle seines Herstellers an; bis dahin bleibt die Lebensdauer unbewertet
said-the-first-row-holds-the-safety = die erste Zeile enthält die Sicherheitsfaktoren, die erste Spalte D/d, beide aufsteigend, jede andere Zelle eine Biegewechselzahl
said-unknown-table = unbekannte Tabelle `{ $a }`
said-write-pawo-or-the-path-of = schreiben Sie `pawo` oder den Pfad einer CSV-Datei
said-is-too-large-for-a-table = { $a } ist zu groß für eine Tabelle
said-holds-no-table-of-at-least = { $a } enthält keine Tabelle mit mindestens zwei Zeilen und zwei Spalten
said-this-row-has-cells-and-the = diese Zeile hat { $a } Zellen, die erste { $b }
said-comes-after-but-is-not-larger = { $a } folgt auf { $b }, ist aber nicht größer
said-in-column-is-not-from-to = `{ $a }` in Spalte { $b } ist nicht { $c } von { $d } bis { $e }
said-a-safety-factor = ein Sicherheitsfaktor
said-a-ratio-d-d = ein Verhältnis D/d
said-a-number-of-bends = eine Biegewechselzahl

## The jack

said-the-wall-is-too-thick-for = die Wand ist zu dick für den Durchmesser
said-give-the-outer-diameter-and-a = geben Sie den Außendurchmesser an und eine Wand unter dessen Hälfte
said-give-the-outer-diameter-the-wall = geben Sie den Außendurchmesser an; die Wand eines Vollkolbens ist dessen Hälfte
said-the-ram-does-not-fit-the = der Kolben passt nicht in die Zylinderbohrung von { $a }
said-give-the-outer-diameter-of-both = geben Sie von beiden den Außendurchmesser an
said-a-telescopic-ram-has-two-or = ein Teleskopkolben hat zwei oder drei Stufen
said-for-a-plain-ram-write-diameter = bei einem einfachen Kolben schreiben Sie `diameter`, `wall` und `mass` unter `ram`
said-a-ram-of-more-than-three = ein Kolben mit mehr als drei Stufen
said-a-telescopic-ram-has-no-of = ein Teleskopkolben hat kein eigenes `{ $a }`
said-remove-it-each-of-the-stages = entfernen Sie es: jede Stufe in `stages` hat eines
said-this-stage-is-no-thicker-than = diese Stufe ist nicht dicker als die vorige
said-list-the-stages-from-the-thinnest = nennen Sie die Stufen von der dünnsten zur dicksten
said-the-jacks-cannot-have-ropes-each = die Heber können nicht je { $a } Seile haben
said-the-safety-factor-holds-only-if = der Sicherheitsfaktor gilt nur, wenn alle Seile mittragen; geben Sie die Summe über alle Heber an

## Deviations

said-fails-a-deviation-on-a-new = `{ $a }` ist nicht erfüllt: bei einem neuen Aufzug zählt eine Abweichung nur mit `reference`
said-fails-a-deviation-from-a-clearance = `{ $a }` ist nicht erfüllt: bei Freiräumen und Schutzräumen zählt eine Abweichung nur mit `reference`
said-name-the-certificate-or-the-authoritys = nennen Sie die Bescheinigung oder den Bescheid, der es erlaubt, oder ändern Sie die Auslegung
said-liftdossier-check-all-lists-the-ids = `liftdossier check --all` nennt die Kennungen; entfernen Sie eine Abweichung, die zu keiner gehört
said-has-no-check = `{ $a }` hat keinen Nachweis `{ $b }`
said-change-the-design-only-the-cars = ändern Sie die Auslegung; abweichen lässt sich nur bei Nutzfläche, Seil- und Rollendurchmessern, Freiräumen, Verkehr und Seilsicherheit
said-cannot-be-deviated-from = von `{ $a }` kann nicht abgewichen werden
said-is-in-and-this-value-is = `{ $a }` ist in { $b }, dieser Wert aber nicht
said-is-and-this-value-is-not = `{ $a }` ist { $b }, dieser Wert aber nicht
said-give-accepts-and-against-as-liftdossier = geben Sie `accepts` und `against` so an, wie der Nachweis sie zeigt
said-no-deviation-can-accept-zero-or = keine Abweichung kann null oder weniger hinnehmen
said-change-the-design = ändern Sie die Auslegung
said-the-rope-safety-factor-can-be = von der Seilsicherheit kann nur mit Lebensdauerrechnung und Fahrtenzähler abgewichen werden
said-give-suspension-ropes-life-table-and = geben Sie `suspension.ropes.life_table` und `suspension.trip_counter: true` an, oder ändern Sie die Auslegung
said-no-rope-safety-factor-under-can = eine Seilsicherheit unter { $a } kann nicht hingenommen werden
said-add-a-rope-or-take-stronger = nehmen Sie ein Seil mehr oder stärkere
said-passes-so-this-deviation-is-no = `{ $a }` ist erfüllt, diese Abweichung wird nicht mehr gebraucht
said-a-deviation-covers-only-what-it = eine Abweichung deckt nur, was sie nennt: lassen Sie den neuen Wert annehmen, oder ändern Sie die Auslegung
said-is-now-which-is-worse-than = `{ $a }` ist jetzt { $b } und damit schlechter, als diese Abweichung hinnimmt
said-the-limit-of-is-now-which = der Grenzwert von `{ $a }` ist jetzt { $b } und damit strenger als dieser
said-this-deviation-rests-on-a-rope = diese Abweichung beruht auf einer Seillebensdauer, die sich nicht berechnen ließ
said-see-the-check = siehe den Nachweis `{ $a }`
said-of-this-deviation-lies-over-10 = `{ $a }` dieser Abweichung liegt über 10 % vom heutigen Wert { $b } entfernt
said-state-what-was-really-accepted-a = geben Sie an, was wirklich angenommen wurde: ein weiter Spielraum verdeckte eine spätere Änderung

## Keys without effect

said-has-no-effect-on-this-lift = `{ $a }` hat bei diesem Aufzug keine Wirkung: { $b }
said-covered-elsewhere-has-no-effect-this = `covered_elsewhere.{ $a }` hat keine Wirkung: dieser Aufzug hat kein solches Teil
said-remove-it-or-check-the-keys = entfernen Sie ihn, oder prüfen Sie die Schlüssel daneben
said-only-en-81-20-asks-for = nur EN 81-20 verlangt ihn
said-en-81-20-accepts-no-pier = EN 81-20 lässt keinen Pfeiler gelten
said-no-is-given = `{ $a }` ist nicht angegeben
said-there-is-no-space-below-the = unter der Grube ist kein Raum
said-rollers-have-no-lining = Rollen haben keine Einlage
said-it-only-counts-the-clip-force = er zählt nur die `clip_force`
said-it-is-for-a-cars-gear = er gilt für eine Fangvorrichtung am Fahrkorb, die Schlaffseil oder Sicherheitsseil auslösen
said-the-ram-has-no-stages = der Kolben hat keine Stufen
said-there-is-only-one-jack = es gibt nur einen Heber
said-the-base-has-no-groove = der Boden hat keine Nut
said-the-buffers-are-not-linear = die Puffer sind nicht linear
said-it-gives-the-stroke-of-non = er ergibt nur den Hub nichtlinearer Puffer
said-there-is-no-safety-gear = es gibt keine Fangvorrichtung
said-there-is-no-governor = es gibt keinen Begrenzer
said-it-has-no-counterweight = er hat kein Gegengewicht
said-it-has-no-traction-machine = er hat kein Treibscheibentriebwerk
said-it-has-no-jack = er hat keinen Heber
said-it-has-no-balustrade = er hat kein Geländer
said-its-compensation-has-no-tensioner-mass = seine Ausgleichsmittel haben keine `tensioner_mass`
said-no-pair-of-pulleys-or-jacks = kein Paar von Rollen oder Hebern teilt sich die Last gleich
said-this-beam-is-worked-for-normal = dieser Träger wird nur für den Normalbetrieb berechnet
said-its-mass-bears-here-in-full = seine `mass` lastet hier ganz
said-a-cantilevered-sling-is-not-worked = ein Rucksackrahmen wird nicht berechnet und braucht `covered_elsewhere.sling`
said-uprights-are-not-worked-for-it = die Hängeeisen werden dafür nicht berechnet
said-the-car-is-held-at-the = der Fahrkorb wird am unteren Träger gehalten

## What a remedy leaves to the designer

said-the-flow-must-lie-within-the = Der Volumenstrom muss im Bereich der Ventilbescheinigung liegen.
said-these-are-the-least-pressures-enter = Dies sind die Mindestdrücke; tragen Sie die des gewählten Schlauchs ein.
said-the-means-against-creeping-must-be = Der Absinkschutz ist neu auszulegen.
said-enter-the-rupture-valves-own-type = Tragen Sie Typ, Bescheinigung und Druck des Leitungsbruchventils ein.
said-the-rams-mass-is-scaled-with = Die Kolbenmasse ist mit dem Querschnitt skaliert; erfragen Sie die wahre beim Hersteller.
said-telescopic-jacks-come-in-sets-take = Teleskopheber gibt es in Baureihen: nehmen Sie den nächsten, mit seinen wahren Maßen und Massen.
said-a-larger-ram-needs-more-oil = Ein größerer Kolben braucht mehr Öl und Förderstrom; erfragen Sie seine Masse beim Hersteller.
said-guide-yokes-need-rails-and-room = Führungsjoche brauchen Schienen und Platz in der Grube unter dem Fahrkorb.
said-the-well-must-offer-a-fixing = Der Schacht muss für jeden Bügel eine Befestigung bieten.
said-the-guide-shoes-and-any-safety = Führungsschuhe und Fangvorrichtung müssen zur neuen Schiene passen.
said-a-deeper-section-weighs-more-and = Ein höheres Profil wiegt mehr und braucht mehr Platz: überprüfen Sie Massen und Freiräume.
said-the-sections-must-share-the-load = Die Profile müssen die Last gleich teilen.
said-the-frame-needs-a-plate-for = Der Rahmen braucht für jeden Puffer eine Platte.
said-each-rope-needs-its-groove-in = Jedes Seil braucht seine Rille in jeder Rolle und seine Endbefestigungen.
said-a-larger-sheave-changes-the-machines = Eine größere Treibscheibe ändert Moment und Drehzahl des Triebwerks und ihre eigene Masse.
said-larger-wheels-are-heavier-put-in = Größere Rollen sind schwerer: tragen Sie nach der Wahl ihre Massen ein.
said-the-machine-and-its-brake-must = Triebwerk und Bremse müssen zum neuen Ausgleich passen.
said-the-chains-need-room-to-hang = Die Ketten brauchen Platz in der Grube und eine Führung.

## The machine

said-a-traction-lift-has-no-jack = ein Treibscheibenaufzug hat keinen Heber
said-a-hydraulic-lift-has-no-counterweight = ein hydraulischer Aufzug hat kein Gegengewicht
said-a-hydraulic-lift-has-no-brake = ein hydraulischer Aufzug hat keine Bremse
said-for-a-valve-or-a-gear = für ein Ventil oder eine Fangvorrichtung schreiben Sie `other` und `stopping_distance`
said-a-machine-below-that-stands-on = ein unten liegendes Triebwerk auf den Schienen
said-the-calculations-anchor-it-to-the = die Berechnungen verankern es im Gebäude: `mounted_on: floor`
said-the-deflectors-position-gives-the-wrap = die Lage der Ablenkrolle ergibt die Umschlingung nur bei Triebwerk oben
said-give-the-angle-as-in-wrap = geben Sie den Winkel an, etwa `wrap: 180 deg`
said-it-counts-for-bare-steel-ropes = er zählt nur bei blanken Stahlseilen
said-give-instead = geben Sie stattdessen `{ $a }` an
said-the-mass-is-given-as-kg = die Masse ist mit { $a } kg angegeben, Stahl dieses Querschnitts und dieser Länge wiegt aber { $b } kg
said-take-the-mass-from-the-jacks = erfragen Sie die Masse beim Hersteller des Hebers
said-with-one-set-failed-the-brake = bei Ausfall eines Kreises gibt die Bremse { $a } N·m, das Anhalten des Fahrkorbs ({ $b }) mit { $c } m/s² braucht aber { $d } N·m
said-loaded = beladen
said-empty = leer
said-it-still-slows-the-car-as = sie verzögert den Fahrkorb noch, wie die Norm verlangt, aber über einen längeren Weg
said-the-machines-position-is-not-below = `position` des Triebwerks ist nicht `below`
said-it-counts-only-for-the-deflectors = er zählt nur für die Ablenkrollen eines unten liegenden Triebwerks
said-only-en-81-20-lets-it = nur EN 81-20 lässt ihn statt des Rutschens gelten
said-there-is-no-traffic-to-work = es gibt keine Verkehrsberechnung
said-the-brakes-distance-is-worked-out = der Bremsweg wird berechnet
said-stopping-distance-must-hold-the-detection = `stopping_distance` muss Erkennung und alle Verzögerungen enthalten
said-the-brake-stops-no-runaway-car = die Bremse hält keinen unkontrolliert fahrenden Fahrkorb an
said-the-ropes-kind-is-bare-steel = `kind` der Seile ist blanker Stahl
said-there-is-no-traction-sheave = es gibt keine Treibscheibe
said-the-motor-must-turn-at-rpm = der Motor muss mit { $a } 1/min drehen, ist aber für { $b } 1/min bemessen
said-check-the-gear-ratio-the-sheaves = prüfen Sie Übersetzung, Scheibendurchmesser und Aufhängung
said-this-rise-puts-the-machine = mit diesem `rise` liegt das Triebwerk { $a }
said-well-above-the-lowest-landing = deutlich über der untersten Haltestelle
said-far-below-the-pit = weit unter der Grube
said-it-is-the-whole-height-from = es ist die ganze Höhe von der Achse der Treibscheibe bis zu denen der oberen Rollen
said-this-type-sounds-like-no-bare = dieser Typ klingt nicht nach blankem Stahlseil, wird aber so berechnet
said-add-kind-belt-or-kind-coated = ergänzen Sie `kind: belt` oder `kind: coated`, oder `kind: steel`, wenn es eines ist
said-another-machine-has-its-own-mass = Ein anderes Triebwerk hat eigene Masse, Trägheit und eigenen Wirkungsgrad: tragen Sie sie ein.
said-another-brake-has-its-own-times = Eine andere Bremse hat eigene Zeiten und eine eigene Bescheinigung: tragen Sie sie ein.
said-the-door-zone-must-be-that = Die Türzone muss so kurz sein und dennoch das Nachstellen erlauben.

## Designs outside the method

said-is-not-written-this-way = so wird dies nicht geschrieben: { $a }
said-the-calculations-cover-this-design-must = die Berechnungen umfassen: { $a }; diese Bauart ist auf anderem Weg zu berechnen
said-traction-lifts-and-hydraulic-lifts = Treibscheibenaufzüge und hydraulische Aufzüge
said-a-drum-drive = ein Trommelantrieb
said-suspension-by-belts = Aufhängung an Gurten
said-suspension-by-coated-ropes = Aufhängung an ummantelten Seilen
said-suspension-by-chains = Aufhängung an Ketten
said-under-suspension-ropes-give-the-certificate = geben Sie unter `suspension.ropes` `{ $a }` an, `certificate` und dessen Werte unter `certified`
said-steel-wire-ropes-coated-ropes-and = Stahlseile, ummantelte Seile und Gurte
said-a-telescopic-ram = ein Teleskopkolben
said-list-its-two-or-three-stages = nennen Sie seine zwei oder drei Stufen unter `drive.ram.stages`, je mit `diameter`, `wall` und `mass`, die dünnste zuerst
said-a-pulling-jack = ein Zugkolben
said-rams-that-push = drückende Kolben
said-a-balancing-weight-on-a-hydraulic = ein Ausgleichsgewicht am hydraulischen Aufzug
said-hydraulic-lifts-without-one-a-traction = hydraulische Aufzüge ohne eines; ein Treibscheibenaufzug hat ein `counterweight`
said-a-machine-below-or-beside-the = ein Triebwerk unter oder neben dem Schacht
said-under-drive-machine-give-position-below = geben Sie unter `drive.machine` `position: below` und `rise` bis zu den oberen Rollen an, und nennen Sie diese als Ablenkrollen ihrer Seite
said-a-rack-and-pinion-drive = ein Zahnstangenantrieb
said-a-screw-drive = ein Spindelantrieb
said-a-scissor-lift = ein Scherenhubtisch
said-a-pneumatic-lift = ein pneumatischer Aufzug
said-an-inclined-lift = ein Schrägaufzug
said-vertical-lifts = senkrechte Aufzüge
said-a-double-deck-car = ein Doppeldeck-Fahrkorb
said-cars-with-one-deck = Fahrkörbe mit einem Deck
said-a-lift-that-carries-no-persons = ein Aufzug ohne Personenbeförderung
said-the-uses-passenger-and-goods-passenger = die Nutzungen `passenger` und `goods_passenger`
said-is-left-out-of-this-value = `&{ $a }` fehlt in diesem Wert: YAML liest es als Marke für `*{ $b }`
said-put-the-whole-text-in-quotes-or-remove = setzen Sie den ganzen Text in Anführungszeichen, oder entfernen Sie die Marke

## Logos and annexes

said-is-not-a-plain-text-file-it = { $a } ist keine reine Textdatei, sondern { $b }
said-name-a-plain-text-file = nennen Sie eine reine Textdatei
said-open-it-and-save-the-sheet = öffnen Sie sie und speichern Sie das Blatt als CSV; Umbenennen genügt nicht
said-copy-its-text-into-a-plain = kopieren Sie den Text in einen einfachen Editor und speichern Sie als UTF-8
said-a-picture = ein { $a }-Bild
said-a-drawing = eine { $a }-Zeichnung
said-a-document = ein { $a }-Dokument
said-a-archive = ein { $a }-Archiv
said-an-workbook = eine { $a }-Arbeitsmappe
said-is-which-cannot-be-printed = { $a } ist { $b } und lässt sich nicht drucken
said-is-of-a-kind-that-cannot = { $a } ist von einer Art, die sich nicht drucken lässt
said-is-damaged = { $a } ist beschädigt: { $b }
said-is-encrypted = { $a } ist verschlüsselt
said-has-pages = { $a } hat { $b } Seiten
said-does-not-embed-its-fonts-similar = { $a } bettet seine Schriften nicht ein; ähnliche treten ein
said-has-files-attached-which-are-not = { $a } hat angehängte Dateien, die nicht gedruckt werden
said-holds-which-cannot-be-printed = { $a } enthält { $b }, was sich nicht drucken lässt
said-it-is-cut-short = sie ist abgeschnitten
said-a-part-cannot-be-read = ein Teil ist nicht lesbar
said-its-picture-cannot-be-decoded = ihr Bild lässt sich nicht dekodieren
said-it-is-not-well-formed-svg = sie ist in Zeile { $a } kein wohlgeformtes SVG
said-open-it-in-a-pdf-reader = öffnen Sie sie in einem PDF-Programm, drucken Sie in ein neues PDF und hängen Sie dieses an
said-fetch-or-export-it-again-or = laden oder exportieren Sie sie erneut, oder { $a }
said-compare-its-pages-in-the-dossier = vergleichen Sie ihre Seiten in den Unterlagen mit dem Original
said-give-a-png-a-jpeg-an = geben Sie ein PNG, JPEG, SVG oder einseitiges PDF an
said-give-a-pdf-a-png-a = geben Sie ein PDF, PNG, JPEG oder SVG an
said-copy-download-or-export-it-again = kopieren, laden oder exportieren Sie sie erneut
said-open-it-and-save-it-as = öffnen Sie sie und speichern Sie als JPEG oder PNG; Umbenennen genügt nicht
said-open-it-and-save-or-print = öffnen Sie sie und speichern oder drucken Sie als PDF
said-open-it-and-plot-or-export = öffnen Sie sie und plotten oder exportieren Sie als PDF oder SVG
said-save-it-at-a-lower-resolution = speichern Sie sie mit geringerer Auflösung
said-if-they-are-to-be-seen = sollen sie zu sehen sein, speichern Sie sie und nennen Sie jede als Anlage

## Revisions and verification

said-belongs-to-revision-of-not-to = { $a } gehört zu Revision { $b } von { $c }, nicht zu Revision { $d } von { $e }: es werden keine Änderungen gezeigt
said-remove-it-and-build-with-since = entfernen Sie sie und bauen Sie mit `--since`, um sie zu zeigen
said-the-stored-results-are-not-those = die gespeicherten Ergebnisse sind nicht die, die diese Version liefert
said-the-embedded-project-cannot-be-worked = das eingebettete Projekt lässt sich nicht nachrechnen: { $a }
said-the-design-fails-its-checks = die Auslegung erfüllt diese Nachweise nicht: { $a }
said-by-this-versions-rules-the-design = nach den Regeln dieser Version ist nicht erfüllt: { $a }
said-the-file-was-changed-after-it = die Datei wurde nach dem Erstellen verändert
said-other-software-saved-the-file-anew = ein anderes Programm hat die Datei nach dem Erstellen neu gespeichert
said-a-signature-does-not-cover-a = eine Signatur deckt keine ganze Fassung der Datei
said-the-signature-in-does-not-cover = die Signatur in `{ $a }` deckt nicht die ganze Datei
said-the-signature-in = die Signatur in `{ $a }`: { $b }
said-something-other-than-a-signature-or = nach { $a } wurde etwas anderes als eine Signatur oder Prüfdaten angehängt
said-the-build = dem Erstellen
said-a-signature = einer Signatur
said-the-attachment-was-added = der Anhang `{ $a }` wurde hinzugefügt
said-the-attachment-is-missing = der Anhang `{ $a }` fehlt
said-the-attachment-is-not-the-one = der Anhang `{ $a }` ist nicht der, mit dem die Unterlagen erstellt wurden
said-the-fingerprint-is-not-that-of = der Fingerabdruck ist nicht der der angehängten Quellen
said-the-dossier-was-changed-or-damaged = die Unterlagen wurden verändert oder beschädigt: { $a }
said-ask-its-author-for-the-original = bitten Sie den Verfasser um das Original
said-its-timestamp-is-not-accepted-before = ihr Zeitstempel wird nicht anerkannt: { $a }, bevor er entstand
said-its-timestamp-is-not-accepted = ihr Zeitstempel wird nicht anerkannt: { $a }
said-the-certificate-of-was-revoked-on = das Zertifikat von { $a } wurde am { $b } widerrufen
said-en-81-2-does-not-cover = EN 81-2 gilt nicht für Treibscheibenaufzüge
said-on-page = { $a } (Seite { $b })
said-on-pages = { $a } (Seiten { $b })
said-export-or-scan-it-again = exportieren oder scannen Sie sie erneut

## The layout

said-is-less-than = `{ $a }` ist kleiner als { $b }
said-the-opening-in-the-wall-holds = die Wandöffnung nimmt die Tür mit ihrer Zarge auf
said-the-doors-clear-width = die lichte Türbreite
said-the-doors-clear-height = die lichte Türhöhe
said-the-machines-mass = die Masse des Triebwerks
said-the-hook-must-lift-the-machine = der Haken muss das Triebwerk heben
said-the-rail-between-the-pits-floor = die Schiene zwischen Grubenboden und erstem Bügel ist ein Feld wie jedes andere
said-this-lifts-controller-stands-in-its = die Steuerung dieses Aufzugs steht im Triebwerksraum
said-move-the-key-under-machine-room = verschieben Sie den Schlüssel unter `machine_room`
said-no-lift-is-listed-before-this = vor diesem ist kein Aufzug `{ $a }` genannt
said-list-the-lifts-of-a-shared = nennen Sie die Aufzüge eines gemeinsamen Schachts von links nach rechts
said-another-lift-already-stands-to-the = rechts von `{ $a }` steht schon ein anderer Aufzug
said-name-the-next-lift-on-this = nennen Sie den nächsten Aufzug links von diesem
said-a-door-of-one-lift-faces = eine Tür des einen Aufzugs zeigt zum anderen
said-left-and-right-are-as-one = links und rechts gelten beim Eintreten von vorn
said-even-without-losses-this-lift-takes = selbst ohne Verluste braucht dieser Aufzug { $a } kW
said-give-machine-efficiency-and-well-efficiency = geben Sie `machine.efficiency` und `well_efficiency` an, damit der Motor nachgewiesen wird

## The tests before service

said-it-has-no-such-test = er hat keine solche Prüfung
said-repeats-the-values-that-were-measured = `{ $a }` wiederholt die an `{ $b }` gemessenen Werte
said-give-each-lift-its-own-tests = geben Sie jedem Aufzug eigene `tests`, oder `tests: { "{" }{ "}" }`, bis er geprüft ist

## The survey and Hungary's declaration

said-the-survey-is-dated-after-the = die Bestandsaufnahme ist später datiert als die Unterlagen
said-check-both-dates = prüfen Sie beide Daten
said-en-81-80-has-no-item = EN 81-80 hat keinen Punkt `{ $a }`
said-the-numbers-run-from-to-init = die Nummern reichen von `{ $a }` bis `{ $b }`; `init --survey` nennt sie
said-item = der Punkt
said-the-check-is-not-met = der Nachweis `{ $a }` ist nicht erfüllt
said-this-lift-has-what-the-item = dieser Aufzug hat, worum es in dem Punkt geht
said-the-checks-that-settle-it-pass = die Nachweise, die ihn entscheiden, sind erfüllt
said-item-is-but = Punkt { $a } ist `{ $b }`, aber { $c }
said-correct-the-answer-or-the-lifts = berichtigen Sie die Antwort oder die Daten des Aufzugs
said-has-no-effect = `{ $a }` hat keine Wirkung: { $b }
said-hungarys-decree-146-2014-does-not = die ungarische Verordnung 146/2014 gilt nicht für Unterlagen dieses Landes und Datums
said-the-dossier-has-no-declaration = die Unterlagen haben keine Erklärung
said-a-check-fails = ein Nachweis ist nicht erfüllt
said-the-project-has-a-deviation = das Projekt hat eine Abweichung
said-a-check-is-not-assessed = ein Nachweis ist nicht bewertet
said-a-lift-has-a-device-of = ein Aufzug hat eine Einrichtung nach EN 81-21
said-is-not-printed = `{ $a }` wird nicht gedruckt: { $b }
said-mend-the-design-or-remove-the = bessern Sie die Auslegung nach, oder entfernen Sie den Punkt
