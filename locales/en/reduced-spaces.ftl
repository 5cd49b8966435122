## A low headroom or pit, to EN 81-21

heading-headroom_stop = Headroom, secured for work
heading-pit_stop = Pit, secured for work
stop_kind-movable = movable stop
stop_kind-pre_triggered = pre-triggered stopping system
note-reduced_spaces = This lift has devices of EN 81-21. Where a stop secures an end of the well, the spaces for persons are worked with the car at that stop. In the car’s extreme position, which it then reaches only with nobody in the well, each part keeps 100 mm. An apron or a balustrade that folds is taken as folded there.
assumption-reduced_spaces = The rules for a low headroom or pit rest on less than the others: they were not compared with the text of EN 81-21, and must be checked against it.
not_covered-stops = The strength of the stops for the headroom or the pit, the car’s deceleration at them, and their forces on the sling, the rails and the building.

## Conditions

condition-prior_approval = The reduced spaces are allowed only in an existing building that leaves no room for the full ones, and with the prior approval that the state requires (Directive 2014/33/EU, Annex I, 2.2).
condition-safety_system = Opening any door to the pit or the car’s roof with a key must block normal running until it is reset from outside the well. Inspection running must need the stops in their active position, and must end before the car meets them. A signal and a notice at each access must show whether the space is secured.
condition-movable-top = A buffered movable stop, its position monitored, must act on the rising car at least { $distance } below the highest landing, and stop it from { $speed } within { $stroke }. On a traction lift it stands under the counterweight.
condition-movable-pit = A buffered movable stop, its position monitored, must meet the descending car at least { $distance } above the lowest landing, and stop it with its rated load from { $speed } within { $stroke }. It must stand clear of the refuge space.
condition-triggered-top = A type-examined pre-triggered stopping system must trip mechanically at least { $distance } below the highest landing, and stop the rising car, whatever its load, from { $speed } within { $stroke }.
condition-triggered-pit = A type-examined pre-triggered stopping system must trip mechanically at least { $distance } above the lowest landing, and stop the descending car, whatever its load, from { $speed } within { $stroke }.
condition-folding_balustrade = Electric safety devices must allow normal running only with the balustrade folded to { $folded } above the car’s floor, and inspection running only with it raised. Raised, the car must stop with its floor at least { $reach } below the ceiling.
condition-retracting_apron = The apron must extend to { $extended } before passengers are released, and be retracted to { $retracted } whenever the car’s floor is less than { $reach } above the pit floor. An electric safety device must stop the lift if it is in the wrong position.
condition-locked_car_door = Since the apron retracts, each car door must be locked outside the unlocking zones, and an unintended movement upwards must end within { $distance } of the landing at the latest.

## Steps and checks

clearances-least_stop_stroke = Shortest stopping distance
clearances-stop_stroke = Stopping distance
clearances-stop_distance = The stops lie within the travel
clearances-below_landing = The stopped car below the top landing
clearances-above_landing = The stopped car above the bottom landing
clearances-folded_above_roof = The folded balustrade lies above the roof
clearances-folded_below_raised = The balustrade is lower when folded
clearances-balustrade_reach = Height needed with the balustrade raised
clearances-apron_retracted = The apron is shorter when retracted
clearances-apron_reach = Depth needed with the apron extended

## Inputs

input-clearances-apron_retracted = Length of the retracted apron
input-clearances-balustrade_folded = Height of the folded balustrade’s top
input-headroom_stop-kind = Stop for the headroom
input-headroom_stop-distance = The stop acts below the top landing
input-headroom_stop-stroke = Stopping distance in the headroom
input-pit_stop-kind = Stop for the pit
input-pit_stop-distance = The stop acts above the bottom landing
input-pit_stop-stroke = Stopping distance in the pit

## The drawings

drawing-sheet-secured = Headroom and pit, secured for work
drawing-part-movable_stop = Movable stop
drawing-note-secured = The car is shown as near to each end as it may come with the balustrade raised and the apron extended. The other sheets show normal running, with these folded if they fold.
drawing-note-stops = Chain lines show the car where a stop begins to act, and its roof at the highest landing. The maker’s drawing gives the stops’ shapes and places.

## The standard

standard-EN-81-21 = Safety rules for the construction and installation of lifts. Part 21: New passenger and goods passenger lifts in existing buildings
