use super::*;

fn problems_in(text: &str) -> String {
    let loaded = Setup::from_files(&Selection::default(), Some(&[File::new("t.yaml", text)]));
    loaded.err().expect("it should be refused").to_string()
}

/// The steps stand on line 5.
fn purpose(steps: &str) -> String {
    format!("anf: isiic\npurposes:\n  - {{ id: T, clause: C, purpose: P,\n    steps: [\n{steps}\n    ] }}")
}

#[test]
fn each_unknown_name_gets_its_line_and_a_suggestion() {
    let cases = [
        ("{ expcet: ISI-ALERTING }", "`expect`"),
        ("{ expcet: ISI-ALERTING, allow: [ISI-CONNECT] }", "`expect`"),
        ("{ expect: ISI-ALERTING, wiht: {} }", "`with`"),
        ("{ expect: ISI-ALERTNG }", "`ISI-ALERTING`"),
        ("{ expect: ISI-SETUP, with: { hook_metod_selection: 1 } }", "`hook_method_selection`"),
        ("{ expect: ISI-SETUP, with: { hook_method_selection: hoook } }", "`hook`"),
        ("{ expect: ISI-SETUP, with: { called_party_ssi: $iut.usr } }", "`$iut.user`"),
        ("{ expect: ISI-SETUP, as: per2 }", "`peer2`"),
        ("{ act: anwser }", "`answer`"),
        ("{ if: isiic.duplx }", "`isiic.duplex`"),
        ("{ expect: ISI-SETUP }, { silence: 1s, on: mian }", "main"),
    ];
    for (step, suggestion) in cases {
        let shown = problems_in(&purpose(step));
        assert!(shown.contains("t.yaml:5:") && shown.contains(suggestion), "{step}:\n{shown}");
    }
}

#[test]
fn a_purpose_that_a_dead_iut_would_pass_is_refused() {
    for steps in [
        "{ send: ISI-RESOURCE }",
        "{ send: ISI-RESOURCE }, { expect: ISI-CONNECT, optional: true }",
        "{ send: ISI-RESOURCE }, { if: isiic.duplex, then: [{ expect: ISI-CONNECT }] }",
    ] {
        assert!(problems_in(&purpose(steps)).contains("without the IUT doing anything"), "{steps}");
    }
    let steps = "{ expect: ISI-SETUP }, { send: ISI-RESOURCE }, { silence: 1s }";
    assert!(problems_in(&purpose(steps)).contains("a dead IUT would pass this silence"));
}

#[test]
fn a_pdu_that_cannot_be_encoded_is_found_before_any_traffic() {
    let steps = "{ send: ISI-SETUP, with: { called_party_ssi: absent } }, { expect: ISI-CONNECT }";
    let shown = problems_in(&purpose(steps));
    assert!(shown.contains("t.yaml:5:") && shown.contains("called_party_ssi"), "{shown}");
}

#[test]
fn preambles_cannot_recurse_or_multiply_without_end() {
    let using = |preambles: &str| format!("preambles:\n{preambles}{}", purpose("{ use: p0 }"));
    assert!(problems_in(&using("  p0: { steps: [{ use: p0 }] }\n")).contains("limit of 8"));
    let level =
        |n: usize| format!("  p{n}: {{ steps: [{}] }}\n", format!("{{ use: p{} }},", n + 1).repeat(50));
    let bomb = (0..7).map(level).collect::<String>()
        + &format!("  p7: {{ steps: [{{ inconclusive: {} }}] }}\n", "x".repeat(9999));
    assert!(problems_in(&using(&bomb)).contains("limit of 64 MiB"));
}

#[test]
fn a_table_makes_a_purpose_of_each_row() {
    let text = "- { id: 'A/${n}', clause: 6.10, purpose: P, steps: [{ expect: ISI-SETUP }], table: [{ n: BV-01 }, { n: BI-02 }] }";
    let setup = Setup::from_files(&Selection::default(), Some(&[File::new("t.yaml", text)])).unwrap();
    let purposes = setup.suite.purposes(|_| true).unwrap();
    let rows: Vec<_> =
        purposes.iter().map(|one| (one.id.as_str(), one.clauses[0].as_str(), one.kind)).collect();
    assert_eq!(rows, [("A/BV-01", "6.10", Kind::Normal), ("A/BI-02", "6.10", Kind::Exceptional)]);
    assert!(problems_in(&text.replace("BI-02", "BV-01")).contains("already defined"));
}

#[test]
fn a_layout_that_lacks_a_field_spoils_only_the_built_in_purposes_that_name_it() {
    let layout = "anf: isiic
pdus: { ISI-CALL PROCEEDING: { fields: [call_time_out_setup_phase, simplex_duplex_selection] } }";
    let layouts = Layouts::with_overrides(&[File::new("l.yaml", layout)]).unwrap();
    let mut problems = Problems::default();
    let suite = Suite::load(&layouts, None, &mut problems);
    assert_eq!(problems.to_string(), "");
    let compile = |id: &str| suite.purposes(|purpose| purpose.id() == id);
    assert_eq!(compile("ISIIC/ORIG/SETUP/BV-01").unwrap().len(), 1);
    // One names it in a preamble, and the other in what its file tolerates.
    for id in ["ISIIC/TERM/SETUP/BV-01", "ISIIC/ORIG/CLIR/BV-01"] {
        assert!(compile(id).err().unwrap().to_string().contains("field of ISI-CALL PROCEEDING"), "{id}");
    }
}
