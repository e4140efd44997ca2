//! `isitest decode --hex`

use std::path::Path;

use crate::cli::encode::Lines;
use crate::cli::{Ending, Status, print};
use crate::source::Problem;
use crate::wire::{Layouts, parse_hex};

/// Decodes `hex`, or each line of standard input for `-`.
pub(super) fn run(hex: &str, layouts: &Layouts, json: bool, show_keys: bool) -> Ending {
    let mut status = Status::Well;
    let mut first = true;
    let mut decode = |hex: &str| {
        let octets = parse_hex(hex)?;
        if octets.is_empty() {
            return Err(Problem::new("there are no hex digits to decode"));
        }
        let decoded = layouts.decode_alone(&octets);
        if decoded.has_error() {
            status = Status::Failed;
        }
        if json {
            return Ok(format!("{}\n", serde_json::Value::from(decoded.json(show_keys))));
        }
        Ok(if std::mem::take(&mut first) { "" } else { "\n" }.to_owned() + &decoded.text(show_keys))
    };
    if hex != "-" {
        print(&decode(hex)?)?;
    } else if !Lines::open(Path::new(hex))?.convert(decode)? {
        return Ok(Status::Unable);
    }
    Ok(status)
}
