//! What changed between two results, and what would mend a failing design.
