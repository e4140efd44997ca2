//! The requirement catalogue.
