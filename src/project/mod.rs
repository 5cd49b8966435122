//! YAML to a validated, typed project.
