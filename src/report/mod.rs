//! A project, its sheets and a language to a PDF/A.
