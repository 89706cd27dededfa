//! The rules and their snapshots are embedded, so a change to them must rebuild the crate.

fn main() {
    println!("cargo::rerun-if-changed=rules");
    println!("cargo::rerun-if-changed=snapshots");
}
