## The lists beside the verdict. A firm's own messages cannot reword them.

caveats-conditions = Auflagen
caveats-conditions-lead = Die Auslegung gilt nur, wenn jede dieser Auflagen erfüllt ist. Die Berechnungen weisen das nicht nach.
caveats-not_covered = Nicht Gegenstand dieser Unterlagen
caveats-not_covered-lead = Folgendes wird hier nicht beurteilt und ist gesondert nachzuweisen.
caveats-findings = Vorbehalte
caveats-cover = Was nicht Gegenstand der Unterlagen ist, nennt die Übersicht.
caveats-cover-conditions = Die Auslegung gilt unter Auflagen. Die Übersicht nennt sie und das, was nicht Gegenstand der Unterlagen ist.
caveats-unchecked = { $topic }, mangels Angaben: { $checks }.

## Conditions

condition-overload_device = Die Nutzfläche von { $area } könnte { $possible } aufnehmen. Eine Überlasteinrichtung muss das Anfahren mit mehr als der Nennlast von { $rated } verhindern.
condition-pit_floor = Der Raum unter der Schachtgrube ist betretbar; die Grubensohle ist daher neben den hier genannten Lasten für mindestens 5000 N/m² zu bemessen.
condition-pier = Unter den Puffern des Gegengewichts muss ein massiver Sockel bis auf festen Boden reichen.
condition-counterweight_tripping = Die Einrichtung, die die Fangvorrichtung am Gegengewicht auslöst, muss mit mindestens 300 N und mit der doppelten Einrückkraft ziehen.
condition-monitored_slowdown = { $buffers }: Der Hub ist verkürzt; eine Verzögerungskontrolle muss die Geschwindigkeit vor dem Aufsetzen auf { $speed } herabsetzen.
condition-anti_rebound = Bei { $speed } braucht die Spannvorrichtung der Ausgleichsseile eine Sicherung gegen Hochspringen, die beim Ansprechen das Triebwerk stillsetzt.
condition-guided_compensation = Bei { $speed } sind ungespannte Ausgleichsmittel nahe der Schlaufe zu führen.
condition-rope_ends = Jede Endverbindung der Tragmittel muss { $force } übertragen, also 80 % der Mindestbruchkraft.
condition-rope_ends_unknown = Jede Endverbindung der Tragmittel muss 80 % der Mindestbruchkraft übertragen.
condition-stretch_switch = Bei nur zwei Seilen muss ein Sicherheitsschalter den Aufzug stillsetzen, wenn sich eines stärker längt als das andere.
condition-trip_counter = Ein Zähler muss die Fahrten erfassen; die Seile sind spätestens beim Zählerstand { $trips } abzulegen.
condition-starts = Der Hersteller des Triebwerks von Aufzug { $lift } muss bestätigen, dass es die { $starts } Fahrten je Stunde der Verkehrsspitze verträgt; ausgelegt ist es für { $rated }.
condition-expired_certificate = Die Bescheinigung { $number } ist am { $date } abgelaufen. Vorzulegen ist eine gültige oder der Nachweis, dass das Bauteil vorher in Verkehr gebracht wurde.
condition-withdrawn_standard = { $standard } begründete die Konformitätsvermutung nur bis zum { $date }. Den Entwurf eines neuen Aufzugs nach dieser Norm muss eine notifizierte Stelle prüfen.
condition-slow_lift = Bei { $speed } gilt die Aufzugsrichtlinie nicht. Die Konformität ist nach dem Maschinenrecht zu bewerten.

## What is not covered

not_covered-elsewhere = { $topic } Siehe: { $reference }
not_covered-brake = Die Bremse des Triebwerks.
not_covered-motor = Der Motor und die Achslast des Triebwerks.
not_covered-power_unit = Motor und Pumpe des Aggregats.
not_covered-unintended_movement = Der Schutz gegen unbeabsichtigte Bewegung des Fahrkorbs.
not_covered-unintended_movement_and_overspeed = Der Schutz gegen unbeabsichtigte Bewegung des Fahrkorbs und gegen Übergeschwindigkeit aufwärts.
not_covered-sling = Die Festigkeit des Fahrkorbrahmens.
not_covered-sling_and_frame = Die Festigkeit von Fahrkorbrahmen und Gegengewichtsrahmen.
not_covered-supports = Die Festigkeit der Triebwerksauflager.
not_covered-cylinder_base = Der Zylinderboden.
not_covered-machine_on_rails = Die Last des Triebwerks auf den Führungsschienen beim Fangen.
not_covered-doors = Festigkeit und Verriegelung der Türen.
not_covered-electrical = Steuerung, Sicherheitskreise und übrige elektrische Ausrüstung.
not_covered-structure = Das Tragwerk des Gebäudes, die Schienenbügel und ihre Befestigung; Wind und Erdbeben.
