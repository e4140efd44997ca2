//! Joins the judge to an IUT: in memory on virtual time, or live over a carrier.
