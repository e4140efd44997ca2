//! `isitest decode --hex`

use std::path::Path;

use super::Args;
use super::pasted::{Pasted, read_all};
use crate::cli::encode::Lines;
use crate::cli::{Ending, Status, print};
use crate::source::{Problem, complain};
use crate::wire::{Anf, Layouts};

/// Decodes the option's words, or standard input for `-`.
pub(super) fn run(args: &Args, layouts: &Layouts) -> Ending {
    let (text, show_keys) = (args.hex.join(" "), args.options.show_keys);
    let anf = args.anf.as_deref().map(str::parse::<Anf>).transpose().map_err(Problem::new)?;
    let (mut status, mut first, mut may_be_bare) = (Status::Well, true, false);
    let mut decode = |octets: Vec<u8>| {
        if octets.is_empty() {
            return Err(Problem::new("there are no hex digits to decode"));
        }
        let mut decoded = layouts.decode_alone(&octets);
        match anf.filter(|_| decoded.invoke_id.is_none() || decoded.has_unreadable_header()) {
            Some(anf) => decoded = layouts.decode_bare(anf, &octets),
            None => may_be_bare |= !matches!(octets[0], 0xa1..=0xa4),
        }
        if decoded.has_error() {
            status = Status::Failed;
        }
        if args.json {
            return Ok(format!("{}\n", serde_json::Value::from(decoded.json(show_keys))));
        }
        Ok(if std::mem::take(&mut first) { "" } else { "\n" }.to_owned() + &decoded.text(show_keys))
    };
    let mut decode_all = |all: Vec<Vec<u8>>| all.into_iter().map(&mut decode).collect::<Result<String, _>>();
    if text == "-" {
        let mut pasted = Pasted::default();
        let is_sound = Lines::open(Path::new(&text))?.convert(|line| decode_all(pasted.line(line)?))?;
        print(&decode_all(pasted.finish()?.into_iter().collect())?)?;
        if !is_sound {
            return Ok(Status::Unable);
        }
    } else {
        print(&decode_all(read_all(&text)?)?)?;
    }
    if may_be_bare && !args.json {
        complain(
            "hint: an APDU starts with a1 to a4; for a TETRA PDU on its own, name its ANF, as in `--anf isiic`",
        );
    }
    Ok(status)
}
