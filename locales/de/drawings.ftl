### The drawings, the figures and the charts.

## The chapter

drawings-title = Zeichnungen
drawings-introduction = Die Zeichnungen beruhen auf denselben Daten wie die Berechnungen. Die Maßstäbe gelten beim Druck auf A3 in Originalgröße.
drawing-schematic = Schemazeichnung
drawing-dimensioned = Maßzeichnung
drawing-kind = Art

## The titles of sheets and views

drawing-sheet-plan = Schachtgrundriss
drawing-sheet-section = Schachtschnitte
drawing-sheet-headroom = Schachtkopf mit Sicherheitsabständen
drawing-sheet-pit = Schachtgrube mit Sicherheitsabständen
drawing-sheet-machine_room = Triebwerksraum
drawing-sheet-machine_room_plan = Triebwerksraum, Grundriss
drawing-sheet-machine_room_section = Triebwerksraum, Schnitt
drawing-sheet-sills = Schwellen und Zugang
drawing-sheet-builder = Bauseitige Leistungen
drawing-sheet-loads = Gebäudelasten
drawing-sheet-roping = Antriebsschema
drawing-sheet-shared = Grundriss des gemeinsamen Schachts
drawing-view-landing = Grundriss an der Haltestelle
drawing-view-pit = Grundriss Schachtgrube
drawing-view-head = Grundriss Schachtkopf
drawing-view-at_rest = Fahrkorb in der untersten Haltestelle
drawing-view-bare = Grundriss des leeren Schachts
drawing-view-whole = Gesamter Schacht
drawing-view-plan = Grundriss
drawing-view-sills = Schnitt durch die Schwellen
drawing-view-entrance = Grundriss des Zugangs
drawing-view-door = Ansicht von der Haltestelle

## The title block; its fields are narrow

drawing-project = Projekt
drawing-title = Titel
drawing-number = Zeichnungsnummer
drawing-scale = Maßstab
drawing-sheet = Blatt
drawing-stamp = Stempel und Prüfvermerke

## Tables

drawing-characteristics = Technische Daten
drawing-persons = Personenzahl
drawing-car-size = Fahrkorb, Innenmaße
drawing-door-size = Tür, lichte Maße
drawing-roping = Aufhängung
drawing-car-mass = Masse des Fahrkorbs
drawing-counterweight-mass = Masse des Gegengewichts
drawing-legend = Legende
drawing-clearances = Maße der Berechnung in mm
drawing-slanted = { $angle } zur Lotrechten, waagerechter Anteil { $force }
drawing-contained = in { $whole } enthalten; nicht addieren
drawing-builders_work = Öffnungen und Einbauten
drawing-wall = Wand
drawing-middle = Mitte bei
drawing-underside = Unterkante in m
drawing-size = Breite × Höhe × Tiefe
drawing-each_landing = jede Haltestelle
drawing-listed_landings = laut Tabelle der Haltestellen
drawing-pit_door = Zugangstür zur Schachtgrube
drawing-ceiling = Decke
drawing-bracket_levels = Höhen der Bügel in m
drawing-building = Bauwerk
drawing-neighbour = Nachbaraufzug
drawing-landing = Haltestelle
drawing-level = Höhe in m
drawing-entrances = Türen
drawing-stop = Haltestelle { $number }
drawing-side-front = vorn
drawing-side-rear = hinten
drawing-side-left = links
drawing-side-right = rechts

## Notes

drawing-note-general = Maße in Millimetern, Höhenkoten in Metern. Unbemaßte Teile sind vereinfacht dargestellt; ihre Maße dürfen nicht abgegriffen werden.
drawing-note-proposed = Eingeklammerte Werte sind Vorschläge, auf denen keine Berechnung beruht. Sie sind vor der Ausführung mit dem Montagebetrieb abzustimmen.
drawing-note-not_to_scale = * Wert der Berechnung, der sich mit den übrigen Angaben nicht maßstäblich darstellen lässt.
drawing-note-schematic = Das Projekt legt nicht jede Lage fest; gezeigt ist daher eine übliche Anordnung.
drawing-note-section = A–A zeigt den Fahrkorb in der obersten, B–B in der untersten Haltestelle. Die jeweils andere Endlage ist strichpunktiert.
drawing-note-clash = In der Darstellung überschneiden sich diese Teile; den Freigang müssen die Herstellerzeichnungen nachweisen: { $parts }.
drawing-note-highest = Der Fahrkorb ist in seiner höchstmöglichen Stellung gezeigt. Strichpunktiert sind sein Dach in der obersten Haltestelle und das Gegengewicht in höchster Stellung.
drawing-note-risen = Der Fahrkorb ist in seiner höchstmöglichen Stellung gezeigt. Strichpunktiert ist sein Dach in der obersten Haltestelle.
drawing-note-over_car = Über dem Fahrkorb gezeichnete Teile liegen unter der Höhe, bis zu der die Abstände gerechnet sind. Sie müssen außerhalb des Fahrkorbgrundrisses bleiben, oder die Abstände sind bis zu ihnen zu rechnen.
drawing-note-lowest = A–A zeigt den Fahrkorb auf den vollständig zusammengedrückten Puffern.
drawing-note-refuge = Teile, die sich im Schnitt mit dem Schutzraum decken, liegen davor oder dahinter; siehe Grundriss.
drawing-note-not_assessed = Sicherheitsabstände und Schutzraum wurden nicht beurteilt. Der Fahrkorb ist in der Haltestelle gezeigt.
drawing-note-roping = Die Seile sind vereinfacht; alle Stränge zeigt das Seilschema.
drawing-note-sills = Nach EN 81 darf der Abstand der Schwellen höchstens { $gap } betragen.
drawing-note-swing = Zwischen geschlossener Drehtür und geschlossener Falttür darf nirgends eine Kugel von 150 mm Durchmesser Platz finden.
drawing-note-builder = Lagen gelten ab den Innenflächen der linken und der vorderen Wand. Die vordere Wand liegt im Grundriss unten.
drawing-note-rails = Die Lage der Schienen gilt für die Stirnfläche des Schienenkopfs.
drawing-note-loads = Jede Kraft wirkt an allen Stellen mit ihrer Nummer; Lagen gelten ab der linken und der vorderen Wand. Kreis mit Kreuz: Kraft nach unten, mit Punkt: Kraft nach oben. Bügelkräfte wirken an jedem Bügel in beide Richtungen.
drawing-note-rail_loads = Die Kraft einer Schiene greift in der Mitte ihres Profils an.

## Before the figure of a dimension; left out where the line is too short

drawing-span-well_width = Schachtbreite
drawing-span-well_depth = Schachttiefe
drawing-span-well_height = Schachthöhe
drawing-span-car_width = Fahrkorbbreite
drawing-span-car_depth = Fahrkorbtiefe
drawing-span-car_height = Fahrkorbhöhe
drawing-span-door_width = Türbreite
drawing-span-door_height = Türhöhe
drawing-span-opening = Rohbauöffnung
drawing-span-gauge = Stichmaß
drawing-span-counterweight = Gegengewicht
drawing-span-buffer = Puffer
drawing-span-buffers = Puffer
drawing-span-brackets = Bügel, max.
drawing-span-pit = Schachtgrube
drawing-span-travel = Förderhöhe
drawing-span-headroom = Schachtkopf
drawing-span-machine_room = Triebwerksraum
drawing-span-clear_height = Lichte Höhe
drawing-span-ropes = Seilabstand

## Parts

drawing-part-car = Fahrkorb
drawing-part-sling = Fahrkorbrahmen
drawing-part-shoe = Führungsschuh
drawing-part-safety_gear = Fangvorrichtung
drawing-part-car_door = Fahrkorbtür
drawing-part-car_sill = Fahrkorbschwelle
drawing-part-door_gear = Türkämpfer
drawing-part-apron = Schürze
drawing-part-balustrade = Geländer
drawing-part-roof_equipment = Aufbauten auf dem Dach
drawing-part-landing_door = Schachttür
drawing-part-door_frame = Türzarge
drawing-part-landing_sill = Schachttürschwelle
drawing-part-door_shoe = Türführung
drawing-part-sill_support = Schwellenwinkel
drawing-part-fascia = Schachttürschürze
drawing-part-car_rail = Fahrkorbschiene
drawing-part-bracket = Schienenbügel
drawing-part-counterweight = Gegengewicht
drawing-part-counterweight_rail = Gegengewichtsschiene
drawing-part-machine = Triebwerk
drawing-part-sheave = Treibscheibe
drawing-part-deflector = Ablenkrolle
drawing-part-support = Triebwerksrahmen
drawing-part-beam = Träger
drawing-part-pulley = Seilrolle
drawing-part-ropes = Tragseile
drawing-part-hitch = Seilaufhängung
drawing-part-anchor = Seilfestpunkt
drawing-part-cylinder = Zylinder
drawing-part-ram = Kolben
drawing-part-power_unit = Hydraulikaggregat
drawing-part-pipe = Druckleitung
drawing-part-governor = Geschwindigkeitsbegrenzer
drawing-part-governor_rope = Begrenzerseil
drawing-part-tensioner = Spanngewicht
drawing-part-car_buffer = Fahrkorbpuffer
drawing-part-counterweight_buffer = Gegengewichtspuffer
drawing-part-plinth = Pufferstütze
drawing-part-screen = Gegengewichtsabtrennung
drawing-part-pit_equipment = Höchster fester Einbau der Grube
drawing-part-ladder = Grubenleiter
drawing-part-refuge = Schutzraum
drawing-part-controller = Steuerschrank
drawing-part-main_switch = Hauptschalter
drawing-part-lifting_beam = Montageträger
drawing-part-hook = Lastöse
drawing-part-rope_hole = Seildurchführung
drawing-part-pocket = Trägeraussparung
drawing-part-vent = Lüftungsöffnung
drawing-part-lamp = Leuchte
drawing-part-room_door = Triebwerksraumtür
drawing-part-partition = Abtrennung
drawing-part-dividing_beam = Trennträger
drawing-part-working_area = Freie Arbeitsfläche

## The captions of the figures

figure-caption-roping = Seilschema, nicht maßstäblich
figure-caption-direct = Schema des direkten Antriebs, nicht maßstäblich
figure-caption-car_plan = Grundriss des Fahrkorbs; Koordinaten (x; y) in Millimetern
figure-caption-car_rail = Querschnitt der Fahrkorbschiene mit den Führungskräften
figure-caption-counterweight_rail = Querschnitt der Gegengewichtsschiene mit den Führungskräften
figure-caption-groove = Schnitt durch eine Rille der Treibscheibe
figure-caption-wrap = Umschlingung der Treibscheibe
figure-caption-traction = Seilkraftverhältnisse und ihre Grenzen; kein Balken darf im getönten Bereich enden
figure-caption-safety_factor = Erforderlicher Sicherheitsfaktor der Seile über D/d; der getönte Bereich genügt nicht
figure-caption-rope_life = Lebensdauer der Seile über dem Sicherheitsfaktor

## The keys of the figures

figure-double_wrap = Treibscheibe, doppelte Umschlingung
figure-pulley-car = Seilrollen, Fahrkorbseite
figure-pulley-counterweight = Seilrollen, Gegengewichtsseite
figure-pulley-deflector_car_side = Ablenkrolle, Fahrkorbseite
figure-pulley-deflector_counterweight_side = Ablenkrolle, Gegengewichtsseite
figure-pulley-ram_head = Seilrolle am Kolbenkopf
figure-compensation = Seilgewichtsausgleich
figure-tensioned_compensation = Ausgleichsseile mit Spannvorrichtung
figure-car_size = Fahrkorbmaße
figure-centre = Fahrkorbmitte
figure-centre_of_mass = Schwerpunkt, leerer Fahrkorb
figure-suspension_point = Aufhängepunkt
figure-load_x = Nennlast, in x versetzt
figure-load_y = Nennlast, in y versetzt
figure-sill_load = Kraft auf die Schwelle
figure-profile = Profil
figure-foot_width = Fußbreite
figure-rail_height = Höhe
figure-blade = Kopfdicke
figure-neck = Stegdicke
figure-foot_thickness = Fußdicke
figure-round = Halbrundrille
figure-v = Keilrille
figure-hardened = Keilrille, gehärtet
figure-unhardened = Keilrille, ungehärtet
figure-rope_diameter = Seildurchmesser
figure-groove_angle = Keilwinkel
figure-undercut_angle = Unterschnittwinkel
figure-undercut_width = Unterschnittbreite
figure-wrap_angle = Umschlingungswinkel
figure-total_wrap_angle = Winkel beider Umschlingungen
figure-sheave_radius = Radius der Treibscheibe
figure-deflector_radius = Radius der Ablenkrolle
figure-rope_distance = Seilabstand
figure-deflector_drop = Höhenabstand der Achsen
figure-car_pull = Seilkraft, Fahrkorbseite
figure-counterweight_pull = Seilkraft, Gegengewichtsseite

## Charts

figure-loading = Beladen
figure-braking_loaded = Nothalt, beladen
figure-braking_empty = Nothalt, leer
figure-stalled = Blockierter Fahrkorb
figure-force_ratio = Verhältnis der größeren zur kleineren Seilkraft
figure-sheave_ratio = Durchmesserverhältnis Treibscheibe zu Seil, D/d
figure-safety_factor = Sicherheitsfaktor
figure-trips = Fahrten
figure-this_lift = Dieser Aufzug
figure-required = Erforderlich
figure-trip_counter = Unter { $trips } Fahrten ist ein Fahrtenzähler nötig
