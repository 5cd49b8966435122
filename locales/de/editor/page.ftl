## The bar

page-language = Sprache des Editors
page-tab-form = Formular
page-tab-yaml = YAML
page-undo = Rückgängig
page-redo = Wiederholen
page-save = Speichern
page-saved = Das Projekt ist gespeichert.
page-all-saved = Gespeichert
page-unsaved = Nicht gespeicherte Änderungen
page-build = Unterlagen herunterladen
page-built = { $file } liegt bei Ihren Downloads.
page-built-unsaved = Die Datei enthält noch nicht gespeicherte Änderungen.
page-dossier-language = Sprache der Unterlagen
page-cancel = Abbrechen
page-close = Schließen

## Files and other programs

page-reloaded = Die Änderung aus einem anderen Programm wurde übernommen.
page-overtaken = Das Projekt wurde soeben anderswo geändert. Bitte wiederholen Sie Ihre letzte Änderung.
page-conflict = Ein anderes Programm hat dieselben Zeilen von { $file } geändert. Speichern würde das überschreiben und ist daher nicht möglich.
page-give-way = Deren Fassung laden, meine als Kopie sichern
page-kept-as = Ihre Fassung ist als { $file } gesichert.
page-cut-off = Der Editor läuft nicht mehr. Starten Sie ihn neu und öffnen Sie die neue Adresse.
page-download-text = Ungespeicherten Text herunterladen
page-recode-title = Als UTF-8 speichern?
page-recode = { $file } ist in { $encoding } kodiert, das nicht alle eingegebenen Zeichen enthält.
page-recode-confirm = Als UTF-8 speichern
page-too-large = Das ist größer, als ein Projekt fassen darf.
page-fault = Der Editor konnte das nicht ausführen. Ihre Änderungen bleiben erhalten.

## The form

page-contents = Inhalt
page-search = Suchen (Strg+K)
page-nothing-found = Kein Feld passt zur Suche.
page-not-yaml = Die Datei ist nicht als YAML lesbar, daher gibt es kein Formular. Korrigieren Sie zuerst den Text.
page-section-main = Hauptdaten
page-section-guides = Führungsschienen
page-section-safety = Sicherheitsbauteile
page-section-ropes = Seile und Kabel
page-section-exceptions = Abweichungen, Nachweise
page-section-file = Datei
page-chapter-whole = Gesamtes Projekt
page-lift = Aufzug { $id }
page-item = Nr. { $number }
page-add = Hinzufügen
page-add-lift = Aufzug hinzufügen
page-none = Nicht vorhanden
page-move-up = Nach oben
page-move-down = Nach unten
page-duplicate = Duplizieren
page-remove = Entfernen
page-true = Ja
page-false = Nein
page-by-default = { $value } (Vorgabe)
page-required = Pflichtangabe
page-fill-in = Dieses Feld muss ausgefüllt werden
page-needed = benötigt
page-needs-attention = Bitte prüfen
page-figures = Querschnittswerte zeigen
page-translate = Für jede Sprache angeben
page-range = Bereich: { $range }
page-help-none = Geben Sie einen Wert mit Einheit oder nur die Zahl ein. Lassen Sie Unbekanntes leer: Die betroffenen Nachweise bleiben dann unbewertet.
page-choose-file = Datei…
page-drop-annexes = PDFs oder Bilder hier ablegen oder auswählen

## Parts and shared values

page-pick-part = Aus den Bauteilen der Firma übernehmen
page-parts-title = { $group }: Bauteil wählen
page-parts-help = Das Bauteil ersetzt den gesamten bisherigen Inhalt dieser Gruppe.
page-parts-file = Bauteildatei, vom Projektordner aus
page-parts-open = Öffnen
page-parts-none = Kein Eintrag der Datei passt zu dieser Gruppe.
page-from-file = Aus { $file }
page-shared-title = Dieser Wert wird mehrfach verwendet. Welcher ist gemeint?
page-shared-with = Denselben Wert verwenden:
page-shared-in-file = Er stammt aus { $file }. Eine Änderung dort wirkt auf jedes Projekt, das dieses Bauteil verwendet.
page-only-here = Nur hier
page-everywhere = Überall
page-more = und { $count } weitere

## The results

page-results = Ergebnisse
page-verdict-pass = Erfüllt
page-verdict-fail = Nicht erfüllt
page-verdict-deviation = Abweichung
page-verdict-not_assessed = Nicht bewertet
page-verdict-incomplete = Unvollständig
page-verdict-invalid = Keine Bewertung
page-invalid-help = Die Angaben enthalten Fehler. Bitte zuerst beheben.
page-count-pass = Erfüllte Nachweise
page-count-fail = Nicht erfüllt
page-count-deviation = Abweichungen
page-count-not_assessed = Nicht bewertet
page-checks = Nachweise
page-conditions = Auflagen
page-conditions-help = Die Auslegung gilt nur, wenn jede dieser Auflagen erfüllt ist
page-not-covered = Nicht Gegenstand dieser Unterlagen
page-problems = Meldungen
page-last-build = Vom letzten Herunterladen
page-no-problems = Keine Fehler und keine Warnungen.
page-line = { $file }, Zeile { $line }
page-demanded = gefordert: { $limit }
page-needs = Es fehlt
page-page = Seite
page-page-of-field = Zum aktuellen Feld
page-page-none = Die Unterlagen haben noch keine solche Seite.
page-cover = Deckblatt
page-summary = Übersicht
page-enlarge = Vergrößern
page-reduce = Zurück zum Formular (Esc)
page-derivation = Herleitung
page-derivation-none = Öffnen Sie ein Thema und wählen Sie einen Nachweis, um seine Herleitung zu sehen.
page-remedies = Abhilfe
page-remedies-wait = Die kleinsten ausreichenden Änderungen werden gesucht …
page-remedies-none = Es wurde keine Änderung eines oder weniger Bauteile gefunden, mit der dieser Nachweis erfüllt wäre.
page-remedy-verdict = Das Projekt danach: { $verdict }
page-remedy-share = dieser Nachweis: { $share }
page-apply = Übernehmen

## The starters

page-start-title = Ein neues Projekt
page-start-help = Beginnen Sie mit dem Aufzug, der Ihrem am nächsten kommt. Alle Namen und Zahlen sind Muster: Ersetzen Sie sie durch Ihre eigenen.
page-start-name = Dateiname
page-start = Projekt anlegen
page-start-folder = Die Datei entsteht in { $folder }

## A finished dossier

page-valid = Von allen signiert und unverändert
page-not-signed = Noch nicht von allen signiert
page-not-valid = Die Prüfung ist fehlgeschlagen
page-compared = Aus den eingebetteten Quellen nachgerechnete Werte: { $count }
page-design = Die Auslegung: { $verdict }
page-signatures = Signaturen
page-intact = Unversehrt
page-broken = Verletzt
page-unsigned = Nicht signiert
page-timestamp = Zeitstempel
page-issued-by = Zertifikat ausgestellt von { $issuer }
page-trust = Ob die Zertifikate vertrauenswürdig sind, wird hier nicht geprüft; das tut `liftdossier verify --trust`.
page-revise-title = Die nächste Revision
page-revise-help = Die Quellen werden in einen neuen Ordner neben den Unterlagen geschrieben, die unverändert bleiben. Die neuen Unterlagen führen die Änderungen auf.
page-revise = Revision beginnen
page-revision-letter = Revision
page-revision-author = Verfasser
page-revision-description = Was sich ändert
page-first-issue = Erstausgabe

## What each starter is

starter-traction = Mit Triebwerksraum
    .help = Treibscheibenaufzug 1:1 mit Triebwerk über dem Schacht
starter-machine-room-less = Ohne Triebwerksraum
    .help = Treibscheibenaufzug 2:1 mit Triebwerk im Schachtkopf
starter-machine-below = Triebwerk unten
    .help = Treibscheibenaufzug 1:1 mit Rollenraum über dem Schacht
starter-hydraulic = Hydraulisch, indirekt
    .help = Indirekter Heber neben einem Rucksack-Fahrkorb
starter-hydraulic-direct = Hydraulisch, direkt
    .help = Ein Teleskopkolben, der den Fahrkorb von unten hebt
starter-modernisation = Modernisierung
    .help = Treibscheibenaufzug mit ersetzten und verbleibenden Teilen
