### The default texts. They set requirements, and never state a fact about the installation.
### Use the mood in which the language writes technical requirements and instructions.

building-title = Requirements on the building
building-structure-title = Structure
building-electrical-title = Electrical supply
work-title = Safety at work
fire-title = Fire protection
maintenance-title = Maintenance
rescue-title = Rescue of trapped passengers

# Heads what the user adds to a default text.
guidance-further = Further provisions
# A sentence that applies to some of the lifts only. $lifts lists their names, such as "L1 and L2".
guidance-some-lifts =
    { $count ->
        [one] Lift { $lifts } only – { $text }
       *[other] Lifts { $lifts } only – { $text }
    }

## Building

building-introduction = These requirements are for the building’s designer and for whoever builds or adapts the well. They must be met before the lift is installed. All dimensions are those of the finished work.
building-well = Well and pit
building-loads = The well, the pit floor and the fixings of the rail brackets must carry the loads on the building that this dossier calculates. The building’s structural engineer must verify this.
building-exclusive = The well must serve the lift alone. No pipe, cable or device that is not part of the lift may run through it.
building-climate = The temperature in the well and in the machinery spaces must stay between +5 °C and +40 °C. They must be ventilated, and must not be used to ventilate other rooms.
building-surfaces = Walls, floor and ceiling must be durable and must not give off dust. Gaps around the landing door frames must be closed once the doors are fitted.
building-pit = The pit floor must be level and proof against water, and there must be a safe way down to it.
building-deep-pit = The pit is more than 2.5 m deep and therefore needs an access door.
building-space-below = No space that persons can enter may lie below the well, unless the pit floor is designed for it and the counterweight is given a safety gear.
building-oil = The pit and the floor under the power unit must be proof against hydraulic fluid and able to hold all of it.
building-machinery = Machinery spaces
building-access = The machinery must be reached by a safe, lit route that leads through no private room, and must be locked against unauthorised persons.
# $room and $door are heights with their unit.
building-room = The machine room must have a clear height of at least { $room } at the working areas and a floor that is not slippery. Its door must be at least 0.60 m wide and { $door } high, open outwards, and open from inside without a key.
building-room-holes = Openings in the floor of the machine room must be as small as possible, with a kerb at least 50 mm high.
building-cabinet = A clear, level working area at least 0.70 m deep must be kept in front of the control cabinet and the emergency panel. The heat from the cabinet must be carried away.
building-hoisting = Beams or hooks for hoisting heavy parts must be provided, each marked with its safe working load.

## Electrical

electrical-feeder = Each lift needs its own supply line, sized for its rated and starting currents, with a protective conductor and a main switch that can be locked in the off position.
electrical-lighting-circuit = The lighting and the sockets of the car, the well and the machinery spaces must stay live when the main switch is off.
electrical-well-lighting = Fixed lighting must give at least 50 lx at 1 m above the car roof and the pit floor, and 200 lx at floor level wherever work is done on the machinery.
electrical-landing-lighting = Each landing must be lit to at least 50 lx at floor level in front of its door.
electrical-sockets = An earthed socket is needed in the pit and at the machinery.
electrical-alarm = A connection must be provided for the two-way alarm between the car and a rescue service that can be reached at all times.
electrical-tests = The protection against electric shock and the insulation must be measured and recorded before the lift is put into service.

## Work safety

work-introduction = Before work starts, the client must tell the installer of the hazards on the site. The installer assesses the risks and instructs the workers. The rules on safety at work and the makers’ instructions come before this chapter.
work-installation = During installation
work-openings = Every opening to the well must be closed by a firmly fixed barrier with a toe board until its landing door is fitted and locks.
work-platforms = Work in the well is done only from scaffolds or platforms of proven load capacity, in adequate light, and with protection against falling.
work-levels = Nobody may work or stand below another worker or a hanging load. Hoists and their anchor points must be rated for the load and inspected.
work-electrical = Electrical work is done by qualified persons, with the supply isolated, locked off and proved dead.
work-equipment = The prescribed personal protective equipment must be worn.
work-old-parts = Old parts must be examined for hazardous substances, such as asbestos in brake linings, before they are dismantled, and must be disposed of as the law requires.
work-service = In service
work-entering = Before stepping onto the car roof or into the pit, operate the stop switch and prove that it works. Travel on the car roof only under inspection control.
work-ropes = Secure the car and the counterweight against movement before working on the ropes or the brake.
work-pressure = Support the car and release the pressure before opening any part of the hydraulic system.
work-bridging = Safety devices must not be bridged or put out of action while the lift is available to users.

## Fire

fire-introduction = The fire resistance of the well and the landing doors, and the removal of smoke from the well, are set by the building’s fire protection design. The lift must be built to agree with it.
fire-event = In the event of fire
fire-no-use = The lift must not be used in a fire, unless it has been designed and approved as a firefighters’ or evacuation lift. A sign at each landing must say so.
fire-recall = Where the fire protection design calls for a recall, the building must provide the signal, from its fire alarm system or from a recall switch. The lift must then travel to the designated landing, let its passengers out and take no further calls (EN 81-73).
fire-extinguisher = An extinguisher suitable for electrical equipment must be kept within reach of the controller.
fire-prevention = Prevention
fire-storage = Nothing may be stored in the well or in the machinery spaces. Litter and oily rags must be removed.
fire-hot-work = Welding, cutting and grinding need a permit. Combustible material must first be removed or covered, and the place must be watched afterwards.
fire-solvents = Parts must not be cleaned with flammable liquids. Where paint or solvent is used, the place must be ventilated, and naked flames and smoking are forbidden.
fire-oil = Leaked hydraulic fluid must be removed at once, and the leak repaired.

## Maintenance

maintenance-introduction = The owner must have the lift maintained by a competent firm, and inspected, at the intervals that the law and the makers’ instructions set. Each visit is entered in the lift’s logbook. A lift with a defect that affects safety must be taken out of service until it is repaired.
maintenance-checks = What is checked
maintenance-pit = Pit: that it is clean and dry; the buffers, the stop switch and the lighting.
maintenance-rails = Guide rails: their fixings and joints, and the wear of the guide shoes.
maintenance-doors = Doors: the locks and their contacts, the gaps, the emergency unlocking, and the device that reopens a closing door.
maintenance-ropes = Suspension ropes: broken wires, loss of diameter, corrosion, even tension and the terminations; the grooves and bearings of the pulleys.
maintenance-counter = Trip counter: record its reading. Replace the ropes no later than at the number of trips that their certificate or the calculation of their life allows.
maintenance-machine = Machine: the wear of the sheave’s grooves, the brake and its linings, and the gap under the counterweight.
maintenance-compensation = Compensation: its fixings, its guidance and its clearance above the pit floor.
maintenance-hydraulics = Hydraulics: the level and state of the fluid, the tightness of jack, pipes and hoses, the relief valve, the emergency lowering, and how far the car creeps.
maintenance-gear = Safety gear: that it is clean and moves freely; its linkage and its switch.
maintenance-governor = Overspeed governor: its seal, its rope, the tension weight and their switches.
maintenance-controller = Controller: the terminals, the safety circuit, the final limit switches and the accuracy of stopping.
maintenance-alarm = Car: the alarm and its voice link, the emergency lighting and its battery, the buttons and the notices.

## Rescue

rescue-introduction = Only persons who have been trained on this lift may free trapped passengers. The maker’s rescue instructions must be displayed at the emergency controls, and come before this outline.
rescue-steps = Freeing trapped passengers
rescue-contact = Speak to the passengers. Ask whether anyone needs medical help, and tell them to stay clear of the doors and not to try to get out.
rescue-locate = Find out where the car stands, and make sure that all landing doors are closed and locked.
rescue-isolate = Turn off the main switch and lock it, unless the maker’s procedure needs the supply for emergency electrical operation.
rescue-move-room = In the machine room, move the car slowly to the nearest landing with the means of emergency operation. Release the brake only in short steps: the car may move up or down.
rescue-move-panel = At the emergency controls, move the car slowly to the nearest landing. Release the brake only in short steps and watch the car’s speed: it may move up or down.
rescue-lower = Lower the car slowly to the next landing with the emergency lowering valve.
rescue-open = Once the car is shown to be within the unlocking zone, open the landing door with the emergency key and help the passengers out. Warn them of any step.
rescue-secure = Close the doors and check that they lock. Leave the lift switched off until the maintenance firm has found and removed the cause.
rescue-stuck = If the car cannot be moved, do not force it, and let nobody climb out between landings. Call the maintenance firm or, if anyone is in danger, the emergency number 112.
