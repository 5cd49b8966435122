### The drawings, the figures and the charts.

## The chapter

drawings-title = Drawings
drawings-introduction = The sheets are drawn from the same data as the calculations. Their scales hold when they are printed on A3 at full size.
drawing-schematic = Schematic
drawing-dimensioned = Dimensioned
drawing-kind = Kind

## The titles of sheets and views

drawing-sheet-plan = Plan of the well
drawing-sheet-section = Vertical sections of the well
drawing-sheet-headroom = Headroom and its clearances
drawing-sheet-pit = Pit and its clearances
drawing-sheet-machine_room = Machine room
drawing-sheet-machine_room_plan = Machine room, plan
drawing-sheet-machine_room_section = Machine room, section
drawing-sheet-sills = Sills and entrance
drawing-sheet-builder = Builder’s work
drawing-sheet-loads = Loads on the building
drawing-sheet-roping = Diagram of the drive
drawing-sheet-shared = Plan of the shared well
drawing-view-landing = Plan at a landing
drawing-view-pit = Plan of the pit
drawing-view-head = Plan of the headroom
drawing-view-at_rest = Car at the lowest landing
drawing-view-bare = Plan of the empty well
drawing-view-whole = Whole well
drawing-view-plan = Plan
drawing-view-sills = Section through the sills
drawing-view-entrance = Plan of the entrance
drawing-view-door = View from the landing

## The title block; its fields are narrow

drawing-project = Project
drawing-title = Title
drawing-number = Drawing number
drawing-scale = Scale
drawing-sheet = Sheet
drawing-stamp = Stamp and endorsements

## Tables

drawing-characteristics = Characteristics
drawing-persons = Persons
drawing-car-size = Car, inside
drawing-door-size = Door, clear opening
drawing-roping = Roping
drawing-car-mass = Mass of the car
drawing-counterweight-mass = Mass of the counterweight
drawing-legend = Parts
drawing-clearances = Dimensions of the calculation, mm
drawing-slanted = { $angle } from the vertical, horizontal part { $force }
drawing-contained = contained in { $whole }; not to be added
drawing-builders_work = Openings and fittings
drawing-wall = Wall
drawing-middle = Middle at
drawing-underside = Underside, m
drawing-size = Width × height × depth
drawing-each_landing = each landing
drawing-listed_landings = see the table of landings
drawing-pit_door = Access door to the pit
drawing-ceiling = ceiling
drawing-bracket_levels = Levels of the brackets, m
drawing-building = Building
drawing-neighbour = Next lift
drawing-landing = Landing
drawing-level = Level, m
drawing-entrances = Doors
# A landing that has no name, counted from the lowest.
drawing-stop = Stop { $number }
drawing-side-front = front
drawing-side-rear = rear
drawing-side-left = left
drawing-side-right = right

## Notes

drawing-note-general = Dimensions in millimetres, levels in metres. Parts without dimensions are simplified; do not scale them off the drawing.
drawing-note-proposed = Figures in brackets are proposals on which no calculation rests. Confirm them with the lift’s installer before building.
drawing-note-not_to_scale = * The figure of the calculation, which the project’s other figures do not allow to be drawn to scale.
drawing-note-schematic = The project does not state every position, so a typical arrangement is shown.
drawing-note-section = A–A shows the car at the highest landing, B–B at the lowest. Chain lines show the other end of the travel.
drawing-note-clash = As drawn, these parts run into each other; the makers’ drawings must show that they clear: { $parts }.
drawing-note-highest = The car is shown at its highest possible position. Chain lines show its roof at the highest landing, and the counterweight at its highest.
drawing-note-risen = The car is shown at its highest possible position. A chain line shows its roof at the highest landing.
drawing-note-over_car = Parts drawn over the car lie below the height to which the clearances are taken. They must be kept clear of the car’s plan, or the clearances be worked to them.
drawing-note-lowest = A–A shows the car on its fully compressed buffers.
drawing-note-refuge = Parts that the section shows through the refuge lie before or behind it; see the plan.
drawing-note-not_assessed = The clearances and the refuge were not assessed. The car is shown at the landing.
drawing-note-roping = The ropes are simplified; the roping diagram shows every fall.
drawing-note-sills = EN 81 allows a gap of at most { $gap } between the sills.
drawing-note-swing = Between a closed swing door and a closed folding door, no gap may admit a ball 150 mm across.
drawing-note-builder = Places are measured from the inner faces of the left wall and the front wall. The front wall is at the bottom of the plan.
drawing-note-rails = Rails are placed by the tips of their blades.
drawing-note-loads = Each force acts at every place that bears its number; places are measured from the left wall and the front wall. A crossed circle is a downward force, a dotted one an upward force. Bracket forces act either way, at any one bracket.
drawing-note-rail_loads = A rail’s force is placed at the middle of its profile.

## Before the figure of a dimension; left out where the line is too short

drawing-span-well_width = Well width
drawing-span-well_depth = Well depth
drawing-span-well_height = Well height
drawing-span-car_width = Car width
drawing-span-car_depth = Car depth
drawing-span-car_height = Car height
drawing-span-door_width = Door width
drawing-span-door_height = Door height
drawing-span-opening = Opening in the wall
drawing-span-gauge = Rail gauge
drawing-span-counterweight = Counterweight
drawing-span-buffer = Buffer
drawing-span-buffers = Buffers
drawing-span-brackets = Brackets, max.
drawing-span-pit = Pit
drawing-span-travel = Travel
drawing-span-headroom = Headroom
drawing-span-machine_room = Machine room
drawing-span-clear_height = Clear height
drawing-span-ropes = Rope falls

## Parts

drawing-part-car = Car
drawing-part-sling = Car sling
drawing-part-shoe = Guide shoe
drawing-part-safety_gear = Safety gear
drawing-part-car_door = Car door
drawing-part-car_sill = Car sill
drawing-part-door_gear = Door track and gear
drawing-part-apron = Apron
drawing-part-balustrade = Balustrade
drawing-part-roof_equipment = Equipment on the roof
drawing-part-landing_door = Landing door
drawing-part-door_frame = Door frame
drawing-part-landing_sill = Landing sill
drawing-part-door_shoe = Door shoe
drawing-part-sill_support = Sill support
drawing-part-fascia = Toe guard of the landing
drawing-part-car_rail = Car guide rail
drawing-part-bracket = Guide rail bracket
drawing-part-counterweight = Counterweight
drawing-part-counterweight_rail = Counterweight guide rail
drawing-part-machine = Lift machine
drawing-part-sheave = Traction sheave
drawing-part-deflector = Diverter pulley
drawing-part-support = Machine support
drawing-part-beam = Beam
drawing-part-pulley = Rope pulley
drawing-part-ropes = Suspension ropes
drawing-part-hitch = Rope hitch
drawing-part-anchor = Rope anchorage
drawing-part-cylinder = Cylinder
drawing-part-ram = Ram
drawing-part-power_unit = Power unit
drawing-part-pipe = Pressure line
drawing-part-governor = Overspeed governor
drawing-part-governor_rope = Governor rope
drawing-part-tensioner = Tension weight
drawing-part-car_buffer = Car buffer
drawing-part-counterweight_buffer = Counterweight buffer
drawing-part-plinth = Buffer’s plinth
drawing-part-screen = Counterweight screen
drawing-part-pit_equipment = Highest fixed part in the pit
drawing-part-ladder = Pit ladder
drawing-part-refuge = Refuge space
drawing-part-controller = Controller
drawing-part-main_switch = Main switch
drawing-part-lifting_beam = Lifting beam
drawing-part-hook = Lifting hook
drawing-part-rope_hole = Rope hole
drawing-part-pocket = Beam pocket
drawing-part-vent = Vent
drawing-part-lamp = Lamp
drawing-part-room_door = Machine room door
drawing-part-partition = Partition
drawing-part-dividing_beam = Dividing beam
drawing-part-working_area = Free working area

## The captions of the figures

figure-caption-roping = Roping diagram, not to scale
figure-caption-direct = Diagram of the direct drive, not to scale
figure-caption-car_plan = The car in plan, with the coordinates (x; y) in millimetres
figure-caption-car_rail = Section of the car’s guide rail, with the guiding forces
figure-caption-counterweight_rail = Section of the counterweight’s guide rail, with the guiding forces
figure-caption-groove = Section of a groove of the traction sheave
figure-caption-wrap = The wrap of the ropes on the traction sheave
figure-caption-traction = The ratios of the rope forces against their limits; a bar must not end in the shaded range
figure-caption-safety_factor = The required safety factor of the ropes over D/d; the shaded range is too low
figure-caption-rope_life = The life of the ropes over their safety factor

## The keys of the figures

figure-double_wrap = Traction sheave, double wrap
figure-pulley-car = Pulleys, car side
figure-pulley-counterweight = Pulleys, counterweight side
figure-pulley-deflector_car_side = Diverter pulley, car side
figure-pulley-deflector_counterweight_side = Diverter pulley, counterweight side
figure-pulley-ram_head = Pulley on the ram
figure-compensation = Compensation
figure-tensioned_compensation = Compensation ropes with tensioner
figure-car_size = Size of the car
figure-centre = Centre of the car
figure-centre_of_mass = Centre of mass, empty car
figure-suspension_point = Point of suspension
figure-load_x = Rated load, offset along x
figure-load_y = Rated load, offset along y
figure-sill_load = Force on the sill
figure-profile = Profile
figure-foot_width = Width of the foot
figure-rail_height = Height
figure-blade = Thickness of the blade
figure-neck = Thickness of the web
figure-foot_thickness = Thickness of the foot
figure-round = Semicircular groove
figure-v = V-groove
figure-hardened = V-groove, hardened
figure-unhardened = V-groove, not hardened
figure-rope_diameter = Rope diameter
figure-groove_angle = Groove angle
figure-undercut_angle = Undercut angle
figure-undercut_width = Width of the undercut
figure-wrap_angle = Angle of wrap
figure-total_wrap_angle = Angle of both wraps
figure-sheave_radius = Radius of the sheave
figure-deflector_radius = Radius of the diverter pulley
figure-rope_distance = Distance between the falls
figure-deflector_drop = Height between the axles
figure-car_pull = Rope force, car side
figure-counterweight_pull = Rope force, counterweight side

## Charts

figure-loading = Car loading
figure-braking_loaded = Emergency braking, loaded
figure-braking_empty = Emergency braking, empty
figure-stalled = Stalled car
figure-force_ratio = Larger rope force over the smaller
figure-sheave_ratio = Sheave diameter over rope diameter, D/d
figure-safety_factor = Safety factor
figure-trips = Trips
figure-this_lift = This lift
figure-required = Required
figure-trip_counter = Below { $trips } trips a trip counter is required
