### The description beside each formula and check, as <topic>-<name>. It stands in a narrow column:
### keep it short, as a noun phrase without a full stop. The symbol is printed beside it.

## Masses

masses-gravity = Acceleration of gravity
masses-direct_ratio = Reeving factor of a direct-acting jack
masses-shaft_height = Height of the well
masses-car-mass = Mass of the empty car
masses-counterweight-mass = Mass of the counterweight
masses-rope_run = Mass of the ropes over the travel
masses-rope_length = Length of one rope
masses-all_ropes = Whole mass of the ropes
masses-travelling_cable = Travelling cable on the car at the top
masses-compensation = Mass of the compensation over the travel
masses-balancing_compensation = Compensation that would balance the ropes
masses-rigged_car = Empty car with all that hangs from it
masses-rigged_counterweight = Counterweight with the compensation

## Car

car-area = Available car area
car-persons_by_load = Persons by the rated load
car-persons_by_area = Persons by the area, from the table
car-persons = Number of persons
car-max_area = Largest area for the rated load, from the table
car-load_for_area = Load that the table gives for this area

## Guide rails. The y axis joins the two rails; x runs across it.

rails-counted_strength = Tensile strength taken into account
rails-elongation = Elongation of the steel
rails-rail_mass = Mass of one line of rails
rails-radius_of_gyration = Least radius of gyration
rails-slenderness = Slenderness
rails-omega_370 = Buckling factor for 370 MPa
rails-omega_520 = Buckling factor for 520 MPa
rails-omega = Buckling factor
rails-delta_perm = Permissible deflection
rails-size_x = Size of the car along x
rails-size_y = Size of the car along y
rails-centre_x = Centre of the car, x
rails-centre_y = Centre of the car, y
rails-centre_of_mass_x = Centre of mass of the empty car, x
rails-centre_of_mass_y = Centre of mass of the empty car, y
rails-impact_factor = Impact factor
rails-safety_factor = Safety factor
rails-sigma_perm = Permissible stress
rails-force_vertical = Vertical force on one rail
rails-force_axial = Vertical force with the auxiliary load
rails-sigma_k = Buckling stress
rails-sill_force = Force on the sill
rails-position_x = Position of the load, x
rails-position_y = Position of the load, y
rails-lever = Share of the nearer rail
rails-force_x = Guiding force along x
rails-force_y = Guiding force along y
rails-moment_y = Bending moment about y
rails-moment_x = Bending moment about x
rails-sigma_y = Bending stress about y
rails-sigma_x = Bending stress about x
rails-sigma_m = Bending about both axes
rails-sigma = Bending and compression
rails-sigma_c = Buckling and bending
rails-sigma_f = Flange bending
rails-delta_x = Deflection along x
rails-delta_y = Deflection along y
rails-hanging_mass = Masses that hang from the machine
rails-carried_mass = Mass on one rail, with the impact
rails-machine_force = Force of the machine on one rail
rails-running_bending = Largest bending stress in running

## Traction

traction-sheave_radius = Radius of the traction sheave
traction-deflector_radius = Radius of the diverter pulley
traction-axle_distance = Horizontal distance between the axles
traction-wrap_angle = Angle of wrap
traction-undercut_angle = Undercut angle
traction-groove_angle = Groove angle
traction-undercut = Undercut of an unhardened V-groove
traction-deceleration = Deceleration in an emergency stop
traction-rope_factor = Inertia factor of the ropes
traction-pulley_factor = Inertia factor of the pulleys
traction-rotating_car = Rotating masses, car side
traction-rotating_counterweight = Rotating masses, counterweight side
traction-friction = Friction coefficient
traction-friction_factor = Friction factor of the groove
traction-limit = Limit of traction
traction-force_car = Rope force, car side
traction-force_counterweight = Rope force, counterweight side
traction-ratio = Ratio of the rope forces
traction-loading = Traction in loading
traction-braking_loaded = Traction in braking, loaded car
traction-braking_empty = Traction in braking, empty car
traction-stalled = Slip of the ropes when stalled

## Suspension ropes

ropes-diameter = Rope diameter
ropes-count = Number of ropes
ropes-count_per_jack = Ropes for each jack
ropes-sheave_ratio = Ratio of sheave to rope diameter
ropes-smallest_pulley = Diameter of the smallest pulley
ropes-pulley_ratio = Ratio of pulley to rope diameter
ropes-n_equiv_wedge = Equivalent pulleys by the groove angle
ropes-n_equiv_undercut = Equivalent pulleys by the undercut
ropes-n_equiv_sheave = Equivalent number of traction sheaves
ropes-mean_pulley = Mean diameter of the pulleys
ropes-simple_bends = Pulleys with a simple bend
ropes-reverse_bends = Pulleys with a reverse bend
ropes-n_equiv_pulleys = Equivalent number of deflection pulleys
ropes-n_equiv = Equivalent number of pulleys in all
ropes-fatigue_exponent = Exponent of the safety factor
ropes-fatigue_factor = Safety factor for the ropes’ life
ropes-required_safety_factor = Required safety factor
ropes-force = Force in the ropes, loaded car at the bottom
ropes-safety_factor = Safety factor of the ropes
ropes-least_safety_factor = Least safety factor of any ropes
ropes-pressure_factor = Pressure factor of the groove
ropes-rope_speed = Speed of the ropes
ropes-pressure_limit = Permissible pressure
ropes-pressure = Pressure in the grooves

## Rope life

life-table_safety_factor = Safety factor at which the table is read
life-table_ratio = Ratio D/d at which the table is read
life-bends_lower_row = Bends in the row below
life-bends_upper_row = Bends in the row above
life-bends = Simple bends over a round groove
life-reverse_bends = Reverse bends
life-plastic_bends = Bends over a plastic pulley
life-wedge_share = Reduction by the groove angle
life-undercut_share = Reduction by the undercut
life-groove_share = Reduction factor of the groove
life-trips = Expected number of trips
life-life = Life of the ropes, in trips

## Safety gear

safety_gear-speed = Rated speed for this kind of gear
safety_gear-mass = Mass to be stopped
safety_gear-min_mass = Least certified mass
safety_gear-max_mass = Greatest certified mass

## Overspeed governor

governor-lowest_tripping_speed = Lowest permitted tripping speed
governor-highest_tripping_speed = Upper limit of the tripping speed
governor-tripping_speed_min = Tripping speed, lower limit
governor-tripping_speed_max = Tripping speed, upper limit
governor-rope_diameter = Diameter of the governor rope
governor-pulley_ratio = Ratio of pulley to rope diameter
governor-groove_angle = Groove angle
governor-undercut_angle = Undercut angle
governor-static_force = Force in the rope at rest
governor-friction_factor = Friction factor at μ = 0.2
governor-low_friction_factor = Friction factor at μ = 0.1
governor-tripped_force = Force in the rope when tripped
governor-pull = Pull on the safety gear
governor-required_pull = Twice the force to engage the gear
governor-pull_to_engage = Pull against the engaging force
governor-rope_safety_factor = Safety factor of the governor rope

## Buffers

buffers-speed = Certified speed
buffers-kind = Rated speed for this kind of buffer
buffers-required_stroke = Required stroke
buffers-stroke = Buffer stroke
buffers-empty_mass = Mass on one buffer, empty car
buffers-loaded_mass = Mass on one buffer, loaded car
buffers-mass = Mass on one buffer
buffers-min_mass = Least certified mass
buffers-max_mass = Greatest certified mass

## Jack

jack-speed = Rated speed of a hydraulic lift
jack-carried_mass = Mass of the loaded car on one ram
jack-head_mass = Mass on the ram’s head, with the ropes
jack-ram_area = Area under pressure
jack-pressure = Full load pressure
jack-relief_valve_min = Relief valve, lower limit
jack-highest_relief = Highest setting of the relief valve
jack-relief_valve_max = Relief valve, upper limit
jack-required_wall = Required wall thickness
jack-wall = Wall thickness
jack-inner_diameter = Inner diameter of the ram
jack-area = Cross-section of the ram
jack-inertia = Second moment of area
jack-slenderness = Slenderness
jack-elasticity = Modulus of elasticity
jack-buckling_limit = Permissible buckling force
jack-buckling_force = Actual buckling force
jack-buckling = Buckling force

## Clearances

clearances-rise = Rise of the car above the top landing
clearances-ceiling = From the car’s floor to the ceiling
clearances-guided_travel = Further guided travel
clearances-equipment = Clearance above the equipment
clearances-shoes = Clearance above the guide shoes
clearances-balustrade = Clearance above the balustrade
clearances-roof = Clearance above the car roof
clearances-sink = Descent of the car below the bottom landing
clearances-floor = From the car’s floor to the pit floor
clearances-underside = Clearance under the car
clearances-apron_length = Length of the apron
clearances-apron = Clearance under the apron
clearances-refuge_height = Refuge space, height
clearances-refuge_short_side = Refuge space, short side
clearances-refuge_long_side = Refuge space, long side
clearances-refuge_least = Refuge space, shortest edge
clearances-refuge_middle = Refuge space, middle edge
clearances-refuge_largest = Refuge space, longest edge

## Loads on the building. These also name the rows of their table and the arrows in the drawing.

building-gravity = Gravity, as rounded for the building
building-car_rail = Under each car rail, governing load
building-car_rail-safety_gear = Under each car rail, safety gear operating
building-car_rail-machine = Under each car rail, from the machine
building-car_rail-push_through = Under each car rail in addition, from the clips
building-counterweight_rail = Under each counterweight rail
building-counterweight_rail-push_through = Under each counterweight rail in addition, from the clips
building-car_buffers = Under all car buffers
building-car_buffer = Under each car buffer
building-counterweight_buffers = Under all counterweight buffers
building-counterweight_buffer = Under each counterweight buffer
building-jack = Under each jack
building-car_pull = Rope force, car side
building-counterweight_pull = Rope force, counterweight side
building-deflection = Angle by which the diverter turns the ropes
building-shaft_vertical = Vertical force on the sheave’s shaft
building-shaft_horizontal = Horizontal force on the sheave’s shaft
building-sheave_shaft = On the shaft of the traction sheave
building-deflector_shaft = On the shaft of the diverter pulley
building-machine_support = On the machine’s supports in all
building-car_rope_anchor = At the fixed rope end, car side
building-counterweight_rope_anchor = At the fixed rope end, counterweight side
building-car_bracket-force_x = On a car rail bracket, along x
building-car_bracket-force_y = On a car rail bracket, along y
building-counterweight_bracket-force_x = On a counterweight rail bracket, along x
building-counterweight_bracket-force_y = On a counterweight rail bracket, along y

## Traffic

traffic-floors = Floors above the entrance
traffic-people = Population above the entrance
traffic-people_up_to = Population up to a floor
traffic-required_car_size = Car size that the demand calls for, in persons
traffic-longest_travel_time = Longest travel time for the comfort class
traffic-travel_time = Theoretical travel time
traffic-storey_height = Mean floor height
traffic-ramp_time = Time lost in starting and stopping
traffic-stop_time = Time spent at a stop
traffic-capacity = Persons in the car
traffic-passengers = Passengers on a round trip
traffic-probable_stops = Probable number of stops
traffic-probable_floors = Probable number of floors passed
traffic-flight_height = Mean length of a run
traffic-peak_speed = Highest speed attainable on it
traffic-flight_time = Time of a mean run
traffic-return_time = Time of the return run
traffic-moving_time = Time in motion
traffic-round_trip_time = Round trip time
traffic-handling_capacity = Handling capacity in five minutes
traffic-starts_per_hour = Starts per hour
traffic-duty = Relative duty
traffic-cars_needed = Such cars needed for the waiting time
traffic-waiting_time = Waiting time
