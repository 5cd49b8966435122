## Words that several keys share, and that a key of the same name takes until it has its own.

key-type = Typ
    .help = Die Typbezeichnung des Herstellers.
key-maker = Hersteller
key-certificate = Bescheinigung
    .help = Die Baumusterprüfbescheinigung.
key-kind = Bauart
key-name = Bezeichnung
key-item = Teil
key-title = Titel
key-date = Datum
key-address = Anschrift
key-mass = Masse
key-width = Breite
key-depth = Tiefe
key-height = Höhe
key-length = Länge
key-thickness = Dicke
key-diameter = Durchmesser
key-count = Anzahl
key-quantity = Menge
key-wall = Wanddicke
key-mass_per_metre = Masse je Meter
    .help = Die Masse eines Meters von einem Stück.
key-breaking_force = Mindestbruchkraft
    .help = Die Mindestbruchkraft eines Stücks.
key-tensile_strength = Zugfestigkeit
    .help = Die Zugfestigkeit Rm des Stahls.
key-proof_stress = Dehngrenze
    .help = Die Dehngrenze Rp0,2 des Stahls.
key-reduced_mass = Reduzierte Masse
    .help = Das Trägheitsmoment geteilt durch das Quadrat des Radius.
key-inertia = Massenträgheitsmoment
key-max_speed = Größte Nenngeschwindigkeit
    .help = Die größte Nenngeschwindigkeit, die die Bescheinigung zulässt.
key-serial_number = Fabriknummer
key-registration_number = Registriernummer
    .help = Die Nummer im Register der Behörde.
key-rated_load = Nennlast
key-rated_speed = Nenngeschwindigkeit
key-travel = Förderhöhe
    .help = Die Höhe H von der untersten bis zur obersten Haltestelle.
key-stops = Haltestellen
    .help = Die Zahl der bedienten Ebenen.
key-landing_doors = Anzahl der Schachttüren
key-car = Fahrkorb
key-counterweight = Gegengewicht
key-guide_shoes = Führungsschuhe
key-safety_gear = Fangvorrichtung
key-rails = Führungsschienen
key-buffers = Puffer
key-governor = Geschwindigkeitsbegrenzer
key-groove = Rille
key-rows = Weitere Zeilen
key-text = Text
    .help = Freier Text: Absätze und einfache Listen.
key-deviations = Abweichungen
    .help = Nicht erfüllte Maß- oder Komfortregeln, die mit Begründung hingenommen werden.
key-x = x
    .help = Quer zur Linie zwischen den Schienen.
key-y = y
    .help = Längs der Linie zwischen den Schienen.

## Brake

Brake-type = { key-type }
    .help = { key-type.help }
Brake-maker = { key-maker }
Brake-certificate = { key-certificate }
    .help = { key-certificate.help }
Brake-sets = Anzahl der Bremskreise
    .help = Die Zahl der unabhängigen Bremskreise.
Brake-torque = Moment eines Bremskreises
Brake-acts_on = Wirkt auf
Brake-t10 = Zeit bis 10 %
    .help = Ab dem Abschalten, laut Bescheinigung.
Brake-t90 = Zeit bis 90 %
    .help = Ab dem Abschalten, laut Bescheinigung.
Brake-max_speed = Größte Drehzahl der Treibscheibe
    .help = Die größte, aus der sie laut Bescheinigung den Aufzug anhalten darf.

## UnintendedMovement

UnintendedMovement-type = { key-type }
    .help = { key-type.help }
UnintendedMovement-maker = { key-maker }
UnintendedMovement-certificate = { key-certificate }
    .help = { key-certificate.help }
UnintendedMovement-stopped_by = Angehalten durch
UnintendedMovement-detection_distance = Erkennungsweg
    .help = Mit Bremse: wie weit von der Haltestelle die Bewegung erkannt wird.
UnintendedMovement-delay = Verzögerungszeit
    .help = Mit Bremse: die Zeit von Sensor, Steuerung und Schützen zusammen.
UnintendedMovement-stopping_distance = Anhalteweg
    .help = Mit anderem Mittel: der Herstellerwert für diesen Aufzug, ab der Haltestelle, mit Erkennung und allen Verzögerungen.

## OverspeedUp

OverspeedUp-type = { key-type }
    .help = { key-type.help }
OverspeedUp-maker = { key-maker }
OverspeedUp-certificate = { key-certificate }
    .help = { key-certificate.help }
OverspeedUp-stopped_by = Angehalten durch
    .help = Vorgabe ist dasselbe wie bei unbeabsichtigter Bewegung.

## Car

Car-mass = Leermasse
    .help = Die Masse P des leeren Fahrkorbs mit Rahmen und Türen.
Car-parts = Masse nach Teilen
    .help = Der leere Fahrkorb in Teilen, jedes mit Masse und Schwerpunkt; statt der Gesamtmasse.
Car-width = Innenbreite
Car-depth = Innentiefe
Car-height = Innenhöhe
Car-wall_thickness = Wanddicke
Car-loaded_depth = Tiefe mit Türnischen
    .help = Die Tiefe, über die sich die Last verteilt.
Car-area = Nutzfläche
    .help = Mit den Türnischen. Ohne Angabe berechnet; sie zählt mindestens als Breite mal Tiefe.
Car-shaped = Boden nicht rechteckig
    .help = Dann darf die Fläche kleiner sein als Breite mal Tiefe.
Car-rails_along = Linie zwischen den Schienen
    .help = Die Seite des Fahrkorbs, die längs der Linie zwischen den Schienen läuft.
Car-centre = Mitte des Bodens
    .help = Die Mitte C des Fahrkorbbodens. Vorgabe ist der Ursprung, mittig zwischen den Schienen.
Car-centre_of_mass = Schwerpunkt
    .help = Vorgabe ist die Mitte C des Fahrkorbbodens.
Car-suspension_point = Aufhängepunkt
    .help = Der Punkt S, an dem der Fahrkorb hängt. Vorgabe ist der Ursprung.
Car-doors = Fahrkorbtüren
Car-guide_shoes = { key-guide_shoes }
Car-safety_gear = { key-safety_gear }
Car-rails = { key-rails }
Car-buffers = { key-buffers }
Car-governor = { key-governor }
Car-sling = Fahrkorbrahmen

## Point

Point-x = { key-x }
    .help = { key-x.help }
Point-y = { key-y }
    .help = { key-y.help }

## CarPart

CarPart-name = { key-name }
CarPart-mass = { key-mass }
CarPart-centre = Schwerpunkt
    .help = Vorgabe ist die Mitte C des Fahrkorbbodens.

## Door

Door-width = Lichte Breite
Door-height = Lichte Höhe
Door-sill = Mitte der Schwelle

## Counterweight

Counterweight-mass = Masse
    .help = Die Masse W. Geben Sie sie oder den Ausgleich an.
Counterweight-balance = Gegengewichtsausgleich
    .help = Der Anteil der Nennlast, den es über den leeren Fahrkorb hinaus ausgleicht.
Counterweight-width = { key-width }
Counterweight-depth = { key-depth }
Counterweight-eccentricity = Außermittigkeit
    .help = Der Abstand des Schwerpunkts von der Aufhängung, über den Ansatz des Verfahrens hinaus.
Counterweight-guide_shoes = { key-guide_shoes }
Counterweight-pier = Fester Pfeiler darunter
    .help = Ob unter den Puffern ein fester Pfeiler bis zum gewachsenen Boden reicht (EN 81-1).
Counterweight-safety_gear = { key-safety_gear }
Counterweight-rails = { key-rails }
Counterweight-buffers = { key-buffers }
Counterweight-governor = { key-governor }
Counterweight-frame = Rahmen

## Certified

Certified-friction = Reibwert f
Certified-safety_factor = Kleinster Sicherheitsfaktor
    .help = Er zählt mindestens als 12, bei zweien als 16.
Certified-sheave_diameter = Kleinster Treibscheibendurchmesser
Certified-pulley_diameter = Kleinster Rollendurchmesser
Certified-max_speed = Größte Nenngeschwindigkeit
    .help = Eine Seilgeschwindigkeit teilen Sie durch das Aufhängungsverhältnis.
Certified-trips = Fahrten bis zum Austausch

## CertifiedFriction

CertifiedFriction-loading = Kleinster, beim Beladen
CertifiedFriction-braking = Kleinster, beim Nothalt
CertifiedFriction-stalled = Größter, bei blockiertem Fahrkorb

## Clearances

Clearances-counterweight_runby = Pufferabstand, Gegengewicht
    .help = Wenn der Fahrkorb in der obersten Haltestelle steht.
Clearances-car_runby = Pufferabstand, Fahrkorb
    .help = Wenn der Fahrkorb in der untersten Haltestelle steht.
Clearances-guided_travel = Schiene über den Führungsschuhen
    .help = Die Länge, wenn der Fahrkorb in der obersten Haltestelle steht.
Clearances-counterweight_guided_travel = Schiene über dem Gegengewicht
    .help = Die Länge über den oberen Führungsschuhen, wenn der Fahrkorb ganz unten hält.
Clearances-anti_rebound_travel = Weg der Sprungsicherung
    .help = Wie weit die Spannvorrichtung steigen kann, bis sie gehalten wird.
Clearances-ram_head_height = Höhe des Kolbenkopfs
    .help = Seine Oberkante über der obersten Haltestelle, mit dem Kolben am Anschlag.
Clearances-roof_height = Höhe des Fahrkorbdachs
    .help = Die Standfläche auf dem Dach, ab Fahrkorbboden.
Clearances-equipment_height = Höhe der Dachaufbauten
    .help = Das höchste Teil auf dem Dach, ab Fahrkorbboden.
Clearances-shoe_height = Höhe der oberen Führungsschuhe
    .help = Die Oberkante von Führungsschuhen und Seilbefestigungen, ab Fahrkorbboden.
Clearances-balustrade = Geländer
Clearances-balustrade_height = Oberkante des Geländers
    .help = Ab Fahrkorbboden.
Clearances-balustrade_folded = Oberkante des eingeklappten Geländers
    .help = EN 81-21: falls es klappbar ist. Die übliche Höhe gilt dann aufgestellt.
Clearances-balustrade_setback = Rücksprung des Geländers
    .help = Von der Dachkante zur Innenkante des Handlaufs (EN 81-1 und -2: Außenkante). Vorgabe ist die Wanddicke des Fahrkorbs.
Clearances-underside_depth = Tiefster Punkt unter dem Boden
    .help = Ohne die Schürze.
Clearances-underside_at_rails = Desgleichen an den Schienen
    .help = Für Führungsschuhe, Fangvorrichtung und Rahmen bis 150 mm von einer Schiene. Vorgabe ist der tiefste Punkt.
Clearances-underside_over_refuge = Desgleichen über dem Schutzraum
    .help = Über dem Schutzraum der Grube, falls dort geringer.
Clearances-apron_length = Länge der Schürze
    .help = Wie weit sie unter die Schwelle reicht.
Clearances-apron_retracted = Länge der eingezogenen Schürze
    .help = EN 81-21: falls sie klappt oder gleitet. Die übliche Länge gilt dann ausgefahren.
Clearances-apron_chamfer = Schräge der Schürze
    .help = Wie weit sie unter den senkrechten Teil reicht.
Clearances-pit_equipment_height = Höchstes Teil in der Grube
    .help = Die Höhe des festen Teils unter dem Fahrkorb, ohne Puffer und Schienen; `0 mm`, wenn es keines gibt.
Clearances-roof_refuge = Schutzraum auf dem Dach
Clearances-pit_refuge = Schutzraum in der Grube
Clearances-headroom_stop = Anschlag für niedrigen Schachtkopf
    .help = EN 81-21: was den Fahrkorb von der Decke fernhält, solange jemand auf dem Dach ist.
Clearances-pit_stop = Anschlag für flache Grube
    .help = EN 81-21: was den Fahrkorb vom Boden fernhält, solange jemand in der Grube ist.

## ServiceStop

ServiceStop-kind = { key-kind }
ServiceStop-distance = Abstand zur Haltestelle
    .help = Wie weit der Fahrkorbboden noch von der Endhaltestelle entfernt ist, wenn er den Anschlag trifft oder das System auslöst.
ServiceStop-stroke = Weiterer Weg
    .help = Höchstens: der Hub der Anschlagpuffer oder der bescheinigte Anhalteweg.

## Refuge

Refuge-posture = Körperhaltung
    .help = Nach EN 81-20. Liegend nur in der Grube.
Refuge-width = { key-width }
Refuge-depth = { key-depth }

## Compensation

Compensation-kind = { key-kind }
Compensation-count = { key-count }
Compensation-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Compensation-diameter = Nenndurchmesser
Compensation-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }
Compensation-tensioner_mass = Masse der Spannvorrichtung
    .help = Mit ihrer Rolle, falls vorhanden.
Compensation-tensioner_pulley = Spannrolle
    .help = Geben Sie eines an: reduzierte Masse, Trägheitsmoment oder Masse.

## TensionerPulley

TensionerPulley-diameter = Teilkreisdurchmesser
    .help = Gemessen in der Seilmitte.
TensionerPulley-reduced_mass = { key-reduced_mass }
    .help = { key-reduced_mass.help }
TensionerPulley-inertia = { key-inertia }
TensionerPulley-mass = Masse
    .help = 90 % davon zählen als reduzierte Masse.

## CoveredElsewhere

CoveredElsewhere-brake = Bremse
CoveredElsewhere-motor = Motor und Triebwerk
CoveredElsewhere-unintended_movement = Unbeabsichtigte Bewegung
    .help = Der Schutz gegen unbeabsichtigte Bewegung und Übergeschwindigkeit aufwärts.
CoveredElsewhere-sling = Fahrkorb- und Gegengewichtsrahmen
CoveredElsewhere-supports = Träger
    .help = Die Träger unter dem Triebwerk und den oberen Rollen.
CoveredElsewhere-cylinder_base = Zylinderboden

## Drive

Drive-kind = { key-kind }
Drive-machine = Triebwerk oder Aggregat
Drive-sheave = Treibscheibe
Drive-deceleration = Verzögerung
    .help = Die Verzögerung a beim Nothalt.
Drive-shaft_friction = Schachtreibung
    .help = Vom Montagebetrieb zugesichert, als Anteil des Gewichts jeder Seite.
Drive-supports = Träger
    .help = Unter Triebwerk, oberen Rollen und Seilenden; keine, wenn das Gebäude sie unmittelbar trägt.
Drive-well_efficiency = Schachtwirkungsgrad
    .help = Von Führungen und Rollen zusammen.
Drive-acceleration = Beschleunigung
    .help = Beim Anfahren; für das Motormoment und als Vorgabe der Verkehrsberechnung.
Drive-brake = Bremse
Drive-unintended_movement = Schutz gegen unbeabsichtigte Bewegung
Drive-overspeed_up = Schutz gegen Übergeschwindigkeit aufwärts
Drive-stall_device = Abschaltung bei Blockierung
    .help = EN 81-20: ob statt des Seilrutschs eine elektrische Sicherheitseinrichtung das Triebwerk anhält, wenn Fahrkorb oder Gegengewicht blockiert.
Drive-jacks = Anzahl der Heber
Drive-ram = Kolben
    .help = Eines Hebers. Ein Teleskopkolben hat Stufen statt Durchmesser, Wand und Masse.
Drive-cylinder = Zylinder
Drive-steel = Stahl von Kolben und Zylinder
Drive-relief_valve = Einstellung der Druckbegrenzung
    .help = Der Druck, bei dem das Ventil öffnet.
Drive-pipes = Rohre
Drive-hoses = Schläuche
Drive-speed_down = Nenngeschwindigkeit abwärts
    .help = Vorgabe ist die Nenngeschwindigkeit des Aufzugs.
Drive-valve = Ventil am Heber
    .help = Es wirkt, wenn die Leitung bricht.
Drive-anti_creep = Absinkschutz
    .help = Was den Fahrkorb am Absinken aus der Haltestelle hindert.

## Machine

Machine-type = { key-type }
    .help = { key-type.help }
Machine-maker = { key-maker }
Machine-power = Nennleistung
Machine-efficiency = Wirkungsgrad
    .help = Von der Motorwelle bis zur Treibscheibe, beim Aggregat bis zum Kolben.
Machine-position = Lage
Machine-rise = Höhe bis zu den oberen Rollen
    .help = Bei Triebwerk unten: von der Achse der Treibscheibe bis zu denen der oberen Rollen.
Machine-gear_ratio = Getriebeübersetzung
    .help = Die Umdrehungen des Motors für eine der Treibscheibe; 1 bei getriebelosem Triebwerk.
Machine-inertia = Massenträgheitsmoment
    .help = Des Motors, mit Bremstrommel und Schwungrad.
Machine-speed = Nenndrehzahl des Motors
Machine-max_torque = Größtes Moment
    .help = Das Motor und Umrichter beim Anfahren geben.
Machine-max_shaft_load = Größte Wellenlast
    .help = Vom Hersteller zugelassen, in Richtung der Seile.
Machine-handwheel_diameter = Durchmesser des Handrads
    .help = Auf der Motorwelle, falls vorhanden.
Machine-mass = Masse
    .help = Ohne Treibscheibe und Rahmen.
Machine-bedplate_mass = Masse des Rahmens
Machine-mounted_on = Aufstellung
Machine-starts_per_hour = Fahrten je Stunde

## Sheave

Sheave-diameter = Teilkreisdurchmesser
    .help = Gemessen in der Seilmitte.
Sheave-mass = { key-mass }
Sheave-inertia = Massenträgheitsmoment
    .help = 0, wenn der Wert des getriebelosen Triebwerks es enthält.
Sheave-groove = { key-groove }
Sheave-wrap = Umschlingung
    .help = Der Umschlingungswinkel α oder die Lage der Ablenkrolle, aus der er folgt.
Sheave-wraps = Zahl der Umschlingungen
    .help = 2 bei doppelter Umschlingung.

## Wrap

Wrap-angle = Umschlingungswinkel
    .help = Der Winkel α über alle Umschlingungen.
Wrap-rope_distance = Seilabstand
    .help = Der waagerechte Abstand der beiden Seilstränge.
Wrap-deflector_drop = Tieflage der Ablenkrolle
    .help = Wie weit ihre Achse unter der der Treibscheibe liegt.

## Groove

Groove-shape = Form
Groove-angle = Keilwinkel
    .help = Der Winkel γ. Bei der Halbrundrille eines Begrenzers ohne Angabe 0.
Groove-undercut = Unterschnittwinkel
    .help = Der Winkel β. Geben Sie ihn oder die Breite an; ohne beides gibt es keinen Unterschnitt.
Groove-undercut_width = Unterschnittbreite
Groove-hardened = Gehärtet

## ShaftFriction

ShaftFriction-car = Auf der Fahrkorbseite
ShaftFriction-counterweight = Auf der Gegengewichtsseite

## Ram

Ram-diameter = Außendurchmesser
Ram-wall = Wanddicke
    .help = Bei Vollmaterial der halbe Durchmesser.
Ram-buckling_length = Knicklänge
    .help = Die größte; beim Teleskopkolben über alle Stufen.
Ram-mass = { key-mass }
Ram-head_mass = Masse am Kolbenkopf
    .help = Rolle und Joch.
Ram-overtravel = Überfahrweg
    .help = Wie weit er bis zum Anschlag steigen kann, wenn der Fahrkorb ganz oben hält.
Ram-stages = Teleskopstufen
    .help = Zwei oder drei gleich lange Stufen, die dünnste zuerst.
Ram-guided = Stufen geführt
    .help = Ob ein Joch an Schienen den Kopf jeder Stufe führt.

## Stage

Stage-diameter = Außendurchmesser
Stage-wall = Wanddicke
    .help = Bei Vollmaterial der halbe Durchmesser.
Stage-mass = { key-mass }

## Cylinder

Cylinder-diameter = Außendurchmesser
Cylinder-wall = { key-wall }
Cylinder-base = Zylinderboden

## CylinderBase

CylinderBase-kind = { key-kind }
CylinderBase-thickness = { key-thickness }
CylinderBase-groove_radius = Radius der Nut
CylinderBase-groove_wall = Dicke an der Nut

## Steel

Steel-proof_stress = { key-proof_stress }
    .help = { key-proof_stress.help }
Steel-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }

## Pipe

Pipe-diameter = Außendurchmesser
Pipe-wall = { key-wall }
Pipe-proof_stress = { key-proof_stress }
    .help = { key-proof_stress.help }
Pipe-before_rupture_valve = Vor dem Leitungsbruchventil
    .help = Ob es zwischen Zylinder und Ventil liegt.

## Hose

Hose-type = { key-type }
    .help = { key-type.help }
Hose-burst_pressure = Berstdruck
Hose-test_pressure = Prüfdruck
    .help = Dem er in der Prüfung des Herstellers standgehalten hat.

## Valve

Valve-kind = { key-kind }
Valve-type = { key-type }
    .help = { key-type.help }
Valve-maker = { key-maker }
Valve-certificate = { key-certificate }
    .help = { key-certificate.help }
Valve-tripping_flow = Ansprechvolumenstrom
    .help = Bei ihm schließt es; bei einer Drossel der größte Durchfluss unter dem beladenen Fahrkorb.
Valve-max_pressure = Größter Druck
    .help = Der größte statische Druck, den die Bescheinigung zulässt.
Valve-shared = Eines für alle Heber

## Layout

Layout-wall_thickness = Dicke der Schachtwände
Layout-car = Lage des Fahrkorbs
    .help = Wo die Mitte C des Fahrkorbbodens im Schacht liegt.
Layout-counterweight_side = Wand des Gegengewichts
Layout-counterweight = Lage des Gegengewichts
    .help = Wo seine Mitte im Schacht liegt.
Layout-jack = Lage des Hebers
    .help = Wo seine Achse im Schacht liegt. Bei mehreren der erste.
Layout-car_buffers = Lage der Fahrkorbpuffer
    .help = Ihre Mitte in den Achsen des Fahrkorbs. Vorgabe ist die Schienenlinie, beim Rucksack-Fahrkorb die nahe Kante.
Layout-buffer_width = Breite eines Puffers
    .help = Die Seite des Quadrats, das er auf dem Grubenboden einnimmt.
Layout-car_buffer_spacing = Abstand der Fahrkorbpuffer
Layout-counterweight_buffer_spacing = Abstand der Gegengewichtspuffer
Layout-first_bracket = Unterster Bügel
    .help = Seine Höhe über dem Grubenboden. Die anderen folgen im Bügelabstand.
Layout-lowest_level = Höhenkote der untersten Haltestelle
    .help = Über dem Nullpunkt des Gebäudes. Ohne Angabe ist diese Haltestelle der Nullpunkt.
Layout-hook_load = Tragfähigkeit des Lasthakens
    .help = Des Hakens in der Schachtdecke.
Layout-vent = Lüftungsöffnung
    .help = Im Schachtkopf.
Layout-controller_side = Seite der Steuerung
    .help = Ohne Triebwerksraum: auf welcher Seite der Schachttür sie steht.
Layout-shared_well = Gemeinsamer Schacht
    .help = Jeder Aufzug gibt seinen Teil als Schachtbreite an.
Layout-doors = Türen und Schwellen
Layout-landings = Haltestellen
Layout-machine_room = Triebwerksraum
    .help = Über dem Schacht, beim hydraulischen Aufzug daneben an der untersten Haltestelle.
Layout-pulley_room = Rollenraum
    .help = Bei Triebwerk unten: der Raum über dem Schacht für die oberen Rollen. Ohne ihn sind sie im Schachtkopf.

## Vent

Vent-width = Lichte Breite
Vent-height = Lichte Höhe

## SharedWell

SharedWell-right_of = Rechts vom Aufzug
    .help = Die Kennung des nächsten Aufzugs links.
SharedWell-gap = Streifen dazwischen
    .help = Er nimmt die Trennträger und die Abtrennung auf.

## PulleyRoom

PulleyRoom-height = Lichte Höhe
PulleyRoom-floor_thickness = Dicke des Bodens

## WellPoint

WellPoint-from_left = Von der linken Wand
    .help = Von ihrer Innenseite.
WellPoint-from_front = Von der vorderen Wand
    .help = Von ihrer Innenseite.

## DoorLayout

DoorLayout-car = Fahrkorbtüren
DoorLayout-landing = Schachttüren
DoorLayout-opening = Öffnungsart
DoorLayout-structural_width = Breite der Rohbauöffnung
DoorLayout-structural_height = Höhe der Rohbauöffnung
    .help = Über dem fertigen Fußboden.
DoorLayout-sill_gap = Schwellenspalt
DoorLayout-car_sill_width = Breite der Fahrkorbschwelle
DoorLayout-landing_sill_width = Breite der Schachttürschwelle

## Landing

Landing-name = { key-name }
Landing-floor_height = Geschosshöhe
    .help = Von hier bis zur nächsten Haltestelle. Die oberste hat keine.
Landing-entrances = Zugänge
    .help = Die Wände mit einer Tür. Vorgabe sind alle, an denen der Fahrkorb eine hat.

## MachineRoom

MachineRoom-width = Lichte Breite
MachineRoom-depth = Lichte Tiefe
MachineRoom-height = Lichte Höhe
MachineRoom-floor_thickness = Dicke des Bodens
MachineRoom-well_from_left = Schacht von der linken Wand
    .help = Von Innenseite zu Innenseite; negativ, wenn der Raum weiter rechts beginnt.
MachineRoom-well_from_front = Schacht von der vorderen Wand
    .help = Von Innenseite zu Innenseite; negativ, wenn der Raum weiter hinten beginnt.
MachineRoom-door_side = Wand der Tür
MachineRoom-door_width = Lichte Türbreite
MachineRoom-door_height = Lichte Türhöhe
MachineRoom-controller_clearance = Freie Fläche vor der Steuerung
    .help = Ihre Tiefe.
MachineRoom-rotating_height = Höhe der drehenden Teile
    .help = Ihre Oberkante über dem Boden.
MachineRoom-controller_side = Wand der Steuerung
MachineRoom-lifting_beam_load = Tragfähigkeit des Montageträgers

## Lift

Lift-id = Kennung
    .help = Ein kurzer Name wie `L1`. Er steht vor der Kennung jedes Ergebnisses.
Lift-use = Nutzung
Lift-rated_load = { key-rated_load }
Lift-rated_speed = { key-rated_speed }
Lift-travel = { key-travel }
    .help = { key-travel.help }
Lift-stops = { key-stops }
    .help = { key-stops.help }
Lift-landing_doors = { key-landing_doors }
Lift-shaft = Schacht
    .help = Breite und Tiefe laufen wie die des Fahrkorbs.
Lift-space_below_pit = Zugänglicher Raum unter der Grube
Lift-travelling_cable = Hängekabel
Lift-compensation = Ausgleichsmittel
    .help = Ausgleichsseile, -ketten oder -bänder.
Lift-handling_device = Ladehilfsmittel
    .help = Ein schweres Gerät, etwa ein Gabelstapler, das zum Beladen in den Fahrkorb fährt.
Lift-car = { key-car }
Lift-counterweight = { key-counterweight }
Lift-suspension = Aufhängung
    .help = Seile und Rollen. Ein direkter hydraulischer Aufzug hat keine.
Lift-drive = Antrieb
Lift-clearances = Freiräume
    .help = Die Maße für die Freiräume in Schachtkopf und Grube. Höhen gelten ab Fahrkorbboden.
Lift-layout = Anordnung
    .help = Lagen im Schacht. Vorn ist die Wand der ersten Tür; links und rechts gelten von dieser Haltestelle aus.
Lift-description = Technische Beschreibung
Lift-safety_components = Weitere Sicherheitsbauteile
    .help = Außer Fangvorrichtung, Begrenzern und Puffern.
Lift-modernisation = Modernisierung
Lift-covered_elsewhere = Anderswo nachgewiesen
    .help = Für jedes Thema das Dokument, das an die Stelle seiner Berechnung tritt.
Lift-deviations = { key-deviations }
    .help = { key-deviations.help }
Lift-tests = Prüfungen vor Inbetriebnahme
    .help = Was bei den Prüfungen gemessen wurde.

## Shaft

Shaft-width = Lichte Breite
Shaft-depth = Lichte Tiefe
Shaft-pit = Schachtgrube
    .help = Von der untersten Haltestelle bis zum Grubenboden.
Shaft-headroom = Schachtkopf
    .help = Von der obersten Haltestelle bis zur Decke.
Shaft-ceiling = Tiefstes Teil über dem Fahrkorb
    .help = Von der obersten Haltestelle bis zum tiefsten Träger oder Triebwerk über dem Fahrkorb. Vorgabe ist der Schachtkopf.
Shaft-neighbour_distance = Abstand zum Nachbaraufzug
    .help = Im gemeinsamen Schacht: vom Geländer oder der Dachkante zu dessen bewegten Teilen.

## TravellingCable

TravellingCable-count = { key-count }
TravellingCable-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }

## HandlingDevice

HandlingDevice-mass = { key-mass }

## Deviation

Deviation-check = Nachweis
    .help = Die Kennung des Nachweises, ohne die des Aufzugs.
Deviation-accepts = Hingenommener Wert
    .help = Der schlechteste hingenommene Wert. Ein schlechterer ist wieder nicht erfüllt.
Deviation-against = Gegenüber dem Grenzwert
    .help = Der Grenzwert, dem der Wert gegenüberstand. Bei einem strengeren ist er wieder nicht erfüllt.
Deviation-reason = Begründung
Deviation-reference = Grundlage
    .help = Die Bescheinigung oder Entscheidung, die das erlaubt. Nötig bei neuen Aufzügen und stets bei Freiräumen und Schutzräumen.

## Document

Document-format = Dateiformat
    .help = Im Format 1 ist ein später hinzugekommener Nachweis ohne Angaben nicht Gegenstand der Unterlagen; im Format 2 ist er nicht bewertet.
Document-project = Projekt
    .help = Wer was wo und nach welchen Regeln baut.
Document-method = Verfahren
    .help = Festlegungen, in denen sich Ingenieurbüros unterscheiden.
Document-lifts = Aufzüge
Document-traffic = Verkehrsberechnung
    .help = Die Verkehrsberechnung für die Aufzüge als Gruppe.
Document-revisions = Revisionen
    .help = Die Ausgaben der Unterlagen, die älteste zuerst. Die letzte gilt; ohne Eintrag ist es A.
Document-annexes = Anlagen
    .help = Fremde Dokumente, die angehängt werden.
Document-dossier = Gestaltung und Kapitel

## Method

Method-rail_load_share = Lastverteilung auf die Schienen
    .help = Wie sich eine außermittige Last auf die Fahrkorbschienen verteilt.
Method-rail_buffer_impact = Schienen bei Pufferfahrt
    .help = Die Schienen auch für den Aufprall auf die Puffer nachweisen.
Method-groove_pressure = Pressung in den Rillen
    .help = Auch die Seilpressung in den Rillen nachweisen, eine ältere Regel.
Method-building_gravity = Fallbeschleunigung fürs Gebäude
    .help = Für die Gebäudelasten, falls nicht 9,81 m/s².

## Description

Description-text = { key-text }
    .help = { key-text.help }
Description-type = { key-type }
    .help = { key-type.help }
Description-maker = { key-maker }
Description-serial_number = { key-serial_number }
Description-registration_number = { key-registration_number }
    .help = { key-registration_number.help }
Description-general = Zeilen zum Aufzug
Description-well = Zeilen zum Schacht
Description-car = Zeilen zum Fahrkorb
Description-car_doors = Fahrkorbtüren
Description-landing_doors = Schachttüren
Description-drive = Zeilen zum Antrieb
Description-suspension = Zeilen zur Aufhängung
Description-controls = Steuerung
Description-power_supply = Stromversorgung
Description-landings = Haltestellen

## Row

Row-name = { key-name }
Row-value = Wert

## DoorDescription

DoorDescription-type = { key-type }
    .help = { key-type.help }
DoorDescription-maker = { key-maker }
DoorDescription-opening = Öffnungsart
DoorDescription-finish = Oberfläche
DoorDescription-fire_rating = Feuerwiderstand
DoorDescription-rows = { key-rows }

## Controls

Controls-type = { key-type }
    .help = { key-type.help }
Controls-maker = { key-maker }
Controls-serial_number = { key-serial_number }
Controls-mode = Steuerungsart
    .help = Wie sie Rufe bedient, etwa „Zweiknopf-Sammelsteuerung, Duplex“.
Controls-data_sheet = Datenblatt

## PowerSupply

PowerSupply-mains = Netz
    .help = Etwa „3 × 400 V, 50 Hz“.
PowerSupply-rated_current = Nennstrom
PowerSupply-starting_current = Anlaufstrom
PowerSupply-heat = Wärmeabgabe
    .help = Von Triebwerk und Steuerung, nach Herstellerangabe.
PowerSupply-lighting = Beleuchtung
PowerSupply-rows = { key-rows }

## Certificate

Certificate-number = Nummer
Certificate-issuer = Aussteller
    .help = Die notifizierte Stelle, die sie ausgestellt hat.
Certificate-valid_until = Gültig bis
    .help = Der letzte Tag der Gültigkeit.

## SafetyComponent

SafetyComponent-item = { key-item }
SafetyComponent-type = { key-type }
    .help = { key-type.help }
SafetyComponent-maker = { key-maker }
SafetyComponent-certificate = { key-certificate }
    .help = { key-certificate.help }

## Particulars

Particulars-number = Dokumentnummer
    .help = Steht auf jeder Seite.
Particulars-title = { key-title }
Particulars-kind = Art des Vorhabens
    .help = Ob die Aufzüge neu sind oder modernisiert werden.
Particulars-standard = Norm
    .help = Die Ausgabe der EN 81, der die Berechnungen folgen.
Particulars-country = Land
    .help = Das Land, dessen Behörde die Unterlagen genehmigt.
Particulars-languages = Sprachen
    .help = Die Sprachen der Unterlagen. Vorgabe ist die des Landes.
Particulars-date = { key-date }
Particulars-site = Einbauort
    .help = Wo die Aufzüge stehen.
Particulars-client = Auftraggeber
Particulars-company = Firma
    .help = Wer die Unterlagen erstellt hat.
Particulars-signatories = Unterzeichnende
Particulars-place = Ausstellungsort
    .help = Steht beim Datum.
Particulars-brief = Die Aufgabe in Kürze
    .help = Gebäude und Aufgabe in wenigen Sätzen. Eröffnet die technische Beschreibung.
Particulars-authority = Behörde
    .help = Die genehmigende Stelle. Vorgabe ist die des Landes.
Particulars-regulations = Rechtsvorschriften
    .help = Die Vorschriften, die die Erklärung statt derer des Landes nennt.
Particulars-standards = Normen
    .help = Die Normen, die die Erklärung statt derer der Berechnungen nennt.
Particulars-also_applied = Außerdem angewandt
    .help = Weitere Vorschriften oder Normen, die die Auslegung anwendet.
Particulars-declares = Erklärte Punkte
    .help = In Ungarn: die Punkte der Erklärung nach der Verordnung, die der Planer abgibt.

## Party

Party-name = { key-name }
Party-address = { key-address }

## Signatory

Signatory-role = Rolle
    .help = Wofür die Person einsteht. Jede Rolle kommt einmal vor.
Signatory-name = Name
    .help = Mit etwaigen Titeln.
Signatory-licence = Zulassungsnummer
    .help = Die Nummer im Berufsregister.
Signatory-position = Funktion
    .help = Stellung oder Qualifikation.
Signatory-address = { key-address }

## Citation

Citation-reference = Fundstelle
    .help = Wie sie zitiert wird, etwa `DIN EN 81-70`.
Citation-title = { key-title }

## Revision

Revision-letter = Index
Revision-date = { key-date }
Revision-author = Verfasser
Revision-description = Änderung

## Modernisation

Modernisation-text = { key-text }
    .help = { key-text.help }
Modernisation-before = Der Aufzug vorher
    .help = Die Kennwerte, soweit sie von den späteren abweichen.
Modernisation-parameters = Weitere Kennwerte
Modernisation-also_changes = Weitere Änderungen
    .help = Die Änderungen, die keine Zahl zeigt.
Modernisation-replaced = Ersetzte Teile
Modernisation-retained = Verbleibende Teile
Modernisation-survey = Bestandsaufnahme nach EN 81-80

## FormerLift

FormerLift-serial_number = { key-serial_number }
FormerLift-registration_number = { key-registration_number }
    .help = { key-registration_number.help }
FormerLift-rated_load = { key-rated_load }
FormerLift-rated_speed = { key-rated_speed }
FormerLift-persons = Personen
FormerLift-travel = { key-travel }
    .help = { key-travel.help }
FormerLift-stops = { key-stops }
    .help = { key-stops.help }
FormerLift-landing_doors = { key-landing_doors }
FormerLift-car = { key-car }

## FormerCar

FormerCar-width = Innenbreite
FormerCar-depth = Innentiefe
FormerCar-height = Innenhöhe
FormerCar-mass = Leermasse
    .help = Die Masse P des leeren Fahrkorbs mit Rahmen und Türen.

## Parameter

Parameter-name = { key-name }
Parameter-before = Vorher
Parameter-after = Nachher

## ReplacedPart

ReplacedPart-item = { key-item }
ReplacedPart-kind = Art
    .help = Aus ihr leiten die Unterlagen ab, was der Austausch auslöst.
ReplacedPart-type = { key-type }
    .help = { key-type.help }
ReplacedPart-maker = { key-maker }
ReplacedPart-quantity = { key-quantity }
ReplacedPart-length = Länge
    .help = Je Stück, bei Seilen und Kabeln.

## RetainedPart

RetainedPart-item = { key-item }
RetainedPart-type = { key-type }
    .help = { key-type.help }
RetainedPart-maker = { key-maker }
RetainedPart-quantity = { key-quantity }
RetainedPart-work = Arbeiten daran

## DossierOptions

DossierOptions-logo = Logo
    .help = Eine PNG-, JPEG- oder SVG-Datei. Sie lässt sich auf das Feld ziehen.
DossierOptions-accent = Akzentfarbe
    .help = Zum Beispiel `#1f4e79`.
DossierOptions-templates = Vorlagen
    .help = Ein Ordner mit eigenen Vorlagen und Texten der Firma, relativ zur Projektdatei.
DossierOptions-chapters = Kapitel
    .help = Die Kapitel in ihrer Reihenfolge, statt der Auswahl des Landes.
DossierOptions-add = Zusätzliche Kapitel
DossierOptions-omit = Wegzulassende Kapitel
DossierOptions-own_chapters = Eigene Kapitel
DossierOptions-texts = Änderungen der Texte

## OwnChapter

OwnChapter-title = { key-title }
OwnChapter-text = { key-text }
    .help = { key-text.help }
OwnChapter-after = Nach dem Kapitel
    .help = Vorgabe ist das letzte.

## Texts

Texts-declaration = Erklärung
    .help = Die Erklärung des Planers. Was sie zur Konformität sagt, wird immer gedruckt.
Texts-retained_parts = Verbleibende Teile
Texts-building = Gebäude
Texts-electrical = Stromversorgung
Texts-work_safety = Arbeitsschutz
Texts-fire = Brandschutz
Texts-maintenance = Wartung
Texts-rescue = Personenbefreiung

## TextChange

TextChange-replace = Stattdessen
    .help = Tritt an die Stelle des vorgegebenen Textes.
TextChange-add = Danach
    .help = Folgt auf den vorgegebenen Text.

## Annex

Annex-title = { key-title }
Annex-file = Datei
    .help = Eine PDF-, SVG-, PNG- oder JPEG-Datei, relativ zur Projektdatei.
Annex-covers = Deckt ab
    .help = Die Teile der technischen Unterlagen, die sie liefert.
Annex-supplies = Punkte der Verordnung
    .help = In Ungarn: die Punkte der Anhänge der Verordnung, die sie liefert.

## Survey

Survey-date = { key-date }
Survey-by = Erstellt von
Survey-items = Antworten
    .help = Ein nicht genannter Punkt gilt als nicht aufgenommen.

## SurveyItem

SurveyItem-number = Nummer
    .help = In Tabelle A.1 der EN 81-80:2019, etwa `2.10`.
SurveyItem-answer = Befund
SurveyItem-note = Bemerkung
    .help = Was gesehen wurde oder was dagegen getan wird.

## Rails

Rails-profile = Profil
    .help = Ein Name aus dem Katalog wie `T89/B` oder die eigenen Querschnittswerte.
Rails-count = Anzahl
    .help = Die Zahl n der Schienen; sie muss gerade sein.
Rails-gauge = Stichmaß
    .help = Der Abstand zwischen den Schienenköpfen.
Rails-length = Länge
    .help = Die Länge eines Schienenstrangs. Vorgabe ist die Schachthöhe.
Rails-bracket_spacing = Bügelabstand
    .help = Der größte Abstand l zwischen zwei Bügeln.
Rails-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Rails-elastic_modulus = Elastizitätsmodul
Rails-elongation = Bruchdehnung
    .help = Ohne Angabe zählt sie als über 12 %.
Rails-push_through_force = Durchdrückkraft
    .help = Die Kraft aller Klemmen auf eine Schiene, wenn sich das Gebäude setzt (EN 81-20). Bis 40 m Förderhöhe ohne Angabe 0.
Rails-clip_force = Klemmenkraft eines Bügels
    .help = Geben Sie sie oder die gesamte Durchdrückkraft an.
Rails-brackets = Anzahl der Bügel
    .help = An einem Schienenstrang. Ohne Angabe folgt sie aus dem Bügelabstand.
Rails-auxiliary = Anbauten an der Schiene
Rails-structure_deflection = Nachgeben des Bauwerks
    .help = Wie weit Bügel und Gebäude unter den Führungskräften nachgeben (EN 81-20).

## Profile

Profile-name = { key-name }
Profile-area = Querschnitt A
Profile-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Profile-inertia_x = Flächenträgheitsmoment Ix
Profile-inertia_y = Flächenträgheitsmoment Iy
Profile-modulus_x = Widerstandsmoment Wx
Profile-modulus_y = Widerstandsmoment Wy
Profile-radius_of_gyration = Trägheitsradius
    .help = Der kleinste. Ohne Angabe folgt er aus Querschnitt und Trägheitsmomenten.
Profile-neck = Stegdicke
    .help = Die Dicke c zwischen Fuß und Kopf.
Profile-height = Höhe
    .help = Die Höhe h1, nötig für Gleitführungen nach EN 81-20.
Profile-foot_thickness = Fußdicke
    .help = Die Dicke f am Steg, nötig für Gleitführungen nach EN 81-20.
Profile-foot_width = Fußbreite
Profile-blade = Kopfdicke

## Auxiliary

Auxiliary-mass = Masse an einer Schiene
Auxiliary-impact_factor = Stoßfaktor
    .help = Der Faktor k3 nach Angabe des Herstellers.

## StructureDeflection

StructureDeflection-x = { key-x }
    .help = { key-x.help }
StructureDeflection-y = { key-y }
    .help = { key-y.help }

## GuideShoes

GuideShoes-kind = { key-kind }
GuideShoes-spacing = Senkrechter Abstand
    .help = Der Abstand h zwischen oberen und unteren Führungsschuhen.
GuideShoes-lining_length = Länge der Einlage
GuideShoes-lining_half_width = Halbe Breite der Einlage

## SafetyGear

SafetyGear-kind = { key-kind }
SafetyGear-type = { key-type }
    .help = { key-type.help }
SafetyGear-maker = { key-maker }
SafetyGear-certificate = { key-certificate }
    .help = { key-certificate.help }
SafetyGear-tripped_by = Ausgelöst durch
SafetyGear-count = Anzahl der Sätze
SafetyGear-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
SafetyGear-max_tripping_speed = Größte Auslösegeschwindigkeit
    .help = Laut Bescheinigung, falls sie eine nennt.
SafetyGear-min_mass = Kleinste Masse
    .help = Laut Bescheinigung; nur bei Bremsfangvorrichtungen.
SafetyGear-max_mass = Größte Masse
    .help = Die größte Masse, die die Bescheinigung zulässt.
SafetyGear-engaging_force = Einrückkraft
    .help = Die Kraft, die zum Einrücken nötig ist.
SafetyGear-tripping_force = Auslösekraft
    .help = Hydraulisch ohne Begrenzer: die Kraft, mit der Schlaffseil oder Sicherheitsseil sie auslösen.

## Governor

Governor-type = { key-type }
    .help = { key-type.help }
Governor-maker = { key-maker }
Governor-certificate = { key-certificate }
    .help = { key-certificate.help }
Governor-tripping_speed = Auslösegeschwindigkeit
Governor-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
Governor-diameter = Teilkreisdurchmesser
    .help = Gemessen in der Seilmitte.
Governor-tension_pulley_diameter = Durchmesser der Spannrolle
Governor-tension_mass = Spanngewicht
Governor-arm_ratio = Hebelverhältnis
    .help = Bei einem Gewicht am Hebel: sein Arm geteilt durch den der Rolle.
Governor-rope = Seil
Governor-groove = { key-groove }
Governor-clamp = Seilbremse
    .help = Eine gefederte Backe, die das Seil beim Auslösen klemmt.
Governor-tripped_force = Seilkraft beim Auslösen
    .help = Die größte, laut Bescheinigung. Ohne Angabe berechnet.
Governor-pull = Zugkraft an der Fangvorrichtung
    .help = Die kleinste, laut Bescheinigung. Ohne Angabe berechnet.

## GovernorRope

GovernorRope-type = { key-type }
    .help = { key-type.help }
GovernorRope-diameter = Nenndurchmesser
GovernorRope-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
GovernorRope-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }

## Clamp

Clamp-spring_rate = Federrate
Clamp-deflection = Federweg
Clamp-friction = Reibungszahl
    .help = Zwischen Backe und Seil.
Clamp-wrap_before = Umschlingung vor der Backe

## Buffers

Buffers-type = { key-type }
    .help = { key-type.help }
Buffers-maker = { key-maker }
Buffers-certificate = { key-certificate }
    .help = { key-certificate.help }
Buffers-kind = { key-kind }
Buffers-count = { key-count }
Buffers-stroke = Hub
    .help = Wie weit sie sich zusammendrücken. Bei nichtlinearen folgt er aus der Höhe.
Buffers-height = Höhe des elastischen Teils
    .help = Nichtlineare Puffer: 90 % davon sind der Hub.
Buffers-spring_rate = Federrate
    .help = Lineare Puffer, eine Feder. Mit ihr sind keine Werte der Bescheinigung nötig.
Buffers-max_speed = { key-max_speed }
    .help = { key-max_speed.help }
Buffers-min_mass = Kleinste Masse
    .help = Auf einem Puffer, laut Bescheinigung.
Buffers-max_mass = Größte Masse
    .help = Auf einem Puffer, laut Bescheinigung.
Buffers-impact_speed = Aufprallgeschwindigkeit
    .help = Bei verkürztem Hub: die überwachte Geschwindigkeit beim Auftreffen.

## SiteTests

SiteTests-date = { key-date }
SiteTests-tested_by = Geprüft von
SiteTests-balance_load = Ausgleichslast
    .help = Bei der Fahrkorb und Gegengewicht auf halber Höhe im Gleichgewicht sind.
SiteTests-speed_up = Geschwindigkeit aufwärts
    .help = Des leeren Fahrkorbs.
SiteTests-speed_down = Geschwindigkeit abwärts
    .help = Mit halber Nennlast, beim hydraulischen Aufzug mit voller.
SiteTests-tripping_speed = Auslösegeschwindigkeit, Fahrkorb
SiteTests-counterweight_tripping_speed = Auslösegeschwindigkeit, Gegengewicht
SiteTests-valve_speed = Geschwindigkeit am Ventil
    .help = Die größte des Fahrkorbs, bevor das Ventil schließt, oder hinter der Drossel.
SiteTests-pressure = Prüfdruck
    .help = Fünf Minuten gehalten.
SiteTests-relief_pressure = Öffnungsdruck der Druckbegrenzung
SiteTests-creep = Absinken
    .help = EN 81-2: wie weit der beladene Fahrkorb in zehn Minuten sinkt.
SiteTests-unintended_up = Unbeabsichtigte Bewegung, aufwärts
    .help = Wie weit von der Haltestelle sie endet.
SiteTests-unintended_down = Unbeabsichtigte Bewegung, abwärts
    .help = Wie weit von der Haltestelle sie endet.
SiteTests-overload = Überlast
    .help = Die kleinste Last, die den Fahrkorb am Anfahren hindert.
SiteTests-full_run = Dauer einer vollen Fahrt
    .help = Vorgabe ist die Förderhöhe geteilt durch die Nenngeschwindigkeit.
SiteTests-run_time = Laufzeitüberwachung
    .help = Die Zeit, nach der sie das Triebwerk anhält.
SiteTests-final_limit_top = Oberer Notendschalter
    .help = Wie weit über der obersten Haltestelle er wirkt.
SiteTests-final_limit_bottom = Unterer Notendschalter
    .help = Wie weit unter der untersten Haltestelle er wirkt.
SiteTests-stopping_error = Anhalteungenauigkeit
    .help = Die größte Stufe zwischen den Schwellen nach dem Anhalten.
SiteTests-over_roof = Freie Höhe über dem Dach
    .help = Mit dem Fahrkorb in höchster Stellung oder am Anschlag.
SiteTests-over_equipment = Über den Dachaufbauten
SiteTests-under_car = Freie Höhe unter dem Fahrkorb
    .help = Unter dem tiefsten Teil, auf zusammengedrückten Puffern oder am Anschlag.
SiteTests-over_pit_refuge = Über dem Schutzraum der Grube
SiteTests-under_apron = Unter der Schürze
    .help = Eingezogen, falls möglich, auf zusammengedrückten Puffern.

## Sling

Sling-held_at = Gehalten am
    .help = Der Träger, an dem Seile oder Kolben angreifen. Vorgabe ist der obere bei 1:1, der untere über einem direkten Heber.
Sling-hitch_spacing = Abstand der Angriffspunkte
    .help = Wenn sich zwei Rollen oder zwei Heber die Last teilen.
Sling-crosshead = Oberer Träger
    .help = Nicht nötig, wenn der Fahrkorb am unteren gehalten wird.
Sling-plank = Unterer Träger
Sling-uprights = Hängeeisen

## CounterweightFrame

CounterweightFrame-hitch_spacing = Abstand der Angriffspunkte
    .help = Wenn sich zwei Rollen oder zwei Heber die Last teilen.
CounterweightFrame-top_beam = Oberer Träger
CounterweightFrame-bottom_beam = Unterer Träger

## FrameBeam

FrameBeam-section = Profil
    .help = Ein Name aus dem Katalog wie `UPN 160` oder die eigenen Querschnittswerte.
FrameBeam-count = Anzahl
    .help = Wie viele Profile sich die Last gleich teilen.
FrameBeam-span = Stützweite
    .help = Der Abstand der Hängeeisen. Vorgabe ist das Stichmaß.
FrameBeam-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
FrameBeam-limits = Eigene Grenzwerte

## Uprights

Uprights-section = Profil
    .help = Ein Name aus dem Katalog wie `UPN 160` oder die eigenen Querschnittswerte.
Uprights-count = Anzahl
    .help = Auf beiden Seiten des Fahrkorbs zusammen.
Uprights-length = Freie Länge
    .help = Zwischen oberem und unterem Träger. Vorgabe ist der Abstand der Führungsschuhe.
Uprights-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Uprights-in_compression = Auf Druck beansprucht
    .help = Ob das Gewicht des Fahrkorbs auf sie drückt, statt an ihnen zu hängen.
Uprights-limits = Eigene Grenzwerte

## Support

Support-name = { key-name }
Support-section = Profil
    .help = Ein Name aus dem Katalog wie `UPN 160` oder die eigenen Querschnittswerte.
Support-count = Anzahl
    .help = Wie viele Profile sich die Last gleich teilen.
Support-span = Stützweite
    .help = Der Abstand der Mitten beider Auflager.
Support-along = Richtung
    .help = Die Seite des Schachts, längs der er läuft.
Support-rests_on = Auflager
Support-tensile_strength = { key-tensile_strength }
    .help = { key-tensile_strength.help }
Support-loads = Lasten
Support-limits = Eigene Grenzwerte

## SupportLoad

SupportLoad-of = Herkunft
SupportLoad-at = Lage
    .help = Der Abstand vom linken oder vorderen Auflager.
SupportLoad-share = Anteil
    .help = Der Teil, der hier wirkt. Über alle Träger ergeben die Teile das Ganze.
SupportLoad-mass = Weitere Masse
    .help = Eine feste Masse, etwa einer Ablenkrolle. Nötig bei oberen Rollen und sonstigen Lasten.

## MemberLimits

MemberLimits-stress = Spannung im Normalbetrieb
    .help = Vorgabe ist Rm/2,25.
MemberLimits-impact_stress = Spannung beim Stoß
    .help = Beim Fangen oder auf den Puffern. Vorgabe ist Rm/1,8.
MemberLimits-deflection = Durchbiegung
    .help = Unter der ruhenden Last. Vorgabe ist ein Tausendstel der Stützweite.

## SteelSection

SteelSection-name = { key-name }
SteelSection-area = Querschnitt A
SteelSection-inertia_y = Flächenträgheitsmoment Iy
SteelSection-modulus_y = Kleinstes Widerstandsmoment Wy
SteelSection-inertia_z = Flächenträgheitsmoment Iz
SteelSection-modulus_z = Kleinstes Widerstandsmoment Wz
SteelSection-height = { key-height }
SteelSection-width = { key-width }
SteelSection-web = Stegdicke
    .help = Oder die aller Stege zusammen.
SteelSection-flange = Flanschdicke

## Suspension

Suspension-ratio = Aufhängungsverhältnis
    .help = Das Verhältnis r: `2` oder `2:1`.
Suspension-ropes = Tragseile
Suspension-pulleys = Seilrollen
    .help = Alle Rollen außer der Treibscheibe.
Suspension-trip_counter = Fahrtenzähler

## Ropes

Ropes-kind = Bauart
    .help = Alle außer blanken Stahlseilen brauchen eine Bescheinigung und deren Werte.
Ropes-type = { key-type }
    .help = { key-type.help }
Ropes-maker = { key-maker }
Ropes-certificate = { key-certificate }
    .help = { key-certificate.help }
Ropes-certified = Werte der Bescheinigung
    .help = Für Gurte und ummantelte Seile.
Ropes-diameter = Nenndurchmesser
Ropes-count = Anzahl
    .help = Bei einem hydraulischen Aufzug über alle Heber.
Ropes-mass_per_metre = { key-mass_per_metre }
    .help = { key-mass_per_metre.help }
Ropes-breaking_force = { key-breaking_force }
    .help = { key-breaking_force.help }
Ropes-length = Länge eines Seils
    .help = Vorgabe ist r mal die Summe aus Schachthöhe und Schachtkopf.
Ropes-life_table = Tabelle der Lebensdauer
    .help = `pawo` oder der Pfad einer CSV-Datei.

## Pulley

Pulley-at = Lage
Pulley-count = Anzahl
    .help = Bei einem hydraulischen Aufzug je Heber.
Pulley-diameter = Teilkreisdurchmesser
    .help = Gemessen in der Seilmitte.
Pulley-reduced_mass = { key-reduced_mass }
    .help = { key-reduced_mass.help }
Pulley-inertia = { key-inertia }
Pulley-mass = Masse
    .help = 90 % davon zählen als reduzierte Masse.
Pulley-wrap = Umschlingungswinkel
    .help = Für eine obere Rolle bei Triebwerk unten.
Pulley-bend = Biegung
    .help = Gegenbiegung: andersherum, wenn beide Rollen fest und höchstens 200 Seildurchmesser entfernt sind.
Pulley-in_worst_section = Im höchstbeanspruchten Abschnitt
    .help = Ob der höchstbeanspruchte Seilabschnitt über sie läuft.
Pulley-material = Werkstoff

## Traffic

Traffic-method = Verfahren
Traffic-comfort_class = Komfortklasse
    .help = Die Klasse des Gebäudes, von 1 (höchste) bis 4.
Traffic-required_handling_capacity = Geforderte Förderleistung
    .help = Der Anteil der Belegung, der in fünf Minuten zu befördern ist.
Traffic-required_waiting_time = Zulässige Wartezeit
Traffic-population = Belegung der Geschosse
    .help = Für jedes Geschoss über dem Eingang, von unten nach oben.
Traffic-stop_factor = Korrekturfaktor der Haltezahl
    .help = Der Faktor ε auf die wahrscheinlichen Halte, aus Tabelle A1 der Norm.
Traffic-entrance_gaps = Weitere Zugangsebenen
    .help = Für jede der Abstand zur vorigen.
Traffic-lifts = Aufzüge der Gruppe
Traffic-deviations = { key-deviations }
    .help = { key-deviations.help }

## TrafficLift

TrafficLift-lift = Aufzug
    .help = Die Kennung des Aufzugs.
TrafficLift-acceleration = Beschleunigung
TrafficLift-jerk = Ruck
TrafficLift-door_time = Türzeit
    .help = Die Zeit zum Öffnen und Schließen der Türen, abzüglich vorzeitigen Öffnens.
TrafficLift-start_delay = Startverzögerung
    .help = Die Zeit vom Schließen der Türen bis zum Start.
TrafficLift-boarding_time = Einsteigezeit je Person
TrafficLift-alighting_time = Aussteigezeit je Person
