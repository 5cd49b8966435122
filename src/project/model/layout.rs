//! Where the parts of a lift stand, for the checks of the well and for the drawings.

use super::*;

record! {
    /// Positions in the well. Where one is absent, what it decides is not assessed, and the sheet is marked as schematic. The front is the
    /// wall of the first door that lies along the car's width; left and right are as seen from that landing.
    Layout {
        /// The thickness of the well's walls.
        wall_thickness: OptionalQuantity = within(20.0, 1000.0, MM),
        /// Where the centre C of the car's floor lies in the well.
        car: WellPoint,
        /// The wall along which the counterweight runs.
        counterweight_side: Option<Given<WellSide>>,
        /// Where the counterweight's centre lies in the well.
        counterweight: WellPoint,
        /// Where the axis of the jack lies in the well. Of several jacks, give the first. One direct jack and the point S each give the other.
        jack: WellPoint,
        /// The middle of the car's buffers, on the car's own axes. By default several stand on the line between the rails, or under the near edge of a cantilevered car.
        car_buffers: Option<Point>,
        /// The side of the square that one of them takes of the pit's floor.
        buffer_width: Quantity = within(50.0, 1000.0, MM).or(150.0),
        /// The distance between neighbouring buffers under the car.
        car_buffer_spacing: OptionalQuantity = within(100.0, 8000.0, MM),
        /// The distance between neighbouring buffers under the counterweight.
        counterweight_buffer_spacing: OptionalQuantity = within(100.0, 5000.0, MM),
        /// The height of the lowest rail bracket above the pit's floor. The others follow at `bracket_spacing`.
        first_bracket: OptionalQuantity = within(100.0, 5000.0, MM),
        /// The level of the lowest landing over the building's datum. By default that landing is the datum.
        lowest_level: OptionalQuantity = within(-500.0, 5000.0, M),
        /// The safe working load of the hook in the well's ceiling.
        hook_load: OptionalQuantity = within(100.0, 30_000.0, KG),
        /// The vent at the head of the well.
        vent: Vent,
        /// Without a machine room: the side of the landing door on which the controller stands.
        controller_side: Option<Given<WellSide>>,
        /// The lift with which this one shares its well. Each gives its own part as `shaft.width`.
        shared_well: Option<SharedWell>,
        /// The doors and their sills.
        doors: DoorLayout,
        /// One entry for each stop, the lowest first.
        landings: Vec<Landing>,
        /// The machine room: above the well; beside it for a machine below, at the level that its `rise` gives, and for a hydraulic lift, at the lowest landing.
        machine_room: Option<MachineRoom>,
        /// With the machine below: the room over the well for the head pulleys. Without one they are in the headroom.
        pulley_room: Option<PulleyRoom>,
    }
}

record! {
    /// An opening in a wall, for air.
    Vent {
        /// Its clear width.
        width: OptionalQuantity = within(50.0, 3000.0, MM),
        /// Its clear height.
        height: OptionalQuantity = within(50.0, 1500.0, MM),
    }
}

record! {
    /// The place of a lift in a well that it shares. The front walls of both lifts are in line.
    SharedWell {
        /// The id of the next lift on its left.
        right_of: Given<String>,
        /// The strip between their two parts of the well, which holds the dividing beams and the partition.
        gap: Quantity = within(20.0, 1000.0, MM),
    }
}

record! {
    /// A room for the head pulleys.
    PulleyRoom {
        /// The clear height.
        height: OptionalQuantity = within(500.0, 8000.0, MM),
        /// The thickness of its floor.
        floor_thickness: OptionalQuantity = within(50.0, 1500.0, MM),
    }
}

record! {
    /// A point in the plan of the well.
    WellPoint {
        /// From the inner face of the left wall.
        from_left: OptionalQuantity = within(0.0, 15_000.0, MM),
        /// From the inner face of the front wall.
        from_front: OptionalQuantity = within(0.0, 15_000.0, MM),
    }
}

choice! {
    WellSide {
        /// The wall of the main entrance.
        Front = "front",
        /// The wall opposite the main entrance.
        Rear = "rear",
        /// On the left as one enters.
        Left = "left",
        /// On the right as one enters.
        Right = "right",
    }
}

impl WellSide {
    /// The direction from the middle of the well to this wall: to the right, to the rear.
    pub fn outward(self) -> [f64; 2] {
        match self {
            Self::Front => [0.0, -1.0],
            Self::Rear => [0.0, 1.0],
            Self::Left => [-1.0, 0.0],
            Self::Right => [1.0, 0.0],
        }
    }

    /// The side of a rectangle beyond which an offset from its centre lies, or towards which it points.
    pub fn towards([right, rear]: [f64; 2], [width, depth]: [f64; 2]) -> Self {
        let beyond = [right.abs() - width / 2.0, rear.abs() - depth / 2.0];
        let is_sideways = match beyond[0].max(beyond[1]) < 0.0 {
            true => right.abs() * depth > rear.abs() * width,
            false => beyond[0] > beyond[1],
        };
        match (is_sideways, right < 0.0, rear > 0.0) {
            (true, true, _) => Self::Left,
            (true, false, _) => Self::Right,
            (false, _, true) => Self::Rear,
            (false, _, false) => Self::Front,
        }
    }
}

record! {
    /// The doors of car and landings.
    DoorLayout {
        /// The kind of the car's doors.
        car: Given<DoorKind> = or(DoorKind::Sliding),
        /// The kind of the landing doors.
        landing: Given<DoorKind> = or(DoorKind::Sliding),
        /// The side to which the panels slide or fold, or at which a swing door is hinged.
        opening: Option<Given<DoorOpening>>,
        /// The width of the opening that the builder leaves for a landing door.
        structural_width: OptionalQuantity = within(400.0, 9000.0, MM),
        /// Its height above the finished floor.
        structural_height: OptionalQuantity = within(1000.0, 9000.0, MM),
        /// The gap between the car's sill and the landing's.
        sill_gap: OptionalQuantity = within(5.0, 100.0, MM),
        /// The width of the car's sill, across its grooves.
        car_sill_width: OptionalQuantity = within(30.0, 300.0, MM),
        /// The width of the landing's sill, across its grooves.
        landing_sill_width: OptionalQuantity = within(30.0, 300.0, MM),
    }
}

impl DoorLayout {
    /// The widest gap between the sills that EN 81 allows, in metres.
    pub const WIDEST_GAP: f64 = 0.035;
}

choice! {
    DoorKind {
        /// Panels that slide along the wall.
        Sliding = "sliding",
        /// One or two leaves on hinges: a landing's open outwards, a car's inwards.
        Swing = "swing" | "hinged",
        /// Four narrow panels that fold, as on a bus.
        Folding = "folding",
    }
}

choice! {
    DoorOpening {
        /// From the middle to both sides.
        Centre = "centre",
        /// To the left as seen from the first door's landing.
        Left = "left",
        /// To the right as seen from the first door's landing.
        Right = "right",
    }
}

record! {
    /// A level that the lift serves.
    Landing {
        /// Its name, such as `-1` or `Ground floor`.
        name: Option<Text>,
        /// The height from here up to the next landing. The highest landing has none.
        floor_height: OptionalQuantity = within(0.1, 500.0, M),
        /// The walls in which it has a door. By default all at which the car has one.
        entrances: Vec<Given<WellSide>>,
    }
}

record! {
    /// A machine room. Its width and depth run the same ways as the well's.
    MachineRoom {
        /// The clear width.
        width: OptionalQuantity = within(1000.0, 20_000.0, MM),
        /// The clear depth.
        depth: OptionalQuantity = within(1000.0, 20_000.0, MM),
        /// The clear height.
        height: OptionalQuantity = within(1500.0, 8000.0, MM),
        /// The thickness of its floor.
        floor_thickness: OptionalQuantity = within(50.0, 1500.0, MM),
        /// From the room's left wall to the well's, inner face to inner face; negative if the room starts further right.
        well_from_left: OptionalQuantity = within(-20_000.0, 20_000.0, MM),
        /// From the room's front wall to the well's, likewise.
        well_from_front: OptionalQuantity = within(-20_000.0, 20_000.0, MM),
        /// The wall in which its door is.
        door_side: Option<Given<WellSide>>,
        /// The clear width of its door.
        door_width: OptionalQuantity = within(300.0, 5000.0, MM),
        /// The clear height of its door.
        door_height: OptionalQuantity = within(500.0, 5000.0, MM),
        /// The depth of the free floor before the controller.
        controller_clearance: OptionalQuantity = within(0.0, 20_000.0, MM),
        /// Traction: the height of the top of the machine's rotating parts above the floor.
        rotating_height: OptionalQuantity = within(100.0, 8000.0, MM),
        /// The wall at which the controller stands.
        controller_side: Option<Given<WellSide>>,
        /// The safe working load of the lifting beam.
        lifting_beam_load: OptionalQuantity = within(100.0, 30_000.0, KG),
    }
}

impl Car {
    /// How far a point lies from C on the car's x and y axes.
    fn beside_centre(&self, point: &Point) -> [f64; 2] {
        let (x, y) = self.centre.as_ref().map_or((0.0, 0.0), |centre| (centre.x.si, centre.y.si));
        [point.x.si - x, point.y.si - y]
    }

    fn unturned(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        match *self.rails_along {
            CarSide::Width => [y, -x],
            CarSide::Depth => [-x, -y],
        }
    }

    /// A vector on the car's x and y axes as it lies in the well: to the right, to the rear.
    pub fn in_well(&self, vector: [f64; 2]) -> [f64; 2] {
        let sills = self.doors.iter().filter_map(|door| door.sill.as_ref());
        let size = [self.width.si, self.depth.si];
        let mut sides =
            sills.map(|sill| WellSide::towards(self.unturned(self.beside_centre(sill)), size));
        let first = sides.find(|side| matches!(side, WellSide::Front | WellSide::Rear));
        let turn = if first == Some(WellSide::Rear) { -1.0 } else { 1.0 };
        self.unturned(vector).map(|part| part * turn)
    }

    /// How far a point lies from C: to the right and to the rear, in metres.
    pub fn offset_in_well(&self, point: &Point) -> [f64; 2] {
        self.in_well(self.beside_centre(point))
    }

    /// How far the point S lies from C, likewise.
    pub fn hitch_in_well(&self) -> [f64; 2] {
        self.suspension_point
            .as_ref()
            .map_or_else(|| self.origin_in_well(), |point| self.offset_in_well(point))
    }

    /// How far the origin of the car's axes lies from C, likewise.
    pub fn origin_in_well(&self) -> [f64; 2] {
        self.centre.as_ref().map_or([0.0; 2], |centre| self.in_well([-centre.x.si, -centre.y.si]))
    }

    /// The wall that each door faces. Doors without a `sill` face the front and the rear in turn.
    pub fn door_sides(&self) -> Vec<WellSide> {
        let size = [self.width.si, self.depth.si];
        let side = |(index, door): (usize, &Door)| match &door.sill {
            Some(sill) => WellSide::towards(self.offset_in_well(sill), size),
            None if index % 2 == 0 => WellSide::Front,
            None => WellSide::Rear,
        };
        self.doors.iter().enumerate().map(side).collect()
    }
}

impl Layout {
    /// The wall at which the counterweight or the first jack stands, if the keys settle it.
    pub fn stated_drive_side(&self, lift: &Lift) -> Option<WellSide> {
        let point = if lift.is_hydraulic() { &self.jack } else { &self.counterweight };
        let from_positions = || {
            let ([x, y], [car_x, car_y]) = (point.position()?, self.car.position()?);
            Some(WellSide::towards([x - car_x, y - car_y], [lift.car.width.si, lift.car.depth.si]))
        };
        self.counterweight_side.as_deref().copied().or_else(from_positions)
    }
}

impl WellPoint {
    pub fn position(&self) -> Option<[f64; 2]> {
        Some([self.from_left.si?, self.from_front.si?])
    }
}
