//! A certificate's chain, with what the file says about the revocation of each link.

use super::findings::{Link, Purpose, Status};
use crate::archive::crypto::revocation::{Evidence, Revocation, Standing};
use crate::archive::crypto::{Certificate, Chain, Time, show_time};

pub struct Path {
    pub chain: Chain,
    /// Of each link below the root, and always of the first.
    standings: Vec<(Certificate, Standing)>,
    /// The length that the file had once it held all that the chain needs. None if it never did.
    pub place: Option<usize>,
    /// When the first of its certificates expires.
    pub expires: Time,
}

impl Path {
    /// `trusted` is the path to a root that the user trusts, if there is one.
    pub fn of(
        own: &Certificate,
        trusted: Option<&[Certificate]>,
        evidence: &Evidence,
        time: Time,
    ) -> Self {
        // It goes on above an issuer that the user trusts, who may not know of its revocation.
        let start = trusted.map_or_else(|| vec![own.clone()], <[_]>::to_vec);
        let chain = Chain::continuing(start, evidence.certificates(), time);
        let links = chain.links();
        let whole = trusted.map(<[_]>::len).or(chain.top().is_root().then_some(links.len()));
        let needed = whole.map_or(links.len(), |length| (length - 1).max(1));

        let (mut standings, mut place) = (Vec::new(), Some(0));
        for (index, link) in links.iter().enumerate() {
            let standing = links.get(index + 1).map(|issuer| evidence.standing(link, issuer, time));
            let standing = standing.unwrap_or_default();
            if index < needed {
                place = latest(latest(place, standing.place), evidence.place_of(link));
            }
            if index < needed || standing.revocation.is_some() {
                standings.push((link.clone(), standing));
            }
        }
        let relied_on = &links[..whole.unwrap_or(links.len())];
        let expires = relied_on.iter().map(Certificate::expires).fold(own.expires(), Time::min);
        Self { chain, standings, place, expires }
    }

    /// The first revocation that `counts`, as a clause.
    pub fn revoked(&self, counts: impl Fn(Revocation) -> bool) -> Option<String> {
        self.standings.iter().find_map(|(certificate, standing)| {
            let time = show_time(standing.revocation.filter(|&it| counts(it))?.time);
            Some(format!("the certificate of {} was revoked on {time}", certificate.holder()))
        })
    }

    pub fn links(&self, of: Purpose) -> impl Iterator<Item = Link> {
        self.standings.iter().map(move |(certificate, standing)| Link {
            holder: certificate.holder(),
            serial_number: certificate.serial_number(),
            of,
            expires: certificate.expires(),
            status: match (standing.revocation, standing.issued) {
                (Some(_), _) => Status::Revoked,
                (None, Some(_)) => Status::Good,
                (None, None) => Status::Unknown,
            },
            revoked_at: standing.revocation.map(|it| it.time),
            as_of: standing.issued,
        })
    }
}

/// The place by which the file held both of two things.
pub fn latest(one: Option<usize>, other: Option<usize>) -> Option<usize> {
    Some(one?.max(other?))
}
