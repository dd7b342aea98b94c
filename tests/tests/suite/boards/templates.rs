//! The manual against the project that `t6963c new` writes, which `scripts/check-new` builds.

const MANUAL: &str = include_str!("../../../../docs/getting-started.md");
const TEMPLATES: [&str; 3] = [
    include_str!("../../../../cli/templates/project/lib.rs"),
    include_str!("../../../../cli/templates/project/page.rs"),
    include_str!("../../../../cli/templates/firmware/run.rs"),
];

fn unindented(code: &str) -> String {
    code.trim().lines().map(str::trim).collect::<Vec<_>>().join("\n")
}

#[test]
fn the_code_in_getting_started_is_that_of_a_new_project() {
    let blocks: Vec<_> = MANUAL.split("```").filter_map(|text| text.strip_prefix("rust")).collect();
    assert!(!blocks.is_empty());
    for block in blocks {
        let excerpt = unindented(block);
        assert!(TEMPLATES.iter().any(|file| unindented(file).contains(&excerpt)), "{block}");
    }
}
