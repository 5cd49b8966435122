//! The machine's brake, and what stops a car that runs away.

use super::*;

record! {
    /// The brake of a traction machine.
    Brake {
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its type-examination certificate, where it serves as a safety component.
        certificate: Option<Certificate>,
        /// The number of its independent sets.
        sets: OptionalQuantity = whole(1, 12),
        /// The torque of one set.
        torque: OptionalQuantity = within(2.0, 200_000.0, N_M),
        /// The shaft on which it acts.
        acts_on: Option<Given<BrakedShaft>>,
        /// The time from switching off to 10 % of the torque, from the certificate.
        t10: OptionalQuantity = within(3.0, 2900.0, MS),
        /// The time from switching off to 90 % of the torque, from the certificate.
        t90: OptionalQuantity = within(3.0, 2900.0, MS),
        /// The highest speed of the sheave from which the certificate lets it stop the lift.
        max_speed: OptionalQuantity = within(5.0, 4900.0, RPM),
    }
}

choice! {
    BrakedShaft {
        /// The motor's shaft, before any gear.
        Motor = "motor",
        /// The traction sheave, or its shaft.
        Sheave = "sheave",
    }
}

record! {
    /// The protection against a car that leaves its landing with the doors open.
    UnintendedMovement {
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its type-examination certificate.
        certificate: Option<Certificate>,
        /// What stops the car.
        stopped_by: Option<Given<StoppingMeans>>,
        /// With `brake`: how far from the landing the movement is detected.
        detection_distance: OptionalQuantity = within(2.0, 1990.0, MM),
        /// With `brake`: the delay of sensor, controller and contactors together.
        delay: OptionalQuantity = within(0.0, 2900.0, MS),
        /// With `other`: the maker's figure for this lift, from the landing, with detection and every delay.
        stopping_distance: OptionalQuantity = within(10.0, 9000.0, MM),
    }
}

record! {
    /// The protection against overspeed of the ascending car.
    OverspeedUp {
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its type-examination certificate.
        certificate: Option<Certificate>,
        /// What stops the car. By default the same as for unintended movement.
        stopped_by: Option<Given<StoppingMeans>>,
    }
}

choice! {
    StoppingMeans {
        /// The machine's brake. On a geared machine it must act on the sheave.
        Brake = "brake",
        /// A rope brake, a safety gear or a valve.
        Other = "other",
    }
}

impl Drive {
    /// What stops a car that runs upwards too fast.
    pub fn overspeed_means(&self) -> Option<&Given<StoppingMeans>> {
        self.overspeed_up.stopped_by.as_ref().or(self.unintended_movement.stopped_by.as_ref())
    }

    /// Whether the machine's brake also serves as a safety component.
    pub fn is_brake_a_safety_component(&self) -> bool {
        let means = [self.unintended_movement.stopped_by.as_ref(), self.overspeed_means()];
        means.into_iter().flatten().any(|means| **means == StoppingMeans::Brake)
    }
}
