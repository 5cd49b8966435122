//! Has the crate rebuilt when a file is added to a folder that it embeds.

fn main() {
    println!("cargo::rerun-if-changed=locales");
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=src/editor/page");
}
