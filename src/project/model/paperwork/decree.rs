//! What the annexes of Hungary's decree 146/2014 ask of a project.

use super::*;

choice! {
    Statement {
        /// a) The design meets the law, and protects life, property, health, the environment and heritage.
        Lawful = "lawful",
        /// b) No departure from the rules on lifts was needed.
        NoDeparture = "no_departure",
        /// c) Any departure from a standard is at least equivalent to it.
        Equivalent = "equivalent",
        /// d) The permit plan and the execution plan agree.
        PlansAgree = "plans_agree",
        /// e) The heritage permit is at hand.
        HeritagePermit = "heritage_permit",
        /// e) No heritage permit is needed.
        NoHeritagePermitNeeded = "no_heritage_permit_needed",
    }
}

choice! {
    DecreeItem {
        /// The plan of the well, at 1:25 or larger.
        Plan = "plan",
        /// Its section, at 1:50 or larger.
        Section = "section",
        /// The drawings of the machine room.
        MachineRoom = "machine_room",
        /// The forces on the building.
        Forces = "forces",
        /// The traffic calculation.
        Traffic = "traffic",
        /// The technical description.
        Description = "description",
        /// The signature sheet.
        SignatureSheet = "signature_sheet",
        /// The strength of the ropes.
        Ropes = "ropes",
        /// The calculation of the grooves.
        Grooves = "grooves",
        /// The strength of the shafts and their supports.
        Shafts = "shafts",
        /// The strength of the car sling.
        Sling = "sling",
        /// The strength of the guide rails.
        Rails = "rails",
        /// The strength of cylinders, pipes and hoses.
        Hydraulics = "hydraulics",
        /// The strength of the supporting steel.
        Steelwork = "steelwork",
        /// The circuit diagram.
        CircuitDiagram = "circuit_diagram",
        /// The starts an hour, the currents and the heat.
        ElectricalData = "electrical_data",
        /// The designer's five statements.
        Declaration = "declaration",
    }
}
