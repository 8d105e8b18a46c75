//! Compressed logs and archives give the same answer as plain ones, in bounded memory.

use std::io::{Cursor, Write};

use lzma_rust2::{XzOptions, XzWriter};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{LOG, at_lines, gzip, matches, project};

fn zstd(bytes: &[u8]) -> Vec<u8> {
    zstd::encode_all(bytes, 1).unwrap()
}

fn xz(bytes: &[u8]) -> Vec<u8> {
    let mut writer = XzWriter::new(Vec::new(), XzOptions::with_preset(0)).unwrap();
    writer.write_all(bytes).unwrap();
    writer.finish().unwrap()
}

#[test]
fn every_compression_gives_the_same_rules_and_lines() {
    let project = project();
    let (head, tail) = LOG.as_bytes().split_at(30);
    for pack in [gzip, zstd, xz] {
        for bytes in [pack(LOG.as_bytes()), [pack(head), pack(tail)].concat(), gzip(&pack(LOG.as_bytes()))] {
            assert_eq!(matches(&project, "-", &bytes), at_lines(5, 2), "{bytes:?}");
        }
    }
}

#[test]
fn compressed_data_that_was_cut_short_gives_what_it_holds() {
    let project = project();
    let filler: String = (0..40_000).map(|number| format!("\nline {number}")).collect();
    for (pack, name) in [gzip, zstd, xz].into_iter().zip(["gzip", "zstd", "xz"]) {
        let packed = pack(format!("{LOG}{filler}").as_bytes());
        assert_eq!(matches(&project, "-", &packed[..packed.len() * 3 / 4]), at_lines(5, 2), "{name}");
        project.run(&["match"], &packed[..8]).exits(2).says(&format!("its {name} data is damaged"));
    }
}

#[test]
fn a_line_in_an_archive_counts_from_the_start_of_its_job() {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("test/2_Run tests.txt", LOG), ("1_test.txt", LOG), ("0_lint.txt", "all\nis\nwell")] {
        writer.start_file(name, SimpleFileOptions::default()).unwrap();
        write!(writer, "\u{FEFF}{text}").unwrap();
    }
    let project = project();
    project.write("logs.zip", writer.finish().unwrap().into_inner());
    assert_eq!(matches(&project, "logs.zip", b""), at_lines(5, 2));
}

#[test]
fn a_small_file_that_unpacks_to_gigabytes_is_refused() {
    let project = project();
    project.write("build.log.zst", zstd(&vec![b'x'; 1 << 20]).repeat(3000));
    let ran = project.run(&["match", "build.log.zst"], "").exits(2);
    ran.says("build.log.zst: it unpacks to more than 64 MiB, which is over 100 times its size").says("unpack it first");
}

#[test]
fn a_window_past_the_limit_is_refused() {
    // This zstd frame asks for a window of 1 GiB, and holds one byte.
    let frame = b"\x28\xB5\x2F\xFD\x00\xA0\x09\x00\x00x";
    project().run(&["match"], frame).exits(2).says("a window of over 128 MiB");
}

/// Only Linux enforces `ulimit -v`.
#[cfg(target_os = "linux")]
#[test]
fn a_log_that_does_not_fit_under_a_memory_cap_is_an_error() {
    use crate::support::{BINARY, finish};

    let project = project();
    std::fs::File::create(project.dir().join("huge.log")).unwrap().set_len(1 << 30).unwrap();
    for input in ["huge.log", "< huge.log"] {
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &format!("ulimit -v 400000; exec \"$0\" match {input}"), BINARY]);
        shell.current_dir(project.dir()).env_clear().env("HOME", project.home());
        finish(&mut shell, "").exits(2).says("there is not enough memory to read it");
    }
}
