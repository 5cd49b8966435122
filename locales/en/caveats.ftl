## The lists beside the verdict. A firm's own messages cannot reword them.

caveats-conditions = Conditions
caveats-conditions-lead = The design is sound only if each of these is met. No figure of this dossier proves them.
caveats-not_covered = Not covered
caveats-not_covered-lead = This dossier does not judge the following. Each needs its own proof.
caveats-findings = Reservations
# Follows the verdict on the cover.
caveats-cover = The summary lists what this dossier does not cover.
caveats-cover-conditions = The design depends on conditions. The summary lists them, and what this dossier does not cover.
# Names the checks of one topic that the project has no data for.
caveats-unchecked = { $topic }, for want of data: { $checks }.

## Conditions

condition-overload_device = The car’s { $area } could take { $possible }. An overload device must keep the car from starting with more than the rated { $rated }.
condition-pit_floor = Persons can reach the space below the pit, so the pit floor must be designed for at least 5000 N/m², besides the loads of this dossier.
condition-pier = A solid pier must run from under the counterweight’s buffers down to firm ground.
condition-counterweight_tripping = The device that trips the counterweight’s safety gear must pull with at least 300 N, and with twice the force that engages the gear.
# $buffers is the title of their section.
condition-monitored_slowdown = { $buffers }: their stroke is reduced, so the slowdown at the end of the travel must be monitored and must bring the speed down to { $speed } before they are met.
condition-anti_rebound = At { $speed }, the tensioning device of the compensating ropes needs an anti-rebound device that stops the machine when it acts.
condition-guided_compensation = At { $speed }, compensation that is not tensioned must be guided near its loop.
condition-rope_ends = Each termination of the suspension must hold { $force }, which is 80 % of the minimum breaking force.
condition-rope_ends_unknown = Each termination of the suspension must hold 80 % of the minimum breaking force.
condition-stretch_switch = With only two ropes, a safety switch must stop the lift if one stretches more than the other.
condition-trip_counter = A counter must count the trips, and the ropes must be replaced no later than when it reaches { $trips }.
condition-starts = The maker of the machine of lift { $lift } must confirm that it bears the peak’s { $starts } starts an hour; it is rated for { $rated }.
condition-expired_certificate = Certificate { $number } expired on { $date }. A valid one must be supplied, or proof that the part was placed on the market before then.
condition-withdrawn_standard = { $standard } gave a presumption of conformity only until { $date }. A notified body must examine the design of a new lift that follows it.
condition-slow_lift = At { $speed }, the Lifts Directive does not apply. Conformity must be assessed under the law on machinery.

## What is not covered

# $topic is one of the sentences below.
not_covered-elsewhere = { $topic } See: { $reference }
not_covered-brake = The machine’s brake.
not_covered-motor = The motor, and the load on the machine’s shaft.
not_covered-power_unit = The motor and the pump of the power unit.
not_covered-unintended_movement = The protection against unintended car movement.
not_covered-unintended_movement_and_overspeed = The protection against unintended car movement and against overspeed upward.
not_covered-sling = The strength of the car sling.
not_covered-sling_and_frame = The strength of the car sling and of the counterweight’s frame.
not_covered-supports = The strength of the machine’s supports.
not_covered-cylinder_base = The base of the cylinder.
not_covered-machine_on_rails = The machine’s load on the guide rails while the safety gear operates.
not_covered-doors = The strength and the locking of the doors.
not_covered-electrical = The controls, the safety circuits and other electrical equipment.
not_covered-structure = The building’s structure, the rail brackets and their fixings; wind and earthquakes.
