//! A project to its worked sheets: one file for each topic.
