//! PDF to signed PDF, PDF to its sources, and verification.
