### The hydraulic drive: its input data, steps, conditions, diagram and texts.

## Input data

group-stages = Ram, stage { $number }
group-hoses = Hose { $number }
group-valve = Valve at the jack
input-drive-speed_down = Rated speed downwards
input-drive-anti_creep = Means against creeping
input-machine-efficiency = Efficiency
input-machine-power = Rated power of the motor
input-machine-starts_per_hour = Rated starts per hour
input-ram-guided = Stages guided
input-stages-diameter = Outer diameter
input-stages-wall = Wall thickness
input-stages-mass = Mass
input-base-kind = Cylinder base, shape
input-base-thickness = Cylinder base, thickness
input-base-groove_radius = Cylinder base, radius of the groove
input-base-groove_wall = Cylinder base, thickness at the groove
input-hoses-type = Type
input-hoses-burst_pressure = Bursting pressure
input-hoses-test_pressure = Test pressure
input-valve-kind = Kind
input-valve-type = Type
input-valve-tripping_flow = Tripping flow
input-valve-max_pressure = Highest certified pressure
input-valve-shared = One valve for all jacks
input-safety_gear-tripping_force = Force of its tripping means

anti_creep-electric = electrical anti-creep system
anti_creep-pawl = pawl device
anti_creep-safety_gear = safety gear, tripped by sinking
anti_creep-clamp = clamping device
base_kind-grooved = flat, with a relieving groove
base_kind-flanged = flat, with a welded flange
base_kind-cambered = cambered
valve_kind-rupture = rupture valve
valve_kind-restrictor = restrictor

## Titles

section-power_unit = Power unit
section-falling = Falling and creeping
heading-stage = Stage { $number }
heading-stepped_column = All stages as one column
heading-cylinder_base = Base of the cylinder
heading-hose = Hose { $number }
heading-rupture_valve = Rupture valve
heading-restrictor = Restrictor
table-pressures = The pressures at a glance

## Steps and checks

jack-speed_down = Rated speed downwards
case-valve = Operation of the valve at the jack
building-car_rail-valve = Under each car rail, valve at the jack operating
jack-bare_head_mass = Mass on the ram’s head
jack-ram_mass = Mass of all stages
jack-stage_area = Area of the stage
jack-empty_pressure = Pressure with the empty car
jack-stage_pressure = Pressure under the stage
jack-highest_pressure = Highest pressure between the stages
jack-highest_raised_relief = Highest setting where the losses are high
jack-design_pressure = Notional full load pressure
jack-overload_factor = Overpressure factor
jack-wall_pressure = Pressure for the jack’s walls
jack-hand_pump_pressure = Highest pressure of the hand pump
jack-room = Bore of the tube around it
jack-fit = The stage fits that bore
jack-required_telescopic_wall = Required wall thickness with a telescopic jack
jack-telescopic_wall = Wall thickness with a telescopic jack
jack-stress_ratio = Factored pressure over the proof stress
jack-bore = Bore of the cylinder
jack-required_thickness = Required thickness
jack-thickness = Thickness
jack-required_groove_radius = Least radius of the groove
jack-groove_radius = Radius of the groove
jack-required_groove_wall = Required thickness at the groove
jack-groove_wall = Thickness at the groove
jack-required_burst_pressure = Required bursting pressure
jack-burst_pressure = Bursting pressure of the hose
jack-required_test_pressure = Required test pressure
jack-test_pressure = Test pressure of the hose
jack-stage_length = Length of one stage
jack-last_stage = The last stage is as stiff as the second
jack-stiffness_ratio = Ratio of the first two stages
jack-step_factor = Factor of the stepped column
jack-equivalent_inertia = Equivalent second moment of area
jack-flow = Flow of the pump
jack-power = Power to raise the loaded car
jack-stroke = Stroke of the jack
jack-oil = Circulating oil
jack-runs_up = Runs upwards
jack-heat = Heat given off
jack-falling = Permitted combination against free fall and overspeed
jack-creeping = Means against creeping that is permitted with these devices
jack-tripping_force = Force that trips the safety gear
jack-required_tripping_force = Twice the engaging force
jack-force_to_engage = Tripping force against the engaging force
jack-down_flow = Flow at the rated speed downwards
jack-flow_min = Valve’s tripping flow, lower limit
jack-greatest_flow = Flow at 0.30 m/s above that speed
jack-flow_max = Valve’s tripping flow, upper limit
jack-tripping_speed = Speed of the car when it acts
jack-gear_speed = Valve’s tripping speed, with instantaneous gear
jack-oversized_pressure = Pressure with the load that the car’s area takes
jack-rating = Pressure that the valve must hold

## Notes and reasons

assumption-one_speed = The car descends at its rated speed.
note-two_stages = The factor φ is the standard’s. The exact buckling load of a column of two steps can be up to 19 % lower, which the safety factor of 2 covers.
note-direct_jack_load = The load under the jack is static, and does not include the cylinder and its fluid.
note-devices = Safety gear: { $gear }. Valve at the jack: { $valve }. Against creeping: { $creep }.
device-none = none
device-unnamed = not stated
device-governor = tripped by a governor
device-slack_rope = tripped by slack ropes
device-safety_rope = tripped by a safety rope
note-light_ram = The mass is given as { $stated }, but steel of this section and length weighs { $own }. Pressure and buckling force may be too low.
fault-stages_too_unlike = The first stage is too slender beside the second: below ν = 0.22 the method has no result.
fault-groove_too_wide = The groove is too wide for the cylinder’s bore.

## Conditions, and what is not covered

condition-raised_relief = The relief valve is set above 140 % of the full load pressure. That is allowed only where high internal losses make it necessary.
condition-synchronised_stages = The ram’s stages must be synchronised, and each must have its stop. With hydraulic synchronisation, an electric device must prevent a start once the pressure is more than 20 % above the full load pressure.
condition-guided_stages = The head of each stage must be guided over its whole travel. Under a car that rests on its compressed buffers, the guide yokes must stay 0.30 m from each other and from the car, and 0.50 m above the pit floor.
condition-stage_bearings = Each stage of the unguided ram must be held over a length of at least twice its diameter.
condition-cooling = At its rated starts per hour and with full load, the drive gives off { $heat } of heat. Ventilation or an oil cooler must carry away what the lift’s real use produces.
condition-hand_pump = A hand pump must be able to raise the car. Its own relief valve must open at no more than { $pressure }.
condition-hand_pump_unworked = A hand pump must be able to raise the car. Its own relief valve must open at no more than 2.3 times the full load pressure.
condition-lowering = A hand-operated valve must lower the car without power, at no more than 0.30 m/s.
condition-anti_creep-electric = An electrical anti-creep system must bring the car back before it has sunk 0.12 m below a landing.
condition-anti_creep-pawl = A pawl device must hold the loaded car no more than 0.12 m below each landing.
condition-anti_creep-safety_gear = The car’s sinking must trip its safety gear, no more than 0.12 m below each landing.
condition-anti_creep-clamp = The car’s sinking must trip a clamping device, no more than 0.12 m below each landing.
condition-slack_rope_switch = The ropes of each jack must have an electric safety device that stops the drive when they go slack.
condition-valve = The jack must have a rupture valve or a restrictor, and the project names none. Without it the car falls when the line bursts, since that does not trip the safety gear.
condition-safety_rope = The safety rope must be at least 6 mm thick, have a safety factor of 8, run over pulleys of its own, and stop the drive when it breaks or goes slack.
condition-any_jack_trips = A break of the ropes of any one jack must trip the safety gear.
condition-tripping_force = The means that trips the car’s safety gear must pull with at least { $force }.
condition-tripping_force_unworked = The means that trips the car’s safety gear must pull with at least 300 N, and with twice the force that engages the gear.
condition-linked_valves = The jacks’ rupture valves must be linked so that they close together, and the car’s floor tilts by no more than 5 %.
condition-rigid_to_valve = The common valve must be joined to each cylinder by short rigid pipes, never by a hose.
not_covered-valve_block = The strength of the valve block and of the line’s fittings.
not_covered-line = The pressure line, for which the project lists neither pipes nor hoses.
not_covered-pawl = The pawl device, its stops, and their loads on the rails and the building.
not_covered-clamp = The clamping device, and its loads on the rails and the building.

## The diagram's key. Each name stands in a narrow column, beside its figure.

figure-caption-circuit = Hydraulic diagram. The valve block is simplified; its maker’s diagram applies
circuit-tank = Tank
circuit-filter = Filter
circuit-pump = Pump
circuit-motor = Motor
circuit-relief = Pressure relief valve
circuit-non_return = Non-return valve
circuit-down = Down valve
circuit-emergency = Emergency lowering valve
circuit-hand_pump = Hand pump
circuit-hand_pump_relief = Hand pump’s relief valve
circuit-gauge = Pressure gauge with its cock
circuit-empty = Empty car
circuit-loaded = Full load
circuit-shut_off = Shut-off valve
circuit-hose = Hose, bursting pressure
circuit-pipe = Rigid pipe

## The drawings

figure-caption-stages = The telescopic jack at both ends of its stroke, not to scale
figure-closed = Closed
figure-extended = Extended
figure-all_stages = Buckling length of all stages
drawing-part-jack_support = Jack’s pedestal
drawing-part-yoke = Guide yoke
drawing-part-valve = Valve at the jack

## The technical description

description-telescopic = Telescopic ram
description-stages = { $count } stages, not guided
description-guided-stages = { $count } stages, guided
description-pipes = Rigid pipes, diameter × wall
description-hoses = Hoses
description-bursts-at = bursting pressure { $pressure }

## The default texts

building-borehole = A cylinder that reaches below the pit floor must stand in a sealed protective tube.
building-line = The pressure line must be open to inspection over its whole length. Where it passes a wall or a floor it needs a sleeve, with no joint inside.
work-old-fluid = The old hydraulic fluid must be drained before any part is dismantled. It and the old parts must be disposed of as the law requires.
maintenance-hoses = Hoses: cracks, chafing, bends and couplings. Replace them at the age that their maker sets.
maintenance-hand-pump = Hand pump, shut-off valve and gauge: that they work, and that the pressure with the empty car has not changed.
maintenance-valve = Valve at the jack: its tightness, the seal on its setting, and that it acts at the set flow.
maintenance-stages = Telescopic ram: the seals of each stage, and that the stages extend alike.
maintenance-ram-head = Ram head: the guides of its yoke, the guard of its pulley, and the slack-rope switch.
maintenance-anti-creep = Means against creeping: that it acts at every landing before the car has sunk 0.12 m.
rescue-switch-off = Turn off the main switch and lock it.
rescue-pawl = Raise the car a little with the hand pump, and draw back the pawl as its maker describes.
rescue-hand-pump = If the car does not sink, let go of that valve at once. Raise the car to the landing above with the hand pump instead, but only if the line is sound and the gauge shows that the pressure holds.
rescue-slack-ropes = Never move the car while a rope is slack or off its pulley; that is for the maintenance firm.
rescue-shut-off = Close the shut-off valve, so that the car cannot sink while the passengers leave it.
