### The declaration, the scope of a modernisation, the description, the safety components,
### the technical file and the annexes.

## Names of rows and columns that several of them share

# A heading. $id is the lift's short name, such as L1.
label-lift-named = Lift { $id }
# Heads a very narrow column of running numbers.
label-number = No.
label-part = Part
# The maker's type designation.
label-type = Type
label-maker = Maker
label-quantity = Quantity
label-serial-number = Serial number
# The lift's number in the authority's register.
label-registration-number = Registration number
label-persons = Number of persons
label-landing-doors = Landing doors
label-car-size = Car, width × depth × height
label-car-mass = Mass of the empty car

## The designer's declaration

declaration-title = Designer’s declaration
declaration-designer = Designer
# In the professional register.
declaration-register-number = Register number
declaration-address = Designer’s address
declaration-company = Design office
declaration-project = Project
# In the first person, and fit for a woman or a man. $lifts lists names, such as "L1 and L2".
declaration-opening =
    { $count ->
        [one] I declare that the design of lift { $lifts }, set out in document { $number }, was prepared under my responsibility and on the basis of the rules listed below.
       *[other] I declare that the design of lifts { $lifts }, set out in document { $number }, was prepared under my responsibility and on the basis of the rules listed below.
    }
# $standards lists names, such as "PN-EN 81-20 and PN-EN 81-50".
declaration-conforms =
    { $deviations ->
        [0] I declare that the design conforms to { $standards } in every requirement that this dossier checks.
        [one] I declare that the design conforms to { $standards } in every requirement that this dossier checks, except for the deviation listed below.
       *[other] I declare that the design conforms to { $standards } in every requirement that this dossier checks, except for the deviations listed below.
    }
declaration-is-incomplete =
    { $deviations ->
        [0] The checks that could be made are met. Those listed below were not assessed, and until they are, conformity with { $standards } is not declared.
       *[other] The checks that could be made are met, except where a deviation is listed. Those named below were not assessed, and until they are, conformity with { $standards } is not declared.
    }
declaration-fails = The design fails the checks listed below. Conformity with { $standards } is not declared.
declaration-regulations = Legislation applied
declaration-standards = Standards applied
declaration-also-applied = Also applied
declaration-deviations = Deviations
declaration-failed = Checks that fail
declaration-not-assessed = Checks not assessed
declaration-check = Check
declaration-value = Value
declaration-limit = Limit
declaration-reason = Reason
declaration-certificate = Certificate
declaration-topic = Topic
declaration-checks = Checks
declaration-all-checks = All checks
# Stands in the narrow column of the lift's name, for the traffic of all lifts together.
declaration-group = Group
# $chapter is the title of the chapter of signatures, in quotation marks.
declaration-signed-in = The designer’s signature in the chapter { $chapter } also covers this declaration.

## Laws and standards. Use the official titles where the language has them.

directive-reference = Directive 2014/33/EU
directive-title = Lifts and safety components for lifts
standard-EN-81-1 = Safety rules for the construction and installation of lifts. Part 1: Electric lifts
standard-EN-81-2 = Safety rules for the construction and installation of lifts. Part 2: Hydraulic lifts
standard-EN-81-20 = Safety rules for the construction and installation of lifts. Part 20: Passenger and goods passenger lifts
standard-EN-81-50 = Safety rules for the construction and installation of lifts. Part 50: Design rules, calculations, examinations and tests of lift components
standard-MSZ-15695 = Installation of lifts and escalators. Requirements for vertical traffic in buildings

## The scope of a modernisation

scope-title = Scope of the modernisation
scope-parameters = The lift before and after
scope-parameter = Parameter
scope-before = Before modernisation
scope-after = After modernisation
# One short word beside a parameter.
scope-changed = changed
scope-replaced = Parts replaced
scope-retained = Parts kept
scope-make = Type and maker
scope-work = Work to be done

retained-title = Statement on the parts kept
retained-condition = The parts listed below stay in service on one condition. Before the lift is used again, each must be inspected, the work named in the scope of the modernisation must be done, and a competent person must confirm that the part is fit for further use. A part that is not must be replaced, and this dossier revised.
retained-calculations = Where the calculations involve a part that is kept, they take it as the input data describe it, and make no allowance for wear, corrosion or damage.
# An empty column, to be filled in by hand.
retained-finding = Finding of the inspection

## The technical description

description-title = Technical description
description-general = General
description-well = Well
description-car = Car
description-car-doors = Car doors
description-drive = Drive
description-suspension = Suspension
description-controls = Controls
description-power-supply = Power supply
description-landings = Landings
description-data-sheet = Controller’s data sheet

# $load is a mass with its unit.
description-load-or-persons =
    { $persons ->
        [one] { $load } or { $persons } person
       *[other] { $load } or { $persons } persons
    }
description-well-size = Clear width × depth
description-pit = Depth of the pit
description-headroom = Headroom
description-well-height = Total height
description-machine-room = Machine room, width × depth × height
description-car-rails = Car guide rails
description-counterweight-rails = Counterweight guide rails
# Follows the name of the rail's profile and a comma.
description-bracket-spacing = brackets at most { $spacing } apart
description-car-area = Available car area
description-guide-shoes = Guide shoes
# Follows the governor's type and a comma.
description-governor-rope = rope { $diameter }
description-door-opening = Clear width × height
# How the door opens: sliding, telescopic.
description-door-kind = Design
description-door-finish = Finish
description-fire-rating = Fire resistance
description-machine = Lift machine
description-power-unit = Hydraulic power unit
description-machine-place = Position
machine_place-floor = in a machine room
machine_place-beams = on beams in the headroom
machine_place-rails = on the guide rails in the headroom
description-motor-power = Motor power
description-starts = Starts per hour
description-sheave = Traction sheave
description-groove = Groove
description-wrap = Angle of wrap
description-jacks = Number of jacks
description-ram = Ram, diameter × wall
description-cylinder = Cylinder, diameter × wall
description-relief-valve = Setting of the pressure relief valve
# The row whose value is 1:1 or 2:1.
description-roping = Roping
# The value of that row for a hydraulic lift without ropes.
description-direct = direct acting, without ropes
description-pulleys = Pulleys
description-counterweight-mass = Mass of the counterweight
description-balance = Balance factor
description-compensation = Compensation
description-control-mode = Mode of control
description-mains = Mains
description-rated-current = Rated current
description-lighting = Lighting supply
description-landing-names = Designations
description-floor-heights = Floor heights, from the bottom

## The safety components

components-title = Safety components
components-introduction = These are the safety components that the design specifies. Any other that the lift needs, and any certificate not stated here, must be documented before the lift is put into service.
components-component = Component
components-certificate = Type-examination certificate
components-valid-until = Valid until
# Of a certificate.
components-not-stated = not stated
# Of a certificate, below its last day.
components-expired = expired
component-car-safety-gear = Car safety gear
component-car-governor = Overspeed governor
component-car-buffers = Car buffers
component-counterweight-safety-gear = Counterweight safety gear
component-counterweight-governor = Counterweight overspeed governor
component-counterweight-buffers = Counterweight buffers
component-rupture-valve = Rupture valve
component-ropes = Suspension ropes

## The technical file

file-title = Index to the technical file
file-introduction-new = Annex VIII, point 3, of Directive 2014/33/EU names nine parts of a lift’s technical documentation. This table shows where each is found.
file-introduction-modernisation = Annex VIII, point 3, of Directive 2014/33/EU names nine parts of the technical documentation of a new lift. This table uses them as an index to the documents of the modernisation.
file-part = Part of the technical file
file-place = Where it is found
file_part-description = Description of the lift
file_part-drawings = Design and manufacturing drawings and diagrams
file_part-explanations = Explanations of the drawings and diagrams, and of how the lift works
file_part-requirements = List of the essential health and safety requirements considered
file_part-standards = Standards applied, and the solutions adopted where they were not
file_part-certificates = Copies of the safety components’ EU type-examination certificates
file_part-calculations = Results of the design calculations
file_part-test_reports = Test reports
file_part-instructions = Copy of the instructions
file-separately = Supplied separately
file-rest-separately = The rest is supplied separately
file-diagrams-separately = Circuit diagrams are supplied separately
file-notes-separately = Notes on the diagrams are supplied separately
file-copies-separately = The copies are supplied separately
file-manual-separately = The full instructions are supplied separately

## Annexes

annexes-title = Annexes
annexes-introduction = The documents below follow on the next pages. Their original files are attached to this PDF.
# The first letter of the word for an annex, and its number.
annexes-mark = A{ $number }
annexes-document = Document
annexes-file = Original file
# How many sheets the annex has.
annexes-sheets = Sheets
# The page on which it starts.
annexes-page = Page
annexes-sheet = Sheet { $page } of { $pages }
# $scale is a percentage, such as "92 %".
annexes-sheet-reduced = Sheet { $page } of { $pages }, reduced to { $scale }
