## The record of the tests before service

record-title = Record of tests before service
record-introduction = The tests follow { $clause }, with the loads, speeds and limits of this lift. The record proves nothing until it is filled in and signed, and does not replace an examination that the law requires. Strike out what does not apply, and say why under the remarks.
record-date = Date of the tests
record-tests = Test, its limits and the measured values
record-conditions = Condition of the design, to be confirmed on the lift
record-yes = Met
record-no = Not met
record-unworked = no data
record-remarks = Remarks and measuring instruments
record-fit = All tests and conditions are met
record-unfit = Defects remain; see the remarks
record-tester = Tested by: name, date, signature
record-inspector = Inspector: name, date, signature
record-owner = For the owner: name, date, signature

## The tests

test-brake = Brake
test-brake_one_set = Brake with one set out of action
test-traction = Traction
test-stalled = Counterweight on its buffers
test-balance = Balance
test-speed = Speed
test-governor = Overspeed governor
test-counterweight_governor = Counterweight governor
test-safety_gear = Car safety gear
test-counterweight_safety_gear = Counterweight safety gear
test-buffers = Car buffers
test-counterweight_buffers = Counterweight buffers
test-overspeed_up = Overspeed of the ascending car
test-unintended_movement = Unintended car movement
test-pressure = Pressure test
test-relief_valve = Relief valve
test-creep = Creep
test-valve = Burst line
test-anti_creep = Protection against creeping
test-overload = Load control
test-run_time = Run-time limiter
test-final_limits = Final limit switches
test-stopping = Stopping accuracy
test-door_locks = Door locks
test-headroom_stop = Stop for the headroom
test-pit_stop = Stop for the pit
test-clearances = Clearances as built
test-electrical = Electrical installation

## How each is made

procedure-brake = Going down with { $load } at { $speed }, cut the supply. The brake alone stops the car.
procedure-one_set = Hold each set open in turn. The rest slows the car going down with { $load } at { $speed }.
procedure-one_set_both_ways = Hold each set open in turn. From { $speed } the rest slows the car going down with { $load }, and going up empty.
procedure-traction = Emergency stops from { $speed }: empty going up near the top, and with { $load } going down near the bottom. The car comes to rest each time.
procedure-stalled = Drive the empty car upwards. The ropes slip, and the car does not rise.
procedure-stall_device = Drive the empty car upwards. The ropes slip or the safety device stops the machine before the car rises dangerously.
procedure-balance = In mid-travel, by the motor’s current or by weighing. The design balances { $load }.
procedure-speed = Going down with { $load }, in mid-travel.
procedure-hydraulic_speed = Up empty and down with { $load }, with the oil at its working temperature.
procedure-governor = It is set to { $speed }. It trips, and its switch stops the lift.
procedure-gear = Trip it going down with { $load }, evenly spread, at { $speed }. It holds the car, and nothing is damaged.
procedure-progressive = Trip it going down with { $load }, evenly spread, at { $speed } or less. It holds the car, and nothing is damaged.
procedure-weight_gear = Trip it with the car empty, at { $speed }. It holds the counterweight, and nothing is damaged.
procedure-weight_progressive = Trip it with the car empty, at { $speed } or less. It holds the counterweight, and nothing is damaged.
procedure-car_resting = Set the car on them with { $load }. They compress as their data say, and nothing is damaged.
procedure-car_striking = Run the car onto them with { $load } at { $speed }. Nothing is damaged, and they extend again.
procedure-weight_resting = Set the counterweight on them with the car empty. They compress as their data say, and nothing is damaged.
procedure-weight_striking = Run the counterweight onto them at { $speed }, with the car empty. Nothing is damaged, and they extend again.
procedure-overspeed_up = Trip the device with the empty car going up at { $speed } or more. It alone brakes the car.
procedure-unintended = Empty going up near the top, and with { $load } going down near the bottom, as the device’s maker prescribes.
procedure-pressure = Hold { $pressure } between the non-return valve and the jack for 5 minutes, without a leak or a loss of pressure.
procedure-relief_valve = Run the pump against the closed shut-off valve. The design’s setting is { $pressure }.
procedure-creep = Leave the car at the highest landing with { $load } for 10 minutes.
procedure-rupture_valve = Let the car descend too fast with { $load }. The rupture valve closes and holds it.
procedure-restrictor = Let the car descend with { $load }, held back by the restrictor alone.
procedure-anti_creep = Let the car sink from each landing with { $load }. The device holds it, or brings it back.
procedure-overload = Add load until the lift signals it and does not start.
procedure-run_time = Simulate a car that does not move. The machine stops, and stays off until it is reset by hand.
procedure-final_limits = Each acts before a buffer is met.
procedure-final_limit_of_ram = The switch acts before the ram meets its stop.
procedure-stopping = At each landing, from both directions, empty and with { $load }.
procedure-door_locks = Each landing door locks, and the lift does not start while a door is open or unlocked.
procedure-headroom_stop = With nobody in the well, run the empty car up against it at { $speed }. It stops the car, and nothing is damaged.
procedure-pit_stop = With nobody in the well, run the car down against it with { $load } at { $speed }. It stops the car, and nothing is damaged.
procedure-clearances = Measure with the car at rest, and reduce each figure to the car’s extreme position, as in the calculations.
procedure-clearances_at_stops = Measure with the car at rest, and reduce each figure to the end of the stop’s stroke. Where there is no stop, and for the apron, take the car’s extreme position.
procedure-electrical = Try each electric safety device. Measure the insulation and the continuity of the earthing, and attach that report.

## Their figures in the calculations

section-tests = Figures for the tests
group-tests = Measured on site
tests-test_load = Test load
tests-least_balance = Least balancing load
tests-greatest_balance = Greatest balancing load
tests-least_speed = Lowest speed
tests-greatest_speed = Highest speed
tests-greatest_speed_down = Highest speed downwards
tests-test_pressure = Test pressure
tests-greatest_valve_speed = Highest speed on a burst line
tests-greatest_overload = Load that must be detected
tests-longest_run_time = Longest time of the run-time limiter

## What is measured

input-tests-balance_load = Balancing load
input-tests-speed_up = Speed upwards
input-tests-speed_down = Speed downwards
input-tests-tripping_speed = Tripping speed, car
input-tests-counterweight_tripping_speed = Tripping speed, counterweight
input-tests-valve_speed = Speed on a burst line
input-tests-pressure = Pressure held
input-tests-relief_pressure = Opening pressure of the relief valve
input-tests-creep = Creep in 10 minutes
input-tests-unintended_up = Unintended movement upwards
input-tests-unintended_down = Unintended movement downwards
input-tests-overload = Load detected as overload
input-tests-full_run = Time of a full run
input-tests-run_time = Time until the machine stops
input-tests-final_limit_top = Final limit above the highest landing
input-tests-final_limit_bottom = Final limit below the lowest landing
input-tests-stopping_error = Largest step between the sills
input-tests-over_roof = Free height over the car’s roof
input-tests-over_equipment = Free height over the equipment
input-tests-under_car = Free height under the car
input-tests-over_pit_refuge = Height of the pit’s refuge space
input-tests-under_apron = Free height under the apron
