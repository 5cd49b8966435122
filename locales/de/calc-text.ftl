### A model-written translation of its English namesake.

summary-title = Ergebnisübersicht
summary-topic = Gegenstand
summary-check = Maßgebender Nachweis
summary-value = Wert
summary-limit = Grenzwert
summary-utilisation = Ausnutzung
summary-verdict = Ergebnis
summary-page = Seite
summary-deviations = Abweichungen
summary-deviation = { $value }, gefordert sind { $limit }.
summary-not-assessed = Mangels Daten nicht bewertet
summary-assumptions = Annahmen
summary-all-checks = alle Nachweise
summary-some-checks =
    { $count ->
        [one] { $count } Nachweis
       *[other] { $count } Nachweise
    }
summary-defaults = Vorgabewerte – { $values }.
summary-within = { $case }: { $check }

terminal-check = Nachweis
terminal-missing =
    { $count ->
        [one] { $count } Nachweis nicht bewertet; benötigt: { $keys }
       *[other] { $count } Nachweise nicht bewertet; benötigt: { $keys }
    }
terminal-tally = Nachweise: { $pass } erfüllt, { $deviation } mit Abweichung, { $not_assessed } nicht bewertet, { $fail } nicht erfüllt.
terminal-explain = Herleitung eines Werts anzeigen:
terminal-suggest = Änderungen suchen, mit denen alle Nachweise erfüllt sind:

calculations-title = Berechnungen für Aufzug { $id }
calculations-traffic-title = Verkehrsberechnung
calculations-introduction = Jede Zeile zeigt die Formel, die eingesetzten Zahlen und das Ergebnis. Gerechnet wird mit ungerundeten Werten. Zeilen ohne Normverweis folgen aus der Mechanik oder sind Ergänzungen auf der sicheren Seite.
calculations-governing-case = Maßgebender Fall: { $case }
calculations-first-case = Ausführlich gerechnet: { $case }
calculations-annex = { $standard }, Anh. { $letter }
calculations-all-cases = Alle Fälle
calculations-condition = Bedingung
calculations-missing = Für die Bewertung fehlen diese Angaben: { $keys }
calculations-deviation = Beantragte Abweichung: { $reason }
calculations-reference = Grundlage: { $reference }
calculations-limits-title = Geltungsbereich der Berechnungen
calculations-not-covered = Was diese Berechnungen nicht umfassen und unter welchen Auflagen die Auslegung gilt, nennt die Übersicht.
calculations-responsibility = Die Ergebnisse gelten für die genannten Eingangsdaten und Annahmen. Wer diese Unterlagen unterzeichnet, verantwortet beides sowie die Übereinstimmung mit den angeführten Normen.

section-masses = Massen und Längen
section-car = Nutzfläche, Personenzahl
section-rails-car = Fahrkorbschienen
section-rails-counterweight = Gegengewichtsschienen
section-traction = Treibfähigkeit
section-jack = Heber und Druckleitungen
section-ropes = Tragseile
section-life = Seillebensdauer
section-safety_gear-car = Fangvorrichtung am Fahrkorb
section-safety_gear-counterweight = Fangvorrichtung am Gegengewicht
section-governor-car = Geschwindigkeitsbegrenzer
section-governor-counterweight = Begrenzer des Gegengewichts
section-buffers-car = Fahrkorbpuffer
section-buffers-counterweight = Gegengewichtspuffer
section-clearances = Abstände und Schutzräume
section-building = Gebäudelasten
section-traffic = Verkehr

heading-car_plan = Grundriss des Fahrkorbs
heading-braking_data = Werte für den Nothalt
heading-rope_safety_factor = Sicherheitsfaktor
heading-groove_pressure = Pressung in den Rillen
heading-life_sheave = Treibscheibe
heading-life_pulley = Seilrolle { $number }
heading-life_trips = Fahrtenzahl
heading-ram_wall = Kolben
heading-cylinder_wall = Zylinder
heading-pipe_wall = Druckleitung { $number }
heading-ram_buckling = Knicken des Kolbens
heading-headroom = Schachtkopf
heading-pit = Schachtgrube
heading-load_table = Lastangaben für die Tragwerksplanung
heading-traffic_lift = Aufzug { $lift }
heading-traffic_group = Aufzugsgruppe

case-safety_gear = Fangen
case-running = Normalbetrieb, Fahren
case-buffer = Pufferfahrt
case-loading = Normalbetrieb, Beladen
case-machine = Triebwerk auf den Schienen
case-load_x_plus = Last in +x-Richtung versetzt
case-load_x_minus = Last in −x-Richtung versetzt
case-load_y_plus = Last in +y-Richtung versetzt
case-load_y_minus = Last in −y-Richtung versetzt
case-empty = Leerer Fahrkorb
case-door = Schwelle der Tür { $number }
case-traction-loading = Beladen mit 125 % der Nennlast
case-traction-braking_loaded = Nothalt, beladener Fahrkorb abwärts
case-traction-braking_empty = Nothalt, leerer Fahrkorb aufwärts
case-traction-stalled = Leerer Fahrkorb oder Gegengewicht auf den Puffern blockiert
case-bottom = Fahrkorb unten
case-top = Fahrkorb oben
case-full = Voller Fahrkorb
case-half = Halb voller Fahrkorb

table-life_cells = Biegewechsel laut Seiltabelle
table-life_column = S = { $factor }
table-life_row = D/d = { $ratio }
table-mark = Pos.
table-load_mark = F{ $number }
table-load = Last
table-force = Kraft
table-fixed_mass = Ruhende Masse
table-moving_mass = Bewegte Masse
table-payload = Nutzlast
table-no_data = keine Angabe

note-oversized_car = Der Fahrkorb ist größer, als seine Nennlast zulässt. Alle Berechnungen gelten für die Nennlast, nicht für die Last, die diese Fläche aufnehmen könnte; eine Überladung ist zu verhindern.
note-machine_on_rails = Die Last des Triebwerks ist im Lastfall Fangen nicht enthalten. Der Herstellerwert für diesen Fall ist als Zusatzlast der Schienen anzusetzen.
note-radius_of_gyration = Der angegebene Trägheitsradius ({ $stated }) weicht von dem aus dem Querschnitt berechneten ({ $own }) ab. Im Knicknachweis wird der kleinere angesetzt.
note-rail_mass = Die angegebene Schienenmasse ({ $stated }) weicht von der aus dem Querschnitt berechneten ({ $own }) ab. Angesetzt wird die angegebene Masse.
note-narrow_groove = Der Keilwinkel liegt unter den für Halbrundrillen empfohlenen 25°.
note-pulleys_at_one_to_one = Bei Aufhängung 1:1 wird nur die Trägheit der Ablenkrollen berücksichtigt.
note-uneven_ropes = Die Seile lassen sich nicht gleichmäßig auf die Heber verteilen. Der Sicherheitsfaktor gilt nur, wenn alle Seile gleich belastet sind.
note-pawo_life_table = Die Biegewechselzahlen sind Herstellerangaben für Seile PAWO 819W und F7S von 6 bis 10 mm und gelten für kein anderes Seil. Betrachtet wird der am stärksten beanspruchte Seilabschnitt.
note-own_life_table = Die Biegewechselzahlen stammen aus der Tabelle { $file } des Planers, die diesen Unterlagen beigefügt ist. Betrachtet wird der am stärksten beanspruchte Seilabschnitt.
note-counter_for_short_life = Ein Fahrtenzähler ist erforderlich, weil die erwartete Lebensdauer unter 600 000 Fahrten liegt.
note-counter_for_low_factor = Ein Fahrtenzähler ist erforderlich, weil der Sicherheitsfaktor kleiner ist, als die Norm fordert.
note-counter_for_plastic = Ein Fahrtenzähler ist erforderlich, weil die Seile des hydraulischen Aufzugs über eine Kunststoffrolle laufen.
note-trip_limit = Die Seile sind spätestens beim Zählerstand { $trips } abzulegen.
note-what_a_trip_is = Alle Bewegungen in einer Richtung bis zum nächsten Richtungswechsel zählen als eine Fahrt. Bewegungen bis 100 mm, etwa beim Nachstellen, zählen nicht.
note-rupture_valve_alone = Der Aufzug hat keine Fangvorrichtung; gegen Absturz sichert das Ventil am Heber.
note-slack_rope = Die Fangvorrichtung wird durch Schlaffwerden eines Tragseils ausgelöst; der Aufzug hat daher keinen Geschwindigkeitsbegrenzer.
note-jack_not_worked = Zylinderboden, Druckschläuche und Leitungsbruchventil werden hier nicht nachgewiesen.
note-jack_load = Die Last unter dem Heber ist statisch und enthält weder den Zylinder noch dessen Füllung. Am Seilfestpunkt wirkt die Kraft nach oben.
note-building_loads = Die Lasten unter den Schienen und unter den Puffern enthalten den Stoßfaktor und wirken nicht gleichzeitig. Die Lasten am Triebwerk und an den Seilfestpunkten sind statisch. Teilsicherheitsbeiwerte der Baunormen sind nicht enthalten.
note-traffic_symbols = P mit einer Geschossnummer ist die Belegung dieses Geschosses, U die aller Geschosse bis dorthin. Die Wartezeit ist mit vollen, die Förderleistung mit halb vollen Fahrkörben berechnet.
note-starts = In der Verkehrsspitze fährt der Aufzug { $starts }-mal je Stunde an; sein Triebwerk ist für { $rated } Fahrten je Stunde ausgelegt.

assumption-rope_length = Die Seillänge ist aus den Schachtmaßen geschätzt.
assumption-rail_length = Die Schienenlänge entspricht der Schachthöhe.
assumption-no_travelling_cable = Ein Hängekabel ist nicht angesetzt.
assumption-no_door_recess = Türnischen zählen nicht zur Nutzfläche.
assumption-car_centred = Der Fahrkorb liegt mittig zwischen seinen Schienen.
assumption-mass_at_centre = Der Schwerpunkt des leeren Fahrkorbs liegt in dessen Mitte.
assumption-part_at_centre = Fahrkorbteile ohne angegebenen Schwerpunkt liegen in der Fahrkorbmitte.
assumption-central_suspension = Der Fahrkorb ist mittig zwischen seinen Schienen aufgehängt.
assumption-no_push_through = Die Schienenklemmen übertragen keine Durchdrückkraft.
assumption-no_shaft_friction = Schachtreibung ist nicht angesetzt.
assumption-shaft_friction = Der Montagebetrieb muss die für den Nothalt angesetzte Schachtreibung sicherstellen.
assumption-outside_worst_section = Das höchstbeanspruchte Seilstück läuft nicht über Seilrolle { $number } ({ $place }).
assumption-no_further_pulleys = Angesetzt sind nur die aufgeführten Seilrollen, obwohl Aufhängung oder Umschlingungswinkel auf weitere schließen lassen.
assumption-machine_not_on_rails = Die Führungsschienen tragen das Triebwerk nicht.
assumption-governor_groove = Die Halbrundrille des Begrenzers hat einen Keilwinkel von 0°.
assumption-bare_ram_head = Der Kolbenkopf trägt keine Anbauteile.
assumption-weightless_sheave = Die Last an der Treibscheibenwelle enthält nicht das Eigengewicht der Treibscheibe.

fault-dimensions = Die Formel verknüpft Größen verschiedener Dimension. Dies ist ein Programmfehler.
fault-not_finite = Die Formel hat für diese Eingangsdaten kein endliches Ergebnis.
fault-outside_table = Die Tabelle enthält keinen Wert für { $value }: Sie reicht von { $first } bis { $last }.
fault-brittle_rail = Stahl mit weniger als 8 % Bruchdehnung ist für Führungsschienen zu spröde.
fault-lining_too_wide = Die Einlage des Führungsschuhs ist breiter, als die Schiene zulässt.
fault-no_seat = Keilwinkel und Unterschnitt lassen dem Seil keine Auflage.
fault-soft_v_groove = Eine ungehärtete Keilrille muss unterschnitten sein.
fault-slack_ropes = Die Seile werden auf einer Seite der Treibscheibe schlaff.
fault-ropes_outweigh = Die Seile sind schwerer als die noch hängende Seite; die Treibscheibe könnte diese anheben.
fault-sheave_too_small = Die Formel für den Sicherheitsfaktor gilt nicht für eine so kleine Treibscheibe.
fault-pull_above_force = Die Zugkraft an der Fangvorrichtung kann die Seilkraft nach dem Auslösen nicht übersteigen. Beide sind der Bescheinigung des Begrenzers zu entnehmen.
fault-lying_on_roof = Ein Schutzraum für liegende Haltung ist nur in der Schachtgrube zulässig.
ruling-no_trip_counter = Ein Fahrtenzähler ist erforderlich, aber nicht vorhanden.
ruling-trip_counter = Die Lebensdauer ist begrenzt; ein Fahrtenzähler ist vorhanden.
