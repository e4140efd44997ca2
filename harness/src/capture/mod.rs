//! Recorded traffic: reading, writing, checking and comparing it.
