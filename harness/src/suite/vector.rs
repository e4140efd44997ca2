//! Byte-exact PDUs: field values beside their octets.
