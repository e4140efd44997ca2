//! The value syntax, and what its dialects keep apart.

use crate::source::{File, Node};
use crate::wire::{Dialect, Matcher, Value};

/// A number; `unknown` and `broken` are terms whose value is not known, and is in error.
struct Word(String);

impl Dialect for Word {
    const WORDS: [&str; 3] = ["all", "~", "bar"];
}

fn read(text: &str) -> Result<Matcher<Word>, String> {
    let node = Node::parse(&File::new("t.yaml", &format!("field: {text}"))).unwrap();
    let matcher =
        Matcher::read(node.get("field").unwrap(), "field", &mut |term| Ok(Word(term.text()?.into())));
    matcher.map_err(|problem| problem.message)
}

fn answer(text: &str, value: Option<Value>) -> Result<Option<bool>, ()> {
    read(text).unwrap().matches(value.as_ref(), &|Word(word)| match word.as_str() {
        "unknown" => Ok(None),
        "broken" => Err(()),
        number => Ok(Some(value == Some(Value::Number(number.parse().unwrap())))),
    })
}

#[test]
fn an_unknown_term_leaves_open_only_what_depends_on_it() {
    for (text, expected) in [
        ("[unknown, 5]", Ok(Some(true))),
        ("[5, unknown]", Ok(Some(true))),
        ("[unknown, 6]", Ok(None)),
        ("[6, unknown]", Ok(None)),
        ("[6, absent]", Ok(Some(false))),
        ("{ not: unknown }", Ok(None)),
        ("{ not: [unknown, 5] }", Ok(Some(false))),
        ("[5, broken]", Err(())),
    ] {
        assert_eq!(answer(text, Some(Value::Number(5))), expected, "{text}");
    }
}

#[test]
fn a_range_takes_digits_too() {
    let digits = || Some(Value::Digits("0012".into()));
    assert_eq!(answer("10..12", digits()), Ok(Some(true)));
    assert_eq!(answer("13..14", digits()), Ok(Some(false)));
    assert_eq!(answer("12..12", Some(Value::Number(12))), Ok(Some(true)));
    assert_eq!(answer("0..12", None), Ok(Some(false)));
}

#[test]
fn a_matcher_is_described_in_its_dialects_words() {
    let matcher = read("[ANY, present, absent, 1..2, { not: 7 }]").unwrap();
    let words = matcher.describe::<()>(&|Word(word)| Ok(format!("<{word}>")));
    assert_eq!(words.unwrap(), "all or present or absent or 1~2 or bar <7>");
}

#[test]
fn what_is_no_matcher_is_refused() {
    for (text, why) in [
        ("[]", "expected a value"),
        ("{ not: 1, part: 2 }", "expected a value"),
        ("5..1", "is not a range"),
        ("[1, a..b]", "is not a range"),
    ] {
        assert!(read(text).err().unwrap().contains(why), "{text}");
    }
}
