//! Compiles the starter library and the built-in formats into the crate: each folder's files, and a digest of them.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    embed("rules", ".rule.yaml", "starter.rs")?;
    embed("formats", ".format.yaml", "formats.rs")
}

/// Writes to `target` the expression that includes each file in `folder` whose name ends with `suffix`.
fn embed(folder: &str, suffix: &str, target: &str) -> io::Result<()> {
    println!("cargo::rerun-if-changed={folder}");
    let mut files = Vec::new();
    collect(Path::new(folder), suffix, &mut files)?;
    files.sort();

    let mut entries = String::new();
    let mut digest = DefaultHasher::new();
    for file in files {
        (&file, fs::read(&file)?).hash(&mut digest);
        let path = file.to_string_lossy().replace('\\', "/");
        entries += &format!("({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/\", {path:?}))),\n");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    fs::write(out.join(target), format!("Starter {{ digest: {:#x}, files: &[{entries}] }}", digest.finish()))
}

fn collect(folder: &Path, suffix: &str, files: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() && !path.ends_with("ephemeral") {
            collect(&path, suffix, files)?;
        } else if path.to_string_lossy().ends_with(suffix) {
            files.push(path);
        }
    }
    Ok(())
}
