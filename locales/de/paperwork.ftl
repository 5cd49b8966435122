### A model-written translation of its English namesake.

label-lift-named = Aufzug { $id }
label-number = Nr.
label-part = Bauteil
label-type = Typ
label-maker = Hersteller
label-quantity = Anzahl
label-serial-number = Fabriknummer
label-registration-number = Registriernummer
label-persons = Personenzahl
label-landing-doors = Schachttüren
label-car-size = Fahrkorb, Breite × Tiefe × Höhe
label-car-mass = Masse des leeren Fahrkorbs

declaration-title = Erklärung des Planers
declaration-designer = Planer
declaration-register-number = Listennummer
declaration-address = Anschrift
declaration-company = Planungsbüro
declaration-project = Vorhaben
declaration-opening =
    { $count ->
        [one] Ich erkläre, dass die im Dokument { $number } dargestellte Planung des Aufzugs { $lifts } unter meiner Verantwortung und auf Grundlage der unten genannten Regelwerke erstellt wurde.
       *[other] Ich erkläre, dass die im Dokument { $number } dargestellte Planung der Aufzüge { $lifts } unter meiner Verantwortung und auf Grundlage der unten genannten Regelwerke erstellt wurde.
    }
declaration-conforms =
    { $deviations ->
        [0] Ich erkläre, dass die Planung in allen hier geprüften Anforderungen mit { $standards } übereinstimmt.
        [one] Ich erkläre, dass die Planung bis auf die unten genannte Abweichung in allen hier geprüften Anforderungen mit { $standards } übereinstimmt.
       *[other] Ich erkläre, dass die Planung bis auf die unten genannten Abweichungen in allen hier geprüften Anforderungen mit { $standards } übereinstimmt.
    }
declaration-is-incomplete =
    { $deviations ->
        [0] Die Nachweise, die geführt werden konnten, sind erfüllt. Die unten genannten wurden nicht bewertet; solange sie ausstehen, wird die Übereinstimmung mit { $standards } nicht erklärt.
       *[other] Die Nachweise, die geführt werden konnten, sind erfüllt, soweit keine Abweichung ausgewiesen ist. Die unten als nicht bewertet genannten stehen aus; bis zu ihrer Bewertung wird die Übereinstimmung mit { $standards } nicht erklärt.
    }
declaration-fails = Die unten genannten Nachweise sind nicht erfüllt. Die Übereinstimmung mit { $standards } wird nicht erklärt.
declaration-regulations = Angewandte Rechtsvorschriften
declaration-standards = Angewandte Normen
declaration-also-applied = Außerdem angewandt
declaration-deviations = Abweichungen
declaration-failed = Nicht erfüllte Nachweise
declaration-not-assessed = Nicht bewertete Nachweise
declaration-check = Nachweis
declaration-value = Wert
declaration-limit = Grenzwert
declaration-reason = Begründung
declaration-certificate = Bescheinigung
declaration-topic = Gegenstand
declaration-checks = Nachweise
declaration-all-checks = Alle Nachweise
declaration-group = Gruppe
declaration-signed-in = Die Unterschrift des Planers im Kapitel { $chapter } gilt auch für diese Erklärung.

directive-reference = Richtlinie 2014/33/EU
directive-title = Aufzüge und Sicherheitsbauteile für Aufzüge
standard-EN-81-1 = Sicherheitsregeln für die Konstruktion und den Einbau von Aufzügen – Teil 1: Elektrisch betriebene Personen- und Lastenaufzüge
standard-EN-81-2 = Sicherheitsregeln für die Konstruktion und den Einbau von Aufzügen – Teil 2: Hydraulisch betriebene Personen- und Lastenaufzüge
standard-EN-81-20 = Sicherheitsregeln für die Konstruktion und den Einbau von Aufzügen – Teil 20: Personen- und Lastenaufzüge
standard-EN-81-50 = Sicherheitsregeln für die Konstruktion und den Einbau von Aufzügen – Teil 50: Konstruktionsregeln, Berechnungen und Prüfungen von Aufzugskomponenten
standard-MSZ-15695 = Errichtung von Aufzügen und Fahrtreppen – Anforderungen an den Vertikalverkehr in Gebäuden

scope-title = Umfang der Modernisierung
scope-parameters = Der Aufzug vor und nach der Modernisierung
scope-parameter = Kenngröße
scope-before = Vor der Modernisierung
scope-after = Nach der Modernisierung
scope-changed = geändert
scope-replaced = Zu ersetzende Bauteile
scope-retained = Verbleibende Bauteile
scope-make = Typ und Hersteller
scope-work = Auszuführende Arbeiten

retained-title = Erklärung zu den verbleibenden Bauteilen
retained-condition = Die unten genannten Bauteile bleiben nur unter folgender Bedingung in Betrieb: Vor der Wiederinbetriebnahme ist jedes zu prüfen, die im Umfang der Modernisierung genannten Arbeiten sind auszuführen, und eine fachkundige Person muss die Eignung zur weiteren Verwendung bestätigen. Ein ungeeignetes Bauteil ist zu ersetzen; diese Unterlagen sind dann zu überarbeiten.
retained-calculations = Soweit verbleibende Bauteile in die Berechnungen eingehen, sind sie gemäß den Eingangsdaten angesetzt, ohne Abzug für Verschleiß, Korrosion oder Schäden.
retained-finding = Prüfbefund

description-title = Technische Beschreibung
description-general = Allgemeines
description-well = Schacht
description-car = Fahrkorb
description-car-doors = Fahrkorbtüren
description-drive = Antrieb
description-suspension = Tragmittel
description-controls = Steuerung
description-power-supply = Stromversorgung
description-landings = Haltestellen
description-data-sheet = Datenblatt der Steuerung

description-load-or-persons =
    { $persons ->
        [one] { $load } oder { $persons } Person
       *[other] { $load } oder { $persons } Personen
    }
description-well-size = Lichte Breite × Tiefe
description-pit = Schachtgrubentiefe
description-headroom = Schachtkopfhöhe
description-well-height = Gesamthöhe
description-machine-room = Triebwerksraum, Breite × Tiefe × Höhe
description-car-rails = Fahrkorbschienen
description-counterweight-rails = Gegengewichtsschienen
description-bracket-spacing = Bügelabstand höchstens { $spacing }
description-car-area = Nutzfläche
description-guide-shoes = Führungsschuhe
description-governor-rope = Seil { $diameter }
description-door-opening = Lichte Breite × Höhe
description-door-kind = Bauart
description-door-finish = Oberfläche
description-fire-rating = Feuerwiderstand
description-machine = Triebwerk
description-power-unit = Hydraulikaggregat
description-machine-place = Aufstellung
machine_place-floor = im Triebwerksraum
machine_place-beams = auf Trägern im Schachtkopf
machine_place-rails = auf den Führungsschienen im Schachtkopf
description-motor-power = Motorleistung
description-starts = Fahrten je Stunde
description-sheave = Treibscheibe
description-groove = Rillenform
description-wrap = Umschlingungswinkel
description-jacks = Anzahl der Heber
description-ram = Kolben, Durchmesser × Wanddicke
description-cylinder = Zylinder, Durchmesser × Wanddicke
description-relief-valve = Druckbegrenzungsventil, Einstellung
description-roping = Aufhängung
description-direct = direkt angetrieben, ohne Seile
description-pulleys = Seilrollen
description-counterweight-mass = Masse des Gegengewichts
description-balance = Gegengewichtsausgleich
description-compensation = Seilgewichtsausgleich
description-control-mode = Steuerungsart
description-mains = Netzanschluss
description-rated-current = Nennstrom
description-lighting = Lichtnetz
description-landing-names = Bezeichnungen
description-floor-heights = Geschosshöhen, von unten

components-title = Sicherheitsbauteile
components-introduction = Die Planung sieht die folgenden Sicherheitsbauteile vor. Weitere erforderliche Sicherheitsbauteile und hier nicht angegebene Bescheinigungen sind vor der Inbetriebnahme zu dokumentieren.
components-component = Bauteil
components-certificate = Baumusterprüfbescheinigung
components-valid-until = Gültig bis
components-not-stated = nicht angegeben
components-expired = abgelaufen
component-car-safety-gear = Fangvorrichtung am Fahrkorb
component-car-governor = Geschwindigkeitsbegrenzer
component-car-buffers = Fahrkorbpuffer
component-counterweight-safety-gear = Fangvorrichtung am Gegengewicht
component-counterweight-governor = Geschwindigkeitsbegrenzer des Gegengewichts
component-counterweight-buffers = Gegengewichtspuffer
component-rupture-valve = Leitungsbruchventil
component-ropes = Tragseile

file-title = Verzeichnis der technischen Unterlagen
file-introduction-new = Anhang VIII Nummer 3 der Richtlinie 2014/33/EU nennt neun Bestandteile der technischen Unterlagen eines Aufzugs. Die Tabelle zeigt, wo sie zu finden sind.
file-introduction-modernisation = Anhang VIII Nummer 3 der Richtlinie 2014/33/EU nennt neun Bestandteile der technischen Unterlagen eines neuen Aufzugs. Die Tabelle ordnet ihnen die Unterlagen der Modernisierung zu.
file-part = Bestandteil
file-place = Fundstelle
file_part-description = Beschreibung des Aufzugs
file_part-drawings = Konstruktions- und Fertigungszeichnungen, Schaltpläne
file_part-explanations = Erläuterungen zu den Zeichnungen und Plänen und zur Funktionsweise des Aufzugs
file_part-requirements = Liste der berücksichtigten wesentlichen Gesundheitsschutz- und Sicherheitsanforderungen
file_part-standards = Angewandte Normen und, wo sie nicht angewandt wurden, die gewählten Lösungen
file_part-certificates = Kopien der EU-Baumusterprüfbescheinigungen der Sicherheitsbauteile
file_part-calculations = Ergebnisse der Konstruktionsberechnungen
file_part-test_reports = Prüfberichte
file_part-instructions = Exemplar der Betriebsanleitung
file-separately = Wird gesondert vorgelegt
file-rest-separately = Das Übrige wird gesondert vorgelegt
file-diagrams-separately = Schaltpläne werden gesondert vorgelegt
file-notes-separately = Erläuterungen zu den Schaltplänen werden gesondert vorgelegt
file-copies-separately = Die Kopien werden gesondert vorgelegt
file-manual-separately = Die vollständige Betriebsanleitung wird gesondert vorgelegt

annexes-title = Anlagen
annexes-introduction = Die folgenden Dokumente sind auf den nächsten Seiten wiedergegeben. Ihre Originaldateien sind in diese PDF-Datei eingebettet.
annexes-mark = A{ $number }
annexes-document = Dokument
annexes-file = Originaldatei
annexes-sheets = Blätter
annexes-page = Seite
annexes-sheet = Blatt { $page } von { $pages }
annexes-sheet-reduced = Blatt { $page } von { $pages }, verkleinert auf { $scale }
