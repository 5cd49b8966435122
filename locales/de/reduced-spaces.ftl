## A low headroom or pit, to EN 81-21

heading-headroom_stop = Schachtkopf, für Arbeiten gesichert
heading-pit_stop = Schachtgrube, für Arbeiten gesichert
stop_kind-movable = beweglicher Anschlag
stop_kind-pre_triggered = vorausgelöstes Anhaltesystem
note-reduced_spaces = Der Aufzug hat Einrichtungen nach EN 81-21. Wo ein Schachtende gesichert wird, sind die Räume für Personen mit dem dort angehaltenen Fahrkorb berechnet. In der Endlage, die er dann nur ohne Personen im Schacht erreicht, hält jedes Teil 100 mm Abstand. Eine einziehbare Schürze und ein Klappgeländer gelten in der Endlage als eingezogen.
assumption-reduced_spaces = Die Regeln für verkürzten Schachtkopf und verkürzte Grube sind schwächer belegt als die übrigen: Sie wurden nicht mit dem Text der EN 81-21 verglichen und sind daran zu prüfen.
not_covered-stops = Die Festigkeit der Sicherungen für Schachtkopf oder Grube, die Verzögerung des Fahrkorbs daran und ihre Kräfte auf Rahmen, Schienen und Gebäude.

## Conditions

condition-prior_approval = Die verkleinerten Räume sind nur in einem bestehenden Gebäude zulässig, das für die vollen keinen Platz lässt, und nur mit der vom Staat verlangten vorherigen Zustimmung (Richtlinie 2014/33/EU, Anhang I, 2.2).
condition-safety_system = Das Öffnen einer Tür zur Grube oder zum Fahrkorbdach mit einem Schlüssel muss den Normalbetrieb bis zur Rückstellung von außerhalb des Schachts sperren. Die Inspektionsfahrt muss die Sicherungen in Wirkstellung voraussetzen und vor ihnen enden. Signal und Schild an jedem Zugang müssen zeigen, ob der Raum gesichert ist.
condition-movable-top = Ein gepufferter, stellungsüberwachter beweglicher Anschlag muss mindestens { $distance } unter der obersten Haltestelle auf den steigenden Fahrkorb wirken und ihn aus { $speed } innerhalb von { $stroke } anhalten. Beim Treibscheibenaufzug steht er unter dem Gegengewicht.
condition-movable-pit = Ein gepufferter, stellungsüberwachter beweglicher Anschlag muss den sinkenden Fahrkorb mindestens { $distance } über der untersten Haltestelle aufnehmen und ihn mit Nennlast aus { $speed } innerhalb von { $stroke } anhalten. Er muss außerhalb des Schutzraums stehen.
condition-triggered-top = Ein baumustergeprüftes vorausgelöstes Anhaltesystem muss mindestens { $distance } unter der obersten Haltestelle mechanisch auslösen und den steigenden Fahrkorb bei jeder Last aus { $speed } innerhalb von { $stroke } anhalten.
condition-triggered-pit = Ein baumustergeprüftes vorausgelöstes Anhaltesystem muss mindestens { $distance } über der untersten Haltestelle mechanisch auslösen und den sinkenden Fahrkorb bei jeder Last aus { $speed } innerhalb von { $stroke } anhalten.
condition-folding_balustrade = Elektrische Sicherheitseinrichtungen dürfen die Normalfahrt nur mit dem auf { $folded } über dem Fahrkorbboden eingeklappten Geländer zulassen, die Inspektionsfahrt nur mit aufgestelltem. Ist es aufgestellt, muss der Fahrkorbboden mindestens { $reach } unter der Decke anhalten.
condition-retracting_apron = Die Schürze muss vor einer Personenbefreiung auf { $extended } ausfahren und auf { $retracted } eingezogen sein, sobald der Fahrkorbboden weniger als { $reach } über dem Grubenboden steht. Bei falscher Stellung muss eine elektrische Sicherheitseinrichtung den Aufzug stillsetzen.
condition-locked_car_door = Wegen der einziehbaren Schürze muss jede Fahrkorbtür außerhalb der Entriegelungszonen verriegelt sein, und eine unbeabsichtigte Aufwärtsbewegung muss spätestens { $distance } nach der Haltestelle enden.

## Steps and checks

clearances-least_stop_stroke = Kürzester Anhalteweg
clearances-stop_stroke = Anhalteweg
clearances-stop_distance = Die Sicherungen liegen innerhalb der Förderhöhe
clearances-below_landing = Angehaltener Fahrkorb unter der obersten Haltestelle
clearances-above_landing = Angehaltener Fahrkorb über der untersten Haltestelle
clearances-folded_above_roof = Das eingeklappte Geländer liegt über dem Dach
clearances-folded_below_raised = Das Geländer ist eingeklappt niedriger
clearances-balustrade_reach = Höhenbedarf bei aufgestelltem Geländer
clearances-apron_retracted = Die Schürze ist eingezogen kürzer
clearances-apron_reach = Tiefenbedarf bei ausgefahrener Schürze

## Inputs

input-clearances-apron_retracted = Länge der eingezogenen Schürze
input-clearances-balustrade_folded = Höhe des eingeklappten Geländers
input-headroom_stop-kind = Sicherung des Schachtkopfs
input-headroom_stop-distance = Wirkbeginn unter der obersten Haltestelle
input-headroom_stop-stroke = Anhalteweg im Schachtkopf
input-pit_stop-kind = Sicherung der Schachtgrube
input-pit_stop-distance = Wirkbeginn über der untersten Haltestelle
input-pit_stop-stroke = Anhalteweg in der Grube

## The drawings

drawing-sheet-secured = Schachtenden, für Arbeiten gesichert
drawing-part-movable_stop = Beweglicher Anschlag
drawing-note-secured = Der Fahrkorb steht den Schachtenden so nahe, wie es mit aufgestelltem Geländer und ausgefahrener Schürze zulässig ist. Die übrigen Blätter zeigen den Normalbetrieb mit eingezogenen Klappteilen.
drawing-note-stops = Strichpunktlinien zeigen den Fahrkorb beim Wirkbeginn einer Sicherung und sein Dach in der obersten Haltestelle. Form und Lage der Sicherungen gibt die Herstellerzeichnung an.

## The standard

standard-EN-81-21 = Sicherheitsregeln für die Konstruktion und den Einbau von Aufzügen – Teil 21: Neue Personen- und Lastenaufzüge in bestehenden Gebäuden
