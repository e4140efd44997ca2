//! ISI over PSS1.
