### Machine, brake, unintended movement, a machine below, and belts and coated ropes.

## Sections, headings and cases

section-machine = Lift machine
section-motor = Motor
section-brake = Brake
section-unintended_movement = Unintended car movement
section-overspeed_up = Overspeed of the ascending car
heading-moving_masses = Masses as the machine feels them
heading-shaft_load = Load on the sheave’s shaft
case-brake-overload = All sets: 125 % of the rated load going down
case-brake-loaded = One set failed: rated load going down
case-brake-empty = One set failed: empty car going up
case-unintended-up = Empty car upwards
case-unintended-down = Loaded car downwards

## Steps and checks

masses-rising_ropes = Ropes from the sheave up to the head pulleys
traction-greatest_friction = Greatest friction factor against the least
ropes-sheave_diameter = Sheave against the certificate
ropes-pulley_diameter = Pulleys against the certificate
ropes-speed = Speed against the certificate
machine-surplus_bottom = Excess mass of the empty car’s side, at the bottom
machine-surplus_top = Excess mass of the empty car’s side, at the top
machine-fast_masses = Masses that move at the ropes’ speed
machine-moving_masses = Moving masses without load and motor
machine-rotor = Reduced mass of the motor
machine-shaft_load = Load on the shaft, as a mass
machine-least_rope_length = Length of rope that travel and rise take
machine-rope_length = Stated length of a rope
machine-car_head_wrap = Wrap of the head pulleys, car side
machine-counterweight_head_wrap = Wrap of the head pulleys, counterweight side
motor-loaded_imbalance = Out-of-balance force, rated load
motor-empty_imbalance = Out-of-balance force, empty car
motor-imbalance = Force that the motor drives against
motor-efficiency = Efficiency of machine and well
motor-power = Power at the rated speed
motor-torque = Torque at the rated speed
motor-started_mass = Mass to be started, with the losses
machine-pulley_room_height = Clear height of the pulley room
motor-starting_torque = Starting torque
motor-speed = Speed of the motor
motor-hand_force = Force on the handwheel
brake-sets = Number of brake sets
brake-all_sets = Torque of all sets
brake-remaining_sets = Torque with one set failed
brake-imbalance = Out-of-balance force at the worse end
brake-holding_torque = Torque to hold the car
brake-torque = Torque to stop the car
brake-overload-torque = Stop of the overloaded car
brake-loaded-torque = Slowing the loaded car, one set failed
brake-empty-torque = Slowing the empty car, one set failed
unintended_movement-means = The brake acts on the sheave or its shaft
unintended_movement-detection = Detection within the unlocking zone
unintended_movement-response = Time for the brake to close
unintended_movement-brake_force = Force of the brake, at the car
unintended_movement-imbalance = Out-of-balance force
unintended_movement-mass = Mass to be stopped
unintended_movement-natural_acceleration = Acceleration by the imbalance
unintended_movement-acceleration = Acceleration under a faulty drive
unintended_movement-detected_speed = Speed at the detection
unintended_movement-switched_speed = Speed at switching off
unintended_movement-delay_distance = Way during the delay
unintended_movement-peak_speed = Highest speed
unintended_movement-response_distance = Way while the brake closes
unintended_movement-brake_deceleration = Deceleration that the brake gives
unintended_movement-traction_limit = Limit of traction in braking
unintended_movement-taut_force = Rope force, descending side
unintended_movement-slack_force = Rope force, rising side
unintended_movement-taut_mass = Inertia at the sheave, descending side
unintended_movement-slack_mass = Inertia at the sheave, rising side
unintended_movement-grip_deceleration = Deceleration at which the ropes slip
unintended_movement-deceleration = Deceleration
unintended_movement-braking_distance = Way in braking
unintended_movement-limit = Permissible distance
unintended_movement-distance = Distance from the landing
overspeed_up-means = The means acts on the car, the counterweight, the ropes or the sheave
overspeed_up-all_sets = Torque of all brake sets
overspeed_up-torque = Torque to hold the empty car
overspeed_up-speed = Speed of the sheave when the governor trips
building-machine_uplift = Upwards on the machine’s anchors
building-machine_shear = Sideways on the machine’s anchors, at most
building-car_head_pull = Pull of the ropes in the head, car side
building-counterweight_head_pull = Pull of the ropes in the head, counterweight side
building-car_head_pulley = On a head pulley, car side
building-counterweight_head_pulley = On a head pulley, counterweight side

## Notes and reasons

note-unintended_phases = The distance is our own working, not a formula of the standard. The faulty drive accelerates the car until the movement is detected and the delay has passed; the imbalance does so while the brake closes; the car then stops as fast as both the brake and the traction allow. The test on site decides.
note-certified_ropes = The standard’s rules for grooves, diameters and rope life hold for bare steel wire ropes only. The figures of the certificate stand in their place.
note-brake_weak_loaded = With one set failed the brake gives { $torque }, less than the { $needed } that stops the loaded car at { $deceleration }. The test on site must show that it slows the car.
note-brake_weak_empty = With one set failed the brake gives { $torque }, less than the { $needed } that stops the empty car at { $deceleration }. The test on site must show that it slows the car.
note-motor_speed = The motor turns at { $needed } and is rated for { $rated }. Its maker must allow the higher speed.
note-motor_power = Even without losses the lift takes { $needed }, more than the motor’s rated { $rated }.
note-bare_steel = The suspension is worked as bare steel wire ropes, although the name of its type suggests otherwise. The results hold for such ropes only.
note-idle_life_table = The table of rope life holds for bare steel wire ropes only, and is not used.
note-machine_high = With the head pulleys only { $rise } above its sheave, the machine stands beside the well, well above the lowest landing. The traction holds for that place only.
note-machine_deep = With the head pulleys { $rise } above its sheave, the machine stands far below the pit. The stalled case and the loads on the machine hold for that place only.
note-reduced_stroke = The 0.8 m/s² for buffers of reduced stroke is the figure of EN 81-1, which we keep on the safe side. It is not cited from EN 81-50.
note-machine_uplift = The whole load on the shaft is taken to pull upwards. The anchors must hold the figure with twice the rope forces. Without the ropes, the floor carries the machine’s own weight.
note-head_pulleys = Where a side has several head pulleys, the figure is the most that one of them takes. Their own weight and that of their beams come on top.
assumption-weightless_machine = The machine’s mass is not given, and is not set against the uplift.
fault-brake_too_weak = The brake cannot overcome the imbalance, so the car does not stop.
fault-no_grip = The ropes slip even without any deceleration, so the car does not stop.
ruling-slack_when_stalled = The ropes that rise from the machine outweigh those of the resting side, so they go slack on the sheave and it cannot lift the other side.
ruling-stall_device = An electric safety device stops the machine, in place of the slip of the ropes.

## Conditions

condition-stall_device = An electric safety device must stop the machine before it can lift the empty car or the counterweight to a dangerous position while the other is stalled.
condition-hand_force = Moving the car by hand takes { $force }, more than 400 N. The lift must have electrical emergency operation.
condition-no_handwheel = No handwheel is stated, so the lift must have electrical emergency operation.
condition-monitored_for_movement = The brake stops unintended movement. It must be type-examined for that, and monitor itself, so that a fault prevents the next start.
condition-monitored_for_overspeed = The brake stops overspeed of the ascending car. It must be type-examined for that, and monitor itself.
condition-overspeed_means = The means against overspeed of the ascending car must be type-examined for this lift’s masses and speed.
condition-worked_distance = The distances of unintended movement, { $up } upwards and { $down } downwards, are our own working. The test on site decides.
condition-makers_distance = The distance of unintended movement, { $distance }, is the maker’s figure for this lift. The test on site decides.
condition-certified_trips = The trips must be counted, and the suspension means replaced after { $trips } at the latest, as their certificate demands.
condition-certified_speed = The suspension means run over the sheave at { $running }. The { $certified } of their certificate must therefore be a speed of the car, not their own.

## Input data

group-brake = Brake
group-runaway = Unintended movement and overspeed upward
input-machine-position = Position of the machine
input-machine-rise = Head pulleys above the sheave
input-pulley_room-height = Pulley room, clear height
input-machine-gear_ratio = Gear ratio
input-machine-inertia = Moment of inertia of the motor
input-machine-speed = Rated speed of the motor
input-machine-max_torque = Greatest torque of the motor
input-machine-max_shaft_load = Permissible load on the shaft
input-machine-handwheel_diameter = Diameter of the handwheel
input-sheave-inertia = Moment of inertia of the sheave
input-drive-well_efficiency = Efficiency of the well
input-drive-acceleration = Acceleration in starting
input-drive-stall_device = Safety device against a stalled car
input-pulleys-wrap = Angle of wrap
input-brake-type = Type
input-brake-sets = Number of sets
input-brake-torque = Torque of one set
input-brake-acts_on = Acts on
input-brake-t10 = Time to 10 % of the torque
input-brake-t90 = Time to 90 % of the torque
input-brake-max_speed = Greatest certified speed
input-unintended_movement-type = Type, against unintended movement
input-unintended_movement-stopped_by = Unintended movement is stopped by
input-unintended_movement-detection_distance = Way to the detection
input-unintended_movement-delay = Delay of sensor and controls
input-unintended_movement-stopping_distance = The maker’s stopping distance
input-overspeed_up-type = Type, against overspeed upward
input-overspeed_up-stopped_by = Overspeed upward is stopped by
input-ropes-kind = Suspension means
input-friction-loading = Certified friction factor, loading
input-friction-braking = Certified friction factor, braking
input-friction-stalled = Certified friction factor, stalled
input-certified-safety_factor = Least certified safety factor
input-certified-sheave_diameter = Least certified sheave
input-certified-pulley_diameter = Least certified pulley
input-certified-max_speed = Greatest certified speed
input-certified-trips = Certified number of trips
machine_position-below = below or beside the well
braked_shaft-motor = the motor’s shaft
braked_shaft-sheave = the traction sheave
stopping_means-brake = the machine’s brake
stopping_means-other = a device of its own
rope_kind-coated = coated ropes
rope_kind-belt = belts

## Description and safety components

description-gear = Gear
description-gearless = gearless
description-brake-torque = Braking torque
description-braked-shaft = The brake acts on
description-trip-counter = Trip counter
description-trip-limit = replacement at { $trips } at the latest
component-brake = Machine brake
component-unintended-movement = Protection against unintended car movement
component-overspeed-up = Protection against overspeed of the ascending car
component-coated-ropes = Coated suspension ropes
component-belts = Suspension belts
building-anchorage = The ropes pull the machine upwards. Its foundation and its anchors must hold the uplift that this dossier gives.
building-head-pulleys = The head pulleys must be safely reachable for maintenance, and the ropes that rise to them must be guarded wherever persons can reach them.
maintenance-certified-ropes = Belts or coated ropes: the sheath, even tension, the terminations, and whatever their maker’s criteria for discard and monitoring demand; the running faces and bearings of the pulleys.
maintenance-anchorage = The anchors of the machine, and the fixings of the head pulleys.

## Figures

figure-caption-stopping = The speed of unintended movement over its distance; a curve must not end in the shaded range
figure-stopping_distance = Distance from the landing, m
figure-stopping_speed = Speed, m/s
figure-stopping_phases = 1 detection, 2 delay, 3 the brake closes, 4 braking
drawing-sheet-pulley_room = Pulley room and rising ropes
drawing-sheet-head_pulleys = Head pulleys and rising ropes
drawing-span-rise = Axle to axle
drawing-note-below = The way of the ropes to the machine, through a duct behind the well, and the places of the head pulleys are typical.
drawing-note-head_pulleys = This way takes another number of head pulleys than the project lists. The calculations count only those listed.
figure-head_pulley-deflector_car_side = Head pulley, car side
figure-head_pulley-deflector_counterweight_side = Head pulley, counterweight side
