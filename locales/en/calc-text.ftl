### The summary and the calculations: titles, notes, assumptions and reasons.

## Summary

summary-title = Summary of results
summary-topic = Topic
summary-check = Governing check
summary-value = Value
summary-limit = Limit
# Heads a narrow column with a bar: the share of the limit that is used up.
summary-utilisation = Utilisation
summary-verdict = Verdict
# Heads a very narrow column.
summary-page = Page
summary-deviations = Deviations
# $limit comes with its sign: "3.67 m², where ≤ 2.4 m² is required."
summary-deviation = { $value }, where { $limit } is required.
summary-not-assessed = Not assessed, for want of data
summary-assumptions = Assumptions
summary-all-checks = all checks
summary-some-checks =
    { $count ->
        [one] { $count } check
       *[other] { $count } checks
    }
# $values is a list such as "Number of rails: 2; Modulus of elasticity: 210 000 MPa".
summary-defaults = Defaults: { $values }.
# A check within its case: "Safety gear operation: Flange bending".
summary-within = { $case }: { $check }

## The table that the `check` command prints

terminal-check = Check
# $keys is a list of keys of the project file.
terminal-missing =
    { $count ->
        [one] { $count } check not assessed; it needs { $keys }
       *[other] { $count } checks not assessed; they need { $keys }
    }
terminal-tally = Checks met: { $pass }, deviations: { $deviation }, not assessed: { $not_assessed }, failed: { $fail }.
# A command to type follows each of these.
terminal-explain = To see how a figure comes about:
terminal-suggest = To find changes that make the design pass:

## The calculations

calculations-title = Calculations for lift { $id }
calculations-traffic-title = Traffic calculation
calculations-introduction = Each line gives the formula, the same with its numbers, and the result. All values are carried unrounded. A line that cites no clause follows from mechanics, or is an addition on the safe side.
calculations-governing-case = Governing case: { $case }
calculations-first-case = Worked in full: { $case }
# In a column of 21 mm, in small type: abbreviate the word for annex if it is long.
calculations-annex = { $standard }, Annex { $letter }
calculations-all-cases = All cases
# In place of a description, under the line whose result is being checked.
calculations-condition = Condition
calculations-missing = To assess this, the design must state: { $keys }
calculations-deviation = Deviation applied for: { $reason }
calculations-reference = Basis: { $reference }
calculations-limits-title = Limits of the calculations
calculations-not-covered = The summary lists what these calculations do not cover, and the conditions on which the design depends.
calculations-responsibility = The results hold for the input data and the assumptions stated. The engineer who signs this dossier answers for both, and for their agreement with the standards cited.

section-masses = Masses and lengths
section-car = Car area and persons
section-rails-car = Car guide rails
section-rails-counterweight = Counterweight guide rails
section-traction = Traction
section-jack = Jack and pipes
section-ropes = Suspension ropes
section-life = Rope life
section-safety_gear-car = Car safety gear
section-safety_gear-counterweight = Counterweight safety gear
section-governor-car = Overspeed governor
section-governor-counterweight = Counterweight governor
section-buffers-car = Car buffers
section-buffers-counterweight = Counterweight buffers
section-clearances = Clearances and refuges
section-building = Loads on the building
section-traffic = Traffic

heading-car_plan = The car in plan
heading-braking_data = Data for emergency braking
heading-rope_safety_factor = Safety factor
heading-groove_pressure = Pressure in the grooves
heading-life_sheave = Traction sheave
heading-life_pulley = Pulley { $number }
heading-life_trips = Number of trips
heading-ram_wall = Ram
heading-cylinder_wall = Cylinder
heading-pipe_wall = Pipe { $number }
heading-ram_buckling = Buckling of the ram
heading-headroom = Headroom
heading-pit = Pit
heading-load_table = Table for the structural engineer
heading-traffic_lift = Lift { $lift }
heading-traffic_group = The group

## Load cases. They serve as headings and as the names of rows.

case-safety_gear = Safety gear operation
case-running = Normal use, running
case-buffer = Impact on the buffers
case-loading = Normal use, loading
case-machine = Machine on the rails
case-load_x_plus = Load towards +x
case-load_x_minus = Load towards −x
case-load_y_plus = Load towards +y
case-load_y_minus = Load towards −y
case-empty = Empty car
case-door = Sill of door { $number }
case-traction-loading = Loading the car to 125 % of the rated load
case-traction-braking_loaded = Emergency braking, loaded car going down
case-traction-braking_empty = Emergency braking, empty car going up
case-traction-stalled = Empty car or counterweight stalled on its buffers
case-bottom = Car at the bottom
case-top = Car at the top
case-full = Full car
case-half = Half-full car

## Tables

table-life_cells = Bends in the rope’s table
table-life_column = S = { $factor }
table-life_row = D/d = { $ratio }
# Heads a very narrow column.
table-mark = Mark
table-load_mark = F{ $number }
table-load = Load
table-force = Force
table-fixed_mass = Fixed mass
table-moving_mass = Moving mass
table-payload = Payload
table-no_data = no data

## Notes

note-oversized_car = The car is larger than its rated load allows. All calculations are made for the rated load, not for the load that this area could take: overloading must be prevented.
note-machine_on_rails = The machine’s load is not added to the safety gear case. The maker’s figure for that case must be entered as an auxiliary load on the rails.
note-radius_of_gyration = The stated radius of gyration, { $stated }, does not agree with the { $own } that follows from the section. Where buckling is checked, the smaller is used.
note-rail_mass = The stated mass of the rail, { $stated }, does not agree with the { $own } that follows from its cross-section. The stated mass is used.
note-narrow_groove = The groove angle is less than the 25° advised for a semi-circular groove.
note-pulleys_at_one_to_one = At 1:1 roping, only the inertia of diverter pulleys is taken into account.
note-uneven_ropes = The ropes cannot be shared equally among the jacks. The safety factor holds only if all ropes carry the same load.
note-pawo_life_table = The numbers of bends are the maker’s for PAWO 819W and F7S ropes of 6 to 10 mm, and hold for no other rope. The most stressed section of rope is considered.
note-own_life_table = The numbers of bends come from the designer’s table { $file }, which is attached to this dossier. The most stressed section of rope is considered.
note-counter_for_short_life = A trip counter is required, because the expected life is less than 600 000 trips.
note-counter_for_low_factor = A trip counter is required, because the safety factor is less than the standard demands.
note-counter_for_plastic = A trip counter is required, because the ropes of a hydraulic lift run over a plastic pulley.
note-trip_limit = The ropes must be replaced no later than when the counter reaches { $trips }.
note-what_a_trip_is = All runs in one direction, up to the next reversal, count as one trip. Movements of 100 mm or less, such as re-levelling, do not count.
note-rupture_valve_alone = The lift has no safety gear; the valve at its jack guards against a fall.
note-slack_rope = The safety gear is tripped by a slack suspension rope, so the lift has no overspeed governor.
note-jack_not_worked = The base of the cylinder, flexible hoses and the rupture valve are not calculated here.
note-jack_load = The load under the jack is static, and does not include the cylinder and its fluid. A fixed rope end pulls upwards.
note-building_loads = The loads under the rails and under the buffers include their impact, and do not act at the same time. Those at the machine and at the rope ends are static. No partial safety factor of a building code is included.
note-traffic_symbols = P with a floor’s number is the population of that floor; U with a floor’s number is that of all floors up to it. The waiting time is worked with full cars, the handling capacity with half-full ones.
note-starts = In the peak the lift starts { $starts } times an hour, while its machine is rated for { $rated }.

## Assumptions. They are printed one after the other as running text.

assumption-rope_length = The length of the ropes is estimated from the well.
assumption-rail_length = The rails are as long as the well is high.
assumption-no_travelling_cable = No travelling cable is counted.
assumption-no_door_recess = No door recess counts towards the car area.
assumption-car_centred = The car is centred between its rails.
assumption-mass_at_centre = The empty car’s centre of mass lies at its centre.
assumption-part_at_centre = A part of the car without a stated centre lies at the car’s centre.
assumption-central_suspension = The car is held midway between its rails.
assumption-no_push_through = The rail clips exert no push-through force.
assumption-no_shaft_friction = No friction in the well is counted.
assumption-shaft_friction = The installer must guarantee the friction in the well that the braking cases rely on.
assumption-outside_worst_section = The most worn section of rope does not pass pulley { $number } ({ $place }).
assumption-no_further_pulleys = Only the listed pulleys are counted, although the roping or the wrap angle implies more.
assumption-machine_not_on_rails = The guide rails do not carry the machine.
assumption-governor_groove = The governor’s semi-circular groove has an angle of 0°.
assumption-bare_ram_head = The ram’s head carries no equipment.
assumption-weightless_sheave = The load on the sheave’s shaft leaves out the sheave’s own weight.

## Why a check ends as it does, where no comparison says so

fault-dimensions = The formula joins quantities of unlike dimensions. This is a fault in the program.
fault-not_finite = The formula has no finite result for these inputs.
fault-outside_table = The table has no answer for { $value }: it runs from { $first } to { $last }.
fault-brittle_rail = Steel with an elongation of less than 8 % is too brittle for a rail.
fault-lining_too_wide = The shoe’s lining is wider than the rail allows.
fault-no_seat = The groove angle and the undercut leave the rope no seat.
fault-soft_v_groove = A V-groove that is not hardened must be undercut.
fault-slack_ropes = The ropes go slack on one side of the sheave.
fault-ropes_outweigh = The ropes outweigh the side that still hangs, so the sheave could lift it.
fault-sheave_too_small = The formula for the safety factor does not hold for so small a sheave.
fault-pull_above_force = The pull on the safety gear cannot exceed the force in the tripped rope. Both must be taken from the governor’s certificate.
fault-lying_on_roof = A refuge space for lying is allowed in the pit only.
ruling-no_trip_counter = A trip counter is required, and none is fitted.
ruling-trip_counter = The life is limited, and a trip counter is fitted.
