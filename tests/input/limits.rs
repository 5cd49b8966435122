//! Past each stated limit, the refusal names it.

use super::*;

#[track_caller]
fn refused(project: &str, reason: &str) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.yaml"), format!("format: 1\n{project}")).unwrap();
    let run = run(folder.path(), &["check", "a.yaml"]);
    assert_eq!(run.code, Some(2));
    assert!(run.stderr.contains(reason), "{}", run.stderr);
    assert!(run.stderr.len() < 100_000);
}

#[test]
fn file_size() {
    refused(&"#".repeat(2_000_000), "larger than the limit of 2 MB");
}

#[test]
fn nesting() {
    refused(&format!("lifts: {}", "[".repeat(100_000)), "nested more than 32 deep");
    refused(&format!("lifts:\n{}x", "- ".repeat(100_000)), "nested more than 32 deep");
    let chain: String = (1..100).map(|n| format!("a{n}: &a{n} [*a{}]\n", n - 1)).collect();
    refused(&format!("a0: &a0 x\n{chain}"), "nested more than 32 deep");
}

#[test]
fn alias_expansion() {
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9));
    refused(
        &format!("a0: &a0 x\n{}", (1..12).map(level).collect::<String>()),
        "more than 100000 values",
    );
    refused(&format!("a: &a {}\nb: [{}]", "x".repeat(500_000), "*a, ".repeat(10)), "or 4 MB");
}

#[test]
fn lifts_stops_and_lists() {
    refused(&format!("lifts: [{}]", "{}, ".repeat(65)), "the limit is 64");
    refused("lifts: [{stops: 151}]", "from 2 to 150");
    refused(&format!("annexes: [{}]", "{}, ".repeat(501)), "the limit is 500");
}

#[test]
fn errors_in_one_run() {
    refused(
        &(0..5000).map(|n| format!("key{n}: 1\n")).collect::<String>(),
        "more errors than these 100",
    );
}
