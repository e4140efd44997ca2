//! Measures the suites: requirement coverage, seeded faults, mutations and personalities.
