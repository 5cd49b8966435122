//! What a genuine signature is worth: at which time it counts, whether its chain held then, and for
//! how long that can be shown. Signatures are judged from the last backwards, since each document
//! timestamp dates all that went before it.

use super::findings::{Level, Purpose, Signature, Stamp, Subject};
use super::path::{Path, latest};
use crate::archive::crypto::revocation::Evidence;
use crate::archive::crypto::{Certificate, Checked, Time, Timestamp, Trust, show_time};

/// A timestamp that is relied on. Without roots, that is any with nothing against it.
#[derive(Clone, Copy)]
pub struct Proof {
    time: Time,
    /// Those of its chain.
    expires: Time,
    place: Option<usize>,
}

pub struct Judge<'a> {
    trust: &'a Trust,
    evidence: &'a Evidence,
    now: Time,
    /// The document timestamps so far, the file's last first, with the length that each covers.
    seals: Vec<(Proof, usize)>,
}

impl<'a> Judge<'a> {
    pub fn new(trust: &'a Trust, evidence: &'a Evidence, now: Time) -> Self {
        Self { trust, evidence, now, seals: Vec::new() }
    }

    pub fn checks_identity(&self) -> bool {
        self.trust.checks_identity()
    }

    pub fn seal(&mut self, stamp: &Timestamp, covers: usize, found: &mut Signature) -> Checked<()> {
        let proof = self.timestamp(stamp, found)?;
        self.seals.extend(proof.map(|proof| (proof, covers)));
        found.trusted = found.timestamp.as_ref().and_then(|stamp| stamp.trusted);
        found.renew_by = proof.and(self.seals.first()).map(|(last, _)| last.expires);
        Ok(())
    }

    /// A timestamp must hold until the next. The last is relied on even after its certificate has
    /// expired, with a warning: a dossier that was never sealed has nothing else.
    pub fn timestamp(&self, stamp: &Timestamp, found: &mut Signature) -> Checked<Option<Proof>> {
        let (own, made) = (&stamp.envelope.certificate, stamp.time);
        let next = self.seals.last().map(|(next, _)| next.time.max(made));
        let (time, needed_until) = (next.unwrap_or(made), next.unwrap_or(self.now));
        let trusted = self.vouch_for(own, time);
        let path = self.path(own, &trusted, time);
        found.certificates.extend(path.links(Purpose::Timestamp));
        let purpose = Purpose::Timestamp;
        found.subjects.push(Subject { certificate: own.clone(), purpose, time: needed_until });

        let holds = match &trusted {
            Some(trusted) => trusted.clone().map(drop),
            None => path.chain.check_valid_at(time),
        };
        let revoked = path.revoked(|it| it.time <= made);
        let compromised = path.revoked(|it| it.time <= needed_until && !it.is_retirement());
        let doubt = revoked.clone().or(holds.err()).or(compromised);
        let trusted = trusted.map(|_| doubt.is_none());
        found.timestamp = Some(Stamp { time: made, authority: own.holder(), trusted });

        if let Some(reason) = revoked {
            return Err(format!("its timestamp is not accepted: {reason}, before it was made"));
        }
        if let Some(reason) = doubt {
            found.warnings.push(format!("the timestamp is not relied on: {reason}"));
            return Ok(None);
        }
        if path.expires < needed_until {
            let expiry = show_time(path.expires);
            found.warnings.push(format!(
                "the timestamp's chain expired on {expiry} with no seal over it, so it is judged \
                 at the time that it states itself"
            ));
        }
        Ok(Some(Proof { time: made, expires: path.expires, place: path.place }))
    }

    /// `stamp` is the signature's own timestamp.
    pub fn signer(
        &self,
        own: &Certificate,
        stamp: Option<Proof>,
        found: &mut Signature,
    ) -> Checked<()> {
        let proof = stamp.or(self.seals.last().map(|(next, _)| *next));
        let time = proof.map_or(self.now, |proof| proof.time);
        let trusted = self.vouch_for(own, time);
        let path = self.path(own, &trusted, time);
        found.certificates.splice(..0, path.links(Purpose::Signer));
        found
            .subjects
            .insert(0, Subject { certificate: own.clone(), purpose: Purpose::Signer, time });
        found.lapse = path.chain.check_valid_at(time).err();
        found.judged_at = trusted.is_some().then_some(time);
        if !matches!(trusted, Some(Ok(_))) {
            let gap = path.chain.gap().map(|gap| format!("{gap}; give it with --chain"));
            found.warnings.extend(gap);
        }

        if let Some(revoked) = path.revoked(|it| it.time <= time) {
            let stated = found.timestamp.as_ref().map(|stamp| stamp.time).or(found.time);
            return Err(match stated.and_then(|stated| path.revoked(|it| it.time <= stated)) {
                Some(revoked) => format!("{revoked}, before the signature was made"),
                None => format!("{revoked}, and no timestamp shows that the signature is older"),
            });
        }
        let later = path.revoked(|_| true);
        found.warnings.extend(later.map(|it| format!("{it}, after the signature was made")));

        if let Some(trusted) = trusted {
            let untrusted =
                |reason| format!("it is not trusted as of {}: {reason}", show_time(time));
            found.root = trusted.map_err(untrusted)?.last().map(Certificate::holder);
            found.trusted = Some(true);
        } else if let Some(stated) = found.timestamp.as_ref().map(|it| it.time).or(found.time) {
            // Without roots no time is proven, but the signature should at least agree with itself.
            own.check_valid_at(stated)?;
        }
        found.level = Some(self.level(&path, proof));
        found.renew_by = Some(self.renew_by(&path, proof));
        Ok(())
    }

    fn level(&self, path: &Path, proof: Option<Proof>) -> Level {
        let Some(proof) = proof else { return Level::Basic };
        match latest(path.place, proof.place) {
            None => Level::Timestamped,
            Some(place) if self.seals.iter().any(|&(_, covers)| covers >= place) => Level::Archived,
            Some(_) => Level::LongTerm,
        }
    }

    fn renew_by(&self, path: &Path, proof: Option<Proof>) -> Time {
        let outermost = self.seals.first().map(|(last, _)| *last).or(proof);
        match outermost {
            // An issuer stops answering for a certificate once it has expired.
            Some(proof) if path.place.is_none() && path.expires > self.now => {
                proof.expires.min(path.expires)
            }
            Some(proof) => proof.expires,
            None => path.expires,
        }
    }

    /// None if there are no roots.
    fn vouch_for(&self, own: &Certificate, time: Time) -> Option<Checked<Vec<Certificate>>> {
        let others = self.evidence.certificates();
        self.checks_identity().then(|| self.trust.vouch_for(own, others, time))
    }

    fn path(
        &self,
        own: &Certificate,
        trusted: &Option<Checked<Vec<Certificate>>>,
        time: Time,
    ) -> Path {
        let trusted = trusted.as_ref().and_then(|it| it.as_deref().ok());
        Path::of(own, trusted, self.evidence, time)
    }
}
