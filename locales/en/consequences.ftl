### What a modernisation sets off.

## Whether the modification is an important one. $clause names a standard and its annex.

consequences-title = Classification of the modification
importance-yes = This is an important modification ({ $clause }).
importance-open = Whether this is an important modification ({ $clause }) is not settled.
importance-no = None of the changes is among those listed as important modifications ({ $clause }).
importance-undecided = The designer has to classify: no. { $numbers }.
consequences-unconfirmed = Not confirmed as unchanged: { $items }.
consequences-change = What is changed or replaced
consequences-kind = Kind of part
consequences-important = Listed as important
listed-yes = yes
listed-no = no
listed-open = to be settled

## What the law requires

consequences-duties = What the law requires
consequences-rule = Rule
consequences-requires = What it says
consequences-here = For this lift
consequences-grounds = Changed: { $items }.
consequences-no-law = This dossier does not say what the law in force on its date requires of the modification. That has to be settled with the authority.
duty-yes = Applies
duty-no = No such change is stated
duty-open = To be settled
duty-PL-agreement = The scope and the documents of a modernisation are agreed with the technical inspection authority (UDT) before the work starts.
duty-PL-examination = The authority makes an extraordinary examination (badanie doraźne eksploatacyjne) after a modernisation, and also after the mere replacement of the ropes, the drive or its parts, the governor, the safety gear, the load limiter or the door locks.
duty-HU-permit = A permit is needed to change the kind of lift, the rated load, the rated speed, the travel, the floors and landings, who may operate the lift, or the kind of control or drive.
duty-HU-examination = An examination follows an important modification.
duty-CZ-substantial = Changes of technical parameters or of safety components, and replacements of parts, are substantial changes.
duty-CZ-test = An extraordinary test follows a substantial change.
duty-DE-examination = An approved inspection body (ZÜS) examines each change that bears on safety. It may confine its examination to that change.

## What the changes touch

consequences-touched = Calculations and tests that the changes touch
consequences-calculation = Calculation
consequences-test = Test
consequences-by = Change no.
consequences-own = This assignment is the dossier’s own. It is no part of the rules cited, and does not limit what has to be calculated or tested.
consequences-partial = The changes whose kind is not stated may touch more.

## What can change

altered-unknown = not stated
altered-rated_load = Rated load
altered-rated_speed = Rated speed
altered-travel = Travel
altered-car_mass = Mass of the car
altered-stops = Number of stops
altered-entrances = Number of landing doors
altered-car_size = Size of the car
altered-door_type = Type of the doors
altered-lock_type = Type of the door locks
altered-control_kind = Kind of control
altered-drive_kind = Kind of drive
altered-lift_kind = Kind of lift
altered-operators = Who may operate the lift
altered-floors = Floors served
altered-machine = Lift machine
altered-machine_part = Part of the machine
altered-brake = Brake
altered-sheave = Traction sheave
altered-ropes = Suspension ropes or belts
altered-pulleys = Pulleys
altered-controls = Control system
altered-load_limiter = Load limiter
altered-doors = Doors
altered-door_locks = Door locks
altered-rails = Guide rails
altered-governor = Overspeed governor
altered-safety_gear = Safety gear
altered-buffers = Buffers
altered-overspeed_up = Protection against overspeed upward
altered-unintended_movement = Protection against unintended movement
altered-car = Car
altered-sling = Car sling
altered-counterweight = Counterweight
altered-power_unit = Hydraulic power unit
altered-jack = Jack
altered-pipes = Pipes or hoses
altered-relief_valve = Pressure relief valve
altered-rupture_valve = Rupture valve
altered-restrictor = Restrictor
altered-pawl = Pawl device
altered-other = Other part
