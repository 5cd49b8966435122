### What a modernisation sets off.

## Whether the modification is an important one. $clause names a standard and its annex.

consequences-title = Einstufung der Änderung
importance-yes = Es handelt sich um eine wesentliche Änderung ({ $clause }).
importance-open = Ob es sich um eine wesentliche Änderung handelt ({ $clause }), ist nicht geklärt.
importance-no = Keine der Änderungen gehört zu den als wesentlich aufgeführten ({ $clause }).
importance-undecided = Vom Planer einzustufen: Nr. { $numbers }.
consequences-unconfirmed = Nicht als unverändert bestätigt: { $items }.
consequences-change = Geändert oder ersetzt wird
consequences-kind = Art des Bauteils
consequences-important = Als wesentlich aufgeführt
listed-yes = ja
listed-no = nein
listed-open = zu klären

## What the law requires

consequences-duties = Rechtliche Anforderungen
consequences-rule = Vorschrift
consequences-requires = Anforderung
consequences-here = Für diesen Aufzug
consequences-grounds = Geändert: { $items }.
consequences-no-law = Diese Unterlagen sagen nicht, was das an ihrem Datum geltende Recht für die Änderung verlangt. Das ist mit der zuständigen Stelle zu klären.
duty-yes = Trifft zu
duty-no = Keine solche Änderung angegeben
duty-open = Zu klären
duty-PL-agreement = Umfang und Unterlagen einer Modernisierung werden vor Beginn der Arbeiten mit der technischen Aufsicht (UDT) abgestimmt.
duty-PL-examination = Nach einer Modernisierung folgt eine außerordentliche Prüfung (badanie doraźne eksploatacyjne), ebenso nach dem bloßen Austausch der Seile, des Triebwerks oder seiner Teile, des Begrenzers, der Fangvorrichtung, des Lastbegrenzers oder der Türverriegelungen.
duty-HU-permit = Eine Genehmigung braucht, wer die Art des Aufzugs, die Nennlast, die Nenngeschwindigkeit, die Förderhöhe, die Geschosse und Haltestellen, den Kreis der Bedienberechtigten oder die Art der Steuerung oder des Antriebs ändert.
duty-HU-examination = Auf eine wesentliche Änderung folgt eine Prüfung.
duty-CZ-substantial = Änderungen technischer Kenngrößen oder von Sicherheitsbauteilen und der Austausch von Teilen sind erhebliche Änderungen (podstatné změny).
duty-CZ-test = Auf eine erhebliche Änderung folgt eine außerordentliche Prüfung.
duty-DE-examination = Eine zugelassene Überwachungsstelle (ZÜS) prüft jede Änderung, die die Sicherheit beeinflusst. Die Prüfung darf sich auf diese Änderung beschränken.

## What the changes touch

consequences-touched = Von den Änderungen berührte Berechnungen und Prüfungen
consequences-calculation = Berechnung
consequences-test = Prüfung
consequences-by = Änderung Nr.
consequences-own = Diese Zuordnung gehört zu diesen Unterlagen, nicht zu den genannten Vorschriften. Sie schränkt nicht ein, was zu berechnen oder zu prüfen ist.
consequences-partial = Änderungen ohne Angabe der Art können weitere berühren.

## What can change

altered-unknown = nicht angegeben
altered-rated_load = Nennlast
altered-rated_speed = Nenngeschwindigkeit
altered-travel = Förderhöhe
altered-car_mass = Masse des Fahrkorbs
altered-stops = Zahl der Haltestellen
altered-entrances = Zahl der Schachttüren
altered-car_size = Abmessungen des Fahrkorbs
altered-door_type = Bauart der Türen
altered-lock_type = Bauart der Türverriegelungen
altered-control_kind = Art der Steuerung
altered-drive_kind = Art des Antriebs
altered-lift_kind = Art des Aufzugs
altered-operators = Kreis der Bedienberechtigten
altered-floors = Bediente Geschosse
altered-machine = Triebwerk
altered-machine_part = Teil des Triebwerks
altered-brake = Bremse
altered-sheave = Treibscheibe
altered-ropes = Tragseile oder Tragriemen
altered-pulleys = Seilrollen
altered-controls = Steuerung
altered-load_limiter = Lastbegrenzer
altered-doors = Türen
altered-door_locks = Türverriegelungen
altered-rails = Führungsschienen
altered-governor = Geschwindigkeitsbegrenzer
altered-safety_gear = Fangvorrichtung
altered-buffers = Puffer
altered-overspeed_up = Schutz gegen Übergeschwindigkeit aufwärts
altered-unintended_movement = Schutz gegen unbeabsichtigte Bewegung
altered-car = Fahrkorb
altered-sling = Fahrkorbrahmen
altered-counterweight = Gegengewicht
altered-power_unit = Hydraulikaggregat
altered-jack = Heber
altered-pipes = Rohre oder Schläuche
altered-relief_valve = Druckbegrenzungsventil
altered-rupture_valve = Leitungsbruchventil
altered-restrictor = Drossel
altered-pawl = Aufsetzvorrichtung
altered-other = Sonstiges Bauteil
