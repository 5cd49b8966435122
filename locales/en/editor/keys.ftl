## Words that several keys share, and that a key of the same name takes until it has its own. In English,
## the help is the key’s declaration.

key-type = Type
key-maker = Maker
key-certificate = Certificate
key-kind = Kind
key-name = Name
key-item = Item
key-title = Title
key-date = Date
key-address = Address
key-mass = Mass
key-width = Width
key-depth = Depth
key-height = Height
key-length = Length
key-thickness = Thickness
key-diameter = Diameter
key-count = Number
key-quantity = Quantity
key-wall = Wall thickness
key-mass_per_metre = Mass per metre
key-breaking_force = Breaking force
key-tensile_strength = Tensile strength
key-proof_stress = Proof stress
key-reduced_mass = Reduced mass
key-inertia = Moment of inertia
key-max_speed = Highest rated speed
key-serial_number = Serial number
key-registration_number = Registration number
key-rated_load = Rated load
key-rated_speed = Rated speed
key-travel = Travel
key-stops = Stops
key-landing_doors = Landing doors
key-car = Car
key-counterweight = Counterweight
key-guide_shoes = Guide shoes
key-safety_gear = Safety gear
key-rails = Guide rails
key-buffers = Buffers
key-governor = Overspeed governor
key-groove = Groove
key-rows = Further rows
key-text = Text
key-deviations = Deviations
key-x = x
key-y = y

## Brake

Brake-type = { key-type }
Brake-maker = { key-maker }
Brake-certificate = { key-certificate }
Brake-sets = Number of sets
Brake-torque = Torque of one set
Brake-acts_on = Acts on
Brake-t10 = Time to 10 %
Brake-t90 = Time to 90 %
Brake-max_speed = Highest speed of the sheave

## UnintendedMovement

UnintendedMovement-type = { key-type }
UnintendedMovement-maker = { key-maker }
UnintendedMovement-certificate = { key-certificate }
UnintendedMovement-stopped_by = Stopped by
UnintendedMovement-detection_distance = Detection distance
UnintendedMovement-delay = Delay
UnintendedMovement-stopping_distance = Stopping distance

## OverspeedUp

OverspeedUp-type = { key-type }
OverspeedUp-maker = { key-maker }
OverspeedUp-certificate = { key-certificate }
OverspeedUp-stopped_by = Stopped by

## Car

Car-mass = Empty mass
Car-parts = Mass by parts
Car-width = Inside width
Car-depth = Inside depth
Car-height = Inside height
Car-wall_thickness = Wall thickness
Car-loaded_depth = Depth with door recesses
Car-area = Available area
Car-shaped = Floor is no rectangle
Car-rails_along = Line between the rails
Car-centre = Centre of the floor
Car-centre_of_mass = Centre of mass
Car-suspension_point = Suspension point
Car-doors = Car doors
Car-guide_shoes = { key-guide_shoes }
Car-safety_gear = { key-safety_gear }
Car-rails = { key-rails }
Car-buffers = { key-buffers }
Car-governor = { key-governor }
Car-sling = Sling

## Point

Point-x = { key-x }
Point-y = { key-y }

## CarPart

CarPart-name = { key-name }
CarPart-mass = { key-mass }
CarPart-centre = Centre of mass

## Door

Door-width = Clear width
Door-height = Clear height
Door-sill = Middle of the sill

## Counterweight

Counterweight-mass = Mass
Counterweight-balance = Balance
Counterweight-width = { key-width }
Counterweight-depth = { key-depth }
Counterweight-eccentricity = Eccentricity
Counterweight-guide_shoes = { key-guide_shoes }
Counterweight-pier = Solid pier below
Counterweight-safety_gear = { key-safety_gear }
Counterweight-rails = { key-rails }
Counterweight-buffers = { key-buffers }
Counterweight-governor = { key-governor }
Counterweight-frame = Frame

## Certified

Certified-friction = Friction factor f
Certified-safety_factor = Least safety factor
Certified-sheave_diameter = Least diameter of the sheave
Certified-pulley_diameter = Least diameter of a pulley
Certified-max_speed = Highest rated speed
Certified-trips = Trips until replacement

## CertifiedFriction

CertifiedFriction-loading = Least, in loading
CertifiedFriction-braking = Least, in emergency braking
CertifiedFriction-stalled = Greatest, with the car stalled

## Clearances

Clearances-counterweight_runby = Counterweight’s runby
Clearances-car_runby = Car’s runby
Clearances-guided_travel = Rail above the upper shoes
Clearances-counterweight_guided_travel = Rail above the counterweight
Clearances-anti_rebound_travel = Travel of the anti-rebound device
Clearances-ram_head_height = Height of the ram’s head
Clearances-roof_height = Height of the roof
Clearances-equipment_height = Height of the equipment
Clearances-shoe_height = Height of the upper shoes
Clearances-balustrade = Balustrade
Clearances-balustrade_height = Top of the balustrade
Clearances-balustrade_folded = Top of the folded balustrade
Clearances-balustrade_setback = Setback of the balustrade
Clearances-underside_depth = Lowest part below the floor
Clearances-underside_at_rails = The same at the rails
Clearances-underside_over_refuge = The same above the refuge
Clearances-apron_length = Length of the apron
Clearances-apron_retracted = Length of the retracted apron
Clearances-apron_chamfer = Chamfer of the apron
Clearances-pit_equipment_height = Highest part in the pit
Clearances-roof_refuge = Refuge on the roof
Clearances-pit_refuge = Refuge in the pit
Clearances-headroom_stop = Stop for a low headroom
Clearances-pit_stop = Stop for a low pit

## ServiceStop

ServiceStop-kind = { key-kind }
ServiceStop-distance = Distance from the landing
ServiceStop-stroke = Further travel

## Refuge

Refuge-posture = Posture
Refuge-width = { key-width }
Refuge-depth = { key-depth }

## Compensation

Compensation-kind = { key-kind }
Compensation-count = { key-count }
Compensation-mass_per_metre = { key-mass_per_metre }
Compensation-diameter = Nominal diameter
Compensation-breaking_force = { key-breaking_force }
Compensation-tensioner_mass = Mass of the tensioner
Compensation-tensioner_pulley = Tensioner’s pulley

## TensionerPulley

TensionerPulley-diameter = Pitch diameter
TensionerPulley-reduced_mass = { key-reduced_mass }
TensionerPulley-inertia = { key-inertia }
TensionerPulley-mass = Mass

## CoveredElsewhere

CoveredElsewhere-brake = Brake
CoveredElsewhere-motor = Motor and machine
CoveredElsewhere-unintended_movement = Unintended movement
CoveredElsewhere-sling = Sling and frame
CoveredElsewhere-supports = Beams
CoveredElsewhere-cylinder_base = Base of the cylinder

## Drive

Drive-kind = { key-kind }
Drive-machine = Machine or power unit
Drive-sheave = Traction sheave
Drive-deceleration = Deceleration
Drive-shaft_friction = Friction in the well
Drive-supports = Beams
Drive-well_efficiency = Efficiency of the well
Drive-acceleration = Acceleration
Drive-brake = Brake
Drive-unintended_movement = Against unintended movement
Drive-overspeed_up = Against overspeed upward
Drive-stall_device = Stall device
Drive-jacks = Number of jacks
Drive-ram = Ram
Drive-cylinder = Cylinder
Drive-steel = Steel of ram and cylinder
Drive-relief_valve = Relief valve’s setting
Drive-pipes = Rigid pipes
Drive-hoses = Flexible hoses
Drive-speed_down = Rated speed downwards
Drive-valve = Valve at the jack
Drive-anti_creep = Against creeping

## Machine

Machine-type = { key-type }
Machine-maker = { key-maker }
Machine-power = Rated power
Machine-efficiency = Efficiency
Machine-position = Position
Machine-rise = Rise to the head pulleys
Machine-gear_ratio = Gear ratio
Machine-inertia = Moment of inertia
Machine-speed = Motor’s rated speed
Machine-max_torque = Greatest torque
Machine-max_shaft_load = Greatest load on the shaft
Machine-handwheel_diameter = Diameter of the handwheel
Machine-mass = Mass
Machine-bedplate_mass = Mass of the bedplate
Machine-mounted_on = Mounted on
Machine-starts_per_hour = Starts per hour

## Sheave

Sheave-diameter = Pitch diameter
Sheave-mass = { key-mass }
Sheave-inertia = Moment of inertia
Sheave-groove = { key-groove }
Sheave-wrap = Wrap
Sheave-wraps = Number of wraps

## Wrap

Wrap-angle = Angle of wrap
Wrap-rope_distance = Rope distance
Wrap-deflector_drop = Deflector drop

## Groove

Groove-shape = Shape
Groove-angle = Groove angle
Groove-undercut = Undercut angle
Groove-undercut_width = Undercut width
Groove-hardened = Hardened

## ShaftFriction

ShaftFriction-car = On the car’s side
ShaftFriction-counterweight = On the counterweight’s side

## Ram

Ram-diameter = Outer diameter
Ram-wall = Wall thickness
Ram-buckling_length = Buckling length
Ram-mass = { key-mass }
Ram-head_mass = Mass on its head
Ram-overtravel = Overtravel
Ram-stages = Telescopic stages
Ram-guided = Stages are guided

## Stage

Stage-diameter = Outer diameter
Stage-wall = Wall thickness
Stage-mass = { key-mass }

## Cylinder

Cylinder-diameter = Outer diameter
Cylinder-wall = { key-wall }
Cylinder-base = Base of the cylinder

## CylinderBase

CylinderBase-kind = { key-kind }
CylinderBase-thickness = { key-thickness }
CylinderBase-groove_radius = Groove radius
CylinderBase-groove_wall = Thickness at the groove

## Steel

Steel-proof_stress = { key-proof_stress }
Steel-tensile_strength = { key-tensile_strength }

## Pipe

Pipe-diameter = Outer diameter
Pipe-wall = { key-wall }
Pipe-proof_stress = { key-proof_stress }
Pipe-before_rupture_valve = Before the rupture valve

## Hose

Hose-type = { key-type }
Hose-burst_pressure = Burst pressure
Hose-test_pressure = Test pressure

## Valve

Valve-kind = { key-kind }
Valve-type = { key-type }
Valve-maker = { key-maker }
Valve-certificate = { key-certificate }
Valve-tripping_flow = Tripping flow
Valve-max_pressure = Highest pressure
Valve-shared = One for all jacks

## Layout

Layout-wall_thickness = Wall thickness
Layout-car = Place of the car
Layout-counterweight_side = Counterweight’s wall
Layout-counterweight = Place of the counterweight
Layout-jack = Place of the jack
Layout-car_buffers = Place of the car’s buffers
Layout-buffer_width = Width of a buffer
Layout-car_buffer_spacing = Spacing of the car’s buffers
Layout-counterweight_buffer_spacing = Spacing of the counterweight’s buffers
Layout-first_bracket = Lowest bracket
Layout-lowest_level = Level of the lowest landing
Layout-hook_load = Load of the hook
Layout-vent = Vent
Layout-controller_side = Side of the controller
Layout-shared_well = Shared well
Layout-doors = Doors and sills
Layout-landings = Landings
Layout-machine_room = Machine room
Layout-pulley_room = Pulley room

## Vent

Vent-width = Clear width
Vent-height = Clear height

## SharedWell

SharedWell-right_of = Right of the lift
SharedWell-gap = Strip between them

## PulleyRoom

PulleyRoom-height = Clear height
PulleyRoom-floor_thickness = Floor thickness

## WellPoint

WellPoint-from_left = From the left wall
WellPoint-from_front = From the front wall

## DoorLayout

DoorLayout-car = Car doors
DoorLayout-landing = Landing doors
DoorLayout-opening = Opening
DoorLayout-structural_width = Width of the rough opening
DoorLayout-structural_height = Height of the rough opening
DoorLayout-sill_gap = Gap between the sills
DoorLayout-car_sill_width = Width of the car’s sill
DoorLayout-landing_sill_width = Width of the landing’s sill

## Landing

Landing-name = { key-name }
Landing-floor_height = Floor height
Landing-entrances = Entrances

## MachineRoom

MachineRoom-width = Clear width
MachineRoom-depth = Clear depth
MachineRoom-height = Clear height
MachineRoom-floor_thickness = Floor thickness
MachineRoom-well_from_left = Well from the left wall
MachineRoom-well_from_front = Well from the front wall
MachineRoom-door_side = Wall of the door
MachineRoom-door_width = Clear width of the door
MachineRoom-door_height = Clear height of the door
MachineRoom-controller_clearance = Free floor before the controller
MachineRoom-rotating_height = Height of the rotating parts
MachineRoom-controller_side = Wall of the controller
MachineRoom-lifting_beam_load = Load of the lifting beam

## Lift

Lift-id = Short name
Lift-use = Use
Lift-rated_load = { key-rated_load }
Lift-rated_speed = { key-rated_speed }
Lift-travel = { key-travel }
Lift-stops = { key-stops }
Lift-landing_doors = { key-landing_doors }
Lift-shaft = Well
Lift-space_below_pit = Accessible space below the pit
Lift-travelling_cable = Travelling cables
Lift-compensation = Compensation
Lift-handling_device = Handling device
Lift-car = { key-car }
Lift-counterweight = { key-counterweight }
Lift-suspension = Suspension
Lift-drive = Drive
Lift-clearances = Clearances
Lift-layout = Layout
Lift-description = Technical description
Lift-safety_components = Other safety components
Lift-modernisation = Modernisation
Lift-covered_elsewhere = Proved elsewhere
Lift-deviations = { key-deviations }
Lift-tests = Tests before service

## Shaft

Shaft-width = Clear width
Shaft-depth = Clear depth
Shaft-pit = Pit
Shaft-headroom = Headroom
Shaft-ceiling = Lowest part over the car
Shaft-neighbour_distance = Distance to the next lift

## TravellingCable

TravellingCable-count = { key-count }
TravellingCable-mass_per_metre = { key-mass_per_metre }

## HandlingDevice

HandlingDevice-mass = { key-mass }

## Deviation

Deviation-check = Check
Deviation-accepts = Accepted value
Deviation-against = Against the limit
Deviation-reason = Reason
Deviation-reference = Reference

## Document

Document-format = Format of the file
Document-project = Project
Document-method = Method
Document-lifts = Lifts
Document-traffic = Traffic
Document-revisions = Revisions
Document-annexes = Annexes
Document-dossier = Look and chapters

## Method

Method-rail_load_share = Sharing between the rails
Method-rail_buffer_impact = Rails at a buffer impact
Method-groove_pressure = Pressure in the grooves
Method-building_gravity = Gravity for the building

## Description

Description-text = { key-text }
Description-type = { key-type }
Description-maker = { key-maker }
Description-serial_number = { key-serial_number }
Description-registration_number = { key-registration_number }
Description-general = Rows on the lift
Description-well = Rows on the well
Description-car = Rows on the car
Description-car_doors = Car doors
Description-landing_doors = Landing doors
Description-drive = Rows on the drive
Description-suspension = Rows on the suspension
Description-controls = Controller
Description-power_supply = Power supply
Description-landings = Landings

## Row

Row-name = { key-name }
Row-value = Value

## DoorDescription

DoorDescription-type = { key-type }
DoorDescription-maker = { key-maker }
DoorDescription-opening = Opening
DoorDescription-finish = Finish
DoorDescription-fire_rating = Fire rating
DoorDescription-rows = { key-rows }

## Controls

Controls-type = { key-type }
Controls-maker = { key-maker }
Controls-serial_number = { key-serial_number }
Controls-mode = Mode
Controls-data_sheet = Data sheet

## PowerSupply

PowerSupply-mains = Mains
PowerSupply-rated_current = Rated current
PowerSupply-starting_current = Starting current
PowerSupply-heat = Heat given off
PowerSupply-lighting = Lighting
PowerSupply-rows = { key-rows }

## Certificate

Certificate-number = Number
Certificate-issuer = Issuer
Certificate-valid_until = Valid until

## SafetyComponent

SafetyComponent-item = { key-item }
SafetyComponent-type = { key-type }
SafetyComponent-maker = { key-maker }
SafetyComponent-certificate = { key-certificate }

## Particulars

Particulars-number = Document number
Particulars-title = { key-title }
Particulars-kind = Kind of work
Particulars-standard = Standard
Particulars-country = Country
Particulars-languages = Languages
Particulars-date = { key-date }
Particulars-site = Site
Particulars-client = Client
Particulars-company = Company
Particulars-signatories = Signatories
Particulars-place = Place of issue
Particulars-brief = The task in brief
Particulars-authority = Authority
Particulars-regulations = Regulations
Particulars-standards = Standards
Particulars-also_applied = Also applied
Particulars-declares = Points declared

## Party

Party-name = { key-name }
Party-address = { key-address }

## Signatory

Signatory-role = Role
Signatory-name = Name
Signatory-licence = Licence
Signatory-position = Position
Signatory-address = { key-address }

## Citation

Citation-reference = Reference
Citation-title = { key-title }

## Revision

Revision-letter = Letter
Revision-date = { key-date }
Revision-author = Author
Revision-description = What changed

## Modernisation

Modernisation-text = { key-text }
Modernisation-before = The lift before
Modernisation-parameters = Further parameters
Modernisation-also_changes = Other changes
Modernisation-replaced = Parts replaced
Modernisation-retained = Parts kept
Modernisation-survey = Survey to EN 81-80

## FormerLift

FormerLift-serial_number = { key-serial_number }
FormerLift-registration_number = { key-registration_number }
FormerLift-rated_load = { key-rated_load }
FormerLift-rated_speed = { key-rated_speed }
FormerLift-persons = Persons
FormerLift-travel = { key-travel }
FormerLift-stops = { key-stops }
FormerLift-landing_doors = { key-landing_doors }
FormerLift-car = { key-car }

## FormerCar

FormerCar-width = Inside width
FormerCar-depth = Inside depth
FormerCar-height = Inside height
FormerCar-mass = Empty mass

## Parameter

Parameter-name = { key-name }
Parameter-before = Before
Parameter-after = After

## ReplacedPart

ReplacedPart-item = { key-item }
ReplacedPart-kind = Kind
ReplacedPart-type = { key-type }
ReplacedPart-maker = { key-maker }
ReplacedPart-quantity = { key-quantity }
ReplacedPart-length = Length

## RetainedPart

RetainedPart-item = { key-item }
RetainedPart-type = { key-type }
RetainedPart-maker = { key-maker }
RetainedPart-quantity = { key-quantity }
RetainedPart-work = Work done on it

## DossierOptions

DossierOptions-logo = Logo
DossierOptions-accent = Accent colour
DossierOptions-templates = Templates
DossierOptions-chapters = Chapters
DossierOptions-add = Chapters to add
DossierOptions-omit = Chapters to leave out
DossierOptions-own_chapters = Own chapters
DossierOptions-texts = Changes to the texts

## OwnChapter

OwnChapter-title = { key-title }
OwnChapter-text = { key-text }
OwnChapter-after = After the chapter

## Texts

Texts-declaration = Declaration
Texts-retained_parts = Parts kept
Texts-building = Building
Texts-electrical = Electrical supply
Texts-work_safety = Safety at work
Texts-fire = Fire protection
Texts-maintenance = Maintenance
Texts-rescue = Rescue

## TextChange

TextChange-replace = In its place
TextChange-add = After it

## Annex

Annex-title = { key-title }
Annex-file = File
Annex-covers = Covers
Annex-supplies = Items of the decree

## Survey

Survey-date = { key-date }
Survey-by = Made by
Survey-items = Answers

## SurveyItem

SurveyItem-number = Number
SurveyItem-answer = Finding
SurveyItem-note = Note

## Rails

Rails-profile = Profile
Rails-count = Number
Rails-gauge = Gauge
Rails-length = Length
Rails-bracket_spacing = Bracket spacing
Rails-tensile_strength = { key-tensile_strength }
Rails-elastic_modulus = Modulus of elasticity
Rails-elongation = Elongation at fracture
Rails-push_through_force = Push-through force
Rails-clip_force = Force of one bracket’s clips
Rails-brackets = Number of brackets
Rails-auxiliary = Equipment on a rail
Rails-structure_deflection = Give of the structure

## Profile

Profile-name = { key-name }
Profile-area = Area A
Profile-mass_per_metre = { key-mass_per_metre }
Profile-inertia_x = Second moment Ix
Profile-inertia_y = Second moment Iy
Profile-modulus_x = Section modulus Wx
Profile-modulus_y = Section modulus Wy
Profile-radius_of_gyration = Radius of gyration
Profile-neck = Thickness of the web
Profile-height = Height
Profile-foot_thickness = Foot thickness
Profile-foot_width = Foot width
Profile-blade = Thickness of the blade

## Auxiliary

Auxiliary-mass = Mass on one rail
Auxiliary-impact_factor = Impact factor

## StructureDeflection

StructureDeflection-x = { key-x }
StructureDeflection-y = { key-y }

## GuideShoes

GuideShoes-kind = { key-kind }
GuideShoes-spacing = Spacing
GuideShoes-lining_length = Length of the lining
GuideShoes-lining_half_width = Half the lining’s width

## SafetyGear

SafetyGear-kind = { key-kind }
SafetyGear-type = { key-type }
SafetyGear-maker = { key-maker }
SafetyGear-certificate = { key-certificate }
SafetyGear-tripped_by = Tripped by
SafetyGear-count = Number of sets
SafetyGear-max_speed = { key-max_speed }
SafetyGear-max_tripping_speed = Highest tripping speed
SafetyGear-min_mass = Least mass
SafetyGear-max_mass = Greatest mass
SafetyGear-engaging_force = Engaging force
SafetyGear-tripping_force = Tripping force

## Governor

Governor-type = { key-type }
Governor-maker = { key-maker }
Governor-certificate = { key-certificate }
Governor-tripping_speed = Tripping speed
Governor-max_speed = { key-max_speed }
Governor-diameter = Pitch diameter
Governor-tension_pulley_diameter = Tension pulley’s diameter
Governor-tension_mass = Tension weight
Governor-arm_ratio = Lever ratio
Governor-rope = Rope
Governor-groove = { key-groove }
Governor-clamp = Rope clamp
Governor-tripped_force = Rope force when tripped
Governor-pull = Pull on the safety gear

## GovernorRope

GovernorRope-type = { key-type }
GovernorRope-diameter = Nominal diameter
GovernorRope-mass_per_metre = { key-mass_per_metre }
GovernorRope-breaking_force = { key-breaking_force }

## Clamp

Clamp-spring_rate = Spring rate
Clamp-deflection = Compression of the spring
Clamp-friction = Coefficient of friction
Clamp-wrap_before = Wrap before the jaw

## Buffers

Buffers-type = { key-type }
Buffers-maker = { key-maker }
Buffers-certificate = { key-certificate }
Buffers-kind = { key-kind }
Buffers-count = { key-count }
Buffers-stroke = Stroke
Buffers-height = Height of the elastic part
Buffers-spring_rate = Spring rate
Buffers-max_speed = { key-max_speed }
Buffers-min_mass = Least mass
Buffers-max_mass = Greatest mass
Buffers-impact_speed = Impact speed

## SiteTests

SiteTests-date = { key-date }
SiteTests-tested_by = Tested by
SiteTests-balance_load = Balance load
SiteTests-speed_up = Speed upwards
SiteTests-speed_down = Speed downwards
SiteTests-tripping_speed = Tripping speed, car
SiteTests-counterweight_tripping_speed = Tripping speed, counterweight
SiteTests-valve_speed = Speed at the valve
SiteTests-pressure = Test pressure
SiteTests-relief_pressure = Relief valve opens at
SiteTests-creep = Creep
SiteTests-unintended_up = Unintended movement, up
SiteTests-unintended_down = Unintended movement, down
SiteTests-overload = Overload
SiteTests-full_run = Time of a full run
SiteTests-run_time = Run-time limit
SiteTests-final_limit_top = Upper final limit switch
SiteTests-final_limit_bottom = Lower final limit switch
SiteTests-stopping_error = Stopping error
SiteTests-over_roof = Free height over the roof
SiteTests-over_equipment = Over the roof’s equipment
SiteTests-under_car = Free height under the car
SiteTests-over_pit_refuge = Over the pit’s refuge
SiteTests-under_apron = Under the apron

## Sling

Sling-held_at = Held at
Sling-hitch_spacing = Spacing of the hitches
Sling-crosshead = Crosshead
Sling-plank = Plank
Sling-uprights = Uprights

## CounterweightFrame

CounterweightFrame-hitch_spacing = Spacing of the hitches
CounterweightFrame-top_beam = Top beam
CounterweightFrame-bottom_beam = Bottom beam

## FrameBeam

FrameBeam-section = Section
FrameBeam-count = Number
FrameBeam-span = Span
FrameBeam-tensile_strength = { key-tensile_strength }
FrameBeam-limits = Own limits

## Uprights

Uprights-section = Section
Uprights-count = Number
Uprights-length = Free length
Uprights-tensile_strength = { key-tensile_strength }
Uprights-in_compression = In compression
Uprights-limits = Own limits

## Support

Support-name = { key-name }
Support-section = Section
Support-count = Number
Support-span = Span
Support-along = Direction
Support-rests_on = Rests on
Support-tensile_strength = { key-tensile_strength }
Support-loads = Loads
Support-limits = Own limits

## SupportLoad

SupportLoad-of = Comes from
SupportLoad-at = Place
SupportLoad-share = Share
SupportLoad-mass = Further mass

## MemberLimits

MemberLimits-stress = Stress in normal use
MemberLimits-impact_stress = Stress at an impact
MemberLimits-deflection = Deflection

## SteelSection

SteelSection-name = { key-name }
SteelSection-area = Area A
SteelSection-inertia_y = Second moment Iy
SteelSection-modulus_y = Least section modulus Wy
SteelSection-inertia_z = Second moment Iz
SteelSection-modulus_z = Least section modulus Wz
SteelSection-height = { key-height }
SteelSection-width = { key-width }
SteelSection-web = Thickness of the web
SteelSection-flange = Thickness of a flange

## Suspension

Suspension-ratio = Roping ratio
Suspension-ropes = Suspension ropes
Suspension-pulleys = Pulleys
Suspension-trip_counter = Trip counter

## Ropes

Ropes-kind = Kind
Ropes-type = { key-type }
Ropes-maker = { key-maker }
Ropes-certificate = { key-certificate }
Ropes-certified = What the certificate allows
Ropes-diameter = Nominal diameter
Ropes-count = Number
Ropes-mass_per_metre = { key-mass_per_metre }
Ropes-breaking_force = { key-breaking_force }
Ropes-length = Length of one
Ropes-life_table = Table of rope life

## Pulley

Pulley-at = Place
Pulley-count = Number
Pulley-diameter = Pitch diameter
Pulley-reduced_mass = { key-reduced_mass }
Pulley-inertia = { key-inertia }
Pulley-mass = Mass
Pulley-wrap = Angle of wrap
Pulley-bend = Bend
Pulley-in_worst_section = In the most worn section
Pulley-material = Material

## Traffic

Traffic-method = Method
Traffic-comfort_class = Comfort class
Traffic-required_handling_capacity = Required handling capacity
Traffic-required_waiting_time = Longest waiting time
Traffic-population = People on each floor
Traffic-stop_factor = Stop factor
Traffic-entrance_gaps = Further entrance floors
Traffic-lifts = Lifts of the group
Traffic-deviations = { key-deviations }

## TrafficLift

TrafficLift-lift = Lift
TrafficLift-acceleration = Acceleration
TrafficLift-jerk = Jerk
TrafficLift-door_time = Door time
TrafficLift-start_delay = Start delay
TrafficLift-boarding_time = Boarding time
TrafficLift-alighting_time = Alighting time
