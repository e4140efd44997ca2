//! Results as the terminal, JSON, JUnit, Markdown and HTML show them.
