### Machine, brake, unintended movement, a machine below, and belts and coated ropes.

## Sections, headings and cases

section-machine = Triebwerk
section-motor = Motor
section-brake = Bremse
section-unintended_movement = Unbeabsichtigte Bewegung des Fahrkorbs
section-overspeed_up = Übergeschwindigkeit aufwärts
heading-moving_masses = Auf den Fahrkorb bezogene Massen
heading-shaft_load = Achslast der Treibscheibe
case-brake-overload = Alle Bremskreise: 125 % der Nennlast abwärts
case-brake-loaded = Ein Bremskreis ausgefallen: Nennlast abwärts
case-brake-empty = Ein Bremskreis ausgefallen: leerer Fahrkorb aufwärts
case-unintended-up = Leerer Fahrkorb aufwärts
case-unintended-down = Beladener Fahrkorb abwärts

## Steps and checks

masses-rising_ropes = Seilmasse von der Treibscheibe bis zu den oberen Rollen
traction-greatest_friction = Größter Reibwert gegen die kleinsten
ropes-sheave_diameter = Treibscheibe nach Bescheinigung
ropes-pulley_diameter = Seilrollen nach Bescheinigung
ropes-speed = Geschwindigkeit nach Bescheinigung
machine-surplus_bottom = Übergewicht der leeren Fahrkorbseite, unten
machine-surplus_top = Übergewicht der leeren Fahrkorbseite, oben
machine-fast_masses = Massen mit Seilgeschwindigkeit
machine-moving_masses = Bewegte Massen ohne Last und Motor
machine-rotor = Reduzierte Masse des Motors
machine-shaft_load = Achslast, als Masse
machine-least_rope_length = Seillänge aus Förderhöhe und Steighöhe
machine-rope_length = Angegebene Seillänge
machine-car_head_wrap = Umschlingung der oberen Rollen, Fahrkorbseite
machine-counterweight_head_wrap = Umschlingung der oberen Rollen, Gegengewichtsseite
motor-loaded_imbalance = Ungleichgewichtskraft mit Nennlast
motor-empty_imbalance = Ungleichgewichtskraft bei leerem Fahrkorb
motor-imbalance = Vom Motor zu überwindende Kraft
motor-efficiency = Wirkungsgrad von Triebwerk und Schacht
motor-power = Leistung bei Nenngeschwindigkeit
motor-torque = Drehmoment bei Nenngeschwindigkeit
motor-started_mass = Zu beschleunigende Masse, mit Verlusten
machine-pulley_room_height = Lichte Höhe des Rollenraums
motor-starting_torque = Anfahrmoment
motor-speed = Motordrehzahl
motor-hand_force = Kraft am Handrad
brake-sets = Anzahl der Bremskreise
brake-all_sets = Moment aller Bremskreise
brake-remaining_sets = Moment bei Ausfall eines Bremskreises
brake-imbalance = Ungleichgewichtskraft in der ungünstigeren Endlage
brake-holding_torque = Haltemoment
brake-torque = Moment zum Anhalten
brake-overload-torque = Anhalten des überladenen Fahrkorbs
brake-loaded-torque = Verzögern des beladenen Fahrkorbs ohne einen Bremskreis
brake-empty-torque = Verzögern des leeren Fahrkorbs ohne einen Bremskreis
unintended_movement-means = Die Bremse wirkt auf die Treibscheibe oder ihre Welle
unintended_movement-detection = Erkennung in der Entriegelungszone
unintended_movement-response = Einfallzeit der Bremse
unintended_movement-brake_force = Bremskraft, auf den Fahrkorb bezogen
unintended_movement-imbalance = Ungleichgewichtskraft
unintended_movement-mass = Abzubremsende Masse
unintended_movement-natural_acceleration = Beschleunigung durch das Ungleichgewicht
unintended_movement-acceleration = Beschleunigung bei gestörtem Antrieb
unintended_movement-detected_speed = Geschwindigkeit bei der Erkennung
unintended_movement-switched_speed = Geschwindigkeit beim Abschalten
unintended_movement-delay_distance = Weg während der Verzugszeit
unintended_movement-peak_speed = Höchste Geschwindigkeit
unintended_movement-response_distance = Weg während der Einfallzeit
unintended_movement-brake_deceleration = Verzögerung durch die Bremse
unintended_movement-traction_limit = Grenze der Treibfähigkeit beim Bremsen
unintended_movement-taut_force = Seilkraft, sinkende Seite
unintended_movement-slack_force = Seilkraft, steigende Seite
unintended_movement-taut_mass = Reduzierte Masse der sinkenden Seite
unintended_movement-slack_mass = Reduzierte Masse der steigenden Seite
unintended_movement-grip_deceleration = Verzögerung an der Rutschgrenze
unintended_movement-deceleration = Verzögerung
unintended_movement-braking_distance = Bremsweg
unintended_movement-limit = Zulässiger Weg
unintended_movement-distance = Weg ab der Haltestelle
overspeed_up-means = Die Einrichtung wirkt auf Fahrkorb, Gegengewicht, Seile oder Treibscheibe
overspeed_up-all_sets = Moment aller Bremskreise
overspeed_up-torque = Haltemoment des leeren Fahrkorbs
overspeed_up-speed = Drehzahl der Treibscheibe beim Auslösen
building-machine_uplift = Zugkraft nach oben an der Triebwerksverankerung
building-machine_shear = Querkraft an der Triebwerksverankerung, höchstens
building-car_head_pull = Seilzug im Schachtkopf, Fahrkorbseite
building-counterweight_head_pull = Seilzug im Schachtkopf, Gegengewichtsseite
building-car_head_pulley = An einer oberen Rolle, Fahrkorbseite
building-counterweight_head_pulley = An einer oberen Rolle, Gegengewichtsseite

## Notes and reasons

note-unintended_phases = Der Weg ist eine eigene Berechnung, keine Formel der Norm. Der gestörte Antrieb beschleunigt den Fahrkorb bis zur Erkennung und über die Verzugszeit, das Ungleichgewicht während des Einfallens der Bremse; dann verzögert er so stark, wie Bremse und Treibfähigkeit es zulassen. Maßgebend ist die Prüfung vor Ort.
note-certified_ropes = Die Regeln der Norm für Rillen, Durchmesser und Lebensdauer gelten nur für blanke Stahldrahtseile. An ihre Stelle treten die Werte der Bescheinigung.
note-brake_weak_loaded = Bei Ausfall eines Bremskreises bleiben { $torque }, weniger als die { $needed }, die den beladenen Fahrkorb mit { $deceleration } anhalten. Die Prüfung vor Ort muss zeigen, dass er verzögert wird.
note-brake_weak_empty = Bei Ausfall eines Bremskreises bleiben { $torque }, weniger als die { $needed }, die den leeren Fahrkorb mit { $deceleration } anhalten. Die Prüfung vor Ort muss zeigen, dass er verzögert wird.
note-motor_speed = Der Motor läuft mit { $needed } bei einer Nenndrehzahl von { $rated }. Der Hersteller muss die höhere Drehzahl zulassen.
note-motor_power = Schon ohne Verluste braucht der Aufzug { $needed }, mehr als die Nennleistung des Motors von { $rated }.
note-bare_steel = Die Tragmittel sind als blanke Stahldrahtseile berechnet, obwohl die Typbezeichnung auf anderes deutet. Die Ergebnisse gelten nur für solche Seile.
note-idle_life_table = Die Lebensdauertabelle gilt nur für blanke Stahldrahtseile und wird nicht verwendet.
note-machine_high = Die oberen Rollen liegen nur { $rise } über der Treibscheibe; das Triebwerk steht also neben dem Schacht, deutlich über der untersten Haltestelle. Die Treibfähigkeit gilt nur für diesen Standort.
note-machine_deep = Die oberen Rollen liegen { $rise } über der Treibscheibe; das Triebwerk steht also weit unter der Schachtgrube. Der Fall des Blockierens und die Lasten am Triebwerk gelten nur für diesen Standort.
note-reduced_stroke = Die 0,8 m/s² für Puffer mit verkürztem Hub stammen aus EN 81-1 und werden zur sicheren Seite beibehalten. Sie sind nicht aus EN 81-50 zitiert.
note-machine_uplift = Die ganze Achslast ist als nach oben wirkend angesetzt. Die Verankerung muss den Wert mit doppelten Seilkräften halten. Ohne Seile trägt der Boden das Eigengewicht des Triebwerks.
note-head_pulleys = Hat eine Seite mehrere obere Rollen, gilt der Wert für die am stärksten belastete. Ihr Eigengewicht und das ihrer Träger kommen hinzu.
assumption-weightless_machine = Die Masse des Triebwerks ist nicht angegeben und wird von der Zugkraft nicht abgezogen.
fault-brake_too_weak = Die Bremse überwindet das Ungleichgewicht nicht, der Fahrkorb hält daher nicht an.
fault-no_grip = Die Seile rutschen schon ohne Verzögerung, der Fahrkorb hält daher nicht an.
ruling-slack_when_stalled = Die vom Triebwerk aufsteigenden Seile wiegen mehr als die der aufsitzenden Seite; sie werden auf der Treibscheibe schlaff, die daher die andere Seite nicht anheben kann.
ruling-stall_device = Anstelle des Seilrutsches setzt eine elektrische Sicherheitseinrichtung das Triebwerk still.

## Conditions

condition-stall_device = Eine elektrische Sicherheitseinrichtung muss das Triebwerk stillsetzen, bevor es bei blockierter Gegenseite den leeren Fahrkorb oder das Gegengewicht in eine gefährliche Lage hebt.
condition-hand_force = Das Bewegen des Fahrkorbs von Hand erfordert { $force }, mehr als 400 N. Der Aufzug muss eine Rückholsteuerung haben.
condition-no_handwheel = Ein Handrad ist nicht angegeben; der Aufzug muss daher eine Rückholsteuerung haben.
condition-monitored_for_movement = Die Bremse stoppt die unbeabsichtigte Bewegung. Sie muss dafür baumustergeprüft sein und sich selbst überwachen, sodass ein Fehler die nächste Fahrt verhindert.
condition-monitored_for_overspeed = Die Bremse schützt gegen Übergeschwindigkeit aufwärts. Sie muss dafür baumustergeprüft sein und sich selbst überwachen.
condition-overspeed_means = Die Schutzeinrichtung gegen Übergeschwindigkeit aufwärts muss für die Massen und die Geschwindigkeit dieses Aufzugs baumustergeprüft sein.
condition-worked_distance = Die Wege der unbeabsichtigten Bewegung, { $up } aufwärts und { $down } abwärts, sind eine eigene Berechnung. Maßgebend ist die Prüfung vor Ort.
condition-makers_distance = Der Weg der unbeabsichtigten Bewegung, { $distance }, ist die Angabe des Herstellers für diesen Aufzug. Maßgebend ist die Prüfung vor Ort.
condition-certified_trips = Die Fahrten sind zu zählen und die Tragmittel gemäß Bescheinigung spätestens beim Zählerstand { $trips } abzulegen.
condition-certified_speed = Die Tragmittel laufen mit { $running }. Die bescheinigten { $certified } müssen daher für den Fahrkorb gelten, nicht für die Tragmittel.

## Input data

group-brake = Bremse
group-runaway = Unbeabsichtigte Bewegung und Übergeschwindigkeit
input-machine-position = Lage des Triebwerks
input-machine-rise = Obere Rollen über der Treibscheibe
input-pulley_room-height = Rollenraum, lichte Höhe
input-machine-gear_ratio = Getriebeübersetzung
input-machine-inertia = Massenträgheitsmoment des Motors
input-machine-speed = Nenndrehzahl des Motors
input-machine-max_torque = Größtes Drehmoment des Motors
input-machine-max_shaft_load = Zulässige Achslast
input-machine-handwheel_diameter = Durchmesser des Handrads
input-sheave-inertia = Massenträgheitsmoment der Treibscheibe
input-drive-well_efficiency = Schachtwirkungsgrad
input-drive-acceleration = Anfahrbeschleunigung
input-drive-stall_device = Sicherheitseinrichtung bei Blockierung
input-pulleys-wrap = Umschlingungswinkel
input-brake-type = Typ
input-brake-sets = Anzahl der Bremskreise
input-brake-torque = Moment eines Bremskreises
input-brake-acts_on = Wirkt auf
input-brake-t10 = Zeit bis 10 % des Moments
input-brake-t90 = Zeit bis 90 % des Moments
input-brake-max_speed = Größte bescheinigte Drehzahl
input-unintended_movement-type = Typ, gegen unbeabsichtigte Bewegung
input-unintended_movement-stopped_by = Unbeabsichtigte Bewegung stoppt
input-unintended_movement-detection_distance = Weg bis zur Erkennung
input-unintended_movement-delay = Verzugszeit von Sensor und Steuerung
input-unintended_movement-stopping_distance = Anhalteweg nach Hersteller
input-overspeed_up-type = Typ, gegen Übergeschwindigkeit
input-overspeed_up-stopped_by = Übergeschwindigkeit stoppt
input-ropes-kind = Tragmittel
input-friction-loading = Bescheinigter Reibwert, Beladen
input-friction-braking = Bescheinigter Reibwert, Nothalt
input-friction-stalled = Bescheinigter Reibwert, Blockierung
input-certified-safety_factor = Kleinster bescheinigter Sicherheitsfaktor
input-certified-sheave_diameter = Kleinste bescheinigte Treibscheibe
input-certified-pulley_diameter = Kleinste bescheinigte Seilrolle
input-certified-max_speed = Größte bescheinigte Geschwindigkeit
input-certified-trips = Bescheinigte Fahrtenzahl
machine_position-below = unten oder neben dem Schacht
braked_shaft-motor = die Motorwelle
braked_shaft-sheave = die Treibscheibe
stopping_means-brake = die Triebwerksbremse
stopping_means-other = eine eigene Einrichtung
rope_kind-coated = ummantelte Seile
rope_kind-belt = Tragriemen

## Description and safety components

description-gear = Getriebe
description-gearless = getriebelos
description-brake-torque = Bremsmoment
description-braked-shaft = Die Bremse wirkt auf
description-trip-counter = Fahrtenzähler
description-trip-limit = Wechsel spätestens beim Stand { $trips }
component-brake = Triebwerksbremse
component-unintended-movement = Schutz gegen unbeabsichtigte Bewegung des Fahrkorbs
component-overspeed-up = Schutz gegen Übergeschwindigkeit aufwärts
component-coated-ropes = Ummantelte Tragseile
component-belts = Tragriemen
building-anchorage = Die Seile ziehen das Triebwerk nach oben. Fundament und Verankerung müssen die in diesen Unterlagen angegebene Zugkraft aufnehmen.
building-head-pulleys = Die oberen Rollen müssen zur Wartung sicher erreichbar sein; die zu ihnen führenden Seile sind überall zu verkleiden, wo Personen sie erreichen können.
maintenance-certified-ropes = Riemen oder ummantelte Seile: Mantel, gleichmäßige Spannung, Endbefestigungen sowie die Ablege- und Überwachungskriterien des Herstellers; Laufflächen und Lager der Rollen.
maintenance-anchorage = Die Verankerung des Triebwerks und die Befestigung der oberen Rollen.

## Figures

figure-caption-stopping = Geschwindigkeit der unbeabsichtigten Bewegung über dem Weg; keine Kurve darf im getönten Bereich enden
figure-stopping_distance = Weg ab der Haltestelle, m
figure-stopping_speed = Geschwindigkeit, m/s
figure-stopping_phases = 1 Erkennung, 2 Verzug, 3 Einfallen der Bremse, 4 Bremsen
drawing-sheet-pulley_room = Rollenraum und Seilführung
drawing-sheet-head_pulleys = Obere Rollen und Seilführung
drawing-span-rise = Achsabstand
drawing-note-below = Die Seilführung zum Triebwerk durch einen Kanal hinter dem Schacht und die Lage der oberen Rollen sind beispielhaft.
drawing-note-head_pulleys = Diese Seilführung braucht eine andere Zahl oberer Rollen, als das Projekt nennt. Die Berechnung zählt nur die genannten.
figure-head_pulley-deflector_car_side = Obere Rolle, Fahrkorbseite
figure-head_pulley-deflector_counterweight_side = Obere Rolle, Gegengewichtsseite
