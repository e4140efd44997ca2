//! Tests of the carrier.
