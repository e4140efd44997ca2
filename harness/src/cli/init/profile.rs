//! The commented profile.

use super::comment;
use crate::source::quote;
use crate::suite::Items;

pub(super) fn text(items: &Items) -> String {
    let pics =
        items.pics.iter().map(|(name, item)| (name.as_str(), item.about.as_str(), item.default.to_string()));
    let identities = items.identities.iter().map(|(name, identity)| {
        (name.as_str(), identity.about.as_str(), quote(identity.default.text().unwrap_or_default()))
    });
    // Those that every lab must edit come first.
    let is_basic =
        |name: &str| matches!(name.split_once('.'), Some(("iut" | "peer", "mni" | "number" | "user")));
    let (basic, further): (Vec<_>, Vec<_>) = identities.partition(|(name, ..)| is_basic(name));
    let (basic, further, pics) = (entries(basic), entries(further), entries(pics));
    format!(include_str!("profile.template"), basic = basic, further = further, pics = pics)
}

fn entries<'a>(entries: impl IntoIterator<Item = (&'a str, &'a str, String)>) -> String {
    let entry = |(name, about, value)| format!("{}  {}: {value}\n", comment("  ", about), quote(name));
    entries.into_iter().map(entry).collect()
}
