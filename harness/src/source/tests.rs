use serde::Deserialize;

use super::*;

fn parse(text: &str) -> Result<Node, Problem> {
    Node::parse(&File::new("f.yaml", text))
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Sample {
    clause: Located<String>,
    #[serde(default)]
    digits: Vec<String>,
}

#[test]
fn scalars_keep_their_spelling_and_line() {
    let sample: Sample = parse("Digits: [1e10, 0012, 0x1F, null]\nclause: 6.10\n").unwrap().read().unwrap();
    assert_eq!(sample.digits, ["1e10", "0012", "0x1F", "null"]);
    assert_eq!((sample.clause.as_str(), sample.clause.place.line()), ("6.10", 2));
}

#[test]
fn an_unknown_key_is_shown_in_its_line() {
    let problem = parse("clause: 1\ndigts: 2\n").unwrap().read::<Sample>().unwrap_err();
    let shown = "error: unknown key `digts`\n  --> f.yaml:2:1\n    2 | digts: 2\n      | ^\n  hint: did you mean `digits`?";
    assert_eq!(problem.to_string(), shown);
}

#[test]
fn a_repeated_key_is_refused() {
    let problem = parse("a: 1\nb: 2\nA: 3\n").unwrap_err();
    assert_eq!((problem.message.as_str(), problem.place.unwrap().line()), ("`A` is given twice", 3));
}

#[test]
fn a_key_is_a_single_value() {
    assert!(parse("? [a]\n: 1\n").unwrap_err().message.contains("a single value as the key"));
}

#[test]
fn a_built_in_file_reads_as_its_text_does() {
    let files = File::embedded("suites/isisds");
    assert!(files.len() > 3 && files.iter().all(|file| file.name.starts_with("suites/isisds/")));
    for file in files {
        let anew = File::new(&file.name, &std::fs::read_to_string(&file.name).unwrap());
        assert_eq!(
            format!("{:?}", Node::parse(&file).unwrap()),
            format!("{:?}", Node::parse(&anew).unwrap())
        );
    }
}

#[test]
fn an_empty_file_is_an_empty_node() {
    for text in ["", "# nothing\n", "---\n"] {
        assert!(parse(text).unwrap().is_empty());
    }
}

#[test]
fn deep_nesting_is_refused() {
    for depth in [60, 1_000_000] {
        let text = "[".repeat(depth) + &"]".repeat(depth);
        assert!(parse(&text).unwrap_err().message.contains("limit of 48 levels"));
    }
}

#[test]
fn brackets_in_strings_and_comments_neither_hide_nesting_nor_count_as_it() {
    for level in [r#"[ "]", "#, r#"[ "\"]", "#, "[ ']', ", "[ '''] ', ", "[ # ]\n"] {
        assert!(parse(&level.repeat(300_000)).unwrap_err().message.contains("limit of 48 levels"), "{level}");
    }
    assert!(parse(&"- \"[\" # {\n".repeat(1000)).is_ok());
}

#[test]
fn alias_expansion_is_limited() {
    let levels = (1..12).map(|n| format!("a{n}: &a{n} [{}]\n", vec![format!("*a{}", n - 1); 9].join(", ")));
    let text = format!("a0: &a0 x\n{}", levels.collect::<String>());
    assert!(parse(&text).unwrap_err().message.contains("limit"));
}

#[test]
fn a_newer_format_is_refused() {
    let problem = parse("format: 2").unwrap().check_format(1).unwrap_err();
    assert_eq!(problem.message, "this isitest reads format 1, not format 2");
}

#[test]
fn quoted_text_reads_back() {
    for text in ["ISI-TX WAIT", "", "- a", "12*#", "a: b, c]", "\"\\\n\u{85}é"] {
        let node = parse(&format!("[{}]", quote(text))).unwrap();
        assert_eq!(node.items()[0].text().unwrap(), text);
    }
}

#[test]
fn a_tab_or_a_fence_is_named() {
    for (text, hint) in [("a:\n\tb: 1\n", "no tab"), ("```yaml\na: 1\n```\n", "Markdown fence")] {
        assert!(parse(text).unwrap_err().hint.unwrap().contains(hint));
    }
}
