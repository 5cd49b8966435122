//! From a project file to a finished dossier: the phases in their order.
