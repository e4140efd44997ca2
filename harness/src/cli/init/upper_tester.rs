//! The sample upper tester, with a function for each act.

use super::comment;
use crate::suite::Items;
use crate::wire::RESET;

pub(super) fn text(items: &Items, is_wanted: impl Fn(&str) -> bool) -> String {
    let mut functions = String::new();
    for (name, act) in items.acts.iter().filter(|(name, _)| *name != RESET && is_wanted(name)) {
        let identifier = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
        let literal = serde_json::Value::from(name.as_str());
        functions += &format!("@act({literal})\ndef on_{identifier}(arguments: Arguments) -> None:\n");
        functions += &comment("    ", &act.about);
        for (name, argument) in &act.arguments {
            let optional = if argument.default.is_none() { " (optional)" } else { "" };
            functions += &comment("    ", &format!("- {name}{optional}: {}", argument.about));
        }
        functions += "    raise Unsupported\n\n\n";
    }
    include_str!("upper_tester.py").replacen("def main()", &(functions + "def main()"), 1)
}
