### What the annexes of Hungary’s decree 146/2014 ask for.

## The five points of the declaration, in the first person. A firm’s own messages cannot reword them.

statement-lead = Under Annex 1 of { $law }, and subject to the conditions and limits of this dossier, I declare:
statement-lawful = The design meets the law, and protects life, property, health, the environment and the cultural heritage.
statement-no_departure = No departure from the technical rules on lifts was needed.
statement-departures = The design departs from the technical rules on lifts, as listed below among the deviations.
statement-equivalent = Wherever the design departs from a standard, its solution is at least equivalent.
statement-plans_agree = The permit plan and the execution plan agree.
statement-heritage_permit = The heritage permit is at hand.
statement-no_heritage_permit_needed = No heritage permit is needed.
statement-withheld = { $subject }: not declared.
statement-subject-a = Compliance with the law
statement-subject-b = Departures from the rules on lifts
statement-subject-c = Equivalence to the standards
statement-subject-d = Agreement of the permit and execution plans
statement-subject-e = Heritage permit

## The currents and the heat

description-starting-current = Starting current
description-heat = Heat to be removed
decree-worked-heat = From the calculation of the power unit, for full load at the rated starts per hour.

## The index

decree-title = Contents required by the Hungarian decree
decree-introduction = Annexes 1 and 2 of { $law } list what the execution plan and the permit plan hold. This chapter gives the electrical data, and shows where each item is found.
decree-permit = Annex 2: the permit plan
decree-execution = Annex 1: the execution plan
decree-item = Item
decree-not-applicable = Does not apply
decree-separately = supplied separately
decree-in-part = worked only in part; the rest is supplied separately
decree-schematic = only schematic here; a dimensioned drawing is supplied separately
decree-small-scale = at a smaller scale here; a drawing at the required one is supplied separately
decree-no-fire-rating = the doors’ fire rating is not stated
decree-no-contact = The designer’s licence or contact is not stated
decree-undeclared = Not declared: { $points }
decree_item-plan = Plan at 1:25 or larger, with the sizes of well, car and doors, and the fire rating
decree_item-section = Section at 1:50 or larger
decree_item-machine_room = Machine rooms at 1:50
decree_item-forces = Place, direction and size of the forces on the building, with dynamic factors
decree_item-traffic = Traffic calculation
decree_item-description = Technical description
decree_item-signature_sheet = Signature sheet, with the designer’s licence and contact
decree_item-ropes = Strength of the ropes
decree_item-grooves = Calculation of the grooves
decree_item-shafts = Strength of the shafts and their supports
decree_item-sling = Strength of the car sling
decree_item-rails = Strength of the guide rails
decree_item-hydraulics = Strength of cylinders, pipes and hoses
decree_item-steelwork = Strength of the supporting steel
decree_item-circuit_diagram = Circuit diagram
decree_item-electrical_data = Starts per hour, currents and heat
decree_item-declaration = Designer’s declaration on five points
