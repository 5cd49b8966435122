### What the annexes of Hungary’s decree 146/2014 ask for.

## The five points of the declaration, in the first person. A firm’s own messages cannot reword them.

statement-lead = Nach Anlage 1 der { $law } erkläre ich unter den Bedingungen und in den Grenzen dieser Unterlagen:
statement-lawful = Die Planung entspricht den Rechtsvorschriften und schützt Leben, Eigentum, Gesundheit, Umwelt und Kulturerbe.
statement-no_departure = Von den technischen Vorschriften für Aufzüge musste nicht abgewichen werden.
statement-departures = Die Planung weicht in den unten aufgeführten Punkten von den technischen Vorschriften für Aufzüge ab.
statement-equivalent = Wo die Planung von einer Norm abweicht, ist ihre Lösung mindestens gleichwertig.
statement-plans_agree = Genehmigungsplanung und Ausführungsplanung stimmen überein.
statement-heritage_permit = Die denkmalrechtliche Genehmigung liegt vor.
statement-no_heritage_permit_needed = Eine denkmalrechtliche Genehmigung ist nicht erforderlich.
statement-withheld = { $subject }: keine Erklärung.
statement-subject-a = Einhaltung der Rechtsvorschriften
statement-subject-b = Abweichungen von den Vorschriften für Aufzüge
statement-subject-c = Gleichwertigkeit mit den Normen
statement-subject-d = Übereinstimmung von Genehmigungs- und Ausführungsplanung
statement-subject-e = Denkmalrechtliche Genehmigung

## The currents and the heat

description-starting-current = Anlaufstrom
description-heat = Abzuführende Wärme
decree-worked-heat = Aus der Berechnung des Aggregats, für Volllast bei der Nennzahl der Fahrten je Stunde.

## The index

decree-title = Inhalt nach der ungarischen Verordnung
decree-introduction = Die Anlagen 1 und 2 der { $law } nennen den Inhalt der Ausführungs- und der Genehmigungsplanung. Dieses Kapitel gibt die elektrischen Daten an und zeigt, wo jeder Punkt zu finden ist.
decree-permit = Anlage 2: Genehmigungsplanung
decree-execution = Anlage 1: Ausführungsplanung
decree-item = Punkt
decree-not-applicable = Nicht zutreffend
decree-separately = wird gesondert vorgelegt
decree-in-part = nur teilweise berechnet; das Übrige wird gesondert vorgelegt
decree-schematic = hier nur schematisch; eine Maßzeichnung wird gesondert vorgelegt
decree-small-scale = hier in kleinerem Maßstab; eine Zeichnung im verlangten wird gesondert vorgelegt
decree-no-fire-rating = der Feuerwiderstand der Türen ist nicht angegeben
decree-no-contact = Zulassung oder Kontakt des Planers sind nicht angegeben
decree-undeclared = Ohne Erklärung: { $points }
decree_item-plan = Grundriss mindestens im Maßstab 1:25, mit den Maßen von Schacht, Fahrkorb und Türen und dem Feuerwiderstand
decree_item-section = Schnitt mindestens im Maßstab 1:50
decree_item-machine_room = Triebwerksräume im Maßstab 1:50
decree_item-forces = Ort, Richtung und Größe der Kräfte auf das Gebäude, mit Stoßfaktoren
decree_item-traffic = Verkehrsberechnung
decree_item-description = Technische Beschreibung
decree_item-signature_sheet = Unterschriftenblatt mit Zulassung und Kontakt des Planers
decree_item-ropes = Festigkeit der Seile
decree_item-grooves = Berechnung der Rillen
decree_item-shafts = Festigkeit der Wellen und ihrer Lagerung
decree_item-sling = Festigkeit des Fahrkorbrahmens
decree_item-rails = Festigkeit der Führungsschienen
decree_item-hydraulics = Festigkeit der Zylinder, Rohre und Schläuche
decree_item-steelwork = Festigkeit der tragenden Stahlteile
decree_item-circuit_diagram = Schaltplan
decree_item-electrical_data = Fahrtenzahl, Ströme und Wärme
decree_item-declaration = Erklärung des Planers in fünf Punkten
